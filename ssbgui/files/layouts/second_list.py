"""Adding the columns of a second list, such as open orders, to the rows that share a value with it."""

import functools
from collections import defaultdict
from pathlib import Path
from threading import Event

from ssbgui.files.base.disk import read_bytes
from ssbgui.files.base.records import locating
from ssbgui.files.base.sheet import Row
from ssbgui.files.clean.taken_out import says_cancelled
from ssbgui.files.clean.times import read_dates
from ssbgui.files.table.choices import Choices, Question, Reading
from ssbgui.files.table.columns import Table
from ssbgui.files.table.header import split_header
from ssbgui.files.table.kinds import Kind
from ssbgui.files.table.sources import read_sheet
from ssbgui.messages import Refusal, say
from ssbgui.yard import FactColumns
from ssbgui.yard.facts import MEASURED, facts_of
from ssbgui.yard.text.headings import meaning_of
from ssbgui.yard.text.patterns import plain
from ssbgui.yard.text.values import bare_code, is_nothing
from ssbgui.yard.text.vocabulary import AMOUNTS

_LIST = Kind("list", ("bundle", "sale", "customer", "material", "due", "heat"), needed=(), past=True)
_AMOUNTS = {*AMOUNTS, "open", "stock", "mass", "unit", "mass_unit"}
_NOT_JOINED = {"stack", "tier", "slot", "hall", "door", "event", "load", "time", "date"}
_NOT_JOINED |= {"unit", "mass_unit", "length_unit"}  # they would change what our own figures mean
_NO_KEY = _AMOUNTS | {"tier", "due", "received", "date", "time", "status", "hold"}
_MOST_OFFERED = 5

Pair = tuple[int, int]  # a column of ours, and the list's
Key = tuple[str, ...]  # a row's values in the shared columns


def join_list(table: Table, reading: Reading, stop: Event | None = None) -> None:
    """The list that `reading.choices` names fills the cells that `table` lacks."""
    if (path := reading.choices.join) is None:
        return
    other, own = _read(path, table, reading, stop)
    if not (pairs := _shared(table, other)):
        text = say(
            "{file} shares no column with this list. Its headings are: {all}.",
            file=path.name,
            all=other.listed(),
        )
        if not reading.kind.past:
            raise Refusal(text)
        reading.doubts.append(text)
        return
    key = _key(table, other, pairs, reading)
    listed = defaultdict[Key, list[Row]](list)
    statuses = other.headed("status")
    for row in other.rows:
        if not any(says_cancelled(row.cells.get(column, "")) for column in statuses):
            listed[tuple(_value(row, column) for _, column in key)].append(row)
    ours = {row.number: tuple(_value(row, column) for column, _ in key) for row in table.rows}
    found = {number: values for number, values in ours.items() if values[0] and values in listed}
    by_tag = key[0][0] == table.roles.get("bundle")
    unwanted = _NOT_JOINED | (
        set() if by_tag else _AMOUNTS | {"status", "bundle"}
    )  # those are the order's own
    wanted = [
        c
        for c in other.header.cells
        if c not in dict(key).values() and meaning_of(other.heading(c)) not in unwanted
    ]
    added = [column for column in wanted if _fill(table, other, column, listed, found, own)]
    if table.roles.get("order") == key[0][0]:  # it is a sales order, and no turn to leave
        table.passed_over.add(table.roles.pop("order"))
    text = say(
        "{file} adds {all} to {n} of the {whole} rows, by “{name}”.",
        file=path.name,
        all=other.listed(added) if added else "–",
        n=len(found),
        whole=len(table.rows),
        name=table.listed([column for column, _ in key]),
    )
    (reading.notes if added and 2 * len(found) > len(table.rows) else reading.doubts).append(text)


def _read(path: Path, table: Table, reading: Reading, stop: Event | None) -> tuple[Table, Reading]:
    """Its questions are asked through ours."""
    choices = Choices(encoding=reading.choices.encoding, answers=reading.choices.answers)
    own = Reading(choices, _LIST, questions=reading.questions, answers=reading.answers)
    ours = {plain(text): text for text in table.header.cells.values()}

    def merit(head: list[Row]) -> int:
        return max(
            sum(plain(text) in ours or bool(meaning_of(text)) for text in row.cells.values()) for row in head
        )

    with locating(path.name):
        if not (rows := read_sheet(read_bytes(path), own, merit, stop).rows):
            raise Refusal(say("The file is empty."))
    return split_header(rows, _LIST, None, ours), own


def _value(row: Row, column: int) -> str:
    return bare_code(row.cells.get(column, "").casefold())


def _shared(table: Table, other: Table) -> list[Pair]:
    """The columns that have values in common, those that tell most rows apart first."""

    def texts(each: Table) -> dict[int, set[str]]:
        columns = [c for c in each.columns[:100] if meaning_of(each.heading(c)) not in _NO_KEY]
        return {c: {_value(row, c) for row in each.rows} - {""} for c in columns}

    scores, theirs = {}, texts(other)
    for column, ours in texts(table).items():
        for second, values in theirs.items():
            common = ours & values
            telling = 2 * sum(len(text) > 3 for text in common) > min(len(ours), len(values))
            if common and (telling or _same(table.heading(column), other.heading(second))):
                scores[column, second] = len(common)
    return sorted(scores, key=lambda pair: -scores[pair])


def _same(heading: str, other: str) -> bool:
    return (meaning_of(heading) or plain(heading)) == (meaning_of(other) or plain(other))


def _key(table: Table, other: Table, pairs: list[Pair], reading: Reading) -> list[Pair]:
    """The best pair, and any that tells apart the list's rows with one value, as an order's items."""
    offered = {plain(table.heading(pair[0])): pair for pair in reversed(pairs[:_MOST_OFFERED])}
    key = pairs[:1]
    if len(offered) > 1:
        answers = {word: say("By “{name}”", name=table.listed(pair[:1])) for word, pair in offered.items()}
        question = Question("join", say("The two lists share several columns."), answers)
        best = plain(table.heading(pairs[0][0]))
        if reading.choices.answers.get("join", best) in offered:  # or else it was meant for another file
            key = [offered[reading.ask(question, best)]]

    def distinct(columns: list[Pair]) -> int:
        return len({tuple(_value(row, column) for _, column in columns) for row in other.rows})

    for pair in pairs:
        if _same(table.heading(pair[0]), other.heading(pair[1])) and distinct([*key, pair]) > distinct(key):
            key.append(pair)
    return key


def _cell(other: Table, row: Row, column: int, is_new: bool) -> str:
    """A mass or a length takes its unit along. One without a clear unit can't go under a heading of ours."""
    text, fact = row.cells.get(column, ""), meaning_of(other.heading(column))
    if fact not in MEASURED:
        return text
    units = [c for c in other.headed(f"{fact}_unit") + other.headed("unit") if c in row.cells]
    facts = facts_of({other.heading(c): row.cells.get(c, "") for c in (column, *units)}, FactColumns())
    if amount := getattr(facts, fact):
        return f"{round(amount, 1):.10g} kg" if fact == "mass" else f"{round(amount, 4):.10g} m"
    return " ".join([text, *(row.cells[c] for c in units[:1])]) if is_new and text else ""


def _fill(
    table: Table, other: Table, column: int, listed: dict[Key, list[Row]], found: dict[int, Key], own: Reading
) -> bool:
    """Whether it added anything. Of several due dates the earliest counts. Other values must agree."""
    heading = other.heading(column)
    target = next((c for c, text in table.header.cells.items() if _same(text, heading)), None)
    is_new = target is None
    if target is None:
        target = table.add_detail(heading)
    days = read_dates(other, column, own) if meaning_of(heading) == "due" else {}

    @functools.cache
    def value(key: Key) -> str:
        texts = {text for row in listed[key] if not is_nothing(text := _cell(other, row, column, is_new))}
        dates = [days[text] for text in texts if text in days]
        return f"{min(dates):%Y-%m-%d}" if dates else texts.pop() if len(texts) == 1 else ""

    lacking = (row for row in table.rows if row.number in found and is_nothing(row.cells.get(target, "")))
    filled = [(row, text) for row in lacking if (text := value(found[row.number]))]
    for row, text in filled:
        row.cells[target] = text
    return bool(filled)
