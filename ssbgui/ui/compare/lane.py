"""One side of the race: a strategy, its counter and its yard."""

from collections.abc import Callable
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QStackedWidget

from ssbgui.ui.compare.series import Look
from ssbgui.ui.widgets.controls import STRETCH, Button, ShortLabel, column, label, restyle, row
from ssbgui.ui.widgets.strategy_box import strategy_chooser
from ssbgui.ui.words import duration, gap, number, tr, worded
from ssbgui.ui.workspace import Workspace
from ssbgui.ui.yard_view.board import Board
from ssbgui.ui.yard_view.pane import SceneWithControls
from ssbgui.ui.yard_view.player import Player
from ssbgui.ui.yard_view.truck import move_words


class Lane(QFrame):
    def __init__(self, name: str, player: Player, workspace: Workspace, cancel: Callable[[], None]) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.player = player
        self.strategy = strategy_chooser(name)
        self.strategy.setStyleSheet("QComboBox { font-size: 16px; font-weight: 600; }")
        self.counter = label("0", "counter")
        self.counter.setFixedHeight(48)
        self.about = ShortLabel("", "muted")
        self.move_words = label(wrap=True)
        self.move_words.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 2)  # the scene mustn't jump
        self.cancel = Button(tr("Cancel"), cancel)
        self.scene = SceneWithControls(player.display, workspace, keys=False)
        self.scene.views.hide()  # the race has one switch for both lanes
        self.views = QStackedWidget()
        self.views.addWidget(self.scene)
        self.caption = label("", "caption")
        self.caption.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        top = row(self.strategy, self.cancel, STRETCH, self.caption, self.counter, spacing=10)
        layout = column(top, self.about, self.views, self.move_words, spacing=4, grow=self.views)
        layout.setContentsMargins(10, 6, 10, 6)
        self.setLayout(layout)

    def show_view(self, view: Literal["scene", "plan", "board"]) -> None:
        if view != "board":
            self.scene.show_view(view)
        elif self.views.count() == 1:
            self.views.addWidget(Board(self.player.display, (0.75, 1.6)))
        self.views.setCurrentIndex(int(view == "board"))

    def set_look(self, look: Look) -> None:
        if (sheet := f"color: {look.colour}") != self.counter.styleSheet():
            self.counter.setStyleSheet(sheet)

    def refresh(self, lower_bound: int, *, waiting: bool, by_time: bool, decided: bool) -> None:
        player, tally = self.player, self.player.run.tally
        self.counter.setText(number(tally.seconds / 60) if by_time else str(tally.reshuffles))
        caption = tr("Crane minutes") if by_time else tr("Reshuffles")
        self.counter.setAccessibleName(caption)
        if player.run.arrivals and tally.dispatched and not by_time:
            caption += "\n" + tr("{rate} per dispatch", rate=number(tally.reshuffles / tally.dispatched, 2))
        self.caption.setText(caption)
        for part in (self.views, self.move_words):  # the verdict takes their room
            part.setVisible(not decided)
        self.cancel.setVisible(player.planning and (player.strategy.searches or bool(player.status)))
        self.about.setText(self._about(lower_bound))
        self.move_words.setText(self._doing(waiting))
        restyle(self.move_words, "role", "error" if player.dead_end else "")

    def _about(self, lower_bound: int) -> str:
        player, plan = self.player, self.player.result
        if player.status:
            return worded(player.status)
        if plan is None and player.strategy.searches:
            return (
                tr("Planning…") if player.planning else tr("Planning was cancelled. Play carries on with it.")
            )
        # The simple rules don't plan ahead, so their total would only give the ending away.
        ends_told = player.at_end or player.strategy.uses_order
        if plan and not plan.dead_end and ends_told and not player.strategy.saves_time:
            return gap(plan.reshuffles, lower_bound)
        return worded(player.strategy.summary)

    def _doing(self, waiting: bool) -> str:
        player = self.player
        if player.dead_end:
            return tr("Dead end: {why}", why=player.dead_end.message)
        if player.at_end:
            return tr("Finished in {time} of crane time.", time=duration(player.run.tally.seconds))
        if waiting:
            return tr("Waiting for the other crane…")
        if (move := player.next_move) is None:
            return " "
        what = move_words(move, player.run.yard)
        return f"{what}  ·  {worded(move.reason)}" if move.reason else what
