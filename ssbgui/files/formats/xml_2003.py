"""An “.xls” that is really an XML Spreadsheet 2003."""

import io
from datetime import datetime
from threading import Event
from xml.parsers import expat

from ssbgui.files.base.encodings import clean
from ssbgui.files.base.sheet import UNCALCULATED, DateCell, Row, too_many_rows
from ssbgui.files.formats.book import Merged, WholeBook, damage, fill_merged, local, local_keys, parse_xml
from ssbgui.files.formats.looks import date_cell, number_text

_NAMED_FORMATS = {"Fixed": "0.00"}


def read_xml(text: str, most: int, stop: Event | None) -> WholeBook:
    reader = _Reader()
    with damage():
        for _ in parse_xml(io.BytesIO(text.lstrip().encode()), reader.parser, stop):
            if len(reader.rows) > most:
                raise too_many_rows(most)
    return WholeBook(reader.sheets, reader.hidden)


class _Reader:
    def __init__(self) -> None:
        self.sheets: dict[str, list[Row]] = {}
        self.hidden: set[str] = set()
        self.rows: list[Row] = []
        self.parser = expat.ParserCreate("utf-8")
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self._merged: list[Merged] = []
        self._formats: dict[str, str] = {}
        self._striking: set[str] = set()
        self._name = self._style = self._type = ""
        self._row, self._cell = dict[str, str](), dict[str, str]()
        self._cells, self._struck = dict[int, str](), set[int]()
        self._number = self._column = 0
        self._pieces: list[str] = []
        self._comment = False

    def _start(self, tag: str, facts: dict[str, str]) -> None:
        tag, facts = local(tag), local_keys(facts)
        if tag == "Cell":
            self._column = int(facts.get("Index", self._column + 1))
            self._cell, self._pieces, self._type = facts, [], ""
        elif tag == "Data" and not self._comment:
            self._type = facts.get("Type", "String")
            self.parser.CharacterDataHandler = self._pieces.append
        elif tag == "Row":
            self._number = max(int(facts.get("Index", 0)), self._number + 1)
            self._row, self._cells, self._struck, self._column = facts, {}, set(), 0
        elif tag == "S" and not self._comment:
            self._struck.add(self._column - 1)
        elif tag == "Comment":
            self._comment = True
        elif tag == "Worksheet":
            self._name, self._number, self._merged = facts.get("Name", str(len(self.sheets) + 1)), 0, []
            self.rows = self.sheets[self._name] = []
        elif tag == "Visible":
            self._pieces = []
            self.parser.CharacterDataHandler = self._pieces.append
        else:
            self._start_style(tag, facts)

    def _start_style(self, tag: str, facts: dict[str, str]) -> None:
        if tag == "Style":
            self._style = facts.get("ID", "")
            if facts.get("Parent") in self._striking:
                self._striking.add(self._style)
        elif tag == "Font" and facts.get("StrikeThrough") == "1":
            self._striking.add(self._style)
        elif tag == "NumberFormat" and (code := facts.get("Format", "")):
            named = code[0].isupper() and code[1:2].islower()  # such as “Short Date”
            self._formats[self._style] = _NAMED_FORMATS.get(code, "") if named else code

    def _end(self, tag: str) -> None:
        tag = local(tag)
        if tag in ("Data", "Visible"):
            self.parser.CharacterDataHandler = None
            if tag == "Visible" and "Hidden" in "".join(self._pieces):
                self.hidden.add(self._name)
        elif tag == "Cell":
            self._end_cell()
        elif tag == "Row":
            if self._cells:
                hidden, struck = self._row.get("Hidden") == "1", frozenset(self._struck)
                self.rows.append(Row(self._number, self._cells, hidden=hidden, struck=struck))
            self._number += max(0, int(self._row.get("Span", 0)))
        elif tag == "Comment":
            self._comment = False
        elif tag == "Worksheet":
            fill_merged(self.rows, self._merged)

    def _end_cell(self) -> None:
        column, style = self._column - 1, self._cell.get("StyleID") or self._row.get("StyleID", "")
        if column < 0:
            raise ValueError("columns count from 1")
        if text := self._value(clean("".join(self._pieces)), self._formats.get(style, "")):
            self._cells[column] = text
            if style in self._striking:
                self._struck.add(column)
        if down := int(self._cell.get("MergeDown", 0)):
            self._merged.append(Merged(column, self._number, self._number + down))
        self._column += max(0, int(self._cell.get("MergeAcross", 0)))

    def _value(self, text: str, code: str) -> str:
        if not text:
            return UNCALCULATED if "Formula" in self._cell and not self._type else ""
        if self._type == "DateTime":
            moment = datetime.fromisoformat(text).replace(tzinfo=None)
            return (
                DateCell(moment.time().isoformat("seconds"))
                if moment.year < 1900
                else date_cell(moment, code)
            )
        if self._type == "Boolean":
            return "TRUE" if text == "1" else "FALSE"
        try:
            return number_text(text, code) if self._type == "Number" else text
        except ValueError:  # exports often call any text a number
            return text
