from odoo import api, fields, models
from odoo.exceptions import UserError

from risk_management import fmea, planning
from risk_management.fmea.priors import whole_rate

from ...afterwards import replanning
from ...leave import trusted
from ...vocabulary import UNITS, Values, interval_words, refusing, to_interval

CHOICES = ("visibility", "consequence", "strategy")
RATES = ("failure_rate", "mode_ratio", "row_ids.cause_rate", "unavailability")
INTERVALS = {"pf": "pf_interval", "task": "task_interval"}


class MaintenanceRiskFmeaMode(models.Model):
    """The RCM decision, and the weak points and tasks that carry it out."""

    _inherit = "maintenance.risk.fmea.mode"

    visibility = fields.Selection(
        [("evident", "Evident"), ("hidden", "Hidden")],
        help="Would the crew notice the failure in normal work?",
    )
    consequence = fields.Selection(
        [
            ("safety", "Safety"),
            ("environmental", "Environment"),
            ("operational", "Operations"),
            ("non_operational", "Repair cost only"),
        ]
    )
    strategy = fields.Selection(
        [
            ("on_condition", "On-condition"),
            ("scheduled_replacement", "Scheduled replacement"),
            ("failure_finding", "Failure-finding"),
            ("redesign", "Redesign"),
            ("run_to_failure", "Run to failure"),
        ]
    )
    pf_count = fields.Integer(
        "P-F Interval",
        aggregator=None,
        help="From the first detectable sign to the failure. The task is done in half of it.",
    )
    pf_unit = fields.Selection(UNITS, "P-F Unit", required=True, default="week")
    task_count = fields.Integer(
        "At Least Every", aggregator=None, help="A further limit. A replacement needs one."
    )
    task_unit = fields.Selection(UNITS, required=True, default="month")
    unavailability = fields.Float(
        "May Be Out of Order For",
        default=fmea.DEFAULT_UNAVAILABILITY,
        aggregator=None,
        help="The share of the time. With the failure rate, it sets how often to test.",
    )
    decision_note = fields.Text(compute="_compute_verdict")
    calls_for_task = fields.Boolean(compute="_compute_verdict")
    weak_point_ids = fields.One2many("maintenance.risk.weak.point", "fmea_mode_id", "Weak Points")
    task_ids = fields.One2many("maintenance.risk.task", "fmea_mode_id", "Tasks")
    task_missing = fields.Boolean(
        compute="_compute_task_missing", help="A machine of the sheet has no task for this mode."
    )

    _sensible_unavailability = models.Constraint(
        "check(unavailability > 0 AND unavailability <= 0.5)",
        "A hidden function may be out of order for more than 0% of the time, and 50% at most.",
    )

    def _verdict(self) -> fmea.Verdict:
        rate = None
        if self.strategy == "failure_finding":
            rate = whole_rate(self._engine_mode(), [row._engine_row() for row in self.row_ids])
        share = self.unavailability if 0 < self.unavailability < 1 else fmea.DEFAULT_UNAVAILABILITY
        with refusing(self.env):
            return fmea.review_decision(self._engine_decision(), rate or 0, share)

    def _engine_decision(self) -> fmea.Decision:
        values: Values = {name: self[name] or None for name in CHOICES}
        for prefix, name in INTERVALS.items():
            count = self[f"{prefix}_count"]
            values[name] = to_interval(self.env, count, self[f"{prefix}_unit"]) if count else None
        return fmea.Decision(**values)

    @api.model
    def _prepare_decision(self, decision: fmea.Decision) -> Values:
        values = {name: getattr(decision, name) for name in CHOICES}
        for prefix, name in INTERVALS.items():
            interval = getattr(decision, name)
            values[f"{prefix}_count"] = interval.count if interval else 0
            if interval:
                values[f"{prefix}_unit"] = interval.unit
        return values

    @api.depends(*CHOICES, "pf_count", "pf_unit", "task_count", "task_unit", *RATES)
    @api.depends_context("lang")
    def _compute_verdict(self) -> None:
        for mode in self:
            verdict = mode._verdict()
            notes = self._verdict_words(*verdict.faults, *verdict.cautions) if mode.strategy else []
            if verdict.ceiling:
                span = interval_words(self.env, verdict.ceiling.count, verdict.ceiling.unit)
                notes.append(self.env._("Its task is done at least every %s.", span))
            if verdict.ceiling_from == "failure_rate":
                notes.append(
                    self.env._(
                        "At its failure rate, it is then out of order for %s%% of the time.",
                        f"{100 * mode.unavailability:g}",
                    )
                )
            if verdict.needs_action and not mode.has_action:
                notes.append(self.env._("A redesign needs an action on one of its causes."))
            mode.decision_note = " ".join(notes)
            mode.calls_for_task = bool(verdict.task_kind)

    def _verdict_words(self, *codes: str) -> list[str]:
        _ = self.env._
        words = {
            "harmful_run_to_failure": _("A failure that can do harm cannot be left to happen."),
            "evident_failure_finding": _("Failure-finding is for hidden failures only."),
            "pf_too_short": _("The P-F interval is too short to inspect for: monitor or redesign."),
            "no_replacement_interval": _("Say how often it is replaced, under At Least Every."),
            "fails_too_often": _(
                "At this rate, even a daily test leaves it out of order too long."
            ),
            "no_failure_rate": _("Enter its failure rate, which sets how often to test it."),
            "incomplete": _("The decision is not complete."),
            "hidden_run_to_failure": _("No one would notice this failure until it matters."),
            "no_pf_interval": _("With no P-F interval, checks may be too far apart to catch it."),
        }
        return [words[code] for code in codes]

    @api.depends("task_ids.active")
    def _compute_task_missing(self) -> None:
        machines = {sheet: sheet._machines() for sheet in self.sheet_id}
        for mode in self:
            working = mode.task_ids.filtered(lambda t: t.active and t.weak_point_id.active)
            mode.task_missing = not working or bool(machines[mode.sheet_id] - working.equipment_id)

    def action_make_task(self) -> Values:
        """Give each of the sheet's machines a weak point and a task for these modes."""
        self.check_access("write")
        points = self.env["maintenance.risk.weak.point"]
        with replanning(self.env):
            for mode in self:
                machines = mode.sheet_id._machines()
                if not machines:
                    raise UserError(self.env._("The sheet's category has no machines yet."))
                decided = mode._decided_task()
                for machine in machines:
                    points |= mode._give_task(machine, decided)
        if len(points) == 1:
            return dict(points.get_formview_action())
        action = self.env["ir.actions.act_window"]._for_xml_id("maintenance_risk.weak_point_action")
        return {**action, "domain": [("id", "in", points.ids)]}

    def _decided_task(self) -> Values:
        """The task's fields that follow from the decision."""
        verdict = self._verdict()
        problems = self._verdict_words(*verdict.faults)
        if not verdict.task_kind:
            problems.append(
                self.env._("Choose on-condition, scheduled replacement or failure-finding first.")
            )
        if problems:
            raise UserError(f"{self.display_name}: {' '.join(problems)}")
        ceiling: planning.Interval | None = verdict.ceiling
        named = ", ".join(dict.fromkeys(filter(None, self.row_ids.mapped("detection_method"))))
        finding = self.strategy == "failure_finding"
        usual = self.env._("Function test") if finding else self.env._("Condition check")
        return {
            "kind": verdict.task_kind,
            "method": verdict.task_kind == "diagnostic" and (named or usual),
            "ceiling_count": ceiling.count if ceiling else 0,
            "ceiling_unit": ceiling.unit if ceiling else "month",
            "from_pf": verdict.ceiling_from == "pf_interval",
            **({"from_rate": True} if verdict.ceiling_from == "failure_rate" else {}),
        }

    def _give_task(self, machine: models.Model, decided: Values) -> models.Model:
        everything = self.with_context(active_test=False)
        points = everything.weak_point_ids.filtered(lambda point: point.equipment_id == machine)
        point = points.sorted(lambda point: not point.active)[:1].with_env(self.env)
        point = point or point.create(self._prepare_weak_point(machine))
        point.active = True
        tasks = everything.task_ids.filtered(lambda task: task.weak_point_id == point)
        vals = {name: value for name, value in decided.items() if name in tasks._fields}
        if tasks:
            self._check_not_loosened(tasks, decided)
            trusted(tasks).write({**vals, "active": True, "fmea_decided": decided})
        else:
            trusted(tasks).create({**self._prepare_task(point), **vals, "fmea_decided": decided})
        return point

    def _check_not_loosened(self, tasks: models.Model, decided: Values) -> None:
        """Once a sheet has been approved, only another approval can ask for less."""
        if self.sheet_id.state == "approved" or not self.sheet_id.approved_revision_id:
            return
        count = decided["ceiling_count"]
        new = planning.Interval(count, decided["ceiling_unit"]) if count else None
        for task in tasks.filtered("active"):
            old = task._own_interval("ceiling")
            is_longer = old and (new is None or new.average_days > old.average_days)
            if is_longer or task.kind != decided["kind"]:
                raise UserError(
                    self.env._(
                        "The draft could make “%s” less frequent. Approve the sheet to change it.",
                        task._full_name(),
                    )
                )

    def _prepare_weak_point(self, machine: models.Model) -> Values:
        aspects = {"environmental": "environment", "operational": "production"}
        effects = dict.fromkeys(filter(None, self.row_ids.mapped("system_effect")))
        return {
            "equipment_id": machine.id,
            "code": machine._risk_free_code("F"),
            "name": self._short_name(),
            "assembly_path": self.component_id.path,
            "aspect": aspects.get(self.consequence, "structure"),
            "description": "\n".join(effects),
            "fmea_mode_id": self.id,
        }

    def _prepare_task(self, point: models.Model) -> Values:
        causes = "; ".join(filter(None, self.row_ids.mapped("cause")))
        return {
            "weak_point_id": point.id,
            "fmea_mode_id": self.id,
            "instructions": causes and self.env._("Known causes: %s", causes),
        }
