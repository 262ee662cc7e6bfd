"""Hidden rows, struck cells and the look of numbers in an .ods."""

import zipfile
from threading import Event
from xml.parsers import expat

from ssbgui.files.formats.book import Marks, Merged, check_cells, local, local_keys, parse_xml
from ssbgui.messages import Refusal, say

_MOST_ROWS, _MOST_COLUMNS = 2**24, 16_384


def ods_marks(archive: zipfile.ZipFile, stop: Event | None) -> list[Marks]:
    """For each sheet in turn. A few bytes can repeat a cell without end, so it checks their size too."""
    if "META-INF/manifest.xml" in archive.namelist() and b"encryption-data" in archive.read(
        "META-INF/manifest.xml"
    ):
        raise Refusal(say("This workbook has a password, or is no workbook. Save it as a plain .xlsx."))
    reader = _Reader()
    for name in [*({"styles.xml"} & set(archive.namelist())), "content.xml"]:
        with archive.open(name) as file:
            for _ in parse_xml(file, reader.new_parser(), stop):
                pass
    return reader.sheets


class _Reader:
    def __init__(self) -> None:
        self.sheets: list[Marks] = []
        self._marks = Marks()
        self._striking: set[str] = set()
        self._column_styles: list[str] = []
        self._style = ""
        self._row, self._cell = dict[str, str](), dict[str, str]()
        self._number = self._rows = self._column = self._spanned = self._spaces = 0
        self._pieces: list[tuple[str, bool]] = []
        self._spans: list[bool] = []
        self._in_text = self._in_note = False

    def new_parser(self) -> expat.XMLParserType:
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        return parser

    def _start(self, tag: str, facts: dict[str, str]) -> None:
        tag, facts = local(tag), local_keys(facts)
        if tag in ("table-cell", "covered-table-cell"):
            self._cell, self._pieces = facts, []
        elif tag == "p":
            self._in_text = not self._in_note
        elif tag == "table-row":
            self._number, self._column, self._row = self._number + self._rows, 0, facts
            self._rows = _count(facts, "number-rows-repeated", _MOST_ROWS)
        elif tag == "span":
            self._spans.append(facts.get("style-name") in self._striking)
        elif tag == "s":
            self._spaces += _count(facts, "c", _MOST_COLUMNS)
            check_cells(self._spaces)
        elif tag == "annotation":
            self._in_note = True
        elif tag == "table":
            self._spanned += self._marks.rows * self._marks.columns
            self._marks, self._number, self._rows, self._column_styles = Marks(), 0, 1, []
            self.sheets.append(self._marks)
        elif tag == "table-column" and len(self._column_styles) < _MOST_COLUMNS:
            style = facts.get("default-cell-style-name", "")
            self._column_styles += [style] * _count(facts, "number-columns-repeated", _MOST_COLUMNS)
        elif tag == "style":
            self._style = facts.get("name", "")
            if facts.get("parent-style-name") in self._striking:
                self._striking.add(self._style)
        elif tag == "text-properties" and facts.get("text-line-through-style", "none") != "none":
            self._striking.add(self._style)

    def _text(self, text: str) -> None:
        if self._in_text:
            self._pieces.append((text, any(self._spans[-5:])))

    def _end(self, tag: str) -> None:
        tag = local(tag)
        if tag in ("table-cell", "covered-table-cell"):
            repeats = _count(self._cell, "number-columns-repeated", _MOST_COLUMNS)
            if self._pieces or "value-type" in self._cell or "formula" in self._cell or "value" in self._cell:
                self._mark(
                    range(self._number, self._number + self._rows),
                    range(self._column, self._column + repeats),
                )
            self._column += repeats
        elif tag == "p":
            self._in_text = False
        elif tag == "span":
            self._spans.pop()
        elif tag == "annotation":
            self._in_note = False
        elif tag == "style":
            self._style = " "  # no style has this name

    def _mark(self, rows: range, columns: range) -> None:
        marks, cell = self._marks, self._cell
        marks.reach(rows[-1], columns[-1])
        check_cells(self._spanned + marks.rows * marks.columns)
        if self._row.get("visibility") in ("collapse", "filter"):
            marks.hidden.update(rows)
        if (down := _count(cell, "number-rows-spanned", _MOST_ROWS)) > 1:
            marks.merged.append(Merged(columns[0], rows[0], rows[0] + down - 1))
        usual = self._row.get("default-cell-style-name") or "".join(
            self._column_styles[columns[0] : columns[0] + 1]
        )
        if cell.get("style-name", usual) in self._striking or (
            self._pieces and all(s for _, s in self._pieces)
        ):
            for row in rows:
                marks.struck[row].update(columns)
        text = "".join(piece for piece, _ in self._pieces)
        if cell.get("value-type") == "error":
            marks.errors |= {(row, column): text for row in rows for column in columns}
        elif cell.get("value-type") in ("float", "date") and text != cell.get("value"):
            marks.seen |= {(row, column): text for row in rows for column in columns}


def _count(facts: dict[str, str], key: str, most: int) -> int:
    if not 1 <= (count := int(facts.get(key, 1))) <= most:
        raise ValueError(key)
    return count
