import pytest

from ssbgui.files.layouts.bundle_lists import read_stock
from ssbgui.messages import Refusal
from ssbgui.shift import History
from ssbgui.shift.actions import changes, stock
from ssbgui.yard import Place
from tests.shift.plant import add, board, do, places

EXPORT = "bundle,stack,tier,slot,heat\nca,A,1,1,H9\ncb,B,1,1,H1\nsa,A,1,2,H3\nnew,C,1,1,H7\n"


def merge(shift, text):
    return do(shift, stock.merge, read_stock(text.encode()).checked())


def differences(shift):
    state = History.read(shift.path).state
    return [str(stock.describe(state, each)) for each in state.differences]


@pytest.fixture
def shift(plant):
    return plant("ca cb / x", "sa", "")


def test_details_are_taken_the_loads_stay_and_the_rest_is_put_to_a_person(shift):
    add(shift, "T1,,ca,,")
    before = places(shift.yard)
    assert merge(shift, EXPORT) == "Details of 1 bundle updated. 4 differences need a decision."
    assert shift.yard.bundles["ca"].details == {"material": "C45", "heat": "H9", "mass": "2000"}
    assert (places(shift.yard), board(shift)) == (before, [("T1", "0 of 1")])
    assert differences(shift) == [
        "cb is in stack A, tier 1, slot 2. The ERP has it in stack B, tier 1, slot 1.",
        "sa is in stack B, tier 1, slot 1. The ERP has it in stack A, tier 1, slot 2.",
        "The ERP has new in stack C, tier 1, slot 1, but it is not in the yard.",
        "x is in stack A, tier 2, slot 1, but not in the ERP's stock.",
    ]


def test_accepting_all_gives_the_erps_stock_in_one_step_that_can_be_undone(shift):
    before = places(shift.yard)
    merge(shift, EXPORT)
    do(shift, stock.accept, None)
    assert places(shift.yard) == {"ca": ("A", 1, 1), "cb": ("B", 1, 1), "sa": ("A", 1, 2), "new": ("C", 1, 1)}
    assert (differences(shift), shift.state.unconfirmed, [*shift.state.missing]) == ([], set(), ["x"])
    assert shift.yard.facts["new"].heat == "H7"
    shift.undo()
    assert (places(shift.yard), len(differences(shift))) == (before, 4)


def test_a_dismissed_difference_is_not_asked_again_and_a_move_settles_one(shift):
    merge(shift, EXPORT)
    do(shift, stock.dismiss, "new")
    merge(shift, EXPORT)
    shift.moved("sa", "C")
    assert [each.tag for each in shift.state.differences] == ["cb", "x"]


def test_an_export_without_places_or_with_stacks_only(shift):
    merge(shift, "bundle,heat\nca,H1\ncb,H1\nx,\nsa,H3\nnew,H7\n")
    assert differences(shift) == ["The ERP lists new, but it is not in the yard."]
    do(shift, stock.accept, "new")
    assert shift.state.expected["new"].details == {"heat": "H7"}
    merge(shift, "bundle,stack\nca,b\ncb,A\nx,Q\nsa,B\n")
    with pytest.raises(Refusal, match="no stack Q"):
        do(shift, stock.accept, "x")
    do(shift, stock.accept, None)
    assert (shift.yard.place("ca"), shift.state.unconfirmed) == (Place("B", 1, 2), {"ca"})
    assert [name for name, stack in shift.yard.stacks.items() if stack.unconfirmed] == ["B"]
    assert [each.tag for each in shift.state.differences] == ["x"]


def test_a_lagging_export_brings_no_dispatched_bundle_back_unasked(shift):
    shift.moved("sa", None)
    merge(shift, EXPORT)
    do(shift, stock.accept, None)
    assert differences(shift) == ["sa has left on a truck, but the ERP still lists it."]


def test_the_erp_holds_and_releases_but_never_releases_the_operators_hold(shift):
    do(shift, changes.set_hold, "ca", True)
    merge(shift, "bundle,Gesperrt,Gewicht (t)\nca,nein,3\ncb,ja,3\n")
    assert [(shift.yard.facts[tag].hold, shift.yard.facts[tag].mass) for tag in ("ca", "cb")] == [
        (True, 3000)
    ] * 2
    merge(shift, "bundle,hold\nca,no\ncb,no\n")
    assert [shift.yard.facts[tag].hold for tag in ("ca", "cb")] == [True, False]


def test_a_listed_bundle_that_is_now_on_the_hook_is_no_difference(shift):
    merge(shift, EXPORT)
    do(shift, changes.announce, "new")
    do(shift, stock.accept, None)
    assert shift.done().bundle.details == {"heat": "H7"}
