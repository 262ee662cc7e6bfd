import json
import random

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication

from ssbgui.files import read_yard, yard_from_dict, yard_to_dict
from ssbgui.ui.editor import floor_edits
from ssbgui.ui.editor.panel import Amount, Field
from ssbgui.ui.widgets import dialogs
from ssbgui.yard import Point, Size, empty_yard
from tests.ui.driving import choose, click

KEYS = {"\n": Qt.Key_Return, "\t": Qt.Key_Tab}


def type_keys(text):
    for letter in text:
        QTest.keyClick(QApplication.focusWidget(), KEYS.get(letter, letter))


def press(key, modifier=Qt.ControlModifier):
    QTest.keyClick(QApplication.focusWidget(), key, modifier)


def fill(field, text):
    field.setFocus()
    field.selectAll()
    QTest.keyClick(field, Qt.Key_Backspace)
    type_keys(text + "\n")


def drag(widget, start, end):
    QTest.mousePress(widget, Qt.LeftButton, pos=start)
    QTest.mouseMove(widget, (start + end) / 2)
    QTest.mouseMove(widget, end)
    QTest.mouseRelease(widget, Qt.LeftButton, pos=end)


def pick(editor, tag):
    QTest.mouseClick(editor.board.viewport(), Qt.LeftButton, pos=editor.board.point_of(tag))


def tiers(editor, stack):
    return editor.workspace.yard.stacks[stack].tiers


def answering(monkeypatch, qtbot, prepare=lambda dialog: None):
    def run(dialog):
        prepare(dialog)
        qtbot.waitUntil(lambda: not dialog.task.running)
        return dialog.use.isEnabled()

    monkeypatch.setattr(dialogs, "run", run)


def test_a_paper_count_by_keyboard_alone(editor):
    editor.start_empty()
    type_keys("00417\t2\n-\n<b>x</b>\n=1+1\t1\n\nB7\n\n\n")
    yard = editor.workspace.yard
    assert [stack.tiers for stack in yard.stacks.values()] == [
        (("00417", None, "<b>x</b>"), ("=1+1", None, None)),
        (("B7", None, None),),
        (),
    ]
    assert (yard.next_orders(None), editor.workspace.unsaved) == ({"=1+1": 1, "00417": 2}, True)
    assert editor.count.where.text() == "Next: Stack C, tier 1, left"


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ("B6\n", "The tag B6 is already used in stack B."),
        ("B9\tsoon\n", "“soon” is not a whole order number."),
        ("\t4\n", "A bundle needs a tag."),
        ("-\n" * 5, "A whole tier can't be empty: the bundles above it would float."),
    ],
)
def test_a_bad_line_of_the_count_is_refused_in_place(editor, keys, reason):
    type_keys(keys)
    assert (editor.count.error.text(), editor.workspace.unsaved) == (reason, False)
    assert editor.count.tag.hasFocus()
    assert editor.hand_over()  # it has been said, so it doesn't keep the window from closing


def test_a_pasted_column_is_one_step_and_stops_at_the_height_limit(editor):
    QApplication.clipboard().setText("x\t9\ny\n")
    press(Qt.Key_V)
    assert (tiers(editor, "A")[2], editor.draft.history.count()) == (("B5", "x", "y"), 1)
    QApplication.clipboard().setText("\n".join("abcdefghij"))
    press(Qt.Key_V)
    assert (editor.count.error.text(), len(tiers(editor, "A"))) == ("Stack A is at its height limit.", 3)


def test_undo_and_redo_from_the_tag_field(editor, qtbot):
    before = editor.workspace.yard
    type_keys("x\n")
    after = editor.workspace.yard
    with qtbot.waitSignal(editor.draft.edited):
        press(Qt.Key_Z)
    assert (editor.workspace.yard, editor.workspace.unsaved) == (before, False)
    click(editor.redo)
    assert (editor.workspace.yard, editor.workspace.unsaved) == (after, True)


def test_undoing_past_a_save_is_unsaved_work(editor, tmp_path):
    type_keys("x\n")
    editor.workspace.mark_saved(tmp_path / "yard.json")
    click(editor.undo)
    assert (editor.workspace.unsaved, editor.workspace.path) == (True, tmp_path / "yard.json")


def test_stacks_are_renamed_closed_and_removed(editor, monkeypatch):
    fill(editor.stack.name, "b")
    assert (editor.stack.error.text(), editor.stack.name.text()) == ("There is already a stack b.", "A")
    fill(editor.stack.name, " North ")
    QTest.keyClick(editor.stack.closed, Qt.Key_Space)
    assert editor.workspace.yard.place("B1").stack == "North"
    assert editor.workspace.yard.stacks["North"].closed
    for answer, left in ((None, ["North", "B", "C"]), (0, ["B", "C"])):
        monkeypatch.setattr(dialogs, "ask", lambda *_, answer=answer: answer)
        click(editor.stack.remove)
        assert list(editor.workspace.yard.stacks) == left
    assert list(editor.workspace.yard.bundles) == ["B6"]


@pytest.mark.parametrize(("names", "new"), [(["A", "C"], "B"), (["R08", "R09"], "R10"), (["1", "2"], "3")])
def test_a_new_stack_is_named_like_the_others(names, new):
    assert floor_edits.next_name(empty_yard(names, Size())) == new


def test_stacks_and_the_bay_are_dragged_but_never_onto_each_other(editor):
    plan = editor.floor.plan

    def move(start, end):
        drag(plan, plan.pixel(start).toPoint(), plan.pixel(end).toPoint())

    move(Point(0, 0), Point(1, 5.5))
    move(Point(-6.5, 0), Point(-5, -1))
    move(Point(6.5, 0), Point(11, 0))
    assert editor.floor.error.text() == "Stacks B and C would overlap."
    press(Qt.Key_Up, Qt.NoModifier)
    assert floor_edits.positions(editor.workspace.yard) == {
        "": (-5, -1),
        "A": (1, 5.5),
        "B": (6.5, -0.5),
        "C": (13, 0),
    }
    click(editor.floor.tidy)
    assert editor.workspace.yard.stacks["A"].position == (0, 0)


def test_sizes_storage_and_crane(editor):
    fill(editor.sizes.tiers, "2")
    assert editor.sizes.error.text() == "1 bundle would not fit, such as B5 in stack A, tier 3, slot 1."
    assert editor.sizes.tiers.value() == 6
    fill(editor.sizes.wide, "12")
    fill(editor.crane.fields["bridge"], "125")
    click(editor.sizes.storage.buttons["floor"])
    yard = editor.workspace.yard
    assert (yard.site.size, yard.site.crane.bridge, yard.site.storage) == (Size(6, 12), 125, "floor")
    assert [floor_edits.in_the_way(yard, *spot) for spot in floor_edits.positions(yard).items()] == [None] * 4


def test_a_bundle_is_edited_swapped_and_dragged(editor):
    pick(editor, "B2")
    fill(editor.bundle.fields["bundle"], "007")
    fill(editor.bundle.fields["order"], "")
    fill(editor.bundle.details[0][1], "C45")
    fill(editor.bundle.fields["slot"], "left")
    bundle = editor.workspace.yard.bundles["007"]
    assert (bundle.order, bundle.details, tiers(editor, "A")[0]) == (
        None,
        {"grade": "C45"},
        ("007", "B1", "B3"),
    )
    drag(editor.board.viewport(), editor.board.point_of("B5"), editor.board.card_rect("C").center())
    assert tiers(editor, "C") == (("B5", None, None),)


def test_nothing_is_left_floating(editor):
    pick(editor, "B6")
    fill(editor.bundle.fields["tier"], "3")
    assert editor.bundle.error.text() == "B6 floats in stack B: tier 2 below it is empty."
    pick(editor, "B4")
    click(editor.bundle.remove)
    assert editor.bundle.error.text() == "B4 is all that holds up the tiers above it in stack A."
    assert not editor.workspace.unsaved
    click(editor.bundle.settle)
    assert tiers(editor, "A") == (("B1", "B2", "B3"), ("B5", None, None))


def test_what_is_half_typed_goes_to_the_bundle_that_it_was_typed_for(editor):
    pick(editor, "B1")
    editor.bundle.fields["order"].setFocus()
    type_keys("9")
    pick(editor, "B2")
    editor.count.tag.setFocus()
    type_keys("x")
    assert editor.hand_over()
    assert {tag: editor.workspace.yard.bundles[tag].order for tag in ("B1", "B2", "x")} == {
        "B1": 91,
        "B2": 2,
        "x": None,
    }


def test_the_list_is_edited_down_a_column(editor):
    editor.tabs.setCurrentWidget(editor.list)
    view = editor.list.view
    view.setCurrentIndex(editor.list.rows.index(0, 4))
    view.setFocus()
    for keys in ("30\n", "20\n", "x\n"):
        type_keys(keys)
        QApplication.processEvents()
    assert [editor.workspace.yard.bundles[tag].order for tag in ("B1", "B2", "B3")] == [30, 20, 3]
    assert (editor.list.error.text(), editor.draft.tag) == ("“x” is not a whole order number.", "B3")
    fill(editor.list.detail, "customer")
    type_keys("K1\n")
    QApplication.processEvents()
    assert editor.workspace.yard.bundles["B3"].details == {"customer": "K1"}
    fill(editor.list.search, "b6")
    assert (editor.list.rows.names, editor.draft.tag) == (["B6"], "B6")


def test_pasted_grids_replace_or_join_the_stacks(editor, monkeypatch, qtbot):
    answering(monkeypatch, qtbot, lambda dialog: choose(dialog.adding, True))
    editor.paste("0\t0\t0\n9\t0\t0\n7\t8\t-1\n")
    assert tiers(editor, "D") == (("7", "8", None), ("9", None, None))
    answering(monkeypatch, qtbot)
    QApplication.clipboard().setText("0\t0\n2\t1\n")
    press(Qt.Key_V)  # in the tag field, where the cursor usually is
    assert (list(editor.workspace.yard.bundles), editor.workspace.yard.site.size) == (["1", "2"], Size(2, 2))
    click(editor.undo)
    assert len(editor.workspace.yard.stacks) == 4


def test_a_pasted_table_and_a_pick_list(editor, monkeypatch, qtbot):
    answering(monkeypatch, qtbot)
    with qtbot.waitSignal(editor.draft.edited):
        editor.paste("Tag\tStack\tLevel\nx\tK\t1\ny\tK\t2\n")
    answering(monkeypatch, qtbot, lambda dialog: dialog.text.setPlainText("y"))
    editor.apply_picks()
    assert (editor.workspace.yard.next_orders(None), len(tiers(editor, "K"))) == ({"y": 1}, 2)


def test_a_new_yard_asks_about_unsaved_work(editor, monkeypatch, tmp_path):
    type_keys("x\n")
    work = editor.workspace.yard
    monkeypatch.setattr(dialogs, "ask", lambda *_: None)
    editor.start_empty()
    assert editor.workspace.yard == work
    monkeypatch.setattr(dialogs, "ask", lambda *_: 0)
    monkeypatch.setattr(dialogs, "save_path", lambda *_: tmp_path / "kept.json")
    editor.start_empty()
    assert (read_yard(tmp_path / "kept.json"), editor.draft.yard.bundles, editor.workspace.path) == (
        work,
        {},
        None,
    )


def test_visiting_the_editor_changes_nothing(editor):
    editor.workspace.set_storage("floor")
    edition = editor.workspace.edition
    editor.enter()
    assert (editor.sizes.storage.value, editor.workspace.edition) == ("floor", edition)


def test_it_fits_a_small_screen(editor):
    assert editor.minimumSizeHint().width() < 1100
    assert editor.minimumSizeHint().height() < 620


def test_random_edits_leave_a_legal_yard_and_all_undo(editor, monkeypatch):
    dice, start = random.Random(4), editor.workspace.yard
    monkeypatch.setattr(dialogs, "ask", lambda _parent, question, *_: None if "saved" in question else 0)
    monkeypatch.setattr(dialogs, "run", lambda _dialog: False)
    monkeypatch.setattr(dialogs, "save_path", lambda *_: None)
    fields = [*editor.findChildren(Field), *editor.findChildren(Amount), *[editor.count.tag] * 6]
    buttons = [button for button in editor.findChildren(QAbstractButton) if button.text() != "New yard"]
    for step in range(160):
        kind, text = dice.random(), dice.choice(["", "1", "2", "3", "-", "A", "B", "B1", "right", f"t{step}"])
        if kind < 0.45 and (field := dice.choice(fields)).isVisible():
            fill(field, text)
        elif kind < 0.65:
            click(dice.choice(buttons))
        elif kind < 0.9:
            view = dice.choice([editor.board.viewport(), editor.floor.plan])
            drag(
                view,
                *(QPoint(dice.randrange(1, view.width()), dice.randrange(1, view.height())) for _ in "ab"),
            )
        else:
            editor.tabs.setCurrentIndex(dice.randrange(2))
            rows = editor.list.rows
            rows.setData(
                rows.index(dice.randrange(6), dice.randrange(6)), text
            ) if editor.list.isVisible() else None
        yard = editor.workspace.yard
        assert yard == editor.draft.yard == yard_from_dict(json.loads(json.dumps(yard_to_dict(yard))))
    assert editor.draft.history.count() > 15
    while editor.undo.isEnabled():
        editor.draft.undo()
    assert editor.workspace.yard == start
