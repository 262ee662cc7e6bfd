"""What lies in each stack, and when the first of it leaves."""

from ssbgui.forecast.futures import FUTURES, Ints
from ssbgui.strategies.least_time.scoring import waits
from ssbgui.strategies.least_time.scoring.arrays import NEVER, NONE, RANKS, UNORDERED, Arrays, Moment, Record

ALL = FUTURES * NEVER  # the most that a row can add up to


def settle(yard: Arrays, by_material: bool) -> None:
    """Work out what follows from the bundles' places."""
    if by_material:
        _rank_by_material(yard)
    for index in range(len(yard.stacks)):
        if yard.stacks[index]["stale"]:
            _sum_up(yard, index)


def flag(condition: bool) -> float:
    return 1.0 if condition else 0.0


def turn_of(bundle: Record) -> int:
    return int(bundle["line_turn"] if bundle["any_will_do"] else bundle["turn"])


def row_of(bundle: Record, number: int) -> int:
    return int(bundle["line_row"] if bundle["any_will_do"] else number)


def row_under(yard: Arrays, stack: int) -> int:
    """Of the first to leave from under its landing tier. The next row is for the whole stack."""
    return len(yard.waits) - 2 * stack - 2


def at_rank(yard: Arrays, material: int, rank: int) -> tuple[int, int]:
    """The turn and the row of a bundle with so many of its material quicker to fetch."""
    lines, first_row = yard.materials[material]["lines"], len(yard.bundles) + material * RANKS
    if rank < lines:
        return yard.line_turns[material, rank], first_row
    return UNORDERED, first_row + min(rank - lines, RANKS - 1)


def wait(moment: Moment, turn: int, unordered_wait: float) -> float:
    """From 0, at once, to 1, never. Known loads go first."""
    ahead = moment.ordered if turn == UNORDERED else max(turn - moment.done, 0)
    known = ahead / (ahead + moment.bundles)
    return known + (1 - known) * unordered_wait if turn == UNORDERED else known


def wait_of(yard: Arrays, moment: Moment, number: int) -> float:
    bundle = yard.bundles[number]
    return wait(moment, turn_of(bundle), waits.total(yard.waits, row_of(bundle, number)) / ALL)


def in_tiers(cells: Ints, stack: int, first: int, end: int) -> int:
    count = 0
    for tier in range(first, end):
        for slot in range(cells.shape[2]):
            if cells[stack, tier, slot] != NONE:
                count += 1
    return count


def blockers(yard: Arrays, bundle: Record) -> int:
    return in_tiers(yard.cells, bundle["stack"], bundle["tier"] + 1, yard.stacks[bundle["stack"]]["height"])


def _rank_by_material(yard: Arrays) -> None:
    """Of a material, the bundles under the fewest tiers go first, and of those the nearest."""
    for index in range(len(yard.materials)):
        yard.materials[index]["counted"] = 0
        yard.materials[index]["on_top"] = 0
    for depth in range(yard.cells.shape[1]):
        for near in range(len(yard.stacks)):
            index = yard.stacks[near]["nearest"]
            stack = yard.stacks[index]
            tier = stack["height"] - 1 - depth
            for slot in range(stack["width"] if tier >= 0 else 0):
                number = yard.cells[index, tier, slot]
                bundle = yard.bundles[number]
                if number == NONE or not bundle["any_will_do"]:
                    continue
                material = yard.materials[bundle["material"]]
                turn, row = at_rank(yard, bundle["material"], material["counted"])
                material["counted"] += 1
                material["on_top"] += depth == 0
                if bundle["line_turn"] != turn or bundle["line_row"] != row:
                    bundle["line_turn"], bundle["line_row"], stack["stale"] = turn, row, 1


def _sum_up(yard: Arrays, index: int) -> None:
    stack, under = yard.stacks[index], row_under(yard, index)
    height, width = stack["height"], stack["width"]
    free_on_top = width - in_tiers(yard.cells, index, height - 1, height) if height else 0
    landing = height - 1 if free_on_top else height
    stack["landing"], stack["free"] = min(landing, len(yard.handling) - 1), free_on_top or width
    stack["room"] = max((stack["most_tiers"] - landing - 1) * width + stack["free"], 0)

    stack["turn_under"] = _first_to_leave(yard, index, 0, landing, under)
    stack["turn_in"] = min(stack["turn_under"], _first_to_leave(yard, index, landing, height, under + 1))
    waits.keep_sooner(yard.waits, under + 1, under)
    stack["wait_under"] = waits.total(yard.waits, under) / ALL
    stack["wait_in"] = waits.total(yard.waits, under + 1) / ALL
    stack["stale"] = 0


def _first_to_leave(yard: Arrays, stack: int, first: int, end: int, row: int) -> int:
    """Of these tiers: gives its turn, and writes its waits into the row."""
    turn = UNORDERED
    waits.clear(yard.waits, row)
    for tier in range(first, end):
        for slot in range(yard.cells.shape[2]):
            number = yard.cells[stack, tier, slot]
            if number != NONE:
                bundle = yard.bundles[number]
                turn = min(turn, turn_of(bundle))
                waits.keep_sooner(yard.waits, row, row_of(bundle, number))
    return turn
