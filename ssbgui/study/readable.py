"""Playing a strategy that has no compiled form, through the readable rules."""

import functools
import math
import threading

from ssbgui.compiled.processes import Workers
from ssbgui.strategies import finish, make_strategy
from ssbgui.study.settings import Cell, Contender, Settings

Outcome = tuple[float, float, float]  # reshuffles, seconds and metres, or NaN for a dead end


def play_readable(
    settings: Settings, cell: Cell, contender: Contender, numbers: range, stop: threading.Event | None = None
) -> list[Outcome]:
    outcomes: list[Outcome] = []
    for number in numbers:
        options = settings.options(contender.known, settings.yard_seed(cell, number))
        plan = finish(settings.run(cell, number), make_strategy(contender.name, options), stop)
        tally = plan.tally
        outcomes.append((math.nan,) * 3 if plan.dead_end else (tally.reshuffles, tally.seconds, tally.metres))
    return outcomes


def play_apart(
    workers: Workers, settings: Settings, cell: Cell, contender: Contender, numbers: range
) -> list[Outcome]:
    # A search leaves the interpreter free anyway, and only this process knows a caller's own strategy.
    known_there = all(c.strategy.__module__.startswith("ssbgui.") for c in settings.contenders)
    if contender.strategy.searches or not known_there:
        return play_readable(settings, cell, contender, numbers, workers.halted)
    return workers.call(functools.partial(play_readable, settings, cell, contender, numbers))
