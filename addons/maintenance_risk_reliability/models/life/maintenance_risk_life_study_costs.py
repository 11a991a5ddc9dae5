from functools import partial

from odoo import api, fields, models
from odoo.exceptions import UserError
from odoo.tools import format_amount

from risk_management.reliability.availability import History
from risk_management.reliability.job_costs import JobCost, mean_job_cost
from risk_management.reliability.stops import Stop


class MaintenanceRiskLifeStudy(models.Model):
    """Proposes the two costs from the work orders at the study's weak points."""

    _inherit = "maintenance.risk.life.study"

    proposed_costs = fields.Text(compute="_compute_proposed_costs")

    def _job_costs(self) -> dict[str, JobCost]:
        jobs: dict[str, list[tuple[float, float]]] = {"preventive_cost": [], "corrective_cost": []}
        for point in self.weak_point_ids._origin:
            machine = point.equipment_id
            for request in machine._risk_history_requests([("risk_weak_point_id", "=", point.id)]):
                # Until it is over, a job has only a part of its cost.
                is_over = request.risk_state == "done" or request.risk_restarted_at
                if is_over and (request.risk_is_failure or request.risk_replaced):
                    name = "corrective_cost" if request.risk_is_failure else "preventive_cost"
                    jobs[name].append((request.risk_cost, _lost(request, machine)))
        return {name: cost for name, own in jobs.items() if (cost := mean_job_cost(own))}

    @api.depends("weak_point_ids")
    @api.depends_context("lang")
    def _compute_proposed_costs(self) -> None:
        _ = self.env._
        kinds = {"preventive_cost": _("A planned replacement"), "corrective_cost": _("A failure")}
        for study in self:
            money = partial(format_amount, self.env, currency=study.currency_id)
            sentences = [
                _(
                    "%(kind)s has cost %(total)s on average: %(work)s of work and %(lost)s of lost "
                    "production. Work orders with a cost: %(jobs)s.",
                    kind=kinds[name],
                    total=money(cost.total),
                    work=money(cost.work),
                    lost=money(cost.lost),
                    jobs=cost.jobs,
                )
                for name, cost in study._job_costs().items()
            ]
            study.proposed_costs = "\n".join(sentences) or False

    def action_use_proposed_costs(self) -> bool:
        self.check_access("write")
        for study in self:
            if not (costs := study._job_costs()):
                raise UserError(self.env._("No work order at these weak points has a cost."))
            study.write({name: cost.total for name, cost in costs.items()})
        return True


def _lost(request: models.Model, machine: models.Model) -> float:
    """A planned stop is costed as a failure's is, since the part alone stopped the machine."""
    if not request.risk_restarted_at:
        return 0
    times = request.risk_stopped_at, request.risk_restarted_at
    per_day = machine.risk_hours_per_day or 24
    return History([Stop(*times)]).downtime_cost(*times, machine.risk_hourly_rate, per_day)
