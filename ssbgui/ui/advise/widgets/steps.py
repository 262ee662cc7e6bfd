"""The steps ahead: beside the instruction, and alone on a wall display."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QCloseEvent, QColor, QGuiApplication, QPainter, QPaintEvent, QScreen
from PySide6.QtWidgets import QWidget

from ssbgui.ui.advise.page import StepLine
from ssbgui.ui.advise.widgets.scaling import LEFT, RIGHT, ScaledButton, inside, part, plate, write
from ssbgui.ui.widgets.theme import DARK, colours, mix
from ssbgui.ui.words import tr

SHOWN = 3

_ROW = 0.29  # of the list's height


class StepList(ScaledButton):
    """It opens the move sheet, which has all of them."""

    def __init__(self, pressed: Callable[[], object]) -> None:
        super().__init__(tr("Move sheet"), pressed, "Ctrl+P")
        self.lines: Sequence[StepLine] = ()

    def present(self, lines: Sequence[StepLine]) -> None:
        self.lines = lines[:SHOWN]
        self.setAccessibleDescription(". ".join(f"{line.what} {line.way}" for line in self.lines))
        self.update()

    def paint_words(self, painter: QPainter, area: QRectF, ink: str, second: str) -> None:
        c, high = colours(), _ROW * area.height()
        for index, line in enumerate(self.lines):
            row, now = part(area, 0, 1, index * _ROW, (index + 1) * _ROW), index == 0
            if now:
                plate(painter, row, mix(c.panel, c.target, 0.13), c.target, 3)
            row, when, colour = inside(row), tr("NOW") if now else tr("then"), ink if now else second
            size = min(0.34 * high, 0.125 * row.width())
            write(painter, part(row, 0, 0.3, 0.05, 0.45), when, 0.6 * size, second, bold=now, side=LEFT)
            write(
                painter, part(row, 0.32, 1, 0.05, 0.45), line.what, 0.8 * size, colour, bold=now, side=RIGHT
            )
            write(painter, part(row, 0, 1, 0.45, 0.95), line.way, size, colour, bold=now, side=RIGHT)
        foot = inside(part(area, 0, 1, 0.88, 1))
        write(painter, foot, f"{self.title} · {self.note}", 0.15 * high, second, bold=False)


class WallDisplay(QWidget):
    """A window for a second monitor. It never takes the keys, which the scanner needs for the first."""

    dismissed = Signal()  # by somebody, and not by the end of the program

    def __init__(self, mode: QWidget) -> None:
        super().__init__()
        self._mode = mode
        self.truck, self.news, self.urgent = "", "", False
        self.lines: Sequence[StepLine] = ()
        self.setWindowTitle(tr("Wall display"))
        self.setWindowFlag(Qt.WindowType.WindowDoesNotAcceptFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        app = QGuiApplication.instance()
        assert isinstance(app, QGuiApplication)
        for change in (app.screenAdded, app.screenRemoved):  # a TV that is switched off is removed
            change.connect(self._screens_changed, Qt.ConnectionType.QueuedConnection)

    def present(self, truck: str, lines: Sequence[StepLine], news: str, *, urgent: bool) -> None:
        """The news stands in place of the steps, or if there are some, of the truck."""
        self.truck, self.lines, self.news, self.urgent = truck, lines[:SHOWN], news, urgent
        self.update()

    def put_up(self, *, in_front: bool = False) -> None:
        """Without a second monitor it is a small window, which hides the instruction only if `in_front`."""
        own = self._mode.screen()
        others = [screen for screen in QGuiApplication.screens() if screen is not own]
        self.setWindowFlag(Qt.WindowType.WindowStaysOnTopHint, in_front and not others)
        if others:
            largest = max(others, key=lambda screen: screen.physicalSize().width())
            self.setScreen(largest)
            self.setGeometry(largest.geometry())
            self.setWindowState(Qt.WindowState.WindowFullScreen)
        else:
            self.setWindowState(Qt.WindowState.WindowNoState)
            self.setGeometry(own.geometry().right() - 500, own.geometry().top() + 60, 480, 270)
        self.show()
        self._mode.activateWindow()  # not every desktop heeds the flags

    def _screens_changed(self, _screen: QScreen) -> None:
        if self.isVisible():
            self.put_up()

    def closeEvent(self, event: QCloseEvent) -> None:
        if event.spontaneous():
            self.dismissed.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Light on dark, which doesn't glare. On a 65-inch TV, a step's capitals are 8 cm high or more."""
        c, whole, high = DARK, QRectF(self.rect()), self.height()
        area, news_ink = part(whole, 0.025, 0.975), c.danger if self.urgent else c.text
        with QPainter(self) as painter:
            painter.fillRect(whole, QColor("black"))
            if self.news and self.lines:
                write(painter, part(area, 0, 1, 0, 0.14), self.news, 0.11 * high, news_ink, bold=True)
            else:
                write(painter, part(area, 0, 1, 0, 0.14), self.truck, 0.1 * high, c.muted, bold=True)
            if not self.lines:
                write(painter, part(area, 0, 1, 0.14, 0.95), self.news, 0.18 * high, news_ink, bold=True)
                return
            now, *later = self.lines
            painter.fillRect(part(whole, 0, 1, 0.14, 0.58), mix("black", c.target, 0.25))
            write(painter, part(area, 0, 1, 0.14, 0.41), now.way, 0.25 * high, "white", bold=True)
            write(painter, part(area, 0, 1, 0.41, 0.57), now.named, 0.14 * high, "white", bold=True)
            for top, line in zip((0.6, 0.8), later, strict=False):
                row = part(area, 0, 1, top, top + 0.18)
                write(painter, part(row, 0, 0.42), line.what, 0.14 * high, c.text, bold=False, side=LEFT)
                write(painter, part(row, 0.44, 1), line.way, 0.14 * high, c.text, bold=True, side=RIGHT)
