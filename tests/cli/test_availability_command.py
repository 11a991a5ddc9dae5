import json
from pathlib import Path

import pytest
from pytest import approx

from risk_management.cli import main

STUDY = Path(__file__).parents[1] / "data" / "excavator" / "up_down_times.csv"


@pytest.fixture
def run(capsys, tmp_path):
    def command(text, *options, status=0):
        (tmp_path / "times.csv").write_text(text)
        assert main(["availability", str(tmp_path / "times.csv"), *options]) == status
        return capsys.readouterr()

    return command


def test_the_studys_periods(run):
    periods = json.loads(run(STUDY.read_text(), "--json").out)["periods"]
    assert [period["availability"] for period in periods] == approx(
        [0.9179, 0.7895, 0.7615, 0.3762, 0.9274, 0.9229, 0.8310, 0.6987], abs=5e-5
    )
    assert periods[0]["observed_availability"] == approx(163558 / (163558 + 18733))
    assert "87% of the downtime" in " ".join(run(STUDY.read_text()).out.split())


@pytest.mark.parametrize(
    "text",
    [
        "uptime,downtime\n90,10",
        "Pump 4\n\nUptime (h);Downtime [min]\n1,5;10\nTotal;10\n",
        "Period,Up time,Down time\n,1:30,0:10\nChecked in May",
    ],
)
def test_one_stop_gives_the_observed_availability_only(run, text):
    (period,) = json.loads(run(text, "--json").out)["periods"]
    assert (period["observed_availability"], period["availability"]) == (0.9, None)
    assert "too few" in run(text).out


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("uptime,downtime\n5,-1", 'row 2, column "downtime": A time must be from 0'),
        ("uptime,downtime\n5,1\n,2", 'row 3, column "uptime": A time is missing'),
        ("uptime,downtime\n5,1\nabc,", 'row 3, column "uptime": "abc" is not a number'),
        ("uptime,repairs\n5,1", 'no column "downtime"'),
        ("uptime_h,downtime\n5,1", "Only the other column has a unit"),
        ("uptime,downtime\n5,5,1", "no heading above it"),
    ],
)
def test_bad_input(run, text, message):
    assert message in run(text, status=2).err


def test_minutes_are_never_assumed_in_silence(run):
    text = "uptime,downtime\n90,10"
    plain, as_json = run(text), json.loads(run(text, "--json").out)
    assert "minutes were assumed" in plain.err
    assert "take the file's times as minutes" in plain.out
    assert (as_json["unit_assumed"], as_json["periods"][0]["mtbf"]) == (True, 90)
    for options in (["--unit", "h"], ["--answer", "unit=h"]):
        told = run(text, "--json", *options)
        assert (json.loads(told.out)["periods"][0]["mtbf"], told.err) == (5400, "")
