"""The search strategy. What needs numba is imported on first use, so that the program starts quickly."""

import functools
from threading import Event
from time import perf_counter

from ssbgui.compiled import cache, stacks
from ssbgui.messages import Progress, say
from ssbgui.strategies.base import Decision, Options
from ssbgui.strategies.least_time import LeastTime
from ssbgui.strategies.minmax import MinMax
from ssbgui.yard import View

ENGINE = "ssbgui.strategies.search.kernels.engine"


class Search(MinMax):
    """It plans once the rest of the order is in sight. Until then MinMax decides, or Least-Time for time."""

    name = "search"
    title = say("Search")
    summary = say("Tries many plans within a time limit, and takes the best.")
    searches = True

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self._until_then = (LeastTime if options.goal == "time" else MinMax)(options)
        self._began: float | None = None  # when the plan that is being made move by move did

    @classmethod
    def ready(cls) -> bool:
        return cache.is_loaded(ENGINE) or cache.has_failed()

    @classmethod
    def prepare(cls, stop: Event, progress: Progress) -> None:
        cache.try_load(ENGINE, stop, progress)

    def decide(self, view: View, stop: Event) -> Decision:
        """Yards that the kernels don't support go to the readable search, as do all without a compiler."""
        if view.arriving or view.to_come or not (view.whole_order or self.known is None):
            self._began = self._began or perf_counter()
            return self._until_then.decide(view, stop)
        compiled = cache.try_load(ENGINE, stop, lambda _message: None)
        began, self._began = self._began, None
        if began is None or self.options.one_move or view.move_number == 0:
            began = perf_counter()
        deadline = began + self.options.time_limit
        without_rules = None
        if compiled:
            from ssbgui.strategies.search import schedule

            if stacks.supports(view) and (self.options.goal != "time" or _has_one_door(view)):
                return schedule.by_clock(view, self.options, stop, deadline)
            if _can_relax(view):
                without_rules = functools.partial(schedule.by_clock, view, self.options, stop)
        from ssbgui.strategies.search.readable import plans

        plan = plans.by_clock(view, self.options, stop, deadline, without_rules)
        return plan if plan.choices else super().decide(view, stop)


def _has_one_door(view: View) -> bool:
    """Whether all the orders leave at one spot."""
    return not view.site.doors or len({view.way_out(tag).position for tag in view.orders}) <= 1


def _can_relax(view: View) -> bool:
    """Whether the kernels can plan it if they overlook the site rules and the doors."""
    return view.whole_order and view.geometry.has_one_size


def solve(view: View, effort: int = 8) -> Decision:
    """A plan for the whole order, by a fixed amount of work on one core, so that it can be repeated.

    `effort` is the width of the beam. The view must have a target.
    """
    from ssbgui.strategies.search.readable import plans

    plan = None
    if _can_relax(view) and cache.try_load(ENGINE, Event(), lambda _message: None):
        from ssbgui.strategies.search import schedule

        plan = schedule.by_effort(view, effort)
    return plan if plan and stacks.supports(view) else plans.by_effort(view, effort, plan)
