"""The twin of the MinMax strategy, down to its ties. Its plan is the one that the search has to beat."""

import math
from typing import NamedTuple

import numpy as np

from ssbgui.compiled.arrays import Doubles, Ints
from ssbgui.compiled.chance import draw
from ssbgui.compiled.kernel import inlined, kernel, subroutine
from ssbgui.compiled.travel import travel_table
from ssbgui.strategies.base import Options
from ssbgui.strategies.search.kernels.job import DEAD, NONE, STAY, Job, as_seed
from ssbgui.strategies.search.kernels.layout import CEILING, LEFT, MOVES, ROOM, TALLY
from ssbgui.strategies.search.kernels.state import (
    dispatch_all,
    leftover_cost,
    step,
    top_key,
    wanted,
)
from ssbgui.yard import View, chance


class TieRule(NamedTuple):
    random: bool
    seed: int  # of the stream of ties
    first_move: int
    metres: Doubles  # x and y by stack
    seconds: Doubles  # from stack to stack


def tie_rule(view: View, options: Options) -> TieRule:
    metres = np.array([stack.position for stack in view.stacks.values()], np.float64)
    seed = as_seed(options.seed, chance.TIES)
    return TieRule(options.ties == "random", seed, view.move_number, metres, travel_table(view.geometry))


@inlined
def misfit(state: Ints, key: int, source: int, stack: int) -> int:
    """Sorts stacks by the tightest fit, then by the latest ceiling, then by the most room."""
    ceiling, room = state[CEILING, stack], state[ROOM, stack]
    rank: int = (ceiling if ceiling >= key else 3 * STAY - ceiling) * 1024 - room
    return rank if room and stack != source else 4 * STAY * 1024


@inlined
def remoteness(ties: TieRule, source: int, stack: int) -> tuple[float, float]:
    along = abs(ties.metres[stack, 0] - ties.metres[source, 0])
    across = abs(ties.metres[stack, 1] - ties.metres[source, 1])
    seconds = ties.seconds[source, stack]
    return np.rint(seconds * 1e6), np.rint(math.sqrt(along * along + across * across) * 1e6)


@subroutine
def minmax_place(state: Ints, job: Job, ties: TieRule, key: int, source: int) -> int:
    least = misfit(state, key, source, source)
    for stack in range(job.stacks):
        least = min(least, misfit(state, key, source, stack))
    if least == misfit(state, key, source, source):
        return NONE
    best, equals = NONE, 0
    for stack in range(job.stacks):
        if misfit(state, key, source, stack) == least:
            equals += 1
            if best == NONE or remoteness(ties, source, stack) < remoteness(ties, source, best):
                best = stack
    if ties.random:
        best = NONE
        for _ in range(draw(ties.seed, ties.first_move + state[TALLY, MOVES], equals) + 1):
            best += 1
            while misfit(state, key, source, best) != least:
                best += 1
    return best


@kernel
def minmax_rollout(state: Ints, job: Job, ties: TieRule, log: Ints) -> float:
    cost = 0.0
    while True:
        cost += dispatch_all(state, job, log)
        now, source = wanted(state, job)
        if now >= job.loads:
            return cost + leftover_cost(state, job)
        key = top_key(state, job, source, 0)
        stack = minmax_place(state, job, ties, key, source)
        if stack == NONE:
            return cost + DEAD * float(state[TALLY, LEFT])
        cost += step(state, job, key, source, stack, log)
