import io
from datetime import date
from pathlib import Path

import openpyxl
import pytest

from risk_management import tables
from risk_management.errors import InputError
from risk_management.planning import Interval

EXAMPLES = Path(__file__).parents[2] / "examples"
ANSWERS = "Weak point,Expert,Indicator,Compared with,Answer\n"


def places(read):
    return [(problem.row, problem.heading) for problem in read.problems if problem.blocking]


def test_a_blank_weak_point_is_the_one_above():
    read = tables.read_weak_points(EXAMPLES / "weak_points.csv")
    assert not read.problems
    assert read.lines[1].values == {
        "machine": "Conveyor 1",
        "code": "P1",
        "weak_point": "Drive pulley",
        "task": "Bearing vibration",
        "kind": "diagnostic",
        "method": "Vibration measurement",
        "hours": 0.5,
        "ceiling": Interval(3, "month"),
        "last_done": date(2025, 1, 20),
        "reading_unit": "mm/s",
        "reading_max": 7.1,
    }


def test_units_in_headings_and_intervals_in_words():
    text = "Plan\nWEAK POINT;Duration (min);Interval (weeks)\nA;90;6\nB;7,5;quarterly\nC;1:15;"
    lines = tables.read_weak_points(text.encode("utf-16")).lines
    assert [(line.values["hours"], line.values.get("ceiling")) for line in lines] == [
        (1.5, Interval(6, "week")),
        (0.125, Interval(3, "month")),
        (1.25, None),
    ]


def test_four_a_year_is_not_every_four_years():
    read = tables.read_weak_points(b"Weak point,Frequency (per year)\nA,4\nB,quarterly")
    assert places(read) == [(2, "Frequency (per year)")]


def test_every_problem_has_its_row_and_column():
    read = tables.read_weak_points(
        b"Machine,Weak point,Kind,Interval,Duration\nM,A,smell,6,1\n,B,visual,500 h,-1\nN,,visual,,"
    )
    assert not read.lines
    assert places(read) == [
        (2, "Kind"),
        (2, "Interval"),
        (3, "Interval"),
        (3, "Duration"),
        (4, "Weak point"),
    ]


@pytest.mark.parametrize(
    ("cells", "answer"),
    [
        (",a", 5),
        (",E", 1),
        (",3.25", 3.25),
        (",Rare", "Rare"),
        ("S,Much less", 0.33),
        ("S,1/3", 0.33),
        ("S,a little more", 2),
    ],
)
def test_answers(cells, answer):
    (line,) = tables.read_surveys(f"{ANSWERS}P1,Fitter,O,{cells}".encode()).lines
    assert line.values["answer"] == answer


def test_bad_answers():
    read = tables.read_surveys(f"{ANSWERS}P1,,O,,A\nP1,F,O,,6\n,,O,S,5\n,,O,S,lots".encode())
    assert places(read) == [(2, "Expert"), (3, "Answer"), (4, "Answer"), (5, "Answer")]


def test_blank_files():
    with pytest.raises(InputError, match="no rows under the header"):
        tables.read_weak_points(tables.blank_weak_points())
    book = openpyxl.load_workbook(io.BytesIO(tables.blank_surveys([{"machine": "=1+1"}])))
    assert (book.active["A2"].value, book.active["A2"].data_type) == ("=1+1", "s")
