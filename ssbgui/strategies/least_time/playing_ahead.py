"""Plays one yard through many futures, and counts the chances that were taken beside the seconds."""

from typing import NamedTuple

from ssbgui.forecast.futures import Floats, Ints
from ssbgui.strategies.least_time import playing
from ssbgui.strategies.least_time.playing import Crane, Jobs
from ssbgui.strategies.least_time.scoring.arrays import NONE, Arrays, Weights

FORBIDDEN = 1e6  # as a crane's `extra`: the bundle goes there only at a dead end


class Sums(NamedTuple):
    """By future. A bundle that a job moves counts once, with the place where it ends."""

    seconds: Floats
    to_fetch: Floats  # seconds to take each bundle that is left to a truck, one day
    risk: Floats  # of having to move again
    moved: Floats  # for a truck, with the risks of these alone
    moved_risk: Floats
    dead_ends: Floats


def play_each(
    start: Arrays, yard: Arrays, weights: Weights, jobs: Jobs, crane: Crane, rates: Floats, sums: Sums
) -> None:
    """Each future has an equal share of the jobs. `yard` is left as the last one ends.

    The next kind of bundle to leave is drawn in proportion to its rate.
    """
    source, at, each = crane.last[0], crane.last[1], (len(jobs.jobs) - 1) // len(sums.seconds)
    before = yard.cells.copy()
    for future in range(len(sums.seconds)):
        _put_back(start, yard)
        crane.last[0], crane.last[1], crane.tally[playing.SECONDS] = source, at, 0.0
        for number in range(1 + future * each, 1 + (future + 1) * each):
            _copy(yard.cells, before)
            playing.play(yard, weights, jobs, number, number + 1, crane)
            dug = not jobs.jobs[number]["arrives"]
            for cell in range(before.size):
                bundle = yard.cells.flat[cell]
                if bundle != NONE and bundle != before.flat[cell]:
                    risk = _risk(yard, rates, int(bundle))
                    sums.risk[future] += risk
                    sums.moved[future] += dug
                    sums.moved_risk[future] += dug * risk
                    sums.dead_ends[future] += crane.extra[bundle, yard.bundles[bundle]["stack"]] >= FORBIDDEN
        sums.seconds[future], sums.to_fetch[future] = crane.tally[playing.SECONDS], _to_fetch(yard)


def risk_in(yard: Arrays, rates: Floats) -> float:
    """How many bundles may be expected to move for one that lies under them."""
    total = 0.0
    for number in range(len(yard.bundles)):
        total += _risk(yard, rates, number) if yard.bundles[number]["stack"] != NONE else 0.0
    return total


def _put_back(start: Arrays, yard: Arrays) -> None:
    _copy(start.cells, yard.cells)
    for index in range(len(yard.stacks)):
        yard.stacks[index] = start.stacks[index]
    for number in range(len(yard.bundles)):
        yard.bundles[number] = start.bundles[number]


def _copy(cells: Ints, into: Ints) -> None:
    for index in range(cells.size):
        into.flat[index] = cells.flat[index]


def _risk(yard: Arrays, rates: Floats, number: int) -> float:
    """The chance that another kind under this bundle leaves first."""
    bundle, others = yard.bundles[number], 0.0
    under = yard.cells[bundle["stack"]].flat
    for index in range(bundle["tier"] * yard.cells.shape[2]):
        kind = yard.bundles[under[index]]["kind"]
        new = under[index] != NONE and kind != bundle["kind"]
        for earlier in range(index):
            new &= under[earlier] == NONE or yard.bundles[under[earlier]]["kind"] != kind
        others += rates[kind] if new else 0.0
    return others / (others + rates[bundle["kind"]]) if others else 0.0


def _to_fetch(yard: Arrays) -> float:
    total = 0.0
    for number in range(len(yard.bundles)):
        stack, tier = yard.bundles[number]["stack"], yard.bundles[number]["tier"]
        if stack != NONE:
            total += 2 * yard.stacks[stack]["to_door"] + yard.handling[tier] + yard.handling[0]
    return total
