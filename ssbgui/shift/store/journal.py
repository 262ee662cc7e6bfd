"""One SQLite file of entries that are only ever added, each on disk before `append` returns."""

import json
import sqlite3
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from datetime import datetime
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from ssbgui.files import save_bytes
from ssbgui.files.base.disk import stays_held
from ssbgui.messages import Refusal
from ssbgui.shift.store.faults import (
    FileFault,
    check_header,
    check_writable,
    damaged,
    explained,
    held,
    rollback_file,
    written_by_another,
)

APPLICATION_ID = 0x53534253  # "SSBS"
SYNC = "EXTRA"
# Emptying the rollback file commits, and that is synced. Deleting it would need the folder synced,
# which SQLite doesn't do on Windows: after a power cut the file could come back, and undo the last move.
JOURNAL_MODE = "TRUNCATE"

Data = dict[str, Any]
_Row = tuple[int, int, str, str, str, int]


def _append_only(*tables: str) -> str:
    return "".join(
        f"CREATE TRIGGER no_{verb}_of_{table} BEFORE {verb} ON {table} "
        "BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;"
        for table in tables
        for verb in ("update", "delete")
    )


_VERSION_1 = f"""
PRAGMA application_id = {APPLICATION_ID};
CREATE TABLE entries (
    id INTEGER PRIMARY KEY, parent INTEGER NOT NULL, at TEXT NOT NULL,
    kind TEXT NOT NULL, data TEXT NOT NULL, checksum INTEGER NOT NULL
);
CREATE TABLE snapshots (entry INTEGER PRIMARY KEY, state BLOB NOT NULL);
{_append_only("entries", "snapshots")}
"""
_VERSION_2 = f"""
CREATE TABLE events (
    id INTEGER PRIMARY KEY, entry INTEGER NOT NULL, data TEXT NOT NULL, checksum INTEGER NOT NULL
);
CREATE INDEX events_of_entry ON events (entry);
CREATE TABLE sent (event INTEGER PRIMARY KEY, number INTEGER NOT NULL);
{_append_only("events", "sent")}
"""
_VERSION_3 = f"""
CREATE TABLE past (entry INTEGER PRIMARY KEY, bookings BLOB NOT NULL);
{_append_only("past")}
"""
_SCRIPTS = (_VERSION_1, _VERSION_2, _VERSION_3)  # each makes its version from the one before
VERSION = len(_SCRIPTS)
_BACK_TO_SNAPSHOT = """
WITH RECURSIVE chain (id) AS (
    SELECT ? UNION
    SELECT parent FROM chain JOIN entries USING (id) WHERE id NOT IN (SELECT entry FROM snapshots)
) SELECT * FROM entries WHERE id IN chain ORDER BY id
"""
# What `_checksum` reads, as bytes. SQLite joins them much faster than Python would.
_SEALED = "id, checksum, CAST(printf('%s|%s|%s|%s|%s', id, parent, at, kind, data) AS BLOB)"
_BATCH = 5_000  # a reader holds up the writer, so it reads a little at a time


class Record(NamedTuple):
    """It builds on the record `parent`. An undo names an earlier parent, and so skips what it undoes."""

    id: int
    parent: int
    at: str
    kind: str
    data: Data

    @property
    def local_time(self) -> datetime:
        """As the clock on the wall showed it."""
        return datetime.fromisoformat(self.at[:19])


def record(number: int, parent: int, kind: str, data: Data) -> Record:
    return Record(number, parent, datetime.now().astimezone().isoformat(timespec="milliseconds"), kind, data)


class Snapshot(NamedTuple):
    """The past is long and only grows, so it is stored in parts, beside the state."""

    state: Data
    earlier: int  # the entry that has the part before these bookings, or 0
    bookings: list[list[Any]]


class Backlog(NamedTuple):
    """The events that the exchange folder has yet to get, by their id in the journal."""

    events: dict[int, Data]
    numbers: dict[int, int]  # in the folder, of the last event sent and of those that these undo


def first_bytes(start: Record, snapshot: Snapshot, backlog: Backlog | None = None) -> bytes:
    """A whole new file, so that it can be put in place at once."""
    with closing(sqlite3.connect(":memory:", isolation_level=None)) as connection:
        _upgrade(connection)
        _insert(connection, start, snapshot)
        if backlog:
            _insert_events(connection, start.id, backlog.events)
            connection.executemany("INSERT INTO sent VALUES (?, ?)", backlog.numbers.items())
        return connection.serialize()


class Journal:
    """Connects afresh for each piece of work, so it notices a file that was moved, locked or mended."""

    def __init__(self, path: Path) -> None:
        """Checks every entry, and raises Refusal for a file that is not a whole shift that it knows."""
        self.path = path
        self.version = check_header(path, APPLICATION_ID, VERSION)
        with self._connect() as connection:
            if connection.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
                raise damaged(path)
            self.last, self._seal = 0, 0
            for rows in _batches(connection, _SEALED):
                numbers, seals, texts = zip(*rows, strict=True)
                in_turn = numbers[-1] == self.last + len(rows)
                if not in_turn or seals != tuple(map(zlib.crc32, texts)):
                    raise damaged(path)
                self.last, self._seal = numbers[-1], seals[-1]
            self._last_event = self._last_sent = 0
            if self.version > 1:
                self._last_sent = _highest(connection, "event", "sent")
                self._last_event = max(self._last_sent, _highest(connection, "id", "events"))
        if not self.last:
            raise damaged(path)

    def append(self, entry: Record, snapshot: Snapshot | None = None, events: Sequence[Data] = ()) -> None:
        """Add an entry, with its events and perhaps a snapshot of the state after it. All, or a Refusal."""
        if stays_held(self.path, rollback_file(self.path)):
            raise held(self.path)
        with self._writing() as connection:
            seal = _insert(connection, entry, snapshot)
            _insert_events(connection, entry.id, dict(enumerate(events, self._last_event + 1)))
        self.last, self._seal = entry.id, seal
        self._last_event += len(events)

    @property
    def unsent(self) -> int:
        return self._last_event - self._last_sent

    def events_of(self, entry: int) -> dict[int, Data]:
        return self._events("entry = ?", entry) if self._last_event else {}

    def backlog(self, most: int = -1) -> Backlog:
        if not self._last_event:
            return Backlog({}, {})
        events = self._events("id > ?", self._last_sent, most)
        asked = {self._last_sent, *(event["undoes"] for event in events.values() if "undoes" in event)}
        with self._connect() as connection:
            query = "SELECT event, number FROM sent WHERE event = ?"
            return Backlog(events, dict(row for each in asked for row in connection.execute(query, (each,))))

    def note_sent(self, numbers: Mapping[int, int]) -> None:
        """The folder has these events, under these numbers."""
        with self._writing() as connection:
            connection.executemany("INSERT INTO sent VALUES (?, ?)", numbers.items())
        self._last_sent = max(numbers)

    def tidy_up(self) -> None:
        """For the writer, at its end: an empty rollback file is of no use."""
        with suppress(OSError):
            if not rollback_file(self.path).stat().st_size:
                rollback_file(self.path).unlink()

    def since_snapshot(self, number: int) -> tuple[Data, list[Record]]:
        """The latest snapshot that this entry builds on, and the entries from the snapshot's own up to it."""
        with self._connect() as connection:
            rows = connection.execute(_BACK_TO_SNAPSHOT, (number,)).fetchall() or [(0,)]
            found = connection.execute("SELECT state FROM snapshots WHERE entry = ?", rows[0][:1]).fetchone()
        return self._unpacked(found), [*map(self._checked, rows)]

    def past(self, entry: int) -> list[list[Any]]:
        """The bookings up to this entry's snapshot. One from before version 3 has none, and says 0."""
        parts = []
        with self._connect() as connection:
            while entry:
                found = connection.execute("SELECT bookings FROM past WHERE entry = ?", (entry,)).fetchone()
                entry, bookings = self._unpacked(found)
                parts.append(bookings)
        return [*chain.from_iterable(reversed(parts))]

    def get(self, number: int) -> Record:
        with self._connect() as connection:
            row = connection.execute("SELECT * FROM entries WHERE id = ?", (number,)).fetchone()
        return self._checked(row)

    def standing(self) -> Iterator[Record]:
        """The entries that have not been undone, from the start."""
        with self._connect() as connection:
            parents = dict(connection.execute("SELECT id, parent FROM entries WHERE kind = 'undo'"))
            kept, number = bytearray(self.last + 1), self.last
            while number:
                kept[number] = True
                number = parents.get(number, number - 1)
            for row in chain.from_iterable(_batches(connection, "*")):
                if row[0] <= self.last and kept[row[0]]:
                    yield self._checked(row)

    def _events(self, where: str, value: int, most: int = -1) -> dict[int, Data]:
        with self._connect() as connection:
            query = f"SELECT * FROM events WHERE {where} ORDER BY id LIMIT ?"
            rows = connection.execute(query, (value, most)).fetchall()
        if any(seal != _checksum(number, entry, "", "event", text) for number, entry, text, seal in rows):
            raise damaged(self.path)
        return {number: json.loads(text) for number, _entry, text, _seal in rows}

    @contextmanager
    def _writing(self) -> Iterator[sqlite3.Connection]:
        check_writable(self.path)
        if self.version < VERSION:
            self._migrate()
        with self._connect() as connection:
            connection.execute(f"PRAGMA journal_mode = {JOURNAL_MODE}")
            connection.execute(f"PRAGMA synchronous = {SYNC}")
            connection.execute("PRAGMA fullfsync = ON")
            connection.execute("BEGIN IMMEDIATE")
            self._check_end(connection)
            yield connection
            connection.execute("COMMIT")

    def _check_end(self, connection: sqlite3.Connection) -> None:
        end = connection.execute("SELECT id, checksum FROM entries ORDER BY id DESC LIMIT 1").fetchone()
        if end != (self.last, self._seal):
            raise written_by_another(self.path)

    def _migrate(self) -> None:
        """At the first write, so that looking changes nothing. A whole new file takes the old one's place."""
        with closing(sqlite3.connect(":memory:", isolation_level=None)) as copy:
            with self._connect() as connection:
                connection.execute("BEGIN")
                self._check_end(connection)
                copy.deserialize(connection.serialize())
                _upgrade(copy)
            try:
                save_bytes(self.path, copy.serialize())
            except Refusal as refusal:
                raise FileFault(refusal.message) from None
        self.version = VERSION

    def _unpacked(self, row: Any) -> Any:
        try:
            return json.loads(zlib.decompress(row[0]))
        except (zlib.error, ValueError, TypeError):
            raise damaged(self.path) from None

    def _checked(self, row: _Row | None) -> Record:
        if row is None or row[5] != _checksum(*row[:5]):
            raise damaged(self.path)
        return Record(*row[:4], json.loads(row[4]))

    @contextmanager
    def _connect(self) -> Iterator[sqlite3.Connection]:
        # Even a reader asks for "rw": after a kill, SQLite has to roll the unfinished entry back.
        uri = self.path.as_uri().replace("file://", "file:////", self.path.drive.startswith("\\\\"))
        with (
            explained(self.path),
            closing(sqlite3.connect(f"{uri}?mode=rw", uri=True, isolation_level=None, timeout=2)) as link,
        ):
            yield link


def _upgrade(connection: sqlite3.Connection) -> None:
    (version,) = connection.execute("PRAGMA user_version").fetchone()
    connection.executescript("".join(_SCRIPTS[version:]) + f"PRAGMA user_version = {VERSION};")


def _highest(connection: sqlite3.Connection, column: str, table: str) -> int:
    return int(connection.execute(f"SELECT max({column}) FROM {table}").fetchone()[0] or 0)


def _batches(connection: sqlite3.Connection, columns: str) -> Iterator[list[Any]]:
    after, query = 0, f"SELECT {columns} FROM entries WHERE id > ? ORDER BY id LIMIT {_BATCH}"
    while rows := connection.execute(query, (after,)).fetchall():
        yield rows
        after = rows[-1][0]


def _checksum(number: int, parent: int, at: str, kind: str, data: str) -> int:
    return zlib.crc32(f"{number}|{parent}|{at}|{kind}|{data}".encode())


def _insert(connection: sqlite3.Connection, entry: Record, snapshot: Snapshot | None) -> int:
    row = (entry.id, entry.parent, entry.at, entry.kind, _text(entry.data))
    checksum = _checksum(*row)
    connection.execute("INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?)", (*row, checksum))
    if snapshot:
        state, earlier, bookings = snapshot
        connection.execute("INSERT INTO snapshots VALUES (?, ?)", (entry.id, _packed(state)))
        connection.execute("INSERT INTO past VALUES (?, ?)", (entry.id, _packed([earlier, bookings])))
    return checksum


def _insert_events(connection: sqlite3.Connection, entry: int, events: Mapping[int, Data]) -> None:
    texts = {number: _text(event) for number, event in events.items()}
    rows = [(n, entry, text, _checksum(n, entry, "", "event", text)) for n, text in texts.items()]
    connection.executemany("INSERT INTO events VALUES (?, ?, ?, ?)", rows)


def _packed(data: object) -> bytes:
    return zlib.compress(_text(data).encode(), 1)


def _text(data: object) -> str:
    return json.dumps(data, separators=(",", ":"))
