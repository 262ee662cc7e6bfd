import io

import numpy as np
import pytest

from ssbgui.files.layouts.grids import grid_size, read_grids
from ssbgui.messages import Refusal
from ssbgui.yard import Size
from tests.files.helpers import faults, stock

GRIDS = np.dstack([[[0, 0, 0], [4, -1, 0], [2, 7, 1]], [[0, 0, 0], [0, 0, 0], [5, 3, 3]]])
STOCK = {
    "2": ("1", 1, 1, 2), "7": ("1", 1, 2, 7), "1": ("1", 1, 3, 1), "4": ("1", 2, 1, 4),
    "5": ("2", 1, 1, 5), "3": ("2", 1, 2, 3), "3-2": ("2", 1, 3, 3),
}  # fmt: skip


def npy(array):
    data = io.BytesIO()
    np.save(data, array)
    return data.getvalue()


@pytest.mark.parametrize("array", [GRIDS, GRIDS.astype(">f4"), np.asfortranarray(GRIDS), GRIDS.astype("i1")])
def test_an_array_has_its_top_row_first(read, array):
    yard = read(npy(array), "yard.npy").checked()
    assert (stock(yard), yard.site.size) == (STOCK, Size(3, 3))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (npy(GRIDS.astype(object)), "pickles are never loaded"),
        (b"\x80\x04K\x01.", "pickles are never loaded"),
        (npy(GRIDS[0]), "(tiers, slots, stacks), not (3, 2)"),
        (npy(GRIDS)[:-8], "damaged"),
        (npy(np.zeros((31, 1, 1))), "Tiers must be 1 to 30"),
        (npy(np.zeros((1, 13, 1))), "Width must be 1 to 12"),
        (npy(np.zeros((1, 1, 1001))), "1000 stacks"),
        (npy(np.full((1, 1, 1), np.nan)), "Stack 1, tier 1, slot 1: “nan” is not a whole order number."),
        (npy(GRIDS[::-1, :, 1:] * [[[1], [0], [0]]]), "5 floats in stack 1"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_array_is_refused(read, data, cause):
    assert cause in str(read(data, "yard.npy").refusal)


@pytest.mark.parametrize(
    "text",
    [
        "0\t0\t0\n4\t-1\t0\n2\t7\t1\n\t\t\n0\t0\t0\n0\t0\t0\n5\t3\t3\n",
        "0 0 0\n4 0 0\n2 7 1\n0 0 0\n0 0 0\n5 3 3",
        "0\t0\t0\t\t0\t0\t0\r\n4\t0\t0\t\t0\t0\t0\r\n2\t7\t1\t\t5\t3\t3\r\n",
        "0,0,0,0,0,0\n4,0,0,0,0,0\n2,7,1,5,3,3",
        "4\t\t\t\t\t\t\n2,0\t7\t1\t\t5\t3\t3\n",
        "Stack 1\n4\t\t\n2\t7\t1\nStack 2:\n5\t3\t3\n",
    ],
)
def test_pasted_grids_in_any_arrangement(text):
    assert stock(read_grids(text, Size(3, 3))) == STOCK


def test_names_above_grids_are_kept():
    assert list(read_grids("East\t\t\tWest\t\n1\t2\t\t3\t4\n", Size(6, 3)).stacks) == ["East", "West"]


def test_the_size_follows_what_is_pasted():
    assert grid_size("0 0\n0 0\n1 2\n3 4", Size()) == Size(4, 2)
    assert grid_size("1 2 3 4 5 6", Size()) == Size()


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("1 x 3", "Row 1: “x” is not a whole order number."),
        ("1 0 0\n0 0 0", "Row 1: 1 floats in stack 1: tier 1 below it is empty."),
        ("1 2 3 4", "Row 1: A grid of 1 × 4 doesn't divide into stacks of 6 × 3."),
        ("hello", "There is no grid of order numbers here."),
    ],
)
def test_a_bad_grid_is_refused(text, fault):
    with pytest.raises(Refusal) as refused:
        read_grids(text, Size())
    assert faults(refused.value) == [fault]


def test_a_dat_file_is_one_wide_and_two_above_its_tallest_stack(read):
    yard = read("3 4\r\n3 3 4 1\r\n0\r\n1 2\r\n\r\n", "a.dat").checked()
    assert (yard.site.size, list(yard.stacks)) == (Size(5, 1), ["1", "2", "3"])
    assert stock(yard) == {"3": ("1", 1, 1, 3), "4": ("1", 2, 1, 4), "1": ("1", 3, 1, 1), "2": ("3", 1, 1, 2)}
    assert read("1 1\n1 1\n", "a.dat", tiers=9).value.site.size == Size(9, 1)


def test_a_dat_file_tells_all_its_faults(read):
    assert faults(read("3 4\n3 1 2\n2 x 1\n", "a.dat").refusal) == [
        "Row 1: It gives the stacks and bundles as 3 / 4, but 2 / 3 follow.",
        "Row 2: Stack 1 gives its height as “3”, but lists 2 bundles.",
        "Row 3: “x” is not a whole order number.",
        "Row 3: The tag 1 is already used in row 2.",
    ]


@pytest.mark.parametrize(
    "text", ["0.0 0.0 0.0\n2.0 1.0 0.0", '"0";"0";"0"\n"2";"1";""', "0.000 0.000 0.000\n2.000 1.000 0.000"]
)
def test_a_pasted_grid_however_its_numbers_are_written(text):
    yard = read_grids(text, grid_size(text, Size()))
    assert (yard.site.size, yard.stacks["1"].tiers) == (Size(2, 3), (("2", "1", None),))


def test_a_row_of_dashes_is_an_empty_tier_and_not_a_name():
    assert list(read_grids("North\n- - -\n2 1 -", Size()).stacks) == ["North"]


def test_a_thousand_in_a_grid_is_never_taken_for_one():
    assert read_grids("998 999 1.000", Size()).stacks["1"].top == ["998", "999", "1000"]
    with pytest.raises(Refusal, match="000” is not a whole"):
        read_grids("2 3 1.000", Size())


@pytest.mark.parametrize("choice", ["top_first", "highest_first"])
def test_a_direction_that_cannot_be_applied_is_not_ignored(read, choice):
    assert "Only a table" in str(read("1 2\n2 1 2\n", "yard.dat", **{choice: True}).refusal)
