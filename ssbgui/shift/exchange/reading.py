"""What a file from the ERP holds, and whether its writer has finished with it."""

import os
import re
import signal
import sys
from collections.abc import Collection
from pathlib import Path
from typing import Any, NamedTuple

from ssbgui.files.base.windows import has_writer
from ssbgui.files.layouts.bundle_lists import read_arrivals, read_stock
from ssbgui.files.picks.reader import read_pick_list
from ssbgui.files.table.choices import Choices, Result, refuse_any
from ssbgui.files.table.columns import Table
from ssbgui.shift.actions.erp_files import Contents
from ssbgui.yard import Site

KINDS = ("arrivals", "stock", "picks")  # in the sequence in which they are read: a load may name an arrival

_SAMPLE = 4096  # bytes
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19]")


class Known(NamedTuple):
    """What a thread may know of the shift. It never sees the yard itself."""

    tags: set[str]
    stacks: list[str]
    site: Site
    reached: bool  # the folder has been there before
    needed: Collection[str] = ()  # by the site rules


def kind_of(name: str) -> str | None:
    return next((kind for kind in KINDS if name.casefold().startswith(kind)), None)


def contents_of(kind: str, data: bytes, known: Known) -> Contents:
    """Raises Refusal. What a person once chose for the same headings is chosen again."""
    choices, tags, site = Choices(recall=True), known.tags, known.site
    result: Result[Any]
    if kind == "arrivals":
        result = read_arrivals(data, choices, site=site, needed=known.needed)
        bundles, deliveries = result.checked()
        contents = Contents(arrivals=bundles, deliveries=deliveries)
    elif kind == "stock":
        result = read_stock(data, choices, site=site, tags=tags, stacks=known.stacks, needed=known.needed)
        contents = Contents(listed=result.checked(), columns=stock_columns(result.table))
    else:
        result = read_pick_list(data, tags, choices, site=site)
        picks = result.checked()
        contents = Contents(loads=picks.named_loads())
        # A truck may wait for a bundle that has yet to come in, but not for one whose tag is misspelt.
        awaited = {tag for load in contents.loads if load.name for tag in load.awaited}
        refuse_any(picks.faults(tags | (awaited - picks.likely(tags).keys())))
    return contents._replace(notes=result.told, has_headings=bool(result.table and result.table.header.cells))


def stock_columns(table: Table | None) -> list[str]:
    """Also the columns that are blank throughout: that is how an ERP lifts its last hold."""
    if table is None:
        return []
    others = table.spent.union(table.roles.values())
    return [table.heading(column) for column in table.header.cells if column not in others]


def ends_in_mid_row(data: bytes) -> bool:
    """Whether this is text whose last row has no line end, and fewer cells than the rows before it."""
    if data.endswith((b"\n", b"\r")) or _CONTROL.search(data[:_SAMPLE]):
        return False
    *earlier, last = data[-_SAMPLE:].splitlines()[-4:] or [b""]
    separator = _separator(data)
    return last.count(separator) < min((row.count(separator) for row in earlier), default=0)


def continues(earlier: bytes, data: bytes) -> bool:
    """Whether these are further rows of the earlier text, from a writer that paused and then appended."""
    if not (earlier and data) or _CONTROL.search(earlier[:_SAMPLE] + data[:_SAMPLE]):
        return False
    separator, head, rows = _separator(earlier), earlier[:_SAMPLE].splitlines(), data[:_SAMPLE].splitlines()
    header = max(head, key=lambda row: row.count(separator))
    headings = set(header.lower().split(separator)) - {b""}
    has_header = any(headings.intersection(row.lower().split(separator)) for row in rows[:10])
    joined = (earlier.rpartition(b"\n")[2] + rows[0]).count(separator)
    cut_short = b"\n" not in data and 0 < joined < header.count(separator)
    return not has_header and (cut_short or joined == header.count(separator) > 0)


def _separator(data: bytes) -> bytes:
    return max((b";", b",", b"\t", b"|"), key=data[:_SAMPLE].count)


def is_being_written(path: Path) -> bool:
    """Whether a program is known to have it open for writing. Not every system or share tells."""
    if sys.platform == "linux":
        import fcntl

        file = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
        try:
            fcntl.fcntl(file, fcntl.F_SETSIG, signal.SIGURG)  # by default, a broken lease would end us
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_RDLCK)
        except OSError as error:
            return isinstance(error, BlockingIOError)
        finally:
            os.close(file)
    return has_writer(path)
