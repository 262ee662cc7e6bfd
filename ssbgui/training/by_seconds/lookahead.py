"""The crane seconds that follow from each move of one position. The engine must have been loaded."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ssbgui.compiled.arrays import Doubles, Longs
from ssbgui.training.by_seconds.engine import ahead, tables
from ssbgui.training.by_seconds.engine.tables import AWAY, SLOTS, Floor, State
from ssbgui.training.chances import SLIP_DAYS, Chances
from ssbgui.training.jobs import WorkView
from ssbgui.training.verdict import Option
from ssbgui.yard import Point, rules
from ssbgui.yard.rules.keep_apart import KeepApart
from ssbgui.yard.rules.max_mass import MaxMass
from ssbgui.yard.rules.overhang import Overhang

Futures = tuple[Longs, Doubles]

HORIZON = 6  # bundles that leave in one future
ATTEMPTS = 120  # at the job in hand; fewer on a large yard
PILOT, PILOT_HORIZON = 12, 40  # futures that set the price of a reshuffle
MOST_RISK = 0.85  # keeps that price finite in a yard where every place is bad
ROUNDING = 1e-6


class LookAhead:
    def __init__(self, view: WorkView, chances: Chances) -> None:
        self.view, self.chances = view, chances
        self.price = 0.0  # of a reshuffle, in seconds
        self.tags, self.names = list(chances.batch_of), list(view.stacks)
        self._bundle = {tag: index for index, tag in enumerate(self.tags)}
        self._stack = {name: index for index, name in enumerate(self.names)}
        self._floor, self._stacks, self._places = self._first_floor(), *self._tables()
        self._weights = np.array([0.0, *chances.weights, 0.0])
        for tag in view.orders:  # a batch that the truck takes whole can't be drawn again
            if all(other in view.orders for other in chances.batches[chances.batch_of[tag]]):
                self._weights[chances.batch_of[tag] + 1] = 0

    def futures(self, count: int, seed: int, horizon: int = HORIZON) -> Futures:
        """In each, about `horizon` bundles leave."""
        steps = 1 + math.ceil(horizon * len(self.chances.batches) / len(self.tags))
        luck, delays = np.random.default_rng(seed).random((2, count, steps))
        return ahead.draw(self._weights, luck, np.exp(-delays * self.chances.span / SLIP_DAYS))

    def find_price(self, usual: Option) -> None:
        """What a reshuffle costs in this yard, with the further ones that it leads to."""
        futures, price = self.futures(PILOT, 0, PILOT_HORIZON), 4 * float(self._floor.handling.mean())
        for _ in range(2):
            self.price = price
            sums = ahead.play(*self.after(usual), *futures).sum(axis=0)
            if count := sums[tables.RESHUFFLES]:
                risk = min(MOST_RISK, sums[tables.RESHUFFLE_RISK] / count)
                price = max(1.0, float(sums[tables.RESHUFFLE_SECONDS] / count / (1 - risk)))
        self.price = price

    def seconds(self, start: tuple[Floor, State], futures: Futures) -> Doubles:
        """For each future: an estimate that has the mean of the real seconds, and far less luck in it."""
        sums = ahead.play(*start, *futures).T
        unlucky = sums[tables.RESHUFFLES] - sums[tables.RISK]
        return np.asarray(sums[tables.SECONDS] + sums[tables.TO_COME] - self.price * unlucky)

    def after(self, option: Option, noted: int = 0) -> tuple[Floor, State]:
        """Once this move has been made, and the rest of the job in hand. It notes so many of the moves."""
        view, floor = self.view, self._floor._replace(price=self.price)
        stacks, places, sums = self._stacks.copy(), self._places.copy(), np.zeros(tables.SUMS)
        bundle, bay = self._bundle[option.tag], len(stacks)
        start, start_tier = places[bundle] if places[bundle, 0] != AWAY else (bay, 0)
        end, end_tier = bay + 1, 0
        stacks[:, SLOTS:][stacks[:, SLOTS:] == bundle] = places[bundle, 0] = AWAY
        if option.stack and (landing := view.stacks[option.stack].landing):
            places[bundle] = end, end_tier = self._stack[option.stack], landing.tier - 1
            stacks[end, SLOTS + end_tier * floor.width + landing.slot - 1] = bundle
        if not view.spare_moves:
            origin = view.origin if start == bay else view.stacks[self.names[start]].position
            handling = floor.handling[start_tier] + floor.handling[end_tier]
            sums[tables.SECONDS] = view.site.crane.travel_seconds(view.crane, origin)
            sums[tables.SECONDS] += floor.travel[start, end] + handling
        sums[tables.CRANE] = end
        batches = floor.batches.copy()
        batches[[self._bundle[tag] for tag in self._load(option, stacks, places)]] = 0
        members = np.argsort(batches[:-1], kind="stable")
        starts = np.searchsorted(batches[members], np.arange(len(self._weights) + 1))
        floor = floor._replace(batches=batches, members=members, starts=starts)
        moves = np.zeros((noted, 2), np.int64)
        scratch = np.zeros(len(stacks)), np.zeros(len(stacks)), np.zeros(len(self._weights), bool)
        state = State(stacks, places, self._weights.copy(), *scratch, sums, moves)
        arriving = np.array([self._bundle[tag] for tag in view.coming], np.int64)
        ahead.finish_job(
            floor, state, arriving, max(0, view.spare_moves - 1), ATTEMPTS * 20 // (len(stacks) + 14)
        )
        return floor, state

    def _load(self, option: Option, stacks: Longs, places: Longs) -> list[str]:
        """All that the truck takes. For a material line: the least buried, then the most in the way."""
        view = self.view
        chosen = [option.tag] if option.stack is None and option.tag not in view.orders else []
        matches = [tag for tag in view.wanted if tag not in view.orders and tag not in chosen]

        def effort(tag: str) -> tuple[int, float]:
            stack, tier = places[self._bundle[tag]]
            tiers = stacks[stack, SLOTS:].reshape(-1, self._floor.width)
            above, under = (self._named(part) for part in (tiers[tier + 1 :], tiers[:tier]))
            return sum(other not in chosen for other in above), -self.chances.risk(tag, under)

        while matches and len(chosen) < sum(line.bundles for line in view.loads[0].lines):
            chosen.append(min(matches, key=effort))
            matches.remove(chosen[-1])
        return [*view.orders, *chosen]

    def _named(self, slots: Longs) -> list[str]:
        return [self.tags[bundle] for bundle in slots.flat if bundle != AWAY]

    def _tables(self) -> tuple[Longs, Longs]:
        size = self.view.site.size
        stacks = np.full((len(self.names), SLOTS + size.slots), AWAY, np.int64)
        places = np.full((len(self.tags), 2), AWAY, np.int64)
        for index, stack in enumerate(self.view.stacks.values()):
            slots = [AWAY if tag is None else self._bundle[tag] for tier in stack.tiers for tag in tier]
            stacks[index, SLOTS : SLOTS + len(slots)] = slots
        rows, columns = np.nonzero(stacks[:, SLOTS:] != AWAY)
        places[stacks[rows, SLOTS + columns]] = np.column_stack([rows, columns // size.width])
        return stacks, places

    def _first_floor(self) -> Floor:
        site, stacks = self.view.site, list(self.view.stacks.values())
        crane, size = site.crane, site.size
        points = np.array([*(stack.position for stack in stacks), *self._doors()]) / (
            crane.bridge,
            crane.trolley,
        )
        travel = 60 * np.maximum(*(np.abs(axis[:, None] - axis) for axis in points.T))
        handling = np.array([crane.handling_seconds(tier + 1, size) for tier in range(size.tiers)], float)
        tiers = [
            0 if stack.closed else min([size.tiers, *(rule.top_tier or size.tiers for rule in stack.rules)])
            for stack in stacks
        ]
        batches = np.array([*self.chances.batch_of.values(), len(self.chances.batches)], np.int64) + 1
        most_mass = np.array([_limit(stack.rules, MaxMass) for stack in stacks])
        in_force = (
            self._allowed(),
            self._traits(),
            most_mass,
            _limit(site.rules, Overhang),
            self.view.has_rules,
        )
        tops = np.array(tiers, np.int64)
        return Floor(
            travel,
            handling,
            tops,
            *in_force,
            batches,
            batches,
            batches,
            size.width,
            0.0,
            max(1.0, self.chances.span / SLIP_DAYS),
        )

    def _doors(self) -> list[Point]:
        view = self.view
        way_out = view.loads[0].door if view.loads else ""
        return [view.site.door(view.door, "in").position, view.site.door(way_out, "out").position]

    def _allowed(self) -> np.ndarray:
        allowed = np.ones((len(self.tags), len(self.names)), bool)
        columns: dict[object, list[bool]] = {}
        for index, stack in enumerate(self.view.stacks.values() if self.view.has_rules else ()):
            if stack.rules not in columns:
                empty, tags = replace(stack, tiers=()), self.tags
                for rule in stack.rules + self.view.site.rules:
                    tags = rule.admits(empty, 1, tags, self.view.facts)
                admitted = set(tags)
                columns[stack.rules] = [tag in admitted for tag in self.tags]
            allowed[:, index] = columns[stack.rules]
        return allowed

    def _traits(self) -> Doubles:
        if not self.view.has_rules:
            return np.zeros((len(self.tags), 3))
        facts = self.view.facts
        apart = [name for rule in self.view.site.rules if isinstance(rule, KeepApart) for name in rule.limit]
        kinds = [tuple(facts.text(tag, name).casefold() for name in apart) for tag in self.tags]
        families = {kind: index for index, kind in enumerate(dict.fromkeys(kinds))}
        rows = zip(self.tags, kinds, strict=True)
        return np.array([(facts.mass(tag), facts.length(tag), families[kind]) for tag, kind in rows], float)


def _limit(in_force: Sequence[rules.Rule], kind: type[MaxMass | Overhang]) -> float:
    return next((rule.limit + ROUNDING for rule in in_force if isinstance(rule, kind)), math.inf)
