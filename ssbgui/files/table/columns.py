"""A table, and which of its columns holds what."""

import functools
import itertools
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Ambiguous, Row
from ssbgui.files.table.kinds import LAYOUT, Kind, role_of
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard.floor import stack_name as column_letter
from ssbgui.yard.text.headings import meaning_of
from ssbgui.yard.text.patterns import plain
from ssbgui.yard.text.values import figure_and_unit, number
from ssbgui.yard.text.vocabulary import COLUMNS

ROLES = LAYOUT.roles
USUAL_DETAILS = (say("grade"), say("size"), say("length"), say("mass"), say("heat"))
DETAIL = "detail:"  # before a heading that would otherwise be taken for one of ours
VERBATIM = "yard_verbatim"  # in our exports, marks the rows that must be read exactly as they stand
_MOST_NAMED = 3  # rows

# A role's column: its heading, letter or number from 1 as text, its index, or None for no column.
# A material may have several, as a tuple or joined by +.
Column = str | int
Chosen = Mapping[str, Column | tuple[Column, ...] | None]


def roles_of(row: Row, kind: Kind = LAYOUT) -> set[str]:
    return {role for cell in row.cells.values() if (role := role_of(cell, kind))}


@dataclass
class Table:
    header: Row  # number 0 and no cells, when there is none
    rows: list[Row]
    above: list[Row]
    roles: dict[str, int] = field(default_factory=dict)
    separator: str | None = None  # None in a workbook
    header_rows: list[Row] = field(default_factory=list)  # as written; `header` joins them
    left_out: list[Row] = field(default_factory=list)
    vacated: list[Row] = field(default_factory=list)  # left out, but their stacks exist
    facts: dict[str, list[int]] = field(default_factory=dict)
    spent: set[int] = field(default_factory=set)  # columns without a role that are no details either
    added: set[int] = field(default_factory=set)  # columns that the file doesn't have
    passed_over: set[int] = field(default_factory=set)  # found not to be what their headings say
    verbatim: Collection[int] = ()  # the numbers of the rows that are marked so

    @functools.cached_property
    def columns(self) -> list[int]:
        return sorted(set(self.header.cells).union(*(row.cells for row in self.rows)))

    def heading(self, column: int) -> str:
        return self.header.cells.get(column) or f"column {column_letter(column)}"

    def title(self, role: str) -> str:
        """The heading of a role's column, for a message."""
        return shown(self.heading(self.roles[role]))

    def cell(self, row: Row, role: str) -> str:
        return row.cells.get(self.roles.get(role, -1), "")

    def keys(self, kind: Kind) -> list[int]:
        """The columns of which a row of data fills one."""
        return [self.roles[role] for role in kind.keys if role in self.roles]

    def values(self, column: int) -> list[str]:
        return [row.cells[column] for row in self.rows if column in row.cells]

    def overflows(self, row: Row) -> bool:
        """A separator inside a value has pushed the rest of the line along."""
        return bool(self.header.length) and max(row.cells) >= (self.header.length or 0)

    def headed(self, *meanings: str) -> list[int]:
        return [column for column, text in self.header.cells.items() if meaning_of(text) in meanings]

    @property
    def unknown(self) -> list[int]:
        """The columns whose headings tell nothing, so that only their values can."""
        free = (
            c
            for c, text in self.header.cells.items()
            if c not in self.roles.values() and not meaning_of(text)
        )
        return list(itertools.islice(free, 50))

    def figures(self, *meanings: str) -> list[int]:
        """Those columns under such headings that hold amounts. “Delivered” may also hold dates, or yes."""
        return list(filter(self.holds_amounts, self.headed(*meanings)))

    def holds_amounts(self, column: int) -> bool:
        texts = list(itertools.islice((row.cells[column] for row in self.rows if column in row.cells), 200))
        return 2 * sum(number(figure_and_unit(text)[0]) is not None for text in texts) > len(texts)

    def add_column(self, role: str) -> int:
        """For what the file has no column of its own for."""
        column = self.roles[role] = self.add_detail(role)
        self.added.add(column)
        return column

    def add_detail(self, heading: str) -> int:
        """An empty column at the end."""
        column = max([*self.columns, *self.roles.values()]) + 1
        self.header = self.header._replace(cells=self.header.cells | {column: heading}, length=None)
        self.columns.append(column)
        return column

    def leave_out(self, rows: Sequence[Row]) -> None:
        if numbers := {row.number for row in rows}:
            self.rows = [row for row in self.rows if row.number not in numbers]
            self.left_out += rows
            self.__dict__.pop("columns", None)

    def vacate(self, rows: Sequence[Row]) -> None:
        """The bundles go, but their stacks are still there."""
        self.leave_out(rows)
        self.vacated += [row for row in rows if self.cell(row, "stack") and self.cell(row, "bundle")]

    def find(self, name: Column) -> int:
        """A column by its heading, or else by its letter or number."""
        if isinstance(name, int):
            return name
        exact = [column for column, text in self.header.cells.items() if text == name]
        by_heading = exact or [c for c, text in self.header.cells.items() if plain(text) == plain(name)]
        by_place = [c for c in self.columns if name.strip().upper() in (column_letter(c), str(c + 1))]
        if len(by_heading or by_place) != 1:
            facts = {"name": name, "all": self.listed()}
            raise Refusal(say("No single column is named “{name}”. The headings are: {all}.", **facts))
        return (by_heading or by_place)[0]

    def find_all(self, names: Column | tuple[Column, ...] | None) -> list[int]:
        if isinstance(names, str) and names not in self.header.cells.values():
            names = tuple(names.split("+"))
        several = names if isinstance(names, tuple) else [names]
        return [self.find(name) for name in several if name is not None]

    def listed(self, columns: Sequence[int] | None = None) -> str:
        return ", ".join(shown(self.heading(column)) for column in (columns or self.columns)[:20])


def assign_chosen(table: Table, chosen: Chosen, kind: Kind) -> None:
    for role in kind.roles:
        if columns := table.find_all(chosen.get(role)):
            table.roles[role] = columns[0]
    if len(set(table.roles.values())) < len(table.roles):
        raise Ambiguous(say("One column can't hold two things. Choose a different column for each."))


def candidates(table: Table, role: str, kind: Kind) -> list[int]:
    """The free columns whose headings name this role."""
    taken = table.spent.union(table.roles.values())
    return [c for c, text in table.header.cells.items() if role_of(text, kind) == role and c not in taken]


def assign_roles(table: Table, chosen: Chosen, kind: Kind) -> None:
    """Fills `table.roles` as far as it can, and then raises Ambiguous if headings compete."""
    doubts = []
    for role in kind.roles:
        if role not in chosen and role not in table.roles:
            fitting = candidates(table, role, kind)
            columns = [c for c in fitting if table.heading(c).casefold() == role] or fitting
            varied = [c for c in columns if len(columns) > 1 and len(set(table.values(c))) > 1]
            if role == "stack" and varied:  # beside bins, one location is the store
                columns = varied
            if len(columns) == 1:
                table.roles[role] = columns[0]
            elif columns:
                facts = {"role": COLUMNS[role].noun, "all": table.listed(columns)}
                doubts.append(say("Several columns could hold the {role}: {all}.", **facts))
    if doubts:
        raise Ambiguous(doubts[0])


def check_needed(table: Table, roles: Sequence[str]) -> None:
    missing = [role for role in roles if role not in table.roles]
    if missing and not table.header.cells:
        raise Ambiguous(say("The table has no headings, so it isn't clear which column holds what."))
    if missing:
        facts = {"role": COLUMNS[missing[0]].noun, "all": table.listed()}
        raise Ambiguous(say("No heading is known for the {role}. The headings are: {all}.", **facts))


def taken_as(table: Table, role: str) -> Message:
    return say("“{name}” is taken as the {role}.", name=table.title(role), role=COLUMNS[role].noun)


def counted(table: Table, rows: Sequence[Row], **more: object) -> dict[str, object]:
    """The values of a message about these rows."""
    return {"n": len(rows), "rows": named_rows(table, rows), **more}


def named_rows(table: Table, rows: Sequence[Row]) -> Message:
    """The first few, each by its tag or material, or else by its first words."""

    def named(row: Row) -> Message:
        name = table.cell(row, "bundle") or table.cell(row, "material")
        return say("{name} in row {row}", name=shown(name), row=row.number) if name else _quoted(row)

    return _joined([named(row) for row in rows[:_MOST_NAMED]], len(rows))


def quoted_rows(rows: Sequence[Row]) -> Message:
    return _joined([_quoted(row) for row in rows[:_MOST_NAMED]], len(rows))


def _quoted(row: Row) -> Message:
    words = min(row.cells.values(), key=lambda text: not text.strip("0123456789.,- "), default="")
    return say("{name} in row {row}", name=f"“{shown(' '.join(words.split()))}”", row=row.number)


def _joined(parts: list[Message], count: int) -> Message:
    if not parts:
        return Message("")
    text = functools.reduce(lambda a, b: Message("{a}, {b}", {"a": a, "b": b}), parts)
    return say("{rows} and {n} more", rows=text, n=count - len(parts)) if count > len(parts) else text
