"""The race's figures as they stand, and the verdict at its end."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QLabel

from ssbgui.study.race import MANY_YARDS, verdict
from ssbgui.ui.compare.duel import Duel
from ssbgui.ui.widgets import STRETCH, Button, column, label, restyle, row
from ssbgui.ui.words import distance, duration, number, tr, worded


class Scoreboard(QFrame):
    def __init__(self, duel: Duel, study: Callable[[], None], make_room: Callable[[], None]) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self._duel = duel
        self.headline = label("", "strong", wrap=True)
        self.detail = label(wrap=True)
        self.many = Button(tr("Run this on {n} yards", n=number(MANY_YARDS)), study, key="F5")
        self.many.setMinimumWidth(self.many.sizeHint().width() + 24)  # it turns bold at the end
        self.room = Button(tr("Add a temporary stack"), make_room, icon="plus")
        grid = QGridLayout()
        grid.setSpacing(3)
        grid.setHorizontalSpacing(18)
        for index, title in enumerate((tr("Reshuffles"), tr("Crane time"), tr("Travel")), 1):
            grid.addWidget(label(title, "caption"), 0, index, Qt.AlignmentFlag.AlignRight)
        self.figures: list[list[QLabel]] = [[label() for _ in range(4)] for _ in duel.players]
        for line, cells in enumerate(self.figures, 1):
            for index, cell in enumerate(cells):
                cell.setAlignment(Qt.AlignmentFlag.AlignRight if index else Qt.AlignmentFlag.AlignLeft)
                grid.addWidget(cell, line, index)
        buttons = column(STRETCH, self.room, self.many, spacing=4)
        layout = column(
            self.headline, self.detail, STRETCH, row(grid, buttons, spacing=24, grow=grid), spacing=3
        )
        layout.setContentsMargins(14, 8, 14, 8)
        self.setLayout(layout)

    def refresh(self) -> None:
        duel = self._duel
        stuck = any(player.dead_end for player in duel.players)
        for words, text in zip((self.headline, self.detail), self._words(), strict=True):
            words.setText(text)
        self.room.setVisible(stuck)
        restyle(self.many, "role", "primary" if duel.over and duel.total and not stuck else "")
        tallies = [player.run.tally for player in duel.players]
        for player, cells, ours, theirs in zip(
            duel.players, self.figures, tallies, tallies[::-1], strict=True
        ):
            texts = (
                worded(player.strategy.title),
                str(ours.reshuffles),
                duration(ours.seconds),
                distance(ours.metres),
            )
            margins = (
                0,
                theirs.reshuffles - ours.reshuffles,
                theirs.seconds - ours.seconds,
                theirs.metres - ours.metres,
            )
            for cell, text, margin in zip(cells, texts, margins, strict=True):
                better = duel.over and not stuck and margin >= 0.5
                cell.setText(f"✓ {text}" if better else text)
                if (sheet := "font-weight: 700" if better else "") != cell.styleSheet():
                    cell.setStyleSheet(sheet)

    def _words(self) -> tuple[str, str]:
        duel = self._duel
        one, other = duel.players
        if not duel.total:
            return tr("Nothing in this yard is ordered."), tr(
                "Open a pick list or a random yard, or let bundles arrive."
            )
        if duel.over and one.result and other.result:
            searching = one.strategy.searches or other.strategy.searches  # else the goal is not on offer
            goal = one.strategy.options.goal if searching else "reshuffles"
            headline, detail = verdict(one.result, other.result, goal)
            return worded(headline), worded(detail)
        detail_words = tr("Both cranes fetch the same bundles. Only the choice of stack differs.")
        if not (one.position or other.position or duel.playing):
            return tr("Which needs fewer reshuffles? Press Play."), detail_words
        if one.dead_end or other.dead_end:
            stuck = one if one.dead_end else other
            return tr("{strategy} has met a dead end.", strategy=stuck.strategy.title), detail_words
        lead = other.run.tally.reshuffles - one.run.tally.reshuffles
        if not lead:
            return tr("Level so far."), detail_words
        leader = (one if lead > 0 else other).strategy.title
        return tr(
            "{strategy} leads by {n} [reshuffle|reshuffles].", strategy=leader, n=abs(lead)
        ), detail_words
