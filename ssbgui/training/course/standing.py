"""Where a trainee stands in the course: what comes next, and what keeps going wrong."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ssbgui.messages import Message
from ssbgui.training.course.records import Result
from ssbgui.training.exercise import Exercise
from ssbgui.training.faults import REMEDIES

LATELY = 6  # yards; an older fault has been got over, or it would have come again
HABIT = 2  # once is a slip


class Weakness(NamedTuple):
    text: Message
    times: int
    lesson: str  # the key of the one that deals with it


def passed_lessons(results: Sequence[Result]) -> set[str]:
    return {result.key for result in results if result.kind == "lesson" and result.passed}


def best_score(results: Sequence[Result], lesson: Exercise) -> int | None:
    """Of the passes, if there is one."""
    own = [(each.passed, each.score) for each in results if (each.kind, each.key) == ("lesson", lesson.key)]
    return max(own)[1] if own else None


def next_lesson(results: Sequence[Result], lessons: Sequence[Exercise]) -> Exercise | None:
    passed = passed_lessons(results)
    return next((lesson for lesson in lessons if lesson.key not in passed), None)


def weaknesses(results: Sequence[Result]) -> list[Weakness]:
    """The most frequent first."""
    counts: Counter[str] = Counter()
    for result in results[-LATELY:]:
        counts.update({fault: times for fault, times in result.faults if fault in REMEDIES})
    frequent = [(REMEDIES[fault], times) for fault, times in counts.most_common() if times >= HABIT]
    return [Weakness(remedy.text, times, remedy.lesson) for remedy, times in frequent]
