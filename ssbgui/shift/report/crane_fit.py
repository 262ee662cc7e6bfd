"""The hook time and the crane's speeds that best explain how long the confirmed moves took."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ssbgui.messages import Message, say
from ssbgui.yard import Crane, Move, Yard

FEWEST_MOVES = 30
LATEST_MOVES = 2000
SHORTEST_SECONDS = 3.0  # no crane is that quick: Done was pressed to catch up
LARGEST_DOUBT = 0.2  # a setting whose standard error is a larger share of it is not told by these moves

Trip = tuple[float, ...]

_Array = NDArray[np.float64]
_SETTINGS = ("hook_seconds", "hoist", "bridge", "trolley")
_TIMES_THE_SPREAD = 3.0  # further off than this, a move had a pause in it


@dataclass(frozen=True)
class CraneFit:
    crane: Crane | None  # None if the moves don't tell
    moves: int
    error_seconds: float | None
    summary: Message
    rows: list[tuple[Message, Message, Message]]  # a setting, its value now, and the fitted one


def trip(move: Move, last: Move | None, seconds: float, yard: Yard) -> Trip:
    """Its seconds. Then metres: up and down, along and across when empty, and the same when loaded."""
    site, ends = yard.site, (move.source, move.destination)
    start = yard.geometry.crane_after(last)
    lift, landing = (stop.position for stop in yard.geometry.stops(move))
    tiers = sum(site.size.tiers + 1 - (place.tier if place else 1) for place in ends)
    runs = (lift.x - start.x, lift.y - start.y, landing.x - lift.x, landing.y - lift.y)
    return seconds, 2 * tiers * site.crane.tier_metres, *map(abs, runs)


def fit(trips: Sequence[Trip], now: Crane) -> CraneFit:
    """A speed that the moves don't tell, such as the trolley's in a single row, stays as it is."""
    table = np.array([each for each in trips if each[0] >= SHORTEST_SECONDS][-LATEST_MOVES:])
    if len(table) < FEWEST_MOVES:
        return _too_few(len(table))
    # A move's time is linear in the hook time and in the seconds that each drive needs for a metre.
    present = np.array([now.hook_seconds, 60 / now.hoist, 60 / now.bridge, 60 / now.trolley])
    free = [0, 1, 2, 3]
    while len(free) > 1:
        values, used = _robust(table, present, free)
        if used.sum() < FEWEST_MOVES:
            return _too_few(int(used.sum()))
        errors = _standard_errors(table[used], values, free)
        doubts = {i: errors[i] / values[i] if 0.06 <= values[i] <= 600 else np.inf for i in free[1:]}
        if doubts[worst := max(doubts, key=lambda i: doubts[i])] > LARGEST_DOUBT:
            free.remove(worst)
        elif -3 * errors[0] <= values[0] <= 3600:
            return _found(table, used, values, errors, now)
        elif 1 in free:  # hoisting and hooking can't be told apart
            free.remove(1)
        else:
            break
    text = say("The moves are too alike, or their times too uneven, to tell the crane's speeds from them.")
    return CraneFit(None, len(table), None, text, [])


def _too_few(moves: int) -> CraneFit:
    text = say(
        "{n} [move was|moves were] timed without a pause. Crane times need {least}.",
        n=moves,
        least=FEWEST_MOVES,
    )
    return CraneFit(None, moves, None, text, [])


def _design(table: _Array, values: _Array) -> _Array:
    """Bridge and trolley run together, so each run counts for the slower one."""
    along, across = table[:, [2, 4]], table[:, [3, 5]]
    bridge = along * values[2] >= across * values[3]
    columns = (np.full(len(table), 2.0), table[:, 1], (along * bridge).sum(1), (across * ~bridge).sum(1))
    return np.column_stack(columns)


def _residuals(table: _Array, values: _Array) -> _Array:
    return table[:, 0] - _design(table, values) @ values


def _solved(table: _Array, values: _Array, free: list[int], weights: _Array) -> _Array:
    design, root, values = _design(table, values)[:, free], np.sqrt(weights), values.copy()
    values[free] += np.linalg.lstsq(design * root[:, None], _residuals(table, values) * root, rcond=None)[0]
    values[1:] = np.maximum(values[1:], 1e-3)
    return values


def _robust(table: _Array, present: _Array, free: list[int]) -> tuple[_Array, NDArray[np.bool_]]:
    """The values, and the moves without a pause. Pauses only add time, so the quicker moves lead."""
    starts = []
    for factor in (1.0, 0.3, 3.0) if 3 in free else (1.0,):  # which drive is the slower has several answers
        values, weights = present * [1, 1, 1, factor], 1 / table[:, 0] ** 2
        for _ in range(25):
            values = _solved(table, values, free, weights)
            off = _residuals(table, values)
            weights = np.where(off > 0, 0.3, 0.7) / np.maximum(np.abs(off), 0.1)
        starts.append((float(weights @ off**2), values))
    values = min(starts, key=lambda start: start[0])[1]
    used = np.ones(len(table), bool)
    for _ in range(8):
        off = _residuals(table, values) / np.maximum(table[:, 0] - _residuals(table, values), 1)
        spread = 1.5 * np.median(-off[(off <= 0) & used]) if ((off <= 0) & used).any() else 0.0
        used = np.abs(off) <= _TIMES_THE_SPREAD * min(max(spread, 0.01), 0.3)
        values = _solved(table, values, free, used.astype(float))
    return values, used


def _standard_errors(table: _Array, values: _Array, free: list[int]) -> dict[int, float]:
    design = _design(table, values)[:, free]
    variance = max(float(np.mean(_residuals(table, values) ** 2)), 0.25)  # no press of Done is more exact
    covariance = np.linalg.inv(design.T @ design + 1e-6 * np.eye(len(free))) * variance
    return dict(zip(free, np.sqrt(np.abs(np.diag(covariance))).tolist(), strict=True))


def _found(
    table: _Array, used: NDArray[np.bool_], values: _Array, errors: dict[int, float], now: Crane
) -> CraneFit:
    fitted = {i: (round(60 / values[i], 1), 60 * errors[i] / values[i] ** 2) for i in errors if i}
    fitted[0] = round(max(values[0], 0.0), 1), errors[0]
    crane = replace(now, **{_SETTINGS[i]: float(value) for i, (value, _error) in fitted.items()})
    error, moves = float(np.mean(np.abs(_residuals(table[used], values)))), int(used.sum())
    names = (say("Hook time (s)"), say("Hoist (m/min)"), say("Bridge (m/min)"), say("Trolley (m/min)"))
    rows = [
        (
            name,
            Message("{value:g}", {"value": getattr(now, _SETTINGS[i])}),
            say("{value:g} ± {error:.1f}", value=float(fitted[i][0]), error=float(fitted[i][1]))
            if i in fitted
            else say("stays: these moves don't show it"),
        )
        for i, name in enumerate(names)
    ]
    text = say(
        "Fitted to {moves} moves, leaving out {n} [pause|pauses]. "
        "A move's time is off by {error:.0f} s on average.",
        moves=moves,
        n=len(table) - moves,
        error=error,
    )
    return CraneFit(crane, moves, error, text, rows)
