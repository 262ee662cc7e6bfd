import random
from collections import deque
from dataclasses import replace
from datetime import datetime, timedelta
from threading import current_thread, main_thread

from ssbgui.forecast import schedule
from ssbgui.shift import Shift, locations
from ssbgui.shift.actions.advice import Adviser
from ssbgui.shift.state.plan import Plan
from ssbgui.shift.store import journal
from ssbgui.strategies import STRATEGIES
from ssbgui.yard import Bundle, random_yard
from tests.helpers import plan_of, yard_of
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
    operator = at_work("1 / u v w / x y z", "", "")
    operator.window.resize(1366, 768)
    operator.tap(*["DONE"] * 6)
    open_report(operator, qtbot)
    shown = [name.text() for _figure, name in operator.mode.pages.figures]
    assert shown == ["Crane minutes", "Skilled operator, estimated", "Minutes of tidying", "Advice followed"]
    operator.tap("Figures")
    assert operator.table[:2] == [["Dispatches", "0"], ["Reshuffles", "6"]]
    operator.tap("Back", "Moves")
    view = operator.mode.pages.table.view
    qtbot.waitUntil(lambda: view.viewport().height() >= 12 * view.rowHeight(0))


def open_learned(operator, qtbot):
    operator.tap("More", "Foreman", "What it has learned")
    qtbot.waitUntil(lambda: operator.told == "What it has learned")


def test_the_foreman_adds_a_past_and_reads_what_was_learned(at_work, qtbot, tmp_path, monkeypatch):
    rows = [f"2020-03-{1 + i // 5:02} 06:00,in,p{i},{'Kovač' if i % 2 else 'Berg'}" for i in range(100)]
    outs = [f"2020-03-{(2 if i % 2 else 9) + i // 5:02} 07:00,out,p{i}," for i in range(100)]
    monkeypatch.setattr("ssbgui.ui.widgets.dialogs.open_path", lambda *_: tmp_path / "past.csv")
    operator = at_work("1 / x", "", strategy="least-time")
    open_learned(operator, qtbot)
    assert "too few to learn from" in operator.words

    (tmp_path / "past.csv").write_text("\n".join(["time,event,bundle,Kunde", *rows]), encoding="utf-8")
    operator.tap("Add the past")
    qtbot.waitUntil(lambda: "past.csv has no goods out" in operator.notice)
    (tmp_path / "past.csv").write_text(
        "\n".join(["time,event,bundle,Kunde", *sorted(rows + outs)]), encoding="utf-8"
    )
    operator.tap("Add the past")
    qtbot.waitUntil(lambda: operator.told == "What it has learned" and "“Kunde”" in operator.words)
    assert operator.notice.startswith("It has seen 28 working days")
    operator.tap("Back", "DONE")
    assert len(operator.log) == 1


def test_a_long_past_is_learned_off_the_windows_thread_also_after_a_handover(
    open_window, qtbot, tmp_path, monkeypatch
):
    threads, learn = [], schedule.Model
    monkeypatch.setattr(
        schedule, "Model", lambda past, facts: threads.append(past and current_thread()) or learn(past, facts)
    )
    monkeypatch.setattr(schedule, "_learned", deque(maxlen=3))
    monkeypatch.setattr("ssbgui.shift.actions.advice.LONG_PAST", 2)
    monkeypatch.setattr("ssbgui.ui.advise.learner.PAUSE_MS", 0)
    monkeypatch.setattr(STRATEGIES["least-time"], "speed_up", lambda _self, stop, _progress: stop.wait())
    with Shift.create(tmp_path / "a.shift", yard_of("1 / x", "2 / y", "", width=1)) as first:
        shift = first.hand_over(tmp_path / "b.shift")
    operator = open_window(shift)
    qtbot.waitUntil(lambda: operator.mode.controller.instruction is not None)  # while the compiler hangs
    assert any(threads)
    assert main_thread() not in threads
    operator.tap("DONE", "DONE")
    assert not shift.adviser.is_slow(replace(shift.state, plan=Plan()))
    assert Adviser().is_slow(replace(shift.state, plan=Plan()))


def test_it_learns_while_nothing_is_wanted(at_work, qtbot, monkeypatch):
    monkeypatch.setattr("ssbgui.shift.actions.advice.LONG_PAST", 0)
    monkeypatch.setattr("ssbgui.ui.advise.learner.PAUSE_MS", 0)
    monkeypatch.setattr(STRATEGIES["least-time"], "speed_up", lambda *_: None)
    controller = at_work("x", "", strategy="least-time").mode.controller
    arrival = replace(controller.state, arriving=Bundle("new"))
    qtbot.waitUntil(lambda: not controller.learner.running, timeout=30_000)
    assert (controller.shift.adviser.is_slow(arrival), Adviser().is_slow(arrival)) == (False, True)
