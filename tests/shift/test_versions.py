"""Shifts that earlier versions stored."""

import shutil
from pathlib import Path

import pytest

from ssbgui.messages import Refusal
from ssbgui.shift import History, Shift
from ssbgui.shift.actions import trucks
from ssbgui.shift.exchange import Exchange
from ssbgui.shift.report.summary import Report
from ssbgui.shift.store import journal
from ssbgui.shift.store.faults import FileFault, check_header
from tests.shift.plant import board, events, settle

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
def test_version_1_carries_on_as_version_2_which_the_older_program_refuses(old, tmp_path):
    before = History.read(old).to_plan("")["moves"]
    with Shift(old) as shift:
        shift.set_exchange(tmp_path / "erp")
        shift.done()
        settle(Exchange(shift))
    after = History.read(old)
    assert (after.to_plan("")["moves"][:-1], after.state.strategy) == (before, "ns")
    assert events(tmp_path / "erp") == ["1 out z B 1 1"]
    with pytest.raises(Refusal, match="from a newer ssbgui"):
        check_header(old, journal.APPLICATION_ID, 1)


def test_a_migration_that_is_cut_short_leaves_the_old_file_whole(old, monkeypatch):
    def stopped(_file):
        raise OSError(28, "")

    with Shift(old) as shift:
        with monkeypatch.context() as patch, pytest.raises(FileFault, match="disk is full"):
            patch.setattr("os.fsync", stopped)
            shift.done()
        assert old.read_bytes() == (SAMPLES / "shift-v1.shift").read_bytes()
        assert shift.done().tag == "z"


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
