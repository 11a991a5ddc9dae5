"""Files as plants keep them. All are illustrative, and their results were worked out by hand."""

from datetime import date, datetime, timezone
from pathlib import Path

import pytest
from pytest import approx

from risk_management import fmea, tables
from risk_management.reliability.life_study import study_lives
from risk_management.tables.answers.comparison_matrix import read_comparisons

FILES = Path(__file__).parents[1] / "data" / "plant_files"


def history(name):
    read = tables.read_history(
        tables.HistoryColumns(FILES / f"h-{name}"), timezone.utc, datetime(2030, 1, 1)
    )
    assert not read.refused
    return read


@pytest.mark.parametrize(
    ("name", "failures", "planned", "hours", "cost"),
    [
        ("cancelled.csv", 1, 0, [], None),
        ("date-and-start-time.csv", 2, 0, [0.75, 0.5], None),
        ("date-forms.csv", 12, 0, [1] * 12, None),
        ("dot-thousands.csv", 3, 0, [0.75, 24, 2], 16550),
        ("downtime-and-end.csv", 2, 0, [2, 0], None),
        ("duration-words.csv", 3, 0, [1 / 3, 2.5, 2], None),
        ("excel-serials.csv", 2, 0, [], None),
        ("failure-words.csv", 10, 1, [2] * 12, None),
        ("german.csv", 1, 0, [1.5], 1250.5),
        ("html.xls", 2, 0, [2, 3], None),
        ("maximo.csv", 1, 0, [3], None),
        ("sap-headings.csv", 1, 1, [], 470.5),
        ("sap-list.txt", 1, 1, [], 1310.5),
        ("sap-notifications.csv", 2, 0, [32, 49], None),
        ("sap-tab.xls", 1, 1, [], 1310.5),
        ("sap-values.csv", 5, 0, [1.5, 0.5, 0.5, 0.5, 0.5], 5940.5),
        ("serbian-cp1251.csv", 1, 0, [1.5], None),
        ("serbian-latin.csv", 1, 1, [1.5, 3], 1550.5),
        ("serbian-own-labels.csv", 1, 0, [1.5], None),
        ("sheet-per-month-uneven.xlsx", 3, 0, [2, 1, 3], None),
        ("sheet-per-month.xlsx", 2, 0, [2, 3], None),
        ("unit-word-in-heading.csv", 2, 0, [0.75, 0.5], None),
        ("unused-uptime.csv", 2, 0, [], None),
        ("xls-times.xls", 2, 0, [1.5, 3], None),
    ],
)
def test_histories(name, failures, planned, hours, cost):
    read = history(name)
    totals = read.totals()
    assert (totals.failures, totals.planned, totals.cost) == (failures, planned, cost)
    assert [entry.stop.minutes / 60 for entry in read.entries if entry.stop] == approx(hours)


def test_dates_times_and_names():
    assert [f"{e.stop.start:%m-%d %H:%M}" for e in history("date-forms.csv").entries] == [
        *("03-14 08:30", "03-15 08:30", "03-16 08:30", "03-17 00:00", "03-18 00:00", "03-19 00:00"),
        *("05-20 00:00", "03-21 08:30", "03-23 00:00", "03-23 00:00", "03-24 08:30", "03-25 08:30"),
    ]
    starts = [entry.stop.start for entry in history("date-and-start-time.csv").entries]
    assert starts == [datetime(2025, 3, 3, 14, 30), datetime(2025, 3, 3, 22, 10)]
    assert history("excel-serials.csv").entries[1].day == date(2025, 4, 3)
    assert history("serbian-cp1251.csv").entries[0].machine == "Дробилица"


def test_what_is_doubtful_is_said():
    assert history("failure-words.csv").kinds["break"] is None
    assert "disagree" in history("downtime-and-end.csv").notes[0]
    assert any("several currencies" in note for note in history("sap-values.csv").notes)
    assert any('"RunningTime": This looks as if' in n for n in history("unused-uptime.csv").notes)


@pytest.mark.parametrize(
    ("name", "ratings"),
    [
        ("aiag-vda.csv", [(8, 6, 7), (6, 5, 6)]),
        ("aiag4-detection-twice.xlsx", [(5, 3, 4), (6, 2, 3)]),
        ("before-after-no-action.csv", [(5, 6, None)]),
        ("german.csv", [(6, 5, 4)]),
        ("libreoffice.ods", [(5, 6, 3), (7, 3, 2)]),
        ("mil1629-class.csv", [(5, 3, 3), (2, 3, 3)]),
        ("mil1629-roman.csv", [(5, None, None), (2, None, None)]),
        ("numbered-empty-row.csv", [(5, 3, 4), (6, 2, 3)]),
        ("serbian-latin.csv", [(6, 5, 4), (8, 6, 5)]),
        ("serbian-own-labels.csv", [(6, 5, 4)]),
        ("sheet-per-machine.xlsx", [(5, 6, 3), (7, 3, 2), (6, 5, 4)]),
        ("signature-row.csv", [(5, 3, 4), (6, 2, 3)]),
        ("tall-header.xlsx", [(5, 3, 4), (6, 2, 3)]),
        ("xml2003.xls", [(5, 6, 3), (7, 3, 2)]),
    ],
)
def test_worksheets(name, ratings):
    read = tables.read_worksheet(tables.Source(FILES / f"f-{name}", answers={"sheets": "all"}))
    sheet = read.require()
    assert [(row.severity, row.occurrence, row.detection) for row in sheet.rows] == ratings
    assert "unknown_column" not in [problem.code for problem in read.problems]
    if "mil1629" in name:
        assert [row.severity_class for row in fmea.analyse(sheet).rows.values()] == [1, 4]


def test_ratings_after_the_action():
    def after(name):
        rows = tables.read_worksheet(FILES / name).require().rows
        return [(a.description, a.severity, a.occurrence) for row in rows for a in row.actions]

    assert after("f-aiag-vda.csv") == [("Harder insert", 8, 2), ("Level switch", 6, 2)]
    assert after("f-before-after-no-action.csv") == [("Clean monthly", 5, 2)]


@pytest.mark.parametrize("name", ["l-da-ne.csv", "l-state-words.csv"])
def test_running_parts_have_not_failed(name):
    lives = tables.read_lives(FILES / name).lives
    assert (lives.failures, lives.censored) == (4, 4)
    assert study_lives(lives).shape.value == approx(1.87, abs=0.005)


def test_thousands_that_nothing_settles_are_asked_about():
    with pytest.raises(tables.Unanswered, match=r"1\.45 or 1450"):
        tables.read_lives(FILES / "l-dot-thousands.csv")
    answered = tables.Source(FILES / "l-dot-thousands.csv", answers={"point:1": "thousands"})
    assert list(tables.read_lives(answered).lives.times) == [1450, 2100, 2380, 3050, 4000]


def test_the_other_readers():
    cycles = tables.read_cycles(FILES / "a-serbian.csv").cycles
    assert [(c.uptime / 60, c.downtime / 60) for c in cycles] == [(61, 2), (12, 6.5), (140, 1)]
    (line,) = tables.read_weak_points(FILES / "w-serbian-headings.csv").lines
    assert line.values == {"machine": "Drobilica", "weak_point": "Ležaj", "task": "Pregled"}
    _, comparisons, _ = read_comparisons(FILES / "m-ahp-with-sums.xlsx")
    assert comparisons == approx({(0, 1): 1 / 3, (0, 2): 0.5, (1, 2): 2})
