"""When each bundle leaves: in its turn if a known load takes it, and otherwise as the forecast has it."""

import functools
import math
from collections import Counter
from collections.abc import Iterator
from datetime import timedelta

import numpy as np

from ssbgui.forecast.forecaster import Forecaster
from ssbgui.forecast.futures import FUTURES, Floats, key_of
from ssbgui.strategies.least_time.hall import use_doors
from ssbgui.strategies.least_time.scoring.arrays import MOST_LINES, NEVER, NONE, RANKS, UNORDERED, Moment
from ssbgui.strategies.least_time.stock import Stock
from ssbgui.yard import Line, Load, View
from ssbgui.yard.facts import material_key

MOST_LOADS = 12  # whose material lines are matched to bundles; the stock changes too much for later ones
SCALE_STEP = 1.15  # the usual stay is rounded to its powers, so that most forecasts outlast a change in it


class Outlook:
    """Keeps the arrays true to a view. `likely` has the order numbers that lines with conditions give."""

    def __init__(self, view: View, spare_bundles: int = 0) -> None:
        self.stock = Stock(view, spare_bundles)
        self.yard = self.stock.yard
        self.by_material = False  # some bundle is asked for by its material
        self.forecaster = Forecaster(view.site.facts, self.stock.number, len(self.yard.bundles))
        self.likely: dict[str, int] = {}
        self.turns: dict[int, int] = {}  # by order number
        self._places = {point: index for index, point in reversed(list(enumerate(view.geometry.points)))}
        self.door_number = functools.cache(view.geometry.door_number)
        self._doors = {door.name: index for index, door in enumerate(view.site.doors_for("out"))}
        self._any_will_do = np.zeros(len(self.yard.bundles), bool)  # unless a load names it
        self._by_tag: dict[str, int] = {}  # the others' numbers, but for those on hold
        self._basis: object = None
        self._known: object = None
        self._ordered: set[str] = set()
        self._forecast_of: object = None
        self._tells, self._bundles_ordered = 0.0, 0

    def update(self, view: View) -> None:
        """Raises Outgrown."""
        new, gone = self.stock.update(view)
        forecaster = self.forecaster
        forecaster.follow(view.past, view.now)
        forecaster.forget(new)
        lines = sum(line.bundles for load in view.loads for line in load.lines)
        basis = forecaster.model, forecaster.mostly_by_material(lines, len(view.orders))
        if basis != self._basis:
            self._basis, new, self._by_tag = basis, list(self.stock.number), {}
            self._take_doors(view)
        known = view.orders, view.loads, forecaster.now
        if new or gone or self.likely or known != self._known:
            self._known = dict(view.orders), *known[1:]
            ordered = view.orders.keys() & self.stock.number.keys()
            changed = bool(new) or any(tag in self._by_tag and tag not in self._ordered for tag in gone)
            changed |= ordered != self._ordered.difference(gone)
            self._ordered = ordered
            self._sort_out(view, new, gone, mostly_by_material=basis[1])
            self._take_orders(view, changed)

    def moment(self, view: View) -> Moment:
        if view.target:
            wanted = view.stacks[view.target.stack].tiers[view.target.tier - 1][view.target.slot - 1]
            door = self.door_number(view.way_out(wanted or "").name, "out")
        else:
            door = self.door_number(view.door, "in")
        empties = not (view.now or view.to_come or view.arriving)
        return Moment(
            self._places.get(view.crane, door),
            door,
            self.stock.index.get(view.digging or "", NONE),
            0,
            self._bundles_ordered,
            max(len(self.stock.number) - len(view.coming) - bool(view.arriving), 1),
            self._tells,
            empties,
            empties and view.whole_order,
        )

    def _sort_out(self, view: View, new: list[str], gone: list[str], *, mostly_by_material: bool) -> None:
        for tag in (*gone, *new):
            self._by_tag.pop(tag, None)
        self._any_will_do &= self.yard.bundles["stack"] != NONE
        waiting = [tag for tag in (view.arriving, *view.coming) if tag]
        for tag in dict.fromkeys(new + waiting):
            number, cells = self.stock.number[tag], self.forecaster.cells(view.facts.details.get(tag, {}))
            held = view.facts[tag].hold
            self._any_will_do[number] = not held and self.forecaster.any_will_do(cells, mostly_by_material)
            if held:
                self.yard.waits[number], self.yard.bundles["kind"][number] = NEVER, 0
                self.yard.door_shares[number] = self._usual_doors
            elif not self._any_will_do[number]:
                self._by_tag[tag] = number

    # Known loads

    def _take_orders(self, view: View, changed: bool) -> None:
        yard, number = self.yard, self.stock.number
        counts = Counter(view.orders.values())
        for load in view.loads:
            counts[load.order] += sum(line.bundles for line in load.lines)
        self.turns, self._bundles_ordered = {}, 0
        for order in sorted(counts):
            self.turns[order] = self._bundles_ordered
            self._bundles_ordered += counts[order]

        any_will_do = yard.bundles["any_will_do"]
        before = yard.bundles["turn"].copy(), any_will_do.copy()
        yard.bundles["turn"][:], any_will_do[:], yard.materials["lines"][:] = UNORDERED, self._any_will_do, 0
        named = self.stock.numbers(self._ordered)
        yard.bundles["turn"][named] = [self.turns[view.orders[tag]] for tag in self._ordered]
        any_will_do[named] = False
        held = np.bincount(yard.bundles["material"][any_will_do], minlength=len(yard.materials))
        special = list(self._take_lines(view, held))
        self.by_material = bool(held.any())

        forecast_of = (
            self.forecaster.now,
            np.where(held, held - yard.materials["lines"] + 1, 0).tobytes(),
        )
        if changed or forecast_of != self._forecast_of:
            self._forecast_of = forecast_of
            self._take_forecast(
                view,
                {m: held[i] - yard.materials["lines"][i] for m, i in self.stock.materials.items() if held[i]},
            )
            self._take_named(view)
        self.likely = {}
        tag_of = {own: tag for tag, own in number.items()} if special else {}
        for load, line in special:
            for tag in self._for_line(view, load, line, tag_of):
                self.likely[tag] = load.order
                yard.bundles["turn"][number[tag]], any_will_do[number[tag]] = self.turns[load.order], False
        if special and not self.likely:
            self._known = None
        stacks = yard.bundles["stack"][(yard.bundles["turn"] != before[0]) | (any_will_do != before[1])]
        yard.stacks["stale"][stacks[stacks != NONE]] = True

    def _take_lines(self, view: View, held: np.ndarray) -> Iterator[tuple[Load, Line]]:
        """A plain line goes to whichever bundles are quickest to fetch at the time. Gives the others."""
        yard = self.yard
        for load in [load for load in view.loads if load.lines][:MOST_LOADS]:
            for line in load.lines:
                if (material := self.stock.materials.get(material_key(line.material))) is None:
                    continue
                if (
                    line.heat
                    or line.one_heat
                    or line.tonnes
                    or view.site.max_age_days is not None
                    or not held[material]
                ):
                    yield load, line
                    continue
                first = yard.materials["lines"][material]
                yard.materials["lines"][material] = min(first + line.bundles, held[material], MOST_LINES)
                yard.line_turns[material, first:] = self.turns[load.order]

    def _for_line(self, view: View, load: Load, line: Line, tag_of: dict[int, str]) -> list[str]:
        """The bundles that meet its conditions and are quickest to fetch."""
        yard, facts = self.yard, view.facts
        fit = yard.bundles["material"] == self.stock.materials[material_key(line.material)]
        fit &= (yard.bundles["turn"] == UNORDERED) & (yard.bundles["stack"] != NONE)
        now, days = load.time or view.now, view.site.max_age_days
        oldest = now - timedelta(days=days) if now and days is not None else None

        fitting = np.flatnonzero(fit)
        stacks, tiers = yard.bundles["stack"][fitting], yard.bundles["tier"][fitting]
        higher = np.arange(len(yard.handling)) > tiers[:, None]
        blockers = ((yard.cells[stacks] != NONE).sum(axis=2) * higher).sum(axis=1)
        fetch = 2 * yard.stacks["to_door"][stacks] + yard.handling[tiers]
        costs = blockers * yard.reshuffle + fetch
        seconds = {tag_of[int(own)]: cost for own, cost in zip(fitting, costs.tolist(), strict=True)}

        def effort(tag: str) -> tuple[bool, float, str]:
            too_old = bool(oldest and (facts[tag].received or oldest) < oldest)
            return not too_old, seconds[tag], tag

        tags = sorted(seconds, key=effort)
        chosen: list[str] = []
        for first in range(len(tags) if line.one_heat else 1):  # a heat that is too small is passed over
            chosen, left = [], line
            for tag in tags[first:]:
                if left.accepts(facts[tag]):
                    chosen.append(tag)
                    if not (rest := left.after(facts[tag])):
                        return chosen
                    left = rest
        return [] if line.one_heat else chosen

    def _take_named(self, view: View) -> None:
        """The bundles of one load are of one kind, and leave by its door."""
        doors = {load.order: self._doors.get(load.door, 0) for load in view.loads}
        named, orders = self.stock.numbers(self._ordered), [view.orders[tag] for tag in self._ordered]
        self.yard.bundles["kind"][named], self.yard.door_shares[named] = [-order for order in orders], 0
        self.yard.door_shares[named, [doors.get(order, 0) for order in orders]] = 1

    # The forecast

    def _take_doors(self, view: View) -> None:
        """The past's doors, as the site's. Without a past, they are all used alike."""
        doors = self.forecaster.model.doors
        self._as_doors = np.eye(len(self._doors))[[self._doors.get(name, 0) for name in doors.names]]
        self._usual_doors = self._shares(doors.usual[None])[0]
        use_doors(self.yard, view, self._usual_doors)

    def _shares(self, learned: Floats) -> Floats:
        if not len(self._as_doors):
            return np.full((len(learned), len(self._doors)), 1 / len(self._doors))
        return np.asarray(sum(learned[:, [door]] * own for door, own in enumerate(self._as_doors)))

    def _take_forecast(self, view: View, held: dict[str, int]) -> None:
        yard, forecaster = self.yard, self.forecaster
        rows = np.fromiter(self._by_tag.values(), np.int64, len(self._by_tag))
        is_named = yard.bundles["turn"][rows] != UNORDERED
        rows, named = rows[~is_named], rows[is_named]
        days, counted = np.zeros((0, FUTURES)), np.ones(len(rows), bool)
        if len(rows):
            coming = [view.arriving, *view.coming] if view.arriving else []
            days, kinds, doors = forecaster.leaving(rows, named, coming, view.facts.details)
            yard.bundles["kind"][rows] = kinds
            yard.door_shares[rows] = self._shares(doors)
        if held:
            any_will_do = yard.bundles["any_will_do"]
            materials = np.array([self.stock.materials[name] for name in held])
            keys = np.zeros(len(yard.materials), np.int64)
            keys[materials] = [key_of(name) for name in held]
            yard.bundles["kind"][any_will_do] = keys[yard.bundles["material"][any_will_do]]
            yard.door_shares[any_will_do] = self._usual_doors
            rows = np.append(rows, len(yard.bundles) + materials[:, None] * RANKS + np.arange(RANKS))
            days = np.vstack([days, forecaster.model.days_by_material(held, RANKS).reshape(-1, FUTURES)])
            counted = np.append(counted, np.arange(RANKS) <= np.array(list(held.values()))[:, None])
        yard.stacks["stale"][:] = True
        if len(rows):
            sample = days[:, :: FUTURES // 4][counted].ravel()
            middle = np.partition(sample, len(sample) // 2)[len(sample) // 2]
            usual = SCALE_STEP ** round(math.log(max(middle, 0.1), SCALE_STEP))
            days /= days + usual
            days *= NEVER
            yard.waits[rows] = waits = days.astype(np.int16)
            means = np.sort(waits.sum(axis=1, dtype=np.int32)[counted])
            self._tells = round(
                2 * float(means[len(means) * 9 // 10] - means[len(means) // 10]) / FUTURES / NEVER, 1
            )
        else:
            self._tells = 1.0
