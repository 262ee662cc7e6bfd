"""Our own exports come back exactly, also with a tag such as “-” or an order of 0."""

from ssbgui.files.base.tables import Cell, table_text
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import AS_IT_STANDS
from ssbgui.files.table.columns import VERBATIM
from ssbgui.yard import Yard


def marked(yard: Yard, header: list[str], rows: list[list[Cell]]) -> tuple[list[str], list[list[Cell]]]:
    """The yard's table, with a column that says “read as it stands” if reading would repair something."""
    result = read_layout(table_text(header, rows).encode("utf-8", "replace"), AS_IT_STANDS)
    if result.yard == yard:
        return header, rows
    return [*header, VERBATIM], [[*row, "yes"] for row in rows]
