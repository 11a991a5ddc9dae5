"""Whether the mark in a number such as 1.450 is decimal or separates thousands."""

import re
from collections.abc import Collection, Iterable
from typing import NamedTuple

from .numerals import doubtful_mark, parse_number, shown_mark

_DOTTED_DATE = re.compile(r"\d\d?\. ?\d\d?\. ?(?:\d{4}|\d\d)\b")
# A number beside its unit or currency.
_FIGURE = re.compile(
    r"(?:[^\W\d]{0,4}[$€£¥]? ?\(?)([-+]?\d[\d.,' \xa0]*)\)?(?:[^\d.,][^\d]{0,11})?"
)
# 950 beside 1.453 is more likely to be a little less than it, than hundreds of times as much.
_OUT_OF_SCALE = 10
_MANY = 20


class Setting(NamedTuple):
    """The decimal marks that the rest of a file shows, and the one that its form suggests."""

    shown: frozenset[str]
    usual: str | None


class Verdict(NamedTuple):
    thousands: bool
    certain: bool


def setting_of(columns: Iterable[Collection[str]], separator: str | None) -> Setting:
    texts = [text for column in columns for text in column]
    dotted_dates = any(_DOTTED_DATE.match(text) for text in texts)
    usual = "," if separator == ";" or dotted_dates else "." if separator == "," else None
    if separator == "," and dotted_dates:
        usual = None
    found = filter(None, map(shown_mark, texts))
    return Setting(frozenset(mark for mark, sure in found if sure or mark == usual), usual)


def judge(
    text: str, column: Collection[str], setting: Setting, often_large: bool
) -> Verdict | None:
    """Decide by the column's other numbers, then by the file's. None if they leave it open.

    In a table whose figures are `often_large`, such as hours and costs, a few numbers with three
    decimals are not enough for the separator to decide.
    """
    mark = doubtful_mark(text)
    figures = [found[1].strip() for each in column if (found := _FIGURE.fullmatch(each))]
    shown = {seen[0] for each in (*figures, *column) if (seen := shown_mark(each))}
    doubtful = [figure for figure in figures if doubtful_mark(figure)]
    if len(shown) > 1 or (not shown and len(set(map(doubtful_mark, doubtful))) > 1):
        return None
    if shown:
        return Verdict(mark not in shown, certain=mark in shown)
    whole = [int(figure) for figure in figures if figure.isdecimal()]
    # A program that writes 1.440 for 1.44 writes 45.000 for 45.
    padded = bool(whole) and any(figure.endswith("0") for figure in doubtful)
    largest = max((abs(parse_number(figure) or 0) for figure in doubtful), default=1000)
    looks_grouped = padded or _OUT_OF_SCALE * largest < max(whole, default=0)
    if len(setting.shown) == 1:
        if mark not in setting.shown:
            return Verdict(True, certain=False) if max(whole, default=0) < 1000 else None
        return None if looks_grouped else Verdict(False, certain=True)
    if setting.shown or not setting.usual:
        return None
    if mark != setting.usual:
        return Verdict(True, certain=False) if padded and max(whole) < 1000 else None
    round_figures = all(figure.endswith("0") for figure in doubtful)
    few = often_large and len(doubtful) < _MANY
    if mark == "," or looks_grouped or round_figures or few:
        return None
    return Verdict(False, certain=False)
