"""The quick rule: a score for each place, and a rollout that always takes the best."""

import math

import numpy as np

from ssbgui.compiled.arrays import Ints
from ssbgui.compiled.kernel import inlined, subroutine
from ssbgui.strategies.search.kernels import terms as t
from ssbgui.strategies.search.kernels.job import DEAD, NONE, STACK_BITS, STACK_MASK, Job
from ssbgui.strategies.search.kernels.layout import CEILING, FREE, LEFT, LOW, ROOM, TALLY
from ssbgui.strategies.search.kernels.state import is_on_top, leftover_cost, move, top_key, wanted

Real = np.float32  # half the size of a float, so twice as many stacks are scored at once
ZERO, ONE = Real(0), Real(1)
REACH, SCALE = Real(15), Real(1 << 16)  # scores are cut to ±REACH, and scaled to whole numbers
BARRED = Real(16)  # the score of a stack that can't take the bundle
NOWHERE = 2**31 - 1


fit_score, block_score = inlined(t.fit_score), inlined(t.block_score)


@inlined
def larger(one: Real, other: Real) -> Real:
    return one if one > other else other


@inlined
def lateness(key: int, now: int, per_key: Real) -> Real:
    """From 0 for the load that leaves now to 1 for stock that stays."""
    value = (Real(key) - Real(now)) * per_key
    return value if value < ONE else ONE


@inlined
def best_place(state: Ints, job: Job, now: int, key: int, source: int, after: int) -> int:
    """The lowest score above `after`, with its stack packed into it, or NOWHERE."""
    span = max(1, job.loads - now)
    per_key = ONE / (Real(span) - Real(0.1))  # so that rounding leaves no stock short of 1
    per_slot, per_width = Real(1 / (job.tiers * job.width)), Real(1 / job.width)
    own = lateness(key, now, per_key)
    w = job.weights[int(state[TALLY, LEFT] * job.per_stage), int(own * Real(t.STEPS - 0.01))]
    from_x, from_y = job.x[source], job.y[source]
    best = np.int32(NOWHERE)
    for stack in range(state.shape[1]):
        ceiling = lateness(state[CEILING, stack], now, per_key)
        low = lateness(state[LOW, stack], now, per_key)
        slots, gaps, x, y = Real(state[ROOM, stack]), Real(state[FREE, stack]), job.x[stack], job.y[stack]
        room, free, above = slots * per_slot, gaps * per_width, (slots - gaps) * per_slot
        harm, last = low - own if low > own else ZERO, ZERO if above else ONE
        fits = fit_score(w, ceiling - own, harm, low, room, free, above, last)
        blocks = block_score(w, own, ceiling, low, room, free, last)
        score = w[t.TRAVEL] * larger(abs(x - from_x), abs(y - from_y))
        score += w[t.TO_TRUCK] * larger(abs(x), abs(y)) + (fits if own <= ceiling else blocks)
        score = larger(score if score < REACH else REACH, -REACH)
        score = score if (slots > ZERO) & (np.int32(stack) != np.int32(source)) else BARRED
        packed = np.int32((score + REACH) * SCALE) << STACK_BITS | stack
        # Scores up to `after` wrap round to the top. A condition here would stop the loop being vectorised.
        best = min(best, np.int32((packed - after - 1) & NOWHERE))
    place = int(best) + after + 1
    return place if place >> STACK_BITS < (BARRED + REACH) * SCALE else NOWHERE


@subroutine
def next_place(state: Ints, job: Job, now: int, key: int, source: int, after: int) -> int:
    """`best_place` as a call, for everywhere but the hottest loop."""
    return best_place(state, job, now, key, source, after)


@subroutine
def rollout(state: Ints, job: Job, log: Ints) -> float:
    """Finish the run by the quick rule, and return what that costs."""
    cost = 0.0
    while not job.halt[0]:
        now, source = wanted(state, job)
        if now >= job.loads:
            return cost + leftover_cost(state, job)
        key, stack = now, NONE
        if not is_on_top(state, job, now, source):
            key = top_key(state, job, source, 0)
            place = best_place(state, job, now, key, source, NONE)
            if place == NOWHERE:
                return cost + DEAD * float(state[TALLY, LEFT])
            stack = place & STACK_MASK
        cost += move(state, job, key, source, stack, log)
    return math.inf
