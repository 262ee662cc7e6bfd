"""A small table of figures, for the race and the replay."""

import html
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel


class Figures(NamedTuple):
    header: list[str]  # the first is the table's title
    rows: list[list[str]]  # one with two cells has a note in place of its figures
    strong: frozenset[int] = frozenset()


class FigureTable(QLabel):
    def __init__(self, pixels: int = 14, padding: int = 3) -> None:
        super().__init__(textFormat=Qt.TextFormat.RichText, alignment=Qt.AlignmentFlag.AlignTop)
        self.figures = Figures([], [])
        self._style = (
            f"<style>td {{ padding: {padding}px 0; font-size: {pixels}px; white-space: pre }}</style>"
        )

    def display(self, figures: Figures) -> None:
        self.figures, columns = figures, len(figures.header)
        rows = [_row(figures.header, columns, True)]
        rows += [_row(cells, columns, index in figures.strong) for index, cells in enumerate(figures.rows)]
        self.setText(f"{self._style}<table width='100%'>{''.join(rows)}</table>")


def _row(cells: list[str], columns: int, strong: bool) -> str:
    name, *rest = map(html.escape, cells)
    span = columns - len(rest)
    figures = "".join(
        f"<td align=right colspan={span} style='padding-left: 18px'>{text}</td>" for text in rest
    )
    return f"<tr style='font-weight: {600 if strong else 400}'><td valign=bottom>{name}</td>{figures}</tr>"
