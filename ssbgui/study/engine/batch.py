"""From a study's settings to the kernel's arrays."""

import functools
from dataclasses import replace

import numpy as np

from ssbgui.compiled.arrays import Doubles, Longs
from ssbgui.compiled.travel import handling_table, travel_table
from ssbgui.study.engine import RULES
from ssbgui.study.engine.kernels import play
from ssbgui.study.settings import SEEDS, Cell, Contender, Settings
from ssbgui.yard import Crane, Geometry, Size, empty_yard
from ssbgui.yard.floor import stack_name


def warm_up() -> None:
    play_compiled(Settings(), Cell(50, 2), Contender("ls"), range(1))


def play_compiled(
    settings: Settings, cell: Cell, contender: Contender, numbers: range, trace: Longs | None = None
) -> Doubles:
    """Reshuffles, seconds and metres for each of these yards of a cell, or NaN for a dead end."""
    nearest, travel, handling = _floor(cell.stacks, settings.size, settings.crane)
    seeds = (settings.yard_seed(cell, numbers.start) + np.arange(len(numbers), dtype=np.int64)) % SEEDS
    outcomes = np.full((len(numbers), 3), np.nan)
    play(
        RULES[contender.strategy],
        seeds,
        settings.per_stack(cell.occupancy),
        settings.width,
        settings.arrivals,
        nearest if settings.ties == "nearest" else np.empty((0, 0), np.int64),
        travel,
        handling,
        outcomes,
        np.empty((0, 4), np.int64) if trace is None else trace,
    )
    return outcomes


@functools.lru_cache(maxsize=8)
def _floor(stacks: int, size: Size, crane: Crane) -> tuple[Longs, Doubles, Doubles]:
    """The stacks from nearest to furthest for each origin, the travel between them, and handling times."""
    floor = empty_yard(map(stack_name, range(stacks)), size)
    geometry = Geometry(replace(floor.site, crane=crane), floor.stacks)
    places = np.array(geometry.points[: stacks + 1])  # with the one door
    seconds = travel_table(geometry)[: stacks + 1, : stacks + 1]
    metres = np.hypot(*(places[:, None] - places).transpose(2, 0, 1))
    nearest = np.lexsort((metres[:, :stacks].round(6), seconds[:, :stacks].round(6)))
    travel = np.ascontiguousarray(np.dstack((seconds, metres)))
    return np.ascontiguousarray(nearest, np.int64), travel, np.repeat(handling_table(geometry), size.width)
