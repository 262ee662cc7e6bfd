"""What can go wrong with a shift's file, in plain words."""

import os
import sqlite3
import struct
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ssbgui.files.base.disk import PathLike, brief_tries
from ssbgui.files.base.windows import is_held
from ssbgui.messages import Refusal, say

SQLITE_MAGIC = b"SQLite format 3\0"


class FileFault(Refusal):
    """The file is the trouble, not what the operator asked for."""


class InUse(FileFault):
    """Another ssbgui is writing to it."""


class HandedOver(Refusal):
    """The yard of this shift is out of date, because another has carried on from it."""

    def __init__(self, path: Path, successor: str, *, gone: bool = False) -> None:
        names = {"file": path.name, "next": successor}
        text = say("{file} was handed over to {next}. Carry on there.", **names)
        if gone:
            text = say(
                "{file} was handed over to {next}, which can't be found. Its own yard is out of date. "
                "Put that file back, or start a new shift from today's stock.",
                **names,
            )
        super().__init__(text)
        self.path, self.successor = path, successor


def damaged(path: Path) -> FileFault:
    return FileFault(
        say(
            "{file} is damaged, and was left untouched. Restore a copy of it, or start a new shift.",
            file=path.name,
        )
    )


def read_only(path: Path) -> FileFault:
    return FileFault(say("{file} or its folder is read-only. Allow writing, and try again.", file=path.name))


def in_use(path: Path) -> FileFault:
    return InUse(
        say("{file} is open in another window or program. Close it there, and try again.", file=path.name)
    )


def held(path: Path) -> FileFault:
    text = say(
        "Another program holds {file}, perhaps a backup or a virus scanner. Try again in a moment.",
        file=path.name,
    )
    return FileFault(text)


def written_by_another(path: Path) -> FileFault:
    return FileFault(say("{file} was changed by another program. Open the shift again.", file=path.name))


def missing(path: Path) -> FileFault:
    return FileFault(say("The shift {file} can't be found.", file=str(path)))


def rollback_file(path: Path) -> Path:
    return path.with_name(f"{path.name}-journal")


def is_database(path: PathLike) -> bool:
    with suppress(OSError, ValueError):
        if Path(path).is_file():  # reading a pipe would use it up
            with Path(path).open("rb") as file:
                return file.read(len(SQLITE_MAGIC)) == SQLITE_MAGIC
    return False


def check_header(path: Path, application_id: int, version: int) -> int:
    """The file's version, read as plain bytes: SQLite must never touch one that is foreign or newer."""
    with explained(path):
        header = _header(path)
    if not header.startswith(SQLITE_MAGIC):
        text = say("{file} is not a shift file, or is damaged. It was left untouched.", file=path.name)
        raise FileFault(text)
    if len(header) < 100:
        raise damaged(path)
    found, _, owner = struct.unpack(">III", header[60:72])
    if owner != application_id:
        raise FileFault(say("{file} is another program's database, not a shift.", file=path.name))
    if found > version:
        text = say("{file} is from a newer ssbgui, and was left untouched. Update ssbgui.", file=path.name)
        raise FileFault(text)
    return int(found)


def _header(path: Path) -> bytes:
    for _ in brief_tries():
        try:
            with path.open("rb") as file:
                return file.read(100)
        except PermissionError:
            if not is_held(path):
                raise
    raise held(path)


def check_writable(path: Path) -> None:
    with explained(path):
        if not path.exists():
            raise missing(path)
        if is_read_only(path):
            raise read_only(path)


def is_read_only(path: Path) -> bool:
    """The mark counts for an administrator too, whom the system would let through."""
    # Windows marks folders read-only for other reasons, and writes to them all the same.
    found = filter(os.path.exists, [path] if os.name == "nt" else [path, path.parent])
    return not all(each.stat().st_mode & 0o222 and os.access(each, os.W_OK) for each in found)


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turns the errors of SQLite and of the system into a FileFault."""
    try:
        yield
    except FileNotFoundError:
        raise missing(path) from None
    except OSError as error:
        raise _held_part(path) or _unusable(path, error.strerror) from None
    except UnicodeDecodeError:  # SQLite's own message quotes the damaged bytes
        raise damaged(path) from None
    except sqlite3.Error as error:
        raise _held_part(path) or _from_sqlite(path, error) from None


def _held_part(path: Path) -> FileFault | None:
    """SQLite opens a held file read-only without a word, and then blames the file or the disk."""
    return next((held(part) for part in (path, rollback_file(path)) if is_held(part)), None)


def _from_sqlite(path: Path, error: sqlite3.Error) -> FileFault:
    match getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT) & 0xFF:
        case sqlite3.SQLITE_FULL:
            return FileFault(say("The disk is full. Free some space, and try again."))
        case sqlite3.SQLITE_IOERR:
            text = say(
                "The disk that holds {file} is full or failing. Check it, and try again.", file=path.name
            )
            return FileFault(text)
        case sqlite3.SQLITE_READONLY | sqlite3.SQLITE_PERM:
            return read_only(path)
        case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED:
            return in_use(path)
        case sqlite3.SQLITE_CANTOPEN:
            return _unusable(path, str(error))
    return damaged(path)


def _unusable(path: Path, cause: str | None) -> FileFault:
    return FileFault(say("{file} can't be used: {cause}.", file=str(path), cause=cause))
