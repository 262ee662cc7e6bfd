"""Confirming many moves at once: the move sheet, catching up, and the exceptions to either."""

import itertools
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from ssbgui.shift.actions import steps, trucks
from ssbgui.shift.actions.moves import Trip
from ssbgui.shift.entries.crane import SheetPrinted
from ssbgui.shift.scanning import Scan
from ssbgui.shift.state.plan import Sheet, SheetLine, ends, is_same, numbered
from ssbgui.shift.state.state import State
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Table, Tile
from ssbgui.ui.advise.pages import file_work, stack_pages
from ssbgui.ui.widgets import pdf
from ssbgui.ui.words import tr
from ssbgui.yard import Move

Lines = Sequence[SheetLine]
Exceptions = Mapping[int, Trip | None]  # by line; None for a move that was not made


def move_sheet(controller: ShiftController) -> Page:
    """Once it is printed, the paper is what gets confirmed."""
    state = controller.state
    fresh = steps.sheet(state, controller.instruction)
    shown = state.sheet if state.sheet.lines else fresh
    told = wording.moves_and_steps(shown.lines)
    if controller.is_planning:
        told = tr("Working out the steps…")
    elif not all(is_same(one.move, other.move) for one, other in zip(shown.lines, fresh.lines, strict=False)):
        told = tr("The advice has changed since this was printed. Confirm what was done, or print it again.")
    is_ready = shown.lines and not controller.is_planning
    tiles = [
        Tile(tr("Print"), partial(_print, controller, fresh)).only_if(fresh.lines and is_ready),
        _with_exceptions(controller, shown.lines).only_if(is_ready),
    ]
    all_done = _confirming(controller, tr("All {n} done", n=len(shown.lines)), shown.lines, {})
    table, renewed = _table(controller, shown.lines), partial(move_sheet, controller)
    return Page(_title(shown), tiles, told, table=table, all_done=all_done.only_if(is_ready), renewed=renewed)


def open_sheet(controller: ShiftController) -> None:
    """At a new truck, it also starts the loading."""
    if trucks.is_starting(controller.state) and not controller.pages:
        controller.change(trucks.start)
        if not (controller.instruction or controller.thinking.running):
            return
    controller.begin(move_sheet(controller))


def were_they_made(controller: ShiftController, title: str, moves: Sequence[Move], no: Tile) -> Page:
    lines = numbered(moves)
    yes = _confirming(controller, tr("Yes"), lines, {})
    yes = yes._replace(note=tr("Record {n} [move|moves]", n=len(moves)), tone="destination")
    return Page(
        title, [yes, _with_exceptions(controller, lines), no], table=_table(controller, lines), done=yes
    )


def _title(sheet: Sheet) -> str:
    return tr("Move sheet: {truck}", truck=sheet.truck) if sheet.truck else tr("Move sheet")


def _by_step(lines: Lines) -> dict[int, list[Move]]:
    grouped = itertools.groupby(lines, lambda line: line.step)
    return {number: [line.move for line in step] for number, step in grouped}


def _table(controller: ShiftController, lines: Lines) -> Table:
    way = partial(wording.way, controller.state)
    rows = [
        (str(number), way(step[0]), str(len(step)), ", ".join(move.tag for move in step))
        for number, step in _by_step(lines).items()
    ]
    return Table([tr("Step"), tr("Move"), tr("Bundles"), tr("Tags, in this order")], rows)


def _confirming(controller: ShiftController, title: str, lines: Lines, exceptions: Exceptions) -> Tile:
    trips = [exceptions.get(index, Trip.as_shown(line.move)) for index, line in enumerate(lines)]
    made = [trip for trip in trips if trip]
    return Tile(title, partial(controller.moved_all, made), moves=True).only_if(made)


def _with_exceptions(controller: ShiftController, lines: Lines) -> Tile:
    return controller.to(tr("With exceptions"), _exceptions, lines, {})


def _exceptions(controller: ShiftController, lines: Lines, exceptions: Exceptions, near: int = 0) -> Page:
    """Nothing is recorded until all of them are noted."""

    def note(changed: Exceptions) -> None:
        controller.swap(_exceptions(controller, lines, {**exceptions, **changed}, min(changed)))

    def tile(index: int) -> Tile:
        step, move = lines[index]
        trip, shown = exceptions.get(index, Trip.as_shown(move)), Trip.as_shown(move)
        went = wording.way(controller.state, move, trip) if trip else tr("Not moved")
        asking = controller.to(move.tag, _exception, lines, index, note, note=f"{step}. {went}")
        return asking._replace(tone="" if trip == shown else "blocker")

    def matching(typed: str) -> list[int]:
        return [index for index, line in enumerate(lines) if typed.casefold() in line.move.tag.casefold()]

    def scanned(scan: Scan) -> None:
        found = [index for index, line in enumerate(lines) if scan.sure and line.move.tag == scan.tag]
        if len(found) == 1:
            tile(found[0]).act()
        else:
            controller.tell(Notice(tr("Tap the move."), "blocker"))

    count = len(lines) - sum(trip is None for trip in exceptions.values())
    title = tr("Tap each move that went differently.")
    done = _confirming(controller, tr("Record {n} [move|moves]", n=count), lines, exceptions)
    return Page(
        title, matching, "", tile, scanned, columns=5, rows=5, is_draft=True, opens_at=near, done=done
    )


def _exception(
    controller: ShiftController, lines: Lines, index: int, note: Callable[[Exceptions], None]
) -> Page:
    move = lines[index].move

    def went(stack: str | None, door: str) -> None:
        note({index: Trip(move.tag, stack, door, move)})

    offers = [
        Tile(tr("Not moved"), partial(note, {index: None})),
        Tile(tr("I stopped before it"), partial(note, dict.fromkeys(range(index, len(lines))))),
    ]
    page = stack_pages.where_to(controller, tr("Where did you put {tag}?", tag=move.tag), *ends(move), went)
    return replace(page, hint=Notice(offers=offers))


def _print(controller: ShiftController, sheet: Sheet) -> None:
    """It is stored first: what leaves the printer can then be confirmed even after a restart."""
    title, parts = _title(sheet), _paper(controller.state, sheet)
    controller.shift.change(SheetPrinted(sheet))
    controller.swap(move_sheet(controller))
    file_work.print_out(controller, title, file_work.as_pdf(title, parts))


def _paper(state: State, sheet: Sheet) -> list[pdf.Part]:
    yard, truck = state.yard, trucks.in_hand(state) if sheet.truck else None
    rows: list[tuple[str, ...]] = []
    firsts = set()
    for number, step in _by_step(sheet.lines).items():
        firsts.add(len(rows))
        head = (f"{number}.", f"{len(step)} × {wording.way(state, step[0])}")
        for move in step:
            source = move.source
            lies = wording.in_stack(source, yard.stacks[source.stack].size.width) if source else ""
            material = yard.facts[move.tag].material if move.tag in yard.bundles else ""
            rows.append((*head, move.tag, lies, material or "", ""))
            head = ("", "")
    columns = [tr("Step"), tr("Move"), tr("Tag"), tr("Where"), tr("Material"), tr("Put elsewhere")]
    parts: list[pdf.Part] = [
        pdf.Paragraph(wording.moves_and_steps(sheet.lines)),
        pdf.Table(columns, rows, ticks=True, strong=frozenset(firsts), points=10.5),
        pdf.Paragraph(tr("Afterwards open the move sheet on the screen, and confirm it.")),
        pdf.Paragraph(wording.safety()),
    ]
    if truck:
        parts.insert(0, pdf.Paragraph(wording.truck_facts(state, truck)))
        if truck.loaded + sum(line.move.destination is None for line in sheet.lines) < truck.total:
            parts.insert(-2, pdf.Heading(tr("This does not complete the truck. Look at the screen.")))
    return parts
