"""Numbers as people type them: 0.5, 0,5, 50%, 1/2, ½, 1 1/2, 1,250.5 and 5E-01."""

import math
import re
import unicodedata
from collections.abc import Iterable

_DECIMAL = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?"
_NUMBER = re.compile(
    rf"(?P<sign>[+-]?) ?(?:(?P<whole>\d+) (?=\d+/\d+$))?(?P<top>{_DECIMAL})"
    rf"(?: ?/ ?(?P<bottom>{_DECIMAL}))? ?(?P<percent>%?)"
)
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
# Groups of three that cannot be decimals: a space, a second separator or the other mark shows it.
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ .,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_FRACTION_SIGN = re.compile("[¼-¾⅐-⅞]")
_PLAIN_SIGNS = str.maketrans("−．，％／⁄", "-.,%//")


def parse_number(text: str) -> float | None:
    """Return the finite number that the text spells, taking a comma as a decimal mark."""
    match = _NUMBER.fullmatch(_plain(text))
    if not match:
        return None
    top, bottom = (float((match[part] or "1").replace(",", ".")) for part in ("top", "bottom"))
    if not bottom:
        return None
    value = (float(match["whole"] or 0) + top / bottom) / (100 if match["percent"] else 1)
    if not math.isfinite(value):
        return None
    return -value if match["sign"] == "-" else value


def doubtful_mark(text: str) -> str | None:
    """Return the mark in a number such as 1,500, which could also separate thousands."""
    match = _MAYBE_THOUSANDS.fullmatch(_plain(text))
    return match[1] if match else None


def decimal_marks(texts: Iterable[str]) -> frozenset[str]:
    """Return the marks that these texts show beyond doubt to be decimal; a point by default."""
    certain = [
        _plain(text) for text in texts if parse_number(text) is not None and not doubtful_mark(text)
    ]
    return frozenset([mark for mark in ".," if any(mark in text for text in certain)] or ".")


def _plain(text: str) -> str:
    # The space keeps 1½ from turning into 11/2. An apostrophe is how Excel is told to keep 1/3.
    spelled = _FRACTION_SIGN.sub(lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    plain = " ".join(spelled.translate(_PLAIN_SIGNS).removeprefix("'").split())
    grouped = _GROUPED.fullmatch(plain)
    if grouped and not _MAYBE_THOUSANDS.fullmatch(plain):
        return plain.replace(grouped[1], "")
    return plain
