"""Printable reports, from any thread. All text is escaped, so `<b>x</b>` prints as it is."""

import html
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from threading import Event

from PySide6.QtCore import QBuffer, QDateTime, QEventLoop, QMarginsF, QRectF, QSizeF, Qt, QUrl
from PySide6.QtGui import QColor, QFont, QImage, QPageLayout, QPageSize, QPainter, QPdfWriter, QTextDocument
from shiboken6 import delete

from ssbgui.files.base.disk import PathLike, save_bytes
from ssbgui.messages import Cancelled
from ssbgui.ui.widgets.theme import font
from ssbgui.ui.words import tr

_DOTS = 10  # to a point: fonts are sized in whole dots
_FOOT, _MARGINS = 22 * _DOTS, QMarginsF(15, 15, 15, 12)
_LONGEST_CELL = 400  # characters
_ROWS_AT_ONCE = 400  # laying out a document can't be cancelled, and holds up the window's thread
_STYLE = """
    p, th, td { white-space: pre-wrap }
    p { margin: 0 0 40px 0 }
    table { border-collapse: collapse }
    .gap { margin: 0; font-size: 60px }
    th { padding: 40px; text-align: left; border-bottom: 10px solid black }
    td { padding: 40px; border-bottom: 4px solid #999999 }
    .picture { margin-bottom: 140px }
    .tick { padding: 30px; vertical-align: middle }
    .tight { margin-top: 60px }
    .tight td, .tight th { padding: 12px 40px }
    .strong td { font-weight: 600; background-color: #ececec }
"""


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str
    points: float = 10
    weight: int = 400


@dataclass(frozen=True)
class Picture:
    image: QImage


@dataclass(frozen=True)
class Table:
    """The header is repeated on each page. Rows in `strong` are bold and shaded."""

    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    ticks: bool = False  # a box to tick at the start of each row
    strong: frozenset[int] = frozenset()
    points: float = 9.5
    tight: bool = False  # with little space round each cell


Part = Heading | Paragraph | Picture | Table


class A4(QPdfWriter):
    """Pages in memory, until they are saved. The margins are in millimetres."""

    def __init__(
        self, title: str, dots_per_inch: int, margins: QMarginsF, *, landscape: bool = False
    ) -> None:
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        super().__init__(buffer)
        self._buffer = buffer
        self.setTitle(title)
        self.setCreator("ssbgui")
        self.setResolution(dots_per_inch)
        side = QPageLayout.Orientation.Landscape if landscape else QPageLayout.Orientation.Portrait
        paper = QPageSize(QPageSize.PageSizeId.A4)
        self.setPageLayout(QPageLayout(paper, side, margins, QPageLayout.Unit.Millimeter))

    def save(self, path: PathLike) -> None:
        save_bytes(path, bytes(self._buffer.data().data()))


def write_pdf(
    path: PathLike, title: str, parts: Iterable[Part], *, landscape: bool = False, stop: Event | None = None
) -> None:
    """A4, with the title, the date and the page number at the foot of each page. Saved atomically."""
    stop, stamp = stop or Event(), QDateTime.currentDateTime().toString("yyyy-MM-dd hh:mm")
    writer = A4(title, _DOTS * 72, _MARGINS, landscape=landscape)
    size = QSizeF(writer.width(), writer.height() - _FOOT)
    with _pages(title, parts, size, stop) as pages, QPainter(writer) as painter:
        for number, (document, top) in enumerate(pages, 1):
            if stop.is_set():
                raise Cancelled
            if number > 1:
                writer.newPage()
            painter.resetTransform()
            _foot(
                painter, title, f"{stamp}  ·  " + tr("Page {page} of {pages}", page=number, pages=len(pages))
            )
            painter.translate(0, -top)
            document.drawContents(painter, QRectF(0, top, size.width(), size.height()))
    writer.save(path)


def write_cards(path: PathLike, title: str, parts: Iterable[Part]) -> None:
    """Four of one card on a sheet of A4, to be cut along their frames."""
    writer, inside = A4(title, _DOTS * 72, _MARGINS), 14 * _DOTS
    frame = QRectF(0, 0, writer.width() / 2, writer.height() / 2)
    size = frame.adjusted(inside, inside, -inside, -inside).size()
    with _pages(title, parts, size, Event()) as pages, QPainter(writer) as painter:
        for across, down in ((0, 0), (1, 0), (0, 1), (1, 1)):
            painter.resetTransform()
            painter.translate(across * frame.width(), down * frame.height())
            painter.drawRect(frame)
            painter.translate(inside, inside)
            pages[0][0].drawContents(painter)
    writer.save(path)


@contextmanager
def _pages(
    title: str, parts: Iterable[Part], size: QSizeF, stop: Event
) -> Iterator[list[tuple[QTextDocument, float]]]:
    """Each page as its document and its top there.

    A document's layout starts timers, so the thread needs an event dispatcher, and the document must end
    on that thread, even when an error's traceback carries it to another.
    """
    QEventLoop()  # makes the dispatcher
    documents, pages = [], []
    try:
        for document in _documents(title, parts, size):
            documents.append(document)
            if stop.is_set():
                raise Cancelled
            pages += [(document, index * size.height()) for index in range(document.pageCount())]
        yield pages
    finally:
        for document in documents:
            delete(document)


def _font(points: float) -> QFont:
    face = font(points * _DOTS)
    face.setFeature(QFont.Tag("liga"), 0)  # ligatures would spoil copying from the page
    return face


def _foot(painter: QPainter, left: str, right: str) -> None:
    painter.setFont(_font(8))
    painter.setPen(QColor("#555555"))
    page, metrics, bottom = painter.viewport(), painter.fontMetrics(), Qt.AlignmentFlag.AlignBottom
    room = int(0.9 * (page.width() - metrics.horizontalAdvance(right)))
    painter.drawText(page, bottom, metrics.elidedText(left, Qt.TextElideMode.ElideRight, room))
    painter.drawText(page, bottom | Qt.AlignmentFlag.AlignRight, right)


def _documents(title: str, parts: Iterable[Part], size: QSizeF) -> Iterator[QTextDocument]:
    """One, unless a table is very long. Each begins on a new page."""
    body, images = _line(title, 17, 600), [_tick_box()]
    for part in parts:
        if isinstance(part, Heading):
            body += _line(part.text, 12.5, 600)
        elif isinstance(part, Paragraph):
            body += _line(part.text, part.points, part.weight)
        elif isinstance(part, Table):
            body += _table(part, 0)
            for first in range(_ROWS_AT_ONCE, len(part.rows), _ROWS_AT_ONCE):
                yield _document(body, images, size)
                body = _table(part, first)
        elif not part.image.isNull():
            width = min(size.width(), 0.6 * size.height() * part.image.width() / part.image.height())
            body += f"<p class=picture align=center><img src='{len(images)}' width={int(width)}></p>"
            images.append(part.image)
    yield _document(body, images, size)


def _document(body: str, images: Sequence[QImage], size: QSizeF) -> QTextDocument:
    document = QTextDocument(defaultFont=_font(10), defaultStyleSheet=_STYLE, documentMargin=0)
    document.setPageSize(size)
    document.setHtml(f"<body style='color: black'>{body}</body>")
    for index, image in enumerate(images):
        document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(str(index)), image)
    return document


def _tick_box() -> QImage:
    image = QImage(56, 56, QImage.Format.Format_RGB32)
    image.fill("black")
    with QPainter(image) as painter:
        painter.fillRect(4, 4, 48, 48, "white")
    return image


def _line(text: str, points: float, weight: int) -> str:
    return f"<p style='font-size: {points * _DOTS:.0f}px; font-weight: {weight}'>{_escaped(text)}</p>"


def _table(table: Table, first: int) -> str:
    head = "<th width=1></th>" * table.ticks + "".join(f"<th>{_escaped(text)}</th>" for text in table.header)
    rows = "".join(
        ("<tr class=strong>" if index in table.strong else "<tr>")
        + "<td class=tick><img src=0 width=140></td>" * table.ticks
        + "".join(map(_cell, row))
        for index, row in enumerate(table.rows[first : first + _ROWS_AT_ONCE], first)
    )
    style = f"width=100% style='font-size: {table.points * _DOTS:.0f}px'" + " class=tight" * table.tight
    # No margin below it: where only that reaches the next page, Qt prints the header over what follows.
    return f"<table {style}><thead><tr>{head}</tr></thead>{rows}</table><p class=gap>&nbsp;</p>"


def _cell(value: object) -> str:
    text = "" if value is None else str(value)
    return f"<td>{_escaped(text if len(text) <= _LONGEST_CELL else text[:_LONGEST_CELL] + '…')}</td>"


def _escaped(text: str) -> str:
    return html.escape(text).replace("\n", "<br>")
