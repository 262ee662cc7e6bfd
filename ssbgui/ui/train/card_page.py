"""The pocket card, to read and to print."""

from PySide6.QtWidgets import QWidget

from ssbgui.training import pocket_card
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.widgets.controls import STRETCH, Button, card, column, label, row
from ssbgui.ui.widgets.pdf import Paragraph, Table, write_cards
from ssbgui.ui.words import tr, worded


class CardPage(QWidget):
    def __init__(self, banner: Banner) -> None:
        super().__init__()
        self._banner = banner
        self._title = worded(pocket_card.PocketCard.title)
        self._rules = [(str(number), worded(rule.text)) for number, rule in enumerate(pocket_card.RULES, 1)]
        self.leave = Button(tr("All lessons and practice"), icon="back", key="Alt+Left")
        self.save = Button(
            tr("Save as PDF, four to a sheet"), self._save, icon="save", role="primary", key="Ctrl+P"
        )
        lines = column(label(self._title, "title"), label(worded(pocket_card.HOW), wrap=True), spacing=16)
        for number, text in self._rules:
            words = label(text, "strong", wrap=True)
            lines.addLayout(row(label(number, "title"), words, grow=words, spacing=16))
        lines.addWidget(label(worded(pocket_card.SAVING), "muted", wrap=True))
        face = card(lines, 28)
        face.setFixedWidth(680)
        buttons = row(self.leave, STRETCH, self.save)
        self.setLayout(column(STRETCH, row(STRETCH, face, STRETCH), STRETCH, buttons))
        self.setFocusProxy(self.save)

    def _save(self) -> None:
        how, saving = (Paragraph(worded(text)) for text in (pocket_card.HOW, pocket_card.SAVING))
        parts = how, Table([], self._rules, points=11), saving
        path = dialogs.save_path(self, self._title, self._title, {"PDF": ".pdf"})
        self._banner.save(path, lambda path: write_cards(path, self._title, parts))
