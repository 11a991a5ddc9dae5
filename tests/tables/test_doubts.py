"""What the whole column settles, and what is asked. The files are illustrative."""

import io
from datetime import date, datetime, time, timezone

import pytest
from pytest import approx

from risk_management import fmea, tables
from risk_management.errors import InputError
from risk_management.tables import Source, Unanswered, words
from risk_management.tables.answers.comparison_matrix import read_comparisons
from tests.tables.writers import as_ods, as_xlsx


def source(content, **answers):
    content = content.encode() if isinstance(content, str) else content
    return Source(content, answers={k.replace("_", ":"): v for k, v in answers.items()})


def history(content, **answers):
    columns = tables.HistoryColumns(source(content, **answers))
    return tables.read_history(columns, timezone.utc, datetime(2030, 1, 1))


def asked(read, content, **answers):
    with pytest.raises(Unanswered) as doubt:
        read(content, **answers) if read is history else read(source(content, **answers))
    return [question.key for question in doubt.value.questions]


def ratings(content, **answers):
    rows = tables.read_worksheet(source(content, **answers)).require().rows
    return [(row.severity, row.occurrence, row.detection) for row in rows]


@pytest.mark.parametrize(
    "content",
    [
        "Anlage;Datum;Uhrzeit;Stillstandszeit [Std.]\nM;03.03.2025;22:30;2,5",
        "Maschine;Störbeginn;Uhrzeit;Ausfalldauer;Einheit\nM;03.03.2025;22:30:00;150;MIN",
        "Машина;Датум;Од;До\nM;3. марта 2025.;22.30;01.00",
        "Stroj;Datum;Vrijeme početka;Vrijeme završetka\nM;3. ožujka 2025.;22:30;01:00",
        "Équipement;Date;Heure de début;Heure de fin\nM;3 mars 2025;22h30;01h00",
        "Équipement;Date de la panne;Heure;Durée d'arrêt\nM;2025-03-03;22:30;2h30",
        "Asset,Start time,Stop time\nM,2025-03-03 22:30,2025-03-04 01:00",
        "Asset,Stopped,Started\nM,2025-03-03 22:30,2025-03-04 01:00",
        "Equipment ID,Event Start,Minutes Lost\nM,45719.9375,150",
        "Asset,Down Time,Up Time\nM,2025-03-03 22:30,2025-03-04 01:00",
        "Unit,Failure date,Failure time,Hours down\nM,3-Mar-25,10:30 PM,2.5",
        "ASSETNUM,SCHEDSTART,ACTSTART,ACTFINISH\nM,3/1/25 7:00 AM,3/3/25 10:30 PM,2025-03-04 01:00",
        "Equipment,Functional Loc.,Basic start date,Actual start,Actual start time,Actual finish,"
        "Actual finish time\nM,L-1,01.03.2025,03.03.2025,22:30:00,04.03.2025,01:00:00",
        "Machine,Date,Start,End,Duration\nM,2025-03-03,22:30,01:00,150",
        "Machine,Date,Time,Downtime\n,,,(min)\nM,2025-03-03,22:30,150\nTotal for March,,,150",
        "Machine,Start,Downtime,Cost\n,,h,EUR\nM,2025-03-03 22:30,2.5,9",
        "Machine,Start,,End,\n,Date,Time,Date,Time\nM,2025-03-03,22:30,2025-03-04,01:00",
        as_xlsx(
            [
                ["Machine", "Date", "Start", "Duration"],
                ["M", date(2025, 3, 3), time(22, 30), time(2, 30)],
            ]
        ),
        "MIME-Version: 1.0\nContent-Type: text/html\n"
        "Content-Transfer-Encoding: quoted-printable\n\n"
        "<html><table border=3D1><tr><th>Machine<th>Start<th>End"
        "<tr><td>M<td>2025-03-03 22:=\n30<td>01:00",
    ],
    ids=range(19),
)
def test_one_stop_in_many_layouts(content):
    read = history(content)
    (entry,) = read.entries
    assert (entry.machine, entry.stop.start, entry.stop.minutes) == (
        "M",
        datetime(2025, 3, 3, 22, 30),
        150,
    )
    assert not read.refused


@pytest.mark.parametrize(
    ("heading", "cells", "meanings"),
    [
        ("Type", "Unplanned stop|Planned maintenance|Not planned|Idle", "fpf?"),
        ("Type", "No fault found|Electrical upgrade|Planned corrective|", "????"),
        ("Order type", "PM01|PM02|PM03", "f??"),
        ("Order type", "PM02|ZM01|PM02 - Corrective|PM 03", "??f?"),
        ("PMType", "PM01|PM02", "fp"),
        ("Planned", "yes|no", "pf"),
        ("Ungeplant", "ja|nein", "fp"),
        ("Breakdown", "X|", "f?"),
        ("Status", "Planned|Unplanned", "pf"),
        ("Grupa", "Kvar|Planski|Kvar", "fpf"),
    ],
)
def test_types_of_work(heading, cells, meanings):
    lines = (f"2025-03-{day:02};{cell}" for day, cell in enumerate(cells.split("|"), 1))
    read = history("\n".join([f"Date;{heading}", *lines]))
    found = (read.kinds[tables.name_key(entry.kind_of_work)] or "?" for entry in read.entries)
    assert "".join(meaning[0] for meaning in found) == meanings


def test_of_two_columns_of_types_the_one_in_words_is_read():
    read = history(
        "Date,Order type,Activity type\n2025-03-03,PM02,Corrective\n2025-03-04,PM01,Inspection"
    )
    assert [read.kinds[e.kind_of_work.lower()] for e in read.entries] == ["failure", "planned"]
    assert any('"Order type": This looks as if it matters' in note for note in read.notes)


def test_reasons_can_be_the_types_of_work():
    read = history("Date,Reason\n2025-03-03,Planned stop\n2025-03-04,Jam", reasons_2="yes")
    assert (read.kinds, read.entries[1].description) == (
        {"planned stop": "planned", "jam": None},
        "Jam",
    )


def test_hours_alone_are_not_taken_for_downtime():
    read = history("Date,Hours\n2025-03-03,12040")
    assert read.entries[0].stop is None
    assert any('"Hours": This looks as if it matters' in note for note in read.notes)


def test_many_lives_with_three_decimals_are_not_asked_about():
    text = "time,failed\n" + "\n".join(f"{n}.{n + 101},1" for n in range(1, 21))
    assert tables.read_lives(text.encode()).lives.times[0] == 1.102
    assert asked(tables.read_lives, "time,failed\n1.102,1\n2.103,1") == ["point:1"]


def test_figures_in_thousands():
    assert history("Date,Cost (k€)\n2025-03-03,2.5").entries[0].cost == 2500
    assert tables.read_lives(b"Life (1000 h)\n1.5").unit == "1000 h"


def test_dates_that_a_spreadsheet_may_have_swapped():
    book = as_xlsx([["Date", "Text"], [date(2025, 4, 3), "a"], ["14/03/2025", "b"]])
    assert any("swapped" in note for note in history(book).notes)


def test_a_summary_sheet_is_not_taken_for_another_month():
    months = {
        m: [["Machine", "Date", "Hours down"], ["A", f"3 {m} 2025", 1]] for m in ("Mar", "Apr")
    }
    book = as_xlsx(**months, Summary=[["Machine", "Hours down"], ["A", 2]])
    assert asked(history, book) == ["sheets"]
    assert history(book, sheets="alike").totals().failure_minutes == 120


def test_cancelled_orders():
    statuses = ["TECO CNF", "REL DLFL", "Storniert", "Отказан", "Annulé", "Not completed", "Q7"]
    text = "Date;Status\n" + "\n".join(f"2025-03-0{n};{s}" for n, s in enumerate(statuses, 1))
    assert asked(history, text) == ["status:q7"]
    assert [entry.day.day for entry in history(text, status_q7="drop").entries] == [1, 6]
    assert len(history("Date,Deletion flag\n2025-03-03,X\n2025-03-04,").entries) == 1


def test_a_subtotal_with_a_date_is_no_event():
    read = history(
        ";Date;Status;Cost\n;Mar 3, 2025;TECO;5\n;Mar 3, 2025;REL DLFL;2\n*;Mar 3, 2025;;7"
    )
    assert (read.totals().cost, list(read.left_out)) == (5, [3, 4])


def test_an_end_that_sap_left_empty_is_not_midnight():
    text = "Malfunct. start;Start Malfn (T);Malfunct.end;Malfunction end\n"
    read = history(f"{text}03.03.2025;08:00:00;03.03.2025;24:00:00\n04.03.2025;08:00:00;;00:00:00")
    assert ([entry.stop.minutes for entry in read.entries], list(read.refused)) == ([960], [3])


def test_a_bad_optional_cell_does_not_cost_the_row():
    read = history("Start,Downtime (h),Waiting (h),Cost\n2025-03-03 08:00,2,5,see invoice")
    assert [(e.stop.minutes, e.stop.waiting, e.cost) for e in read.entries] == [(120, 0, None)]
    assert sum("kept without it" in note for note in read.notes) == 2
    assert ratings("Mode,S,O,D,Action,Deadline\na,2,3,4,Reseal,next stop") == [(2, 3, 4)]


@pytest.mark.parametrize(
    ("content", "key"),
    [
        ("Date,Downtime\n2025-03-03,45", "unit"),
        ("Date,Downtime(s)\n2025-03-03,45", "unit"),
        ("Date,Downtime (min)\n2025-03-03,4:30", "clock:2"),
        ("Date,Text\n03/04/2025,a\n13/04/2025,b\n04/13/2025,c", "dates"),
        ("Date,Text\n25-03-14,a", "dates"),
        ("Date,Reason\n2025-03-03,Planned maintenance\n2025-03-04,Jam", "reasons:2"),
        ("Date\tCost\n2025-03-03\t1.250", "point:2"),
        ("Date,Cost\n2025-03-03,1.250\n2025-03-04,900", "point:2"),
        ("Date,Downtime (h),Outage duration (h)\n2025-03-03,1,2", "downtime:2"),
    ],
)
def test_questions_about_a_history(content, key):
    assert asked(history, content) == [key]


def test_sheets_may_be_machines_and_have_their_own_units():
    book = as_xlsx(
        Mill=[["Date", "Downtime (h)"], ["2025-03-03", 2], ["soon", 1]],
        Oven=[["Log of the oven"], ["Downtime (min)", "Date"], [120, "2025-03-03"]],
    )
    read = history(book, sheets="all", machines="yes")
    assert [(e.machine, e.stop.minutes) for e in read.entries] == [("Mill", 120), ("Oven", 120)]
    assert 'sheet "Mill", row 3' in read.refused[3]
    assert asked(history, book, sheets="all") == ["machines"]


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


def test_a_machines_subtotal_is_no_machine():
    rows = "Pump,2025-03-14,1\nPump,2025-03-15,2\nPump Total,2025-03-15,3\nSum pump,2025-03-15,3"
    read = history(f"Machine,Date,Downtime (h)\n{rows}\nTotal station,2025-03-16,1")
    assert [entry.machine for entry in read.entries] == ["Pump", "Pump", "Total station"]


def test_hours_and_minutes_with_a_point():
    read = history("Date,Downtime (h.mm)\n2025-03-14,1.30\n2025-03-15,0.45\n2025-03-16,0.75")
    assert [entry.stop.minutes for entry in read.entries] == [90, 45]
    assert "over 59 minutes" in read.refused[4]


@pytest.mark.parametrize(
    ("rows", "note"),
    [
        ("2025-03-14,10:00,9:00,Jam", "over 12 hours"),
        ("2025-03-14,10:00,12:00,Remove\n2025-03-14,10:00,12:00,Fit", "at the same time"),
    ],
)
def test_doubtful_stops_are_named(rows, note):
    assert note in " ".join(history(f"Date,Start,End,Description\n{rows}").notes)


def test_detection_that_runs_backwards():
    sheet = "Failure mode,S,O,Detection ({} = certain)\nLeak,4,4,10"
    assert asked(tables.read_worksheet, sheet.format(10)) == ["hardest"]
    assert ratings(sheet.format(10), hardest="1") == [(4, 4, 1)]
    assert ratings(sheet.format(1)) == [(4, 4, 10)]
