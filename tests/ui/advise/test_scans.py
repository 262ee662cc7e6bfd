"""Real scanners, and the slips that would corrupt the stock record."""

import pytest

from ssbgui.shift import History
from ssbgui.yard import Bundle, Entry, Place, Size, build_yard, empty_yard
from tests.helpers import yard_of
from tests.ui.advise.operator import with_details

WHICH = "Which bundle did you really move?"


def tagged(*tags):
    """One on each stack, and a stack to spare."""
    floor = empty_yard("ABCDE"[: len(tags) + 1], Size())
    stock = [Entry(Bundle(tag), Place(stack, 1, 1)) for tag, stack in zip(tags, "ABCDE", strict=False)]
    return build_yard(floor.site, floor.stacks.values(), stock)


@pytest.mark.parametrize("ending", [["Tab"], ["Tab", "Return"], ["Return", "Tab", "Return"]])
def test_a_scan_may_end_in_tab(at_work, ending):
    operator = at_work("1 / xx", "")
    operator.type("xx")
    operator.press(*ending)
    assert operator.notice.startswith("✓ The right bundle")
    assert (operator.told, operator.mode.entry.hasFocus()) == ("xx > Stack B", True)


def test_a_bare_tab_still_moves_the_focus(at_work):
    operator = at_work("1 / xx", "")
    operator.press("Tab")
    assert not operator.mode.entry.hasFocus()


@pytest.mark.parametrize("way", [(), ("More", "Rush order")])
@pytest.mark.parametrize("text", ["]C1B5", "b5"])
def test_a_symbology_prefix_or_another_case_finds_the_bundle_on_any_page(at_work, text, way):
    operator = at_work(yard=tagged("B5", "B6"))
    operator.tap(*way)
    operator.scan(text)
    assert operator.told == "B5 > Truck"


def test_another_keyboard_layout_is_offered_and_not_taken(at_work):
    operator = at_work(yard=tagged("ZY-100", "B6"))
    operator.scan("YZ/100")
    assert (operator.notice, operator.yard.waiting) == ("The scanner sent YZ/100. Is this ZY-100?", 0)
    operator.press("F7")
    assert operator.told == "ZY-100 > Truck"


@pytest.mark.parametrize("before, after", [(["Arrival"], []), ([], ["New arrival"])])
def test_a_tag_that_nearly_matches_is_asked_about_before_it_is_booked(at_work, before, after):
    operator = at_work(yard=tagged("B10410", "C7"))
    operator.tap(*before)
    operator.scan("B1O410")
    operator.tap(*after)
    assert (operator.words, operator.choices) == (
        "B1O410 nearly matches B10410. Check the label.",
        ["It is B10410", "It is a new bundle"],
    )
    operator.tap("It is a new bundle", *["Get the places"] * len(before))
    assert operator.told == "B1O410 > Stack C"


def test_the_scanner_test_shows_what_came_in_and_remembers_the_sites_prefix(at_work):
    operator = at_work(yard=tagged("B10410", "C7"))
    operator.tap("More", "Test the scanner")
    operator.scan("]C1LOT:b10410", "Tab")
    assert operator.table[:2] == [["Came in", "]C1LOT:b10410"], ["Ended with", "Tab"]]
    assert (operator.words, operator.yard.waiting) == ("Perhaps B10410", 0)
    operator.tap("Remember this prefix and suffix")
    assert (operator.words, operator.table[-1]) == ("✓ B10410", ["Our prefix", "LOT:"])
    operator.tap("Back", "Back", "Arrival")
    operator.scan("LOT:N77")
    operator.press("F9")
    assert operator.told == "N77 > Stack C"


@pytest.mark.parametrize(
    ("answer", "log"), [("y", ["y: stack A → C"]), ("x", ["x: stack A → C"]), ("Neither", [])]
)
def test_done_under_a_wrong_scan_asks_which_bundle_was_moved(at_work, answer, log):
    operator = at_work("1 / x y", "z", "")
    operator.scan("y")
    operator.tap("No")
    operator.press("Escape", "F6", "Escape", "F9", "F9", "Return")
    assert (operator.told, operator.log) == (WHICH, [])
    operator.tap(answer)
    moves = History.read(operator.mode.controller.shift.path).moves()
    assert (operator.log, [each.made.followed for each in moves]) == (log, [answer == "x"] * len(log))
    assert operator.notice.startswith("✗ Wrong bundle") == (answer == "Neither")


@pytest.mark.parametrize("scanned", ["y", "z", "nobody"])
@pytest.mark.parametrize("key", ["F9", "F2"])
def test_any_other_scan_stops_done_and_put_elsewhere_until_the_right_one_is_scanned(at_work, scanned, key):
    operator = at_work("1 / x y", "z", "")
    operator.scan(scanned)
    operator.press("Escape", key)
    assert operator.told == WHICH
    operator.scan("x")
    operator.press("F9")
    assert operator.log == ["x: stack A → C"]


def test_a_missing_bundle_that_is_found_has_its_order_and_details(at_work):
    operator = at_work(yard=with_details(yard_of("1 2", ""), B1={"grade": "C45"}))
    operator.tap("Not there", "Missing")
    operator.scan("B1")
    assert operator.notice == "B1 was missing. Where is it?"
    operator.tap("Found in a stack", "B", "Empty")
    assert (operator.told, operator.mode.instruction.lift.details.text()) == ("B1 > Truck", "C45")


def test_the_other_half_of_a_swap_is_unconfirmed_until_somebody_sees_it(at_work):
    operator = at_work("1 / x", "", "w")
    operator.tap("Not there")
    operator.scan("w")
    operator.tap("Find", "x")
    assert operator.words == "x: stack C, tier 1, left · unconfirmed"
    operator.tap("Rush order")
    assert operator.notice == "Nobody has seen x there. Scan it to check."
    operator.tap("Find", "x", "It is there")
    assert operator.notice == "Place of x confirmed"
