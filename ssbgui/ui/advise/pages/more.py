"""More: everything that has no button of its own, each always in the same place."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QLocale

from ssbgui.folders import RESOURCES
from ssbgui.shift.actions import changes
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Tile, menu
from ssbgui.ui.advise.pages import bundle_pages, erp_pages, report_pages, scans, stack_pages, truck_pages
from ssbgui.ui.advise.pages.file_work import open_in_viewer
from ssbgui.ui.advise.pages.rule_pages import site_rules
from ssbgui.ui.advise.pages.shift_pages import shifts
from ssbgui.ui.words import tr

VIEW_SETTING = "advise/view"


def more(controller: ShiftController) -> Page:
    to = controller.to
    tiles = [
        *_about_this_move(controller),
        controller.recording(tr("Temporary floor stack"), changes.add_floor_stack),
        to(tr("Rush order"), bundle_pages.rush_order),
        to(tr("Close or reopen a stack"), stack_pages.close_or_reopen),
        to(tr("Correct the stock"), bundle_pages.correction),
        to(tr("Hold or release"), bundle_pages.hold_or_release),
        to(tr("Pick list"), truck_pages.pick_list),
        to(tr("ERP"), erp_pages.erp, note=tr("Exchange folder, stock")),
        to(tr("Test the scanner"), scans.scanner_test),
        Tile(tr("Shift report"), partial(report_pages.read_report, controller)),
        to(tr("Shift"), shifts, note=tr("Next shift, strategy, export")),
        to(tr("Site rules"), site_rules),
        to(tr("View"), _views, note=tr("Plan from above, full screen")),
        to(tr("Help"), _help),
    ]
    return menu(tr("More"), tiles, columns=4)


def _about_this_move(controller: ShiftController) -> list[Tile]:
    """What is most likely to be wrong, two presses away."""
    move, arriving = controller.instruction, controller.state.arriving
    advised = move.destination.stack if move and move.destination else None
    closed = stack_pages.closed_stack(controller)
    close = tr("Close stack {stack}", stack=advised) if advised else tr("Close the advised stack")
    reopen = tr("Reopen stack {stack}", stack=closed) if closed else tr("Reopen a stack")
    return [
        stack_pages.cancelling(controller, arriving.tag if arriving else controller.wanted),
        controller.recording(close, changes.set_closed, advised, True).only_if(advised),
        controller.recording(reopen, changes.set_closed, closed, False).only_if(closed),
    ]


def _views(controller: ShiftController) -> Page:
    settings = controller.mode.workspace.settings

    def choose(name: str) -> None:
        settings.set(VIEW_SETTING, name)
        controller.home()

    titles = {
        "cards": tr("The move's two stacks"),
        "plan": tr("Plan from above"),
        "board": tr("Stack board"),
        "scene": tr("Yard scene"),
    }
    present = settings.get(VIEW_SETTING, "cards")
    tiles = [
        Tile(text, partial(choose, name), "", "target" * (name == present)) for name, text in titles.items()
    ]
    full = controller.mode.window().isFullScreen()
    size = Tile(
        tr("Leave full screen") if full else tr("Full screen"), partial(_full_screen, controller, not full)
    )
    return menu(tr("What is shown under the instruction?"), [*tiles, size], columns=2)


def _full_screen(controller: ShiftController, full: bool) -> None:
    controller.home()
    controller.mode.full_screen_wanted.emit(full)


def _help(controller: ShiftController) -> Page:
    language = QLocale().name()[:2]
    cards = (RESOURCES / "cards" / f"operator-{code}.pdf" for code in (language, "en"))
    card = Tile(tr("Print the card"), lambda: open_in_viewer(controller, next(filter(Path.exists, cards))))
    text = "\n".join(f"• {paragraph}" for paragraph in wording.help_paragraphs())
    return Page(tr("Help"), text=text, hint=Notice(offers=[card]))
