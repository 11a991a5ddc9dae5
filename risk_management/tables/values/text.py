"""How typed text is tidied, and how names are compared."""

import re
import unicodedata

_INVISIBLE = re.compile(
    r"\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f\xad\u200b\u200e\u200f\u2060\ufeff]"
)

# Each says "as above".
DITTOS = frozenset(
    [*'"〃″”„', "''", '-"-', "-||-", "as above", "same as above", "ditto", "dito", "idem", "isto"]
)


def tidy(text: str) -> str:
    """Drop invisible characters and outer spaces, and store accents in one way."""
    if text.isascii() and text.isprintable():
        return text.strip()
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).strip()


def one_line(text: str) -> str:
    return " ".join(text.split())


def name_key(text: str) -> str:
    """Return what two spellings of a name share, whatever their letter case and spacing."""
    return one_line(unicodedata.normalize("NFKC", text).replace("_", " ")).casefold()


def quoted(text: str) -> str:
    """Show a cell's text in a one-line message."""
    line = one_line(text)
    return f'"{line}"' if len(line) <= 60 else f'"{line[:57]}..."'
