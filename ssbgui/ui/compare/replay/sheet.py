"""One page for the manager."""

from collections.abc import Sequence
from threading import Event

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from ssbgui.files.base.disk import PathLike
from ssbgui.study.replay import wording
from ssbgui.study.replay.comparison import Comparison
from ssbgui.ui.compare.replay.day_chart import Drawing, day_name, measure_titles
from ssbgui.ui.compare.replay.tables import Figures, what_each_adds, where_the_time_went
from ssbgui.ui.widgets.pdf import Heading, Paragraph, Part, Picture, Table, write_pdf
from ssbgui.ui.widgets.theme import LIGHT, font
from ssbgui.ui.words import tr, worded

_WIDE, _HIGH, _SHARPNESS = 780, 200, 3


def write_sheet(
    path: PathLike, comparison: Comparison, files: Sequence[str], stop: Event | None = None
) -> None:
    """`files` are the names of the stock and the history. The example plant has none."""
    stock, history, habit, advice = comparison.stock, comparison.history, comparison.habit, comparison.advice
    span = tr(
        "{first} to {last}:",
        first=day_name(history.start.date()),
        last=day_name(history.jobs[-1].time.date()),
    )
    names = ", ".join(name if len(name) <= 50 else name[:50] + "…" for name in files)
    source = tr("From {files}.", files=names) if files else worded(wording.made_up())
    notes = [*wording.conditions(advice.terms), *wording.assumptions(stock)]
    notes += wording.caveats(history, habit, advice)
    parts: list[Part] = [
        Heading(worded(wording.verdict(habit, advice, history.days))),
        Paragraph(f"{source} {span} {worded(wording.extent(stock, history))}"),
        Picture(_charts(comparison)),
        _table(where_the_time_went(comparison)),
        _table(what_each_adds(comparison)),
        Paragraph(" ".join(map(worded, notes))),
    ]
    write_pdf(path, tr("What would this have saved us?"), parts, stop=stop)


def _table(figures: Figures) -> Part:
    return Table([figures.title, *figures.header[1:]], figures.rows, strong=figures.strong, points=9)


def _charts(comparison: Comparison) -> QImage:
    image = QImage(_WIDE * _SHARPNESS, 2 * _HIGH * _SHARPNESS, QImage.Format.Format_RGB32)
    image.fill(LIGHT.panel)
    with QPainter(image) as painter:
        painter.scale(_SHARPNESS, _SHARPNESS)
        for index, (measure, name) in enumerate(measure_titles().items()):
            area = QRectF(0, index * _HIGH + 8, _WIDE, _HIGH - 20)
            Drawing(comparison, measure, area).paint(painter, LIGHT)
            painter.setFont(font(13, bold=True))
            painter.setPen(QColor(LIGHT.text))
            painter.drawText(area.adjusted(0, 0, -18, 0), Qt.AlignmentFlag.AlignRight, name)
    return image
