import pytest

from ssbgui.strategies import STRATEGIES, advise, make_strategy
from ssbgui.yard import Bundle, DeadEnd, WorkingYard
from tests.helpers import plan_of, yard_of
from tests.plants import Checker, random_ruled, with_details, with_rules


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_no_strategy_breaks_a_rule_or_stops_in_mid_dig(strategy):
    reshuffles = dead_ends = 0
    for seed in range(60 if STRATEGIES[strategy].searches else 200):
        ruled = random_ruled(seed)
        plan, checker = plan_of(ruled.yard, strategy, time_limit=0.02), Checker(ruled)
        for move in plan.moves:
            checker.make(move)
        if plan.dead_end:
            assert not plan.moves or plan.moves[-1].kind == "dispatch", seed
        reshuffles, dead_ends = reshuffles + plan.reshuffles, dead_ends + bool(plan.dead_end)
    assert reshuffles > 100 and dead_ends > 5


@pytest.mark.parametrize("strategy", [name for name, each in STRATEGIES.items() if not each.searches])
def test_an_arrival_gets_an_allowed_place_whenever_there_is_one(strategy):
    for seed in range(100):
        ruled = random_ruled(seed)
        ruled.facts["new"] = facts = {"mass": 2000, "length": 8, "grade": "x"}
        checker, new = Checker(ruled), Bundle("new", None, {key: str(value) for key, value in facts.items()})
        try:
            checker.make(advise(WorkingYard(ruled.yard, arriving=new), make_strategy(strategy)))
        except DeadEnd:
            assert all(checker.broken("new", name) for name in checker.slots if checker.landing(name)), seed


def test_the_reason_names_the_rule_against_the_obvious_stack():
    yard = with_details(yard_of("1 / x", "a b c", "d e f / g"), {"mass": "10,3 t"})
    assert str(plan_of(with_rules(yard, B={"stack_max_mass": 40000}), "ns").moves[0].reason) == (
        "Not B: it would hold 41.2 t of 40. Stack C is the nearest with room."
    )
    harmless = with_rules(yard, C={"stack_max_mass": 40000})
    assert str(plan_of(harmless, "ns").moves[0].reason) == "Stack B is the nearest with room."
