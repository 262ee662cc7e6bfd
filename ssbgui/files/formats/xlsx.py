"""Reading .xlsx as a stream. openpyxl writes our workbooks, but neither of its modes can read them safely.

Its streaming mode doesn't tell of merged cells or hidden rows, and shows a formula that was never calculated
as an empty cell. Its full mode holds an object for each cell, and can't be cancelled or stopped at our
limits. calamine tells of no hidden rows, struck cells or formats, so it would need a second pass like this.
"""

import functools
import itertools
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator
from threading import Event
from urllib.parse import unquote
from xml.parsers import expat

from ssbgui.files.base.disk import MEGABYTE
from ssbgui.files.base.encodings import clean
from ssbgui.files.base.sheet import HEAD, MAX_ROWS, UNCALCULATED, Row, Sheet, collect, too_many_rows
from ssbgui.files.formats.book import Merged, damage, fill_merged, local, local_keys, parse_xml
from ssbgui.files.formats.looks import BUILT_IN, matters, number_text
from ssbgui.messages import Refusal, say

_ESCAPE = re.compile(r"_x((?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})_")
_FILLED_ROW = re.compile(rb"</(?:v|t></is)></c></row>(?<!<v></v></c></row>)")
_ON = ("1", "true")


class Workbook:
    def __init__(self, archive: zipfile.ZipFile, stop: Event | None = None) -> None:
        self._zip, self._stop = archive, stop
        self._stored = {_part_name(name): name for name in archive.namelist()}
        self._formats: dict[str, str] = {}  # by style number, those that change what a number means
        self._striking: set[str] = set()  # style numbers
        self._strings: list[str] = []
        self._struck_strings: set[str] = set()
        with damage():
            links = self._links("").values()
            main = next((part for kind, part in links if kind == "officeDocument"), "xl/workbook.xml")
            found = main.endswith(".xml") and main in self._stored
            book = self._elements(main, "sheet", "workbookPr") if found else []
            if not any(tag == "sheet" for tag, _ in book):
                raise Refusal(say("This is not an Excel workbook. Save it as .xlsx or CSV."))
            self._read_book(book, self._links(main))

    def _read_book(self, book: list[tuple[str, dict[str, str]]], links: dict[str, tuple[str, str]]) -> None:
        self._from_1904 = any(facts.get("date1904") in _ON for _, facts in book)
        self._parts = {
            facts["name"]: links[facts["id"]][1]
            for tag, facts in book
            if tag == "sheet" and links[facts["id"]][0] == "worksheet"
        }
        self._hidden = {facts.get("name") for _, facts in book if facts.get("state", "visible") != "visible"}
        parts = {"styles": "xl/styles.xml", "sharedStrings": "xl/sharedstrings.xml"} | dict(links.values())
        if parts["styles"] in self._stored:
            self._read_styles(parts["styles"])
        if parts["sharedStrings"] in self._stored:
            reader = self._reader()
            for _ in self._parse(parts["sharedStrings"], reader.parser):
                pass
            self._strings, self._struck_strings = reader.strings, reader.struck_strings

    @property
    def names(self) -> list[str]:
        return list(self._parts)

    def heads(self) -> dict[str, list[Row]]:
        """The first rows of each sheet that people can see and that has something on it."""
        with damage():
            shown = {part: name for name, part in self._parts.items() if name not in self._hidden}
            heads = {name: list(itertools.islice(self._rows(name, []), HEAD)) for name in shown.values()}
        return {name: rows for name, rows in heads.items() if rows}

    def sheet(self, name: str, most: int = MAX_ROWS) -> Sheet:
        merged: list[Merged] = []
        with damage():
            if self._filled_rows(name) > most:
                raise too_many_rows(most)
            rows = collect(self._rows(name, merged), most)
            fill_merged(rows, merged)
        return Sheet(rows)

    def _filled_rows(self, name: str) -> int:
        """At least so many rows end in a value. Counting them is far quicker than reading them."""
        with self._zip.open(self._stored[self._parts[name]]) as file:
            return sum(len(_FILLED_ROW.findall(chunk)) for chunk in iter(lambda: file.read(MEGABYTE), b""))

    def _parse(self, part: str, parser: expat.XMLParserType) -> Iterator[None]:
        with self._zip.open(self._stored[part]) as file:
            yield from parse_xml(file, parser, self._stop)

    def _elements(self, part: str, *wanted: str) -> list[tuple[str, dict[str, str]]]:
        found = []

        def start(tag: str, facts: dict[str, str]) -> None:
            if local(tag) in wanted:
                found.append((local(tag), local_keys(facts)))

        parser = expat.ParserCreate()
        parser.StartElementHandler = start
        for _ in self._parse(part, parser):
            pass
        return found

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one refers to."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        if listing not in self._stored:
            return {}
        return {
            facts["Id"]: (
                posixpath.basename(facts["Type"]),
                _part_name(posixpath.join(folder, facts["Target"].replace("\\", "/"))),
            )
            for _, facts in self._elements(listing, "Relationship")
        }

    def _read_styles(self, part: str) -> None:
        codes, fonts, styles, section = {str(n): code for n, code in BUILT_IN.items()}, [], [], ""
        sections = ("numFmts", "fonts", "fills", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs")
        for tag, facts in self._elements(part, "numFmt", "font", "strike", "xf", *sections):
            if tag in sections:
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                codes[facts["numFmtId"]] = facts["formatCode"]
            elif (section, tag) == ("fonts", "font"):
                fonts.append(False)
            elif (section, tag) == ("fonts", "strike"):
                fonts[-1] = facts.get("val", "1") in _ON
            elif (section, tag) == ("cellXfs", "xf"):
                styles.append((codes.get(facts.get("numFmtId", ""), ""), facts.get("fontId")))
        striking = {str(index) for index, struck in enumerate(fonts) if struck}
        self._formats = {str(index): code for index, (code, _) in enumerate(styles) if matters(code)}
        self._striking = {str(index) for index, (_, font) in enumerate(styles) if font in striking}

    def _reader(self) -> "_CellReader":
        return _CellReader(self._value, self._is_struck if self._striking or self._struck_strings else None)

    def _rows(self, name: str, merged: list[Merged]) -> Iterator[Row]:
        reader = self._reader()
        for _ in self._parse(self._parts[name], reader.parser):
            yield from reader.rows
            reader.rows.clear()
        merged += reader.merged

    def _is_struck(self, text: str, facts: dict[str, str]) -> bool:
        return facts.get("s") in self._striking or (facts.get("t") == "s" and text in self._struck_strings)

    def _value(self, text: str, facts: dict[str, str]) -> str:
        """A cell as its owner sees it."""
        kind = facts.get("t", "n")
        if kind == "s":
            return self._strings[int(text)]
        if kind == "b":
            return "TRUE" if text == "1" else "FALSE"
        if kind != "n":
            return _text(text)
        return number_text(text, self._formats.get(facts.get("s", "")), self._from_1904)


class _CellReader:
    """Follows the XML of a sheet or of the shared strings, which hold text in the same way."""

    def __init__(
        self,
        value: Callable[[str, dict[str, str]], str],
        is_struck: Callable[[str, dict[str, str]], bool] | None,
    ) -> None:
        self.rows: list[Row] = []
        self.strings: list[str] = []
        self.struck_strings: set[str] = set()  # their numbers
        self.merged: list[Merged] = []
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self._value, self._is_struck = value, is_struck
        self._row = Row(0, {})
        self._column = -1
        self._facts: dict[str, str] = {}
        self._pieces: list[str] = []
        self._formula = self._phonetic = False
        self._runs = self._struck_runs = 0  # of text in one font

    def _start(self, tag: str, facts: dict[str, str]) -> None:
        if ":" in tag:
            tag = local(tag)
        if tag == "c":
            self._column = _column(facts["r"].rstrip("0123456789")) if "r" in facts else self._column + 1
            self._facts, self._pieces, self._formula = facts, [], False
        elif tag == "v" or (tag == "t" and not self._phonetic):
            self.parser.CharacterDataHandler = self._pieces.append
        elif tag == "row":
            hidden = facts.get("hidden") in _ON or float(facts.get("ht") or 15) < 2
            self._row, self._column = Row(int(facts.get("r", self._row.number + 1)), {}, hidden=hidden), -1
        elif tag == "r":
            self._runs += 1
        elif tag == "strike":
            self._struck_runs += facts.get("val", "1") in _ON
        elif tag == "si":
            self._pieces = []
        elif tag == "f":
            self._formula = True
        elif tag == "rPh":
            self._phonetic = True
        elif tag == "mergeCell" and (corners := re.fullmatch(r"([A-Z]+)(\d+):[A-Z]+(\d+)", facts["ref"])):
            self.merged.append(Merged(_column(corners[1]), int(corners[2]), int(corners[3])))

    def _end(self, tag: str) -> None:
        if ":" in tag:
            tag = local(tag)
        if tag in ("v", "t"):
            self.parser.CharacterDataHandler = None
        elif tag == "c":
            if self._pieces:
                self._keep("".join(self._pieces))
            elif self._formula and self._facts.get("t") != "str":
                self._row.cells[self._column] = UNCALCULATED
        elif tag == "row" and self._row.cells:
            self.rows.append(self._row)
        elif tag == "si":
            if self._runs and self._all_struck():
                self.struck_strings.add(str(len(self.strings)))
            self.strings.append(_text("".join(self._pieces)))
        elif tag == "rPh":
            self._phonetic = False

    def _keep(self, text: str) -> None:
        struck = (self._runs and self._all_struck()) or (
            self._is_struck and self._is_struck(text, self._facts)
        )
        if value := self._value(text, self._facts):
            self._row.cells[self._column] = value
            if struck:
                self._row = self._row._replace(struck=self._row.struck | {self._column})

    def _all_struck(self) -> bool:
        struck, self._runs, self._struck_runs = self._struck_runs == self._runs, 0, 0
        return struck


def _part_name(name: str) -> str:
    """Excel opens a workbook whatever the case of its parts' names, and whichever way their slashes lean."""
    return posixpath.normpath(unquote(name).replace("\\", "/")).lstrip("/").lower()


def _text(text: str) -> str:
    if "_x" in text:
        text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return clean(text.replace("\r\n", "\n"))


@functools.cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return functools.reduce(lambda total, letter: 26 * total + ord(letter) - ord("A") + 1, letters, 0) - 1
