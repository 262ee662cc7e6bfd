"""Where stacks stand when nobody has said."""

import itertools
import math
import re
from collections.abc import Collection, Sequence

from ssbgui.yard.measures import Point, Size
from ssbgui.yard.site import Site
from ssbgui.yard.stack import Stack

Cell = tuple[int, int]  # a column along the bridge's way, and a row

_NAMED_SHARE = 0.75  # of the stacks, whose names must say their row
_MOST_CELLS_A_STACK = 3  # a grid with more gaps than this is no floor plan


def pitch(size: Size) -> Point:
    """From one stack's centre to the next, along a row and between rows."""
    return Point(size.footprint + 1.5, size.footprint + 3.0)


def floor_plan(names: Sequence[str], size: Size, *, by_name: bool = True) -> tuple[list[Point], Point]:
    """Positions for these stacks and for the bay at their left: as their names say, or wrapped into rows."""
    cells = (_named_cells(names) if by_name else None) or _wrapped_cells(len(names))
    step, last_row = pitch(size), max((row for _, row in cells), default=0)
    bay = Point(-step.x, last_row * step.y / 2)
    return [Point(column * step.x, row * step.y) for column, row in cells], bay


def _wrapped_cells(count: int) -> list[Cell]:
    rows = max(1, round(math.sqrt(count / 2.5)))
    columns = max(1, math.ceil(count / rows))
    return [(index % columns, index // columns) for index in range(count)]


def _named_cells(names: Sequence[str]) -> list[Cell] | None:
    """A01 to C16 is three rows of 16. The few names that say no row, such as RAMP, stand at the far end."""
    if any(name.isdecimal() and name.endswith("99") for name in names):  # counted through, and not by rows
        return None
    rows: dict[str, dict[str, int]] = {}
    for name in names:
        if parts := _row_and_number(name):
            rows.setdefault(parts[0], {})[name] = parts[1]
    longest = max(map(len, rows.values()), default=0)
    rows = {row: rows[row] for row in sorted(rows, key=name_order) if len(rows[row]) > 1 or longest < 4}
    if len(rows) < 2 or longest < 2 or sum(map(len, rows.values())) < _NAMED_SHARE * len(names):
        return None
    cells = _in_columns(list(rows.values()))
    columns = 1 + max(column for column, _ in cells.values())
    if len(set(cells.values())) < len(cells) or columns * len(rows) > _MOST_CELLS_A_STACK * len(cells):
        return None
    if columns < len(rows):  # a hall is long in the bridge's direction
        cells = {name: (row, column) for name, (column, row) in cells.items()}
    long, wide = max(columns, len(rows)), min(columns, len(rows))
    beyond = ((long + index // wide, index % wide) for index in itertools.count())
    return [cells.get(name) or next(beyond) for name in names]


def _row_and_number(name: str) -> tuple[str, int] | None:
    """Of B07, R2-07, 2G and 207 alike."""
    name = name.upper()
    if found := re.fullmatch(r"([0-9]{1,2})([0-9]{2})|(.*[^0-9])([0-9]{1,4})", name):
        return (found[1] or found[3]).rstrip(" -_./"), int(found[2] or found[4])
    if found := re.fullmatch(r"(.*[0-9])[ ./_-]?([A-Z])", name):
        return found[1], ord(found[2]) - ord("A") + 1
    return None


def _in_columns(rows: list[dict[str, int]]) -> dict[str, Cell]:
    """Numbers may go up in tens, or run on from row to row. One that is missing leaves a gap."""
    spans = [(min(row.values()), max(row.values())) for row in rows]
    runs_on = all(before[1] < after[0] for before, after in itertools.pairwise(spans))
    firsts = [first if runs_on else min(spans)[0] for first, _ in spans]
    cells = {
        name: (number - first, index)
        for index, (row, first) in enumerate(zip(rows, firsts, strict=True))
        for name, number in row.items()
    }
    step = math.gcd(*(column for column, _ in cells.values())) or 1
    return {name: (column // step, row) for name, (column, row) in cells.items()}


def overlap(one: Point, size: Size, other: Point, other_size: Size) -> bool:
    apart = max(abs(one.x - other.x), abs(one.y - other.y))
    return apart < (size.footprint + other_size.footprint) / 2 - 1e-6


def free_spot(site: Site, stacks: Collection[Stack], size: Size | None = None) -> Point:
    """A place for one more stack: a hole in the rows, or the start of a new column."""
    size = size or site.size
    rows = sorted({stack.position.y for stack in stacks}) or [0.0]
    left = min((stack.position.x for stack in stacks), default=0.0)
    spots = (Point(left + column * pitch(site.size).x, y) for column in itertools.count() for y in rows)
    taken = {door.position: site.size for door in site.all_doors} | {s.position: s.size for s in stacks}
    return next(
        spot
        for spot in spots
        if spot not in taken and not any(overlap(spot, size, *other) for other in taken.items())
    )


def stack_name(index: int) -> str:
    """A, B, … Z, AA, AB, as a spreadsheet names its columns."""
    return ("" if index < 26 else stack_name(index // 26 - 1)) + chr(ord("A") + index % 26)


def name_order(name: str) -> tuple[list[tuple[int, int, str]], str]:
    """Sorts 2 before 10, and Z before AA."""
    parts = [
        (0, len(digits.lstrip("0")), digits.lstrip("0"))
        if digits
        else (1, min(len(text), 4) if text.isupper() else 4, text.casefold())
        for digits, text in re.findall(r"([0-9]+)|([^0-9]+)", name)
    ]
    return parts, name
