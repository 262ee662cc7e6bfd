from dataclasses import replace

import pytest

from ssbgui.shift import barcodes, scanning
from ssbgui.shift.state.state import State
from ssbgui.yard import Bundle
from tests.helpers import yard_of

TAGS = ["B51", "00417", "1234567", "YZ-12/3", "Ab", "aB", "]C1X"]
STATE = State(yard_of("5"), strategy="ls", expected={tag: Bundle(tag) for tag in TAGS})


@pytest.mark.parametrize(
    ("raw", "tag"),
    [
        ("B5\t", "B5"),
        ("]C1B5", "B5"),
        ("]d2b51", "B51"),
        ("\x02]Q1B5\x03\r\n", "B5"),
        ("*B5*", "B5"),
        ("yz-12/3", "YZ-12/3"),
        ("]C1X", "]C1X"),
    ],
)
def test_what_a_scanner_is_known_to_add_finds_the_bundle(raw, tag):
    assert scanning.read(raw, STATE)[2:4] == (tag, True)


@pytest.mark.parametrize("raw", ["ZYß12-3", "ZY'12-3", "ZY/12&3", "+C1ZYß12-3", "đC1ZY'12-3", 'YW)&é!"'])
def test_another_keyboard_layout_is_recognised_and_only_offered(raw):
    scan = scanning.read(raw, STATE)
    assert (scan.tag, scan.sure) == ("YZ-12/3", False)
    assert "keyboard layout" in str(scan.steps[-1])


@pytest.mark.parametrize("raw", ["417", "B52", "B511", "ab", "", "]C1", "x" * 100_000])
def test_a_part_of_a_number_or_an_unclear_case_is_no_match(raw):
    assert scanning.read(raw, STATE).tag is None


def test_a_sites_prefix_is_offered_until_it_is_remembered_also_through_an_undo(start):
    shift = start("5 51", "")
    scan = scanning.read("]C1LOT:B51/A", shift.state)
    assert (scan.tag, scan.sure, scan.prefix, scan.suffix) == ("B51", False, "LOT:", "/A")
    shift.done()
    shift.set_scanner(scan.prefix, scan.suffix)
    shift.undo()
    assert scanning.read("]C1lot:B51/A", shift.state)[2:4] == ("B51", True)
    assert scanning.read("]C1LOT:B77/A", shift.state)[1:3] == ("B77", None)


def test_a_long_number_is_offered_from_within_a_longer_one():
    assert scanning.read("211234567", STATE)[2:4] == ("1234567", False)
    assert scanning.read("2100417", replace(STATE, scanner=("21", "")))[2:4] == ("00417", True)


@pytest.mark.parametrize(
    ("text", "tags"),
    [
        ("]C1B5", ["B5"]),
        ("b5", ["B5"]),
        ("417", ["00417"]),
        ("B-05", ["B5"]),
        ("B5l", ["B5", "B51"]),
        ("YZ123", ["YZ-12/3"]),
        ("B6", []),
        ("B52", []),
        ("B51", []),
    ],
)
def test_a_new_tag_that_nearly_matches_is_noticed(text, tags):
    assert scanning.near(text, STATE) == tags


def test_the_test_page_shows_what_cannot_be_seen():
    assert scanning.read("\x02B 5\x1b\t", STATE).shown == "<STX>B␣5<1B><Tab>"


@pytest.mark.parametrize("raw", ["ST.A", "]C0st.a", "+C0ST.A", "*ST.A*", "A"])
def test_a_stack_is_known_by_its_label_or_its_bare_name(raw):
    assert (scanning.read(raw, STATE).stack, scanning.read(raw, STATE).tag) == ("A", None)


def test_a_tag_goes_before_a_stacks_bare_name_and_a_numbered_label_finds_its_bundle():
    state = replace(STATE, expected={tag: Bundle(tag) for tag in ("A", "Črka")})
    scans = [
        scanning.read(raw, state) for raw in ("A", "ST.A", barcodes.of_door(""), barcodes.of_bundle("Črka"))
    ]
    assert [(scan.tag, scan.stack, scan.door) for scan in scans] == [
        ("A", None, None),
        (None, "A", None),
        (None, None, ""),
        ("Črka", None, None),
    ]
