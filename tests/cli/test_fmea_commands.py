import json
import shlex
from pathlib import Path

import pytest
from pytest import approx

from risk_management.cli import main

ROOT = Path(__file__).parents[2]
NETWORK = "component,mode,cause,probability\n"
CRITERIA = "expert,S,O,D\nA,H,H,H"


@pytest.fixture
def run(capsys, monkeypatch):
    monkeypatch.chdir(ROOT)

    def command(*arguments, status=0):
        assert main(list(map(str, arguments))) == status
        out, err = capsys.readouterr()
        return (json.loads(out) if "--json" in arguments else out), err

    return command


@pytest.fixture
def file(tmp_path):
    def write(text, name="input.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def test_fmea_gives_the_thesis_s_totals_also_from_its_own_export(run, tmp_path):
    export = tmp_path / "out.xlsx"
    first, _ = run("fmea", "examples/gas_detector.csv", "--json", "--export", export)
    second, _ = run("fmea", export, "--json")
    for result in (first, second):
        assert [row["rpn"] for row in result["rows"]][:3] == [40, 40, 32]
        assert [part["rpn"] for part in result["components"]] == [112, 183, 221, 411, 924]


def test_fmea_maps_columns_and_leaves_an_unrated_row_null(run, file):
    path = file("Kvar,S,O,D,RPN\na,2,2,3,0\nb,2,,,")
    result, notes = run("fmea", path, "--json", "--column", "Kvar=mode")
    assert [row["rpn"] for row in result["rows"]] == [12, None]
    assert 'row 2, column "RPN"' in notes


def test_an_export_never_overwrites_its_source(run, file):
    path = file("Mode,S\na,1")
    assert "the file that was read" in run("fmea", path, "--export", path, status=2)[1]
    assert path.read_text() == "Mode,S\na,1"


def test_rank_gives_the_paper_s_order(run):
    result, _ = run("rank", "examples/switch_ratings.csv", "examples/switch_criteria.csv", "--json")
    ranks = [element["rank"] for element in result["elements"]]
    assert ranks == [5, 2, 11, 12, 10, 13, 1, 8, 2, 9, 4, 7, 6]
    nose = result["elements"][6]
    assert (nose["name"], nose["risk"]) == ("Crossing nose", approx(1 - 0.078, abs=5e-4))


def test_rank_of_one_element(run, file):
    ratings = file("Element;Expert;Severity;Occurrence;Detection\nRail;A;very high;l;M\n;B;H;L;M")
    result, notes = run("rank", ratings, file(CRITERIA, "criteria.csv"), "--json")
    assert [(item["risk"], item["rank"]) for item in result["elements"]] == [(None, 1)]
    assert "only one element" in notes


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("Rail,A,H,X,H", 'row 2, column "O": "X" is not a term'),
        ("Rail,A,H,,H", 'row 2, column "O": The term is missing'),
        ("Rail,A,H,H,H\nrail,A,L,L,L", 'row 3, column "expert": "A" has already answered'),
    ],
)
def test_bad_ratings(run, file, rows, cause):
    paths = file(f"element,expert,S,O,D\n{rows}"), file(CRITERIA, "criteria.csv")
    assert cause in run("rank", *paths, status=2)[1]


def test_network_counts_a_repeated_name_once(run):
    result, _ = run("network", "examples/pump_network.csv", "--json")
    system = 1 - 0.98 * 0.99 * 0.95 * 0.97
    assert result["system"] == approx(system)
    priors = {"Impeller worn": 0.02, "Power lost": 0.01, "Seal worn": 0.05, "Stem stuck": 0.03}
    assert result["posterior"] == approx({name: prior / system for name, prior in priors.items()})


def test_network_takes_evidence(run):
    result, _ = run("network", "examples/pump_network.csv", "--json", "--working", "pump")
    assert result["posterior"]["Stem stuck"] == approx(1)


def test_network_of_the_gas_detector(run):
    result, _ = run("network", "examples/gas_detector.csv", "--json", "--separate-causes")
    assert (result["system"], len(result["posterior"])) == (approx(0.171549, abs=1e-6), 59)
    likeliest = "Unknown > Output too high > Contamination"
    assert result["posterior"][likeliest] == approx(0.172119, abs=1e-6)


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("A,m,x,1.2", 'row 2, column "probability": This must be from 0 to 1'),
        ("A,m,x,0.1\nA,m,y,", 'row 3, column "probability": There is no probability'),
        ("A,m,x,0.1\nB,m,x,0.2", 'row 2, row 3, column "probability": "x" is one event'),
        ("A,m,x,0.1\nB,m,X.,0.2", '"x" is one event'),
        ("A,m,,0.1", 'row 2, column "cause": The cause has no name'),
        ("A,m,x,0", "impossible"),
    ],
)
def test_bad_networks(run, file, rows, cause):
    report, message = run("network", file(NETWORK + rows), status=2)
    assert (report, message.count("\n")) == ("", 1)
    assert "input.csv" in message and cause in message


@pytest.mark.parametrize("command", ["fmea", "rank", "network"])
def test_the_manual_shows_what_the_command_prints(run, command):
    manual = (ROOT / "docs" / "engineer" / "command-line.md").read_text(encoding="utf-8")
    arguments, shown = manual.split(f"$ ./run {command} ")[1].split("```")[0].split("\n", 1)
    assert run(command, *shlex.split(arguments))[0] == shown
