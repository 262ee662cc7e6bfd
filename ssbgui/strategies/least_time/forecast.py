"""When each bundle is likely to leave, from order numbers, loads, due dates and past demand."""

import math
from collections.abc import Iterable
from datetime import timedelta
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ssbgui.strategies.least_time.stock import AT_BAY, NONE, Stock
from ssbgui.strategies.least_time.times import Floats
from ssbgui.strategies.least_time.weights import Case, Weights
from ssbgui.yard import Line, Load, View
from ssbgui.yard.facts import material_key

MOST_LOADS = 12  # whose material lines are matched to bundles; the stock changes too much for later ones
MOST_DAYS_LATE = 10
NEVER = 1e-9  # the urgency of a bundle that stays


class Forecast:
    """Arrays by the stock's cells.

    `order` is the number of the load that takes a bundle, or infinite. Of two bundles that no load takes,
    each leaves first in proportion to its `urgency`. `wait` runs from 0, at once, to 1, never.
    """

    def __init__(self, view: View, stock: Stock, weights: Weights) -> None:
        self.view, self.stock, self.weights, self._fit = view, stock, weights, weights.forecast
        self.bundles = max(int(stock.count.sum()), 1)
        self.receives = bool(view.now or view.to_come or view.arriving)  # otherwise the yard is only emptied
        self.order = np.full(len(stock.tags), math.inf)
        self.order[[stock.cell[tag] for tag in view.orders]] = list(view.orders.values())
        self.case = self._case()
        self.for_lines = np.zeros(len(stock.tags), bool)  # in `order` only as the likely choice for a line
        self._match_lines()

        self.urgency, self.wait = self._by_due() if self.case == "due" else self._by_demand()
        self._heed_loads()
        idle = ~stock.present | stock.hold
        self.urgency[idle], self.wait[idle] = NEVER, 1.0

    def last_to_leave(self, tags: Iterable[str]) -> str:
        """It is lifted first, so that its neighbours can go on top of it."""
        return max(tags, key=lambda tag: self.wait[self.stock.cell[tag]])

    def on_hook(self, cell: int, alike: int) -> tuple[float, float]:
        """Urgency and wait of a bundle that is about to lie on top, with so many alike, itself included."""
        stock, material = self.stock, self.stock.material[cell]
        if self.case != "material" or material == NONE or stock.hold[cell] or self.order[cell] < math.inf:
            return self.urgency[cell], self.wait[cell]
        on_top = stock.grid(stock.material)[stock.above == 0]
        rivals = np.count_nonzero(on_top == material) + alike - 1 - (cell != len(stock.tags) - 1)
        urgency, wait = self._by_rivals(np.array(rivals / 2), self._demand[material])
        return float(urgency), float(wait)

    def stay(self, cell: int) -> float:
        """How long such bundles lie here, from -0.5 to 0.5. With order numbers: whether the yard empties."""
        if self.case == "due":
            return self._mean_days / (self._mean_days + 10) - 0.5
        if self.case == "material":
            return float(self.turnover[self.stock.material[cell]])
        return float(not self.receives)

    @cached_property
    def turnover(self) -> Floats:
        """By material: how long its stock lasts, from -0.5 to 0.5."""
        lasts = (self._held + 1) / self._demand
        return lasts / (lasts + 1) - 0.5

    def _case(self) -> Case:
        view, stock = self.view, self.stock
        lines = sum(line.bundles for load in view.loads for line in load.lines)
        if lines > len(view.orders) or (len(view.past) and view.past[-1].by_material):
            return "material"
        mostly_ordered = view.whole_order and 2 * len(view.orders) > self.bundles
        if 3 * np.count_nonzero(stock.due > 0) >= self.bundles and not mostly_ordered:
            return "due"
        if mostly_ordered or (view.whole_order and view.now is None):
            return "whole_order"  # what has no order number stays
        if not self.receives:
            return "part_order"
        all_alike = len(view.orders) <= 1 and stock.material.max() == NONE and not stock.hold.any()
        return "nothing" if all_alike else "announced"

    # Loads

    def _match_lines(self) -> None:
        """Each material line is given the bundles that are quickest to fetch."""
        for load in [load for load in self.view.loads if load.lines][:MOST_LOADS]:
            for line in load.lines:
                cells = self._for_line(load, line)
                self.order[cells], self.for_lines[cells] = load.order, True

    def _for_line(self, load: Load, line: Line) -> list[int]:
        stock, facts = self.stock, self.view.facts
        matches = self._quickest[
            stock.material[self._quickest] == stock.materials.get(material_key(line.material))
        ]
        cells: list[int] = matches[self.order[matches] == math.inf].tolist()
        now, days = load.time or self.view.now, self.view.site.max_age_days
        if now and days is not None:
            since = now - timedelta(days=days)
            cells.sort(key=lambda cell: (facts[stock.tags[cell] or ""].received or now) >= since)
        if not (line.heat or line.one_heat or line.tonnes):
            return cells[: line.bundles]
        for first in range(len(cells) if line.one_heat else 1):  # a heat that is too small is passed over
            chosen, left = [], line
            for cell in cells[first:]:
                if left.accepts(each := facts[stock.tags[cell] or ""]):
                    chosen.append(cell)
                    if not (rest := left.after(each)):
                        return chosen
                    left = rest
        return []

    @cached_property
    def _quickest(self) -> NDArray[np.intp]:
        """The cells that a material line may take, from the quickest to fetch to the slowest."""
        stock, times = self.stock, self.stock.times
        seconds = np.repeat(stock.above * times.reshuffle + times.fetch, stock.shape[2])
        seconds = np.append(seconds, times.reshuffle + times.fetch.min())
        cells = np.flatnonzero((stock.material != NONE) & ~stock.hold & (self.order == math.inf))
        return cells[np.argsort(seconds[cells], kind="stable")]

    def _heed_loads(self) -> None:
        known = np.flatnonzero(self.order < math.inf)
        ahead = np.searchsorted(np.sort(self.order[known]), self.order[known]) + 1
        self.wait[known] = ahead / (ahead + self.bundles)

    # Due dates

    def _by_due(self) -> tuple[Floats, Floats]:
        """Dates slip, so a later one is only less likely to come first. A late bundle tends to get later."""
        stock, fit, now = self.stock, self._fit, self.view.now
        dated = stock.due > 0
        dates = np.sort(stock.due[dated])
        today = dates[len(dates) // 8]
        if now:  # a stock that is mostly overdue has old dates, and only their order says something
            today = min(now.toordinal() + (now.hour + now.minute / 60) / 24, dates[len(dates) // 2] + 1)
        left = stock.due + 0.5 - today
        days = np.maximum(left, 0) + fit["late_days"] * np.clip(-left, 0, MOST_DAYS_LATE) + fit["least_days"]
        self._mean_days = float(days[dated].mean())
        days[~dated] = self._mean_days
        return (1 + days / fit["slip_days"]) ** -fit["slip_power"], days / (days + self._mean_days)

    # Demand

    @cached_property
    def _held(self) -> Floats:
        """By material. The last entry is for bundles without one."""
        materials = self.stock.material[:AT_BAY]
        return np.bincount(materials[materials != NONE], minlength=len(self.stock.materials) + 1).astype(
            float
        )

    @cached_property
    def _demand(self) -> Floats:
        """By material: the bundles that leave while the yard turns over once.

        Until the past says more, a material with a large stock is taken to be in demand.
        """
        past, trust = dict[str, float](), self._fit["stock_counts_as"]
        guess = (self._held + 1) ** 2
        counts = trust * guess / max(guess[self._held > 0].sum(), 1)
        for material, count in past.items():
            if (index := self.stock.materials.get(material_key(material))) is not None:
                counts[index] += count
        return np.asarray(counts * self.bundles / (sum(past.values()) + trust))

    def _by_demand(self) -> tuple[Floats, Floats]:
        stock, cells = self.stock, len(self.stock.tags)
        if self.case == "whole_order":
            return np.full(cells, NEVER), np.ones(cells)
        if stock.material.max() == NONE:
            return np.ones(cells), np.full(cells, 0.5)
        if self.case == "material":
            by_material = self._quickest[np.argsort(stock.material[self._quickest], kind="stable")]
            materials, rivals = stock.material[by_material], np.zeros(cells)
            rivals[by_material] = np.arange(len(materials)) - np.searchsorted(materials, materials)
            return self._by_rivals(rivals, self._demand[stock.material])
        stays = np.maximum(self._held, 1) / self._demand
        stays[NONE] = 1
        return 1 / stays[stock.material], (stays / (stays + 1))[stock.material]

    def _by_rivals(self, rivals: Floats, demand: Floats) -> tuple[Floats, Floats]:
        """A bundle is asked for only after those of its material that are quicker to fetch."""
        stays = (rivals + self._fit["least_rivals"]) / demand
        return stays ** -self._fit["rivals_power"], stays / (stays + self._fit["usual_stay"])
