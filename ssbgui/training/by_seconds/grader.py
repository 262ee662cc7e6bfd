"""Grades a move on a working yard by the crane seconds that it is expected to lose."""

import math
import threading
from dataclasses import dataclass
from threading import Event
from typing import TYPE_CHECKING

from ssbgui.compiled.cache import load
from ssbgui.messages import Cancelled, Progress
from ssbgui.training.by_reshuffles.grader import quiet
from ssbgui.training.by_seconds import reasons
from ssbgui.training.by_seconds.choices import Choices
from ssbgui.training.faults import Fault
from ssbgui.training.jobs import WorkView
from ssbgui.training.verdict import SURE, Grade, Option, Verdict

if TYPE_CHECKING:
    from ssbgui.training.by_seconds.lookahead import LookAhead

ENGINE = "ssbgui.training.by_seconds.engine.ahead"
GOOD, INACCURACY, MISTAKE = 8, 25, 75  # seconds lost, from which a move earns these
WORK = 150_000  # futures times stacks, for choosing the best move. Judging takes half as much.
MOST_RIVALS = 12
CHOOSING, JUDGING = 1, 100  # fresh luck for the grade, so a lucky favourite marks nobody down


@dataclass(frozen=True)
class TimedVerdict(Verdict):
    """Its loss and noise are in crane seconds. A dispatch has no stack."""

    fault: Fault | None = None

    @property
    def grade(self) -> Grade:
        if self.loss >= MISTAKE:
            return "mistake"
        if self.loss >= INACCURACY:
            return "inaccuracy"
        return "good" if self.loss else "best"


def prepare(stop: Event, progress: Progress) -> None:
    load(ENGINE, stop, progress)


class WorkGrader:
    """Work is counted and the seeds are fixed, so the same move always gets the same grade."""

    def __init__(self, work: int = WORK) -> None:
        self._work = work
        self._last: tuple[Choices, LookAhead, Option] | None = None
        self._busy = threading.Lock()

    def best(self, view: WorkView, stop: Event, progress: Progress = quiet) -> Option:
        return self._thought(view, stop, progress)[2]

    def judge(
        self, view: WorkView, made: Option, index: int, stop: Event, progress: Progress = quiet
    ) -> TimedVerdict:
        choices, ahead, best = self._thought(view, stop, progress)
        loss = noise = 0.0
        if made != best:
            futures = ahead.futures(self._futures(view, 4), JUDGING)
            gaps = ahead.seconds(ahead.after(made), futures) - ahead.seconds(ahead.after(best), futures)
            noise = float(gaps.std(ddof=1)) / math.sqrt(len(gaps))
            loss = float(gaps.mean()) if gaps.mean() > SURE * noise + 1e-6 else 0.0
        stack = made.stack or ""
        if loss < GOOD:
            why = reasons.why_best(choices, made)
            return TimedVerdict(index, made.tag, stack, 0.0, None, why, "rollouts", noise)
        fault, why = reasons.why_better(choices, made, best)
        return TimedVerdict(index, made.tag, stack, loss, best, why, "rollouts", noise, fault=fault)

    def _thought(
        self, view: WorkView, stop: Event, progress: Progress
    ) -> "tuple[Choices, LookAhead, Option]":
        with self._busy:
            if self._last is None or self._last[0].view != view:
                prepare(stop, progress)
                from ssbgui.training.by_seconds.lookahead import LookAhead

                choices = Choices(view)
                ahead = LookAhead(view, choices.chances)
                ahead.find_price(choices.likeliest(None, 1)[0])
                rivals = choices.likeliest(ahead.price, MOST_RIVALS)
                self._last = choices, ahead, self._winner(ahead, rivals, stop)
            return self._last

    def _winner(self, ahead: "LookAhead", rivals: list[Option], stop: Event) -> Option:
        """Rounds in which the worse half drops out. All rivals meet the same futures."""
        starts, totals = {option: ahead.after(option) for option in rivals}, dict.fromkeys(rivals, 0.0)
        rounds = (len(rivals) - 1).bit_length()
        for turn in range(rounds):
            if stop.is_set():
                raise Cancelled
            futures = ahead.futures(self._futures(ahead.view, rounds * len(rivals)), CHOOSING + turn)
            for option in rivals:
                totals[option] += round(float(ahead.seconds(starts[option], futures).sum()), 3)
            rivals = sorted(rivals, key=totals.__getitem__)[: (len(rivals) + 1) // 2]
        return rivals[0]

    def _futures(self, view: WorkView, shares: int) -> int:
        return max(8, self._work // (len(view.stacks) + 40) // shares)
