"""Opening, saving and printing files from the advice screen, which says in its notice how it went."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from threading import Event
from typing import Any

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices

from ssbgui.files.clean.details import needed_by
from ssbgui.files.history.reader import read_past
from ssbgui.files.layouts.bundle_lists import read_arrivals, read_stock
from ssbgui.files.picks.reader import read_pasted_picks, read_pick_list
from ssbgui.files.table.choices import Choices, Result
from ssbgui.shift.report.summary import check_not_a_shift
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Tile, Tone
from ssbgui.ui.advise.pages import printing
from ssbgui.ui.files.actions import FileActions
from ssbgui.ui.files.wording import TABLE_PATTERNS
from ssbgui.ui.widgets import banner, dialogs, pdf
from ssbgui.ui.words import tr

Write = Callable[[Path, Event], object]
Use = Callable[[ShiftController, Path], object]

_TONES: dict[str, Tone] = {"info": "", "good": "destination", "warning": "blocker", "error": "danger"}


class _NoticeBanner(banner.Banner):
    """It stays hidden and speaks through the notice: a banner would push the buttons down."""

    def __init__(self, controller: ShiftController) -> None:
        super().__init__()
        self.setParent(controller.mode)
        self._controller, self._told = controller, Notice()

    def tell(self, text: str, tone: banner.Tone = "info", offers: banner.Offers | None = None) -> None:
        if tone == "warning" and self._controller.notice.tone == "danger":
            return  # that the file was not used matters more than what was left out of it
        tiles = [Tile(title, act) for title, act in (offers or {}).items()]
        self._told = Notice("\n".join(text.splitlines()[:2]), _TONES[tone], tiles[:2])
        self._controller.tell(self._told)

    def busy(self, text: str, cancel: Callable[[], object], share: float | None = None) -> None:
        def stop() -> None:
            cancel()
            self.clear()

        self.tell(text, "info", {tr("Cancel"): stop})

    def clear(self) -> None:
        if self._controller.notice is self._told:
            self._controller.tell(Notice())


def choosing(controller: ShiftController, title: str, use: Use, note: str = "") -> Tile:
    """A choice that asks for a table file."""

    def choose() -> None:
        if path := dialogs.open_path(controller.mode, title, {tr("Tables"): TABLE_PATTERNS}):
            use(controller, path)

    return Tile(title, choose, note)


def open_table(
    controller: ShiftController, kind: str | None, source: Path | bytes, take: Callable[[Result[Any]], object]
) -> None:
    """A past, a file of the exchange folder's kinds, or a pasted pick list. What is unclear is asked."""
    mode, tags, yard = controller.mode, controller.state.known_tags, controller.shift.yard
    site, stacks, needed = yard.site, list(yard.stacks), needed_by(yard.site, yard.stacks.values())

    def read(source: Path | bytes, choices: Choices, stop: Event) -> Result[Any]:
        if kind == "past":
            return read_past(source, yard, choices, stop)
        if kind == "stock":
            return read_stock(source, choices, stop, site=site, tags=tags, stacks=stacks, needed=needed)
        if kind == "arrivals":
            return read_arrivals(source, choices, stop, site, needed)
        if isinstance(source, bytes):
            return read_pasted_picks(source.decode(), tags, choices, site)
        return read_pick_list(source, tags, choices, stop, site)

    files = mode.findChild(FileActions) or FileActions(mode, _NoticeBanner(controller))
    files.open_table(source, read, take)


def as_pdf(title: str, parts: Sequence[pdf.Part]) -> Write:
    return lambda path, stop: pdf.write_pdf(path, title, parts, stop=stop)


def save(controller: ShiftController, stem: str, kinds: dict[str, str], write: Write) -> None:
    if path := dialogs.save_path(controller.mode, tr("Save"), stem, kinds):

        def job(stop: Event) -> Notice:
            check_not_a_shift(path)
            write(path, stop)
            return Notice(tr("Saved {name}.", name=path.name), "destination")

        controller.work(job, controller.tell)


def print_out(controller: ShiftController, title: str, write: Write) -> None:
    """The system's PDF viewer knows the printers."""

    def job(stop: Event) -> Path:
        path = printing.new_print_file(title)
        write(path, stop)
        return path

    controller.work(job, partial(open_in_viewer, controller))


def open_in_viewer(controller: ShiftController, path: Path) -> None:
    if QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))):
        controller.tell(Notice(tr("It has opened in the PDF viewer. Print it from there."), "destination"))
    else:
        text = tr("No PDF viewer was found. It is saved as {file}.", file=str(path))
        controller.tell(Notice(text, "blocker"))
