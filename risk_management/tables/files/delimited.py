"""Text files: which encoding they are in, and their rows under each possible separator."""

import codecs
import csv
import io
import re

from ...errors import InputError
from ...messages import Message
from ..table import EMPTY, Cell, Row, filled_rows
from ..values.text import tidy

# UTF-32 comes first, as its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The comma comes last, so that it loses a tie: it may be a decimal mark.
_SEPARATORS = "\t;|,"
_SEPARATOR_LINE = re.compile(r'\A"?sep=(.)"?[ \t]*(?:\r\n|\r|\n)', re.IGNORECASE)
# Read as a last row of its own, unless an open quotation swallows it with the rest of the file.
_END = "\uffff"
_STRAY_BYTE = re.compile("[\udc80-\udcff]")


def decode(content: bytes, encoding: str | None) -> tuple[str, str | None]:
    """Return the text and, if its encoding had to be guessed, a note that says so.

    `encoding` is used only for a file that is not Unicode.
    """
    fallback = encoding or "cp1252"
    try:
        b"a".decode(fallback, "replace")
    except (LookupError, ValueError):
        raise InputError(
            Message(
                '"%(fallback)s" is not a known encoding; try cp1250 or cp1251.', fallback=fallback
            )
        ) from None
    wide = _wide_encoding(content)
    if wide:
        return _decode_strictly(content, wide), None
    if b"\0" in content and re.search(rb"[\x01-\x08]", content):
        raise InputError(Message("This is not a CSV or Excel file."))
    text = content.decode("utf-8-sig", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    if not strays:
        return text, None
    if encoding:
        return _decode_strictly(content, encoding), None
    if sum(not letter.isascii() for letter in text) > 2 * strays:
        # Mostly UTF-8, with a few letters pasted in from an older file.
        text = _STRAY_BYTE.sub(lambda stray: _western(bytes([ord(stray[0]) & 0xFF])), text)
    else:
        text = _western(content.removeprefix(codecs.BOM_UTF8))
    return text, (
        Message(
            "Not all of the text is UTF-8, so the Western European code page (cp1252) was "
            "assumed. Numbers are not affected. If names look wrong, save it as CSV UTF-8 or name "
            "its encoding."
        )
    )


def splittings(text: str, max_rows: int) -> list[list[Row]]:
    """Split the text by each separator that it may have, the likeliest first."""
    text = text.replace("\0", "")
    declared = _SEPARATOR_LINE.match(text)
    if declared:
        return [_split(text[declared.end() :], declared[1], max_rows, skipped_lines=1)]
    marks = [mark for mark in _SEPARATORS if mark in text] or [","]
    first_lines = text.split("\n", 1000)[:1000]
    likeliest = max(marks, key=lambda mark: sum(mark in line for line in first_lines))
    readings = []
    for mark in marks:
        try:
            readings.append(_split(text, mark, max_rows))
        except InputError:
            # A wrong separator misreads quotes, so its failure says nothing about the file.
            if mark == likeliest:
                raise
    return readings


def _split(text: str, separator: str, max_rows: int, skipped_lines: int = 0) -> list[Row]:
    lines = io.StringIO("\n" * skipped_lines + text + f"\n{_END}", newline="")
    try:
        records = csv.reader(lines, delimiter=separator, skipinitialspace=True)
        *rows, last = filled_rows((map(_cell, record) for record in records), max_rows)
    except InputError:
        raise
    except (csv.Error, ValueError) as error:
        raise InputError(Message("This cannot be read as CSV (%(error)s).", error=error)) from None
    if last.cells != (Cell(_END),):
        raise InputError(
            Message(
                "In row %(row)s, column %(column)s, a quotation mark is never closed.",
                row=last.number,
                column=len(last.cells),
            )
        )
    return rows


def _cell(value: str) -> Cell:
    return Cell(tidy(value)) if value else EMPTY


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows as a zero in every other byte of digits and separators.
    even, odd = content[0::2].count(0), content[1::2].count(0)
    if max(even, odd) > max(len(content) / 4, 10 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decode_strictly(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeError:
        raise InputError(
            Message("The text is not valid %(encoding)s. Save it as CSV UTF-8.", encoding=encoding)
        ) from None


def _western(content: bytes) -> str:
    return content.decode("cp1252", "replace")
