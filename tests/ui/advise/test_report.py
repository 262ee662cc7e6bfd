import random
from datetime import datetime, timedelta

from ssbgui.shift import Shift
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
