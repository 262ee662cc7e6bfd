"""From a view to the arrays that the kernels take."""

from typing import NamedTuple

import numpy as np

from ssbgui.compiled.arrays import Floats, Ints
from ssbgui.compiled.travel import axis_seconds
from ssbgui.strategies.base import Options
from ssbgui.strategies.search.kernels import weights
from ssbgui.strategies.search.kernels.job import LANES, NONE, STAY, Job
from ssbgui.strategies.search.kernels.terms import STEPS
from ssbgui.yard import View


class Problem(NamedTuple):
    job: Job
    cells: Ints  # keys by stack, tier and slot
    keys: dict[str, int]  # by tag, of the bundles that are ordered
    staying: int  # bundles that are not


def encode(view: View, options: Options) -> Problem:
    """The kernels know one width and one door: the widest stack's, and the first load's."""
    stacks, timed = list(view.stacks.values()), options.goal == "time"
    tiers, width = view.site.size.tiers, max(stack.size.width for stack in stacks)
    ranks = {order: key for key, order in enumerate(sorted(set(view.orders.values())))}
    keys = {tag: ranks[order] for tag, order in view.orders.items()}
    cells = np.full((len(stacks), tiers, width), NONE, np.int32)
    for index, stack in enumerate(stacks):
        if rows := [[NONE if tag is None else keys.get(tag, STAY) for tag in tier] for tier in stack.tiers]:
            cells[index, : len(rows), : stack.size.width] = rows
    staying = int(np.count_nonzero(cells == STAY))
    is_open = np.zeros(-(-len(stacks) // LANES) * LANES, np.int32)
    is_open[: len(stacks)] = [not stack.closed for stack in stacks]
    x, y, handling = _times(view, len(is_open))
    job = Job(
        len(stacks),
        tiers,
        width,
        door=len(is_open),
        is_open=is_open,
        x=x,
        y=y,
        handling=handling,
        leftover=np.zeros(tiers * width + 1),
        weights=np.zeros((0, 0, 0), np.float32),
        loads=len(ranks),
        per_load=len(keys) / len(ranks) if ranks else 1.0,
        timed=timed,
        load_sizes=np.bincount(np.fromiter(keys.values(), np.intp)).astype(np.int32),
        per_stage=STEPS / _rounded_up(staying + len(keys) + 1),
        halt=np.zeros(1, np.int32),
    )
    table = weights.tables()[weights.table_name(timed, width)]
    mixed = weights.mix(table, weights.circumstances(job, staying), job.stacks)
    return Problem(job._replace(weights=mixed), cells, keys, staying)


def _rounded_up(number: int) -> int:
    """To three binary digits."""
    spare = max(0, number.bit_length() - 3)
    return -(-number >> spare) << spare


def _times(view: View, columns: int) -> tuple[Floats, Floats, Floats]:
    """From the door along the bridge, along the trolley, and of handling, in typical reshuffles."""
    geometry, count = view.geometry, len(view.stacks)
    door = view.way_out(next(iter(view.wanted), ""))
    seconds = np.zeros((2, columns + 1))
    seconds[:, :count] = axis_seconds(geometry, door.position)[:, :count]
    handling = np.array([geometry.handling_seconds(tier) for tier in range(view.site.size.tiers + 1)])
    typical = 2 * handling[1:].mean() + seconds[:, :count].std(axis=1).max()
    x, y = (seconds / typical).astype(np.float32)
    return x, y, (handling / typical).astype(np.float32)
