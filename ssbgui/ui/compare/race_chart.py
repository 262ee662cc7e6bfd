"""Both counters against the bundles dispatched."""

import html
import itertools
import math

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from ssbgui.ui.compare.paired_players import PairedPlayers
from ssbgui.ui.compare.series import looks_of
from ssbgui.ui.widgets.chart import Chart
from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import tr, worded
from ssbgui.yard import Tally


class RaceChart(Chart):
    def __init__(self, pair: PairedPlayers, sharpness: float | None = None) -> None:
        """`sharpness` is a picture's; None is the screen's."""
        super().__init__(tr("Reshuffles so far"), tr("Bundles dispatched"), tr("Reshuffles"))
        self._pair, self._sharpness = pair, sharpness
        self._names: object = None
        self._shown: object = None
        self._ends: list[object] = [None for _ in pair.players]  # the tally at which each curve ends
        self.curves = [self.plot.plot(antialias=True) for _ in pair.players]
        self._legend = self.plot.addLegend(offset=(-8, -1), colCount=2, labelTextSize="12px")
        self._legend.setEnabled(False)  # a click would hide a curve
        self.plot.getAxis("left").setWidth(56)
        self.plot.getAxis("bottom").setHeight(32)
        self.recoloured.connect(self._recolour)

    def refresh(self) -> None:
        """The axes grow with the race, so that its first dispatches can be seen too."""
        players = self._pair.players
        far = max(1, min(self._pair.total, _room_for(self._pair.dispatched + 2)))
        most = max(math.ceil(self._count(player.run.tally)) for player in players)
        high = max(1, most) if self._pair.over else _room_for(most)
        if (far, high) != self._shown:
            self._shown = far, high
            self.plot.setRange(xRange=(0, far * 1.02), yRange=(0, high * 1.1), padding=0)
            self.round_ticks("bottom", far, 8)
            self.round_ticks("left", high, 8 if self._sharpness else 4)
        if (names := ([player.strategy.name for player in players], self._pair.by_time)) != self._names:
            self._names, self._ends = names, [None for _ in players]
            counted = tr("Minutes") if self._pair.by_time else tr("Reshuffles")
            self.set_titles(tr("Bundles dispatched"), counted)
            self._recolour()
        for index, (curve, player) in enumerate(zip(self.curves, players, strict=True)):
            tallies = player.run.tallies
            if self._ends[index] is tallies[-1]:
                continue
            self._ends[index] = tallies[-1]
            some = [*tallies[:: 1 + len(tallies) // 1500], tallies[-1]]
            # One point a dispatch, and the dig that is under way.
            counts = {tally.dispatched: self._count(tally) for tally in reversed(some)}
            last = tallies[-1]
            if self._count(last) > counts[last.dispatched]:
                counts[last.dispatched + 1] = self._count(last)
            curve.setData(np.array(sorted(counts.items()), float))

    def _count(self, tally: Tally) -> float:
        return tally.seconds / 60 if self._pair.by_time else tally.reshuffles

    def _recolour(self) -> None:
        strategies = [player.strategy for player in self._pair.players]
        looks = looks_of([strategy.name for strategy in strategies])
        self._legend.clear()
        self._legend.setLabelTextColor(colours().text)
        styles = Qt.PenStyle.DashLine, Qt.PenStyle.SolidLine
        width = 2 * (self._sharpness or self.devicePixelRatioF())
        for curve, strategy, look, style in zip(self.curves, strategies, looks, styles, strict=True):
            curve.setPen(pg.mkPen(look.colour, width=width, style=style))
            self._legend.addItem(curve, html.escape(worded(strategy.title)))


def _room_for(count: int) -> int:
    return next(room for power in itertools.count() if (room := 10 << power) >= count)
