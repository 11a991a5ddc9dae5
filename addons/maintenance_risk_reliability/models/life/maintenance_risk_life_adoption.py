from odoo import Command, api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import UserError
from odoo.tools import plaintext2html

from risk_management.reliability.replacement import practical_interval


class MaintenanceRiskLifeAdoption(models.TransientModel):
    """Turns a study's interval into a replacement task at each of its weak points."""

    _name = "maintenance.risk.life.adoption"
    _description = "Adoption of an Interval"
    _rec_name = "study_id"

    study_id = fields.Many2one("maintenance.risk.life.study", required=True, ondelete="cascade")
    company_id = fields.Many2one(related="study_id.company_id")
    unit = fields.Selection(related="study_id.unit")
    interval = fields.Float("Replace Every", help="The study's optimum. You may round it.")
    basis = fields.Selection(
        [("meter", "By the meter"), ("calendar", "By the calendar")],
        "Plan It",
        required=True,
        default="meter",
        help="By the meter, the date moves with the machine's usage. By the calendar, the "
        "interval is turned into days once, at today's usage.",
    )
    cautions = fields.Text(compute="_compute_cautions")
    accepted = fields.Boolean("Adopt It Despite This")
    line_ids = fields.One2many("maintenance.risk.life.adoption.line", "adoption_id", "Weak Points")

    @api.depends("study_id")
    @api.depends_context("lang")
    def _compute_cautions(self) -> None:
        for adoption in self:
            study = adoption.study_id
            notes = [study.has_trend and study.trend_note, study.cautions, study.interval_cautions]
            adoption.cautions = "\n".join(filter(None, notes)) or False

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        studies = self.env["maintenance.risk.life.study"]
        return super().create(
            [{**self._proposal(studies.browse(vals.get("study_id"))), **vals} for vals in vals_list]
        )

    def _proposal(self, study: models.Model) -> Values:
        self._check_adoptable(study)
        lines = self.line_ids
        return {
            "interval": practical_interval(study.optimal_interval),
            "basis": "calendar" if study.unit == "day" else "meter",
            "line_ids": [Command.create(lines._proposal(study, p)) for p in self._points(study)],
        }

    def _points(self, study: models.Model) -> models.Model:
        return study.weak_point_ids.filtered(
            lambda point: point.active and point.equipment_id._risk_in_service()
        )

    def _check_adoptable(self, study: models.Model) -> None:
        _ = self.env._
        study.check_access("write")
        if not study.optimal_interval:
            why = study.interval_problem or study.advice or ""
            raise UserError(_("There is no interval to adopt. %s", why))
        if study.outdated:
            raise UserError(_("The work orders have changed. Update the lives first."))
        if not self._points(study):
            raise UserError(
                _("Name the weak points that this part is fitted at, on machines in use.")
            )

    def action_adopt(self) -> Values:
        self.ensure_one()
        _, study = self.env._, self.study_id
        self._check_adoptable(study)
        if not self.line_ids:
            raise UserError(_("Keep at least one weak point."))
        if self.cautions and not self.accepted:
            raise UserError(_("Read the cautions, and tick “Adopt It Despite This” to go on."))
        record = [_("Adopted:")]
        record += [f"{line.display_name}: {line.outcome}" for line in self.line_ids]
        record += [study.advice, study.finding, study.origin_note, self.cautions]
        with replanning(self.env):
            tasks = study.task_ids.browse([line._adopt().id for line in self.line_ids])
        study.message_post(body=plaintext2html("\n".join(filter(None, record))))
        action: Values = self.env["ir.actions.act_window"]._for_xml_id(
            "maintenance_risk.task_action"
        )
        action["domain"] = [("id", "in", tasks.ids)]
        return tasks.get_formview_action() if len(tasks) == 1 else action
