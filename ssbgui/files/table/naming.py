"""Pointing at rows in a message."""

import functools
from collections.abc import Sequence

from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Row
from ssbgui.files.table.columns import Table
from ssbgui.messages import Message, say

_MOST = 3


def named_rows(table: Table, rows: Sequence[Row]) -> Message:
    """The first few, each by its tag or material, or else by its first words."""

    def named(row: Row) -> Message:
        name = table.cell(row, "bundle") or table.cell(row, "material")
        return say("{name} in row {row}", name=shown(name), row=row.number) if name else _quoted(row)

    return _joined([named(row) for row in rows[:_MOST]], len(rows))


def quoted_rows(rows: Sequence[Row]) -> Message:
    return _joined([_quoted(row) for row in rows[:_MOST]], len(rows))


def _quoted(row: Row) -> Message:
    words = min(row.cells.values(), key=lambda text: not text.strip("0123456789.,- "), default="")
    return say("{name} in row {row}", name=f"“{shown(' '.join(words.split()))}”", row=row.number)


def _joined(parts: list[Message], count: int) -> Message:
    if not parts:
        return Message("")
    text = functools.reduce(lambda a, b: Message("{a}, {b}", {"a": a, "b": b}), parts)
    return say("{rows} and {n} more", rows=text, n=count - len(parts)) if count > len(parts) else text
