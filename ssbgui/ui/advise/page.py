"""A question to the operator, as data: its title, its choices, and what a scan means there."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from ssbgui.messages import Message
from ssbgui.shift.actions.trucks import Truck
from ssbgui.shift.scanning import Scan
from ssbgui.shift.state.records import Week
from ssbgui.ui.words import tr, worded
from ssbgui.ui.yard_view.marks import Marks
from ssbgui.yard import Stack

Tone = Literal["", "destination", "target", "blocker", "danger"]  # plain, good, new, take care and wrong
Attempt = Callable[[Callable[[], object]], object]  # does it, or shows why that can't be done

_MOST_LINES = 5


class Tile(NamedTuple):
    title: str
    act: Callable[[], object]  # it may raise a Refusal
    note: str = ""
    tone: str = ""  # as for ScaledButton
    moves: bool = False  # it records a crane move, so Enter and Space don't press it
    enabled: bool = True

    def only_if(self, condition: object) -> "Tile":
        """A choice that doesn't apply is greyed and keeps its place, so that no other slides into it."""
        return self._replace(enabled=bool(condition))


class Notice(NamedTuple):
    text: str = ""
    tone: Tone = ""
    offers: Sequence[Tile | None] = ()  # for F7 and F8; None leaves a place empty


class Table(NamedTuple):
    headings: Sequence[str | Message]
    rows: Sequence[Any]
    cells: Callable[[Any], Sequence[str | Message]] = lambda row: row  # asked only for the rows in view


class StackCard(NamedTuple):
    title: str
    stack: Stack
    marks: Marks


class StepLine(NamedTuple):
    what: str  # "7 bundles", or the tag of the only one
    way: str  # "L → N"
    named: str = ""  # `what`, with the bundle to take first


@dataclass(frozen=True)
class Page:
    title: str
    items: Sequence[Any] | Callable[[str], Sequence[Any]] = ()  # the choices, or what matches the typed text
    text: str = ""  # shown above them
    tile: Callable[[Any], Tile] = lambda item: item  # for the items in view that are not tiles yet
    scanned: Callable[[Scan], object] | None = None  # None: a scan means what it does at the instruction
    columns: int = 0  # 0 puts all the choices side by side
    rows: int = 1
    keyboard: bool = False  # it opens with the on-screen keyboard
    is_draft: bool = False  # it holds answers that are not recorded yet, so Undo means Back
    alarm: bool = False  # work has to stop
    hint: Notice = Notice()  # noqa: RUF009 - immutable; it fills in what the last notice leaves empty
    headline: str = ""  # the one thing to read from afar
    done: Tile | None = None  # what the Done button does while no choice is marked
    all_done: Tile | None = None  # what the button for a whole step does
    opens_at: int = 0  # the item that is in view at first
    figures: Sequence[tuple[str, str]] = ()  # names and values
    listed: bool = False  # its choices lie where they do under a list, though the list is empty
    table: Table | None = None
    weeks: Sequence[Week] = ()  # for a chart
    trucks: Sequence[tuple[Tile, Truck]] = ()  # of the truck board; the chosen one has the tone "target"
    cards: Sequence[StackCard] = ()  # one, or two side by side
    scans_on: bool = False  # one scan follows another here, so it needs no look at the screen
    fields: Sequence[Tile] = ()  # of a form, in a row above the choices
    renewed: Callable[[], "Page"] | None = None  # the same page, once the shift has changed under it

    @property
    def searches(self) -> bool:
        return callable(self.items)


def menu(title: str, tiles: Sequence[Tile | None], *, text: str = "", columns: int = 3) -> Page:
    """A few fixed choices. None leaves a place empty."""
    rows = -(-len(tiles) // columns)
    return Page(title, tiles, text, columns=columns, rows=rows if text else max(rows, 2))


def question(title: str, text: str, *answers: Tile | None) -> Page:
    return Page(title, answers, text)


def lines(messages: Sequence[Message]) -> str:
    """As many as can be read at a glance."""
    if len(messages) <= _MOST_LINES:
        return "\n".join(map(worded, messages))
    shown = messages[: _MOST_LINES - 1]
    return "\n".join([*map(worded, shown), tr("… and {n} more", n=len(messages) - len(shown))])
