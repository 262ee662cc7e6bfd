"""Stored results, summed up for the instructor."""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from ssbgui.files import write_table
from ssbgui.files.base.disk import PathLike
from ssbgui.messages import Message, say
from ssbgui.training.course.exams import EXAM_LEVELS, EXAM_YARDS, level_title, part_title
from ssbgui.training.course.records import Result
from ssbgui.training.course.standing import best_result, passed_lessons, weaknesses
from ssbgui.training.exercise import PASS_SCORE, Exercise, verbatim

RECENT = 5
COLUMNS = [
    "trainee", "lessons_passed", "yards_played", "recent_score", "loss_per_reshuffle",
    "exam_code", "exam_yards", "exam_score", "exam_passed", "last_played",
    "seconds_lost_per_yard", "commonest_fault", "exam_level",
]  # fmt: skip


class ExamResult(NamedTuple):
    code: str
    yards: int
    score: int
    pass_score: int = PASS_SCORE
    yard_name: str = ""

    @property
    def level(self) -> Message:
        return level_title(self.code, self.yard_name)

    @property
    def passed(self) -> bool:
        return self.yards == EXAM_YARDS and self.score >= self.pass_score

    @property
    def summary(self) -> Message:
        exam = say("{level} ({code})", level=self.level, code=self.code)
        if self.yards < EXAM_YARDS:
            return say("{code}: {done} of {parts} yards", code=exam, done=self.yards, parts=EXAM_YARDS)
        if self.passed:
            return say("{code}: {score}%, passed", code=exam, score=self.score)
        return say("{code}: {score}%, not passed", code=exam, score=self.score)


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
    parts = {each.part: each for each in reversed(results) if (each.kind, each.key) == ("exam", code)}
    if not (yards := list(parts.values())):
        return ExamResult(code, 0, 0)
    score = sum(each.score for each in yards) // len(yards)
    return ExamResult(code, len(yards), score, yards[0].pass_score, yards[0].yard_name)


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
        return part_title(result.key, result.yard_name, result.part)
    if result.kind == "practice":
        return say("Practice: {name}", name=result.yard_name or EXAM_LEVELS.get(result.key, say("Open yard")))
    titles = {lesson.key: lesson.title for lesson in lessons if result.kind == "lesson"}
    return titles.get(result.key, verbatim(result.key))


def write_class(path: PathLike, results: Mapping[str, Sequence[Result]], lessons: Sequence[Exercise]) -> None:
    rows = []
    for name, own in results.items():
        row = standing(own)
        exam = (*row.exam[:3], "yes" if row.exam.passed else "no") if row.exam else (None,) * 4
        best = (best_result(own, lesson) for lesson in lessons)
        rows.append(
            [name, *row[:4], *exam, *row[5:], row.exam and row.exam.level, *(b and b.outcome for b in best)]
        )
    write_table(path, [*COLUMNS, *(f"lesson_{lesson.key}" for lesson in lessons)], rows, sheet="Class")
