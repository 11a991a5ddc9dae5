"""One table, saved in each of the forms that the reader knows."""

import csv
import io
import zipfile
from datetime import datetime
from html import escape

import openpyxl


def as_csv(rows, separator=",", encoding="utf-8"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(rows=None, merges=(), **sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for title, lines in (sheets or {"Data": rows}).items():
        sheet = book.create_sheet(title)
        for line in lines:
            sheet.append(line)
        for merge in merges:
            sheet.merge_cells(merge)
    book.save(file)
    return file.getvalue()


def as_xls(rows):
    import xlwt

    book, file = xlwt.Workbook(), io.BytesIO()
    sheet, dated = book.add_sheet("Data"), xlwt.easyxf(num_format_str="yyyy-mm-dd hh:mm")
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(number, column, value, *([dated] if isinstance(value, datetime) else []))
    book.save(file)
    return file.getvalue()


def as_html(rows):
    cells = ("".join(f"<td><span>{escape(str(value))}</span>" for value in row) for row in rows)
    return ("<!DOCTYPE html><table><tr>" + "<tr>".join(cells) + "</table>").encode()


def as_excel_xml(rows):
    def cell(value):
        kind = {str: "String", datetime: "DateTime"}.get(type(value), "Number")
        text = value.isoformat(timespec="milliseconds") if kind == "DateTime" else str(value)
        return f'<Cell><Data ss:Type="{kind}">{escape(text)}</Data></Cell>'

    body = "".join(f"<Row>{''.join(map(cell, row))}</Row>" for row in rows)
    return (
        '<?xml version="1.0"?><Workbook><Styles><Style ss:ID="Default"><Font/></Style></Styles>'
        f'<Worksheet ss:Name="Data"><Table>{body}</Table></Worksheet></Workbook>'
    ).encode()


def as_ods(rows, more=""):
    def cell(value):
        if isinstance(value, str):
            text = f"<text:p>{escape(value)}</text:p>"
            return f'<table:table-cell office:value-type="string">{text}</table:table-cell>'
        if isinstance(value, datetime):
            typed = f'"date" office:date-value="{value.isoformat()}"'
        else:
            typed = f'"float" office:value="{value}"'
        return f"<table:table-cell office:value-type={typed}/>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Data">{body}{more}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return file.getvalue()


def as_printed_list(rows):
    lines = ["|" + "|".join(f"{value:<24}" for value in row) + "|" for row in rows]
    rule = "-" * len(lines[0])
    return "\n".join(["List of orders   1", rule, lines[0], rule, *lines[1:], rule]).encode()
