"""The last notice, and two places for buttons. While the second is free, it shows the ERP's status."""

from functools import partial

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from ssbgui.ui.advise import wording
from ssbgui.ui.advise.page import Attempt, Notice, Tile
from ssbgui.ui.advise.widgets.scaling import GAP, RIGHT, ScaledButton, ScaledText

_KEYS = ("F7", "F8")
_BUTTON = 0.19  # its share of the width


class NoticeRow(QWidget):
    """It places its parts itself: a layout would slide one button into the other's place."""

    def __init__(self, attempt: Attempt) -> None:
        super().__init__()
        self._attempt = attempt
        self.words = ScaledText(size=0.36)
        self.status = ScaledText(size=0.26, ink="muted", bold=False, side=RIGHT)
        self.buttons = [
            ScaledButton("", partial(self._accept, index), key) for index, key in enumerate(_KEYS)
        ]
        self._offers: list[Tile | None] = [None, None]
        for widget in (self.words, self.status, *self.buttons):
            widget.setParent(self)

    def present(self, notice: Notice, status: str) -> None:
        self.words.tone, self.words.ink = notice.tone, "text" if notice.text else "muted"
        self.words.bold, self.words.size_share = bool(notice.text), 0.36 if notice.text else 0.26
        self.words.setText(notice.text or wording.safety())
        self.words.update()
        self._offers = [*notice.offers, None, None][:2]
        for button, offer in zip(self.buttons, self._offers, strict=True):
            if offer:
                button.relabel(offer.title, button.note, offer.tone)
                button.setEnabled(offer.enabled)
                button.guarded = offer.moves
            button.setVisible(offer is not None)
        self.status.setText(status)
        self.status.setVisible(bool(status) and not self._offers[1])
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _accept(self, index: int) -> None:
        if offer := self._offers[index]:
            self._attempt(offer.act)

    def _arrange(self) -> None:
        step, high = round(_BUTTON * self.width()), self.height()
        for index, button in enumerate(self.buttons):
            button.setGeometry(self.width() - (2 - index) * step + GAP, 0, step - GAP, high)
        self.status.setGeometry(self.buttons[1].geometry())
        taken = 2 if self._offers[0] else 1 if self._offers[1] or self.status.text() else 0
        self.words.setGeometry(0, 0, self.width() - taken * step, high)
