import datetime
import io
import re
import zipfile

import openpyxl
import pytest

from risk_management.errors import InputError
from risk_management.tables import Source, read_table

TEXT = "Name,Value\nTežina,0.5\nRope,2\n"
ROWS = [["Name", "Value"], ["Težina", 0.5], ["Rope", 2]]


def content(source):
    table = read_table(source)
    body = [[row.cell(0).text, table.number(row, 1)] for row in table.rows]
    return [[table.heading(0), table.heading(1)], *body]


def workbook(hidden=(), **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(encoding):
    assert content(TEXT.encode(encoding)) == ROWS


@pytest.mark.parametrize(
    "text",
    [
        TEXT.replace("\n", "\r\n"),
        TEXT.replace("\n", "\r"),
        TEXT.replace(",", "\t"),
        TEXT.replace(",", ";").replace(".", ","),
        TEXT.replace(",", " , "),
        TEXT.replace("\n", ",,\n \n,,\n"),
        TEXT.replace("ž", "z\u030c").replace("Rope", "\u200bRope\xa0\0"),
        TEXT.replace("0.5", '"0,5"'),
        "sep=:\n" + TEXT.replace(",", ":"),
        "Survey\nYear,2024\n\n" + TEXT,
    ],
)
def test_ways_of_saving_csv(text):
    assert content(text.encode()) == ROWS


def test_a_guessed_code_page_is_noted_and_can_be_named():
    cyrillic = "Name,Value\nТежина,1\n".encode("cp1251")
    assert "cp1251 was assumed" in read_table(cyrillic).notes[0]
    named = read_table(Source(cyrillic, encoding="cp1251"))
    assert (named.rows[0].cell(0).text, named.notes) == ("Тежина", [])


def test_one_legacy_byte_does_not_spoil_the_rest():
    assert content("Name,Value\nŽičar".encode() + b"\xe9,1\n")[1] == ["Žičaré", 1]


def test_a_path_is_read_by_its_content_not_its_extension(tmp_path):
    path = tmp_path / "renamed.csv"
    path.write_bytes(workbook(Data=[["Survey"], [], *ROWS]))
    assert content(path) == content(str(path)) == ROWS
    assert [row.number for row in read_table(path).rows] == [4, 5]


def test_old_excel_format():
    book = pytest.importorskip("xlwt").Workbook()
    sheet = book.add_sheet("Data")
    for row, values in enumerate(ROWS):
        for column, value in enumerate(values):
            sheet.write(row, column, value)
    file = io.BytesIO()
    book.save(file)
    assert content(file.getvalue()) == ROWS


def test_formulas_give_their_saved_results():
    # openpyxl saves no results, so they are put in as Excel would.
    saved = {"<f>1/4</f>": ("n", "0.25"), '<f>""</f>': ("str", "")}
    original = zipfile.ZipFile(io.BytesIO(workbook(Data=[ROWS[0], ["a", "=1/4"], ["b", '=""']])))
    file = io.BytesIO()
    with original, zipfile.ZipFile(file, "w") as copy:
        for name in original.namelist():
            xml = original.read(name).decode()
            for formula, (kind, result) in saved.items():
                calculated = f' t="{kind}">{formula}<v>{result}</v></c>'
                xml = re.sub(f">{formula}.*?</c>", calculated, xml)
            copy.writestr(name, xml)
    assert content(file.getvalue())[1:] == [["a", 0.25], ["b", None]]


def test_the_sheet_is_found_or_else_asked_for():
    other = [["Name", "Value"], ["Brake", 1]]
    assert content(workbook(Cover=[["Survey"]], Data=ROWS, Old=other, hidden=["Old"])) == ROWS
    both = workbook(P1=other, P2=ROWS)
    assert content(Source(both, sheet="p2")) == ROWS
    with pytest.raises(InputError, match='"P1", "P2" all fit'):
        read_table(both)


@pytest.mark.parametrize(
    ("value", "cause"),
    [("=1/3", "no saved result"), (datetime.date(2024, 3, 1), "a date"), (True, "not a number")],
)
def test_excel_cells_that_are_not_numbers(value, cause):
    with pytest.raises(InputError, match=f'up.xlsx, row 4, column "Value": .*{cause}'):
        content(Source(workbook(Data=[*ROWS, ["Brake", value]]), name="up.xlsx"))


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (b" \n,,\n", "It is empty"),
        (b"1,2\n3,4\n", "No header"),
        (b"Name,Value\n", "no rows"),
        (b"PK\x03\x04broken", "damaged"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x01", "not a CSV or Excel"),
        (b"\xff\xfea", "not valid utf-16"),
        ("no-such-file.csv", "no-such-file.csv: No such file"),
        (Source(b"a,b\n1,2", encoding="klingon"), "not a known encoding"),
        (Source(b"a,b\n1,2", sheet="P1"), "not a workbook"),
        (Source(workbook(Data=ROWS), sheet="P1"), 'no sheet "P1", only'),
    ],
)
def test_unreadable_files(source, cause):
    with pytest.raises(InputError, match=cause):
        read_table(source)
