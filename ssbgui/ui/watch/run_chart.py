"""Reshuffles and crane time so far, against the bundles that have left."""

import pyqtgraph as pg
from PySide6.QtCore import Qt, QTimer

from ssbgui.ui.widgets.chart import Chart
from ssbgui.ui.widgets.strategy_box import strategy_colour
from ssbgui.ui.widgets.theme import colours, font
from ssbgui.ui.words import duration, tr
from ssbgui.ui.yard_view.player import Player
from ssbgui.yard import Tally

_MOST_POINTS = 150  # more can't be seen, and would cost frames


class RunChart(Chart):
    def __init__(self, player: Player) -> None:
        super().__init__(tr("Reshuffles and crane time so far"), tr("Bundles dispatched"))
        self._player = player
        self._drawn: object = None
        self._per_second = 1.0  # crane time is drawn to end as high as the reshuffles do
        self.planned, self.made, self.worked = (pg.PlotCurveItem(antialias=True) for _ in range(3))
        for curve in (self.planned, self.worked, self.made):
            self.plot.addItem(curve)
        self.plot.showAxis("right")
        self.plot.getAxis("right").setStyle(tickFont=font(11))
        self._captions = pg.TextItem("— " + tr("Reshuffles")), pg.TextItem("┄ " + tr("Crane time"))
        for line, caption in enumerate(self._captions):  # upright titles would be cut off in so low a chart
            caption.setFont(font(12))
            caption.setParentItem(self.plot.getViewBox())
            caption.setPos(0, 14 * line - 4)
        self.recoloured.connect(self._colour)
        self._soon = QTimer(self, interval=120, singleShot=True)  # not in the busy frame of a landing
        self._soon.timeout.connect(self._draw)
        player.changed.connect(self._change)
        self._colour()
        self._draw()

    def _colour(self) -> None:
        self.planned.setPen(pg.mkPen(colours().faint, width=1))
        own = strategy_colour(self._player.strategy.name)
        self._captions[0].setColor(own)
        self._captions[1].setColor(colours().muted)
        self.worked.setPen(pg.mkPen(colours().muted, width=1, style=Qt.PenStyle.DashLine))
        self.plot.getAxis("right").setPen(colours().line)
        self.plot.getAxis("right").setTextPen(colours().muted)
        self.made.setPen(pg.mkPen(own, width=2))

    def _change(self) -> None:
        if not self._player.playing:
            self._draw()
        elif not self._soon.isActive():
            self._soon.start()

    def _draw(self) -> None:
        player = self._player
        end = player.tallies[-1]
        if self._drawn != (plan := (len(player.tallies), end, player.run.ordered, player.strategy.name)):
            self._drawn = plan
            self._colour()
            whole = self._points(len(player.moves))
            self.planned.setData([t.dispatched for t in whole], [t.reshuffles for t in whole])
            wide, high = max(1, player.run.ordered), max(1, end.reshuffles)
            self.plot.setRange(xRange=(0, wide), yRange=(0, 1.2 * high), padding=0.04)
            self.round_ticks("bottom", wide)
            self.round_ticks("left", high, 3)
            self._per_second = high / max(1, end.seconds)
            times = [(share * high, duration(share * end.seconds)) for share in (0.5, 1) if end.seconds]
            self.plot.getAxis("right").setTicks([times])
        so_far = self._points(player.position)
        left = [tally.dispatched for tally in so_far]
        self.made.setData(left, [tally.reshuffles for tally in so_far])
        self.worked.setData(left, [tally.seconds * self._per_second for tally in so_far])

    def _points(self, last: int) -> list[Tally]:
        tallies = self._player.tallies
        return [*tallies[: last : 1 + len(tallies) // _MOST_POINTS], tallies[last]]
