"""The extra columns with which a table keeps sizes, floor positions, crane settings, site rules and loads.

They are written only where a yard differs from what its bundles alone would give.
"""

import json
import re
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from dataclasses import asdict, replace
from functools import cached_property
from typing import TypeVar

from ssbgui.files.base.cells import same_names, spellings, whole
from ssbgui.files.base.records import Record, parse_json, shown
from ssbgui.files.base.sheet import Row
from ssbgui.files.base.tables import Cell
from ssbgui.files.clean.details import needed_by
from ssbgui.files.stored.native import (
    check_version,
    facts_from_dict,
    facts_to_dict,
    floor_point,
    load_from_dict,
    load_to_dict,
    storage_named,
    use_named,
    version_for,
)
from ssbgui.files.table.columns import Table
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import Crane, Door, FactColumns, Load, Site, Size, Stack, Yard, empty_yard
from ssbgui.yard.build import audit
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.floor import free_spot
from ssbgui.yard.measures import MAX_WIDTH
from ssbgui.yard.rules import RULES, LimitRule, Rule
from ssbgui.yard.rules.base import LengthRule, MassRule
from ssbgui.yard.text.values import is_blank, number, says_no, says_yes

T = TypeVar("T")

_STACK_RULES = [column for column, rule in RULES.items() if rule.is_for_stacks()]
_SITE_RULES = [column for column in RULES if column not in _STACK_RULES]

_NEEDS = {column: "mass" for column, rule in RULES.items() if issubclass(rule, MassRule)}
_NEEDS |= {column: "length" for column, rule in RULES.items() if issubclass(rule, LengthRule)}
_NEEDS["yard_max_age"] = "dates"

_FLAGS = ("stack_closed", "stack_temporary", "stack_unconfirmed")
_DOOR_COLUMNS = ("door_name", "door_x", "door_y", "door_use")

# These are filled in a stack's own row. Each door and each load has a row of the first stack.
STACK_COLUMNS = ("stack_x", "stack_y", "stack_width", *_FLAGS, *_STACK_RULES, *_DOOR_COLUMNS, "yard_load")


def _site_cells(site: Site) -> dict[str, Cell]:
    return {
        "yard_tiers": site.size.tiers,
        "yard_width": site.size.width,
        "yard_storage": site.storage,
        "bay_x": site.bay.x,
        "bay_y": site.bay.y,
        **{f"crane_{name}": value for name, value in asdict(site.crane).items()},
        **dict.fromkeys(_SITE_RULES),
        **_rule_cells(site.rules),
        "yard_max_age": site.max_age_days,
        "yard_facts": _json(facts_to_dict(site.facts)),
    }


def _rule_cells(rules: Iterable[Rule]) -> dict[str, Cell]:
    return {rule.column: _bare_limit(rule) for rule in rules}


def _bare_limit(rule: Rule) -> Cell:
    """A number without its unit, for other programs, unless it could then be misread."""
    limit = rule.limit if isinstance(rule, LimitRule) else None
    with suppress(Refusal):
        if isinstance(limit, int | float) and RULES[rule.column].read(f"{limit:.12g}") == rule:
            return int(limit) if limit == int(limit) else limit
    return rule.text


def _json(record: Record) -> str | None:
    return json.dumps(record, ensure_ascii=False) if record else None


def door_and_load_cells(yard: Yard) -> list[dict[str, Cell]]:
    doors = ((door.name, *door.position, door.use) for door in yard.site.doors)
    cells = [_exact(dict(zip(_DOOR_COLUMNS, door, strict=True))) for door in doors]
    return cells + [{"yard_load": _json(load_to_dict(load))} for load in yard.loads.values()]


SITE_COLUMNS = (*_site_cells(Site()), "yard_format")


def unusual(yard: Yard) -> tuple[dict[str, Cell], dict[str, dict[str, Cell]]]:
    """The cells for every row, and those for each stack's own row."""
    usual = empty_yard(yard.stacks, yard.site.size)
    usual_cells = _site_cells(replace(usual.site, size=Size()))
    site = {key: value for key, value in _site_cells(yard.site).items() if value != usual_cells[key]}
    if (version := version_for(yard)) > 1:
        site["yard_format"] = version
    positions, usual_positions = (
        [(s.name, s.position) for s in each.stacks.values()] for each in (yard, usual)
    )
    moved = positions != usual_positions
    # An earlier release reads no rows from the names, nor makes room for a wider stack.
    wrapped = empty_yard(yard.stacks, yard.site.size, by_name=False)
    if ((site or moved) and wrapped != usual) or not yard.geometry.has_one_size:
        moved, site = True, site | {"bay_x": yard.site.bay.x, "bay_y": yard.site.bay.y}
    # A stack that has a position keeps its exact name on the way back in.
    moved |= any(
        len(names) > 1 or key != names[0].casefold() for key, names in spellings(yard.stacks).items()
    )
    stacks: dict[str, dict[str, Cell]] = {}
    for stack in yard.stacks.values():
        cells = stacks[stack.name] = (
            {"stack_x": stack.position.x, "stack_y": stack.position.y} if moved else {}
        )
        if stack.size != yard.site.size:
            cells["stack_width"] = stack.size.width
        flags = dict(zip(_FLAGS, (stack.closed, stack.temporary, stack.unconfirmed), strict=True))
        cells.update({key: "yes" for key, flag in flags.items() if flag}, **_rule_cells(stack.rules))
    return _exact(site), {name: _exact(cells) for name, cells in stacks.items()}


def _exact(cells: dict[str, Cell]) -> dict[str, Cell]:
    """A workbook keeps 15 digits of a number, so a longer one goes as text."""
    return cells | {
        key: repr(v) for key, v in cells.items() if isinstance(v, float) and float(f"{v:.15g}") != v
    }


class SiteColumns:
    """A `site` gives the stacks their sizes, in place of the table's own columns."""

    def __init__(self, table: Table, site: Yard | None = None) -> None:
        ours = (*SITE_COLUMNS, *STACK_COLUMNS)
        self.columns = {key: c for c, text in table.header.cells.items() if (key := _key(text)) in ours}
        self._table, self._site = table, site
        self._rule_rows: dict[Rule, int] = {}
        check_version(self._whole(table.rows, "yard_format", 1))

    @property
    def has_hall(self) -> bool:
        return not self.columns.keys().isdisjoint(("stack_x", "door_name"))

    @property
    def needed(self) -> set[str]:
        """What the rules and limits that the stock will be held to can't leave unclear."""
        if self._site:
            return needed_by(self._site.site, self._site.stacks.values())
        return {_NEEDS[column] for column in self.columns.keys() & _NEEDS.keys()}

    def size_of(self, stack: str, usual: Size) -> Size:
        return replace(usual, width=self._widths[stack]) if stack in self._widths else usual

    @cached_property
    def _widths(self) -> dict[str, int]:
        rows_of: dict[str, list[Row]] = {}
        for row in self._table.rows if self._site or "stack_width" in self.columns else ():
            rows_of.setdefault(row.cells.get(self._table.roles.get("stack", -1), ""), []).append(row)
        own = {name: width for name, rows in rows_of.items() if (width := self._width(rows))}
        if (site := self._site) is None:
            return own
        return own | {
            name: site.stacks[same].size.width for name, same in same_names(rows_of, site.stacks).items()
        }

    def _width(self, rows: list[Row]) -> int | None:
        row, text = self._agreed(rows, "stack_width")
        if text and not 1 <= self._whole(rows, "stack_width", 0) <= MAX_WIDTH:
            raise _unreadable(row, "stack_width", text)
        return whole(text) if text else None

    def size(self, tiers: int | None, width: int | None) -> Size:
        if self._site:
            return self._site.site.size
        rows, usual = self._table.rows, Size()
        return Size(
            self._whole(rows, "yard_tiers", usual.tiers) if tiers is None else tiers,
            self._whole(rows, "yard_width", usual.width) if width is None else width,
        )

    def floor(self, rows_of: dict[str, list[Row]], size: Size) -> tuple[Site, Collection[Stack]]:
        rows, sizes = self._table.rows, {name: self.size_of(name, size) for name in rows_of}
        widest = max(sizes.values(), key=lambda each: each.width, default=size)
        usual = empty_yard(rows_of, widest, by_name=not self._has_wrapped_rows())
        if self._site or not self.columns:
            guessed = {name for name, own in rows_of.items() if self._flag(own, "stack_unconfirmed")}
            plain = [replace(s, size=sizes[n], unconfirmed=n in guessed) for n, s in usual.stacks.items()]
            return replace(usual.site, size=size), plain
        doors = self._doors()
        crane = Crane(**{key: self._number(rows, f"crane_{key}", v) for key, v in asdict(Crane()).items()})
        bay = floor_point(
            self._number(rows, "bay_x", usual.site.bay.x), self._number(rows, "bay_y", usual.site.bay.y)
        )
        storage = storage_named(self._agreed(rows, "yard_storage")[1] or "frame")
        placed = {name: row for name in rows_of if (row := self._agreed(rows_of[name], "stack_x")[0])}
        stacks: dict[str, Stack] = {}
        for name in [*sorted(placed, key=placed.__getitem__), *(n for n in usual.stacks if n not in placed)]:
            own, spot = rows_of[name], usual.stacks[name].position
            if name in placed:
                spot = floor_point(self._number(own, "stack_x", 0), self._number(own, "stack_y", 0))
            elif placed:
                spot = free_spot(Site(size, bay=bay, doors=doors), stacks.values(), sizes[name])
            closed, temporary, unconfirmed = (self._flag(own, key) for key in _FLAGS)
            rules = self._rules(own, _STACK_RULES)
            stacks[name] = Stack(name, spot, sizes[name], (), closed, temporary, rules, unconfirmed)
        max_age = self._number(rows, "yard_max_age", 0) if self._agreed(rows, "yard_max_age")[1] else None
        site = Site(size, storage, bay, crane, self._rules(rows, _SITE_RULES), self.facts(), max_age, doors)
        return site, stacks.values()

    def _has_wrapped_rows(self) -> bool:
        """Before version 3, stacks without positions were wrapped into rows, and the bay is set by those."""
        if "yard_format" in self.columns:
            return self._whole(self._table.rows, "yard_format", 1) < 3
        return "door_name" not in self.columns and not self.columns.keys().isdisjoint(("bay_x", "bay_y"))

    def _doors(self) -> tuple[Door, ...]:
        """A door may stand in any row, and in several."""
        rows_of: dict[str, list[Row]] = {}
        columns = [self.columns[key] for key in _DOOR_COLUMNS if key in self.columns]
        for row in self._table.rows if columns else ():
            if any(column in row.cells for column in columns):
                rows_of.setdefault(self._agreed([row], "door_name")[1], []).append(row)
        return tuple(self._door(name, rows) for name, rows in rows_of.items())

    def _door(self, name: str, rows: list[Row]) -> Door:
        for key in _DOOR_COLUMNS[:3]:
            if not self._agreed(rows, key)[1]:
                raise Refusal(in_row(rows[0].number, say("“{key}” is missing.", key=key)))
        position = floor_point(self._number(rows, "door_x", 0), self._number(rows, "door_y", 0))
        row, use = self._agreed(rows, "door_use")
        try:
            return Door(name, position, use_named(use or "both"))
        except Refusal as refusal:
            raise Refusal(in_row(row, refusal.message)) from None

    def facts(self) -> FactColumns:
        row, text = self._agreed(self._table.rows, "yard_facts")
        if text:
            return _from_json(row, "yard_facts", text, facts_from_dict)
        # Not the site's units: this list may be in heavier ones, which has to be asked.
        chosen = self._site.site.facts.chosen if self._site else ()
        headings = set(self._table.header.cells.values())
        return FactColumns(tuple((fact, own) for fact, own in chosen if own and headings.issuperset(own)))

    def loads(self) -> list[Load]:
        column = self.columns.get("yard_load", -1)
        rows = (row for row in self._table.rows if column in row.cells)
        return [_from_json(row.number, "yard_load", row.cells[column], load_from_dict) for row in rows]

    def doubts(self, yard: Yard) -> list[Message]:
        """The limits that look like slips, and the rules that are broken. Refuses an unknown detail."""
        found = []
        for rule, row in self._rule_rows.items():
            # In our own export, the last bundle with that detail may simply have left.
            if (why := audit.unknown_detail(rule, yard)) and "yard_format" not in self.columns:
                raise Refusal(_in_cell(row, rule.column, why))
            if why := why or audit.unmet(rule, yard):
                found.append(_in_cell(row, rule.column, why))
        return found + audit.warnings(yard)

    def _rules(self, rows: list[Row], keys: list[str]) -> tuple[Rule, ...]:
        rules = []
        for key in keys:
            row, text = self._agreed(rows, key)
            if not is_blank(text):
                try:
                    rules.append(RULES[key].read(text, self._table.heading(self.columns[key])))
                except Refusal as refusal:
                    raise Refusal(_in_cell(row, key, refusal.message)) from None
                self._rule_rows.setdefault(rules[-1], row)
        return tuple(rules)

    def places(self, rows: list[Row]) -> bool:
        """Whether these rows give their stack a position."""
        return "stack_x" in self.columns and any(self.columns["stack_x"] in row.cells for row in rows)

    def _agreed(self, rows: list[Row], key: str) -> tuple[int, str]:
        """The first row that fills this column, and its value. The others must be blank or the same."""
        column = self.columns.get(key)
        given = (
            [] if column is None else [(row.number, row.cells[column]) for row in rows if column in row.cells]
        )
        for row, text in given:
            if text != given[0][1]:
                raise Refusal(
                    say("Row {row}: {key} differs from row {first}.", row=row, key=key, first=given[0][0])
                )
        return given[0] if given else (0, "")

    def _number(self, rows: list[Row], key: str, usual: float) -> float:
        row, text = self._agreed(rows, key)
        if text and (value := number(text)) is not None:
            return float(value)
        if text:
            raise _unreadable(row, key, text)
        return usual

    def _whole(self, rows: list[Row], key: str, usual: int) -> int:
        row, text = self._agreed(rows, key)
        if (value := whole(text) if text else usual) is None:
            raise _unreadable(row, key, text)
        return value

    def _flag(self, rows: list[Row], key: str) -> bool:
        row, text = self._agreed(rows, key)
        if not (says_yes(text) or says_no(text)):
            raise _unreadable(row, key, text)
        return says_yes(text)


def _key(heading: str) -> str:
    """A rule's heading may add its unit, as in "stack_max_mass (t)"."""
    bare = re.sub(r"\s*[(\[].*", "", heading.casefold())
    return bare if bare in RULES else heading.casefold()


def _from_json(row: int, key: str, text: str, read: Callable[[Record], T]) -> T:
    with suppress(Refusal):
        if isinstance(record := parse_json(text.encode(), "utf-8"), dict):
            return read(record)
    raise _unreadable(row, key, text)


def _in_cell(row: int, key: str, fault: Message) -> Message:
    return say("Row {row}, {key}: {fault}", row=row, key=key, fault=fault)


def _unreadable(row: int, key: str, text: str) -> Refusal:
    return Refusal(say("Row {row}: “{value}” is not a value for {key}.", row=row, key=key, value=shown(text)))
