"""One library entry against some machines: what would change, and making it so."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from markupsafe import escape
from odoo import models
from odoo.exceptions import ValidationError

from risk_management.tables import name_key

from ...afterwards import replanning
from ...changes import store_changes
from ...leave import trusted
from ...vocabulary import Values
from .maintenance_risk_library_item import plain_values
from .merge import POINT_GROUPS, Group, differing, merge

POINT, TASK = "maintenance.risk.weak.point", "maintenance.risk.task"


def groups_of(record: models.Model) -> tuple[Group, ...]:
    if record._name == POINT:
        return POINT_GROUPS
    return tuple(record.env["maintenance.risk.library.task"]._groups_of(record))


@dataclass
class Item:
    """A weak point, service or task of the entry, in the language of the machine's company."""

    model: str
    groups: tuple[Group, ...]
    key: str
    label: str
    values: Values
    own: Values
    tasks: list["Item"] = field(default_factory=list)


@dataclass
class Step:
    """What becomes of one item on one machine.

    `outcome` is "add", "merge", "absent" (the machine deleted or archived its copy) or, for an
    item that has left the entry, "archive" or "stay".
    """

    machine: models.Model
    outcome: str
    label: str
    record: models.Model
    item: Item | None = None
    parent: "Step | None" = None
    taken: list[Group] = field(default_factory=list)
    kept: list[Group] = field(default_factory=list)


class Application:
    def __init__(self, entry: models.Model, machines: models.Model) -> None:
        self.entry, self.machines, self.env = entry, machines, entry.env
        uses = entry.use_ids.search([("equipment_id", "in", machines.ids)])
        self.uses = {use.equipment_id: use for use in uses if use.library_id == entry}
        # A copy of an entry takes over from its original, whose values are no local edits.
        self._given_by_others = {
            (model, last["id"]): last["values"]
            for use in uses
            if use.library_id != entry
            for model in (POINT, TASK)
            for last in use.given[model].values()
        }
        self._items: dict[str, list[Item]] = {}

    def given(self, machine: models.Model) -> Values:
        use = self.uses.get(machine)
        return {POINT: {}, TASK: {}, "modes": [], "sheet": False, **((use and use.given) or {})}

    def items(self, machine: models.Model) -> list[Item]:
        lang = machine._risk_company().partner_id.lang or "en_US"
        if lang not in self._items:
            entry = self.entry.with_context(lang=lang)
            self._items[lang] = [
                *(_item(POINT, p, {"code": p.code}, p.task_ids) for p in entry.point_ids.sorted()),
                *(
                    _item(TASK, s, {"kind": "service", "sequence": s.sequence}, s.step_ids)
                    for s in entry.service_ids.sorted()
                ),
            ]
        return self._items[lang]

    def behind(self) -> models.Model:
        def is_behind(machine: models.Model) -> bool:
            given = self.given(machine)
            now = [item for top in self.items(machine) for item in (top, *top.tasks)]
            return bool(self.new_modes(machine)) or any(
                {item.key: item.values for item in now if item.model == model}
                != {key: last["values"] for key, last in given[model].items()}
                for model in (POINT, TASK)
            )

        return self.machines.filtered(is_behind)

    @cached_property
    def _decided_modes(self) -> models.Model:
        approved = self.entry.sheet_ids.filtered(lambda sheet: sheet.state == "approved")
        return approved.mode_ids.filtered("calls_for_task")

    def joins_category(self, machine: models.Model) -> bool:
        return bool(self.entry.category_id and not machine.category_id and machine not in self.uses)

    def in_category(self, machine: models.Model) -> bool:
        return self.joins_category(machine) or machine.category_id == self.entry.category_id

    def new_modes(self, machine: models.Model) -> models.Model:
        """The approved failure modes whose task this machine has never had."""
        modes, before = self._decided_modes, self.given(machine)["modes"]
        if not modes or not self.in_category(machine):
            return modes.browse()
        points = machine.with_context(active_test=False).risk_weak_point_ids
        return (modes - points.task_ids.fmea_mode_id).filtered(
            lambda mode: mode.id not in before and machine.company_id <= mode.company_id
        )

    def gets_sheet(self, machine: models.Model) -> bool:
        entry = self.entry
        return entry.has_worksheet and not entry.made_sheet_id and not self.given(machine)["sheet"]

    def steps(self) -> list[Step]:
        machines = self.machines.with_context(active_test=False)
        return [step for machine in machines for step in self._steps_of(machine)]

    def _steps_of(self, machine: models.Model) -> list[Step]:
        given, points = self.given(machine), machine.risk_weak_point_ids
        steps = []
        for records in (points, machine.risk_service_ids):
            items = [item for item in self.items(machine) if item.model == records._name]
            steps += self._pair(machine, items, records, given[records._name])
        for parent in list(steps):
            tasks = parent.item.tasks if parent.item else []
            steps += self._pair(machine, tasks, _tasks_of(parent.record), given[TASK], parent)
        present = {(step.record._name, step.item.key) for step in steps if step.item}
        used = {step.record for step in steps}
        dropped = points.task_ids.browse()
        for records in (machine.risk_task_ids, points):
            model, by_id = records._name, records.grouped("id")
            for key, last in given[model].items():
                record = by_id.get(last["id"])
                if (model, key) in present or not record or not record.active or record in used:
                    continue
                stays = self._is_the_machines_own(record, last["values"], dropped)
                steps.append(Step(machine, "stay" if stays else "archive", last["label"], record))
                if model == TASK and not stays:
                    dropped |= record
        return self._keep_tasks_of_staying_points(steps)

    def _is_the_machines_own(
        self, record: models.Model, given: Values, dropped_tasks: models.Model
    ) -> bool:
        groups = groups_of(record)
        if differing(groups, given, plain_values(record, groups)):
            return True
        if record._name == TASK:
            return bool(record.study_count)
        others = record.task_ids.filtered("active") - dropped_tasks
        return bool(record.zone or record.assessment_ids or others)

    def _keep_tasks_of_staying_points(self, steps: list[Step]) -> list[Step]:
        """What outlives its library item must not be left with no checks or steps."""
        staying = {step.record for step in steps if step.outcome == "stay"}
        for step in steps:
            record = step.record
            if record._name == TASK and staying & {record.weak_point_id, record.service_id}:
                step.outcome = "stay" if step.outcome == "archive" else step.outcome
        return steps

    def _pair(
        self,
        machine: models.Model,
        items: list[Item],
        records: models.Model,
        given: Values,
        parent: Step | None = None,
    ) -> list[Step]:
        """Find each item's record: the one made from it, or else a namesake."""
        by_id = records.grouped("id")
        claimed = {given[item.key]["id"] for item in items if item.key in given}
        steps = []
        for item in items:
            last, groups = given.get(item.key), item.groups
            if last:
                record = by_id.get(last["id"], records.browse())
            else:
                free = records.filtered(lambda record: record.id not in claimed)
                record = _namesake(item, free)
                claimed.add(record.id)
            step = Step(machine, "merge", item.label, record, item, parent)
            if (parent and parent.outcome == "absent") or (not record.active and (last or record)):
                step.outcome = "absent"
                step.kept = differing(groups, last["values"] if last else {}, item.values)
            elif record:
                local = plain_values(record, groups)
                others = self._given_by_others.get((record._name, record.id))
                before = last["values"] if last else others
                step.taken, step.kept = merge(groups, before, local, item.values)
            else:
                step.outcome = "add"
            steps.append(step)
        return steps

    def carry_out(self) -> models.Model:
        steps = self.steps()
        with replanning(self.env):
            new = [step for step in steps if step.outcome == "add"]
            self._add_points([s for s in new if s.record._name == POINT])
            self._add_tasks([s for s in new if s.record._name == TASK and not s.parent])
            self._add_tasks([s for s in new if s.parent])
            for step in steps:
                self._change(step)
            by_machine = defaultdict(list)
            for step in steps:
                by_machine[step.machine].append(step)
            self._remember({m: self._finish(m, by_machine[m]) for m in self.machines})
        present = [step.record for step in steps if step.outcome in ("add", "merge")]
        return self.env[POINT].browse(record.id for record in present if record._name == POINT)

    def _add_points(self, steps: list[Step]) -> None:
        taken: dict[models.Model, set[str]] = {}
        vals_list = []
        for step in steps:
            assert step.item
            points, code = step.machine.risk_weak_point_ids, step.item.own["code"] or ""
            codes = taken.setdefault(step.machine, {point.code.lower() for point in points})
            own = {"equipment_id": step.machine.id, "code": code.lower() not in codes and code}
            codes.add(code.lower())
            vals_list.append({**step.item.values, **own})
        # One note on the machine tells of them all.
        created = self.env[POINT].with_context(tracking_disable=True).create(vals_list)
        for step, point in zip(steps, created.with_env(self.env), strict=True):
            step.record = point

    def _add_tasks(self, steps: list[Step]) -> None:
        created = self.env[TASK].create(
            [{**s.item.values, **s.item.own, **_owner(s)} for s in steps if s.item]
        )
        for step, task in zip(steps, created, strict=True):
            step.record = task

    def _change(self, step: Step) -> None:
        record = step.record.with_env(self.env)
        if step.outcome == "archive":
            record.active = False
        elif step.item and step.taken:
            try:
                record.write({n: step.item.values[n] for group in step.taken for n in group})
            except ValidationError as error:
                place = f"{step.machine.display_name}, {step.label}"
                raise ValidationError(f"{place}: {error}") from error

    def _finish(self, machine: models.Model, steps: list[Step]) -> Values:
        """Give the machine its category and FMEA, and return what is to be remembered of it."""
        entry, given, modes = self.entry, self.given(machine), self.new_modes(machine)
        if self.joins_category(machine):
            machine.category_id = entry.category_id
        for mode in modes:
            mode._give_task(machine, mode._decided_task())
        if self.gets_sheet(machine):
            company = {"company_id": machine._risk_company().id}
            if entry.category_id:
                sheet = entry._make_sheet({**company, "category_id": entry.category_id.id})
                trusted(entry).made_sheet_id = sheet
            else:
                entry._make_sheet({**company, "equipment_id": machine.id})
        given.update({POINT: {}, TASK: {}, "modes": given["modes"] + modes.ids})
        given["sheet"] = entry.has_worksheet
        for step in steps:
            if step.item:
                last = {"id": step.record.id, "label": step.label, "values": step.item.values}
                given[step.record._name][step.item.key] = last
        return given

    def _remember(self, given: dict[models.Model, Values]) -> None:
        changed = [m for m in given if m not in self.uses or self.uses[m].given != given[m]]
        new = [machine for machine in changed if machine not in self.uses]
        for machine in set(changed) - set(new):
            store_changes(self.uses[machine], {"given": given[machine]})
        trusted(self.entry.use_ids).create(
            [{"library_id": self.entry.id, "equipment_id": m.id, "given": given[m]} for m in new]
        )
        note = self.env._("Weak points and tasks were taken from the library: %s.", self.entry.name)
        machines = self.machines.browse(machine.id for machine in changed)
        machines._message_log_batch(dict.fromkeys(machines.ids, escape(note)))


def _item(model: str, record: models.Model, own: Values, tasks: models.Model) -> Item:
    below = [
        Item(
            TASK,
            task._own_groups(),
            str(task.id),
            f"{record.display_name}: {task.display_name}",
            task._values(),
            {"sequence": task.sequence},
        )
        for task in tasks.sorted()
    ]
    key, groups = str(record.id), record._own_groups()
    return Item(model, groups, key, record.display_name, record._values(), own, below)


def _tasks_of(record: models.Model) -> models.Model:
    return record.task_ids if record._name == POINT else record.step_ids


def _owner(step: Step) -> Values:
    if not step.parent:
        return {"equipment_id": step.machine.id}
    record = step.parent.record
    return {"weak_point_id" if record._name == POINT else "service_id": record.id}


def _namesake(item: Item, records: models.Model) -> models.Model:
    """The record of the item's name, unless the two sit in different assemblies."""
    name, place = name_key(item.values["name"]), name_key(item.values.get("assembly_path") or "")

    def is_same(record: models.Model) -> bool:
        own_place = name_key(record.assembly_path or "") if place else ""
        return name_key(record.name) == name and own_place in ("", place)

    return records.filtered(is_same).sorted(lambda record: not record.active)[:1]
