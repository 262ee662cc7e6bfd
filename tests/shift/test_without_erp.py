from dataclasses import replace
from datetime import date, datetime

import pytest

from ssbgui.messages import Refusal
from ssbgui.shift import History
from ssbgui.shift.actions import changes, details, own_trucks, trucks
from ssbgui.shift.report.sections import Sections
from ssbgui.yard import Line, Load
from ssbgui.yard.facts import facts_of
from ssbgui.yard.rules.keep_apart import KeepApart
from tests.helpers import yard_of
from tests.shift.plant import board, do, load_truck
from tests.ui.advise.operator import with_details

NOW = datetime(2026, 12, 24, 21, 0)
GERMAN = {"Güte": "C45", "Abmessung": "30", "Länge (mm)": "6000", "Gewicht (t)": "2,1", "Kunde": "Novak"}


@pytest.mark.parametrize(
    ("name", "typed", "fact"),
    [
        *(("mass", typed, 2400) for typed in ("2,4", "2.400", "2400", "2.4 T", "2400kg")),
        *(("length", typed, 6) for typed in ("6", "6.000", "6000", "6 m", "600 cm")),
        *(("due", typed, date(2027, 1, 5)) for typed in ("5.1", "5.1.", "05.01.2027", "2027-01-05")),
    ],
)
def test_a_typed_detail_means_the_same_under_the_plants_own_heading(name, typed, fact):
    yard = with_details(yard_of("a"), a={**GERMAN, "Liefertermin": "1.2.2027", "Artikel": "4711"})
    given = details.answered(yard, {}, name, typed, NOW)
    assert getattr(facts_of(given, yard.site.facts), name) == fact
    assert given.keys() <= yard.bundles["a"].details.keys()


@pytest.mark.parametrize(
    ("name", "typed"), [("mass", "0"), ("mass", "-2"), ("length", "long"), ("due", "31.2.")]
)
def test_a_detail_that_cannot_be_read_is_refused(name, typed):
    with pytest.raises(Refusal):
        details.answered(yard_of("a"), {}, name, typed, NOW)


def test_a_known_material_brings_what_the_rules_need_but_nothing_of_a_single_bundle():
    yard = with_details(yard_of("a"), a={**GERMAN, "family": "carbon"})
    yard.site = replace(yard.site, rules=(KeepApart.read("family"),))
    given = details.answered(yard, {}, "material", "c45 30 6000", NOW)
    assert given == {"Güte": "C45", "Abmessung": "30", "Länge (mm)": "6000", "family": "carbon"}
    assert details.answered(yard, given, "material", "1.4301", NOW) == {"material": "1.4301"}


def test_a_delivery_goes_on_without_a_bundle_that_is_cancelled_and_is_undone_as_one(plant):
    shift = plant("ca", "")
    do(shift, changes.take_in, ["x", "y", "z"], {"material": "S235"})
    do(shift, changes.cancel, "x")
    assert [shift.done().tag, shift.done().tag, shift.instruction()] == ["y", "z", None]
    assert (shift.yard.facts["z"].material, shift.state.expected) == ("S235", {})
    assert [str(shift.undo()) for _ in range(4)][-1] == "Delivery of 3 bundles"
    assert (shift.state.arriving, shift.state.expected) == (None, {})


@pytest.mark.parametrize(
    ("typed", "time"),
    [("2230", "24 22:30"), ("20:45", "24 20:45"), ("7", "25 07:00"), ("28.12. 7:30", "28 07:30")],
)
def test_a_typed_time(typed, time):
    assert f"{own_trucks.read_time(yard_of(''), typed, NOW):%d %H:%M}" == time


def test_a_second_trip_under_one_plate_replaces_nothing_and_takes_no_other_trucks_bundle(plant):
    shift = plant("ca cb", "sa")
    do(shift, own_trucks.make, Load(0, "T1", awaited=("ca",)))
    do(shift, own_trucks.make, Load(0, "T1", lines=(Line("S355"),)))
    assert board(shift) == [("T1", "0 of 1"), ("T1", "0 of 1")]
    with pytest.raises(Refusal, match="T1 has ordered ca"):
        own_trucks.make(shift.state, Load(0, "T2", awaited=("ca",)))


def test_a_half_loaded_truck_is_changed_and_keeps_what_is_on_board(plant):
    shift = plant("ca cb", "sa sb")
    do(shift, own_trucks.make, Load(0, "T1", awaited=("ca", "cb")))
    do(shift, trucks.start)
    stale = own_trucks.as_ordered(shift.state, 1)
    first = shift.done().tag
    with pytest.raises(Refusal, match="changed meanwhile"):
        own_trucks.make(shift.state, stale, stale)
    old = own_trucks.as_ordered(shift.state, 1)
    do(shift, own_trucks.make, replace(old, name="T9", awaited=(first, "sa", "sb")), old)
    assert (board(shift), trucks.starting(shift.state)) == ([("T9", "1 of 3")], None)


def test_a_rush_bundle_joins_the_truck_in_the_bay_even_when_that_is_complete(plant):
    shift = plant("ca cb", "sa sb")
    do(shift, own_trucks.make, Load(0, "T1", lines=(Line("C45"),)))
    assert own_trucks.in_bay(shift.state, datetime.now()) is None
    do(shift, trucks.start)
    assert do(shift, own_trucks.join, "sa") == "sa joins truck T1"
    assert (board(shift), shift.done().tag, shift.done().tag[0]) == ([("T1", "0 of 2")], "sa", "c")
    do(shift, own_trucks.join, "sb")
    assert (board(shift), load_truck(shift), board(shift)) == ([("T1", "2 of 3")], ["sb"], [])
    assert [(truck.loaded, truck.unordered) for truck in trucks.gone(shift.state)] == [(3, ())]
    assert own_trucks.in_bay(shift.state, datetime.max) is None
    sections = Sections(shift.state)
    for at, change, _logged in History.read(shift.path).entries():
        sections.note(at, change)
    assert [str(row[5]) for row in sections.all()[0].rows] == ["3 of 3"]
