"""Grades a reshuffle by its expected extra reshuffles. It is handed only a view, so luck can't count."""

import threading
from threading import Event
from typing import TYPE_CHECKING

from ssbgui.compiled.cache import load, try_load
from ssbgui.compiled.stacks import supports
from ssbgui.messages import Message, Progress, say
from ssbgui.strategies import make_strategy
from ssbgui.training.by_reshuffles import reasons
from ssbgui.training.by_reshuffles.exact import ExactCosts, is_small
from ssbgui.training.by_reshuffles.ordered import Searched, against_minmax, against_search, searchable
from ssbgui.training.position import (
    as_made,
    in_the_way,
    is_advisable,
    is_dead_end,
    next_places,
    spoils_the_dig,
    tied,
)
from ssbgui.training.verdict import SURE, Comparison, Method, Option, Verdict
from ssbgui.yard import View, Yard

if TYPE_CHECKING:
    from ssbgui.training.by_reshuffles.rollouts import Rollouts

ENGINE = "ssbgui.training.by_reshuffles.engine.pairs"
ROUNDING = 1e-9
FEW = 5  # the last few of a partly known order are not worth compiling the search for


def quiet(_message: Message) -> None:
    """Progress that nobody watches."""


class Grader:
    """For one yard and what follows from it. Any thread may ask, and one is answered at a time."""

    def __init__(self, yard: Yard, known: int | None) -> None:
        self.known = known
        size = yard.site.size
        self._exact = ExactCosts(size) if known == 1 and is_small(yard.stacks.values(), size) else None
        self._last: tuple[View, Option] | None = None
        self._searched: Searched | None = None
        self._busy = threading.RLock()

    def method(self, view: View) -> Method:
        if view.whole_order and (self.known is None or len(view.orders) > FEW):
            if view.target is None or is_dead_end(view):
                return "rollouts"  # the search has no plan to offer
            return "search" if searchable(view) else "minmax"
        alone = in_the_way(view) and len(view.orders) == 1 and supports(view)
        small = self._exact and alone and is_small(view.stacks.values(), view.site.size)
        return "exact" if small else "rollouts"

    def best(self, view: View, stop: Event, progress: Progress = quiet) -> Option:
        """The move to hint at. Asking while the trainee thinks also does most of the work for the grade."""
        with self._busy:
            if self._last is None or self._last[0] != view:
                self._last = view, self._best(view, stop, progress)
            return self._last[1]

    def judge(self, view: View, made: Option, index: int, stop: Event, progress: Progress = quiet) -> Verdict:
        method = self.method(view)
        if method == "exact" and not (made.tag in in_the_way(view) and is_advisable(view, made)):
            method = "rollouts"
        with self._busy:
            return verdict(view, made, index, method, self._compare(view, made, method, stop, progress))

    def _best(self, view: View, stop: Event, progress: Progress) -> Option:
        method = self.method(view)
        if method == "search":
            make_strategy("search").prepare(stop, progress)
            self._searched = Searched(view)
            return self._searched.best
        usual = Option(*make_strategy("minmax").decide(view, stop).choices[0][:2])
        if usual.stack is None or method == "minmax":
            return usual
        if method == "exact":
            assert self._exact
            costs = self._exact.costs(view, stop)
            least = min(costs, key=costs.__getitem__)
            return usual if costs[usual.stack] - costs[least] <= ROUNDING else Option(usual.tag, least)
        if not try_load(ENGINE, stop, progress):
            return usual
        if len(view.orders) == 1 and not view.whole_order and not any(s.rules for s in view.stacks.values()):
            return usual  # the lowest slot: in every yard worked out exactly, nothing beats it
        return _rollouts(view, stop, progress).best(usual, stop)

    def _compare(
        self, view: View, made: Option, method: Method, stop: Event, progress: Progress
    ) -> Comparison:
        if view.has_rules and is_dead_end(view):
            return Comparison(made, 0.0, 0.0)  # there was nothing to advise
        if spoils_the_dig(view, made) and (best := self.best(view, stop, progress)) != made:
            return Comparison(as_made(view, best, made), 1.0, 0.0)
        if method == "minmax":
            return against_minmax(view, made)
        stuck = view.target is None or (in_the_way(view) and not next_places(view))
        if stuck and made.tag in in_the_way(view):
            return Comparison(made, 0.0, 0.0)
        best = Option(made.tag, None) if stuck else self.best(view, stop, progress)
        best = as_made(view, best, made)
        # An estimate is three standard errors out once in 700 moves, so a tie is not left to it.
        if best == made or (method == "rollouts" and tied(view, made, best)):
            return Comparison(best, 0.0, 0.0)
        if method == "search":
            assert self._searched
            return against_search([(self._searched, made)])[0]
        if method == "exact":
            assert self._exact and made.stack is not None and best.stack is not None
            costs = self._exact.costs(view, stop)
            return Comparison(best, costs[made.stack] - costs[best.stack], 0.0)
        mean, error = _rollouts(view, stop, progress).compare(made, best)
        return Comparison(best, mean if mean > SURE * error else 0.0, error)


def _rollouts(view: View, stop: Event, progress: Progress) -> "Rollouts":
    load(ENGINE, stop, progress)
    from ssbgui.training.by_reshuffles.rollouts import Rollouts  # brings numba in

    return Rollouts(view)


def verdict(view: View, made: Option, index: int, method: Method, comparison: Comparison) -> Verdict:
    assert made.stack is not None
    better, loss, noise = comparison
    graded, overruled = (index, made.tag, made.stack), reasons.overruled(view, made)
    if loss > ROUNDING:
        why = reasons.why_better(view, made, better)
        why = say("{why} {reason}", why=overruled, reason=why) if overruled else why
        return Verdict(*graded, float(loss), better, why, method, noise, fault=reasons.fault_of(view, made))
    if not overruled and (detour := reasons.detour(view, made)):
        return Verdict(*graded, 0.0, None, detour[1], method, noise, detour[0], "detour")
    why = overruled or reasons.why_best(view, made, method == "exact")
    return Verdict(*graded, 0.0, None, why, method, noise)
