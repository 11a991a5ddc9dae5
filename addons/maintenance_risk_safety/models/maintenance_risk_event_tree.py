from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.optional_float import OptionalFloat, given
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import ValidationError

from risk_management import safety

from ..drawings import event_tree
from ..tree_record import barrier_names, engine_tree, problem_words
from ..vocabulary import chance_words

SHAPE = [
    f"step_ids.{name}"
    for name in (
        "number",
        "barrier_id.probability",
        "if_holds",
        "holds_step",
        "if_fails",
        "fails_step",
    )
]


class MaintenanceRiskEventTree(models.Model):
    _name = "maintenance.risk.event.tree"
    _inherit = ["maintenance.risk.safety.scope"]
    _description = "Event Tree"
    _order = "name, id"

    name = fields.Char("Disturbance", help="The kind of event with which the tree starts.")
    step_ids = fields.One2many("maintenance.risk.event.tree.step", "tree_id", "Steps", copy=True)
    held_rule = fields.Selection(
        [("usual", "Keeps its usual probability"), ("certain", "Counts as certain to hold")],
        "A Barrier That Held",
        required=True,
        default="usual",
        help="Some barrier stops every disturbance. If it counts as certain, even the closest "
        "call is rated 0.",
    )
    currency_name = fields.Char("Currency", compute="_compute_currency_name", exportable=False)
    consequence = OptionalFloat(
        "Cost of an Accident",
        aggregator=None,
        help="In the company's currency. An incident's risk is its rating times this.",
    )
    rating = OptionalFloat(
        "Usual Rating",
        compute="_compute_rating",
        store=True,
        aggregator=None,
        help="The probability of an accident when no barrier is known to have failed.",
    )
    single_failure = fields.Boolean(
        compute="_compute_rating", store=True, help="One failed barrier can lead to an accident."
    )
    problem = fields.Char(compute="_compute_drawing")
    warning = fields.Text(compute="_compute_drawing")
    summary = fields.Text(compute="_compute_drawing")
    drawing = fields.Html(compute="_compute_drawing", sanitize=False)

    _sensible_cost = models.Constraint(
        "check(consequence BETWEEN 0 AND 1e15)", "The cost of an accident must be 0 or more."
    )

    @api.depends("company_id")
    def _compute_currency_name(self) -> None:
        for record in self:
            record.currency_name = (record.company_id or self.env.company).currency_id.name

    @api.depends(*SHAPE)
    def _compute_rating(self) -> None:
        for tree in self:
            try:
                worked = engine_tree(tree._as_record())
            except safety.TreeError:
                tree.rating = tree.single_failure = False
            else:
                tree.rating = worked.rating()
                tree.single_failure = bool(worked.single_failure_paths())

    @api.depends(*SHAPE, "step_ids.barrier_id.name")
    @api.depends_context("lang")
    def _compute_drawing(self) -> None:
        for tree in self:
            record = tree._as_record()
            tree.problem = tree.warning = tree.summary = tree.drawing = False
            try:
                worked = engine_tree(record)
            except safety.TreeError as error:
                tree.problem = problem_words(self.env, error)
                continue
            tree.drawing = event_tree.draw(self.env, record, worked)
            tree.warning = self._single_failure_words(record, worked)
            tree.summary = self.env._(
                "This disturbance grows into an accident with the probability %s.",
                chance_words(self.env, worked.rating()),
            )

    def _single_failure_words(self, record: Values, worked: safety.EventTree) -> str | bool:
        names = barrier_names(record)
        lines = [
            self.env._("A single failure reaches an accident: %s.", names[path.failures[0]])
            if path.failures
            else self.env._("One path reaches an accident although no barrier fails.")
            for path in worked.single_failure_paths()
        ]
        return "\n".join(dict.fromkeys(lines)) or False

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        whole = self.with_context(risk_whole_tree=True)
        trees = super(MaintenanceRiskEventTree, whole).create(vals_list).with_env(self.env)
        trees._check_tree()
        return trees

    def write(self, vals: Values) -> Any:
        # The tree is judged once, with all of a form's changes in it.
        whole = self.with_context(risk_whole_tree=True)
        result = super(MaintenanceRiskEventTree, whole).write(vals)
        self._check_tree()
        return result

    def _check_unless_in_progress(self) -> None:
        if not self.env.context.get("risk_whole_tree"):
            self._check_tree()

    def _check_tree(self) -> None:
        for tree in self.filtered("active"):
            tree._worked_record()
            for barrier in tree.step_ids.barrier_id:
                if tree.equipment_id:
                    fits = barrier._covers(tree.equipment_id)
                else:
                    fits = barrier.category_id == tree.category_id
                if not (fits and barrier.active):
                    raise ValidationError(
                        self.env._(
                            "The tree “%(tree)s” uses “%(barrier)s”, so that barrier must be "
                            "active and belong to the tree's machine or category.",
                            tree=tree.name,
                            barrier=barrier.name,
                        )
                    )

    def _worked_record(self) -> Values:
        """The tree as plain values, or an error that says why it cannot be worked out."""
        record = self._as_record()
        try:
            engine_tree(record)
        except safety.TreeError as error:
            raise ValidationError(f"{self.name}: {problem_words(self.env, error)}") from error
        return record

    def _as_record(self) -> Values:
        steps = self.step_ids.sorted("number")
        return {
            "format": 1,
            "tree_id": self._origin.id,
            "held_rule": self.held_rule,
            "steps": [step._as_record() for step in steps],
            "barriers": [
                {"id": b._origin.id, "name": b.name, "probability": b.probability}
                for b in steps.barrier_id
                if given(b.probability) is not None
            ],
        }
