"""A trainee's results in words: for the class table, and as a report on one page."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from PySide6.QtGui import QImage

from ssbgui.training.course.progress import RECENT, standing, title_of
from ssbgui.training.course.records import Result
from ssbgui.training.course.standing import weaknesses
from ssbgui.training.exercise import Exercise
from ssbgui.ui.train.charts import ProgressChart
from ssbgui.ui.train.grades import percent
from ssbgui.ui.widgets.chart import picture_of
from ssbgui.ui.widgets.pdf import Heading, Paragraph, Part, Picture, Table, write_pdf
from ssbgui.ui.widgets.theme import LIGHT
from ssbgui.ui.words import tr, worded

LATEST = 7  # the results that fit on the page, even with the longest names
_NOTHING = "–"


def standing_headings() -> list[str]:
    return [tr("Lessons passed"), tr("Yards played"), tr("Recent score"), tr("Last exam"), tr("Last played")]


def standing_texts(results: Sequence[Result], lessons: Sequence[Exercise]) -> list[str]:
    row = standing(results)
    return [
        tr("{done} of {all}", done=row.lessons, all=len(lessons)),
        str(row.played),
        _NOTHING if row.recent_score is None else percent(row.recent_score),
        worded(row.exam.summary) if row.exam else _NOTHING,
        row.last_played or _NOTHING,
    ]


def result_headings() -> list[str]:
    return [tr("Date"), tr("Exercise"), tr("Score"), tr("Mistakes"), tr("Hints"), tr("Undos")]


def result_texts(result: Result, lessons: Sequence[Exercise]) -> list[str]:
    counts = map(str, (result.mistakes, result.hints, result.undos))
    return [result.at[:10], _short(worded(title_of(result, lessons))), worded(result.outcome), *counts]


def write_report(path: Path, name: str, results: Sequence[Result], lessons: Sequence[Exercise]) -> None:
    about = tr(
        "Report of {date}. Each move is graded by what the trainee could know, so luck counts for "
        "nothing. The recent score is the mean of the last {count} yards.",
        date=date.today().isoformat(),
        count=RECENT,
    )
    parts: list[Part] = [
        Paragraph(about),
        Table(standing_headings(), [standing_texts(results, lessons)]),
        *(Paragraph(tr("Keeps getting wrong: {fault}", fault=each.text)) for each in weaknesses(results)[:1]),
        Heading(tr("Progress")),
        Picture(_chart(results)),
        Heading(tr("Latest results")),
        Table(result_headings(), [result_texts(each, lessons) for each in reversed(results[-LATEST:])]),
    ]
    write_pdf(path, tr("Training report: {name}", name=name), parts)


def _short(text: str) -> str:
    return text if len(text) <= 56 else text[:55] + "…"


def _chart(results: Sequence[Result]) -> QImage:
    chart = ProgressChart(LIGHT)
    chart.resize(700, 250)
    chart.show_results(results)
    image = QImage.fromData(picture_of(chart, Path("chart.png")))
    chart.deleteLater()
    return image
