from collections import defaultdict
from typing import Any

from odoo import api, models

from risk_management import planning

from ...vocabulary import Values
from ..board.maintenance_risk_board import MONTHS

GROUPS = ("zone", "team_id", "equipment_id")
ROWS_SHOWN = 8
TOTALS = ["on_time_count:sum", "due_count:sum", "deferred_count:sum"]


class MaintenanceRiskBoard(models.AbstractModel):
    _inherit = "maintenance.risk.board"

    @api.model
    def read_board(self) -> Values:
        return {**super().read_board(), "compliance": self.read_compliance("zone")}

    @api.model
    def read_compliance(self, by: str) -> Values:
        """The last months' work, in all and for the groups that missed most."""
        by = by if by in GROUPS else "zone"
        policy = self.env.company._risk_policy()
        *months, end = planning.month_starts(self._today(), range(1 - MONTHS, 2))
        cells: dict[Any, list[list[int]]] = defaultdict(lambda: [[0, 0, 0] for _ in months])
        for group, month, *counts in self.env["maintenance.risk.compliance"]._read_group(
            [("due_on", ">=", months[0]), ("due_on", "<", end)], [by, "due_on:month"], TOTALS
        ):
            if any(counts):
                cells[group][months.index(month)] = counts
        everything = [_added(column) for column in zip(*cells.values(), strict=True)]
        if by == "zone":
            groups = sorted(cells, key=lambda zone: zone or "", reverse=True)
        else:
            groups = sorted(cells, key=lambda g: sum(on_time - due for on_time, due, _ in cells[g]))
        rows = [self._compliance_row(by, group, cells[group]) for group in groups[:ROWS_SHOWN]]
        return {
            "by": by,
            "months": self._month_names(months),
            "total": _figure(_added(everything)),
            "grace": {"percent": policy.grace_percent, "days": policy.grace_days},
            "rows": rows
            and [
                {"key": "all", "label": self.env._("All"), "cells": list(map(_figure, everything))},
                *rows,
            ],
            "more": max(0, len(groups) - ROWS_SHOWN),
        }

    def _compliance_row(self, by: str, group: Any, cells: list[list[int]]) -> Values:
        _ = self.env._
        if by == "zone":
            key, label = group, _("Zone %s", group) if group else _("Not assessed")
        else:
            # sudo: a shared machine's team may belong to another company.
            key, label = group.id, group.sudo().name or _("No team")
        return {"key": key, "label": label, "cells": list(map(_figure, cells))}

    @api.model
    def open_records(self, part: str, key: str | int | bool, month: int = 0) -> Values:
        if part not in [f"compliance_{by}" for by in GROUPS] or month not in range(MONTHS):
            return dict(super().open_records(part, key, month))
        first, after = planning.month_starts(
            self._today(), [month + 1 - MONTHS, month + 2 - MONTHS]
        )
        domain: list[Any] = [("due_on", ">=", first), ("due_on", "<", after)]
        if key != "all":
            domain.append((part.removeprefix("compliance_"), "=", key))
        action = self._action("maintenance_risk.compliance_action", domain)
        return {**action, "views": sorted(action["views"], key=lambda view: view[1] != "list")}


def _added(cells: Any) -> list[int]:
    return [sum(counts) for counts in zip([0, 0, 0], *cells, strict=True)]


def _figure(counts: list[int]) -> Values:
    on_time, due, deferred = counts
    percent = planning.compliance_percent(on_time, due)
    return {"on_time": on_time, "due": due, "deferred": deferred, "percent": percent}
