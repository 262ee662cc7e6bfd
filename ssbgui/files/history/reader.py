"""A history from a table of any format, in any row order."""

from collections.abc import Sequence
from datetime import time
from functools import partial
from threading import Event as Stop
from typing import NamedTuple

from ssbgui.files.clean.rows import Source, read_table
from ssbgui.files.history.bookings import settled
from ssbgui.files.history.check import sound_jobs
from ssbgui.files.history.columns import choose_columns
from ssbgui.files.history.jobs import History, Job, Posting, jobs_of
from ssbgui.files.history.rows import Rows
from ssbgui.files.layouts.second_list import join_list
from ssbgui.files.table.choices import (
    AS_IT_STANDS,
    Choices,
    Question,
    Reading,
    Result,
    attempt,
    by_cause,
    refuse_any,
)
from ssbgui.files.table.kinds import LINE_ROLES, Kind
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import Yard

HISTORY = Kind(
    "history",
    ("time", "date", "event", "bundle", "load", "door", "stack", *LINE_ROLES),
    needed=(),
    keys=("bundle", "material"),
    past=True,
    most_rows=500_000,
)
SKIP = "skip"  # the key of the question about rows that can't have happened, and its answer


class Journal(NamedTuple):
    """A history's rows, before they are checked against any stock."""

    postings: list[Posting]
    faults: dict[int, Message]  # by the number of each row that can't be read
    parts: Sequence[Posting] = ()  # as in a History


def read_history(
    source: Source, stock: Yard, choices: Choices = AS_IT_STANDS, stop: Stop | None = None
) -> Result[History]:
    """`stock` is the yard as it stood at the history's start."""

    def work(reading: Reading) -> History:
        journal = read_journal(source, stock, reading, stop)
        return history_from(journal, *sound_jobs(journal.postings, stock), reading)

    return attempt(choices, work)


def read_past(
    source: Source, yard: Yard, choices: Choices = AS_IT_STANDS, stop: Stop | None = None
) -> Result[History]:
    """An earlier history to learn from. It has no stock, so its goods out may name unknown tags."""

    def work(reading: Reading) -> History:
        journal = read_journal(source, yard, reading, stop)
        return history_from(journal, jobs_of(journal.postings), {}, reading)

    return attempt(choices, work)


def read_journal(source: Source, yard: Yard, reading: Reading, stop: Stop | None = None) -> Journal:
    """The `yard` only shows how tags, stacks, doors and facts are written."""
    prepare = partial(choose_columns, reading=reading, yard=yard)
    table = read_table(source, HISTORY, reading, stop, yard.bundles, prepare=prepare)
    join_list(table, reading, stop)
    rows = Rows(table, reading, yard)
    postings, parts = settled(list(rows.booked(stop)), yard, reading)
    return Journal(postings, rows.faults, parts)


def history_from(
    journal: Journal, jobs: list[Job], impossible: dict[int, Message], reading: Reading
) -> History:
    """Asks before it leaves out the rows that can't be read, or are `impossible`."""
    faults = dict(sorted((journal.faults | impossible).items()))
    skipped = list(faults.values())
    if not jobs:
        refuse_any(skipped)
        raise Refusal(say("The history has no goods in and no goods out."))
    if skipped:
        reading.ask(_skip_question(skipped, list(faults), len(journal.postings) + len(journal.faults)))
    if len(jobs) > 1 and all(job.time.time() == time() for job in jobs):
        text = say("With no time of day, trucks queue from midnight, so their minutes are too high.")
        reading.notes.append(text)
    moved = sorted((row for row in journal.postings if row.event == "moved"), key=lambda row: row.time)
    return History(tuple(jobs), tuple(skipped), tuple(moved), tuple(journal.parts))


def _skip_question(faults: list[Message], rows: list[int], whole: int) -> Question:
    text = say("{n} of the {all} rows can't be replayed.", n=len(faults), all=whole)
    for line in by_cause(faults):
        text = Message("{text}\n{fault}", {"text": text, "fault": line})
    answer = say("Skip {n} [row|rows]", n=len(faults))
    return Question(SKIP, text, {SKIP: answer}, rows, lasting=False)
