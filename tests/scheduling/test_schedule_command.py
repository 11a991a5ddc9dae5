import json
from pathlib import Path

import pytest

from risk_management.cli import main

EXAMPLES = Path(__file__).parents[2] / "examples"
JOBS = "job,hours,earliest,due,weight\n"
JOB = "A,2,2027-03-01,2027-03-01,1\n"
SHIFTS = "person,day,hours\nF,2027-03-01,8\nF,2027-03-02,8\n"


def run(tmp_path, jobs, shifts=SHIFTS):
    for name, text in (("jobs.csv", jobs), ("shifts.csv", shifts)):
        (tmp_path / name).write_text(text)
    return main(["schedule", str(tmp_path / "jobs.csv"), str(tmp_path / "shifts.csv"), "--json"])


def test_the_example(capsys):
    arguments = ["schedule", str(EXAMPLES / "jobs.csv"), str(EXAMPLES / "shifts.csv")]
    assert main([*arguments, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    # The slew ring waits a day, and the chute counts as done on 9 March, four days late.
    assert result["cost"] == pytest.approx(4.4 + 4 * 2.2)
    assert [(job["person"], job["day"]) for job in result["jobs"]] == [
        ("Fitter 2", "2027-03-01"),
        ("Fitter 2", "2027-03-01"),
        ("Fitter 1", "2027-03-01"),
        ("Fitter 1", "2027-03-02"),
        ("Fitter 2", "2027-03-02"),
        (None, None),
    ]
    assert main(arguments) == 0
    report = capsys.readouterr().out
    assert "Jobs on time: 4. Late: 1. Left out: 1." in report
    assert "Reline the chute  it is longer than any shift" in report


def test_a_fixed_job_stays(tmp_path, capsys):
    jobs = f"{JOBS.strip()},person,day,fixed\n{JOB.strip()},F,2.3.2027,yes\n"
    assert run(tmp_path, jobs) == 0
    assert json.loads(capsys.readouterr().out)["jobs"][0]["day"] == "2027-03-02"


def test_a_file_as_a_planner_keeps_it(tmp_path, capsys):
    jobs = (
        "Auftrag;Stunden;Frühestens;Fällig;Gewicht;Person;Tag;Pinned;Farbe\n"
        "A;2:30;01.03.2027;01.03.2027;1,5;f;02.03.2027;ja;rot\nTotal;2,5;;;;;;;\n"
    )
    assert run(tmp_path, jobs) == 0
    out, err = capsys.readouterr()
    assert (json.loads(out)["cost"], json.loads(out)["jobs"][0]["person"]) == (1.5, "F")
    assert 'column "Farbe": This column is not read.' in err


@pytest.mark.parametrize(
    ("jobs", "shifts", "message"),
    [
        (JOBS + JOB * 2, SHIFTS, 'jobs.csv, row 3, column "job": Row 2 has a job of this name'),
        (JOBS + JOB.replace("A,2", "A,-2"), SHIFTS, 'row 2, column "hours": It must be from 0'),
        (
            JOBS + JOB.replace(",1\n", ",heavy\n"),
            SHIFTS,
            'column "weight": "heavy" is not a number',
        ),
        (JOBS + JOB.replace(",1\n", ",\n"), SHIFTS, 'row 2, column "weight": "weight" is empty'),
        (JOBS + JOB.replace("03-01,1", "02-30,1"), SHIFTS, 'column "due": "2027-02-30" is not a'),
        (JOBS.replace("due", "by") + JOB, SHIFTS, 'Expected a row with "job" and "hours"'),
        (JOBS + JOB, SHIFTS + "F,2027-03-01,4\n", 'shifts.csv, row 4, column "day": This person'),
        (JOBS + JOB, SHIFTS + "G,2027-03-01,25\n", "from 0 to 24, not 25"),
        (JOBS + JOB, "person,day,hours\n", "shifts.csv, row 1: There are no rows"),
    ],
)
def test_bad_input_is_named(tmp_path, capsys, jobs, shifts, message):
    assert run(tmp_path, jobs, shifts) == 2
    assert message in capsys.readouterr().err


def test_every_bad_row_is_named_at_once(tmp_path, capsys):
    jobs = JOBS + JOB.replace(",1\n", ",heavy\n") + JOB.replace("A,2", "B,long")
    assert run(tmp_path, jobs) == 2
    error = capsys.readouterr().err
    assert "There are 2 problems." in error and "row 2" in error and "row 3" in error
