"""The search's working state: jobs and shifts by number, and the price of each choice."""

import math
from collections.abc import Hashable, Sequence
from itertools import accumulate
from statistics import fmean

from risk_management.scheduling.work import LEFT_OUT_DAYS, Job, Shift, Slot, seconds

# What breaks ties, in days of lateness of the lightest job. Each outweighs those below it.
_LEAST_MOVE = 0.2
_LEFT_OUT = 0.05
_OTHER_DAY = 0.01
_EARLY = 0.005
_OTHER_SHIFT = 1e-6
_OTHER_PERSON = 1e-7
# In a backlog, one new job would push every other along by a day. So a move must then also gain
# twice an average job's avoidable cost, half a day of an average job, or four days of its own:
# whichever is least.
_OF_AVOIDABLE = 2
_OF_WEIGHT = 0.5
_OF_OWN = 4


class Board:
    """Shifts are numbered by day. The number `out`, after the last, holds what is left out."""

    def __init__(self, jobs: Sequence[Job], shifts: Sequence[Shift]) -> None:
        """The shifts come sorted by day, with only the hours that fixed jobs have left."""
        self.jobs, self.shifts, self.out = jobs, shifts, len(shifts)
        days = sorted({shift.day for shift in shifts})
        number = {day: place for place, day in enumerate(days)}
        self.day = [number[shift.day] for shift in shifts] + [len(days)]
        counts = [0] * len(days)
        for day in self.day[:-1]:
            counts[day] += 1
        self.first_of_day = [0, *accumulate(counts)]
        self.size = [seconds(job.hours) for job in jobs]
        self.room = [seconds(shift.hours) for shift in shifts] + [sum(self.size)]
        self.unit = min((job.weight for job in jobs if job.weight), default=1.0)

        ordinals = [day.toordinal() for day in days]
        most_early = max(job.hours * max(0, job.due.toordinal() - ordinals[0]) for job in jobs)
        early = _EARLY * self.unit / (most_early or 1)
        self.by_day = [
            [
                job.cost_on(ordinal) + early * job.hours * max(0, job.due.toordinal() - ordinal)
                if job.allows(day)
                else math.inf
                for day, ordinal in zip(days, ordinals, strict=True)
            ]
            + [job.cost_on(ordinals[-1] + LEFT_OUT_DAYS) + _LEFT_OUT * self.unit]
            for job in jobs
        ]
        self.best_days = [
            sorted((day for day in range(len(days)) if row[day] < math.inf), key=row.__getitem__)
            for row in self.by_day
        ]
        self.by_shift = self._personal_prices()
        self.machine = self._machine_keys()
        self.visits: dict[int, int] = {}
        self.content: list[list[int]] = [[] for _ in self.room]
        self.at = [self.out] * len(jobs)
        self.content[self.out] = list(range(len(jobs)))
        self.home = self.at[:]
        self.move_price = [0.0] * len(jobs)
        self._take_present_slots()

    def _personal_prices(self) -> list[list[float]]:
        def prices(skills: frozenset[Hashable], usual: Hashable) -> list[float]:
            other = _OTHER_PERSON * self.unit * (usual is not None)
            return [
                other * (shift.person != usual) if skills <= shift.skills else math.inf
                for shift in self.shifts
            ] + [0.0]

        people = {shift.person for shift in self.shifts}
        kinds = [
            (job.skills, job.usual_person if job.usual_person in people else None)
            for job in self.jobs
        ]
        shared = {kind: prices(*kind) for kind in set(kinds)}
        return [shared[kind] for kind in kinds]

    def _machine_keys(self) -> list[int]:
        """Adding a shift to a key, or taking a day off, counts the machine's jobs there."""
        jobs: dict[Hashable, list[int]] = {}
        for number, job in enumerate(self.jobs):
            jobs.setdefault(job.machine, []).append(number)
        keys = [0] * len(self.jobs)
        for machine, numbers in jobs.items():
            if machine is not None and len(numbers) > 1:
                for number in numbers:
                    keys[number] = (numbers[0] + 1) * 2 * (self.out + 2)
        return keys

    def _take_present_slots(self) -> None:
        numbers = {Slot(shift.person, shift.day): s for s, shift in enumerate(self.shifts)}
        for job in self.densest_first():
            slot = self.jobs[job].slot
            shift = numbers.get(slot) if slot else None
            if shift is not None and self.fits(job, shift):
                self.move(job, shift)

    def densest_first(self) -> list[int]:
        jobs, size = self.jobs, self.size
        return sorted(range(len(jobs)), key=lambda j: (-jobs[j].weight / (size[j] or 1), -size[j]))

    def fits(self, job: int, shift: int) -> bool:
        return self.size[job] <= self.room[shift] and self.price(job, shift) < math.inf

    def price(self, job: int, shift: int) -> float:
        price = self.by_day[job][self.day[shift]] + self.by_shift[job][shift]
        return price if shift == self.home[job] else price + self.move_price[job]

    def visit_price(self, job: int, shift: int) -> float:
        """What a further visit to the machine costs, for a job that is in no shift."""
        key = self.machine[job]
        if not key or shift == self.out:
            return 0.0
        return self.unit * (
            _OTHER_DAY * (not self.visits.get(key - 1 - self.day[shift]))
            + _OTHER_SHIFT * (not self.visits.get(key + shift))
        )

    def count_visit(self, job: int, shift: int, step: int) -> None:
        if (key := self.machine[job]) and shift != self.out:
            for place in (key - 1 - self.day[shift], key + shift):
                self.visits[place] = self.visits.get(place, 0) + step

    def move(self, job: int, shift: int) -> None:
        before = self.at[job]
        self.content[before].remove(job)
        self.room[before] += self.size[job]
        self.content[shift].append(job)
        self.room[shift] -= self.size[job]
        self.at[job] = shift
        if self.machine[job]:
            self.count_visit(job, before, -1)
            self.count_visit(job, shift, 1)

    def restore(self, at: Sequence[int]) -> None:
        for job, shift in enumerate(at):
            if shift != self.at[job]:
                self.move(job, shift)
        # The search then depends on where the jobs are, and not on how they came there.
        for jobs in self.content:
            jobs.sort()

    def avoidable(self, job: int) -> float:
        """What the job costs beyond its best day, if that is more than breaks a tie."""
        row = self.by_day[job]
        excess = row[self.day[self.at[job]]] - row[self.best_days[job][0]]
        return excess if excess > 2 * _EARLY * self.unit else 0.0

    def settle(self) -> None:
        """Take the present slots as those from which a move has its price."""
        avoidable = fmean(map(self.avoidable, range(len(self.jobs))))
        weight = fmean(job.weight for job in self.jobs)
        price = min(_OF_AVOIDABLE * avoidable, _OF_WEIGHT * weight)
        self.home = self.at[:]
        self.move_price = [
            max(_LEAST_MOVE * self.unit, min(price, _OF_OWN * job.weight)) * (shift != self.out)
            for job, shift in zip(self.jobs, self.at, strict=True)
        ]

    def shifts_on(self, day: int) -> range:
        return range(self.first_of_day[day], self.first_of_day[day + 1])

    def roomiest(self) -> list[int]:
        """For each day, the shift with the most room."""
        days = range(self.day[self.out])
        return [max(self.shifts_on(day), key=self.room.__getitem__) for day in days]
