"""The one way in for layouts, for the window and the command line alike."""

import re
from dataclasses import replace
from functools import partial
from pathlib import Path
from threading import Event

from ssbgui.files.base.cells import is_side, whole
from ssbgui.files.base.disk import PathLike
from ssbgui.files.base.records import parse_json, shown
from ssbgui.files.base.sheet import Ambiguous, Row, Sheet
from ssbgui.files.clean.details import Details
from ssbgui.files.clean.rows import Source, content, find_table, merit, settle_table
from ssbgui.files.layouts.grids import read_dat, read_npy
from ssbgui.files.layouts.second_list import join_list
from ssbgui.files.layouts.site_columns import SiteColumns
from ssbgui.files.layouts.sites import at_site, keep_site, offer_site
from ssbgui.files.layouts.stock import StockReader
from ssbgui.files.stored.native import yard_from_dict
from ssbgui.files.table.choices import Choices, Reading, Result, attempt
from ssbgui.files.table.columns import Table
from ssbgui.files.table.kinds import LAYOUT, is_detail
from ssbgui.files.table.sources import is_workbook, read_sheet, text_of, text_sheet
from ssbgui.messages import Refusal, say
from ssbgui.yard import Yard, entries
from ssbgui.yard.build import audit
from ssbgui.yard.measures import MAX_TIERS
from ssbgui.yard.text.headings import fact_of
from ssbgui.yard.text.patterns import plain
from ssbgui.yard.text.vocabulary import COLUMNS, FACTS

_DAT = re.compile(r"\s*[0-9]+[ \t]+[0-9]+[ \t]*\n")
_FROM_TOP = re.compile("top|oben|zgor|vrh")


def read_yard(path: PathLike, *, tiers: int | None = None, width: int | None = None) -> Yard:
    """The yard in a file of any kind that we read, or a Refusal. `read_layout` also tells of doubts."""
    return read_layout(path, Choices(tiers, width)).checked()


def read_layout(source: Source, choices: Choices, stop: Event | None = None) -> Result[Yard]:
    """Reads a file, or the content of one. A refusal is returned in the result, not raised."""

    def work(reading: Reading) -> Yard:
        suffix = "" if isinstance(source, bytes) else Path(source).suffix
        reading.site = choices.site
        yard = _yard(content(source), suffix.lower(), reading, stop)
        if reading.table is None and (choices.top_first or choices.highest_first):
            raise Refusal(say("Only a table can be read from the top, or with the highest number first."))
        if reading.table is None:
            yard = _with_chosen_details(yard, reading, stop)
        if reading.site:
            yard = at_site(yard, reading.site, reading)
        reading.size = yard.site.size
        if reading.table is None or reading.site:
            reading.notes += audit.warnings(yard)
        if (days := reading.choices.max_age) is not None:
            yard = yard.rebuilt(site=replace(yard.site, max_age_days=days or None))
            if days and not any(yard.facts[tag].received for tag in yard.bundles):
                reading.doubts.append(
                    say("No bundle has a date received, so the maximum age changes nothing.")
                )
        own_hall = SiteColumns(reading.table).has_hall if reading.table else suffix.lower() == ".json"
        if _in_window(choices) and own_hall and not reading.site and not isinstance(source, bytes):
            keep_site(yard, Path(source).name)
        return yard

    return attempt(choices, work)


def _in_window(choices: Choices) -> bool:
    """Only there is a site kept and offered. A command is given its site."""
    return choices.recall or choices.attended


def _yard(data: bytes, suffix: str, reading: Reading, stop: Event | None) -> Yard:
    choices = reading.choices
    if data.startswith(b"\x93NUMPY"):
        return read_npy(data, choices.tiers, choices.width)
    if suffix == ".npy":
        raise Refusal(say("The array must hold plain numbers. Objects and pickles are never loaded."))
    if is_workbook(data):
        return _from_sheet(read_sheet(data, reading, partial(merit, LAYOUT), stop), reading, stop)
    text = text_of(data, choices.encoding, reading)
    if suffix == ".json" or re.match(r'\s*\{\s*"', text):
        return yard_from_dict(parse_json(data, reading.encoding), tiers=choices.tiers, width=choices.width)
    if _DAT.match(text) or (suffix == ".dat" and not re.search("[,;]", text[:2000].partition("#")[0])):
        return read_dat(text, choices.tiers, choices.width)
    return _from_sheet(text_sheet(data, text, reading), reading, stop)


def _with_chosen_details(yard: Yard, reading: Reading, stop: Event | None) -> Yard:
    """A native layout has details too. The user may say which is which, and add those of a second list."""
    choices = reading.choices
    answered = choices.answers.keys() & {"mass", "length", "dates"}
    if not (choices.columns.keys() & FACTS.keys() or answered or choices.join):
        return yard
    bundles = [entry.bundle for entry in entries(yard)]
    names = dict.fromkeys(name for bundle in bundles for name in bundle.details)
    columns = {name: column for column, name in enumerate(names)}
    tags = len(columns)
    cells = (
        {columns[name]: text for name, text in b.details.items() if text} | {tags: b.tag} for b in bundles
    )
    rows = [Row(number, each) for number, each in enumerate(cells, 1)]
    table = Table(Row(0, dict(enumerate([*names, "bundle"]))), rows, [], {"bundle": tags})
    join_list(table, reading, stop)
    details = Details(table, reading, facts=yard.site.facts, stored=True)
    yard = yard.rebuilt(site=replace(yard.site, facts=details.columns))
    for bundle, row in zip(bundles, rows, strict=True):
        yard.set_details(bundle.tag, {**bundle.details, **details.of(row)})
    return yard


def _from_sheet(sheet: Sheet, reading: Reading, stop: Event | None) -> Yard:
    in_window = _in_window(reading.choices)
    table, choices = find_table(sheet, reading), reading.choices
    if {"fromstack", "tostack"} <= set(map(plain, table.header.cells.values())):
        raise Refusal(say("This is a list of moves, not a layout."))
    if not choices.columns and all(len(row.cells) == 1 for row in sheet.rows):
        raise Refusal(say("There is only one column. A layout needs a bundle and a stack in each row."))
    reading.table = table
    reading.size = SiteColumns(table).size(choices.tiers, choices.width)
    settle_table(table, reading)
    join_list(table, reading, stop)
    _check_running_number(table, choices, reading)
    _check_leftovers(table, choices, reading)
    _check_direction(table, choices, reading)
    if in_window and reading.site is None and not SiteColumns(table).has_hall:
        reading.site = offer_site(set(table.values(table.roles["stack"])), reading)
    return StockReader(table, reading).yard()


def _check_leftovers(table: Table, choices: Choices, reading: Reading) -> None:
    """Tier, slot and order may be absent. But one under an unknown heading must not pass for a detail."""
    roles = ["tier", "slot", *["order"] * choices.needs_order]
    lacking = [role for role in roles if role not in table.roles and role not in choices.columns]
    used = {*table.roles.values(), *table.spent, *table.passed_over, *SiteColumns(table).columns.values()}
    used.update(
        table.headed("put_away", "unit", "mass_unit", "length_unit", "stock_type", "stock", "customer")
    )
    used.update(c for fact in FACTS for c in table.find_all(choices.columns.get(fact)))
    free = {c: table.heading(c) for c in table.columns if c not in used}
    spare = [c for c, heading in free.items() if not is_detail(heading) and not fact_of(heading)]
    dated = [c for c in table.headed("due", "leaving") if c not in spare and table.heading(c) != "due"]
    for role in lacking:
        for column in spare[:50]:
            if (values := table.values(column)) and _looks_like(role, values, len(table.rows)):
                facts = {"role": COLUMNS[role].noun, "name": table.listed([column])}
                raise Ambiguous(say("No heading is known for the {role}, but “{name}” may hold it.", **facts))
    if "order" in lacking and (sales := table.headed("sale")):
        text = say(
            "“{name}” holds sales order numbers, which are no sequence of leaving, so no bundle is due "
            "to leave.",
            name=table.listed(sales[:1]),
        )
        reading.doubts.append(text)
    elif "order" in lacking and (spare := [*spare, *dated]):
        text = say(
            "No column gives the order, so no bundle is due to leave. Kept as details: {all}.",
            all=table.listed(spare),
        )
        reading.doubts.append(text)


def _check_running_number(table: Table, choices: Choices, reading: Reading) -> None:
    """Many lists begin with one, under a heading that is also one of ours: “Pos.”, or “Zap. št.”."""
    first = table.columns[0]
    role = next((role for role in ("slot", "order") if table.roles.get(role) == first), None)
    if role is None or role in choices.columns or plain(table.heading(first)) == role:
        return
    numbers = [whole(value) for value in table.values(first)]
    if len(numbers) > 3 and numbers == list(range(1, len(numbers) + 1)):
        name = shown(table.heading(first))
        if role == "slot":
            del table.roles[role]
            raise Ambiguous(say("“{name}” could hold the slot, or only number the rows.", name=name))
        reading.doubts.append(
            say("“{name}” is taken as the order of leaving, but it may only number the rows.", name=name)
        )


def _check_direction(table: Table, choices: Choices, reading: Reading) -> None:
    """A heading is known without its brackets, but “Tier (from top)” would turn the yard upside down."""
    tier = table.header.cells.get(table.roles.get("tier", -1), "")
    if _FROM_TOP.search(plain(tier)) and not choices.top_first:
        reading.doubts.append(say("“{name}” is read with 1 as the bottom tier.", name=shown(tier)))


def _looks_like(role: str, values: list[str], rows: int) -> bool:
    numbers = [whole(value) or 0 for value in values]
    if role == "order":
        return 1 <= min(numbers) < max(numbers) <= rows
    if role == "tier":
        stepped = set(numbers) == set(range(1, max(numbers) + 1))
        return stepped and 1 < max(numbers) <= MAX_TIERS and len(values) == rows
    repeats = len(set(values)) < len(values) / 2
    return all(map(is_side, values)) or (repeats and min(numbers) == 1 < max(numbers) <= 3)
