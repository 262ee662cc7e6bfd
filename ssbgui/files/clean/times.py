"""Columns of dates and times. Whether the day or the month comes first is never guessed."""

import itertools
import re
from collections import Counter
from collections.abc import Callable, Collection
from datetime import date, datetime, time, timedelta

from ssbgui.files.base.records import shown
from ssbgui.files.table.choices import LEAVE_OR_READ, Question, Reading
from ssbgui.files.table.columns import Table, check_needed, named_rows
from ssbgui.files.table.kinds import PICKS
from ssbgui.messages import Message, say
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.text.dates import MONTH_NAME, PLAIN, clock, is_no_date, offset, readings, without_dummy_day
from ssbgui.yard.text.headings import meaning_of
from ssbgui.yard.text.patterns import Pattern, plain
from ssbgui.yard.text.values import is_blank

_DAY_AND_MONTH = Pattern(r"[0-9]{1,2}([-./])[0-9]{1,2}")
_POINTED = Pattern(r"((?:[^\W\d]+\.?,? )?[0-9]{1,2}\. ?[0-9]{1,2}\.)(,? [0-9]{1,2}:.*|)")
_NAMED_MONTH = Pattern(rf"(?i)[0-9]{{1,2}}[-. ]*{MONTH_NAME}\.?|{MONTH_NAME}\.? [0-9]{{1,2}}")
_FIRST_DAYS = {"2000-01-01", "01.01.2000", "1/1/2000", "01/01/2000"}  # a real date, unless it is on every row
_DAY = timedelta(days=1)
_LONGEST_SHIFT = timedelta(hours=14)
_LONGEST_BREAK = timedelta(days=60)
_WAYS = {
    "day-first": say("The day comes first"),
    "month-first": say("The month comes first"),
    "year-first": say("The year comes first"),
}


def is_undated(text: str) -> bool:
    return is_blank(text) or is_no_date(text)


def read_dates(table: Table, column: int, reading: Reading, year: int | None = None) -> dict[str, datetime]:
    """By text, those of the column's values that are dates."""
    if year:
        _add_years(table, column, year)
    way = date_order(table, [column], reading, reading.ask)
    found = {text: readings(text) for text in set(table.values(column))}
    return {text: moment for text, ways in found.items() if (moment := _chosen(ways, way))}


def _add_years(table: Table, column: int, year: int) -> None:
    """Dates without one are this year's, but beside December, January is the next year's."""

    def dated(text: str, year: int) -> str:
        if short := _DAY_AND_MONTH.fullmatch(text):  # elsewhere, 9.10 may be a time, and 1/2 a name
            return f"{text}{short[1]}{year}" if column == table.roles.get("date") else text
        if pointed := _POINTED.fullmatch(text):
            return f"{pointed[1]}{year}{pointed[2]}"
        return f"{text} {year}" if _NAMED_MONTH.fullmatch(text) else text

    texts = {text for text in table.values(column) if dated(text, year) != text}
    months = {text: moment.month for text in texts for moment in readings(dated(text, year)).values()}
    over_new_year = max(months.values(), default=0) - min(months.values(), default=0) > 8
    for row in table.rows if months else ():
        if (text := row.cells.get(column, "")) in months:
            row.cells[column] = dated(text, year + (over_new_year and months[text] < 7))


def _chosen(ways: dict[str, datetime], way: str | None) -> datetime | None:
    return ways.get(PLAIN) or (ways.get(way) if way else next(iter(ways.values()), None))


def date_order(
    table: Table, columns: list[int], reading: Reading, ask: Callable[[Question], str]
) -> str | None:
    """None where it makes no difference. A single 13 settles it, as does a heading such as “dd/mm/yyyy”."""
    texts = {text for column in columns for text in table.values(column)}
    found = {text: ways for text in texts if (ways := readings(text)) and PLAIN not in ways}
    offered = [way for way in _WAYS if any(way in ways for ways in found.values())]
    fitting = [way for way in offered if all(way in ways for ways in found.values())]
    unclear = {text for text, ways in found.items() if len(set(ways.values())) > 1}
    if len(fitting) == 1:
        reading.date_order = fitting[0]
    if not unclear and (fitting or not found):
        return None
    headings = " ".join(plain(table.heading(column)) for column in columns)
    said = "day-first" if re.search("ddmm|ttmm", headings) else "month-first" if "mmdd" in headings else None
    if settled := next((way for way in (said, reading.date_order) if way in fitting), None):
        return settled
    row, column = next((r, c) for r in table.rows for c in columns if r.cells.get(c) in (unclear or found))
    facts = {"name": shown(table.heading(column)), "value": shown(row.cells[column]), "row": row.number}
    text = (
        say("“{value}” in row {row} under “{name}” could have the day or the month first.", **facts)
        if fitting
        else say("Under “{name}”, some dates have the day first and some the month.", **facts)
    )
    return ask(Question("dates", text, {way: _WAYS[way] for way in fitting or offered}, [row.number]))


def mostly_times(texts: Collection[str]) -> bool:
    """Whether a column under some other heading holds dates or times. Bare numbers don't count."""
    given = list(itertools.islice(itertools.filterfalse(is_undated, texts), 200))
    worded = (text for text in given if not text.replace(",", ".").replace(".", "", 1).isdecimal())
    return 2 * sum(bool(readings(text, 2000)) or clock(text) is not None for text in worded) > len(given)


def read_times(
    table: Table, reading: Reading, today: date | None = None, roles: Collection[str] = ("date", "time")
) -> tuple[dict[int, datetime], dict[int, Message]]:
    """By row number: the times, from one column or from a date beside a time, and the faults.

    A time without a date is on the day `today`, or a fault if there is none.
    """
    columns = {role: table.roles[role] for role in roles if role in table.roles}
    if not columns:
        check_needed(table, ["time"])
    if "time" in columns:
        _drop_dummy_day(table, columns["time"], columns.get("date"))
    year = today.year if today else None
    dates: dict[str, datetime] = {}
    for role in reversed(list(columns)):
        if dates:  # the time has its own dates, so the other column says something else
            del table.roles[role], columns[role]
        else:
            bare = (
                len(columns) > 1 and role == "time" and all(map(str.isdecimal, table.values(columns[role])))
            )
            dates = {} if bare else read_dates(table, columns[role], reading, year)
    times, faults, written, alone = {}, {}, {}, {}
    for row in table.rows:
        texts = [row.cells.get(column, "") for column in columns.values()]
        texts = [
            text for index, text in enumerate(texts) if not (is_blank(text) if index else is_undated(text))
        ]
        if not texts or (
            is_no_date(row.cells.get(columns.get("date", -1), "")) and not _is_time_of_day(texts[0])
        ):
            continue
        day = dates.get(texts[0]) or (datetime.combine(today, time()) if today and len(texts) == 1 else None)
        only_date = len(texts) == 1 and texts[0] in dates
        since = timedelta() if only_date else clock(texts[-1], bare="time" in columns)
        if day is None or since is None:
            value = shown(" ".join(texts))
            fault = say("“{value}” is not a date and time. Write it like 2026-03-02 07:30.", value=value)
            faults[row.number] = in_row(row.number, fault)
        else:
            times[row.number] = day if only_date else datetime.combine(day, time()) + since
            written[row.number] = " ".join(texts)
            if texts[0] not in dates:
                alone[row.number] = times[row.number]
    if reading.kind is PICKS and alone:
        times |= _nearest(alone, reading.choices.now or datetime.now())
    return _on_one_clock(times, written, reading), faults


def _drop_dummy_day(table: Table, column: int, days: int | None) -> None:
    """A column of times may have them on a calendar's first day, or on the day of the export."""
    texts = set(table.values(column))
    clocks = {text: without_dummy_day(text) for text in texts}
    beside_days = days is not None and meaning_of(table.heading(days)) == "date"
    if beside_days:
        parts = {text: re.split("(?<=[0-9])[ T](?=[0-9]{1,2}:)", text, maxsplit=1) for text in texts}
        given, varies = {split[0] for split in parts.values()}, len(set(table.values(days or 0))) > 1
        if len(given) == 1 and ((varies and len(texts) > 1) or given & _FIRST_DAYS):
            clocks = {text: split[-1] for text, split in parts.items()}
    for row in table.rows if any(text != alone for text, alone in clocks.items()) else ():
        text = row.cells.get(column, "")
        if clocks.get(text) and (days is not None or _is_time_of_day(clocks[text])):
            row.cells[column] = clocks[text]


def _is_time_of_day(text: str) -> bool:
    """An empty date has its day's first or last moment."""
    return timedelta() < (clock(text) or timedelta()) < _DAY - timedelta(minutes=1)


def _nearest(times: dict[int, datetime], now: datetime) -> dict[int, datetime]:
    """Times without a day stay together, over midnight too, on the day that brings them nearest to `now`."""
    ordered, first = sorted(set(times.values())), next(iter(times.values()))
    pause, start = max(((b - a, b) for a, b in itertools.pairwise(ordered)), default=(timedelta(), first))
    night = _DAY - (ordered[-1] - ordered[0])
    if pause > _LONGEST_SHIFT or (pause > night and start == first):
        times = {row: moment + _DAY * (moment < start) for row, moment in times.items()}
    earliest, latest = min(times.values()), max(times.values())
    days = (now.date() - earliest.date()).days
    shifts = (_DAY * (days + step) for step in (0, 1, -1))
    shift = min(shifts, key=lambda shift: max(earliest + shift - now, now - latest - shift))
    return {row: moment + shift for row, moment in times.items()}


def _on_one_clock(
    times: dict[int, datetime], written: dict[int, str], reading: Reading
) -> dict[int, datetime]:
    """After a clock change, times are counted on by the earliest one's clock, so that their order holds."""
    by_text = {text: offset(text) for text in set(written.values()) if text[-6:].strip("0123456789:. ")}
    if len(set(by_text.values()) - {None}) < 2:
        return times
    offsets = {row: given for row, text in written.items() if (given := by_text.get(text)) is not None}
    usual = offsets[min(offsets, key=lambda row: times[row] - offsets[row])]
    moved = {row: moment + usual - offsets.get(row, usual) for row, moment in times.items()}
    in_order = sorted(times, key=times.__getitem__) == sorted(moved, key=moved.__getitem__)
    return times if in_order and not reading.kind.past else moved  # a truck is announced by the local clock


def check_far_dates(table: Table, reading: Reading, times: dict[int, datetime]) -> None:
    """A wrong year would put a truck first or last, or stretch a history over years."""
    counts = Counter(moment.date() for moment in times.values())
    spells: list[list[date]] = []
    for day in sorted(counts):
        if not spells or day - spells[-1][-1] > _LONGEST_BREAK:
            spells.append([])
        spells[-1].append(day)
    usual = max(spells, key=lambda days: sum(map(counts.__getitem__, days)), default=[])
    far = [r for r in table.rows if r.number in times and not usual[0] <= times[r.number].date() <= usual[-1]]
    if far and 2 * len(far) <= len(times):
        facts = {"date": f"{times[far[0].number]:%Y-%m-%d}", "rows": named_rows(table, far)}
        text = say("The date {date} is far from all the others: {rows}.", **facts)
        question = Question("far-dates", text, LEAVE_OR_READ, far, lasting=False)
        if reading.assume(question, "read") == "leave":
            table.leave_out(far)
