"""Small parts that every screen is built from. All of them show users' text as text."""

import functools
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QButtonGroup,
    QComboBox,
    QFormLayout,
    QFrame,
    QLabel,
    QLayout,
    QMenu,
    QPushButton,
    QSpinBox,
    QWidget,
)

from ssbgui.ui.widgets.icons import icon as draw_icon
from ssbgui.ui.widgets.numbers import WholeBox
from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import literal, tip

ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
ARROWS: dict[int, tuple[int, int]] = {  # right and down
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}

STRETCH = None  # in a row or column: the space that is left over
_FIELD_HEIGHT = 30
Item = QWidget | QLayout | None


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    """Roles: muted, caption, strong, title, counter and error."""
    widget = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    widget.setProperty("role", role)
    return widget


class ShortLabel(QLabel):
    """One line that gives way with an ellipsis, so that a long name can't widen the window."""

    def __init__(self, text: str = "", role: str = "") -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self.setProperty("role", role)
        self.setText(text)

    def setText(self, text: str) -> None:
        super().setText(text)
        self.setToolTip(tip(text))

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideMiddle, self.width() + 1)
        with QPainter(self) as painter:
            painter.drawText(self.rect(), int(self.alignment()), text)


class Button(QPushButton):
    """Roles: primary, flat and tab. A `bare` button shows its icon, and its text as a tooltip."""

    def __init__(
        self,
        text: str,
        pressed: Callable[[], object] | None = None,
        *,
        icon: str = "",
        role: str = "",
        key: str = "",
        bare: bool = False,
    ) -> None:
        super().__init__()
        self._icon = ""
        self.key = key
        self.setProperty("role", role)
        self.setProperty("bare", bare)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAutoDefault(False)
        self.relabel(text, icon)
        if pressed:
            self.clicked.connect(lambda: pressed())

    def relabel(self, text: str, icon: str = "") -> None:
        bare = self.property("bare")
        self.setText("" if bare else (" " if icon else "") + literal(text))
        self.setAccessibleName(text)
        if self.key:  # setText clears the shortcut
            self.setShortcut(QKeySequence(self.key))
            keys = self.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            self.setToolTip(tip(f"{text} ({keys})"))
        elif bare:
            self.setToolTip(tip(text))
        self._icon = icon
        self._colour_icon()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Shortcut:  # Qt's own animated click counts two quick presses as one
            self.click()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in ENTER:
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():  # by itself, Qt takes only Space
            self.click()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.StyleChange:
            self._colour_icon()
        super().changeEvent(event)

    def _colour_icon(self) -> None:
        if self._icon:
            primary = self.property("role") == "primary"
            self.setIcon(draw_icon(self._icon, colours().on_accent if primary else colours().text))


class Switch(QWidget):
    """A few buttons side by side, of which one is down. `chosen` tells only of the user's own choice."""

    chosen = Signal(object)

    def __init__(self, name: str, choices: Mapping[Any, str], role: str = "") -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.buttons = {value: Button(text, role=role) for value, text in choices.items()}
        self._group = QButtonGroup(self)
        for index, button in enumerate(self.buttons.values()):
            button.setCheckable(True)
            button.setChecked(index == 0)
            if not role:
                last = index == len(choices) - 1
                button.setProperty("side", "first" if index == 0 else "last" if last else "middle")
            self._group.addButton(button, index)
        self._group.idClicked.connect(self._tell)
        self.setLayout(row(*self.buttons.values(), spacing=0))

    @property
    def value(self) -> Any:
        return list(self.buttons)[self._group.checkedId()]

    def set_value(self, value: object) -> None:
        self.buttons[value].setChecked(True)

    def set_keys(self, keys: Iterable[str]) -> None:
        for button, key in zip(self.buttons.values(), keys, strict=True):
            button.key = key
            button.relabel(button.accessibleName())

    def _tell(self) -> None:
        self.chosen.emit(self.value)


class Chooser(QComboBox):
    """A drop-down of values. `chosen` tells only of the user's own choice."""

    chosen = Signal(object)

    def __init__(self, name: str, choices: Mapping[Any, str]) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.set_choices(choices)
        self.activated.connect(self._activated)

    def set_choices(self, choices: Mapping[Any, str]) -> None:
        self._values = list(choices)
        self.clear()
        self.addItems(list(choices.values()))

    @property
    def value(self) -> Any:
        return self._values[self.currentIndex()]

    def set_value(self, value: object) -> None:
        """A value that is not on offer, such as an outdated setting, changes nothing."""
        if value in self._values:
            self.setCurrentIndex(self._values.index(value))

    def _activated(self) -> None:
        self.chosen.emit(self.value)


def spin(name: str, least: int, most: int, value: int, suffix: str = "") -> QSpinBox:
    box = WholeBox(minimum=least, maximum=most, suffix=suffix)
    box.setValue(value)
    box.setAccessibleName(name)
    return box


def row(*items: Item, spacing: int = 8, margin: int = 0, grow: Item = None) -> QBoxLayout:
    return _box(QBoxLayout.Direction.LeftToRight, items, spacing, margin, grow)


def column(*items: Item, spacing: int = 8, margin: int = 0, grow: Item = None) -> QBoxLayout:
    return _box(QBoxLayout.Direction.TopToBottom, items, spacing, margin, grow)


def form(*fields: QWidget) -> QFormLayout:
    """Each field beside its accessible name."""
    layout = QFormLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    layout.setLabelAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
    for field in fields:
        name = label(field.accessibleName(), "muted")
        name.setMinimumHeight(_FIELD_HEIGHT)  # so that its text is level with the field's
        layout.addRow(name, field)
    return layout


def card(layout: QLayout, margin: int = 12) -> QFrame:
    frame = QFrame()
    frame.setProperty("role", "card")
    layout.setContentsMargins(margin, margin, margin, margin)
    frame.setLayout(layout)
    return frame


def list_choices(
    menu: QMenu, choices: Mapping[Any, str], chosen: object, choose: Callable[[Any], None]
) -> None:
    """Fills a menu that is about to show."""
    menu.clear()
    for value, name in choices.items():
        action = menu.addAction(name, functools.partial(choose, value))
        action.setCheckable(True)
        action.setChecked(value == chosen)


def restyle(widget: QWidget, name: str, value: object) -> None:
    """Change a property that the style sheet looks at."""
    if widget.property(name) != value:
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def _box(
    direction: QBoxLayout.Direction, items: Iterable[Item], spacing: int, margin: int, grow: Item
) -> QBoxLayout:
    layout = QBoxLayout(direction)
    layout.setSpacing(spacing)
    layout.setContentsMargins(margin, margin, margin, margin)
    for item in items:
        if item is STRETCH:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item, int(item is grow))
        else:
            layout.addWidget(item, int(item is grow))
    return layout
