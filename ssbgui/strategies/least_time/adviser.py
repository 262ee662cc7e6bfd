"""Joins the parts: from a view to the arrays, and from their scores to the next move."""

import sys
from dataclasses import replace
from datetime import datetime
from types import ModuleType

import numpy as np

from ssbgui.compiled import cache
from ssbgui.forecast.futures import Floats
from ssbgui.strategies.base import Choice, with_rule_named
from ssbgui.strategies.least_time import reasons
from ssbgui.strategies.least_time.outlook import Outlook
from ssbgui.strategies.least_time.scoring import readable
from ssbgui.strategies.least_time.scoring.arrays import UNORDERED, Arrays, Record, Weights
from ssbgui.strategies.least_time.stock import Outgrown
from ssbgui.strategies.least_time.strategy import ENGINE
from ssbgui.strategies.least_time.weights import shipped
from ssbgui.yard import View

# In a yard that tidies, the top tiers by the door are kept for announced trucks. In reshuffles.
ANNOUNCED_FAR, ANNOUNCED_LOW = 1.0, 0.5
KEPT_CLEAR, KEPT_CLEAR_WHEN_FULL, KEPT_CLEAR_ON_TOP = 0.2, 0.3, 0.5


class Adviser:
    def __init__(self, weights: Weights | None, spare_bundles: int = 0) -> None:
        self.weights, self._spare_bundles = weights or shipped(), spare_bundles
        self.scoring: ModuleType = readable
        self._outlook: Outlook | None = None

    def look(self, view: View) -> Outlook:
        """It holds until the next look."""
        if cache.is_loaded(ENGINE):
            self.scoring = sys.modules[ENGINE]
        outlook, self._outlook = self._outlook, None  # one that fails half way is of no more use
        try:
            if outlook is None:
                raise Outgrown
            outlook.update(view)
        except Outgrown:
            outlook = Outlook(view, self._spare_bundles)
            outlook.update(view)
        self.scoring.settle(outlook.yard, outlook.by_material)
        self._outlook = outlook
        return outlook

    def choose(self, view: View) -> Choice:
        outlook = self.look(view)
        if (tag := view.arriving) is None:
            view, target = self._next_target(view, outlook)
            assert view.target
            if view.target.tier == len(view.stacks[view.target.stack].tiers):
                return Choice(target, None, reasons.for_dispatch(view, target))
            tag = self.first_to_lift(view, outlook)
        seconds, stacks = self.seconds(view, outlook, tag), view.destinations(tag)
        stack = min(stacks, key=lambda stack: seconds[stack.name])
        reason = reasons.for_place(view, outlook, tag, stack, stacks)
        if view.has_rules:
            unruled = replace(view, heeds_rules=False).destinations(tag)
            reason = with_rule_named(view, tag, stack, reason, min(unruled, key=lambda s: seconds[s.name]))
        return Choice(tag, stack.name, reason)

    def first_to_lift(self, view: View, outlook: Outlook) -> str:
        tags = view.liftable()
        if len(tags) == 1:
            return tags[0]
        costs = np.zeros(len(tags))
        self.scoring.lift_costs(outlook.yard, outlook.moment(view), outlook.stock.numbers(tags), costs)
        return tags[int(costs.argmin())]

    def seconds(self, view: View, outlook: Outlook, tag: str) -> dict[str, float]:
        """By stack, whether or not the site rules let the bundle go there."""
        in_line = view.stacks[view.target.stack].above(view.target.tier) if view.target else view.coming
        line = outlook.stock.numbers([tag, *(other for other in in_line if other != tag)])
        costs = np.zeros(len(view.stacks))
        self.scoring.place_costs(outlook.yard, outlook.moment(view), self.weights.placing, line, costs)
        if view.tidying:
            costs += _for_tidying(outlook.yard, outlook.yard.bundles[line[0]])
        return dict(zip(outlook.stock.names, costs.tolist(), strict=True))

    def _next_target(self, view: View, outlook: Outlook) -> tuple[View, str]:
        assert view.target
        for tag in self._best_first(view, outlook):
            place = view.wanted[tag]
            if aimed := view if place == view.target else view.for_target(place):
                return aimed, tag
        place = view.target
        return view, view.stacks[place.stack].tiers[place.tier - 1][place.slot - 1] or ""

    def _best_first(self, view: View, outlook: Outlook) -> list[str]:
        """Among equals the oldest goes first, and then one stack's bundles follow each other."""
        tags, index = list(view.wanted), outlook.stock.index
        if len(tags) <= 1:
            return tags
        bundles, costs = outlook.stock.numbers(tags), np.zeros(len(tags))
        named = np.array([tag in view.orders for tag in tags])
        self.scoring.fetch_costs(
            outlook.yard, outlook.moment(view), self.weights.picking, bundles, named, costs
        )
        least = costs.min()

        def turn(pair: tuple[float, str]) -> tuple[object, ...]:
            cost, tag = pair
            if cost != least:
                return (cost,)
            place, received = view.wanted[tag], tag not in view.orders and view.facts[tag].received
            return cost, received or datetime.max, index[place.stack], place

        return [tag for _, tag in sorted(zip(costs.tolist(), tags, strict=True), key=turn)]


def _for_tidying(yard: Arrays, bundle: Record) -> Floats | float:
    stacks, tiers = yard.stacks, len(yard.handling)
    if bundle["any_will_do"]:
        return 0.0
    if bundle["turn"] != UNORDERED:
        return np.asarray(
            ANNOUNCED_FAR * stacks["to_door"] + ANNOUNCED_LOW * yard.handling[stacks["landing"]]
        )
    fill, high = stacks["count"] / (stacks["width"] * tiers), stacks["landing"] >= tiers - 2
    kept = KEPT_CLEAR + KEPT_CLEAR_WHEN_FULL * fill + KEPT_CLEAR_ON_TOP * high
    return np.asarray(stacks["by_door"] * kept * yard.reshuffle)
