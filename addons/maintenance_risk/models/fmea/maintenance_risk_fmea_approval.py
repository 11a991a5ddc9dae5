from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError

from risk_management import fmea

from ...afterwards import replanning
from ...alerts import clear_alert
from ...leave import trusted
from ...vocabulary import Values, zone_number
from . import snapshot


class MaintenanceRiskFmea(models.Model):
    """Approval freezes a revision, and only then do the sheet's results reach the plan."""

    _inherit = "maintenance.risk.fmea"

    revision_ids = fields.One2many("maintenance.risk.fmea.revision", "sheet_id", "Revisions")
    approved_revision_id = fields.Many2one(
        "maintenance.risk.fmea.revision", "In Force", readonly=True
    )
    revision = fields.Integer(compute="_compute_revision")
    weak_point_ids = fields.One2many("maintenance.risk.weak.point", "fmea_id", "Weak Points")
    lowering_reason = fields.Text(
        "Why a Lower Zone Is Safe",
        copy=False,
        help="Needed if approving lowers the zone of a weak point with an open finding or test.",
    )
    has_open_evidence = fields.Boolean(compute="_compute_has_open_evidence")
    higher_zone_alerted = fields.Boolean(readonly=True)

    @api.depends("state", "approved_revision_id")
    def _compute_revision(self) -> None:
        for sheet in self:
            sheet.revision = sheet.approved_revision_id.number + (sheet.state == "draft")

    def _compute_has_open_evidence(self) -> None:
        for sheet in self:
            points = sheet.weak_point_ids.filtered("sheet_zone")
            sheet.has_open_evidence = any(point._open_evidence() for point in points)

    def _title(self) -> str:
        title = self.env._("%(sheet)s, revision %(number)s", sheet=self.name, number=self.revision)
        return str(title if self.state == "approved" else self.env._("%s (draft)", title))

    def _approved_revision(self) -> models.Model:
        return self.approved_revision_id.filtered(lambda _revision: self.state == "approved")

    def action_approve(self) -> bool:
        self.check_access("write")
        self._check_draft()
        with replanning(self.env):
            for sheet in self:
                sheet._freeze()
                points = sheet.with_context(active_test=False).weak_point_ids
                with points._lowering_explained(sheet.lowering_reason):
                    points._take_sheet_zone()
                sheet.lowering_reason = False
                sheet._update_tasks()
        return True

    def _freeze(self) -> None:
        if not self.row_ids:
            raise UserError(self.env._("%s has no rows to approve.", self.name))
        self._refresh(self.mode_ids)
        values = {
            "sheet_id": self.id,
            "number": self.revision,
            "approved_by_id": self.env.uid,
            "approved_on": self.company_id._risk_policy()._today(),
            "snapshot": snapshot.dump(self._engine_sheet(), self._tables()),
        }
        # sudo: no role may create a revision except by approving.
        revision = trusted(self.revision_ids.sudo()).create(values)
        trusted(self).write(
            {
                "state": "approved",
                "approved_revision_id": revision.id,
                "higher_zone_alerted": False,
            }
        )
        clear_alert(self, "activity_fmea_higher_zone")
        clear_alert(self, "activity_fmea_review")

    def _update_tasks(self) -> None:
        """Pass changed decisions on. What a planner changed on a task stays until they do."""
        modes = self.with_context(active_test=False).mode_ids
        for mode, tasks in modes.task_ids.filtered("active").grouped("fmea_mode_id").items():
            try:
                decided = mode.active and mode.with_env(self.env)._decided_task()
            except UserError:
                decided = False
            for task in tasks.filtered(lambda task, now=decided: task.fmea_decided != now):
                task._follow_decision(decided)

    def action_new_revision(self) -> bool:
        self.check_access("write")
        trusted(self).state = "draft"
        self._refresh_drafts()
        return True

    def _alert_if_higher(self) -> None:
        points = self.weak_point_ids.filtered(lambda point: point.fmea_mode_id.active)
        higher = points.browse()
        if points:
            zones = self._tables().zones
            higher = points.filtered(
                lambda p: (p.fmea_mode_id._draft_zone(zones) or 0) > (zone_number(p.zone) or 0)
            )
        if bool(higher) == self.higher_zone_alerted:
            return
        trusted(self).higher_zone_alerted = bool(higher)
        if not higher:
            clear_alert(self, "activity_fmea_higher_zone")
            return
        higher[0]._alert(
            self,
            "activity_fmea_higher_zone",
            self.env._("Draft sheet in a higher zone than the plan"),
            self.env._(
                "The draft puts weak points such as %s in a higher zone. Their zones do not "
                "change until you approve the sheet.",
                higher[0].display_name,
            ),
        )

    def _approved_zones(self) -> dict[Any, fmea.Zone | None]:
        """Each mode's zone by the revision in force."""
        revision = self.approved_revision_id
        if not revision:
            return {}
        tables = revision._tables()
        modes = tables.analyse(revision._engine_sheet()).modes
        return {key: fmea.sheet_zone([mode.totals], tables.zones) for key, mode in modes.items()}

    def action_compare(self) -> Values:
        earlier = (self.revision_ids - self._approved_revision()).sorted()[:1]
        return {
            "type": "ir.actions.act_window",
            "name": self.env._("Compare Revisions"),
            "res_model": "maintenance.risk.fmea.comparison",
            "views": [(False, "form")],
            "target": "new",
            "context": {
                "default_sheet_id": self.id,
                "default_before_id": earlier.id,
                "default_after_id": self._approved_revision().id,
                "dialog_size": "extra-large",
            },
        }
