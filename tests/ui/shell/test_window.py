import shutil
from pathlib import Path

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QTextBrowser

from ssbgui import plan, random_yard, read_yard, write_yard
from ssbgui.ui.files.examples import EXAMPLES, example
from ssbgui.ui.shell.window import Window
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.workspace import Settings, Workspace
from tests.halls import through_hall
from tests.ui.driving import choose, click

MODES = ("watch", "compare", "train", "advise", "editor")


def opened(qtbot, window, path):
    window.documents.open(path)
    qtbot.waitUntil(lambda: not window.documents.files.busy)


def test_a_dropped_file_opens_and_is_remembered(qtbot, window, tmp_path):
    write_yard(random_yard(3, 33), tmp_path / "a&b.csv")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(tmp_path / "a&b.csv")])
    window.dropEvent(QDropEvent(QPointF(), Qt.CopyAction, data, Qt.LeftButton, Qt.NoModifier))
    qtbot.waitUntil(lambda: window.workspace.name == "a&b.csv")
    assert window.mode.player.run.yard == random_yard(3, 33)
    assert window.documents.recent() == [str((tmp_path / "a&b.csv").resolve())]


def test_a_bad_file_leaves_the_open_yard_as_it_was(qtbot, window, tmp_path):
    (tmp_path / "bad.csv").write_text("bundle,stack,tier,slot\nX,A,1,1\nY,A,3,1\n")
    before = window.workspace.yard
    opened(qtbot, window, tmp_path / "bad.csv")
    assert "Row 3: Y floats in stack A" in window.banner.text
    assert window.mode.player.run.yard == window.workspace.yard == before


def test_a_random_yard_shows_its_seed_and_is_saved_with_its_storage_kind(window, monkeypatch, tmp_path):
    def fill(dialog):
        dialog.fields["stacks"].setValue(5)
        dialog.seed.setValue(77)
        click(dialog.make)
        return True

    monkeypatch.setattr(dialogs, "run", fill)
    monkeypatch.setattr(dialogs, "save_path", lambda *_: tmp_path / "y.json")
    click(window.bar.random)
    assert window.bar.name.text() == "Random: 5 stacks at 67%, number 77"
    click(window.mode.pane.scene.storage.buttons["floor"])
    click(window.bar.save)
    saved = read_yard(tmp_path / "y.json")
    assert (saved.bundles, saved.site.storage) == (random_yard(5, 67, seed=77).bundles, "floor")


def test_unsaved_work_is_not_replaced_or_closed_without_asking(window, monkeypatch):
    window.workspace.set_yard(random_yard(2, 33), "mine", unsaved=True)
    monkeypatch.setattr(dialogs, "ask", lambda *_: None)
    window.documents.open_example("tiny")
    assert (window.workspace.name, window.close()) == ("mine", False)
    monkeypatch.setattr(dialogs, "ask", lambda *_: 1)
    window.documents.open_example("tiny")
    assert window.workspace.yard == example("tiny")[0]


def test_the_next_list_of_stock_is_offered_the_hall_that_is_saved_on_the_way(
    qtbot, window, monkeypatch, tmp_path
):
    def take_the_site(dialog):
        dialog.questions.buttons["saved"].click()
        qtbot.waitUntil(dialog.use.isEnabled)
        return True

    window.workspace.set_yard(through_hall(), "hall.json", tmp_path / "hall.json", unsaved=True)
    monkeypatch.setattr(dialogs, "ask", lambda *_: 0)
    monkeypatch.setattr(dialogs, "run", take_the_site)
    for day in ("monday", "tuesday"):
        (tmp_path / f"{day}.csv").write_text(f"tag,stack,tier,slot,order\n{day},B3,1,2,1\n")
        window.documents.open(tmp_path / f"{day}.csv")
        qtbot.waitUntil(lambda day=day: day in window.workspace.yard.bundles)
        assert (window.workspace.yard.site, len(window.workspace.yard.stacks)) == (through_hall().site, 6)
        monkeypatch.setattr(dialogs, "run", None)  # the answer is remembered
    assert "The hall, crane and rules are those of hall." in window.banner.text


def test_settings_and_size_are_remembered(qtbot, window):
    choose(window.mode.choice.name, "ns")
    choose(window.mode.transport.speeds, 4)
    window.set_theme("dark")
    window.resize(790, 700)
    size = window.size()
    assert colours().dark
    window.close()
    again = Window(Workspace(random_yard(2, 33)))
    qtbot.addWidget(again)
    assert (again.mode.player.strategy.name, again.mode.player.speed) == ("ns", 4)
    assert (again.height(), Settings().get("theme", "")) == (size.height(), "dark")


def test_damaged_settings_fall_back_on_defaults(qtbot, home):
    (home / "settings.ini").write_text(
        '[General]\ngeometry="\\"zz\\""\nrecent=7\n[watch]\nstrategy="[[], 3]"\nspeed={\n'
    )
    window = Window(Workspace(random_yard(2, 33)))
    qtbot.addWidget(window)
    assert (window.mode.player.strategy.name, window.documents.recent()) == ("ls", [])


@pytest.mark.parametrize("mode", MODES)
def test_each_mode_has_help_and_lists_its_keys(window, monkeypatch, mode):
    pages = []
    monkeypatch.setattr(
        dialogs, "run", lambda d: pages.extend(p.toPlainText() for p in d.findChildren(QTextBrowser))
    )
    click(window.bar.tabs.buttons[mode])
    click(window.bar.help)
    text = "\n".join(pages)
    assert len(window.mode.help_text()) >= 2
    assert all(part in text for part in (*window.mode.help_text(), "Ctrl+O", "10.2478/jlst-2018-0008"))


def test_the_examples_show_what_they_promise():
    assert [len(example(key)[0].stacks) for key in EXAMPLES] == [3, 8, 20, 10, 48]
    assert [plan(example("tiny")[0], name).reshuffles for name in ("ls", "ns")] == [3, 9]


def test_settings_of_version_1_are_read(qtbot, tmp_path, monkeypatch):
    shutil.copy(Path(__file__).parents[2] / "samples" / "settings-1.ini", tmp_path / "settings.ini")
    monkeypatch.setenv("SSBGUI_HOME", str(tmp_path))
    window = Window(Workspace(random_yard(2, 33)))
    qtbot.addWidget(window)
    player = window.mode.player
    assert (player.strategy.name, player.strategy.known, player.speed) == ("minmax", 10, 4)
    assert window.documents.recent() == ["stock.csv", "C:\\yards\\hall 2.json"]
    assert (Settings().get("language", ""), window.workspace.shading) == ("sl", True)


def test_a_key_pressed_twice_quickly_counts_twice(qtbot, window):
    player = window.mode.player
    window.activateWindow()
    qtbot.waitUntil(lambda: window.isActiveWindow() and player.result is not None)
    player.seek(5)
    for _ in range(2):
        qtbot.keyClick(window.mode, Qt.Key_Left)
    assert player.position == 3
