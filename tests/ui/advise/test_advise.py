import csv
import os
import random
from threading import Event

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication

from ssbgui.files import read_yard
from ssbgui.folders import RESOURCES
from ssbgui.shift import History, Shift, locations
from ssbgui.shift.actions import trucks
from ssbgui.strategies import STRATEGIES
from ssbgui.strategies.lowest_slot import LowestSlot
from ssbgui.ui.advise import controller
from ssbgui.ui.advise.widgets.scaling import unbroken
from ssbgui.ui.widgets import dialogs
from ssbgui.yard import Bundle, Yard, random_yard
from tests.helpers import yard_of

IDLE = "Nothing is wanted."
ASKING = "Which bundle is wanted? Scan, type or tap it."


def test_the_loop_by_scanner_and_f9(at_work):
    operator = at_work("a b c / . d", "e")
    assert operator.told == IDLE
    operator.scan("B")
    lift, put = operator.mode.instruction.lift, operator.mode.instruction.put
    assert operator.mode.heading.text() == "Wanted: b in stack A, under 1 bundle"
    assert (lift.place.text(), put.place.text()) == ("stack A, tier 2, middle", "tier 1, middle")
    assert operator.mode.instruction.reason.text() == "Stack B has the most room (17 slots)."
    operator.press("F9")
    assert operator.told == "b > Truck"
    operator.press("F9", "F9")
    assert (operator.told, operator.log) == (IDLE, ["d: stack A → B", "b: stack A → truck"])


def test_the_loop_by_touch_with_a_search_on_details(at_work):
    plain = yard_of("a b / d", "e")
    graded = [Bundle(tag, None, {"grade": "C45" if tag in "be" else "S355"}) for tag in plain.bundles]
    operator = at_work(yard=Yard(plain.site, plain.stacks.values(), graded))
    operator.tap("Fetch a bundle", "Keyboard", "C", "4", "4", "⌫")
    assert operator.choices == ["b", "e"]
    operator.tap("b")
    assert (operator.told, operator.mode.instruction.lift.details.text()) == ("d > Stack B", "S355")
    operator.tap("DONE", "DONE")
    assert operator.log == ["d: stack A → B", "b: stack A → truck"]


def test_part_of_a_tag_is_offered_but_never_taken_unasked(at_work):
    operator = at_work("north south", "")
    operator.scan("nor")
    operator.press("Return", "F9")
    assert (operator.told, operator.choices) == (ASKING, ["north"])
    operator.press("Down", "Return")
    assert operator.told == "north > Truck"


def test_slow_typing_at_an_instruction_searches(at_work, qtbot):
    operator = at_work("1 / x", "north")
    operator.type("no")
    qtbot.waitUntil(lambda: operator.choices == ["north"])
    operator.type("r")
    operator.press("Down", "Return", "Down", "Return")
    assert operator.told == "north > Truck"


def test_enter_and_space_confirm_nothing_wherever_the_focus_is(at_work):
    operator = at_work("1 / x y", "", "")
    operator.press("F9")
    for widget in (operator.mode.entry, operator.mode.done, operator.mode.undo):
        widget.setFocus()
        operator.press("Return", "Enter", "Space")
    operator.press("F2", "Down", "Return", "Space")
    assert operator.log == ["x: stack A → B"]
    operator.press("F9")
    assert operator.log[1:] == ["y: stack A → C"]


def test_a_scan_arrives_wherever_the_focus_is(at_work):
    operator = at_work("1 / xx", "")
    for widget in (operator.mode.done, operator.mode.more, operator.window.bar.findChild(QAbstractButton)):
        operator.press("Escape")
        widget.setFocus()
        operator.scan("xx")
        assert operator.notice.startswith("✓ The right bundle")
    assert operator.log == []


def test_a_scan_that_starts_with_an_altgr_sign_arrives_whole(at_work):
    operator = at_work("1 / @x", "")
    operator.mode.more.setFocus()
    altgr = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
    for modifiers, text in ((Qt.KeyboardModifier.AltModifier, "q"), (altgr, "@")):
        QApplication.sendEvent(
            operator.mode.more, QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Q, modifiers, text)
        )
    operator.type("x")
    assert operator.mode.entry.text() == "@x"


def test_find_gives_the_place_of_each_tag_that_is_entered(at_work):
    operator = at_work("1 / x", "y", "z")
    operator.press("F12")
    for tag, place in (("y", "stack B, tier 1, left"), ("z", "stack C, tier 1, left")):
        operator.scan(tag)
        assert (operator.words, operator.mode.notice.tone) == (f"{tag}: {place}", "")


def test_open_random_and_save_are_not_offered_in_a_running_shift(open_window):
    operator = open_window()
    bar = operator.window.bar

    def offered():
        return [button.isVisible() for button in (bar.open, bar.random, bar.save)]

    assert offered() == [True] * 3
    operator.tap("Start a shift")
    assert offered() == [False] * 3
    operator.window.show_mode("watch")
    assert offered() == [True] * 3


def test_a_double_press_or_a_held_key_counts_once(at_work, monkeypatch):
    operator = at_work("1 / x y z", "")
    monkeypatch.setattr(controller, "DOUBLE_PRESS_SECONDS", 60)
    operator.press("F9", "F9")
    operator.tap("DONE")
    assert len(operator.log) == 1
    operator.scan("y")
    operator.press("F2", "Down", "F9", "F9")
    assert len(operator.log) == 2
    operator.press("F4", "F4")
    assert len(operator.log) == 1
    monkeypatch.setattr(controller, "DOUBLE_PRESS_SECONDS", 0)
    held = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_F9, Qt.KeyboardModifier.NoModifier, "", True)
    QApplication.sendEvent(operator.mode.entry, held)
    QTest.mouseDClick(operator.mode.done, Qt.MouseButton.LeftButton)  # only the second half of one
    assert len(operator.log) == 1


def test_a_wrong_scan_warns_and_offers_a_rush_or_the_move_that_was_made(at_work):
    operator = at_work("1 / x y", "z", "")
    operator.scan("y")
    operator.tap("No")
    assert (operator.told, operator.notice) == ("x > Stack C", "✗ Wrong bundle: this is y. Lift x.")
    operator.press("F8")
    operator.scan("b")
    operator.scan("z")
    operator.tap("Rush order")
    assert (operator.log, operator.told) == (["y: stack A → B"], "z > Truck")


def test_a_bundles_tag_is_never_taken_for_a_stack(at_work):
    operator = at_work("1 / C", "", "")
    operator.press("F2")
    operator.scan("C")
    assert operator.log == []


def test_elsewhere_and_another_bundle_are_recorded_or_refused_with_the_reason(at_work):
    operator = at_work("1 / x", "", "y / z", "", tiers=2, width=1)
    operator.tap("Put elsewhere", "C")
    assert operator.notice == "Stack C is at its height limit."
    operator.tap("D", "More", "Other bundle")
    operator.scan("y")
    assert operator.notice == "y is under 1 bundle."
    operator.tap("z", "Truck")
    assert (operator.log, operator.told) == (["x: stack A → D", "z: stack C → truck"], "B1 > Truck")


def test_arrivals_closing_corrections_and_cancelling(at_work):
    operator = at_work("1 2 / x", "", "y")
    operator.tap("More", "Close or reopen a stack", "B")
    assert operator.told == "x > Stack C"
    operator.tap("More", "Close or reopen a stack", "B", "Arrival")
    operator.scan("<b>{0}&")
    operator.press("F9")
    assert operator.told == "<b>{0}& > Stack B"
    operator.tap("DONE", "Not there", "Another stack", "C", "y")
    assert operator.told == "y > Stack B"
    operator.tap("More", "Cancel B1")
    assert operator.mode.heading.text() == "Wanted: B2 in stack A, under 1 bundle"
    assert operator.log == ["<b>{0}&: production → stack B"]


def test_the_commonest_corrections_take_two_presses(at_work):
    operator = at_work("1 2 3 / x y z", "", "w")
    operator.tap("Not there", "z")
    assert operator.mode.controller.shift.yard.stacks["A"].top == ["z", "y", "x"]
    operator.press("F10")
    operator.scan("w")
    assert (operator.told, operator.mode.controller.state.unconfirmed) == ("z > Stack B", {"x", "z"})
    operator.tap("Not there", "Missing")
    assert (operator.mode.controller.shift.yard.stacks["A"].top, operator.log) == (["y", "w"], [])


def test_the_neighbour_is_offered_first_as_another_bundle(at_work):
    operator = at_work("1 2 3 / x y z", "", "w")
    operator.tap("Put elsewhere", "Other bundle")
    assert operator.choices == ["y → B", "z → B", "x", "y", "z", "w"]
    operator.press("Down", "Return", "Space")
    operator.tap("z → B")
    assert operator.log == ["z: stack A → B"]


def test_a_line_never_ends_between_a_number_and_its_unit():
    text = unbroken("Stack B has the most room (14 slots). B12 is C45 · 2720 kg")
    assert text.replace("\xa0", "_") == "Stack_B has the most room (14_slots). B12 is C45_· 2720_kg"


def test_a_large_monitor_is_filled_only_while_advise_shows(at_work, monkeypatch):
    window = at_work("1").window
    monkeypatch.setattr("ssbgui.ui.advise.mode._FULL_HD", window.screen().size().height())
    window.show_mode("watch")
    window.show_mode("advise")
    assert window.isMaximized()
    window.show_mode("watch")
    assert not window.isMaximized()


def test_help_f11_and_quit_work_in_full_screen_without_the_bar(at_work, qtbot, monkeypatch):
    operator, opened = at_work("1 / x", ""), []
    monkeypatch.setattr(dialogs, "run", opened.append)
    operator.press("F11")
    assert operator.window.bar.isHidden()
    operator.press("F1", "F11")
    assert (len(opened), operator.window.isFullScreen(), operator.window.bar.isVisible()) == (1, False, True)
    operator.press("F11")
    qtbot.keyClick(operator.mode.entry, Qt.Key.Key_Q, Qt.KeyboardModifier.ControlModifier)
    assert not operator.window.isVisible()


def test_a_dead_end_is_announced_and_offers_a_floor_stack(at_work):
    operator = at_work("1 / x / y", "a / b", tiers=3, width=1)
    operator.press("F9")
    assert operator.mode.pages.words.text() == "B1 is under 2 bundles; the other stacks have room for 1."
    operator.tap("Temporary floor stack")
    assert (operator.told, operator.log) == ("y > Stack T1", [])


def test_a_pasted_pick_list_names_unknown_tags_before_it_is_added(at_work, qtbot):
    operator = at_work("1 / x", "y z")
    QApplication.clipboard().setText("z\nnobody\ny")
    operator.tap("More", "Pick list", "Paste")
    qtbot.waitUntil(lambda: operator.told == "Check the pick list")
    assert operator.words == "Row 2: nobody is not in the yard."
    operator.tap("Add what was found", "More", "Pick list", "Add to the list", "x")
    assert list(operator.yard.next_orders(None)) == ["B1", "z", "y", "x"]


def test_a_move_that_cannot_be_saved_is_not_counted(at_work):
    operator = at_work("1 / x", "")
    operator.mode.controller.shift.path.chmod(0o444)
    operator.press("F9")
    assert operator.notice.startswith("Not saved, and not counted. a.shift or its folder is read-only.")
    assert (operator.told, operator.log) == ("x > Stack B", [])


def test_a_shift_started_in_the_window_resumes_and_hands_over(open_window, workspace, qtbot):
    operator = open_window()
    operator.tap("Start a shift", "DONE", "DONE")
    told, log = operator.told, operator.log
    second = open_window()
    qtbot.waitUntil(lambda: "open in another window" in second.mode.pages.words.text())
    operator.window.close()
    second.tap("Try again")
    qtbot.waitUntil(lambda: second.told != "Working…")
    assert (second.told, second.notice.splitlines()[1]) == (told, f"Last saved: {log[1]}")
    second.tap("Undo")
    yard = second.mode.controller.shift.yard
    second.tap("More", "Foreman", "Shift", "Next shift", "No")
    assert len(locations.others(None)) == 1
    second.tap("Next shift")
    second.hand_over(qtbot)
    assert (second.log, second.mode.controller.shift.yard, len(locations.others(None))) == ([], yard, 2)
    second.tap("More", "Foreman", "Shift", "Show in the other modes")
    assert (second.window.mode_name, workspace.yard) == ("watch", yard)
    assert second.window.mode.player.strategy.name == second.mode.controller.shift.state.strategy != "ls"
    second.window.show_mode("advise")
    second.tap("DONE")
    second.window.show_mode("watch")
    assert workspace.yard == second.mode.controller.shift.yard != yard


def test_nothing_can_be_pressed_while_the_last_shift_opens(open_window, qtbot, monkeypatch):
    first, resume, checked = open_window(), locations.resume, Event()
    first.tap("Start a shift")
    told = first.told
    first.window.close()
    monkeypatch.setattr(locations, "resume", lambda path: checked.wait(10) and resume(path))
    second = open_window()
    assert (second.told, second.buttons()) == ("Working…", [])
    checked.set()
    qtbot.waitUntil(lambda: second.told == told)


def test_f9_starts_the_first_shift_and_confirms_nothing(open_window):
    operator = open_window()
    operator.press("F9")
    assert operator.mode.instruction.isVisible() and operator.log == []


def test_the_example_plant_is_chosen_by_keys_and_its_first_truck_starts_by_scanner(open_window):
    operator = open_window()
    operator.press("Right", "F9")
    assert operator.told == "New truck. Is it in the bay?"
    operator.scan(operator.words.split(" · ")[0])
    assert operator.mode.instruction.isVisible()


def test_the_report_on_screen_and_in_files(at_work, qtbot, tmp_path, monkeypatch):
    operator = at_work("1 / x y", "", "")
    operator.tap("DONE", "Put elsewhere", "B", "DONE", "More", "Foreman", "Shift report")
    qtbot.waitUntil(lambda: operator.told == "Shift report")
    report = operator.mode.pages
    assert [figure.text() for figure, _ in report.figures][3:] == ["67%"]
    operator.tap("Moves")
    assert operator.table[1][4] == "Was y: stack A → C"
    for button, name in [("Save as CSV", "r.csv"), ("Save as PDF", "r.pdf"), ("Export the stock", "s.csv")]:
        if name == "s.csv":
            operator.tap("Back", "Back", "Shift")
        monkeypatch.setattr(dialogs, "save_path", lambda *_, name=name: tmp_path / name)
        operator.tap(button)
        qtbot.waitUntil(lambda name=name: operator.notice == f"Saved {name}.")
    rows = list(csv.DictReader((tmp_path / "r.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row["advice_followed"] for row in rows] == ["yes", "no", "yes"]
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")
    assert read_yard(tmp_path / "s.csv") == yard_of("", "x y", "")


def test_the_report_gives_a_long_tag_a_second_line(at_work, qtbot):
    tag = "HEAT-2026-0042-BUNDLE-0000017-GRADE-C45-ROUND-30-LENGTH-6000-CUSTOMER-0815-DELIVERY-4711"
    operator = at_work(f"1 / x / {tag}", "", "")
    operator.tap("Put elsewhere", "C", "DONE", "More", "Foreman", "Shift report")
    qtbot.waitUntil(lambda: operator.told == "Shift report")
    operator.tap("Moves")
    view = operator.mode.pages.table.view
    assert view.rowHeight(1) > 1.3 * view.rowHeight(0)


def test_nothing_is_confirmed_while_a_search_thinks_and_a_scan_is_not_cut_in_two(at_work, qtbot, monkeypatch):
    found = Event()

    class Slow(LowestSlot):
        name, searches = "slow", True

        def decide(self, view, stop):
            found.wait(10)
            return super().decide(view, stop)

    monkeypatch.setitem(STRATEGIES, "slow", Slow)
    operator = at_work("1 / xy", "", strategy="slow")
    operator.press("F9")
    operator.type("x")
    assert (operator.told, operator.log) == ("… > …", [])
    found.set()
    qtbot.waitUntil(lambda: operator.told == "xy > Stack B")
    assert History.read(operator.mode.controller.shift.path).state.shown.tag == "xy"
    operator.scan("y")
    assert operator.notice.startswith("✓ The right bundle")


def test_every_target_is_80_pixels_at_1080p_and_every_stack_can_be_reached(at_work):
    operator = at_work(yard=random_yard(200, 50))
    operator.window.resize(1920, 1010)  # less a title bar and a task bar
    for way in ((), ("Find",), ("Back", "More"), ("Rush order",), ("Not there",), ("Put elsewhere",)):
        operator.tap(*way)
        QApplication.processEvents()
        assert min(min(button.width(), button.height()) for button in operator.buttons()) >= 80
    seen = set()
    for _ in range(5):
        seen |= set(operator.choices)
        operator.press("PageDown")
    assert len(seen - {"◀", "▶", "Truck"}) == 199


@pytest.mark.parametrize("seed", os.environ.get("SSBGUI_PRESS_SEEDS", "1,2").split(","))
def test_random_presses_keep_the_screen_and_the_file_in_step(at_work, monkeypatch, seed):
    """An odd seed has the paper's yard, and an even one has trucks and site rules."""
    monkeypatch.setattr(dialogs, "folder_path", lambda *_: None)
    for dialog in ("open_path", "save_path", "ask"):
        monkeypatch.setattr(dialogs, dialog, lambda *_: None)
    monkeypatch.delitem(STRATEGIES, "search", raising=False)  # it would compile
    chance, odd = random.Random(int(seed)), int(seed) % 2
    yard = random_yard(3, 75, seed=1, tiers=3) if odd else read_yard(RESOURCES / "examples" / "mixed.json")
    operator = at_work(yard=yard, strategy="ls" if odd else "least-time")
    for _ in range(200):
        operator.window.show_mode("advise")
        shift = operator.mode.controller.shift
        if chance.random() < 0.15:
            operator.mode.entry.setText(chance.choice([*shift.yard.bundles, "new", "B", "A", " "]))
            operator.mode.entry.returnPressed.emit()
        else:
            chance.choice([each for each in operator.buttons() if each.isEnabled()]).click()
        QApplication.processEvents()
    shift = operator.mode.controller.shift
    operator.window.close()
    with Shift(shift.path) as again:
        shown = None if trucks.starting(again.state) else again.instruction()
        assert (again.yard, shown) == (shift.yard, operator.mode.controller.instruction)
