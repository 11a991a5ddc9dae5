"""Every command takes a column by its heading or number, and the answers to its questions."""

import json
import shlex
from pathlib import Path

import pytest

from risk_management.cli import main

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(EXAMPLES)

    def command(line, text="", status=0):
        (tmp_path / "own.csv").write_text(text)
        assert main([*shlex.split(line.format(tmp_path / "own.csv")), "--json"]) == status
        out, err = capsys.readouterr()
        return err if status else json.loads(out)

    return command


@pytest.mark.parametrize(
    ("line", "name", "flag", "number", "field"),
    [
        ("availability {} --unit min", "up_down_times.csv", "--column", 1, "period"),
        ("life {}", "bearing_lives.csv", "--column", 2, "failed"),
        ("network {}", "pump_network.csv", "--column", 2, "mode"),
        ("precursors {} --baseline 10", "disturbances.csv", "--column", 3, "rating"),
        ("rank {} switch_criteria.csv", "switch_ratings.csv", "--ratings-column", 3, "S"),
        ("assess comparisons.csv {}", "ratings.csv", "--ratings-column", 2, "A"),
    ],
)
def test_a_column_with_an_unknown_heading(run, line, name, flag, number, field):
    header, rows = (EXAMPLES / name).read_text().split("\n", 1)
    headings = header.split(",")
    headings[number - 1] = "Sarake"
    renamed, expected = f"{','.join(headings)}\n{rows}", run(line.format(name))
    for column in ("sarake", number):
        assert run(f"{line} {flag} {column}={field}", renamed) == expected


def test_a_question_names_its_answers(run):
    text = "Kesto;Kpl\n1.450;1\n2.100;1\n2.380;1\n3.050;1"
    assert "--answer point:1=decimal or --answer point:1=thousands" in run(
        "life {} --column 1", text, 2
    )
    result = run("life {} --column 1 --answer point:1=thousands", text)
    assert result["fits"]["exponential"]["mean"] == pytest.approx((1450 + 2100 + 2380 + 3050) / 4)
    assert "--answer takes KEY=ANSWER" in run("life {} --answer yes", text, 2)
