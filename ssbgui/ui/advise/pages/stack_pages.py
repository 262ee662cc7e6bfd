"""The questions about places: which stack, and which slot."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from ssbgui.shift.actions import changes, trucks
from ssbgui.shift.scanning import Scan
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.floor_map import floor_map
from ssbgui.ui.advise.page import Notice, Page, Tile
from ssbgui.ui.words import tr, worded
from ssbgui.yard import DeadEnd, Door, Place, Stack

_MOST_ROWS = 7
_MOST_COLUMNS = 20  # of buttons that are 80 px wide at 1080p
_LETTERS_ACROSS = 72  # of stacks' names, side by side
_MOST_COLUMNS_WITH_NOTES = 9


def put_elsewhere(controller: ShiftController, tag: str) -> Page:
    yard, move, arriving = controller.shift.yard, controller.instruction, controller.state.arriving
    source = yard.place(tag).stack if tag in yard.bundles else None
    advised = move.destination.stack if move and move.destination and move.tag == tag else None
    forbidden = yard.forbidden(tag, None if source else arriving)

    def tile(stack: Stack) -> Tile:
        plain = Tile(stack.name, partial(controller.moved, tag, stack.name), moves=True)
        if stack.name == source:
            return plain._replace(note=tr("It lay here"), enabled=False)
        if stack.name in forbidden:
            return plain._replace(note=worded(forbidden[stack.name].why), tone="forbidden")
        if not stack.landing:
            return plain._replace(note=tr("full"), tone="quiet")
        note = wording.in_stack(stack.landing, stack.size.width)
        return plain._replace(note=note, tone="destination" if stack.name == advised else "")

    onto_truck = partial(controller.moved, tag, None) if source else None
    return stack_map(controller, tr("Where did you put {tag}?", tag=tag), tile, advised or source, onto_truck)


def where_to(
    controller: ShiftController,
    title: str,
    source: str | None,
    advised: str | None,
    went: Callable[[str | None, str], object],
) -> Page:
    """For moves that are checked later, when the stacks stand differently. It gives a stack or a door."""

    def tile(stack: Stack) -> Tile:
        tone = "destination" * (stack.name == advised)
        return Tile(stack.name, partial(went, stack.name, ""), "", tone, True, stack.name != source)

    return stack_map(controller, title, tile, advised or source, partial(went, None) if source else None)


def close_or_reopen(controller: ShiftController) -> Page:
    move = controller.instruction
    advised = move.destination.stack if move and move.destination else None

    def tile(stack: Stack) -> Tile:
        turn = controller.recording(stack.name, changes.set_closed, stack.name, not stack.closed)
        if stack.closed:
            return turn._replace(note=tr("Closed: reopen it"), tone="danger")
        return turn._replace(note=tr("Open: close it"), tone="destination" * (stack.name == advised))

    title = tr("Which stack is closed or reopened?")
    return stack_map(controller, title, tile, advised or closed_stack(controller))


def closed_stack(controller: ShiftController) -> str | None:
    return next((stack.name for stack in controller.shift.yard.stacks.values() if stack.closed), None)


def not_there(controller: ShiftController, tag: str) -> Page:
    """A bundle is seldom far from its record, so its own stack comes first."""
    yard = controller.shift.yard

    def scanned(scan: Scan) -> None:
        if scan.tag == tag and scan.sure:
            controller.checked(tag, wording.right_bundle())
        elif scan.sure and scan.tag in yard.bundles:
            controller.change(changes.correct, scan.tag, yard.place(tag))
        elif scan.stack:
            controller.ask(_slots(controller, tag, yard.stacks[scan.stack]))
        elif scan.tag and not scan.sure:
            controller.again(Notice(tr("Was that {tag}? Tap its slot.", tag=scan.tag), "blocker"))
        else:
            text = tr("{other} is not on record. First say what became of {tag}.", other=scan.text, tag=tag)
            controller.again(Notice(text, "blocker"))

    offers = [controller.to(tr("Another stack"), really_in, tag), _missing(controller, tag)]
    hint = Notice(tr("Or scan the bundle that lies in its place."), "", offers)
    return replace(_slots(controller, tag, yard.stacks[yard.place(tag).stack]), scanned=scanned, hint=hint)


def really_in(controller: ShiftController, tag: str) -> Page:
    yard = controller.shift.yard
    recorded = yard.place(tag).stack if tag in yard.bundles else None

    def tile(stack: Stack) -> Tile:
        slots = controller.to(stack.name, _slots, tag, stack)
        if stack.name == recorded:
            return slots._replace(note=tr("The screen has it here"), tone="target")
        return slots

    page = stack_map(controller, tr("In which stack is {tag} really?", tag=tag), tile, recorded)
    return replace(page, hint=Notice(offers=[None, _missing(controller, tag).only_if(recorded)]))


def dead_end(controller: ShiftController, found: DeadEnd) -> Page:
    yard, tag, stopped = controller.shift.yard, found.tag, found.blocker
    if stopped in yard.bundles and yard.blockers(stopped):  # the way to it begins at the top
        stopped = yard.stacks[yard.place(stopped).stack].top[0]
    floor = controller.recording(tr("Temporary floor stack"), changes.add_floor_stack)
    overrule = controller.to(tr("Overrule"), put_elsewhere, stopped, note=tr("Choose a place yourself"))
    truck = trucks.in_hand(controller.state)
    put_off = controller.recording(tr("Put off the truck"), trucks.put_off, truck and truck.order)
    tiles = [
        floor._replace(note=tr("Clear a place on the floor"), tone="primary").only_if(found.floor_helps),
        controller.to(tr("Reopen a stack"), close_or_reopen).only_if(closed_stack(controller)),
        overrule.only_if(stopped),
        put_off.only_if(truck and truck.name and tag in yard.bundles),
        cancelling(controller, tag),
    ]
    return Page(tr("Dead end: lift nothing yet."), tiles, worded(found.message), alarm=True)


def cancelling(controller: ShiftController, tag: str | None) -> Tile:
    """A bundle that was chosen for a material line has no order of its own to cancel."""
    bundle = controller.shift.yard.bundles.get(tag or "")
    title = tr("Cancel {tag}", tag=tag) if tag else tr("Cancel the order")
    return controller.recording(title, changes.cancel, tag).only_if(tag and (not bundle or bundle.order))


def _missing(controller: ShiftController, tag: str) -> Tile:
    return controller.recording(tr("Missing"), changes.correct, tag, None)


def _slots(controller: ShiftController, tag: str, stack: Stack) -> Page:
    places, width = changes.possible_places(stack), stack.size.width

    def tile(place: Place) -> Tile:
        held, where = places[place], wording.in_stack(place, width)
        correct = controller.recording(held or tr("Empty"), changes.correct, tag, place, note=where)
        return correct._replace(tone="target" if held == tag else "quiet" if held else "")

    title = tr("Where in stack {stack} is {tag}? Two bundles can swap places.", stack=stack.name, tag=tag)
    rows = min(max(len(places) // width, 3), _MOST_ROWS)
    return Page(title, [*map(tile, places)], columns=width, rows=rows)


def stack_map(
    controller: ShiftController,
    title: str,
    tile: Callable[[Stack], Tile],
    near: str | None,
    onto_truck: Callable[[str], object] | None = None,  # takes the door
) -> Page:
    """The stacks and doors where they stand. Of several pages, the one with the stack `near` opens."""
    yard = controller.shift.yard
    stacks = {name: tile(stack) for name, stack in yard.stacks.items()}
    doors = {door.name: _door(door, onto_truck) for door in yard.site.all_doors}
    points = {stacks[name]: stack.position for name, stack in yard.stacks.items()}
    points |= {doors[door.name]: door.position for door in yard.site.all_doors}
    longest = max(map(len, yard.stacks), default=1)
    cells, columns, rows = floor_map(points, max(7, min(_MOST_COLUMNS, _LETTERS_ACROSS // longest)))
    first = cells.index(stacks[near]) if near else 0
    if columns > _MOST_COLUMNS_WITH_NOTES:
        cells = [cell and cell._replace(note="") for cell in cells]

    def matching(typed: str) -> Sequence[Tile | None]:
        if not typed:
            return cells
        found = [each for name, each in stacks.items() if typed.casefold() in name.casefold()]
        return sorted(found, key=lambda each: len(each.title) != len(typed))

    def scanned(scan: Scan) -> None:
        if scan.stack:
            stacks[scan.stack].act()
        elif scan.door is not None and doors[scan.door].enabled:
            doors[scan.door].act()
        elif matching(scan.raw):
            controller.tell(Notice(tr("Tap the stack, or press ↓ and F9."), "blocker"))
        else:
            controller.again(Notice(tr("There is no stack {stack}.", stack=scan.raw), "danger"))

    return Page(title, matching, scanned=scanned, columns=columns, rows=rows, opens_at=first)


def _door(door: Door, onto_truck: Callable[[str], object] | None) -> Tile:
    """One that is no choice still shows which way round the hall is."""
    tile = Tile(wording.door_name(door.name), lambda: onto_truck and onto_truck(door.name), moves=True)
    return tile.only_if(onto_truck and door.serves("out"))
