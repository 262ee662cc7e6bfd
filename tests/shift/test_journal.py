import random
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from ssbgui.messages import Refusal
from ssbgui.shift import History, Shift
from ssbgui.shift.store import journal
from ssbgui.yard import random_yard
from tests.helpers import yard_of

SAMPLES = Path(__file__).parents[1] / "samples"


def sql(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        return connection.execute(statement).fetchall()


@pytest.fixture
def path(start):
    with start("1 2 3 / x y z", "") as shift:
        for _ in range(4):
            shift.done()
        shift.undo()
    return shift.path


def test_a_shift_is_one_append_only_file_in_which_undo_is_an_entry(path):
    assert list(path.parent.iterdir()) == [path]
    assert [kind for (kind,) in sql(path, "SELECT kind FROM entries")] == ["start", *["move"] * 4, "undo"]
    for statement in ("DELETE FROM entries", "UPDATE entries SET kind = ''", "DELETE FROM snapshots"):
        with pytest.raises(sqlite3.IntegrityError, match="append-only"):
            sql(path, statement)


def test_undo_goes_back_alike_through_kept_states_replays_and_snapshots(tmp_path, monkeypatch):
    monkeypatch.setattr("ssbgui.shift.shift.SNAPSHOT_EVERY", 7)
    monkeypatch.setattr("ssbgui.shift.shift.KEPT_STATES", 3)
    with Shift.create(tmp_path / "a.shift", random_yard(4, 50, seed=1)) as shift:
        before = []
        for _ in range(20):
            before.append((shift.yard.copy(), shift.state.tally))
            shift.done()
        while before:
            shift.undo()
            stored = History.read(shift.path).state
            assert (shift.yard, shift.state.tally) == (stored.yard, stored.tally) == before.pop()


def test_a_second_writer_is_refused_but_a_reader_is_not(path):
    with Shift(path):
        with pytest.raises(Refusal, match="open in another window"):
            Shift(path)
        assert History.read(path).state.moves == 3
        with pytest.raises(Refusal, match="open in another window"):
            Shift(path.parent / "elsewhere" / ".." / path.name)
    Shift(path).close()


def test_a_writer_that_gets_round_the_lock_still_doubles_nothing(path):
    path.with_name("link").hardlink_to(path)
    with Shift(path) as one, Shift(path.with_name("link")) as other:
        one.done()
        with pytest.raises(Refusal, match="changed by another program"):
            other.done()
    assert History.read(path).state.moves == 4


def test_a_new_shift_never_overwrites(path):
    before = path.read_bytes()
    with pytest.raises(Refusal, match="never overwrites"):
        Shift.create(path, yard_of("1"))
    assert path.read_bytes() == before


def test_a_read_only_file_opens_and_counts_no_move_until_it_is_mended(path):
    path.chmod(0o444)
    with Shift(path) as shift:
        shown = shift.instruction()
        for step in (shift.done, shift.undo):
            with pytest.raises(Refusal, match="read-only"):
                step()
        assert (shift.state.moves, shift.instruction()) == (3, shown)
        path.chmod(0o644)
        assert shift.done() == shown


def test_a_full_disk_counts_no_move(start, monkeypatch):
    shift = start("1 2 3 / 4 5 6 / 7 8 9 / 10 11 12", "", "")
    connect = sqlite3.connect

    def cramped(*args, **options):
        connection = connect(*args, **options)
        connection.execute("PRAGMA max_page_count = 1")  # the file may not grow
        return connection

    monkeypatch.setattr(sqlite3, "connect", cramped)
    confirmed = []
    with pytest.raises(Refusal, match="The disk is full"):
        while True:
            confirmed.append(shift.done())
    assert shift.state.moves == History.read(shift.path).state.moves == len(confirmed)
    monkeypatch.setattr(sqlite3, "connect", connect)
    shift.done()
    assert History.read(shift.path).state.moves == len(confirmed) + 1


def test_a_file_that_has_gone_is_not_written_to_thin_air(start):
    shift = start("1 2", "")
    shift.path.unlink()
    with pytest.raises(Refusal, match="can't be found"):
        shift.done()
    assert shift.state.moves == 0


@pytest.mark.parametrize(
    ("spoil", "why"),
    [
        (lambda path: sql(path, f"PRAGMA user_version = {journal.VERSION + 1}"), "newer"),
        (lambda path: sql(path, "PRAGMA application_id = 7"), "another program's"),
        (lambda path: sql(path, "DROP TABLE snapshots"), "damaged"),
        (lambda path: journal.Journal(path).append(journal.record(7, 6, "move", {})), "damaged"),
        (lambda path: path.write_bytes(b""), "not a shift"),
        (lambda path: path.write_bytes(path.read_bytes()[:50]), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:-4096]), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes().replace(b'"tag":"y"', b'"tag":"z"')), "damaged"),
    ],
)
def test_a_damaged_or_newer_file_is_reported_and_left_untouched(path, spoil, why):
    spoil(path)
    before, files = path.read_bytes(), list(path.parent.iterdir())
    for opener in (Shift, History.read):
        with pytest.raises(Refusal, match=why):
            opener(path)
    assert (path.read_bytes(), list(path.parent.iterdir())) == (before, files)


def test_any_changed_byte_gives_a_refusal_or_the_same_shift(path):
    whole, plan, chance = path.read_bytes(), History.read(path).to_plan(""), random.Random(1)
    used = [index for index, byte in enumerate(whole) if byte]
    refused = 0
    for index in chance.sample(used, 300):
        path.write_bytes(
            whole[:index] + bytes([whole[index] ^ chance.randrange(1, 256)]) + whole[index + 1 :]
        )
        try:
            assert History.read(path).to_plan("") == plan
        except Refusal:
            refused += 1
    assert refused > 150


def test_a_version_1_shift_opens_whole(tmp_path):
    with Shift(shutil.copy(SAMPLES / "shift-v1.shift", tmp_path)) as shift:
        assert (shift.state.tally[:3], shift.state.strategy) == ((2, 1, 1), "ns")
        assert {name: stack.above(0) for name, stack in shift.yard.stacks.items()} == {
            "A": ["B2", "B3"],
            "B": ["z", "y"],
            "C": ["new", "found"],
            "T1": [],
        }
        assert shift.yard.next_orders(None) == {"z": 1, "B3": 2}
        undone = [str(shift.undo()) for _ in iter(lambda: shift.undoable, None)]
        assert (len(undone), shift.yard) == (15, yard_of("1 2 3 / x y", "z", ""))
