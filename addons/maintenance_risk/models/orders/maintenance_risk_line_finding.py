from markupsafe import Markup
from odoo import fields, models
from odoo.tools import plaintext2html

from risk_management import planning

from ...afterwards import replanning
from ...leave import trusted
from ...vocabulary import DONE_RESULTS, Values, date_words


class MaintenanceRiskLine(models.Model):
    """What a finding sets off. It does so at once, since a crack cannot wait for the order."""

    _inherit = "maintenance.risk.line"

    found_on = fields.Date(readonly=True)
    corrective_id = fields.Many2one("maintenance.request", "Corrective Request", readonly=True)
    assessment_id = fields.Many2one(
        "maintenance.risk.assessment",
        "Revision in Question",
        readonly=True,
        index="btree_not_null",
        groups="maintenance_risk.group_planner",
    )

    def _after_answer(self, was_finding: bool) -> None:
        if not was_finding and self.result != "finding":
            return
        # Superuser: a technician's finding changes the plan and assessment, which they cannot.
        line = self.with_env(self.env["maintenance.risk.planner"]._env_for(self.company_id))
        if was_finding and line.result == "finding":
            line._update_corrective()
            return
        with replanning(self.env) as machine_ids:
            machine_ids.add(line.equipment_id.id)
            if was_finding:
                line._withdraw_finding()
            else:
                line._raise_finding()
            line.assessment_id._refresh_review()

    def _raise_finding(self) -> None:
        machine = self.equipment_id
        today = machine._risk_policy()._today()
        trusted(self).write(
            {"found_on": today, "assessment_id": self.weak_point_id.approved_assessment_id.id}
        )
        if self.corrective_id:
            if self.corrective_id.risk_state == "cancelled":
                trusted(self.corrective_id).reset_equipment_request()
            self._update_corrective()
        else:
            request = trusted(self.env["maintenance.request"]).create(self._prepare_corrective())
            request._risk_set_owner(self.answered_by_id)
            trusted(self).corrective_id = request
        calls = planning.follow_ups(
            self.task_id._engine_task(),
            [task._engine_task() for task in self.weak_point_id.task_ids.filtered("active")],
            planning.Machine(old=machine._risk_is_old()),
            today,
        )
        self.env["maintenance.risk.follow.up"].create(
            [
                {"task_id": task_id, "due_on": due_on, "finding_line_id": self.id}
                for task_id, due_on in calls.items()
            ]
        )

    def _withdraw_finding(self) -> None:
        trusted(self).found_on = False
        self.env["maintenance.risk.follow.up"].search([("finding_line_id", "=", self.id)]).unlink()
        corrective = self.corrective_id
        if corrective:
            corrective.message_post(body=self.env._("The finding has been taken back."))
            if not corrective.risk_touched:
                trusted(corrective).write(corrective._risk_state_values("cancelled"))

    def _update_corrective(self) -> None:
        if self.corrective_id and not self.corrective_id.risk_touched:
            trusted(self.corrective_id).description = self._describe_finding()

    def _prepare_corrective(self) -> Values:
        machine = self.equipment_id
        team = machine._risk_team() or self.request_id.maintenance_team_id
        return {
            **machine._prepare_risk_request(team),
            "name": self.env._(
                "Finding at %(point)s: %(task)s",
                point=self.weak_point_id.display_name,
                task=self.name,
            ),
            "maintenance_type": "corrective",
            "priority": str(planning.priority(None, after_finding=True)),
            "description": self._describe_finding(),
            "risk_origin": "finding",
            "risk_weak_point_id": self.weak_point_id.id,
            "risk_finding_line_id": self.id,
        }

    def _describe_finding(self) -> Markup:
        paragraphs = [
            self.env._(
                "Found by %(person)s on %(day)s.",
                person=self.answered_by_id.name,
                day=date_words(self.env, self.found_on),
            ),
            self.note,
            self.has_reading
            and self.env._("Reading: %s", f"{self.reading:.12g} {self.reading_unit or ''}"),
        ]
        return Markup().join(Markup(plaintext2html(text)) for text in paragraphs if text)

    def _sync_follow_ups(self) -> None:
        """A test on a closed order answers the findings that wait for it; reopening undoes that."""
        follow_ups = self.env["maintenance.risk.follow.up"]
        done = self.filtered(lambda line: line.state == "done" and line.result in DONE_RESULTS)
        follow_ups.search([("done_line_id", "in", (self - done).ids)]).done_line_id = False
        by_task = {line.task_id: line for line in done}
        for call in follow_ups.search(
            [("task_id", "in", done.task_id.ids), ("done_line_id", "=", False)]
        ):
            line = by_task[call.task_id]
            # A test dated before the finding says nothing about it.
            if line.done_on >= (call.finding_line_id.found_on or line.done_on):
                call.done_line_id = line
