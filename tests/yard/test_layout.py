import itertools
from collections import Counter

import pytest

from ssbgui.messages import Refusal, say
from ssbgui.yard import (
    BadLayout,
    Bundle,
    Crane,
    Entry,
    Place,
    Size,
    build_yard,
    empty_yard,
    entries,
    gaps,
    look,
    random_yard,
    with_arrivals,
)
from ssbgui.yard.floor import name_order, overlap
from tests.helpers import yard_of


def test_every_fault_is_named_with_its_row_and_bundle():
    floor = empty_yard("AB", Size())
    rows = [("x", "A", 1, 1), ("x", "A", 1, 2), ("y", "A", 1, 1), ("z", "B", 3, 1), ("w", "A", 7, 1)]
    stock = [Entry(Bundle(tag), Place(*place), row) for row, (tag, *place) in enumerate(rows, 2)]
    with pytest.raises(BadLayout) as refusal:
        build_yard(floor.site, floor.stacks.values(), stock)
    assert list(map(str, refusal.value.faults)) == [
        "Row 3: The tag x is already used in row 2.",
        "Row 4: y and x are both in stack A, tier 1, slot 1.",
        "Row 5: z floats in stack B: tier 2 below it is empty.",
        "Row 6: w is in tier 7 of stack A, but the tiers go from 1 to the limit of 6.",
    ]


def test_covered_gaps_load_with_a_warning():
    warnings = gaps(yard_of("1 . . / 2", "3 . 4"))
    assert list(map(str, warnings)) == ["Stack A has 2 covered gaps, out of reach for now."]


def test_stacks_sort_as_people_count():
    assert sorted(["10", "AA", "2", "Z", "R10", "R2"], key=name_order) == ["2", "10", "R2", "R10", "Z", "AA"]


@pytest.mark.parametrize("stacks", [1, 2, 8, 20, 57])
def test_stacks_and_temporary_stacks_never_overlap(stacks):
    yard = random_yard(stacks, 33)
    for _ in range(4):
        yard.add_temporary_stack()
    points = [yard.site.bay, *(stack.position for stack in yard.stacks.values())]
    size = yard.site.size
    assert not any(overlap(a, size, b, size) for a, b in itertools.combinations(points, 2))


@pytest.mark.parametrize(("occupancy", "height"), [(33, 6), (50, 9), (67, 12), (83, 15)])
def test_the_papers_occupancies(occupancy, height):
    yard = random_yard(5, occupancy, seed=3)
    assert [stack.count for stack in yard.stacks.values()] == [height] * 5
    assert sorted(bundle.order for bundle in yard.bundles.values()) == list(range(1, 5 * height + 1))


def test_a_seed_repeats_its_yard_on_any_machine():
    yard = random_yard(2, 11, seed=7)
    assert [(entry.bundle.tag, entry.bundle.order) for entry in entries(yard)] == [
        ("B5836", 3),
        ("B1960", 1),
        ("B8265", 4),
        ("B8152", 2),
    ]
    assert random_yard(2, 11, seed=8) != yard


def test_every_order_is_equally_likely():
    drawn = Counter(tuple(e.bundle.order for e in entries(random_yard(1, 17, seed=s))) for s in range(1200))
    assert len(drawn) == 6
    assert all(abs(count - 200) < 52 for count in drawn.values())  # four standard deviations


def test_uneven_yards_keep_their_bundles():
    heights = [stack.count for stack in random_yard(8, 50, seed=1, uneven=True).stacks.values()]
    assert sum(heights) == 72
    assert len(set(heights)) > 2


@pytest.mark.parametrize(
    "make",
    [
        lambda: random_yard(0, 50),
        lambda: random_yard(1001, 50),
        lambda: random_yard(2, float("nan")),
        lambda: random_yard(2, 101),
        lambda: random_yard(1000, 100, tiers=30),
        lambda: Size(0, 3),
        lambda: Size(6, 13),
        lambda: Crane(bridge=0),
        lambda: with_arrivals(random_yard(2, 50), 0),
    ],
)
def test_absurd_settings_are_refused(make):
    with pytest.raises(Refusal):
        make()


def test_a_view_holds_only_the_order_that_is_known():
    yard = yard_of("30 10 x / 20a 20b 40", "")
    assert look(yard, 1).orders == {"B10": 10}
    assert look(yard, 2).orders == {"B10": 10, "B20a": 20, "B20b": 20}
    assert look(yard, 2).yard().bundles["B40"].order is None
    assert (look(yard, 2).whole_order, look(yard, None).whole_order) == (False, True)


def test_values_in_a_message_stay_text():
    message = say("{tag} is under {n} [bundle|bundles].", tag="[a|b] {n}", n=1)
    assert str(message) == "[a|b] {n} is under 1 bundle."
