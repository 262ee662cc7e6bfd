"""The loads of a pick list, with their lines and what stock can't give them."""

from collections.abc import Sequence
from datetime import date, datetime
from typing import NamedTuple

from PySide6.QtCore import QSize
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ssbgui.files.picks.reader import with_picks
from ssbgui.ui.widgets.theme import colours, font
from ssbgui.ui.words import day_name, tip, tr, worded
from ssbgui.yard import Load, Yard
from ssbgui.yard.orders.loads import Outlook

_MOST_SHOWN = 500


class Prospect(NamedTuple):
    outlooks: list[Outlook]
    staying: int  # bundles that nothing asks for


def prospect(yard: Yard, loads: Sequence[Load], *, adding: bool) -> Prospect:
    """How these loads would fare. Added ones come after the open loads, or replace those of their names."""
    if adding:
        yard, names = yard.copy(), {load.name for load in loads} - {""}
        for old in [old for old in yard.loads.values() if old.name in names]:
            yard.drop_load(old.order)
        orders = {yard.add_load(load.name, load.time, load.awaited, load.lines).order for load in loads}
    else:
        yard, orders = with_picks(yard, loads), {load.order for load in loads}
    outlooks = [each for each in yard.orders.outlooks() if each.load.order in orders]
    return Prospect(outlooks, len(yard.bundles) - yard.waiting)


class LoadList(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Loads"))
        self.setHeaderLabels([tr("Truck"), tr("Time"), tr("Bundles")])
        self.setRootIsDecorated(False)
        self.setItemsExpandable(False)
        self.setIndentation(14)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    def show_loads(self, outlooks: Sequence[Outlook]) -> None:
        self.clear()
        for number, outlook in enumerate(outlooks[:_MOST_SHOWN], 1):
            self._add(number, outlook)
        if len(outlooks) > _MOST_SHOWN:
            QTreeWidgetItem(self, [tr("… and {n} more", n=len(outlooks) - _MOST_SHOWN)])
        self.setColumnHidden(1, not any(outlook.load.time for outlook in outlooks))
        self.expandAll()

    def _add(self, number: int, outlook: Outlook) -> None:
        load, listed = outlook.load, outlook.tags[:200]
        tags = [", ".join(listed[at : at + 4]) for at in range(0, len(listed), 4)]
        lines = [*tags, *(worded(line.summary) for line in outlook.lines)]
        title = load.name or (lines.pop(0) if lines else "")
        item = QTreeWidgetItem(self, [f"{number}.  {title}", f"{_when(load.time)}   ", str(outlook.to_fetch)])
        item.setFont(0, font(13, bold=bool(load.name)))
        item.setSizeHint(2, QSize(0, 28))
        for text in lines:
            _line(item, text)
        for shortage in outlook.shortages[:20]:
            _line(item, f"⚠ {worded(shortage)}").setForeground(0, QColor(colours().danger))


def _line(load: QTreeWidgetItem, text: str) -> QTreeWidgetItem:
    item = QTreeWidgetItem(load, [text])
    item.setToolTip(0, tip(text))
    item.setFirstColumnSpanned(True)
    return item


def _when(time: datetime | None) -> str:
    if time is None:
        return ""
    clock = f"{time:%H:%M}".removesuffix("00:00")
    if time.date() == date.today() and clock:
        return clock
    return f"{day_name(time, 'd MMM yyyy')} {clock}".strip()
