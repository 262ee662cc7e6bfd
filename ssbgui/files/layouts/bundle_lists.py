"""Lists of bundles that make no yard by themselves: those to come, and the ERP's view of the stock."""

from collections import Counter
from collections.abc import Collection
from threading import Event
from typing import NamedTuple

from ssbgui.files.base.cells import loose_name
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Row, too_many_bundles
from ssbgui.files.clean.details import Details, needed_by
from ssbgui.files.clean.places import read_doors, read_slot, read_tier
from ssbgui.files.clean.rows import Source, read_table
from ssbgui.files.clean.tags import row_fault
from ssbgui.files.layouts.site_columns import SiteColumns
from ssbgui.files.table.choices import AS_IT_STANDS, Choices, Reading, Result, attempt, refuse_any
from ssbgui.files.table.columns import Table
from ssbgui.files.table.kinds import ARRIVALS, STOCK
from ssbgui.messages import Refusal, say
from ssbgui.yard import Bundle, Site
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.site import MAX_BUNDLES
from ssbgui.yard.text.values import is_blank
from ssbgui.yard.working import Delivery

_USUAL_SITE = Site()


class Listed(NamedTuple):
    """A bundle and as much of its place as the ERP gives. Nothing is checked against the real yard."""

    bundle: Bundle
    stack: str | None
    tier: int | None
    slot: int | None
    row: int


class Arrivals(NamedTuple):
    bundles: list[Bundle]  # in row order
    deliveries: list[Delivery]  # the rows with the same time, load and door


def read_arrivals(
    source: Source,
    choices: Choices = AS_IT_STANDS,
    stop: Event | None = None,
    site: Site = _USUAL_SITE,
    needed: Collection[str] = (),
) -> Result[Arrivals]:
    """They come to a yard with this `site`. What its stacks' rules need is `needed`, as from `needed_by`."""

    def work(reading: Reading) -> Arrivals:
        table = read_table(source, ARRIVALS, reading, stop)
        doors, faults = read_doors(table, site, "in")
        refuse_any(faults)
        loads = table.headed("load")[:1]
        together = loads + table.headed("date", "time")
        table.spent |= {c for c in together if not any(c in columns for columns in table.facts.values())}
        listed = _listed(table, reading, site, needed)
        cells = {row.number: row.cells for row in table.rows}
        groups: dict[tuple[str, ...], list[str]] = {}
        for each in listed:
            key = doors.get(each.row, ""), *(str(cells[each.row].get(column, "")) for column in together)
            groups.setdefault(key, []).append(each.bundle.tag)
        deliveries = [Delivery(tuple(tags), key[0], key[1] if loads else "") for key, tags in groups.items()]
        return Arrivals([each.bundle for each in listed], deliveries)

    return attempt(choices, work)


def read_stock(
    source: Source,
    choices: Choices = AS_IT_STANDS,
    stop: Event | None = None,
    site: Site = _USUAL_SITE,
    tags: Collection[str] = (),
    stacks: Collection[str] = (),
    needed: Collection[str] = (),
) -> Result[list[Listed]]:
    """With the yard's `tags` and `stacks`, its own spellings are known: the ERP's stack 3 is our 03."""

    def work(reading: Reading) -> list[Listed]:
        listed = _listed(read_table(source, STOCK, reading, stop, tags, stacks), reading, site, needed)
        alike = Counter(map(loose_name, stacks))
        ours = {loose_name(name): name for name in stacks if alike[loose_name(name)] == 1}
        return [
            each._replace(stack=each.stack and ours.get(loose_name(each.stack), each.stack))
            for each in listed
        ]

    return attempt(choices, work)


def _listed(table: Table, reading: Reading, site: Site, needed: Collection[str]) -> list[Listed]:
    # Our own export of a layout may come back, and its orders and settings describe no bundle.
    table.spent |= set(SiteColumns(table).columns.values())
    table.spent |= {c for c, text in table.header.cells.items() if text in ("stack", "tier", "slot", "order")}
    details = Details(table, reading, facts=site.facts, needed=needed_by(site).union(needed))
    listed, faults, first = [], [], dict[str, int]()
    for row in table.rows:
        tag = table.cell(row, "bundle")
        try:
            place = _place(table, row, site.size.width, first.setdefault(tag, row.number))
        except Refusal as refusal:
            faults.append(in_row(row.number, refusal.message))
            continue
        if tag:
            listed.append(Listed(Bundle(str(tag), None, details.of(row)), *place, row.number))
    refuse_any(faults)
    if not listed:
        raise Refusal(say("There are headings, but no bundles under them."))
    if len(listed) > MAX_BUNDLES:
        raise too_many_bundles()
    return listed


def _place(table: Table, row: Row, width: int, first: int) -> tuple[str | None, int | None, int | None]:
    tag, stack, tier, slot = (table.cell(row, role) for role in STOCK.roles)
    if not tag and not (stack and is_blank(tier)):
        raise Refusal(say("“{text}” has no tag.", text=shown(next(iter(row.cells.values()), ""))))
    if not tag:
        return stack, None, None
    if fault := row_fault(table, row, tag):
        raise Refusal(fault)
    if first != row.number:
        raise Refusal(say("The tag {tag} is already used in row {row}.", tag=shown(tag), row=first))
    return (
        None if is_blank(stack) else str(stack),
        None if is_blank(tier) else read_tier(tag, tier) or None,
        None if is_blank(slot) else read_slot(tag, slot, width) or None,
    )
