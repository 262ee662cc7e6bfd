from threading import Event
from typing import TYPE_CHECKING

from ssbgui.messages import Message, say
from ssbgui.strategies.base import Decision, Options, Strategy, Tidying
from ssbgui.yard import Stack, View

if TYPE_CHECKING:
    from ssbgui.strategies.least_time.adviser import Adviser
    from ssbgui.strategies.least_time.weights import Weights


class LeastTime(Strategy):
    """Its advice depends on the view alone. What it keeps between moves only saves work."""

    name = "least-time"
    title = say("Least-Time")
    summary = say("Saves crane time: weighs each run against the digging and fetching that follow from it.")
    uses_order = True
    saves_time = True

    def __init__(self, options: Options, weights: "Weights | None" = None) -> None:
        super().__init__(options)
        self._weights = weights
        self._made: Adviser | None = None

    @property
    def _adviser(self) -> "Adviser":
        if self._made is None:
            from ssbgui.strategies.least_time.adviser import Adviser

            self._made = Adviser(self._weights)
        return self._made

    def decide(self, view: View, stop: Event) -> Decision:
        return Decision([self._adviser.choose(view)])

    def tidy(self, view: View, stop: Event) -> Tidying | None:
        return self._adviser.tidy(view)

    def lift(self, view: View, source: Stack) -> str:
        return self._adviser.forecast(view).last_to_leave(view.liftable())

    def put(self, view: View, tag: str) -> tuple[Stack, Message]:
        costs = self.costs(view, tag)
        stack = view.stacks[min(costs, key=costs.__getitem__)]
        return stack, self.reason(view, tag, stack)

    def costs(self, view: View, tag: str) -> dict[str, float]:
        """For each destination, the crane seconds that it is expected to cost more than the best."""
        return self._adviser.costs(view, tag)

    def reason(self, view: View, tag: str, stack: Stack) -> Message:
        """What speaks for putting this blocker or arrival on this stack."""
        return self._adviser.reason(view, tag, stack)
