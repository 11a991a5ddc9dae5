"""Action Priority: high, medium or low, looked up from bands of the three ratings."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import Literal, get_args

from ..messages import Message
from .errors import FmeaError

Priority = Literal["low", "medium", "high"]
Ratings = tuple[int, int, int]

PRIORITIES: tuple[Priority, ...] = get_args(Priority)
PRIORITY_SCALE_TOP = 10


@dataclass(frozen=True)
class Band:
    """Ranges of ratings from 1 to 10, each (lowest, highest), and the priority they give."""

    severity: tuple[int, int]
    occurrence: tuple[int, int]
    detection: tuple[int, int]
    priority: Priority

    def __post_init__(self) -> None:
        for low, high in (self.severity, self.occurrence, self.detection):
            if not 1 <= low <= high <= PRIORITY_SCALE_TOP:
                raise FmeaError(
                    Message(
                        "A band runs upwards within 1 to 10, not from %(low)s to %(high)s.",
                        low=low,
                        high=high,
                    ),
                    "band_range",
                )
        if self.priority not in PRIORITIES:
            raise FmeaError(
                Message(
                    "A priority is low, medium or high, not %(priority)r.", priority=self.priority
                ),
                "band_priority",
            )


def check_bands(bands: Iterable[Band]) -> None:
    """Refuse a table with a gap or an overlap. The error's keys are the (S, O, D) affected."""
    priority_table(tuple(bands))


@lru_cache(maxsize=8)
def priority_table(bands: tuple[Band, ...]) -> Mapping[Ratings, Priority]:
    table: dict[Ratings, Priority] = {}
    overlaps = set()
    for band in bands:
        for ratings in _combinations(band.severity, band.occurrence, band.detection):
            if ratings in table:
                overlaps.add(ratings)
            table[ratings] = band.priority
    whole = (1, PRIORITY_SCALE_TOP)
    gaps = {ratings for ratings in _combinations(whole, whole, whole) if ratings not in table}
    for found, code, count in ((overlaps, "band_overlap", "Several"), (gaps, "band_gap", "No")):
        if found:
            severity, occurrence, detection = min(found)
            raise FmeaError(
                Message(
                    "%(count)s bands of the Action Priority table cover severity %(severity)s, "
                    "occurrence %(occurrence)s and detection %(detection)s (combinations "
                    "affected: %(affected)s).",
                    count=count,
                    severity=severity,
                    occurrence=occurrence,
                    detection=detection,
                    affected=len(found),
                ),
                code,
                sorted(found),
            )
    return table


def _combinations(
    severity: tuple[int, int], occurrence: tuple[int, int], detection: tuple[int, int]
) -> Iterator[Ratings]:
    def span(band: tuple[int, int]) -> range:
        return range(band[0], band[1] + 1)

    return product(span(severity), span(occurrence), span(detection))


# As public transcriptions give the AIAG-VDA 2019 table; not checked against the handbook.
# A line is a severity band, a word an occurrence band, and a letter a detection band.
_GRID = {
    (9, 10): "HHHH HHHH HHHM HMLL LLLL",
    (7, 8): "HHHH HHHM HMMM MMLL LLLL",
    (4, 6): "HHMM MMML MLLL LLLL LLLL",
    (2, 3): "MMLL LLLL LLLL LLLL LLLL",
    (1, 1): "LLLL LLLL LLLL LLLL LLLL",
}
_OCCURRENCE_BANDS = ((8, 10), (6, 7), (4, 5), (2, 3), (1, 1))
_DETECTION_BANDS = ((7, 10), (5, 6), (2, 4), (1, 1))
_LETTERS = {priority[0].upper(): priority for priority in PRIORITIES}

DEFAULT_BANDS = tuple(
    Band(severity, occurrence, detection, _LETTERS[letter])
    for severity, line in _GRID.items()
    for occurrence, word in zip(_OCCURRENCE_BANDS, line.split(), strict=True)
    for detection, letter in zip(_DETECTION_BANDS, word, strict=True)
)
