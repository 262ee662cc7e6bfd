"""The container yard's classic case: one bundle to a tier, dates that hold, and only lifts cost time."""

import random
from dataclasses import replace
from datetime import timedelta

from ssbgui.files.history.jobs import history_of
from ssbgui.study.plants.goods import DAY
from ssbgui.study.plants.plant import FIRST_DAY
from ssbgui.yard import Bundle, Crane, Size, empty_yard, random_yard
from ssbgui.yard.floor import stack_name

ONLY_LIFTS = Crane(bridge=1000, trolley=1000, hoist=1000, hook_seconds=60)


def exact_dates(seed, stacks, tiers, occupancy, a_day):
    return emptied(random_yard(stacks, occupancy, seed=seed, tiers=tiers, width=1, uneven=True), seed, a_day)


def half_full(seed, a_day):
    """As published: 10 stacks, 5 high, and 25 bundles that came to random stacks."""
    yard, draw = empty_yard(map(stack_name, range(10)), Size(5, 1)), random.Random(seed)
    for order in draw.sample(range(1, 26), 25):
        stack = draw.choice([name for name, stack in yard.stacks.items() if stack.room])
        yard.apply(yard.arrival(Bundle(f"B{order}", order), stack))
    return emptied(yard, seed, a_day)


def emptied(yard, seed, a_day):
    """A stock and the history that empties it. Within a day, the order is not known before."""
    draw = random.Random(seed)
    in_order = sorted(yard.bundles.values(), key=lambda bundle: bundle.order)
    bundles, rows, day = [], [], FIRST_DAY
    for number, bundle in enumerate(in_order):
        day += DAY * (draw.random() < 1 / a_day)
        bundles.append(Bundle(bundle.tag, None, {"due": day.date().isoformat()}))
        rows.append((day + timedelta(hours=6, minutes=10 * number), "out", Bundle(bundle.tag), f"T{number}"))
    return yard.rebuilt(site=replace(yard.site, crane=ONLY_LIFTS), bundles=bundles), history_of(rows)
