"""What the user has said about a kind of export, kept by its headings so that it is asked only once."""

import contextlib
import json
from dataclasses import replace
from pathlib import Path

from ssbgui import folders
from ssbgui.files.base.disk import read_bytes, save_bytes, unsaved
from ssbgui.files.base.records import (
    Record,
    get_flag,
    get_number,
    get_record,
    get_records,
    get_text,
    get_whole,
    parse_json,
)
from ssbgui.files.base.sheet import HEAD, Row
from ssbgui.files.table.choices import Reading
from ssbgui.files.table.columns import ROLES, Column, Table
from ssbgui.files.table.header import table_at
from ssbgui.messages import Refusal, say
from ssbgui.yard.text.patterns import plain

VERSION = 1
_MOST = 200


def store() -> Path:
    return folders.data_folder() / "headings.json"


def _entries() -> list[Record] | None:
    """The latest first. None if a newer version wrote them; a damaged store only means asking again."""
    with contextlib.suppress(Refusal):
        if isinstance(record := parse_json(read_bytes(store())), dict):
            return get_records(record, "exports") if get_whole(record, "version") <= VERSION else None
    return []


def _signature(header: Row) -> str:
    """The same whatever the order of the columns."""
    return " ".join(sorted(map(plain, header.cells.values())))


def remember(reading: Reading) -> None:
    """Keeps the choices of a reading that the user has accepted. A table without headings can't be told."""
    table, choices, entries = reading.table, reading.choices, _entries()
    if table is None or not table.header_rows or entries is None:
        return
    header = table_at(table.header_rows, reading.kind, table.header.number).header
    passing = {key for key, question in reading.questions.items() if not question.lasting}
    key = {"kind": reading.kind.name, "headings": _signature(header)}
    entry = key | {
        "columns": {
            role: [_name(table, c) for c in table.find_all(n)] for role, n in choices.columns.items()
        },
        "answers": {key: word for key, word in choices.answers.items() if key not in passing},
        "sheet": reading.sheet,
        "encoding": choices.encoding,
        "tiers": choices.tiers,
        "width": choices.width,
        "max_age": choices.max_age,
        "top_first": choices.top_first,
        "highest_first": choices.highest_first,
        "accepted": sorted({*reading.accepted, *(doubt.template for doubt in reading.doubts)}),
    }
    if {*ROLES} <= {*header.cells.values()}:  # our own headings, which any other yard has too
        entry |= dict.fromkeys(("tiers", "width", "top_first", "highest_first", "max_age"))
    others = [other for other in entries if {name: other.get(name) for name in key} != key]
    try:
        store().parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unsaved(store(), error) from None
    record = {"version": VERSION, "exports": [entry, *others][:_MOST]}
    save_bytes(store(), json.dumps(record, indent=1).encode())


def _name(table: Table, column: int) -> Column:
    heading = table.header.cells.get(column)
    return heading if heading and list(table.header.cells.values()).count(heading) == 1 else column


def _entry_for(rows: list[Row], reading: Reading) -> tuple[int, Record] | None:
    """The number of the header row, and what is kept for it."""
    entries = [entry for entry in _entries() or () if entry.get("kind") == reading.kind.name]
    kept = {str(entry.get("headings")): entry for entry in entries}
    head = rows[:HEAD]
    for row in head if kept else ():
        if entry := kept.get(_signature(table_at(head, reading.kind, row.number).header)):
            return row.number, entry
    return None


def recall(rows: list[Row], reading: Reading) -> None:
    """Puts what was chosen before into `reading.choices`, under what is chosen now."""
    now = reading.choices
    if not now.recall or not (found := _entry_for(rows, reading)) or now.header_row not in (None, found[0]):
        return
    number, entry = found
    with contextlib.suppress(Refusal, TypeError):  # edited by hand
        columns = {role: tuple(names) or None for role, names in get_record(entry, "columns").items()}
        if not all(isinstance(name, str | int) for names in columns.values() for name in names or ()):
            return
        answers = get_record(entry, "answers")
        reading.choices = replace(
            now,
            header_row=number,
            columns=columns | dict(now.columns),
            answers={key: get_text(answers, key) for key in answers} | dict(now.answers),
            encoding=now.encoding or get_text(entry, "encoding", "") or None,
            tiers=now.tiers or get_whole(entry, "tiers", 0) or None,
            width=now.width or get_whole(entry, "width", 0) or None,
            max_age=get_number(entry, "max_age", 0) or None if now.max_age is None else now.max_age,
            top_first=now.top_first or get_flag(entry, "top_first"),
            highest_first=now.highest_first or get_flag(entry, "highest_first"),
            recall=False,
        )
        reading.accepted = set(map(str, entry.get("accepted", ())))
        if reading.choices != replace(now, header_row=number, recall=False):
            reading.notes.append(say("The file is read as you chose before for these headings."))


def recalled(rows: list[Row], reading: Reading, key: str) -> object:
    """One choice that is needed before the table is found: its sheet or its encoding."""
    found = _entry_for(rows, reading) if reading.choices.recall else None
    return found and found[1].get(key)
