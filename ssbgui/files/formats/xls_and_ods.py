"""Real .xls and .ods workbooks. calamine reads the values, and a pass of our own what is marked on them."""

import io
import re
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from threading import Event

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from ssbgui.files.base.encodings import clean
from ssbgui.files.base.sheet import DateCell, Row
from ssbgui.files.formats.book import (
    Marks,
    Spot,
    WholeBook,
    check_cells,
    check_stop,
    damage,
    damaged,
    fill_merged,
)
from ssbgui.files.formats.looks import date_cell, number_text, with_look
from ssbgui.files.formats.ods_marks import ods_marks
from ssbgui.files.formats.xls_marks import xls_marks
from ssbgui.messages import Cancelled, Refusal


def read_xls(data: bytes, stop: Event | None) -> WholeBook:
    with damage():
        marks = xls_marks(data, stop)
    check_cells(sum(sheet.rows * sheet.columns for sheet in marks))
    return _book(data, marks, stop)


def read_ods(data: bytes, archive: zipfile.ZipFile, stop: Event | None) -> WholeBook:
    with damage():
        marks = ods_marks(archive, stop)
    return _book(data, marks, stop)


def _book(data: bytes, marked: list[Marks], stop: Event | None) -> WholeBook:
    sheets, hidden = {}, set()
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            for sheet, marks in zip(book.sheets_metadata, marked, strict=True):
                if sheet.typ == SheetTypeEnum.WorkSheet:
                    sheets[sheet.name] = list(_rows(book.get_sheet_by_name(sheet.name), marks, stop))
                    fill_merged(sheets[sheet.name], marks.merged)
                if sheet.visible != SheetVisibleEnum.Visible:
                    hidden.add(sheet.name)
    except (Cancelled, Refusal, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in calamine's Rust code is no Exception
        raise damaged() from None
    return WholeBook(sheets, hidden)


def _rows(sheet: CalamineSheet, marks: Marks, stop: Event | None) -> Iterator[Row]:
    for number, values in enumerate(sheet.to_python(skip_empty_area=False), 1):
        check_stop(stop)
        cells = {
            column: text
            for column, value in enumerate(values)
            if (text := marks.errors.get((number, column)) or _text(value, marks, (number, column)))
        }
        if cells:
            struck = frozenset(marks.struck.get(number, set()) & cells.keys())
            yield Row(number, cells, hidden=number in marks.hidden, struck=struck)


def _text(value: object, marks: Marks, spot: Spot) -> str:
    """A cell as its owner sees it."""
    if isinstance(value, str):
        return clean(value)
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    code, seen = marks.formats.get(spot, ""), clean(marks.seen.get(spot, ""))
    if isinstance(value, date):
        cell = date_cell(value if isinstance(value, datetime) else datetime.combine(value, time()), code)
        return DateCell(cell, seen) if seen else cell
    if isinstance(value, time | timedelta):
        return DateCell(str(value).partition(".")[0])
    text = number_text(str(value), code)
    spelled = text.isdigit() and re.fullmatch(r"[^\W\d]*[-0-9/]+", seen)  # such as 00417 or B00-417
    if spelled and re.sub("[^0-9]", "", seen).lstrip("0") == text:
        return seen
    return with_look(text, seen) if seen else text
