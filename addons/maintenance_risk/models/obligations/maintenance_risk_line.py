from odoo import Command, fields, models

from risk_management import planning

from ...dates import entry_day
from ...leave import trusted
from ...vocabulary import DONE_RESULTS, PLANNER, Values


class MaintenanceRiskLine(models.Model):
    """What a finding sets off. It does so at once, since a crack cannot wait for the order."""

    _inherit = "maintenance.risk.line"

    finding_id = fields.Many2one("maintenance.risk.finding", readonly=True, index="btree_not_null")
    found_on = fields.Date(readonly=True)
    corrective_id = fields.Many2one("maintenance.request", "Corrective Request", readonly=True)
    assessment_id = fields.Many2one(
        "maintenance.risk.assessment",
        "Revision in Question",
        readonly=True,
        index="btree_not_null",
        groups=PLANNER,
    )

    def _follow_finding(self, before: Values, author: models.Model) -> None:
        if (before["result"], before["done_on"]) != (self.result, self.done_on):
            self._answer_follow_ups(before)
        if self.result == "finding" and before["result"] == "finding":
            self._update_finding(before, author)
        elif self.result == "finding":
            self._raise_finding(author)
        elif before["result"] == "finding":
            self._withdraw_finding(author)

    def _answer_follow_ups(self, before: Values) -> None:
        """A test answers the findings that stood when it was entered, and no later ones."""
        calls = self.env["maintenance.risk.follow.up"].search(
            [("task_id", "=", self.task_id.id), ("done_line_id", "in", [False, self.id])]
        )
        done_on = self.result in DONE_RESULTS and self.done_on
        newly = not (before["result"] in DONE_RESULTS and before["done_on"])
        for call in calls:
            if not done_on or done_on < (call.finding_id.found_on or done_on):
                call.done_line_id = False
            elif newly:
                call.done_line_id = self

    def _finding_severity(self) -> str:
        return str(self.severity)

    def _prepare_finding(self) -> Values:
        """What the finding copies, so that it outlives the line."""
        return {
            "note": self.note,
            "reading": self.has_reading
            and f"{self.reading:.12g} {self.reading_unit or ''}".strip(),
            "entry_ids": [Command.set(self.entry_ids.ids)],
        }

    def _raise_finding(self, author: models.Model) -> None:
        finding, point = self.finding_id, self.weak_point_id
        today = entry_day(self.equipment_id)
        vals = {
            **self._prepare_finding(),
            "severity": self._finding_severity(),
            "assessment_id": point.approved_assessment_id.id,
        }
        if finding.state in ("open", "withdrawn"):
            trusted(finding).write(vals)
        else:
            # An earlier repair says nothing about what is found after it.
            finding = trusted(finding.with_context(mail_create_nolog=True)).create(
                {
                    **vals,
                    "name": self.name,
                    "task_id": self.task_id.id,
                    "equipment_id": self.equipment_id.id,
                    "line_id": self.id,
                    "entered_on": today,
                    "found_on": self._counts_from(today),
                    "found_by_id": author.id,
                    "found_by": author.with_env(self.env).name,
                }
            )
        trusted(self).write(
            {
                "finding_id": finding.id,
                "found_on": finding.found_on,
                "assessment_id": vals["assessment_id"],
            }
        )
        finding._set_deadline()
        self._call_follow_ups(finding)
        if finding.state == "open":
            finding._after_change()
        else:
            finding._reopen(author)

    def _call_follow_ups(self, finding: models.Model) -> None:
        follow_ups = self.env["maintenance.risk.follow.up"]
        if follow_ups.search_count([("finding_id", "=", finding.id)], limit=1):
            return
        calls = planning.follow_ups(
            self.task_id._engine_task(),
            [task._engine_task() for task in self.weak_point_id.task_ids.filtered("active")],
            planning.Machine(old=self.equipment_id._risk_is_old()),
            finding.found_on,
        )
        own = {"finding_id": finding.id, "finding_line_id": self.id}
        follow_ups.create([{**own, "task_id": key, "due_on": day} for key, day in calls.items()])

    def _update_finding(self, before: Values, author: models.Model) -> None:
        finding = self.finding_id
        trusted(finding).write(self._prepare_finding())
        if before["done_on"] != self.done_on:
            self._redate_finding()
        if finding.state != "open":
            return
        if before["severity"] != self.severity:
            # The screen saves a finding before its severity is chosen.
            choosing = (finding.found_by_id, finding.entered_on, finding.severity) == (
                author,
                entry_day(self.equipment_id),
                before["severity"],
            )
            finding._set_severity(self._finding_severity(), author, choosing)
        finding._after_change()

    def _redate_finding(self) -> None:
        finding = self.finding_id
        found_on = self._counts_from(finding.entered_on)
        if finding.closed_on:
            found_on = min(found_on, finding.closed_on)
        if found_on == finding.found_on:
            return
        for call in self.env["maintenance.risk.follow.up"].search(
            [("finding_id", "=", finding.id)]
        ):
            call.due_on += found_on - finding.found_on
        trusted(self).found_on = trusted(finding).found_on = found_on
        finding._set_deadline()

    def _withdraw_finding(self, author: models.Model) -> None:
        finding = self.finding_id
        trusted(self).found_on = False
        if finding.state != "open":
            return
        self.env["maintenance.risk.follow.up"].search([("finding_id", "=", finding.id)]).unlink()
        text = self.env._("Taken back by %s, on the checklist.", author.with_env(self.env).name)
        trusted(finding).entry_ids = self.entry_ids
        finding._log(text, author, tell=True)
        for request in finding._open_requests():
            request.message_post(body=self.env._("The finding has been taken back."))
        finding._end("withdrawn", text, author, finding._today())
