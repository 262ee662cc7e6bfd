"""When the floor differs from the record, and when a rule is broken or changed."""

import json
import shutil
from dataclasses import replace

import openpyxl
import pytest

from ssbgui.files import replay, yard_from_dict
from ssbgui.messages import Refusal
from ssbgui.shift import History, Shift, locations
from ssbgui.shift.actions import changes, trucks
from ssbgui.shift.report import summary as report
from ssbgui.shift.store.faults import HandedOver
from ssbgui.yard import Crane, Forbidden, Place
from ssbgui.yard.rules.max_mass import MaxMass
from tests.shift.plant import add, board, do, load_truck, places


def logged(shift):
    plan = json.loads(json.dumps(History.read(shift.path).to_plan("")))
    assert len([*replay(yard_from_dict(plan["start"]), plan["moves"])]) == shift.state.moves
    return plan


def sections(shift):
    tables = report.Report.of(History.read(shift.path)).sections()
    return {str(title): [[*map(str, row)] for row in rows] for title, _, rows in tables}


class TestWrongBundle:
    def test_a_neighbour_is_recorded_as_moved_and_the_advised_one_stays(self, plant):
        shift = plant("1 / x y", "")
        assert str(shift.moved_instead("y").summary) == "y: stack A → B"
        assert (shift.yard.place("x"), shift.state.unconfirmed) == (Place("A", 2, 1), set())
        assert logged(shift)["moves"][0]["followed"] is False

    def test_one_that_is_recorded_as_buried_lay_in_the_advised_ones_place(self, plant):
        shift = plant("1 / x", "", "y / z")
        shift.moved_instead("y")
        assert (shift.yard.place("y").stack, shift.yard.place("x")) == ("B", Place("C", 1, 1))
        assert shift.state.unconfirmed == {"x"}
        assert logged(shift)["moves"][0]["from"] == {"stack": "A", "tier": 2, "slot": 1}
        shift.undo()
        assert (shift.yard.place("y").stack, shift.state.unconfirmed) == ("C", set())

    def test_an_unknown_one_is_found_and_the_advised_one_is_missing(self, plant):
        shift = plant("1 / x", "")
        shift.moved_instead("new")
        assert (places(shift.yard).keys(), [*shift.state.missing]) == ({"B1", "new"}, ["x"])
        assert [row[1] for row in sections(shift)["Missing and found"]][:2] == [
            "x is missing",
            "new was found",
        ]

    def test_another_trucks_bundle_is_on_the_truck_in_the_bay_and_its_own_is_short(self, plant):
        shift = plant("ca sa sb", "")
        add(shift, "T1,,ca,,", "T2,,sa,,", "T2,,sb,,")
        do(shift, trucks.start)
        shift.moved_instead("sa")
        assert board(shift) == [("T1", "1 of 2"), ("T2", "0 of 2", "sa left on another truck")]
        assert logged(shift)["moves"][0]["load"] == "T1"

    def test_another_bundle_from_production(self, plant):
        shift = plant("x", "")
        do(shift, changes.announce, "a")
        shift.moved_instead("b")
        assert (places(shift.yard).keys(), shift.state.arriving) == ({"x", "b"}, None)


@pytest.mark.parametrize("by_crane", [False, True])
def test_a_missing_bundle_is_found_with_its_details_and_its_truck(plant, by_crane):
    shift = plant("ca cb", "sa", "")
    add(shift, "T1,,ca,,", "T1,,cb,,")
    details = shift.yard.bundles["ca"].details
    do(shift, changes.correct, "ca", None)
    do(shift, changes.want, "sa")  # the truck gets another order number
    assert board(shift)[1] == ("T1", "0 of 2", "ca is missing")
    if by_crane:
        do(shift, changes.announce, "ca")
        shift.done()
    else:
        do(shift, changes.correct, "ca", Place("C", 1, 1))
    yard = History.read(shift.path).state.yard
    assert (yard.bundles["ca"].details, yard.bundles["ca"].order) == (details, yard.bundles["cb"].order)
    assert (shift.state.missing, board(shift)[1]) == ({}, ("T1", "0 of 2"))


def test_a_missing_bundle_keeps_its_turn_among_bare_order_numbers(start):
    shift = start("1 2 3", "x")
    do(shift, changes.correct, "B2", None)
    do(shift, changes.want, "x")
    do(shift, changes.correct, "B2", Place("B", 1, 2))
    assert shift.yard.next_orders(None) == {"x": 1, "B1": 2, "B2": 3, "B3": 4}


def test_after_a_swap_the_place_that_nobody_saw_is_unconfirmed_until_somebody_does(start):
    shift = start("x", "y", "z")
    assert do(shift, changes.correct, "y", Place("A", 1, 1)) == (
        "y found in stack A. x may be in stack B: unconfirmed"
    )
    do(shift, changes.correct, "y", Place("C", 1, 1))
    assert History.read(shift.path).state.unconfirmed == {"x", "z"}
    do(shift, changes.confirm_place, "x")
    shift.moved("z", "B")
    assert shift.state.unconfirmed == set()


class TestRules:
    def limit(self, shift, kg):
        return do(shift, changes.set_site, shift.yard.site, {"B": (MaxMass(kg),)})

    def test_a_rule_can_be_overruled_on_the_record_but_physics_never(self, plant):
        shift = plant("ca / cb", "sa", "x / y", tiers=2, width=1)
        self.limit(shift, 3000)
        with pytest.raises(Forbidden, match="Not B: it would hold 4 t of 3"):
            shift.moved("cb", "B")
        for tag, stack in (("cb", "C"), ("ca", "B")):
            with pytest.raises(Refusal, match=r"height limit|is under"):
                shift.moved(tag, stack, overrule=True)
        shift.moved("cb", "B", overrule=True)
        assert logged(shift)["moves"][0]["overruled"]["rule"] == "stack_max_mass"
        assert sections(shift)["Overruled"][0][1:] == ["cb: stack A → B", "Not B: it would hold 4 t of 3."]

    def test_tightening_a_rule_changes_the_advice_and_damages_nothing(self, plant):
        shift = plant("1 / ca cb", "", "")
        assert shift.done().destination.stack == "B"
        self.limit(shift, 1000)
        assert shift.done().destination.stack == "C"
        assert logged(shift)["shift"] == 2
        shift.close()
        with Shift(shift.path) as again:
            assert again.yard == shift.yard
            assert [str(again.undo()) for _ in range(3)][1] == "Site settings changed"

    def test_crane_settings_and_the_maximum_age_change_in_a_running_shift(self, plant):
        shift = plant("1", "")
        do(shift, changes.set_site, replace(shift.yard.site, max_age_days=30))
        assert do(shift, changes.set_crane, Crane(hook_seconds=60)) == "Crane settings changed"
        shift.done()
        state = History.read(shift.path).state
        assert (state.yard.site.max_age_days, state.tally.seconds) == (30, 2 * (60 + 30) + 9.75)


class TestHandedOver:
    @pytest.fixture
    def old(self, start, tmp_path):
        old = start("1 / x", "")
        old.hand_over(tmp_path / "next.shift").close()
        return old.path

    def test_it_gives_no_advice_if_the_next_is_gone_until_it_is_taken_back(self, old, tmp_path):
        (tmp_path / "next.shift").unlink()
        with pytest.raises(HandedOver, match=r"next\.shift, which can't be found"):
            locations.resume(old)
        with Shift(old) as shift:
            assert shift.instruction() is None
            for step in (shift.done, shift.undo, lambda: shift.moved("x", "B")):
                with pytest.raises(HandedOver):
                    step()
        locations.take_back(old).close()
        with locations.resume(old) as shift:
            assert shift.done().tag == "x"

    def test_both_files_may_move_to_another_folder(self, old, tmp_path):
        (tmp_path / "moved").mkdir()
        for path in tmp_path.glob("*.shift"):
            shutil.move(path, tmp_path / "moved")
        with locations.resume(tmp_path / "moved" / old.name) as shift:
            assert shift.path == tmp_path / "moved" / "next.shift"

    def test_one_that_could_not_record_its_handover_still_leads_to_the_next(self, start, tmp_path):
        old = start("1 / x", "")
        old.path.chmod(0o444)
        with old.hand_over(tmp_path / "next.shift") as following:
            locations.remember(following.path)
        with locations.resume(old.path) as shift:
            assert shift.path == following.path


def test_the_report_has_what_a_foreman_asks_for(plant, tmp_path, monkeypatch):
    from ssbgui.shift import shift as module
    from ssbgui.shift.store import journal

    minutes = iter(range(10, 60, 3))
    monkeypatch.setattr(
        module, "record", lambda *a: journal.record(*a)._replace(at=f"2026-03-02T07:{next(minutes)}:00+01:00")
    )
    shift = plant("ca cb", "sa", "")
    add(shift, "T1,2026-03-02 07:05,,C45,2", "T2,2026-03-02 09:00,sa,,")
    load_truck(shift)
    do(shift, changes.correct, "sa", None)
    do(shift, changes.correct, "sa", Place("C", 1, 1))
    do(shift, changes.set_closed, "B", True)
    do(shift, changes.set_hold, "sa", True)
    tables = sections(shift)
    assert tables.pop("Trucks") == [
        ["T1", "2026-03-02 07:05", "2026-03-02 07:16", "2026-03-02 07:22", "17", "2 of 2", "4.0", ""],
        ["T2", "2026-03-02 09:00", "–", "–", "–", "0 of 1", "0.0", "still open, sa is on hold"],
    ]
    assert {title: [row[1] for row in rows] for title, rows in tables.items()} == {
        "Missing and found": ["sa is missing", "sa was found"],
        "Corrections": ["sa found in stack C"],
        "Closed stacks": ["Stack B closed"],
        "Holds": ["sa put on hold"],
    }
    report.write(tmp_path / "r.xlsx", report.Report.of(History.read(shift.path)))
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert (book.sheetnames[:2], book["Shift"]["O2"].value) == (["Shift", "Trucks"], "T1")
