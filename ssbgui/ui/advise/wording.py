"""Places, bundles and trucks in the operator's words, and the help."""

from collections.abc import Callable
from datetime import date, datetime

from PySide6.QtCore import QDate, QLocale

from ssbgui.messages import Message
from ssbgui.shift.actions import trucks
from ssbgui.shift.actions.trucks import Truck
from ssbgui.shift.scanning import Scan
from ssbgui.shift.state.state import State
from ssbgui.ui.advise.page import Notice, Tile
from ssbgui.ui.words import number, tr, worded
from ssbgui.yard import Bundle, Move, Place, Yard
from ssbgui.yard.facts import facts_of


def plain(cell: str | Message) -> str:
    return worded(cell) if isinstance(cell, Message) else cell


def slot_name(slot: int, width: int) -> str:
    sides = {2: (tr("left"), tr("right")), 3: (tr("left"), tr("middle"), tr("right"))}
    return sides[width][slot - 1] if width in sides else tr("slot {slot}", slot=slot)


def in_stack(place: Place, width: int) -> str:
    if width == 1:
        return tr("tier {tier}", tier=place.tier)
    return tr("tier {tier}, {slot}", tier=place.tier, slot=slot_name(place.slot, width))


def in_yard(place: Place, width: int) -> str:
    return tr("stack {stack}, {place}", stack=place.stack, place=in_stack(place, width))


def depth(yard: Yard, tag: str) -> str:
    stack, above = yard.place(tag).stack, len(yard.blockers(tag))
    if above:
        return tr("stack {stack}, under {n} [bundle|bundles]", stack=stack, n=above)
    return tr("stack {stack}, on top", stack=stack)


def wanted(yard: Yard, tag: str) -> str:
    stack, above = yard.place(tag).stack, len(yard.blockers(tag))
    if above:
        return tr("Wanted: {tag} in stack {stack}, under {n} [bundle|bundles]", tag=tag, stack=stack, n=above)
    return tr("Wanted: {tag} in stack {stack}, on top", tag=tag, stack=stack)


def details(yard: Yard, bundle: Bundle) -> str:
    """What an operator can tell by looking: the material, the length and the mass."""
    facts = facts_of(bundle.details, yard.site.facts)
    if not facts.material:
        return all_details(bundle, 4)
    length = "" if facts.length is None else f"{number(facts.length, int(facts.length % 1 > 0))} m"
    mass = "" if facts.mass is None else f"{number(facts.mass / 1000, 1)} t"
    return " · ".join(filter(None, (facts.material[:30], length, mass)))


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
    day = "" if time.date() == date.today() else QLocale().toString(QDate(*time.timetuple()[:3]), "d MMM ")
    return f"{day}{time:%H:%M}"


def truck_name(truck: Truck) -> str:
    return truck.name or worded(truck.title)


def tonnes(truck: Truck) -> str:
    if not truck.tonnes:
        return ""
    if not truck.loaded:
        return f"{number(truck.tonnes, 1)} t"
    return tr("{loaded} of {all} t", loaded=number(truck.tonnes_loaded or 0, 1), all=number(truck.tonnes, 1))


def remarks(truck: Truck) -> str:
    return ", ".join(map(worded, truck.remarks[:2])) + " …" * (len(truck.remarks) > 2)


def after_move(state: State, move: Move) -> Notice:
    """A truck must not drive off with a wrong bundle. That it is complete, the next one's page also says."""
    done = tr("Done. {move}", move=worded(move.summary))
    if move.destination or not (load := state.truck_with(move.tag)) or not load.name:
        return Notice(done)
    if move.tag in trucks.unordered(state, load):
        text = tr(
            "✗ Truck {name} has not ordered {tag}. Put it back, and press Undo.", name=load.name, tag=move.tag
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
    return has_left(state, tag) if state.has_left(tag) else tr("{tag} is not in the yard.", tag=tag)


def door_name(name: str) -> str:
    """The one bay of a hall without doors has no name."""
    return name or tr("Truck")


def scanned_place(scan: Scan) -> str:
    return tr("Stack {stack}", stack=scan.stack) if scan.stack else door_name(scan.door or "")


def not_a_tag(scan: Scan) -> str:
    return tr("That is the label of {place}. First scan the bundle.", place=scanned_place(scan))


def right_bundle(tag: str) -> Notice:
    return Notice(tr("✓ {tag} is the right bundle. Press Done when it is down.", tag=tag), "destination")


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
        tr("Scan, type or tap the wanted bundle. Make the move that is shown, and then press Done (F9)."),
        tr("When a new truck is named, see that it is in the bay, and press Start loading (F9)."),
        tr("Scan the lifted bundle to check that it is the right one. That confirms nothing."),
        tr("If you did something else, press Put elsewhere or Other bundle. The rest is under More."),
        tr("If the bundle is not where the screen says, press Not there."),
        tr("In a list, the arrow keys pick a choice and F9 takes it. Escape goes back."),
        tr("Each step is saved before it shows as done. After a restart, the shift carries on where it was."),
    ]
