"""Numbers as people type them: 0.5, 0,5, 50%, 1/2, ½, 1 1/2, 1,250.5 and 5E-01."""

import math
import re
import unicodedata

_DECIMAL = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?"
_NUMBER = re.compile(
    rf"(?P<sign>[+-]?) ?(?:(?P<whole>\d+) (?=\d+/\d+$))?(?P<top>{_DECIMAL})"
    rf"(?: ?/ ?(?P<bottom>{_DECIMAL}))? ?(?P<percent>%?)"
)
_SIMPLE = re.compile(r"[0-9]{1,15}(?:[.,][0-9]{1,15})?")
_LONGEST = 400
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
# Groups of three that cannot be decimals: a space, a second separator or the other mark shows it.
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ .,'])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_FRACTION_SIGN = re.compile("[¼-¾⅐-⅞]")
_PLAIN_SIGNS = str.maketrans("−．，％／⁄’", "-.,%//'")


def parse_number(text: str) -> float | None:
    """Return the finite number that the text spells, taking a comma as a decimal mark."""
    if _SIMPLE.fullmatch(text):
        return float(text.replace(",", "."))
    match = _NUMBER.fullmatch(_plain(text)) if len(text) <= _LONGEST else None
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
    match = _MAYBE_THOUSANDS.fullmatch(text if _SIMPLE.fullmatch(text) else _plain(text))
    return match[1] if match else None


def shown_mark(text: str) -> tuple[str, bool] | None:
    """The decimal mark that a number shows, and whether it shows it beyond doubt.

    1.2 could also be a section's number, and 1,2 a list. 0.2, 1.250,5 and 1.000.000 could not.
    """
    marks = [letter for letter in text if letter in ".,"]
    if not marks or doubtful_mark(text) or parse_number(text) is None:
        return None
    if len(marks) > 1 and len(set(marks)) == 1:
        return None if "/" in text else ("," if marks[0] == "." else ".", True)
    return marks[-1], len(marks) > 1 or text.lstrip("+-")[0] in "0.,"


def _plain(text: str) -> str:
    # The space keeps 1½ from turning into 11/2. An apostrophe is how Excel is told to keep 1/3.
    spelled = _FRACTION_SIGN.sub(lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    plain = " ".join(spelled.translate(_PLAIN_SIGNS).removeprefix("'").split())
    if plain.endswith("-") and plain[0].isdigit():
        # As SAP writes a credit.
        plain = "-" + plain[:-1].strip()
    grouped = _GROUPED.fullmatch(plain)
    if grouped and not _MAYBE_THOUSANDS.fullmatch(plain):
        return plain.replace(grouped[1], "")
    return plain
