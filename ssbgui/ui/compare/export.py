"""Saving charts, with their words, at a size that doesn't depend on the window."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QEvent, Qt
from PySide6.QtWidgets import QFrame, QLayout

from ssbgui.files import save_bytes
from ssbgui.ui.compare.figure_table import FigureTable
from ssbgui.ui.compare.measured_results import MeasuredResults
from ssbgui.ui.compare.paired_players import PairedPlayers
from ssbgui.ui.compare.race_chart import RaceChart
from ssbgui.ui.compare.report import Report
from ssbgui.ui.compare.scoreboard import figures_of, standing
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.widgets.chart import picture_of
from ssbgui.ui.widgets.controls import card, column, label, row
from ssbgui.ui.words import tr


def offer_chart(banner: Banner, stem: str, write: Callable[[Path], None]) -> None:
    kinds = {tr("PNG picture"): ".png", tr("SVG drawing"): ".svg"}
    banner.save(dialogs.save_path(banner.window(), tr("Save chart…"), stem, kinds), write)


def save_chart(measured: MeasuredResults, path: Path) -> None:
    """PNG or SVG, by the path's suffix."""
    report = Report()
    report.figure.sharpness = _sharpness(path)
    report.display(measured, "charts")
    _save(report, path)


def save_race(pair: PairedPlayers, conditions: str, path: Path) -> None:
    """The race as it stands."""
    headline, detail = standing(pair)
    chart, figures = RaceChart(pair, _sharpness(path)), FigureTable()
    chart.refresh()
    figures.display(figures_of(pair))
    note = label(conditions, "muted", wrap=True)
    note.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom)
    words = label(headline, "title", wrap=True), label(detail, "muted", wrap=True)
    _save(card(column(*words, chart, row(figures, note, spacing=40, grow=note), grow=chart), 14), path)


def _sharpness(path: Path) -> int:
    return 1 if path.suffix.lower() == ".svg" else 2


def _save(page: QFrame, path: Path) -> None:
    page.setStyleSheet("QFrame[role=card] { border: none; border-radius: 0; }")
    if layout := page.layout():
        layout.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)  # or Qt's offscreen platform warns
    page.resize(1200, 760)
    try:
        for _ in range(3):  # the widgets' layouts, then pyqtgraph's, and then the axes'
            QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
            page.grab()
        save_bytes(path, picture_of(page, path))
    finally:
        page.deleteLater()
