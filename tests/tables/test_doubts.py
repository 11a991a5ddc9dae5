"""What the whole column settles, and what is asked. The files are illustrative."""

import io

import pytest
from pytest import approx

from risk_management import fmea, tables
from risk_management.errors import InputError
from risk_management.tables import words
from risk_management.tables.answers.comparison_matrix import read_comparisons
from tests.tables.asking import asked, ratings, source
from tests.tables.writers import as_ods, as_xlsx


def test_many_lives_with_three_decimals_are_not_asked_about():
    text = "time,failed\n" + "\n".join(f"{n}.{n + 101},1" for n in range(1, 21))
    assert tables.read_lives(text.encode()).lives.times[0] == 1.102
    assert asked(tables.read_lives, "time,failed\n1.102,1\n2.103,1") == ["point:1"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Mašina;Opis\nDrobilica;Pukao čelični lanac", "cp1250"),
        ("Name;Text\nOven;Grejač đubriva", "cp1250"),
        ("Machine;Libellé\nFour;Chaîne cassée à l'arrière", "cp1252"),
        ("Name;Text\nÖlpumpe;Überhitzt", "cp1252"),
        ("Machine;Text\nПећ;Пукао ланац", "cp1251"),
    ],
)
def test_code_pages(text, encoding):
    (row,) = tables.read_table(text.encode(encoding)).rows
    assert ";".join(cell.text for cell in row.cells) == text.splitlines()[1]


@pytest.mark.parametrize(
    ("heading", "cells", "classes"),
    [
        ("Severity", ["Catastrophic", "Marginal"], [1, 3]),
        ("Severity", ["Category II", "Cat. IV"], [2, 4]),
        ("Severity", ["I - Catastrophic", "III (Marginal)"], [1, 3]),
        ("Severity", ["4 - Catastrophic", "1 - Negligible"], [1, 4]),
        ("Severity", ["1 - Catastrophic", "3"], [1, 3]),
        ("Severity", ["10 - Catastrophic", "2 - Minor"], [1, 4]),
        ("Severity", ["1 - Very high", "5 - Very low"], [1, 4]),
        ("Klasa ozbiljnosti", ["1 – katastrofalna", "2 – kritična"], [1, 2]),
    ],
)
def test_the_worst_severity_stays_the_worst(heading, cells, classes):
    text = "\n".join([f"Mode;{heading}", *(f"{n}a;{cell}" for n, cell in enumerate(cells))])
    rows = fmea.analyse(tables.read_worksheet(text.encode()).require()).rows
    assert [row.severity_class for row in rows.values()] == classes


def test_bare_classes_are_asked_about_and_levels_become_ratings():
    text = "Mode,Severity class,Probability level\na,1,A\nb,4,D"
    assert asked(tables.read_worksheet, text) == ["worst"]
    assert ratings(text, worst="1") == [(5, 5, None), (2, 2, None)]
    assert [row[0] for row in ratings(text, worst="highest")] == [1, 4]


@pytest.mark.parametrize(
    "content",
    [
        "Mode,Initial S,Initial O,Initial D,Residual S,Residual O,Residual D\na,8,6,7,8,2,3",
        "Mode,Severity (S),O,D,Severity (S) of FE,Occurrence (O) of FC,Initial D\na,8,2,3,8,6,7",
        "Mode,S after,O after,D after,S before,O before,D before\na,8,2,3,8,6,7",
        "Fehlerart;B;A;E;RPZ;Maßnahme;B neu;A neu;E neu\na;8;6;7;336;x;8;2;3",
        "Mode de défaillance;Gravité G;Fréquence F;Détection D;Actions;G';F';D'\na;8;6;7;x;8;2;3",
        "Начин отказа;Озбиљност;Учесталост;Детекција;Мера;S;O;D\na;8;6;7;x;8;2;3",
        "Mode,How high is severity,Occurrence index,Detection index,Action,S,O,D\na,8,6,7,x,8,2,3",
        "Mode,Current,,,Action results,,\n,S,O,D,S,O,D\na,8,6,7,8,2,3\nApproved by: N. N.",
        as_xlsx(
            [
                ["Mode", "S\ne\nv", "O c c", "DET", "Action", "Sev", "Occ", "Det"],
                ["a", 8, 6, 7, "x", 8, 2, 3],
            ]
        ),
    ],
    ids=range(9),
)
def test_before_and_after(content):
    (row,) = tables.read_worksheet(source(content)).require().rows
    assert (row.severity, row.occurrence, row.detection) == (8, 6, 7)
    assert [(a.severity, a.occurrence, a.detection) for a in row.actions] == [(8, 2, 3)]


def test_ratings_behind_the_action_are_not_taken_on_trust():
    text = "Mode,Vakavuus,Action,Severity\na,8,x,3"
    assert asked(tables.read_worksheet, text) == ["ratings"]
    assert ratings(text, ratings="after") == [(None, None, None)]


@pytest.mark.parametrize(
    "content",
    [
        "Lebensdauer (h);Zustand\n900;ausgefallen\n950;läuft noch",
        "Сати рада;Стање\n900;отказао\n950;у раду",
        "Durée de vie (h);Censuré\n900;non\n950;oui",
        "Running hours,Still running\n900,no\n950,yes",
        "Hours to failure,Failed\n900,x\n950,",
        "Age (h),Remark\n900,Broken\n950,OK",
    ],
)
def test_lives(content):
    read = tables.read_lives(source(content))
    assert (list(read.lives.times), list(read.lives.failed), read.unit) == (
        [900, 950],
        [True, False],
        "h",
    )


@pytest.mark.parametrize(
    ("content", "keys"),
    [
        ("time,state\n5,failed\n6,removed", ["state:removed"]),
        ("time,status\n5,yes\n6,no", ["state:no", "state:yes"]),
        ("time,remark\n5,failed\n6,swapped", ["states:2"]),
    ],
)
def test_no_word_is_a_failure_by_default(content, keys):
    assert asked(tables.read_lives, content) == keys


def test_a_matrix_with_its_working():
    rows = [
        [None, "O", "S", "D", "Geometric mean", "w"],
        ["O", 1, 0.5, 2, 1, 0.286],
        ["S", 2, 1, 4, 2, 0.571],
        ["D", 0.5, 0.25, 1, 0.5, 0.143],
        ["Zbir", 3.5, 1.75, 7],
        [],
        ["O", 0.286, 0.286, 0.286],
        ["CR", 0],
    ]
    assert read_comparisons(as_xlsx(rows))[1] == approx({(0, 1): 0.5, (0, 2): 2, (1, 2): 4})


def test_an_error_cell_is_not_as_above():
    content = as_xlsx([["Mode", "S"], ["a", 7], [None, "#REF!"]])
    assert '"#REF!" is not a number' in tables.read_worksheet(content).problems[-1].message


def test_repeated_cells_of_an_ods_file_are_counted_before_they_are_made():
    cell = '<table:table-cell table:number-columns-repeated="9000"%s/>'
    row = f'<table:table-row table:number-rows-repeated="900000">{cell}</table:table-row>'
    rows = [["Name", "Value"], ["a", 1]]
    assert len(tables.read_table(as_ods(rows, row % "")).rows) == 1
    with pytest.raises(InputError, match="limit of 5,000,000 cells"):
        tables.read_table(as_ods(rows, row % ' office:value-type="float" office:value="1"'))


def test_a_long_text_that_many_cells_repeat_is_counted_in_each():
    import xlsxwriter

    text, file = "a" * 30_000, io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        book.add_worksheet().write_column(0, 0, [text] * 10_000)
    row = (
        '<table:table-row table:number-rows-repeated="10000"><table:table-cell '
        f'office:value-type="string"><text:p>{text}</text:p></table:table-cell></table:table-row>'
    )
    for content in (file.getvalue(), as_ods([["Name"]], row)):
        with pytest.raises(InputError, match="unpacks to"):
            tables.read_table(content)


@pytest.mark.parametrize(
    "cells", ['<td colspan="999999999">a', '<Row ss:Index="999999999"><Cell>a</Cell></Row>']
)
def test_markup_is_limited_too(cells):
    with pytest.raises(InputError, match="limit of"):
        tables.read_table(f"<table><tr>{cells}</table>".encode())


@pytest.mark.parametrize(
    "subject",
    [
        "answer",
        "remark",
        "unit",
        "history",
        "history words",
        "work",
        "status",
        "life state",
        "lives",
        "worksheet",
        "list",
    ],
)
def test_no_phrase_has_two_meanings(subject):
    known = words.glossary(subject)
    assert [p for p, key in words.phrases(subject) if known[words.folded(p)] != key] == []


def test_detection_that_runs_backwards():
    sheet = "Failure mode,S,O,Detection ({} = certain)\nLeak,4,4,10"
    assert asked(tables.read_worksheet, sheet.format(10)) == ["hardest"]
    assert ratings(sheet.format(10), hardest="1") == [(4, 4, 1)]
    assert ratings(sheet.format(1)) == [(4, 4, 10)]
