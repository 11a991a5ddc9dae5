"""What a history file says otherwise than an earlier import did. The earlier requests stay."""

from datetime import timedelta

from odoo import models
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import REQUESTED_ON

from risk_management import tables

from .earlier_rows import CORRECTED_BY_DAYS, EarlierRows, is_same_event

SHOWN = 50


class ChangedRows:
    def __init__(self, record: models.Model) -> None:
        self.record, self.env = record, record.env
        self._found: list[tuple[tables.Entry, str]] = []
        # The requests that a row of this file still stands for.
        self._claimed: set[int] = set()

    def compare(
        self, request: models.Model, entry: tables.Entry, meaning: str | None, point_id: int | None
    ) -> None:
        """What the row does not state has not changed."""
        _, stop, key = self.env._, entry.stop, tables.name_key
        self._claimed.add(request.id)
        was = "planned" if request.maintenance_type == "preventive" else "failure"
        changes = [
            entry.kind_of_work and meaning not in (None, False, was) and _("type of work"),
            request[REQUESTED_ON] != entry.day and _("date"),
            stop and stop.start != request.risk_stopped_at and _("start"),
            stop and abs(stop.minutes - 60 * request.risk_downtime_hours) >= 1 and _("downtime"),
            stop
            and stop.waiting
            and abs(stop.waiting - 60 * request.risk_waiting_hours) >= 1
            and _("waiting time"),
            entry.cost is not None and abs(entry.cost - request.risk_cost) >= 0.01 and _("cost"),
            point_id and point_id != request.risk_weak_point_id.id and _("weak point"),
            entry.order
            and entry.description
            and key(entry.description) != key(request.name)
            and _("description"),
        ]
        if named := ", ".join(change for change in changes if change):
            self._found.append((entry, _("Changed since it was imported: %s.", named)))

    def find_dropped(self, earlier: EarlierRows, entries: list[tables.Entry]) -> None:
        """Of one machine's rows that are left out, after its other rows were compared."""
        for entry in entries:
            if any(request.id not in self._claimed for request in earlier.like(entry)):
                text = self.env._("It is left out now, but was imported before and still counts.")
                self._found.append((entry, text))

    def find_moved(self, new: dict[models.Model, list[tables.Entry]]) -> dict[int, models.Model]:
        """By their rows' numbers, the orders that are stored on another machine and must not come
        in twice. Rows that only resemble one are named, as an order can cover several machines.
        """
        _, moved = self.env._, {}
        others = self._unclaimed([entry for entries in new.values() for entry in entries])
        for target, entries in new.items():
            for entry in (entry for entry in entries if entry.order):
                like = [r for r in others.like(entry) if r.equipment_id.id != _machine_id(target)]
                same = [r for r in like if entry.machine and _is_same_stop(r, entry)]
                if same:
                    moved[entry.row] = same[0]
                    text = _(
                        "It was imported before for %s. It stays there, and is not added again.",
                        same[0].equipment_id.display_name,
                    )
                elif like:
                    text = _(
                        "This number was imported before for %s. If the order has moved, it will "
                        "count twice.",
                        like[0].equipment_id.display_name,
                    )
                else:
                    continue
                self._found.append((entry, text))
        return moved

    def _unclaimed(self, entries: list[tables.Entry]) -> EarlierRows:
        requests = self.env["maintenance.request"]
        if days := [entry.day for entry in entries if entry.order]:
            margin = timedelta(CORRECTED_BY_DAYS)
            domain = [
                ("company_id", "=", self.record.company_id.id),
                ("risk_import_key", "like", "_ _"),
                ("risk_import_id", "!=", self.record.id),
                (REQUESTED_ON, ">=", min(days) - margin),
                (REQUESTED_ON, "<=", max(days) + margin),
            ]
            requests = requests.search_fetch(domain, ["risk_import_key"])
        return EarlierRows(requests.filtered(lambda request: request.id not in self._claimed))

    def notes(self) -> list[str]:
        _, notes = self.env._, []
        for entry, text in sorted(self._found, key=lambda found: found[0].row)[:SHOWN]:
            words = {"row": entry.row, "order": entry.order, "cause": text}
            notes.append(
                _("Row %(row)s, order %(order)s: %(cause)s", **words)
                if entry.order
                else _("Row %(row)s: %(cause)s", **words)
            )
        if notes:
            notes.append(
                _(
                    "Rows that differ from an earlier import: %s. What was imported stays as it "
                    "is. To replace it, take the earlier import back first.",
                    len(self._found),
                )
            )
        return notes


def _machine_id(target: models.Model) -> int | None:
    return target.id if target._name == "maintenance.equipment" else None


def _is_same_stop(request: models.Model, entry: tables.Entry) -> bool:
    same_start = not entry.stop or entry.stop.start == request.risk_stopped_at
    return same_start and is_same_event(request, entry)
