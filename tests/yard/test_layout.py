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
    assert (look(yard, 2).whole_order, look(yard, None).whole_order) == (False, True)


def test_values_in_a_message_stay_text():
    message = say("{tag} is under {n} [bundle|bundles].", tag="[a|b] {n}", n=1)
    assert str(message) == "[a|b] {n} is under 1 bundle."


def rows_of(names):
    stacks = sorted(empty_yard(names.split(), Size()).stacks.values(), key=lambda s: s.position[::-1])
    rows = itertools.groupby(stacks, lambda stack: stack.position.y)
    cells = [{round(stack.position.x / 6.5): stack.name for stack in row} for _, row in rows]
    return " / ".join(" ".join(row.get(n, ".") for n in range(max(row) + 1)) for row in cells)


@pytest.mark.parametrize(
    "plan",
    [
        "A01 A02 A03 / B01 . B03",
        "R1-1 R1-2 / R2-1 R2-2",
        "101 102 103 / 201 202 203",
        "1A 1B 1C / 2A 2B 2C",
        "A10 A20 A30 / B10 B20 B30",
        "A1 A2 A3 / B4 B5 B6",
        "A1 B1 C1 D1 / A2 B2 C2 D2",
        "A1 A2 A3 A4 T1 / B1 B2 B3 B4 RAMP",
        "S01 S02 S03 S04 / S05 S06 S07 S08",
        "197 198 199 200 / 201 202 203 204",
        "A B C D / E F G H",
        "A1 A2 A900 / B1 B2 B3",
    ],
)
def test_a_first_floor_plan_follows_the_names(plan):
    assert rows_of(plan.replace("/", "").replace(".", "")) == plan
