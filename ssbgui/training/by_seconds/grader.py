"""Grades a move on a working yard by the crane seconds that it is expected to lose."""

import math
import threading
from dataclasses import replace
from threading import Event

from ssbgui.compiled.cache import load
from ssbgui.messages import Cancelled, Progress
from ssbgui.strategies import Options, Strategy, make_strategy
from ssbgui.training.by_reshuffles.grader import quiet
from ssbgui.training.by_seconds import reasons
from ssbgui.training.by_seconds.choices import Choices
from ssbgui.training.jobs import WorkView, move_of
from ssbgui.training.pocket_card import PocketCard
from ssbgui.training.position import digs
from ssbgui.training.verdict import SURE, Option, TimedVerdict
from ssbgui.yard import View

ENGINE = "ssbgui.strategies.least_time.playing_engine"
LEAST_LOSS = 8  # seconds; a move that loses less is a best one
WORK = 24_000  # futures times stacks, for choosing the best move. Judging one move takes a third as much.
WORK_A_WAY = 2000
MOST_RIVALS = 8
CHOOSING, JUDGING = 1, 100  # fresh luck for the grade, so a lucky favourite marks nobody down


def prepare(stop: Event, progress: Progress) -> None:
    load(ENGINE, stop, progress)


class WorkGrader:
    """Work is counted and the seeds are fixed, so the same move always gets the same grade."""

    def __init__(self, work: int = WORK) -> None:
        self._work = work
        self._last: _Position | None = None
        self._busy = threading.RLock()

    def best(self, view: View, stop: Event, progress: Progress = quiet) -> Option:
        """Asking while the trainee thinks also does most of the work for the grade."""
        return self._position(view, stop, progress).best

    def judge(
        self, view: View, made: Option, index: int, stop: Event, progress: Progress = quiet
    ) -> TimedVerdict:
        with self._busy:
            position = self._position(view, stop, progress)
            loss, noise = position.loss(made)
            by_habit, by_card = (position.loss(_in_its_place(rule, view, made))[0] for rule in _rules())
        choices, better = position.choices, position.best if loss else None
        fault, why = (
            reasons.why_better(choices, made, better) if better else (None, reasons.why_best(choices, made))
        )
        verdict = TimedVerdict(index, made.tag, made.stack or "", loss, better, why, "rollouts", noise)
        return replace(verdict, fault=fault, habit_loss=by_habit, card_loss=by_card)

    def _position(self, view: View, stop: Event, progress: Progress) -> "_Position":
        assert isinstance(view, WorkView)
        with self._busy:
            if self._last is None or self._last.choices.view != view:
                prepare(stop, progress)
                self._last = _Position(view, self._work, stop)
            return self._last


def _rules() -> tuple[Strategy, Strategy]:
    return make_strategy("ns"), PocketCard(Options())


def _in_its_place(rule: Strategy, view: View, made: Option) -> Option:
    """The rule's move with the blocker that was lifted: neither habit nor the card says which goes first."""
    own = move_of(rule, view)
    if own.stack and made.stack and own.tag != made.tag:
        for dig in digs(view):
            if made.tag in dig.liftable() and made.tag not in view.wanted:
                return Option(made.tag, rule.put(dig, made.tag)[0].name)
    return own


class _Position:
    def __init__(self, view: WorkView, work: int, stop: Event) -> None:
        from ssbgui.training.by_seconds.lookahead import LookAhead  # brings numba in

        self.choices, futures = Choices(view), work // (len(view.stacks) + 12)
        self._ahead = ahead = LookAhead(view, self.choices.chances, self.choices.moves[0], work // WORK_A_WAY)
        self.best = self._winner(self.choices.likeliest(ahead.price, MOST_RIVALS), futures, stop)
        self._futures = ahead.futures(max(8, futures // 3), JUDGING)
        self._least = ahead.seconds(self.best, self._futures)
        self._losses = {self.best: (0.0, 0.0)}
        for rule in _rules():  # while the trainee thinks
            self.loss(move_of(rule, view))

    def loss(self, move: Option) -> tuple[float, float]:
        """Against the best move, with its standard error."""
        if move not in self._losses:
            gaps = self._ahead.seconds(move, self._futures) - self._least
            mean, noise = float(gaps.mean()), float(gaps.std(ddof=1)) / math.sqrt(len(gaps))
            self._losses[move] = mean if mean > SURE * noise and mean >= LEAST_LOSS else 0.0, noise
        return self._losses[move]

    def _winner(self, rivals: list[Option], count: int, stop: Event) -> Option:
        """Rounds in which the worse half drops out. All rivals meet the same futures."""
        totals, rounds = dict.fromkeys(rivals, 0.0), (len(rivals) - 1).bit_length()
        for turn in range(rounds):
            if stop.is_set():
                raise Cancelled
            futures = self._ahead.futures(max(8, count // (rounds * len(rivals))), CHOOSING + turn)
            for option in rivals:
                totals[option] += round(float(self._ahead.seconds(option, futures).sum()), 3)
            rivals = sorted(rivals, key=totals.__getitem__)[: (len(rivals) + 1) // 2]
        return rivals[0]
