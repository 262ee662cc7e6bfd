"""Grades a move on a working yard by the crane seconds that it is expected to lose."""

import math
import threading
from threading import Event
from typing import TYPE_CHECKING

from ssbgui.compiled.cache import load
from ssbgui.messages import Cancelled, Progress
from ssbgui.strategies import Options, make_strategy
from ssbgui.training.by_reshuffles.grader import quiet
from ssbgui.training.by_seconds import reasons
from ssbgui.training.by_seconds.choices import Choices
from ssbgui.training.jobs import WorkView, move_of
from ssbgui.training.pocket_card import PocketCard
from ssbgui.training.verdict import SURE, Option, TimedVerdict

if TYPE_CHECKING:
    from ssbgui.training.by_seconds.lookahead import LookAhead

ENGINE = "ssbgui.training.by_seconds.engine.ahead"
LEAST_LOSS = 8  # seconds; a move that loses less is a best one
WORK = 150_000  # futures times stacks, for choosing the best move. Judging takes half as much.
MOST_RIVALS = 12
CHOOSING, JUDGING = 1, 100  # fresh luck for the grade, so a lucky favourite marks nobody down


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
        habit, card = move_of(make_strategy("ns"), view), move_of(PocketCard(Options()), view)
        losses = self._losses(ahead, best, {made, habit, card})
        loss, noise = losses[made]
        fault, why = (
            reasons.why_better(choices, made, best) if loss else (None, reasons.why_best(choices, made))
        )
        return TimedVerdict(
            index,
            made.tag,
            made.stack or "",
            loss,
            best if loss else None,
            why,
            "rollouts",
            noise,
            fault=fault,
            habit_loss=losses[habit][0],
            card_loss=losses[card][0],
        )

    def _losses(
        self, ahead: "LookAhead", best: Option, moves: set[Option]
    ) -> dict[Option, tuple[float, float]]:
        """Against the best move, each with its standard error."""
        losses = {best: (0.0, 0.0)}
        if moves != {best}:
            futures = ahead.futures(self._futures(ahead.view, 4), JUDGING)
            least = ahead.seconds(ahead.after(best), futures)
            for move in moves - {best}:
                gaps = ahead.seconds(ahead.after(move), futures) - least
                mean, noise = float(gaps.mean()), float(gaps.std(ddof=1)) / math.sqrt(len(gaps))
                losses[move] = mean if mean > SURE * noise and mean >= LEAST_LOSS else 0.0, noise
        return losses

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
