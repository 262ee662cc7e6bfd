"""The screen as a gloved finger and a small monitor meet it."""

import shutil
from collections import defaultdict
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtWidgets import QApplication

from ssbgui import read_yard
from ssbgui.folders import RESOURCES
from ssbgui.shift import Shift, locations
from ssbgui.ui.advise.widgets import scaling
from ssbgui.ui.words import tr
from tests.ui.advise.operator import Operator


def place(operator, button):
    QApplication.processEvents()
    return QRect(button.mapTo(operator.window, QPoint()), button.size())


def test_no_button_changes_place_between_states(at_work):
    operator, places = at_work("1 / x y", "2 / z", "w", "", "3"), defaultdict(set)

    def note(page):
        for button in operator.buttons():
            where = "" if button.parent() is not operator.mode.pages.grid else page
            places[where, button.title].add(place(operator, button).getRect())

    for step in (
        ["Find", "w", "Put on hold"],
        ["More", "Close or reopen a stack", "D"],
        *[["DONE"]] * 5,
        ["Undo"],
    ):
        for way in (
            ["More"],
            ["More", "Close or reopen a stack"],
            ["Find", "w"],
            ["More", "Other bundle", "w"],
        ):
            operator.tap(*way)
            note(way[-1] + way[0])
            operator.tap(*["Back"] * len(way))
        for text in ("w", "nobody", "B2") if operator.mode.controller.instruction else ():
            operator.scan(text)
            note(operator.told)
        if move := operator.mode.controller.instruction:
            operator.scan(move.tag)
        operator.tap(*step)
    assert len(places) > 40
    assert {key for key, found in places.items() if len(found) > 1} == set()


def tour(operator, qtbot):
    """The pages of a yard with trucks and site rules."""
    yield "new truck"
    operator.tap(tr("Start loading"))
    yield "instruction"
    operator.scan("nobody")
    yield "unknown"
    for way in (
        [tr("DONE")],
        [tr("Put elsewhere"), operator.mode.controller.instruction.tag],
        [tr("Not there")],
        [tr("Move sheet"), tr("With exceptions"), operator.mode.controller.instruction.tag],
        [tr("Arrival")],
        ["MB-KT 412", tr("Loading list")],
        ["MB-KT 412", tr("Add a pick list")],
        *([tr("More"), title] for title in (tr("Test the scanner"), tr("Help"))),
        *([tr("More"), tr("Foreman"), title] for title in (tr("ERP"), tr("View"), tr("Sounds"))),
        [tr("More"), tr("Foreman"), tr("Shift"), tr("Strategy")],
        [tr("More"), tr("Hold or release"), min(operator.yard.bundles)],
        [tr("More"), tr("Foreman"), tr("Shift"), tr("Next shift")],
    ):
        for title in way:
            operator.tap(title)
            yield title
        operator.mode.controller.home()
    operator.tap(tr("More"), tr("Foreman"), tr("Shift report"))
    qtbot.waitUntil(lambda: operator.told == tr("Shift report"))
    yield "report"


@pytest.mark.parametrize(("language", "size", "dots"), [("sl", (1024, 730), 1), ("de", (960, 500), 2)])
def test_nothing_is_clipped_or_tiny_on_a_small_or_a_scaled_screen(
    open_window, workspace, qtbot, tmp_path, monkeypatch, language, size, dots
):
    written, fit = [], scaling._fit
    monkeypatch.setattr(
        scaling, "_fit", lambda *given: written.append((given[0], *fit(*given))) or fit(*given)
    )
    window = open_window().window
    window.set_language(language)
    window.mode.controller.take(
        lambda: Shift.create(tmp_path / "a.shift", read_yard(RESOURCES / "examples" / "mixed.json"), "ls")
    )
    window.resize(*size)
    QApplication.processEvents()
    for page in tour(operator := Operator(window), qtbot):
        written.clear()
        assert all(window.rect().contains(place(operator, each)) for each in operator.buttons()), page
        window.grab()
        assert (window.width(), window.height(), len(written) > 10) == (*size, True), page
        broken = [text for text, _, flags in written if flags & Qt.TextFlag.TextWrapAnywhere]
        assert (broken, [text for text, pixels, _ in written if pixels * dots < 10]) == ([], []), page


def test_every_target_of_a_working_plant_is_80_pixels_at_1080p(at_work, qtbot):
    operator = at_work(yard=read_yard(RESOURCES / "examples" / "mixed.json"))
    operator.window.resize(1920, 1010)  # less a title bar and a task bar
    for page in tour(operator, qtbot):
        sizes = [(each.title, *place(operator, each).getRect()[2:]) for each in operator.buttons()]
        assert [each for each in sizes if min(each[1:]) < 80] == [], page


def test_the_title_names_the_running_shift(at_work):
    window = at_work("1").window
    assert window.windowTitle() == "a.shift – ssbgui"


def test_a_new_shift_is_advised_by_least_time(open_window):
    operator = open_window()
    operator.tap("Start a shift", "More", "Foreman", "Shift")
    assert operator.button("Strategy").note == "Least-Time"


def test_a_handed_over_shift_gives_no_advice_when_the_next_one_is_gone(open_window, qtbot):
    first = open_window()
    first.tap("Start a shift")
    old, told = first.mode.controller.shift.path, first.told
    first.tap("More", "Foreman", "Shift", "Next shift")
    first.hand_over(qtbot)
    first.window.close()
    locations.current().unlink()
    locations.remember(old)
    second = open_window()
    qtbot.waitUntil(lambda: second.told == "The last shift can't be opened.")
    second.tap("Carry on from the old shift")
    assert second.mode.controller.open_shift is None
    second.tap("Yes, carry on")
    assert second.told == told


def test_the_card_opens_in_the_windows_language(open_window, viewed):
    window = open_window().window
    window.set_language("de")
    QApplication.processEvents()
    operator = Operator(window)
    operator.tap(tr("Start a shift"), tr("More"), tr("Help"), tr("Print the card"))
    assert [url.fileName() for url in viewed] == ["operator-de.pdf"]


def test_a_shift_of_the_first_release_carries_on(open_window, tmp_path):
    old = shutil.copy(Path(__file__).parents[2] / "samples" / "shift-v1.shift", tmp_path)
    operator = open_window(Shift(old))
    log, move = operator.log, operator.mode.controller.instruction
    operator.press("F9")
    assert log and operator.log == [*log, str(move.summary)]
