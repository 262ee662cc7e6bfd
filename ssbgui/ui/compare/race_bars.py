"""The end of a race: both strategies' figures as bars."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from ssbgui.ui.compare.paired_players import PairedPlayers
from ssbgui.ui.compare.series import looks_of
from ssbgui.ui.widgets.painting import Lettering, box
from ssbgui.ui.widgets.strategy_box import plain_title
from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import distance, duration, tr
from ssbgui.yard import Tally

_LINES = 3.6  # for each measure: its title, two bars and a gap
_TALLEST = 34.0  # pixels a line


def measures(tally: Tally) -> dict[str, tuple[float, str]]:
    return {
        tr("Reshuffles"): (tally.reshuffles, str(tally.reshuffles)),
        tr("Crane time"): (tally.seconds, duration(tally.seconds)),
        tr("Travel"): (tally.metres, distance(tally.metres)),
    }


class RaceBars(QWidget):
    def __init__(self, pair: PairedPlayers) -> None:
        super().__init__()
        self._pair = pair
        self.setAccessibleName(tr("Result"))
        self.setMinimumHeight(150)

    def paintEvent(self, event: QPaintEvent) -> None:
        players, c = self._pair.players, colours()
        names = [plain_title(player.strategy) for player in players]
        looks = looks_of([player.strategy.name for player in players])
        figures = [measures(player.run.tally) for player in players]
        high = min(_TALLEST, self.height() / (_LINES * len(figures[0]) + 0.5))
        plain, bold = Lettering(min(15, 0.75 * high)), Lettering(min(15, 0.75 * high), True)
        left = max(plain.fitted(name, self.width() / 3)[1] for name in names) + 12
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for index, title in enumerate(figures[0]):
                line = QRectF(0, (index * _LINES + 0.5) * high, self.width(), high)
                bold.write(painter, title, line, c.muted, 0)
                both = [each[title] for each in figures]
                for name, look, (value, text), rival in zip(names, looks, both, both[::-1], strict=True):
                    line.translate(0, high)
                    plain.write(painter, name, QRectF(0, line.top(), left - 8, high), c.text, 0)
                    long = (self.width() - left - 130) * value / (max(value, rival[0]) or 1)
                    box(
                        painter,
                        QRectF(left, line.top() + 0.14 * high, long, 0.72 * high),
                        QColor(look.colour),
                    )
                    better = value < rival[0] and text != rival[1]
                    after = line.adjusted(left + long + 8, 0, 0, 0)
                    (bold if better else plain).write(
                        painter, f"{text} ✓" if better else text, after, c.text, 0
                    )
