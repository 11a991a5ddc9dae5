"""`life` and `interval`, and the files of lives that they read."""

import json
import re
import shlex
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from risk_management.cli import main
from risk_management.tables.life_file import read_lives

ROOT = Path(__file__).parents[2]
ENGINE = "tests/data/drive_engine/failures.csv"
COSTS = "--preventive-cost 2000 --corrective-cost 10000"
HOURS = "--preventive-hours 35 --repair-hours 175 --standby-ratio 3"
TABLES = f"interval --shape 2.25 --scale 400 {COSTS}"


@pytest.fixture
def run(capsys, monkeypatch):
    monkeypatch.chdir(ROOT)

    def command(line, status=0):
        assert main(shlex.split(line)) == status
        out, err = capsys.readouterr()
        if status:
            assert not out
            return err
        return json.loads(out) if "--json" in line else " ".join(out.split())

    return command


def test_life_gives_the_recomputed_fits(run):
    result = run(f"life {ENGINE} --json --class-width 100 --class-start 50")
    assert (result["best"], result["pattern"], result["unit"]) == ("rayleigh", "wearing_out", "h")
    weibull = result["fits"]["weibull"]
    assert [weibull["shape"], weibull["scale"], weibull["log_likelihood"]] == approx(
        [2.211353, 465.604345, -771.966853]
    )
    assert len(result["fits"]) == 5
    assert [row["failures"] for row in result["life_table"][:3]] == [6, 22, 25]
    text = run(f"life {ENGINE}")
    assert text.startswith("Wearing out") and "Rayleigh scale 322.9 1547.8 10.2%" in text


def test_sorted_lives_taken_for_a_history_show_a_trend(run):
    assert "no life fit applies" in run(f"life {ENGINE} --in-order")
    assert "trend" in run(f"interval {ENGINE} {COSTS} --in-order --json")["cautions"]


def test_a_mean_beyond_all_numbers_is_null(run, tmp_path):
    (tmp_path / "a.csv").write_text("time,failed,count\n1e-3,1,2\n2e-3,1,1\n1e9,0,500\n")
    result = run(f"life {tmp_path}/a.csv --json --distribution lognormal")
    assert (result["mean_life"]["value"], result["pattern"]) == (None, "early_failures")


def test_interval_from_parameters_and_from_a_file(run):
    result = run(f"{TABLES} --json --current 300")
    assert (result["interval"], result["cost_rate"]) == approx((198.33, 18.722661), rel=3e-5)
    assert result["saving_against_current"] == approx(1 - 18.722661 / 20.363909)
    assert run(f"interval {ENGINE} {COSTS} --json")["interval"] == approx(231.45, abs=0.005)
    assert "age of 198, for the lowest cost. That costs 33.7% less" in run(TABLES)


def test_the_paper_s_form(run):
    result = run(f"{TABLES} {HOURS} --form paper --by compromise --json")
    assert (result["interval"], result["on_grid"]) == approx((194.28, 200), abs=0.005)
    rayleigh = f"interval --distribution rayleigh --scale 283 {COSTS} {HOURS} --form paper"
    assert "By availability 159.4 150" in run(rayleigh)


def test_kilometres_give_the_availability_of_hours(run):
    line = f"interval --shape 2.25 --scale 12000 {COSTS} {HOURS} --unit km --speed 30 --json"
    in_hours = run(f"{TABLES} {HOURS} --json")
    assert run(line)["availability"] == approx(in_hours["availability"])
    assert run(f"life {ENGINE} --column distance_km --json")["unit"] == "km"


def test_run_to_failure(run):
    line = f"interval --shape 1 --scale 400 {COSTS}"
    result = run(f"{line} --json")
    assert (result["interval"], result["cost_rate"]) == (None, approx(25))
    assert run(line).startswith("Run to failure")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (f"interval {COSTS} --shape 2", "or --shape and --scale"),
        (f"interval {ENGINE} {COSTS} --shape 2", "not both"),
        (f"interval {ENGINE} {COSTS} --unit km", "lives are in h"),
        (f"interval {COSTS} --shape nan --scale 4", "The shape must be"),
        (f"interval {COSTS} --shape 2 --scale 0", "The scale must be"),
        (f"{TABLES} --by availability", "needs --preventive-hours"),
        (f"{TABLES} --current -3", "above zero"),
    ],
)
def test_bad_options(run, line, message):
    assert message in run(line, status=2)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time\n5\n0\n7", 'row 3, column "time": A life must be longer than zero'),
        ("time\n5\n-2\n7", "row 3, .* not -2"),
        ("time\n5\n6 h\n7", "row 3, .* is not a number"),
        ("time\n5\nunknown\n7", "row 3, .* is not a number"),
        ("time\n5\nabout 6\n7", "row 3, .* is not a number"),
        ("time\n950\n1.450\n2.100", "row 3, .* could mean 1.45 or 1450"),
        ("time,failed\n5,1\n,1", "row 3, .* time is missing"),
        ("time,failed\n5,1\n6,", 'row 3, column "failed": This is empty'),
        ("time,status\n5,1\n6,2", 'row 2, .* What does "1" say of the part'),
        ("time,count\n5,1\n6,1.5", "row 3, .* whole number"),
        ("time,broken\n5,1\n6,0", 'column "broken": Does this column say which parts failed'),
        ("time,failed,censored\n5,1,0", "Keep one"),
        ("life,age\n5,6", "could each hold the lives"),
        ("time,failed\n5,1\n6,0\n7,1", "Too few failures"),
        ("5\n6\n7", "No header"),
    ],
)
def test_a_bad_file_is_refused_by_name(run, tmp_path, text, message):
    (tmp_path / "lives.csv").write_text(text)
    assert re.search(f"lives.csv.*{message}", run(f"life {tmp_path}/lives.csv", status=2))


@pytest.mark.parametrize(
    "content",
    [
        b"time,failed,count\n1.5,1,2\n2000,0,1\n9,1,0",
        "Life of the pumps\n\nQty;Time (h);Failed?\n2;1,5;yes\n1;2 000;No\n".encode("utf-16"),
        b"Hours\tCensored\tCount\n1.5\t0\t2\n2000\tTRUE\t1\nTotal\t\t3\nRead from the log book",
        b"no,time to failure,status,count\n,h,,\n1,1.5,F,2\n2,2000,S,1",
    ],
)
def test_files_as_people_save_them(content):
    lives = read_lives(content).lives
    assert [list(lives.times), list(lives.failed), list(lives.counts)] == [
        [1.5, 2000],
        [True, False],
        [2, 1],
    ]


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Life in days", "failed"], [3, True], [4.5, False]):
        book.active.append(row)
    book.save(tmp_path / "lives.xlsx")
    read = read_lives(tmp_path / "lives.xlsx")
    assert (read.unit, list(read.lives.times), read.lives.failures) == ("day", [3, 4.5], 1)
