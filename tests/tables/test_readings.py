"""Readings as inspectors write them down. The figures are illustrative."""

from datetime import datetime

import pytest

from risk_management import tables

MARCH, SEPTEMBER = datetime(2024, 3, 1), datetime(2024, 9, 1)


def read(text, **answers):
    found = tables.read_readings(tables.Source(text.encode(), answers=answers), bool(answers))
    assert not [problem.message for problem in found.problems if problem.blocking]
    return sorted(tuple(line.values.values()) for line in found.lines), " ".join(found.notes)


@pytest.mark.parametrize(
    "text",
    [
        "Date;Point;Value\nMar 2024;A;16 mm\nSep 2024;A;15,5mm\nMar 2024;B;12 mm",
        "Time,Point,Wear (mm)\n03/2024,A,16\n09/2024,A,15.5 mm\n03/2024,B,12",
        "Wall of tank 4\nDate,A (mm),B (mm),Inspector\n2024-03,16,12,Ana\n2024-09,15.5,,Ana",
        "Date,A,B\n,mm,[mm]\n2024-03,16,12\n2024-09,15.5,",
        "Datum;B;A\nMärz 2024;12 mm;16 mm\nSept. 2024;-;15,5 mm",
        "Point,Unit,Mar 2024,Sep 2024\nA,mm,16,15.5\nB,mm,12,n/a",
    ],
)
def test_three_readings_in_many_layouts(text):
    lines, notes = read(text)
    assert lines == [("A", MARCH, 16, "mm"), ("A", SEPTEMBER, 15.5, "mm"), ("B", MARCH, 12, "mm")]
    assert notes.count("first of the month") == 1


def test_a_lone_column_with_a_unit_holds_the_readings():
    assert read("Date,North wall (mm)\n2024-03-01,16")[0] == [("", MARCH, 16, "mm")]


def test_one_of_several_columns_is_chosen():
    text = "Date,Wear (left),Wear (right)\n2024-03-01,1,2"
    assert read(text, point="wear (right)")[0] == [("Wear (right)", MARCH, 2, "")]


@pytest.mark.parametrize(
    "row", ["2024-03-04,1O,", "2024-03-04,16 approx,", "2024-03-04,16 mm,in", "Mar 24,16,"]
)
def test_what_only_looks_like_a_unit_or_a_month(row):
    found = tables.read_readings(f"Date,Value,Unit\n2024-03-01,17,\n{row}".encode())
    assert [(problem.row, problem.blocking) for problem in found.problems] == [(3, True)]


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("Wanddicke in µm", "µm"),
        ("Thickness inches", "inches"),
        ("Debljina u mm", "mm"),
        ("Vibration, mm/s", "mm/s"),
        ("thickness_mm", "mm"),
        ("Rohrwand in mm", "mm"),
    ],
)
def test_a_unit_needs_no_brackets(heading, unit):
    assert read(f"Date;{heading}\n2024-03-01;16")[0] == [("", MARCH, 16, unit)]


def test_in_and_out_are_no_units():
    lines, _notes = read("Date;Temp in;Temp out\n2024-03-01;16;20")
    assert lines == [("Temp in", MARCH, 16, ""), ("Temp out", MARCH, 20, "")]


def test_8h_is_a_time_of_day_beside_a_date_and_else_an_age():
    assert read("Date;Time;Value\n2024-03-01;8h;16")[0] == [("", MARCH.replace(hour=8), 16, "")]
    assert [line[1] for line in read("Time;Value\n8h;16\n100 h;15")[0]] == [8, 100]
