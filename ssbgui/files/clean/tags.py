"""A column of tags, with what a spreadsheet has done to them undone or asked about."""

import itertools
import re
from collections.abc import Collection

from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import UNCALCULATED, DateCell, Formatted, Row, collect
from ssbgui.files.clean.non_data import shape
from ssbgui.files.table.choices import Question, Reading
from ssbgui.files.table.columns import Table, counted, named_rows, taken_as
from ssbgui.messages import Message, say
from ssbgui.yard.text.dates import MONTH_NAME
from ssbgui.yard.text.patterns import Pattern, plain
from ssbgui.yard.text.values import bare_code, is_blank, number

ERROR = Pattern(r"#(?:N/A|NV|N/V|[A-ZÜŠ/0]{3,10}[!?]|#{3,})|Err:[0-9]{3}")  # also in German and Slovene
CONTROL = Pattern(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")

_KEEP = {"keep": say("The tags are right as they stand")}
_LIST_MARK, _ANY_MARK = r"[\n;|,]", r"[\s;|,/+&]"
_APOSTROPHES = "'’‘´`"
_DECIMAL = Pattern(r"([0-9]+|[0-9]{1,3}(?:[.,' ][0-9]{3})+(?=[.,]00$))[.,]([0-9]+)")
_ROUNDED = Pattern(r"[0-9](?:[.,][0-9]+)?[Ee]\+[0-9]+|[0-9][.,][0-9]+[Ee][0-9]{2}")
_NAMED_DATE = Pattern(
    rf"[0-9]{{1,2}}[-. ]+{MONTH_NAME}\.?(?:[-. ]+[0-9]{{2,4}})?|{MONTH_NAME}[-. ]+[0-9]{{2}}", re.IGNORECASE
)
_FULL_DATE = Pattern(
    r"(?:(?:19|20)[0-9]{2}-[01][0-9]-[0-3][0-9]"
    r"|[0-3]?[0-9](\. ?|/)[0-3]?[0-9]\1(?:19|20)[0-9]{2})(?: [0-9:]+)?"
)
_EMPTY = {
    "empty", "free", "vacant", "blank", "emptyslot", "leer", "frei", "kein", "keine", "unbelegt", "leerplatz",
    "prazno", "prazen", "prosto", "ni", "brez",
}  # fmt: skip


def repair_tags(table: Table, reading: Reading, known: Collection[str] = ()) -> None:
    """A `known` tag is right as it stands."""
    if (column := table.roles.get("bundle")) is None:
        return
    tagged = [row for row in table.rows if column in row.cells]
    rows = [row for row in tagged if row.cells[column] not in known and row.number not in table.verbatim]
    rows = _without_empty_slots(table, reading, rows)
    odd = [row for row in rows if not row.cells[column].isalnum()]
    dates = [row for row in odd if is_date(row.cells[column], few=2 * len(odd) <= len(tagged))]
    for row in odd:
        if isinstance(cell := row.cells[column], Formatted):
            row.cells[column] = cell.seen
    _drop_apostrophes(odd, column, reading)
    _drop_decimals(odd, column, reading)
    if dates := [row for row in dates if row.cells[column] not in known]:
        text = say(
            "A spreadsheet seems to have turned {n} [tag|tags] into [a date|dates]: {rows}. "
            "Export the file again, with the tags as text.",
            **counted(table, dates),
        )
        reading.ask(Question("date-tags", text, _KEEP, dates, lasting=False))
    if rounded := [row for row in odd if _ROUNDED.fullmatch(row.cells[column])] or _cut_short(rows, column):
        text = say(
            "A spreadsheet seems to have rounded {n} [tag|tags], and digits are lost: {rows}. "
            "Export the file again, with the tags as text.",
            **counted(table, rounded),
        )
        reading.ask(Question("rounded-tags", text, _KEEP, rounded, lasting=False))


def _cut_short(rows: list[Row], column: int) -> list[Row]:
    """A spreadsheet keeps 15 digits of a number, and writes zeros for the rest."""
    long = [row for row in rows if len(row.cells[column]) > 15 and row.cells[column].isdecimal()]
    rest = "".join(row.cells[column].lstrip("0")[15:] for row in long)
    return long if len(rest) > 2 and not rest.strip("0") else []


def tag_fault(tag: str) -> Message | None:
    if CONTROL.search(tag):
        return say("{tag} has a line break or a control character in its tag or stack.", tag=shown(tag))
    if ERROR.fullmatch(tag) or tag == UNCALCULATED:
        return say("“{value}” is a formula's error.", value=tag)
    return None


def row_fault(table: Table, row: Row, tag: str) -> Message | None:
    if table.overflows(row) and not tag_fault(tag):
        return say("{tag} has more cells than there are headings.", tag=shown(tag))
    return tag_fault(tag)


def is_date(text: str, few: bool = True) -> bool:
    """Where all tags look like 1/2/2026, that is how the plant writes them."""
    return isinstance(text, DateCell) or bool(
        _NAMED_DATE.fullmatch(text) or (few and _FULL_DATE.fullmatch(text))
    )


def _without_empty_slots(table: Table, reading: Reading, rows: list[Row]) -> list[Row]:
    """A dash or a word such as “empty” is no tag. The rows that do have one are returned."""
    column = table.roles["bundle"]
    zeros = sum(row.cells[column] == "0" for row in rows) > 1  # a single 0 may be a tag

    def is_empty(text: str) -> bool:
        if text[-1].isdigit():
            return zeros and text == "0"
        return is_blank(text) or plain(text) in _EMPTY or not text.strip("-–—_./ ")

    if not (empty := [row for row in rows if is_empty(row.cells[column])]):
        return rows
    # With an order, a material or a direction, the row still says something, which its reader must judge.
    telling = ("order", "material", "event") if "load" in reading.kind.roles else ("order",)
    bare = [r for r in empty if all(is_blank(t := table.cell(r, role)) or t == "0" for role in telling)]
    text = say(
        "{n} [row has|rows have] a sign for “nothing” in place of a tag: {rows}.", **counted(table, empty)
    )
    notes = {"empty": say("{n} [row|rows] without a bundle left out: {rows}.", **counted(table, bare))}
    answers = {"empty": say("There is no bundle"), "tags": _KEEP["keep"]}
    if reading.ask(Question("no-tag", text, answers, empty, notes=notes if bare else {}), "empty") == "tags":
        return rows
    table.vacate(bare)
    gone = {row.number for row in bare}
    for row in empty:
        if row.number not in gone:
            del row.cells[column]
    return [row for row in rows if column in row.cells and row.number not in gone]


def _drop_apostrophes(rows: list[Row], column: int, reading: Reading) -> None:
    marked = (row for row in rows if row.cells[column][0] in _APOSTROPHES)
    if repairs := [(row, tag) for row in marked if (tag := row.cells[column].strip(_APOSTROPHES))]:
        facts = {"n": len(repairs), "tag": shown(repairs[0][0].cells[column])}
        text = say("The apostrophe before {n} [tag|tags] such as {tag} is not part of the tag.", **facts)
        _repair(reading, "apostrophes", text, column, repairs)


def _drop_decimals(rows: list[Row], column: int, reading: Reading) -> None:
    """4100.0 is 4100, unless there is also a 4100.1."""
    numbers = [(row, parts) for row in rows if (parts := _DECIMAL.fullmatch(row.cells[column]))]
    if numbers and all(parts[2] in ("0", "00") for _, parts in numbers):
        repairs = [(row, re.sub("[^0-9]", "", parts[1])) for row, parts in numbers]
        facts = {"n": len(numbers), "value": shown(numbers[0][1][0]), "tag": shown(repairs[0][1])}
        text = say("{n} [tag has|tags have] gained a decimal: {value} stands for {tag}.", **facts)
        _repair(reading, "decimal-tags", text, column, repairs)


def _repair(reading: Reading, key: str, text: Message, column: int, repairs: list[tuple[Row, str]]) -> None:
    answers = {"repair": say("Repair the tags")} | _KEEP
    if reading.ask(Question(key, text, answers, notes={"repair": text}), "repair") == "repair":
        for row, tag in repairs:
            row.cells[column] = tag


def find_tags(table: Table, reading: Reading, known: Collection[str]) -> None:
    """A serial number is the tag, and so is a batch of which each bundle has its own."""
    if "bundle" in reading.choices.columns or table.verbatim:
        return
    named = table.headed("bundle", "serial", "batch", "heat")
    named = named or [c for c in table.unknown if _has_known_tags(table.values(c), known)][:1]
    taken = {column for role, column in table.roles.items() if role != "bundle"}
    texts = {column: found for column in named if column not in taken and (found := table.values(column))}
    ours = {bare_code(tag) for tag in known}
    hits = {c: len(ours.intersection(map(bare_code, found))) for c, found in texts.items() if ours}
    usual = [c for c in table.headed("bundle") if c in texts or len(named) == 1]
    if any(hits.get(column) for column in usual) or (usual and not any(hits.values())):
        return
    if "bundle" in map(str.casefold, table.header.cells.values()):
        return

    def is_one_to_a_bundle(column: int) -> bool:
        if not reading.kind.past:
            return len(set(texts[column])) > 0.9 * len(texts[column])
        return column not in table.headed("heat") or "material" not in table.facts

    fitting = [c for c in texts if hits.get(c) or c in table.headed("serial") or is_one_to_a_bundle(c)]
    if fitting:
        column = table.roles["bundle"] = max(fitting, key=lambda c: (hits.get(c, 0), len(set(texts[c]))))
        table.facts = {fact: columns for fact, columns in table.facts.items() if column not in columns}
        if column not in table.headed("serial"):
            reading.notes.append(taken_as(table, "bundle"))


def _has_known_tags(texts: list[str], known: Collection[str]) -> bool:
    """A short number is more likely something else."""
    return any(text in known and not (text.isdecimal() and len(text) < 4) for text in texts)


def split_tags(table: Table, reading: Reading, known: Collection[str]) -> None:
    """A cell that lists several tags becomes a row for each. Those rows share their number."""
    column = table.roles.get("bundle")
    if column is None or "tier" in table.roles:
        return
    shapes = set(map(shape, itertools.islice(known, 5000)))

    def listed(text: str) -> list[str]:
        if text in known or text.isalnum():
            return []
        for separator in (_LIST_MARK, _ANY_MARK):
            parts = [part for part in map(str.strip, re.split(separator, text)) if part]
            even = all(re.search("[0-9]", part) and abs(len(part) - len(parts[0])) < 2 for part in parts)
            like_ours = shapes.issuperset(map(shape, parts)) and shape(text) not in shapes
            alike = separator == _LIST_MARK and len(set(map(shape, parts))) == 1 and number(text) is None
            if len(parts) > 1 and (all(part in known for part in parts) or (even and (like_ours or alike))):
                return parts
        return []

    several = {
        r.number: tags for r in table.rows if not r.runs_on and (tags := listed(r.cells.get(column, "")))
    }
    if not several or table.verbatim:
        return
    rows = named_rows(table, [row for row in table.rows if row.number in several])
    text = say("{n} [cell lists|cells list] several tags: {rows}.", n=len(several), rows=rows)
    answers = {"split": say("Each is a bundle")} | _KEEP
    question = Question("several-tags", text, answers, list(several), notes={"split": text})
    if reading.ask(question, "split") == "split":
        split = (
            row._replace(cells=row.cells | {column: tag}) if tag else row
            for row in table.rows
            for tag in several.get(row.number, [""])
        )
        table.rows = collect(split, reading.kind.most_rows)
