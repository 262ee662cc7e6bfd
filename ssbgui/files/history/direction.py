"""Whether each row of a journal is goods in or out: by its code, its From and To, or its sign."""

import itertools
import re
from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from ssbgui.files.base.cells import same_names
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Row
from ssbgui.files.clean.non_data import shape
from ssbgui.files.history import codes
from ssbgui.files.history.codes import Erp, Meaning
from ssbgui.files.table.choices import Question, Reading
from ssbgui.files.table.columns import Table, check_needed
from ssbgui.messages import say
from ssbgui.yard.text import values
from ssbgui.yard.text.patterns import plain
from ssbgui.yard.text.vocabulary import NO_STACK

_MOST_QUESTIONS = 12  # a column with more unknown words than this holds something else
_MOST_SHOWN = 6  # codes whose reading is offered for change
_SYMBOLS: dict[str, Meaning] = {"+": "in", "-": "out", "−": "out"}
_ANSWERS = {"in": say("Goods in"), "out": say("Goods out"), "neither": say("Neither: leave such rows out")}


class Direction(NamedTuple):
    meaning: Meaning
    sign: int = 0  # in a journal whose quantities have one
    may_undo: bool = False  # it goes against its own code, so it is a reversal if it has a booking to undo
    stack: str = ""  # from its From or To
    undoes: Meaning | None = None  # what a reversal's booking was, where that is known


def read_directions(table: Table, reading: Reading, stacks: Collection[str]) -> dict[int, Direction]:
    """By row number. A row that doesn't tell has none."""
    rows = Counter(text for row in table.rows if (text := table.cell(row, "event")))
    erp = erp_of(rows)
    meanings = {text: meaning for text in rows if (meaning := meaning_of_code(text, erp))}
    signs, places = _signs(table), _by_places(table, reading, stacks)
    outs = [signs.get(row.number, 0) for row in table.rows if meanings.get(table.cell(row, "event")) == "out"]
    is_signed = -1 in (outs or signs.values()) and sum(outs) <= 0
    if not (rows or places or is_signed):
        check_needed(table, ["event"])
    meanings |= _answers(table, reading, meanings, erp, places.keys() | (signs.keys() if is_signed else ()))
    directions, by_sign = {}, []
    for row in table.rows:
        meaning, sign = meanings.get(table.cell(row, "event")), signs.get(row.number, 0)
        place = places.get(row.number)
        if place and meaning in (None, "transfer"):
            directions[row.number] = place
        elif meaning:
            direction = _with_sign(meaning, sign, is_signed, erp)
            if meaning == "reversal":
                direction = direction._replace(undoes=_booking_of(table.cell(row, "event"), erp))
            directions[row.number] = direction._replace(stack=place.stack) if place else direction
        elif is_signed and sign:
            by_sign.append(row)
    if by_sign:
        plus = _ask_about_signs(by_sign, reading)
        for row in by_sign:
            sign = signs[row.number] * plus
            directions[row.number] = Direction("in" if sign > 0 else "out", sign)
    return directions


def erp_of(rows: Counter[str]) -> Erp | None:
    """The one whose own codes are among these texts, if it explains most rows."""
    for erp in codes.ERPS:
        texts = [text for text, _ in rows.most_common(200)]
        explained = sum(rows[text] for text in texts if meaning_of_code(text, erp))
        telling = (
            re.fullmatch(erp.telling, code) and _look_up(code, erp.codes) for code in map(_code, texts)
        )
        if any(telling) and 2 * explained >= rows.total():
            return erp
    return None


def meaning_of_code(text: str, erp: Erp | None = None) -> Meaning | None:
    """In “101 Wareneingang” the words count, unless the code says that it is no plain goods in or out."""
    coded = _look_up(_code(text), erp.codes) if erp else None
    worded = _SYMBOLS.get(text) or _in_words(text)
    return (
        worded if worded and coded in (None, "in", "out") and _code(text) != plain(text) else coded or worded
    )


def _code(text: str) -> str:
    """SAP's 601 may be written 0601, 601E, “601 Goods issue” or “Goods issue (601)”."""
    found = re.search(r"^0?([0-9]{3})[A-Z]?(?:\W|$)|\(([0-9]{3})\)$", text)
    return (found[1] or found[2]) if found else plain(text)


def _look_up(word: str, meanings: dict[Meaning, str]) -> Meaning | None:
    return next((meaning for meaning, pattern in meanings.items() if re.fullmatch(pattern, word)), None)


def _in_words(text: str) -> Meaning | None:
    """The whole text, or else what its words agree on."""
    if whole := _look_up(plain(text).lstrip("0123456789"), codes.WORDS):
        return whole
    words = [plain(word) for word in re.findall(r"[^\W\d]+", text[:80])]
    if any(_look_up(word, codes.WORDS) == "reversal" for word in words):
        return "reversal"
    rest = itertools.takewhile(lambda word: not codes.PREPOSITION.fullmatch(word), words[1:])
    found = {_look_up(word, codes.WORDS) for word in (*words[:1], *(w for w in rest if len(w) > 3))} - {None}
    return found.pop() if len(found) == 1 and not codes.GOES_BACK.search(plain(text)) else None


def _booking_of(reversal: str, erp: Erp | None) -> Meaning | None:
    """What 602 or “Storno Warenausgang” undoes."""
    if erp and _code(reversal).isdecimal():
        booked = _look_up(str(int(_code(reversal)) - 1), erp.codes)
    else:
        words = re.findall(r"[^\W\d]+", reversal[:80])
        booked = _in_words(
            " ".join(word for word in words if _look_up(plain(word), codes.WORDS) != "reversal")
        )
    return "moved" if booked == "transfer" else booked


def _with_sign(meaning: Meaning, sign: int, is_signed: bool, erp: Erp | None) -> Direction:
    usual = -1 if meaning == "out" and is_signed else 1
    if meaning not in ("in", "out") or sign != -usual:
        return Direction(meaning, sign * is_signed)
    if erp and erp.books_both_sides and is_signed:
        return Direction("none")
    return Direction("out" if meaning == "in" else "in", sign * is_signed, may_undo=True, undoes=meaning)


def _answers(
    table: Table, reading: Reading, meanings: dict[str, Meaning], erp: Erp | None, told: Collection[int]
) -> dict[str, Meaning]:
    """For each text that no other column explains. How an ERP's codes are read can be changed too."""
    rows: dict[str, list[int]] = {}
    for row in table.rows:
        if text := table.cell(row, "event"):
            rows.setdefault(text, []).append(row.number)
    unknown = [text for text in rows if text not in meanings and not all(row in told for row in rows[text])]
    coded = [text for text in rows if erp and _look_up(_code(text), erp.codes) in ("in", "out")]
    if erp:
        reading.notes.append(say("“{name}” is read as in {erp}.", name=table.title("event"), erp=erp.name))
    answers: dict[str, Meaning] = {}
    likely = _as_a_pair(rows, meanings)
    for text, numbers in rows.items():
        key = f"event-{plain(text) or text[:80]}"
        is_open = text in unknown and len(unknown) <= _MOST_QUESTIONS
        if is_open or text in coded[:_MOST_SHOWN] or key in reading.choices.answers:
            cause = say(
                "Row {row}: does “{value}” mean goods in or goods out?", row=numbers[0], value=shown(text)
            )
            question = Question(key, cause, _ANSWERS, numbers[:20])
            if text in unknown and text in likely:
                note = say("“{value}” is read as: {place}.", value=shown(text), place=_ANSWERS[likely[text]])
                answer = reading.assume(replace(question, notes={likely[text]: note}), likely[text])
            else:
                answer = reading.ask(question, meanings.get(text))
            answers[text] = "in" if answer == "in" else "out" if answer == "out" else "none"
    return answers


def _as_a_pair(texts: Collection[str], meanings: dict[str, Meaning]) -> dict[str, str]:
    for first, second in itertools.permutations(texts) if len(texts) == 2 else ():
        if codes.PAIRS.fullmatch(f"{meanings.get(first) or plain(first)} {plain(second)}"):
            return {first: "in", second: "out"}
    return {}


def _ask_about_signs(rows: list[Row], reading: Reading) -> int:
    answers = {"plus-in": say("Plus is goods in"), "plus-out": say("Plus is goods out")}
    text = say("The quantity's sign tells goods in from goods out in {n} [row|rows].", n=len(rows))
    question = Question("signs", text, answers, rows[:20], notes={"plus-in": text})
    return 1 if reading.ask(question, "plus-in") == "plus-in" else -1


def in_and_out_columns(table: Table) -> list[int]:
    """Some journals have one column for the quantity in, and one for the quantity out."""
    found = {_in_words(text): c for c, text in table.header.cells.items() if table.holds_amounts(c)}
    return [found["in"], found["out"]] if "in" in found and "out" in found else []


def _signs(table: Table) -> dict[int, int]:
    """By row number, from a column of debit and credit, or from the first amount that has any minus."""
    for column in table.headed("sign"):
        signs = {row.number: codes.SIGNS.get(plain(row.cells.get(column, "")), 0) for row in table.rows}
        if any(signs.values()):
            return {row: sign for row, sign in signs.items() if sign}
    amounts = [table.roles[role] for role in ("quantity", "tonnes") if role in table.roles]
    amounts += table.figures("quantity", "delivered", "mass", "kilograms", "pieces")
    for column in amounts or filter(table.holds_amounts, table.unknown):
        by_text = {text: _sign(text) for text in set(table.values(column))}
        if -1 in by_text.values():
            return {
                row.number: sign for row in table.rows if (sign := by_text.get(row.cells.get(column, "")))
            }
    return {}


def _sign(text: str) -> int:
    figure = values.number(values.figure_and_unit(text)[0]) or 0
    return (figure > 0) - (figure < 0)


def _by_places(table: Table, reading: Reading, stacks: Collection[str]) -> dict[int, Direction]:
    """A place is in the hall if it is a stack, is named like one, or both gets and gives bundles."""
    columns = [next(iter(table.headed(meaning)), -1) for meaning in ("source", "destination")]
    if table.header.cells.get(columns[0] + 1) in ("A", "À") and columns[1] < 0 <= columns[0]:
        columns[1] = columns[0] + 1  # “to” in French, Italian and Spanish, but alone only a letter
    sources, targets = (set(table.values(column)) for column in columns)
    if not (sources and targets):
        return {}
    ends = {text: re.split(r"\s*[/\\>]\s*", text)[-1] for text in sources | targets}
    known = same_names({*ends, *ends.values()}, stacks)
    shapes = {shape(name) for name in stacks if not name.isalpha() or len(name) < 3}

    def is_inside(text: str) -> bool:
        if text in known or ends[text] in known:
            return True
        if values.is_blank(text) or NO_STACK.search(plain(text)):
            return False
        like_stacks = shape(ends[text]) in shapes and len(ends[text]) <= max(map(len, stacks))
        return (
            like_stacks or bool(codes.IN_STORE.search(plain(text))) or (text in sources and text in targets)
        )

    inside = {
        text: known.get(text) or known.get(ends[text]) or ends[text] for text in filter(is_inside, ends)
    }
    if not inside:
        return {}
    table.spent.update(columns)
    outside = ", ".join(map(shown, sorted(ends.keys() - inside.keys())[:6])) or "–"
    reading.notes.append(
        say("By “{name}”, these places are outside the hall: {all}.", name=table.listed(columns), all=outside)
    )
    directions = {}
    for row in table.rows:
        source, target = (inside.get(row.cells.get(column, "")) for column in columns)
        meaning: Meaning = ("moved" if source else "in") if target else "out" if source else "none"
        if not row.cells.keys().isdisjoint(columns):
            directions[row.number] = Direction(meaning, stack=target or source or "")
    return directions
