import pytest

from ssbgui import Refusal, plan, random_yard
from tests.helpers import yard_of


def first_move(yard, **options):
    move = plan(yard, "minmax", **options).moves[0]
    return move.tag, move.destination.stack, str(move.reason)


def test_it_takes_the_tightest_place_where_nothing_is_blocked():
    assert first_move(yard_of("1 / 5", "9", "6", "4", "", width=1)) == (
        "B5",
        "C",
        "B5 blocks nothing on stack C, and fits tightest there, above B6.",
    )


def test_failing_that_it_blocks_what_leaves_latest():
    assert first_move(yard_of("1 / 9", "3", "8 / 5", "4", width=1)) == (
        "B9",
        "C",
        "B9 is in the way on any stack, but latest on stack C: not until B5 leaves.",
    )


def test_neighbours_in_a_tier_do_not_count_as_blocked():
    assert first_move(yard_of("1 / 5", "6 7 8 / 2", "9 10 11"))[:2] == ("B5", "B")


def test_a_tier_is_lifted_latest_first():
    made = plan(yard_of("1 / 3 4 2", ""), "minmax")
    assert [move.tag for move in made.moves[:3]] == ["B4", "B3", "B2"]


def test_a_hidden_bundle_is_kept_off_the_known_ones_and_levelled():
    yard = yard_of("1 / 9", "2", "5 / 6 / 7", "3 / 4", width=1)
    assert first_move(yard, known=2) == (
        "B9",
        "D",
        "Stack D has the most room of those where B9 covers nothing known to be wanted.",
    )


@pytest.mark.parametrize("ties", ["nearest", "random"])
def test_knowing_only_the_target_it_is_lowest_slot(ties):
    yard = random_yard(6, 67, seed=3)
    assert plan(yard, "minmax", known=1, ties=ties).moves == plan(yard, "ls", ties=ties).moves


def test_the_more_it_knows_the_fewer_reshuffles_it_needs():
    yard = random_yard(12, 67, seed=1)
    one, ten, everything = (plan(yard, "minmax", known=known).reshuffles for known in (1, 10, None))
    assert everything < 0.6 * one and everything < ten < 0.9 * one


def test_knowing_more_than_there_is_to_know_is_knowing_all():
    yard = random_yard(3, 33)
    assert plan(yard, "minmax", known=10**30) == plan(yard, "minmax")


@pytest.mark.parametrize("options", [{"ties": "Random"}, {"goal": "seconds"}])
def test_a_misspelt_option_is_refused(options):
    with pytest.raises(Refusal, match="must be"):
        plan(random_yard(3, 33), "minmax", **options)
