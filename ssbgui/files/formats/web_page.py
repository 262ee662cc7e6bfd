"""An “.xls” that is really a web page, alone or in a MIME archive (MHTML)."""

import codecs
import contextlib
import email
import re
from email.errors import CloseBoundaryNotFoundDefect
from html.parser import HTMLParser
from threading import Event

from ssbgui.files.base.encodings import clean, decode
from ssbgui.files.base.sheet import Row, too_many_rows
from ssbgui.files.formats.book import Merged, WholeBook, check_cells, check_stop, damage, damaged, fill_merged
from ssbgui.messages import Refusal, say

_CHARSET = re.compile(rb"""(?:charset|encoding)\s*=\s*["']?([-\w]+)""", re.IGNORECASE)
_HIDDEN = re.compile(r"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)", re.IGNORECASE)
_STRUCK = re.compile("line-through", re.IGNORECASE)
_CLASS_RULE = re.compile(r"\.([-\w]{1,80})\s*\{([^{}]{0,2000})\}")
_EMPTY_TAGS = {"br", "img", "input", "hr", "meta", "col", "wbr", "link"}
_PIECE = 65_536


def declared_encoding(data: bytes) -> str | None:
    """Many pages say UTF-8 and aren't. Then the code page is worked out as for any text."""
    if declared := _CHARSET.search(data[:4000]):
        with contextlib.suppress(LookupError, UnicodeError):
            name = codecs.lookup(declared[1].decode()).name
            data.decode(name := "cp1252" if name == "iso8859-1" else name)
            return None if name.startswith(("utf-16", "utf-32")) else name
    return None


def read_page(text: str, most: int, stop: Event | None) -> WholeBook:
    return _book([_rows(text, most, stop)])


def read_archive(data: bytes, most: int, stop: Event | None) -> WholeBook:
    """Each page in it is a sheet."""
    pages, styles = [], ""
    with damage():
        message = email.message_from_bytes(data.removeprefix(codecs.BOM_UTF8).lstrip())
        if (
            any(isinstance(defect, CloseBoundaryNotFoundDefect) for defect in message.defects)
            and b"</html" not in data[-50:].lower()
        ):
            raise _cut_short()
        for part in message.walk():
            body = part.get_payload(decode=True)
            if isinstance(body, bytes) and part.get_content_type() == "text/css":
                styles += body.decode("latin-1")
            elif isinstance(body, bytes) and part.get_content_type() == "text/html":
                named = f"charset={part.get_content_charset('')} ".encode("ascii", "ignore")
                pages.append(decode(body, declared_encoding(named + body)).text)
    return _book([_rows(page, most, stop, styles) for page in pages[:200]])


def _cut_short() -> Refusal:
    return Refusal(say("The file ends in the middle of its table. Export it again."))


def _book(pages: list[list[Row]]) -> WholeBook:
    if not any(pages):
        raise Refusal(say("This is a web page without a table. Open it in Excel and save it as .xlsx."))
    return WholeBook({str(number): rows for number, rows in enumerate(filter(None, pages), 1)})


def _rows(text: str, most: int, stop: Event | None, styles: str = "") -> list[Row]:
    """All its tables, one under another: a long report is often cut into several."""
    reader, start, size = _Tables(styles), 0, _PIECE
    try:
        while start < len(text):
            check_stop(stop)
            reader.feed(text[start : start + size])
            start, size = start + size, max(_PIECE, len(reader.rawdata))  # an open tag is scanned afresh
            if len(reader.rows) > most:
                raise too_many_rows(most)
    except (AssertionError, ValueError):  # html.parser's ways to refuse a declaration or a reference
        raise damaged() from None
    if reader.depth and "</html" not in text[-2000:].lower():
        raise _cut_short()
    reader.end_row()
    fill_merged(reader.rows, reader.merged)
    return reader.rows


class _Tables(HTMLParser):
    def __init__(self, styles: str) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self.merged: list[Merged] = []
        self.depth = 0  # of open tables
        self._classes = dict(_CLASS_RULE.findall(styles))
        self._cells: dict[int, str] = {}
        self._struck: set[int] = set()
        self._reach: dict[int, int] = {}  # by column, the last row that a cell from above covers
        self._number = self._column = self._next = self._spanned = 0
        self._pieces: list[tuple[str, bool]] | None = None
        self._inside: list[tuple[str, bool]] = []  # the cell's open tags, and whether they strike
        self._hidden = self._row_struck = False

    def _style(self, facts: dict[str, str | None]) -> str:
        classes = (self._classes.get(name, "") for name in (facts.get("class") or "").split())
        return ";".join([facts.get("style") or "", *classes])

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        facts = dict(attrs)
        style = self._style(facts) if facts else ""
        struck = tag in ("s", "strike", "del") or bool(style and _STRUCK.search(style))
        if tag in ("td", "th"):
            self._begin_cell(_span(facts.get("colspan")), _span(facts.get("rowspan")))
            self._inside = [(tag, struck or self._row_struck)]
        elif tag == "tr":
            self.end_row()
            self._number += 1
            self._hidden, self._row_struck = "hidden" in facts or bool(_HIDDEN.search(style)), struck
        elif tag == "table":
            self.end_row()
            self.depth += 1
        elif self._pieces is not None:
            if tag in ("br", "p", "div"):
                self._pieces.append((" ", True))
            if tag not in _EMPTY_TAGS and len(self._inside) < 50:
                self._inside.append((tag, struck or self._inside[-1][1]))

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th"):
            self._end_cell()
        elif tag in ("tr", "table"):
            self.end_row()
            self.depth -= tag == "table" and self.depth > 0
        elif len(self._inside) > 1 and self._inside[-1][0] == tag:
            self._inside.pop()

    def handle_data(self, data: str) -> None:
        if self.cdata_elem == "style":
            self._classes |= dict(_CLASS_RULE.findall(data))
        elif self._pieces is not None and self.cdata_elem is None:
            self._pieces.append((data, self._inside[-1][1]))

    def _begin_cell(self, across: int, down: int) -> None:
        self._end_cell()
        while self._reach.get(self._next, -1) >= self._number:
            self._next += 1
            self._spanned += 1
        self._column, self._next, self._pieces = self._next, self._next + across, []
        if down > 1:
            self.merged.append(Merged(self._column, self._number, self._number + down - 1))
            self._reach |= dict.fromkeys(range(self._column, self._next), self._number + down - 1)
            self._spanned += across
        check_cells(self._spanned)

    def _end_cell(self) -> None:
        if self._pieces and (text := clean(" ".join("".join(piece for piece, _ in self._pieces).split()))):
            self._cells[self._column] = text[2:-1] if re.fullmatch('="[^"]+"', text) else text
            if all(struck for piece, struck in self._pieces if piece.strip()):
                self._struck.add(self._column)
        self._pieces = None

    def end_row(self) -> None:
        self._end_cell()
        if self._cells:
            self._number = max(self._number, self.rows[-1].number + 1 if self.rows else 1)
            self.rows.append(
                Row(self._number, self._cells, hidden=self._hidden, struck=frozenset(self._struck))
            )
        self._cells, self._struck, self._next = {}, set(), 0


def _span(text: str | None) -> int:
    return max(1, int(text)) if text and text.isdecimal() and len(text) < 6 else 1
