"""A team's people with their working time, read from Odoo's calendars."""

from collections import defaultdict
from collections.abc import Hashable
from datetime import date, datetime, time, timedelta

import pytz
from odoo import fields, models
from odoo.fields import Domain

from risk_management import scheduling

DAY = timedelta(days=1)
# Nothing is started at less notice than the next quarter of an hour.
STEP = timedelta(minutes=15)


def local_today(team: models.Model) -> date:
    return scheduling.local_day(fields.Datetime.now(), _zone(team))


def _zone(team: models.Model) -> pytz.BaseTzInfo:
    company = team.company_id or team.env.company
    return pytz.timezone(team.risk_calendar_id.tz or company._risk_policy().tz or "UTC")


def _in_utc(moment: datetime) -> datetime:
    # Odoo ends a day at 23:59:59.999999.
    moment = moment.astimezone(pytz.utc).replace(tzinfo=None) + timedelta(seconds=1)
    return moment.replace(second=0, microsecond=0)


class Roster:
    """Must run as the superuser. Its days are those of the calendar's time zone."""

    def __init__(self, team: models.Model, first_day: date, last_day: date) -> None:
        self.team, self.env, self.zone = team, team.env, _zone(team)
        self.today, self.people = local_today(team), team._risk_people()
        now = fields.Datetime.now()
        self.now = now + (datetime.min - now) % STEP
        # A night shift reaches into the day before and the day after.
        self.start, self.end = self.moment(first_day - DAY), self.moment(last_day + 2 * DAY)
        self.days = [first_day + n * DAY for n in range((last_day - first_day).days + 1)]
        hours = self._hours()
        time_off = self._time_off(scheduling.Diary(hours, [], self.zone))
        reserve = team.risk_reserve_percent / 100
        self.diaries = {
            person.id: scheduling.Diary(
                hours, time_off[False] + time_off[person.id], self.zone, reserve
            )
            for person in self.people
        }
        self.team_diary = scheduling.Diary(hours, time_off[False], self.zone)
        for diary in self.diaries.values():
            diary.close_until(self.now)

    def moment(self, day: date, clock: time = time.min) -> datetime:
        return _in_utc(self.zone.localize(datetime.combine(day, clock)))

    def clock(self, moment: datetime) -> str:
        return f"{pytz.utc.localize(moment).astimezone(self.zone):%H:%M}"

    def day_of(self, order: models.Model) -> date:
        return self.team_diary.day_of(order.schedule_date)

    def _hours(self) -> list[scheduling.Span]:
        if not (calendar := self.team.risk_calendar_id):
            return []
        start, end = pytz.utc.localize(self.start), pytz.utc.localize(self.end)
        if not calendar.flexible_hours:
            spans = calendar._attendance_intervals_batch(start, end)[False]
            return [(_in_utc(first), _in_utc(last)) for first, last, _rows in spans]
        # Odoo would count a flexible week from whichever day it is asked about.
        mornings = (self.moment(day, time(8)) for day in self.days if day.weekday() < 5)
        return [(start, start + timedelta(hours=calendar.hours_per_day)) for start in mornings]

    def _time_off(self, shifts: scheduling.Diary) -> dict[int, list[scheduling.Span]]:
        """By user; under False, what is for everyone."""
        calendar, spans = self.team.risk_calendar_id, defaultdict(list)
        company = self.team.company_id or calendar.company_id
        in_company = Domain("company_id", "in", [company.id, False]) if company else Domain.TRUE
        holidays = Domain("calendar_id", "=", calendar.id) | (
            Domain("calendar_id", "=", False) & in_company
        )
        whose = Domain("resource_id.user_id", "in", self.people.ids) | (
            Domain("resource_id", "=", False) & holidays
        )
        period = Domain("date_from", "<", self.end) & Domain("date_to", ">", self.start)
        for leave in self.env["resource.calendar.leaves"].search(whose & period):
            start, end = (_in_utc(pytz.utc.localize(t)) for t in (leave.date_from, leave.date_to))
            spans[leave.resource_id.user_id.id].append((start, end))
        first, last = self.days[0] - DAY, self.days[-1] + DAY
        for absence in self.env["maintenance.risk.absence"].search(
            (
                Domain("user_id", "in", self.people.ids)
                | (Domain("user_id", "=", False) & in_company)
            )
            & Domain([("starts_on", "<=", last), ("ends_on", ">=", first)])
        ):
            spans[absence.user_id.id] += shifts.spans_on(absence.starts_on, absence.ends_on)
        return spans

    def requests(self) -> models.Model:
        """What takes the team's time in these days, whichever team it is for."""
        requests = self.env["maintenance.request"].search_fetch(
            [
                ("risk_state", "!=", "cancelled"),
                ("schedule_date", "<", self.end),
                "|",
                ("schedule_date", ">=", self.start),
                ("schedule_end", ">", self.start),
                "|",
                ("risk_assignee_id", "in", self.people.ids),
                ("maintenance_team_id", "=", self.team.id),
            ],
            order="schedule_date, id",
        )
        return requests.filtered(lambda request: request._risk_takes_hours())

    def book(self, requests: models.Model) -> None:
        """A request with nobody's name on it takes the hours of whoever has most left."""
        for request in requests.sorted(lambda request: not request.risk_assignee_id):
            day, person = self.day_of(request), request.risk_assignee_id
            diary = (
                self.diaries.get(person.id)
                if person
                else max(self.diaries.values(), key=lambda d: d.free_hours(day), default=None)
            )
            closed_early = request.risk_state == "done" and (request.close_date or day) < day
            if diary and not closed_early:
                start, end, hours = (
                    request.schedule_date,
                    request.schedule_end,
                    request._risk_hours(),
                )
                breakdown = request.maintenance_type == "corrective" and not request.risk_origin
                long = hours > max(12, sum(line.hours for line in request.risk_line_ids) + 0.01)
                # Scheduling's own ends leave the breaks out. A person's are times of the clock.
                if long or (end and not request.risk_origin and diary.hours_between(start, end)):
                    diary.book_by_clock(start, end, breakdown)
                else:
                    diary.book(start, hours, breakdown)

    def skills(self) -> dict[int, frozenset[Hashable]]:
        """Each person's skills, and the companies for which they may work."""
        skills = self.env["maintenance.risk.skill"].search([("user_ids", "in", self.people.ids)])
        return {
            person.id: frozenset(
                [*person.company_ids, *(skill for skill in skills if person in skill.user_ids)]
            )
            for person in self.people
        }
