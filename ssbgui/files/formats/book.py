"""What all kinds of workbook share: their sheets, their limits, and XML read piece by piece."""

import bisect
import io
import lzma
import struct
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from threading import Event
from typing import IO, NamedTuple, Protocol
from xml.parsers import expat

from ssbgui.files.base.disk import MEGABYTE
from ssbgui.files.base.sheet import HEAD, MAX_ROWS, Row, Sheet, collect
from ssbgui.messages import Cancelled, Refusal, say

MAX_UNPACKED_MB = 200
MAX_CELLS = 5_000_000  # where a format is read whole, with the empty cells between the filled ones


class Book(Protocol):
    @property
    def names(self) -> list[str]: ...

    def heads(self) -> dict[str, list[Row]]:
        """The first rows of each sheet that people can see and that has something on it."""

    def sheet(self, name: str, most: int = MAX_ROWS) -> Sheet: ...


class WholeBook:
    """One that has been read to its end."""

    def __init__(self, sheets: dict[str, list[Row]], hidden: Collection[str] = ()) -> None:
        self._sheets, self._hidden = sheets, hidden

    @property
    def names(self) -> list[str]:
        return list(self._sheets)

    def heads(self) -> dict[str, list[Row]]:
        return {name: rows[:HEAD] for name, rows in self._sheets.items() if rows and name not in self._hidden}

    def sheet(self, name: str, most: int = MAX_ROWS) -> Sheet:
        return Sheet(collect(self._sheets[name], most))


class Merged(NamedTuple):
    """A cell that reaches down over several rows."""

    column: int
    first: int
    last: int


def fill_merged(rows: list[Row], merged: Iterable[Merged]) -> None:
    """A stack or tier that is merged down over several rows belongs to each of them."""
    numbers, filled = [row.number for row in rows], 0
    for column, first, last in merged:
        top = bisect.bisect_left(numbers, first)
        if numbers[top : top + 1] == [first] and column in rows[top].cells:
            for index in range(top + 1, bisect.bisect_right(numbers, last)):
                if column in rows[index].cells:
                    break
                rows[index].cells[column] = rows[top].cells[column]
                filled += 1
            check_cells(filled)


def check_cells(count: int) -> None:
    if count > MAX_CELLS:
        raise Refusal(say("The workbook spans more than {most} cells, which is the limit.", most=MAX_CELLS))


def check_stop(stop: Event | None) -> None:
    if stop and stop.is_set():
        raise Cancelled


def damaged() -> Refusal:
    return Refusal(say("The workbook is damaged. Open it in Excel and save it again."))


@contextmanager
def damage() -> Iterator[None]:
    try:
        yield
    except (
        zipfile.BadZipFile, zlib.error, lzma.LZMAError, expat.ExpatError, struct.error,
        LookupError, ValueError, OverflowError, RuntimeError, OSError, EOFError,
    ):  # fmt: skip
        raise damaged() from None


def unzip(data: bytes) -> zipfile.ZipFile:
    with damage():
        archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MB * MEGABYTE:
        raise Refusal(
            say("The file unpacks to more than {most} MB, which is the limit.", most=MAX_UNPACKED_MB)
        )
    return archive


def parse_xml(file: IO[bytes], parser: expat.XMLParserType, stop: Event | None) -> Iterator[None]:
    """Pauses after each piece, so that the caller can take what has been read, or stop."""
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _no_entities
    size = 16_384
    while chunk := file.read(size):
        check_stop(stop)
        before = parser.CurrentByteIndex
        parser.Parse(chunk)
        # expat starts an unfinished tag afresh with each piece, so a huge one needs larger pieces.
        size = 2 * size if parser.CurrentByteIndex == before else 16_384
        yield
    parser.Parse(b"", True)
    yield


def _no_entities(*_declaration: object) -> None:
    raise ValueError("a workbook has no DOCTYPE, and one could expand without end")


def local(name: str) -> str:
    return name.rpartition(":")[2]


def local_keys(facts: dict[str, str]) -> dict[str, str]:
    return {local(key): value for key, value in facts.items()}


Spot = tuple[int, int]  # the row from 1, and the column from 0


@dataclass
class Marks:
    """What calamine doesn't tell of a sheet."""

    hidden: set[int] = field(default_factory=set)
    struck: dict[int, set[int]] = field(default_factory=lambda: defaultdict(set))
    formats: dict[Spot, str] = field(default_factory=dict)
    seen: dict[Spot, str] = field(default_factory=dict)  # a number or a date as it is shown
    errors: dict[Spot, str] = field(default_factory=dict)  # calamine gives these as empty cells
    merged: list[Merged] = field(default_factory=list)
    rows: int = 0
    columns: int = 0

    def reach(self, row: int, column: int) -> None:
        self.rows, self.columns = max(self.rows, row), max(self.columns, column + 1)
