"""The open loads in turn, to be rearranged, and then numbered with as few changes as possible."""

from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import TypedDict

from ssbgui.files.base.records import MAX_WHOLE
from ssbgui.files.stored.native import load_to_dict
from ssbgui.messages import Refusal, say
from ssbgui.shift.state.state import BAY_EMPTY, State
from ssbgui.shift.store.journal import Data
from ssbgui.yard import Bundle, Line, Load


@dataclass(eq=False)
class Turn:
    """One load. Its tags are all that it names and has not got, whether they are in the yard or not."""

    tags: list[str] = field(default_factory=list)
    name: str = ""
    time: datetime | None = None
    lines: tuple[Line, ...] = ()
    loaded: tuple[Bundle, ...] = ()  # with an order number if they were named, and without for a line
    order: int | None = None  # so far
    moved: bool = True  # it needs a new number
    door: str = ""


class Renumbering(TypedDict):
    """The fields of an entry that make the yard follow a schedule."""

    edits: Data
    truck: int | None


class Schedule:
    def __init__(self, state: State) -> None:
        self._state, yard = state, state.yard
        turns = {
            n: Turn([], load.name, load.time, load.lines, load.loaded, n, False, load.door)
            for n, load in yard.loads.items()
        }
        self._bundles = {**state.missing, **yard.bundles}
        for tag, bundle in self._bundles.items():
            if (order := bundle.order) is not None:
                (turns.get(order) or turns.setdefault(order, Turn(order=order, moved=False))).tags.append(tag)
        for load in yard.orders.open_loads():
            turns[load.order].tags += [tag for tag in load.awaited if tag not in turns[load.order].tags]
        self.turns = [turns[order] for order in sorted(turns)]
        self._owners = {tag: turn for turn in self.turns for tag in turn.tags}

    def turn(self, order: int | None) -> Turn:
        if found := next((turn for turn in self.turns if turn.order == order), None):
            return found
        raise Refusal(say("That truck is no longer on the board."))

    def owner(self, tag: str) -> Turn | None:
        return self._owners.get(tag)

    def check_no_truck_has(self, tag: str) -> None:
        if (turn := self.owner(tag)) and turn.name:
            raise Refusal(say("Truck {name} has ordered {tag}. Cancel that first.", name=turn.name, tag=tag))

    def free(self, tag: str) -> None:
        if turn := self._owners.pop(tag, None):
            turn.tags.remove(tag)

    def give(self, turn: Turn, tag: str) -> None:
        self.free(tag)
        turn.tags.append(tag)
        self._owners[tag] = turn

    def put(self, turn: Turn, before: Turn | None) -> None:
        """Before this other one, or for None last."""
        if turn is not before:
            if turn in self.turns:
                self.turns.remove(turn)
            self.turns.insert(self.turns.index(before) if before else len(self.turns), turn)
            turn.moved = True

    def put_first(self, turn: Turn) -> None:
        self.put(turn, self.turns[0] if self.turns else None)

    def result(self) -> Renumbering:
        state, numbers = self._state, self._numbers()
        wanted = {tag: number for turn, number in numbers.items() for tag in turn.tags}
        orders = {tag: new for tag, old in self._bundles.items() if (new := wanted.get(tag)) != old.order}
        loads: dict[int, Load | None] = dict.fromkeys(state.yard.loads)
        loads |= {number: load for turn, number in numbers.items() if (load := self._record(turn, number))}
        data: Data = {"orders": orders}
        if new_loads := {n: load for n, load in loads.items() if load != state.yard.loads.get(n)}:
            data["loads"] = {str(n): load and load_to_dict(load) for n, load in new_loads.items()}
        in_bay = (number for turn, number in numbers.items() if turn.order == state.truck)
        return {"edits": data, "truck": next(in_bay, BAY_EMPTY) if state.truck else None}

    def _numbers(self) -> dict[Turn, int]:
        turns = [turn for turn in self.turns if turn.tags or turn.lines or turn.loaded]
        first = next((i for i, turn in enumerate(turns) if not turn.moved), None)
        # Those put in front take the numbers just below. Numbers start at 1, so others may have to make way.
        number = 0 if first is None else max((turns[first].order or 0) - first - 1, 0)
        numbers = {}
        for turn in turns:
            numbers[turn] = number = max(number + 1, 0 if turn.moved else turn.order or 0)
        if number > MAX_WHOLE:
            raise Refusal(say("The order numbers can't go any higher. Load a new pick list."))
        return numbers

    def _record(self, turn: Turn, number: int) -> Load | None:
        """None for a bare order number."""
        absent = tuple(tag for tag in turn.tags if tag not in self._state.yard.bundles)
        unheard_of = any(tag not in self._bundles for tag in absent)
        if not (turn.name or turn.time or turn.door or turn.lines or turn.loaded or unheard_of):
            return None
        loaded = tuple(each if each.order is None else replace(each, order=number) for each in turn.loaded)
        return Load(number, turn.name, turn.time, turn.lines, absent, loaded, turn.door)
