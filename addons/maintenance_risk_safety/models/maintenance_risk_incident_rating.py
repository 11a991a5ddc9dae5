import math
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.optional_float import OptionalFloat, given
from odoo.addons.maintenance_risk.vocabulary import PLANNER, Values, refusing
from odoo.exceptions import ValidationError

from risk_management import safety

from ..drawings import event_tree
from ..tree_record import barrier_names, engine_tree
from ..vocabulary import chance_words, figure

TICKS = ("tree_id", "failed_barrier_ids", "held_barrier_ids")


def _barriers(what: str, label: str) -> fields.Many2many:
    return fields.Many2many(
        "maintenance.risk.barrier",
        f"maintenance_risk_incident_{what}_rel",
        string=label,
        ondelete="restrict",
        context={"active_test": False},
        groups=PLANNER,
    )


class MaintenanceRiskIncident(models.Model):
    """An incident's rating: entered, or worked out on its own copy of an event tree."""

    _inherit = "maintenance.risk.incident"

    tree_id = fields.Many2one(
        "maintenance.risk.event.tree", "Event Tree", ondelete="restrict", tracking=True
    )
    failed_barrier_ids = _barriers("failed", "Barriers That Failed")
    held_barrier_ids = _barriers("held", "Barriers That Held")
    tree_record = fields.Json(readonly=True, groups=PLANNER, help="The tree as it was when rated.")
    rating = OptionalFloat(
        aggregator="max",
        copy=False,
        help="The probability, from 0 to 1, that this incident would grow into an accident.",
    )
    currency_name = fields.Char("Currency", compute="_compute_currency_name", exportable=False)
    consequence = OptionalFloat(
        "Cost of an Accident",
        aggregator=None,
        help="What an accident would have cost, in the company's currency.",
    )
    tree_barrier_ids = fields.Many2many(
        "maintenance.risk.barrier",
        string="Barriers of the Tree",
        compute="_compute_working",
        context={"active_test": False},
        groups=PLANNER,
    )
    tree_changed = fields.Boolean(compute="_compute_working", groups=PLANNER)
    working = fields.Text(compute="_compute_working", groups=PLANNER)
    drawing = fields.Html(compute="_compute_working", sanitize=False, groups=PLANNER)
    standing = fields.Text(compute="_compute_standing", groups=PLANNER)

    _sensible_cost = models.Constraint(
        "check(consequence BETWEEN 0 AND 1e15)", "The cost of an accident must be 0 or more."
    )

    @api.depends("company_id")
    def _compute_currency_name(self) -> None:
        for record in self:
            record.currency_name = (record.company_id or self.env.company).currency_id.name

    @api.depends(*TICKS, "tree_record")
    @api.depends_context("lang")
    def _compute_working(self) -> None:
        for incident in self:
            incident.tree_barrier_ids = incident.tree_changed = False
            incident.working = incident.drawing = False
            if not incident.tree_id:
                continue
            record = incident._tree_in_use()
            barriers = self.env["maintenance.risk.barrier"].browse(list(barrier_names(record)))
            incident.tree_barrier_ids = barriers.exists()
            incident.tree_changed = record != incident.tree_id._as_record()
            try:
                tree = incident._worked(record)
            except ValidationError as error:
                incident.working = str(error)
                continue
            incident.working = incident._working_words(record, tree)
            incident.drawing = event_tree.draw(self.env, record, tree, *incident._ticks())

    @api.depends("rating", "kind", "occurred_at", "equipment_id", "active")
    @api.depends_context("lang")
    def _compute_standing(self) -> None:
        for incident in self:
            # An unsaved change has not been judged yet.
            saved = incident.id and incident.active and incident.kind == "disturbance"
            chart = saved and incident.equipment_id._risk_control_chart()
            incident.standing = chart._standing_words(incident) if chart else False

    @api.onchange("equipment_id")
    def _onchange_equipment_id(self) -> None:
        if self.weak_point_id.equipment_id != self.equipment_id:
            self.update({"weak_point_id": False})
        if self.tree_id and not self.tree_id._covers(self.equipment_id):
            self.tree_id = False

    @api.onchange("tree_id")
    def _onchange_tree_id(self) -> None:
        outages = self.env["maintenance.risk.barrier.outage"]
        out = self.occurred_on and outages._barriers_out(self.equipment_id, self.occurred_on)
        self.failed_barrier_ids = out and out & self.tree_barrier_ids._origin
        self.held_barrier_ids = self.rating = False
        if given(self.tree_id.consequence) is not None:
            self.consequence = self.tree_id.consequence

    @api.onchange("failed_barrier_ids")
    def _onchange_failed_barrier_ids(self) -> None:
        self.held_barrier_ids -= self.failed_barrier_ids

    @api.onchange("held_barrier_ids")
    def _onchange_held_barrier_ids(self) -> None:
        self.failed_barrier_ids -= self.held_barrier_ids

    def _ticks(self) -> tuple[list[int], list[int]]:
        return self.failed_barrier_ids.ids, self.held_barrier_ids.ids

    def _tree_in_use(self) -> Values:
        """The recorded tree, so that correcting a tick does not bring in later edits."""
        recorded = self._origin.tree_record
        same = recorded and recorded["tree_id"] == self.tree_id.id
        record: Values = recorded if same else self.tree_id._as_record()
        return record

    def _worked(self, record: Values) -> safety.EventTree:
        certain = record["held_rule"] == "certain"
        with refusing(self.env):
            return engine_tree(record).knowing(*self._ticks(), held_is_certain=certain)

    def _record_rating(self, vals: Values) -> None:
        """Store what the ticks give, after `vals` has been written."""
        changes: Values = {}
        if self.tree_id:
            changes = self._rating_from_tree(vals)
        elif self.tree_record:
            changes = dict.fromkeys(
                ("tree_record", "failed_barrier_ids", "held_barrier_ids"), False
            )
            changes["rating"] = vals.get("rating", False)
        elif any(self._ticks()):
            raise ValidationError(self.env._("Choose the event tree that holds these barriers."))
        if changes:
            trusted(self).write(changes)
        if given(self.rating) is None:
            return
        with refusing(self.env):
            safety.check_rating(self.rating)
        if not self.kind:
            raise ValidationError(
                self.env._(
                    "Say whether “%s” was a disturbance, a mishap or an accident.", self.name
                )
            )

    def _rating_from_tree(self, vals: Values) -> Values:
        record = self._tree_in_use()
        fresh = record != self.tree_record
        if (fresh or "equipment_id" in vals) and not self.tree_id._covers(self.equipment_id):
            raise ValidationError(self.env._("This event tree belongs to another machine."))
        rating = self._worked(record).rating()
        typed = given(self.rating) if "rating" in vals else None
        if typed is not None and not math.isclose(typed, rating):
            raise ValidationError(self.env._("To enter a rating, first clear the event tree."))
        changes = {"tree_record": record, "rating": rating}
        if fresh and "consequence" not in vals and given(self.tree_id.consequence) is not None:
            changes["consequence"] = self.tree_id.consequence
        return changes

    def _log_rating(self, before: Any) -> None:
        # Odoo's own tracking would round a rating to two decimals.
        old, new = given(before), given(self.rating)
        if old != new:
            self._message_log(
                body=self.env._("Rating: %(old)s → %(new)s", old=figure(old), new=figure(new))
            )

    def _working_words(self, record: Values, tree: safety.EventTree) -> str:
        paths = [path for path in tree.paths if path.outcome == "accident" and path.probability]
        products = [" × ".join(figure(b.probability, 6) for b in path.branches) for path in paths]
        sentences = [
            self.env._(
                "The rating is %s: how likely this was to grow into an accident.",
                chance_words(self.env, tree.rating()),
            ),
            self.env._("It is the sum of the paths that end in one: %s.", " + ".join(products))
            if paths
            else self.env._("No path to an accident is left."),
        ]
        if self.failed_barrier_ids:
            sentences.append(self.env._("A barrier that failed counts as 1."))
        if self.held_barrier_ids:
            sentences.append(
                self.env._("One that held counts as certain to hold.")
                if record["held_rule"] == "certain"
                else self.env._("One that held keeps its usual probability, as it might not have.")
            )
        return " ".join(sentences)

    def action_rate_again(self) -> bool:
        """Take over today's tree, without the ticks of barriers that it no longer has."""
        self.check_access("write")
        for incident in self.filtered("tree_id"):
            trusted(incident).tree_record = incident.tree_id._worked_record()
            barriers = incident.tree_id.step_ids.barrier_id
            incident.write({name: incident[name] & barriers for name in TICKS[1:]})
        return True
