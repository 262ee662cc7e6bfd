"""Plays two yards that differ by one move to their end, with the same luck for both.

A hidden bundle gets its turn only when that turn becomes known, drawn evenly from the hidden ones. Both
yards draw the same place wherever they can, so they soon become alike, and the rest need not be played.

A yard is one table of integers, with a row for each stack and a last row for bundles set aside at a dead
end. After the columns named below come the bundles in each tier, then the hidden ones in each tier.
LIMIT is the highest tier that may be used, and 0 for a closed stack.
The known bundles are rows of a second table.
"""

import numpy as np
from numpy.typing import NDArray

from ssbgui.compiled import stacks
from ssbgui.compiled.arrays import Longs, copy
from ssbgui.compiled.kernel import kernel, subroutine

ROOM, HEIGHT, LIMIT, HIDDEN, BELOW, EARLIEST, TIERS = range(7)  # BELOW and EARLIEST are scratch space
STACK, TIER, TURN = range(3)  # a known bundle; tiers count from 0, and the STACK of one that has left is -1
LATE = 1 << 40  # the turn of a hidden bundle


@subroutine
def _draw(luck: NDArray[np.uint64], choices: int) -> int:
    luck[0] = luck[0] * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return int(np.int64(((luck[0] >> np.uint64(32)) * np.uint64(choices)) >> np.uint64(32)))


@subroutine
def _change_count(yard: Longs, stack: int, tier: int, change: int, hidden: bool, width: int) -> None:
    """One bundle more or fewer in a tier."""
    tiers = (yard.shape[1] - TIERS) // 2
    yard[stack, TIERS + tier] += change
    if hidden:
        yard[stack, TIERS + tiers + tier] += change
        yard[stack, HIDDEN] += change
    height = tier + 1 if yard[stack, TIERS + tier] else tier
    yard[stack, HEIGHT] = height
    room = stacks.room(yard[stack, LIMIT], width, height, yard[stack, TIERS + height - 1])
    yard[stack, ROOM] = max(0, room)


@subroutine
def _landing(yard: Longs, stack: int, width: int) -> int:
    return stacks.landing_tier(width, yard[stack, HEIGHT], yard[stack, TIERS + yard[stack, HEIGHT] - 1]) - 1


@subroutine
def _destination(yard: Longs, known: Longs, source: int, turn: int, width: int) -> int:
    """Bury no known bundle, or else the latest. Then the tightest fit, or if hidden the most room."""
    for i in range(len(known)):
        stack = known[i, STACK]
        if stack >= 0:
            yard[stack, EARLIEST] = min(yard[stack, EARLIEST], known[i, TURN])
            if known[i, TIER] < _landing(yard, stack, width):
                yard[stack, BELOW] = min(yard[stack, BELOW], known[i, TURN])
    best, best_score = len(yard) - 1, -1
    for stack in range(len(yard) - 1):
        room = yard[stack, ROOM]
        if room and stack != source:
            if yard[stack, BELOW] < turn:
                score = yard[stack, BELOW] * 1024 + room
            elif turn == LATE:
                score = LATE * 1024 + room
            else:
                score = (2 * LATE - yard[stack, EARLIEST]) * 1024 + 1023 - room
            if score > best_score:
                best, best_score = stack, score
    for i in range(len(known)):
        stack = known[i, STACK]
        if stack >= 0:
            yard[stack, BELOW] = yard[stack, EARLIEST] = LATE
    return best


@subroutine
def _reshuffle(yard: Longs, known: Longs, source: int, width: int) -> None:
    """Move the bundle of the top tier that leaves last."""
    tiers, top = (yard.shape[1] - TIERS) // 2, yard[source, HEIGHT] - 1
    lifted, turn = -1, LATE
    if not yard[source, TIERS + tiers + top]:
        for i in range(len(known)):
            if known[i, STACK] == source and known[i, TIER] == top and (lifted < 0 or known[i, TURN] > turn):
                lifted, turn = i, known[i, TURN]
    stack = _destination(yard, known, source, turn, width)
    tier = _landing(yard, stack, width) if yard[stack, LIMIT] else 0
    _change_count(yard, source, top, -1, lifted < 0, width)
    _change_count(yard, stack, tier, 1, lifted < 0, width)
    if lifted >= 0:
        known[lifted, STACK], known[lifted, TIER] = stack, tier


@subroutine
def _fetch(yard: Longs, known: Longs, width: int) -> int:
    """Dig out and dispatch the next bundle, the least buried of its load. Gives the reshuffles."""
    target, turn, least = -1, LATE, 0
    for i in range(len(known)):
        stack = known[i, STACK]
        if stack >= 0 and known[i, TURN] <= turn:
            above = 0
            for tier in range(known[i, TIER] + 1, yard[stack, HEIGHT]):
                above += yard[stack, TIERS + tier]
            if known[i, TURN] < turn or above < least:
                target, turn, least = i, known[i, TURN], above
    for _ in range(least):
        _reshuffle(yard, known, known[target, STACK], width)
    _change_count(yard, known[target, STACK], known[target, TIER], -1, False, width)
    known[target, STACK] = -1
    return least


@subroutine
def _show(yard: Longs, known: Longs, stack: int, tier: int, turn: int) -> None:
    """A hidden bundle becomes known, in the row of one that has left."""
    yard[stack, TIERS + (yard.shape[1] - TIERS) // 2 + tier] -= 1
    yard[stack, HIDDEN] -= 1
    for i in range(len(known)):
        if known[i, STACK] < 0:
            known[i, STACK], known[i, TIER], known[i, TURN] = stack, tier, turn
            return


@subroutine
def _stand_in(one: Longs, two: Longs, luck: NDArray[np.uint64]) -> tuple[int, int]:
    """A place drawn evenly from those where only the second yard has a hidden bundle."""
    first, seen, place = TIERS + (one.shape[1] - TIERS) // 2, 0, (0, 0)
    for stack in range(len(one)):
        for column in range(first, one.shape[1]):
            extra = two[stack, column] - one[stack, column]
            if extra > 0:
                seen += extra
                if _draw(luck, seen) < extra:
                    place = (stack, column - first)
    return place


@subroutine
def _place(yard: Longs, index: int) -> tuple[int, int, int]:
    """The stack and tier of a hidden bundle, and its number among the hidden ones there."""
    first, stack, tier = TIERS + (yard.shape[1] - TIERS) // 2, 0, 0
    while index >= yard[stack, HIDDEN]:
        index -= yard[stack, HIDDEN]
        stack += 1
    while index >= yard[stack, first + tier]:
        index -= yard[stack, first + tier]
        tier += 1
    return stack, tier, index


@subroutine
def _same(one: Longs, two: Longs) -> bool:
    for row in range(len(one)):
        if one[row, 0] != two[row, 0]:
            return False
    for row in range(len(one)):
        for column in range(1, one.shape[1]):
            if one[row, column] != two[row, column]:
                return False
    return True


@subroutine
def _play(
    one: Longs, known_one: Longs, two: Longs, known_two: Longs, plan: Longs, luck: NDArray[np.uint64]
) -> tuple[int, int]:
    """How many more reshuffles the first yard needs, and the moves that it took to find out."""
    width, hidden = plan[0], plan[1]
    first, listed = TIERS + (one.shape[1] - TIERS) // 2, len(known_one)
    difference, moves = 0, 1
    for step in range(listed + hidden):
        if _same(one, two) and _same(known_one, known_two):
            break
        more, less = _fetch(one, known_one, width), _fetch(two, known_two, width)
        difference += more - less
        moves += more + less + 2
        if hidden and (step >= listed or plan[2 + step]):
            stack, tier, index = _place(one, _draw(luck, hidden))
            other = (stack, tier) if index < two[stack, first + tier] else _stand_in(one, two, luck)
            _show(one, known_one, stack, tier, listed + step)
            _show(two, known_two, other[0], other[1], listed + step)
            hidden -= 1
    return difference, moves


@kernel
def compare(
    one: Longs, known_one: Longs, two: Longs, known_two: Longs, plan: Longs, seed: int, moves: int
) -> tuple[int, int, int]:
    """Pairs played within so many moves, and the sum of their differences and of the squares of those.

    `plan` is the width, the hidden bundles that will be wanted, and for each known bundle in turn a 1 if
    it ends its load, which is when another order number becomes known.
    """
    luck = np.full(1, seed, np.uint64)
    a, known_a, b, known_b = one.copy(), known_one.copy(), two.copy(), known_two.copy()
    pairs = total = squares = 0
    while moves > 0 or pairs < 8:
        copy(one, a)
        copy(known_one, known_a)
        copy(two, b)
        copy(known_two, known_b)
        luck[0] = (np.uint64(seed) + np.uint64(pairs)) * np.uint64(0x9E3779B97F4A7C15)
        luck[0] ^= luck[0] >> np.uint64(29)
        difference, spent = _play(a, known_a, b, known_b, plan, luck)
        pairs, total, squares = pairs + 1, total + difference, squares + difference * difference
        moves -= spent + 4
    return pairs, total, squares


def warm_up() -> None:
    yard, known = np.zeros((1, TIERS + 2), np.int64), np.zeros((0, 3), np.int64)
    compare(yard, known, yard, known, np.zeros(2, np.int64), 0, 0)
