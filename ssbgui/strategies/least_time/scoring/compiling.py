"""Teaches numba the scoring code, which itself knows nothing of numba."""

import inspect
from collections.abc import Callable
from types import ModuleType
from typing import Any

import numpy as np
from numba.extending import overload, register_jitable

from ssbgui.forecast.futures import FUTURES
from ssbgui.strategies.least_time.scoring import picking, placing, stacks, waits
from ssbgui.strategies.least_time.scoring.arrays import NEVER, Waits

# Nothing is allocated, so arrays can go without reference counts, which makes calls several times faster.
_BARE = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True, "forceinline": True}


def allow_calls(module: ModuleType) -> None:
    for _, function in inspect.getmembers(module, inspect.isfunction):
        if function.__module__ == module.__name__:
            register_jitable(**_BARE)(function)


def _twin_of(original: Callable[..., Any]) -> Callable[[Callable[..., Any]], None]:
    def register(loop: Callable[..., Any]) -> None:
        overload(original, jit_options=_BARE, strict=False)(lambda *_types: loop)

    return register


for _module in (stacks, placing, picking):
    allow_calls(_module)

# The sums are kept narrow, as the processor then adds many at once.


@_twin_of(waits.clear)
def _clear(waits: Waits, row: int) -> None:
    own = waits[row]
    for future in range(FUTURES):
        own[future] = NEVER


@_twin_of(waits.keep_sooner)
def _keep_sooner(waits: Waits, row: int, other: int) -> None:
    own, others = waits[row], waits[other]
    for future in range(len(own)):
        own[future] = min(own[future], others[future])


@_twin_of(waits.total)
def _total(waits: Waits, row: int) -> np.int64:
    own, total = waits[row], np.int32(0)
    for future in range(FUTURES):
        total = np.int32(total + own[future])
    return np.int64(total)


@_twin_of(waits.spread)
def _spread(waits: Waits, row: int) -> int:
    own, total = waits[row], 0
    for future in range(FUTURES // 2):
        total += abs(own[future] - own[future + FUTURES // 2])
    return total


@_twin_of(waits.compare)
def _compare(waits: Waits, row: int, other: int) -> tuple[np.int64, ...]:
    own, others = waits[row], waits[other]
    sooner, at_once, by = np.int16(0), np.int16(0), np.int32(0)
    for future in range(FUTURES):
        lead = np.int16(own[future] - others[future])
        sooner = np.int16(sooner + (lead > 0))
        at_once = np.int16(at_once + (lead == 0))
        by = np.int32(by + max(lead, np.int16(0)))
    return np.int64(sooner), np.int64(at_once), np.int64(by)
