"""One SQLite file of entries that are only ever added, each on disk before `append` returns."""

import json
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from ssbgui.shift.faults import check_header, check_writable, damaged, explained, written_by_another

VERSION = 1
APPLICATION_ID = 0x53534253  # "SSBS"
SYNC = "EXTRA"  # FULL would not sync the folder, where deleting the rollback file is what commits

Data = dict[str, Any]
_Row = tuple[int, int, str, str, str, int]

_SCHEMA = f"""
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {VERSION};
CREATE TABLE entries (
    id INTEGER PRIMARY KEY, parent INTEGER NOT NULL, at TEXT NOT NULL,
    kind TEXT NOT NULL, data TEXT NOT NULL, checksum INTEGER NOT NULL
);
CREATE TABLE snapshots (entry INTEGER PRIMARY KEY, state BLOB NOT NULL);
""" + "".join(
    f"CREATE TRIGGER no_{verb}_of_{table} BEFORE {verb} ON {table} "
    "BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;"
    for table in ("entries", "snapshots")
    for verb in ("update", "delete")
)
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


def record(number: int, parent: int, kind: str, data: Data) -> Record:
    return Record(number, parent, datetime.now().astimezone().isoformat(timespec="milliseconds"), kind, data)


def first_bytes(start: Record, state: Data) -> bytes:
    """A whole new file, so that it can be put in place at once."""
    with closing(sqlite3.connect(":memory:", isolation_level=None)) as connection:
        connection.executescript(_SCHEMA)
        _insert(connection, start, state)
        return connection.serialize()


class Journal:
    """Connects afresh for each piece of work, so it notices a file that was moved, locked or mended."""

    def __init__(self, path: Path) -> None:
        """Checks every entry, and raises Refusal for a file that is not a whole shift of this version."""
        self.path = path
        check_header(path, APPLICATION_ID, VERSION)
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
        if not self.last:
            raise damaged(path)

    def append(self, entry: Record, state: Data | None = None) -> None:
        """Add an entry, with a snapshot of the state after it if one is given. All of it, or a Refusal."""
        check_writable(self.path)
        with self._connect() as connection:
            connection.execute(f"PRAGMA synchronous = {SYNC}")
            connection.execute("PRAGMA fullfsync = ON")
            connection.execute("BEGIN IMMEDIATE")
            end = connection.execute("SELECT id, checksum FROM entries ORDER BY id DESC LIMIT 1").fetchone()
            if end != (self.last, self._seal):
                raise written_by_another(self.path)
            seal = _insert(connection, entry, state)
            connection.execute("COMMIT")
        self.last, self._seal = entry.id, seal

    def since_snapshot(self, number: int) -> tuple[Data, list[Record]]:
        """The latest snapshot that this entry builds on, and the entries from the snapshot's own up to it."""
        with self._connect() as connection:
            rows = connection.execute(_BACK_TO_SNAPSHOT, (number,)).fetchall() or [(0,)]
            found = connection.execute("SELECT state FROM snapshots WHERE entry = ?", rows[0][:1]).fetchone()
        try:
            return json.loads(zlib.decompress(found[0])), [*map(self._checked, rows)]
        except (zlib.error, ValueError, TypeError):
            raise damaged(self.path) from None

    def get(self, number: int) -> Record:
        with self._connect() as connection:
            return self._checked(
                connection.execute("SELECT * FROM entries WHERE id = ?", (number,)).fetchone()
            )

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


def _batches(connection: sqlite3.Connection, columns: str) -> Iterator[list[Any]]:
    after, query = 0, f"SELECT {columns} FROM entries WHERE id > ? ORDER BY id LIMIT {_BATCH}"
    while rows := connection.execute(query, (after,)).fetchall():
        yield rows
        after = rows[-1][0]


def _checksum(number: int, parent: int, at: str, kind: str, data: str) -> int:
    return zlib.crc32(f"{number}|{parent}|{at}|{kind}|{data}".encode())


def _insert(connection: sqlite3.Connection, entry: Record, state: Data | None) -> int:
    row = (entry.id, entry.parent, entry.at, entry.kind, _text(entry.data))
    checksum = _checksum(*row)
    connection.execute("INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?)", (*row, checksum))
    if state is not None:
        packed = zlib.compress(_text(state).encode(), 1)
        connection.execute("INSERT INTO snapshots VALUES (?, ?)", (entry.id, packed))
    return checksum


def _text(data: Data) -> str:
    return json.dumps(data, separators=(",", ":"))
