"""An ERP's bins, which have no tiers: which of them can be stacks, and in what order they were filled."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Callable
from datetime import datetime, timedelta

from ssbgui.files.base.records import few
from ssbgui.files.base.sheet import Row
from ssbgui.files.clean.times import read_dates
from ssbgui.files.table.choices import Question, Reading
from ssbgui.files.table.columns import Table, counted
from ssbgui.messages import say
from ssbgui.yard import Size
from ssbgui.yard.measures import MAX_WIDTH
from ssbgui.yard.text.dates import clock, without_dummy_day
from ssbgui.yard.text.patterns import plain
from ssbgui.yard.text.values import is_blank
from ssbgui.yard.text.vocabulary import NO_STACK

_MUCH_FULLER = 1.5  # than a usual bin. Up to that, the stacks are only larger than we took them to be


def settle_bins(table: Table, reading: Reading, size_of: Callable[[str], Size]) -> set[str]:
    """Asks about the bins that can't be stacks. Returns the stacks that were made of them."""
    bins = defaultdict[str, list[Row]](list)
    for row in table.rows if not table.verbatim else ():
        if table.cell(row, "bundle"):
            bins[table.cell(row, "stack")].append(row)
    unplaced = bins.pop("", [])
    if "tier" not in table.roles and bins:
        _ask_about_unplaced(table, reading, unplaced)
    counts = [len(rows) for rows in bins.values()]
    usual = statistics.median_low(counts) if len(counts) > 1 else 0

    def is_odd(name: str, rows: list[Row]) -> bool:
        too_many = len(rows) > max(size_of(name).slots, _MUCH_FULLER * usual)
        named_so = bool(NO_STACK.search(plain(name)))
        tiers = Counter(table.cell(row, "tier") for row in rows)
        untiered = all(is_blank(tier) or tier == "0" for tier in tiers) or max(tiers.values()) > MAX_WIDTH
        return untiered and (too_many or named_so)

    odd = {name: rows for name, rows in bins.items() if is_odd(name, rows)}
    if not odd or len(odd) == len(bins):
        return set()
    answer = reading.ask(_about_bins(odd))
    if answer == "leave":
        table.leave_out([row for row in table.rows if table.cell(row, "stack") in odd])
        table.vacated = [row for row in table.vacated if table.cell(row, "stack") not in odd]
    return _split(table, odd, size_of) if answer == "split" else set()


def _ask_about_unplaced(table: Table, reading: Reading, rows: list[Row]) -> None:
    if rows:
        text = say("{n} [bundle has|bundles have] no stack: {rows}.", **counted(table, rows))
        answers = {"leave": say("Leave them out")}
        reading.ask(Question("no-stack", text, answers, rows, notes={"leave": text}))
        table.leave_out(rows)


def _about_bins(bins: dict[str, list[Row]]) -> Question:
    names = few([f"{name[:30]} ({len(rows)})" for name, rows in bins.items()])
    rows = [row for own in bins.values() for row in own]
    text = say(
        "{n} [bin seems|bins seem] to be no stack, by name or by number of bundles: {all}.",
        n=len(bins),
        all=names,
    )
    answers = {
        "leave": say("Leave out, with what lies there"),
        "split": say("Make stacks of the usual size"),
        "stack": say("Read them like the others"),
    }
    notes = {
        "leave": say("{n} [bundle is|bundles are] left out, in {all}.", n=len(rows), all=names),
        "split": say("Stacks of the usual size are made of {all}.", all=names),
    }
    return Question("bins", text, answers, rows, notes=notes)


def _split(table: Table, bins: dict[str, list[Row]], size_of: Callable[[str], Size]) -> set[str]:
    made = set()
    for name, rows in bins.items():
        slots = size_of(name).slots
        for index, row in enumerate(rows):
            part = f"{name} {index // slots + 1}" if len(rows) > slots else name
            made.add(part)
            row.cells[table.roles["stack"]] = part
            for role in ("tier", "slot"):
                row.cells.pop(table.roles.get(role, -1), None)
    return made


def put_away_times(table: Table, reading: Reading) -> dict[int, datetime]:
    """By row number. Empty if the list has none, or if its rows are said to be in the order of stacking."""
    by_rows = say(
        "There are no tiers. Each stack is filled in the order of its rows, and marked as unconfirmed."
    )
    said_so = "tier" in reading.choices.columns
    columns = [*table.headed("put_away"), *table.facts.get("received", ()), *table.headed("date", "time")]
    for column in columns:
        if reading.answers.get("dates") != "unknown" and (days := read_dates(table, column, reading)):
            break
    else:
        reading.doubts += [] if said_so else [by_rows]
        return {}
    by_time = say(
        "There are no tiers. Each stack is filled in the order of “{name}”, and marked as unconfirmed.",
        name=table.listed([column]),
    )
    answers = {"time": say("By that time"), "rows": say("In the order of the rows")}
    question = Question("stacking", by_time, answers, notes={"time": by_time, "rows": by_rows})
    if (reading.ask(question, "rows") if said_so else reading.assume(question, "time")) == "rows":
        return {}
    clocks = [other for other in table.headed("put_away", "time") if other != column]

    def time_of_day(row: Row) -> timedelta:
        found = (clock(without_dummy_day(row.cells.get(other, "")), bare=True) for other in clocks)
        return next(filter(None, found), timedelta())

    dated = (row for row in table.rows if row.cells.get(column) in days)
    return {row.number: days[row.cells[column]] + time_of_day(row) for row in dated}
