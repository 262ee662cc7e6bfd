"""Which rows of a pick list are one load, and the order in which the loads leave."""

import itertools
import re
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from datetime import datetime

from ssbgui.files.base.cells import whole
from ssbgui.files.base.records import MAX_WHOLE, shown
from ssbgui.files.base.sheet import UNCALCULATED, Row
from ssbgui.files.clean.fill import filled_note
from ssbgui.files.clean.non_data import without_count
from ssbgui.files.clean.order_column import highest_first, holds_sales_orders, read_orders
from ssbgui.files.clean.tags import ERROR
from ssbgui.files.clean.times import check_far_dates, mostly_times, read_times
from ssbgui.files.picks.table import NUMBERED_LOAD, is_load_line, load_lines
from ssbgui.files.table.choices import Question, Reading, refuse_any
from ssbgui.files.table.columns import Table, counted
from ssbgui.messages import say
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.text.dates import clock, weekday
from ssbgui.yard.text.patterns import Pattern
from ssbgui.yard.text.values import is_blank

_COUNTED_NAME = Pattern(r"[^\W\d]{1,12}[- #.]{0,2}([0-9]{1,2})")  # T2, but no delivery number
_NO_LOAD = Pattern(
    r"0+(?:[.,]0+)?|[-?–]+|tb[acd]|open|unassigned|not assigned|offen|kein\w*|ohne|brez|odprto", re.IGNORECASE
)
_LOOSE = say("A tag with no load beside it leaves as a load of its own.")
_LISTED = {"listed": say("They leave as they are listed")}


@dataclass
class Group:
    name: str = ""
    time: datetime | None = None
    rows: list[int] = field(default_factory=list)
    weekday: int | None = None  # where the list has no date

    @property
    def turn(self) -> tuple[int, datetime]:
        return (7 if self.weekday is None else self.weekday, self.time or datetime.max)


def is_item(table: Table, row: Row) -> bool:
    return bool(table.cell(row, "bundle") or table.cell(row, "material"))


def fill_loads(table: Table, reading: Reading, tags: Collection[str]) -> None:
    """A load or a day that is written only in its first row holds for the rows under it."""
    rows = [row for row in table.rows if not is_load_line(row, tags)]
    for role in ("load", "date", "time") if table.header.cells else ():  # or else the column is a guess
        column = table.roles.get(role, -1)
        texts = [table.cell(row, role) for row in rows if is_item(table, row)]
        once = not any(a and a == b for a, b in itertools.pairwise(texts))
        if not (all(texts[:1]) and "" in texts and (once or role == "load")):
            continue
        if role == "time" and "load" in table.roles:
            continue
        answers = {"above": say("They belong to the row above"), "alone": say("Each is a load of its own")}
        text = say("Some cells under “{name}” are empty.", name=table.title(role))
        question = Question("blanks", text, answers, notes={"above": filled_note(table, role)})
        if not once and "blanks" not in reading.choices.answers:  # grouping tells of the loose tags
            reading.questions["blanks"] = replace(question, notes={"alone": _LOOSE})
            reading.answers["blanks"] = "alone"
        elif reading.ask(question, "above") == "above":
            # The status of a load is written once too, and a cancelled load takes all its rows with it.
            shared = [column, *(_statuses(table, rows, column) if role == "load" else ())]
            for above, row in itertools.pairwise(rows):
                if column not in row.cells:
                    row.cells.update({c: above.cells[c] for c in shared if c in above.cells})


def _statuses(table: Table, rows: list[Row], load: int) -> list[int]:
    """The columns of statuses that are filled only beside a load's name."""
    unnamed = [row for row in rows if load not in row.cells]
    return [c for c in table.headed("status") if not any(c in row.cells for row in unnamed)]


def group_loads(table: Table, reading: Reading, tags: Collection[str], by_gaps: bool) -> list[Group]:
    """The first to leave comes first. A row that is in none stays in stock."""
    lines = load_lines(table.rows, tags)
    times = _times(table, reading)
    if "order" in table.roles and "load" not in table.roles and len(lines) < 2:
        orders, faults = read_orders(table, reading)
        refuse_any(faults)
        if "order" in table.roles:
            groups = {order: Group() for order in sorted(orders.values())}
            for number, order in orders.items():
                groups[order].rows.append(number)
                groups[order].time = groups[order].time or times.get(number)
            return list(groups.values())
    grouped = _joined_again(_grouped(table, reading, tags, times, by_gaps), reading)
    if len(lines) == 1 and "load" not in table.roles:
        name = next(iter(lines[0].cells.values()))
        if not NUMBERED_LOAD.fullmatch(name):  # it may be a title
            reading.doubts.append(say("The tags under “{text}” are taken as one load.", text=shown(name)))
    ordered = _by_time(_by_number(grouped, table, reading), table, reading)
    _tell_apart(ordered)
    return ordered


def _times(table: Table, reading: Reading) -> dict[int, datetime]:
    """Words such as Monday or morning give no time, though they do tell loads apart."""
    roles: list[str] = [role for role in ("date", "time") if role in table.roles]
    if not roles and "load" in table.roles and mostly_times(table.values(table.roles["load"])):
        roles = ["load"]
    texts = {role: set(table.values(table.roles[role])) for role in roles}
    roles = [role for role in roles if any(re.search("[0-9]", text) for text in texts[role])]
    if not roles:
        return {}
    times, faults = read_times(table, reading, (reading.choices.now or datetime.now()).date(), roles)
    check_far_dates(table, reading, times)
    if times:
        refuse_any(faults[row.number] for row in table.rows if row.number in faults and is_item(table, row))
    elif faults:
        text = say(
            "“{name}” is not used, since its values can't be read as times.", name=table.title(roles[-1])
        )
        if len(texts[roles[-1]]) > 1 and not any(re.search(r"[^\W\d]", each) for each in texts[roles[-1]]):
            reading.ask(Question("times", text, _LISTED))  # figures that surely say when
        else:
            reading.doubts.append(text)
    return times


def _weekday(table: Table, row: Row) -> int | None:
    word, _, rest = (table.cell(row, "date") or table.cell(row, "time")).partition(" ")
    return weekday(word.rstrip(",")) if word and (not rest or clock(rest) is not None) else None


def _names(table: Table, reading: Reading) -> dict[int, str]:
    """By row number, the load that is written in it."""
    rows = [row for row in table.rows if not is_blank(table.cell(row, "load"))]
    names = {row.number: table.cell(row, "load") for row in rows}
    refuse_any(
        in_row(number, say("The load is “{value}”, which is a formula's error.", value=name))
        for number, name in names.items()
        if ERROR.fullmatch(name) or name == UNCALCULATED
    )
    return {
        number: name if whole(name) is None or name.isdecimal() else str(whole(name))
        for number, name in names.items()
    }


def _without_unassigned(table: Table, reading: Reading) -> list[Row]:
    """Beside real loads, 0, a dash or “TBD” may say that a bundle has no truck yet."""
    named = [row for row in table.rows if table.cell(row, "load") and is_item(table, row)]
    rows = [row for row in named if is_blank(name := table.cell(row, "load")) or _NO_LOAD.fullmatch(name)]
    if rows and len(rows) < len(named):
        facts = counted(table, rows, value=shown(table.cell(rows[0], "load")))
        text = say(
            "{n} [row has|rows have] a load such as “{value}”, which may stand for none: {rows}.", **facts
        )
        answers = {"leave": say("They stay in stock"), "read": say("Read them like the others")}
        if reading.ask(Question("no-load", text, answers, rows)) == "leave":
            table.leave_out(rows)
    return table.rows


def _grouped(
    table: Table, reading: Reading, tags: Collection[str], times: dict[int, datetime], by_gaps: bool
) -> list[Group]:
    names, groups = _names(table, reading), dict[object, Group]()
    last: dict[str, tuple[object, ...]] = {}  # by name: when that load was last said to leave
    section: Row | None = None
    timed, gaps, loose = len(set(times.values())) > 1, False, False
    rows = _without_unassigned(table, reading)
    left_out, trips = {row.number for row in table.left_out}, table.headed("trip")
    for before, row in zip([None, *rows], rows, strict=False):
        gap = before is not None and not left_out.issuperset(range(before.number + 1, row.number))
        if (line := is_load_line(row, tags)) or not is_item(table, row):
            section = row if line or row.number in names else section
            continue
        if by_gaps and row.number not in names and (gap or section is None):
            section = Row(row.number, {})
        source = row if row.number in names or section is None else section
        name = names.get(source.number, "") if source is row else _section_name(source, names)
        time = times.get(row.number) or times.get(source.number)
        day = _weekday(table, row)
        words = [table.cell(row, role) for role in ("date", "time") if not time or day is not None]
        when = (time, *words, *(row.cells.get(column) for column in trips))
        if source is not row:
            key: object = source.number
        elif name:
            folded = name.casefold() if whole(name) is None else str(whole(name))
            last[folded] = when if any(when) else last.get(folded, when)
            key = (folded, last[folded])
        else:
            key, gaps, loose = (day, time) if timed and time else row.number, gaps or gap, True
        group = groups.setdefault(key, Group(name, time, weekday=day))
        group.rows.append(row.number)
    if names and loose:
        reading.doubts.append(_LOOSE)
    elif gaps and not timed:
        reading.doubts.append(say("Empty rows are passed over: they don't group the tags into loads."))
    return list(groups.values())


def _joined_again(groups: list[Group], reading: Reading) -> list[Group]:
    """A name at two times is a truck that comes again, unless the times are those of its bundles."""
    first: dict[object, Group] = {}
    pairs = [(first.setdefault(g.name.casefold() if g.name and g.time else id(g), g), g) for g in groups]
    if not (again := [group for earlier, group in pairs if earlier is not group]):
        return groups
    name = shown(again[0].name)
    text = say("The truck {name} is listed with more than one time.", name=name)
    answers = {"apart": say("Each time is a load of its own"), "same": say("It is one load")}
    note = say("The truck {name} comes more than once, and each time is a load of its own.", name=name)
    if (
        reading.ask(Question("again", text, answers, again[0].rows, notes={"apart": note}), "apart")
        == "apart"
    ):
        return groups
    for earlier, group in pairs:
        if earlier is not group:
            earlier.rows += group.rows
    return list(first.values())


def _section_name(row: Row, names: dict[int, str]) -> str:
    return without_count(names.get(row.number) or next(iter(row.cells.values()), "")).rstrip(": ")


def _by_number(groups: list[Group], table: Table, reading: Reading) -> list[Group]:
    """“Truck 1” says when it leaves. A bare number or a plate may only name it."""
    answers = {"numbers": say("They leave by their numbers")} | _LISTED
    turns = "order" in table.roles and not holds_sales_orders(table, table.roles["order"])
    numbers = {row.number: n for row in table.rows if turns and (n := whole(table.cell(row, "order")))}
    keys: list[int | None]
    if numbers:  # a load with 0 or none has no turn yet
        worded = highest_first(table, reading)
        numbers = {row: -n if worded else n for row, n in numbers.items()}
        keys = [min(numbers.get(row, MAX_WHOLE) for row in group.rows) for group in groups]
    else:
        worded = all(NUMBERED_LOAD.fullmatch(group.name) for group in groups)
        found = [NUMBERED_LOAD.fullmatch(g.name) or _COUNTED_NAME.fullmatch(g.name) for g in groups]
        keys = [
            int(match[match.lastindex or 0]) if match else whole(group.name)
            for match, group in zip(found, groups, strict=True)
        ]
        counted = set(keys) == set(range(1, len(keys) + 1))
        if not worded and not counted and any(whole(group.name) is None for group in groups):
            return groups  # T17 and T4 are only names
    ranked = sorted(range(len(groups)), key=lambda index: keys[index] or 0)
    listed = range(len(groups))

    def in_time(indexes: Collection[int]) -> list[int]:
        return sorted(indexes, key=lambda index: groups[index].turn)

    again = len({group.name for group in groups}) < len(groups) and not groups[0].time  # on another day
    if None in keys or again or in_time(ranked) == in_time(listed):
        return groups
    first = shown(groups[in_time(ranked)[0]].name)
    notes = {
        "numbers": say(
            "The loads leave by their numbers, {name} first, and not as they are listed.", name=first
        ),
        "listed": say("The loads leave in the order in which they are listed, not by their numbers."),
    }
    question = Question("loads", say("The loads are not listed by their numbers."), answers, notes=notes)
    answer = reading.ask(question, "numbers") if worded else reading.assume(question, "listed")
    return [groups[index] for index in ranked] if answer == "numbers" else groups


def _by_time(groups: list[Group], table: Table, reading: Reading) -> list[Group]:
    ordered = sorted(groups, key=lambda group: group.turn)
    if all(a is b for a, b in zip(ordered, groups, strict=True)):
        return groups
    days = [group.weekday for group in groups if group.weekday is not None]
    unclear = days != sorted(days)  # Monday after Friday may be next week's
    answers = {"times": say("The earliest leaves first")} | _LISTED
    text = say("The loads are not listed in the order of their times.")
    note = say("The loads leave by their times, not as they are listed.")
    question = Question("times", text, answers, notes={"times": note})
    return ordered if reading.ask(question, None if unclear else "times") == "times" else groups


def _tell_apart(groups: list[Group]) -> None:
    """A truck that comes again is another load, and needs another name."""
    seen = Counter[str]()
    for group in groups:
        seen[name := group.name.casefold()] += 1
        if name and seen[name] > 1:
            when = f"{group.time:%Y-%m-%d %H:%M}".removesuffix(" 00:00") if group.time else seen[name]
            group.name = f"{group.name} ({when})"
