"""Works on in a yard through many futures, by a plain rule, and times the crane.

In a future, one batch after another leaves, and a batch like it comes in.
A bundle's risk is the chance that another batch under it leaves first. Each reshuffle that happens is
swapped for the risks that were run, at `price` seconds each: that keeps the mean, and removes most luck.
"""

import numpy as np

from ssbgui.compiled.arrays import Doubles, Longs
from ssbgui.compiled.kernel import kernel, subroutine
from ssbgui.training.by_seconds.engine.moves import (
    fetching,
    lift,
    note,
    put,
    refresh,
    reshuffle,
    share_of,
    visit,
    weight_under,
)
from ssbgui.training.by_seconds.engine.tables import (
    AWAY,
    CRANE,
    HEIGHT,
    NEVER,
    RESHUFFLES,
    RISK,
    SECONDS,
    SLOTS,
    STACK,
    SUMS,
    TIER,
    TO_COME,
    TODAY,
    TRY,
    WANTED,
    Floor,
    State,
)


@subroutine
def _least_buried(floor: Floor, state: State, batch: int, at_least: int) -> int:
    """Of those under at least so many bundles of other batches. The nearest wins a tie."""
    best, least = AWAY, np.inf
    for index in range(floor.starts[batch], floor.starts[batch + 1]):
        bundle = floor.members[index]
        stack = state.places[bundle, STACK]
        if stack != AWAY:
            row, above, others, top = state.stacks[stack], 0, 0, state.stacks[stack, HEIGHT] - 1
            for tier in range(state.places[bundle, TIER] + 1, top + 1):
                for slot in range(SLOTS + tier * floor.width, SLOTS + (tier + 1) * floor.width):
                    above += row[slot] != AWAY
                    others += tier == top and row[slot] != AWAY and floor.batches[row[slot]] != batch
            effort = above * 1e6 + floor.travel[int(state.sums[CRANE]), stack]
            if others >= at_least and effort < least:
                best, least = bundle, effort
    return best


@subroutine
def _want(floor: Floor, state: State, batch: int) -> None:
    state.weights[batch] = WANTED
    for index in range(floor.starts[batch], floor.starts[batch + 1]):
        stack = state.places[floor.members[index], STACK]
        if stack != AWAY:
            refresh(floor, state, stack, state.stacks[stack, HEIGHT])


@subroutine
def _send(floor: Floor, state: State, batch: int) -> None:
    _want(floor, state, batch)
    while True:
        bundle = _least_buried(floor, state, batch, 0)
        if bundle == AWAY:
            return
        stack = state.places[bundle, STACK]
        if state.places[bundle, TIER] + 1 < state.stacks[stack, HEIGHT]:
            reshuffle(floor, state, stack)
        else:
            lift(floor, state, bundle)
            visit(floor, state, len(state.stacks) + 1, 0)
            note(state, bundle, AWAY)


@subroutine
def _receive(floor: Floor, state: State, bundle: int) -> None:
    visit(floor, state, len(state.stacks), 0)
    put(floor, state, bundle, len(state.stacks))


@subroutine
def _finish_job(floor: Floor, state: State, arriving: Longs, spare_moves: int) -> None:
    """Put the arrivals away, use the spare moves to dig for the truck without counting them, and load it."""
    for bundle in arriving:
        _receive(floor, state, bundle)
    seconds = state.sums[SECONDS]
    for _ in range(spare_moves):
        bundle = _least_buried(floor, state, 0, 1)
        if bundle != AWAY:
            reshuffle(floor, state, state.places[bundle, STACK])
    state.sums[SECONDS] = seconds
    _send(floor, state, 0)


@kernel
def _copy(state: State) -> State:
    return State(
        state.stacks.copy(),
        state.places.copy(),
        state.weights.copy(),
        state.covered.copy(),
        state.urgency.copy(),
        state.counted,
        state.sums.copy(),
        state.moves,
    )


@kernel
def finish_job(floor: Floor, state: State, arriving: Longs, spare_moves: int, attempts: int) -> None:
    """In the best of so many ways, so that a move is not blamed for the rule's own slips after it."""
    for stack in range(len(state.stacks)):
        refresh(floor, state, stack, len(floor.handling))
    _want(floor, state, 0)
    for bundle in range(len(state.places)):
        stack, tier, batch = state.places[bundle, STACK], state.places[bundle, TIER], floor.batches[bundle]
        if stack != AWAY:
            state.sums[TO_COME] += fetching(floor, stack, tier)
            state.sums[RISK] += share_of(weight_under(floor, state, stack, tier, batch), state.weights[batch])
    best, least = 0, np.inf
    for attempt in range(attempts):
        trial = _copy(state)
        sums = trial.sums
        sums[TRY] = attempt
        _finish_job(floor, trial, arriving, spare_moves)
        cost = sums[SECONDS] + sums[TO_COME] + floor.price * (sums[RISK] - sums[RESHUFFLES])
        if cost < least - 1:
            best, least = attempt, cost
    state.sums[TRY] = best
    _finish_job(floor, state, arriving, spare_moves)
    state.sums[TRY] = 0


@subroutine
def _work_on(floor: Floor, state: State, leaving: Longs, weights: Doubles) -> None:
    """One future: each batch leaves in turn, and comes back with its new weight."""
    for step in range(len(leaving)):
        batch = leaving[step]
        if step:
            state.sums[TODAY] = min(state.sums[TODAY], np.log(state.weights[batch] + NEVER))
        _send(floor, state, batch)
        state.weights[batch] = weights[step]
        for index in range(floor.starts[batch], floor.starts[batch + 1]):
            _receive(floor, state, floor.members[index])


@kernel
def play(floor: Floor, start: State, leaving: Longs, weights: Doubles) -> Doubles:
    """The sums at the end of each future."""
    ends = np.empty((len(leaving), SUMS))
    for future in range(len(leaving)):
        state = _copy(start)
        _work_on(floor, state, leaving[future], weights[future])
        for column in range(SUMS):
            ends[future, column] = state.sums[column]
    return ends


@kernel
def draw(first: Doubles, luck: Doubles, delays: Doubles) -> tuple[Longs, Doubles]:
    """Futures, which begin with batch 0. A batch comes back with its weight times its delay."""
    leaving, weights = np.zeros(luck.shape, np.int64), np.empty(luck.shape)
    for future in range(len(luck)):
        now = first.copy()
        weights[future, 0] = now[0] = delays[future, 0]
        for step in range(1, luck.shape[1]):
            total = 0.0
            for weight in now:
                total += weight
            batch, left = 0, luck[future, step] * total
            while batch < len(now) - 1 and left >= now[batch]:
                left -= now[batch]
                batch += 1
            leaving[future, step] = batch
            weights[future, step] = now[batch] = max(NEVER, now[batch] * delays[future, step])
    return leaving, weights


def warm_up() -> None:
    whole, real = np.zeros(1, np.int64), np.ones((1, 1))
    rules = real > 0, np.ones((1, 3)), real[0], 0.0, True
    floor = Floor(np.ones((3, 3)), real[0], whole + 1, *rules, whole, whole, np.arange(2), 1, 1.0, 1.0)
    stacks, places = np.full((1, SLOTS + 1), AWAY), np.full((1, 2), AWAY)
    state = State(
        stacks,
        places,
        np.ones(1),
        np.zeros(1),
        np.zeros(1),
        real[0] < 0,
        np.zeros(SUMS),
        np.zeros((0, 2), np.int64),
    )
    finish_job(floor, state, whole, 0, 1)
    play(floor, state, *draw(real[0], real, real))
