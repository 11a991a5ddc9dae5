import math
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.dates import check_recorded_day
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.optional_float import OptionalFloat, given
from odoo.addons.maintenance_risk.vocabulary import Values, date_words
from odoo.exceptions import UserError, ValidationError

ENTERED = ("task_id", "read_on", "value")


class MaintenanceRiskReading(models.Model):
    """One point of a task's series. A wrong one is set aside by a person, and never removed."""

    _name = "maintenance.risk.reading"
    _inherit = ["maintenance.risk.kept"]
    _description = "Reading"
    _order = "read_on desc, id desc"
    _rec_name = "task_id"

    task_id = fields.Many2one("maintenance.risk.task", required=True, ondelete="restrict")
    equipment_id = fields.Many2one(related="task_id.equipment_id")
    company_id = fields.Many2one(related="task_id.company_id")
    read_on = fields.Date(
        "Day", required=True, default=lambda self: self.env.company._risk_policy()._today()
    )
    value = OptionalFloat("Reading", required=True, aggregator=None)
    unit = fields.Char(readonly=True)
    source = fields.Selection(
        [("typed", "Keyed in or imported"), ("checklist", "Checklist"), ("feed", "A feed's day")],
        "From",
        required=True,
        readonly=True,
        default="typed",
    )
    line_id = fields.Many2one(
        "maintenance.risk.line", "Checklist Line", readonly=True, index="btree_not_null"
    )
    author_name = fields.Char("By", readonly=True)
    samples = fields.Integer(readonly=True, help="How many of a feed's readings the day had.")
    latest = fields.Float(readonly=True, aggregator=None, help="The median of the day's last five.")
    taken_back = fields.Boolean(readonly=True, help="Its checklist line no longer has it.")
    set_aside_for = fields.Char("Set Aside Because", help="With a reason here, it does not count.")

    _by_task = models.Index("(task_id, read_on)")

    @api.constrains("read_on", "value")
    def _check_reading(self) -> None:
        # A feed's rows have been checked one by one.
        for reading in self.filtered(lambda reading: reading.source != "feed"):
            check_recorded_day(reading, "read_on", reading.read_on, reading.equipment_id)
            if not math.isfinite(reading.value):
                raise ValidationError(self.env._("A reading must be a number."))

    @api.onchange("value")
    def _onchange_value(self) -> Values | None:
        task = self.task_id._origin
        expected = (task.trend or {}).get("expected")
        if (
            given(self.value) is None
            or not expected
            or expected["range"][0] <= self.value <= expected["range"][1]
        ):
            return None
        words = {"last": f"{expected['last']:.12g}", "reading": f"{self.value:.12g}"}
        return {
            "warning": {
                "title": self.env._("Check the reading"),
                "message": self.env._(
                    "The last reading was %(last)s. Is %(reading)s right?", **words
                ),
            }
        }

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        if is_trusted(self):
            return super().create(vals_list)
        if any(vals.get("value") is False or vals.get("value") in (None, "") for vals in vals_list):
            raise ValidationError(self.env._("A reading must be a number."))
        with replanning(self.env) as machine_ids:
            readings = super().create(vals_list)
            for task, own in readings.grouped("task_id").items():
                if not task.reading_check:
                    raise UserError(self.env._("“%s” takes no reading.", task.name))
                trusted(own).write({"unit": task.reading_unit, "author_name": self.env.user.name})
            readings.task_id._note_readings()
            machine_ids.update(readings.equipment_id.ids)
        return readings

    def write(self, vals: Values) -> Any:
        if is_trusted(self):
            return super().write(vals)
        self.check_access("write")
        if vals.keys() & set(ENTERED):
            raise UserError(
                self.env._("A reading cannot be changed. Set it aside, and enter another.")
            )
        reason = (vals.get("set_aside_for") or "").strip() or False
        changed = self.filtered(lambda r: "set_aside_for" in vals and r.set_aside_for != reason)
        result = super().write(
            {**vals, "set_aside_for": reason} if "set_aside_for" in vals else vals
        )
        with replanning(self.env):
            for reading in changed:
                reading._log_setting_aside()
                reading.filtered("set_aside_for")._take_back_finding()
            changed.task_id._judge_afresh()
        return result

    def _take_back_finding(self) -> None:
        """If this reading raised it. Planning raises another if the rest still call for one."""
        for reading in self:
            level = reading.latest if reading.source == "feed" else reading.value
            own = [
                ("task_id", "=", reading.task_id.id),
                ("reading", "=", reading.task_id._amount(level)),
                ("line_id", "=", False),
                ("state", "=", "open"),
            ]
            for finding in self.env["maintenance.risk.finding"].search(own):
                text = self.env._("Taken back, as its reading was set aside.")
                finding._as_system()._log(text, self.env.user)
                finding._as_system()._end("withdrawn", text, self.env.user, finding._today())

    def _log_setting_aside(self) -> None:
        _, task = self.env._, self.task_id
        words = {
            "task": task._full_name(),
            "value": task._amount(self.value),
            "day": date_words(self.env, self.read_on),
        }
        text = (
            _(
                "%(task)s: the reading %(value)s of %(day)s is set aside: %(reason)s",
                reason=self.set_aside_for,
                **words,
            )
            if self.set_aside_for
            else _("%(task)s: the reading %(value)s of %(day)s counts again.", **words)
        )
        self.equipment_id._risk_log("corrected", text, self.env.user, task._chatter())
