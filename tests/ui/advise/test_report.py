import random
from datetime import datetime, timedelta

from ssbgui.shift import Shift, locations
from ssbgui.shift.store import journal
from ssbgui.yard import random_yard
from tests.helpers import plan_of
from tests.shift.test_crane_fit import TRUE, times


def open_report(operator, qtbot):
    operator.tap("More", "Foreman", "Shift report")
    qtbot.waitUntil(lambda: operator.told == "Shift report")


def test_the_report_has_what_a_foreman_asks_about(at_work, qtbot):
    operator = at_work("1 / x y", "", "w")
    operator.tap("More", "Close or reopen a stack", "B", "Not there", "Missing", "Not there")
    operator.scan("w")
    open_report(operator, qtbot)
    told = {}
    for part in ("Missing and found", "Corrections", "Closed stacks"):
        operator.tap(part)
        told[part] = operator.table[0][1]
        operator.tap("Back")
    assert told == {
        "Missing and found": "x is missing",
        "Corrections": "w found in stack A. y may be in stack C: unconfirmed",
        "Closed stacks": "Stack B closed",
    }
    operator.tap("Crane times")
    assert (operator.mode.done.title, operator.mode.done.isEnabled()) == ("Adopt these times", False)


def test_one_press_adopts_the_crane_times_that_were_measured(open_window, qtbot, tmp_path, monkeypatch):
    yard, clock = random_yard(40, 67, seed=1), [datetime.now().astimezone()]
    monkeypatch.setattr(
        "ssbgui.shift.shift.record", lambda *a: journal.record(*a)._replace(at=clock[0].isoformat())
    )
    shift = Shift.create(tmp_path / "a.shift", yard, "ls")
    for seconds in times(yard, plan_of(yard).moves[:80], random.Random(0), noise=0):
        clock[0] += timedelta(seconds=seconds)
        shift.done()
    open_report(operator := open_window(shift), qtbot)
    operator.tap("Crane times")
    assert operator.table[0][1:] == ["15", "28 ± 0.2"]
    operator.press("F9")
    assert operator.yard.site.crane == TRUE


def test_a_handover_brings_the_name_the_note_and_the_open_problems_to_the_next_shift(at_work, qtbot):
    operator = at_work("1 / x", "", "")
    operator.tap("DONE", "More", "Close or reopen a stack", "C", "More", "Foreman", "Shift", "Next shift")
    for field, text in (("Your name", "Ana"), ("Note for the next shift", "<b>Sling 2</b> is worn")):
        operator.tap(field)
        operator.scan(text)
    operator.hand_over(qtbot)
    assert (operator.told, operator.words) == (
        "Handover from Ana",
        "<b>Sling 2</b> is worn\n\n• Closed stacks: C.",
    )
    operator.press("F9")
    assert (operator.mode.instruction.isVisible(), operator.log) == (True, [])
    operator.tap("More", "Foreman", "Shift", "Next shift", "Your name", "Ana")
    assert operator.button("Your name").note == "Ana"


def test_choosing_a_shift_that_was_handed_over_shows_its_report(at_work, qtbot):
    operator = at_work("1 / x", "", "")
    old = operator.mode.controller.shift.path.stem
    operator.tap("DONE", "More", "Foreman", "Shift", "Next shift")
    operator.hand_over(qtbot)
    for way in (["Earlier reports"], ["Shift", "Open a shift"]):
        operator.mode.controller.home()
        operator.tap("More", "Foreman", *way, old)
        qtbot.waitUntil(lambda: operator.told == f"Report of {old}")
        assert operator.button("Moves").note == "1"
    assert operator.notice.startswith(f"{old} was handed over.")
    assert operator.mode.controller.shift.path == locations.current()
    operator.tap("Back")
    open_report(operator, qtbot)
    assert [(week.advised, week.followed) for week in operator.mode.pages.weeks.weeks] == [(1, 1)]


def test_a_table_of_the_report_has_the_whole_page(at_work, qtbot):
    operator = at_work("1 / x", "")
    operator.window.resize(1366, 768)
    operator.tap("DONE")
    open_report(operator, qtbot)
    operator.tap("Moves")
    view = operator.mode.pages.table.view
    qtbot.waitUntil(lambda: view.viewport().height() >= 12 * view.rowHeight(0))
