"""Imports weak points and tasks, onto machines or into a library entry. It removes nothing."""

from collections import defaultdict
from typing import Any

from odoo import models
from odoo.exceptions import UserError

from risk_management import tables

from ....afterwards import replanning
from ....vocabulary import Values, interval_words
from ..maintenance_risk_library_item import plain_values
from ..merge import TASK_GROUPS
from .run import ImportRun, Wanted, keep_limits, named, renamed, store, task_values

# From the file's fields to the models'.
POINT_FIELDS = {"weak_point": "name", "assembly": "assembly_path"}
POINT_FIELDS |= {name: name for name in ("code", "aspect", "redundant", "description")}


class WeakPointImport(ImportRun):
    def __init__(self, wizard: models.Model, source: tables.Source) -> None:
        self.entry = wizard.library_id
        self.points: dict[models.Model, list[Wanted]] = defaultdict(list)
        super().__init__(wizard, tables.read_weak_points(source))

    def headings(self) -> list[str]:
        _ = self.env._
        of_task = [_("Task"), _("At Least Every"), _("Duration")]
        return [_("Row"), _("For"), _("Weak Point"), *of_task, _("Status")]

    def summary(self) -> str:
        points = [point for wanted in self.points.values() for point in wanted]
        tasks = [task for point in points for task in point.tasks.values()]
        return str(
            self.env._(
                "New weak points: %(points)s. New tasks: %(tasks)s. Existing ones that take the "
                "file's values: %(known)s.",
                points=sum(not point.record for point in points),
                tasks=sum(not task.record for task in tasks),
                known=sum(bool(wanted.record) for wanted in (*points, *tasks)),
            )
        )

    def take(self, line: tables.Line) -> None:
        _, owner = self.env._, self.entry or self.machine_of(line)
        if self.entry and "last_done" in line.values:
            raise UserError(_("A library keeps no dates. Empty the Last Done column."))
        point = self._point(owner, line)
        task = self._task(owner, point, line)
        span = line.values.get("ceiling")
        self.preview.append(
            [
                line.number,
                owner.display_name,
                " ".join(filter(None, [point.vals.get("code"), point.vals["name"]])),
                task and task.vals["name"],
                span and interval_words(self.env, span.count, span.unit),
                self.duration_of(line),
                _("Existing") if (task or point).record else _("New"),
            ]
        )

    def _point(self, owner: models.Model, line: tables.Line) -> Wanted:
        _, vals = self.env._, renamed(line, POINT_FIELDS)
        everything = owner.with_context(active_test=False)
        present = everything.point_ids if self.entry else everything.risk_weak_point_ids
        found = named(present, vals.get("code"), "code")
        if found and not named(found, vals["name"], "name"):
            raise UserError(_("This code belongs to %s.", found[0].display_name))
        if "code" not in vals:
            found = named(present, vals["name"], "name").filtered(
                lambda point: _agree(point.assembly_path or None, vals.get("assembly_path"))
            )
        earlier = [p for p in self.points[owner] if _is_same_point(p, found, vals)]
        if len(found) > 1 or len(earlier) > 1:
            raise UserError(_("Several weak points are called “%s”. Give its code.", vals["name"]))
        if found and not self.entry and not found.active:
            raise UserError(_("%s is archived. Restore it first.", found.display_name))
        if not earlier:
            self.points[owner].append(Wanted(line.number, found.with_env(self.env), vals))
            return self.points[owner][-1]
        (point,) = earlier
        if not all(_agree(point.vals.get(name), value) for name, value in vals.items()):
            raise UserError(_("Row %s describes this weak point differently.", point.row))
        point.vals = {**vals, **point.vals}
        return point

    def _task(self, owner: models.Model, point: Wanted, line: tables.Line) -> Wanted | None:
        _, vals = self.env._, task_values(line)
        if not any(vals.values()):
            return None
        tasks = self.env["maintenance.risk.task"]
        kind = vals.get("kind") or ("diagnostic" if "method" in vals else "visual")
        unnamed = tasks.new({"kind": kind, "method": vals.get("method", "")})
        vals.setdefault("name", unnamed._default_name())
        key, present = tables.name_key(vals["name"]), point.record.with_context(active_test=False)
        if key in point.tasks:
            raise UserError(_("Row %s has this task too. Name them apart.", point.tasks[key].row))
        found = named(present.task_ids, vals["name"], "display_name" if self.entry else "name")
        found = self.one_task(found, vals["name"])
        if not found:
            vals["kind"] = kind
        keep_limits(found, vals)
        self._check(owner, found, vals)
        point.tasks[key] = Wanted(line.number, found.with_env(self.env), vals)
        return point.tasks[key]

    def _check(self, owner: models.Model, found: models.Model, vals: Values) -> None:
        """Ask an unsaved task, so that the preview finds what saving would refuse."""
        tasks = self.env["maintenance.risk.task"]
        before = plain_values(found, TASK_GROUPS) if found else {"timing": "interval"}
        draft = tasks.new(
            {"ceiling_unit": "month", **before, **vals}, origin=None if self.entry else found
        )
        draft._check_plannable()
        draft._check_limits()
        if "done_before_on" in vals and vals["done_before_on"] > owner._risk_policy()._today():
            raise UserError(self.env._("A task cannot have been done in the future."))

    def carry_out(self) -> Any:
        model = "maintenance.risk.library.point" if self.entry else "maintenance.risk.weak.point"
        link, points = "library_id" if self.entry else "equipment_id", self.env[model]
        with replanning(self.env):
            store(points, [(p, {link: o.id}) for o, ps in self.points.items() for p in ps])
            wanted = [point for points in self.points.values() for point in points]
            tasks = [(t, {"weak_point_id": p.record.id}) for p in wanted for t in p.tasks.values()]
            store(points.task_ids, tasks)
        if self.entry:
            return {"type": "ir.actions.act_window_close"}
        action = self.env["ir.actions.act_window"]._for_xml_id("maintenance_risk.weak_point_action")
        return {**action, "domain": [("id", "in", [point.record.id for point in wanted])]}


def _agree(one: Any, other: Any) -> bool:
    """None, for a value that is not given, agrees with anything."""
    if isinstance(one, str) and isinstance(other, str):
        return tables.name_key(one) == tables.name_key(other)
    return one is None or other is None or one == other


def _is_same_point(earlier: Wanted, found: models.Model, vals: Values) -> bool:
    if found:
        return bool(earlier.record == found)
    if "code" in vals and "code" in earlier.vals:
        return _agree(vals["code"], earlier.vals["code"])
    alike = all(_agree(earlier.vals.get(n), vals.get(n)) for n in ("name", "assembly_path"))
    return alike and not earlier.record
