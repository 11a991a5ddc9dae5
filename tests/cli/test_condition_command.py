import json

import pytest

from risk_management.cli import main


@pytest.fixture
def run(capsys, tmp_path):
    def command(text, *arguments, status=0):
        (tmp_path / "wall.csv").write_text(text, encoding="utf-8")
        assert main(["condition", str(tmp_path / "wall.csv"), *arguments, "--json"]) == status
        out, err = capsys.readouterr()
        keys = ("point", "reaches_limit_at", "next_reading_at")
        return err if status else [tuple(map(p.get, keys)) for p in json.loads(out)["points"]]

    return command


def test_times_that_are_numbers(run):
    # The long-term rate, 0.1 in 10, is the faster: 0.2 is left, which lasts 20.
    text = "time,value,point\n0,0.5,A\n5,0.425,A\n10,0.4,a\n0,0.5,B\n10,0.5,B\n"
    assert run(text, "--limit", "0.2") == [
        ("A", pytest.approx(30), pytest.approx(20)),
        ("B", None, None),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "time,value\n2030-06-29,15\n2030-10-07,14\n2031-01-15,13\n",
        "Wall\n\nDatum;Debljina [mm]\n15.01.2031.;13,0\n29.06.2030.;15\n\n7.10.2030;14\n",
        "Date,Reading\n6/29/2030,15\n8/1/2030,n/a\n10/7/2030,14\n1/15/2031,13\n",
    ],
)
def test_dates_however_written(run, text):
    # 1 mm in each 100 days, and 1 mm is left.
    assert run(text, "--limit", "12") == [("", "2031-04-25", "2031-03-06")]


def test_times_of_day(run):
    text = "Date,Time,Value\n2030-01-01,06:00,1\n2030-01-01,07:00,2\n2030-01-01,08:00,4\n"
    assert run(text, "--limit", "16", "--shape", "exponential") == [
        ("", "2030-01-01T10:00:00", "2030-01-01T09:00:00")
    ]


@pytest.mark.parametrize(
    ("text", "shape", "cause"),
    [
        ("time,value\n1,2\n2,thin", "steady", 'row 3, column "value"'),
        ("time,value\n1,2\n2,3\nlater,4", "steady", 'row 4, column "time"'),
        ("time,value\n1,2\n,3", "steady", 'row 3, column "time": Say when'),
        ("time,value\n1,2\n2,0", "crack", 'row 3, column "value": With this shape'),
        ("time,value,unit\n1,2,mm\n2,3,in", "steady", 'row 3, column "unit"'),
        ("time,value\n01/02/2030,2\n03/04/2030,3", "steady", "--answer dates=day"),
        ("point,value\nA,2", "steady", 'a column "time"'),
    ],
)
def test_bad_input_names_its_place(run, text, shape, cause):
    message = run(text, "--limit", "9", "--shape", shape, status=2)
    assert "wall.csv" in message
    assert cause in message


def test_a_wall_that_is_too_thin_from_the_start(run):
    assert run("time,value\n1,11.5\n2,11", "--limit", "12", "--side", "lower") == [("", 2, 2)]


@pytest.mark.parametrize(
    ("values", "note"),
    [((17, 1.6, 15, 14), "row 3: 1.6 is far"), ((16, 14, 12.5, 20, 18), "row 5: 20 looks like")],
)
def test_a_likely_typing_error_or_repair_gets_a_note(capsys, tmp_path, values, note):
    rows = "".join(f"{time},{value}\n" for time, value in enumerate(values))
    (tmp_path / "wall.csv").write_text(f"time,value\n{rows}")
    assert main(["condition", str(tmp_path / "wall.csv"), "--limit", "12"]) == 0
    [printed] = capsys.readouterr().err.splitlines()
    assert note in printed
