"""Printing barcode labels."""

from collections.abc import Sequence
from functools import partial

from ssbgui.shift import barcodes
from ssbgui.shift.actions import stocktake
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Page, Tile, menu, question
from ssbgui.ui.advise.pages import file_work, forms
from ssbgui.ui.widgets.label_sheets import LARGE, SMALL, Sticker, write_labels
from ssbgui.ui.words import tr

_SHEETS = (1, 3, 10, 40)


def labels(controller: ShiftController) -> Page:
    to, has_stock = controller.to, controller.shift.yard.bundles
    tiles = [
        Tile(tr("Stacks and doors"), partial(_print_places, controller), tr("Four on an A4 sheet")),
        to(tr("New numbers"), _new_numbers, note=tr("For bundles that have no tag")),
        to(tr("Bundles in the yard"), _stock, (), note=tr("Their tags as barcodes")).only_if(has_stock),
    ]
    return menu(tr("Which labels are printed?"), tiles)


def _print_places(controller: ShiftController) -> None:
    yard = controller.shift.yard
    doors = dict.fromkeys(door.name for door in yard.site.all_doors)
    stickers = [Sticker(barcodes.of_stack(name), name, tr("Stack")) for name in yard.stacks]
    stickers += [Sticker(barcodes.of_door(name), wording.door_name(name), tr("Door")) for name in doors]
    stickers.append(Sticker(barcodes.EMPTY_SLOT, tr("Empty slot"), tr("Carry this one during a stocktake")))
    file_work.print_out(controller, tr("Labels"), partial(write_labels, stickers, LARGE))


def print_bundles(controller: ShiftController, tags: Sequence[str]) -> None:
    state, stickers = controller.state, []
    for tag in tags:
        bundle = state.yard.bundles.get(tag) or state.newcomer(tag)
        stickers.append(Sticker(barcodes.of_bundle(tag), tag, wording.details(state.yard, bundle)))
    file_work.print_out(controller, tr("Labels"), partial(write_labels, stickers, SMALL))


def _new_numbers(controller: ShiftController) -> Page:
    def print_numbers(how_many: int) -> None:
        tags, printed = stocktake.new_numbers(controller.state, how_many)
        controller.shift.change(printed)
        print_bundles(controller, tags)

    counts = [sheets * SMALL.columns * SMALL.rows for sheets in _SHEETS]
    text = tr("Put one on each bundle that has no tag, and scan it as its tag. No number is printed twice.")
    return question(tr("How many labels?"), text, *(Tile(str(n), partial(print_numbers, n)) for n in counts))


def _stock(controller: ShiftController, tags: tuple[str, ...]) -> Page:
    field = forms.stock_field(controller, tags, lambda more: controller.ask(_stock(controller, more)))
    done = Tile(tr("Print"), partial(print_bundles, controller, tags)).only_if(tags)
    return forms.form(controller, {"tags": field}, "tags", lambda _name: _stock(controller, tags), done)
