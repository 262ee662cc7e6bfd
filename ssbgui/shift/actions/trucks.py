"""The trucks as the operator sees them, and what the operator can do about them."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Literal, NamedTuple

from ssbgui.messages import Message, Refusal, say
from ssbgui.shift.actions.changes import check_not_held
from ssbgui.shift.actions.estimates import Estimate
from ssbgui.shift.actions.pick_lists import add as add
from ssbgui.shift.entries import Change
from ssbgui.shift.entries.crane import Chosen
from ssbgui.shift.entries.orders import TruckPutFirst, TruckPutOff, TruckSentOff, TruckStarted
from ssbgui.shift.state.records import Departure
from ssbgui.shift.state.schedule import Schedule
from ssbgui.shift.state.state import State
from ssbgui.shift.state.wording import truck_title
from ssbgui.yard import Bundle, Facts, Line, Load, Outlook, Place
from ssbgui.yard.facts import facts_of

BARE_ORDERS_SHOWN = 100


@dataclass(frozen=True)
class Truck:
    load: Load
    total: int  # bundles, with those that it is short of
    tonnes_loaded: float | None  # None if no mass is known
    tonnes: float | None
    shortages: list[Message]
    to_fetch: tuple[str, ...] = ()  # for a material line, the likely bundles
    in_hand: bool = False
    minutes: float | None = None  # of crane work left, on the board only
    left_at: datetime | None = None
    unordered: tuple[str, ...] = ()  # on board, though no line asks for them

    @property
    def order(self) -> int:
        return self.load.order

    @property
    def name(self) -> str:
        return self.load.name

    @property
    def time(self) -> datetime | None:
        return self.load.time

    @property
    def loaded(self) -> int:
        return len(self.load.loaded)

    @property
    def title(self) -> Message:
        return truck_title(self.name, self.order)

    @property
    def progress(self) -> Message:
        return say("{done} of {total}", done=self.loaded, total=self.total)

    @property
    def remarks(self) -> list[Message]:
        return [*(say("{tag} was not ordered", tag=tag) for tag in self.unordered), *self.shortages]


class Item(NamedTuple):
    """A row of a loading list."""

    tag: str
    material: str | None
    heat: str | None
    mass: float | None  # kg
    status: Literal["loaded", "unordered", "named", "likely"]
    place: Place | None


def in_hand(state: State) -> Truck | None:
    yard = state.yard
    if (load := yard.load_in_hand) is None:
        return None
    if load.order not in yard.loads:  # the paper's yard has thousands, so the others aren't looked at
        tags = tuple(yard.orders.tags_of(load.order))
        held = tuple(tag for tag in tags if tag in yard.orders.held)
        return _truck(state, Outlook(load, yard.orders.current()[1], (), (), (), held, ()))
    return _truck(state, _outlook(state, load.order))


def starting(state: State) -> Truck | None:
    """The truck that has to be acknowledged before anything goes onto it."""
    truck = in_hand(state) if is_starting(state) else None
    if truck and state.yard.orders.open_lines(truck.order):  # the same likely bundles as on the board
        return _likely(state, _outlook(state, truck.order), Estimate(state.yard))
    return truck


def is_starting(state: State) -> bool:
    return not (state.arriving or state.tidy) and _is_new(state)


def is_waiting(state: State, now: datetime) -> bool:
    """Whether the next load is there to be loaded: anything but a new truck whose time is still to come."""
    load = state.yard.load_in_hand
    return load is not None and not (load.time and load.time > now and _is_new(state))


def board(state: State) -> list[Truck]:
    """Every named truck, but of thousands of bare order numbers only the first."""
    estimate, trucks = Estimate(state.yard), []
    for index, outlook in enumerate(state.yard.orders.outlooks()):
        if index >= BARE_ORDERS_SHOWN and not outlook.load.name:
            continue
        truck = _likely(state, outlook, estimate)
        trucks.append(replace(truck, minutes=estimate.minutes(list(truck.to_fetch), truck.load.door)))
    return trucks


def short(state: State) -> list[Truck]:
    """Those that have got all that stock can give them, and wait for more or for being sent off."""
    outlooks = state.yard.orders.outlooks() if state.yard.loads else []
    return [
        _truck(state, each) for each in outlooks if not each.to_fetch and each.load.order in state.yard.loads
    ]


def gone(state: State) -> list[Truck]:
    return [left(state, departure) for departure in reversed(state.departures)]


def left(state: State, departure: Departure) -> Truck:
    load, tonnes = departure.load, _tonnes(_facts(state, departure.load.loaded))
    total = len(load.loaded) + departure.lacking
    shortages = list(departure.shortages)
    return Truck(
        load, total, tonnes, tonnes, shortages, left_at=departure.at, unordered=unordered(state, load)
    )


def unordered(state: State, load: Load) -> tuple[str, ...]:
    """The bundles on board that the load doesn't name, and that fill none of its lines."""
    lines, tags = load.lines, []
    for bundle in (each for each in load.loaded if each.order != load.order):
        before, lines = lines, replace(load, lines=lines, loaded=(bundle,)).open_lines(state.yard.site.facts)
        tags += [bundle.tag] if Counter(lines) == Counter(before) else []
    return tuple(tags)


def loading_list(state: State, truck: Truck) -> list[Item]:
    yard, on_board = state.yard, truck.load.loaded
    items = [
        Item(b.tag, f.material, f.heat, f.mass, "unordered" if b.tag in truck.unordered else "loaded", None)
        for b, f in zip(on_board, _facts(state, on_board), strict=True)
    ]
    for tag in (tag for tag in truck.to_fetch if tag in yard.bundles):
        facts, named = yard.facts[tag], yard.bundles[tag].order is not None
        items.append(
            Item(tag, facts.material, facts.heat, facts.mass, "named" if named else "likely", yard.place(tag))
        )
    return items


# Changes


def start(state: State, door: str = "") -> Change:
    """The operator has seen which truck is next, perhaps at this door. Trucks that wait go behind it."""
    if (load := state.yard.load_in_hand) is None:
        raise Refusal(say("No truck is waiting."))
    schedule = Schedule(replace(state, truck=load.order))
    turn = schedule.turn(load.order)
    if load.name:
        turn.door = door or turn.door
        schedule.put_first(turn)
    result, said = schedule.result(), say("{truck} started", truck=truck_title(load.name, load.order))
    return TruckStarted(result["truck"] if load.name else None, load.name, edits=result["edits"], said=said)


def load_now(state: State, order: int) -> Change:
    schedule = Schedule(state)
    turn = schedule.turn(order)
    if order not in state.yard.orders.numbers():
        raise Refusal(say("Stock has nothing more for this truck."))
    schedule.put_first(turn)
    said = say("{truck} goes first", truck=truck_title(turn.name, order))
    return TruckPutFirst(said=said, **schedule.result())


def put_off(state: State, order: int) -> Change:
    """Behind the next truck that has something to fetch."""
    schedule = Schedule(state)
    turn = schedule.turn(order)
    if (following := next((n for n in state.yard.orders.numbers() if n > order), None)) is None:
        raise Refusal(say("No other truck is waiting behind it."))
    schedule.put(schedule.turn(following), turn)
    return TruckPutOff(said=say("{truck} put off", truck=truck_title(turn.name, order)), **schedule.result())


def send_off(state: State, order: int) -> Change:
    """It leaves with what it has, and the rest of its load is cancelled."""
    outlook = _outlook(state, order)
    truck, lacking = _truck(state, outlook), (*outlook.tags, *outlook.held, *outlook.absent)
    unfetched = [say("without {tag}", tag=tag) for tag in outlook.tags]
    unfetched += [say("short of {line}", line=line.summary) for line in outlook.lines]
    shortages = (*unfetched, *_shortages(state, outlook._replace(short=())))
    now = datetime.now().replace(microsecond=0)
    departure = Departure(replace(truck.load, awaited=lacking), now, truck.total - truck.loaded, shortages)
    if truck.loaded:
        return TruckSentOff(left=(departure,), said=say("{truck} left short", truck=truck.title))
    return TruckSentOff(left=(departure,), said=say("{truck} cancelled", truck=truck.title))


def take(state: State, tag: str) -> Change:
    """Fetch this bundle for the truck in hand, in place of the advised one."""
    yard = state.yard
    check_not_held(state, tag)
    if not yard.is_wanted(tag):
        raise Refusal(say("{tag} matches nothing that this truck still needs.", tag=tag))
    if dead_end := yard.dead_end(tag):
        raise Refusal(dead_end.message)
    return Chosen(tag, chosen=tag)


def check_acknowledged(state: State) -> None:
    if _is_new(state) and (load := state.yard.load_in_hand):
        raise Refusal(say("{truck} is next. Confirm it first.", truck=truck_title(load.name, load.order)))


def finished(state: State, now: datetime) -> list[Departure]:
    """The loads that lack nothing any more."""
    yard = state.yard
    if not yard.loads:
        return []
    unfinished = {load.order for load in yard.orders.open_loads()}.union(yard.orders.held.values())
    return [
        Departure(replace(load, awaited=()), now) for n, load in yard.loads.items() if n not in unfinished
    ]


def _is_new(state: State) -> bool:
    load = state.yard.load_in_hand
    return load is not None and state.truck != (load.order if load.name else None)


def _outlook(state: State, order: int) -> Outlook:
    if found := next((each for each in state.yard.orders.outlooks() if each.load.order == order), None):
        return found
    raise Refusal(say("That truck is no longer on the board."))


def _likely(state: State, outlook: Outlook, estimate: Estimate) -> Truck:
    return _truck(state, outlook._replace(likely=tuple(estimate.bundles_for(outlook))))


def _truck(state: State, outlook: Outlook) -> Truck:
    yard, load, to_fetch = state.yard, outlook.load, (*outlook.tags, *outlook.likely)
    on_board = _facts(state, load.loaded)
    to_come = [yard.facts[tag] for tag in (*to_fetch, *outlook.held)]
    to_come += _facts(state, map(state.newcomer, outlook.absent))
    tonnes = _tonnes(on_board + to_come)
    typical = tonnes and tonnes / len(on_board + to_come)
    total = len(on_board + to_come) + sum(_bundles_in(line, typical) for line in outlook.short)
    loaded = None if tonnes is None else _tonnes(on_board) or 0.0
    is_next = load.order == yard.orders.current()[0]
    shortages = _shortages(state, outlook)
    return Truck(load, total, loaded, tonnes, shortages, to_fetch, is_next, unordered=unordered(state, load))


def _shortages(state: State, outlook: Outlook) -> list[Message]:
    lost = [tag for tag in outlook.absent if tag in state.missing]
    away = [tag for tag in outlook.absent if tag not in lost and tag in state.dispatched]
    absent = tuple(tag for tag in outlook.absent if tag not in (*lost, *away))
    return [
        *outlook._replace(absent=absent).shortages,
        *(say("{tag} is missing", tag=tag) for tag in lost),
        *(say("{tag} left on another truck", tag=tag) for tag in away),
    ]


def _bundles_in(line: Line, typical_tonnes: float | None) -> int:
    if line.tonnes is None:
        return line.bundles
    return math.ceil(line.tonnes / typical_tonnes) if typical_tonnes else 1


def _facts(state: State, bundles: Iterable[Bundle]) -> list[Facts]:
    return [facts_of(bundle.details, state.yard.site.facts) for bundle in bundles]


def _tonnes(facts: list[Facts]) -> float | None:
    return sum(each.mass or 0 for each in facts) / 1000 or None
