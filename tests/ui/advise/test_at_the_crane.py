"""An operator who is away from the screen: steps, scans alone, catching up, the sheet and the wall."""

import wave
from dataclasses import replace

import pytest

from ssbgui.shift import History, Shift, barcodes
from ssbgui.shift.actions import changes, trucks
from ssbgui.ui.advise import sounds
from ssbgui.ui.advise.sounds import play
from ssbgui.yard import Door, Point
from tests.helpers import yard_of
from tests.ui.advise.operator import with_details
from tests.ui.widgets.test_pdf import needs_poppler, pages_of

DOORS = (
    Door("Bay 1", Point(-8, 0), "out"),
    Door("Bay 2", Point(-8, 9), "out"),
    Door("Mill", Point(40, 0), "in"),
)
BAY_1, BAY_2, MILL = (barcodes.of_door(door.name) for door in DOORS)
DIG = [f"{tag}: stack A → B" for tag in "stpqr"]


def label(stack):
    return barcodes.of_stack(stack)


def hall():
    """Truck MB 1 wants w, which lies under five bundles, and then k under one."""
    yard = yard_of("w / p q r / s t", "", "", "k / m", "z")
    yard = yard.rebuilt(site=replace(yard.site, doors=DOORS))
    yard.add_load("MB 1", None, ["w"], door="Bay 2")
    yard.add_load("MB 2", None, ["k"])
    return with_details(yard, s={"material": "C45", "due": "2026-03-09"})


@pytest.fixture
def operator(at_work):
    operator = at_work(yard=hall(), strategy="ns")
    operator.press("F9")
    operator.read_steps()
    return operator


def followed(operator):
    return [each.made.followed for each in History.read(operator.mode.controller.shift.path).moves()]


def test_one_key_confirms_a_step_and_undo_takes_it_back(operator):
    assert operator.read_steps() == ["5 bundles A → B", "w A → Bay 2"]
    assert operator.mode.instruction.lift.details.text() == "C45 · due 9 Mar"
    operator.press("F9")
    assert (operator.read_steps()[0], operator.mode.all_done.title) == ("4 bundles A → B", "All 4 done")
    operator.step_done()
    assert (operator.log, operator.notice) == (DIG, "Done. 4 bundles, A → B")
    assert (operator.told, operator.mode.instruction.put.place.text()) == ("w > MB 1", "to Bay 2")
    operator.press("F4")
    assert (operator.log, operator.read_steps()[0]) == (DIG[:1], "4 bundles A → B")


def test_a_truck_is_loaded_by_scans_alone(at_work, heard):
    operator = at_work(yard=hall(), strategy="ns")
    script = [
        (BAY_2, "right"),  # the truck is there
        (label("B"), "look"),  # no bundle yet
        ("s", "right"),
        (label("B"), "right"),
        ("z", "wrong"),
        ("t", "right"),
        (MILL, "wrong"),
        (label("C"), "look"),  # put elsewhere
        ("w", "look"),  # three were dug off unscanned
        (BAY_2, "look"),  # no answer to the question
        (label("A"), "right"),
        (BAY_2, "look"),  # the next truck is named
    ]
    for text, _sound in script:
        operator.scan(text)
    assert heard == [sound for _text, sound in script]
    assert operator.log == [DIG[0], *(f"{tag}: stack A → C" for tag in "tpqr"), "w: stack A → Bay 2"]
    assert followed(operator) == [True, False, True, True, True, True]
    assert (operator.truck, operator.yard.stacks["A"].tiers) == ("MB 2 0 of 1", ())


def test_the_wanted_bundle_and_done_catch_up_and_swap_nothing(operator):
    operator.scan("w")
    assert operator.table == [["1", "A → B", "5", "s, t, p, q, r"]]
    operator.press("F9", "F9")
    assert (operator.log, operator.mode.controller.state.unconfirmed) == ([*DIG, "w: stack A → Bay 2"], set())


def test_a_buried_bundle_is_swapped_only_when_the_operator_says_so(operator):
    operator.scan("k")
    operator.press("F9", "F9")
    assert (operator.told, operator.log) == ("What became of the bundles on top of k?", [])
    operator.tap("I moved them off", "C")
    assert (operator.log, operator.yard.place("s").stack) == (["m: stack D → C"], "A")


def test_a_neighbour_and_a_label_record_only_it_and_the_step_holds(operator, heard):
    operator.scan("t")
    operator.press("F9")
    operator.scan(label("B"))
    assert (operator.log, heard, operator.read_steps()[0]) == ([DIG[1]], ["look", "right"], "4 bundles A → B")


def test_a_truck_stands_at_the_door_that_was_scanned_and_another_door_is_a_warning(at_work, heard):
    operator = at_work(yard=hall(), strategy="ns")
    operator.scan(BAY_1)
    assert operator.read_steps()[1] == "w A → Bay 1"
    operator.step_done()
    operator.scan("w")
    operator.scan(BAY_2)
    assert (heard[-1], operator.notice.split(".")[0]) == ("wrong", "✗ Truck MB 1 is at Bay 1")


def test_a_doors_label_that_is_read_twice_does_not_start_the_next_truck(operator, monkeypatch):
    operator.step_done()
    monkeypatch.setattr("ssbgui.ui.advise.controller.DOUBLE_PRESS_SECONDS", 60)
    for text in ("w", BAY_2, BAY_2):
        operator.scan(text)
    assert (len(operator.log), operator.told) == (6, "New truck. Is it in the bay?")


def test_a_delivery_comes_from_its_door_in_steps_and_in_any_order(operator):
    operator.mode.controller.change(changes.take_in, ["n1", "n2", "n3"], {}, "Mill")
    assert operator.read_steps() == ["3 bundles Mill → E", "5 bundles A → B", "w A → Bay 2"]
    assert operator.mode.instruction.lift.place.text() == "from Mill"
    operator.scan("n3")
    operator.scan(label("E"))
    operator.read_steps()
    operator.step_done()
    assert operator.log == [f"{tag}: Mill → stack E" for tag in ("n3", "n1", "n2")]


def test_a_bundle_that_is_taken_back_comes_from_its_truck(operator):
    operator.step_done()
    operator.press("F9")
    operator.scan("w")
    operator.tap("New arrival", "Yes, it is back")
    assert operator.mode.instruction.lift.place.text() == "from truck MB 1"
    operator.press("F9")
    last = [*History.read(operator.mode.controller.shift.path).moves()][-1].move
    assert (str(last.summary), last.door) == ("w: truck → stack A", "Bay 2")


def printed(operator, qtbot, viewed):
    operator.tap("Print")
    qtbot.waitUntil(lambda: bool(viewed))
    return viewed.pop().toLocalFile()


@needs_poppler
def test_the_sheet_is_printed_from_the_new_truck_and_one_press_confirms_it(at_work, qtbot, viewed):
    operator = at_work(yard=hall(), strategy="ns")
    operator.tap("Move sheet")
    operator.read_steps()
    (paper,) = pages_of(printed(operator, qtbot, viewed))
    assert paper.startswith("Move sheet: MB 1 Bay 2 · 1 bundle 2 steps · 6 moves")
    assert "1.5×A→Bstier3,leftC45ttier3,middle" in paper.replace(" ", "")
    operator.step_done()
    assert (operator.log, operator.truck) == ([*DIG, "w: stack A → Bay 2"], "MB 2 0 of 1")
    operator.press("F4")
    assert operator.log == []


def test_the_printed_sheet_is_confirmed_after_a_restart_and_new_advice(operator, open_window, qtbot, viewed):
    operator.tap("Move sheet")
    printed(operator, qtbot, viewed)
    operator.tap("Back", "More", "Close or reopen a stack", "B")
    operator.window.close()
    again = open_window(Shift(operator.mode.controller.shift.path))
    assert again.read_steps()[0] == "5 bundles A → C"
    again.tap("Move sheet", "All 6 done", "Overrule")
    assert (again.log, followed(again)) == ([*DIG, "w: stack A → Bay 2"], [True] * 6)


def test_exceptions_are_recorded_with_the_rest_or_not_at_all(operator):
    operator.tap("Move sheet", "With exceptions", "t", "Not moved", "Record 5 moves")
    assert (operator.notice, operator.log) == ("Nothing is recorded, because of p: p is under 1 bundle.", [])
    operator.tap("Undo", "t", "C", "w", "I stopped before it", "Record 5 moves")
    assert operator.log == [DIG[0], "t: stack A → C", *DIG[2:]]
    assert (followed(operator), operator.told) == ([True, False, True, True, True], "w > MB 1")


def test_the_steps_end_before_a_stack_that_has_to_be_checked(at_work):
    yard = yard_of("1 / x", "", "2")
    yard.stacks["C"] = replace(yard.stacks["C"], unconfirmed=True)
    operator = at_work(yard=yard)
    assert operator.read_steps() == ["1 bundle A → B", "B1 A → Truck", " Check stack C"]


def test_the_wall_has_the_step_and_the_next_two_and_leaves_the_keys_alone(at_work):
    operator = at_work("1 2 / x y", "", "3 / z", "4", strategy="ns")
    operator.tap("More", "Foreman", "View", "Wall display")
    operator.read_steps()
    wall = operator.mode.wall
    assert [line[:2] for line in wall.lines] == [
        ("2 bundles", "A → B"),
        ("2 bundles", "A → Truck"),
        ("z", "C → B"),
    ]
    assert (wall.isVisible(), wall.grab().isNull(), operator.mode.entry.hasFocus()) == (True, False, True)
    operator.scan("nobody")
    assert (wall.news, wall.urgent) == ("Look at the screen", True)
    operator.tap("More", "Foreman", "View", "Wall display")
    assert operator.mode.wall is None


def test_the_sounds_can_be_switched_off(operator, heard):
    operator.tap("More", "Foreman", "Sounds", "Wrong", "Switch off")
    operator.scan("s")
    assert heard == ["wrong"]


def test_three_different_sounds_are_written_and_a_computer_without_a_player_is_silent(monkeypatch):
    lengths = []
    for sound in sounds.NOTES:
        with wave.open(str(sounds._file(sound))) as file:
            lengths.append(round(file.getnframes() / file.getframerate(), 2))
    monkeypatch.setattr(sounds.sys, "platform", "linux")
    monkeypatch.setattr(sounds, "_PLAYERS", ())
    assert (lengths, play("right")) == ([0.25, 0.8, 0.84], False)


def test_a_lesson_hears_what_happens_on_its_own_screen(open_window, tmp_path, qtbot):
    window, events = open_window().window, []
    shift = Shift.create(tmp_path / "lesson.shift", hall(), "ns")
    shift.change(trucks.start(shift.state))
    screen = window.workspace.practice_screen(shift)
    qtbot.addWidget(screen)
    screen.happened.connect(events.append)
    qtbot.waitUntil(lambda: not screen.controller.is_planning)
    for text in ("z", "s", label("B"), "w", label("A")):
        screen.scan(text)
    screen.shut_down()
    assert events == ["wrong", "right", "scanned-move", "catch-up-asked", "caught-up", "right"]
