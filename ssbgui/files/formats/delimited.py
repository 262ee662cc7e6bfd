"""CSV, TSV and text in columns, with the separator worked out from the content."""

import contextlib
import csv
import io
import itertools
import re
from collections import Counter
from collections.abc import Iterator

from ssbgui.files.base.encodings import clean
from ssbgui.files.base.sheet import HEAD, MAX_COLUMNS, MAX_ROWS, Row, Sheet, check_columns, collect
from ssbgui.files.base.tables import unguarded
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard.text.headings import meaning_of

_DECLARED = re.compile(r'\s*"?sep=([^\w"\n])"?[,;\t ]*\n', re.IGNORECASE)
_RULE = re.compile(r"[-=+|:_ ]{4,}")
_WORDS = re.compile(r"[^\W\d]{2} [^\W\d]{2}|[^\W\d]{4}:? \d")
_WIDEST_PAGE = 500  # characters
_END = "\0"  # put after the text, it shows whether the last quote was closed


def read_text(text: str, separator: str | None = None, most: int = MAX_ROWS) -> Sheet:
    text = text.replace(_END, "")
    if declared := _DECLARED.match(text):
        separator, text = declared[1], "\n" * declared[0].count("\n") + text[declared.end() :]
    separator = separator or _separator(text)
    aligned = _aligned(text) if separator == " " else None
    return Sheet(collect(aligned or _rows(_with_dittos(text, separator), separator), most), separator)


def _with_dittos(text: str, separator: str) -> str:
    """Where every quotation mark stands alone in its cell, each is a ditto mark and opens no quote."""
    if '"' not in text:
        return text
    mark = re.escape(separator)
    escaped, count = re.subn(rf'(?<![^{mark}\n]) ?" ?(?![^{mark}\n])', '""""', text)
    return escaped if count == text.count('"') - text.count('-"-') else text


def swallowed_rows(rows: list[Row]) -> list[Message]:
    """Two stray quotation marks, such as ditto marks, make one cell of the rows between them."""
    return [
        say("Row {row}: a cell seems to hold further rows. Look for a stray quotation mark.", row=row.number)
        for row in rows
        if row.runs_on
    ][:10]


def _rows(text: str, separator: str) -> Iterator[Row]:
    lines = itertools.chain(io.StringIO(text), [_END])
    number, quoted = 0, '"' in text
    nothing_to_undo = text.isascii() and "'" not in text and '="' not in text
    tidy = str.strip if nothing_to_undo else _tidy
    try:
        for number, fields in enumerate(csv.reader(lines, delimiter=separator, skipinitialspace=True), 1):
            if not any(fields):
                continue
            if len(fields) > MAX_COLUMNS:
                check_columns(number, sum(map(bool, fields)))
            if fields[-1].endswith(_END):
                if fields == [_END]:
                    return
                raise _open_quote(number)
            cells = {index: cell for index, cell in enumerate(map(tidy, fields)) if cell}
            if cells and not (
                (separator in "| " or fields[0].startswith(("---", "===")))
                and _RULE.fullmatch("".join(fields))
            ):
                runs_on = quoted and any("\n" in f and f.count(separator) >= len(fields) - 1 for f in fields)
                yield Row(number, cells, len(fields), runs_on)
    except csv.Error:
        raise _open_quote(number + 1) from None


def _known(row: Row) -> int:
    """How many different headings we know in it."""
    return len(
        {meaning_of(cell) for cell in itertools.islice(row.cells.values(), 50) if len(cell) > 1} - {None}
    )


def _tidy(field: str) -> str:
    return unguarded(clean(field))


def _open_quote(row: int) -> Refusal:
    return Refusal(say("Row {row}: a cell never ends. Look for a quotation mark that isn't closed.", row=row))


def _separator(text: str) -> str:
    """The one that shows most known headings, or failing that, the most rows of equal length."""
    head = text.lstrip()[:65_536]

    def merit(separator: str) -> tuple[int, int, bool]:
        rows: list[Row] = []
        with contextlib.suppress(Refusal):  # the head may end inside a cell; the rows before it still count
            rows.extend(itertools.islice(_rows(head, separator), HEAD))
        headings = max((_known(row) for row in rows), default=0)
        lengths = Counter(max(row.cells) for row in rows if max(row.cells) > 1)
        in_all = bool(rows) and all(len(row.cells) > 1 for row in rows)
        return headings if headings > 1 else 0, max(lengths.values(), default=0) or separator in head, in_all

    best = max(",;\t|", key=merit)
    headings, even, _ = merit(best)
    # Spaces come last, since a title such as "Bundles by stack and tier" would pass for their header.
    return " " if not headings and even <= 1 and merit(" ")[:2] > (0, 1) else best


def _aligned(text: str) -> Iterator[Row] | None:
    """Text lined up with spaces, where only its place shows which column a value is in."""
    filled = ((n, line.rstrip()) for n, line in enumerate(io.StringIO(text), 1) if clean(line))
    lines = list(
        itertools.islice(((n, line) for n, line in filled if not _RULE.fullmatch(line)), MAX_ROWS + 1)
    )
    if '"' in text or any(len(line) > _WIDEST_PAGE for _, line in lines):
        return None
    known = [_known(Row(n, dict(enumerate(line.split())))) for n, line in lines[:HEAD]]
    if max(known, default=0) < 3:
        return None
    lines = lines[known.index(max(known)) :]
    if len({len(line.split()) for _, line in lines}) == 1 or not any("  " in line for _, line in lines):
        return None  # splitting at the spaces is enough, or is all that there is to go by
    prose = _prose([line for _, line in lines])
    spans = _spans([line for _, line in lines if line not in prose])

    def row(number: int, line: str) -> Row:
        if line in prose:
            return Row(number, {0: clean(line)})
        return Row(
            number,
            {i: cell for i, (a, b) in enumerate(spans) if a < len(line) and (cell := clean(line[a:b]))},
        )

    if _known(row(*lines[0])) < max(known):
        return None
    return (cells for line in lines if (cells := row(*line)).cells)


def _prose(lines: list[str]) -> set[str]:
    """Titles and footers: the few lines in which a phrase runs from one column into the next."""
    starts = [word.start() for word in re.finditer(r"(?<=  )\S", lines[0])]
    prose = [
        line
        for line in lines
        if any(
            _WORDS.search(phrase[0]) and any(phrase.start() < start < phrase.end() for start in starts)
            for phrase in re.finditer(r"\S+(?: \S+)+", line)
        )
    ]
    return set(prose) if 2 * len(prose) < len(lines) else set()


def _spans(lines: list[str]) -> list[tuple[int, int]]:
    """A column begins wherever a heading follows a gap that runs through every line."""
    inked = 0
    for line in lines:
        inked |= int(re.sub(r"[^ ]", "1", line).replace(" ", "0")[::-1], 2)
    runs = re.finditer("1+", f"{inked:b}"[::-1])
    starts = [run.start() for run in runs if lines[0][run.start() : run.end()].strip()]
    return list(itertools.pairwise([0, *starts[1:], _WIDEST_PAGE]))
