import itertools
from collections import Counter
from datetime import date

import pytest

from ssbgui.folders import RESOURCES
from ssbgui.messages import Refusal
from ssbgui.study.plants import KINDS, Trade, make_plant
from ssbgui.yard import Size, entries
from tests.tools.example_plant import example_files


def small(kind, **options):
    return make_plant(kind, 10, 60, **{"days": 4, "days_of_habit": 2} | options)


@pytest.mark.parametrize("kind", KINDS)
def test_a_seed_gives_one_plant(kind):
    one, same, other = small(kind), small(kind), small(kind, seed=1)
    assert (entries(one.stock), one.history) == (entries(same.stock), same.history)
    assert one.history != other.history


@pytest.mark.parametrize("size", [Size(), Size(8, 1)])
@pytest.mark.parametrize("kind", KINDS)
def test_only_what_is_there_leaves_and_the_stock_stays_level(kind, size):
    stock, history = small(kind, size=size)
    level = 6 * size.slots
    tags, held = set(stock.bundles), Counter(b.details.get("material") for b in stock.bundles.values())
    for row in history:
        change = 1 if row.event == "in" else -1
        assert not row.bundle.tag or (row.bundle.tag in tags) == (row.event == "out")
        tags ^= {row.bundle.tag}
        held[row.bundle.details.get("material")] += change
        assert min(held.values()) >= 0
        assert level - 30 <= held.total() <= level + 4
    assert [row.time for row in history] == sorted(row.time for row in history)


def test_habit_leaves_the_stacks_by_the_bay_fullest():
    stock = make_plant("blind", 20, 50, days=0, days_of_habit=5).stock
    by_travel = sorted(stock.stacks.values(), key=lambda stack: stack.position.x)
    assert sum(s.count for s in by_travel[:6]) > 3 * sum(s.count for s in by_travel[-6:])


def test_a_mill_ships_near_the_due_dates_and_a_depot_by_material():
    outs = [row for row in make_plant("mill", 40, 60, days_of_habit=0).history if row.event == "out"]
    slips = sorted(
        abs((row.time.date() - date.fromisoformat(row.bundle.details["due"])).days) for row in outs
    )
    assert 1 <= slips[len(slips) // 2] <= 2 and slips[-1] > 10
    outs = [row for row in make_plant("depot", 40, 60, days_of_habit=0).history if row.event == "out"]
    assert {row.bundle.tag for row in outs} == {""}
    assert {len(list(rows)) for _, rows in itertools.groupby(outs, lambda row: row.load)} == {9}
    demand = [count for _, count in Counter(row.bundle.details["material"] for row in outs).most_common()]
    assert sum(demand[:10]) > len(outs) / 2


def test_a_split_order_leaves_in_two_parts_days_apart():
    def drawn_out(share):
        days = {}
        for row in make_plant("mill", 30, 60, days_of_habit=0, trade=Trade(split_share=share)).history:
            if row.event == "out":
                days.setdefault(tuple(row.bundle.details.values()), []).append(row.time)
        return sum((times[-1] - times[0]).days >= 2 for times in days.values()) / len(days)

    assert drawn_out(0) < 0.1 and drawn_out(1) > 0.5


def test_full_details_are_read_as_facts():
    stock = small("mill", trade=Trade(full_details=True)).stock
    assert all(None not in stock.facts[tag] for tag in stock.bundles)


@pytest.mark.parametrize("stacks, occupancy", [(1, 50), (10, 95), (10, 5)])
def test_a_plant_that_cannot_work_is_refused(stacks, occupancy):
    with pytest.raises(Refusal, match="room of one stack"):
        make_plant("mill", stacks, occupancy)


def test_the_shipped_example_is_the_generators():
    for name, content in example_files().items():
        assert (RESOURCES / "examples" / name).read_bytes().splitlines() == content.splitlines()
