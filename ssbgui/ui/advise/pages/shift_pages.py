"""Starting a shift, also in a hall of which there is no file, and carrying on with one."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from ssbgui.messages import Refusal
from ssbgui.shift import Shift, locations
from ssbgui.shift.store.faults import HandedOver
from ssbgui.strategies import STRATEGIES
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Tile, menu, question
from ssbgui.ui.advise.pages.handover_pages import next_shift
from ssbgui.ui.advise.pages.report_pages import export_stock, read_report
from ssbgui.ui.files.examples import example
from ssbgui.ui.tasks import Task
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.words import tr, worded
from ssbgui.yard import Size, Yard, empty_yard
from ssbgui.yard.floor import stack_name
from ssbgui.yard.measures import MAX_TIERS, MAX_WIDTH


class LastShift:
    """Opens the shift that was last worked on. Until a shift is open, it gives the home page."""

    def __init__(self, controller: ShiftController) -> None:
        self._controller = controller
        self._unopened: Refusal | None = None
        self._resuming = Task(controller)  # checking a long journal takes a moment
        self._resuming.done.connect(lambda shift: controller.take(lambda: shift))
        self._resuming.failed.connect(self._not_resumed)

    def resume(self) -> None:
        self._unopened = None
        try:
            if path := locations.current():
                self._resuming.start(lambda _stop, _report: locations.resume(path))
        except Refusal as refusal:
            self._unopened = refusal
        self._controller.home()

    def _not_resumed(self, refusal: Refusal) -> None:
        self._unopened = refusal
        self._controller.home()

    def page(self) -> Page:
        controller, refusal = self._controller, self._unopened
        if self._resuming.running:
            return Page(tr("Working…"))
        hint = Notice(offers=[controller.to(tr("Open a shift"), _earlier)])
        if refusal is None:
            start, *others = _ways_to_start(controller)
            text = tr("Name the wanted bundles, and this screen gives the moves that fetch them.")
            tiles = [start._replace(tone="primary"), *others]
            return Page(tr("No shift has been started."), tiles, text, hint=hint)
        take_back = controller.to(tr("Carry on from the old shift"), _take_back, refusal)
        tiles = [
            Tile(tr("Try again"), self.resume, tone="primary"),
            controller.to(tr("Start from another yard"), start_afresh),
            take_back.only_if(isinstance(refusal, HandedOver)),
        ]
        return Page(tr("The last shift can't be opened."), tiles, worded(refusal.message), hint=hint)


def shifts(controller: ShiftController) -> Page:
    following = controller.to(tr("Next shift"), next_shift, note=tr("Carry on from the yard as it stands"))
    tiles = [
        following._replace(tone="target"),
        controller.to(tr("Open a shift"), _earlier),
        controller.to(tr("Start from another yard"), start_afresh, note=_open_yard(controller)),
        export_stock(controller),
        Tile(
            tr("Show in the other modes"), partial(share, controller, "watch"), tr("The shift stays as it is")
        ),
        controller.to(tr("Strategy"), _strategies, note=worded(STRATEGIES[controller.state.strategy].title)),
    ]
    return menu(tr("Shift {name}", name=controller.shift.path.name), tiles)


def _strategies(controller: ShiftController) -> Page:
    present, choose = controller.state.strategy, controller.set_strategy
    tiles = [
        Tile(worded(each.title), partial(choose, name), worded(each.summary), "target" * (name == present))
        for name, each in STRATEGIES.items()
    ]
    return menu(tr("Which strategy advises?"), tiles, columns=2)


def start_afresh(controller: ShiftController) -> Page:
    text = tr("The new shift will not have the last one's stock, trucks or exchange folder.")
    cancel = Tile(tr("Cancel"), controller.home)
    return question(tr("Start from another yard"), text, *_ways_to_start(controller), cancel)


def _ways_to_start(controller: ShiftController) -> list[Tile]:
    start, workspace = partial(_start, controller), controller.mode.workspace
    return [
        Tile(tr("Start a shift"), lambda: start(workspace.yard), _open_yard(controller)),
        Tile(tr("Try the example plant"), lambda: start(example("plant")[0]), tr("With doors and trucks")),
        controller.to(tr("Lay out a new hall"), _new_hall, note=tr("No file is needed")),
    ]


def _start(controller: ShiftController, yard: Yard) -> None:
    controller.take(lambda: Shift.create(locations.new_path(), yard))


def _new_hall(controller: ShiftController, *answers: int) -> Page:
    questions = [
        (tr("How many rows of stacks has the hall?"), 12),
        (tr("How many stacks stand in a row?"), 36),
        (tr("How many tiers high may a stack be?"), MAX_TIERS),
        (tr("How many bundles lie side by side?"), MAX_WIDTH),
    ]
    if len(answers) == len(questions):
        return _laid_out(controller, *answers)
    title, most = questions[len(answers)]
    tiles = [controller.to(str(number), _new_hall, *answers, number) for number in range(1, most + 1)]
    return Page(title, tiles, columns=6, rows=6)


def _laid_out(controller: ShiftController, rows: int, in_a_row: int, tiers: int, width: int) -> Page:
    names = [f"{stack_name(row)}{number + 1:02}" for row in range(rows) for number in range(in_a_row)]
    yard = empty_yard(names, Size(tiers, width))
    return question(
        tr("Stacks {first} to {last}", first=names[0], last=names[-1]),
        tr("Set its doors, distances and names in the editor first. Then come back to Advise."),
        Tile(tr("Open the editor"), partial(_edit, controller, yard), tone="primary"),
        Tile(tr("Start a shift"), partial(_start, controller, yard), tr("With one truck bay at the left")),
    )


def _may_replace_open_yard(controller: ShiftController) -> bool:
    workspace = controller.mode.workspace
    asked = tr("{name} is not saved. Replace it?", name=workspace.name)
    return not workspace.unsaved or dialogs.ask(controller.mode, asked, tr("Replace")) is not None


def _edit(controller: ShiftController, yard: Yard) -> None:
    workspace = controller.mode.workspace
    if _may_replace_open_yard(controller):
        workspace.set_yard(yard, tr("New yard"), unsaved=True)
        controller.home()
        workspace.go("editor")


def _open_yard(controller: ShiftController) -> str:
    workspace = controller.mode.workspace
    return tr("{name}: {n} [bundle|bundles]", name=workspace.name, n=len(workspace.yard.bundles))


def _earlier(controller: ShiftController) -> Page:
    return _choosing(controller, tr("Open a shift"), open_shift)


def earlier_reports(controller: ShiftController) -> Page:
    return _choosing(controller, tr("Earlier reports"), read_report)


def _choosing(
    controller: ShiftController, title: str, use: Callable[[ShiftController, Path], object]
) -> Page:
    def browse() -> None:
        kinds = {tr("Shifts"): f"*{locations.SUFFIX} *.db *.sqlite"}
        if path := dialogs.open_path(controller.mode, title, kinds):
            use(controller, path)

    others = locations.others(controller.open_shift)
    tiles = [Tile(path.stem, partial(use, controller, path)) for path in others]
    tiles.insert(0, Tile(tr("From a file"), browse, tone="target"))
    return Page(title, tiles, columns=4, rows=4)


def open_shift(controller: ShiftController, path: Path) -> None:
    held = controller.open_shift

    def resume(_stop: object) -> Shift | HandedOver:
        try:
            return locations.resume(path, held)
        except HandedOver as gone:
            return gone

    def carry_on(found: Shift | HandedOver) -> None:
        if isinstance(found, HandedOver):
            controller.ask(_take_back(controller, found))
        else:
            controller.take(lambda: found)
            if found.path != path.resolve():
                text = tr(
                    "{old} was handed over. The work goes on in {name}.", old=path.stem, name=found.path.stem
                )
                read_report(controller, path, Notice(text, "blocker"))

    controller.work(resume, carry_on)


def _take_back(controller: ShiftController, gone: HandedOver) -> Page:
    warning = tr("Whatever was moved since then is not in it. Check the stock before you trust its advice.")
    yes = Tile(tr("Yes, carry on"), partial(controller.take, partial(locations.take_back, gone.path)))
    return controller.yes_or_no(tr("Carry on from the old shift?"), f"{worded(gone.message)}\n{warning}", yes)


def share(controller: ShiftController, mode: str) -> None:
    """Show the shift's yard in another mode."""
    shift, workspace = controller.shift, controller.mode.workspace
    if _may_replace_open_yard(controller):
        controller.home()
        controller.mode.share(shift.yard, shift.path.name)
        workspace.strategy = shift.state.strategy
        workspace.go(mode)
