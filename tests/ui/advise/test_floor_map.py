from hypothesis import given
from hypothesis import strategies as st

from ssbgui.ui.advise.floor_map import floor_map
from ssbgui.yard import Point


def test_places_keep_their_rows_and_columns_whatever_their_names():
    points = {"Z": Point(0, 0), "A": Point(13, 0.5), "M": Point(6.5, 8), "Bay": Point(-8, 8)}
    assert floor_map(points, 7) == ([None, "Z", None, "A", "Bay", None, "M", None], 4, 2)


def test_a_long_hall_is_cut_into_equal_pages_with_a_row_for_turning_them():
    cells, columns, rows = floor_map({name: Point(7 * x, 0) for x, name in enumerate("ABCDEFGH")}, 7)
    assert ("".join(cell or "." for cell in cells), columns, rows) == ("ABCD..EFGH..", 4, 2)


@given(st.lists(st.tuples(st.integers(0, 200), st.integers(0, 60)), min_size=1, max_size=60))
def test_every_place_has_one_button_even_where_they_overlap(spots):
    points = {f"S{index}": Point(*spot) for index, spot in enumerate(spots)}
    cells, columns, rows = floor_map(points, 10)
    assert (sorted(filter(None, cells)), columns <= 10, rows <= 7) == (sorted(points), True, True)
