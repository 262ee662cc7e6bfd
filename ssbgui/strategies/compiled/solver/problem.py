"""From a view to the arrays that the kernels take."""

import functools
import json
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ssbgui.folders import RESOURCES
from ssbgui.strategies.base import Options
from ssbgui.strategies.compiled.solver import terms
from ssbgui.strategies.compiled.solver.job import LANES, NONE, STAY, Floats, Ints, Job
from ssbgui.yard import Site, Stack, View

WEIGHTS_FILE = RESOURCES / "search-weights.json"
PADDED_TERMS = -(-terms.TERMS // LANES) * LANES


class Problem(NamedTuple):
    job: Job
    cells: Ints  # keys by stack, tier and slot
    keys: dict[str, int]  # by tag, of the bundles whose order is known
    staying: int  # bundles that are unordered or hidden


class Encoder:
    """Remembers the stacks of the last view, because a move changes only two of them."""

    def __init__(self) -> None:
        self._site: Site | None = None
        self._stacks: list[Stack] = []

    def problem(self, view: View, options: Options) -> Problem:
        self._follow(view)
        ranks = {order: key for key, order in enumerate(sorted(set(view.orders.values())))}
        keys = {tag: ranks[order] for tag, order in view.orders.items()}
        cells = self._shape.copy()
        placed = [tag for tag in keys if tag != view.arriving]
        cells.put([self._cells[tag] for tag in placed], [keys[tag] for tag in placed])
        staying = int(np.count_nonzero(cells == STAY))
        timed, sight = options.goal == "time", 0 if view.whole_order else options.known or 0
        job = self._floor._replace(
            loads=len(ranks),
            sight=sight,
            per_load=len(keys) / len(ranks) if ranks else 1.0,
            timed=timed,
            load_sizes=np.bincount(np.fromiter(keys.values(), np.intp)).astype(np.int32),
            weights=weights(table_name(timed, not sight, self._floor.width), len(self._stacks)),
        )
        return Problem(for_thread(job, np.zeros(1, np.int32)), cells, keys, staying)

    def _follow(self, view: View) -> None:
        stacks = list(view.stacks.values())
        pairs = enumerate(zip(stacks, self._stacks, strict=False))
        changed: Sequence[int] = [index for index, (new, old) in pairs if new is not old]
        if (
            view.site != self._site
            or len(stacks) != len(self._stacks)
            or any(_footing(stacks[index]) != _footing(self._stacks[index]) for index in changed)
        ):
            self._floor = _empty_floor(view.site, stacks)
            self._shape = np.empty((len(stacks), view.site.size.tiers, view.site.size.width), np.int32)
            self._cells: dict[str, int] = {}
            changed = range(len(stacks))
        self._site, self._stacks = view.site, stacks
        slots = view.site.size.slots
        for index in changed:
            tags = [tag for tier in stacks[index].tiers for tag in tier]
            shape = [NONE if tag is None else STAY for tag in tags] + [NONE] * (slots - len(tags))
            self._shape.reshape(-1, slots)[index] = shape
            self._cells.update({tag: cell for cell, tag in enumerate(tags, index * slots) if tag is not None})


def for_thread(job: Job, halt: Ints) -> Job:
    return job._replace(blend=np.empty(PADDED_TERMS, np.float32), halt=halt)


def table_name(timed: bool, whole_order: bool, width: int) -> str:
    goal, known = "time" if timed else "reshuffles", "whole order" if whole_order else "part of the order"
    return f"{goal}, {known}, {'width 1' if width == 1 else 'wider'}"


@functools.lru_cache(maxsize=64)
def weights(name: str, stacks: int) -> Floats:
    table = padded(json.loads(WEIGHTS_FILE.read_text(encoding="utf-8"))[name])
    table[terms.ALWAYS, terms.TRAVEL] += 0.04 / stacks  # of equal places, the nearest
    return table


def padded(table: Sequence[Sequence[float]]) -> Floats:
    rows = np.zeros((terms.CIRCUMSTANCES, PADDED_TERMS), np.float32)
    rows[:, : terms.TERMS] = table
    return rows


def _footing(stack: Stack) -> tuple[object, bool]:
    return stack.position, stack.closed


def _empty_floor(site: Site, stacks: Sequence[Stack]) -> Job:
    size, crane, columns = site.size, site.crane, -(-len(stacks) // LANES) * LANES
    is_open = np.zeros(columns, np.int32)
    is_open[: len(stacks)] = [not stack.closed for stack in stacks]
    seconds = np.zeros((2, columns + 1))
    seconds[0, : len(stacks)] = [60 * (stack.position.x - site.bay.x) / crane.bridge for stack in stacks]
    seconds[1, : len(stacks)] = [60 * (stack.position.y - site.bay.y) / crane.trolley for stack in stacks]
    handling = np.array([crane.handling_seconds(tier, size) for tier in range(size.tiers + 1)])
    typical = 2 * handling[1:].mean() + seconds[:, : len(stacks)].std(axis=1).max()
    x, y = (seconds / typical).astype(np.float32)
    nothing = np.zeros(0, np.int32)
    return Job(
        len(stacks),
        size.tiers,
        size.width,
        loads=0,
        sight=0,
        per_load=1.0,
        timed=False,
        load_sizes=nothing,
        is_open=is_open,
        x=x,
        y=y,
        handling=(handling / typical).astype(np.float32),
        leftover=np.zeros(size.slots + 1),
        weights=np.zeros((0, 0), np.float32),
        blend=np.zeros(0, np.float32),
        halt=nothing,
    )
