"""Every event, in any sequence, against a model that shares no code with the product."""

import copy
import json
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from unittest import mock

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from ssbgui.files import replay
from ssbgui.messages import Refusal
from ssbgui.shift import History, Shift
from ssbgui.shift.actions import changes
from ssbgui.yard import Place
from tests.helpers import yards

picks = st.integers(0, 60)


def pick(options, index):
    options = sorted(options)
    return options[index % len(options)]


@dataclass
class Model:
    tiers: int
    width: int
    stacks: list
    closed: set
    at: dict  # tag: (stack, tier, slot)
    orders: dict
    arriving: str | None = None
    moves: list = field(default_factory=list)

    def top(self, stack):
        return max((tier for name, tier, _ in self.at.values() if name == stack), default=0)

    def open_slots(self, stack):
        tiers = [] if stack in self.closed else range(max(self.top(stack), 1), self.tiers + 1)
        slots = [(stack, tier, slot) for tier in tiers for slot in range(1, self.width + 1)]
        return [place for place in slots if place not in self.at.values()]

    def above(self, tag):
        stack, tier, _ = self.at[tag]
        return sum(name == stack and other > tier for name, other, _ in self.at.values())

    def room(self, beside=None):
        return sum(len(self.open_slots(stack)) for stack in self.stacks if stack != beside)

    def loads(self):
        numbers = sorted(set(self.orders.values()))
        return [{tag for tag, order in self.orders.items() if order == number} for number in numbers]

    def can_work(self):
        if self.arriving:
            return self.room() > 0
        return any(self.above(t) <= self.room(self.at[t][0]) for load in self.loads()[:1] for t in load)

    def possible(self, tag, stack):
        if tag == self.arriving:
            return stack is not None and bool(self.open_slots(stack))
        if tag not in self.at or self.above(tag):
            return False
        return stack is None or (stack != self.at[tag][0] and bool(self.open_slots(stack)))

    def move(self, tag, stack):
        landing = stack and self.open_slots(stack)[0]
        self.moves.append((tag, self.at.pop(tag, None), landing))
        if landing:
            self.at[tag] = landing
        else:
            self.orders.pop(tag, None)
        if tag == self.arriving:
            self.arriving = None

    def correct(self, tag, place):
        old = self.at.pop(tag, None)
        if place:
            self.at = {other: old if at == place else at for other, at in self.at.items()} | {tag: place}
        else:
            self.orders.pop(tag, None)
        used = {(stack, tier) for stack, tier, _ in self.at.values()}
        self.at = {
            other: (stack, sum((stack, below) in used for below in range(1, tier + 1)), slot)
            for other, (stack, tier, slot) in self.at.items()
        }


def model_of(yard):
    stacks, size = yard.stacks, yard.site.size
    closed = {name for name in stacks if stacks[name].closed}
    at = {tag: tuple(yard.place(tag)) for tag in yard.bundles}
    return Model(size.tiers, size.width, list(stacks), closed, at, yard.next_orders(None))


class ShopFloor(RuleBasedStateMachine):
    @initialize(yard=yards())
    def start(self, yard):
        self.folder = tempfile.TemporaryDirectory()
        self.snapshots = mock.patch("ssbgui.shift.shift.SNAPSHOT_EVERY", 5)
        self.snapshots.start()
        self.shift = Shift.create(Path(self.folder.name) / "a.shift", yard)
        self.first, self.model, self.earlier = yard, model_of(yard), []

    def teardown(self):
        if hasattr(self, "shift"):
            self.shift.close()
            self.snapshots.stop()
            self.folder.cleanup()

    def attempt(self, allowed, action):
        """The product must refuse exactly what the model forbids."""
        if allowed:
            self.earlier.append(copy.deepcopy(self.model))
            action()
        else:
            with pytest.raises(Refusal):
                action()
        return allowed

    def change(self, allowed, event, *values):
        return self.attempt(allowed, lambda: self.shift.change(event(self.shift.state, *values)))

    def tag(self, index):
        return pick({*self.model.at, "new", "newer"}, index)

    @rule(times=st.integers(1, 4))
    def done(self, times):
        for _ in range(times):
            move = self.shift.instruction()
            if self.attempt(self.model.can_work(), self.shift.done):
                self.model.move(move.tag, move.destination and move.destination.stack)

    @rule(bundle=picks, stack=picks, advised=st.booleans())
    def put_elsewhere_or_move_another(self, bundle, stack, advised):
        move = self.shift.instruction()
        tag = move.tag if move and advised else self.tag(bundle)
        stack = pick(["", *self.model.stacks], stack) or None
        if self.attempt(self.model.possible(tag, stack), lambda: self.shift.moved(tag, stack)):
            self.model.move(tag, stack)

    @rule(bundle=picks, rush=st.booleans())
    def order(self, bundle, rush):
        tag, orders = self.tag(bundle), self.model.orders
        if self.change(tag in self.model.at, changes.want if rush else changes.want_later, tag):
            orders[tag] = min([0, *orders.values()]) - 1 if rush else max([0, *orders.values()]) + 1

    @rule(bundle=picks)
    def cancel(self, bundle):
        tag, model = self.tag(bundle), self.model
        if self.change(tag in model.orders or tag == model.arriving, changes.cancel, tag):
            model.orders.pop(tag, None)
            model.arriving = None if tag == model.arriving else model.arriving

    @rule(loads=st.dictionaries(picks, st.integers(1, 4), max_size=5))
    def pick_list(self, loads):
        orders = {self.tag(index): order for index, order in loads.items()}
        if self.change(orders.keys() <= self.model.at.keys(), changes.pick_list, orders):
            self.model.orders = orders

    @rule(tag=st.sampled_from(["new", "newer", "B0"]))
    def arrival(self, tag):
        if self.change(tag not in self.model.at and not self.model.arriving, changes.announce, tag):
            self.model.arriving = tag

    @rule(stack=picks)
    def close_or_reopen(self, stack):
        name = pick(self.model.stacks, stack)
        self.change(True, changes.set_closed, name, name not in self.model.closed)
        self.model.closed ^= {name}

    @precondition(lambda self: not self.model.can_work())
    @rule()
    def floor_stack(self):
        self.change(True, changes.add_floor_stack)
        self.model.stacks.append(f"T{sum(name[0] == 'T' for name in self.model.stacks) + 1}")

    @rule(bundle=picks, stack=picks, tier=st.integers(0, 3), slot=st.integers(1, 2))
    def correct(self, bundle, stack, tier, slot):
        model, tag = self.model, self.tag(bundle)
        place = Place(pick(model.stacks, stack), tier, slot) if tier else None
        allowed = tag in model.at
        if place:
            exists = tier <= min(model.tiers, model.top(place.stack) + 1) and slot <= model.width
            free = not model.arriving and place not in model.at.values()
            allowed = exists and (model.at[tag] != place if allowed else free)
        if self.change(allowed, changes.correct, tag, place):
            model.correct(tag, place and tuple(place))

    @rule(name=st.sampled_from(["ls", "ns", "minmax"]))
    def strategy(self, name):
        self.shift.set_strategy(name)

    @precondition(lambda self: self.earlier)
    @rule(times=st.integers(1, 3))
    def undo(self, times):
        for _ in self.earlier[-times:]:
            self.shift.undo()
            self.model = self.earlier.pop()

    @rule()
    def restart(self):
        shown, state = self.shift.instruction(), self.shift.state
        self.shift.close()
        self.shift = Shift(self.shift.path)
        assert (self.shift.instruction(), self.shift.state.tally) == (shown, state.tally)

    @rule()
    def unwritable(self):
        self.shift.path.chmod(0o444)
        self.attempt(False, self.shift.done)
        self.shift.path.chmod(0o644)

    @invariant()
    def the_yard_is_the_models(self):
        real, model = model_of(self.shift.yard), self.model
        assert (real.at, real.closed, real.stacks) == (model.at, model.closed, model.stacks)
        assert real.loads() == model.loads()
        assert self.shift.state.tally.reshuffles == sum(all(move) for move in model.moves)
        assert bool(self.shift.undoable) == bool(self.earlier)

    @invariant()
    def the_advice_is_possible_and_useful(self):
        move, model = self.shift.instruction(), self.model
        assert bool(move) == model.can_work()
        if move:
            assert model.possible(move.tag, move.destination and move.destination.stack)
            sources = {None} if model.arriving else {model.at[tag][0] for tag in model.loads()[0]}
            assert (move.source and move.source.stack) in sources

    @invariant()
    def the_log_replays_to_the_models_moves(self):
        plan = json.loads(json.dumps(History.read(self.shift.path).to_plan("a.shift")))
        moves = [(move.tag, move.source, move.destination) for _, move in replay(self.first, plan["moves"])]
        assert moves == self.model.moves


TestShopFloor = ShopFloor.TestCase
TestShopFloor.settings = settings(max_examples=12, stateful_step_count=30)
