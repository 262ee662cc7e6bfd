"""Grading a whole plan, or the log of a shift."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from threading import Event

from ssbgui.files import replay
from ssbgui.files.records import Record
from ssbgui.strategies import Progress
from ssbgui.training.grader import Grader, quiet
from ssbgui.training.position import seen
from ssbgui.training.verdict import Option, Verdict, score, total_loss
from ssbgui.yard import Yard


def count_reshuffles(yard: Yard, moves: Sequence[Record]) -> int:
    """Refuses an illegal plan, before any time has gone into grading it."""
    return sum(move.kind == "reshuffle" for _, move in replay(yard, moves))


def grade_plan(
    yard: Yard, moves: Sequence[Record], known: int | None, stop: Event, progress: Progress = quiet
) -> Iterator[Verdict]:
    grader = Grader(yard, known)
    for index, (now, move) in enumerate(replay(yard, moves)):
        if move.source and move.destination:
            view = seen(now, known, move.source.stack)
            if not yard.waiting:  # orders come one scan at a time, so a bundle without one need not stay
                view = replace(view, whole_order=False)
            yield grader.judge(view, Option(move.tag, move.destination.stack), index, stop, progress)


def grades_to_dict(verdicts: Sequence[Verdict], known: int | None) -> Record:
    return {
        "loss": round(total_loss(verdicts), 6),
        "score": score(verdicts),
        "known": known or "all",
        "moves": [
            {
                "index": verdict.index,
                "bundle": verdict.tag,
                "grade": verdict.grade,
                "loss": round(verdict.loss, 6),
                "better_stack": verdict.better.stack if verdict.better else None,
                "better_bundle": verdict.better.tag if verdict.better else None,
                "stack": verdict.stack,
                "reason": str(verdict.why),
                "method": verdict.method,
                "standard_error": round(verdict.noise, 6),
            }
            for verdict in verdicts
        ],
    }
