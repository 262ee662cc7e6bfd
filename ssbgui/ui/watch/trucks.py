"""The named loads: how far each truck is, and what it will be short of."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import worded
from ssbgui.ui.yard_view.player import Player
from ssbgui.ui.yard_view.truck import Truck


class TruckList(QListWidget):
    """Choosing a truck goes to the first move for it."""

    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self._orders: list[int] = []
        self.setWordWrap(True)
        self.itemClicked.connect(self._go)
        self.itemActivated.connect(self._go)
        self._soon = QTimer(self, interval=60, singleShot=True)  # not in the busy frame of a landing
        self._soon.timeout.connect(self._fill)
        player.changed.connect(self._change)

    def showEvent(self, event: QShowEvent) -> None:
        self._fill()

    def _change(self) -> None:
        if not self._player.playing:
            self._fill()
        elif not self._soon.isActive():
            self._soon.start()

    def _fill(self) -> None:
        if not self.isVisible():
            return
        yard = self._player.run.yard
        if self._orders != (orders := sorted(yard.loads)):
            self._orders = orders
            self.clear()
            self.addItems([""] * len(orders))
        outlooks = {each.load.order: each for each in yard.orders.outlooks()}
        for index, order in enumerate(orders):
            load, outlook, item = yard.loads[order], outlooks.get(order), self.item(index)
            truck = Truck(load.name, load.loaded, len(load.loaded) + (outlook.to_fetch if outlook else 0))
            head = (load.name or str(order), load.time and f"{load.time:%H:%M}", truck.progress)
            short = ", ".join(map(worded, outlook.shortages)) if outlook else ""
            item.setText(" · ".join(str(part) for part in head if part) + (short and f"\n{short}"))
            item.setData(Qt.ItemDataRole.ForegroundRole, QColor(colours().blocker) if short else None)
        in_hand = yard.orders.current()[0]
        self.setCurrentRow(orders.index(in_hand) if in_hand in orders else -1)

    def _go(self, item: QListWidgetItem) -> None:
        order, start = self._orders[self.row(item)], 0
        for index, move in enumerate(self._player.moves):
            if move.destination is None:
                if move.order == order:
                    self._player.seek(start)
                    return
                start = index + 1
