"""Adding a pick list's loads to the open ones. Adding the same list again changes nothing."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime, timedelta

from ssbgui.messages import Message, Refusal, say
from ssbgui.shift.entries.orders import LoadsAdded
from ssbgui.shift.state.records import Departure
from ssbgui.shift.state.schedule import Schedule, Turn
from ssbgui.shift.state.state import State
from ssbgui.shift.state.wording import sentences, some_of
from ssbgui.yard import Bundle, Line, Load
from ssbgui.yard.facts import material_key

SAME_TRIP = timedelta(hours=12)  # for a truck without a time, whose load is sent again after it has left


def add(
    state: State, loads: Sequence[Load], sent: datetime | None = None, *, only: bool = False
) -> LoadsAdded:
    """Each load has all its tags in `awaited`. `sent` is when the ERP sent them; None if a person did.

    With `only`, the trucks that the list doesn't name are cancelled.
    """
    if not loads:
        raise Refusal(say("The pick list has no loads."))
    adding = _Adding(state, sent)
    if only:
        adding.cancel_all_but({name_key(load.name) for load in loads})
    replaced = _open_trips(state, adding.schedule, loads, (sent or datetime.now()).date())
    for index, load in enumerate(loads):
        adding.take(load, replaced.get(index))
    return LoadsAdded(said=sentences(adding.said()), **adding.schedule.result())


def put(state: State, load: Load, order: int | None, said: Message) -> LoadsAdded:
    """A load that a person has entered: a new one, or in place of the one with this order number."""
    adding = _Adding(state, None)
    if order is None:
        adding.add(load, ())
    else:
        turn = adding.schedule.turn(order)
        turn.name = load.name
        adding.change(turn, load)
    return LoadsAdded(said=said, **adding.schedule.result())


def name_key(name: str) -> str:
    """MB-KT 412 and mb kt412 are one truck."""
    return "".join(name.casefold().replace("-", " ").split()) or name


def _open_trips(state: State, schedule: Schedule, loads: Sequence[Load], today: date) -> dict[int, Turn]:
    """By index, the open load that each one replaces. The others are new trucks, or a truck's next trip."""

    def same_time(load: Load, turn: Turn) -> bool:
        return load.time is not None and load.time == turn.time

    def repeats_a_tag(load: Load, turn: Turn) -> bool:
        return not {*turn.tags, *(bundle.tag for bundle in turn.loaded)}.isdisjoint(load.awaited)

    def same_day(load: Load, turn: Turn) -> bool:
        return load.time is not None and load.time.date() == (turn.time.date() if turn.time else today)

    def repeats_a_line(load: Load, turn: Turn) -> bool:
        left = {*map(_plain, state.yard.orders.open_lines(turn.order))}
        materials = {line.material for line in left}
        begun = {line for line in map(_plain, turn.lines) if line.material in materials}
        return not (left | begun).isdisjoint(map(_plain, load.lines))

    def has_no_time(load: Load, _turn: Turn) -> bool:
        return load.time is None

    trips: dict[str, list[Turn]] = {}
    for turn in schedule.turns:
        if turn.name:
            trips.setdefault(name_key(turn.name), []).append(turn)
    pairs: dict[int, Turn] = {}
    for is_same_trip in (same_time, repeats_a_tag, same_day, repeats_a_line, has_no_time):  # the surest first
        for index, load in enumerate(loads):
            turns = [] if index in pairs else trips.get(name_key(load.name), [])
            if match := next((turn for turn in turns if is_same_trip(load, turn)), None):
                pairs[index] = match
                turns.remove(match)
    return pairs


def _plain(line: Line) -> Line:
    return replace(line, material=material_key(line.material))


class _Adding:
    def __init__(self, state: State, sent: datetime | None) -> None:
        self.state, self.sent, self.schedule = state, sent, Schedule(state)
        self._known, self._left = state.known_tags, set(state.dispatched)
        self._added = self._replaced = 0
        self._notes: list[Message] = []
        self._unknown: list[str] = []
        load = state.yard.load_in_hand
        under_way = load and (load.order == state.truck or not load.name)
        self._in_hand = self.schedule.turn(load.order) if load and under_way else None
        self._latest: Turn | None = None

    def cancel_all_but(self, names: set[str]) -> None:
        for turn in self.schedule.turns:
            if not turn.name or name_key(turn.name) not in names:
                for tag in list(turn.tags):
                    self.schedule.free(tag)
                turn.lines, turn.loaded = (), ()

    def take(self, load: Load, turn: Turn | None) -> None:
        earlier = self._same_trip(load, turn)
        if earlier and _asks_no_more(load, earlier):
            self._notes.append(say("Truck {name} has left already.", name=load.name))
        elif turn and not earlier:
            self.change(turn, load)
        elif load.name or (load := self._without_known_orders(load)).awaited or load.lines:
            self.add(load, earlier.load.loaded if earlier else ())

    def change(self, turn: Turn, load: Load) -> None:
        self._replaced += 1
        retimed, turn.time = load.time not in (None, turn.time), load.time or turn.time
        self._fill(turn, load)
        if retimed and turn is not self._in_hand:
            self._queue(turn)

    def add(self, load: Load, loaded: tuple[Bundle, ...]) -> None:
        self._added += 1
        turn = Turn(name=load.name, time=load.time, loaded=loaded)
        self._fill(turn, load)
        self._queue(turn)

    def said(self) -> list[Message]:
        said = [say("{n} [load|loads] added.", n=self._added)] if self._added or not self._replaced else []
        if self._replaced:
            said.append(say("{n} open [load|loads] replaced.", n=self._replaced))
        if unknown := self._unknown:
            said.append(say("Not in the yard, and not announced: {tags}.", tags=some_of(unknown)))
        return said + self._notes

    def _same_trip(self, load: Load, turn: Turn | None) -> Departure | None:
        if not load.name or (turn and turn.time == load.time):
            return None
        for departure in reversed(self.state.departures):
            if (name_key(departure.load.name), departure.load.time) != (name_key(load.name), load.time):
                continue
            if not departure.load.loaded and not self.sent:  # a person may bring a cancelled truck back
                return None
            if load.time or any(bundle.tag in load.awaited for bundle in departure.load.loaded):
                return departure
            if self.sent and self.sent - departure.at < SAME_TRIP and _asks_no_more(load, departure):
                return departure
        return None

    def _without_known_orders(self, load: Load) -> Load:
        """Without a name, only its tags can show that a load was sent before."""
        yard = self.state.yard
        tags = [tag for tag in load.awaited if tag in yard.bundles or tag not in self._left]
        if unknown := next((tag for tag in tags if tag not in self._known), None):
            raise Refusal(say("{tag} is not in the yard.", tag=unknown))
        new = tuple(tag for tag in tags if not self.schedule.owner(tag))
        if len(new) < len(load.awaited) and not self._notes:
            self._notes.append(say("Bundles that are ordered already, or have left, were left out."))
        return replace(load, awaited=new)

    def _fill(self, turn: Turn, load: Load) -> None:
        """The list gives the whole load, so what is on board counts towards it."""
        named, schedule = set(load.awaited), self.schedule
        turn.loaded = tuple(replace(each, order=1 if each.tag in named else None) for each in turn.loaded)
        turn.lines, turn.door = load.lines, load.door or turn.door
        for tag in list(turn.tags):
            schedule.free(tag)
        on_board = {bundle.tag for bundle in turn.loaded}
        for tag in (tag for tag in load.awaited if tag not in on_board):
            if (owner := schedule.owner(tag)) and owner.name:
                self._notes.append(say("{tag} is taken from truck {name}.", tag=tag, name=owner.name))
            elif tag not in self._known:
                self._unknown.append(tag)
            schedule.give(turn, tag)

    def _queue(self, turn: Turn) -> None:
        """By its time, but never before the truck in hand, nor before the list's earlier ones."""
        turns = self.schedule.turns
        if turn.time is None:
            turns.append(turn)
        else:
            ahead = [self._in_hand, self._latest if self._latest and self._latest.time else None]
            start = max((turns.index(each) + 1 for each in ahead if each), default=0)
            later = (t for t in turns[start:] if t is not turn and t.time and t.time > turn.time)
            self.schedule.put(turn, next(later, None))
        self._latest = turn


def _asks_no_more(load: Load, departure: Departure) -> bool:
    had = {*departure.load.awaited, *(bundle.tag for bundle in departure.load.loaded)}
    return had.issuperset(load.awaited) and Counter(load.lines) <= Counter(departure.load.lines)
