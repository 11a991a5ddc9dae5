"""Turns the entries of a history file into closed requests and periods."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import tzinfo

from odoo import models
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import (
    ASSIGNEE,
    REQUESTED_ON,
)
from odoo.addons.maintenance_risk.vocabulary import Values, date_words, engine_words
from odoo.tools import formatLang, split_every

from risk_management import planning, tables
from risk_management.errors import InputError
from risk_management.reliability import spans

from .changed_rows import ChangedRows
from .earlier_rows import EarlierRows, stored_key

QUIETLY = {
    "tracking_disable": True,
    "mail_activity_automation_skip": True,
    "mail_auto_subscribe_no_notify": True,
}
SHOWN_ROWS = 5
SHOWN_LEFT_OUT = 200
BATCH = 1000


class HistoryImportRun:
    def __init__(self, record: models.Model, read: tables.HistoryFile, zone: tzinfo) -> None:
        self.record, self.read, self.zone = record, read, zone
        # The screen's defaults must not reach the requests.
        context = {"lang": record.env.lang, "allowed_company_ids": record.env.companies.ids}
        self.env = record.env(context={**context, **QUIETLY})
        self.refused = {row: engine_words(self.env, why) for row, why in read.refused.items()}
        self.known, self.today = 0, record.company_id._risk_policy()._today()
        # By machine, or by the line of a machine that is still to be made.
        self.new: dict[models.Model, list[tables.Entry]] = {}
        self.kinds = {key: line.meaning for key, line in record.kind_ids._by_key().items()}
        self.left_out = {row: engine_words(self.env, why) for row, why in read.left_out.items()}
        # The earlier imports that hold some of these rows.
        self.relies_on: set[int] = set()
        self.changed = ChangedRows(record.with_env(self.env))
        self.stored: set[tuple[int, str]] = set()
        for target, (entries, dropped) in self._by_machine().items():
            self._take_new(target, entries, dropped)
        self._hold_back_moved()

    def _by_machine(self) -> dict[models.Model, tuple[list[tables.Entry], list[tables.Entry]]]:
        """Each machine's rows to import, and those that are left out."""
        lines, default = self.record.machine_ids._by_key(), self.record.equipment_id
        if not lines and not default and self.read.entries:
            raise InputError(self.env._("The file names no machine. Choose one."))
        grouped: dict[models.Model, tuple[list[tables.Entry], list[tables.Entry]]]
        grouped = defaultdict(lambda: ([], []))
        for entry in self.read.entries:
            line = lines.get(tables.name_key(entry.machine))
            target = (line.equipment_id or line) if line else default
            if self._meaning(entry) == "ignored":
                if target:
                    grouped[target][1].append(entry)
                self.left_out[entry.row] = self.env._(
                    "Row %(row)s is of the type “%(type)s”.", row=entry.row, type=entry.kind_of_work
                )
            elif target:
                grouped[target][0].append(entry)
            else:
                self.refused[entry.row] = self.env._("Row %s names no machine.", entry.row)
        # A machine whose rows are all cancelled has no line to choose it by.
        names = list({entry.machine for entry in self.read.cancelled if entry.machine})
        machines = self.record.machine_ids._meant_by(self.record, names) if names else {}
        for entry in self.read.cancelled:
            line = lines.get(key := tables.name_key(entry.machine))
            if target := line.equipment_id if line else machines.get(key) if key else default:
                grouped[target][1].append(entry)
        return grouped

    def _meaning(self, entry: tables.Entry) -> str | None:
        return self.kinds.get(tables.name_key(entry.kind_of_work))

    def _hold_back_moved(self) -> None:
        moved = self.changed.find_moved(self.new)
        self.known += len(moved)
        self.relies_on |= {request.risk_import_id.id for request in moved.values()}
        rest = {t: [e for e in entries if e.row not in moved] for t, entries in self.new.items()}
        self.new = {target: entries for target, entries in rest.items() if entries}

    def _take_new(
        self, target: models.Model, entries: list[tables.Entry], dropped: list[tables.Entry]
    ) -> None:
        machine = target if target._name == "maintenance.equipment" else None
        entries = [entry for entry in entries if self._is_believable(entry, machine)]
        domain = [("equipment_id", "=", machine and machine.id), ("risk_import_key", "!=", False)]
        requests = self.env["maintenance.request"]
        present = (
            requests.search_fetch(domain, ["risk_import_key", "risk_import_id"])
            if machine
            else requests
        )
        earlier = EarlierRows(present.filtered(lambda r: r.risk_import_id != self.record))
        unknown, points = {}, self._points(machine) if present else {}
        for entry in entries:
            if known := earlier.find(entry):
                self.relies_on.add(known.risk_import_id.id)
                point_id = points.get(tables.name_key(entry.weak_point)) if entry.weak_point else 0
                self.changed.compare(known, entry, self._meaning(entry), point_id)
            else:
                unknown[stored_key(entry)] = entry
        self.changed.find_dropped(earlier, dropped)
        self.stored |= {(target.id, r.risk_import_key) for r in present}
        new = list(unknown.values())
        self.known += len(entries) - len(new)
        if machine and self.read.form == "cycles":
            self._check_free(machine, new)
        if new:
            self.new[target] = new

    def _is_believable(self, entry: tables.Entry, machine: models.Model | None) -> bool:
        """As saving a stop would judge it, so that no import breaks off at this row."""
        if entry.stop and self.read.form != "cycles":
            own = machine or self.env["maintenance.equipment"]
            start = own.risk_commissioned_on or None
            if planning.recorded_day_fault(entry.day, max(self.today, entry.day), start):
                self.refused[entry.row] = self.env._(
                    "Row %(row)s is of %(day)s, long before its machine was commissioned.",
                    row=entry.row,
                    day=date_words(self.env, entry.day),
                )
                return False
        return True

    def _imported_spans(self, machine: models.Model, with_own: bool = True) -> list[spans.Span]:
        periods = machine.with_context(active_test=False).risk_period_ids
        imported = (period for period in periods if period.origin == "import")
        return [p._span() for p in imported if with_own or p.import_id != self.record]

    def _check_free(self, machine: models.Model, entries: list[tables.Entry]) -> None:
        """With another start, the same up and down times would come in twice."""
        taken = self._imported_spans(machine, with_own=False)
        for _name, span in tables.covered_periods(entries, self.zone):
            if spans.uncovered(span, taken) != [span]:
                raise InputError(
                    self.env._(
                        "%s has other imported history in this time. Check when the first uptime "
                        "began, or take the earlier import back.",
                        machine.display_name,
                    )
                )

    def _points(self, machine: models.Model) -> dict[str, int]:
        points = machine.with_context(active_test=False).risk_weak_point_ids
        return {
            tables.name_key(point[field]): point.id
            for field in ("name", "display_name", "code")
            for point in points
        }

    def outcome(self) -> Values:
        entries = sorted((e for new in self.new.values() for e in new), key=lambda e: e.row)
        unknown = [line.name or "–" for line in self.record.kind_ids if not line.meaning]
        ask = self.env._("Say what these types of work count as: %s.", _some(unknown))
        return {
            "unknown": ask if unknown else "",
            "totals": self._totals(entries),
            "left_out_count": len(self.left_out),
            "left_out": [why for _row, why in sorted(self.left_out.items())[:SHOWN_LEFT_OUT]],
            "imported": len(entries),
            "known": self.known,
            "relies_on": sorted(self.relies_on),
            "repeated": sorted(self.read.duplicates.items()),
            "refused": [reason for _row, reason in sorted(self.refused.items())],
            "notes": [*(engine_words(self.env, note) for note in self.read.notes), *self._notes()],
            "rows": [self._shown(entry) for entry in entries[:SHOWN_ROWS]],
        }

    def _totals(self, entries: list[tables.Entry]) -> list[str]:
        """What the rows come to, by which a planner can tell that they were read right."""
        totals, _ = tables.totals_of(entries, self.kinds), self.env._
        if not entries:
            return []
        timed = any(entry.stop for entry in entries)
        failed, planned = (
            formatLang(self.env, minutes / 60, digits=1)
            for minutes in (totals.failure_minutes, totals.planned_minutes)
        )
        first, last = (date_words(self.env, day) for day in (totals.first_day, totals.last_day))
        lines = [
            _(
                "Failures: %(failures)s. Planned jobs: %(planned)s.",
                failures=totals.failures,
                planned=totals.planned,
            ),
            totals.unknown and _("Of a type that is not known: %s.", totals.unknown),
            timed
            and _(
                "Downtime: %(failed)s h in failures, %(planned)s h in planned work.",
                failed=failed,
                planned=planned,
            ),
            totals.cost is not None and _("Cost: %s.", formatLang(self.env, totals.cost)),
            _("From %(first)s to %(last)s.", first=first, last=last),
        ]
        return [line for line in lines if line]

    def _notes(self) -> list[str]:
        to_make, unknown = [], set()
        for target, entries in self.new.items():
            exists = target._name == "maintenance.equipment"
            points = self._points(target) if exists else {}
            named = {entry.weak_point for entry in entries if entry.weak_point}
            unknown |= {name for name in named if tables.name_key(name) not in points}
            to_make += [] if exists else [target.name]
        notes = []
        if to_make:
            notes.append(self.env._("New machines: %s.", _some(to_make)))
        if unknown:
            notes.append(
                self.env._(
                    "No weak point has these names, so their rows get none: %s.",
                    _some(sorted(unknown)),
                )
            )
        notes += self.changed.notes()
        if self.read.form == "stops":
            name = self.record.company_id._risk_policy().tz or "UTC"
            notes.append(self.env._("Times are read in the company's time zone, %s.", name))
        return notes

    def _shown(self, entry: tables.Entry) -> list[object]:
        times = (entry.stop.start, entry.stop.end) if entry.stop else ()
        local = [spans.to_local(moment, self.zone) for moment in times]
        when = " – ".join(f"{date_words(self.env, t.date())} {t:%H:%M}" for t in local)
        return [
            entry.row,
            entry.machine,
            when or date_words(self.env, entry.day),
            self._name(entry),
        ]

    def _is_planned(self, entry: tables.Entry) -> bool:
        return self._meaning(entry) == "planned"

    def _name(self, entry: tables.Entry) -> str:
        plain = self.env._("Planned work") if self._is_planned(entry) else self.env._("Failure")
        return entry.description or str(plain)

    def steps(self) -> Iterator[models.Model]:
        """Store about a batch of rows at each step, and give the machines whose history it grew."""
        grown, rows = self.env["maintenance.equipment"], 0
        for target, entries in self.new.items():
            machine = self._machine(target)
            # Odoo counts its own MTBF from this date, and would make it negative.
            before = {str(machine.id): str(machine.effective_date)}
            trusted(self.record).effective_dates = {**before, **(self.record.effective_dates or {})}
            machine.effective_date = min(machine.effective_date, *(e.day for e in entries))
            self._store_periods(machine, entries)
            waiting = [e for e in entries if (machine.id, stored_key(e)) not in self.stored]
            for batch in split_every(BATCH, waiting, list):
                self._store_requests(machine, batch)
                # A machine costs about as much as this many rows.
                grown, rows = grown | machine, rows + len(batch) + BATCH // 50
                if rows >= BATCH:
                    yield grown
                    grown, rows = grown.browse(), 0
        yield grown

    def _machine(self, target: models.Model) -> models.Model:
        machines = self.env["maintenance.equipment"]
        if target._name == machines._name:
            return target.with_env(self.env)
        machine = machines.create({"name": target.name, "company_id": self.record.company_id.id})
        trusted(target).equipment_id = machine
        return machine

    def _store_requests(self, machine: models.Model, entries: list[tables.Entry]) -> None:
        team = machine._risk_team()
        if not team or not self.env["maintenance.stage"].search_count([("done", "=", True)]):
            raise InputError(
                self.env._("Requests need a maintenance team, and a stage marked done.")
            )
        shared = {
            **machine._prepare_risk_request(team),
            ASSIGNEE: False,
            **self.env["maintenance.request"]._risk_state_values("done"),
            "risk_import_id": self.record.id,
        }
        points = self._points(machine)
        trusted(self.env["maintenance.request"]).create(
            [{**shared, **self._prepare_request(entry, points)} for entry in entries]
        )

    def _prepare_request(self, entry: tables.Entry, points: dict[str, int]) -> Values:
        stop, planned = entry.stop, self._is_planned(entry)
        return {
            "name": self._name(entry),
            "maintenance_type": "preventive" if planned else "corrective",
            REQUESTED_ON: entry.day,
            "close_date": spans.to_local(stop.end, self.zone).date() if stop else entry.day,
            "risk_stopped_at": stop and stop.start,
            "risk_restarted_at": stop and stop.end,
            "risk_waiting_hours": stop and stop.waiting / 60,
            "risk_weak_point_id": points.get(tables.name_key(entry.weak_point)),
            "risk_cost": entry.cost,
            "risk_import_key": stored_key(entry),
        }

    def _store_periods(self, machine: models.Model, entries: list[tables.Entry]) -> None:
        taken = self._imported_spans(machine)
        periods = machine.with_context(active_test=False).risk_period_ids
        new = [
            (self.env._("Period %s", name) if name.isdigit() and len(name) < 4 else name, part)
            for name, span in tables.covered_periods(entries, self.zone)
            for part in spans.uncovered(span, taken)
        ]
        # What is left of these is made again when the import ends.
        trusted(periods).filtered(
            lambda p: (
                p.origin == "calendar"
                and spans.uncovered(p._span(), [span for _name, span in new]) != [p._span()]
            )
        ).unlink()
        own = {"origin": "import", "import_id": self.record.id}
        trusted(periods).create(
            [{**machine._prepare_risk_period(*period), **own} for period in new]
        )


def _some(names: list[str]) -> str:
    return ", ".join([*names[:20], *(["…"] if len(names) > 20 else [])])
