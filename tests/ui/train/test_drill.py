import pytest

from ssbgui.shift import locations
from ssbgui.training.course.records import Records
from ssbgui.ui.advise import controller, sounds
from ssbgui.ui.shell.window import Window
from tests.ui.train.hands import AS_ASKED, press


@pytest.fixture
def train(qtbot, workspace, monkeypatch):
    monkeypatch.setattr(controller, "DOUBLE_PRESS_SECONDS", 0)
    monkeypatch.setattr(sounds, "play", lambda _sound: True)
    monkeypatch.setattr("ssbgui.shift.store.journal.SYNC", "OFF")
    window = Window(workspace, "train")
    qtbot.addWidget(window)
    window.show()
    window.mode.home.name.setText("Trainee 1")
    window.mode.home.add.click()
    window.mode.home.course.rows[-1].start.click()
    return window.mode


def test_doing_as_asked_passes_and_leaves_no_shift_behind(train, workspace):
    page, yard = train.drill_page, workspace.yard.copy()
    file = page.advise.controller.shift.path
    press(page, *AS_ASKED[:5])
    assert page.advise.notice.text() == "✗ Wrong bundle: this is B5317. Lift B2219."
    press(page, *AS_ASKED[5:])
    assert page.words.text().startswith("Passed: On the Advise screen.")
    page.leave.click()
    assert [(each.key, each.score, each.passed) for each in Records().results()["Trainee 1"]] == [
        ("advise", 100, True)
    ]
    assert (file.exists(), locations.current(), workspace.yard) == (False, None, yard)


def test_a_wrong_record_must_be_undone_and_still_counts(train):
    page = train.drill_page
    press(page, "all_done", "all_done")
    assert page.words.text() == "That is not what the crane did. Press Undo (F4)."
    press(page, "undo", "undo", *AS_ASKED)
    assert (page.drill.score, page.drill.passed) == (87, True)


def test_pressing_done_for_everything_never_gets_past_the_wrong_bundle(train):
    press(train.drill_page, *["done"] * 14)
    assert (train.drill_page.drill.done, train.drill_page.drill.missed, train.results) == (3, {1, 2, 3}, [])
