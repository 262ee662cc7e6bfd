import random

import pytest

from ssbgui.yard import Bundle, Entry, Place, Size, build_yard, empty_yard, look
from ssbgui.yard.floor import stack_name
from ssbgui.yard.rules import dig
from tests.helpers import plan_of, yard_of
from tests.plants import Checker, random_ruled, with_details, with_rules


@pytest.mark.parametrize("strategy", ["ns", "ls", "minmax"])
def test_the_only_place_for_a_later_blocker_is_kept(strategy):
    yard = yard_of("1 / long / short", "a / b", "c / d", tiers=3, width=1)
    yard = with_rules(with_details(yard, {"length": 6}, long={"length": 12}), C={"stack_max_length": 6})
    first, second, _ = plan_of(yard, strategy).moves
    assert (first.destination.stack, second.destination.stack) == ("C", "B")
    assert str(first.reason).startswith("Not B: under the site rules, a later blocker needs it.")


def test_a_tier_is_lifted_in_the_order_that_works():
    yard = with_details(yard_of("1 / long mid", "a b / c", tiers=3, width=2), {"length": 6},
                        long={"length": 10}, mid={"length": 8})  # fmt: skip
    assert [move.tag for move in plan_of(with_rules(yard, yard_overhang=2), "ns").moves] == [
        "mid",
        "long",
        "B1",
    ]


def test_a_dig_that_cannot_be_done_is_refused_before_anything_moves():
    yard = with_details(yard_of("1 / y / x", "a", width=1), {"mass": "4 t"})
    plan = plan_of(with_rules(yard, B={"stack_max_mass": "10 t"}))
    assert (plan.moves, plan.dead_end.blocker) == ((), "y")
    assert str(plan.dead_end.message) == (
        "B1 can't be dug out within the site rules. No place is left for y. Not B: it would hold 12 t of 10. "
        "A temporary floor stack would help."
    )


def test_a_search_that_gives_up_says_only_that(monkeypatch):
    monkeypatch.setattr(dig, "MOST_TRIES", 0)
    yard = yard_of("1 / long / short", "a / b", "c / d", tiers=3, width=1)
    yard = with_rules(with_details(yard, {"length": 6}, long={"length": 12}), C={"stack_max_length": 6})
    assert str(yard.dead_end("B1").message).startswith("No way was found to dig out B1")


def test_an_arrival_leaves_the_next_dig_its_place():
    yard = with_details(
        yard_of("1 / long / top", "a / b", "c", tiers=3, width=1), {"length": 6}, long={"length": 12}
    )
    view = look(with_rules(yard, C={"stack_max_length": 6}), 1, arriving=Bundle("new", None, {"length": "6"}))
    assert [stack.name for stack in view.destinations("new")] == ["C"]


def test_a_dig_is_found_exactly_when_brute_force_finds_one():
    answers = []
    for seed in range(250):
        ruled = random_ruled(seed, most_stacks=4, most_tiers=4, most_width=2)
        checker = Checker(ruled)
        for tag in ruled.yard.bundles:
            answers.append(checker.can_dig(tag))
            assert (ruled.yard.dead_end(tag) is None) == answers[-1], (seed, tag)
    assert 0.1 < sum(answers) / len(answers) < 0.9


def deep_dig(blockers, others, **limits):
    """B1 under these blockers, on stacks of 6 by 3. Each bundle is given by its details."""
    floor = empty_yard(map(stack_name, range(len(others) + 1)), Size(6, 3))
    stock = [
        Entry(
            Bundle(f"{name}-{i}", 1 if (name, i) == ("A", 0) else None, details),
            Place(name, i // 3 + 1, i % 3 + 1),
        )
        for name, held in zip(floor.stacks, [[blockers[0]] * 3 + blockers, *others], strict=True)
        for i, details in enumerate(held)
    ]
    return with_rules(build_yard(floor.site, floor.stacks.values(), stock), **limits)


@pytest.mark.parametrize("seed", range(4))
def test_fifteen_blockers_are_packed_into_stacks_with_little_to_spare(seed):
    r = random.Random(seed)
    masses = [r.randint(1500, 4800) for _ in range(15)]
    limits = {name: {"stack_max_mass": f"{sum(masses[i::5]) + 40} kg"} for i, name in enumerate("BCDEF")}
    r.shuffle(masses)
    plan = plan_of(deep_dig([{"mass": f"{kg} kg"} for kg in masses], [[]] * 5, **limits), "ns")
    assert (plan.dead_end, plan.reshuffles) == (None, 15)


def test_too_few_empty_stacks_are_seen_at_once_in_a_large_yard(monkeypatch):
    monkeypatch.setattr(dig, "MOST_TRIES", 100)
    blockers = [{"family": family} for family in "abcd" + "a" * 11]
    yard = deep_dig(blockers, [[{"family": "a"}]] * 150 + [[], []], yard_keep_apart="family")
    assert str(yard.dead_end("A-0").message).startswith("A-0 can't be dug out")


def test_empty_stacks_are_kept_for_the_blockers_that_need_them():
    blockers = [{"family": family} for family in "abc" + "a" * 12]
    plan = plan_of(deep_dig(blockers, [[], []] + [[{"family": "a"}]] * 30, yard_keep_apart="family"))
    on_empty = {move.tag for move in plan.moves[:-1] if move.destination.stack in ("B", "C")}
    assert (plan.dead_end, on_empty) == (None, {"A-4", "A-5"})


@pytest.mark.parametrize(("steps", "found"), [([8, 6, 6], True), ([6, 6, 6], False), ([10, 8, 6], False)])
def test_a_long_blocker_is_reached_by_a_full_tier_of_shorter_ones(steps, found):
    blockers = [{"length": str(metres)} for metres in [10, 10, 10, *steps]]
    assert (deep_dig(blockers, [[{"length": "6"}] * 3], yard_overhang=2).dead_end("A-0") is None) == found


def test_a_bundle_without_a_mass_is_not_said_to_have_one():
    yard = with_rules(with_details(yard_of("1", "x"), x={"mass": "6 t"}), crane_max_mass="5 t")
    assert "B1 has no mass on record and may weigh 6 t" in str(yard.dead_end("B1").message)


def test_advice_and_check_assume_the_same_worst_mass_after_the_heaviest_has_left():
    yard = with_details(yard_of("1", "x", ""), B1={"mass": "6 t"}, x={"mass": "2 t"})
    yard = with_rules(yard, A={"stack_max_mass": "5 t"})
    yard.apply(yard.dispatch("B1"))
    new, behind = Bundle("new"), Bundle("behind", None, {"mass": "1 t"})
    advised = look(yard, 1, arriving=new, coming=[behind]).destinations("new")
    assert [s.name for s in advised] == [s.name for s in yard.destinations("new", new)] == ["B", "C"]
    yard.apply(yard.arrival(behind, "C"))
    assert yard.facts.mass("new") == 2000
