"""Laying out a hall of which there is no file."""

from functools import partial

from ssbgui.shift import Shift, locations
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Page, Tile, question
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.words import tr
from ssbgui.yard import Size, Yard, empty_yard
from ssbgui.yard.floor import stack_name
from ssbgui.yard.measures import MAX_TIERS, MAX_WIDTH

_COLUMNS = 6


def new_hall(controller: ShiftController) -> Tile:
    return controller.to(tr("Lay out a new hall"), _ask, note=tr("No file is needed"))


def _ask(controller: ShiftController, *answers: int) -> Page:
    questions = [
        (tr("How many rows of stacks has the hall?"), 12),
        (tr("How many stacks stand in a row?"), 36),
        (tr("How many tiers high may a stack be?"), MAX_TIERS),
        (tr("How many bundles lie side by side?"), MAX_WIDTH),
    ]
    if len(answers) == len(questions):
        return _laid_out(controller, *answers)
    title, most = questions[len(answers)]
    tiles = [controller.to(str(number), _ask, *answers, number) for number in range(1, most + 1)]
    return Page(title, lambda _typed: tiles, columns=_COLUMNS, rows=6)


def _laid_out(controller: ShiftController, rows: int, in_a_row: int, tiers: int, width: int) -> Page:
    names = [f"{stack_name(row)}{number + 1:02}" for row in range(rows) for number in range(in_a_row)]
    yard = empty_yard(names, Size(tiers, width))
    start = partial(controller.take, lambda: Shift.create(locations.new_path(), yard))
    return question(
        tr("Stacks {first} to {last}", first=names[0], last=names[-1]),
        tr("Set its doors, distances and names in the editor first. Then come back to Advise."),
        Tile(tr("Open the editor"), partial(_edit, controller, yard), tone="primary"),
        Tile(tr("Start a shift"), start, tr("With one truck bay at the left")),
    )


def may_replace_open_yard(controller: ShiftController) -> bool:
    workspace = controller.mode.workspace
    asked = tr("{name} is not saved. Replace it?", name=workspace.name)
    return not workspace.unsaved or dialogs.ask(controller.mode, asked, tr("Replace")) is not None


def _edit(controller: ShiftController, yard: Yard) -> None:
    workspace = controller.mode.workspace
    if may_replace_open_yard(controller):
        workspace.set_yard(yard, tr("New yard"), unsaved=True)
        controller.home()
        workspace.go("editor")
