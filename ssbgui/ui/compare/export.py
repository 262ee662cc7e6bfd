"""Saving a study's charts, with their words, at a size that doesn't depend on the window."""

from pathlib import Path

from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtWidgets import QLayout

from ssbgui.files import save_bytes
from ssbgui.ui.chart import picture_of
from ssbgui.ui.compare.report import Report
from ssbgui.ui.compare.shown import Shown


def save_chart(shown: Shown, path: Path) -> None:
    """PNG or SVG, by the path's suffix."""
    report = Report()
    report.figure.sharpness = 1 if path.suffix.lower() == ".svg" else 2
    report.setStyleSheet("Report { border: none; border-radius: 0; }")
    if layout := report.layout():
        layout.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)  # or Qt's offscreen platform warns
    report.resize(1200, 760)
    report.display(shown, "charts")
    try:
        for _ in range(3):  # the widgets' layouts, then pyqtgraph's, and then the axes'
            QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
            report.grab()
        save_bytes(path, picture_of(report, path))
    finally:
        report.deleteLater()
