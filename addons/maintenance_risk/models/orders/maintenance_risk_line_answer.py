import math
from datetime import date
from typing import Any

from odoo import models
from odoo.exceptions import UserError, ValidationError

from risk_management import planning

from ...afterwards import replanning
from ...changes import store_changes
from ...dates import entry_day
from ...leave import is_trusted, trusted
from ...vocabulary import DONE_RESULTS, Values

MAX_PHOTOS = 10
MACHINE_FIELDS = [
    "active",
    "company_id",
    "maintenance_team_id",
    "risk_commissioned_on",
    "risk_next_inspection_on",
    "scrap_date",
]


class MaintenanceRiskLine(models.Model):
    """Answering a line: the answer is recorded, dated, and counts at once."""

    _inherit = "maintenance.risk.line"

    def write(self, vals: Values) -> Any:
        if is_trusted(self):
            return super().write(vals)
        self._check_may_answer()
        if any(line.state != "open" for line in self):
            raise UserError(self.env._("Reopen the order to change its checklist."))
        return self._take_answer(vals)

    def _check_may_answer(self) -> None:
        self.check_access("write")
        self._fetch_for_answer()
        # sudo: an order that went with its machine to another company is still this line's.
        self.sudo().request_id.with_env(self.env)._risk_check_worker()

    def _take_answer(self, vals: Values) -> bool:
        answers = [line._as_answer(self._risk_checked(vals)) for line in self]
        author, answered = self.env.user, self.browse()
        with replanning(self.env):
            for line, answer in zip(self, answers, strict=True):
                own = line._as_system()
                before = own._entered("photo" in answer)
                super(MaintenanceRiskLine, line).write(answer)
                own._date_answer(before["result"], author)
                if own._follow_change(before, author):
                    answered |= line
            answered._reckon_tasks()
        return True

    def _fetch_for_answer(self) -> None:
        """Odoo would read these wide tables whole, which is much of an answer's cost."""
        # sudo: this only fills the cache.
        lines = self.sudo()
        machines = lines.equipment_id
        machines.fetch(MACHINE_FIELDS)
        lines.request_id.fetch(
            ["company_id", "risk_done_on", "risk_origin", "risk_stated_on", "risk_touched"]
        )
        lines.weak_point_id.fetch(["active", "equipment_id", "next_due_on", "unreviewed", "zone"])
        machines.company_id.fetch(["partner_id"])
        lines.env.user.fetch(["partner_id"])
        (machines.company_id.partner_id | lines.env.user.partner_id).fetch(["lang", "name", "tz"])

    def _as_system(self) -> models.Model:
        # Superuser: a technician's answer changes the plan and the assessment, which they cannot.
        return self.with_env(self.equipment_id._risk_as_system().env)

    def _as_answer(self, vals: Values) -> Values:
        """No reading is not a reading of 0, and one beyond its limits is a finding."""
        vals = dict(vals)
        if vals.get("photo") and len(self._as_system()._photos()) >= MAX_PHOTOS:
            raise ValidationError(self.env._("A line can have %s photos at most.", MAX_PHOTOS))
        if "reading" in vals:
            taken = vals["reading"] is not False and vals["reading"] not in (None, "")
            vals["has_reading"] = taken and vals.get("has_reading", True)
        has_reading = vals.get("has_reading", self.has_reading)
        reading = self._number(vals.get("reading", self.reading)) if has_reading else 0.0
        if "reading" in vals:
            vals["reading"] = reading
        if has_reading and self._beyond_limits(reading):
            if vals.get("result") in ("ok", "skipped"):
                raise ValidationError(
                    self.env._(
                        "The reading for “%s” is outside its limits, so it is a finding.", self.name
                    )
                )
            vals["result"] = "finding"
        if vals.keys() & {"result", "severity"}:
            found = vals.get("result", self.result) == "finding"
            vals["severity"] = found and (vals.get("severity") or self.severity or "repair")
        return vals

    def _number(self, value: Any) -> float:
        try:
            number = float(value)
        except (TypeError, ValueError):
            number = math.nan
        if not math.isfinite(number):
            raise ValidationError(self.env._("The reading for “%s” is not a number.", self.name))
        return number

    def _counts_from(self, answered_on: date) -> date:
        return planning.counts_from(answered_on, self.request_id._risk_stated_day())

    def _date_answer(self, earlier_result: str | bool, author: models.Model) -> None:
        """Changing OK into a finding, or back, corrects a check and does not repeat it."""
        if self.result == earlier_result:
            return
        vals: Values = {"answered_by_id": self.result and author.id}
        if not self.result:
            self._reclaim_tasks()
            vals.update(answered_on=False, done_on=False)
        elif not (self.done_on and self.result in DONE_RESULTS and earlier_result in DONE_RESULTS):
            today = entry_day(self.equipment_id)
            vals.update(answered_on=today, done_on=self._counts_from(today))
        trusted(self).write(vals)

    def _redate(self, author: models.Model) -> None:
        """A person has stated the day of the work."""
        for line in self.filtered("result"):
            before = line._entered()
            answered_on = line.answered_on or line.equipment_id._risk_policy()._today()
            store_changes(line, {"done_on": line._counts_from(answered_on)})
            line._follow_change(before, author)
        self._reckon_tasks()

    def _date_carried_over(self) -> None:
        """Answers that were on open orders at an upgrade count once their order is closed."""
        undated = self.filtered(lambda line: line.result and not line.done_on)
        for line in undated:
            before = line._entered()
            answered_on = line.answered_on or line.equipment_id._risk_policy()._today()
            trusted(line).done_on = line._counts_from(answered_on)
            line._follow_change(before, self.env.user)
        undated._reckon_tasks()

    def _follow_change(self, before: Values, author: models.Model) -> bool:
        """Record a change and act on it. Tells whether it can move a due date."""
        if not self._enter(before, author):
            return False
        store_changes(self.request_id.with_context(mail_notrack=True), {"risk_touched": True})
        self._follow_finding(before, author)
        if self.result == "skipped" != before["result"]:
            self._report_skips()
        return bool((before["result"], before["done_on"]) != (self.result, self.done_on))

    def _reckon_tasks(self) -> None:
        for machine, lines in self.grouped("equipment_id").items():
            own = lines._as_system()
            # A finding, or taking one back, also moves the weak point's follow-up tests.
            tasks = own.task_id | own.filtered("finding_id").weak_point_id.task_ids
            own.env["maintenance.risk.planner"]._reckon(machine, tasks)

    def _report_skips(self) -> None:
        task = self.task_id
        since = [("done_on", ">=", task.last_done_on)] if task.last_done_on else []
        skips = self.search_count([("task_id", "=", task.id), ("result", "=", "skipped"), *since])
        if skips >= planning.SKIPS_TO_REPORT:
            self.equipment_id._risk_tell_planner(
                task._chatter(),
                "activity_skipped",
                self.env._("A check keeps being skipped"),
                self.env._(
                    "“%(task)s” on %(machine)s has been skipped %(count)s times in a row, most "
                    "recently on %(order)s.",
                    task=self.name,
                    machine=self.equipment_id.display_name,
                    count=skips,
                    order=self.request_id._risk_title(),
                ),
                self.weak_point_id,
            )
