"""From a sheet's result to a weak point's zone."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise
from types import MappingProxyType

from ..messages import Message
from .analysis import Totals
from .errors import FmeaError
from .matrix import RISK_CLASSES
from .priority import PRIORITIES

_ZONES = range(1, 6)

# The classes of the matrix exist on every scale. Action Priority can only raise the zone.
DEFAULT_ZONES: Mapping[str, int] = MappingProxyType(
    {
        "acceptable": 1,
        "acceptable_with_review": 2,
        "undesirable": 3,
        "unacceptable": 5,
        "low": 1,
        "medium": 3,
        "high": 4,
    }
)


@dataclass(frozen=True)
class Zone:
    """A zone from 1 to 5, and the code of what set it."""

    zone: int
    source: str


def check_zones(mapping: Mapping[str, int]) -> None:
    """Refuse a mapping that lacks a risk class or gives a worse result a lower zone.

    Priorities may be left out.
    """
    wrong: list[str] = [name for name in RISK_CLASSES if name not in mapping]
    wrong += [
        name for name, zone in mapping.items() if name not in DEFAULT_ZONES or zone not in _ZONES
    ]
    if wrong:
        raise FmeaError(
            Message(
                "Each risk class needs a zone from 1 to 5, and each Action Priority may have one. "
                "Check %(names)s.",
                names=", ".join(wrong),
            ),
            "zone_mapping",
            wrong,
        )
    for names in (RISK_CLASSES, PRIORITIES):
        for milder, worse in pairwise(name for name in names if name in mapping):
            if mapping[worse] < mapping[milder]:
                raise FmeaError(
                    Message(
                        '"%(worse)s" cannot have a lower zone than "%(milder)s".',
                        worse=worse,
                        milder=milder,
                    ),
                    "zone_order",
                    [milder, worse],
                )


def sheet_zone(totals: Iterable[Totals], mapping: Mapping[str, int] = DEFAULT_ZONES) -> Zone | None:
    """Return the highest zone that these modes or components give; None if none is rated.

    Its source is the risk class or the priority that gave it.
    """
    check_zones(mapping)
    results = {result for part in totals for result in (part.risk_class, part.priority)}
    worst_first = (*reversed(RISK_CLASSES), *reversed(PRIORITIES))
    zones = [Zone(mapping[name], name) for name in worst_first if name in results & set(mapping)]
    return max(zones, key=lambda found: found.zone, default=None)


def governing_zone(survey: int | None, sheet: int | None) -> Zone | None:
    """Return the higher of two zones, with the source "survey", "sheet" or, in a tie, "both"."""
    given = [zone for zone in (survey, sheet) if zone is not None]
    for zone in given:
        if zone not in _ZONES:
            raise FmeaError(Message("A zone is from 1 to 5, not %(zone)r.", zone=zone), "zone")
    if not given:
        return None
    highest = max(given)
    return Zone(highest, "both" if survey == sheet else "survey" if survey == highest else "sheet")
