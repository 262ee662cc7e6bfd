import csv
import statistics
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ssbgui import Refusal, plan, random_yard
from ssbgui.yard import Yard
from tests.helpers import yard_of, yards

EXACT = list(
    csv.DictReader((Path(__file__).parents[1] / "study" / "exact-means.csv").read_text().splitlines())
)


def reshuffles(made):
    return [(move.tag, move.destination.stack) for move in made.moves if move.kind == "reshuffle"]


def test_lowest_slot_takes_the_most_room_and_lifts_from_the_left():
    made = plan(yard_of("1 / x y z", "a b", "c"), "ls")
    assert reshuffles(made) == [("x", "C"), ("y", "B"), ("z", "C")]
    assert [str(move.reason) for move in made.moves[:2]] == [
        "Stack C has the most room (17 slots).",
        "Stack B is the nearest of those with the most room (16 slots).",
    ]


def test_nearest_stack_keeps_its_stack_until_it_is_full():
    made = plan(yard_of("1 / x y z", "a b c / d", "", tiers=2), "ns")
    assert reshuffles(made) == [("x", "B"), ("y", "B"), ("z", "C")]


def test_nearest_means_by_crane_time_and_skips_closed_stacks():
    yard = yard_of("1 / x", "", "", "", "", "")  # two rows: D is 8 m from A, and C 13 m on the faster bridge
    yard.set_closed("B", True)
    assert reshuffles(plan(yard, "ns")) == [("x", "C")]


def test_random_ties_follow_the_seed():
    yard = random_yard(6, 50, seed=1)
    one, again, other = (plan(yard, "ns", ties="random", seed=seed).moves for seed in (1, 1, 2))
    assert one == again != other


@given(yards(), st.sampled_from(["ls", "ns"]), st.randoms())
def test_the_hidden_order_cannot_change_a_move(yard, strategy, chance):
    load = yard.next_orders(1)
    hidden = [
        bundle if tag in load else replace(bundle, order=chance.randrange(100, 200))
        for tag, bundle in yard.bundles.items()
    ]
    if load:
        twin = Yard(yard.site, yard.stacks.values(), hidden)
        first = [[(m.tag, m.destination) for m in plan(each, strategy).moves[:1]] for each in (yard, twin)]
        assert first[0] == first[1]


@pytest.mark.parametrize("strategy", ["ls", "ns"])
@pytest.mark.parametrize("row", EXACT, ids=lambda row: f"{row['stacks']}x{row['bundles_per_stack']}")
def test_means_agree_with_the_exact_ones(row, strategy):
    stacks, occupancy = int(row["stacks"]), int(row["bundles_per_stack"]) / 18 * 100
    counts = [
        plan(random_yard(stacks, occupancy, seed=seed), strategy, ties="random", seed=seed).reshuffles
        for seed in range(60)
    ]
    assert abs(statistics.mean(counts) - float(row[strategy])) < 3.5 * statistics.stdev(counts) / 60**0.5


@pytest.mark.parametrize("wrong", [{"strategy": "best"}, {"known": 0}, {"time_limit": 0}])
def test_wrong_options_are_refused(wrong):
    with pytest.raises(Refusal):
        plan(random_yard(2, 33), **wrong)
