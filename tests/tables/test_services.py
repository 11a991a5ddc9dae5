from pathlib import Path

import pytest

from risk_management import tables
from tests.tables.asking import source


@pytest.mark.parametrize(
    ("every", "months", "meter"),
    [
        ("quarterly", 3, None),
        *((word, 6, None) for word in ("halbjährlich", "Half-yearly", "semestriel", "полугодишње")),
        ("jeden Monat", 1, None),
        ("alle 500 Std. oder halbjährlich", 6, (500, "h")),
        ("500 hrs.", None, (500, "h")),
        ("1.000 h", None, (1000, "h")),
        ("500 hours or 6 months", 6, (500, "h")),
        ("6 months / 10 000 km", 6, (10_000, "km")),
    ],
)
def test_intervals_as_makers_write_them(every, months, meter):
    [line] = tables.read_services(f"Service;Every\nA;{every}".encode()).lines
    span = line.values.get("ceiling")
    assert (span and (span.count, span.unit)) == (months and (months, "month"))
    assert line.values.get("meter") == meter


@pytest.mark.parametrize("every", ["500", "soon", "250 h or 500 h", "0 h"])
def test_an_unclear_interval_is_refused(every):
    [problem] = tables.read_services(f"Service;Every\nA;{every}".encode()).problems
    assert problem.blocking
    assert '"500 h or 6 months"' in problem.message


def test_the_example_file_goes_by_the_calendar_and_by_the_meter():
    read = tables.read_services(Path(__file__).parents[2] / "examples" / "services.csv")
    first = read.lines[0].values
    assert (read.problems, first["ceiling"].count, first["meter"]) == ((), 1, (250, "h"))


def test_a_duration_that_says_nothing_does_not_cost_the_row():
    (line,) = tables.read_services(b"Service,Step,Duration (min)\nMonthly,Grease,n/a").lines
    assert line.values == {"service": "Monthly", "step": "Grease"}


@pytest.mark.parametrize(
    ("heading", "cell", "key", "hours", "if_minutes"),
    [("Duration", "30", "unit", 30, 0.5), ("Dauer (min)", "1:30", "clock:2", 1.5, 0.025)],
)
def test_a_doubtful_duration_is_asked_about_or_noted(heading, cell, key, hours, if_minutes):
    content = f"Service;{heading}\nA;{cell}\nB;{cell}".encode()
    with pytest.raises(tables.Unanswered, match=f"{key}=min"):
        tables.read_services(tables.Source(content, answers=tables.Interview(asks_all=True)))
    assumed = tables.read_services(content)
    assert assumed.lines[1].values["hours"] == hours
    assert [f"{key}=min" in note for note in assumed.notes] == [True]
    answered = tables.read_services(source(content, **{key: "min"}))
    assert (answered.lines[1].values["hours"], answered.notes) == (if_minutes, ())


@pytest.mark.parametrize(
    "column", ["Dauer in Minuten\nA;30", "Duration\nA;0:30", "Dauer\nA;30 min"]
)
def test_a_clear_duration_raises_no_question(column):
    content, interview = f"Service;{column}".encode(), tables.Interview(asks_all=True)
    [line] = tables.read_services(tables.Source(content, answers=interview)).lines
    assert line.values["hours"] == 0.5
