"""Site rules, fact columns and loads in layouts."""

from dataclasses import replace
from datetime import datetime
from pathlib import Path

import pytest

from ssbgui import read_yard, write_yard
from ssbgui.files import yard_from_dict, yard_to_dict
from ssbgui.messages import Refusal
from ssbgui.yard import FactColumns, Line
from tests.helpers import yard_of
from tests.plants import random_ruled, with_details, with_rules

SAMPLES = Path(__file__).parents[1] / "samples"
SUFFIXES = [".json", ".csv", ".xlsx"]


def plant():
    usual = {"Sorte": "C45", "Ø": "30", "mass": "4.480", "length": "6 m", "heat": "H1"}
    yard = with_rules(
        with_details(yard_of("a b c / d", "e", ""), usual),
        A={"stack_tiers": 4, "stack_max_mass": "40 t"},
        C={"stack_max_length": 6.125, "stack_accepts": "Sorte=C45|1.4404; heat=H1"},
        yard_keep_apart="Sorte",
        yard_overhang=0,
        crane_max_mass=5000,
    )
    columns = FactColumns((("material", ("Sorte", "Ø")),), mass_unit="t", day_first=True)
    yard = yard.rebuilt(site=replace(yard.site, facts=columns, max_age_days=90))
    yard.add_load(
        "=MB-KT 412", datetime(2026, 3, 2, 7, 30), ["a", "later"], [Line("C45-30", 2, one_heat=True)]
    )
    yard.add_load("T2", None, [], [Line("C45-30", tonnes=4.5, heat="H1")])
    yard.apply(yard.dispatch("e"))
    return yard


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_rules_facts_and_loads_come_back(tmp_path, suffix):
    write_yard(plant(), tmp_path / f"yard{suffix}")
    assert read_yard(tmp_path / f"yard{suffix}") == plant()


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_files_of_format_2_open_whole(suffix):
    assert read_yard(SAMPLES / f"yard-2{suffix}") == plant()


def test_any_rules_come_back_from_a_table(tmp_path):
    for seed in range(30):
        write_yard(yard := random_ruled(seed).yard, tmp_path / "yard.csv")
        assert read_yard(tmp_path / "yard.csv") == yard, seed


def test_a_yard_of_format_1_becomes_format_2_only_when_it_gains_something():
    old = read_yard(SAMPLES / "yard-1.json")
    ruled = with_rules(old, A={"stack_tiers": 2})
    assert [yard_to_dict(yard)["version"] for yard in (old, ruled)] == [1, 2]
    assert with_rules(yard_from_dict(yard_to_dict(ruled))) == old


def table(column, value):
    return f"bundle,stack,tier,grade,mass,{column}\nB1,A,1,C45,4000,\nB2,B,1,C45,4000,{value}\n"


@pytest.mark.parametrize(
    ("column", "value", "message"),
    [
        ("stack_max_mass", "-5", "Row 3, stack_max_mass: “-5” is below 0."),
        ("stack_accepts", "colour=red", "Row 3, stack_accepts: No bundle has a detail “colour”."),
        ("yard_keep_apart", "family", "Row 3, yard_keep_apart: No bundle has a detail “family”."),
        ("yard_format", "4", "A newer ssbgui saved this file (format 4)."),
        ("yard_load", "T1", "Row 3: “T1” is not a value for yard_load."),
    ],
)
def test_a_bad_value_names_its_cell(read, column, value, message):
    assert str(read(table(column, value)).refusal.message).startswith(message)


def test_a_limit_that_no_bundle_meets_names_its_cell_and_the_yard_opens(read):
    reading = read(table("stack_max_mass", "40"))
    assert [*map(str, reading.told)] == [
        "Row 3, stack_max_mass: No bundle in the yard meets the limit 0.04 t.",
        "Stack B breaks a site rule with B2: it would hold 4 t of 0.04.",
    ]


def test_a_rules_heading_may_give_the_unit(read):
    assert read(table("stack_max_mass (t)", "40")).value.stacks["B"].rules[0].limit == 40_000


def test_a_rule_that_is_not_known_is_refused_and_not_dropped():
    with pytest.raises(Refusal, match="“yard_magnet” is not a site rule"):
        yard_from_dict(yard_to_dict(plant()) | {"rules": {"yard_magnet": "1"}})
