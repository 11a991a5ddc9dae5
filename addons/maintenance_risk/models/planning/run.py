"""One pass of planning over some machines of one company: gather, call the engine, store."""

from datetime import date, timedelta

from odoo import models

from risk_management import planning

from ...leave import trusted
from ...vocabulary import zone_number
from .due_dates import DueDates
from .gathering import Gathering
from .inspections import Inspections
from .owners import update_owners
from .repairs import Repairs


class PlanningRun(Gathering):
    """Must run within `replanning`."""

    def run(self, author: models.Model) -> None:
        """`author` is whoever set it off. That decides nothing, and is only logged."""
        self._claim_machines()
        due_dates = DueDates(self)
        points = self.of_machines("maintenance.risk.weak.point")
        points._weigh_evidence()
        tasks = self.of_machines("maintenance.risk.task")
        due_dates.update(tasks + self._add_visual_checks(points, due_dates.states), author)
        holds_end = self.env["maintenance.risk.planner"]._arrange_jobs(
            self.machines, due_dates.jobs
        )
        inspections, repairs = Inspections(due_dates), Repairs(self, author)
        inspections.update()
        repairs.update(points)
        teamless_ids = inspections.teamless_ids | repairs.teamless_ids | update_owners(self, author)
        accepted = points.filtered("accepted_until").grouped("equipment_id")
        revisits: dict[int, date | None] = {}
        for machine in self.machines:
            dues = due_dates.machine_dues[machine.id]
            self._report_problems(machine, dues, machine.id in teamless_ids)
            ends = [p.accepted_until + timedelta(days=1) for p in accepted.get(machine, ())]
            if (old_on := due_dates.states[machine.id].old_on) and old_on > self.today:
                ends.append(old_on - planning.FORESIGHT)
            revisits[machine.id] = planning.revisit_on(
                self.today,
                dues=dues,
                jobs=due_dates.jobs[machine.id],
                open_orders=inspections.open_orders[machine.id],
                commissioned_on=machine.risk_commissioned_on or None,
                old_from_years=self.policy.old_from_years,
                scrapped_on=machine.scrap_date or None,
                unsettled=bool(machine.risk_plan_problem) or machine.id in repairs.unsettled_ids,
                shift_hours=self.policy.shift_hours,
                other_days=[
                    *ends,
                    *holds_end.get(machine.id, ()),
                    *self._watch_meters(machine, dues),
                ],
            )
        self.env["maintenance.risk.plan.watch"]._stamp(self.policy, revisits)

    def _watch_meters(self, machine: models.Model, dues: list[planning.Due]) -> list[date]:
        """Tell the planner of a meter that nobody reads. Returns the day to look again."""
        stale_from = planning.meters_stale_from(dues)
        machine._risk_notify(
            "activity_stale_meter",
            self.env._("Have the meter read"),
            bool(stale_from and stale_from <= self.today)
            and self.env._(
                "The meter has not been read for over %s days, so the dates that go by it are "
                "only estimates.",
                planning.STALE_METER_DAYS,
            ),
        )
        return [stale_from] if stale_from else []

    def _report_problems(
        self, machine: models.Model, dues: list[planning.Due], teamless: bool
    ) -> None:
        problems = []
        if teamless:
            problems.append(
                self.env._(
                    "Work is due, but there is no team to give it to. Choose a maintenance team "
                    "for this machine, or create one for its company."
                )
            )
        if any(due.meter and not due.meter.per_day for due in dues):
            problems.append(
                self.env._(
                    "A task goes by the meter, but nothing tells how much this machine runs. Enter "
                    "two meter readings, or its hours a day."
                )
            )
        machine._risk_report_problem(" ".join(problems) or False)

    def _claim_machines(self) -> None:
        """Update each row even if the date is the same: PostgreSQL then stops a rival run."""
        self.machines.invalidate_recordset(["risk_planned_on"])
        self.env.cr.execute(
            "UPDATE maintenance_equipment SET risk_planned_on = %s WHERE id = ANY(%s)",
            [self.today, self.machines.ids],
        )

    def _add_visual_checks(
        self, points: models.Model, states: dict[int, planning.Machine]
    ) -> models.Model:
        bare = points.filtered(
            lambda point: point._lacks_check(
                zone_number(point.zone),
                (task._engine_task() for task in point.task_ids.filtered("active")),
                states[point.equipment_id.id],
            )
        )
        if not bare:
            return self.tasks
        for point in bare.filtered("visual_check_added"):
            point._message_log(
                body=self.env._(
                    "An assessed weak point always has an inspection, so a visual check was added."
                )
            )
        trusted(bare).visual_check_added = True
        return self.tasks.create([point._prepare_visual_check() for point in bare])
