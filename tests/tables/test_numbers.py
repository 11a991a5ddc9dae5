import pytest

from risk_management.errors import InputError
from risk_management.tables import read_table


def number(text, neighbour=""):
    table = read_table(f"value;other\n{text};{neighbour}\n".encode())
    return table.number(table.rows[0], 0)


@pytest.mark.parametrize(
    "text",
    ["0.25", "0,25", ".25", "25%", "25,0 %", "1/4", "1 / 4", "'1/4", "¼", "2.5E-01", "０．２５"],
)
def test_spellings_of_a_quarter(text):
    assert number(text) == 0.25


@pytest.mark.parametrize(("text", "value"), [("1½", 1.5), ("1 1/2", 1.5), ("−2", -2), ("-", None)])
def test_other_spellings(text, value):
    assert number(text) == value


@pytest.mark.parametrize(
    "text", ["nan", "inf", "1e999", "1/0", "1_0", "1 5", "10²", "1.2.3", "#DIV/0!", "about 1"]
)
def test_what_is_not_a_number(text):
    with pytest.raises(InputError, match=r'row 2, column "value": ".*" is not a number'):
        number(text)


@pytest.mark.parametrize("text", ["03-Jan", "1. Mar", "Jan-03", "2024-01-03 00:00:00"])
def test_a_fraction_that_became_a_date(text):
    with pytest.raises(InputError, match="type =1/3"):
        number(text)


@pytest.mark.parametrize(
    ("text", "neighbour"), [("1.500", "0.5"), ("1,500", "0,5"), ("1,5000", "")]
)
def test_a_mark_that_the_table_shows_to_be_decimal(text, neighbour):
    assert number(text, neighbour) == 1.5


@pytest.mark.parametrize(("text", "neighbour"), [("1,500", ""), ("1.500", ""), ("1.500", "1.2")])
def test_a_mark_that_could_separate_thousands(text, neighbour):
    with pytest.raises(InputError, match=r"could mean 1\.5 or 1500"):
        number(text, neighbour)


@pytest.mark.parametrize(("text", "neighbour"), [("1,500", "0.5"), ("1.500", "0,5"), ("1'500", "")])
def test_a_mark_that_the_table_shows_to_separate_thousands(text, neighbour):
    assert number(text, neighbour) == 1500
