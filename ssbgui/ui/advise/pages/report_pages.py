"""The shift report on screen: its figures, and one of its tables at a time."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from ssbgui.files import write_yard
from ssbgui.messages import Message
from ssbgui.shift import History
from ssbgui.shift.actions import changes
from ssbgui.shift.report import summary as report
from ssbgui.shift.report.summary import Report
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Table, Tile
from ssbgui.ui.advise.pages import file_work, printing
from ssbgui.ui.advise.wording import plain
from ssbgui.ui.words import number, tr, worded


def read_report(controller: ShiftController) -> None:
    path = controller.shift.path

    def show(found: Report) -> None:
        tables = _tables(found)
        first = next(iter(tables))  # the trucks
        controller.ask(_page(controller, found, tables, first if tables[first].rows else tr("Moves")))

    controller.work(lambda stop: Report.of(History.read(path), stop), show)


def _tables(found: Report) -> dict[str, Table]:
    def short(row: Sequence[str | Message]) -> list[str]:
        """Times on the shift's first day need no date."""
        return [plain(cell).removeprefix(f"{found.started:%Y-%m-%d} ") for cell in row]

    tables = {
        worded(each.title): Table(each.headings, each.rows, short) for each in found.sections(empty=True)
    }
    tables[tr("Moves")] = Table(report.headings(), found.moves[::-1], lambda move: short(report.line(move)))
    tables[tr("Crane times")] = Table(report.crane_headings(), found.crane.rows)
    return tables


def _page(controller: ShiftController, found: Report, tables: dict[str, Table], shown: str) -> Page:
    def tile(title: str) -> Tile:
        count = "" if title == tr("Crane times") else str(len(tables[title].rows))
        show = Tile(title, lambda: controller.swap(_page(controller, found, tables, title)), count)
        return show._replace(tone="target" * (title == shown)).only_if(count != "0" or title == shown)

    save = partial(file_work.save, controller, Path(found.name).stem)
    sheets = {tr("CSV"): ".csv", tr("Excel"): ".xlsx"}
    offers = [
        Tile(tr("Save as PDF"), partial(save, {tr("PDF"): ".pdf"}, partial(printing.write_report, found))),
        Tile(tr("Save as CSV"), partial(save, sheets, lambda path, _stop: report.write(path, found))),
    ]
    tiles = [*map(tile, tables), export_stock(controller)]
    page = Page(
        tr("Shift report"),
        lambda _typed: tiles,
        columns=-(-len(tiles) // 2),
        rows=2,
        figures=[(worded(name), value) for name, value in found.figures(number)],
        table=tables[shown],
        hint=Notice(offers=offers),
    )
    if shown != tr("Crane times"):
        return page
    fitted = found.crane.crane
    adopt = controller.recording(tr("Adopt these times"), changes.set_crane, fitted)
    table = page.table if found.crane.rows else None
    text = worded(found.crane.summary)
    return replace(page, figures=(), table=table, listed=True, text=text, done=adopt.only_if(fitted))


def export_stock(controller: ShiftController) -> Tile:
    def export() -> None:
        yard, stem = controller.shift.yard, f"{controller.shift.path.stem}-stock"
        kinds = {tr("CSV"): ".csv", tr("Excel"): ".xlsx", tr("Layout"): ".json"}
        file_work.save(controller, stem, kinds, lambda path, _stop: write_yard(yard, path))

    return Tile(tr("Export the stock"), export)
