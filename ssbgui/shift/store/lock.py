"""One writer a shift."""

import sqlite3
from contextlib import suppress
from pathlib import Path

from ssbgui.shift.store.faults import in_use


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
        """Raises Refusal when another writer has it. Where nothing can be written, nothing needs locking."""
        if self._held:
            return
        connection = None
        try:
            connection = sqlite3.connect(self._path, timeout=0, isolation_level=None, check_same_thread=False)
            connection.execute("PRAGMA journal_mode = OFF")
            connection.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            if connection:
                connection.close()
            if error.sqlite_errorcode & 0xFF == sqlite3.SQLITE_BUSY:
                raise in_use(self._shift) from None
        else:
            self._held = connection

    def release(self) -> None:
        if self._held:
            self._held.close()
            self._held = None
            with suppress(OSError):
                self._path.unlink()
