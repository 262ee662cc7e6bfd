from datetime import datetime, timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from ssbgui.messages import say
from ssbgui.shift import History
from ssbgui.shift.report.summary import Report
from ssbgui.strategies import STRATEGIES, Choice, Tidying
from ssbgui.strategies.lowest_slot import LowestSlot
from ssbgui.ui.advise import wording
from ssbgui.ui.widgets import dialogs, pdf
from ssbgui.ui.widgets.pdf import Table
from ssbgui.ui.yard_view.plan import PlanFromAbove
from ssbgui.yard import Bundle, Line
from tests.helpers import yard_of
from tests.ui.advise.operator import with_details

NEW_TRUCK = "New truck. Is it in the bay?"
STEEL = {"material": "C45-30", "heat": "77"}


def two_trucks(time=None):
    yard = yard_of("a b / x", "c d", "e / y", "")
    yard = with_details(yard, all={"mass": "2000 kg"}, c=STEEL, d=STEEL, e=STEEL)
    yard.add_load("MB 1", time, ["a", "b"])
    yard.add_load("LJ 2", None, [], [Line("C45-30", 2), Line("S355-40")])
    return yard


def board(operator):
    rows = [row for row in operator.mode.pages.trucks.rows if row.isVisible()]
    return [(row.title, str(row.truck.progress), wording.tonnes(row.truck), row.note) for row in rows]


def test_the_first_f9_only_acknowledges_each_new_truck(at_work):
    operator = at_work(yard=two_trucks())
    assert (operator.told, operator.mode.pages.headline.text()) == (NEW_TRUCK, "MB 1")
    assert not (operator.mode.elsewhere.isEnabled() or operator.mode.not_there.isEnabled())
    operator.press("Return", "Space")
    assert operator.told == NEW_TRUCK
    operator.press("F9")
    assert (operator.told, operator.truck, operator.log) == ("x > Stack D", "MB 1 0 of 2", [])
    operator.press("F9", "F9")
    assert (operator.told, operator.truck) == ("b > MB 1", "MB 1 1 of 2")
    operator.press("F9")
    assert (operator.told, operator.truck) == (NEW_TRUCK, "LJ 2 0 of 3")
    assert operator.words.splitlines() == [
        "3 bundles · 4.0 t",
        "short of 1 × S355-40",
        "The last truck, MB 1, has left with 2 bundles.",
    ]
    operator.press("F9")
    assert (operator.told, len(operator.log)) == ("c > LJ 2", 3)


def test_a_double_press_neither_skips_the_new_truck_nor_loads_it(at_work, monkeypatch):
    operator = at_work(yard=two_trucks())
    operator.press("F9", "F9", "F9")
    operator.scan("b")
    monkeypatch.setattr("ssbgui.ui.advise.controller.DOUBLE_PRESS_SECONDS", 60)
    operator.press("F9", "F9")
    assert operator.told == NEW_TRUCK
    operator.scan("c")  # time passes
    operator.press("F9", "F9")
    assert (operator.told, len(operator.log)) == ("c > LJ 2", 3)


def test_the_board_changes_the_turn_by_touch_and_by_keys(at_work):
    operator = at_work(yard=two_trucks())
    operator.press("F9", "F9", "F9")
    operator.tap("MB 1")
    assert board(operator) == [
        ("MB 1", "1 of 2", "2.0 of 4.0 t", ""),
        ("LJ 2", "0 of 3", "4.0 t", "short of 1 × S355-40"),
    ]
    assert wording.time_left(operator.mode.pages.trucks.rows[0].truck) == "about 2 min left"
    operator.tap("LJ 2", "Load this one now")
    assert (operator.mode.pages.headline.text(), operator.mode.done.title) == ("LJ 2", "Start loading")
    QTest.keyClick(operator.mode.entry, Qt.Key.Key_T, Qt.KeyboardModifier.ControlModifier)
    operator.tap("Put off")
    assert [row[0] for row in board(operator)] == ["MB 1", "LJ 2"]
    operator.press("Up", "Down", "F9")
    assert operator.truck == "LJ 2 0 of 3"


def test_a_short_truck_is_named_and_sent_off(at_work):
    operator = at_work(yard=two_trucks())
    operator.tap("Put off", "Start loading", "DONE", "DONE")
    assert operator.words.endswith("Truck LJ 2 has 2 of 3: short of 1 × S355-40.")
    operator.tap("Start loading", "DONE", "DONE", "DONE")
    assert operator.notice == "Truck LJ 2 has 2 of 3: short of 1 × S355-40."
    operator.tap("Send off LJ 2", "Trucks")
    assert [row[:2] for row in board(operator)] == [("LJ 2", "2 of 3"), ("MB 1", "2 of 2")]
    assert operator.choices == ["Loading list", "New truck", "Add a pick list"]


def test_the_loading_list_shows_and_prints_tags_heats_and_masses(at_work, qtbot, viewed, monkeypatch):
    printed, write = [], pdf.write_pdf
    monkeypatch.setattr(pdf, "write_pdf", lambda *a, **k: (printed.extend(a[2]), write(*a, **k)))
    operator = at_work(yard=two_trucks())
    operator.tap("Put off", "Start loading", "DONE", "LJ 2", "Loading list")
    assert operator.table == [
        ["c", "C45-30", "77", "2,000 kg", "on board"],
        ["d", "C45-30", "77", "2,000 kg", "Stack B, or another that matches"],
    ]
    operator.tap("Print")
    qtbot.waitUntil(lambda: bool(viewed))
    assert [part.rows for part in printed if isinstance(part, Table)] == [operator.table]
    assert viewed[0].fileName() == "Loading-list-LJ-2-1.pdf"
    operator.tap("Print")  # the viewer may still hold the first
    qtbot.waitUntil(lambda: len(viewed) == 2)
    assert viewed[1].fileName() == "Loading-list-LJ-2-2.pdf"


def test_a_pick_list_adds_its_trucks_and_cancelling_all_asks(at_work, qtbot, tmp_path, monkeypatch):
    operator = at_work(yard=two_trucks())
    (tmp_path / "picks.csv").write_text("load,bundle\nCE 3,y\nCE 3,x\n")
    monkeypatch.setattr(dialogs, "open_path", lambda *_: tmp_path / "picks.csv")
    operator.tap("Start loading", "MB 1", "Add a pick list", "From a file")
    qtbot.waitUntil(lambda: len(operator.yard.loads) == 3)
    assert ([load.name for _, load in sorted(operator.yard.loads.items())], operator.truck) == (
        ["MB 1", "LJ 2", "CE 3"],
        "MB 1 0 of 2",
    )
    (tmp_path / "picks.csv").write_text("load,bundle\nKR 4,e\n")
    QTest.keyClick(operator.mode.entry, Qt.Key.Key_L, Qt.KeyboardModifier.ControlModifier)
    qtbot.waitUntil(lambda: len(operator.yard.loads) == 4)
    operator.tap("More", "Pick list", "Cancel all orders", "No")
    assert len(operator.yard.loads) == 4
    operator.tap("Cancel all orders", "Yes, cancel them all")
    assert (operator.yard.waiting, operator.truck) == (0, "Trucks")


def test_scanning_another_bundle_of_the_material_takes_it(at_work):
    operator = at_work(yard=two_trucks())
    operator.tap("Put off", "Start loading")
    operator.scan("d")
    operator.tap("No")  # it is among the later steps
    assert operator.told == "d > LJ 2"
    operator.press("F9")
    operator.scan("e")
    assert operator.told == "y > Stack D"
    operator.press("F9", "F9")
    assert [bundle.tag for bundle in operator.yard.loads[1].loaded] == ["d", "e"]


def test_a_held_bundle_is_passed_over_until_it_is_released(at_work):
    operator = at_work(yard=two_trucks())
    operator.tap("Put off", "Start loading", "More", "Hold or release", "c", "Put on hold")
    assert operator.told == "d > LJ 2"
    operator.scan("c")
    assert operator.notice == "✗ Wrong bundle: c is on hold. Lift d."
    operator.tap("DONE", "c")
    assert (operator.told, operator.words) == ("Overrule the site rule?", "c is on hold, and must not leave.")
    operator.tap("No", "Neither", "More", "Hold or release")
    assert operator.choices[0] == "c"
    operator.tap("c", "Release")
    operator.scan("c")
    assert (operator.told, operator.log) == ("c > LJ 2", [])


@pytest.fixture
def offered(at_work, qtbot, monkeypatch):
    class Tidy(LowestSlot):
        name = "tidy"

        def tidy(self, view, stop):
            return Tidying([Choice(tag, "D", say("Early.")) for tag in "xy"], 1080, view.loads[0])

    monkeypatch.setitem(STRATEGIES, "tidy", Tidy)
    operator = at_work(yard=two_trucks(datetime.now() + timedelta(hours=2)), strategy="tidy")
    qtbot.waitUntil(lambda: operator.notice.endswith("to save truck MB 1 18 min."))
    assert operator.notice.startswith("Shift a.shift\n2 moves now, about ")  # under the last notice
    return operator


def test_tidying_is_offered_with_its_gain_and_can_be_broken_off(offered):
    offered.tap("Tidy")
    assert (offered.mode.heading.text(), offered.told) == ("Tidying: 2 moves left", "x > Stack D")
    offered.tap("DONE", "Stop tidying")
    assert (offered.told, offered.log) == (NEW_TRUCK, ["x: stack A → D"])


def test_tidying_that_was_declined_is_not_offered_again(offered):
    offered.tap("Not now")
    assert (offered.notice, offered.mode.controller.offering.running) == ("Tidying declined", False)


def test_the_plan_from_above_is_one_of_the_views(at_work):
    operator = at_work("1 / x", "")
    operator.tap("More", "Foreman", "View", "Plan from above")
    plan = next(each for each in operator.mode.findChildren(PlanFromAbove) if each.isVisible())
    assert (plan.display.marks.chosen, plan.display.marks.destination.stack) == ("x", "B")


def test_a_bundle_that_the_truck_has_not_ordered_is_pointed_out_wherever_the_truck_is_shown(at_work):
    operator = at_work(yard=two_trucks())
    operator.press("F9", "F9")
    operator.scan("c")
    operator.press("F9")
    operator.tap("c")
    assert operator.notice == "✗ Truck MB 1 has not ordered c. Put it back, and press Undo."
    operator.tap("MB 1")
    assert board(operator)[0][3] == "c was not ordered"
    operator.tap("Back", "DONE", "DONE")
    assert operator.notice.splitlines() == ["Truck MB 1 is complete.", "c was not ordered"]
    operator.tap("LJ 2", "MB 1", "Loading list")
    assert [row[-1] for row in operator.table] == ["on board, but not ordered", "on board", "on board"]
    trucks = Report.of(History.read(operator.mode.controller.shift.path)).sections()[0]
    assert str(trucks.rows[0][-1]) == "c was not ordered"


@pytest.mark.parametrize(
    "way", [("New arrival", "Yes, it is back", "DONE"), ("Found in a stack", "Yes, it is back", "C", "Empty")]
)
@pytest.mark.parametrize(("moves", "tag", "order"), [(3, "a", 1), (6, "c", None)])
def test_a_bundle_that_comes_off_a_truck_keeps_its_details_and_the_truck_lacks_it(
    at_work, way, moves, tag, order
):
    operator = at_work(yard=two_trucks())
    operator.press(*["F9"] * moves)
    name, details = operator.mode.truck.title, two_trucks().bundles[tag].details
    operator.scan("]C1" + tag.upper())
    assert (operator.notice, operator.mode.truck.note[0]) == (
        f"{tag} has gone onto truck {name} already.",
        "1",
    )
    operator.tap(*way)
    assert operator.yard.bundles[tag] == Bundle(tag, order, details)
    assert (operator.mode.truck.note[0], operator.yard.is_wanted(tag)) == ("0", True)
    assert History.read(operator.mode.controller.shift.path).state.yard == operator.yard


def test_a_new_truck_has_the_tonnes_of_the_truck_board_and_the_last_is_called_complete(at_work):
    heavy = {**STEEL, "mass": "3000 kg"}
    yard = with_details(yard_of("c / x", "d", ""), all={"mass": "2000 kg"}, c=STEEL, d=heavy)
    yard.add_load("LJ 2", None, [], [Line("C45-30")])
    operator = at_work(yard=yard)
    assert operator.words == "1 bundle · 3.0 t\nScan the label of its door, or press Start loading."
    operator.press("F9", "F9")
    assert operator.notice.splitlines() == ["Done. d: stack B → truck", "Truck LJ 2 is complete."]
