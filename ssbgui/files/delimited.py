"""CSV, TSV and text in columns, with the separator worked out from the content."""

import contextlib
import csv
import io
import itertools
import re
from collections import Counter
from collections.abc import Iterator

from ssbgui.files.columns import roles_of
from ssbgui.files.encodings import clean
from ssbgui.files.sheet import HEAD, MAX_ROWS, Row, Sheet, collect
from ssbgui.files.tables import unguarded
from ssbgui.yard import Refusal, say

_DECLARED = re.compile(r'\s*"?sep=([^\w"\n])"?[,;\t ]*\n', re.IGNORECASE)
_RULE = re.compile(r"[-=+|:_ ]{4,}")
_END = "\0"  # put after the text, it shows whether the last quote was closed


def read_text(text: str, separator: str | None = None, most: int = MAX_ROWS) -> Sheet:
    text = text.replace(_END, "")
    if declared := _DECLARED.match(text):
        separator, text = declared[1], "\n" * declared[0].count("\n") + text[declared.end() :]
    separator = separator or _separator(text)
    aligned = _aligned(text) if separator == " " else None
    return Sheet(collect(aligned or _rows(text, separator), most), separator)


def _rows(text: str, separator: str) -> Iterator[Row]:
    lines = itertools.chain(io.StringIO(text), [_END])
    number = 0
    try:
        for number, fields in enumerate(csv.reader(lines, delimiter=separator, skipinitialspace=True), 1):
            if not fields:
                continue
            if fields[-1].endswith(_END):
                if fields == [_END]:
                    return
                raise _open_quote(number)
            cells = {index: unguarded(cell) for index, field in enumerate(fields) if (cell := clean(field))}
            if cells and not (separator in "| " and _RULE.fullmatch("".join(fields))):
                yield Row(number, cells)
    except csv.Error:
        raise _open_quote(number + 1) from None


def _open_quote(row: int) -> Refusal:
    return Refusal(say("Row {row}: a cell never ends. Look for a quotation mark that isn't closed.", row=row))


def _separator(text: str) -> str:
    """The one that shows most known headings, or failing that, the most rows of equal length."""
    head = text.lstrip()[:65_536]

    def merit(separator: str) -> tuple[int, int]:
        rows: list[Row] = []
        with contextlib.suppress(Refusal):  # the head may end inside a cell; the rows before it still count
            rows.extend(itertools.islice(_rows(head, separator), HEAD))
        headings = max((len(roles_of(row)) for row in rows), default=0)
        lengths = Counter(max(row.cells) for row in rows if max(row.cells) > 1)
        return headings if headings > 1 else 0, max(lengths.values(), default=0) or separator in head

    best = max(",;\t|", key=merit)
    headings, even = merit(best)
    # Spaces come last, since a title such as "Bundles by stack and tier" would pass for their header.
    return " " if not headings and even <= 1 and merit(" ") > (0, 1) else best


def _aligned(text: str) -> Iterator[Row] | None:
    """Text lined up with spaces, where only its place shows which column a value is in."""
    lines = [
        (n, line) for n, line in enumerate(text.split("\n"), 1) if line.strip() and not _RULE.fullmatch(line)
    ]
    known = [len(roles_of(Row(n, dict(enumerate(line[:1000].split()))))) for n, line in lines[:HEAD]]
    if max(known, default=0) < 3 or len(lines) > MAX_ROWS or '"' in text:
        return None
    start = known.index(max(known))
    lines, inked = lines[start:], 0
    if len({len(line.split()) for _, line in lines}) == 1 or not any("  " in line for _, line in lines):
        return None  # splitting at the spaces is enough, or is all that there is to go by
    for _, line in lines:
        inked |= int(re.sub(r"[^ ]", "1", line).replace(" ", "0")[::-1], 2)
    header, starts = lines[0][1], []
    for run in re.finditer("1+", f"{inked:b}"[::-1]):
        if header[run.start() : run.end()].strip():
            starts.append(run.start())
    spans = list(itertools.pairwise([0, *starts[1:], None]))
    if len(spans) > 200 or len(roles_of(Row(0, {i: header[a:b] for i, (a, b) in enumerate(spans)}))) < max(
        known
    ):
        return None
    return (
        Row(n, {i: cell for i, (a, b) in enumerate(spans) if (cell := clean(line[a:b]))}) for n, line in lines
    )
