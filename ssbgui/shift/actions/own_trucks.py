"""Trucks that the operator makes or changes on screen, where no ERP sends them."""

from datetime import datetime, timedelta

from ssbgui.messages import Refusal, say
from ssbgui.shift.actions import details, pick_lists
from ssbgui.shift.actions.changes import check_not_held
from ssbgui.shift.entries.orders import LoadsAdded, Rushed
from ssbgui.shift.state.schedule import Schedule, Turn
from ssbgui.shift.state.state import BAY_EMPTY, State
from ssbgui.yard import Line, Load, Yard
from ssbgui.yard.site import MAX_BUNDLES
from ssbgui.yard.text import dates, values

_LONGEST_PLATE = 40
_STILL_IN_BAY = timedelta(minutes=30)  # a complete truck is strapped down before it drives off


def make(state: State, load: Load, old: Load | None = None) -> LoadsAdded:
    """A truck with all its tags in `awaited`: a new one whatever its name, or in place of `old`."""
    for tag in load.awaited:
        check_free(state, tag, old)
    if old is None:
        return pick_lists.put(state, load, None, say("Truck {name} added", name=load.name))
    if as_ordered(state, old.order) != old:
        raise Refusal(say("That truck has changed meanwhile. Open it again."))
    return pick_lists.put(state, load, old.order, say("Truck {name} changed", name=load.name))


def as_ordered(state: State, order: int) -> Load:
    """With all the tags that it names in `awaited`, also those on board."""
    turn = Schedule(state).turn(order)
    on_board = (each.tag for each in turn.loaded if each.order is not None)
    return Load(order, turn.name, turn.time, turn.lines, (*on_board, *turn.tags), turn.loaded, turn.door)


def check_free(state: State, tag: str, truck: Load | None) -> None:
    if truck and tag in truck.awaited:
        return
    if tag not in state.known_tags:
        raise Refusal(say("{tag} is not in the yard.", tag=tag))
    if tag in state.yard.bundles:
        check_not_held(state, tag)
    Schedule(state).check_no_truck_has(tag)


def in_bay(state: State, now: datetime) -> Load | None:
    """The truck that is being loaded, or else the one that has just been completed."""
    if state.truck and state.truck in state.yard.loads:
        return state.yard.loads[state.truck]
    if state.truck == BAY_EMPTY and state.departures:
        last = state.departures[-1]
        if last.load.name and not last.lacking and now - last.at < _STILL_IN_BAY:
            return last.load
    return None


def join(state: State, tag: str) -> Rushed:
    """This bundle goes onto the truck in the bay, before the rest of its load."""
    if (load := in_bay(state, datetime.now())) is None:
        raise Refusal(say("That truck is no longer on the board."))
    schedule = Schedule(state)
    if state.truck in state.yard.loads:
        turn = schedule.turn(load.order)
    else:
        turn = Turn(name=load.name, time=load.time, lines=load.lines, loaded=load.loaded, door=load.door)
    if schedule.owner(tag) is not turn:
        check_free(state, tag, None)
    schedule.give(turn, tag)
    schedule.put_first(turn)
    said = say("{tag} joins truck {name}", tag=tag, name=load.name)
    return Rushed(tag, chosen=tag, said=said, **schedule.result())


# What is typed


def plate(typed: str) -> str:
    if len(name := " ".join(typed.split())) > _LONGEST_PLATE:
        raise Refusal(say("That is longer than {most} letters.", most=_LONGEST_PLATE))
    return name


def read_time(yard: Yard, typed: str, now: datetime) -> datetime:
    """A time alone is the next such time, unless it was only a little while ago."""
    if (since := dates.clock(typed, bare=True)) is None:
        return details.read_time(yard, typed, now)
    time = now.replace(hour=0, minute=0, second=0, microsecond=0) + since
    days = (time + timedelta(days) for days in (-1, 0, 1))
    return next(each for each in days if each > now - timedelta(hours=4))


def read_line(material: str, amount: str) -> Line:
    """A whole number counts bundles. Anything else is a mass."""
    if amount.isdecimal():
        line = Line(material, int(amount[:9]))
    else:
        line = Line(material, tonnes=values.read_mass(amount, "t") / 1000)
    if not 0 < line.bundles <= MAX_BUNDLES or line.tonnes == 0:
        raise Refusal(say("“{value}” is no amount that can be loaded.", value=amount[:40]))
    return line
