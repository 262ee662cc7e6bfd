"""Places, bundles and trucks in the operator's words, and the help."""

from collections.abc import Callable, Sequence
from datetime import date, datetime

from ssbgui.messages import Message
from ssbgui.shift import barcodes
from ssbgui.shift.actions import trucks
from ssbgui.shift.actions.moves import Trip
from ssbgui.shift.actions.trucks import Truck
from ssbgui.shift.scanning import Scan
from ssbgui.shift.state.plan import SheetLine, Step, in_steps
from ssbgui.shift.state.state import State
from ssbgui.ui.advise.page import Notice, StepLine, Tile
from ssbgui.ui.words import day_name, duration, number, tr, worded
from ssbgui.yard import Bundle, Move, Place, Yard
from ssbgui.yard.facts import facts_of


def plain(cell: str | Message) -> str:
    return worded(cell) if isinstance(cell, Message) else cell


def in_stack(place: Place, width: int) -> str:
    if width == 1:
        return tr("tier {tier}", tier=place.tier)
    sides = {2: (tr("left"), tr("right")), 3: (tr("left"), tr("middle"), tr("right"))}
    slot = sides[width][place.slot - 1] if width in sides else tr("slot {slot}", slot=place.slot)
    return tr("tier {tier}, {slot}", tier=place.tier, slot=slot)


def in_yard(yard: Yard, place: Place) -> str:
    where = in_stack(place, yard.stacks[place.stack].size.width)
    return tr("stack {stack}, {place}", stack=place.stack, place=where)


def depth(yard: Yard, tag: str) -> str:
    stack, above = yard.place(tag).stack, len(yard.blockers(tag))
    if above:
        return tr("stack {stack}, under {n} [bundle|bundles]", stack=stack, n=above)
    return tr("stack {stack}, on top", stack=stack)


def wanted(yard: Yard, tag: str) -> str:
    stack, above = yard.place(tag).stack, len(yard.blockers(tag))
    if above:
        return tr("Wanted: {tag} in stack {stack}, under {n} [bundle|bundles]", tag=tag, stack=stack, n=above)
    return tr("The wanted bundle lies free.")


def details(yard: Yard, bundle: Bundle) -> str:
    """What an operator can tell by looking: the material, the length, the mass and the due date."""
    facts = facts_of(bundle.details, yard.site.facts)
    due = "" if facts.due is None else tr("due {day}", day=day_name(facts.due))
    if not facts.material:
        shown = all_details(bundle, 4)
        return shown if len(bundle.details) <= 4 or not due else f"{shown} · {due}"
    length = "" if facts.length is None else f"{number(facts.length, int(facts.length % 1 > 0))} m"
    mass = "" if facts.mass is None else f"{number(facts.mass / 1000, 1)} t"
    return " · ".join(filter(None, (facts.material[:30], length, mass, due)))


def all_details(bundle: Bundle, most: int = 8) -> str:
    return " · ".join(value[:30] for value in list(bundle.details.values())[:most] if value)


def standing(state: State, tag: str) -> str:
    """Whether it is on hold, ordered or unconfirmed."""
    yard, words = state.yard, []
    if tag in yard.bundles and yard.facts[tag].hold:
        words.append(tr("on hold"))
    if tag in yard.bundles and (order := yard.bundles[tag].order) is not None:
        words.append((order in yard.loads and yard.loads[order].name) or tr("order {order}", order=order))
    if tag in state.unconfirmed or (tag in yard.bundles and yard.stacks[yard.place(tag).stack].unconfirmed):
        words.append(tr("unconfirmed"))
    return " · ".join(words)


def clock(time: datetime | None) -> str:
    if time is None:
        return ""
    return f"{time:%H:%M}" if time.date() == date.today() else f"{day_name(time)} {time:%H:%M}"


def truck_name(truck: Truck) -> str:
    return truck.name or worded(truck.title)


def tonnes(truck: Truck) -> str:
    if not truck.tonnes:
        return ""
    if not truck.loaded:
        return f"{number(truck.tonnes, 1)} t"
    return tr("{loaded} of {all} t", loaded=number(truck.tonnes_loaded or 0, 1), all=number(truck.tonnes, 1))


def time_left(truck: Truck) -> str:
    if truck.left_at:
        return tr("left at {time}", time=clock(truck.left_at))
    if not truck.minutes:
        return ""
    time = duration(max(60, 60 * truck.minutes))
    return tr("about {time} left", time=time) if truck.loaded else tr("about {time}", time=time)


def truck_facts(state: State, truck: Truck) -> str:
    door, bundles = state.yard.site.door(truck.load.door, "out"), tr("{n} [bundle|bundles]", n=truck.total)
    return " · ".join(filter(None, (door.name, clock(truck.time), bundles, tonnes(truck))))


def origin(state: State, move: Move) -> str:
    """Of an arrival."""
    if load := state.taken_off(move.tag):
        return tr("from truck {name}", name=load.name) if load.name else tr("from the truck")
    door = state.yard.site.door(move.door, "in").name
    return tr("from {door}", door=door) if door else tr("from production")


def way(state: State, move: Move, trip: Trip | None = None) -> str:
    """With a trip, to where the bundle really went."""
    site, trip = state.yard.site, trip or Trip.as_shown(move)
    start = move.source.stack if move.source else site.door(move.door, "in").name or tr("Production")
    if not move.source and state.taken_off(move.tag):
        start = tr("Truck")
    return f"{start} → {trip.stack or door_name(site.door(trip.door or move.door, 'out').name)}"


def step_line(state: State, step: Step) -> StepLine:
    first, bundles = step[0], tr("{n} [bundle|bundles]", n=len(step))
    if len(step) == 1:
        return StepLine(first.tag, way(state, first), first.tag)
    return StepLine(bundles, way(state, first), f"{bundles}: {first.tag} …")


def moves_and_steps(lines: Sequence[SheetLine]) -> str:
    steps = tr("{n} [step|steps]", n=len({line.step for line in lines}))
    return f"{steps} · {tr('{n} [move|moves]', n=len(lines))}"


def remarks(truck: Truck) -> str:
    return ", ".join(map(worded, truck.remarks[:2])) + " …" * (len(truck.remarks) > 2)


def after_moves(state: State, moves: Sequence[Move]) -> Notice:
    """A truck must not drive off with a wrong bundle. That it is complete, the next one's page also says."""
    what, steps = worded(moves[0].summary), in_steps(moves)
    if len(moves) > 1:
        line = step_line(state, steps[0])
        what = f"{line.what}, {line.way}" if len(steps) == 1 else tr("{n} [move|moves]", n=len(moves))
    done, loaded = tr("Done. {move}", move=what), [move for move in moves if move.destination is None]
    if not loaded or not (load := state.truck_with(loaded[-1].tag)) or not load.name:
        return Notice(done)
    name, last, site = load.name, loaded[-1], state.yard.site
    if tag := next((move.tag for move in loaded if move.tag in trucks.unordered(state, load)), None):
        text = tr("✗ Truck {name} has not ordered {tag}. Put it back, and press Undo.", name=name, tag=tag)
        return Notice(text, "danger")
    if site.door(last.door, "out") != (door := site.door(load.door, "out")):
        text = tr(
            "✗ Truck {name} is at {door}. If {tag} is on another, take it off and press Undo.",
            name=name,
            door=door.name,
            tag=last.tag,
        )
        return Notice(text, "danger")
    if state.yard.loads.get(load.order) is load:
        return Notice(done)
    complete = tr("Truck {name} is complete.", name=load.name)
    if wrong := remarks(trucks.left(state, state.departures[-1])):
        return Notice(f"{complete}\n{wrong}", "danger")
    if trucks.is_starting(state) or trucks.short(state):  # what needs the operator comes first
        return Notice(done)
    return Notice(f"{done}\n{complete}", "destination")


def has_left(state: State, tag: str) -> str:
    if (load := state.truck_with(tag)) and load.name:
        return tr("{tag} has gone onto truck {name} already.", tag=tag, name=load.name)
    return tr("{tag} has gone onto a truck already.", tag=tag)


def not_in_yard(state: State, tag: str) -> str:
    if barcodes.is_place(tag):
        return tr("No stack or door of this hall has the label {label}.", label=tag)
    return has_left(state, tag) if state.has_left(tag) else tr("{tag} is not in the yard.", tag=tag)


def door_name(name: str) -> str:
    """The one bay of a hall without doors has no name."""
    return name or tr("Truck")


def place_name(stack: str | None, door: str | None = None) -> str:
    return tr("Stack {stack}", stack=stack) if stack else door_name(door or "")


def not_a_tag(scan: Scan) -> str:
    return tr("That is the label of {place}. First scan the bundle.", place=place_name(scan.stack, scan.door))


def right_bundle() -> Notice:
    return Notice(tr("✓ The right bundle. When it is down, scan that place or press Done."), "destination")


def did_you_mean(scan: Scan, yes: Callable[[], object]) -> Notice:
    text = tr("The scanner sent {text}. Is this {tag}?", text=scan.text, tag=scan.tag)
    return Notice(text, "blocker", [Tile(tr("Yes, {tag}", tag=scan.tag), yes)])


def pick_a_match(text: str) -> Notice:
    """A single match is not taken unasked: a scanned 417 is another bundle than 00417."""
    return Notice(tr("“{text}” is not a whole tag. Tap a match, or press ↓ and Enter.", text=text), "blocker")


def safety() -> str:
    return tr("This is advice. It controls no crane, and the site's safety rules come first.")


def help_paragraphs() -> list[str]:
    return [
        safety(),
        tr("When a new truck is named, see that it is in the bay, and press Start loading (F9)."),
        tr("Make the move that is shown, and press Done (F9). Shift+F9 confirms the whole step."),
        tr("Or scan the bundle, and then the label of the stack or door where you put it."),
        tr("If you are ahead of the screen, scan the bundle that you have got to."),
        tr("If you did something else, press Put elsewhere. The rest is under More."),
        tr("If the bundle is not where the screen says, press Not there."),
        tr("In a list, the arrow keys pick a choice and F9 takes it. Escape goes back."),
        tr("Each step is saved before it shows as done. After a restart, the shift carries on where it was."),
    ]
