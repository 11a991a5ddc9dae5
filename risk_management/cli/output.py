"""How every subcommand prints: results on standard output, notes on standard error."""

import json
import os
import sys
import textwrap
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import TextIO

_PAGE_WIDTH = 88


def print_json(result: Mapping[str, object]) -> None:
    _write(json.dumps(result, indent=2, allow_nan=False), sys.stdout)


def print_notes(notes: Iterable[str]) -> None:
    for note in notes:
        _write(f"Note: {note}", sys.stderr)


def print_report(blocks: Iterable[str]) -> None:
    """Print paragraphs and tables with an empty line between them."""
    _write("\n\n".join(blocks), sys.stdout)


def paragraph(*sentences: str) -> str:
    return textwrap.fill(" ".join(filter(None, sentences)), _PAGE_WIDTH, break_on_hyphens=False)


def table(header: Sequence[str], rows: Iterable[Sequence[str]], names: int = 1) -> str:
    """Lay out a table with names in its first columns and figures, aligned right, in the rest."""
    body = list(rows)
    widths = [max(map(_width, column)) for column in zip(header, *body, strict=True)]
    lines = []
    for row in (header, ["-" * width for width in widths], *body):
        gaps = [" " * (width - _width(text)) for text, width in zip(row, widths, strict=True)]
        cells = (
            text + gap if column < names else gap + text
            for column, (gap, text) in enumerate(zip(gaps, row, strict=True))
        )
        lines.append("  ".join(cells).rstrip())
    return "\n".join(lines)


def short(text: str, width: int = 40) -> str:
    """Fit a user's text on one line of a table. The JSON has it whole."""
    line = " ".join(text.split())
    return line if len(line) <= width else line[: width - 3] + "..."


def figure(value: object, form: str = "") -> str:
    """Show a value, or a dash where there is none."""
    return "-" if value is None else format(value, form)


def _width(text: str) -> int:
    return sum(
        2 if unicodedata.east_asian_width(letter) in "WF" else 1
        for letter in text
        if not unicodedata.combining(letter)
    )


def _write(text: str, stream: TextIO) -> None:
    # A name that the terminal cannot show must not cost the user the result.
    encoding = stream.encoding or "utf-8"
    try:
        print(text.encode(encoding, "backslashreplace").decode(encoding), file=stream, flush=True)
    except BrokenPipeError:
        # A reader such as `head` has had enough. Python would fail again as it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
