"""Entries as types, and several as one."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from ssbgui.messages import Refusal, say
from ssbgui.shift import History, Shift, changes, entries
from ssbgui.shift.exchange import Exchange
from tests.shift.plant import do, events, settle

SAMPLES = Path(__file__).parents[1] / "samples"


@pytest.mark.parametrize("sample", sorted(SAMPLES.glob("*.shift")), ids=lambda path: path.name)
def test_a_stored_entry_is_written_back_as_it_was(sample, tmp_path):
    with closing(sqlite3.connect(shutil.copy(sample, tmp_path))) as connection:
        rows = connection.execute("SELECT kind, data FROM entries").fetchall()
    assert len(rows) > 10
    for kind, text in rows:
        assert json.loads(json.dumps(entries.read(kind, json.loads(text)).to_data())) == json.loads(text)


@pytest.mark.usefixtures("no_waiting_for_files")
def test_entries_that_are_stored_together_are_one_row_and_are_undone_as_one(start, tmp_path):
    shift = start("1 / x / y", "", width=1)
    shift.set_exchange(tmp_path / "erp")
    before, rows = shift.state, shift.journal.last
    with shift.together(say("{n} [bundle|bundles]", n=2)):
        shift.done()
        shift.done()
        assert (shift.instruction().kind, History.read(shift.path).state.moves) == ("dispatch", 0)
    stored = History.read(shift.path)
    assert (shift.journal.last, stored.state) == (rows + 1, shift.state)
    assert [(each.number, each.move.tag, each.followed) for each in stored.moves()] == [
        (1, "y", True),
        (2, "x", True),
    ]
    assert (str(shift.undo()), shift.state) == ("2 bundles", before)
    settle(Exchange(shift))
    assert events(tmp_path / "erp") == [
        "1 moved y B 1 1",
        "2 moved x B 2 1",
        "3 undone x A 2 1 2",
        "4 undone y A 3 1 1",
    ]


def test_a_refusal_among_entries_that_belong_together_stores_none(start):
    shift = start("1 / x", "", width=1)
    before = shift.state
    with pytest.raises(Refusal, match="nobody"), shift.together():
        shift.done()
        do(shift, changes.want, "nobody")
    shift.close()
    with Shift(shift.path) as again:
        assert (shift.state, again.state, again.undoable) == (before, before, None)
