"""The pages about the ERP: the exchange folder, files that were refused, and stock that differs."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from ssbgui.files.layouts.bundle_lists import Arrivals, Listed
from ssbgui.files.table.choices import Result
from ssbgui.shift.actions import changes, stock
from ssbgui.shift.actions.changes import Change
from ssbgui.shift.exchange import Refused
from ssbgui.shift.exchange.reading import kind_of, stock_columns
from ssbgui.shift.state.records import Difference
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Tile, lines, menu, question
from ssbgui.ui.advise.pages import file_work
from ssbgui.ui.advise.pages.stack_pages import really_in
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.words import tr, worded


def status(controller: ShiftController) -> str:
    return worded(controller.link.status.summary) if controller.link and controller.state.exchange else ""


def attention(controller: ShiftController) -> Tile | None:
    """A button beside the notice, while something from the ERP needs a person."""
    link, state = controller.link, controller.state
    if link and state.exchange and link.status.trouble:
        tile = controller.to(tr("ERP: no connection"), erp)
    elif link and (unread := [each for each in link.refused if each not in controller.refusals_read]):
        tile = controller.to(tr("{n} [file|files] refused", n=len(unread)), refused_files)
    elif state.differences:
        tile = controller.to(tr("{n} stock [difference|differences]", n=len(state.differences)), differences)
    else:
        return None
    return tile._replace(tone="blocker")


def erp(controller: ShiftController) -> Page:
    state, link = controller.state, controller.link
    assert link
    told = [tr("No exchange folder is set. The ERP sends trucks through it, and hears of each move.")]
    if state.exchange:
        told = [state.exchange, status(controller)]
        if link.status.trouble:
            told.append(worded(link.status.trouble))
        if unsent := link.status.unsent:
            told.append(tr("{n} [event waits|events wait] to be sent. Nothing is lost.", n=unsent))
    differing = len(state.differences)
    tiles = [
        controller.to(tr("Stock differences"), differences, note=str(differing)).only_if(differing),
        controller.to(tr("Refused files"), refused_files, note=str(len(link.refused))).only_if(link.refused),
        file_work.choosing(controller, tr("Merge a stock export"), merge_stock, tr("The trucks stay")),
        file_work.choosing(controller, tr("Add a list of arrivals"), add_arrivals),
        Tile(tr("Choose the exchange folder"), partial(_choose_folder, controller)),
        controller.to(tr("Stop using the folder"), _stop_using).only_if(state.exchange),
        controller.to(tr("Send the whole stock"), _send_stock).only_if(state.exchange),
    ]
    page = menu(tr("ERP and exchange folder"), tiles, text="\n".join(told), columns=4)
    return replace(page, renewed=partial(erp, controller))


def _choose_folder(controller: ShiftController) -> None:
    if folder := dialogs.folder_path(controller.mode, tr("Choose the exchange folder")):
        _use(controller, folder)


def _use(controller: ShiftController, folder: Path | None) -> None:
    controller.shift.set_exchange(folder)
    controller.begin(erp(controller))


def _stop_using(controller: ShiftController) -> Page:
    yes = Tile(tr("Stop using the folder"), partial(_use, controller, None))
    text = tr("The ERP will hear of no more moves, and its files will not be read.")
    return controller.yes_or_no(tr("Stop using the exchange folder?"), text, yes)


def _send_stock(controller: ShiftController) -> Page:
    count = len(controller.shift.yard.bundles)
    text = tr("The ERP gets a “found” file for each of {n} [bundle|bundles].", n=count)
    yes = controller.recording(tr("Send the whole stock"), stock.announce_all)
    return controller.yes_or_no(tr("Send the whole stock?"), text, yes)


# Files


def merge_stock(controller: ShiftController, path: Path) -> None:
    def take(result: Result[list[Listed]]) -> None:
        merge(controller, result.checked(), stock_columns(result.table))

    file_work.open_table(controller, "stock", path, take)


def merge(controller: ShiftController, listed: list[Listed], columns: Sequence[str] = ()) -> None:
    controller.change(stock.merge, listed, columns)
    if controller.state.differences and not controller.pages:
        controller.begin(differences(controller))


def add_arrivals(controller: ShiftController, path: Path) -> None:
    def take(result: Result[Arrivals]) -> None:
        controller.change(changes.expect, *result.checked())

    file_work.open_table(controller, "arrivals", path, take)


def refused_files(controller: ShiftController) -> Page:
    assert controller.link
    refused = controller.refusals_read = list(controller.link.refused)
    if len(refused) == 1:
        return _refused(controller, refused[0])
    tiles = [
        controller.to(each.name, _refused, each, note=worded(each.reasons[0])) for each in reversed(refused)
    ]
    return Page(tr("Refused files"), tiles, columns=2, rows=4)


def _refused(controller: ShiftController, refused: Refused) -> Page:
    def retry(_settled: object = None) -> None:
        assert controller.link
        controller.link.retry(refused)
        controller.home(Notice(tr("{name} is being read again.", name=refused.name)))

    def settle() -> None:
        file_work.open_table(controller, kind_of(refused.name), refused.path, retry)

    answer = Tile(tr("Answer the question"), settle, tr("It is asked only once"), "target")
    return question(
        tr("{name} was refused", name=refused.name),
        lines(refused.reasons),
        answer.only_if(refused.ambiguous),
        Tile(tr("Read it again"), retry),
        Tile(tr("Leave it"), controller.home, tr("It stays in the folder “refused”")),
    )


# Stock differences


def differences(controller: ShiftController) -> Page:
    def tile(each: Difference) -> Tile:
        return controller.to(each.tag, _difference, each, note=worded(stock.describe(controller.state, each)))

    def matching(typed: str) -> list[Difference]:
        return [each for each in controller.state.differences if typed.casefold() in each.tag.casefold()]

    at_once = controller.to(tr("All at once"), _all_differences)
    hint = Notice(tr("Look in the yard, then tap the bundle."), "", [None, at_once])
    title = tr("Where the ERP's stock differs from ours")
    return Page(title, matching, tile=tile, columns=2, rows=5, hint=hint)


def _difference(controller: ShiftController, difference: Difference) -> Page:
    def settle(event: Callable[..., Change]) -> None:
        controller.back()
        controller.change(event, difference.tag, stay=len(controller.state.differences) > 1)

    tag, text = difference.tag, worded(stock.describe(controller.state, difference))
    elsewhere = controller.to(tr("It lies elsewhere"), really_in, tag, note=tr("Say where"))
    return question(tr("Who is right about {tag}?", tag=tag), text, *_sides(settle), elsewhere)


def _all_differences(controller: ShiftController) -> Page:
    text = tr("{n} stock [difference|differences]", n=len(controller.state.differences))
    sides = _sides(lambda event: controller.change(event, None))
    return question(tr("Who is right about all of them?"), text, *sides, Tile(tr("Cancel"), controller.back))


def _sides(settle: Callable[[Callable[..., Change]], object]) -> list[Tile]:
    return [
        Tile(tr("The ERP"), partial(settle, stock.accept), tr("Our stock is corrected")),
        Tile(tr("This screen"), partial(settle, stock.dismiss), tr("Our stock stays as it is")),
    ]
