"""A message in place, with what to do next."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Literal

from PySide6.QtWidgets import QFrame, QProgressBar

from ssbgui.messages import Refusal
from ssbgui.ui.widgets.controls import Button, label, restyle, row
from ssbgui.ui.words import tr, worded
from ssbgui.yard import BadLayout

Tone = Literal["info", "good", "warning", "error"]
Offers = Mapping[str, Callable[[], object]]

_MOST_LINES = 5


class Banner(QFrame):
    """Hidden until it has something to say."""

    def __init__(self) -> None:
        super().__init__()
        self.words = label(wrap=True)
        self.buttons: list[Button] = []
        self._bar = QProgressBar(textVisible=False)
        self._bar.setFixedWidth(120)
        self._bar.setAccessibleName(tr("Progress"))
        self._offers = row()
        self._close = Button(tr("Dismiss"), self.clear, icon="close", role="flat", bare=True)
        layout = row(self.words, self._bar, self._offers, self._close, grow=self.words)
        layout.setContentsMargins(12, 5, 6, 5)
        self.setLayout(layout)
        self.hide()

    @property
    def text(self) -> str:
        return self.words.text()

    def tell(self, text: str, tone: Tone = "info", offers: Offers | None = None) -> None:
        """Each offer becomes a button, which also takes the banner away."""
        lines = [line if len(line) <= 400 else line[:400] + "…" for line in text.split("\n")]
        if len(lines) > _MOST_LINES + 1:
            lines[_MOST_LINES:] = [tr("… and {n} more", n=len(lines) - _MOST_LINES)]
        self._remove_offers()
        self.words.setText("\n".join(lines))
        self.setAccessibleName(self.text)
        restyle(self, "tone", tone)
        for words, act in (offers or {}).items():
            self._offer(words, act)
        self._bar.hide()
        self._close.show()
        self.show()

    def refuse(self, refusal: Refusal) -> None:
        faults = refusal.faults if isinstance(refusal, BadLayout) and len(refusal.faults) > 1 else ()
        self.tell("\n".join(map(worded, (refusal.message, *faults))), "error")

    def attempt(self, act: Callable[[], object]) -> None:
        """Its refusal is shown here."""
        self.clear()
        try:
            act()
        except Refusal as refusal:
            self.refuse(refusal)

    def save(self, path: Path | None, write: Callable[[Path], object]) -> None:
        """To the file that the user chose, if any, and say how it went."""
        if path:
            self.attempt(lambda: write(path))
            if self.isHidden():
                self.tell(tr("Saved {name}.", name=path.name), "good")

    def busy(self, text: str, cancel: Callable[[], object], share: float | None = None) -> None:
        """Long work, and a button to stop it. Call it again as the work goes on."""
        if self._bar.isHidden() or self.isHidden():
            self.tell(text, "info", {tr("Cancel"): cancel})
            self._close.hide()
            self._bar.show()
        self.words.setText(text)
        self._bar.setMaximum(0 if share is None else 1000)
        self._bar.setValue(round(1000 * (share or 0)))

    def clear(self) -> None:
        self.hide()
        self.words.clear()
        self._remove_offers()

    def _offer(self, words: str, act: Callable[[], object]) -> None:
        def accept() -> None:
            self.clear()
            act()

        self.buttons.append(Button(words, accept))
        self._offers.addWidget(self.buttons[-1])

    def _remove_offers(self) -> None:
        while self.buttons:
            button = self.buttons.pop()
            button.hide()
            button.deleteLater()
