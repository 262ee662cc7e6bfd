"""Where a trainee stands in the course: what comes next, and what keeps going wrong."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ssbgui.messages import Message, say
from ssbgui.training.course.records import Result
from ssbgui.training.exercise import Exercise

LATELY = 6  # yards; an older fault has been got over, or it would have come again
REPEATED = 2  # once is a slip


class Weakness(NamedTuple):
    text: Message
    lesson: str  # the key of the one that deals with it
    times: int = 0


WEAKNESSES = {
    "level": Weakness(say("Covering more bundles than needed"), "lowest-slot"),
    "buries": Weakness(say("Burying a bundle that is known to be wanted"), "next-few"),
    "spends": Weakness(say("Using up a place that other bundles need more"), "truck-list"),
    "detour": Weakness(say("Passing a nearer stack that was just as good"), "ties"),
    "far": Weakness(say("Going further than it pays"), "near-or-empty"),
    "due": Weakness(say("Burying a bundle that is due sooner"), "due-dates"),
    "batch": Weakness(say("Splitting a batch"), "batches"),
    "material": Weakness(say("Taking the wrong bundle for a material line"), "material-line"),
    "prepare": Weakness(say("Wasting the time before a truck"), "next-truck"),
    "rules": Weakness(say("Overlooking a site rule"), "site-rules"),
}


def passed_lessons(results: Sequence[Result]) -> set[str]:
    return {result.key for result in results if result.kind == "lesson" and result.passed}


def best_result(results: Sequence[Result], lesson: Exercise) -> Result | None:
    """Of the passes, if there is one, and of equals the latest."""
    own = [each for each in reversed(results) if (each.kind, each.key) == ("lesson", lesson.key)]
    return max(own, key=lambda each: (each.passed, each.score), default=None)


def next_lesson(results: Sequence[Result], lessons: Sequence[Exercise]) -> Exercise | None:
    passed = passed_lessons(results)
    return next((lesson for lesson in lessons if lesson.key not in passed), None)


def weaknesses(results: Sequence[Result]) -> list[Weakness]:
    """The most frequent first."""
    counts: Counter[str] = Counter()
    for result in results[-LATELY:]:
        counts.update({fault: times for fault, times in result.faults if fault in WEAKNESSES})
    return [
        WEAKNESSES[fault]._replace(times=times) for fault, times in counts.most_common() if times >= REPEATED
    ]
