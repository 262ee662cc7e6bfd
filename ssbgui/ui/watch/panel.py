"""The figures beside the scene. Each is read from the run on screen."""

import importlib

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QTabWidget, QWidget

from ssbgui.ui.tasks import Task
from ssbgui.ui.watch.move_list import MoveList
from ssbgui.ui.watch.steps import Steps
from ssbgui.ui.watch.trucks import TruckList
from ssbgui.ui.widgets.controls import Button, ShortLabel, column, label, row
from ssbgui.ui.words import crane_work, duration, number, tip, tr, worded
from ssbgui.ui.yard_view.player import Player
from ssbgui.ui.yard_view.truck import move_words


class Score(QFrame):
    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self.setProperty("role", "card")
        self.counter = ShortLabel("0", "counter")
        self.counter.setAccessibleName(tr("Reshuffles"))
        self.counter.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.counter.setFixedHeight(56)
        self.dispatched, self.crane = ShortLabel("", "muted"), ShortLabel()
        self.bound = label("", "muted", wrap=True)
        self.bound.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.bound.setFixedHeight(52)
        top = row(label(tr("Reshuffles"), "strong"), self.counter, grow=self.counter)
        layout = column(top, self.crane, self.dispatched, self.bound, spacing=2)
        layout.setContentsMargins(12, 4, 12, 6)
        self.setLayout(layout)
        player.changed.connect(self._show)

    def _show(self) -> None:
        player = self._player
        tally = player.run.tally
        self.counter.setText(str(tally.reshuffles))
        self.dispatched.setText(
            tr("Dispatched {done} of {all}", done=tally.dispatched, all=player.run.ordered)
        )
        self.crane.setText(crane_work(tally))
        self.bound.setText(self._outlook())

    def _outlook(self) -> str:
        plan, bound = self._player.result, self._player.lower_bound
        if self._player.planning:
            return tr("Planning…")
        if plan is None:
            return tr("Planning was stopped. Play goes on with it.")
        if plan.dead_end:
            return tr("This plan meets a dead end after {n} [move|moves].", n=len(plan.moves))
        if not plan.moves:
            return ""
        time = duration(plan.tally.seconds)
        whole = tr(
            "Whole plan: {time} of crane time, {n} [reshuffle|reshuffles].", time=time, n=plan.reshuffles
        )
        if self._player.run.arrivals:
            rate = number(plan.reshuffles / max(1, plan.tally.dispatched), 2)
            return f"{whole} " + tr("That is {rate} per dispatch.", rate=rate)
        if plan.reshuffles == bound:
            return f"{whole} " + tr("No plan needs fewer reshuffles.")
        return f"{whole} " + tr("Any plan needs at least {bound}.", bound=bound) if bound else whole


class NextMove(QWidget):
    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self.what, self.why = ShortLabel("", "strong"), label("", wrap=True)
        self.why.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.why.setFixedHeight(52)
        self.why.setMinimumWidth(1)
        self.setLayout(column(self.what, self.why, spacing=2))
        player.changed.connect(self._show)

    def _show(self) -> None:
        player, what, why = self._player, "", ""
        if move := player.next_move:
            what, why = move_words(move, player.run.yard), worded(move.reason) if move.reason else ""
        elif player.dead_end:
            what, why = tr("Dead end"), worded(player.dead_end.message)
        elif player.result and player.result.short:
            what, why = tr("Finished, but short"), " ".join(map(worded, player.result.short[:3]))
        elif player.at_end and player.run.ordered:
            what = tr("Finished")
            why = tr("Every ordered bundle has left. Choose another strategy, and play again.")
        elif player.at_end:
            what = tr("Nothing is ordered")
            why = tr("Apply a pick list from the menu, or give order numbers under Edit.")
        elif player.planning:
            what = tr("Planning…")
        self.what.setText(what)
        self.why.setText(why)
        self.why.setToolTip(tip(why))


class Details(QFrame):
    """The six steps, the moves or the trucks, and the chart under them."""

    def __init__(self, player: Player, export: Button) -> None:
        super().__init__()
        self._player = player
        self.setProperty("role", "card")
        self.steps, self.moves, self.tabs = Steps(player), MoveList(player), QTabWidget()
        self.tabs.setAccessibleName(tr("Details"))
        self.tabs.addTab(self.steps, tr("Six steps"))
        self.tabs.addTab(self.moves, tr("Moves"))
        self.trucks = TruckList(player)
        self.tabs.addTab(self.trucks, tr("Trucks"))
        self.tabs.setCornerWidget(export)
        self.tabs.tabBar().setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.chart: QWidget | None = None
        self._holder = QWidget()
        self._holder.setMinimumHeight(80)
        self._task = Task(self)
        self._task.done.connect(self._add_chart)
        for index, view in enumerate((self.steps, self.moves, self.trucks)):
            view.setAccessibleName(self.tabs.tabText(index))
            view.setProperty("role", "plain")
            view.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            view.setMinimumHeight(40)
        layout = column(self.tabs, self._holder, spacing=2, margin=6)
        layout.setStretch(0, 6)
        layout.setStretch(1, 5)
        self.setLayout(layout)

    def take_yard(self) -> None:
        """A yard with named loads opens on its trucks, and the paper's has no such tab."""
        named = bool(self._player.run.yard.loads)
        if named or self.tabs.currentWidget() is self.trucks:
            self.tabs.setCurrentWidget(self.trucks if named else self.steps)
        self.tabs.setTabVisible(self.tabs.indexOf(self.trucks), named)

    def showEvent(self, event: QShowEvent) -> None:
        if self.chart is None:
            QTimer.singleShot(100, self, self._load_chart)  # the yard is drawn first

    def _load_chart(self) -> None:
        if self.chart is None and self.isVisible():
            self._task.start(lambda _stop, _report: importlib.import_module("pyqtgraph"))

    def _add_chart(self) -> None:
        from ssbgui.ui.watch.run_chart import RunChart

        self.chart = RunChart(self._player)
        self.chart.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._holder.setLayout(column(self.chart))
