"""Beam search: one level a reshuffle, with each position valued by a rollout to the end."""

from typing import NamedTuple

import numpy as np

from ssbgui.compiled.arrays import Doubles, Ints, Longs, copy
from ssbgui.compiled.chance import derive, draw
from ssbgui.compiled.kernel import inlined, kernel, subroutine
from ssbgui.strategies.search.kernels.job import NONE, STACK_MASK, Job, empty_log, empty_states
from ssbgui.strategies.search.kernels.layout import BLOCKING, LOW, TALLY
from ssbgui.strategies.search.kernels.rule import NOWHERE, next_place, rollout
from ssbgui.strategies.search.kernels.state import (
    dispatch_all,
    fingerprint,
    step,
    top_key,
    top_size,
    under_top,
    wanted,
)

OTHER_LIFTS = 2  # besides the latest bundle of the tier
OTHER_SOURCES = 3  # besides the least buried bundle of the load

PARENT, KEY, SOURCE, STACK = range(4)  # the columns of a link
SPENT, VALUE, RANK = range(3)  # the columns of marks: the cost so far, the cost in all, and that with noise
CHILDREN, BEST_LENGTH, DRAWS, WIDEST = range(4)  # the counters


class Beam(NamedTuple):
    branches: int  # places tried for the bundle that the quick rule would lift
    noise: float  # added at random to the ranks, so that near twins of one lucky plan don't fill the beam
    seed: int
    states: Ints  # of this level and of the next, in turn
    marks: Doubles  # of this level's states
    links: Ints  # by level and state: the move that led there
    options: Ints  # the moves to try from one state
    child_marks: Doubles
    child_links: Ints
    heap: Ints
    seen: Longs  # fingerprints; the length is a power of 2
    spare: Ints
    counters: Longs
    best_value: Doubles
    best_path: Ints  # the reshuffles of the best plan, up to where the quick rule finishes it


@inlined
def record(beam: Beam, level: int, child: int) -> None:
    beam.best_value[0] = beam.child_marks[child, VALUE]
    beam.counters[BEST_LENGTH] = level + 1
    link = beam.child_links[child]
    for at in range(level, -1, -1):
        for column in range(3):
            beam.best_path[at, column] = link[KEY + column]
        if at:
            link = beam.links[at - 1, link[PARENT]]


@inlined
def try_move(beam: Beam, job: Job, level: int, parent: int, option: int) -> None:
    """Add a child. Option 0 is the move that the parent's rollout made, so its value is known."""
    key, source, stack = beam.options[option, 0], beam.options[option, 1], beam.options[option, 2]
    state, no_log = beam.spare, beam.best_path[:0]
    copy(beam.states[level & 1, parent], state)
    spent = beam.marks[parent, SPENT] + step(state, job, key, source, stack, no_log)
    spent += dispatch_all(state, job, no_log)
    if spent + state[TALLY, BLOCKING] * (not job.timed) >= beam.best_value[0]:
        return
    if not is_new(beam.seen, derive(fingerprint(state, job), int(spent * 8))):
        return
    value = spent + rollout(state, job, no_log) if option else beam.marks[parent, VALUE]
    child = beam.counters[CHILDREN]
    beam.counters[CHILDREN] += 1
    beam.counters[DRAWS] += 1
    marks, link = beam.child_marks[child], beam.child_links[child]
    marks[SPENT], marks[VALUE] = spent, value
    marks[RANK] = value + beam.noise * draw(beam.seed, beam.counters[DRAWS], 1024) / 1024
    link[PARENT], link[KEY], link[SOURCE], link[STACK] = parent, key, source, stack
    if value < beam.best_value[0] - 1e-9:
        record(beam, level, child)


@inlined
def is_new(seen: Longs, code: int) -> bool:
    last: int = seen[code & (len(seen) - 1)]
    seen[code & (len(seen) - 1)] = code
    return last != code


@subroutine
def list_places(state: Ints, job: Job, key: int, source: int, options: Ints, count: int, more: int) -> int:
    """Add up to `more` moves of this bundle to the `count` options, best first. Returns the new count."""
    now, place = state[LOW, source], NONE
    for at in range(count, count + more):
        place = next_place(state, job, now, key, source, place)
        if place == NOWHERE:
            return at
        options[at, 0], options[at, 1], options[at, 2] = key, source, place & STACK_MASK
    return count + more


@inlined
def list_options(state: Ints, job: Job, branches: int, start: int, options: Ints) -> int:
    """The moves worth trying. Other stacks of the same load are looked for from stack `start` on."""
    now, source = wanted(state, job)
    if now >= job.loads:
        return 0
    count = list_places(state, job, top_key(state, job, source, 0), source, options, 0, branches)
    size, few = top_size(state, job, source), branches // 3
    for slot in range(max(1, size - OTHER_LIFTS), size):
        count = list_places(state, job, top_key(state, job, source, slot), source, options, count, few)
    for offset in range(job.stacks if job.load_sizes[now] > 1 else 0):
        other = (start + offset) % job.stacks
        if other != source and under_top(state, job, other) == now:
            more = min(few, len(options) - count)
            count = list_places(state, job, top_key(state, job, other, 0), other, options, count, more)
    return count


@inlined
def sift_down(heap: Ints, marks: Doubles, at: int, size: int) -> None:
    while 2 * at + 1 < size:
        child = 2 * at + 1
        if child + 1 < size and marks[heap[child + 1], RANK] < marks[heap[child], RANK]:
            child += 1
        if marks[heap[at], RANK] <= marks[heap[child], RANK]:
            return
        heap[at], heap[child] = heap[child], heap[at]
        at = child


@inlined
def keep_best(beam: Beam, job: Job, level: int) -> int:
    """Make the next level from the best children, and return its size."""
    children, heap, no_log = beam.counters[CHILDREN], beam.heap, beam.best_path[:0]
    for child in range(children):
        heap[child] = child
    for at in range(children // 2, -1, -1):
        sift_down(heap, beam.child_marks, at, children)
    for kept in range(min(children, len(beam.marks))):
        if job.halt[0]:
            return 0
        child, heap[0] = heap[0], heap[children - kept - 1]
        sift_down(heap, beam.child_marks, 0, children - kept - 1)
        link, state = beam.links[level, kept], beam.states[(level + 1) & 1, kept]
        for column in range(4):
            link[column] = beam.child_links[child, column]
        beam.marks[kept, SPENT] = beam.child_marks[child, SPENT]
        beam.marks[kept, VALUE] = beam.child_marks[child, VALUE]
        copy(beam.states[level & 1, link[PARENT]], state)
        step(state, job, link[KEY], link[SOURCE], link[STACK], no_log)
        dispatch_all(state, job, no_log)
    return int(min(children, len(beam.marks)))


@kernel
def sweep(beam: Beam, job: Job) -> None:
    """Search from `states[0, 0]`, whose marks are set, for a plan that costs less than `best_value`."""
    size = 1
    for level in range(len(beam.links)):
        beam.counters[CHILDREN] = 0
        for parent in range(size):
            if job.halt[0]:
                return
            state, start = beam.states[level & 1, parent], draw(beam.seed, -level - parent, job.stacks)
            for option in range(list_options(state, job, beam.branches, start, beam.options)):
                try_move(beam, job, level, parent, option)
        beam.counters[WIDEST] = max(beam.counters[WIDEST], beam.counters[CHILDREN])
        size = keep_best(beam, job, level)
        if size == 0:
            return


def new_beam(job: Job, width: int, levels: int, branches: int, noise: float, seed: int) -> Beam:
    children = width * most_children(branches)
    states = empty_states(job, 2 * width)
    return Beam(
        branches,
        noise,
        seed,
        states=states.reshape(2, width, *states.shape[1:]),
        marks=np.empty((width, 2)),
        links=np.empty((levels, width, 4), np.int32),
        options=empty_log(most_children(branches)),
        child_marks=np.empty((children, 3)),
        child_links=np.empty((children, 4), np.int32),
        heap=np.empty(children, np.int32),
        seen=np.zeros(4 << children.bit_length(), np.int64),
        spare=empty_states(job, 1)[0],
        counters=np.zeros(4, np.int64),
        best_value=np.zeros(1),
        best_path=empty_log(levels),
    )


def most_children(branches: int) -> int:
    return branches + (OTHER_LIFTS + OTHER_SOURCES) * (branches // 3)


def bytes_per_width(state: Ints, levels: int, branches: int) -> int:
    return 2 * state.nbytes + 16 * levels + 112 * most_children(branches)
