"""Places in rows and columns as they stand on the floor, a screenful at a time."""

import itertools
from collections.abc import Iterable, Mapping
from typing import Generic, NamedTuple, TypeVar

from ssbgui.yard import Point

Item = TypeVar("Item")

_MOST_ROWS = 6  # with one more for turning the page, a button is still 80 px high at 1080p
_IN_LINE = 3.0  # metres: nearer than this, two stacks count as one row or column
_PAGE_TURNERS = 2


class FloorMap(NamedTuple, Generic[Item]):
    cells: list[Item | None]  # row by row, and page by page
    columns: int
    rows: int


def floor_map(points: Mapping[Item, Point], most_columns: int) -> FloorMap[Item]:
    """Seen as in the plan from above. A floor that is too large is cut into parts of equal size."""
    column_of, row_of = _lines(p.x for p in points.values()), _lines(p.y for p in points.values())
    placed: dict[tuple[int, int], Item] = {}
    for item, point in points.items():
        beside = ((row_of[point.y], column) for column in itertools.count(column_of[point.x]))
        placed[next(cell for cell in beside if cell not in placed)] = item
    high, wide = (1 + max(numbers) for numbers in zip(*placed, strict=True))
    rows, columns = _part(high, _MOST_ROWS), max(3, _part(wide, most_columns))
    pages = [
        [placed.get((top + row, left + column)) for row in range(rows) for column in range(columns)]
        for left in range(0, wide, columns)
        for top in range(0, high, rows)
    ]
    pages = [page for page in pages if any(page)]
    if len(pages) == 1:
        return FloorMap(pages[0], columns, max(rows, 2))
    beside_the_turners = [None] * (columns - _PAGE_TURNERS)
    return FloorMap([cell for page in pages for cell in (*page, *beside_the_turners)], columns, rows + 1)


def _lines(values: Iterable[float]) -> dict[float, int]:
    """The number of the row or column that each belongs to."""
    starts: list[float] = []
    numbers = {}
    for value in sorted(set(values)):
        if not starts or value - starts[-1] >= _IN_LINE:
            starts.append(value)
        numbers[value] = len(starts) - 1
    return numbers


def _part(count: int, most: int) -> int:
    parts = -(-count // most)
    return -(-count // parts)
