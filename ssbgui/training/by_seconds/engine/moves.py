"""Single moves with their seconds, and the plain rule that chooses a stack."""

import numpy as np

from ssbgui.compiled import chance
from ssbgui.compiled.kernel import inlined, subroutine
from ssbgui.compiled.stacks import landing_tier
from ssbgui.training.by_seconds.engine.tables import (
    AWAY,
    CRANE,
    FAMILY,
    HEIGHT,
    LENGTH,
    MASS,
    MOVES,
    NEVER,
    NEXT_TIER,
    OVER_MATES,
    RESHUFFLE_RISK,
    RESHUFFLE_SECONDS,
    RESHUFFLES,
    RISK,
    SECONDS,
    SLOTS,
    STACK,
    TIER,
    TO_COME,
    TODAY,
    TRY,
    WANTED,
    WITH_MATES,
    Floor,
    State,
)

DEAD_END = 8  # what one costs, in liftings from the floor
TOO_GOOD, TOO_SOON, MATES = 1.0, 1.5, 0.3  # the rule's leanings, in reshuffles; they are no part of any cost


@inlined
def weight_under(floor: Floor, state: State, stack: int, tier: int, own: int) -> float:
    """Each batch counts once, and batch `own` not at all."""
    total, end = 0.0, SLOTS + tier * floor.width
    state.counted[own] = True
    for slot in range(SLOTS, end):
        batch = floor.batches[state.stacks[stack, slot]]
        total += 0.0 if state.counted[batch] else state.weights[batch]
        state.counted[batch] = True
    for slot in range(SLOTS, end):
        state.counted[floor.batches[state.stacks[stack, slot]]] = False
    state.counted[own] = False
    return total


@inlined
def _count(floor: Floor, state: State, stack: int, tier: int) -> int:
    first, count = SLOTS + tier * floor.width, 0
    for slot in range(first, first + floor.width):
        count += state.stacks[stack, slot] != AWAY
    return count


@inlined
def refresh(floor: Floor, state: State, stack: int, height: int) -> None:
    while height and not _count(floor, state, stack, height - 1):
        height -= 1
    tier = landing_tier(floor.width, height, _count(floor, state, stack, height - 1) if height else 0) - 1
    state.stacks[stack, HEIGHT], state.stacks[stack, NEXT_TIER] = height, tier
    state.covered[stack] = weight_under(floor, state, stack, tier, AWAY)
    most = state.covered[stack]
    for slot in range(SLOTS + tier * floor.width, SLOTS + height * floor.width):
        most = max(most, state.weights[floor.batches[state.stacks[stack, slot]]])
    state.urgency[stack] = np.log(most + NEVER)


@subroutine
def _fits(floor: Floor, state: State, bundle: int, stack: int) -> bool:
    tier, mass, support = state.stacks[stack, NEXT_TIER], floor.traits[bundle, MASS], 0.0
    for slot in range(state.stacks[stack, HEIGHT] * floor.width):
        other = state.stacks[stack, SLOTS + slot]
        if other != AWAY:
            if floor.traits[other, FAMILY] != floor.traits[bundle, FAMILY]:
                return False
            mass += floor.traits[other, MASS]
            if slot // floor.width == tier - 1:
                support = max(support, floor.traits[other, LENGTH])
    supported = tier == 0 or floor.traits[bundle, LENGTH] <= support + floor.overhang
    return bool(supported and mass <= floor.most_mass[stack])


@inlined
def share_of(others: float, own: float) -> float:
    return others / (others + own) if others > 0 else 0.0


@inlined
def fetching(floor: Floor, stack: int, tier: int) -> float:
    """The seconds to take a bundle from here to a truck, one day."""
    return float(2 * floor.travel[stack, -1] + floor.handling[tier] + floor.handling[0])


@inlined
def visit(floor: Floor, state: State, stop: int, tier: int) -> None:
    state.sums[SECONDS] += floor.travel[int(state.sums[CRANE]), stop] + floor.handling[tier]
    state.sums[CRANE] = stop


@inlined
def note(state: State, bundle: int, stack: int) -> None:
    made = int(state.sums[MOVES])
    if made < len(state.moves):
        state.moves[made, 0], state.moves[made, 1] = bundle, stack
    state.sums[MOVES] += 1


@subroutine
def lift(floor: Floor, state: State, bundle: int) -> None:
    stack, tier = state.places[bundle, STACK], state.places[bundle, TIER]
    visit(floor, state, stack, tier)
    state.sums[TO_COME] -= fetching(floor, stack, tier)
    slot = SLOTS + tier * floor.width
    while state.stacks[stack, slot] != bundle:
        slot += 1
    state.stacks[stack, slot] = state.places[bundle, STACK] = AWAY
    refresh(floor, state, stack, tier + 1)


@inlined
def _whim(attempt: int, batch: int, stack: int) -> float:
    """Up to two reshuffles against a stack, the same for a whole batch, and less in some attempts."""
    return chance.draw(chance.derive(attempt, batch), stack, 1000) / 500 / (1 + attempt % 7)


@inlined
def _choose(floor: Floor, state: State, bundle: int, origin: int) -> tuple[int, float]:
    """The stack where this bundle costs least, and its risk there.

    The rule leans to the bundle's own batch and to a like due date, which leaves good places for others.
    """
    batch, stacks = floor.batches[bundle], state.stacks
    own, mark = state.weights[batch], int(state.sums[MOVES]) + 1
    for index in range(floor.starts[batch], floor.starts[batch + 1]):
        stack, tier = state.places[floor.members[index], STACK], state.places[floor.members[index], TIER]
        if stack != AWAY:
            stacks[stack, WITH_MATES] = mark
            if tier < stacks[stack, NEXT_TIER]:
                stacks[stack, OVER_MATES] = mark
    best, least, risk = AWAY, np.inf, 0.0
    urgency, today, attempt = np.log(own + NEVER), state.sums[TODAY], int(state.sums[TRY])
    for stack in range(len(stacks)):
        tier = stacks[stack, NEXT_TIER]
        if stack != origin and tier < floor.tiers[stack] and floor.allowed[bundle, stack]:
            share = share_of(state.covered[stack] - (own if stacks[stack, OVER_MATES] == mark else 0.0), own)
            sooner = (urgency - min(max(state.urgency[stack], today - floor.span), today + 2)) / floor.span
            leaning = TOO_GOOD * sooner if sooner > 0 else -TOO_SOON * sooner * share
            leaning -= MATES * (stacks[stack, WITH_MATES] == mark)
            if attempt:
                leaning = leaning * (attempt % 2) + _whim(attempt, batch, stack)
            way = 2 * floor.travel[origin, stack] + floor.handling[tier] + fetching(floor, stack, tier)
            cost = way + floor.price * (share + leaning)
            if cost < least and (not floor.has_rules or _fits(floor, state, bundle, stack)):
                best, least, risk = stack, cost, share
    return best, risk


@subroutine
def put(floor: Floor, state: State, bundle: int, origin: int) -> None:
    stacks = state.stacks
    best, risk = _choose(floor, state, bundle, origin)
    note(state, bundle, best)
    if best == AWAY:  # a dead end: room is made on the floor by the bay, and it is fetched from there
        visit(floor, state, len(stacks), 0)
        state.sums[SECONDS] += DEAD_END * floor.handling[0]
        return
    tier = stacks[best, NEXT_TIER]
    slot = SLOTS + tier * floor.width
    while stacks[best, slot] != AWAY:
        slot += 1
    stacks[best, slot], state.places[bundle, STACK], state.places[bundle, TIER] = bundle, best, tier
    visit(floor, state, best, tier)
    state.sums[TO_COME] += fetching(floor, best, tier)
    state.sums[RISK] += risk
    refresh(floor, state, best, tier + 1)


@subroutine
def reshuffle(floor: Floor, state: State, stack: int) -> None:
    """A bundle of the top tier that is not wanted itself: the leftmost, but for a whim."""
    sums, first = state.sums, SLOTS + (state.stacks[stack, HEIGHT] - 1) * floor.width
    bundle, slot = AWAY, int(sums[TRY]) // 2
    while bundle == AWAY or state.weights[floor.batches[bundle]] == WANTED:
        bundle = state.stacks[stack, first + slot % floor.width]
        slot += 1
    seconds, risk = sums[SECONDS] + sums[TO_COME], sums[RISK]
    lift(floor, state, bundle)
    put(floor, state, bundle, stack)
    sums[RESHUFFLES] += 1
    sums[RESHUFFLE_SECONDS] += sums[SECONDS] + sums[TO_COME] - seconds
    sums[RESHUFFLE_RISK] += sums[RISK] - risk
