"""What must hold for any file, and the limits on its size."""

import contextlib
import csv
import io
import zipfile
from datetime import datetime, timezone
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from risk_management import tables
from risk_management.errors import InputError
from risk_management.tables import limits

EXAMPLES = Path(__file__).parents[2] / "examples"
seeded = settings(derandomize=True, max_examples=60)
words = st.text("abzšЖ漢 ,;|\"'=\n", min_size=1, max_size=8).map(lambda text: f"w{text}w")


def history(content):
    columns = tables.HistoryColumns(content, unit="h")
    return tables.read_history(columns, timezone.utc, datetime(2030, 1, 1), datetime(2020, 1, 1))


READERS = {
    "pump_worksheet.csv": tables.read_worksheet,
    "pump_network.csv": tables.read_worksheet,
    "up_down_times.csv": history,
    "bearing_lives.csv": tables.read_lives,
    "disturbances.csv": tables.read_rating_series,
    "ratings.csv": lambda content: tables.read_answers(EXAMPLES / "comparisons.csv", content),
    "comparisons.csv": lambda content: tables.read_answers(content, EXAMPLES / "ratings.csv"),
    "switch_ratings.csv": lambda c: tables.read_opinions(c, EXAMPLES / "switch_criteria.csv"),
}


@seeded
@given(
    st.lists(st.tuples(words, st.integers(0, 10**6), words), min_size=1, max_size=6),
    st.sampled_from(",;\t|"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"]),
    st.sampled_from(["\n", "\r\n"]),
    st.sampled_from([[], [["A title"], []]]),
)
def test_cells_come_back_however_they_are_saved(rows, separator, encoding, newline, above):
    text = io.StringIO()
    lines = [*above, ["Name", "Count", "Note"], *rows, []]
    csv.writer(text, delimiter=separator, lineterminator=newline).writerows(lines)
    heads = lambda row, _below: sum(c.text in ("Name", "Count", "Note") for c in row.cells)  # noqa: E731
    table = tables.read_table(text.getvalue().encode(encoding), header_score=heads)
    assert [
        (row.cell(0).text, table.number(row, 1), row.cell(2).text) for row in table.rows
    ] == rows


@pytest.mark.parametrize("name", READERS)
@seeded
@given(data=st.data())
def test_a_damaged_file_is_read_or_refused_but_never_crashes(name, data):
    content = (EXAMPLES / name).read_bytes()
    assert READERS[name](content)
    bits = st.sampled_from(
        [b"", b",", b'"', b"\n", b"-", b"1e308", b"1e-320", b"0", b"\xff", b"\0", b"9" * 30]
    )
    for _ in range(data.draw(st.integers(1, 3))):
        start = data.draw(st.integers(0, len(content)))
        content = (
            content[:start] + data.draw(bits) + content[start + data.draw(st.integers(0, 6)) :]
        )
    with contextlib.suppress(InputError):
        READERS[name](content)


def workbook_with(sheet_xml):
    """A real workbook whose sheet is replaced by these pieces of bytes."""
    plain, packed = io.BytesIO(), io.BytesIO()
    openpyxl.Workbook().save(plain)
    with (
        zipfile.ZipFile(plain) as source,
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        for item in source.namelist():
            with target.open(item, "w", force_zip64=True) as file:
                for piece in sheet_xml if item.endswith("sheet1.xml") else [source.read(item)]:
                    file.write(piece)
    return packed.getvalue()


def test_a_workbook_that_unpacks_to_a_gigabyte_is_refused_unopened():
    content = workbook_with([b" " * 2**24] * 64)
    assert len(content) < limits.MAX_BYTES
    with pytest.raises(InputError, match="unpacks to 1,024 MB"):
        tables.read_table(content)


def test_a_lone_cell_at_the_far_corner_is_refused():
    corner = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'
    xml = b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>%s</sheetData></worksheet>'
    with pytest.raises(InputError, match=r"limit of|No header"):
        tables.read_table(workbook_with([xml % corner]))


@pytest.mark.parametrize(
    ("reader", "content", "message"),
    [
        (tables.read_table, b"a" * (limits.MAX_BYTES + 1), "limit of 20 MB"),
        (tables.read_worksheet, b"Mode,Cause\n" + b"a,b\n" * 10_001, "limit of 10,000 rows"),
        (history, b"Date,Text\n" + b"2020-01-01,b\n" * 50_001, "limit of 50,000 rows"),
        (tables.read_table, b"a,b\n" + b"," * limits.MAX_CELLS, "limit of 5,000,000 cells"),
        (
            lambda c: tables.read_worksheet(c).require(),
            b"Component,Mode\n" + b"a > " * 5000 + b"b,c",
            "at most 20 deep",
        ),
    ],
    ids=["size", "worksheet rows", "history rows", "cells", "nesting"],
)
def test_past_a_limit(reader, content, message):
    with pytest.raises(InputError, match=message):
        reader(content)
