import functools
from threading import Event
from typing import TYPE_CHECKING

from ssbgui.compiled import cache
from ssbgui.messages import Message, Progress, say
from ssbgui.strategies.base import Decision, Options, Strategy, Tidying
from ssbgui.yard import Stack, View

if TYPE_CHECKING:
    from ssbgui.strategies.least_time.adviser import Adviser
    from ssbgui.strategies.least_time.scoring.arrays import Weights

ENGINE = "ssbgui.strategies.least_time.scoring.engine"


class LeastTime(Strategy):
    """Its advice depends on the view alone. What it keeps between moves only saves work."""

    name = "least-time"
    title = say("Least-Time")
    summary = say("Saves crane time: weighs each run against the digging and fetching that follow from it.")
    uses_order = True
    saves_time = True
    learns = True

    def __init__(self, options: Options, weights: "Weights | None" = None) -> None:
        super().__init__(options)
        self._weights = weights

    @classmethod
    def speed_up(cls, stop: Event, progress: Progress) -> None:
        cache.try_load(ENGINE, stop, progress)

    @functools.cached_property
    def adviser(self) -> "Adviser":
        from ssbgui.strategies.least_time.adviser import Adviser

        return Adviser(self._weights)

    def look_around(self, view: View) -> None:
        self.adviser.look(view)

    def decide(self, view: View, stop: Event) -> Decision:
        return Decision([self.adviser.choose(view)])

    def tidy(self, view: View, stop: Event) -> Tidying | None:
        from ssbgui.strategies.least_time import tidying

        return tidying.plan(view, self.adviser) if view.stacks and (view.orders or view.loads) else None

    def lift(self, view: View, source: Stack) -> str:
        return self.adviser.first_to_lift(view, self.adviser.look(view))

    def put(self, view: View, tag: str) -> tuple[Stack, Message]:
        from ssbgui.strategies.least_time import reasons

        costs = self.costs(view, tag)
        stack = view.stacks[min(costs, key=costs.__getitem__)]
        return stack, reasons.for_place(view, self.adviser.look(view), tag, stack, view.destinations(tag))

    def costs(self, view: View, tag: str) -> dict[str, float]:
        """For each destination, the crane seconds that it is expected to cost more than the best."""
        seconds = self.adviser.seconds(view, self.adviser.look(view), tag)
        names = [stack.name for stack in view.destinations(tag)]
        least = min((seconds[name] for name in names), default=0.0)
        return {name: seconds[name] - least for name in names}
