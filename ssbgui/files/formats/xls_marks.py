"""Hidden rows, struck cells and number formats in an .xls, as [MS-CFB] and [MS-XLS] lay them out."""

import itertools
import struct
from collections.abc import Iterator, Sequence
from threading import Event

from ssbgui.files.formats.book import Marks, Merged, check_cells, check_stop
from ssbgui.files.formats.looks import BUILT_IN, matters
from ssbgui.messages import Refusal, say

_SHEET, _FONT, _FORMAT, _STYLE, _PASSWORD = 0x85, 0x31, 0x41E, 0xE0, 0x2F
_EOF, _ROW, _EXTENT, _STRINGS, _MERGED = 0xA, 0x208, 0x200, 0xFC, 0xE5
_FORMULA, _FLAG, _NUMBERS = 0x6, 0x205, 0xBD
_CELLS = {_FORMULA, _FLAG, _NUMBERS, 0x203, 0x204, 0x27E, 0xFD, 0xD6}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_LAST_SECTOR = 0xFFFFFFFA


def _unreadable() -> Refusal:
    return Refusal(say("This workbook has a password, or is no workbook. Save it as a plain .xlsx."))


def _numbers(data: bytes) -> tuple[int, ...]:
    return struct.unpack(f"<{len(data) // 4}I", data[: len(data) // 4 * 4])


def _chain(start: int, table: Sequence[int]) -> Iterator[int]:
    for _ in range(len(table) + 1):
        if start >= _LAST_SECTOR:
            return
        yield start
        start = table[start]
    raise ValueError("a chain of sectors runs in a circle")


def _workbook_stream(data: bytes) -> bytes:
    """An .xls is a small file system, and the workbook is one file in it."""
    (shift,) = struct.unpack_from("<H", data, 30)
    tables, directory, _, small, small_table, _, more, _ = struct.unpack_from("<8I", data, 44)
    size = 1 << shift
    if shift not in (9, 12) or tables * size > len(data):
        raise ValueError("no such header")

    def sector(number: int) -> bytes:
        return data[(number + 1) * size : (number + 2) * size]

    listed = list(_numbers(data[76:512]))
    while len(listed) < tables:
        *further, more = _numbers(sector(more))
        listed += further
    table = _numbers(b"".join(map(sector, listed[:tables])))[: len(data) // size]

    def stream(start: int) -> bytes:
        return b"".join(map(sector, _chain(start, table)))

    entries = list(struct.iter_unpack("<64sH50xII4x", stream(directory)))
    for name, length, start, used in entries:
        if name[: max(0, length - 2)].decode("utf-16-le", "replace").lower() in ("workbook", "book"):
            if used >= small:
                return stream(start)[:used]
            store, links = stream(entries[0][2]), _numbers(stream(small_table))
            return b"".join(store[64 * n : 64 * n + 64] for n in _chain(start, links))[:used]
    raise _unreadable()


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of one sheet, or at 0 those of the book."""
    while True:
        kind, size = struct.unpack_from("<HH", stream, at)
        if kind == _EOF:
            return
        yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def xls_marks(data: bytes, stop: Event | None) -> list[Marks]:
    """For each sheet in turn. It also checks the sizes by which calamine reserves its memory."""
    stream, codes = _workbook_stream(data), dict(BUILT_IN)
    starts, fonts, styles = [], list[bool](), []
    modern = stream[4:6] == b"\x00\x06"  # Excel 97 and later
    for kind, body in _records(stream, 0):
        if kind == _PASSWORD:
            raise _unreadable()
        if kind == _SHEET:
            starts.append(_numbers(body)[0])
        elif kind == _FONT:
            fonts += [bool(body[2] & 8)] * (2 if len(fonts) == 3 else 1)  # there is no font number 4
        elif kind == _FORMAT:
            code = (
                body[5:].decode("utf-16-le" if body[4] & 1 else "latin-1")
                if modern
                else body[3:].decode("latin-1")
            )
            codes[int.from_bytes(body[:2], "little")] = code
        elif kind == _STYLE:
            styles.append(struct.unpack_from("<HH", body))
        elif kind == _STRINGS and _numbers(body)[1] > len(stream):
            raise ValueError("more strings than bytes")
    if len(set(starts)) < len(starts) or len(starts) > 1000:
        raise ValueError("sheets overlap")
    striking = {index for index, (font, _) in enumerate(styles) if fonts[font : font + 1] == [True]}
    formats = {i: codes[number] for i, (_, number) in enumerate(styles) if matters(codes.get(number, ""))}
    return [_sheet(_records(stream, start), striking, formats, stop) for start in starts]


def _sheet(
    records: Iterator[tuple[int, bytes]], striking: set[int], formats: dict[int, str], stop: Event | None
) -> Marks:
    marks = Marks()
    for kind, body in records:
        if kind in _CELLS:
            row, first = struct.unpack_from("<HH", body)
            places = range(4, len(body) - 2, 6) if kind == _NUMBERS else [4]
            for column, at in zip(itertools.count(first), places):
                if (style := body[at] | body[at + 1] << 8) in striking:
                    marks.struck[row + 1].add(column)
                if style in formats:
                    marks.formats[row + 1, column] = formats[style]
            marks.reach(row + 1, first + len(places) - 1)
            if (kind == _FLAG and body[7]) or (
                kind == _FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff"
            ):
                marks.errors[row + 1, first] = _ERRORS.get(body[6 if kind == _FLAG else 8], "#N/A")
        elif kind == _ROW:
            check_stop(stop)
            if body[12] & 0x20:
                marks.hidden.add(int.from_bytes(body[:2], "little") + 1)
        elif kind == _MERGED:
            areas = struct.iter_unpack("<4H", body[2:])
            marks.merged += [Merged(column, top + 1, bottom + 1) for top, bottom, column, _ in areas]
        elif kind == _EXTENT:
            top, bottom, left, right = struct.unpack_from("<IIHH" if len(body) == 14 else "<4H", body)
            if bottom > 65_536 or right > 257 or (bottom and right and (top >= bottom or left >= right)):
                raise ValueError("no sheet has this extent")
    check_cells(marks.rows * marks.columns)
    return marks
