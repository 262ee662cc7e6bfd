"""A file that is opened or dropped on the window while a shift runs. It need not be a layout."""

from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path
from threading import Event

from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.picks.reader import read_pick_list
from ssbgui.files.table.choices import Choices
from ssbgui.files.table.columns import roles_of
from ssbgui.shift.exchange.reading import kind_of
from ssbgui.shift.store.faults import is_database
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Tile, question
from ssbgui.ui.advise.pages import erp_pages, shift_pages, truck_pages
from ssbgui.ui.words import tr

_LAYOUTS_ONLY = (".json", ".npy", ".dat")


def take(controller: ShiftController, path: Path, as_layout: Callable[[], object]) -> None:
    def layout() -> None:
        controller.home()
        as_layout()

    ways = {
        "picks": Tile(tr("Pick list"), partial(truck_pages.add_picks, controller, path)),
        "stock": Tile(tr("Stock export"), partial(erp_pages.merge_stock, controller, path)),
        "arrivals": Tile(tr("Arrivals"), partial(erp_pages.add_arrivals, controller, path)),
        "layout": Tile(tr("Layout"), layout),
    }

    def carry_on(kind: str | None) -> None:
        controller.home()
        if kind == "shift":
            shift_pages.open_shift(controller, path)
        elif kind:
            ways[kind].act()
        else:
            controller.begin(question(tr("What is in this file?"), path.name, *ways.values()))

    controller.work(partial(_kind, path, controller.state.known_tags), carry_on)


def _kind(path: Path, tags: Collection[str], stop: Event) -> str | None:
    """None if a person has to say: a stock export without places would also pass for a pick list."""
    if is_database(path):
        return "shift"
    if path.suffix.lower() in _LAYOUTS_ONLY:
        return "layout"
    if (named := kind_of(path.name)) in ("picks", "arrivals"):
        return named
    if (table := read_pick_list(path, tags, Choices(recall=True), stop).table) is None:
        return "layout"  # whose reader says what is wrong with it
    has_loads, has_tiers = "load" in table.roles, "tier" in roles_of(table.header)
    is_layout = read_layout(path, Choices(recall=True), stop).refusal is None
    if has_tiers:
        return None if has_loads and not is_layout else "layout"
    if is_layout and not (has_loads and 2 * len(table.rows) < len(tags)):  # a pick list may name stacks
        return None if has_loads else "layout"
    only_tags = set(table.columns) <= {table.roles.get("bundle", 0), table.roles.get("order")}
    return named or ("picks" if has_loads or only_tags else None)
