"""One batch from a feed: each row is stored, known already, or reported with its cause."""

from bisect import bisect, insort
from collections import defaultdict
from datetime import date, datetime, timedelta
from typing import Any

import numpy as np
from odoo import fields, models
from odoo.addons.maintenance_risk.vocabulary import CLOCK_SLACK, Values
from odoo.exceptions import UserError

from risk_management.condition.samples import SAMPLE

from .models.maintenance_risk_sample_day import EPOCH, KEPT_DAYS

METER = "maintenance.risk.meter.reading"
# A meter's history needs no more, and each reading replans its machine.
METER_GAP = timedelta(hours=12)
# A meter's reading is stored rounded.
SAME_READING = 0.1
QUALITIES = {"good": True, "uncertain": False, "bad": False}
LARGEST = 1e15
MAX_POINTS = 1000
# The second, the value and whether it is good.
Sample = tuple[int, float, bool]


class BadRow(Exception):
    """Its arguments are a code and a message."""


def _seconds(moment: datetime) -> float:
    return (moment - EPOCH).total_seconds()


class Batch:
    """Runs as the superuser, within the feed's company."""

    def __init__(self, feed: models.Model) -> None:
        self.feed, self.env, self.policy = feed, feed.env, feed.company_id._risk_policy()
        now = fields.Datetime.now()
        self.oldest = _seconds(now - timedelta(days=KEPT_DAYS))
        self.newest = _seconds(now + CLOCK_SLACK)
        self.problems: list[Values] = []
        self.stored = self.known = 0

    def take(self, rows: list[Any]) -> models.Model:
        """Returns the tasks that have new readings of good quality."""
        places: dict[tuple[str, str], list[int]] = defaultdict(list)
        samples: dict[tuple[str, str], list[Sample]] = defaultdict(list)
        for place, row in enumerate(rows):
            try:
                sample = self._read(row)
            except BadRow as fault:
                self._report([place], *fault.args)
                continue
            key = row["point"], str(row.get("unit") or "")
            places[key].append(place)
            samples[key].append(sample)
        if len(places) > MAX_POINTS:
            raise UserError(self.env._("Send %s points at most in a batch.", MAX_POINTS))
        tasks, meters = self.feed._points([point for point, _unit in places if point.isprintable()])
        parts = []
        for (point, unit), own in places.items():
            sent, task = samples[point, unit], tasks.get(point)
            if point in meters:
                self._read_meter(meters[point], unit, sorted(zip(sent, own, strict=True)))
            elif not task:
                self._report(
                    own, "unknown_point", "No task or meter of this company has this point."
                )
            elif unit.casefold() != (task.reading_unit or "").casefold():
                self._report(
                    own, "wrong_unit", f'The unit of this point is "{task.reading_unit or ""}".'
                )
            else:
                parts += self._by_day(task.id, np.array(sent, SAMPLE), np.array(own))
        fed = self._store(parts)
        self.problems.sort(key=lambda problem: problem["row"])
        return fed

    def _report(self, places: list[int], code: str, message: str) -> None:
        self.problems += [{"row": place, "code": code, "message": message} for place in places]

    def _read(self, row: Any) -> Sample:
        if type(row) is not dict or type(row.get("point")) is not str:
            raise BadRow("bad_row", "A row is an object with point, time, value and unit.")
        value: Any = row.get("value")
        time: Any = row.get("time")
        quality = row.get("quality")
        if type(value) not in (float, int) or not -LARGEST < value < LARGEST:
            raise BadRow("bad_value", "The value is not a number.")
        good = quality is None or QUALITIES.get(str(quality).lower())
        if good is None:
            raise BadRow("bad_quality", "The quality is good, uncertain or bad.")
        second = time if type(time) in (float, int) else _second_of(time)
        if second > self.newest:
            raise BadRow("future", "The time is in the future. A time with no offset is in UTC.")
        if not second >= self.oldest:
            raise BadRow("late", f"The time is over {KEPT_DAYS} days ago.")
        return int(second), value, good

    def _by_day(
        self, task_id: int, sent: np.ndarray, places: np.ndarray
    ) -> list[tuple[tuple[int, date], np.ndarray, np.ndarray]]:
        first, last = (
            self.policy._local_date(EPOCH + timedelta(seconds=int(second)))
            for second in (sent["second"].min(), sent["second"].max())
        )
        days = [first + timedelta(days=number) for number in range((last - first).days + 1)]
        starts = [_seconds(self.policy._start_of_day(day)) for day in days[1:]]
        which = np.searchsorted(starts, sent["second"], side="right")
        return [
            ((task_id, days[n]), sent[which == n], places[which == n]) for n in np.unique(which)
        ]

    def _store(self, parts: list[tuple[tuple[int, date], np.ndarray, np.ndarray]]) -> models.Model:
        keys = list(dict.fromkeys(key for key, _sent, _places in parts))
        days = dict(zip(keys, self.env["maintenance.risk.sample.day"]._days(keys), strict=True))
        fed = set()
        for key, sent, places in parts:
            standing = days[key]._add(sent)
            new, same = np.isnan(standing), standing == sent["value"]
            self.stored += int(new.sum())
            self.known += int(same.sum())
            conflicts = places[~new & ~same].tolist()
            self._report(conflicts, "conflict", "This point has another value at that time.")
            if (new & sent["good"]).any():
                fed.add(key[0])
        return self.env["maintenance.risk.task"].browse(sorted(fed))

    def _read_meter(self, machine: models.Model, unit: str, sent: list[tuple[Sample, int]]) -> None:
        if unit not in ("h", "km"):
            self._report([p for _, p in sent], "wrong_unit", 'The unit of a meter is "h" or "km".')
            return
        own = machine.risk_reading_ids.filtered(lambda reading: reading.unit == unit)
        taken, refused_at = sorted(own.mapped("read_at")), datetime.min
        shown = {reading.read_at: reading.value for reading in own}
        for (second, value, good), place in sent:
            moment = EPOCH + timedelta(seconds=second)
            near = taken[max(bisect(taken, moment) - 1, 0) :][:2]
            vals = {"equipment_id": machine.id, "read_at": moment, "unit": unit, "value": value}
            if not good or value < 0:
                self._report([place], "bad_value", "A meter takes only good readings from 0 up.")
            elif abs(shown.get(moment, value) - value) > SAME_READING:
                self._report([place], "conflict", "This point has another value at that time.")
            elif any(abs(read_at - moment) < METER_GAP for read_at in near):
                self.known += 1
            # After a refusal the next hours are not tried, as each try is slow.
            elif moment - refused_at >= METER_GAP and self._meter_takes(vals):
                insort(taken, moment)
                shown[moment] = value
                self.stored += 1
            else:
                refused_at = refused_at if moment - refused_at < METER_GAP else moment
                self._report([place], "refused", "The meter would run backwards, or too fast.")

    def _meter_takes(self, vals: Values) -> bool:
        try:
            with self.env.cr.savepoint():
                self.env[METER].create(vals)
        except UserError:
            # Its message would tell the feed of the machine and its other readings.
            return False
        return True


def _second_of(time: Any) -> float:
    try:
        moment = datetime.fromisoformat(time.replace("Z", "+00:00"))
        return moment.timestamp() if moment.tzinfo else _seconds(moment)
    except (AttributeError, ValueError, OverflowError):
        raise BadRow("bad_time", "Write the time like 2031-01-15T08:00:00Z.") from None
