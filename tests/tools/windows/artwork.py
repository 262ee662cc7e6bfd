"""The installer's icon and side picture, from the window's icon."""

import struct

from PySide6.QtCore import QBuffer, QRectF, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from ssbgui.folders import RESOURCES

SIZES = (16, 24, 32, 48, 64, 256)


def write(icon, side):
    icon.write_bytes(_icon_file([_png(size) for size in SIZES]))
    _drawn(164, 314, "#1f2a37", QRectF(18, 60, 128, 128)).convertToFormat(QImage.Format.Format_RGB888).save(
        str(side)
    )


def _drawn(width, height, background, place):
    image = QImage(width, height, QImage.Format.Format_ARGB32)
    image.fill(background)
    with QPainter(image) as painter:
        QSvgRenderer(str(RESOURCES / "icons" / "ssbgui.svg")).render(painter, place)
    return image


def _png(size):
    buffer = QBuffer()
    _drawn(size, size, Qt.GlobalColor.transparent, QRectF(0, 0, size, size)).save(buffer, "PNG")
    return buffer.data().data()


def _icon_file(pictures):
    """Qt writes an icon of one size only. The format is a count, a row for each size, and the pictures."""
    rows, start = [], 6 + 16 * len(pictures)
    for size, picture in zip(SIZES, pictures, strict=True):
        rows.append(struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(picture), start))
        start += len(picture)
    return b"".join([struct.pack("<3H", 0, 1, len(pictures)), *rows, *pictures])
