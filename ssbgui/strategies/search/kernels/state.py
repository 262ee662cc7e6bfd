"""The yard's rules on a state array."""

import numpy as np

from ssbgui.compiled import stacks
from ssbgui.compiled.arrays import Ints
from ssbgui.compiled.chance import derive
from ssbgui.compiled.kernel import inlined, subroutine
from ssbgui.strategies.search.kernels.job import NONE, STACK_BITS, STACK_MASK, STAY, Job
from ssbgui.strategies.search.kernels.layout import (
    BLOCKING,
    CEILING,
    CRANE,
    FLOOR,
    FREE,
    KEYS,
    LEFT,
    LOW,
    MOVES,
    RESHUFFLES,
    ROOM,
    SIZE,
    TALLY,
    TIER,
    TIERS,
)


@inlined
def block(job: Job, tier: int) -> int:
    return TIERS + tier * (KEYS + job.width)


@inlined
def top(state: Ints, job: Job, stack: int) -> int:
    """The first row of the top tier's block."""
    return block(job, state[TIER, stack])


@inlined
def top_size(state: Ints, job: Job, stack: int) -> int:
    return int(state[top(state, job, stack) + SIZE, stack])


@inlined
def top_key(state: Ints, job: Job, stack: int, rank: int) -> int:
    """Rank 0 leaves last."""
    return int(state[top(state, job, stack) + KEYS + rank, stack])


@inlined
def under_top(state: Ints, job: Job, stack: int) -> int:
    """The lowest key that the top tier covers."""
    return int(state[top(state, job, stack) + FLOOR, stack])


@inlined
def earliest_in(state: Ints, row: int, stack: int) -> int:
    key: int = state[row + KEYS + state[row + SIZE, stack] - 1, stack]
    return key


@inlined
def refresh(state: Ints, job: Job, stack: int) -> None:
    row = top(state, job, stack)
    height, size = state[TIER, stack], state[row + SIZE, stack]
    floor, gaps = state[row + FLOOR, stack], stacks.free_on_top(job.width, height, size)
    low = min(floor, earliest_in(state, row, stack))
    room = stacks.room(job.tiers, job.width, height, size) * job.is_open[stack]
    ceiling = floor if gaps else low
    state[LOW, stack] = low
    state[ROOM, stack] = room
    state[FREE, stack] = gaps if gaps else job.width
    state[CEILING, stack] = ceiling if room else NONE


@inlined
def add(state: Ints, job: Job, key: int, stack: int, new_tier: bool) -> None:
    if new_tier:
        state[TIER, stack] += 1
    row = top(state, job, stack)
    if new_tier:
        state[row + FLOOR, stack], state[row + SIZE, stack] = state[LOW, stack], 0
    at = row + KEYS + state[row + SIZE, stack]
    while at > row + KEYS and state[at - 1, stack] < key:
        state[at, stack] = state[at - 1, stack]
        at -= 1
    state[at, stack] = key
    state[row + SIZE, stack] += 1
    state[TALLY, BLOCKING] += key > state[row + FLOOR, stack]
    state[TALLY, LEFT] += 1
    refresh(state, job, stack)


@inlined
def remove(state: Ints, job: Job, key: int, stack: int) -> None:
    row = top(state, job, stack)
    size = state[row + SIZE, stack] - 1
    for at in range(row + KEYS, row + KEYS + size):
        state[at, stack] = state[at + (state[at, stack] <= key), stack]
    state[row + SIZE, stack] = size
    state[TIER, stack] -= size == 0
    state[TALLY, BLOCKING] -= key > state[row + FLOOR, stack]
    state[TALLY, LEFT] -= 1
    refresh(state, job, stack)


@subroutine
def build(state: Ints, job: Job, cells: Ints) -> None:
    """Fill a state from keys by stack, tier and slot."""
    for stack in range(state.shape[1]):
        state[TALLY, stack] = state[TIER, stack] = 0
        state[TIERS + SIZE, stack] = job.width  # the ground is a full tier that never leaves
        state[TIERS + FLOOR, stack] = state[TIERS + KEYS + job.width - 1, stack] = STAY
        refresh(state, job, stack)
    for stack in range(job.stacks):
        for tier in range(job.tiers):
            for slot in range(job.width):
                key = cells[stack, tier, slot]
                if key != NONE:
                    add(state, job, key, stack, state[TIER, stack] == tier)
    state[TALLY, CRANE] = job.door


@inlined
def visit(state: Ints, job: Job, place: int, tier: int) -> float:
    """The time to run to a place and to hook on or off there."""
    last = state[TALLY, CRANE]
    state[TALLY, CRANE] = place
    return float(max(abs(job.x[place] - job.x[last]), abs(job.y[place] - job.y[last])) + job.handling[tier])


@inlined
def move(state: Ints, job: Job, key: int, source: int, stack: int, log: Ints) -> float:
    """Make a move and return its cost. A stack of NONE is the truck."""
    number = state[TALLY, MOVES]
    if number < len(log):
        log[number, 0], log[number, 1], log[number, 2] = key, source, stack
    reshuffle = stack != NONE
    state[TALLY, MOVES] += 1
    state[TALLY, RESHUFFLES] += reshuffle
    lifted_from, landed_in = state[TIER, source], 1
    remove(state, job, key, source)
    if stack != NONE:
        add(state, job, key, stack, state[FREE, stack] == job.width)
        landed_in = state[TIER, stack]
    if not job.timed:
        return 1.0 if reshuffle else 0.0
    time = visit(state, job, source, lifted_from)
    return time + visit(state, job, job.door if stack == NONE else stack, landed_in)


@inlined
def first_to_leave(state: Ints) -> tuple[int, int]:
    """The lowest key in the yard, and the first stack that holds it."""
    least = np.int32(STAY << STACK_BITS)
    for stack in range(state.shape[1]):
        least = min(least, np.int32(state[LOW, stack] << STACK_BITS | stack))
    return int(least) >> STACK_BITS, int(least) & STACK_MASK


@inlined
def is_on_top(state: Ints, job: Job, now: int, stack: int) -> bool:
    return earliest_in(state, top(state, job, stack), stack) == now


@subroutine
def least_buried(state: Ints, job: Job, now: int) -> int:
    """The stack to fetch from when a load has several bundles, as `Yard.target` chooses it."""
    room = 0
    for stack in range(job.stacks):
        room += state[ROOM, stack]
    best, least = 0, 2 * STAY
    for stack in range(job.stacks):
        if state[LOW, stack] == now:
            row, above = top(state, job, stack), 0
            while earliest_in(state, row, stack) != now:
                above += state[row + SIZE, stack]
                row -= KEYS + job.width
            effort = above + STAY * (above > room - state[ROOM, stack])
            if effort < least:
                best, least = stack, effort
    return best


@inlined
def wanted(state: Ints, job: Job) -> tuple[int, int]:
    """The key that leaves next, and the stack to fetch it from."""
    now, stack = first_to_leave(state)
    if job.per_load > 1 and now < job.loads:
        stack = least_buried(state, job, now)
    return now, stack


@subroutine
def step(state: Ints, job: Job, key: int, source: int, stack: int, log: Ints) -> float:
    """`move` as a call, for everywhere but the hottest loop: it keeps the compiled code small."""
    return move(state, job, key, source, stack, log)


@subroutine
def dispatch_all(state: Ints, job: Job, log: Ints) -> float:
    """Send off bundles until the next one has to be dug out."""
    cost = 0.0
    while True:
        now, stack = wanted(state, job)
        if now >= job.loads or not is_on_top(state, job, now, stack):
            return cost
        cost += step(state, job, now, stack, NONE, log)


@subroutine
def leftover_cost(state: Ints, job: Job) -> float:
    cost = 0.0
    for stack in range(job.stacks):
        cost += job.leftover[(state[TIER, stack] - 1) * job.width + top_size(state, job, stack)]
    return cost


@subroutine
def fingerprint(state: Ints, job: Job) -> int:
    """64 bits that tell positions apart. Unless travel counts, stacks that swap places are the same."""
    total = derive(0, state[TALLY, CRANE] * job.timed)
    for stack in range(job.stacks):
        code = derive(job.is_open[stack], stack * job.timed)
        for tier in range(1, state[TIER, stack] + 1):
            row = block(job, tier)
            for at in range(row + KEYS, row + KEYS + state[row + SIZE, stack]):
                code += derive(tier, state[at, stack])
        total += derive(code, 0)
    return total
