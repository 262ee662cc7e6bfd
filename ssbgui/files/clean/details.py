"""The columns that describe a bundle: which of them holds which fact, and how its values are meant."""

from collections import Counter
from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import replace

from ssbgui.files.base.cells import has_decimal_commas, pointed
from ssbgui.files.base.questions import Question
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import UNCALCULATED, Row
from ssbgui.files.clean.times import date_order
from ssbgui.files.table.choices import Reading
from ssbgui.files.table.columns import DETAIL, Table
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import FactColumns
from ssbgui.yard.facts import unreadable
from ssbgui.yard.floor import stack_name as column_letter
from ssbgui.yard.text import values
from ssbgui.yard.text.headings import FACT_NAMES, headings_of

UNKNOWN = "unknown"  # the answer that leaves a fact unread
_MOST_NAMED = 5  # unreadable cells
_UNITS = {"mass": values.MASS_UNITS, "length": values.LENGTH_UNITS}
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
        table.facts = {fact: [place[name] for name in found[fact]] for fact in FACT_NAMES if found.get(fact)}
        self._told: set[str] = set()  # the facts that a question has spoken of
        if not table.verbatim:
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
        return (
            details
            if self._stored or self.columns == self._given
            else _spelled_out(details, self.columns, self._given)
        )

    def _text(self, column: int, text: str) -> str:
        return pointed(text) if column in self._commas else str(text)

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
        for fact in FACT_NAMES:
            if fact in self._reading.choices.columns:
                columns = table.find_all(self._reading.choices.columns[fact])
            elif table.roles.get(fact) in self._names and fact not in usual:
                columns = [table.roles[fact]]
            else:
                continue
            if taken := [column for column in columns if column not in self._names]:
                text = say(
                    "“{name}” holds something else, so it can't hold the {role}.",
                    name=table.listed(taken),
                    role=FACT_NAMES[fact],
                )
                raise Refusal(text)
            if len(columns) > 1 and fact != "material":
                raise Refusal(say("Only the material can be made of several columns."))
            if (names := tuple(self._names[column] for column in columns)) != usual.get(fact, ()):
                chosen[fact] = names
        self.columns = replace(self.columns, chosen=tuple(chosen.items()))

    def _bare(self, fact: str, units: Collection[str]) -> dict[str, Row]:
        """The values that name no unit under a heading that names none, each with its first row."""
        bare: dict[str, Row] = {}
        for column in self._table.facts.get(fact, ()):
            if not values.unit_in(self._names[column], units):
                first: dict[str, Row] = {}
                for row in self._table.rows:
                    first.setdefault(row.cells.get(column, ""), row)
                bare |= {self._text(column, text): row for text, row in first.items() if text[-1:].isdigit()}
        return bare

    def _question(self, fact: str, text: Message, answers: dict[str, Message], row: Row) -> Question:
        self._told.add(fact)
        return Question(fact, text, answers, [row.number])

    def _cell_facts(self, fact: str, row: Row) -> dict[str, object]:
        column = self._table.facts[fact][0]
        return {"value": shown(row.cells[column]), "row": row.number, "name": shown(self._names[column])}

    def _settle_mass(self) -> None:
        bare = {} if self.columns.mass_unit else self._bare("mass", values.MASS_UNITS)
        clear, unclear = [], []
        for text in bare:
            try:
                clear.append(values.read_bundle_mass(text))
            except values.Unclear:
                unclear.append(text)
            except Refusal:
                continue
        heaviest = max(clear, default=0)
        if not unclear and not 0 < heaviest < _LIGHTEST_KG:
            return
        row = bare[unclear[0]] if unclear else next(row for text, row in bare.items() if text.strip("0.,"))
        cause = say(
            "“{value}” in row {row} under “{name}” could be tonnes or kilograms.",
            **self._cell_facts("mass", row),
        )
        question = self._question("mass", cause, {"kg": say("Kilograms"), "t": say("Tonnes")}, row)
        if heaviest >= _LIGHTEST_KG:  # beside 950, 1.250 is kilograms too
            unit = self._reading.ask(question, "kg")
        else:
            unit = self._answer(question, UNKNOWN if unclear else "kg")
        if unit != UNKNOWN and (unclear or unit != "kg"):
            self.columns = replace(self.columns, mass_unit=unit)

    def _settle_length(self) -> None:
        bare = {} if self.columns.length_unit else self._bare("length", values.LENGTH_UNITS)
        numbers = {}
        for text in bare:
            with suppress(Refusal):
                numbers[text] = values.read_length(text, "m")
        if not (long := [text for text, metres in numbers.items() if metres > values.LONGEST_METRES]):
            return
        facts = self._cell_facts("length", bare[long[0]])
        cause = say("“{value}” in row {row} under “{name}” is too long for metres.", **facts)
        question = self._question(
            "length", cause, {"mm": say("Millimetres"), "cm": say("Centimetres")}, bare[long[0]]
        )
        # Beside 6000, 12.000 is twelve thousand.
        all_long = all(values.read_length(text, "mm") > 0.1 for text, metres in numbers.items() if metres)
        if all_long and max(numbers.values()) > 2500:  # in centimetres, no bar is as long
            note = say("“{name}” is read in millimetres.", name=facts["name"])
            unit = self._reading.ask(replace(question, notes={"mm": note}), "mm")
        else:
            unit = self._answer(question, UNKNOWN)
        if unit != UNKNOWN:
            self.columns = replace(self.columns, length_unit=unit)

    def _settle_dates(self) -> None:
        columns = [column for fact in ("due", "received") for column in self._table.facts.get(fact, ())]
        if self.columns.day_first is not None or not columns:
            return

        def answer(question: Question) -> str:
            self._told |= {"due", "received"}
            answers = {way: label for way, label in question.answers.items() if way != "year-first"}
            return self._answer(replace(question, answers=answers), UNKNOWN)

        way = date_order(self._table, columns, self._reading, answer)
        self.columns = replace(
            self.columns, day_first={"day-first": True, "month-first": False}.get(way or "")
        )

    def _answer(self, question: Question, otherwise: str) -> str:
        if question.key in self._needed:
            return self._reading.ask(question)
        unread = {UNKNOWN: say("Leave it unknown")} if otherwise == UNKNOWN else {}
        notes = {UNKNOWN: say("{cause} It is left unknown.", cause=question.text)}
        question = replace(question, answers={**question.answers, **unread}, notes=notes)
        if self._reading.choices.attended:
            return self._reading.ask(question)
        return self._reading.assume(question, otherwise)

    def _report(self) -> None:
        faults = []
        for fact in ("due", "received", "mass", "length"):
            for column in self._table.facts.get(fact, ()):
                causes = dict(self._causes(fact, column))
                faults += [
                    (row, column, causes[text])
                    for row in (self._table.rows if causes else ())
                    if (text := row.cells.get(column, "")) in causes
                ]
        for row, column, cause in faults[:_MOST_NAMED]:
            note = say(
                "Row {row}, {key}: {fault}", row=row.number, key=shown(self._names[column]), fault=cause
            )
            self._reading.notes.append(note)
        if len(faults) > _MOST_NAMED:
            self._reading.notes.append(
                say("{n} more [cell|cells] can't be read either.", n=len(faults) - _MOST_NAMED)
            )

    def _causes(self, fact: str, column: int) -> Iterable[tuple[str, Message]]:
        name = self._names[column]
        only = replace(self.columns, chosen=((fact, (name,)),))
        for text in set(self._table.values(column)) - {UNCALCULATED}:
            if fact == "mass" and values.is_plain_number(text):
                continue
            for found, _, refusal in unreadable({name: self._text(column, text)}, only):
                if found == fact and not (fact in self._told and isinstance(refusal, values.Unclear)):
                    yield text, refusal.message


def _spelled_out(details: dict[str, str], settled: FactColumns, given: FactColumns) -> dict[str, str]:
    """Details that say the same under the `given` columns as these do under the `settled` ones."""
    found = headings_of(tuple(details), settled)
    for fact, unit, usual in (
        ("mass", settled.mass_unit, given.mass_unit),
        ("length", settled.length_unit, given.length_unit),
    ):
        for name in found.get(fact, ()):
            if unit != usual and details[name][-1].isdigit() and not values.unit_in(name, _UNITS[fact]):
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
