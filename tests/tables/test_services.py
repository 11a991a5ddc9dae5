from pathlib import Path

import pytest

from risk_management import tables


@pytest.mark.parametrize(
    ("every", "months", "meter"),
    [
        ("quarterly", 3, None),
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
