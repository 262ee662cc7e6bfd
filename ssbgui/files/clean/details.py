"""The columns that describe a bundle: which of them holds which fact, and how its values are meant."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace

from ssbgui.files.base.cells import has_decimal_commas, pointed
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import UNCALCULATED, Row
from ssbgui.files.clean.times import date_order
from ssbgui.files.table.choices import Question, Reading
from ssbgui.files.table.columns import DETAIL, Table
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import FactColumns, Site, Stack
from ssbgui.yard.facts import MEASURED, facts_of, typed, unreadable, written
from ssbgui.yard.floor import stack_name as column_letter
from ssbgui.yard.text import values
from ssbgui.yard.text.fact_values import Written
from ssbgui.yard.text.headings import headings_of, meant
from ssbgui.yard.text.patterns import plain
from ssbgui.yard.text.vocabulary import FACTS

UNKNOWN = "unknown"  # the answer that leaves a fact unread
_MOST_NAMED = 5  # unreadable cells
_UNITS = {"mass": values.MASS_UNITS, "length": values.LENGTH_UNITS}
UNIT_NAMES = {
    "mass": {"kg": say("Kilograms"), "t": say("Tonnes"), "lb": say("Pounds")},
    "length": {
        "m": say("Metres"),
        "mm": say("Millimetres"),
        "cm": say("Centimetres"),
        "ft": say("Feet"),
        "in": say("Inches"),
    },
}
_UNIT_COLUMNS = ("unit", "mass_unit", "length_unit")
_LIGHTEST_KG = 100  # a bare mass under this is more likely in tonnes


class Details:
    """`facts` are the columns and units to start from. A fact that is `needed` is never left unclear.

    A yard stores `columns`. Without `stored`, the bundles go into some other yard, so whatever was settled
    here is written into their details.
    """

    def __init__(
        self,
        table: Table,
        reading: Reading,
        keep: Collection[str] = (),
        facts: FactColumns | None = None,
        *,
        needed: Collection[str] = (),
        stored: bool = False,
    ) -> None:
        self._table, self._reading, self._needed, self._stored = table, reading, needed, stored
        self._given = self.columns = facts or FactColumns()
        self._names = self._detail_names({table.roles[role] for role in keep if role in table.roles})
        self._commas = {
            column
            for column in self._names
            # Semicolons are the mark of an Excel that writes decimal commas.
            if table.separator == ";" and has_decimal_commas(set(table.values(column)))
        }
        self._choose_columns()
        found = headings_of(tuple(self._names.values()), self.columns)
        place = {name: column for column, name in self._names.items()}
        table.facts = {fact: [place[name] for name in found[fact]] for fact in FACTS if found.get(fact)}
        self._has_units = bool(table.headed(*_UNIT_COLUMNS))
        self._found: dict[tuple[str, FactColumns], dict[Written, list[Row]]] = {}
        self._told: set[str] = set()  # the facts that a question has spoken of
        if not table.verbatim:
            for fact in MEASURED:
                self._settle_unknown_units(fact)
            self._settle_mass()
            self._settle_length()
            self._settle_dates()
        self._report()

    def of(self, row: Row) -> dict[str, str]:
        details = {
            self._names[column]: self._text(column, text)
            for column, text in row.cells.items()
            if column in self._names and text != UNCALCULATED
        }
        if not self._stored and self.columns != self._given:
            details = _spelled_out(details, self.columns, self._given)
        return _with_own_units(details, self._given) if self._has_units and not self._stored else details

    def _text(self, column: int, text: str) -> str:
        return pointed(text) if column in self._commas and text[-1].isdigit() else str(text)

    def _detail_names(self, kept: set[int]) -> dict[int, str]:
        table, seen = self._table, Counter[str]()
        names = {}
        for column in sorted(set(table.columns) - (set(table.roles.values()) - kept) - table.spent):
            name = table.heading(column).removeprefix(DETAIL)
            seen[name] += 1
            names[column] = name if seen[name] == 1 else f"{name} ({column_letter(column)})"
        return names

    def _choose_columns(self) -> None:
        table, chosen = self._table, dict(self.columns.chosen)
        usual = headings_of(tuple(self._names.values()), self.columns)
        for fact in FACTS:
            if fact in self._reading.choices.columns:
                columns = table.find_all(self._reading.choices.columns[fact])
            elif table.roles.get(fact) in self._names and fact not in usual:
                columns = [table.roles[fact]]
            else:
                continue
            if taken := [column for column in columns if column not in self._names]:
                facts = {"name": table.listed(taken), "role": FACTS[fact].noun}
                raise Refusal(say("“{name}” holds something else, so it can't hold the {role}.", **facts))
            if len(columns) > 1 and fact != "material":
                raise Refusal(say("Only the material can be made of several columns."))
            if (names := tuple(self._names[column] for column in columns)) != usual.get(fact, ()):
                chosen[fact] = names
        self.columns = replace(self.columns, chosen=tuple(chosen.items()))

    def _written(self, fact: str) -> dict[Written, list[Row]]:
        """Each way in which the fact is written, with its rows."""
        if fact not in self._table.facts:
            return {}
        if (fact, self.columns) in self._found:
            return self._found[fact, self.columns]
        units = self._table.headed(f"{fact}_unit", "unit")
        columns = [c for c in (*self._table.facts[fact], *units) if c in self._names]
        amounts = {self._names[c]: "" for c in self._table.headed("stock", "quantity") if c in self._names}
        alike = defaultdict(list)
        for row in self._table.rows:
            alike[tuple(map(row.cells.get, columns))].append(row)
        found = self._found[fact, self.columns] = {}
        for texts, rows in alike.items():
            cells = {self._names[c]: self._text(c, t) for c, t in zip(columns, texts, strict=True) if t}
            if texts[0] not in (None, UNCALCULATED) and (
                cell := written(fact, amounts | cells, self.columns)
            ):
                found.setdefault(cell, []).extend(rows)
        return found

    def _faults(self, fact: str) -> Iterator[tuple[Refusal, list[Row]]]:
        for cell, rows in self._written(fact).items():
            try:
                typed(fact, cell)
            except Refusal as refusal:
                yield refusal, rows

    def _bare(self, fact: str) -> dict[str, Row]:
        return {cell.text: rows[0] for cell, rows in self._written(fact).items() if _is_bare(fact, cell)}

    def _settle_unknown_units(self, fact: str) -> None:
        unknown = defaultdict[str, list[Row]](list)
        for refusal, rows in self._faults(fact):
            if isinstance(refusal, values.UnknownUnit):
                unknown[refusal.unit] += rows
        for unit, rows in list(unknown.items())[:_MOST_NAMED]:
            facts = self._cell_facts(fact, rows[0]) | {"unit": shown(unit)}
            text = say(
                "“{value}” in row {row} under “{name}” has the unit “{unit}”, which is not known.", **facts
            )
            question = Question(f"{fact}-{plain(unit)}", text, UNIT_NAMES[fact], rows)
            if (answer := self._answer(question, fact)) != UNKNOWN:
                self._write_unit(fact, rows, answer)
            self._told.add(fact)

    def _write_unit(self, fact: str, rows: Iterable[Row], unit: str) -> None:
        column = self._table.facts[fact][0]
        for row in rows:
            figure, _ = values.figure_and_unit(self._text(column, row.cells[column]))
            row.cells[column] = f"{figure} {unit}"
        self._found.clear()

    def _question(self, fact: str, text: Message, units: tuple[str, ...], row: Row) -> Question:
        self._told.add(fact)
        return Question(fact, text, {unit: UNIT_NAMES[fact][unit] for unit in units}, [row])

    def _cell_facts(self, fact: str, row: Row) -> dict[str, object]:
        column = self._table.facts[fact][0]
        return {"value": shown(row.cells[column]), "row": row.number, "name": shown(self._names[column])}

    def _settle_mass(self) -> None:
        """That the yard's own file was in kilograms doesn't settle a later 4.48."""
        if self.columns.mass_unit and (self._stored or self.columns.mass_unit != "kg"):
            return
        bare, clear, light, marked = self._bare("mass"), [], list[str](), list[str]()
        for text in bare:
            try:
                clear.append(values.read_bundle_mass(text))
            except values.Unclear:
                (marked if values.has_one_mark(text) else light).append(text)
            except Refusal:
                continue
        heavy = max(clear, default=0) >= _LIGHTEST_KG
        light += [text for text in bare if not heavy and values.number(text) and text not in marked]
        if not (unclear := light if self.columns.mass_unit else light + marked):
            return
        row = bare[unclear[0]]
        facts = self._cell_facts("mass", row)
        cause = say("“{value}” in row {row} under “{name}” could be tonnes or kilograms.", **facts)
        question = self._question("mass", cause, ("kg", "t"), row)
        beside_kg = heavy and not light  # beside 950, 1.250 is kilograms too
        if beside_kg or self.columns.mass_unit:
            unit = self._reading.ask(question, "kg" if beside_kg else None)
        elif (unit := self._answer(question, "mass")) == UNKNOWN:
            return
        if self.columns.mass_unit or (heavy and unit == "t"):  # the answer is about these values alone
            rows = (rows for cell, rows in self._written("mass").items() if cell.text in unclear)
            self._write_unit("mass", itertools.chain(*rows), unit)
        else:
            self.columns = replace(self.columns, mass_unit=unit)

    def _settle_length(self) -> None:
        bare = {} if self.columns.length_unit else self._bare("length")
        numbers = {}
        for text in bare:
            with suppress(Refusal):
                numbers[text] = values.read_length(text, "m")
        if not (long := [text for text, metres in numbers.items() if metres > values.LONGEST_METRES]):
            return
        facts = self._cell_facts("length", bare[long[0]])
        cause = say("“{value}” in row {row} under “{name}” is too long for metres.", **facts)
        question = self._question("length", cause, ("mm", "cm", "in"), bare[long[0]])
        # Beside 6000, 12.000 is twelve thousand.
        all_long = all(values.read_length(text, "mm") > 0.1 for text, metres in numbers.items() if metres)
        if all_long and max(numbers.values()) > 2500:  # in centimetres, no bar is as long
            note = say("“{name}” is read in millimetres.", name=facts["name"])
            unit = self._reading.ask(replace(question, notes={"mm": note}), "mm")
        else:
            unit = self._answer(question, "length")
        if unit != UNKNOWN:
            self.columns = replace(self.columns, length_unit=unit)

    def _settle_dates(self) -> None:
        columns = [column for fact in ("due", "received") for column in self._table.facts.get(fact, ())]
        if self.columns.day_first is not None or not columns:
            return

        def answer(question: Question) -> str:
            self._told |= {"due", "received"}
            answers = {way: label for way, label in question.answers.items() if way != "year-first"}
            return self._answer(replace(question, answers=answers), "dates")

        way = date_order(self._table, columns, self._reading, answer)
        self.columns = replace(
            self.columns, day_first={"day-first": True, "month-first": False}.get(way or "")
        )

    def _answer(self, question: Question, need: str) -> str:
        if need in self._needed:
            return self._reading.ask(question)
        answers = {**question.answers, UNKNOWN: say("Leave it unknown")}
        notes = {UNKNOWN: say("{cause} It is left unknown.", cause=question.text)}
        question = replace(question, answers=answers, notes=notes)
        if self._reading.choices.attended:
            return self._reading.ask(question)
        return self._reading.assume(question, UNKNOWN)

    def _report(self) -> None:
        faults = []
        for fact in ("due", "received", *MEASURED):
            for refusal, rows in self._faults(fact):
                if not (fact in self._told and isinstance(refusal, values.Unclear)):
                    heading = shown(self._names[self._table.facts[fact][0]])
                    faults += [(row.number, heading, refusal.message) for row in rows]
        for row, heading, cause in sorted(faults, key=lambda fault: fault[0])[:_MOST_NAMED]:
            self._reading.notes.append(say("Row {row}, {key}: {fault}", row=row, key=heading, fault=cause))
        if len(faults) > _MOST_NAMED:
            self._reading.notes.append(
                say("{n} more [cell|cells] can't be read either.", n=len(faults) - _MOST_NAMED)
            )


def needed_by(site: Site, stacks: Iterable[Stack] = ()) -> set[str]:
    """What the rules of a yard can't leave unclear."""
    rules = [*site.rules, *(rule for stack in stacks for rule in stack.rules)]
    return {name for rule in rules for name in rule.needs} | ({"dates"} if site.max_age_days else set())


def _is_bare(fact: str, cell: Written) -> bool:
    """Neither the value, its heading nor a column names a unit."""
    units = _UNITS[fact]
    named = values.unit_in(cell.heading, units) or any(plain(unit) in units for unit in cell.units)
    return (
        cell.text[-1].isdigit()
        and not named
        and (cell.text.isdecimal() or not values.figure_and_unit(cell.text)[1])
    )


def _with_own_units(details: dict[str, str], columns: FactColumns) -> dict[str, str]:
    """Details are merged with those of other files, where a column of units would meet another mass."""
    facts, found = facts_of(details, columns), headings_of(tuple(details), columns)
    if any(fact in MEASURED for fact, *_ in unreadable(details, columns)):
        return details
    units = meant(tuple(details), *_UNIT_COLUMNS)
    kept = {heading: text for heading, text in details.items() if heading not in units}
    for fact, amount, unit in (("mass", facts.mass, "kg"), ("length", facts.length, "m")):
        if amount:
            kept[next(iter(found.get(fact, ())), fact)] = (
                f"{round(amount, 1 if unit == 'kg' else 4):.10g} {unit}"
            )
    return kept


def _spelled_out(details: dict[str, str], settled: FactColumns, given: FactColumns) -> dict[str, str]:
    """Details that say the same under the `given` columns as these do under the `settled` ones."""
    found = headings_of(tuple(details), settled)
    for fact in MEASURED:
        unit, usual = (getattr(columns, f"{fact}_unit") for columns in (settled, given))
        for name in found.get(fact, ()):
            if unit != usual and (cell := written(fact, details, settled)) and _is_bare(fact, cell):
                details[name] += f" {unit}"
    if settled.day_first != given.day_first:
        for name in (*found.get("due", ()), *found.get("received", ())):
            with suppress(Refusal):
                time = values.read_time(details[name], settled.day_first)
                details[name] = str(time).removesuffix(" 00:00:00")
    for fact, names in sorted(set(settled.chosen) - set(given.chosen)):
        text = "-".join(details[name] for name in found[fact])
        unit = values.unit_in(names[0], _UNITS.get(fact, ())) if names else None
        details[fact] = (f"{text} {unit}" if unit and text[-1:].isdigit() else text) or "-"
    return details
