"""Backups and virus scanners on Windows, and whatever else can be wrong with the lock's file."""

import sqlite3

import pytest

from ssbgui.files.base import disk, windows
from ssbgui.messages import Refusal
from ssbgui.shift import History, Shift
from ssbgui.shift.exchange import outbox
from ssbgui.shift.store.journal import Backlog
from tests.holding import held, hold_briefly, on_windows


@pytest.fixture
def path(start):
    with start("1 2 3 / x y z", "") as shift:
        return shift.path


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(disk, "_PAUSES", (0,))


def beside(path, ending):
    return path.with_name(path.name + ending)


@on_windows
@pytest.mark.parametrize("others_may_read", [True, False])
@pytest.mark.parametrize("ending", ["", "-journal"])
def test_done_names_a_backup_and_counts_no_move(path, impatient, ending, others_may_read):
    with Shift(path) as shift:
        shift.done()
        with (
            held(beside(path, ending), others_may_read=others_may_read),
            pytest.raises(Refusal, match=f"Another program holds {path.name}, perhaps a backup"),
        ):
            shift.done()
        shift.done()
    assert History.read(path).state.moves == 2


@on_windows
@pytest.mark.parametrize("ending", ["", "-journal"])
def test_done_waits_for_a_virus_scanner(path, ending):
    with Shift(path) as shift:
        shift.done()
        hold_briefly(beside(path, ending))
        shift.done()
    assert History.read(path).state.moves == 2


@on_windows
def test_opening_waits_for_a_virus_scanner_and_names_a_backup(path):
    hold_briefly(path, others_may_read=False)
    Shift(path).close()
    with held(path, others_may_read=False), pytest.raises(Refusal, match="Another program holds"):
        Shift(path)


@on_windows
def test_a_hold_that_begins_after_the_wait_is_named_too(path):
    with Shift(path) as shift, held(path), pytest.raises(Refusal, match="Another program holds"):
        shift.journal.note_sent({1: 1})


@on_windows
def test_a_held_lock_lets_nobody_in(path, impatient, tmp_path):
    locks = [beside(path, "-lock"), tmp_path / "ssbgui-lock"]
    for lock in locks:
        lock.touch()
    (tmp_path / "out").mkdir()
    with held(locks[0]), pytest.raises(Refusal, match=f"Another program holds {locks[0].name}"):
        Shift(path)
    with held(locks[1]), pytest.raises(Refusal, match="Another program holds ssbgui-lock"):
        outbox.send(tmp_path, Backlog({}, {}))


@pytest.mark.parametrize(("asked", "moves"), [(3, 1), (99, 0)])
def test_a_hold_is_waited_for_only_so_long(path, monkeypatch, asked, moves):
    answers = iter([True] * asked)
    with Shift(path) as shift:
        monkeypatch.setattr(disk.time, "sleep", lambda _seconds: None)
        monkeypatch.setattr(windows, "is_held", lambda _path: next(answers, False))
        if moves:
            shift.done()
        else:
            with pytest.raises(Refusal, match="Another program holds"):
                shift.done()
    assert History.read(path).state.moves == moves


def test_a_lock_that_can_only_be_read_is_no_lock(path, monkeypatch):
    lock, connect = beside(path, "-lock"), sqlite3.connect
    lock.touch()

    def falling_back(name, **options):
        return connect(f"{lock.as_uri()}?mode=ro", uri=True) if name == lock else connect(name, **options)

    monkeypatch.setattr(sqlite3, "connect", falling_back)
    with pytest.raises(Refusal, match=f"{lock.name} or its folder is read-only"):
        Shift(path)
    path.chmod(0o444)  # nobody can write then, so all may look
    Shift(path).close()


def test_a_lock_full_of_rubbish_still_locks(path):
    beside(path, "-lock").write_bytes(b"rubbish" * 100)
    with Shift(path), pytest.raises(Refusal, match="open in another window"):
        Shift(path)
    assert not beside(path, "-lock").exists()
