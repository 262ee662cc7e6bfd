"""A working yard as arrays. Batch 0 is the load of the truck in hand."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ssbgui.compiled.arrays import Doubles, Longs

AWAY = -1  # the stack of a bundle that is not in the yard, and an empty slot
WANTED = 1e200  # the weight of the batch that is leaving
NEVER = 1e-250  # stands in for no weight at all
STACK, TIER = range(2)  # the columns of `places`
HEIGHT, NEXT_TIER, OVER_MATES, WITH_MATES, SLOTS = range(
    5
)  # of `stacks`, with tiers from 0; the slots follow, tier by tier
MASS, LENGTH, FAMILY = range(3)  # of `traits`; families are kept apart
CRANE, TODAY, TRY, MOVES, SECONDS, TO_COME, RISK, RESHUFFLES = range(8)  # of `sums`
RESHUFFLE_SECONDS, RESHUFFLE_RISK, SUMS = range(8, 11)


class Floor(NamedTuple):
    """What no move changes. The truck bay comes after the last stack."""

    travel: Doubles
    handling: Doubles  # by tier
    tiers: Longs  # each stack's own limit
    allowed: NDArray[np.bool_]  # by bundle and stack, were the stack empty
    traits: Doubles  # by bundle, for the site rules that depend on what a stack holds
    most_mass: Doubles  # by stack
    overhang: float
    has_rules: bool
    batches: Longs  # by bundle, and last for an empty slot: the last batch, which has no weight
    members: Longs  # the bundles, sorted by batch
    starts: Longs  # where each batch begins in `members`
    width: int
    price: float  # of a reshuffle, with those that follow from it
    span: float  # from today's urgency to that of the latest due date


class State(NamedTuple):
    stacks: Longs
    places: Longs
    weights: Doubles  # by batch: the next to leave is drawn in proportion to these
    covered: Doubles  # by stack: the weight of the batches that the next bundle would lie above
    urgency: Doubles  # by stack: the logarithm of that weight, or of a greater one in the open tier
    counted: NDArray[np.bool_]  # by batch; scratch space, left all False
    sums: Doubles
    moves: Longs  # the first so many, as bundle and stack
