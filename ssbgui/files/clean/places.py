"""Columns of places: a whole one such as A-02-1, stacks' damaged names, one name in two halls, and doors."""

import itertools
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable

from ssbgui.files.base.cells import slot_number, whole, with_plain_dashes
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Formatted, Row
from ssbgui.files.clean.tags import is_date
from ssbgui.files.table.choices import Question, Reading
from ssbgui.files.table.columns import Table
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import Site, Size
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.measures import MAX_TIERS, MAX_WIDTH
from ssbgui.yard.site import Way
from ssbgui.yard.text.patterns import Pattern, plain
from ssbgui.yard.text.values import is_blank

_MARK = r"(?: ?[-/._:|,;\\] ?| )"
_NUMBER = r"(?:[^\W\d]{1,5} ?)?([0-9]{1,3})"  # as in 02, L2 or Lage 2
_THREE = Pattern(rf"(.+?){_MARK}{_NUMBER}{_MARK}(?:{_NUMBER}|([^\W\d]{{1,7}}))")
_TWO = Pattern(rf"(.+?){_MARK}{_NUMBER}")
_COMPACT = Pattern(r"([^\W\d]+[0-9]*?)([0-9]{2})([0-9]{2})|([^\W\d]+)([0-9]{1,2})([0-9])")
_AS_TYPED = Pattern(r"[0-9]{1,2}[-/.][0-9]{1,2}")  # a date that still looks like the name
_WIDEST_USUAL = 6  # with more bundles than this, A-02 is a bin and no tier

Parts = tuple[str, int, int | None]  # stack, tier, slot


def split_places(table: Table, reading: Reading, stacks: Collection[str] = ()) -> None:
    """Gives the stack, the tier and the slot a column each, where one column holds them together."""
    roles, chosen = table.roles, reading.choices.columns
    column = roles.get("stack", roles.get("slot"))
    if column is None or table.verbatim:
        return
    for row in [*table.rows, *table.vacated]:
        if not (name := row.cells.get(column, "")).isascii() and name not in stacks:
            row.cells[column] = with_plain_dashes(name)
    if "tier" in chosen and chosen["tier"] is None:
        return
    rows = [row for row in table.rows if column in row.cells and table.cell(row, "bundle")]
    if not rows or any(row.cells[column] in stacks for row in rows):
        return
    if ("tier" in roles and not _repeats_tier(table, rows[0], column)) or not (
        ways := _ways(table, rows, column)
    ):
        return
    way = _which_way(table, reading, ways, rows, column, stacks)
    if way == "stack":
        return
    if roles.get("slot") == column:
        roles["stack"] = roles.pop("slot")
    wanted = ("stack", "tier") if way == "stack-tier" else ("stack", "tier", "slot")
    columns = [roles[role] if role in roles else table.add_column(role) for role in wanted]
    for row, parts in zip(rows, ways[way], strict=True):
        row.cells.update({c: str(part) for c, part in zip(columns, parts, strict=False)})
    empty = [row for row in table.rows if column in row.cells and not table.cell(row, "bundle")]
    for row in [*empty, *table.vacated]:
        if found := _parts(row.cells.get(column, ""), way):
            row.cells[column] = found[0]


def _which_way(
    table: Table,
    reading: Reading,
    all_ways: dict[str, list[Parts]],
    rows: list[Row],
    column: int,
    stacks: Collection[str],
) -> str:
    # An example shows the readings apart only if its tier and slot differ.
    at = next((i for i, (_, tier, slot) in enumerate(next(iter(all_ways.values()))) if tier != slot), 0)
    ways = {way: parts[at] for way, parts in all_ways.items()}
    sample, heading = shown(rows[at].cells[column]), shown(table.heading(column))
    text = say("“{value}” under “{name}” seems to hold more than the stack.", value=sample, name=heading)
    labels = {way: _example(parts) for way, parts in ways.items()}
    notes = {way: say("“{value}” is read as: {place}.", value=sample, place=labels[way]) for way in ways}
    question = Question("places", text, labels | {"stack": say("It is only the stack's name")}, notes=notes)
    if known := [way for way, parts in ways.items() if parts[0] in stacks]:
        return reading.ask(question, known[0])
    if _THREE.fullmatch(sample) or re.search("tier|level|lage(?!r)|ebene|plast|nivo", heading.casefold()):
        return (reading.ask if len(ways) == 1 else reading.assume)(question, next(iter(ways)))
    # R-2 may well be a stack's whole name, and an ERP's bin nearly always is.
    if "stack" not in reading.kind.needed:
        return "stack"
    is_bin = "order" not in table.roles and re.search("bin|lagerplatz|lgpla|mesto", plain(heading))
    return reading.assume(question, "stack") if is_bin else reading.ask(question)


def _repeats_tier(table: Table, row: Row, column: int) -> bool:
    parts = _parts(row.cells[column], "stack-tier-slot")
    return parts is not None and parts[1] == whole(table.cell(row, "tier"))


def _example(parts: Parts) -> Message:
    stack, tier, slot = parts
    if slot is None:
        return say("Stack {stack}, tier {tier}", stack=shown(stack), tier=tier)
    return say("Stack {stack}, tier {tier}, slot {slot}", stack=shown(stack), tier=tier, slot=slot)


def _parts(text: str, way: str) -> Parts | None:
    if len(text) > 80:
        return None
    if way == "stack-tier":
        return (two[1], int(two[2]), None) if (two := _TWO.fullmatch(text)) else None
    if not (three := _THREE.fullmatch(text) or _COMPACT.fullmatch(text)):
        return None
    stack, first, second = (part for part in three.groups() if part)
    if (last := slot_number(second, 3)) is None:
        return None
    return (stack, int(first), last) if way == "stack-tier-slot" else (stack, last, int(first))


def _ways(table: Table, rows: list[Row], column: int) -> dict[str, list[Parts]]:
    """The readings that give stacks which can stand, the most usual first."""
    ways = {}
    for way in ("stack-tier-slot", "stack-tier", "stack-slot-tier"):
        if _parts(rows[0].cells[column], way) is None:
            continue
        places = [parts for row in rows if (parts := _parts(row.cells[column], way))]
        given = [whole(table.cell(row, "tier")) for row in rows] if "tier" in table.roles else None
        agrees = given is None or given == [tier for _, tier, _ in places]
        if len(places) == len(rows) and agrees:
            ways[way] = places
    if "tier" in table.roles and "stack-tier-slot" not in ways:
        return {}
    standing = {way: places for way, places in ways.items() if _can_stand(places)}
    # With a fault in the file no reading stands, and the usual one shows the fault best.
    usual = ways.get("stack-tier-slot", [])
    one_to_a_place = len(set(usual)) > 0.7 * len(usual)  # or else they are the names of bins
    return standing or ({"stack-tier-slot": usual} if one_to_a_place and _in_range(usual) else {})


def _in_range(places: list[Parts]) -> bool:
    return all(
        1 <= tier <= MAX_TIERS and (slot is None or 1 <= slot <= MAX_WIDTH) for _, tier, slot in places
    )


def _can_stand(places: list[Parts]) -> bool:
    slots = [place for place in places if place[2] is not None]
    fullest = max(Counter(place[:2] for place in places).values())
    has_tiers = fullest <= _WIDEST_USUAL and any(tier > 1 for _, tier, _ in places)
    apart = len(set(slots)) == len(slots) if slots else has_tiers
    return _in_range(places) and apart and grounded(place[:2] for place in places)


def grounded(tiers: Iterable[tuple[object, int]]) -> bool:
    filled = set(tiers)
    return all(tier == 1 or (stack, tier - 1) in filled for stack, tier in filled)


def name_stacks(table: Table, reading: Reading) -> None:
    if (column := table.roles.get("stack")) is None or table.verbatim:
        return
    rows = sorted((r for r in [*table.rows, *table.vacated] if column in r.cells), key=lambda row: row.number)
    dates = {name for name in {row.cells[column] for row in rows} if is_date(name)}
    dated = [row for row in rows if row.cells[column] in dates]
    for row in rows:
        if isinstance(cell := row.cells[column], Formatted):
            row.cells[column] = cell.seen
    if dated:
        name = dated[0].cells[column]
        text = say(
            "A spreadsheet seems to have turned the names of stacks into dates, such as {name}.",
            name=shown(name),
        )
        question = Question("date-stacks", text, {"keep": say("Take the names as they stand")}, dated)
        if _AS_TYPED.fullmatch(name):
            reading.assume(question, "keep")
        else:
            reading.ask(question)
    for row in rows:
        if row.cells[column][0] == "'" and row.cells[column][1:2].isdigit():
            row.cells[column] = row.cells[column][1:]
    for hall in reversed(table.headed("hall", "area")):
        if hall not in table.roles.values():
            _join_hall(table, reading, rows, hall)


def _join_hall(table: Table, reading: Reading, rows: list[Row], hall: int) -> None:
    """One name in two halls is two stacks, if each of them stands on the ground."""
    column, halls = table.roles["stack"], defaultdict[str, set[str]](set)
    given = [row.cells[hall] for row in rows if hall in row.cells]
    if hall in table.headed("hall") and rows and hall in rows[0].cells and len(given) == len(set(given)):
        for above, row in itertools.pairwise(rows):  # it is written only where it changes
            row.cells.setdefault(hall, above.cells[hall])
    for row in rows:
        if hall in row.cells:
            halls[row.cells[column]].add(row.cells[hall])
    if not (shared := next((name for name, found in halls.items() if len(found) > 1), None)):
        return
    tiers = [((row.cells.get(hall), row.cells[column]), whole(table.cell(row, "tier")) or 1) for row in rows]
    found, name = sorted(halls[shared]), shown(table.heading(hall))
    facts = {"name": name, "stack": shown(shared), "all": ", ".join(map(shown, found[:5]))}
    text = say("Stack {stack} is listed with more than one “{name}”: {all}.", **facts)
    example = shown(f"{found[0]} {shared}")
    note = say("Stacks are named with their “{name}”, like {stack}.", name=name, stack=example)
    answers = {"apart": say("They are different stacks"), "same": say("They are the same stack")}
    its_rows = [row for row in rows if row.cells[column] == shared]
    question = Question("halls", text, answers, its_rows, notes={"apart": note})
    if hall in table.headed("hall") or (grounded(tiers) and _overlap(table, reading)):
        answer = reading.ask(question, "apart" if grounded(tiers) else None)
    elif not grounded(tiers) or "tier" not in table.roles:
        answer = "same"
    else:  # slots that never clash speak for one stack
        answer = reading.assume(question, "same") if "slot" in table.roles else reading.ask(question)
    if answer == "apart":
        for row in rows:
            row.cells[column] = f"{row.cells.get(hall, '')} {row.cells[column]}".strip()
        table.spent.add(hall)


def _overlap(table: Table, reading: Reading) -> bool:
    """Whether some bundles would share a place if each name were one stack."""
    rows = (row for row in table.rows if table.cell(row, "tier"))
    places = Counter(tuple(table.cell(row, role) for role in ("stack", "tier", "slot")) for row in rows)
    width = (reading.size or Size()).width
    return any(count > (1 if slot else width) for (_, _, slot), count in places.items())


def read_tier(tag: str, text: str) -> int:
    if (tier := whole(text)) is None:
        facts = {"tag": shown(tag), "value": shown(text)}
        raise Refusal(say("The tier of {tag} must be a whole number, not “{value}”.", **facts))
    return tier


def read_slot(tag: str, text: str, width: int) -> int:
    if (slot := slot_number(text, width)) is None:
        facts = {"tag": shown(tag), "value": shown(text)}
        raise Refusal(
            say("The slot of {tag} must be a number, or left, middle or right, not “{value}”.", **facts)
        )
    return slot


def read_doors(table: Table, site: Site, way: Way) -> tuple[dict[int, str], list[Message]]:
    """By row number, the site's name for each door that is given. And a fault for each that it lacks."""
    doors, faults = {}, []
    for row in table.rows:
        try:
            if not is_blank(text := table.cell(row, "door")):
                doors[row.number] = site.door_name(text, way)
        except Refusal as refusal:
            faults.append(in_row(row.number, refusal.message))
    return doors, faults
