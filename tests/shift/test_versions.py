"""Shifts that earlier versions stored."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from ssbgui.messages import Refusal
from ssbgui.shift import History, Shift
from ssbgui.shift.actions import trucks
from ssbgui.shift.exchange import Exchange
from ssbgui.shift.report.summary import Report
from ssbgui.shift.store import journal
from ssbgui.shift.store.faults import FileFault, check_header
from tests.shift.plant import board, events, load_truck, settle

SAMPLES = Path(__file__).parents[1] / "samples"


@pytest.fixture
def old(tmp_path):
    return Path(shutil.copy(SAMPLES / "shift-v1.shift", tmp_path))


def test_looking_at_version_1_changes_nothing(old):
    with Shift(old) as shift:
        shift.instruction()
        Report.of(History.read(old))
    assert old.read_bytes() == (SAMPLES / "shift-v1.shift").read_bytes()


@pytest.mark.usefixtures("no_waiting_for_files")
def test_version_1_carries_on_as_the_present_version_which_the_older_program_refuses(old, tmp_path):
    before = History.read(old).to_plan("")["moves"]
    with Shift(old) as shift:
        shift.set_exchange(tmp_path / "erp")
        shift.done()
        settle(Exchange(shift))
    after = History.read(old)
    assert (after.to_plan("")["moves"][:-1], after.state.strategy) == (before, "ns")
    assert events(tmp_path / "erp") == ["1 out z B 1 1"]
    with pytest.raises(Refusal, match="from a newer ssbgui"):
        check_header(old, journal.APPLICATION_ID, 2)


@pytest.mark.parametrize("sample", ["shift-v1.shift", "shift-v2.shift"])
def test_a_migration_that_is_cut_short_leaves_the_old_file_whole(sample, tmp_path, monkeypatch):
    def stopped(_file):
        raise OSError(28, "")

    with Shift(shutil.copy(SAMPLES / sample, tmp_path)) as shift:
        with monkeypatch.context() as patch, pytest.raises(FileFault, match="disk is full"):
            patch.setattr("os.fsync", stopped)
            shift.set_scanner("A", "")
        assert shift.path.read_bytes() == (SAMPLES / sample).read_bytes()
        shift.set_scanner("A", "")
        assert (History.read(shift.path).state, shift.journal.version) == (shift.state, 3)


@pytest.mark.parametrize("step", ["os.fsync", "ssbgui.shift.store.journal._insert"])
def test_a_kill_during_or_just_after_the_migration_loses_nothing(step, tmp_path):
    path = shutil.copy(SAMPLES / "shift-v2.shift", tmp_path)
    before = History.read(path).state
    script = f"""
import os, unittest.mock
from ssbgui.shift import Shift
with unittest.mock.patch({step!r}, lambda *_: os._exit(9)):
    Shift({str(path)!r}).set_scanner("A", "")
"""
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 9
    after = History.read(path)
    assert (after.state, after.journal.version) == (before, 2 if step == "os.fsync" else 3)


def test_a_load_that_was_stored_with_the_year_1_has_no_time(tmp_path):
    with Shift(shutil.copy(SAMPLES / "shift-v2-empty-date.shift", tmp_path)) as shift:
        assert [(truck.name, truck.time) for truck in trucks.board(shift.state)] == [("T1", None)]
        assert Report.of(History.read(shift.path)).sections()[0].rows[0][:2] == ["T1", "–"]
        with shift.hand_over(tmp_path / "next.shift") as following:
            assert load_truck(following) == ["old"]


def test_a_version_2_shift_opens_whole(tmp_path):
    with Shift(shutil.copy(SAMPLES / "shift-v2.shift", tmp_path)) as shift:
        state = shift.state
        assert board(shift) == [("T2", "1 of 3", "late has not come in"), ("T3", "0 of 1")]
        assert ([truck.name for truck in trucks.gone(state)], trucks.starting(state)) == (["T1"], None)
        assert ([*state.missing], [*state.expected], state.unconfirmed) == (["kb"], ["late"], {"sc"})
        assert (state.exchange, state.scanner, shift.journal.unsent) == ("/plant/erp", ("LOT", ""), 8)
        assert (state.yard.facts["cc"].hold, [each.tag for each in state.differences]) == (True, ["other"])
        assert len(Report.of(History.read(shift.path)).sections()) == 6
        while shift.undoable:
            shift.undo()
        assert board(shift) == [("T1", "0 of 1"), ("T2", "0 of 3", "late has not come in"), ("T3", "0 of 1")]


def test_a_version_3_shift_opens_whole(tmp_path):
    with Shift(shutil.copy(SAMPLES / "shift-v3.shift", tmp_path)) as shift:
        state = shift.state
        steps = ["sa: stack A → B", "sb: stack A → B", "ca: stack A → Saw"]
        assert [str(move.summary) for move in state.plan.moves] == steps
        assert [str(line.move.summary) for line in state.sheet.lines] == steps
        assert [each.tag for each in state.past.bookings if each.event == "out"] == ["old", "cb"]
        assert (state.count.scanned, state.handover.note) == (("new",), "Sling 2 is worn")
        assert state.yard.bundles["old"].details == {"grade": "1.4301", "heat": "H7"}
        assert (board(shift), shift.journal.unsent) == ([("T1", "1 of 2")], 4)
        assert Report.of(History.read(shift.path)).weeks[0][1:] == (3600, 60, 4000, 10, 9)
        while shift.undoable:
            shift.undo()
        assert (len(shift.yard.bundles), len(shift.state.past)) == (5, 7)
