"""The business case on paper: for the manager, and for the controller who checks it."""

from collections.abc import Sequence
from threading import Event

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from ssbgui.files.base.disk import PathLike
from ssbgui.study.replay import wording
from ssbgui.study.replay.comparison import Comparison
from ssbgui.study.replay.savings import Rates
from ssbgui.ui.compare.figure_table import Figures
from ssbgui.ui.compare.replay import tables
from ssbgui.ui.compare.replay.day_chart import WHOLE_DATE, Drawing, measure_titles
from ssbgui.ui.widgets.pdf import Heading, Paragraph, Part, Picture, Table, write_pdf
from ssbgui.ui.widgets.theme import LIGHT, font
from ssbgui.ui.words import day_name, number, tr, worded

_WIDE, _HIGH, _SHARPNESS = 460, 130, 3  # each of the two charts
_SMALL = 7.5  # points


def write_sheet(
    path: PathLike, comparison: Comparison, rates: Rates, files: Sequence[str], stop: Event | None = None
) -> None:
    """`files` are the names of the stock, the history and any past. The example plant has none."""
    stock, history = comparison.inputs.stock, comparison.inputs.history
    first, last = (day_name(time.date(), WHOLE_DATE) for time in (history.start, history.jobs[-1].time))
    span = tr("{first} to {last}:", first=first, last=last)
    names = ", ".join(name if len(name) <= 50 else name[:50] + "…" for name in files)
    source = tr("From {files}.", files=names) if files else worded(wording.MADE_UP)
    parts: list[Part] = [
        Heading(tables.first_sentence(comparison, rates)),
        Paragraph(tables.year_sentence(comparison, rates)),
        _table(tables.a_year(comparison, rates)),
        _table(tables.where_the_time_went(comparison)),
        Picture(_charts(comparison)),
        _table(tables.what_ifs(comparison, rates)),
        Paragraph(tables.what_ifs_note(), _SMALL),
        Paragraph(tables.learned(comparison), _SMALL),
        Paragraph(tr("Assumptions"), 9, 600),
        Paragraph(f"{source} {span} {worded(wording.extent(stock, history))}", _SMALL),
        Paragraph("\n".join([*tables.assumed(comparison), f"• {_rates_told(rates)}"]), _SMALL),
    ]
    write_pdf(path, tr("What would this have saved us?"), parts, stop=stop)


def _rates_told(rates: Rates) -> str:
    if not rates.are_given:
        return tr("No costs were given, so the savings are in hours.")
    crane, truck = (
        f"{number(rate, 2)} {rates.currency}" if rate else "–" for rate in (rates.crane, rates.truck)
    )
    return tr(
        "A crane hour costs {crane}, and an hour of a waiting truck {truck}. "
        "Saved hours are money only if they are put to other use.",
        crane=crane,
        truck=truck,
    )


def _table(figures: Figures) -> Part:
    rows = [cells + [""] * (len(figures.header) - len(cells)) for cells in figures.rows]
    return Table(figures.header, rows, strong=figures.strong, points=8, tight=True)


def _charts(comparison: Comparison) -> QImage:
    image = QImage(2 * _WIDE * _SHARPNESS, _HIGH * _SHARPNESS, QImage.Format.Format_RGB32)
    image.fill(LIGHT.panel)
    with QPainter(image) as painter:
        painter.scale(_SHARPNESS, _SHARPNESS)
        for index, (measure, name) in enumerate(measure_titles().items()):
            area = QRectF(index * _WIDE, 0, _WIDE, _HIGH)
            Drawing(comparison, measure, area).paint(painter, LIGHT)
            painter.setFont(font(13, bold=True))
            painter.setPen(QColor(LIGHT.text))
            painter.drawText(area.adjusted(0, 0, -18, 0), Qt.AlignmentFlag.AlignRight, name)
    return image
