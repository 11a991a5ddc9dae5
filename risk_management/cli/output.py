"""How every subcommand prints: results on standard output, notes on standard error."""

import json
import sys
import textwrap
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import TextIO

_PAGE_WIDTH = 88


def print_json(result: Mapping[str, object]) -> None:
    print(json.dumps(result, indent=2, allow_nan=False))


def print_notes(notes: Iterable[str]) -> None:
    for note in notes:
        _write(f"Note: {note}", sys.stderr)


def print_report(blocks: Iterable[str]) -> None:
    """Print paragraphs and tables with an empty line between them."""
    _write("\n\n".join(blocks), sys.stdout)


def paragraph(*sentences: str) -> str:
    return textwrap.fill(" ".join(filter(None, sentences)), _PAGE_WIDTH, break_on_hyphens=False)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Lay out a table with names in its first column and figures, aligned right, in the rest."""
    body = list(rows)
    widths = [max(map(_width, column)) for column in zip(header, *body, strict=True)]
    lines = []
    for row in (header, ["-" * width for width in widths], *body):
        gaps = [" " * (width - _width(text)) for text, width in zip(row, widths, strict=True)]
        figures = (gap + text for gap, text in zip(gaps[1:], row[1:], strict=True))
        lines.append("  ".join([row[0] + gaps[0], *figures]).rstrip())
    return "\n".join(lines)


def _width(text: str) -> int:
    return sum(
        2 if unicodedata.east_asian_width(letter) in "WF" else 1
        for letter in text
        if not unicodedata.combining(letter)
    )


def _write(text: str, stream: TextIO) -> None:
    # A name that the terminal cannot show must not cost the user the result.
    encoding = stream.encoding or "utf-8"
    print(text.encode(encoding, "backslashreplace").decode(encoding), file=stream)
