"""Someone at the advice screen, for the tests and for the operator's card."""

import time
from dataclasses import replace

from PySide6.QtCore import QEvent, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from ssbgui.shift import History
from ssbgui.ui.advise.widgets.scaling import ScaledButton


class Operator:
    """Works the real window by touch and keys, and reads what it shows."""

    def __init__(self, window):
        self.window, self.mode = window, window.mode

    def buttons(self):
        return [button for button in self.mode.findChildren(ScaledButton) if button.isVisible()]

    def button(self, title):
        """Of two with one title, the page's: the truck in hand is also a row of the truck board."""
        found = [button for button in self.buttons() if button.title == title]
        assert found, f"no {title!r} at {self.told!r} among {[button.title for button in self.buttons()]}"
        return min(found, key=lambda button: (not button.isEnabled(), button is self.mode.truck))

    def tap(self, *titles):
        for title in titles:
            self.read_steps()
            assert self.button(title).isEnabled(), f"{title!r} is greyed"
            QTest.mouseClick(self.button(title), Qt.MouseButton.LeftButton)

    def press(self, *keys):
        for key in keys:
            self.read_steps()
            QTest.keyClick(QApplication.focusWidget(), getattr(Qt.Key, f"Key_{key}"))

    def step_done(self):
        self.read_steps()
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_F9, Qt.KeyboardModifier.ShiftModifier)

    def read_steps(self):
        """Once they are worked out. It draws nothing meanwhile, which would slow every test down."""
        controller, deadline = self.mode.controller, time.monotonic() + 60
        while controller.is_planning and not controller.thinking.running:
            assert time.monotonic() < deadline
            if controller.planner._soon.isActive():
                controller.planner._soon.stop()
                controller.planner._start()
            time.sleep(0.001)
            QApplication.sendPostedEvents(None, QEvent.Type.MetaCall)
        return [f"{line.what} {line.way}" for line in self.mode.instruction.steps.lines]

    def type(self, text):
        for letter in text:
            QTest.keyClick(QApplication.focusWidget(), letter)

    def scan(self, text, end="Return"):
        self.type(text)
        self.press(end)

    def hand_over(self, qtbot):
        """From the question whether to end the shift."""
        controller = self.mode.controller
        old = controller.shift
        self.tap("Yes, start the next shift")
        qtbot.waitUntil(lambda: controller.shift is not old)

    @property
    def told(self):
        if self.mode.instruction.isVisible():
            return f"{self.mode.instruction.lift.name.text()} > {self.mode.instruction.put.name.text()}"
        return self.mode.heading.text()

    @property
    def truck(self):
        return f"{self.mode.truck.title} {self.mode.truck.note}".strip()

    @property
    def words(self):
        return self.mode.pages.words.text()

    @property
    def choices(self):
        return [each.title for each in self.mode.pages.grid.buttons if each.isVisible() and each.isEnabled()]

    @property
    def table(self):
        cells = self.mode.pages.table.cells
        return [cells.line(row) for row in range(cells.rowCount())]

    @property
    def notice(self):
        return self.mode.notice.text()

    @property
    def yard(self):
        return self.mode.controller.shift.yard

    @property
    def log(self):
        return [str(logged.move.summary) for logged in History.read(self.mode.controller.shift.path).moves()]


def with_details(yard, **details):
    """Each keyword is a tag, and "all" is for every bundle."""
    bundles = [
        replace(bundle, details={**details.get("all", {}), **details.get(tag, {})})
        for tag, bundle in yard.bundles.items()
    ]
    return yard.rebuilt(bundles=bundles)
