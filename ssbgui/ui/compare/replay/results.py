"""What a replay showed: day by day, in a year, under changes, and on which assumptions."""

import statistics

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QLayout, QPlainTextEdit, QScrollArea, QTabWidget, QWidget

from ssbgui.study.replay import wording
from ssbgui.study.replay.comparison import Comparison
from ssbgui.ui.compare.figure_table import FigureTable
from ssbgui.ui.compare.replay import tables
from ssbgui.ui.compare.replay.costs import Costs
from ssbgui.ui.compare.replay.day_chart import DayChart, measure_titles
from ssbgui.ui.widgets.controls import STRETCH, Button, Switch, card, column, label, row
from ssbgui.ui.words import tr, worded
from ssbgui.ui.workspace import Settings


class Results(QTabWidget):
    day_wanted = Signal(int)

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.setAccessibleName(tr("Results"))
        self._comparison: Comparison | None = None
        self.measure, self.chart = Switch(tr("Measure"), measure_titles()), DayChart()
        self.watch = Button(tr("Watch a day"), self._watch_typical, icon="play", key="F6")
        self.learned = label("", "muted", wrap=True)
        self.time_went, self.year, self.what_ifs = FigureTable(), FigureTable(), FigureTable()
        self.year.setMaximumWidth(720)  # or the eye loses the row
        self.what_ifs.setMaximumWidth(980)
        self.costs = Costs(settings)
        self.assumptions = QPlainTextEdit(readOnly=True)
        self.assumptions.setAccessibleName(tr("Assumptions"))
        chart = card(column(row(self.measure, STRETCH, self.watch), self.chart, grow=self.chart))
        time_went, year = card(column(self.time_went, self.learned, STRETCH)), card(column(self.year))
        time_went.setMinimumWidth(540)
        what_ifs = card(column(self.what_ifs, label(tables.what_ifs_note(), "muted", wrap=True), STRETCH))
        self.addTab(_scrolling(row(chart, time_went, grow=chart)), tr("Day by day"))
        self.addTab(_scrolling(row(self.costs, year, grow=year)), tr("A year"))
        self.addTab(_scrolling(row(what_ifs)), tr("What if"))
        self.addTab(_scrolling(row(self.assumptions)), tr("Assumptions"))
        self.measure.chosen.connect(self._draw)
        self.chart.picked.connect(self.day_wanted)

    def display(self, comparison: Comparison) -> None:
        before, self._comparison, rates = self._comparison, comparison, self.costs.rates
        self.time_went.display(tables.where_the_time_went(comparison))
        self.year.display(tables.a_year(comparison, rates))
        self.what_ifs.display(tables.what_ifs(comparison, rates))
        self.learned.setText(tables.learned(comparison))
        if before is None or before.advice is not comparison.advice:
            rows = wording.particulars(comparison.inputs.history, *comparison.baselines, comparison.advice)
            self.assumptions.setPlainText("\n".join([*tables.assumed(comparison), "", *map(worded, rows)]))
            self._draw()

    def _draw(self) -> None:
        if self._comparison:
            self.chart.display(self._comparison, self.measure.value)

    def _watch_typical(self) -> None:
        """The day with the middle saving, not the one that flatters most."""
        if self._comparison:
            both = zip(self._comparison.baseline.days, self._comparison.advice.days, strict=True)
            saved = [(old.crane_hours - new.crane_hours, index) for index, (old, new) in enumerate(both)]
            self.day_wanted.emit(statistics.median_low(saved)[1])


def _scrolling(layout: QLayout) -> QScrollArea:
    """Under a long banner, the figures must not make the window taller than a laptop's screen."""
    inside, area = QWidget(), QScrollArea(widgetResizable=True)
    layout.setContentsMargins(0, 8, 0, 0)
    inside.setLayout(layout)
    area.setWidget(inside)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area
