"""The weeks' crane hours beside a skilled operator's. It is painted directly, so that the PDF gets it too."""

from collections.abc import Sequence

from PySide6.QtCore import QDate, QLocale, QRectF
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from ssbgui.shift.state.records import Week
from ssbgui.study.replay.outcome import ADVICE, SKILLED
from ssbgui.ui.advise.widgets.scaling import LEFT, inside, plate, write
from ssbgui.ui.widgets.strategy_box import strategy_colour
from ssbgui.ui.widgets.theme import LIGHT, Colours, colours, font, mix
from ssbgui.ui.words import number, tr

_FEWEST_COLUMNS = 6  # or a first week's bars would fill the screen
_HOUR = 3600


class WeekChart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Crane hours by week"))
        self.weeks: Sequence[Week] = ()

    def present(self, weeks: Sequence[Week]) -> None:
        self.weeks = weeks
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            plate(painter, QRectF(self.rect()), QColor(colours().panel), colours().line)
            if self.weeks:
                _paint(painter, inside(QRectF(self.rect())), self.weeks, colours())


def picture(weeks: Sequence[Week]) -> QImage:
    image = QImage(1800, 520, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    with QPainter(image) as painter:
        _paint(painter, QRectF(image.rect()), weeks, LIGHT)
    return image


def _paint(painter: QPainter, area: QRectF, weeks: Sequence[Week], ink: Colours) -> None:
    line = min(area.height() / 9, area.width() / 48)
    ours, theirs = (QColor(strategy_colour(name, ink)) for name in (ADVICE, SKILLED))
    tidying = mix(ours, ink.panel, 0.55)
    legend = [(tr("Crane hours by week"), ours), (tr("Skilled operator, estimated"), theirs)]
    if any(week.tidying_seconds for week in weeks):
        legend.insert(1, (tr("Tidying"), tidying))
    _paint_legend(painter, QRectF(area.left(), area.top(), area.width(), line), legend, ink)

    floor, width = area.bottom() - 2 * line, area.width() / max(len(weeks), _FEWEST_COLUMNS)
    most = max(max(week.seconds, week.skilled_seconds) for week in weeks) or 1
    scale, bar = (floor - area.top() - 2.2 * line) / most, 0.4 * width

    def label(text: str, left: float, top: float, wide: float, shade: str) -> None:
        write(painter, QRectF(left, top, wide, line), text, 0.7 * line, shade, bold=shade == ink.text)

    for index, week in enumerate(weeks):
        left = area.left() + index * width
        middle = left + width / 2
        for x, seconds, fill in ((middle - bar, week.seconds, ours), (middle, week.skilled_seconds, theirs)):
            painter.fillRect(QRectF(x, floor - seconds * scale, bar, seconds * scale), fill)
            label(number(seconds / _HOUR, 1), x, floor - seconds * scale - line, bar, ink.text)
        top = floor - week.seconds * scale
        painter.fillRect(QRectF(middle - bar, top, bar, week.tidying_seconds * scale), tidying)
        monday = QDate(week.monday.year, week.monday.month, week.monday.day)
        label(QLocale().toString(monday, "d MMM"), left, floor, width, ink.text)
        if week.advised:
            share = tr("{share}% followed", share=round(100 * week.followed / week.advised))
            label(share, left, floor + line, width, ink.muted)


def _paint_legend(painter: QPainter, area: QRectF, legend: list[tuple[str, QColor]], ink: Colours) -> None:
    x, size = area.left(), 0.7 * area.height()
    for name, fill in legend:
        painter.fillRect(QRectF(x, area.center().y() - size / 2, size, size), fill)
        painter.setFont(font(size))
        wide = painter.fontMetrics().horizontalAdvance(name) + 2 * size
        write(
            painter,
            QRectF(x + 1.4 * size, area.top(), wide, area.height()),
            name,
            size,
            ink.text,
            bold=False,
            side=LEFT,
        )
        x += wide + size
