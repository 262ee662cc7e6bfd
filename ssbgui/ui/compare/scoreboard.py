"""The race's figures as they stand, and the verdict at its end."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QWidget

from ssbgui.study.race import MANY_YARDS, verdict
from ssbgui.ui.compare.paired_players import PairedPlayers
from ssbgui.ui.compare.race_bars import RaceBars, measures
from ssbgui.ui.widgets.controls import STRETCH, Button, column, label, restyle, row
from ssbgui.ui.words import duration, number, tr, worded
from ssbgui.yard import Tally


class Scoreboard(QFrame):
    def __init__(self, pair: PairedPlayers, study: Callable[[], None], make_room: Callable[[], None]) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self._pair = pair
        self.headline = label("", "strong", wrap=True)
        self.detail = label(wrap=True)
        self.figures, self.bars, self._table = Figures(pair), RaceBars(pair), QWidget()
        self._table.setLayout(self.figures)
        self.many = Button(tr("Run this on {n} yards", n=number(MANY_YARDS)), study, key="F5")
        self.many.setMinimumWidth(self.many.sizeHint().width() + 24)  # it turns bold at the end
        self.room = Button(tr("Add a temporary stack"), make_room, icon="plus")
        buttons = column(STRETCH, self.room, self.many, spacing=4)
        below = row(self._table, STRETCH, buttons, spacing=24)
        layout = column(self.headline, self.detail, self.bars, STRETCH, below, spacing=3)
        layout.setStretchFactor(self.bars, 100)
        layout.setContentsMargins(14, 8, 14, 8)
        self.setLayout(layout)

    def refresh(self) -> None:
        pair = self._pair
        headline, detail = standing(pair)
        self.headline.setText(headline)
        self.detail.setText(detail)
        self.room.setVisible(pair.stuck)
        restyle(self.many, "role", "primary" if pair.decided else "")
        restyle(self.headline, "role", "title" if pair.decided else "strong")
        self.bars.setVisible(pair.decided)
        self.bars.update()
        self._table.setVisible(not pair.decided)
        self.figures.refresh()


class Figures(QGridLayout):
    """A line for each strategy. At the end, the better of each two figures gets a tick."""

    def __init__(self, pair: PairedPlayers) -> None:
        super().__init__()
        self._pair = pair
        self.setContentsMargins(0, 0, 0, 0)
        self.setSpacing(3)
        self.setHorizontalSpacing(18)
        for index, title in enumerate(measures(Tally()), 1):
            self.addWidget(label(title, "caption"), 0, index, Qt.AlignmentFlag.AlignRight)
        self.lines = [[label() for _ in range(4)] for _ in pair.players]
        for line, cells in enumerate(self.lines, 1):
            for index, cell in enumerate(cells):
                cell.setAlignment(Qt.AlignmentFlag.AlignRight if index else Qt.AlignmentFlag.AlignLeft)
                self.addWidget(cell, line, index)

    def refresh(self) -> None:
        pair = self._pair
        for player, rival, (name, *cells) in zip(pair.players, pair.players[::-1], self.lines, strict=True):
            name.setText(worded(player.strategy.title))
            for cell, (ours, text), (theirs, their_text) in zip(
                cells, measures(player.run.tally).values(), measures(rival.run.tally).values(), strict=True
            ):
                better = pair.over and not pair.stuck and ours < theirs and text != their_text
                cell.setText(f"✓ {text}" if better else text)
                if (sheet := "font-weight: 700" if better else "") != cell.styleSheet():
                    cell.setStyleSheet(sheet)


def standing(pair: PairedPlayers) -> tuple[str, str]:
    """A headline, and a sentence to go under it."""
    one, other = pair.players
    if not pair.total:
        advice = tr("Open a pick list or a random yard, or let bundles arrive.")
        return tr("Nothing in this yard is ordered."), advice
    if pair.over and one.result and other.result:
        headline, detail = verdict(one.result, other.result, "time" if pair.by_time else "reshuffles")
        return worded(headline), worded(detail)
    return _lead(pair), tr("Both cranes fetch the same bundles. Only the choice of stack differs.")


def _lead(pair: PairedPlayers) -> str:
    one, other = pair.players
    if not (one.position or other.position or pair.playing):
        if pair.by_time:
            return tr("Which needs less crane time? Press Play.")
        return tr("Which needs fewer reshuffles? Press Play.")
    if pair.stuck:
        return tr("{strategy} has met a dead end.", strategy=(one if one.dead_end else other).strategy.title)
    if pair.by_time:
        leader, trailer = sorted(pair.players, key=lambda player: player.run.tally.seconds)
        if (ahead := trailer.run.tally.seconds - leader.run.tally.seconds) < 0.5:
            return tr("Level so far.")
        return tr(
            "{strategy} leads by {time} of crane time.", strategy=leader.strategy.title, time=duration(ahead)
        )
    if not (lead := other.run.tally.reshuffles - one.run.tally.reshuffles):
        return tr("Level so far.")
    leader = one if lead > 0 else other
    saved = (other.run.tally.seconds - one.run.tally.seconds) * (1 if lead > 0 else -1)
    values = {"strategy": leader.strategy.title, "n": abs(lead), "time": duration(abs(saved))}
    if saved >= 0:
        return tr("{strategy} leads by {n} [reshuffle|reshuffles], and by {time} of crane time.", **values)
    return tr("{strategy} leads by {n} [reshuffle|reshuffles], but is {time} behind in crane time.", **values)
