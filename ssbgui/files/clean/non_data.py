"""Rows that a report adds to its data: totals, group headings, page headings and footers."""

import functools
import re
from collections import defaultdict
from collections.abc import Callable, Collection

from ssbgui.files.base.cells import whole
from ssbgui.files.base.sheet import Row
from ssbgui.files.table.choices import Reading
from ssbgui.files.table.columns import Table, quoted_rows
from ssbgui.messages import Message, say
from ssbgui.yard.text.headings import fact_of, meaning_of
from ssbgui.yard.text.patterns import Pattern, plain
from ssbgui.yard.text.values import is_blank

_SUM = (
    r"(?:grand ?|sub-? ?|page )?totals?|sum|count|overall|result|(?:zwischen|gesamt|end|teil|seiten)?summen?"
    r"|(?:gesamt|teil|zwischen)?ergebnis|(?:ins)?gesamt(?:gewicht|menge|anzahl|bestand)?|anzahl|übertrag"
    r"|(?:vse )?skupaj|(?:skupna |delna |vmesna )?vsota|(?:skupni |vmesni |delni )?seštevek|skupno"
    r"|skupna (?:teža|masa|količina)|prenos|carried forward|average|mittelwert|povprečje|[Σ∑]"
    r"|sous-total|total[ei]|somme|suma|razem|celkem|ukupno|totaal|összesen|итого"
)
_TOTAL = Pattern(rf"\*+(?:\s.*)?|\W*(?:{_SUM})(?:[\s:=(.,*].*)?|.*\s(?:{_SUM})\W*", re.IGNORECASE | re.DOTALL)
_ONLY_TOTAL = Pattern(_SUM, re.IGNORECASE)
_FOOTER = Pattern(
    r"#(?!\w)|[-=_*.` ]{3,}$|©|www\.|(?:end|eof|\((?:blank|leer|prazno)\))$"
    r"|\W*(?:(?:page|seite|blatt|stran)\W*[0-9]|(?:printed|generated|created|exported"
    r"|prepared|report|end of|continued|user|signature|signed|(?:applied )?filters?|source|confidential|as of"
    r"|(?:aus)?gedruckt|druckdatum|erstellt|erzeugt|exportiert|stand|ende|listenende|benutzer|bearbeiter"
    r"|unterschrift|fortsetzung|quelle|vertraulich|natisnjeno|natisnila?|izpisano|izpisala?|izpis|pripravila?"
    r"|izdelala?|ustvarjeno|izvoženo|konec|uporabnik|podpis|nadaljevanje)(?:[\s:)]|$)"
    r"|[0-9][0-9.,]* (?:records?|rows?|lines?|items?|bundles?|entries|datensätze|zeilen|einträge|positionen"
    r"|bunde|zapis\w*|vrstic\w*|postavk\w*|snop\w*|vezi)\b)",
    re.IGNORECASE,
)
_FIGURE = Pattern(r"[-+]?[0-9][0-9.,' ]*-?(?: ?(?:kg|t|m|mm|pcs|st|stk|kos))?", re.IGNORECASE)
_COUNTED = Pattern(r"(.+?)\s*[(\[]\s*([0-9]+)(?: \w+)?\s*[)\]]")
_LABELLED = Pattern(r"([^\W\d]+(?: [^\W\d]+)?\.?) ?[:=] *(.+)|([^\W\d]+) +(.+)")


def shape(text: str) -> str:
    """B1041 and C7 have the same one, and a sentence has another."""
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "a", text[:80]))


def without_count(text: str) -> str:
    """A group's heading may end in the number of its rows: “A (4)”."""
    return counted[1] if (counted := _COUNTED.fullmatch(text[:200])) else text


def group_name(text: str) -> tuple[str | None, str]:
    """What a group's heading says that it is, and its name: “Stack: A (4)” is a stack named A."""
    text = without_count(text[:200].strip("+-▶▼►> "))
    if labelled := _LABELLED.fullmatch(text):
        meaning = meaning_of(labelled[1] or labelled[3])
        if meaning or labelled[1]:
            return meaning, labelled[2] or labelled[4]
    return None, text


def is_total(text: str) -> bool:
    return bool(_TOTAL.fullmatch(text[:200]))


def drop_non_data(
    table: Table,
    reading: Reading,
    known: Collection[str] = (),
    spared: Callable[[Row, str], bool] = lambda _row, _what: False,
) -> None:
    """A row with a `known` tag is always data. `spared` hears what a row seems to be, and may keep it."""
    sorter, found = _Sorter(table, reading, known), defaultdict[str, list[Row]](list)
    for row, following in sorter.suspects():
        if (what := sorter.what(row, following)) and not spared(row, what):
            found[what].append(row)
    table.leave_out([row for rows in found.values() for row in rows])
    for what, rows in found.items():
        (reading.doubts if what == "stray" else reading.notes).append(skipped_note(what, rows))


def skipped_note(what: str, rows: list[Row]) -> Message:
    n, where = len(rows), quoted_rows(rows)
    if what == "total":
        return say("{n} total [row|rows] skipped: {rows}.", n=n, rows=where)
    if what == "group":
        return say("{n} group [heading|headings] skipped: {rows}.", n=n, rows=where)
    if what == "headings":
        return say("{n} [row|rows] of repeated headings skipped.", n=n)
    return say("{n} [row|rows] of other text skipped: {rows}.", n=n, rows=where)


class _Sorter:
    def __init__(self, table: Table, reading: Reading, known: Collection[str]) -> None:
        self._table, self._known, roles = table, known, table.roles
        self._keys = table.keys(reading.kind)
        self._needed = {roles[role] for role in reading.kind.filled if role in roles} - set(self._keys)
        self._tag, self._stack = roles.get("bundle", -1), roles.get("stack", -1)
        self._meanings = {
            c: meaning for c, text in table.header.cells.items() if (meaning := meaning_of(text))
        }
        self._headings = [table.header.cells, *(row.cells for row in table.header_rows)]
        self._titles = {_masked(row) for row in table.above}
        self._title_texts = {text for row in table.above for text in row.cells.values()}
        self._sound: list[Row] = []
        self._shapes = functools.cache(lambda c: {shape(r.cells[c]) for r in self._sound if c in r.cells})
        self._names = functools.cache(lambda c: {r.cells[c] for r in self._sound if c in r.cells})
        self._words = functools.cache(self._usual_words)

    def suspects(self) -> list[tuple[Row, Row | None]]:
        """The rows that aren't plainly data, each with the next one that is."""
        found: list[tuple[Row, Row | None]] = []
        for row in reversed(self._table.rows):
            if self._is_sound(row):
                self._sound.append(row)
            else:
                found.append((row, self._sound[-1] if self._sound else None))
        return found[::-1]

    def _is_sound(self, row: Row) -> bool:
        cells = row.cells
        tag = cells.get(self._tag, "")
        if (tag in self._known and not self._needed) or row.number in self._table.verbatim:
            return True
        key = tag or next((cells[column] for column in self._keys if column in cells), "")
        if not key or not cells.keys() >= self._needed or self._repeats_headings(row, key):
            return False
        if key in self._title_texts and not key[-1].isdigit() and _masked(row) in self._titles:
            return False
        if self._needed:
            return not self._is_full_total(tag, cells.get(self._stack, ""))
        if (tag and (self._known or " " in tag)) or without_count(key) != key:
            return False
        return not (
            is_total(key)
            or _FOOTER.match(key)
            or (self._is_count(key) and any(map(is_total, cells.values())))
        )

    def _is_count(self, text: str) -> bool:
        """Whether a number in the column of tags could be how many there are."""
        return text.isdecimal() and text[0] != "0" and len(text) < 7 and int(text) < len(self._table.rows)

    def _is_full_total(self, tag: str, stack: str) -> bool:
        """One with a figure in every column. A real stack named Total has a bundle on the ground."""
        if stack.isdigit() and is_total(tag):
            return True
        return self._is_count(tag) and stack not in self._grounded and is_total(stack)

    @functools.cached_property
    def _grounded(self) -> set[str]:
        table = self._table
        rows = (
            row for row in table.rows if table.cell(row, "bundle") and whole(table.cell(row, "tier")) == 1
        )
        return {table.cell(row, "stack") for row in rows}

    def _repeats_headings(self, row: Row, key: str) -> bool:
        """Also in another language."""
        if row.cells in self._headings:
            return True
        if not key[-1:].isalpha() and not key.endswith((".", ")")):
            return False
        same = sum(meaning_of(row.cells.get(c, "")) == meaning for c, meaning in self._meanings.items())
        return same >= max(2, len(self._meanings) // 2 + 1)

    def what(self, row: Row, following: Row | None) -> str | None:
        cells, texts = row.cells, list(row.cells.values())
        if self._repeats_headings(row, next((cells[c] for c in self._keys if c in cells), "")):
            return "headings"
        tag, stack = cells.get(self._tag, ""), cells.get(self._stack, "")
        if following and not any(map(is_total, texts)) and self._heads_group(row, following):
            return "group"
        if self._is_total(row):
            return "total"
        if self._is_like_tags(tag) or self._is_like_stacks(stack):
            return None
        outside = self._table.header.cells and not cells.keys() & self._table.header.cells.keys()
        if outside or _masked(row) in self._titles or any(_FOOTER.match(text) for text in texts[:3]):
            return "text"
        if self._needed and len(cells) == 1 and " " in tag and " " not in "".join(self._shapes(self._tag)):
            return "stray"  # words across the whole table, where no tag has a space
        if any(whole(self._table.cell(row, role)) for role in ("tier", "slot", "order", "quantity")):
            return None
        return "stray" if self._is_prose(row, following is None) else None

    def _is_like_tags(self, text: str) -> bool:
        alike = {shape(text), shape(text.replace(" ", "", 1))} & self._shapes(self._tag)
        return bool(text and alike) and not _FOOTER.match(text)

    def _is_like_stacks(self, text: str) -> bool:
        """Where the others are Stand 1 and Stand 2, Stand 3 is one too."""
        return bool(text) and text.rstrip("0123456789") in self._stems

    def _is_unlike_stacks(self, text: str) -> bool:
        """Among A, B and C, a whole word is a total in some other language."""
        return shape(text) not in self._shapes(self._stack) or len(text) > min(3, self._longest_stack + 1)

    @functools.cached_property
    def _longest_stack(self) -> int:
        return max(map(len, self._names(self._stack)))

    @functools.cached_property
    def _stems(self) -> set[str]:
        return {name.rstrip("0123456789") for name in self._names(self._stack)}

    def _is_total(self, row: Row) -> bool:
        cells = row.cells
        tag, stack = cells.get(self._tag, ""), cells.get(self._stack, "")
        if stack in self._names(self._stack) and is_total(stack):
            return False
        if tag and not self._is_count(tag) and not is_total(tag) and not self._is_prose(row, False):
            return False  # a bundle that lacks something, with a remark such as “total loss”
        if cells.keys() == {self._stack} and _ONLY_TOTAL.fullmatch(stack):
            return self._stack == self._table.columns[0]  # with no figure, it may be an empty stack
        if any(map(is_total, cells.values())):
            return True
        if not tag and stack and not self._is_like_stacks(stack) and self._is_unlike_stacks(stack):
            return any(cells.get(column, "").strip("0.,- ") for column in self._amounts)  # so it isn't empty
        unnamed = cells.keys().isdisjoint(self._roles - self._amounts)
        return unnamed and all(map(_FIGURE.fullmatch, cells.values()))

    @functools.cached_property
    def _amounts(self) -> set[int]:
        masses = (column for column, text in self._table.header.cells.items() if fact_of(text) == "mass")
        return {*masses, *self._table.headed("quantity", "tonnes", "stock", "pieces")}

    @functools.cached_property
    def _roles(self) -> set[int]:
        return set(self._table.roles.values())

    def _heads_group(self, row: Row, following: Row) -> bool:
        """Its only words name something that the next bundle has. A bare stack is left to name a stack."""
        column, text = next(iter(row.cells.items()))
        others = [t for c, t in row.cells.items() if c != column and not is_blank(t)]
        if (
            not all(map(_FIGURE.fullmatch, others))
            or text in self._names(column)
            or (_FIGURE.fullmatch(text) and column in self._amounts)
        ):
            return False
        meaning, name = group_name(text)
        theirs = {
            plain(t)
            for c, t in following.cells.items()
            if c != self._tag and (c == self._stack or not t.isdigit() or name != text)
        }
        if shape(text) in self._shapes(column) and column in (self._stack, self._tag):
            return column == self._tag and text == following.cells.get(self._stack)
        named = plain(name) in theirs or plain(without_count(text)) in theirs
        return named or (
            column in (self._stack, self._tag)
            and (without_count(text) != text or meaning in ("hall", "area"))
        )

    def _usual_words(self, column: int) -> float:
        counts = [len(row.cells[column].split()) for row in self._sound[:500] if column in row.cells]
        if not counts and not self._known:
            counts = [len(text.split()) for text in self._table.values(column)[:500]]
        return sorted(counts)[(len(counts) - 1) // 2] if counts else 1

    def _is_prose(self, row: Row, at_end: bool) -> bool:
        """A sentence where a name should be, or anything unlike a name after the gap under the table."""
        column, text = next(iter(row.cells.items()))
        if len(text.split()) >= self._words(column) + 2 or text.endswith(":") or ": " in text:
            return column in self._roles or len(row.cells) <= 2
        if not at_end or not self._sound or shape(text) in self._shapes(column):
            return False
        return row.number > self._last_of_table + 1 and len(re.findall(r"\W", text)) + text.count(" ") > 1

    @functools.cached_property
    def _last_of_table(self) -> int:
        """The row before the first gap under the data."""
        last = self._sound[0].number
        for row in self._table.rows:
            last += row.number == last + 1
        return last


def _masked(row: Row) -> str:
    """A page's title, without its date and its number."""
    text = re.sub(r"[\d\s]+", " ", " ".join(row.cells.values()))
    return text if len(text) > 6 else f"row {row.number}"
