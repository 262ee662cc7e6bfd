"""Layouts, move lists and the blank template on their way out."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from threading import Event

from ssbgui.files.base.disk import PathLike, save_bytes
from ssbgui.files.base.tables import Cell, table_text, workbook_bytes, write_table
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.layouts.site_columns import SITE_COLUMNS, STACK_COLUMNS, door_and_load_cells, unusual
from ssbgui.files.stored.native import native_bytes
from ssbgui.files.table.choices import AS_IT_STANDS
from ssbgui.files.table.columns import DETAIL, ROLES, USUAL_DETAILS, VERBATIM
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import Move, Yard, entries
from ssbgui.yard.text.vocabulary import COLUMNS

MOVE_COLUMNS = (
    "move", "kind", "bundle", "from_stack", "from_tier", "from_slot", "to_stack", "to_tier", "to_slot",
    "order", "reason",
)  # fmt: skip

_HELP = {
    "bundle": say("The tag on the bundle, such as B1041 or 00417. No two may be the same."),
    "stack": say("The name of its stack. A row with only a stack names an empty stack."),
    "tier": say("1 is the bottom."),
    "slot": say("1 is the left. Or write left, middle or right. Left blank, a tier fills in row order."),
    "order": say("The lowest number leaves first. Equal numbers are one load. Blank stays in stock."),
}


def write_yard(yard: Yard, path: PathLike, stop: Event | None = None) -> None:
    """Native for .json, a workbook for .xlsx, and otherwise CSV. Each reads back as the same yard."""
    suffix = Path(path).suffix.lower()
    if suffix in (".dat", ".npy"):
        raise Refusal(say("A layout can't be saved as {suffix}. Use .json, .csv or .xlsx.", suffix=suffix))
    if suffix == ".json":
        save_bytes(path, native_bytes(yard))
    else:
        header, rows = _marked(yard, *layout_table(yard))
        # Other programs read the layout CSV, and a byte-order mark would hide its first heading from them.
        write_table(path, header, rows, sheet="Layout", text_columns=(0, 1), mark=False, stop=stop)


def layout_table(yard: Yard) -> tuple[list[str], list[list[Cell]]]:
    stock = entries(yard)
    details = list({name: None for entry in stock for name in entry.bundle.details})
    site, stacks = unusual(yard)
    others = [(name, cells) for name, cells in stacks.items() if cells or not yard.stacks[name].tiers]
    others += [(next(iter(stacks)), cells) for cells in door_and_load_cells(yard)]
    extras = [key for key in STACK_COLUMNS if any(key in cells for _, cells in others)]
    rows: list[list[Cell]] = []
    for bundle, place, _ in stock:
        own = [bundle.tag, *place, bundle.order, *map(bundle.details.get, details)]
        rows.append([*own, *[None] * len(extras), *site.values()])
    for name, cells in others:
        own = [None, name, None, None, None, *[None] * len(details)]
        rows.append([*own, *map(cells.get, extras), *site.values()])
    return [*ROLES, *map(_detail_heading, details), *extras, *site], rows


def _detail_heading(name: str) -> str:
    ours = name.casefold() in (*ROLES, VERBATIM, *SITE_COLUMNS, *STACK_COLUMNS, *MOVE_COLUMNS[3:9])
    return DETAIL + name if ours or name.startswith(DETAIL) else name


def write_moves(
    moves: Iterable[Move], path: PathLike, word: Callable[[Message], str] = str, stop: Event | None = None
) -> None:
    """CSV or .xlsx, which `read_plan` reads back. `word` puts the reasons into the user's language."""
    nowhere, moves = (None, None, None), list(moves)
    has_doors = any(move.door for move in moves)
    rows = []
    for number, move in enumerate(moves, 1):
        places = *(move.source or nowhere), *(move.destination or nowhere)
        reason, door = move.reason and word(move.reason), [move.door or None] * has_doors
        rows.append([number, move.kind, move.tag, *places, move.order, reason, *door])
    write_table(path, MOVE_COLUMNS + ("door",) * has_doors, rows, sheet="Moves", stop=stop)


def write_template(path: PathLike, word: Callable[[Message], str] = str) -> None:
    """Headings in the user's language. A workbook also keeps tags as text, and has a sheet of help."""
    nouns = {role: COLUMNS[role].noun for role in ROLES}
    names = {role: role if word(noun) == str(noun) else word(noun) for role, noun in nouns.items()}
    details = [word(detail) for detail in USUAL_DETAILS]
    header = [*names.values(), *details]
    if Path(path).suffix.lower() != ".xlsx":
        write_table(path, header, [])
        return
    further = say("Any further columns are kept as the bundle's details. Add or remove them freely.")
    advice: list[Sequence[Cell]] = [
        (word(say("Column")), word(say("What to write, in one row for each bundle"))),
        *((names[role], word(text)) for role, text in _HELP.items()),
        (f"{details[0]}, …", word(further)),
    ]
    save_bytes(path, workbook_bytes({"Layout": [header], word(say("Help")): advice}, text_columns=(0, 1, 9)))


def _marked(yard: Yard, header: list[str], rows: list[list[Cell]]) -> tuple[list[str], list[list[Cell]]]:
    """With a column that says “read as it stands”, if reading would repair a tag such as “-”."""
    result = read_layout(table_text(header, rows).encode("utf-8", "replace"), AS_IT_STANDS)
    if result.value == yard:
        return header, rows
    return [*header, VERBATIM], [[*row, "yes"] for row in rows]
