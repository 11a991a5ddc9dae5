"""One batch from a feed: each row is stored, known already, or reported with its cause."""

import math
from datetime import datetime, timedelta, timezone
from typing import Any

from odoo import fields, models
from odoo.addons.maintenance_risk.vocabulary import CLOCK_SLACK, Values
from odoo.exceptions import UserError

from .models.maintenance_risk_sample import KEPT_DAYS, Sample

METER = "maintenance.risk.meter.reading"
# A meter's history needs no more, and each reading replans its machine.
METER_GAP = timedelta(hours=12)
QUALITIES = {None: True, "good": True, "uncertain": False, "bad": False}
LARGEST = 1e15
EPOCH = datetime(1970, 1, 1)


class BadRow(Exception):
    """Its arguments are a code and a message."""


class Batch:
    """Runs as the superuser, within the feed's company."""

    def __init__(self, feed: models.Model, rows: list[Any]) -> None:
        self.env, self.rows, self.now = feed.env, rows, fields.Datetime.now()
        self.policy = feed.company_id._risk_policy()
        self.oldest, self.newest = self.now - timedelta(days=KEPT_DAYS), self.now + CLOCK_SLACK
        self.problems: list[Values] = []
        self.stored = self.known = 0
        names = {
            row.get("point")
            for row in rows
            if isinstance(row, dict) and isinstance(row.get("point"), str)
        }
        self.tasks, self.meters = feed._points([name for name in names if name.isprintable()])
        self.units = {
            name: (task.id, (task.reading_unit or "").casefold())
            for name, task in self.tasks.items()
        }

    def take(self) -> models.Model:
        """Returns the tasks that have new readings of good quality."""
        samples: dict[tuple[int, datetime], tuple[int, Sample]] = {}
        metered = []
        for place, row in enumerate(self.rows):
            try:
                moment, value, good = self._read(row)
                if row["point"] in self.meters:
                    metered.append((moment, place, row, value, good))
                    continue
                task_id = self._task_id(row)
                first = samples.setdefault(
                    (task_id, moment), (place, (task_id, moment, value, good))
                )
                if first[0] != place:
                    self._again(place, value, first[1][2])
            except BadRow as fault:
                self._report(place, *fault.args)
        for moment, place, row, value, good in sorted(metered, key=lambda each: each[:2]):
            try:
                self._read_meter(row, moment, value, good)
            except BadRow as fault:
                self._report(place, *fault.args)
        return self._store(list(samples.values()))

    def _store(self, placed: list[tuple[int, Sample]]) -> models.Model:
        known = self.env["maintenance.risk.sample"]._store(
            [sample for _, sample in placed], self.policy
        )
        fed = set()
        for number, (place, sample) in enumerate(placed):
            if number in known:
                self._again(place, sample[2], known[number])
                continue
            self.stored += 1
            if sample[3]:
                fed.add(sample[0])
        self.problems.sort(key=lambda problem: problem["row"])
        return self.env["maintenance.risk.task"].browse(sorted(fed))

    def _report(self, place: int, code: str, message: str) -> None:
        self.problems.append({"row": place, "code": code, "message": message})

    def _again(self, place: int, value: float, standing: float) -> None:
        if value == standing:
            self.known += 1
        else:
            self._report(
                place, "conflict", f"This point has the value {standing:.12g} at that time."
            )

    def _read(self, row: Any) -> tuple[datetime, float, bool]:
        if not isinstance(row, dict) or not isinstance(row.get("point"), str):
            raise BadRow("bad_row", "A row is an object with point, time, value and unit.")
        value, quality = row.get("value"), row.get("quality")
        if type(value) not in (int, float) or not abs(value) < LARGEST:
            raise BadRow("bad_value", "The value is not a number.")
        quality = quality.lower() if isinstance(quality, str) else quality
        if isinstance(quality, list | dict) or quality not in QUALITIES:
            raise BadRow("bad_quality", "The quality is good, uncertain or bad.")
        moment = _moment(row.get("time"))
        if moment > self.newest:
            raise BadRow("future", "The time is in the future. A time with no offset is in UTC.")
        if moment < self.oldest:
            raise BadRow("late", f"The time is over {KEPT_DAYS} days ago.")
        return moment, float(value), QUALITIES[quality]

    def _task_id(self, row: Values) -> int:
        if row["point"] not in self.units:
            raise BadRow("unknown_point", "No task or meter of this company has this point.")
        task_id, unit = self.units[row["point"]]
        if str(row.get("unit") or "").casefold() != unit:
            raise BadRow("wrong_unit", f'The unit of this point is "{unit}".')
        return int(task_id)

    def _read_meter(self, row: Values, moment: datetime, value: float, good: bool) -> None:
        machine, unit = self.meters[row["point"]], row.get("unit")
        if unit not in ("h", "km"):
            raise BadRow("wrong_unit", 'The unit of a meter is "h" or "km".')
        if not good or value < 0:
            raise BadRow("bad_value", "A meter takes only good readings from 0 up.")
        own = machine.risk_reading_ids.filtered(lambda reading: reading.unit == unit)
        if any(abs(read_at - moment) < METER_GAP for read_at in own.mapped("read_at")):
            self.known += 1
            return
        try:
            with self.env.cr.savepoint():
                vals = {"equipment_id": machine.id, "read_at": moment, "unit": unit, "value": value}
                self.env[METER].create(vals)
        except UserError:
            # Odoo's message would tell the feed of the machine and its other readings.
            raise BadRow("refused", "The meter would run backwards, or faster than time.") from None
        self.stored += 1


def _moment(time: Any) -> datetime:
    """ISO 8601, or seconds since 1970; to the second, in UTC."""
    try:
        if type(time) in (int, float):
            return EPOCH + timedelta(seconds=math.floor(time))
        moment = datetime.fromisoformat(time.replace("Z", "+00:00"))
        if moment.tzinfo:
            moment = moment.astimezone(timezone.utc).replace(tzinfo=None)
        return moment.replace(microsecond=0) if moment.microsecond else moment
    except (AttributeError, ValueError, OverflowError):
        raise BadRow("bad_time", "Write the time like 2031-01-15T08:00:00Z.") from None
