import pytest

from ssbgui.messages import Refusal, say
from ssbgui.strategies import Options, Plan
from ssbgui.study import Cell, Contender, Settings, effort
from ssbgui.study.findings import percent
from ssbgui.study.race import Heat, heat_from, many_like, verdict
from ssbgui.yard import DeadEnd, Tally, random_yard
from tests.helpers import yard_of


def plan(name, reshuffles, seconds=100, metres=100, dead_end=None):
    return Plan(name, (), Tally(reshuffles, 0, 0, seconds, metres), 0, dead_end)


@pytest.mark.parametrize(
    ("ls", "headline", "detail"),
    [
        (
            plan("ls", 15, 90, 130),
            "Lowest-Slot wins this yard, with 5 fewer reshuffles (25%).",
            "Lowest-Slot takes 10% less crane time, but travels 30% further.",
        ),
        (
            plan("ls", 21, 125, 200),
            "Nearest-Stack wins this yard, with 1 fewer reshuffle (5%).",
            "Nearest-Stack takes 20% less crane time, and travels 50% less.",
        ),
        (plan("ls", 20), "A draw: both need 20 reshuffles.", "Crane time and travel are the same."),
        (
            plan("ls", 3, dead_end=DeadEnd(say("Full"), "B1")),
            "Nearest-Stack finished, and Lowest-Slot met a dead end.",
            "A run that is cut short can't be compared by its figures.",
        ),
    ],
)
def test_the_verdict_tells_both_sides(ls, headline, detail):
    assert list(map(str, verdict(plan("ns", 20), ls))) == [headline, detail]


@pytest.mark.parametrize(
    ("tiers", "width", "occupancy", "height"), [(6, 3, 67, 12), (6, 3, 100, 17), (30, 12, 0.3, 1)]
)
def test_many_yards_are_like_the_one(tiers, width, occupancy, height):
    yard = random_yard(5, occupancy, tiers=tiers, width=width)
    settings = many_like(Heat(yard, ("ls", "minmax"), Options(known=10), 40))
    assert (settings.stacks, settings.per_stack(*settings.occupancies)) == ((5,), height)
    assert (settings.contenders[1], settings.arrivals, settings.runs) == (("minmax", 10), 40, 1000)


def test_a_race_for_crane_time_is_judged_by_it():
    assert list(map(str, verdict(plan("ls", 20), plan("search", 23, 88), "time"))) == [
        "Search wins this yard, with 12% less crane time.",
        "It needs 23 reshuffles, against 20.",
    ]


@pytest.mark.parametrize(
    ("share", "words"), [(0, "0%"), (0.0004, "under 0.1%"), (0.0042, "0.4%"), (0.0097, "1%"), (1.256, "126%")]
)
def test_small_shares_keep_a_decimal(share, words):
    assert str(percent(share)) == words


def test_a_search_gets_less_time_on_each_of_many_yards():
    settings = many_like(Heat(random_yard(8, 67), ("ls", "search"), Options()))
    assert 100 < effort.estimate(settings) < 180


def test_one_stack_makes_no_study():
    with pytest.raises(Refusal, match="2 to 200 stacks"):
        many_like(Heat(yard_of("1 2"), ("ns", "ls"), Options()))


def test_a_study_of_one_strategy_races_it_against_another():
    assert heat_from(Settings(("ls",)), Cell(50, 4), Contender("ls"), 0).names == ("ls", "ns")


def test_a_win_by_time_tells_the_reshuffles_too():
    details = [str(verdict(plan("ns", 20), plan("ls", n, 90), "time")[1]) for n in (20, 21)]
    assert details == ["Both need 20 reshuffles.", "It needs 21 reshuffles, against 20."]
