"""One occupancy's chart, and the marks that it can carry."""

import html
from collections.abc import Sequence
from typing import Any, NamedTuple

import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QColor, QPolygonF
from PySide6.QtWidgets import QGraphicsPolygonItem, QSizePolicy

from ssbgui.study import Cell, Contender
from ssbgui.study.statistics import Summary
from ssbgui.ui.compare.measured_results import MeasuredResults
from ssbgui.ui.compare.series import Look
from ssbgui.ui.widgets.chart import Chart
from ssbgui.ui.widgets.theme import colours, font
from ssbgui.ui.words import tip, tr

_BAR = 0.5  # its width
_REACH = 18  # pixels from a point that still count as on it


class Dot(NamedTuple):
    x: float
    cell: Cell
    contender: Contender
    summary: Summary


def faded(colour: str, alpha: int = 42) -> QColor:
    faint = QColor(colour)
    faint.setAlpha(alpha)
    return faint


class Panel(Chart):
    picked = Signal(object, object)  # a Cell and a Contender

    def __init__(self) -> None:
        super().__init__(tr("Study chart"))
        self.view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.view.setMinimumSize(160, 90)
        self.plot.getAxis("left").setWidth(54)
        self.plot.getAxis("bottom").setHeight(32)
        self.plot.disableAutoRange()
        self.dots: dict[tuple[float, float], Dot] = {}  # by where they are drawn
        self.sharpness = 1.0  # pyqtgraph's pens count the device's pixels
        self._bars: list[Dot] = []
        self._top = 0.0
        self._note = pg.TextItem(anchor=(0, 0))
        self._note.setFont(font(11))
        self._note.setParentItem(self.plot.vb)
        self._note.setPos(4, 0)
        self.plot.vb.sigResized.connect(self._wrap_note)
        self.plot.scene().sigMouseClicked.connect(self._clicked)
        self.plot.scene().sigMouseMoved.connect(self._hovered)

    def begin(self, measured: MeasuredResults, title: str, x_title: str) -> None:
        self.plot.clear()
        self.dots, self._bars, self._top, self._shown = {}, [], 0.0, measured
        self.setAccessibleDescription(title)
        self.set_titles(html.escape(x_title), html.escape(measured.unit))
        for side in ("bottom", "left"):
            self.plot.getAxis(side).resizeEvent()  # pyqtgraph centres a title only on a resize
        self.plot.setTitle(html.escape(title), color=colours().text, size="13px", bold=True)
        self.plot.titleLabel.setMaximumHeight(20)
        self.plot.layout.setRowFixedHeight(0, 20)

    def finish(
        self, left: float, right: float, ticks: Sequence[tuple[float, str]], notes: Sequence[str]
    ) -> None:
        """`notes` are HTML."""
        top = (self._top or 1) * (1.14 + 0.06 * len(notes))
        self.plot.getAxis("bottom").setTicks([list(ticks), []])
        self.round_ticks("left", top, 6, whole=False)
        self.plot.setRange(xRange=(left, right), yRange=(-0.04 * top, top), padding=0)
        self._note.setHtml("<br>".join(notes))

    def line(
        self, points: Sequence[tuple[float, float]], colour: str, style: Qt.PenStyle, width: float
    ) -> None:
        if points:
            xs, ys = map(list, zip(*points, strict=True))
            self._top = max(self._top, *ys)
            self.plot.addItem(
                pg.PlotCurveItem(
                    xs, ys, pen=pg.mkPen(colour, width=width * self.sharpness, style=style), antialias=True
                )
            )

    def band(self, dots: Sequence[Dot], colour: str) -> None:
        """A standard deviation either side of the means."""
        spans = [(dot.x, dot.summary.mean or 0, sd) for dot in dots if (sd := dot.summary.sd) is not None]
        edge = [(x, mean + sd) for x, mean, sd in spans] + [
            (x, max(0, mean - sd)) for x, mean, sd in spans[::-1]
        ]
        if edge:
            self._top = max(self._top, *(y for _, y in edge))
            area = QGraphicsPolygonItem(QPolygonF([QPointF(x, y) for x, y in edge]))
            area.setPen(Qt.PenStyle.NoPen)
            area.setBrush(faded(colour))
            self.plot.addItem(area)

    def bar(self, dot: Dot, colour: str) -> None:
        """With a standard deviation either side."""
        mean, sd = dot.summary.mean, dot.summary.sd or 0
        if mean is not None:
            self._bars.append(dot)
            fill, edge = faded(colour, 110), pg.mkPen(colour)
            self.plot.addItem(pg.BarGraphItem(x=[dot.x], height=[mean], width=_BAR, brush=fill, pen=edge))
            self.line([(dot.x, max(0, mean - sd)), (dot.x, mean + sd)], colour, Qt.PenStyle.SolidLine, 2)

    def symbols(
        self, points: Sequence[tuple[float, float]], look: Look, size: int, *, hollow: bool = False
    ) -> None:
        if points:
            self._top = max(self._top, *(y for _, y in points))
            fill = colours().panel if hollow else look.colour
            # Without the cache, an SVG gets shapes and not pixels.
            marks = pg.ScatterPlotItem(
                pos=points,
                symbol=look.symbol,
                size=size,
                pen=pg.mkPen(look.colour, width=self.sharpness),
                brush=fill,
                useCache=False,
            )
            marks.opts["antialias"] = True
            marks.setZValue(1 if hollow else 2)
            self.plot.addItem(marks)

    def means(self, dots: Sequence[Dot], look: Look, size: int) -> None:
        """The points that can be clicked. A cross on the axis stands for a cell's dead ends."""
        means = {(dot.x, mean): dot for dot in dots if (mean := dot.summary.mean) is not None}
        stuck = {(dot.x, 0.0): dot for dot in dots if dot.summary.dead_ends}
        self.symbols(list(means), look, size)
        self.symbols(list(stuck), Look(colours().danger, "x"), 10)
        self.dots |= means | stuck

    def write(self, x: float, y: float, text: str, colour: str, pixels: int, *, below: bool = False) -> None:
        """Centred above or below a point."""
        words = pg.TextItem(text, colour, anchor=(0.5, 0 if below else 1))
        words.setFont(font(pixels, bold=True))
        words.setPos(x, y)
        self.plot.addItem(words)

    def _wrap_note(self) -> None:
        self._note.setTextWidth(0.85 * self.plot.vb.width())  # the curves rise into the right corner

    def _dot_near(self, where: QPointF) -> Dot | None:
        def pixels(point: tuple[float, float]) -> float:
            return float((self.plot.vb.mapViewToScene(QPointF(*point)) - where).manhattanLength())

        nearest = min(self.dots, key=pixels, default=None)
        if nearest and pixels(nearest) <= _REACH:
            return self.dots[nearest]
        at = self.plot.vb.mapSceneToView(where)
        under = (dot for dot in self._bars if 0 <= at.y() <= (dot.summary.mean or 0))
        return next((dot for dot in under if abs(at.x() - dot.x) <= _BAR / 2), None)

    def _hovered(self, where: QPointF) -> None:
        dot, text = self._dot_near(where), ""
        if dot:
            text = (
                self._shown.describe(dot.cell, dot.contender)
                + "\n"
                + tr("Click a point to race one of its yards.")
            )
        self.plot.vb.setToolTip(tip(text))
        self.view.viewport().setCursor(
            Qt.CursorShape.PointingHandCursor if dot else Qt.CursorShape.ArrowCursor
        )

    def _clicked(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (dot := self._dot_near(event.scenePos())):
            self.picked.emit(dot.cell, dot.contender)
