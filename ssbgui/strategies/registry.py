"""Every strategy. One that is listed here appears in all modes and commands."""

from ssbgui.messages import Refusal, say
from ssbgui.strategies.base import Goal, Options, Strategy, Ties
from ssbgui.strategies.least_time import LeastTime
from ssbgui.strategies.lowest_slot import LowestSlot
from ssbgui.strategies.minmax import MinMax
from ssbgui.strategies.nearest_stack import NearestStack
from ssbgui.strategies.planning import Plan, finish
from ssbgui.strategies.search.strategy import Search
from ssbgui.strategies.skilled import Skilled
from ssbgui.yard import Run, Yard

_ALL: list[type[Strategy]] = [LowestSlot, NearestStack, MinMax, Search, LeastTime, Skilled]

STRATEGIES = {strategy.name: strategy for strategy in _ALL}


def make_strategy(name: str, options: Options | None = None) -> Strategy:
    if name not in STRATEGIES:
        names = ", ".join(STRATEGIES)
        raise Refusal(say("There is no strategy {name}. Choose from {names}.", name=name, names=names))
    return STRATEGIES[name](options or Options())


def plan(
    yard: Yard,
    strategy: str = "ls",
    *,
    ties: Ties = "nearest",
    seed: int = 0,
    known: int | None = None,
    goal: Goal = "reshuffles",
    time_limit: float = 1.0,
) -> Plan:
    """The moves that fetch every ordered bundle, or that lead up to a dead end. The yard is not changed."""
    return finish(Run(yard), make_strategy(strategy, Options(ties, seed, known, goal, time_limit)))
