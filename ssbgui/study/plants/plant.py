"""A made-up plant of any size. The same seed gives the same plant."""

import csv
import io
import itertools
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

from ssbgui.messages import Refusal, say
from ssbgui.study.plants.goods import BUSINESSES, DAY, Goods, Kind, Trade
from ssbgui.yard import Bundle, Place, Size, Yard, empty_yard
from ssbgui.yard.floor import stack_name

FIRST_DAY = datetime(2026, 3, 2)
NOTICE_HOURS: dict[Kind, int] = {"blind": 0, "mill": 8, "depot": 4}
_PAPERS_SIZE, _USUAL_TRADE = Size(), Trade()


class Plant(NamedTuple):
    stock: Yard
    history: list[Goods]


def make_plant(
    kind: Kind,
    stacks: int,
    occupancy: float,
    *,
    seed: int = 0,
    days: int = 30,
    days_of_habit: int = 30,
    size: Size = _PAPERS_SIZE,
    trade: Trade = _USUAL_TRADE,
) -> Plant:
    """The stock as `days_of_habit` of Nearest-Stack left it, and the next `days`. Occupancy is in percent."""
    level = round(stacks * size.slots * occupancy / 100)
    if not 2 * trade.truckload <= level <= (stacks - 1) * size.slots - trade.truckload // 2:
        raise Refusal(say("A plant needs stock for two trucks, and the room of one stack to dig with."))
    business = BUSINESSES[kind](level, trade, FIRST_DAY - DAY * days_of_habit, seed)
    yard = empty_yard(map(stack_name, range(stacks)), size)
    for bundle in business.stock:
        _put_nearest(yard, bundle, None)
    for day in range(-days_of_habit, 0):
        _work_by_habit(yard, business.day(FIRST_DAY + DAY * day))
    return Plant(yard, [goods for day in range(days) for goods in business.day(FIRST_DAY + DAY * day)])


def history_csv(history: Sequence[Goods]) -> bytes:
    details = list(
        dict.fromkeys(["material", "due", *(name for row in history for name in row.bundle.details)])
    )
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["time", "event", "bundle", "load", *details])
    for time, event, bundle, load in history:
        told = {} if event == "out" and bundle.tag else bundle.details
        cells = (told.get(name, "") for name in details)
        writer.writerow([f"{time:%Y-%m-%d %H:%M}", event, bundle.tag, load, *cells])
    return text.getvalue().encode()


def _work_by_habit(yard: Yard, rows: Iterable[Goods]) -> None:
    for (_, event), job in itertools.groupby(rows, lambda row: (row.time, row.event)):
        lines = [row.bundle for row in job]
        while lines:
            if event == "in":
                _put_nearest(yard, lines.pop(0), None)
                continue
            options = ((tag, line) for line in lines for tag in _matches(yard, line))
            tag, line = min(options, key=lambda option: len(yard.blockers(option[0])))
            for blocker in yard.blockers(tag):
                _put_nearest(yard, yard.bundles[blocker], yard.place(blocker))
            yard.record(yard.possible_move(yard.bundles[tag], None))
            lines.remove(line)


def _matches(yard: Yard, line: Bundle) -> list[str]:
    if line.tag:
        return [line.tag]
    material = line.details["material"]
    return [tag for tag, bundle in yard.bundles.items() if bundle.details["material"] == material]


def _put_nearest(yard: Yard, bundle: Bundle, source: Place | None) -> None:
    origin = yard.stacks[source.stack].position if source else yard.site.bay
    others = (s for s in yard.stacks.values() if s.room and not (source and s.name == source.stack))
    nearest = min(others, key=lambda stack: yard.site.crane.remoteness(origin, stack.position))
    yard.record(yard.possible_move(bundle, nearest.name, arriving=source is None))
