import pytest

from ssbgui.shift import Shift
from ssbgui.ui.advise import controller, sounds
from ssbgui.ui.advise.pages import file_work
from ssbgui.ui.shell.window import Window
from ssbgui.ui.widgets import dialogs
from tests.helpers import yard_of
from tests.ui.advise.operator import Operator


@pytest.fixture
def viewed():
    """What was handed to the system's PDF viewer."""
    return []


@pytest.fixture
def heard():
    return []


@pytest.fixture
def open_window(qtbot, workspace, monkeypatch, viewed, heard):
    monkeypatch.setattr(controller, "DOUBLE_PRESS_SECONDS", 0)
    monkeypatch.setattr(sounds, "play", lambda sound: heard.append(sound) or True)
    monkeypatch.setattr("ssbgui.shift.store.journal.SYNC", "OFF")

    monkeypatch.setattr(file_work.QDesktopServices, "openUrl", lambda url: viewed.append(url) or True)

    def unexpected(dialog):
        raise AssertionError(f"a dialog would wait for ever: {dialog.windowTitle()}")

    monkeypatch.setattr(dialogs, "run", unexpected)

    def open_window(shift=None):
        window = Window(workspace, "advise")
        qtbot.addWidget(window)
        if shift:
            window.mode.controller.take(lambda: shift)
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        return Operator(window)

    return open_window


@pytest.fixture
def at_work(open_window, tmp_path):
    """An operator at a shift on stacks written as for `yard_of`, or on a yard."""

    def at_work(*stacks, yard=None, strategy="ls", **size):
        return open_window(Shift.create(tmp_path / "a.shift", yard or yard_of(*stacks, **size), strategy))

    return at_work
