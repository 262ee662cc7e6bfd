"""One fact about a bundle as text, to show and to edit: the same in the list and in the bundle's panel."""

from functools import partial
from typing import NamedTuple

from ssbgui.files.base.cells import slot_number, whole
from ssbgui.files.base.encodings import clean
from ssbgui.files.base.records import shown
from ssbgui.messages import Refusal, say
from ssbgui.ui.editor.panel import Panel
from ssbgui.ui.editor.typed import typed_name, typed_order
from ssbgui.ui.words import tr
from ssbgui.yard import Yard
from ssbgui.yard.build import corrections


class Cell(NamedTuple):
    name: str  # bundle, stack, tier, slot or order; or the name of a detail
    detail: bool = False


def cell_text(yard: Yard, tag: str, cell: Cell) -> str:
    bundle = yard.bundles[tag]
    if cell.detail:
        return bundle.details.get(cell.name, "")
    if cell.name == "order":
        return "" if bundle.order is None else str(bundle.order)
    return tag if cell.name == "bundle" else str(getattr(yard.place(tag), cell.name))


def with_cell(yard: Yard, tag: str, cell: Cell, text: str, *, settle: bool = False) -> Yard:
    text = clean(text)
    if cell.detail:
        return corrections.set_detail(yard, tag, cell.name, text)
    if cell.name == "bundle":
        return corrections.retag(yard, tag, typed_name(text))
    if cell.name == "order":
        return corrections.set_order(yard, tag, typed_order(text))
    if cell.name == "stack":
        alike = [name for name in yard.stacks if name.casefold() == text.casefold()]
        if not text:
            raise Refusal(say("{tag} has no stack.", tag=tag))
        return corrections.put_on_top(yard, tag, alike[0] if len(alike) == 1 else text, settle=settle)
    place = yard.place(tag)
    width = yard.stacks[place.stack].size.width
    value = whole(text) if cell.name == "tier" else slot_number(text, width)
    if value is None:
        raise Refusal(say("“{value}” is not a whole number.", value=shown(text)))
    place = place._replace(tier=value) if cell.name == "tier" else place._replace(slot=value)
    return corrections.move_bundle(yard, tag, place, settle=settle)


def edit_cell(panel: Panel, tag: str, cell: Cell, text: str) -> bool:
    change = partial(with_cell, tag=tag, cell=cell, text=text)
    selected = clean(text) if cell == Cell("bundle") else tag
    return panel.edit_or_settle(tr("Change {tag}", tag=tag), change, tag=selected)
