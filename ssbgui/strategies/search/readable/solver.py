"""The best plan so far, improved by changing one move and finishing by the quick rule."""

import math
import random
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from ssbgui.strategies.base import Decision, Options
from ssbgui.strategies.search.readable.position import Keys, Position, Step
from ssbgui.strategies.search.readable.proof import Proof
from ssbgui.strategies.search.readable.rollout import (
    MinMaxRule,
    QuickRule,
    after_fetch,
    lifts,
    scarcity,
    targets,
)
from ssbgui.strategies.search.readable.wanted import Wanted
from ssbgui.yard import View

DEAD = 1e6  # the cost of each bundle that is left in the yard at a dead end
PROVABLE = 60  # bundles to fetch; with more, the exact search doesn't get far enough to be worth its time
PLACES = 3  # tried for a bundle in the first pass; each pass that finds nothing adds as many
IDLE_PASSES = 4
MOST_CHECKS = 4000  # of a bundle against a stack, to find the scarce stacks
MOST_FRESH_STARTS = 30  # with other penalties, while every plan meets a dead end


def seconds_per_move(view: View) -> float:
    """Roughly, in a rollout. Amounts of work are set by this, so that they can be repeated."""
    return (40 + 2 * len(view.stacks)) * 1e-6


class Solver:
    """It tries at most so many `moves`, and none once it is `halted`. Its first plan is made in any case."""

    def __init__(self, view: View, options: Options, moves: float, halted: Callable[[], bool]) -> None:
        self.view, self.options, self.moves_left, self._halted = view, options, moves, halted
        self.rule, self.wanted = QuickRule(view, options), Wanted(view)
        self._numbers = sorted({*view.orders.values(), *(load.order for load in view.loads if load.lines)})
        self.root = self._named = Position(view, self.wanted, self._keys(view.orders.items()))
        self._reshuffle_seconds = 2 * view.geometry.handling_seconds((view.site.size.tiers + 1) // 2)
        self.best, self.value, self.bound = self.root, math.inf, self.root.blocking
        self._chance = random.Random(options.seed)

    @property
    def spent(self) -> bool:
        return self.moves_left <= 0 or self._halted()

    @property
    def proven(self) -> bool:
        return self.options.goal == "reshuffles" and not self.best.load and self.best.reshuffles <= self.bound

    @property
    def lower_bound(self) -> int:
        return min(self.bound, self.best.reshuffles)

    def begin_with_minmax(self) -> None:
        self._finish(self.root, MinMaxRule(self.view, self.options), always=True)

    def begin(self) -> None:
        self._finish(self.root, self.rule)

    def follow(self, plan: Decision) -> bool:
        """Try a plan that was made without regard to the site rules. True if it keeps them.

        Its bound holds in any case, because rules only take moves away.
        """
        self.bound = max(self.bound, plan.lower_bound)
        start, position = self.root, self.root.copy()
        indices: dict[str | None, int] = {name: index for index, name in enumerate(self.view.stacks)}
        for tag, index in ((choice.tag, indices.get(choice.stack)) for choice in plan.choices):
            if not position.may_lift(tag) or (index is not None and not position.may_land(tag, index)):
                self._finish(start, self.rule)
                return False
            position.make(tag, index)
            start = position.copy() if index is None else start
        self._finish(start, self.rule)
        return True

    def improve(self) -> None:
        """Until the work is spent, the plan is proven, or nothing is left to try."""
        provable = self.options.goal == "reshuffles" and self.wanted.count <= PROVABLE
        proof, idle = Proof(self._named), 0
        if self.view.has_rules and not (self.spent or self.proven):
            self._spare_scarce_stacks()
        while not (self.spent or self.proven):
            before, work = self.value, self.moves_left
            if idle < IDLE_PASSES:
                self._expect_lines_as_in(self.best)
                self._pass(PLACES * (1 + idle))
                idle = 0 if self.value < before else idle + 1
            elif not (provable and proof.can_go_on):
                return
            if provable:
                self._prove(proof, max(200, work - self.moves_left) if idle < IDLE_PASSES else math.inf)

    def _spare_scarce_stacks(self) -> None:
        """Keep the few stacks that suit some bundles free of others, as far as that turns out to pay."""
        tags, stacks = list(self.root.where), len(self.root.stacks)
        tags = self._chance.sample(tags, min(len(tags), MOST_CHECKS // stacks))
        shares = scarcity(self.root, tags)
        self.moves_left -= len(tags) * stacks / 8
        for turn in range(MOST_FRESH_STARTS):
            if self.spent or (turn >= 3 and not self.best.load):
                return
            weight, noise = 0.1 * 4 ** (turn % 3), 0.3 * (turn >= 3)
            penalties = [weight * share + noise * self._chance.random() for share in shares]
            before, rule = self.value, QuickRule(self.view, self.options, penalties)
            self._finish(self.root, rule)
            self.rule = rule if self.value < before else self.rule

    def _pass(self, places: int) -> None:
        """Along the best plan. If there isn't work enough to question every move, some are drawn."""
        position = self.root.copy()
        while len(position.steps) < len(self.best.steps):
            if self.spent or self.proven:
                return
            ahead = len(self.best.steps) - len(position.steps)
            work = places * ahead * (ahead / 5)
            for step, target in self._changes(position, places):
                if not self.spent and self._chance.random() * work < self.moves_left:
                    self._try(position.copy(), step, target)
            position.make(*self.best.steps[len(position.steps)])
            self.moves_left -= 1

    def _changes(self, position: Position, places: int) -> Iterator[tuple[Step | None, str]]:
        """Other bundles of the load, other places and other bundles of the top tier, each with its target."""
        planned = self.best.steps[len(position.steps) :]
        target = next(tag for tag, index in planned if index is None)
        if not position.steps or position.steps[-1][1] is None:
            yield from ((None, tag) for tag in targets(position)[:places] if tag != target)
        for tag in filter(position.may_lift, lifts(position, target)):
            others = islice(self.rule.places(position, tag), places if tag == planned[0][0] else places // 3)
            yield from (((tag, index), target) for index in others if (tag, index) != planned[0])

    def _try(self, position: Position, step: Step | None, target: str) -> None:
        self.moves_left -= len(position.above(target)) + 1
        if step:
            position.make(*step)
        if dug := after_fetch(position, self.rule, target):
            self._finish(dug, self.rule)

    def _finish(self, position: Position, rule: QuickRule, *, always: bool = False) -> None:
        """Play on to the end, unless it can no longer win. Keep the plan if it is best."""
        while position.load:
            if not always and (self.spent or self._least_cost(position) >= self.value):
                return
            if (after := after_fetch(position, rule)) is None:
                break
            self.moves_left -= len(after.steps) - len(position.steps)
            position = after
        self._keep(position)

    def _keep(self, position: Position) -> None:
        left = max(1, self.wanted.count - position.dispatched) if position.load else 0
        if (value := self._cost(position) + DEAD * left) < self.value - 1e-9:
            self.best, self.value = position, value

    def _cost(self, position: Position) -> float:
        """In reshuffles, or for crane time in typical ones."""
        timed = self.options.goal == "time"
        return position.seconds / self._reshuffle_seconds if timed else position.reshuffles

    def _least_cost(self, position: Position) -> float:
        return self._cost(position) + (0 if self.options.goal == "time" else position.blocking)

    def _prove(self, proof: Proof, moves: float) -> None:
        while proof.can_go_on and moves > 0 and not (self.spent or self.proven):
            before = proof.work
            proof.advance(math.inf if self.best.load else self.best.reshuffles)
            work = proof.work - before + 1
            moves, self.moves_left = moves - work, self.moves_left - work
            if proof.plan:
                self._keep(proof.plan)
            self.bound = max(self.bound, proof.bound)

    def _keys(self, orders: Iterable[tuple[str, int]]) -> Keys:
        ranks = {order: key for key, order in enumerate(self._numbers)}
        return {tag: ranks[order] for tag, order in orders}

    def keys_in(self, plan: Position) -> Keys:
        """With those of the bundles that this plan takes for material lines."""
        return self._keys([*self.view.orders.items(), *self.wanted.orders_of(plan.taken)])

    def _expect_lines_as_in(self, plan: Position) -> None:
        """The quick rule then keeps clear of the bundles that they take."""
        if plan.taken and (keys := self.keys_in(plan)) != self.root.keys:
            self.root = Position(self.view, self.wanted, keys)
            self.begin()
