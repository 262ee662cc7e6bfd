"""The scoring code, compiled."""

import sys
from threading import Event

from ssbgui.compiled.kernel import kernel
from ssbgui.strategies import Options
from ssbgui.strategies.least_time import LeastTime
from ssbgui.strategies.least_time.scoring import compiling, readable  # noqa: F401 - it lets kernels call it
from ssbgui.yard import look, random_yard

settle = kernel(readable.settle)
place_costs = kernel(readable.place_costs)
fetch_costs = kernel(readable.fetch_costs)
lift_costs = kernel(readable.lift_costs)


def warm_up() -> None:
    """Call each kernel, for a load of two buried bundles."""
    yard, strategy = random_yard(2, 60, tiers=5, width=2), LeastTime(Options())
    for place, tag in (each for stack in yard.stacks.values() for each in stack):
        yard.set_order(tag, 1 if place.tier == 1 else None)
    strategy.adviser.scoring = sys.modules[__name__]
    view = look(yard, None)
    assert view
    strategy.decide(view, Event())
