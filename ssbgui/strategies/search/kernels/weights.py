"""The weights of the quick rule, which `python -m tests.tools.tune_search` fits on random yards."""

import functools
import json
import math

import numpy as np

from ssbgui.compiled.arrays import Doubles, Floats
from ssbgui.folders import RESOURCES
from ssbgui.strategies.search.kernels.job import Job
from ssbgui.strategies.search.kernels.terms import STEPS, TRAVEL

FILE = RESOURCES / "search-weights.json"

# A table has a row for each of these, and a column for each term.
ALWAYS, LATENESS, FULLNESS, FEW_STACKS, UNKNOWN = range(5)

_MIDDLES = (np.arange(STEPS) + 0.5) / STEPS


def table_name(timed: bool, width: int) -> str:
    return f"{'time' if timed else 'reshuffles'}, {'width 1' if width == 1 else 'wider'}"


@functools.cache
def tables() -> dict[str, Doubles]:
    return {name: np.array(rows) for name, rows in json.loads(FILE.read_text(encoding="utf-8")).items()}


def circumstances(job: Job, staying: int) -> Doubles:
    """How much each row of a table counts, by stage and by step of lateness."""
    bundles = _MIDDLES * STEPS / job.per_stage
    known = np.maximum(bundles - staying, 0)
    shares = np.ones((STEPS, STEPS, 5))
    shares[:, :, LATENESS] = 2 * _MIDDLES - 1
    shares[:, :, FULLNESS] = (2 * bundles / (job.stacks * job.tiers * job.width) - 1)[:, None]
    shares[:, :, FEW_STACKS] = 2 / math.sqrt(job.stacks) - 0.5
    shares[:, :, UNKNOWN] = np.maximum(1 - known / bundles, 0)[:, None]
    return shares


def mix(table: Doubles, shares: Doubles, stacks: int) -> Floats:
    weights: Floats = np.einsum("slc,ct->slt", shares, table).astype(np.float32)
    weights[:, :, TRAVEL] += 0.04 / stacks  # of equal places, the nearest
    return weights
