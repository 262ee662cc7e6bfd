"""What the kernels are told about a yard.

A bundle is only its key: 0 for the first load, 1 for the next, and STAY if it is unordered.
Slots within a tier make no difference to any later move, so a tier is a sorted list of keys.
"""

from typing import NamedTuple

import numpy as np

from ssbgui.compiled.arrays import Doubles, Floats, Ints
from ssbgui.strategies.search.kernels.layout import KEYS, TIERS
from ssbgui.yard import chance

STAY = 1 << 17
NONE = -1  # a gap, the ceiling of a stack without room, or the stack of a move to the truck
DEAD = 1e8  # the cost of each bundle that is left in the yard at a dead end

LANES = 8  # columns come in multiples of this; the spare ones are closed, empty stacks
STACK_BITS = 10  # a stack's index is packed under a score, so that one minimum finds both
STACK_MASK = (1 << STACK_BITS) - 1


class Job(NamedTuple):
    """Costs are in reshuffles. Crane time is in units of one typical reshuffle."""

    stacks: int
    tiers: int
    width: int
    door: int  # its place in `x` and `y`
    loads: int  # keys from here on are not fetched
    per_load: float  # bundles in an average load
    timed: bool  # whether the cost is crane time
    load_sizes: Ints
    is_open: Ints
    x: Floats  # travel time from the door along the bridge; the last entry is the door itself
    y: Floats
    handling: Floats  # by tier
    leftover: Doubles  # by height: the cost of the stack that remains at the end
    weights: Floats  # of the quick rule: by stage, by how late the bundle leaves, and by term
    per_stage: float  # times the bundles in the yard, gives the stage
    halt: Ints  # another thread sets halt[0] to end the work


def empty_states(job: Job, count: int) -> Ints:
    return np.empty((count, TIERS + (job.tiers + 1) * (KEYS + job.width), len(job.is_open)), np.int32)


def empty_log(moves: int) -> Ints:
    """Rows of key, source and destination. Moves that don't fit are made but not written."""
    return np.empty((moves, 3), np.int32)


def as_seed(seed: int, stream: int) -> int:
    """The seed of a stream of draws, as the signed 64 bits that a kernel takes."""
    bits = chance.derive(seed, stream)
    return bits - (bits >> 63 << 64)
