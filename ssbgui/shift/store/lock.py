"""One writer a shift."""

import os
import sqlite3
from contextlib import suppress
from pathlib import Path

from ssbgui.files.base.disk import stays_held
from ssbgui.shift.store.faults import explained, held, in_use, is_read_only


class Lock:
    """An open transaction on an empty file beside the shift.

    SQLite locks alike everywhere, and the system lets go when the process dies, so no lock is ever stale.
    """

    def __init__(self, shift: Path) -> None:
        self._shift = shift
        self._path = shift.with_name(f"{shift.name}-lock")
        self._held: sqlite3.Connection | None = None

    @property
    def held(self) -> bool:
        return self._held is not None

    def take(self) -> None:
        """Raises Refusal unless it has the lock. But where nothing can be written, nothing needs locking."""
        if self._held:
            return
        if stays_held(self._path):
            raise held(self._path)
        with explained(self._path):
            try:
                self._held = self._locked()
            except sqlite3.Error as error:
                if error.sqlite_errorcode & 0xFF == sqlite3.SQLITE_BUSY:
                    raise in_use(self._shift) from None
                if error.sqlite_errorcode == sqlite3.SQLITE_NOTADB:  # a power cut left rubbish in it
                    os.truncate(self._path, 0)
                    self.take()
                elif os.path.lexists(self._path) and not is_read_only(self._shift):
                    raise
        if self._held and not self._path.exists():  # the last writer removed it as we opened it
            self.release()
            raise in_use(self._shift)

    def release(self) -> None:
        if self._held:
            self._remove()  # while it is ours, or it might be the next writer's
            self._held.close()
            self._held = None
            if os.name == "nt":  # which removes no file that is open, and so never the next writer's
                self._remove()

    def _locked(self) -> sqlite3.Connection:
        connection = sqlite3.connect(self._path, timeout=0, isolation_level=None, check_same_thread=False)
        try:
            connection.execute("PRAGMA journal_mode = MEMORY")
            connection.execute("BEGIN EXCLUSIVE")
            # On a file that it could only open for reading, SQLite begins without any lock. A write tells.
            connection.execute("PRAGMA user_version = 1")
        except sqlite3.Error:
            connection.close()
            raise
        return connection

    def _remove(self) -> None:
        with suppress(OSError):
            self._path.unlink()
