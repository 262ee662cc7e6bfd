"""Grading a whole plan, or the log of a shift."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from threading import Event

from ssbgui.files import replay
from ssbgui.files.base.records import Record
from ssbgui.messages import Progress
from ssbgui.strategies import make_strategy
from ssbgui.training.by_reshuffles.grader import Grader, verdict
from ssbgui.training.by_reshuffles.ordered import Searched, against_search
from ssbgui.training.position import after, follows, seen
from ssbgui.training.verdict import Option, Verdict, score, total_loss
from ssbgui.yard import View, Yard


@dataclass(frozen=True)
class Reshuffle:
    index: int
    view: View
    made: Option


def count_reshuffles(yard: Yard, moves: Sequence[Record]) -> int:
    """Refuses an illegal plan, before any time has gone into grading it."""
    return sum(move.kind == "reshuffle" for _, move in replay(yard, moves))


def reshuffles(yard: Yard, moves: Sequence[Record], known: int | None) -> Iterator[Reshuffle]:
    for index, (now, move) in enumerate(replay(yard, moves)):
        if move.source and move.destination:
            view = seen(now, known, move.source.stack)
            if not yard.waiting:  # orders come one scan at a time, so a bundle without one need not stay
                view = replace(view, whole_order=False)
            yield Reshuffle(index, view, Option(move.tag, move.destination.stack))


def grade_turns(
    grader: Grader, turns: Iterable[Reshuffle], stop: Event, progress: Progress
) -> Iterator[Verdict]:
    """Moves that the search judges are judged together, for as long as nothing else changes the yard."""
    row: list[tuple[Searched, Reshuffle]] = []
    for turn in turns:
        searched = grader.method(turn.view) == "search"
        if row and not (searched and follows(turn.view, after(row[-1][1].view, row[-1][1].made))):
            yield from _together(row)
            row = []
        if searched:
            make_strategy("search").prepare(stop, progress)
            row.append((Searched(turn.view), turn))
        else:
            yield grader.judge(turn.view, turn.made, turn.index, stop, progress)
    if row:
        yield from _together(row)


def _together(row: Sequence[tuple[Searched, Reshuffle]]) -> Iterator[Verdict]:
    comparisons = against_search([(searched, turn.made) for searched, turn in row])
    for (_, turn), comparison in zip(row, comparisons, strict=True):
        yield verdict(turn.view, turn.made, turn.index, "search", comparison)


def grades_to_dict(verdicts: Sequence[Verdict], known: int | None) -> Record:
    return {
        "loss": round(total_loss(verdicts), 6),
        "score": score(verdicts),
        "known": known or "all",
        "moves": [
            {
                "index": each.index,
                "bundle": each.tag,
                "grade": each.grade,
                "loss": round(each.loss, 6),
                "better_stack": each.better.stack if each.better else None,
                "better_bundle": each.better.tag if each.better else None,
                "stack": each.stack,
                "reason": str(each.why),
                "method": each.method,
                "standard_error": round(each.noise, 6),
            }
            for each in verdicts
        ],
    }
