import json
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from risk_management.cli import main

ROOT = Path(__file__).parents[2]
RATINGS = ["0.001", "0.002", "0.003", "0.004", "0.005", "0.0079", "0.008", "0", "0.01"]
PLAIN = "\n".join(["rating", *RATINGS])
# The first five have the mean 0.003 and the sample variance 2.5e-6.
LIMIT = approx(0.003 + 3.1454 * 2.5e-6**0.5, rel=1e-4)


@pytest.fixture
def run(capsys, tmp_path):
    def command(content, *options, baseline=5, status=0):
        path = content
        if isinstance(content, str):
            path = tmp_path / "ratings.csv"
            path.write_text(content, encoding="utf-8")
        assert main(["precursors", str(path), "--baseline", str(baseline), *options]) == status
        out, err = capsys.readouterr()
        return (json.loads(out) if "--json" in options else out), err

    return command


def dated(form, separator=","):
    rows = (f"{form.format(n)}{separator}{r}" for n, r in enumerate(RATINGS, 1))
    return "\n".join([f"Date{separator}Rating", *rows])


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.replace(".", ","),
        "\ufeffPump 3\n\n" + PLAIN.replace("\n", "\r\n\r\n"),
        PLAIN.replace("0.01", "1%").replace("0.008", "8E-3").replace("0.002", "1/500"),
        dated("2025-01-0{}"),
        dated("0{}/01/2025", ";").replace(".", ","),
        dated("week {}"),
        dated("2025-01-0{}") + "\nTotal,0.0409\nAverage,0.0045",
        "date,rating\n" + "\n".join(f",{rating}" for rating in RATINGS),
    ],
)
def test_files_as_people_save_them(run, content):
    result, _ = run(content, "--json")
    assert (result["limit"], result["precursors"]) == (LIMIT, [7, 9])


def test_a_workbook(run, tmp_path):
    book = openpyxl.Workbook()
    for row in [["Rating"], *([float(rating)] for rating in RATINGS)]:
        book.active.append(row)
    book.save(tmp_path / "ratings.xlsx")
    assert run(tmp_path / "ratings.xlsx", "--json")[0]["precursors"] == [7, 9]


def test_the_exact_factor_raises_fewer_alarms(run):
    result, _ = run(PLAIN, "--json", "--factor", "exact")
    assert (result["baseline"]["k"], result["precursors"]) == (approx(4.2027, abs=5e-5), [9])


def test_log_ratings_with_a_zero(run):
    content = "rating\n1e-7\n1e-6\n0\n1e-6\n1e-6\n1e-5\n1e-4\n2e-4"
    result, notes = run(content, "--json", "--log", baseline=6)
    assert result["limit"] == approx(10 ** (-6 + 3.1454 * 0.5**0.5), rel=1e-3)
    assert result["precursors"] == [8]
    assert "0 has no logarithm: 1 rating" in notes


@pytest.mark.parametrize(
    ("ratings", "words"),
    [
        ("0 0 0 0 0 0 0.001", ["1 precursor among the 2 ratings", "all the same"]),
        ("0.1 0.9 0.1 0.9 0.5 1", ["No precursor among the 1 rating ", "No rating can exceed"]),
        ("0.1 0.2 0.1 0.2 0.1", ["No ratings follow"]),
    ],
)
def test_odd_baselines_are_explained(run, ratings, words):
    out, _ = run("\n".join(["rating", *ratings.split()]))
    assert all(phrase in out for phrase in words), out


def test_the_manual_shows_what_the_example_prints(run):
    out, _ = run(ROOT / "examples/disturbances.csv", baseline=10)
    # The first ten have the mean 0.001 and squared deviations that sum to 6.8e-7.
    assert f"The limit is {0.001 + 2.5723 * (6.8e-7 / 9) ** 0.5:.4g}." in out
    manual = (ROOT / "docs/methods/safety.md").read_text(encoding="utf-8")
    assert " ".join(out.split()) in " ".join(manual.split())


@pytest.mark.parametrize(
    ("content", "baseline", "message"),
    [
        (PLAIN, 3, "needs 5 ratings, which is 2 more"),
        (PLAIN, 12, "ratings.csv: A baseline of 12 needs 3 more than the file's 9 ratings"),
        (PLAIN + "\n1.5", 5, 'ratings.csv, row 11, column "rating": A rating is a probability'),
        (PLAIN + "\n-0.1", 5, "row 11"),
        (PLAIN + "\nhigh", 5, '"high" is not a number'),
        (dated("2025-01-0{}") + "\n2025-02-01,", 5, 'row 11, column "Rating": The rating is miss'),
        (dated("2025-01-0{}") + "\n2024-12-31,0", 5, 'row 11, column "Date": "2024-12-31" is earl'),
        (dated("2025-01-0{}").replace(".", ","), 5, "row 2, column 3: This row has more cells"),
        (dated("2025-01-0{}") + "\nlater,0\n2024-12-31,0", 5, 'row 12, column "Date"'),
        ("score\n0.1", 5, 'a column named "rating"'),
        ("rating,rating\n0.1,0.2", 5, "Two columns"),
    ],
)
def test_bad_input(run, content, baseline, message):
    out, err = run(content, baseline=baseline, status=2)
    assert not out and message in err


def test_a_percentage_is_not_taken_for_a_coverage(run):
    assert "at most 0.9999, not 95" in run(PLAIN, "--coverage", "95", status=2)[1]
