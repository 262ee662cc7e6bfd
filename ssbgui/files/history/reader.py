"""A history from a table of any format, in any row order."""

from collections.abc import Iterator
from datetime import datetime, time
from threading import Event as Stop
from typing import NamedTuple

from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Row
from ssbgui.files.clean.details import Details
from ssbgui.files.clean.rows import Source, read_table
from ssbgui.files.clean.tags import tag_fault
from ssbgui.files.clean.times import read_times
from ssbgui.files.history.check import sound_jobs
from ssbgui.files.history.events import read_events
from ssbgui.files.history.jobs import History, Job, Posting, jobs_of
from ssbgui.files.picks.lines import read_lines
from ssbgui.files.table.choices import AS_IT_STANDS, Choices, Question, Reading, Result, attempt, refuse_any
from ssbgui.files.table.columns import Table, check_needed
from ssbgui.files.table.kinds import LINE_ROLES, Kind
from ssbgui.messages import Cancelled, Message, Refusal, say
from ssbgui.yard import Bundle, Site, Yard
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.facts import facts_of

HISTORY = Kind(
    "history",
    ("time", "date", "event", "bundle", "load", "door", "stack", *LINE_ROLES),
    needed=("event",),
    keys=("bundle", "material"),
    past=True,
    most_rows=500_000,
)
SKIP = "skip"  # the key of the question about rows that can't have happened, and its answer

_MOST_NAMED = 10  # faults, in that question


class Journal(NamedTuple):
    """A history's rows, before they are checked against any stock."""

    postings: list[Posting]
    faults: dict[int, Message]  # by the number of each row that can't be read


def read_history(
    source: Source, stock: Yard, choices: Choices = AS_IT_STANDS, stop: Stop | None = None
) -> Result[History]:
    """`stock` is the yard as it stood at the history's start."""

    def work(reading: Reading) -> History:
        return sound_history(read_journal(source, stock, reading, stop), stock, reading)

    return attempt(choices, work)


def read_past(
    source: Source, yard: Yard, choices: Choices = AS_IT_STANDS, stop: Stop | None = None
) -> Result[History]:
    """An earlier history to learn from. It has no stock, so its goods out may name unknown tags."""

    def work(reading: Reading) -> History:
        journal = read_journal(source, yard, reading, stop)
        return _history(journal, jobs_of(journal.postings), {}, reading)

    return attempt(choices, work)


def read_journal(source: Source, yard: Yard, reading: Reading, stop: Stop | None = None) -> Journal:
    """The `yard` only shows how tags, stacks, doors and facts are written."""
    table = read_table(source, HISTORY, reading, stop, known=yard.bundles)
    rows = _Rows(table, reading, yard.site)
    return Journal(list(rows.postings(stop)), rows.faults)


def sound_history(journal: Journal, start: Yard, reading: Reading) -> History:
    """Asks before it leaves out the rows that can't have happened, given the stock at the `start`."""
    return _history(journal, *sound_jobs(journal.postings, start), reading)


def _history(journal: Journal, jobs: list[Job], impossible: dict[int, Message], reading: Reading) -> History:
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
    moved = tuple(posting for posting in journal.postings if posting.event == "moved")
    return History(tuple(jobs), tuple(skipped), moved)


class _Rows:
    """Each row as a posting, or else as a fault under its number."""

    def __init__(self, table: Table, reading: Reading, site: Site) -> None:
        self._table, self._site = table, site
        self._events = read_events(table, reading)
        self._times, self.faults = read_times(table, reading)
        self._details = Details(table, reading, ("material", "heat"), site.facts)
        if "material" not in table.facts:
            check_needed(table, {}, ["bundle"])
        leaving = [row for row in table.rows if self._events.get(table.cell(row, "event")) == "out"]
        self._lines, faults = read_lines(table, leaving, reading)
        self.faults |= {int(str(fault.values["row"])): fault for fault in faults}

    def postings(self, stop: Stop | None) -> Iterator[Posting]:
        for row in self._table.rows:
            if stop and stop.is_set():
                raise Cancelled
            try:
                if row.number not in self.faults:
                    yield self._posting(row)
            except Refusal as refusal:
                self.faults[row.number] = in_row(row.number, refusal.message)

    def _posting(self, row: Row) -> Posting:
        word, tag, load = (str(self._table.cell(row, role)) for role in ("event", "bundle", "load"))
        event, moment = self._events.get(word), self._times.get(row.number)
        if event is None:
            unknown = say("“{value}” is neither in nor out.", value=shown(word))
            raise Refusal(unknown if word else say("It doesn't say in or out."))
        if moment is None:
            raise Refusal(say("The time is missing."))
        if tag and (fault := tag_fault(tag)):
            raise Refusal(fault)
        if tag and self._table.overflows(row):
            raise Refusal(say("{tag} has more cells than there are headings.", tag=shown(tag)))
        door, stack = (str(self._table.cell(row, role)) for role in ("door", "stack"))
        line = self._lines.get(row.number)
        if event == "out" and not (tag or line):
            raise Refusal(say("Goods out need a tag or a material."))
        if event == "in" and not tag:
            raise Refusal(say("Goods in need a tag."))
        details = self._arrival_details(row, moment) if event == "in" else {}
        return Posting(moment, event, Bundle(tag, None, details), load, line, row.number, door, stack)

    def _arrival_details(self, row: Row, moment: datetime) -> dict[str, str]:
        details = self._details.of(row)
        if self._site.max_age_days is not None and not facts_of(details, self._site.facts).received:
            details["received"] = f"{moment:%Y-%m-%d %H:%M}"
        return details


def _skip_question(faults: list[Message], rows: list[int], whole: int) -> Question:
    text = say("{n} of the {all} rows can't be replayed.", n=len(faults), all=whole)
    if 5 * len(faults) > whole > 20:
        text = say("{why} Is the stock really that of the history's start?", why=text)
    more = [say("… and {n} more", n=len(faults) - _MOST_NAMED)] * (len(faults) > _MOST_NAMED)
    for fault in faults[:_MOST_NAMED] + more:
        text = Message("{text}\n{fault}", {"text": text, "fault": fault})
    answer = say("Skip {n} [row|rows]", n=len(faults))
    return Question(SKIP, text, {SKIP: answer}, rows, lasting=False)
