"""Entries as types, and several as one."""

import json
import math
import shutil
import sqlite3
from contextlib import closing
from datetime import datetime, timedelta
from pathlib import Path

import pytest

from ssbgui.files.layouts.bundle_lists import read_stock
from ssbgui.messages import Refusal, say
from ssbgui.shift import History, Shift, changes, entries
from ssbgui.shift.actions import stock
from ssbgui.shift.entries.crane import Moved
from ssbgui.shift.entries.erp import Expected
from ssbgui.shift.entries.orders import LoadsAdded
from ssbgui.shift.exchange import Exchange
from ssbgui.yard import Bundle, Move, Place
from tests.shift.plant import do, events, settle

SAMPLES = Path(__file__).parents[1] / "samples"


@pytest.mark.parametrize("sample", sorted(SAMPLES.glob("shift-v?.shift")), ids=lambda path: path.name)
def test_a_stored_entry_is_written_back_as_it_was(sample, tmp_path):
    with closing(sqlite3.connect(shutil.copy(sample, tmp_path))) as connection:
        rows = connection.execute("SELECT kind, data FROM entries").fetchall()
    assert rows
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
    assert [(each.number, each.move.tag, each.made.followed) for each in stored.moves()] == [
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


def test_a_hold_of_the_operators_outlasts_a_snapshot_and_the_next_export(plant, monkeypatch):
    monkeypatch.setattr("ssbgui.shift.shift.SNAPSHOT_EVERY", 1)
    shift = plant("ca cb")
    do(shift, changes.set_hold, "ca", True)
    shift.close()
    with Shift(shift.path) as again:
        do(again, stock.merge, read_stock(b"bundle,hold\nca,no\ncb,yes\n").checked())
        assert [again.yard.facts[tag].hold for tag in ("ca", "cb")] == [True, True]


@pytest.mark.parametrize(
    "change",
    [
        LoadsAdded(edits={"loads": {"1": {"order": 1, "lines": [{"material": "C45", "tonnes": math.nan}]}}}),
        Expected({"new": {"grade": object()}}, {}),
        Moved(Move(Bundle("nobody"), Place("A", 1, 1), None), None, None),
        LoadsAdded(edits={"loads": {"1": {"order": 1, "lines": [{"material": "C45"}]}}}),
    ],
    ids=["no number", "no text", "no bundle", "fails only when the yard is asked"],
)
def test_an_entry_that_cannot_be_applied_is_not_stored(plant, monkeypatch, change):
    shift = plant("ca")
    monkeypatch.setattr("ssbgui.yard.orders.orders.Orders._too_old", lambda *_: datetime.min - timedelta(1))
    with pytest.raises(Refusal):
        shift.change(change)
    assert (shift.journal.last, History.read(shift.path).state) == (1, shift.state)
