"""Number fields. Qt's own drop a key that doesn't fit, so that 7,5 becomes 75 without a word."""

import re
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QValidator
from PySide6.QtWidgets import QDoubleSpinBox, QSpinBox, QToolTip

from ssbgui.ui.words import tip, tr

_WHOLE = re.compile(r"[+-]?[0-9]{1,15}")
_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,15}(?:[.,][0-9]*)?|[.,][0-9]+)")
_BEGUN = re.compile(r"[+-]?[.,]?")


class _Typed:
    """For a spin box."""

    def __init__(self: Any, **properties: Any) -> None:
        super().__init__(**properties)
        _Warning(self)

    def validate(self: Any, text: str, position: int) -> tuple[QValidator.State, str, int]:
        state = QValidator.State.Intermediate if fault(self, text) else QValidator.State.Acceptable
        return state, text, position

    def fixup(self, text: str) -> str:
        return text  # Qt would take out the commas


class WholeBox(_Typed, QSpinBox):
    def valueFromText(self, text: str) -> int:
        return int(_value(self, text))


class DecimalBox(_Typed, QDoubleSpinBox):
    """A comma or a point is the decimal mark, in every language."""

    def valueFromText(self, text: str) -> float:
        return round(_value(self, text), self.decimals())


_Box = WholeBox | DecimalBox


class _Warning(QObject):
    """Any text can be typed. One that can't be taken is red and says why, and the old value stays."""

    def __init__(self, box: _Box) -> None:
        super().__init__(box)
        box.setKeyboardTracking(False)
        box.installEventFilter(self)
        box.lineEdit().textChanged.connect(self._show)
        box.editingFinished.connect(self._show)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Enter would send a dialog on with the old value."""
        if event.type() != QEvent.Type.KeyPress or not isinstance(event, QKeyEvent):
            return False
        return event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self._show(entered=True)

    def _show(self, _text: str = "", *, entered: bool = False) -> bool:
        box = self.parent()
        assert isinstance(box, _Box)
        typing = not entered and _BEGUN.fullmatch(_bare(box, box.text()))
        why = "" if typing or not box.hasFocus() else fault(box, box.text())
        if why or box.property("wrong"):
            box.setProperty("wrong", bool(why))
            box.style().polish(box)
            if why or box.hasFocus():  # when it is left, the reason stays for a moment
                QToolTip.showText(box.mapToGlobal(box.rect().bottomLeft()), tip(why), box)
        return bool(why)


def fault(box: _Box, text: str) -> str:
    """Why this text can't be taken, or nothing."""
    if text and text == box.specialValueText():
        return ""
    if isinstance(box, WholeBox) or not box.decimals():
        if not _WHOLE.fullmatch(_bare(box, text)):
            return tr("Type a whole number, without a comma or a point.")
    elif not _NUMBER.fullmatch(_bare(box, text)):
        return tr("Type a number, such as 7.5 or 7,5.")
    if box.minimum() <= _value(box, text) <= box.maximum():
        return ""
    return tr("Type a number from {least:.12g} to {most:.12g}.", least=box.minimum(), most=box.maximum())


def _bare(box: _Box, text: str) -> str:
    """A click leaves the word for the least value before what is typed. Slovenian writes a true minus."""
    text = text.removeprefix(box.specialValueText())
    number = text.removeprefix(box.prefix()).strip().removesuffix(box.suffix().strip())
    return number.strip().replace("−", "-")


def _value(box: _Box, text: str) -> float:
    typed = _bare(box, text)
    return float(typed.replace(",", ".")) if _NUMBER.fullmatch(typed) else box.minimum()
