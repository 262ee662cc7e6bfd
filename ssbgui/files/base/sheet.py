"""Rows of text, whichever kind of file they came from."""

from collections.abc import Iterable
from typing import NamedTuple, Self

from ssbgui.messages import Refusal, say
from ssbgui.yard.site import MAX_BUNDLES, MAX_STACKS

UNCALCULATED = "#UNCALCULATED"  # stands for a formula whose result the workbook lacks
HEAD = 60  # rows in which the header is looked for
MAX_COLUMNS = 1_000  # with something in them
MAX_ROWS = MAX_BUNDLES + MAX_STACKS + 5_000  # with room for titles and repeated headers


class Row(NamedTuple):
    """Only cells with something in them, by column from 0: memory follows the content, not the grid."""

    number: int
    cells: dict[int, str]
    length: int | None = None  # in a line of CSV, with the empty cells
    runs_on: bool = False  # a cell in quotes holds a line break, and enough separators for a row
    hidden: bool = False
    struck: frozenset[int] = frozenset()  # the columns whose text is struck through


class Formatted(str):
    """A workbook's value, with the look that its format gives it. In a name, the look is what counts."""

    __slots__ = ("seen",)
    seen: str

    def __new__(cls, value: str, seen: str = "") -> Self:
        cell = super().__new__(cls, value)
        cell.seen = seen or str(value)
        return cell


class DateCell(Formatted):
    """A workbook's date or time, as in 2026-03-02 07:30:00."""

    __slots__ = ()


class Sheet(NamedTuple):
    rows: list[Row]  # without the empty ones
    separator: str | None = None  # None in a workbook


class Ambiguous(Refusal):
    """The file can be read in more than one way."""


class WhichSheet(Ambiguous):
    """Several of a workbook's sheets could be meant."""


class TooWide(Refusal):
    pass


def too_many_bundles() -> Refusal:
    return Refusal(say("There are more than {most} bundles, which is the limit.", most=MAX_BUNDLES))


def too_many_rows(most: int) -> Refusal:
    if most == MAX_ROWS:
        return too_many_bundles()
    return Refusal(say("There are more than {most} rows, which is the limit.", most=most))


def too_many_stacks() -> Refusal:
    return Refusal(say("There are more than {most} stacks, which is the limit.", most=MAX_STACKS))


def check_columns(row: int, filled: int) -> None:
    if filled > MAX_COLUMNS:
        raise TooWide(
            say(
                "Row {row}: the table has more than {most} columns, which is the limit.",
                row=row,
                most=MAX_COLUMNS,
            )
        )


def collect(rows: Iterable[Row], most: int = MAX_ROWS) -> list[Row]:
    kept, columns = [], set[int]()
    for row in rows:
        kept.append(row)
        columns.update(row.cells)
        check_columns(row.number, len(columns))
        if len(kept) > most:
            raise too_many_rows(most)
    return kept
