"""More: the operator's other buttons, and behind them the foreman's. Each is always in the same place."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QLocale

from ssbgui.folders import RESOURCES
from ssbgui.shift.actions import changes
from ssbgui.ui.advise import sounds, wording
from ssbgui.ui.advise.controller import SOUND_SETTING, ShiftController
from ssbgui.ui.advise.page import Notice, Page, Tile, menu, question
from ssbgui.ui.advise.pages import (
    bundle_pages,
    erp_pages,
    report_pages,
    scans,
    stack_pages,
    stocktake_pages,
    truck_pages,
)
from ssbgui.ui.advise.pages.file_work import open_in_viewer
from ssbgui.ui.advise.pages.rule_pages import site_rules
from ssbgui.ui.advise.pages.shift_pages import earlier_reports, shifts
from ssbgui.ui.words import tr

VIEW_SETTING, WALL_SETTING = "advise/view", "advise/wall"


def more(controller: ShiftController) -> Page:
    to, arriving = controller.to, controller.state.arriving
    tiles = [
        to(tr("Other bundle"), bundle_pages.other_bundle, note="F3"),
        to(tr("Rush order"), bundle_pages.rush_order),
        stack_pages.cancelling(controller, arriving.tag if arriving else controller.wanted),
        to(tr("Pick list"), truck_pages.pick_list),
        to(tr("Close or reopen a stack"), stack_pages.close_or_reopen),
        controller.recording(tr("Temporary floor stack"), changes.add_floor_stack),
        to(tr("Correct the stock"), bundle_pages.correction),
        to(tr("Hold or release"), bundle_pages.hold_or_release),
        to(tr("Stocktake"), stocktake_pages.choices, note=tr("Count, labels, details")),
        to(tr("Test the scanner"), scans.scanner_test),
        to(tr("Help"), _help),
        to(tr("Foreman"), foreman, note=tr("Shift, report, settings")).only_if(not controller.practice),
    ]
    return menu(tr("More"), tiles, columns=4)


def foreman(controller: ShiftController) -> Page:
    to = controller.to
    tiles = [
        to(tr("Shift"), shifts, note=tr("Next shift, strategy, export")),
        Tile(tr("Shift report"), partial(report_pages.read_report, controller)),
        to(tr("Earlier reports"), earlier_reports),
        Tile(tr("What it has learned"), partial(report_pages.read_learned, controller)),
        to(tr("ERP"), erp_pages.erp, note=tr("Exchange folder, stock")),
        to(tr("Site rules"), site_rules),
        to(tr("View"), _views, note=tr("Wall display, full screen")),
        to(tr("Sounds"), _sounds),
    ]
    return menu(tr("Foreman"), tiles)


def _sounds(controller: ShiftController) -> Page:
    settings = controller.mode.workspace.settings
    are_on = settings.get(SOUND_SETTING, True)

    def try_out(sound: sounds.Sound) -> None:
        if not sounds.play(sound):
            controller.tell(Notice(tr("This computer can't play sounds."), "blocker"))

    def switch() -> None:
        settings.set(SOUND_SETTING, not are_on)
        controller.swap(_sounds(controller))

    return question(
        tr("Sounds"),
        tr("Each scan is answered by a sound. Tap one to hear it.") if are_on else tr("The sounds are off."),
        Tile(tr("Right"), partial(try_out, "right"), tone="destination"),
        Tile(tr("Wrong"), partial(try_out, "wrong"), tone="danger"),
        Tile(tr("Look at the screen"), partial(try_out, "look"), tone="blocker"),
        Tile(tr("Switch off") if are_on else tr("Switch on"), switch),
    )


def _views(controller: ShiftController) -> Page:
    settings = controller.mode.workspace.settings

    def choose(setting: str, value: object) -> None:
        settings.set(setting, value)
        controller.home()

    def switch_size() -> None:
        controller.home()
        controller.mode.full_screen_wanted.emit(not full)

    titles = {
        "cards": tr("The move's two stacks"),
        "plan": tr("Plan from above"),
        "board": tr("Stack board"),
        "scene": tr("Yard scene"),
    }
    present = settings.get(VIEW_SETTING, "cards")
    tiles = [
        Tile(text, partial(choose, VIEW_SETTING, name), "", "target" * (name == present))
        for name, text in titles.items()
    ]
    full = controller.mode.window().isFullScreen()
    size = Tile(tr("Leave full screen") if full else tr("Full screen"), switch_size)
    is_up = settings.get(WALL_SETTING, False)
    note = tr("Switch off") if is_up else tr("On a second monitor")
    wall = Tile(tr("Wall display"), partial(choose, WALL_SETTING, not is_up), note, "target" * is_up)
    return menu(tr("What is shown under the instruction?"), [*tiles, size, wall], columns=2)


def _help(controller: ShiftController) -> Page:
    language = QLocale().name()[:2]
    cards = (RESOURCES / "cards" / f"operator-{code}.pdf" for code in (language, "en"))
    card = Tile(tr("Print the card"), lambda: open_in_viewer(controller, next(filter(Path.exists, cards))))
    text = "\n".join(f"• {paragraph}" for paragraph in wording.help_paragraphs())
    return Page(tr("Help"), text=text, hint=Notice(offers=[card]))
