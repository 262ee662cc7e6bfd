"""The crane seconds that follow from each move of one position. The simulator must have been loaded."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ssbgui.forecast.futures import Floats
from ssbgui.strategies.least_time import playing
from ssbgui.strategies.least_time.hall import use_doors
from ssbgui.strategies.least_time.playing_ahead import FORBIDDEN, Sums
from ssbgui.strategies.least_time.playing_engine import play_each, risk_in
from ssbgui.strategies.least_time.scoring.arrays import Arrays
from ssbgui.strategies.least_time.simulator import new_crane
from ssbgui.strategies.least_time.stock import Stock
from ssbgui.strategies.least_time.weights import from_record
from ssbgui.training.by_seconds.futures import Drawn, Futures, jobs_of
from ssbgui.training.chances import Chances
from ssbgui.training.jobs import WorkView
from ssbgui.training.verdict import Option
from ssbgui.yard import Stack
from ssbgui.yard.floor import free_spot

HORIZON = 6  # bundles that leave in one future
PILOT = 40  # futures that set the price of a reshuffle
MOST_RISK = 0.85  # keeps that price finite in a yard where every place is bad
DEAD_END = 4  # reshuffles
# The plain rule by which work goes on, in reshuffles. It is fixed, so that a new fit changes no grade.
LEANINGS = {"risk": 1.0, "waste": 1.0, "too_early": 1.5, "joins_its_kind": -0.3}
PICKING = {"blockers": 1.0, "uncovers": -1.0}


class Start(NamedTuple):
    """The yard when the job in hand is done."""

    yard: Arrays
    crane: int
    seconds: float  # of that job, with the price of its dead ends and of the risks in the yard


class LookAhead:
    def __init__(
        self, view: WorkView, chances: Chances, usual: Option, ways: int, horizon: int = HORIZON
    ) -> None:
        """`usual` is any sound move. `ways` are tried to finish the job in hand, beside the rule's own."""
        self._ways = 3 * ways if view.has_rules else ways
        floor = Stack("", free_spot(view.site, view.stacks.values()), view.site.size)  # for a dead end
        self._view = view = replace(view, stacks={**view.stacks, floor.name: floor})
        self._futures = Futures(view, chances, horizon)
        self._stock = stock = Stock(view, self._futures.newcomers)
        stock.update(view)
        self._yard = yard = stock.yard
        self._futures.write(yard, stock.number)
        use_doors(yard, view, yard.door_shares[0])
        yard.bundles["material"][stock.numbers(view.wanted.keys() - view.orders.keys())] = 0
        yard.stacks["landing"] = [
            each.landing.tier - 1 if each.landing else 0 for each in view.stacks.values()
        ]

        digs = (place for tag, place in view.wanted.items() if tag in view.orders or place == view.target)
        blockers = (tag for place in digs for tag in view.stacks[place.stack].above(place.tier))
        self._in_line = sorted({*view.coming, *blockers})
        self._crane = new_crane(yard, view.geometry.points.index(view.crane))._replace(
            extra=self._forbidden()
        )
        self._set_price(2 * yard.reshuffle)
        sums = self.play(usual, self.futures(PILOT, 0))
        risk = sums.moved_risk.sum() / max(sums.moved.sum(), 1)
        self._set_price(yard.reshuffle / (1 - min(MOST_RISK, risk)))

    def futures(self, count: int, seed: int) -> Drawn:
        return self._futures.draw(self._yard, count, seed)

    def play(self, move: Option, futures: Drawn) -> Sums:
        """From the end of the job in hand."""
        start = self.after(move)
        crane = self._crane._replace(last=np.full(2, start.crane), tally=np.zeros(3))
        return self._play(start.yard, _copy(start.yard), futures, crane)

    def seconds(self, move: Option, futures: Drawn) -> Floats:
        """For each future. Its reshuffles are swapped for the risks that were run, which keeps the mean."""
        sums = self.play(move, futures)
        swapped = self.price * (sums.risk - sums.moved + DEAD_END * sums.dead_ends)
        return np.asarray(self.after(move).seconds + sums.seconds + sums.to_fetch + swapped)

    def after(self, move: Option) -> Start:
        """The best of several ways, so that no move is blamed for the rule's slips after it."""
        if move not in self._starts:
            yard, crane, job = self._make(move)
            rows, luck = self._stock.numbers(self._in_line), np.random.default_rng(0)
            kinds, rules = np.unique(yard.bundles["kind"][rows], return_inverse=True)[1], crane.extra[rows]
            ways = [self._finish(yard, crane, job)]
            for way in range(self._ways if set(self._in_line) - {move.tag} else 0):
                whims = luck.random(rules.shape)[kinds]  # against each stack, the same for a whole batch
                crane.extra[rows] = rules + whims * 2 * self.price / (1 + way % 4)
                ways.append(self._finish(yard, crane, job))
            crane.extra[rows] = rules
            _, self._starts[move] = min(ways, key=lambda way: round(way[0]))
        return self._starts[move]

    def _make(self, move: Option) -> tuple[Arrays, playing.Crane, Drawn]:
        """The yard and the crane after this move, and the rest of the job."""
        view, stock, yard = self._view, self._stock, _copy(self._yard)
        crane = _fresh(self._crane)._replace(spare_moves=view.spare_moves)
        door = view.geometry.door_number(view.door, "in")
        if not view.arriving:
            door = view.geometry.door_number(view.way_out(next(iter(view.wanted))).name, "out")
        if move.stack is None:
            playing.dispatch(yard, stock.number[move.tag], door, True, crane)
        else:
            playing.put(yard, stock.number[move.tag], door, stock.index[move.stack], crane)
        any_will_do = view.any_will_do - (move.stack is None and move.tag not in view.orders)
        listed = stock.numbers(view.coming if view.arriving else sorted(view.orders))[None]
        job = jobs_of(yard, np.array([bool(view.arriving)]), np.array([door]), listed, any_will_do)
        return yard, crane, Drawn(job, 1)

    def _finish(self, yard: Arrays, crane: playing.Crane, job: Drawn) -> tuple[float, Start]:
        """One way, with what it is likely to cost in all."""
        end, trial = _copy(yard), _fresh(crane)
        sums = self._play(yard, end, job, trial)
        risks = risk_in(end, self._futures.rates) + DEAD_END * sums.dead_ends[0]
        seconds = crane.tally[playing.SECONDS] + sums.seconds[0] + self.price * risks
        return seconds + sums.to_fetch[0], Start(end, int(trial.last[1]), seconds)

    def _play(self, start: Arrays, end: Arrays, futures: Drawn, crane: playing.Crane) -> Sums:
        sums = Sums(*np.zeros((len(Sums._fields), futures.futures)))
        play_each(start, end, self._weights, futures.jobs, crane, self._futures.rates, sums)
        stuck = np.isinf(sums.seconds)  # even the floor was full
        sums.seconds[stuck], sums.dead_ends[stuck] = 0, self._view.site.size.slots
        return sums

    def _set_price(self, seconds: float) -> None:
        """Of a reshuffle in this yard, with the further ones that it leads to."""
        self.price, self._starts = seconds, dict[Option, Start]()
        weights = {name: weight * seconds / self._yard.reshuffle for name, weight in LEANINGS.items()}
        placing = {name: {"always": weight} for name, weight in (weights | {"low": 1.0}).items()}
        self._weights = from_record({"placing": placing, "picking": PICKING})

    def _forbidden(self) -> Floats:
        """By the site rules as they stand, for the bundles that the job in hand moves. Others are free."""
        view, stock = self._view, self._stock
        extra = np.zeros((len(self._yard.bundles), len(stock.names)))
        extra[:, -1] = FORBIDDEN
        with_room = {name for name, stack in view.stacks.items() if stack.room}
        for tag in self._in_line if view.has_rules else ():
            for name in with_room - {stack.name for stack in view.allowed(tag, None)}:
                extra[stock.number[tag], stock.index[name]] = FORBIDDEN
        return extra


def _copy(yard: Arrays) -> Arrays:
    """The forecasts stay as they are, so they are shared."""
    return yard._replace(stacks=yard.stacks.copy(), bundles=yard.bundles.copy(), cells=yard.cells.copy())


def _fresh(crane: playing.Crane) -> playing.Crane:
    return crane._replace(last=crane.last.copy(), tally=crane.tally.copy())
