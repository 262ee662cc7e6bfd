"""A made-up plant with a past, whose stock a skilled operator left. The same seed gives the same plant."""

import random
import zlib
from dataclasses import replace
from typing import NamedTuple

from ssbgui.files.history import History, Posting
from ssbgui.files.history.jobs import jobs_of
from ssbgui.strategies import Options, make_strategy
from ssbgui.study.plants.goods import DAY, Goods, Trade
from ssbgui.study.plants.plant import FIRST_DAY
from ssbgui.study.replay import Terms, replay
from ssbgui.yard import Bundle, Crane, Door, Line, Point, Site, Size, Stack, Yard, empty_yard
from ssbgui.yard.floor import pitch, stack_name
from tests.tools.trades import TRADES, with_useless_columns

NOTICE = Terms(notice_hours=4)
PAPERS_SIZE, USUAL_CRANE, USUAL_TRADE = Size(), Crane(), Trade()

# The columns that serve the skilled operator best, where they are not the material and the due date.
KEPT_TOGETHER = {
    "consignment": ("Owner",),
    "contracts": ("Kontrakt",),
    "sites": ("Baustelle",),
    "tours": ("Relacija", "material"),
    "second-date": ("ZZ_AVIS",),
    "weeks": ("Lieferwoche",),
    "owners-lines": ("Cliente", "material"),
}


class WorkingPlant(NamedTuple):
    trade: str
    stock: Yard
    past: History
    history: History

    @property
    def skilled(self):
        return skilled_for(self.trade)


def skilled_for(trade):
    return make_strategy("skilled", Options(keep_together=KEPT_TOGETHER.get(trade, ("material", "due"))))


def one_door_hall(stacks, size=PAPERS_SIZE):
    return empty_yard(map(stack_name, range(stacks)), size)


def through_hall(stacks, size=PAPERS_SIZE, rows=3, side=0.4):
    """The mill is at the far end. One bay is at the near end, and one in the side wall."""
    step, columns = pitch(size), -(-stacks // rows)
    places = [divmod(index, columns) for index in range(stacks)]
    frames = [
        Stack(f"{stack_name(row)}{column + 1:02}", Point(column * step.x, row * step.y), size)
        for row, column in places
    ]
    middle = (rows - 1) * step.y / 2
    doors = (
        Door("Bay 1", Point(-step.x, middle), "out"),
        Door("Bay 2", Point(round(side * columns) * step.x, rows * step.y), "out"),
        Door("Mill", Point(columns * step.x, middle), "in"),
    )
    return Yard(Site(size, bay=doors[0].position, doors=doors), frames, [])


def working_plant(
    name,
    hall,
    *,
    occupancy=67,
    seed=0,
    days=30,
    past_days=45,
    trade=USUAL_TRADE,
    useless=True,
    crane=USUAL_CRANE,
):
    """`name` is one of the trades, and `hall` an empty yard."""
    postings = postings_of(name, hall, occupancy, seed, days, past_days, trade, useless)
    before = [posting for posting in postings if posting.time < FIRST_DAY]
    stock = _left_by_skilled(hall.rebuilt(site=replace(hall.site, crane=crane)), before, name)
    past = [posting for posting in before if posting.time >= FIRST_DAY - DAY * past_days]
    return WorkingPlant(name, stock, _history(past), _history(postings[len(before) :]))


def postings_of(name, hall, occupancy=67, seed=0, days=30, past_days=45, trade=USUAL_TRADE, useless=True):
    """The opening stock comes in on the day before the past."""
    start = FIRST_DAY - DAY * past_days
    level = round(sum(stack.size.slots for stack in hall.stacks.values()) * occupancy / 100)
    business = TRADES[name](level, trade, start, seed)
    opening = business.opening_stock() if hasattr(business, "opening_stock") else business.stock
    rows = [Goods(start - DAY, "in", bundle) for bundle in opening]
    rows += [row for day in range(past_days + days) for row in business.day(start + DAY * day)]
    if useless:
        rows = with_useless_columns(rows, random.Random(seed))
    return list(_postings(rows, hall.site, KEPT_TOGETHER.get(name, ("Buyer",))[0]))


def _history(postings):
    return History(tuple(jobs_of(postings)))


def _postings(rows, site, buyer_column):
    """A buyer's trucks keep to one bay, and others take any. Goods out have only their tag."""
    bays, details, doors = [door.name for door in site.doors_for("out")], {}, {}
    for number, (time, event, bundle, load) in enumerate(rows, 2):
        if event == "in":
            details[bundle.tag] = bundle.details
            yield Posting(time, event, bundle, row=number, door=site.door("", "in").name)
            continue
        whose = details.get(bundle.tag, {}).get(buyer_column, load)
        door = doors.setdefault((time, load), bays[zlib.crc32(whose.encode()) % len(bays)])
        line = None if bundle.tag else Line(bundle.details["material"])
        yield Posting(time, event, Bundle(bundle.tag) if bundle.tag else bundle, load, line, number, door)


def _left_by_skilled(hall, postings, name):
    outcome = replay(hall, _history(postings), skilled_for(name), NOTICE)
    assert outcome.dead_end is None, outcome.dead_end
    stock, came = (
        hall.copy(),
        {posting.bundle.tag: posting.time for posting in postings if posting.event == "in"},
    )
    for step in outcome.steps:
        move = step.move
        bundle = stock.bundles.get(move.tag) or Bundle(move.tag, None, move.bundle.details)
        stack = move.destination and move.destination.stack
        stock.record(stock.possible_move(bundle, stack, arriving=move.source is None))
    dated = (
        replace(bundle, details={**bundle.details, "received": came[tag].date().isoformat()})
        for tag, bundle in stock.bundles.items()
    )
    return stock.rebuilt(bundles=dated)
