"""A page's choices as large buttons, a screenful at a time, with the on-screen keyboard under them."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from ssbgui.ui.advise.page import Attempt, Page, Tile
from ssbgui.ui.advise.widgets.card import Card
from ssbgui.ui.advise.widgets.instruction import Panel
from ssbgui.ui.advise.widgets.scaling import GAP, LEFT, MIDDLE, ScaledButton, ScaledText, across, down
from ssbgui.ui.advise.widgets.table_view import TableView
from ssbgui.ui.advise.widgets.truck_view import TruckBoard
from ssbgui.ui.advise.widgets.week_chart import WeekChart
from ssbgui.ui.words import tr

_KEY_ROWS = ("1234567890-", "QWERTYUIOP/", "ASDFGHJKL._", "ZXCVBNM")
_ROWS_ABOVE_KEYBOARD = 3
_FIGURES = 4


class Keyboard(QWidget):
    def __init__(self, entry: QLineEdit) -> None:
        super().__init__()
        rows = [[(self._key(sign, partial(entry.insert, sign)), 1) for sign in row] for row in _KEY_ROWS]
        rows[0].append((self._key("⌫", entry.backspace), 1))
        rows[0][-1][0].setAccessibleName(tr("Backspace"))
        rows[1].append((self._key(tr("Clear"), entry.clear), 1))
        rows[2].append((self._key("+", partial(entry.insert, "+")), 1))
        rows[3].append((self._key(tr("Space"), partial(entry.insert, " ")), 2))
        enter = ScaledButton(tr("Enter"), entry.returnPressed.emit, tone="primary")
        enter.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        rows[3].append((enter, 3))
        self.setLayout(down(*((across(*row, gap=5), 1) for row in rows), gap=5))

    def _key(self, title: str, pressed: Callable[[], object]) -> ScaledButton:
        key = ScaledButton(title, pressed)
        key.repeats = True
        key.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # whoever has real keys has no use for these
        return key


class Grid(QWidget):
    """When the choices don't fit, the last two places turn the pages."""

    focus_moved = Signal()

    def __init__(self, attempt: Attempt) -> None:
        super().__init__()
        self._attempt = attempt
        self.buttons: list[ScaledButton] = []
        self._tiles: list[Tile | None] = []
        self._items: Sequence[Any] = ()
        self._page, self._columns, self._rows, self._sheet, self._first = Page(""), 1, 1, 0, 0

    @property
    def focused(self) -> ScaledButton | None:
        """It keeps its choice while another window is in front."""
        chosen = self.window().focusWidget()
        return next((button for button in self.buttons if button is chosen and not button.isHidden()), None)

    def fill(self, page: Page, items: Sequence[Any], rows: int, first: int) -> None:
        same = (page.title, len(items), rows) == (self._page.title, len(self._items), self._rows)
        self._page, self._items, self._rows, self._first = page, items, rows, first
        self._columns = page.columns or max(1, len(items))
        if not same:
            self._sheet = min(first // self._each_sheet(), self._sheets() - 1)
        self._show_sheet()

    def turn(self, step: int) -> None:
        self._sheet = (self._sheet + step) % self._sheets()
        self._show_sheet()

    def step(self, sideways: int, rows: int) -> bool:
        """Move the focus to another choice. False when that leads out at the top."""
        places = [index for index, tile in enumerate(self._tiles) if tile and tile.enabled]
        here = next((index for index in places if self.buttons[index] is self.focused), None)
        there = self._first_marked() if here is None else here + sideways + rows * self._columns
        if there < 0 or not places:
            return False
        if here is not None and there < here:
            there = next((index for index in reversed(places) if index <= there), places[0])
        self.buttons[next((index for index in places if index >= there), places[-1])].setFocus()
        return True

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _first_marked(self) -> int:
        sheet, index = divmod(self._first, self._each_sheet())
        return index if sheet == self._sheet else 0

    def _each_sheet(self) -> int:
        places = self._rows * self._columns
        return places if len(self._items) <= places else places - 2

    def _sheets(self) -> int:
        return max(1, -(-len(self._items) // self._each_sheet()))

    def _show_sheet(self) -> None:
        count, sheets = self._each_sheet(), self._sheets()
        items = self._items[self._sheet * count : (self._sheet + 1) * count]
        self._tiles = [item if isinstance(item, Tile | None) else self._page.tile(item) for item in items]
        if sheets > 1:
            where = tr("Page {page} of {pages}", page=self._sheet + 1, pages=sheets)
            self._tiles += [None] * (count - len(self._tiles))
            self._tiles.append(Tile("◀", partial(self.turn, -1), tr("Previous page"), "quiet"))
            self._tiles.append(Tile("▶", partial(self.turn, 1), where, "quiet"))
        while len(self.buttons) < len(self._tiles):
            self.buttons.append(ScaledButton("", partial(self._press, len(self.buttons))))
            self.buttons[-1].setParent(self)
            self.buttons[-1].focus_moved.connect(self.focus_moved)
        for index, button in enumerate(self.buttons):
            tile = self._tiles[index] if index < len(self._tiles) else None
            if tile:
                button.relabel(tile.title, tile.note, tile.tone)
                button.setEnabled(tile.enabled)
                button.guarded, button.repeats = tile.moves, index >= count
            button.setVisible(tile is not None)
        if sheets > 1:
            self.buttons[count].setAccessibleName(tr("Previous page"))
            self.buttons[count + 1].setAccessibleName(tr("Next page"))
        self._arrange()

    def _press(self, index: int) -> None:
        if index < len(self._tiles) and (tile := self._tiles[index]):
            self._attempt(tile.act)

    def _arrange(self) -> None:
        wide, high = (self.width() + GAP) / self._columns, (self.height() + GAP) / self._rows
        for index, button in enumerate(self.buttons[: len(self._tiles)]):
            row, column = divmod(index, self._columns)
            button.setGeometry(int(column * wide), int(row * high), int(wide) - GAP, int(high) - GAP)


class PageView(QWidget):
    def __init__(self, entry: QLineEdit, attempt: Attempt) -> None:
        super().__init__()
        self.headline = ScaledText(size=0.62, ink="target", side=MIDDLE)
        self.words = ScaledText(side=MIDDLE)
        self.nothing = ScaledText(size=0.1, ink="muted", bold=False, side=MIDDLE)
        self.figures = [
            (ScaledText(size=0.85, side=MIDDLE), ScaledText(ink="muted", side=MIDDLE))
            for _ in range(_FIGURES)
        ]
        self._figures = QWidget()
        panels = (Panel(down((figure, 3), (name, 2), gap=0)) for figure, name in self.figures)
        self._figures.setLayout(across(*((panel, 1) for panel in panels)))
        self.fields, self.grid, self.keyboard = Grid(attempt), Grid(attempt), Keyboard(entry)
        self.table, self.trucks, self._cards, self.weeks = TableView(), TruckBoard(), QWidget(), WeekChart()
        self.cards = [(ScaledText(ink="muted", side=MIDDLE), Card()) for _ in range(2)]
        self._panels = [Panel(down((name, 1), (card, 8))) for name, card in self.cards]
        self._cards.setLayout(across(*((panel, 1) for panel in self._panels)))
        above = (self.fields, self._cards, self.headline, self._figures, self.words)
        below = (self.table, self.trucks, self.weeks, self.nothing, self.grid, self.keyboard)
        self._layout = down(*((widget, 0) for widget in (*above, *below)))
        self.setLayout(self._layout)

    def present(self, page: Page, typed: str, keyboard: bool) -> None:
        items = page.items(typed) if callable(page.items) else page.items
        listed = bool(page.table or page.trucks or page.cards or page.weeks)
        low = listed or page.listed
        brief = page.text.count("\n") < 2 or bool(page.headline)
        self.headline.setText(page.headline)
        self.words.bold, self.words.side = brief, MIDDLE if brief else LEFT
        self.words.size_share = 0.34 if listed else 0.22 if page.headline else 0.14
        self.words.setText(page.text)
        nothing = tr("Type it, and press Enter.") if page.fields else tr("There are none.")
        self.nothing.setText(tr("Nothing matches “{text}”.", text=typed) if typed else nothing)
        for (figure, name), (words, value) in zip(self.figures, page.figures, strict=False):
            figure.setText(value)
            name.setText(words)
        for (name, card), each in zip(self.cards, page.cards, strict=False):
            name.setText(each.title)
            card.show_stack(each.stack, each.marks)
        self._panels[1].setVisible(len(page.cards) > 1)
        self.fields.fill(Page(""), page.fields, 1, 0)
        self.table.present(page.table, page.title)
        self.trucks.present(page.trucks)
        self.weeks.present(page.weeks)
        # Under a list, the choices have the same place whatever else the page shows.
        choices = 15 * page.rows if low else 24 if page.headline else 12 + 24 * min(page.rows, 2)
        above = (18 if page.figures else 0) + (16 if page.text else 0)
        for widget, shown, share in (
            (self.fields, page.fields, choices // 2 if keyboard else choices // 4),
            (self._cards, page.cards and not keyboard, 100 - choices - above),
            (self.headline, page.headline, 34),
            (self._figures, page.figures, 18),
            (self.words, page.text, 16 if listed else 100 - choices - 34 * bool(page.headline)),
            (self.table, page.table, 100 - choices - above),
            (self.trucks, page.trucks, 100 - choices - above),
            (self.weeks, page.weeks, 100 - choices - above),
            (self.nothing, page.searches and not items, choices),
            (self.grid, items, choices),
            (self.keyboard, keyboard, 60 if page.cards else 4 * choices // 3),
        ):
            widget.setVisible(bool(shown))
            self._layout.setStretchFactor(widget, share)
        rows = min(page.rows, _ROWS_ABOVE_KEYBOARD) if keyboard else page.rows
        self.grid.fill(page, items, rows, 0 if typed else page.opens_at)

    def step(self, sideways: int, rows: int) -> bool:
        """An arrow key. False when it leads out of the choices."""
        if rows and not self.trucks.isHidden():
            self.trucks.step(rows)
            return True
        return self.grid.step(sideways, rows)

    def turn(self, step: int) -> None:
        lists: tuple[TableView | TruckBoard, ...] = (self.table, self.trucks)
        next((each.turn for each in lists if not each.isHidden()), self.grid.turn)(step)
