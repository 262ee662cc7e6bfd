from dataclasses import replace

import pytest

from ssbgui.messages import Refusal
from ssbgui.yard import Bundle, Forbidden, IllegalMove
from ssbgui.yard.build import audit
from ssbgui.yard.rules import RULES
from tests.helpers import yard_of
from tests.plants import with_details, with_rules

USUAL = {"mass": 4000, "length": 6, "grade": "C45"}


def yard(**details):
    return with_details(yard_of("1 / x", "a b c / d", ""), USUAL, **details)


@pytest.mark.parametrize(
    ("just_allowed", "forbidding", "x", "reason"),
    [
        ({"B": {"stack_tiers": 2}}, {"B": {"stack_tiers": 1}}, {}, "its limit is 1 tier"),
        (
            {"B": {"stack_max_mass": 21200}},
            {"B": {"stack_max_mass": "20 t"}},
            {"mass": "5,2 t"},
            "it would hold 21.2 t of 20",
        ),
        (
            {"B": {"stack_max_mass": 20020}},
            {"B": {"stack_max_mass": 20000}},
            {"mass": 4020},
            "it would hold 20.02 t of 20",
        ),
        (
            {"B": {"stack_max_length": 12}},
            {"B": {"stack_max_length": "11900 mm"}},
            {"length": 12},
            "it takes up to 11.9 m, not 12",
        ),
        (
            {"B": {"stack_accepts": "Grade=1.4301|c45"}},
            {"B": {"stack_accepts": "grade=1.4301|1.4404"}},
            {},
            "it takes only grade 1.4301, 1.4404",
        ),
        (
            {"yard_keep_apart": "length"},
            {"yard_keep_apart": "grade"},
            {"grade": "1.4301"},
            "grade C45 is kept apart from 1.4301",
        ),
        ({"yard_overhang": 6}, {"yard_overhang": 5.9}, {"length": 12}, "12 m would overhang 6 m"),
    ],
)
def test_a_rule_forbids_just_past_its_limit(just_allowed, forbidding, x, reason):
    assert [s.name for s in with_rules(yard(x=x), **just_allowed).destinations("x")] == ["B", "C"]
    strict = with_rules(yard(x=x), **forbidding)
    assert [stack.name for stack in strict.destinations("x")] == ["C"]
    with pytest.raises(Forbidden) as refused:
        strict.reshuffle("x", "B")
    assert str(refused.value.message) == str(strict.forbidden("x")["B"].message) == f"Not B: {reason}."


def test_overhang_is_measured_against_the_tier_under_it_and_not_its_neighbours():
    ruled = with_rules(yard(x={"length": 12}, d={"length": 12}), yard_overhang=1)
    assert list(ruled.forbidden("x")) == ["B"]
    assert with_rules(yard(x={"length": 12}, c={"length": 11}), yard_overhang=1).forbidden("x") == {}


def test_a_buried_bundle_is_kept_apart_too():
    ruled = with_rules(yard(a={"grade": "1.4301"}), yard_keep_apart="grade")
    assert str(ruled.forbidden("x")["B"].why) == "grade 1.4301 is kept apart from C45"


def test_a_closed_stack_is_no_destination():
    closed = yard()
    closed = closed.rebuilt(stacks=[replace(s, closed=s.name == "B") for s in closed.stacks.values()])
    assert [stack.name for stack in closed.destinations("x")] == ["C"]
    assert str(closed.forbidden("x")["B"].message) == "Stack B is closed."


def test_a_bundle_over_the_cranes_limit_is_not_advised_at_all():
    assert with_rules(yard(x={"mass": 5000}), crane_max_mass=5000).dead_end("B1") is None
    ruled = with_rules(yard(x={"mass": 5200}), crane_max_mass=5000)
    assert ruled.destinations("x") == []
    dead_end = ruled.dead_end("B1")
    assert (dead_end.blocker, dead_end.floor_helps) == ("x", False)
    assert str(dead_end.message).startswith("B1 can't be fetched: x weighs 5.2 t, and the crane may lift 5.")
    for move in (lambda: ruled.dispatch("x"), lambda: ruled.arrival(Bundle("n", None, {"mass": "6 t"}), "C")):
        with pytest.raises(Forbidden):
            move()


def test_a_missing_fact_takes_the_worst_value_and_is_reported():
    ruled = with_rules(yard(x={"mass": None}, B1={"mass": 9000}), B={"stack_max_mass": 24999})
    assert str(ruled.forbidden("x")["B"].why) == "it would hold 25 t of 24.999"
    assert [*map(str, audit.warnings(ruled))] == [
        "1 bundle has no mass, so the site rules assume the worst: x."
    ]
    unknown = {tag: {"length": None} for tag in "abc"}
    ruled = with_rules(yard(x={"length": 12}, **unknown), yard_overhang=1)
    assert str(ruled.forbidden("x")["B"].why) == "12 m would overhang 6 m"


def test_a_site_rule_can_be_overruled_and_physics_cannot():
    ruled = with_rules(yard_of("1 / x", "a / b", "c", tiers=2, width=1), C={"stack_tiers": 1})
    move = ruled.reshuffle("x", "C", overrule=True)
    with pytest.raises(Forbidden):
        ruled.apply(move)
    with pytest.raises(IllegalMove, match="height limit"):
        ruled.reshuffle("x", "B", overrule=True)
    ruled.record(move)
    assert [*map(str, audit.warnings(ruled))] == ["Stack C breaks a site rule with x: its limit is 1 tier."]


@pytest.mark.parametrize(
    ("column", "text", "cause"),
    [
        ("stack_max_mass", "-4", "below 0"),
        ("stack_max_mass", "0", "above 0"),
        ("stack_max_mass", "40.000", "tonnes or kilograms"),
        ("stack_max_length", "long", "not a number"),
        ("stack_max_length", "6000", "mm"),
        ("stack_tiers", "2.5", "Tiers must be"),
        ("stack_accepts", "1.4301", "as in grade="),
        ("yard_overhang", "-1", "below 0"),
    ],
)
def test_a_bad_limit_names_its_cause(column, text, cause):
    with pytest.raises(Refusal, match=cause):
        RULES[column].read(text)


@pytest.mark.parametrize("rule", RULES.values())
def test_a_limit_reads_back_from_its_text(rule):
    assert rule.read(rule.read(rule.example).text) == rule.read(rule.example)
