"""Numbered event files in out/.

The ERP may take each file away at once, so a note in the folder keeps the last number. A batch is written
into that note before any of its files: after a kill, whichever shift comes next sends the same again.
"""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from ssbgui.files.base.tables import table_text
from ssbgui.messages import Refusal, say
from ssbgui.shift.exchange.folder import NUMBERS, prepare, put
from ssbgui.shift.store.faults import InUse
from ssbgui.shift.store.journal import Backlog, Data
from ssbgui.shift.store.lock import Lock

COLUMNS = ("number", "time", "event", "bundle", "load", "stack", "tier", "slot")
VERSION = 1
BATCH = 50
_KEPT_KEYS = 10 * BATCH


class _Note(NamedTuple):
    last: int
    keys: dict[str, int]  # of the latest events, with their numbers
    sending: dict[str, str]  # by file name


def send(folder: Path, backlog: Backlog) -> dict[int, int]:
    """Gives the number of each event. One that the folder has had already keeps its number."""
    prepare(folder, reached=True)
    lock = Lock(folder / "ssbgui")
    try:
        lock.take()
    except InUse:
        raise Refusal(say("Another shift is writing to {folder}.", folder=folder)) from None
    try:
        return _send(folder, backlog)
    finally:
        lock.release()


def _send(folder: Path, backlog: Backlog) -> dict[int, int]:
    note, numbers = _read_note(folder), dict(backlog.numbers)
    last = max([note.last, *numbers.values()])
    if not note.last or (folder / "out" / _name(last + 1)).exists():  # the note was lost, or is an old copy
        last = max([last, *(int(p.stem) for p in (folder / "out").glob("*.csv") if p.stem.isdecimal())])
    keys, sending = dict(note.keys), dict(note.sending)
    for index, event in backlog.events.items():
        if event["key"] not in keys:
            keys[event["key"]] = last = last + 1
            sending[_name(last)] = _text(last, event, numbers)
        numbers[index] = keys[event["key"]]
    note, draft = _Note(last, dict([*keys.items()][-_KEPT_KEYS:]), sending), folder / "ssbgui.tmp"
    put(draft, folder / NUMBERS, _note_bytes(note))
    for name, text in sending.items():
        put(draft, folder / "out" / name, text.encode("utf-8", "replace"))
    put(draft, folder / NUMBERS, _note_bytes(note._replace(sending={})))
    return {index: numbers[index] for index in backlog.events}


def _text(number: int, event: Data, numbers: Mapping[int, int]) -> str:
    place = event["place"] or (None, None, None)
    cells = (number, event["time"], event["event"], event["bundle"], event.get("load"), *place)
    row = dict(zip(COLUMNS, cells, strict=True))
    if "undoes" in event:
        row["undoes"] = numbers[event["undoes"]]
    if "door" in event:
        row["door"] = event["door"]
    return table_text(list(row), [list(row.values())])


def _name(number: int) -> str:
    return f"{number:06}.csv"


def _note_bytes(note: _Note) -> bytes:
    return json.dumps({"version": VERSION, **note._asdict()}).encode()


def _read_note(folder: Path) -> _Note:
    """Without a sound one, the shift's own count and the files in out/ have to do."""
    try:
        data = json.loads((folder / NUMBERS).read_bytes())
        if data["version"] > VERSION:
            raise Refusal(say("A newer ssbgui uses {folder}. Update ssbgui.", folder=folder))
        sending = {_name(int(name.removesuffix(".csv"))): str(text) for name, text in data["sending"].items()}
        return _Note(int(data["last"]), {key: int(n) for key, n in data["keys"].items()}, sending)
    except (FileNotFoundError, ValueError, LookupError, TypeError, AttributeError):
        return _Note(0, {}, {})
