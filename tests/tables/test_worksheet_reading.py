import datetime
import io
import zipfile
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from risk_management import fmea
from risk_management.errors import InputError
from risk_management.planning import Interval
from risk_management.tables import preview_worksheet, read_table, read_worksheet
from tests.fmea.builders import records

REAL_FILE = Path(__file__).parents[3] / "shared" / "outside" / "fmea_uwa_combined.csv"


def read(*lines, **options):
    return read_worksheet("\n".join(lines).encode(), **options)


def outline(sheet, *fields):
    return [
        (
            "/".join(sheet.path(sheet.mode(row.mode).component)),
            sheet.mode(row.mode).name,
            *(getattr(row, field) for field in fields),
        )
        for row in sheet.rows
    ]


def found(worksheet):
    return [(problem.row, problem.code) for problem in worksheet.problems]


@pytest.mark.skipif(not REAL_FILE.exists(), reason="The UWA worksheets are not beside the checkout")
def test_a_real_worksheet_reads_unedited():
    worksheet = read_worksheet(REAL_FILE)
    sheet = worksheet.require()
    assert (len(sheet.rows), sheet.scale, found(worksheet)) == (
        330,
        fmea.SCALE_5,
        [(289, "wrong_rpn")],
    )
    assert sum(part.parent is None for part in sheet.components) == 7
    assert all(row.system_effect for row in sheet.rows)
    assert fmea.analyse(sheet).rows[289].rpn == 12


def test_blanks_mean_as_above_but_stop_at_a_new_parent():
    sheet = read(
        "\ufeffSubsystem,Component,Sub-Component,Potential Failure Mode,"
        "Potential Effect(s) of Failure,Severity,Potential Cause(s) of Failure",
        "Drive, Gearbox,Shaft/key,Breaks,Stop,4,Fatigue",
        ",,,,,,Overload",
        ",,,Bends,,,",
        ",Brake,,Slips,,3,Oil",
        ",,,Drags,Heat,2,Dirt",
        ",,,ditto,-,,Rust",
        "Frame,,,Cracks,,,",
    ).require()
    assert outline(sheet, "system_effect", "severity", "cause") == [
        ("Drive/Gearbox/Shaft/key", "Breaks", "Stop", 4, "Fatigue"),
        ("Drive/Gearbox/Shaft/key", "Breaks", "Stop", 4, "Overload"),
        ("Drive/Gearbox/Shaft/key", "Bends", "Stop", None, ""),
        ("Drive/Brake", "Slips", "", 3, "Oil"),
        ("Drive/Brake", "Drags", "Heat", 2, "Dirt"),
        ("Drive/Brake", "Drags", "", None, "Rust"),
        ("Frame", "Cracks", "", None, ""),
    ]
    assert found(read("Component,Mode,Cause", "A,Leaks,x", "B,,y")) == [(3, "no_mode")]


def merged_xlsx(rows, merges):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for top, bottom, left, right in merges:
        book.active.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    return book


def merged_xls(rows, merges):
    book = pytest.importorskip("xlwt").Workbook()
    sheet = book.add_sheet("FMEA", cell_overwrite_ok=True)
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    for merge in merges:
        sheet.merge(*merge)
    return book


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize("make", [merged_xlsx, merged_xls])
def test_merged_cells_under_a_title_and_a_header_of_two_rows(make):
    rows = [
        ["Pump FMEA"],
        ["Item", "Failure mode", "Cause", "Ratings", None, None, "Action"],
        [None, None, None, "S", "O", "D"],
        ["Seal", "Leaks", "Wear", 7, 3, 4, "Inspect"],
        [None, None, None, None, None, None, "Replace"],
        [None, None, "Heat", None, 2, None],
    ]
    merges = [(0, 0, 0, 6), (1, 1, 3, 5), *((1, 2, at, at) for at in (0, 1, 2, 6))]
    merges += [*((3, 5, at, at) for at in (0, 1, 3, 5)), (3, 4, 2, 2), (3, 4, 4, 4)]
    sheet = read_worksheet(saved(make(rows, merges))).require()
    assert outline(sheet, "cause", "severity", "occurrence", "detection") == [
        ("Seal", "Leaks", "Wear", 7, 3, 4),
        ("Seal", "Leaks", "Heat", 7, 2, 4),
    ]
    assert [action.description for action in sheet.rows[0].actions] == ["Inspect", "Replace"]


def test_every_column_of_the_thesis_s_form_is_known():
    columns = records("gas_detector/worksheet_columns")
    upper = ",".join(row["group"] or row["column"] for row in columns)
    lower = ",".join(row["column"] if row["group"] else "" for row in columns)
    assert preview_worksheet(f"{upper}\n{lower}\n1,a,b,c,d,e,f,g,2,3,h,i".encode()).fields == (
        *("reference", "function", "operating_state", "mode", "cause", "detection_method"),
        *("local_effect", "system_effect", "failure_rate", "severity", "mitigation", "notes"),
    )


def test_ratings_repeated_after_the_action_are_those_after_it():
    sheet = read(
        "Mode;SEV;OCC;DET;RPN;Recommended Action(s);Responsible;Due date;SEV;OCC;DET;RPN",
        "Leaks;8 - high;4,0;3;96;Reseal;Ana;31.3.2025;8;2;3;48",
    ).require()
    deadline = datetime.date(2025, 3, 31)
    after = {"severity": 8, "occurrence": 2, "detection": 3}
    action = fmea.Action(description="Reseal", owner="Ana", deadline=deadline, **after)
    assert (sheet.rows[0].occurrence, sheet.rows[0].actions) == (4, (action,))


def test_a_mapping_overrides_the_guess():
    content = b"Osa,Vika,Notes,Farbe\nWelle,Bruch,Rost,rot"
    preview = preview_worksheet(content)
    assert preview.fields == (None, None, "notes", None)
    assert preview.rows == (("Welle", "Bruch", "Rost", "rot"),)
    assert read_worksheet(content).sheet is None
    worksheet = read_worksheet(content, columns={0: "component", 1: "mode", 2: "cause"})
    assert outline(worksheet.require(), "cause") == [("Welle", "Bruch", "Rost")]
    assert [(item.code, item.heading) for item in worksheet.problems] == [
        ("unknown_column", "Farbe")
    ]
    with pytest.raises(InputError, match='"colour" is not one of'):
        read_worksheet(content, columns={"Farbe": "colour"})


def test_every_problem_is_listed_and_nothing_is_imported():
    worksheet = read(
        "Mode,S,O,Probability,Strategy,Deadline,P-F interval",
        "a,11,x,,,,",
        "b,2.5,1,1.5,,,",
        "c,1,1,,pray,01/13/2025,6",
        "d,1,1,,redesign,31.2.2025,",
        "d,1,1,,run to failure,,",
        "e,1,1,0,,,,5",
    )
    assert worksheet.sheet is None
    assert found(worksheet)[1:] == [
        *((2, "off_scale"), (2, "not_a_number"), (3, "not_whole"), (3, "out_of_range")),
        *((4, "not_a_choice"), (4, "not_an_interval")),
        *((5, "not_a_date"), (6, "conflict"), (7, "no_heading")),
    ]
    with pytest.raises(InputError, match=r'8 problems.\n.*row 2, column "S": .* 1 to 10, not 11'):
        worksheet.require()


@pytest.mark.parametrize(
    ("heading", "rating", "given", "top", "source"),
    [
        ("S", "5", None, 5, "ratings"),
        ("S", "6", None, 10, "ratings"),
        ("Severity (1-10)", "2", None, 10, "heading"),
        ("S", "", None, 10, "default"),
        ("S", "2", fmea.SCALE_10, 10, "given"),
    ],
)
def test_the_scale(heading, rating, given, top, source):
    worksheet = read(f"Mode,{heading}", f"a,{rating}", scale=given)
    assert (worksheet.require().scale.top, worksheet.scale_source) == (top, source)


def test_a_wrong_rpn_is_reported_but_does_not_block():
    worksheet = read("Mode,S,O,D,RPN", "a,2,2,3,0", "b,2,2,3,12", "c,2,,3,6")
    assert found(worksheet) == [(2, "wrong_rpn"), (4, "rpn_without_ratings")]
    assert "2 x 2 x 3 = 12" in worksheet.problems[0].message
    assert fmea.analyse(worksheet.require()).rows[2].rpn == 12


@pytest.mark.parametrize(
    ("heading", "per_million_hours"),
    [
        ("Failure rate", 2),
        ("rate_per_1e6_h", 2),
        ("Failure rate (per hour)", 2e6),
        ("Failure rate [1/year]", 2e6 / 8760),
        ("Failure rate (FIT)", 0.002),
        ("Failure rate per 10^6 h", 2),
    ],
)
def test_units_of_rates(heading, per_million_hours):
    sheet = read(f"Mode,{heading}", "a,2").require()
    assert sheet.modes[0].failure_rate == approx(per_million_hours)


def test_rates_that_differ_within_a_mode_are_the_causes():
    sheet = read("Mode,Cause,Failure rate", "a,x,1", "a,y,2").require()
    assert ([row.cause_rate for row in sheet.rows], sheet.modes[0].failure_rate) == ([1, 2], None)
    assert found(read("Mode,Failure rate per 1000 cycles", "a,1")) == [(1, "rate_unit_unknown")]


def test_thousands_are_read_only_where_they_cannot_be_decimals():
    sheet = read("Mode;Hours", "a;1,250.5", "b;1.250,5", "c;8 760", "d;1,000,000").require()
    assert [mode.hours for mode in sheet.modes] == [1250.5, 1250.5, 8760, 1e6]
    with pytest.raises(InputError, match=r"could mean 8\.76 or 8760"):
        read("Mode;Hours", "a;8,760")


def test_a_percentage_is_divided_once():
    book = merged_xlsx([["Mode", "Probability (%)"], ["a", 5], ["b", 0.05], ["c", "5%"]], [])
    book.active["B3"].number_format = "0%"
    assert [row.probability for row in read_worksheet(saved(book)).require().rows] == [0.05] * 3


def test_structure_and_decisions():
    lines = [
        "Time span (h),8760",
        "Component,Redundancy,Mode,Hidden or evident,Consequence,Strategy,P-F interval (weeks)",
        "Pumps,1oo2",
        "Pumps > A,,Stops,Evident,Non-operational,On-condition,6",
        "pumps.\xa0>\xa0B,,Stops,H,Safety,Failure finding,",
    ]
    sheet = read(*lines).require()
    assert (sheet.hours, sheet.components[0].needed, len(sheet.rows)) == (8760, 1, 2)
    assert sheet.modes[0].decision == fmea.Decision(
        visibility="evident",
        consequence="non_operational",
        strategy="on_condition",
        pf_interval=Interval(6, "week"),
    )
    assert found(read(*lines[:-1])) == [(3, "part_count")]


def test_a_column_of_dates_settles_which_comes_first():
    sheet = read("Mode,Deadline", "a,01/02/2025", "b,01/13/2025", "c,3 Mar 2025").require()
    deadlines = [row.actions[0].deadline.isoformat() for row in sheet.rows]
    assert deadlines == ["2025-01-02", "2025-01-13", "2025-03-03"]


def test_repeated_headers_totals_and_footnotes_are_not_causes():
    header = "Item,Mode,S,O,D"
    worksheet = read(header, "A,x,1,1,1", header, ",y,2,2,2", "Total,,3,3,3", "Checked in May")
    assert outline(worksheet.require()) == [("A", "x"), ("A", "y")]
    assert found(worksheet) == [(number, "row_skipped") for number in (3, 5, 6)]


def test_a_stray_quotation_mark_does_not_swallow_rows_unseen():
    lines = ["Item,Mode,Cause,Notes", 'A,x,"6 inch pipe,', "B,y,z,"]
    with pytest.raises(InputError, match="row 2, column 3, a quotation mark is never closed"):
        read(*lines)
    assert found(read(*lines, 'C,y,2" pipe,')) == [(2, "stray_quote")]


def test_none_is_not_an_action():
    sheet = read("Mode,Action", "a,None", "b,N/A", "c,Reseal").require()
    assert [len(row.actions) for row in sheet.rows] == [0, 0, 1]


def test_limits():
    with pytest.raises(InputError, match="limit of 10,000 rows"):
        read("Mode,Cause", *["a,b"] * 10_001)
    with pytest.raises(InputError, match="limit of 20 MB"):
        read_table(b"a" * (20 * 2**20 + 1))
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", "x")
        archive.getinfo("xl/sharedStrings.xml").file_size = 3 * 2**30
    with pytest.raises(InputError, match="unpacks to 3,072 MB"):
        read_table(file.getvalue())
