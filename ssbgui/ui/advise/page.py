"""A question to the operator, as data: its title, its choices, and what a scan means there."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from ssbgui.shift.report import Report

Tone = Literal["", "destination", "blocker", "danger"]  # plain, good, take care and wrong


class Tile(NamedTuple):
    title: str
    act: Callable[[], object]
    note: str = ""
    tone: str = ""  # as for BigButton
    moves: bool = False  # it records a crane move, so Enter and Space don't press it


class Notice(NamedTuple):
    text: str = ""
    tone: Tone = ""
    offers: Sequence[Tile] = ()


@dataclass(frozen=True)
class Page:
    title: str
    items: Callable[[str], Sequence[Any]] = lambda _typed: ()  # what matches the typed text
    tile: Callable[[Any], Tile] = lambda item: item  # for the items in view that are not tiles yet
    scanned: Callable[[str], object] | None = None  # None: a scan means what it does at the instruction
    columns: int = 4
    rows: int = 5
    text: str = ""  # shown above the choices
    searches: bool = False  # typing narrows the choices down
    keyboard: bool = False  # it opens with the on-screen keyboard
    alarm: bool = False  # work has to stop
    report: Report | None = None
    hint: Notice = Notice()  # noqa: RUF009 - immutable; it fills in what the last notice leaves empty


def menu(title: str, tiles: Sequence[Tile], *, text: str = "", columns: int = 3) -> Page:
    """A few fixed choices."""
    rows = -(-len(tiles) // columns)
    return Page(title, lambda _typed: tiles, columns=columns, rows=rows if text else max(rows, 2), text=text)
