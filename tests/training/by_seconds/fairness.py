"""What the grades say that a rule loses on a working yard, beside what the stopwatch says."""

import random
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ssbgui.training.by_reshuffles.grader import quiet
from ssbgui.training.by_seconds.choices import Choices
from ssbgui.training.by_seconds.grader import WorkGrader, prepare
from ssbgui.training.jobs import DeliveryJob, Work, WorkRun
from ssbgui.training.play.strategy_results import play_out
from ssbgui.training.play.work_attempt import WorkAttempt
from ssbgui.training.verdict import Option, total_loss
from tests.training.players import GO, hinted, rule


class Agreement(NamedTuple):
    """Seconds for each yard, on average."""

    graded: float
    real: float
    error: float  # the standard error of their difference


def anywhere(attempt):
    """Lifts what the habit would, and puts it on any allowed stack."""
    tag, stack = rule("ns")(attempt)
    luck = random.Random(f"{tag} {len(attempt.run.moves)}")
    return Option(tag, stack and luck.choice(attempt.run.yard.destinations(tag, attempt.run.arriving)).name)


def agreement(exercises, players, work, futures=30):
    """For each player: its summed losses, and how much longer it really takes than following the hints."""
    prepare(GO, quiet)
    graded, real = [], []
    for exercise in exercises:
        best, *others = (
            play_out(WorkAttempt(exercise, WorkGrader(work)), choose, GO) for choose in (hinted, *players)
        )
        graded.append([total_loss([each.judge(turn, GO) for turn in each.turns]) for each in others])
        real.append(np.array([stopwatch(each, futures) for each in others]) - stopwatch(best, futures))
    errors = np.subtract(graded, real).std(axis=0, ddof=1) / len(graded) ** 0.5
    return [Agreement(*row) for row in zip(np.mean(graded, 0), np.mean(real, 0), errors, strict=True)]


def stopwatch(attempt, futures):
    """The exercise, less its spare moves, and then the work until the stock has been turned over twice."""
    tallies = attempt.run.tallies
    spare = [turn.index for turn in attempt.turns if turn.view.spare_moves]
    unwatched = sum(tallies[index + 1].seconds - tallies[index].seconds for index in spare)
    return tallies[-1].seconds - unwatched + _seconds_after(attempt.run, futures)


def _seconds_after(run, futures):
    """Plain seconds, with no estimate in them. The work goes on with the first bundle coming back."""
    from ssbgui.training.by_seconds.lookahead import LookAhead

    first = next(move.bundle for move in run.moves if move.kind == "dispatch")
    following = WorkRun(run.yard, Work(run.work.today, (DeliveryJob((replace(first, order=None),)),)))
    while following.dead_end:
        following.yard.add_temporary_stack()
    choices = Choices(following.view(1))
    look = LookAhead(choices.view, choices.chances, choices.moves[0], 0, 2 * len(run.yard.bundles))
    sums = look.play(choices.likeliest(look.price, 1)[0], look.futures(futures, 7))
    return (sums.seconds + sums.to_fetch).mean()
