import shutil
import subprocess
from dataclasses import replace

import pytest
import zxingcpp
from PySide6.QtGui import QImage

from ssbgui.shift import barcodes, scanning
from ssbgui.yard import Bundle, Door, Entry, Place, Point, Size, build_yard, empty_yard
from tests.helpers import yard_of
from tests.shift.test_stocktake import guessed

needs_poppler = pytest.mark.skipif(not shutil.which("pdftoppm"), reason="pdftoppm draws the printed page")


def scans(operator, *texts):
    for text in texts:
        operator.mode.scan(text)


def test_a_stack_is_checked_before_a_dig_and_the_advice_follows_what_was_seen(at_work, heard):
    operator = at_work(yard=guessed(yard_of("x y z / 1", "", ""), "A"))
    assert operator.told == "Check stack A before the next move."
    assert not operator.button("Step done").isEnabled()
    scans(operator, "B1", "ST.B")  # as if it had been moved
    assert (heard, operator.log, operator.mode.controller.state.count) == (["wrong"] * 2, [], None)
    scans(operator, "ST.A", "B1", "y", "z", "x", "ST.A")
    assert (operator.told, heard[2:]) == ("x > Stack B", ["right"] * 5 + ["look"])
    assert not operator.yard.stacks["A"].unconfirmed


def test_a_stack_that_is_as_on_record_takes_one_press_and_undo_doubts_it_again(at_work):
    operator = at_work(yard=guessed(yard_of("1 . y / x", ""), "A"))
    operator.tap("It is as on record")
    assert (operator.told, operator.yard.place("y")) == ("x > Stack B", Place("A", 1, 3))
    operator.tap("Undo")
    assert operator.told == "Check stack A before the next move."


def test_a_hall_is_counted_by_scanner_alone_and_what_is_missing_is_asked_about(at_work, heard):
    operator = at_work("a b c", "d", "e")
    operator.tap("More", "Stocktake", "Count the hall")
    scans(operator, "a", "ST.A", "a", "a", "SLOT.FREE", "ST.Q", "new", "ST.B")
    assert heard == ["wrong", "right", "right", "wrong", "right", "wrong", "look", "look"]
    assert (operator.words, operator.yard.stacks["A"].count) == ("Not scanned: b, c.", 3)
    scans(operator, "c", "ST.B", "ST.B", "d", "ST.B")
    assert operator.yard.stacks["A"].tiers == (("a", None, "new"), ("c", None, None))
    assert (operator.told, operator.choices) == (
        "2 of 3 done. Scan the next stack's label.",
        ["A !", "B ✓", "C"],
    )
    operator.press("F9")
    assert operator.table == [
        ["b", "Missing", "Stack A"],
        ["new", "Unexpected", "Stack A"],
        ["", "Not counted", "Stack C"],
    ]
    operator.tap("End the stocktake")
    assert operator.told == "Nothing is wanted."


def test_a_new_hall_is_finished_in_the_editor_which_reads_the_same_labels(qtbot, open_window, workspace):
    operator = open_window()
    operator.tap("Lay out a new hall", "2", "3", "4", "3", "Open the editor")
    for text in ("ST.B02", "a", "SLOT.FREE", "b"):
        qtbot.keyClicks(operator.window.mode.count.tag, text + "\r")
    operator.window.mode.stack.unconfirmed.click()
    workspace.go("advise")
    operator.tap("Start a shift")
    workspace.unsaved = False
    stack = operator.yard.stacks["B02"]
    assert [*operator.yard.stacks] == ["A01", "A02", "A03", "B01", "B02", "B03"]
    assert (stack.size, stack.tiers, stack.unconfirmed) == (Size(4, 3), (("a", None, "b"),), True)


def test_new_tags_may_be_the_numbers_of_stacks(at_work):
    operator = at_work(yard=empty_yard(["1", "2"], Size()))
    scans(operator, "ST.1", "2", "1", "ST.2")
    assert operator.yard.stacks["1"].top == ["2", "1"]


def test_counted_bundles_get_their_details_a_stack_at_a_time(at_work):
    operator = at_work("a b", "c")
    operator.tap("More", "Stocktake", "Details of bundles")
    operator.scan("ST.A")
    operator.tap("Material")
    operator.scan("C45")
    operator.tap("Mass")
    operator.type("2")
    operator.press("F9")  # without Enter
    facts = [operator.yard.facts[tag] for tag in "abc"]
    assert [(each.material, each.mass) for each in facts] == [("C45", 2000), ("C45", 2000), (None, None)]


def decoded(qtbot, viewed, folder):
    """The barcodes on the pages that were printed last, as a scanner would type them."""
    qtbot.waitUntil(lambda: bool(viewed))
    pdf = viewed.pop().toLocalFile()
    subprocess.run(["pdftoppm", "-r", "200", "-gray", pdf, folder / "page"], check=True)
    texts = []
    for path in sorted(folder.glob("page*")):
        image = QImage(str(path)).convertToFormat(QImage.Format.Format_Grayscale8)
        page = memoryview(image.constBits()).cast("B", (image.height(), image.bytesPerLine()))
        texts += [each.text for each in zxingcpp.read_barcodes(page)]
        path.unlink()
    return texts


@needs_poppler
def test_each_printed_label_scans_as_its_place_or_bundle_on_any_keyboard(qtbot, at_work, viewed, tmp_path):
    names = ["A01", "Y", "Z", "Skladišče 1", "Süd-2", "<b>" + "long " * 12 + "name"]
    tags = ["991234", "Žica-č7", "a/b_c", "W" * 24, "x" * 100]
    floor = empty_yard(names, Size())
    site = replace(floor.site, doors=(Door("Tür 1", Point(-20, 0)), Door("A01", Point(-20, 20))))
    stock = [Entry(Bundle(tag), Place(name, 1, 1)) for tag, name in zip(tags, names, strict=False)]
    operator = at_work(yard=build_yard(site, floor.stacks.values(), stock))
    state = operator.mode.controller.state

    operator.tap("More", "Stocktake", "Labels", "Stacks and doors")
    texts = decoded(qtbot, viewed, tmp_path)
    texts.remove(barcodes.EMPTY_SLOT)
    on_a_german_pc = str.maketrans("yzYZ-/", "zyZYß-")
    assert [text.translate(on_a_german_pc) for text in texts] == texts
    places = {(scan.stack, scan.door) for scan in (scanning.read(text, state) for text in texts)}
    assert places == {*((name, None) for name in names), (None, "Tür 1"), (None, "A01")}

    operator.tap("Bundles in the yard", "All", "Print")
    read = [scanning.read(text, state) for text in decoded(qtbot, viewed, tmp_path)]
    assert sorted(scan.tag for scan in read if scan.sure) == sorted(tags)

    operator.tap("Back", "Back", "New numbers", "16")
    assert sorted(decoded(qtbot, viewed, tmp_path)) == [f"L{number:04}" for number in range(1, 17)]


def test_the_texts_of_labels_that_hang_in_a_hall_never_change():
    printed = (
        barcodes.of_stack("A01"),
        barcodes.of_stack("Süd"),
        barcodes.of_door(""),
        barcodes.of_bundle("č"),
    )
    assert printed == ("ST.A01", "ST..1773802428", "DR..0000000000", "BN..2101804840")
