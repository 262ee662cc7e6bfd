"""Files that are opened or dropped on the window while a shift runs."""

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent

from ssbgui.shift import Shift
from ssbgui.shift.actions import trucks
from ssbgui.ui.widgets import dialogs
from tests.helpers import yard_of


@pytest.fixture
def opening(at_work, tmp_path, monkeypatch):
    operator = at_work("1 / x", "", "y z")

    def opening(name, text=None, *, dropped=True):
        if text:
            (tmp_path / name).write_text(text)
        if not dropped:
            monkeypatch.setattr(dialogs, "open_path", lambda *_: tmp_path / name)
            operator.window.bar.open.click()
        else:
            data = QMimeData()
            data.setUrls([QUrl.fromLocalFile(str(tmp_path / name))])
            operator.window.dropEvent(
                QDropEvent(QPointF(), Qt.CopyAction, data, Qt.LeftButton, Qt.NoModifier)
            )
        return operator

    return opening


@pytest.mark.parametrize(
    ("text", "name", "dropped"),
    [
        ("load,bundle,stack\nMB 1,y,C\n", "MB 1", True),
        ("y\n", "", False),
        ("Bund;Reihenfolge\ny;1\n", "", True),
    ],
)
def test_a_pick_list_adds_its_loads(opening, qtbot, text, name, dropped):
    operator = opening("monday.csv", text, dropped=dropped)
    qtbot.waitUntil(lambda: operator.notice == "1 load added.")
    board = trucks.board(operator.mode.controller.state)
    assert [(truck.name, truck.to_fetch) for truck in board] == [("", ("B1",)), (name, ("y",))]


def test_stock_without_places_is_not_taken_for_a_pick_list(opening, qtbot):
    operator = opening("export.csv", "bundle,material\nB1,C45\nx,C45\ny,C45\nz,S355\n")
    qtbot.waitUntil(lambda: operator.told == "What is in this file?")
    operator.tap("Stock export")
    qtbot.waitUntil(lambda: operator.yard.facts["z"].material == "S355")
    assert operator.yard.waiting == 1


def test_the_whole_stock_with_bins_and_loads_is_asked_about(opening, qtbot):
    operator = opening("export.csv", "bundle,stack,load\nB1,A,MB 1\nx,A,\ny,C,\nz,C,\n")
    qtbot.waitUntil(lambda: operator.told == "What is in this file?")


def test_a_layout_is_still_opened_beside_the_shift(opening, qtbot):
    operator = opening("other.csv", "bundle,stack,tier,slot\ny,A,1,1\nq,B,1,1\n", dropped=False)
    qtbot.waitUntil(lambda: operator.notice == "other.csv is open, but this shift keeps its own yard.")


def test_a_shift_is_carried_on(opening, qtbot, tmp_path):
    Shift.create(tmp_path / "b.shift", yard_of("1", "")).close()
    operator = opening("b.shift")
    qtbot.waitUntil(lambda: operator.window.windowTitle() == "b.shift – ssbgui")
    assert operator.told == "B1 > Truck"
