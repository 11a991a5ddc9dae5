import io
from contextlib import suppress

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from risk_management.errors import InputError
from risk_management.synthesis import Answers, assess
from risk_management.tables import Source, read_answers

MATRIX = "O,S,D\n1,0.5,2\n2,1,4\n0.5,0.25,1\n"
LABELLED_MATRIX = ",O,S,D\nO,1,0.5,2\nS,2,1,4\nD,0.5,0.25,1\n"
RATINGS = "A,B,C,D,E\n0,0,0.25,0.75,0\n0.5,0.5,0,0,0\n0,0,0,0,1\n"
LABELLED_RATINGS = "Indicator,A,B,C,D,E\nO,0,0,0.25,0.75,0\nS,0.5,0.5,0,0,0\nD,0,0,0,0,1\n"
EXPECTED = Answers(
    ((0, 0, 0.25, 0.75, 0), (0.5, 0.5, 0, 0, 0), (0, 0, 0, 0, 1)),
    {(0, 1): 0.5, (0, 2): 2, (1, 2): 4},
)


def read(matrix=MATRIX, ratings=RATINGS):
    return read_answers(Source(matrix.encode(), "m.csv"), Source(ratings.encode(), "r.csv"))


@pytest.mark.parametrize("matrix", [MATRIX, LABELLED_MATRIX])
@pytest.mark.parametrize("ratings", [RATINGS, LABELLED_RATINGS])
def test_clean_files_need_no_notes(matrix, ratings):
    result = read(matrix, ratings)
    assert (result.indicators, result.answers, result.notes) == (("O", "S", "D"), EXPECTED, ())


@pytest.mark.parametrize(
    "matrix",
    [
        "O,S,D\n1,1/2,2\n2,1,4\n1/2,1/4,1",
        "O,S,D\n1,0.5,2\n,1,4\n,,1",
        "O,S,D\n1,,\n2,1,\n0.5,0.25,1",
        "O\tS\tD\n1\t0.5\t2\n\t1\t4\n\t\t1",
        ",O,S,D\nO,-,0.5,2\nS,,-,4\nD,,,-",
        "D,O,S,Indicator\n2,1,0.5,o\n4,2,1,s\n1,0.5,0.25,d",
        "O,S,D\nO,1,0.5,2\nS,2,1,4\nD,0.5,0.25,1",
        "Pump, north side\nO;S;D\n1;0,5;2\n2;1;4\n0,5;0,25;1\nFilled in by the panel",
        ",O,S,D,Weight,Remark\nO,1,0.5,2,0.29,ok\nS,2,1,4,0.57\nD,0.5,0.25,1,0.14\nSum,3.5,1.75,7,1",
        ",O,S,D\n0,1,0.5,2\n1,2,1,4\n2,0.5,0.25,1",
    ],
)
def test_forms_of_the_matrix(matrix):
    result = read(matrix, LABELLED_RATINGS)
    assert (result.indicators, result.answers) == (("O", "S", "D"), EXPECTED)


@pytest.mark.parametrize(
    "ratings",
    [
        "e,d,c,b,a\n0,0.75,0.25,0,0\n0,0,0,0.5,0.5\n1,0,0,0,0",
        ",A,B,C,D,E\nd,0,0,0,0,1\no,0,0,0.25,0.75,0\ns,0.5,0.5,0,0,0",
        "Point,Factor,A,B,C,D,E\nP1,S,0.5,0.5,0,0,0\nP1,O,0,0,0.25,0.75,0\nP1,D,0,0,0,0,1",
        "A (highest),Grade B,C %,D,E - lowest\n,,25%,75%\n50%,50%\n-,-,-,-,100%",
        LABELLED_RATINGS + "Total,0.5,0.5,0.25,0.75,1",
    ],
)
def test_forms_of_the_ratings(ratings):
    assert read(ratings=ratings).answers == EXPECTED


@pytest.mark.parametrize(
    ("upper", "lower", "noted"),
    [(0.33, 3, False), (3, 0.33, False), (8, 0.13, True), (3, 0.3, True)],
)
def test_the_upper_triangle_rules_within_rounding(upper, lower, noted):
    result = read(f"O,S,D\n1,{upper},1\n{lower},1,1\n1,1,1")
    assert (result.answers.comparisons[0, 1], bool(result.notes)) == (upper, noted)


def test_a_total_that_is_slightly_off_is_noted():
    (note,) = read(ratings=RATINGS.replace("0,0,0.25,0.75", "0,0,27,75")).notes
    assert note.startswith('r.csv, row 2: The shares of "O" add up to 102')


def test_both_tables_in_one_workbook():
    book = openpyxl.Workbook()
    for text in (LABELLED_RATINGS, MATRIX):
        sheet = book.create_sheet()
        for line in text.splitlines():
            sheet.append(line.split(","))
    file = io.BytesIO()
    book.save(file)
    assert read_answers(file.getvalue(), file.getvalue()).answers == EXPECTED


@pytest.mark.parametrize(
    ("matrix", "message"),
    [
        (MATRIX.replace("2,1,4", "2,1,x"), 'row 3, column "D": "x" is not a number'),
        (MATRIX.replace("2,1,4", "2,1,0"), 'row 3, column "D": A comparison must be'),
        (MATRIX.replace("2,1,4", "2,3,4"), 'row 3, column "S": An indicator against itself'),
        (MATRIX.replace("2,1,4", "3,1,4"), 'row 3, column "O": 3 contradicts 0.5 in row 2'),
        ("O,S,D\n1,,2\n,1,4\n,,1", 'row 2, column "S": This comparison is missing'),
        (MATRIX.replace("0.5,2", "0,5,2"), "row 2, column 4: This number has no heading"),
        (MATRIX.replace("O,S,D", "O,S,o"), 'row 1, column "o": Two columns'),
        (MATRIX + "1,1,1", "row 5: Expected 3 rows"),
        ("O\n1", "row 1: An assessment needs 2 to 15"),
        (LABELLED_MATRIX.replace("\nS", "\nX"), 'row 3, column 1: "X" is not an indicator'),
        (LABELLED_MATRIX.replace("S,2,1,4\n", ""), 'column 1: There is no row for "S"'),
        (LABELLED_RATINGS, "row 1: These headings are the grades"),
    ],
)
def test_faults_in_the_matrix(matrix, message):
    with pytest.raises(InputError, match=f"^m.csv, {message}"):
        read(matrix)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("0.75", "0.6", "row 2: The shares of A to E add up to 0.85"),
        ("0.75", "-0.75", 'row 2, column "D": A share must be zero or more'),
        (",E\n", ",F\n", "row 1: There is no column for grade E"),
        (",E\n", ",E,e\n", 'row 1, column "e": Two columns are for grade E'),
        ("\nS", "\nO", 'row 3, column "Indicator": "O" is already in row 2'),
        ("\nS", "\n", 'row 3, column "Indicator": The name is missing'),
        ("\nS", "\n7", 'row 3, column "Indicator": "7" is not an indicator'),
        ("D,0,0,0,0,1", "", 'column "Indicator": There is no row for "D"'),
    ],
)
def test_faults_in_the_ratings(old, new, message):
    with pytest.raises(InputError, match=f"^r.csv, {message}"):
        read(ratings=LABELLED_RATINGS.replace(old, new))


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.data())
def test_a_mistyped_file_is_scored_or_refused_but_never_crashes(data):
    files = [
        data.draw(st.sampled_from([MATRIX, LABELLED_MATRIX])),
        data.draw(st.sampled_from([RATINGS, LABELLED_RATINGS])),
    ]
    which = data.draw(st.integers(0, 1))
    start = data.draw(st.integers(0, len(files[which])))
    typed = data.draw(st.text('01.,;/%-"\n\t\0eOSé ', max_size=4))
    files[which] = (
        files[which][:start] + typed + files[which][start + data.draw(st.integers(0, 6)) :]
    )
    result = None
    with suppress(InputError):
        result = read(*files)
    # Whatever the reader lets through, the engine must take: its errors name no file or row.
    if result:
        assert 1 <= assess(result.answers).score <= 5
