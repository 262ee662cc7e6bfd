"""The race's figures as they stand, and the verdict at its end."""

from collections.abc import Callable

from PySide6.QtWidgets import QFrame

from ssbgui.study.race import MANY_YARDS, verdict
from ssbgui.ui.compare.figure_table import Figures, FigureTable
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
        self.table, self.bars = FigureTable(13, 1), RaceBars(pair)
        self.many = Button(tr("Run this on {n} yards", n=number(MANY_YARDS)), study, key="F5")
        self.many.setMinimumWidth(self.many.sizeHint().width() + 24)  # it turns bold at the end
        self.room = Button(tr("Add a temporary stack"), make_room, icon="plus")
        buttons = column(STRETCH, self.room, self.many, spacing=4)
        below = row(self.table, STRETCH, buttons, spacing=24)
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
        self.table.setVisible(not pair.decided)
        self.table.display(figures_of(pair))


def figures_of(pair: PairedPlayers) -> Figures:
    rows = [
        [worded(player.strategy.title), *(text for _, text in measures(player.run.tally).values())]
        for player in pair.players
    ]
    return Figures(["", *measures(Tally())], rows)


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
