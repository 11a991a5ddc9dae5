from odoo import api, fields, models

from ...vocabulary import TECHNICIAN, list_words

MODES_NAMED = 5


class MaintenanceRiskFmeaRevision(models.Model):
    _inherit = "maintenance.risk.fmea.revision"

    unacceptable_modes = fields.Json(
        compute="_compute_unacceptable_modes", store=True, help="Each one's id and name."
    )

    @api.depends("snapshot")
    def _compute_unacceptable_modes(self) -> None:
        for revision in self:
            sheet = revision._engine_sheet()
            results = revision._tables().analyse(sheet).modes
            revision.unacceptable_modes = [
                [mode.key, ": ".join([*sheet.path(mode.component)[-1:], mode.name])]
                for mode in sheet.modes
                if results[mode.key].totals.risk_class == "unacceptable"
            ]


class MaintenanceRiskFmea(models.Model):
    """An approved mode that is unacceptable stands until the machine has a task for it."""

    _inherit = "maintenance.risk.fmea"

    def _unanswered_modes(self) -> dict[int, list[str]]:
        """The modes' names, by the machine's id."""
        names: dict[int, list[str]] = {}
        for sheet in self.filtered(lambda sheet: sheet.approved_revision_id.unacceptable_modes):
            points = sheet.with_context(active_test=False).weak_point_ids.filtered(_plans_its_mode)
            planned = {(point.equipment_id.id, point.fmea_mode_id.id) for point in points}
            for machine in sheet._machines().filtered(lambda machine: machine._risk_in_service()):
                for key, name in sheet.approved_revision_id.unacceptable_modes:
                    if (machine.id, key) not in planned:
                        names.setdefault(machine.id, []).append(name)
        return names


def _plans_its_mode(point: models.Model) -> bool:
    """The task that was made for the mode counts. Where none ever was, any task does."""
    tasks = point.task_ids.filtered(lambda task: task.fmea_mode_id == point.fmea_mode_id)
    return bool(point.active and any((tasks or point.task_ids).mapped("active")))


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    risk_unanswered_modes = fields.Text(
        "Unacceptable Modes With No Task",
        compute="_compute_risk_unanswered_modes",
        groups=TECHNICIAN,
    )

    @api.depends_context("lang")
    def _compute_risk_unanswered_modes(self) -> None:
        unanswered = self.risk_fmea_ids._origin._unanswered_modes()
        for machine in self:
            names = [f"“{name}”" for name in unanswered.get(machine._origin.id, [])]
            if len(names) > MODES_NAMED + 1:
                names = [*names[:MODES_NAMED], self.env._("%s more", len(names) - MODES_NAMED)]
            machine.risk_unanswered_modes = bool(names) and self.env._(
                "These failure modes are unacceptable, and no task covers them: %s.",
                list_words(self.env, names),
            )
