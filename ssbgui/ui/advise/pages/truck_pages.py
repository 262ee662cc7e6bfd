"""The pages about trucks: a new one, the truck board, loading lists and pick lists."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtGui import QGuiApplication

from ssbgui.files.picks.reader import PickList
from ssbgui.files.table.choices import Result
from ssbgui.shift.actions import changes, trucks
from ssbgui.shift.actions.trucks import Item, Truck
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Table, Tile, lines, question
from ssbgui.ui.advise.pages import bundle_pages, confirm_pages, file_work, truck_form
from ssbgui.ui.widgets import pdf
from ssbgui.ui.words import number, tr, worded

_MOST_TRUCKS = 100  # the paper's yard has an order for each bundle


def new_truck(controller: ShiftController, truck: Truck) -> Page:
    """The home page until the operator has seen which truck the next bundles are for."""
    state = controller.state
    last = next(iter(trucks.gone(state)), None)
    lacking = next((each for each in trucks.short(state) if each.loaded), None)
    news = tr("Scan the label of its door, or press Start loading.")
    if lacking:
        news = _is_short(lacking)
    elif last and last.name:
        news = tr(
            "The last truck, {name}, has left with {n} [bundle|bundles].", name=last.name, n=last.loaded
        )
    tiles = [
        controller.recording(tr("Put off"), trucks.put_off, truck.order, note=tr("It is not here yet")),
        controller.to(tr("Another truck"), board),
        controller.to(tr("Loading list"), loading_list, truck),
        Tile(tr("Move sheet"), partial(confirm_pages.open_sheet, controller), tr("Start loading")),
    ]
    return Page(
        tr("Is this truck in the bay?") if truck.loaded else tr("New truck. Is it in the bay?"),
        tiles,
        "\n".join(filter(None, (wording.truck_facts(state, truck), wording.remarks(truck), news))),
        headline=truck.name or f"{worded(truck.title)}: {truck.to_fetch[0]}{' …' * (truck.total > 1)}",
        hint=Notice(offers=[_sending(controller, lacking)] if lacking else []),
        done=controller.recording(tr("Start loading"), trucks.start),
    )


def short_truck(controller: ShiftController) -> Notice:
    """While nothing is wanted: a truck that stock can give no more. One that has begun can be sent off."""
    short = sorted(trucks.short(controller.state), key=lambda truck: not truck.loaded)
    if not short:
        return Notice()
    return Notice(_is_short(short[0]), "blocker", [_sending(controller, short[0])] if short[0].loaded else [])


def _sending(controller: ShiftController, truck: Truck) -> Tile:
    title = tr("Send off {truck}", truck=wording.truck_name(truck))
    return controller.recording(title, trucks.send_off, truck.order)


def _is_short(truck: Truck) -> str:
    title, progress = worded(truck.title), worded(truck.progress)
    return tr("{truck} has {progress}: {why}.", truck=title, progress=progress, why=wording.remarks(truck))


def board(controller: ShiftController, chosen: Truck | None = None) -> Page:
    state = controller.state
    return _board(controller, trucks.board(state), [each for each in trucks.gone(state) if each.name], chosen)


def _board(controller: ShiftController, coming: list[Truck], gone: list[Truck], chosen: Truck | None) -> Page:
    every = [*coming[:_MOST_TRUCKS], *gone[:_MOST_TRUCKS]]
    truck = next((each for each in every if chosen and _same(each, chosen)), every[0] if every else None)
    order, is_open = truck and truck.order, any(each is truck for each in coming)

    def choose(other: Truck) -> None:
        controller.swap(_board(controller, coming, gone, other))

    def line(each: Truck) -> tuple[Tile, Truck]:
        tone = "target" if each is truck else "quiet" if each.left_at else ""
        return Tile(wording.truck_name(each), partial(choose, each), wording.remarks(each), tone), each

    now = controller.recording(tr("Load this one now"), trucks.load_now, order).only_if(is_open)
    tiles = [
        Tile(tr("Put off"), partial(controller.change, trucks.put_off, order, stay=True)).only_if(is_open),
        controller.to(tr("Send it off"), _send_off, truck).only_if(is_open),
        controller.to(tr("Loading list"), loading_list, truck).only_if(truck),
        controller.to(tr("Change"), truck_form.change_truck, order).only_if(is_open),
        controller.to(tr("New truck"), truck_form.new_truck),
        controller.to(tr("Add a pick list"), pick_list),
    ]
    page = Page(tr("Trucks"), tiles, renewed=partial(board, controller, truck))
    if not every:
        return replace(page, text=tr("No truck is waiting."), listed=True)
    return replace(page, trucks=[*map(line, every)], done=now)


def _same(one: Truck, other: Truck) -> bool:
    """Order numbers change when a truck is put off."""
    first, second = ((each.name or each.order, each.time, each.left_at) for each in (one, other))
    return first == second


def _send_off(controller: ShiftController, truck: Truck) -> Page:
    text = tr(
        "{truck} leaves with {progress} bundles. The rest of its load is cancelled.",
        truck=worded(truck.title),
        progress=worded(truck.progress),
    )
    yes = controller.recording(tr("Send it off"), trucks.send_off, truck.order)
    page = controller.yes_or_no(tr("Send this truck off?"), text, yes)

    def renewed() -> Page:
        same = next((each for each in trucks.board(controller.state) if _same(each, truck)), None)
        return _send_off(controller, same) if same else board(controller)

    return replace(page, renewed=renewed)


def loading_list(controller: ShiftController, truck: Truck) -> Page:
    title = tr("Loading list: {truck}", truck=wording.truck_name(truck))
    headings = [tr("Tag"), tr("Material"), tr("Heat"), tr("Mass"), tr("Where")]
    rows = [*map(_cells, trucks.loading_list(controller.state, truck))]
    on_board = tr("On board: {progress}", progress=worded(truck.progress))
    total = " · ".join(filter(None, (on_board, wording.tonnes(truck), wording.remarks(truck))))
    when = f"{truck.time:%Y-%m-%d %H:%M} · " if truck.time else ""
    paper: list[pdf.Part] = [pdf.Paragraph(when + total), pdf.Table(headings, rows, ticks=True, points=11)]
    write = file_work.as_pdf(title, paper)
    tiles = [
        Tile(tr("Print"), partial(file_work.print_out, controller, title, write)),
        Tile(tr("Save as PDF"), partial(file_work.save, controller, title, {tr("PDF"): ".pdf"}, write)),
    ]
    return Page(title, tiles, total, table=Table(headings, rows))


def _cells(item: Item) -> list[str]:
    where = tr("Stack {stack}", stack=item.place.stack) if item.place else tr("not in the yard")
    if item.status == "loaded":
        where = tr("on board")
    elif item.status == "unordered":
        where = tr("on board, but not ordered")
    elif item.status == "likely":
        where = tr("{where}, or another that matches", where=where)
    mass = "" if item.mass is None else f"{number(item.mass)} kg"
    return [item.tag, item.material or "", item.heat or "", mass, where]


def pick_list(controller: ShiftController) -> Page:
    yard = controller.shift.yard
    return question(
        tr("Pick list"),
        tr("{n} [bundle is|bundles are] still to leave.", n=yard.waiting),
        from_file(controller),
        Tile(tr("Paste"), partial(_paste, controller), tr("Its trucks are added")),
        controller.to(tr("New truck"), truck_form.new_truck, note=tr("Scan or tap bundles")),
        controller.to(tr("Add to the list"), bundle_pages.add_to_list, note=tr("One by one, on no truck")),
        controller.to(tr("Cancel an order"), bundle_pages.cancel_order),
        controller.to(tr("Cancel all orders"), _cancel_all).only_if(yard.orders.outlooks()),
    )


def _cancel_all(controller: ShiftController) -> Page:
    loads = len(controller.shift.yard.orders.outlooks())
    text = tr("{n} [load is|loads are] taken off the truck board. No bundle is moved.", n=loads)
    yes = controller.recording(tr("Yes, cancel them all"), changes.pick_list, {})
    return controller.yes_or_no(tr("Cancel all orders?"), text, yes)


def from_file(controller: ShiftController) -> Tile:
    return file_work.choosing(controller, tr("From a file"), add_picks, tr("Its trucks are added"))


def _paste(controller: ShiftController) -> None:
    add_picks(controller, QGuiApplication.clipboard().text().encode(errors="replace"))


def add_picks(controller: ShiftController, source: Path | bytes) -> None:
    file_work.open_table(controller, "picks", source, partial(_check_picks, controller))


def _check_picks(controller: ShiftController, result: Result[PickList]) -> None:
    picks, tags = result.checked(), controller.state.known_tags
    loads = picks.named_loads()
    if not (told := picks.faults(tags)):
        controller.change(trucks.add, loads)
        return
    some = picks.named_loads(tags)
    wait = tr("The trucks wait for the unknown bundles")
    tiles = [
        controller.recording(tr("Add what was found"), trucks.add, some)
        ._replace(tone="target")
        .only_if(some),
        controller.recording(tr("Add all of it"), trucks.add, loads, note=wait).only_if(some != loads),
        Tile(tr("Add nothing"), controller.home),
    ]
    controller.ask(Page(tr("Check the pick list"), tiles, lines(told)))
