"""Values that are written once for several rows: ditto marks, blanks, and the headings of sections."""

import bisect
import itertools
import re

from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Row
from ssbgui.files.clean.non_data import group_name, is_total, without_count
from ssbgui.files.clean.times import mostly_times
from ssbgui.files.table.choices import Reading
from ssbgui.files.table.columns import Table
from ssbgui.files.table.kinds import PICKS
from ssbgui.messages import Message, say
from ssbgui.yard.text.dates import weekday
from ssbgui.yard.text.patterns import Pattern

_MARKS = Pattern(
    r"""[-– ]*(?:["“”„〃″»]{1,2}|''|,,|//|\|\||[↑^]|II(?=[-– ]))[-– ]*|d(?:it)?to\.?|dito\.?|do\.""",
    re.IGNORECASE,
)
_WORDS = Pattern(
    r"same|(?:same )?as above|see above|idem|s\. ?o\.|(?:wie|siehe) oben|desgl\.|dgl\.|ebenso|isto|isti|enako"
    r"|(?:enako )?kot zgoraj",
    re.IGNORECASE,
)


def fill_dittos(table: Table, reading: Reading) -> None:
    used, tag = set(table.roles.values()), table.roles.get("bundle")
    every = set[str]().union(*(row.cells.values() for row in table.rows))
    texts = [text for text in every if not text[-1].isdigit() and len(text) < 17]
    marks, words = set(filter(_MARKS.fullmatch, texts)), set(filter(_WORDS.fullmatch, texts))
    count, above = 0, dict[int, str]()
    for row in table.rows if marks or words else ():
        for column, text in row.cells.items():
            ditto = text in marks or (text in words and column in used)
            if ditto and column in above and column != tag and row.number not in table.verbatim:
                row.cells[column] = above[column]
                count += 1
        above |= row.cells
    if count:
        reading.notes.append(say("{n} ditto [mark takes|marks take] the value above.", n=count))


def filled_note(table: Table, role: str) -> Message:
    return say("Empty cells under “{name}” take the value above them.", name=shown(table.title(role)))


def fill_places(table: Table, reading: Reading) -> None:
    """A stack or tier that is written only where it changes, as in a CSV of merged cells, holds until then.

    A few blanks among many values are mistakes, and stay so.
    """
    tag, stack = table.roles["bundle"], table.roles.get("stack", -1)
    for role in ("stack", "tier"):
        if (column := table.roles.get(role)) is None or len(table.values(column)) > 0.6 * len(table.rows):
            continue
        rows = [row.cells for row in table.rows if tag in row.cells]
        given = [(cells.get(stack), cells[column]) for cells in rows if column in cells]
        if not 2 <= len(given) == len(set(given)) < len(rows) - 1 or column not in rows[0]:
            continue
        for above, cells in itertools.pairwise(rows):
            if column in above and (role == "stack" or above.get(stack) == cells.get(stack)):
                cells.setdefault(column, above[column])
        reading.doubts.append(filled_note(table, role))


def fill_trucks(table: Table, reading: Reading) -> None:
    """In a history, a truck that is named only in its first row also takes the rest of that moment."""
    if (column := table.roles.get("load")) is None:
        return
    same = [table.roles[role] for role in ("date", "time", "event") if role in table.roles]
    pairs = [
        (above.cells, row.cells)
        for above, row in itertools.pairwise(table.rows)
        if column not in row.cells or row.cells[column] == above.cells.get(column)
        if all(above.cells.get(c) == row.cells.get(c) for c in same)
    ]
    if any(column in cells for _, cells in pairs) or not any(column in above for above, _ in pairs):
        return
    for above, cells in pairs:
        if column in above:
            cells[column] = above[column]
    reading.notes.append(filled_note(table, "load"))


def fill_days(table: Table, reading: Reading) -> None:
    """In a pick list without a column of dates, each truck comes on the day that stands alone above it."""
    if "load" not in table.roles or "date" in {*table.roles, *reading.choices.columns}:
        return
    texts = {n: re.sub(r"^[^\W\d]+:? +", "", text).rstrip(":") for n, text in _lone_cells(table).items()}
    days = {n: text for n, text in texts.items() if mostly_times([text]) or weekday(text) is not None}
    items = [row for row in table.rows if row.number not in days and table.cell(row, "load")]
    if len(set(days.values())) < 2 or not items or min(days) > items[0].number:
        return
    _hand_down(days, table, table.add_column("date"))
    reading.notes.append(say("Each truck is taken to come on the day that is written above it."))


def fill_halls(table: Table) -> None:
    """Rows under a line such as “Hall 2” are in that hall, which matters where its racks' names repeat."""
    named = {number: text for number, text in _lone_cells(table).items() if group_name(text)[0] == "hall"}
    if len(set(named.values())) < 2 or table.headed("hall"):
        return
    stacks = set(table.values(table.roles.get("stack", -1))) - set(named.values())
    if any(group_name(stack)[0] == "hall" for stack in stacks):
        return
    tagged = [row for row in table.rows if table.cell(row, "bundle") and row.number not in named]
    are_stacks = any(table.cell(row, "stack") in named.values() for row in tagged)
    if not tagged or min(named) > tagged[0].number or are_stacks:
        return
    column = table.add_column("hall")
    table.spent.add(table.roles.pop("hall"))
    _hand_down({number: without_count(text) for number, text in named.items()}, table, column)


def _lone_cells(table: Table) -> dict[int, str]:
    alone = (row for row in [*table.above[-1:], *table.rows] if len(row.cells) == 1)
    return {row.number: text for row in alone for text in row.cells.values()}


def _hand_down(lines: dict[int, str], table: Table, column: int) -> None:
    """Each of these lines, by row number, gives its value to the rows under it, and is left out."""
    table.leave_out([row for row in table.rows if row.number in lines])
    starts, keys = sorted(lines), table.keys(PICKS)
    for row in table.rows:
        if row.cells.keys() & keys:
            row.cells[column] = lines[starts[max(bisect.bisect(starts, row.number) - 1, 0)]]


def fill_sections(table: Table, reading: Reading) -> None:
    """Where no bundle has a stack beside it, each is in the stack that is named in a row above it."""
    tag, column = table.roles.get("bundle"), table.roles.get("stack")
    names = {row.number: name for row in [*table.above[-1:], *table.rows] if (name := _section(row, table))}
    if not names:
        return
    bundles = [row for row in table.rows if tag in row.cells and row.number not in names]
    bundles = [
        row for row in bundles if row.cells != table.header.cells and not is_total(table.cell(row, "bundle"))
    ]
    if not bundles or min(names) > bundles[0].number or any(column in row.cells for row in bundles):
        return
    column = table.add_column("stack") if column is None else column
    name, inside = names[min(names)], {row.number for row in bundles}
    for row in table.rows:
        if row.number in names:
            name = names[row.number]
            row.cells.clear()
        if row.number in names or row.number in inside:
            row.cells[column] = name
    reading.notes.append(say("Each bundle is taken to be in the stack that is named above it."))


def _section(row: Row, table: Table) -> str | None:
    if len(row.cells) > 2 or table.cell(row, "tier").isdigit():
        return None
    column, text = next(iter(row.cells.items()))
    if " " not in text and ":" not in text and column != table.roles.get("stack"):
        return None
    meaning, name = group_name(text)
    alone = column == table.roles.get("stack") and not table.cell(row, "bundle")
    return name if (meaning == "stack" or alone) and not is_total(text) else None
