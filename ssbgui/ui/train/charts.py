"""The loss of each move, and a trainee's scores over time."""

from collections.abc import Sequence

import pyqtgraph as pg

from ssbgui.training.course.records import Result
from ssbgui.training.exercise import PASS_SCORE
from ssbgui.training.verdict import GRADE_NAMES, TimedVerdict, Verdict
from ssbgui.ui.train.grades import grade_colour
from ssbgui.ui.widgets.chart import Chart
from ssbgui.ui.widgets.theme import Colours, colours
from ssbgui.ui.words import tr, worded


class LossChart(Chart):
    """In crane seconds on a working yard. A fraction of a reshuffle tells nobody much, so else by grade."""

    def __init__(self) -> None:
        super().__init__(tr("Loss by move"))
        self.verdicts: Sequence[Verdict] = ()
        self._in_seconds = False
        self.recoloured.connect(self._draw)

    def show_verdicts(self, verdicts: Sequence[Verdict], in_seconds: bool) -> None:
        self.verdicts, self._in_seconds = verdicts, in_seconds
        self.set_titles(tr("Move"), tr("Crane seconds lost") if in_seconds else "")
        self._draw()

    def _draw(self) -> None:
        self.plot.clear()
        grades = [each.grade for each in self.verdicts]
        if self._in_seconds:
            heights, top, ticks = [each.loss for each in self.verdicts], 2 * TimedVerdict.limits.mistake, None
        else:
            heights, top = [list(GRADE_NAMES).index(grade) for grade in grades], len(GRADE_NAMES) - 1
            ticks = [list(enumerate(map(worded, GRADE_NAMES.values())))]
        if numbers := list(range(1, len(grades) + 1)):
            brushes, no_pen = [pg.mkBrush(grade_colour(grade)) for grade in grades], pg.mkPen(None)
            self.plot.addItem(
                pg.BarGraphItem(x=numbers, height=heights, width=0.6, brushes=brushes, pen=no_pen)
            )
            best = [number for number, grade in enumerate(grades, 1) if grade == "best"]
            star = {"symbol": "star", "size": 15, "brush": grade_colour("best"), "pen": no_pen}
            self.plot.addItem(pg.ScatterPlotItem(best, [0] * len(best), **star))
        self.plot.getAxis("left").setTicks(ticks)
        self.round_ticks("bottom", len(numbers), 20)
        self.plot.setXRange(0.4, max(1, len(numbers)) + 0.6, padding=0)
        self.plot.setYRange(0, max([top, *heights]), padding=0.1)


class ProgressChart(Chart):
    """`ink` fixes its colours, for paper."""

    def __init__(self, ink: Colours | None = None) -> None:
        super().__init__(tr("Progress"), tr("Yards played"), tr("Score (%)"))
        self.results: Sequence[Result] = ()
        self._ink = ink
        self._legend = self.plot.addLegend(offset=(-4, -4), colCount=4)
        self.recoloured.connect(self._draw)

    def show_results(self, results: Sequence[Result]) -> None:
        self.results = results
        self._draw()

    def _draw(self) -> None:
        c, plot = self._ink or colours(), self.plot
        plot.clear()
        self.view.setBackground(c.panel)
        self._legend.setLabelTextColor(c.text)
        self._legend.setBrush(c.panel)
        for side in ("bottom", "left"):
            plot.getAxis(side).setPen(c.line)
            plot.getAxis(side).setTextPen(c.muted)
        last = max(5, len(self.results)) + 0.5
        marks = [result.pass_score for result in self.results] or [PASS_SCORE]
        edges = [*(number + 0.5 for number in range(len(marks))), last]
        plot.plot(
            edges,
            [*marks, marks[-1]],
            stepMode="right",
            pen=pg.mkPen(c.muted, dash=[5, 5]),
            name=tr("Pass mark"),
        )
        points = [(number, result.score, result.kind) for number, result in enumerate(self.results, 1)]
        plot.plot([point[0] for point in points], [point[1] for point in points], pen=pg.mkPen(c.faint))
        groups = (
            (tr("Lessons"), "o", ("lesson",)),
            (tr("Practice"), "s", ("practice", "exercise")),
            (tr("Exam"), "t1", ("exam",)),
        )
        for (name, symbol, kinds), colour in zip(groups, c.series, strict=False):
            if own := [point[:2] for point in points if point[2] in kinds]:
                plot.addItem(
                    pg.ScatterPlotItem(pos=own, symbol=symbol, size=10, brush=colour, pen=None, name=name)
                )
        self.round_ticks("bottom", last, 15)
        plot.setXRange(0.5, last, padding=0)
        plot.setYRange(-22, 105, padding=0)  # the legend lies under the zero line
        plot.getAxis("left").setTicks([[(value, str(value)) for value in range(0, 101, 20)]])
