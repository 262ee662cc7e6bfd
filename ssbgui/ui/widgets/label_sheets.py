"""Labels with Code 128 barcodes, on A4 sheets that are cut up or bought as stickers."""

from collections.abc import Sequence
from itertools import groupby
from threading import Event
from typing import NamedTuple, cast

from PySide6.QtCore import QMarginsF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen

from ssbgui.files.base.disk import PathLike
from ssbgui.messages import Cancelled
from ssbgui.ui.widgets.pdf import A4
from ssbgui.ui.widgets.theme import font

_DOTS_PER_INCH = 600
_MM = _DOTS_PER_INCH / 25.4
_QUIET = 10  # modules of white that Code 128 needs at each end


class Sticker(NamedTuple):
    barcode: str
    title: str
    note: str = ""


class Sheet(NamedTuple):
    columns: int
    rows: int
    widest_module_mm: float


LARGE = Sheet(1, 4, 1.2)  # 210 × 74 mm, for scanning from a few metres
SMALL = Sheet(2, 8, 0.6)  # 105 × 37 mm


def write_labels(stickers: Sequence[Sticker], sheet: Sheet, path: PathLike, stop: Event) -> None:
    writer = A4("", _DOTS_PER_INCH, QMarginsF())
    wide, high = writer.width() / sheet.columns, writer.height() / sheet.rows
    with QPainter(writer) as painter:
        for index, sticker in enumerate(stickers):
            if stop.is_set():
                raise Cancelled
            row, column = divmod(index % (sheet.columns * sheet.rows), sheet.columns)
            if index and not (row or column):
                writer.newPage()
            _paint(painter, sticker, QRectF(column * wide, row * high, wide, high), sheet)
    writer.save(path)


def _paint(painter: QPainter, sticker: Sticker, whole: QRectF, sheet: Sheet) -> None:
    painter.setPen(QPen(QColor("#999999"), 2, Qt.PenStyle.DashLine))
    painter.drawRect(whole)
    area = whole.adjusted(5 * _MM, 5 * _MM, -5 * _MM, -5 * _MM)  # no printer reaches the paper's edge

    def band(top: float, share: float) -> QRectF:
        return QRectF(area.left(), area.top() + top * area.height(), area.width(), share * area.height())

    _write(painter, sticker.title, band(0, 0.42), bold=True)
    _bars(painter, sticker.barcode, band(0.44, 0.42), sheet.widest_module_mm * _MM)
    _write(painter, sticker.note, band(0.88, 0.12), bold=False)


def _write(painter: QPainter, text: str, area: QRectF, *, bold: bool) -> None:
    pixels = 0.85 * area.height()
    needed = QFontMetricsF(font(pixels, bold)).horizontalAdvance(text) + pixels
    painter.setFont(font(pixels * min(1, area.width() / needed), bold))
    painter.setPen(QColor("black"))
    painter.drawText(area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)


def _bars(painter: QPainter, text: str, area: QRectF, widest: float) -> None:
    """Each module is a whole number of the printer's dots, so that all bars come out alike."""
    modules = _modules(text)
    dots = int(min(widest, area.width() / (len(modules) + 2 * _QUIET)))
    left = round(area.center().x() - dots * len(modules) / 2)
    for shade, run in groupby(modules):
        wide = dots * len(list(run))
        if not shade:
            painter.fillRect(QRectF(left, area.top(), wide, area.height()), "black")
        left += wide


def _modules(text: str) -> bytes:
    """One row of the barcode, with 0 for black."""
    import zxingcpp

    image = zxingcpp.create_barcode(text, zxingcpp.BarcodeFormat.Code128).to_image(add_quiet_zones=False)
    return bytes(cast(bytes, image))[: image.shape[1]]  # it is a buffer, though not typed so
