from threading import Event

import pytest

from ssbgui.files.table.choices import Choices
from ssbgui.ui.widgets import dialogs

SOON = 15_000  # ms


@pytest.fixture
def connected(at_work, qtbot, tmp_path, monkeypatch):
    """At an instruction, with the folder set in the window."""
    for wait in ("QUIET", "QUIET_IF_DOUBTFUL"):
        monkeypatch.setattr(f"ssbgui.shift.exchange.inbox.{wait}", 0)
    operator, folder = at_work("1 / xx", "", "y z"), tmp_path / "erp"
    monkeypatch.setattr(dialogs, "folder_path", lambda *_: folder)
    operator.tap("More", "Foreman", "ERP", "Choose the exchange folder", "Back")
    qtbot.waitUntil((folder / "in").is_dir, timeout=SOON)

    def drop(name, text):
        (tmp_path / name).write_text(text)
        (tmp_path / name).rename(folder / "in" / name)
        qtbot.waitUntil(lambda: not (folder / "in" / name).exists(), timeout=SOON)

    operator.drop = drop
    return operator


def test_a_file_leaves_the_instruction_and_a_half_typed_scan_alone(connected, qtbot, monkeypatch):
    monkeypatch.setattr(connected.mode._pause, "start", lambda: None)
    connected.type("x")
    connected.drop("picks.csv", "load,bundle\nMB 1,y\n")
    connected.scan("x")
    assert (connected.told, connected.notice[:4]) == ("xx > Stack B", "✓ Th")
    assert connected.mode.said.status.text() == "ERP: last file just now"


def test_a_file_that_makes_the_instruction_wrong_asks_whether_it_was_carried_out(connected):
    connected.press("F9")
    connected.drop("stock.csv", "bundle,hold\nB1,yes\nxx,\ny,\nz,\n")
    connected.press("F9")
    assert (connected.told, len(connected.log)) == ("Stop: the ERP has changed the advice.", 1)
    connected.tap("Yes", "Overrule")
    assert connected.log[1:] == ["B1: stack A → truck"]


def test_a_file_that_ends_a_step_calls_the_operator_to_the_screen(connected, heard):
    connected.read_steps()
    connected.drop("stock.csv", "bundle,hold\nB1,yes\nxx,\ny,\nz,\n")
    assert (connected.table, heard) == ([["1", "A → B", "1", "xx"]], ["look"])
    assert not connected.mode.all_done.isEnabled()


def test_a_refused_file_is_shown_with_its_reasons_and_the_work_goes_on(connected, qtbot):
    connected.drop("picks.csv", "load,material,quantity\nMB 1,C45,many\n")
    qtbot.waitUntil(lambda: connected.mode.offers[1].isVisible())
    assert connected.told == "xx > Stack B"
    connected.tap("1 file refused")
    assert "many" in connected.words
    connected.tap("Leave it")
    assert not connected.mode.offers[1].isVisible()


def test_a_stock_export_keeps_the_orders_and_puts_its_differences_to_a_person(
    at_work, qtbot, tmp_path, monkeypatch
):
    operator = at_work("1 / x", "", "y z")
    (tmp_path / "stock.csv").write_text("bundle,stack,grade\nB1,A,C45\nx,A,S355\ny,B,\n")
    monkeypatch.setattr(dialogs, "open_path", lambda *_: tmp_path / "stock.csv")
    operator.tap("More", "Foreman", "ERP", "Merge a stock export")
    qtbot.waitUntil(lambda: operator.choices == ["y", "z"])
    operator.tap("z", "This screen")
    assert operator.choices == ["y"]
    operator.tap("Back", "1 stock difference", "y", "The ERP")
    assert [stack.top for stack in operator.yard.stacks.values()] == [["x"], ["y"], ["z"]]
    assert (operator.told[:4], operator.mode.instruction.lift.details.text()) == ("x > ", "S355")


def test_a_refused_files_question_is_answered_once_for_all_such_exports(connected, qtbot, monkeypatch):
    def answer(dialog):
        asked.append(dialog.reading.refusal)
        dialog.reading = dialog._read(dialog._source, Choices(columns={"bundle": "Dings"}), Event())
        return True

    asked = []
    monkeypatch.setattr(dialogs, "run", answer)
    connected.drop("arrivals-1.csv", "Dings,Bums\nN1,P1\nN2,P2\n")
    qtbot.waitUntil(lambda: connected.mode.offers[1].isVisible())
    connected.tap("1 file refused", "Answer the question")
    qtbot.waitUntil(lambda: "N2" in connected.mode.controller.state.expected, timeout=SOON)
    connected.drop("arrivals-2.csv", "Dings,Bums\nN3,P3\n")
    connected.scan("N3")
    assert (len(asked), connected.mode.heading.text()) == (1, "Arrival: 1 bundle needs a place")


def test_a_truck_that_comes_in_unmarks_the_choice_that_was_marked(connected):
    connected.press("F9", "F9", "Down")
    connected.drop("picks.csv", "load,bundle\nMB 1,y\n")
    connected.press("F9")
    assert connected.told == "y > MB 1"


@pytest.mark.parametrize("answer", ["B1", "z"])
def test_an_answer_about_advice_that_a_file_has_changed_since_records_nothing(connected, answer):
    connected.drop("picks.csv", "bundle\ny\n")
    connected.press("F9")
    connected.scan("z")
    connected.press("F9")
    connected.drop("stock.csv", "bundle,hold\nB1,yes\nxx,\ny,\nz,\n")
    connected.tap(answer)
    assert (connected.told, len(connected.log)) == ("Stop: the ERP has changed the advice.", 1)


def test_a_refused_file_that_nobody_has_read_is_handed_over(connected, qtbot):
    connected.drop("picks.csv", "load,material,quantity\nMB 1,C45,many\n")
    qtbot.waitUntil(lambda: connected.mode.offers[1].isVisible())
    connected.tap("More", "Foreman", "Shift", "Next shift")
    connected.hand_over(qtbot)
    assert connected.words == "• 1 file from the ERP refused."
    connected.tap("Take over", "1 file refused")
    assert "many" in connected.words


def test_a_scan_of_a_loaded_bundle_that_the_erp_still_lists_books_no_arrival(connected):
    connected.press("F9", "F9")
    connected.drop("stock.csv", "bundle\nB1\nxx\ny\nz\n")
    connected.scan("B1")
    assert connected.notice == "B1 has gone onto a truck already."
