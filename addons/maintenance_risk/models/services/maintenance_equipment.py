from typing import NamedTuple

from odoo import api, fields, models

from risk_management import planning

from ...vocabulary import TECHNICIAN, Values, date_words
from ..planning.gathering import Gathering


class Row(NamedTuple):
    """A task's interval on a young and on an old machine, empty where it does not apply."""

    name: str
    young: str
    old: str
    why: str


class MaintenanceEquipment(models.Model):
    """A machine's services, and its whole checklist at both ages."""

    _inherit = "maintenance.equipment"

    risk_service_ids = fields.One2many(
        "maintenance.risk.task",
        "equipment_id",
        "Services",
        domain=[("kind", "=", "service"), ("service_id", "=", False)],
        groups=TECHNICIAN,
    )
    risk_service_count = fields.Integer(
        "Number of Services", compute="_compute_risk_service_count", groups=TECHNICIAN
    )
    risk_checklist_html = fields.Html(
        "Checklist by Age",
        compute="_compute_risk_checklist_html",
        sanitize=False,
        groups=TECHNICIAN,
        exportable=False,
    )

    @api.depends("risk_service_ids")
    def _compute_risk_service_count(self) -> None:
        for machine in self:
            machine.risk_service_count = len(machine.risk_service_ids)

    def action_risk_services(self) -> Values:
        return dict(
            self._risk_action("maintenance_risk.service_action", {"default_kind": "service"})
        )

    @api.depends("risk_commissioned_on")
    @api.depends_context("lang", "uid")
    def _compute_risk_checklist_html(self) -> None:
        for machine in self:
            saved = machine._origin
            machine.risk_checklist_html = bool(saved.risk_task_ids) and self.env["ir.qweb"]._render(
                "maintenance_risk.checklist_by_age", saved._prepare_risk_checklist()
            )

    def _prepare_risk_checklist(self) -> Values:
        self.check_access("read")
        self.env["maintenance.risk.task"].check_access("read")
        machine = self._risk_as_system().with_context(lang=self.env.lang)
        gathering = Gathering(machine)
        tasks = machine.risk_task_ids.filtered(lambda task: task._is_live()).sorted(
            lambda task: (task.weak_point_id.id or 0, task._interval_setter().id, task.sequence)
        )
        groups: dict[str, list[Row]] = {}
        for task, facts in zip(tasks, gathering.engine_tasks(tasks), strict=True):
            if row := task._row_by_age(facts, gathering.policy):
                groups.setdefault(task.place, []).append(row)
        return {
            "groups": groups,
            "is_old": self._risk_is_old(),
            "old_on": date_words(self.env, self._risk_old_on()),
            "years": gathering.policy.old_from_years,
            "differences": sum(bool(row.why) for rows in groups.values() for row in rows),
        }


class MaintenanceRiskTask(models.Model):
    _inherit = "maintenance.risk.task"

    def _row_by_age(self, facts: planning.Task, policy: models.Model) -> Row | None:
        _, years = self.env._, policy.old_from_years
        waiting = {
            "awaits_finding": _("After a finding"),
            "awaits_stop": _("At a major stop"),
        }
        spans, sources = [], []
        for old in (False, True):
            machine = planning.Machine(old=old)
            due = planning.due_for(facts, machine, policy._intervals(), policy._today())
            limits = self._limits(self._prepare_grounds(due, years))
            # A limit by the meter stands beside the one by the calendar.
            own = {limit["source"] == "meter": limit for limit in reversed(limits)}
            shown = [own[by_meter] for by_meter in (True, False) if by_meter in own]
            timing = "" if facts.left_out(machine) else waiting.get(f"awaits_{facts.timing}", "")
            spans.append(_(" or ").join(map(self._span, shown)) or timing)
            sources.append(shown)
        if not any(spans):
            return None
        why = ""
        if not spans[0]:
            why = _("Added because the machine is over %s years old.", years)
        elif spans[0] != spans[1]:
            before = [self._span(limit) for limit in sources[0]]
            changed = next(limit for limit in sources[1] if self._span(limit) not in before)
            why = _("More often, set by %s.", self._source_words(changed, years))
        return Row(self.name, spans[0], spans[1], why)
