"""What a replay showed: day by day, in a year, under changes, and on which assumptions."""

import statistics

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QLayout, QPlainTextEdit, QScrollArea, QTabWidget, QWidget

from ssbgui.study.replay import wording
from ssbgui.study.replay.comparison import Comparison
from ssbgui.ui.compare.replay import tables
from ssbgui.ui.compare.replay.costs import Costs
from ssbgui.ui.compare.replay.day_chart import DayChart, measure_titles
from ssbgui.ui.compare.replay.tables import Figures
from ssbgui.ui.widgets.controls import STRETCH, Button, Switch, card, column, label, row
from ssbgui.ui.words import tr, worded
from ssbgui.ui.workspace import Settings


class FiguresCard(QFrame):
    def __init__(self, *under: QWidget) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.figures = Figures("", [], [])
        self._title, self._grid = label("", "strong"), QGridLayout()
        self._grid.setHorizontalSpacing(18)
        self._grid.setVerticalSpacing(6)
        self.setLayout(column(self._title, self._grid, *under, STRETCH, spacing=6, margin=12))

    def display(self, figures: Figures) -> None:
        if figures == self.figures:
            return
        self.figures = figures
        self._title.setText(figures.title)
        for index in range(max(len(figures.header), self._grid.columnCount())):
            self._grid.setColumnStretch(index, int(index < len(figures.header)))
        while (item := self._grid.takeAt(0)) and (old := item.widget()):
            old.hide()
            old.deleteLater()
        for line, texts in enumerate([figures.header, *figures.rows]):
            for index, text in enumerate(texts):
                is_note = bool(index) and len(texts) < len(figures.header)
                cell = label(text, "muted" if is_note else "" if line else "caption")
                if line and not is_note:
                    weight = 700 if line - 1 in figures.strong else 400
                    cell.setStyleSheet(f"font-size: 14px; font-weight: {weight}")
                side = Qt.AlignmentFlag.AlignRight if index else Qt.AlignmentFlag.AlignLeft
                cell.setAlignment(side | Qt.AlignmentFlag.AlignVCenter)
                self._grid.addWidget(cell, line, index, 1, -1 if is_note else 1)
                cell.show()


class Results(QTabWidget):
    day_wanted = Signal(int)

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.setAccessibleName(tr("Results"))
        self._comparison: Comparison | None = None
        self.measure, self.chart = Switch(tr("Measure"), measure_titles()), DayChart()
        self.watch = Button(tr("Watch a day"), self._watch_typical, icon="play", key="F6")
        self.learned = label("", "muted", wrap=True)
        self.time_went, self.costs = FiguresCard(self.learned), Costs(settings)
        self.year, self.range = FiguresCard(), FiguresCard()
        self.what_ifs = FiguresCard(label(tables.what_ifs_note(), "muted", wrap=True))
        self.assumptions = QPlainTextEdit(readOnly=True)
        self.assumptions.setAccessibleName(tr("Assumptions"))
        chart = card(column(row(self.measure, STRETCH, self.watch), self.chart, grow=self.chart))
        self.time_went.setMinimumWidth(540)
        year = column(self.year, self.costs, grow=self.costs)
        self.addTab(_scrolling(row(chart, self.time_went, grow=chart)), tr("Day by day"))
        self.addTab(_scrolling(row(year, self.range)), tr("A year"))
        self.addTab(_scrolling(row(self.what_ifs)), tr("What if"))
        self.addTab(_scrolling(row(self.assumptions)), tr("Assumptions"))
        self.measure.chosen.connect(self._draw)
        self.chart.picked.connect(self.day_wanted)

    def display(self, comparison: Comparison) -> None:
        before, self._comparison, rates = self._comparison, comparison, self.costs.rates
        self.time_went.display(tables.where_the_time_went(comparison))
        self.year.display(tables.a_year(comparison, rates))
        self.range.display(tables.the_range(comparison, rates))
        self.what_ifs.display(tables.what_ifs(comparison, rates))
        self.learned.setText(" ".join(map(worded, comparison.learned)))
        if before is None or before.advice is not comparison.advice:
            inputs, outcomes = comparison.inputs, (*comparison.baselines, comparison.advice)
            lines = [f"• {worded(each)}" for each in wording.assumptions(inputs, outcomes[:-1], outcomes[-1])]
            rows = map(worded, wording.particulars(inputs.history, *outcomes))
            self.assumptions.setPlainText("\n".join([*lines, "", *rows]))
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
