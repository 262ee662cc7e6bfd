"""The shift report on screen: its figures and weeks, and behind them each table on a page of its own.

Also what the advice has learned.
"""

from collections.abc import Sequence
from functools import partial
from itertools import starmap
from pathlib import Path

from ssbgui.files import write_yard
from ssbgui.files.history import History as Goods
from ssbgui.files.history.jobs import past_of
from ssbgui.files.table.choices import Result
from ssbgui.forecast import what_was_learned
from ssbgui.messages import Message
from ssbgui.shift import History
from ssbgui.shift.actions import changes
from ssbgui.shift.report import summary as report
from ssbgui.shift.report.summary import Report
from ssbgui.strategies import STRATEGIES
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Table, Tile
from ssbgui.ui.advise.pages import file_work, printing
from ssbgui.ui.advise.wording import plain
from ssbgui.ui.words import number, tr, worded


def read_report(controller: ShiftController, path: Path | None = None, notice: Notice | None = None) -> None:
    """Of the open shift, or of the one in this file."""
    file = path or controller.shift.path

    def show(found: Report) -> None:
        controller.ask(
            _overview(
                controller, found, tr("Report of {name}", name=file.stem) if path else tr("Shift report")
            )
        )
        if notice:
            controller.tell(notice)

    controller.work(lambda stop: Report.of(History.read(file), stop), show)


def _tables(found: Report) -> dict[str, Table]:
    def short(row: Sequence[str | Message]) -> list[str]:
        """Times on the shift's first day need no date."""
        return [plain(cell).removeprefix(f"{found.started:%Y-%m-%d} ") for cell in row]

    trucks, *others = found.sections(empty=True)
    return {
        worded(trucks.title): Table(trucks.headings, trucks.rows, short),
        tr("Moves"): Table(report.headings(), found.moves[::-1], lambda move: short(report.line(move))),
        tr("Figures"): Table(report.figure_headings(), found.figures(number)),
        **{worded(each.title): Table(each.headings, each.rows, short) for each in others},
    }


def _overview(controller: ShiftController, found: Report, title: str) -> Page:
    save = partial(file_work.save, controller, Path(found.name).stem)
    sheets = {tr("CSV"): ".csv", tr("Excel"): ".xlsx"}
    offers = [
        Tile(tr("Save as PDF"), partial(save, {tr("PDF"): ".pdf"}, partial(printing.write_report, found))),
        Tile(tr("Save as CSV"), partial(save, sheets, lambda path, _stop: report.write(path, found))),
    ]

    def tile(name: str, table: Table) -> Tile:
        page = Page(name, table=table, hint=Notice(offers=offers))
        count = "" if name == tr("Figures") else str(len(table.rows))
        return Tile(name, partial(controller.ask, page), count).only_if(table.rows)

    tiles = [*starmap(tile, _tables(found).items()), controller.to(tr("Crane times"), _crane_times, found)]
    return Page(
        title,
        tiles,
        columns=-(-len(tiles) // 2),
        rows=2,
        figures=[(worded(name), value) for name, value in (*found.judgement(number), found.followed)],
        weeks=found.weeks or [found.work],
        hint=Notice(tr("Minutes follow from the crane's speeds, not the clock."), offers=offers),
    )


def _crane_times(controller: ShiftController, found: Report) -> Page:
    fit = found.crane
    adopt = controller.recording(tr("Adopt these times"), changes.set_crane, fit.crane)
    table = Table(report.crane_headings(), fit.rows) if fit.rows else None
    return Page(tr("Crane times"), text=worded(fit.summary), table=table, done=adopt.only_if(fit.crane))


def read_learned(controller: ShiftController) -> None:
    past, site = controller.state.past, controller.shift.yard.site

    def show(learned: list[Message]) -> None:
        days = {booking.time.date() for booking in past.bookings if booking.event != "stock"}
        basis = tr("It has seen {n} working [day|days], and goes on learning from each shift.", n=len(days))
        if not (strategy := STRATEGIES[controller.state.strategy]).learns:
            basis = tr("{strategy} advises now, and doesn't use this.", strategy=worded(strategy.title))
        text = "\n\n".join(map(worded, learned))
        add = file_work.choosing(controller, tr("Add the past"), _add_past)
        controller.ask(Page(tr("What it has learned"), text=text, hint=Notice(basis, offers=[add])))

    controller.work(lambda _stop: what_was_learned(past, site), show)


def _add_past(controller: ShiftController, path: Path) -> None:
    def take(result: Result[Goods]) -> None:
        before = controller.state
        controller.change(changes.learn_from, past_of(result.checked()), path.name)
        if controller.state is not before:
            read_learned(controller)

    file_work.open_table(controller, "past", path, take)


def export_stock(controller: ShiftController) -> Tile:
    def export() -> None:
        yard, stem = controller.state.stock_to_save, f"{controller.shift.path.stem}-stock"
        kinds = {tr("CSV"): ".csv", tr("Excel"): ".xlsx", tr("Layout"): ".json"}
        file_work.save(controller, stem, kinds, lambda path, _stop: write_yard(yard, path))

    return Tile(tr("Export the stock"), export)
