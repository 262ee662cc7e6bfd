"""The one path from a file of any format to the rows that hold its data."""

from collections.abc import Callable, Collection
from functools import partial
from threading import Event

from ssbgui.files.base.disk import PathLike, read_bytes
from ssbgui.files.base.sheet import Row, Sheet
from ssbgui.files.clean.fill import fill_dittos, fill_halls, fill_places, fill_sections, fill_trucks
from ssbgui.files.clean.non_data import drop_non_data
from ssbgui.files.clean.order_column import prefer_sequence
from ssbgui.files.clean.places import name_stacks, split_places
from ssbgui.files.clean.tags import find_tags, repair_tags, split_tags
from ssbgui.files.clean.taken_out import drop_cancelled, drop_hidden, drop_struck, drop_zero_quantity
from ssbgui.files.formats.delimited import swallowed_rows
from ssbgui.files.table.choices import Reading
from ssbgui.files.table.columns import (
    VERBATIM,
    Chosen,
    Table,
    assign_chosen,
    assign_roles,
    check_needed,
    roles_of,
)
from ssbgui.files.table.header import split_header
from ssbgui.files.table.kinds import Kind
from ssbgui.files.table.remembered import recall
from ssbgui.files.table.sources import read_sheet
from ssbgui.messages import Refusal, say
from ssbgui.yard.text.headings import FactColumns, headings_of
from ssbgui.yard.text.vocabulary import FACTS

Source = PathLike | bytes  # a file, or its content


def content(source: Source) -> bytes:
    return source if isinstance(source, bytes) else read_bytes(source)


def read_table(
    source: Source,
    kind: Kind,
    reading: Reading,
    stop: Event | None = None,
    known: Collection[str] = (),
    stacks: Collection[str] = (),
    prepare: Callable[[Table], object] = lambda _table: None,
) -> Table:
    """The data rows under their headings. What was left out or assumed is noted in `reading`.

    A `known` tag, and the name of one of the `stacks`, is right as it stands. `prepare` may choose columns.
    """
    reading.kind = kind
    table = find_table(read_sheet(content(source), reading, partial(merit, kind), stop), reading)
    settle_table(table, reading, known, stacks, prepare)
    return table


def merit(kind: Kind, head: list[Row]) -> int:
    needed, roles = min(3, len(kind.roles)), [roles_of(row, kind) for row in head]
    if any(len(found) >= needed for found in roles):
        return 2
    return any(len(row.cells) >= needed for row in head) or any(
        len(found) > 1 or found >= set(kind.filled) for found in roles
    )


def find_table(sheet: Sheet, reading: Reading) -> Table:
    if not sheet.rows:
        raise Refusal(say("The file is empty."))
    recall(sheet.rows, reading)
    table = split_header(sheet.rows, reading.kind, reading.choices.header_row, reading.choices.columns)
    table.separator = sheet.separator
    for column, heading in table.header.cells.items():
        if heading == VERBATIM:
            table.spent.add(column)
            table.verbatim = {row.number for row in table.rows if column in row.cells}
    return table


def settle_table(
    table: Table,
    reading: Reading,
    known: Collection[str] = (),
    stacks: Collection[str] = (),
    prepare: Callable[[Table], object] = lambda _table: None,
) -> None:
    reading.table, kind, chosen = table, reading.kind, reading.choices.columns
    assign_chosen(table, chosen, kind)
    _find_facts(table, chosen)
    prefer_sequence(table, reading)
    find_tags(table, reading, known)
    prepare(table)
    assign_roles(table, chosen, kind)
    if not table.header.cells and len(table.columns) == 1 and kind.needed == ("bundle",):
        table.roles["bundle"] = table.columns[0]
    check_needed(table, [role for role in kind.needed if role != "stack"])
    if "tier" in kind.roles:
        fill_halls(table)
        fill_sections(table, reading)
        if "slot" not in table.roles:  # or else that column may hold the whole place
            check_needed(table, kind.needed)
        fill_places(table, reading)
    keep_data(table, reading, known, fill=lambda: fill_trucks(table, reading))
    if "tier" in kind.roles:
        split_places(table, reading, stacks)
        check_needed(table, kind.needed)
        name_stacks(table, reading)


def _find_facts(table: Table, chosen: Chosen) -> None:
    """So that a preview has them even if a question comes up before the details are read."""
    columns = {text: column for column, text in table.header.cells.items()}
    usual = headings_of(tuple(columns), FactColumns())
    for fact in FACTS:
        named = [columns[name] for name in usual.get(fact, ())]
        found = table.find_all(chosen[fact]) if fact in chosen else named
        table.facts |= {fact: found} if found else {}


def keep_data(
    table: Table,
    reading: Reading,
    known: Collection[str] = (),
    spared: Callable[[Row, str], bool] = lambda _row, _what: False,
    fill: Callable[[], object] = lambda: None,
) -> None:
    """`fill` may hand values down from row to row, which must be done before any row is taken out."""
    reading.doubts += swallowed_rows(table.rows)
    split_tags(table, reading, known)
    drop_non_data(table, reading, known, spared)
    fill_dittos(table, reading)
    fill()
    drop_hidden(table, reading)
    drop_struck(table, reading)
    drop_cancelled(table, reading)
    repair_tags(table, reading, known)
    drop_zero_quantity(table, reading)
