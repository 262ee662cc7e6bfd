"""What it costs to put a bundle on each stack: the move, the fetch, and what is expected to follow.

What follows is a weighted sum of the place's features. Each weight is itself a weighted sum of the situation.
"""

import math
from typing import NamedTuple

from ssbgui.forecast.futures import FUTURES, Floats, Ints
from ssbgui.strategies.least_time.scoring import waits
from ssbgui.strategies.least_time.scoring.arrays import NONE, UNORDERED, Arrays, Moment
from ssbgui.strategies.least_time.scoring.stacks import ALL, at_rank, flag, row_under, wait

FITTED_FAR = 1.2  # the weights know no stack further from the middle: beyond it, the runs simply count
TELLS_NOTHING, TELLS_ENOUGH = 0.15, 0.4  # chance alone makes a forecast tell a little
AFTER_THE_PLAN = 0.05  # what comes after a plan's last load only decides between stacks that are nearly level


class Hooked(NamedTuple):
    """The bundle that needs a place."""

    bundle: int
    kind: int
    origin: int  # a place
    runs: int  # 2 if the crane comes back for another
    turn: int
    row: int
    wait: float
    followers: float  # itself, and those in line that could lie on it at no risk


class Situation(NamedTuple):
    always: float
    arrival: float
    one_way: float
    in_line: float
    slow: float  # this bundle stays long
    unsure: float
    ordered: float
    any_will_do: float
    slow_material: float
    arriving_material: float
    blind: float  # the forecast can't tell bundles apart
    arriving_blind: float
    empties: float
    ordered_and_empties: float
    occupancy: float
    slowness: float
    narrow: float


class Features(NamedTuple):
    """Each is about 1 in size."""

    # The way there, and the way out later
    run: float
    long_run: float
    same_stack: float  # as the last bundle went to, which makes one step of two moves
    far: float
    very_far: float
    along: float
    own_door: float
    by_door: float
    low: float
    # What it covers
    risk: float  # that something under it leaves first
    covers_ordered: float
    covers_load_in_hand: float
    too_early: float  # by how much that leaves first
    risk_far: float
    risk_in_stack: float
    risk_for_followers: float
    buries_soon_wanted: float
    # What it leaves with
    leaves_together: float
    joins_its_kind: float
    share_of_its_kind: float
    room_for_followers: float
    # What it spoils for later bundles
    stack_wait: float
    waste: float  # by how much the stack's own bundles leave later
    wasted_room: float
    lead: float
    spare: float
    # Room to dig
    empty: float
    fill: float
    very_full: float
    fill_far: float
    height: float
    new_tier: float
    completes_tier: float
    room_around: float


def place_costs(yard: Arrays, moment: Moment, weights: Floats, line: Ints, costs: Floats) -> None:
    """Seconds by stack for the first of the bundles in `line`. Only their differences mean something."""
    hooked = on_hook(yard, moment, line)
    situation = situation_of(yard, moment, hooked, len(line))
    for feature in range(len(weights)):
        weight = 0.0
        for index in range(len(situation)):
            weight += weights[feature, index] * situation[index]
        yard.weights[feature] = weight
    for index in range(len(costs)):
        stack = yard.stacks[index]
        if index == hooked.origin or not stack["room"]:
            costs[index] = math.inf
            continue
        move = hooked.runs * yard.travel[hooked.origin, index] + yard.handling[stack["landing"]]
        features = features_of(yard, moment, hooked, index)
        if moment.last_loads and hooked.turn == UNORDERED:
            later = (features.covers_ordered + AFTER_THE_PLAN * features.risk_in_stack) * yard.reshuffle
        else:
            fetch = 2 * _to_own_door(yard, hooked.bundle, index)
            later = fetch + weighed(features, yard.weights) * yard.reshuffle
        costs[index] = move + later


def on_hook(yard: Arrays, moment: Moment, line: Ints) -> Hooked:
    number = line[0]
    bundle = yard.bundles[number]
    source, turn, row, followers = bundle["stack"], bundle["turn"], number, 1.0
    for index in range(1, len(line)):
        other = yard.bundles[line[index]]
        if bundle["any_will_do"] or other["any_will_do"]:
            followers += flag(other["kind"] == bundle["kind"])
        elif turn != UNORDERED or other["turn"] != UNORDERED:
            followers += flag(other["turn"] <= turn)
        else:
            followers += max(1 - 2 * waits.compare(yard.waits, line[index], row)[0] / FUTURES, 0.0)
    if bundle["any_will_do"]:
        rivals = yard.materials[bundle["material"]]["on_top"] - (source != NONE) + int(followers) - 1
        turn, row = at_rank(yard, bundle["material"], rivals // 2)
    origin, runs = (moment.door, min(len(line), 2)) if source == NONE else (source, 2)
    own_wait = wait(moment, turn, waits.total(yard.waits, row) / ALL)
    return Hooked(number, bundle["kind"], origin, runs, turn, row, own_wait, followers)


def situation_of(yard: Arrays, moment: Moment, hooked: Hooked, in_line: int) -> Situation:
    bundle, stacks, tiers, width = yard.bundles[hooked.bundle], len(yard.stacks), len(yard.handling), 0
    for index in range(stacks):
        width += yard.stacks[index]["width"]
    spread = waits.spread(yard.waits, hooked.row) if hooked.turn == UNORDERED else 0
    arrival, any_will_do = flag(bundle["stack"] == NONE), flag(bundle["any_will_do"])
    tells = min(max(moment.tells - TELLS_NOTHING, 0.0) / (TELLS_ENOUGH - TELLS_NOTHING), 1.0)
    blind = (1 - tells) * (1 - any_will_do) * flag(hooked.turn == UNORDERED)
    return Situation(
        always=1.0,
        arrival=arrival,
        one_way=2.0 - hooked.runs,
        in_line=min((in_line - 1) * stacks / (width * tiers), 1.0),
        slow=hooked.wait - 0.5,
        unsure=8 * spread / ALL - 0.5,
        ordered=flag(hooked.turn != UNORDERED),
        any_will_do=any_will_do,
        slow_material=any_will_do * (hooked.wait - 0.5),
        arriving_material=any_will_do * arrival,
        blind=blind,
        arriving_blind=blind * arrival,
        empties=flag(moment.empties),
        ordered_and_empties=flag(moment.empties) * flag(hooked.turn != UNORDERED),
        occupancy=moment.bundles / (width * tiers) - 0.67,
        slowness=(2 * yard.hop + yard.handling[0] - yard.handling[tiers - 1]) / yard.reshuffle - 0.5,
        narrow=stacks / width - 1 / 3,
    )


def features_of(yard: Arrays, moment: Moment, hooked: Hooked, index: int) -> Features:
    stack, under = yard.stacks[index], row_under(yard, index)
    landing, free, room, count = stack["landing"], stack["free"], stack["room"], stack["count"]
    turn_under, turn_in, slots = stack["turn_under"], stack["turn_in"], stack["width"] * len(yard.handling)
    kind_in_stack, kind_on_top, turn, row = _its_kind(yard, hooked, index)
    wait_under, wait_in = (
        wait(moment, turn_under, stack["wait_under"]),
        wait(moment, turn_in, stack["wait_in"]),
    )

    covers_ordered = flag(turn_under < turn)
    risk, too_early = covers_ordered, covers_ordered * max(hooked.wait - wait_under, 0.0)
    if turn == UNORDERED and turn_under == UNORDERED:
        sooner, _, by = waits.compare(yard.waits, row, under)
        risk, too_early = sooner / FUTURES, by / ALL
    risk_in_stack, together, waste = (
        flag(turn_in < turn),
        flag(turn_in == turn),
        max(wait_in - hooked.wait, 0.0),
    )
    if turn == UNORDERED and turn_in == UNORDERED:
        later, at_once, by = waits.compare(yard.waits, under + 1, row)
        risk_in_stack, together, waste = 1 - (later + at_once) / FUTURES, at_once / FUTURES, by / ALL

    run = min(yard.travel[hooked.origin, index] / yard.reshuffle, 1.0)
    far = min(max(stack["far"], -FITTED_FAR), FITTED_FAR)
    fit = min(float(room), hooked.followers)
    spare, fill, new_tier = (room - fit) / slots, count / slots, flag(free == stack["width"])
    room_around = 0.0
    for neighbour in range(yard.neighbours.shape[1]):
        room_around += (
            yard.nearness[index, neighbour] * yard.stacks[yard.neighbours[index, neighbour]]["room"]
        )
    return Features(
        run=run,
        long_run=run * run,
        same_stack=flag(index == moment.crane),
        far=far,
        very_far=far * far,
        along=stack["along"],
        own_door=(_to_own_door(yard, hooked.bundle, index) - stack["to_door"]) / yard.reshuffle,
        by_door=stack["by_door"],
        low=(yard.handling[landing] - yard.usual_handling) / yard.reshuffle,
        risk=risk,
        covers_ordered=covers_ordered,
        covers_load_in_hand=covers_ordered * flag(turn_under == 0),
        too_early=too_early,
        risk_far=risk * far,
        risk_in_stack=risk_in_stack,
        risk_for_followers=risk_in_stack * max(fit - free, 0.0) / fit,
        buries_soon_wanted=new_tier * risk_in_stack * (1 - wait_in),
        leaves_together=together,
        joins_its_kind=flag(kind_on_top > 0),
        share_of_its_kind=kind_in_stack / max(count, 1),
        room_for_followers=fit / hooked.followers,
        stack_wait=wait_in,
        waste=waste,
        wasted_room=waste * spare,
        lead=(wait_in - hooked.wait) / (wait_in + hooked.wait + 0.01),
        spare=spare,
        empty=flag(count == 0),
        fill=fill,
        very_full=fill * fill,
        fill_far=fill * far,
        height=landing / (landing + 1),
        new_tier=new_tier,
        completes_tier=flag(free == 1),
        room_around=room_around / slots,
    )


def weighed(features: tuple[float, ...], weights: Floats) -> float:
    total = 0.0
    for index, feature in enumerate(features):
        total += weights[index] * feature
    return total


def _to_own_door(yard: Arrays, bundle: int, stack: int) -> float:
    seconds = 0.0
    for door in range(yard.to_doors.shape[1]):
        seconds += yard.door_shares[bundle, door] * yard.to_doors[stack, door]
    return seconds


def _its_kind(yard: Arrays, hooked: Hooked, index: int) -> tuple[int, int, int, int]:
    """How many of its kind lie in the stack and on top. And its turn and row there, in their stead."""
    height, in_stack, on_top, turn, row = yard.stacks[index]["height"], 0, 0, hooked.turn, hooked.row
    for tier in range(height if hooked.kind else 0):
        for slot in range(yard.cells.shape[2]):
            number = yard.cells[index, tier, slot]
            other = yard.bundles[number]
            if other["kind"] == hooked.kind and number != NONE:
                in_stack += 1
                on_top += tier == height - 1
                if other["any_will_do"]:
                    turn, row = min(turn, other["line_turn"]), min(row, other["line_row"])
    return in_stack, on_top, turn, row
