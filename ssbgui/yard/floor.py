"""Where stacks stand when nobody has said."""

import itertools
import math
import re
from collections.abc import Collection

from ssbgui.yard.measures import Point, Size
from ssbgui.yard.site import Site
from ssbgui.yard.stack import Stack


def pitch(size: Size) -> Point:
    """From one stack's centre to the next, along a row and between rows."""
    return Point(size.footprint + 1.5, size.footprint + 3.0)


def floor_plan(stacks: int, size: Size) -> tuple[list[Point], Point]:
    """Positions for the stacks, wrapped into rows, and for the truck bay at their left."""
    rows = max(1, round(math.sqrt(stacks / 2.5)))
    columns = max(1, math.ceil(stacks / rows))
    step = pitch(size)
    points = [Point(i % columns * step.x, i // columns * step.y) for i in range(stacks)]
    return points, Point(-step.x, (rows - 1) * step.y / 2)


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
