"""What a history settles by itself, and what it asks. The files are illustrative."""

from datetime import date, datetime, time

import pytest

from risk_management import tables
from risk_management.tables import Unanswered
from tests.tables.asking import asked, history, ratings
from tests.tables.writers import as_xlsx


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


@pytest.mark.parametrize(
    "heading", ["Order", "WONUM", "Work order no.", "Auftragsnummer", "Broj naloga", "N° OT"]
)
def test_rows_of_one_order_are_one_job(heading):
    rows = ["04711;2025-03-14 10:00;2;Remove;30", "4711;2025-03-14 10:00;2;Fit;12"]
    read = history("\n".join([f"{heading};Start;Downtime (h);Text;Cost", *rows]))
    (job,) = read.entries
    assert (job.order, job.description, job.stop.minutes, job.cost) == (
        "4711",
        "Remove; Fit",
        120,
        42,
    )
    assert list(read.left_out) == [3]
    assert not any("at the same time" in note for note in read.notes)


@pytest.mark.parametrize(
    ("answer", "failures", "minutes", "cost"),
    [("repeat", 1, 120, 30), ("add", 1, 240, 60), ("apart", 2, 240, 60)],
)
def test_an_orders_rows_that_could_repeat_or_add_up(answer, failures, minutes, cost):
    text = "Order,Date,Downtime (h),Text,Cost\nW7,2025-03-14,2,Remove,30\nW7,2025-03-15,2,Fit,30"
    assert asked(history, text) == ["orders"]
    totals = history(text, orders=answer).totals()
    assert (totals.failures, totals.failure_minutes, totals.cost) == (failures, minutes, cost)


@pytest.mark.parametrize("cell", ["4 004 711", "4.004.711", "4004711.0", "000004004711"])
def test_an_order_number_however_a_spreadsheet_formats_it(cell):
    assert history(f"Order;Date\n{cell};2025-03-14").entries[0].order == "4004711"


@pytest.mark.parametrize("cells", [("1", "2"), ("Replace belt", "Replace belt"), ("0", "0")])
def test_what_is_no_order_number(cells):
    read = history("Order,Date\n{},2025-03-14\n{},2025-03-15".format(*cells))
    assert [entry.order for entry in read.entries] == ["", ""]


def test_orders_that_were_never_begun_are_asked_about():
    statuses = ["CRTD MANC", "CRTD NMAT PRC", "REL PCNF", "TECO CNF"]
    text = "Date;Status\n" + "\n".join(f"2025-03-0{n};{s}" for n, s in enumerate(statuses, 1))
    assert asked(history, text) == ["status:crtd"]
    read = history(text, status_crtd="drop")
    assert [entry.day.day for entry in read.entries] == [3, 4]
    assert any("row 4" in note and "still open" in note for note in read.notes)
    assert len(history(text, status_crtd="keep").entries) == 4


def test_a_ditto_mark_means_the_cell_above():
    rows = [["Mill", "2025-03-03", "a"], ['"', "2025-03-04", "b"], ["Isto", "-||-", "c"]]
    read = history(as_xlsx([["Machine", "Date", "Text"], *rows]))
    assert [(e.machine, e.day.day) for e in read.entries] == [("Mill", 3), ("Mill", 4), ("Mill", 4)]


@pytest.mark.parametrize("text", ["25-03-14", "25-03-14 08:30"])
def test_the_year_may_come_first(text):
    with pytest.raises(Unanswered, match=r"year first.*dates=day or dates=year"):
        history(f"Date,Text\n{text},a")
    days = [history(f"Date,Text\n{text},a", dates=o).entries[0].day for o in ("year", "day")]
    assert days == [date(2025, 3, 14), date(2014, 3, 25)]


@pytest.mark.parametrize(
    "headings",
    [
        "Labour cost;Material cost",
        "ACTLABCOST;ACTMATCOST",
        "Lohnkosten (EUR);Materialkosten (EUR)",
        "Coût main d'œuvre;Coût pièces",
        "Labor costs;Spare parts cost",
    ],
)
def test_the_parts_of_a_cost_are_added(headings):
    read = history(f"Date;{headings}\n2025-03-03;100;20,5\n2025-03-04;;7\n2025-03-05;;")
    assert [entry.cost for entry in read.entries] == [120.5, 7, None]
    assert any("is the sum of" in note for note in read.notes)
    assert history(f"Date;{headings};Total cost\n2025-03-03;100;20;130").entries[0].cost == 130


def test_a_cost_that_may_be_the_whole_or_a_part():
    text = "Datum;Troškovi rada;Troškovi materijala\n2025-03-03;100;20"
    assert asked(history, text) == ["costs"]
    assert [history(text, costs=answer).entries[0].cost for answer in ("yes", "no")] == [100, 120]


def test_one_row_is_not_called_rows():
    assert "Rows with no stop times: 1." in " ".join(history("Date,Text\n2025-03-03,a").notes)


@pytest.mark.parametrize(
    "content",
    [
        "Date;Time;Downtime\n14.03.2025;8h;2h",
        "Date;Heure;Durée\n14.03.2025;8 h;2h",
        "Datum;Uhrzeit;Dauer\n14.03.2025;8 Uhr;2h",
        "Date;Start;End\n14.03.2025;8h;10h",
        "Date;Start;End\n3/14/2025;8am;10 AM",
        "Start;End\n14.03.2025 8h;14.03.2025 10h",
    ],
)
def test_a_full_hour_is_a_time_of_day(content):
    [entry] = history(content).entries
    assert (entry.stop.start, entry.stop.minutes) == (datetime(2025, 3, 14, 8), 120)


def test_hours_under_time_alone_are_the_downtime():
    assert history("Date;Time\n14.03.2025;8h").totals().failure_minutes == 480


def with_last_row(text, figures):
    rows = ["02.10.2025;Leck;2;100", "09.10.2025;Riss;3;200", f"31.10.2025;{text};{figures}"]
    head = "Maschine;Datum;Beschreibung;Ausfallzeit (h);Kosten"
    return history("\nPresse 1;".join([head, *rows]))


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        *((text, "9;900") for text in ("Summe Oktober", "Total for Q4 2025", "October total")),
        *((text, "9;900") for text in ("Ukupno za oktobar", "Summe Presse 1", "Summe KW 44")),
        *((text, "5;300") for text in ("Summe", "Monatssumme", "Total downtime")),
    ],
)
def test_a_dated_subtotal_is_no_failure(text, figures):
    read = with_last_row(text, figures)
    totals = read.totals()
    assert (totals.failures, totals.failure_minutes, totals.cost) == (2, 300, 300)
    assert "as it is a total" in read.left_out[4]


@pytest.mark.parametrize("text", ["Total loss of power", "Total"])
def test_a_failure_that_is_worded_like_a_total_is_kept_with_a_note(text):
    read = with_last_row(text, "5;40")
    assert read.totals().failures == 3
    assert any("row 4: This is worded like a total" in note for note in read.notes)
