"""The simulator's crane. It works through jobs as Least-Time advises, and knows no site rule but height."""

import math
from typing import NamedTuple

from ssbgui.forecast.futures import FUTURES, Floats, Ints, Mask
from ssbgui.strategies.least_time.scoring.arrays import NONE, Arrays, Moment, Records, Waits, Weights
from ssbgui.strategies.least_time.scoring.picking import LATER, fetch_costs, lift_costs
from ssbgui.strategies.least_time.scoring.placing import place_costs
from ssbgui.strategies.least_time.scoring.stacks import blockers, in_tiers, settle

SECONDS, RESHUFFLES, STEPS = range(3)  # of a tally. A step is a run of moves between the same two places
NOT_THERE_YET = 10 * LATER  # the truck, so digs go before loading


class Jobs(NamedTuple):
    """Each job comes with what the forecast newly says before it.

    The lists of all jobs are joined. A job's part of each ends where its record says, and begins where the
    last one's ends.
    """

    jobs: Records  # see `simulator.JOB`. The first is no job, and only says where the lists begin
    bundles: Ints  # that come in, or that the load names
    lines: Ints  # of all known loads: a material and a turn for each bundle
    rows: Ints
    waits: Waits  # of those rows
    news: Ints  # a bundle with its turn, kind and material, and whether any will do
    door_shares: Floats  # of those bundles
    kept: Mask  # by bundle: some load names it, so no material line may take it


class Crane(NamedTuple):
    last: Ints  # the two places of its last move
    tally: Floats
    line: Ints  # room to list and cost bundles
    named: Mask
    costs: Floats
    extra: Floats  # by bundle and stack: added to the cost of a place. It may have no rows
    spare_moves: int  # the first so many reshuffles keep nobody waiting, and take no time


def play(yard: Arrays, weights: Weights, jobs: Jobs, first: int, end: int, crane: Crane) -> None:
    """Jobs are counted from 1. At a dead end, the seconds become infinite."""
    for number in range(first, end):
        job, count, done = jobs.jobs[number], 0, 0
        _hear(yard, jobs, number)
        for stack in range(len(yard.stacks)):
            count += yard.stacks[stack]["count"]
        bundles = jobs.bundles[jobs.jobs[number - 1]["bundles"] : job["bundles"]]
        while crane.tally[SECONDS] < math.inf:
            source, at, gone = crane.last[0], crane.last[1], 0 if job["arrives"] else done
            digging = source if max(source, at) < len(yard.stacks) else NONE
            in_stock = max(count + done - 2 * gone, 1)
            ordered, tells = job["ordered"] - gone, job["tells"]
            moment = Moment(
                at, job["door"], digging, gone, ordered, in_stock, tells, job["empties"], job["last_loads"]
            )
            settle(yard, job["by_material"])
            if job["arrives"]:
                line = bundles[done:]
                done += 1
            else:
                target = _next_target(yard, moment, weights, bundles, jobs.kept, job["by_material"], crane)
                if target != NONE and not blockers(yard, yard.bundles[target]):
                    dispatch(yard, target, job["door"], jobs.kept[target], crane)
                    done += 1
                    continue
                line = crane.line[: 0 if target == NONE else _line_up(yard, moment, target, crane)]
            if not len(line):
                break
            place_costs(yard, moment, weights.placing, line, crane.costs[: len(yard.stacks)])
            for stack in range(len(yard.stacks) if len(crane.extra) else 0):
                crane.costs[stack] += crane.extra[line[0], stack]
            stack = _cheapest(crane.costs, len(yard.stacks))
            if crane.costs[stack] == math.inf:
                crane.tally[SECONDS] = math.inf
            else:
                put(yard, line[0], job["door"], stack, crane)


def put(yard: Arrays, number: int, door: int, index: int, crane: Crane) -> None:
    """A reshuffle, or an arrival from the door. The yard must be settled."""
    bundle, stack = yard.bundles[number], yard.stacks[index]
    source, source_tier, tier, slot = door, 0, stack["landing"], 0
    if bundle["stack"] != NONE:
        source, source_tier = bundle["stack"], bundle["tier"]
        crane.tally[RESHUFFLES] += 1
        _lift(yard, number)
    while yard.cells[index, tier, slot] != NONE:
        slot += 1
    yard.cells[index, tier, slot], bundle["stack"], bundle["tier"] = number, index, tier
    stack["height"], stack["count"], stack["stale"] = tier + 1, stack["count"] + 1, 1
    seconds = crane.tally[SECONDS]
    _run(yard, crane, source, index, yard.handling[source_tier] + yard.handling[tier])
    if source != door and crane.tally[RESHUFFLES] <= crane.spare_moves:
        crane.tally[SECONDS] = seconds


def dispatch(yard: Arrays, number: int, door: int, named: bool, crane: Crane) -> None:
    bundle = yard.bundles[number]
    _run(yard, crane, bundle["stack"], door, yard.handling[bundle["tier"]] + yard.handling[0])
    _lift(yard, number)
    if not named:
        material = bundle["material"]
        yard.materials[material]["lines"] -= 1
        for line in range(yard.materials[material]["lines"]):
            yard.line_turns[material, line] = yard.line_turns[material, line + 1]


def _hear(yard: Arrays, jobs: Jobs, number: int) -> None:
    start, end = jobs.jobs[number - 1], jobs.jobs[number]
    for index in range(start["rows"], end["rows"]):
        own, new = yard.waits[jobs.rows[index]], jobs.waits[index]
        for future in range(FUTURES):
            own[future] = new[future]
    for index in range(start["news"], end["news"]):
        news = jobs.news[index]
        bundle = yard.bundles[news[0]]
        bundle["turn"], bundle["kind"], bundle["material"], bundle["any_will_do"] = (
            news[1],
            news[2],
            news[3],
            news[4],
        )
        for door in range(yard.door_shares.shape[1]):
            yard.door_shares[news[0], door] = jobs.door_shares[index, door]
    for index in range(len(yard.materials)):
        yard.materials[index]["lines"] = 0
    for index in range(start["lines"], end["lines"]):
        material = yard.materials[jobs.lines[index, 0]]
        yard.line_turns[jobs.lines[index, 0], material["lines"]] = jobs.lines[index, 1]
        material["lines"] += 1
    for index in range(len(yard.stacks)):
        yard.stacks[index]["stale"] = 1


def _next_target(
    yard: Arrays, moment: Moment, weights: Weights, named: Ints, kept: Mask, by_material: bool, crane: Crane
) -> int:
    count = 0
    for index in range(len(named)):
        if yard.bundles[named[index]]["stack"] != NONE:
            crane.line[count], crane.named[count] = named[index], True
            count += 1
    for stack in range(len(yard.stacks) if by_material else 0):
        for tier in range(yard.stacks[stack]["height"]):
            for slot in range(yard.cells.shape[2]):
                number = yard.cells[stack, tier, slot]
                material = yard.bundles[number]["material"]
                if number == NONE or material == NONE or kept[number]:
                    continue
                if yard.line_turns[material, 0] == 0 and yard.materials[material]["lines"]:
                    crane.line[count], crane.named[count] = number, False
                    count += 1
    fetch_costs(yard, moment, weights.picking, crane.line[:count], crane.named, crane.costs)
    for index in range(count if crane.tally[RESHUFFLES] < crane.spare_moves else 0):
        if not blockers(yard, yard.bundles[crane.line[index]]):
            crane.costs[index] += NOT_THERE_YET
    best = 0
    for index in range(1, count):
        cost, least = crane.costs[index], crane.costs[best]
        if cost < least or (cost == least and _cell(yard, crane.line[index]) < _cell(yard, crane.line[best])):
            best = index
    return crane.line[best] if count else NONE


def _line_up(yard: Arrays, moment: Moment, target: int, crane: Crane) -> int:
    """Lists its blockers, with the one to lift in front, and counts them."""
    stack, count = yard.bundles[target]["stack"], 0
    height = yard.stacks[stack]["height"]
    for tier in range(height - 1, yard.bundles[target]["tier"], -1):
        for slot in range(yard.cells.shape[2]):
            if yard.cells[stack, tier, slot] != NONE:
                crane.line[count] = yard.cells[stack, tier, slot]
                count += 1
    on_top = in_tiers(yard.cells, stack, height - 1, height)
    lift_costs(yard, moment, crane.line[:on_top], crane.costs)
    for index in range(_cheapest(crane.costs, on_top), 0, -1):
        crane.line[index - 1], crane.line[index] = crane.line[index], crane.line[index - 1]
    return count


def _cheapest(costs: Floats, count: int) -> int:
    best = 0
    for index in range(count):
        if costs[index] < costs[best]:
            best = index
    return best


def _cell(yard: Arrays, number: int) -> int:
    stack, tier, slot = yard.bundles[number]["stack"], yard.bundles[number]["tier"], 0
    while yard.cells[stack, tier, slot] != number:
        slot += 1
    return int((stack * yard.cells.shape[1] + tier) * yard.cells.shape[2] + slot)


def _lift(yard: Arrays, number: int) -> None:
    bundle = yard.bundles[number]
    index, tier, stack = bundle["stack"], bundle["tier"], yard.stacks[bundle["stack"]]
    yard.cells[index, tier, _cell(yard, number) % yard.cells.shape[2]] = NONE
    bundle["stack"], stack["count"], stack["stale"] = NONE, stack["count"] - 1, 1
    if not in_tiers(yard.cells, index, tier, tier + 1):
        stack["height"] = tier


def _run(yard: Arrays, crane: Crane, source: int, end: int, handling: float) -> None:
    crane.tally[SECONDS] += yard.travel[crane.last[1], source] + yard.travel[source, end] + handling
    crane.tally[STEPS] += crane.last[0] != source or crane.last[1] != end
    crane.last[0], crane.last[1] = source, end
