"""Planning a yard in one call, for other programs."""

from ssbgui.strategies.base import Goal, Options, Ties
from ssbgui.strategies.planning import Plan, finish
from ssbgui.strategies.registry import make_strategy
from ssbgui.yard import Run, Yard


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
