"""The column that gives the order of leaving: numbers, dates or times, and what only looks like them."""

import itertools
import math
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from datetime import date

from ssbgui.files.base.cells import OrderColumn, whole
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import UNCALCULATED, Row
from ssbgui.files.clean.times import is_undated, mostly_times, read_times
from ssbgui.files.table.choices import Question, Reading
from ssbgui.files.table.columns import Table, candidates, counted
from ssbgui.messages import Message, say
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.text.dates import readings
from ssbgui.yard.text.patterns import Pattern, plain
from ssbgui.yard.text.values import is_blank

_HIGH = r"(?:high|h[oö]e?ch|gr[oö]e?(?:ss|ß)|larg|big|najvi|najve|vi[sš]j|ve[cč]j)\w*"
_HIGHEST_FIRST = Pattern(
    rf"{_HIGH}|desc|absteig|padajo|↓|▼|\b1 ?[=:] ?(?:low|last|niedrig|zuletzt|najni|zadnj)"
    r"|\b1 ?[=:] ?least|\b(?:[2-9]|[0-9]{2,}) ?[=:] ?(?:most|urgent|first|top|zuerst|dringend|nujn|najprej)"
)
_LOWEST_FIRST = Pattern(
    rf"\b[01] ?(?:[=:]|is|ist|je) ?(?:the )?{_HIGH}|{_HIGH} ?[=:] ?1\b|{_HIGH}(?: \w+)? "
    r"(?:last|zuletzt|zadnj)|(?:low|niedrig|klein|najni|najmanj)\w* (?:to|first|zuerst|nach|najprej|prv)"
)
_SALES_HEADING = Pattern("order(number|no|nr|num|id)?")
_DOCUMENT = Pattern(r"[^\W\d]{1,5}[-/ ]?[0-9][-/0-9]{2,}|[0-9]{2,4}[-/][-/0-9]{3,}")
_ANY_DAY = date(2000, 1, 1)


def prefer_sequence(table: Table, reading: Reading) -> None:
    """Beside a column that says it is the sequence, “Order” is the customer's."""
    if "order" in reading.kind.roles and "order" not in reading.choices.columns:
        columns = candidates(table, "order", reading.kind)
        others = [column for column in columns if len(columns) > 1 and not holds_sales_orders(table, column)]
        if len(others) == 1:
            table.roles["order"] = others[0]
            table.passed_over |= set(columns) - set(others)


def holds_sales_orders(table: Table, column: int) -> bool:
    if not (heading := _SALES_HEADING.fullmatch(plain(table.heading(column)))):
        return False
    given = (text for text in table.values(column) if not is_blank(text) and whole(text) != 0)
    texts = list(itertools.islice(given, 200))
    least = {None: 10_000, "id": 100}.get(heading[1], 1000)

    def is_document(text: str) -> bool:
        return (whole(text) or 0) >= least or bool(_DOCUMENT.fullmatch(text))

    return sum(map(is_document, texts)) > 0.9 * len(texts) and not (
        mostly_times(texts)
        or all(len(text) > 6 and readings(text) for text in texts)
        or _as_short_dates(texts)
    )


def read_orders(table: Table, reading: Reading) -> tuple[dict[int, int], list[Message]]:
    """By row number, the order of each row that has one, with the lowest leaving first. And the faults."""
    if "order" not in table.roles or not _is_sequence(table, reading):
        return {}, []
    keys = set(table.keys(reading.kind))
    items = (row for row in table.rows if not keys.isdisjoint(row.cells))
    rows = [row for row in items if not is_blank(text := table.cell(row, "order")) and text != UNCALCULATED]
    if not table.verbatim and _holds_dates(table, reading, rows):
        orders, faults = _by_date(table, reading, rows)
    else:
        orders, faults = _by_number(table, rows)
        if not table.verbatim:
            _drop_stand_ins(table, reading, orders)
    if orders and highest_first(table, reading):
        ends = min(orders.values()) + max(orders.values())
        orders = {row: ends - order for row, order in orders.items()}
    return orders, faults


def _is_sequence(table: Table, reading: Reading) -> bool:
    column = table.roles["order"]
    if "order" in reading.choices.columns or table.verbatim or not holds_sales_orders(table, column):
        return True
    text = say(
        "“{name}” seems to hold sales order numbers, such as {value}, which are no sequence of leaving.",
        name=table.title("order"),
        value=shown(max(table.values(column), key=len)),
    )
    answers = {"detail": say("They don't give the order"), "sequence": say("The lowest leaves first")}
    question = Question("order", text, answers)
    if not reading.choices.needs_order:
        answer = "detail"
    elif _is_ours(table) and not _from_one_range(table.values(column)):
        answer = reading.assume(question, "sequence")
    else:
        answer = reading.ask(question)
    if answer == "sequence":
        return True
    table.passed_over.add(table.roles.pop("order"))
    return False


def _from_one_range(texts: list[str]) -> bool:
    """An ERP's documents begin alike and are scattered, where a count has even steps."""
    numbers = sorted({number for text in texts if (number := whole(text))})
    steps = {b - a for a, b in itertools.pairwise(numbers)}
    alike = len({(len(str(number)), str(number)[:2]) for number in numbers}) == 1
    return alike and len(steps) > 1 and math.gcd(*steps) < 10 and max(steps) > 10


def _is_ours(table: Table) -> bool:
    """Other programs write our own heading, and may count as they like. So there it is only a doubt."""
    column = table.roles["order"]
    return table.heading(column) == "order" and all(
        text.isdecimal() or is_blank(text) for text in table.values(column)
    )


def _holds_dates(table: Table, reading: Reading, rows: list[Row]) -> bool:
    texts = list({table.cell(row, "order") for row in rows})
    if mostly_times(texts):
        return True
    # 20261221 sorts as a number, but 21122026 doesn't, and neither does 211226.
    if any(len(text) < 5 and text.strip("0") for text in texts):
        return False
    digits = [text for text in texts if not is_undated(text) and text != "0"]
    if not digits or not all(text.isdecimal() and 5 <= len(text) <= 8 for text in digits):
        return False
    if all(len(text) > 6 for text in digits):
        return all("day-first" in (ways := readings(text)) or "month-first" in ways for text in digits)
    pointed = _as_short_dates(digits)
    if sorted(pointed, key=int) == sorted(pointed, key=lambda text: pointed[text].split(".")[::-1]):
        return False  # they are no dates, or it makes no difference
    text = say(
        "“{value}” under “{name}” could be a number or a date.", value=digits[0], name=table.title("order")
    )
    answers = {"dates": say("A date: day, month, year"), "numbers": say("A number")}
    if reading.ask(Question("digits", text, answers)) == "numbers":
        return False
    for row in rows:
        row.cells[table.roles["order"]] = pointed.get(table.cell(row, "order"), "-")
    return True


def _as_short_dates(texts: list[str]) -> dict[str, str]:
    """211226 as 21.12.26, if all of them can be read so."""
    pointed = {text: ".".join(re.findall("..", text.zfill(6))) for text in texts}
    fit = all(
        len(text) in (5, 6) and readings(day) and "20" <= day[-2:] < "50" for text, day in pointed.items()
    )
    return pointed if fit else {}


def _by_date(table: Table, reading: Reading, rows: list[Row]) -> tuple[dict[int, int], list[Message]]:
    times, faults = read_times(table, reading, _ANY_DAY, ["order"])
    times = {row.number: times[row.number] for row in rows if row.number in times}
    rank = {moment: order for order, moment in enumerate(sorted(set(times.values())), 1)}
    reading.notes.append(
        say("“{name}” holds dates or times. The earliest leaves first.", name=table.title("order"))
    )
    wrong = [faults[row.number] for row in rows if row.number in faults and table.cell(row, "order") != "0"]
    return {row: rank[moment] for row, moment in times.items()}, wrong


def _by_number(table: Table, rows: list[Row]) -> tuple[dict[int, int], list[Message]]:
    texts = [table.cell(row, "order") for row in rows]
    reader, orders, faults = OrderColumn(texts), {}, []
    for row, text in zip(rows, texts, strict=True):
        if text.isdecimal() and len(text) < 16:
            orders[row.number] = int(text)
            continue
        facts = {"tag": shown(table.cell(row, "bundle") or table.cell(row, "material")), "value": shown(text)}
        if reader.unclear(text):
            fault = say(
                "The order number of {tag} is unclear: write “{value}” without a point or comma.", **facts
            )
            faults.append(in_row(row.number, fault))
        elif (order := reader.read(text)) is None:
            fault = say("The order number of {tag} must be a whole number, not “{value}”.", **facts)
            faults.append(in_row(row.number, fault))
        else:
            orders[row.number] = order
    return orders, faults


def _drop_stand_ins(table: Table, reading: Reading, orders: dict[int, int]) -> None:
    """An ERP that can't leave a number blank writes 0, -1 or 9999 for none."""
    for value in _stand_ins(Counter(orders.values())):
        rows = [row for row in table.rows if orders.get(row.number) == value]
        facts = counted(table, rows, value=value)
        text = say(
            "{n} [bundle has|bundles have] the order {value}, which an ERP may write for none: {rows}.",
            **facts,
        )
        answers = {"none": say("They stay in stock"), "number": say("It is their turn to leave")}
        note = say("{n} [bundle|bundles] with the order {value} [stays|stay] in stock.", **facts)
        key = f"order-{value}" if value >= 0 else "order-negative"
        question = Question(key, text, answers, rows, notes={"none": note})
        blanks = any(table.cell(row, "bundle") and is_blank(table.cell(row, "order")) for row in table.rows)
        last_load = value > 0 and blanks
        from_0 = len(rows) == 1 and (blanks or table.title("order") == "order")
        if last_load or from_0:
            text = say(
                "The order {value} is taken as a turn to leave, but an ERP may write it for none: {rows}.",
                **facts,
            )
            answer = reading.assume(replace(question, text=text), "number")
        else:
            plainly_none = value <= 0 and len(rows) > 1 and not blanks  # beside blanks, 0 may mean more
            answer = reading.ask(question, "none" if plainly_none else None)
        for row in rows if answer == "none" else ():
            del orders[row.number]


def _stand_ins(counts: Mapping[int, int]) -> list[int]:
    ordered = sorted(counts)
    low = [value for value in ordered[:1] if value in (0, -1) and (value == 0 or 0 not in counts)]
    nines = len(ordered) > 1 and counts[ordered[-1]] > 1 and not str(ordered[-1]).strip("9")
    return low + ordered[-1:] * (nines and ordered[-1] >= max(99, 5 * ordered[-2]))


def highest_first(table: Table, reading: Reading) -> bool:
    heading = table.heading(table.roles["order"]).casefold()[:200]
    if reading.choices.highest_first or not _HIGHEST_FIRST.search(heading) or _LOWEST_FIRST.search(heading):
        return reading.choices.highest_first
    text = say("As “{name}” says, the highest number leaves first.", name=table.title("order"))
    answers = {"highest": say("The highest leaves first"), "lowest": say("The lowest leaves first")}
    cause = say("“{name}” seems to say that the highest number leaves first.", name=table.title("order"))
    return reading.ask(Question("first", cause, answers, notes={"highest": text}), "highest") == "highest"
