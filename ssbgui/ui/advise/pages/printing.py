"""The shift report as a PDF, and the files that are printed from."""

import itertools
import re
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from threading import Event

from ssbgui.folders import data_folder
from ssbgui.messages import Message
from ssbgui.shift.report.summary import Report, crane_headings, headings, line
from ssbgui.shift.store.faults import explained
from ssbgui.study.replay.wording import skilled_note
from ssbgui.ui.advise.widgets import week_chart
from ssbgui.ui.advise.wording import plain
from ssbgui.ui.widgets.pdf import Heading, Paragraph, Part, Picture, Table, write_pdf
from ssbgui.ui.words import number, tr, worded

KEPT_SECONDS = 30 * 24 * 3600


def new_print_file(title: str) -> Path:
    """Never an earlier print's name: a viewer may hold that file, or go on showing its old pages."""
    folder = data_folder() / "printed"
    with explained(folder):
        folder.mkdir(parents=True, exist_ok=True)
    for old in folder.glob("*.pdf"):
        with suppress(OSError):
            if old.stat().st_mtime < time.time() - KEPT_SECONDS:
                old.unlink()
    stem = re.sub(r"\W+", "-", title)[:80]
    paths = (folder / f"{stem}-{number}.pdf" for number in itertools.count(1))
    return next(path for path in paths if not path.exists())


def write_report(report: Report, path: Path, stop: Event | None = None) -> None:
    departures = frozenset(index for index, logged in enumerate(report.moves) if logged.made.advised)
    parts: list[Part] = [
        Paragraph(tr("{name}, started {time}", name=report.name, time=f"{report.started:%Y-%m-%d %H:%M}")),
        _figures(report.judgement(number)),
        Paragraph(
            tr("Minutes follow from the crane's speeds, not the clock.")
            + " "
            + worded(skilled_note(report.baseline.keep_together))
        ),
        _figures(report.figures(number)),
    ]
    if report.weeks:
        parts.append(Picture(week_chart.picture(report.weeks)))
    for section in report.sections():
        rows = [[*map(plain, row)] for row in section.rows]
        parts += [Heading(worded(section.title)), Table([*map(worded, section.headings)], rows)]
    parts += [Heading(tr("Crane times")), Paragraph(worded(report.crane.summary))]
    if report.crane.rows:
        parts.append(
            Table([*map(worded, crane_headings())], [[*map(plain, row)] for row in report.crane.rows])
        )
    moves = [[*map(plain, line(logged))] for logged in report.moves]
    parts += [Heading(tr("Moves")), Table([*map(worded, headings())], moves, strong=departures)]
    write_pdf(path, tr("Shift report"), parts, stop=stop)


def _figures(figures: Sequence[tuple[Message, str]]) -> Table:
    return Table([worded(name) for name, _ in figures], [[value for _, value in figures]])
