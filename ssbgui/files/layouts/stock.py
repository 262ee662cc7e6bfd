"""From a table with a row for each bundle to a yard, with all its faults at once."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime

from ssbgui.files.base.cells import loose_name, slot_number, spellings, whole
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import UNCALCULATED, Row, too_many_bundles, too_many_stacks
from ssbgui.files.clean.details import Details
from ssbgui.files.clean.non_data import is_total, shape
from ssbgui.files.clean.order_column import read_orders
from ssbgui.files.clean.places import read_slot, read_tier
from ssbgui.files.clean.tags import CONTROL, ERROR
from ssbgui.files.layouts.bins import put_away_times, settle_bins
from ssbgui.files.layouts.site_columns import SiteColumns
from ssbgui.files.stored.native import with_known_door
from ssbgui.files.table.choices import Reading, TooSmall, row_of
from ssbgui.files.table.columns import Table
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import BadLayout, Bundle, Entry, Place, Size, Yard, build_yard
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.measures import MAX_TIERS, MAX_WIDTH
from ssbgui.yard.site import MAX_BUNDLES, MAX_STACKS
from ssbgui.yard.text.values import is_blank


@dataclass(slots=True)
class _Line:
    """A bundle's row. What is missing or unreadable is None."""

    row: Row
    tag: str
    stack: str
    tier: int | None
    slot: int | None
    order: int | None


class StockReader:
    def __init__(self, table: Table, reading: Reading) -> None:
        self._table, self._reading, self._cell = table, reading, table.cell
        self._choices, self._notes = reading.choices, reading.doubts
        self._site = SiteColumns(table, reading.site)
        self._size = self._site.size(self._choices.tiers, self._choices.width)
        self._columns = [table.roles.get(role, -1) for role in ("bundle", "stack", "tier", "slot")]
        self._check_count()
        self._guessed = settle_bins(table, reading, lambda name: self._site.size_of(name, self._size))
        self._orders, self._order_faults = read_orders(table, reading)
        table.spent |= set(self._site.columns.values())
        needed = self._site.needed
        self._details = Details(table, reading, facts=self._site.facts(), needed=needed, stored=True)
        self._faults: list[Message] = []
        self._lines: list[_Line] = []
        self._renamed: dict[str, str] = {}
        self._rows_of: dict[str, list[Row]] = defaultdict(list)

    def yard(self) -> Yard:
        self._check_above()
        for row in self._table.vacated:
            self._rows_of[self._cell(row, "stack")].append(row)
        for row in self._table.rows:
            self._read(row)
            if len(self._rows_of) > MAX_STACKS:
                raise too_many_stacks()
        if not self._rows_of and not self._faults:
            raise Refusal(say("There are headings, but no bundles or stacks under them."))
        self._faults += self._order_faults
        self._unite_stacks()
        self._check_empty_stacks()
        self._settle_tiers()
        self._fill_slots(self._lines)
        self._check_unplaced()
        try:
            site, stacks = self._site.floor(self._rows_of, self._size)
            site = replace(site, facts=self._details.columns)
            stacks = [replace(s, unconfirmed=True) if s.name in self._guessed else s for s in stacks]
            loads = [with_known_door(load, site) for load in self._site.loads()]
            yard = build_yard(site, stacks, self._entries(), loads)
        except BadLayout as bad:
            self._faults += bad.faults
        except Refusal as refusal:
            self._faults.append(refusal.message)
        if self._faults:
            raise self._refusal()
        self._reading.notes += self._site.doubts(yard)
        return yard

    def _fault(self, row: Row, fault: Message) -> None:
        self._faults.append(in_row(row.number, fault))

    def _width(self, stack: str) -> int:
        return self._site.size_of(stack, self._size).width

    def _check_count(self) -> None:
        rows, header, needed = self._table.rows, self._table.header.cells, set(self._columns[:3]) - {-1}
        if len(rows) > MAX_BUNDLES < sum(row.cells.keys() >= needed and row.cells != header for row in rows):
            raise too_many_bundles()

    def _check_above(self) -> None:
        """Sorting a sheet can carry the header down among the bundles."""
        for row in self._table.above:
            tag, stack, tier, _ = (row.cells.get(column, "") for column in self._columns)
            if tag and stack and whole(tier):
                self._fault(row, say("{tag} stands above the headings.", tag=shown(tag)))

    def _read(self, row: Row) -> None:
        tag, stack, tier, slot = [row.cells.get(column, "") for column in self._columns]
        if stack:
            self._rows_of[stack].append(row)
        if not tag:
            self._read_untagged(row, stack)
            return
        if CONTROL.search(tag + stack):
            self._fault(
                row, say("{tag} has a line break or a control character in its tag or stack.", tag=shown(tag))
            )
        if UNCALCULATED in row.cells.values() and UNCALCULATED in map(
            row.cells.get, self._table.roles.values()
        ):
            text = say("{tag} has a formula without a result. Save the file again in Excel.", tag=shown(tag))
            self._fault(row, text)
            return
        if not stack:
            self._fault(row, say("{tag} has no stack.", tag=shown(tag)))
        if self._table.overflows(row):
            self._fault(row, say("{tag} has more cells than there are headings.", tag=shown(tag)))
        place = self._place(row, self._tier, tag, stack, tier), self._place(row, self._slot, tag, stack, slot)
        self._lines.append(_Line(row, tag, stack, *place, self._orders.get(row.number)))

    def _read_untagged(self, row: Row, stack: str) -> None:
        """Only a stack names an empty stack."""
        if not stack and self._site.columns.get("door_name") in row.cells:
            return
        if not stack:
            first = shown(next(iter(row.cells.values())))
            self._fault(row, say("“{text}” has neither a tag nor a stack.", text=first))
        elif CONTROL.search(stack) or stack == UNCALCULATED:
            self._fault(row, say("“{text}” can't be the name of a stack.", text=shown(stack)))
        elif any(
            not is_blank(self._cell(row, role)) and whole(self._cell(row, role)) != 0
            for role in ("tier", "slot", "order")
        ):
            self._fault(row, say("A bundle in stack {stack} has no tag.", stack=shown(stack)))

    def _place(self, row: Row, read: Callable[..., int | None], *texts: str) -> int | None:
        try:
            return read(*texts)
        except Refusal as refusal:
            self._fault(row, refusal.message)
            return None

    def _tier(self, tag: str, stack: str, text: str) -> int | None:
        if "tier" not in self._table.roles or stack in self._guessed:
            return None
        if not text:
            raise Refusal(say("{tag} has no tier.", tag=shown(tag)))
        if (tier := read_tier(tag, text)) > MAX_TIERS:
            facts = {"tag": shown(tag), "tier": tier, "most": MAX_TIERS}
            raise Refusal(say("{tag} is in tier {tier}, but {most} tiers is the limit.", **facts))
        return tier

    def _slot(self, tag: str, stack: str, text: str) -> int | None:
        slot = None if is_blank(text) else read_slot(tag, text, self._width(stack))
        if slot and slot > MAX_WIDTH:
            facts = {"tag": shown(tag), "slot": slot, "most": MAX_WIDTH}
            raise Refusal(say("{tag} is in slot {slot}, but a width of {most} is the limit.", **facts))
        return slot

    def _unite_stacks(self) -> None:
        """Stack a is stack A, 3.0 is 3, and 3 is 03, unless the file shows that they are two."""
        numbered = all(whole(name) is not None for name in self._rows_of)
        for key, names in spellings(self._rows_of).items():
            usual = key if numbered else max(names, key=lambda name: len(self._rows_of[name]))
            self._unite(names, usual, told=not numbered)
        padded, lengths = defaultdict(list), Counter(map(len, self._rows_of))
        for name in self._rows_of:
            padded[loose_name(name)].append(name)
        for names in padded.values():
            if len(names) > 1:  # the spelling that is as long as the other stacks' names, or else the longer
                usual = max(names, key=lambda name: (lengths[len(name)], len(name)))
                self._unite(names, usual, told=True)
        for line in self._lines if self._renamed else ():
            while line.stack in self._renamed:
                line.stack = self._renamed[line.stack]

    def _unite(self, names: list[str], usual: str, *, told: bool) -> None:
        if self._table.verbatim or (len(names) > 1 and not self._fit_together(names)):
            return
        for name in names:
            if name != usual and not self._site.places(self._rows_of[name]):
                self._rows_of[usual] += self._rows_of.pop(name)
                self._renamed[name] = usual
                if told:
                    self._notes.append(
                        say("Stack {name} is taken to be stack {stack}.", name=name, stack=usual)
                    )

    def _fit_together(self, names: list[str]) -> bool:
        rows = [row for name in names for row in self._rows_of[name]]
        bottom = [self._cell(row, "slot") for row in rows if whole(self._cell(row, "tier")) == 1]
        slots = [slot_number(slot, self._size.width) for slot in bottom if slot]
        declared = any(not self._cell(row, "bundle") for row in rows)
        return not declared and len(bottom) <= self._size.width and len(set(slots)) == len(slots)

    def _settle_tiers(self) -> None:
        """Guesses those that aren't given, and applies the user's word on which end is the bottom."""
        stacks = defaultdict(list)
        for line in self._lines:
            stacks[line.stack].append(line)
        times = {}
        if "tier" not in self._table.roles and stacks:
            times, self._guessed = put_away_times(self._table, self._reading), set(stacks)
        for name, lines in stacks.items():
            if name in self._guessed:
                listed = lines[::-1] if self._choices.top_first else lines
                lines[:] = sorted(listed, key=lambda line: times.get(line.row.number, datetime.min))
                self._stack_in_turn(lines)
            elif self._choices.top_first:
                top = max(line.tier or 0 for line in lines)
                for line in lines:
                    line.tier = line.tier and top + 1 - line.tier

    def _stack_in_turn(self, lines: list[_Line]) -> None:
        tier, used = 1, list[int | None]()
        for line in lines:
            if len(used) == self._width(line.stack) or (line.slot is not None and line.slot in used):
                tier, used = tier + 1, []
            line.tier = tier
            used.append(line.slot)
        self._fill_slots(lines)

    def _fill_slots(self, in_turn: list[_Line]) -> None:
        """A bundle without a slot takes the leftmost free one."""
        tiers = defaultdict(list)
        for line in in_turn:
            if line.stack and line.tier is not None:
                tiers[line.stack, line.tier].append(line)
        for lines in tiers.values():
            given = {line.slot for line in lines}
            if None in given:
                free = (slot for slot in itertools.count(1) if slot not in given)
                for line in lines:
                    line.slot = next(free) if line.slot is None else line.slot

    def _check_unplaced(self) -> None:
        """A bundle without a place never reaches `build_yard`, but its tag may be repeated all the same."""
        first: dict[str, _Line] = {}
        for line in self._lines:
            other = first.setdefault(line.tag, line)
            if other is not line and not (_placed(line) and _placed(other)):
                text = say("The tag {tag} is already used in row {row}.", tag=line.tag, row=other.row.number)
                self._fault(line.row, text)
        if error := next(filter(ERROR.fullmatch, [*first, *self._rows_of]), None):
            self._notes.append(say("The tag or stack {name} looks like a formula's error.", name=error))

    def _check_empty_stacks(self) -> None:
        """A line of text that passed for an empty stack would be advised as a place to put bundles."""
        filled = {line.stack for line in self._lines}
        shapes = set(map(shape, filled))
        for name, rows in self._rows_of.items() if filled else ():
            odd = is_total(name) or (" " in name and shape(name) not in shapes)
            if odd and name not in filled and not self._site.places(rows) and not self._table.verbatim:
                text = say(
                    "“{name}” in row {row} is taken as an empty stack.", name=shown(name), row=rows[0].number
                )
                self._notes.append(text)

    def _entries(self) -> list[Entry]:
        return [
            Entry(
                Bundle(line.tag, line.order, self._details.of(line.row)),
                Place(line.stack, line.tier or 0, line.slot or 0),
                line.row.number,
            )
            for line in filter(_placed, self._lines)
        ]

    def _refusal(self) -> BadLayout:
        faults = sorted(self._faults, key=row_of)
        tiers = max([self._size.tiers, *(line.tier or 0 for line in self._lines)])
        usual = (line for line in self._lines if self._width(line.stack) == self._size.width)
        width = max([self._size.width, *(line.slot or 0 for line in usual)])
        possible = tiers <= MAX_TIERS and width <= MAX_WIDTH and self._reading.site is None
        if possible and Size(tiers, width) != self._size:
            return TooSmall(faults, Size(tiers, width))
        return BadLayout(faults)


def _placed(line: _Line) -> bool:
    return bool(line.stack) and line.tier is not None
