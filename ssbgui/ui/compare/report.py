"""A study's results: a headline, the charts or a table, and a footnote."""

from dataclasses import replace
from typing import Literal

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QStackedWidget

from ssbgui.ui.compare import story
from ssbgui.ui.compare.figure import Figure
from ssbgui.ui.compare.sheets import advantage_sheet, means_sheet
from ssbgui.ui.compare.shown import Shown
from ssbgui.ui.compare.table import Table
from ssbgui.ui.widgets import column, label
from ssbgui.ui.words import tr

View = Literal["charts", "means", "advantage"]


class Report(QFrame):
    picked = Signal(object, object)  # a Cell and a Contender

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.headline = label("", "title", wrap=True)
        self.detail = label("", "muted", wrap=True)
        self.footnote = label("", "muted", wrap=True)
        self.footnote.setStyleSheet("font-size: 12px")
        self.figure = Figure()
        self.table = Table(tr("Study table"))
        self._pages = QStackedWidget()
        for page in (self.figure, self.table):
            self._pages.addWidget(page)
            page.picked.connect(self.picked)
        layout = column(self.headline, self.detail, self._pages, self.footnote, spacing=5, grow=self._pages)
        layout.setContentsMargins(14, 10, 14, 8)
        self.setLayout(layout)

    def display(self, shown: Shown, view: View, *, gradually: bool = False) -> None:
        self.headline.setText(story.headline(shown))
        self.detail.setText(story.detail(shown))
        notes = story.caveats(replace(shown, paper=False) if view == "advantage" else shown)
        if view == "charts":
            self.figure.display(shown, gradually=gradually)
            notes += story.conditions(shown.settings)
        else:
            sheet = means_sheet(shown) if view == "means" else advantage_sheet(shown)
            self.table.display(sheet)
            notes = [sheet.caption, *notes, story.initials(shown.settings)]
        self.footnote.setText(" ".join(notes))
        self._pages.setCurrentWidget(self.figure if view == "charts" else self.table)
