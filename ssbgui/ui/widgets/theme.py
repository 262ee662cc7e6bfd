"""Light and dark. Steel is quiet; strong colour is kept for the target, its blockers and the destination."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QPalette
from PySide6.QtWidgets import QApplication

from ssbgui.folders import RESOURCES


@dataclass(frozen=True)
class Colours:
    dark: bool
    window: str
    panel: str
    sunken: str
    line: str
    text: str
    muted: str
    faint: str
    accent: str
    on_accent: str
    steel: str
    target: str
    blocker: str
    destination: str
    danger: str
    series: tuple[str, ...]  # for charts; told apart by colour-blind people too


LIGHT = Colours(
    dark=False,
    window="#eef0f3",
    panel="#ffffff",
    sunken="#e3e7ec",
    line="#cdd3db",
    text="#1a212b",
    muted="#56616f",
    faint="#9aa3af",
    accent="#1563b8",
    on_accent="#ffffff",
    steel="#d7dce3",
    target="#1563b8",
    blocker="#c2500a",
    destination="#077a55",
    danger="#b4232a",
    series=("#1563b8", "#c2500a", "#077a55", "#9b3f8f", "#8a6d00", "#56616f", "#0b7c8c"),
)
DARK = Colours(
    dark=True,
    window="#161a20",
    panel="#20262e",
    sunken="#2b333d",
    line="#3a4450",
    text="#e8ecf1",
    muted="#a3aebb",
    faint="#697584",
    accent="#62aaf5",
    on_accent="#0d1520",
    steel="#3d4754",
    target="#62aaf5",
    blocker="#f59a52",
    destination="#3fcf9b",
    danger="#ff8585",
    series=("#62aaf5", "#f59a52", "#3fcf9b", "#dd92d2", "#e3c84f", "#a3aebb", "#55cfdf"),
)

_present = LIGHT


def colours() -> Colours:
    """Ask while painting, and keep no copy: the theme can change at any time."""
    return _present


def mix(one: str | QColor, other: str | QColor, share: float) -> QColor:
    """`one`, with this share of `other`."""
    a, b = QColor(one), QColor(other)
    return QColor(
        round(a.red() + (b.red() - a.red()) * share),
        round(a.green() + (b.green() - a.green()) * share),
        round(a.blue() + (b.blue() - a.blue()) * share),
    )


def font(pixels: float, bold: bool = False) -> QFont:
    face = QFont(QApplication.font())
    face.setPixelSize(max(1, round(pixels)))
    face.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    return face


@contextmanager
def _widgets_kept() -> Iterator[None]:
    """Qt restyles from a list of all widgets, and crashes if Python collects one of them meanwhile."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


@_widgets_kept()
def apply_theme(theme: str) -> None:
    """light or dark; anything else follows the system."""
    global _present
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    system_dark = app.styleHints().colorScheme() == Qt.ColorScheme.Dark
    wanted = DARK if theme == "dark" or (theme != "light" and system_dark) else LIGHT
    if wanted is _present and app.styleSheet():
        return
    _present = wanted
    if not app.styleSheet():
        app.setStyle("Fusion")  # the same on every platform, and it follows the palette
        face = app.font()
        face.setFamilies(["Segoe UI", "Inter", "Noto Sans", face.family()])
        face.setPixelSize(13)
        face.setFeature(QFont.Tag("calt"), 0)  # or some fonts would show the tag 6x2 as 6×2
        app.setFont(face)
    app.setPalette(_palette(wanted))
    tints = {
        f"{name}_tint": mix(wanted.panel, getattr(wanted, name), 0.13).name()
        for name in ("accent", "blocker", "destination", "danger")
    }
    hover = mix(wanted.accent, wanted.text, 0.2).name()
    sheet = Template((RESOURCES / "style.qss").read_text(encoding="utf-8"))
    icons = (RESOURCES / "icons").as_posix()
    app.setStyleSheet(sheet.substitute(asdict(wanted), accent_hover=hover, icons=icons, **tints))


def _palette(c: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(c.panel), QColor(c.window))
    for roles, colour in (
        ((role.Base, role.Button, role.ToolTipBase), c.panel),
        ((role.Window, role.AlternateBase), c.window),
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), c.text),
        ((role.PlaceholderText,), c.muted),
        ((role.Highlight, role.Link, role.Accent), c.accent),
        ((role.HighlightedText,), c.on_accent),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(c.faint))
    return palette
