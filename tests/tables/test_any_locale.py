"""One table in many locales and forms gives the same result or a question, never another number.

Babel writes the numbers and dates, so the spellings are those of the Unicode locale data.
"""

from datetime import datetime, timedelta, timezone

import pandas
from babel import dates, numbers
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from risk_management import tables
from tests.tables import writers

LANGUAGES = {
    "en": ("Machine|Stopped at|Downtime (min)|Type|Cost", "Breakdown", "Preventive", "cp1252"),
    "sr_Latn": ("Mašina|Početak zastoja|Trajanje (min)|Vrsta|Trošak", "Kvar", "Planski", "cp1250"),
    "sr": ("Машина|Почетак застоја|Застој у минутима|Врста|Трошак", "Квар", "Плански", "cp1251"),
    "hr": ("Stroj|Početak kvara|Trajanje [min]|Tip|Troškovi", "Kvar", "Preventivno", "cp1250"),
    "de": ("Anlage|Störungsbeginn|Ausfalldauer in Min.|Art|Kosten", "Störung", "Wartung", "cp1252"),
    "fr": ("Équipement|Début de l'arrêt|Durée (mn)|Nature|Coût", "Panne", "Préventif", "cp1252"),
}
LOCALES = ["en_US", "en_GB", "sr_Latn_RS", "sr_RS", "hr_HR", "de_DE", "de_AT", "de_CH", "fr_FR"]
TYPED = [writers.as_xlsx, writers.as_xls, writers.as_ods, writers.as_excel_xml]
moments = st.integers(0, 10**7).map(
    lambda minutes: datetime(2005, 1, 1) + timedelta(minutes=minutes)
)
stops = st.tuples(
    moments,
    st.integers(1, 99_999) | st.sampled_from([45, 1440, 2000, 1.125, 7.5]),
    st.booleans(),
    st.integers(-(10**5), 10**8).map(lambda cents: cents / 100) | st.sampled_from([850, 12500]),
)


def saved(draw, header, rows, locale, code_page):
    if draw(st.integers(0, 4)) == 0:
        frame = lambda table: pandas.DataFrame(table[1:], columns=table[0])  # noqa: E731
        return draw(st.sampled_from([*TYPED, frame]))([header, *rows])
    width, grouped = draw(st.sampled_from(["short", "medium", "long", "full"])), draw(st.booleans())

    def spelled(value):
        if isinstance(value, datetime):
            clock = dates.format_time(value, "short", locale=locale)
            return f"{dates.format_date(value, width, locale)} {clock}"
        if isinstance(value, str):
            return value
        return numbers.format_decimal(value, locale=locale, group_separator=grouped)

    table = [header, *([spelled(value).replace("\u202f", "\xa0") for value in row] for row in rows)]
    if draw(st.integers(0, 2)) == 0:
        return draw(st.sampled_from([writers.as_html, writers.as_printed_list, *TYPED]))(table)
    encoding = draw(st.sampled_from(["utf-8", "utf-16", code_page]))
    return writers.as_csv(table, draw(st.sampled_from(",;\t")), encoding)


def answered(read, content, locale):
    """Read it, giving to each question the answer that is true of the locale."""
    answers = {}
    while True:
        try:
            return read(tables.Source(content, answers=answers))
        except tables.Unanswered as doubt:
            (question,) = doubt.questions
            assert question.key not in answers
            decimal = numbers.get_decimal_symbol(locale)
            if question.key == "dates":
                answers["dates"] = "month" if locale == "en_US" else "day"
            else:
                cell = question.text.rpartition(': "')[2].partition('"')[0]
                answers[question.key] = "decimal" if decimal in cell else "thousands"


@settings(derandomize=True, max_examples=300)
@given(
    st.lists(stops, min_size=1, max_size=4, unique_by=lambda stop: stop[0]),
    st.sampled_from(LOCALES),
    st.data(),
)
def test_a_history(stops, locale, data):
    header, failure, planned, code_page = LANGUAGES[locale.rpartition("_")[0]]
    rows = [
        ["M1", at, minutes, failure if failed else planned, cost]
        for at, minutes, failed, cost in stops
    ]

    def read(source):
        columns = tables.HistoryColumns(source)
        return tables.read_history(columns, timezone.utc, datetime(2030, 1, 1))

    history = answered(read, saved(data.draw, header.split("|"), rows, locale, code_page), locale)
    assert not history.refused
    assert [
        (
            entry.stop.start,
            approx(entry.stop.minutes, abs=1 / 60),
            history.kinds[tables.name_key(entry.kind_of_work)] == "failure",
            entry.cost,
        )
        for entry in history.entries
    ] == stops
