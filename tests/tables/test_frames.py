import doctest
import runpy
from datetime import datetime, timezone
from pathlib import Path

import pandas
import pytest
from pytest import approx

from risk_management import fmea, synthesis, tables
from risk_management.errors import InputError
from risk_management.reliability.availability import period_of_cycles

EXAMPLES = Path(__file__).parents[2] / "examples"


def frame(name, **options):
    return pandas.read_csv(EXAMPLES / name, **options)


def test_the_example():
    names = runpy.run_path(str(EXAMPLES / "notebook.py"))
    # 24,800 hours in all, over four failures.
    assert names["fits"].loc["exponential", "mean_life"] == approx(6200)
    assert list(names["survival"]["failures"][:4]) == [0, 2, 1, 1]


@pytest.mark.parametrize(
    ("read", "names"),
    [
        (tables.read_worksheet, ["pump_worksheet.csv"]),
        (tables.read_lives, ["bearing_lives.csv"]),
        (tables.read_cycles, ["up_down_times.csv"]),
        (tables.read_rating_series, ["disturbances.csv"]),
        (tables.read_weak_points, ["weak_points.csv"]),
        (tables.read_surveys, ["survey_answers.csv"]),
        (tables.read_answers, ["comparisons.csv", "ratings.csv"]),
        (tables.read_opinions, ["switch_ratings.csv", "switch_criteria.csv"]),
        (tables.read_table, ["up_down_times.csv"]),
    ],
)
def test_every_reader_takes_a_frame_and_gives_one(read, names):
    from_files = tables.to_frame(read(*(EXAMPLES / name for name in names)))
    assert len(from_files) > 1
    pandas.testing.assert_frame_equal(tables.to_frame(read(*map(frame, names))), from_files)


def test_times_gaps_and_an_index():
    log = pandas.DataFrame(
        {"Downtime": pandas.to_timedelta(["26h", None]), "Cost": pandas.array([None, 5], "Int64")},
        index=pandas.to_datetime(["2025-03-03 08:00", "2025-03-09 09:00"]).rename("Stopped at"),
    )
    read = tables.read_history(tables.HistoryColumns(log), timezone.utc, datetime(2030, 1, 1))
    result = tables.to_frame(read)
    assert (result["downtime_min"].sum(), result["cost"].sum(), len(result)) == (1560, 5, 2)


def test_results_of_analyses():
    sheet = tables.read_worksheet(b"Mode,Cause,S,O,D,P\na,x,2,3,4,0.5\na,y,6,1,1,0.5").require()
    assert (
        list(tables.to_frame(sheet)["rpn"])
        == list(tables.to_frame(fmea.analyse(sheet))["rpn"])
        == [24, 6]
    )
    assert list(tables.to_frame(fmea.analyse(sheet).modes)["totals_rpn"]) == [30]
    beliefs = tables.to_frame(fmea.infer(fmea.build_network(sheet))).set_index("kind")
    assert beliefs.loc["system", "failed"] == approx(0.75)
    assert list(tables.to_frame([period_of_cycles([90], [10])])["observed_availability"]) == [0.9]
    answers = tables.read_answers(EXAMPLES / "comparisons.csv", EXAMPLES / "ratings.csv").answers
    assert tables.to_frame(synthesis.assess(answers))["weight"].sum() == approx(1)
    many = synthesis.assess_many([[[1, 0, 0, 0, 0]] * 2, [[0, 0, 0, 0, 1]] * 2], [[1], [1]])
    assert list(tables.to_frame(many)["zone"]) == [5, 1]
    with pytest.raises(InputError, match="not a table"):
        tables.to_frame(5)


def test_the_manual_shows_what_its_examples_give():
    result = doctest.testfile(
        str(EXAMPLES.parent / "docs" / "engineer" / "files.md"), module_relative=False
    )
    assert (result.failed, result.attempted) == (0, 6)
