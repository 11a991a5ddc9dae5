"""When an entry that waited on a phone was made, and whether it outweighs another answer."""

from datetime import datetime, timedelta
from typing import NamedTuple

_ANSWERS = (None, "skipped", "ok", "watch", "repair", "stop")
# A network's delay and a clock's drift stay below this.
SAME_CLOCK = timedelta(minutes=10)


class Contact(NamedTuple):
    """One moment by the phone's clock and by the server's."""

    phone: datetime
    server: datetime


class MadeAt(NamedTuple):
    moment: datetime
    certain: bool


def made_at(shown: datetime, before: Contact, now: Contact) -> MadeAt:
    """The server's time for what the phone's clock `shown`, between two contacts.

    A clock that is steadily wrong is corrected. If it was reset in between, the earliest possible
    reading is taken, since an earlier check only brings the next one forward.
    """
    earliest = min(before.server, now.server)
    readings = [contact.server + (shown - contact.phone) for contact in (before, now)]
    possible = [r for r in readings if earliest - SAME_CLOCK <= r <= now.server + SAME_CLOCK]
    moment = min(max(min(possible, default=earliest), earliest), now.server)
    return MadeAt(moment, bool(possible) and max(possible) - min(possible) <= SAME_CLOCK)


def outweighs(answer: str | None, other: str | None) -> bool:
    """Of two people's answers to one check, the graver stands. A finding is its severity."""
    return _ANSWERS.index(answer) > _ANSWERS.index(other)


def is_nearer_limit(reading: float, other: float, lower: float | None, upper: float | None) -> bool:
    """Of two readings in answers that are equally grave, the one with less margin stands.

    >>> is_nearer_limit(12.4, 15, 12, None), is_nearer_limit(3, 6, None, 7)
    (True, False)
    """

    def margin(value: float) -> float:
        margins = [] if lower is None else [value - lower]
        return min(margins + ([] if upper is None else [upper - value]), default=0)

    return margin(reading) < margin(other)
