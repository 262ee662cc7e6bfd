"""Telling a file's format from its first bytes, and choosing a workbook's sheet."""

import itertools
import re
from collections.abc import Callable
from threading import Event

from ssbgui.files.base.encodings import decode, refuse_binary
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Row, Sheet, WhichSheet, check_columns
from ssbgui.files.formats.book import Book, unzip
from ssbgui.files.formats.delimited import read_text
from ssbgui.files.table.choices import Reading
from ssbgui.files.table.remembered import recalled
from ssbgui.messages import Refusal, say

Merit = Callable[[list[Row]], int]  # of a sheet's first rows: 2 for plainly what is sought, 1 for maybe, or 0

_ZIP, _XLS = (b"PK\x03\x04", b"PK\x05\x06"), b"\xd0\xcf\x11\xe0"
_MARKUP = re.compile(
    rb"\s*<(?:[!?]|(?:html|head|meta|style|table|(?:\w+:)?workbook)[\s>]|(?s:.*)<t(?:able|r)[\s>])",
    re.IGNORECASE,
)
_ARCHIVE = re.compile(
    rb"\s*(?:[-\w]+:.*\n(?:[ \t].*\n)*){0,20}?(?:mime-version:|content-type: *multipart)", re.IGNORECASE
)


def _start(data: bytes) -> bytes:
    """In any encoding, the first characters as ASCII."""
    return data[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")


def is_workbook(data: bytes) -> bool:
    return data.startswith((*_ZIP, _XLS)) or bool(_MARKUP.match(_start(data)) or _ARCHIVE.match(_start(data)))


def read_sheet(data: bytes, reading: Reading, merit: Merit, stop: Event | None = None) -> Sheet:
    if is_workbook(data):
        return sheet_of(data, reading, merit, stop)
    return text_sheet(data, text_of(data, reading.choices.encoding, reading), reading)


def text_sheet(data: bytes, text: str, reading: Reading) -> Sheet:
    sheet = read_text(text, most=reading.kind.most_rows)
    chosen = None if reading.choices.encoding else recalled(sheet.rows, reading, "encoding")
    if isinstance(chosen, str) and not (reading.encoding or "").startswith("utf"):
        reading.doubts.clear()
        return read_text(text_of(data, chosen, reading), most=reading.kind.most_rows)
    return sheet


def text_of(data: bytes, encoding: str | None, reading: Reading) -> str:
    text, reading.encoding, doubt = decode(data, encoding)
    refuse_binary(text)
    if doubt:
        reading.doubts.append(doubt)
    if not text.strip():
        raise Refusal(say("The file is empty."))
    return text


def _open(data: bytes, reading: Reading, stop: Event | None, most: int) -> Book:
    """Each reader is imported when it is needed, which keeps the start quick."""
    if data.startswith(_XLS):
        from ssbgui.files.formats.xls_and_ods import read_xls

        return read_xls(data, stop)
    if data.startswith(_ZIP):
        if {"mimetype", "content.xml"} <= set((archive := unzip(data)).namelist()):
            from ssbgui.files.formats.xls_and_ods import read_ods

            return read_ods(data, archive, stop)
        from ssbgui.files.formats.xlsx import Workbook

        return Workbook(archive, stop)
    from ssbgui.files.formats import web_page, xml_2003

    if _ARCHIVE.match(_start(data)):
        return web_page.read_archive(data, most, stop)
    text = text_of(data, reading.choices.encoding or web_page.declared_encoding(data), reading)
    root = re.search(r"<(?![!?])(?:\w+:)?([-\w]+)", text)
    if root and root[1] == "Workbook":
        return xml_2003.read_xml(text, most, stop)
    if text.lstrip().startswith("<?xml") and root and root[1].lower() not in ("html", "table"):
        raise Refusal(say("This is XML, but not a spreadsheet. Export it as .xlsx or CSV."))
    return web_page.read_page(text, most, stop)


def sheet_of(data: bytes, reading: Reading, merit: Merit, stop: Event | None = None) -> Sheet:
    """The chosen sheet, or the only one of the highest merit."""
    name, most = reading.choices.sheet, reading.kind.most_rows
    book = _open(data, reading, stop, most)
    heads = book.heads()
    for row in itertools.chain(*heads.values()):
        check_columns(row.number, len(row.cells))
    reading.sheets = list(heads)
    listed = ", ".join(map(shown, reading.sheets[:20]))
    if name is None and len(heads) > 1:
        name = next((each for each, rows in heads.items() if recalled(rows, reading, "sheet") == each), None)
        if name:
            reading.notes.append(say("Of the sheets {all}, only {name} is read.", all=listed, name=name))
    if name is not None:
        fitting = [sheet for sheet in book.names if sheet.strip().casefold() == name.strip().casefold()]
        if not fitting:
            raise Refusal(say("There is no sheet “{name}”. The sheets are: {all}.", name=name, all=listed))
        reading.sheet = fitting[0]
        return book.sheet(reading.sheet, most)
    if not heads:
        raise Refusal(say("The file is empty."))
    merits = {sheet: merit(rows) for sheet, rows in heads.items()}
    reading.sheet = max(merits, key=merits.__getitem__)
    if list(merits.values()).count(merits[reading.sheet]) > 1:
        raise WhichSheet(say("The workbook has several sheets that could be meant: {all}.", all=listed))
    if sum(map(bool, merits.values())) > 1:
        reading.doubts.append(
            say("Of the sheets {all}, only {name} is read.", all=listed, name=reading.sheet)
        )
    return book.sheet(reading.sheet, most)
