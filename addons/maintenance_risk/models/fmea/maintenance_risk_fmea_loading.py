from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Any

from odoo import models

from risk_management import fmea, tables

from ...changes import store_changes
from ...leave import trusted
from ...vocabulary import Values

# From the keys of an incoming sheet to record ids, and from keys to places.
Ids = dict[Any, int]
Places = dict[Any, Any]

# Fields that come from a worksheet column of another name.
MODE_COLUMNS = {
    "pass_up": "mode_pass_up",
    "pf_count": "pf_interval",
    "pf_unit": "pf_interval",
    "task_count": "task_interval",
    "task_unit": "task_interval",
}


def _places(sheet: fmea.Sheet, by_function: bool) -> tuple[Places, Places, Places]:
    """Each component's, mode's and row's place by name, which is how a file knows it."""
    same = fmea.identity
    components: Places = {c.key: tuple(map(same, sheet.path(c.key))) for c in sheet.components}
    modes = {
        mode.key: (
            components.get(mode.component),
            same(mode.name),
            by_function and (same(mode.function), same(mode.functional_failure)),
        )
        for mode in sheet.modes
    }
    rows = {row.key: (modes[row.mode], same(row.cause)) for row in sheet.rows}
    return components, modes, rows


def _match(incoming: Places, present: Places, known: Ids | None = None) -> Ids:
    """`known`, and the present key for each other incoming one that has its place."""
    ids = dict(known or {})
    taken, waiting = set(ids.values()), defaultdict(list)
    for key, place in present.items():
        if key not in taken:
            waiting[place].append(key)
    for key, place in incoming.items():
        if key not in ids and waiting[place]:
            ids[key] = waiting[place].pop(0)
    return ids


class MaintenanceRiskFmea(models.Model):
    """Fills a sheet from the engine's value, as an import or a copy does."""

    _inherit = "maintenance.risk.fmea"

    def _matches(self, sheet: fmea.Sheet) -> list[Ids]:
        """Modes of one name are told apart by their function first, then by their order."""
        present = self._engine_sheet()
        matches: list[Ids] = [{}, {}, {}]
        for by_function in (True, False):
            places = _places(sheet, by_function), _places(present, by_function)
            matches = list(map(_match, *places, matches))
        return matches

    def _load(
        self,
        sheet: fmea.Sheet,
        columns: Collection[str] = tables.WORKSHEET_FIELDS,
        scale: models.Model | None = None,
        adding: bool = False,
    ) -> None:
        """Make the draft equal `sheet`. What is there by the same name keeps its record, and so
        its tasks and requests, and keeps its values for the `columns` that the file lacks.

        With `adding` nothing is removed, and new rows come last.
        """
        self.check_access("write")
        self._check_draft()
        component_ids, mode_ids, row_ids = self._matches(sheet)
        old_components, old_modes, old_rows = self.component_ids, self.mode_ids, self.row_ids
        last = max(old_rows.mapped("sequence"), default=0) if adding else 0
        self._load_settings(sheet, scale)
        self._load_components(sheet, component_ids, columns)
        self._store(
            self.mode_ids,
            mode_ids,
            {
                mode.key: {
                    **self.mode_ids._prepare_mode(mode),
                    "component_id": component_ids.get(mode.component),
                }
                for mode in sheet.modes
            },
            _lacking(columns, MODE_COLUMNS),
        )
        self._store(
            self.row_ids,
            row_ids,
            {
                row.key: {
                    **self.row_ids._prepare_row(row),
                    "mode_id": mode_ids[row.mode],
                    "sequence": place,
                }
                for place, row in enumerate(sheet.rows, last + 1)
            },
            _lacking(columns) | ({"sequence"} if adding else set()),
        )
        if "action" in columns:
            self._load_actions(sheet.rows, row_ids, columns, adding)
        if not adding:
            (old_rows - old_rows.browse(row_ids.values()))._remove_alone()
            (old_modes - old_modes.browse(mode_ids.values()))._remove()
            trusted(old_components - old_components.browse(component_ids.values())).unlink()
        self._refresh_drafts()

    def _load_settings(self, sheet: fmea.Sheet, scale: models.Model | None) -> None:
        unstated = fmea.Sheet()
        names = ("hours", "needed", "pass_up")
        stated = {n: getattr(sheet, n) for n in names if getattr(sheet, n) != getattr(unstated, n)}
        store_changes(self, {**stated, "scale_id": (scale or self.scale_id).id})

    def _load_components(self, sheet: fmea.Sheet, ids: Ids, columns: Collection[str]) -> None:
        by_depth = defaultdict(list)
        for component in sheet.components:
            by_depth[len(sheet.lineage(component.key))].append(component)
        for _depth, level in sorted(by_depth.items()):
            wanted = {
                c.key: {
                    "name": c.name,
                    "parent_id": ids.get(c.parent),
                    "needed": c.needed,
                    "pass_up": c.pass_up,
                }
                for c in level
            }
            self._store(self.component_ids, ids, wanted, _lacking(columns))

    def _load_actions(
        self, rows: Sequence[fmea.Row], row_ids: Ids, columns: Collection[str], adding: bool
    ) -> None:
        technicians = self.env.ref("maintenance_risk.group_technician")
        by_name = (
            self.env["res.users"]
            .search(
                [("all_group_ids", "in", technicians.id), ("company_ids", "in", self.company_id.id)]
            )
            .grouped("name")
        )
        users = {name: user for name, user in by_name.items() if len(user) == 1}
        old = self.action_ids
        wanted = {
            (row.key, place): {**old._prepare_action(action, users), "row_id": row_ids[row.key]}
            for row in rows
            for place, action in enumerate(row.actions)
        }
        ids = _match(
            {key: (vals["row_id"], vals["description"]) for key, vals in wanted.items()},
            {action.id: (action.row_id.id, action.description or "") for action in old},
        )
        renamed = {"user_id": "owner", "owner_name": "owner"}
        renamed.update({name: f"{name}_after" for name in ("severity", "occurrence", "detection")})
        self._store(old, ids, wanted, _lacking(columns, renamed))
        if not adding:
            trusted(old - old.browse(ids.values())).unlink()

    def _store(
        self,
        records: models.Model,
        ids: Ids,
        wanted: dict[Any, Values],
        lacking: Collection[str],
    ) -> None:
        """Update the records in `ids`; create the others, and add them to it."""
        # Empty text is stored as Odoo's forms store it, so that "is not set" finds it.
        wanted = {
            key: {name: False if value == "" else value for name, value in vals.items()}
            for key, vals in wanted.items()
        }
        known = records.browse(ids.values()).grouped("id")
        for key, vals in wanted.items():
            if key in ids:
                store_changes(known[ids[key]], {n: v for n, v in vals.items() if n not in lacking})
        new = [key for key in wanted if key not in ids]
        created = trusted(records).create([{**wanted[key], "sheet_id": self.id} for key in new])
        ids.update(zip(new, created.ids, strict=True))


def _lacking(columns: Collection[str], renamed: dict[str, str] | None = None) -> set[str]:
    """The model fields whose worksheet columns are not among `columns`."""
    column_of = {**{name: name for name in tables.WORKSHEET_FIELDS}, **(renamed or {})}
    return {name for name, column in column_of.items() if column not in columns}
