"""A list of moves to print, for a crane cab that has no screen."""

from collections.abc import Sequence
from pathlib import Path
from threading import Event

from ssbgui.ui.files.wording import place_words
from ssbgui.ui.widgets.pdf import Paragraph, Part, Table, write_pdf
from ssbgui.ui.words import tr
from ssbgui.yard import Move, Yard


def write_move_sheet(
    path: Path, name: str, moves: Sequence[Move], yard: Yard, note: str = "", stop: Event | None = None
) -> None:
    rows = [(number, move.tag, *_ends(move, yard)) for number, move in enumerate(moves, 1)]
    leaving = frozenset(index for index, move in enumerate(moves) if move.destination is None)
    counts = tr(
        "Moves: {moves}. Reshuffles: {reshuffles}. Bundles to the truck: {dispatches}.",
        moves=len(moves),
        reshuffles=sum(move.kind == "reshuffle" for move in moves),
        dispatches=len(leaving),
    )
    how = tr("Work from the top, and tick each move. Tier 1 is the bottom, and slot 1 the left.")
    stale = tr("If a move can't be made as written, stop and ask for a new sheet: the rest depends on it.")
    guessed = [name for name, stack in yard.stacks.items() if stack.unconfirmed]
    doubt = tr("Check these unconfirmed stacks first: {stacks}.", stacks=", ".join(guessed))
    parts: list[Part] = [
        Paragraph("\n".join(filter(None, (counts, note, doubt if guessed else "", how, stale)))),
        Table(
            [tr("No."), tr("Lift"), tr("From"), tr("Put on")], rows, ticks=True, strong=leaving, points=11.5
        ),
        Paragraph("\n" + tr("Operator: {line}   Date: {line}", line="_" * 28)),
    ]
    write_pdf(path, tr("Move sheet: {name}", name=name), parts, stop=stop)


def _ends(move: Move, yard: Yard) -> list[str]:
    door = yard.site.door(move.door, "out" if move.source else "in").name
    at_door = " · ".join(filter(None, (door, _truck(move)))) if move.source else door or tr("Production")
    return [
        place_words(place, yard.stacks.get(place.stack, yard.site).size.width) if place else at_door
        for place in (move.source, move.destination)
    ]


def _truck(move: Move) -> str:
    order = move.bundle.order
    return tr("Truck") if order is None else tr("Truck (order {order})", order=order)
