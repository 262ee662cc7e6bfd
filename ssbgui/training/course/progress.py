"""Stored results, summed up for the instructor."""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from ssbgui.files import write_table
from ssbgui.files.base.disk import PathLike
from ssbgui.messages import Message, say
from ssbgui.training.course.levels import EXAM_YARDS, LEVELS, exam_title
from ssbgui.training.course.practice import TITLE, WORKING_YARD
from ssbgui.training.course.records import Result
from ssbgui.training.course.standing import passed_lessons, weaknesses
from ssbgui.training.exercise import PASS_SCORE, Exercise, verbatim

RECENT = 5
COLUMNS = [
    "trainee", "lessons_passed", "yards_played", "recent_score", "loss_per_reshuffle",
    "exam_code", "exam_yards", "exam_score", "exam_passed", "last_played",
    "seconds_lost_per_yard", "commonest_fault",
]  # fmt: skip


class ExamResult(NamedTuple):
    code: str
    yards: int
    score: int

    @property
    def passed(self) -> bool:
        return self.yards == EXAM_YARDS and self.score >= PASS_SCORE

    @property
    def summary(self) -> Message:
        if self.yards < EXAM_YARDS:
            return say("{code}: {done} of {parts} yards", code=self.code, done=self.yards, parts=EXAM_YARDS)
        if self.passed:
            return say("{code}: {score}%, passed", code=self.code, score=self.score)
        return say("{code}: {score}%, not passed", code=self.code, score=self.score)


class Standing(NamedTuple):
    """A row of the class table. What has not happened yet is None."""

    lessons: int
    played: int
    recent_score: int | None
    loss_per_reshuffle: float | None
    exam: ExamResult | None
    last_played: str | None
    seconds_lost: int | None = None  # in a working yard, on average
    weakness: Message | None = None


def exam_result(results: Sequence[Result], code: str) -> ExamResult:
    """Only the first sitting of each yard counts, since a second one knows the order."""
    scores = {each.part: each.score for each in reversed(results) if (each.kind, each.key) == ("exam", code)}
    return ExamResult(code, len(scores), sum(scores.values()) // max(1, len(scores)))


def standing(results: Sequence[Result]) -> Standing:
    if not results:
        return Standing(0, 0, None, None, None, None)
    codes = [result.key for result in results if result.kind == "exam"]
    reshuffles = sum(result.reshuffles for result in results if result.seconds_lost is None)
    lost = [result.seconds_lost for result in results if result.seconds_lost is not None]
    return Standing(
        len(passed_lessons(results)),
        len(results),
        int(fmean(result.score for result in results[-RECENT:])),
        round(sum(result.loss for result in results) / reshuffles, 3) if reshuffles else None,
        exam_result(results, codes[-1]) if codes else None,
        results[-1].at[:10],
        round(fmean(lost)) if lost else None,
        next((each.text for each in weaknesses(results)), None),
    )


def title_of(result: Result, lessons: Sequence[Exercise]) -> Message:
    if result.kind == "exam":
        return exam_title(result.key, result.part)
    if result.kind == "practice":
        names = {level.key: level.title for level in LEVELS} | {WORKING_YARD: TITLE}
        return say("Practice: {name}", name=names.get(result.key, say("Open yard")))
    titles = {lesson.key: lesson.title for lesson in lessons if result.kind == "lesson"}
    return titles.get(result.key, verbatim(result.key))


def write_class(path: PathLike, results: Mapping[str, Sequence[Result]]) -> None:
    rows = []
    for name, own in results.items():
        row = standing(own)
        exam = (*row.exam, "yes" if row.exam.passed else "no") if row.exam else (None,) * 4
        rows.append([name, *row[:4], *exam, *row[5:]])
    write_table(path, COLUMNS, rows, sheet="Class")
