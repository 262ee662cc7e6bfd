"""Writing a table as CSV or .xlsx so that text stays text in a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from threading import Event

from ssbgui.files.base.disk import PathLike, save_bytes
from ssbgui.messages import Cancelled, Message, Refusal, say

Cell = str | int | float | Message | None
Rows = Iterable[Sequence[Cell]]

# What a spreadsheet would calculate, also behind the apostrophes that guard it. A plain number is harmless.
_FORMULA = re.compile(r"'*(?!-[0-9]+([.,][0-9]+)?\Z)[=+\-@\t\r]")
_QUOTED_FORMULA = re.compile(r'="([^"]*)"')
_NOT_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def guarded(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) else text


def unguarded(text: str) -> str:
    """Undoes `guarded`, and also the ="00417" with which other programs keep leading zeros."""
    if text.startswith("'"):
        return text[1:] if _FORMULA.match(text) else text
    if text.startswith('="') and (quoted := _QUOTED_FORMULA.fullmatch(text)):
        return quoted[1]
    return text


def write_table(
    path: PathLike,
    header: Sequence[str],
    rows: Rows,
    *,
    sheet: str = "ssbgui",
    text_columns: Sequence[int] = (),
    mark: bool = True,
    stop: Event | None = None,
) -> None:
    """A workbook for .xlsx, tabs for .tsv, and otherwise CSV. None is an empty cell.

    Excel needs a byte-order `mark` to show č and ä in CSV. Many other programs trip on it.
    """
    suffix = table_suffix(path)
    if suffix == ".xlsx":
        save_bytes(path, workbook_bytes({sheet: [header, *rows]}, text_columns, stop))
        return
    text = table_text(header, rows, separator="\t" if suffix == ".tsv" else ",")
    save_bytes(path, text.encode("utf-8-sig" if mark and not text.isascii() else "utf-8", "replace"))


def table_suffix(path: PathLike) -> str:
    """Refuses one that promises another kind of file."""
    suffix = Path(path).suffix.lower()
    if suffix in (".xls", ".xlsm", ".ods", ".pdf", ".json", ".png", ".jpg", ".svg"):
        raise Refusal(say("A table can't be saved as {suffix}. Use .csv or .xlsx.", suffix=suffix))
    return suffix


def table_text(header: Sequence[str], rows: Rows, *, separator: str = ",") -> str:
    text = io.StringIO()
    plain = csv.writer(text, delimiter=separator, lineterminator="\n")
    quoting = csv.writer(text, delimiter=separator, lineterminator="\n", quoting=csv.QUOTE_ALL)
    for row in (header, *rows):
        cells = [guarded(str(cell)) if isinstance(cell, str | Message) else cell for cell in row]
        # An Excel that expects semicolons would start a cell, and so maybe a formula, after a bare one.
        risky = any(isinstance(cell, str) and (";" in cell or "\r" in cell) for cell in cells)
        (quoting if risky else plain).writerow(cells)
    return text.getvalue()


def workbook_bytes(
    sheets: dict[str, list[Sequence[Cell]]], text_columns: Sequence[int] = (), stop: Event | None = None
) -> bytes:
    """Each sheet's first row is its header. Whatever is typed into `text_columns` later stays text too."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book, bold = Workbook(write_only=True), Font(bold=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", title)[:31])
        sheet.freeze_panes = "A2"
        for index in range(len(rows[0])):
            column = sheet.column_dimensions[get_column_letter(index + 1)]
            longest = max(len(str(row[index] or "")) for row in rows[:200] if index < len(row))
            column.width = min(max(longest + 3, 10), 110)
            if index in text_columns:
                column.number_format = "@"
        for number, row in enumerate(rows):
            if stop and stop.is_set():
                break  # the book is still closed below, which removes openpyxl's temporary files
            cells: list[object] = list(row)
            for index, value in enumerate(row):
                if isinstance(value, str | Message):
                    cell = cells[index] = WriteOnlyCell(sheet, _NOT_XML.sub(_escaped, str(value)))
                    cell.data_type, cell.number_format = "s", "@"
                    if number == 0:
                        cell.font = bold
            sheet.append(cells)
    data = io.BytesIO()
    book.save(data)
    if stop and stop.is_set():
        raise Cancelled
    return data.getvalue()


def _escaped(match: re.Match[str]) -> str:
    return f"_x{ord(match[0]):04X}_"
