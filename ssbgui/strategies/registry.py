"""Every strategy. One that is listed here appears in all modes and commands."""

from ssbgui.messages import Refusal, say
from ssbgui.strategies.base import Options, Strategy
from ssbgui.strategies.least_time import LeastTime
from ssbgui.strategies.lowest_slot import LowestSlot
from ssbgui.strategies.minmax import MinMax
from ssbgui.strategies.nearest_stack import NearestStack
from ssbgui.strategies.search.strategy import Search
from ssbgui.strategies.skilled import Skilled

_ALL: list[type[Strategy]] = [
    LowestSlot,
    NearestStack,
    MinMax,
    Search,
    LeastTime,
    Skilled,
]

STRATEGIES = {strategy.name: strategy for strategy in _ALL}


def make_strategy(name: str, options: Options | None = None) -> Strategy:
    if name not in STRATEGIES:
        names = ", ".join(STRATEGIES)
        raise Refusal(say("There is no strategy {name}. Choose from {names}.", name=name, names=names))
    return STRATEGIES[name](options or Options())
