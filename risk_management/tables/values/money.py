"""Amounts of money: 310,00 EUR, $10, 1.200 din. and (45.00)."""

import re
from functools import cache

_AMOUNT = re.compile(
    r"(-?) ?([^\d(-]{0,7}?) ?(\(?-?\d(?:[\d.,'’ \xa0\u202f]*\d)?[-)]?)(?:,-)? ?(\D{0,7})"
)
_LOCAL = {"din": "RSD", "dinara": "RSD", "дин": "RSD", "рсд": "RSD", "kn": "HRK", "km": "BAM"}
_LOCAL |= {"€": "EUR", "euro": "EUR", "evra": "EUR", "eura": "EUR", "£": "GBP", "$": "$", "¥": "¥"}


def split_amount(text: str) -> tuple[str, str | None]:
    """The number's text and the currency beside it. Other text comes back as it is."""
    found = _AMOUNT.fullmatch(text)
    if not found:
        return text, None
    sign, before, figure, after = found.groups()
    currency = currency_of(before + after) if before or after else None
    if (before or after) and not currency:
        return text, None
    if figure[0] + figure[-1] == "()":
        sign, figure = "-", figure[1:-1]
    return sign + figure, currency


def currency_of(word: str) -> str | None:
    word = word.strip(" .\xa0")
    if word.endswith("$"):
        return "$"
    return _LOCAL.get(word.casefold()) or (word.upper() if word.upper() in _codes() else None)


@cache
def _codes() -> set[str]:
    from babel.numbers import list_currencies

    return set(list_currencies())
