import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

from risk_management.cli import main

ROOT = Path(__file__).parents[2]
EXAMPLE = [str(ROOT / "examples" / name) for name in ("comparisons.csv", "ratings.csv")]
EQUAL = "O,S,D\n1,1,1\n1,1,1\n1,1,1"
WHOLE_GRADES = "A,B,C,D,E\n1,0,0,0,0\n1,0,0,0,0\n0,1,0,0,0"


@pytest.fixture
def files(tmp_path):
    def write(matrix=EQUAL, ratings=WHOLE_GRADES):
        paths = [tmp_path / "matrix.csv", tmp_path / "ratings.csv"]
        for path, text in zip(paths, (matrix, ratings), strict=True):
            path.write_text(text, encoding="utf-8")
        return list(map(str, paths))

    return write


@pytest.fixture
def assess(capsys):
    def run(*arguments, status=0):
        assert main(["assess", *arguments]) == status
        out, err = capsys.readouterr()
        return (json.loads(out) if "--json" in arguments else " ".join(out.split())), err

    return run


def python(*arguments, **environment):
    return subprocess.run(
        [sys.executable, *arguments],
        cwd=ROOT,
        env={**os.environ, **environment},
        capture_output=True,
        text=True,
        check=True,
    ).stdout


def test_the_example_gives_the_study_s_figures_for_p4(assess):
    result, notes = assess(*EXAMPLE, "--json")
    assert notes == ""
    assert result["indicators"] == ["Occurrence", "Severity", "Detection"]
    assert result["weights"] == approx([0.171, 0.456, 0.373], abs=6e-4)
    assert result["consistency_ratio"] == approx(0.003119, abs=1e-5)
    assert (result["score"], result["zone"]) == approx((4.26518, 5), abs=1e-5)
    assert result["synthesis"]["score"] == approx(3.319, abs=5e-4)
    assert result["synthesis"]["dispersion"] == approx(0.05503, abs=1e-5)
    assert result["driver"] == "Severity"


def test_the_manual_shows_the_real_report(capsys):
    main(["assess", *EXAMPLE])
    assert capsys.readouterr().out in (ROOT / "docs/engineer/command-line.md").read_text(
        encoding="utf-8"
    )


def test_undefined_synthesis(assess, files):
    result, _ = assess(*files(), "--json")
    assert (result["synthesis"], result["undefined_reason"]) == (None, "whole_grades")
    assert "undefined: every rating is a single grade" in assess(*files())[0]


def test_the_basis_is_named(assess, files):
    p8 = files("O,S,D\n1,1.1,0.9\n,1,1.2\n,,1", "A,B,C,D,E\n0,0,0,4,96\n0,0,0,19,81\n0,0,0,4,96")
    assert "Zone 1 of 5, from the weighted score of 1.091" in assess(*p8)[0]
    assert "Zone 2 of 5, from the synthesis score of 1.974" in assess(*p8, "--basis=synthesis")[0]
    assert "may not lower the zone" in assess(*EXAMPLE, "--basis=synthesis")[0]


def test_an_inconsistent_matrix_is_scored_with_a_warning(assess, files):
    paths = files("O,S,D\n1,2,1\n,1,3\n,,1")
    report, _ = assess(*paths)
    assert report.startswith("The comparisons contradict")
    assert "S against D: it is 3, but the other comparisons imply 0.5. Zone 5" in report
    result, notes = assess(*paths, "--json")
    assert result["conflict"] == {"left": "S", "right": "D", "given": 3, "suggested": approx(0.5)}
    assert "S against D" in notes


def test_a_score_just_under_a_boundary_is_not_shown_on_it(assess, files):
    report, _ = assess(*files(ratings="A,B,C,D,E" + "\n0,0,0.5997,0.4003,0" * 3))
    assert "Zone 2 of 5, from the weighted score of 2.5997 " in report


def test_notes_leave_the_json_clean(assess, files):
    result, notes = assess(*files(ratings=WHOLE_GRADES.replace("0,1,0", "0,1.02,0")), "--json")
    assert result["adjusted"] == ["D"]
    assert "ratings.csv, row 4" in notes


def test_bad_input_gives_one_message(assess, files):
    report, message = assess(*files("Title\n" + EQUAL, WHOLE_GRADES + "x"), status=2)
    assert (report, message.count("\n")) == ("", 1)
    assert 'ratings.csv, row 4, column "E": "0x" is not a number.' in message


def test_a_terminal_that_cannot_show_a_name(files):
    paths = files(EQUAL.replace("S", "Težina"))
    assert "Zone 5" in python("-m", "risk_management", "assess", *paths, PYTHONIOENCODING="ascii")


@pytest.mark.parametrize(
    ("module", "allowed"),
    [
        ("cli.assess", []),
        ("cli.network", []),
        ("fmea", ["numpy"]),
        ("synthesis", ["numpy"]),
        ("tables", ["numpy"]),
    ],
)
def test_imports_stay_light(module, allowed):
    loaded = python("-c", f"import sys, risk_management.{module}; print(*sys.modules)").split()
    heavy = ("numpy", "scipy", "pandas", "openpyxl", "xlrd", "odoo")
    heavy += ("babel", "charset_normalizer", "python_calamine")
    assert [name for name in heavy if name in loaded] == allowed
