"""Pick lists: tags and material lines in the order in which they leave, perhaps grouped by load."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from threading import Event
from typing import NamedTuple

from ssbgui.files.base.encodings import CODE_PAGES, decode
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Row, Sheet
from ssbgui.files.clean.fill import fill_days
from ssbgui.files.clean.non_data import without_count
from ssbgui.files.clean.places import read_doors
from ssbgui.files.clean.rows import Source, content, keep_data
from ssbgui.files.clean.tags import CONTROL, tag_fault
from ssbgui.files.picks.lines import read_lines, use_open_quantity
from ssbgui.files.picks.loads import fill_loads, group_loads, is_item
from ssbgui.files.picks.table import (
    assign_pick_roles,
    is_load_line,
    pick_table,
    text_sheet,
    unread_tags,
    unused_columns,
)
from ssbgui.files.table.choices import AS_IT_STANDS, Choices, Reading, Result, attempt, refuse_any
from ssbgui.files.table.columns import Table, roles_of
from ssbgui.files.table.kinds import PICKS
from ssbgui.files.table.sources import is_workbook, sheet_of, text_of
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import BadLayout, Load, Site, Yard
from ssbgui.yard.build.layout import in_row

_USUAL_SITE = Site()


class Pick(NamedTuple):
    tag: str
    row: int
    load: int  # counted from 1, in the order of leaving


@dataclass(frozen=True)
class PickList:
    picks: Sequence[Pick]  # as listed, with any unknown and repeated tags
    doubts: Sequence[Message] = ()  # all that the user should hear of the reading
    trucks: Mapping[int, Load] = field(default_factory=dict)  # by load, without their tags

    def faults(self, tags: Collection[str]) -> list[Message]:
        """The unknown and the repeated tags."""
        faults, first = [], dict[str, Pick]()
        likely = self.likely(tags)
        for pick in self.picks:
            if (other := first.setdefault(pick.tag, pick)) is not pick:
                fault = say("{tag} is already listed in row {row}.", tag=shown(pick.tag), row=other.row)
            elif pick.tag in tags:
                continue
            elif meant := likely.get(pick.tag):
                fault = say("{tag} is not in the yard. Is {other} meant?", tag=shown(pick.tag), other=meant)
            else:
                fault = say("{tag} is not in the yard.", tag=shown(pick.tag))
            faults.append(in_row(pick.row, fault))
        return faults

    def free_tags(self, yard: Yard) -> set[str]:
        """Those of its tags that no other truck has. A load of the same name gives way."""
        names = {truck.name for truck in self.trucks.values()} - {""}
        replaced = {None, *(order for order, load in yard.loads.items() if load.name in names)}
        return {p.tag for p in self.picks if p.tag in yard.bundles and yard.bundles[p.tag].order in replaced}

    def clashes(self, yard: Yard) -> list[Message]:
        """For a list that is added to the yard's open loads."""
        free = self.free_tags(yard)
        return [
            in_row(pick.row, say("{tag} is already ordered for another truck.", tag=shown(pick.tag)))
            for pick in self.picks
            if pick.tag in yard.bundles and pick.tag not in free
        ]

    def likely(self, tags: Collection[str]) -> dict[str, str]:
        """For an unknown tag, the only one in the yard that differs from it just in case or leading zeros."""
        unknown = {pick.tag for pick in self.picks if pick.tag not in tags}
        similar: dict[str, list[str]] = {}
        for tag in tags if unknown else ():
            similar.setdefault(_loosely(tag), []).append(tag)
        return {tag: found[0] for tag in unknown if len(found := similar.get(_loosely(tag), [])) == 1}

    def corrected(self, meant: Mapping[str, str]) -> "PickList":
        return replace(self, picks=[pick._replace(tag=meant.get(pick.tag, pick.tag)) for pick in self.picks])

    def named_loads(self, tags: Collection[str] | None = None) -> list[Load]:
        """The first to leave comes first, with its tags as `awaited`: each once, and only these `tags`."""
        seen, listed = set(), dict[int, list[str]]()
        for pick in self.picks:
            if pick.tag not in seen and (tags is None or pick.tag in tags):
                seen.add(pick.tag)
                listed.setdefault(pick.load, []).append(pick.tag)
        numbers = sorted(listed.keys() | {number for number, truck in self.trucks.items() if truck.lines})
        return [
            replace(self.trucks.get(number, Load(0)), order=order, awaited=tuple(listed.get(number, ())))
            for order, number in enumerate(numbers, 1)
        ]

    def applied(self, yard: Yard) -> Yard:
        if faults := self.faults(yard.bundles):
            raise BadLayout(faults)
        return with_picks(yard, self.named_loads())


def _loosely(tag: str) -> str:
    """Without what a spreadsheet changes: the case, leading zeros, and the marks in a number."""
    digits = tag.translate(dict.fromkeys(map(ord, ".,' ")))
    return (digits if digits.isdecimal() else tag.casefold()).lstrip("0")


def with_picks(yard: Yard, loads: Sequence[Load]) -> Yard:
    """The same stacks, in which these loads leave in turn and every other bundle stays."""
    orders = {tag: order for order, load in enumerate(loads, 1) for tag in load.awaited}
    bundles = [replace(bundle, order=orders.get(tag)) for tag, bundle in yard.bundles.items()]
    records = [
        replace(load, order=order, awaited=())
        for order, load in enumerate(loads, 1)
        if load.name or load.time or load.lines or load.door
    ]
    return Yard(
        yard.site, yard.stacks.values(), sorted(bundles, key=lambda bundle: bundle.order or 0), records
    )


def read_pick_list(
    source: Source,
    tags: Collection[str],
    choices: Choices = AS_IT_STANDS,
    stop: Event | None = None,
    site: Site = _USUAL_SITE,
) -> Result[PickList]:
    """`tags` are those in the yard or on their way. The `site` has the doors and the material's columns."""
    return attempt(
        choices, lambda reading: _picks(_sheet(content(source), tags, reading, stop), tags, reading, site)
    )


def read_pasted_picks(
    text: str,
    tags: Collection[str],
    choices: Choices = AS_IT_STANDS,
    site: Site = _USUAL_SITE,
    *,
    gaps_part_loads: bool = False,
) -> Result[PickList]:
    """With `gaps_part_loads`, each run of lines between empty ones is a load."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return attempt(
        choices, lambda reading: _picks(text_sheet(text, tags), tags, reading, site, gaps_part_loads)
    )


def _sheet(data: bytes, tags: Collection[str], reading: Reading, stop: Event | None) -> Sheet:
    def merit(head: list[Row]) -> int:
        listing = any(cell in tags for row in head for cell in row.cells.values())
        listing |= any(len(roles := roles_of(row, PICKS)) > 1 and "material" in roles for row in head)
        layout = any("tier" in roles_of(row) for row in head)
        return 2 if listing and not layout else int(listing or not tags)

    reading.kind = PICKS
    if is_workbook(data):
        return sheet_of(data, reading, merit, stop)
    text = text_of(data, reading.choices.encoding, reading)
    if reading.doubts:  # about the code page, which the yard's own tags can settle
        special = [tag for tag in tags if not tag.isascii()][:200]
        texts = [text, *(data.decode(name, "replace") for name in CODE_PAGES)]
        best = max(texts, key=lambda each: sum(tag in each[:100_000] for tag in special))
        text = decode(best.encode()).text
        reading.doubts.clear()
    return text_sheet(text, tags)


def _picks(
    sheet: Sheet, tags: Collection[str], reading: Reading, site: Site, by_gaps: bool = False
) -> PickList:
    nothing, reading.kind = Refusal(say("The pick list has no tags.")), PICKS
    table = reading.table = pick_table(sheet, tags, reading, site.facts)
    if not table.rows:
        raise nothing
    if not table.header.cells and not reading.choices.columns and (across := _across(table, tags, reading)):
        return PickList(across, reading.told)
    assign_pick_roles(table, tags, reading, site.facts)
    use_open_quantity(table, reading)
    fill_days(table, reading)

    def names_load(row: Row, what: str) -> bool:
        heads_rows = what in ("group", "stray") and table.cell(row, "load") and not is_item(table, row)
        return bool(heads_rows) or is_load_line(row, tags)

    keep_data(table, reading, tags, names_load, lambda: fill_loads(table, reading, tags))
    groups = group_loads(table, reading, tags, by_gaps)
    load_of = {row: load for load, group in enumerate(groups, 1) for row in group.rows}
    rows = [row for row in table.rows if row.number in load_of and not is_load_line(row, tags)]
    picks = [
        Pick(str(tag), row.number, load_of[row.number]) for row in rows if (tag := table.cell(row, "bundle"))
    ]
    lines, faults = read_lines(table, rows, reading)
    faults += [
        in_row(pick.row, fault) for pick in picks if pick.tag not in tags and (fault := tag_fault(pick.tag))
    ]
    doors, unknown = read_doors(table, site, "out")
    refuse_any([*faults, *unknown, *_without_item(table)])
    if not picks and not lines:
        raise nothing
    trucks = {
        load: Load(
            load,
            CONTROL.sub(" ", group.name),
            group.time,
            tuple(lines[row] for row in group.rows if row in lines),
            door=next((doors[row] for row in group.rows if row in doors), ""),
        )
        for load, group in enumerate(groups, 1)
    }
    reading.doubts += unused_columns(table, reading) + unread_tags(table, tags, {pick.tag for pick in picks})
    return PickList(picks, reading.told, trucks)


def _without_item(table: Table) -> list[Message]:
    """So many of nothing: the truck would go without something that was meant for it."""
    return [
        in_row(row.number, say("There is a quantity, but neither a tag nor a material."))
        for row in table.rows
        if "material" in table.roles
        and (table.cell(row, "quantity") or table.cell(row, "tonnes"))
        and not is_item(table, row)
        and table.cell(row, "load") == without_count(table.cell(row, "load"))  # or it heads a group
    ]


def _across(table: Table, tags: Collection[str], reading: Reading) -> list[Pick]:
    """Tags side by side: one line of them is a sequence, and of several lines each is a load."""
    rows = table.rows
    cells = [cell for row in rows for cell in row.cells.values()]
    known = [cell for cell in cells if cell in tags]
    in_columns = len({len(row.cells) for row in rows}) == 1 and len(rows) > 1 and any(map(str.isdigit, known))
    if len(known) <= len(rows) or len(known) < 0.7 * len(cells) or in_columns:
        return []
    kept = [row for row in rows if not row.hidden]
    listed = [
        (row.number, tag) for row in kept for column, tag in row.cells.items() if column not in row.struck
    ]
    if len(listed) < len(cells):
        reading.notes.append(
            say("{n} hidden or struck-through [tag|tags] left out.", n=len(cells) - len(listed))
        )
    if len(rows) == 1:
        return [Pick(str(tag), number, load) for load, (number, tag) in enumerate(listed, 1)]
    reading.doubts.append(say("The tags in each row are taken as one load."))
    return [Pick(str(tag), number, number) for number, tag in listed]
