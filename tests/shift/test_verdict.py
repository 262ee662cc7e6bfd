"""The report's judgement, and what a handover lists."""

from dataclasses import replace
from datetime import datetime

import pytest

from ssbgui.messages import say
from ssbgui.shift import History, changes
from ssbgui.shift.actions import tidying, trucks
from ssbgui.shift.actions.problems import open_problems
from ssbgui.shift.report import verdict
from ssbgui.shift.report.baseline_yard import restacked, stacking_of
from ssbgui.shift.report.summary import Report
from ssbgui.shift.state.records import Handover
from ssbgui.shift.store import journal
from ssbgui.strategies import Choice, Tidying
from ssbgui.yard import Place
from ssbgui.yard.rules import RULES
from tests.shift.plant import add, do, load_truck, plant_of

STACKS = "ca cb cc / sa sb", "ka / sc", "", "kb", "", "", "", ""


def report(shift):
    return Report.of(History.read(shift.path))


def test_a_shift_that_the_skilled_rule_advised_is_level_with_its_estimate(plant):
    shift = plant(*STACKS, strategy="skilled")
    do(shift, changes.set_hold, "cb", True)
    add(shift, "T1,,ca,,", "T1,,,S355,1", "T2,,cb,,")
    load_truck(shift)
    do(shift, changes.take_in, ["x", "y"], {"material": "S355"})
    shift.done()
    shift.done()
    do(shift, changes.set_hold, "cb", False)
    load_truck(shift)
    work = report(shift).work
    assert work.skilled_seconds == pytest.approx(work.seconds) == shift.state.tally.seconds
    assert work.advised == work.followed == shift.state.moves


def test_a_detour_and_tidying_count_against_the_shift_and_tidying_apart(plant):
    direct, shift = (plant(*STACKS, strategy="skilled") for _ in range(2))
    do(shift, tidying.accept, Tidying([Choice("kb", "G", say("Away."))], 60, None))
    shift.done()
    tidied = shift.state.tally.seconds
    for each in (direct, shift):
        do(each, changes.want, "ka")
    shift.moved("sc", "H")
    for each in (direct, shift):
        while each.instruction():
            each.done()
    found = report(shift)
    assert found.work.skilled_seconds == pytest.approx(direct.state.tally.seconds)
    assert (found.work.seconds, found.work.tidying_seconds) == pytest.approx(
        (shift.state.tally.seconds, tidied)
    )
    figures = {str(name): value for name, value in (*found.figures(), *found.judgement())}
    assert [figures[name] for name in ("Reshuffles", "Tidying moves", "Advice followed")] == ["1", "1", "67%"]


def test_the_baseline_gets_a_bundle_that_was_found_and_claims_nothing_where_it_is_stuck(plant):
    shift = plant("ca", "", strategy="skilled")
    do(shift, changes.correct, "found", Place("B", 1, 1))
    shift.moved("found", None)
    site = shift.yard.site
    do(shift, changes.set_site, replace(site, rules=(RULES["crane_max_mass"].read("1 t"),)))
    shift.moved("ca", None, overrule=True)
    work = report(shift).work
    assert work.skilled_seconds == pytest.approx(work.seconds)


def test_weeks_run_on_from_shift_to_shift(plant, tmp_path, monkeypatch):
    clock = [datetime(2026, 3, 8, 23).astimezone()]
    monkeypatch.setattr(
        "ssbgui.shift.shift.record", lambda *row: journal.record(*row)._replace(at=clock[0].isoformat())
    )
    first = plant("ca cb cc")
    first.moved("ca", None)
    clock[0] = clock[0].replace(day=9)
    first.moved("cb", None)
    with first.hand_over(
        tmp_path / "b.shift", Handover("Ana"), verdict.judge(History.read(first.path)).baselines
    ) as second:
        second.moved("cc", None)
        one = second.state.tally.seconds
        found = report(second)
    assert [(week.monday.day, week.seconds) for week in found.weeks] == [
        (2, pytest.approx(one)),
        (9, pytest.approx(2 * one)),
    ]
    assert found.work.seconds == pytest.approx(one)
    for each in (found, report(first)):
        assert [str(row[1]) for row in each.sections()[-1].rows] == ["Handover from Ana"]


def test_the_baseline_keeps_its_own_stacking_over_a_correction_and_a_handover(plant, tmp_path):
    first = plant("ca", "", "", strategy="skilled", width=1)
    do(first, changes.take_in, ["cb"], {"material": "C45"})
    assert first.instruction().destination.stack == "A"
    first.moved("cb", "C")
    do(first, changes.correct, "found", Place("B", 1, 1))
    with first.hand_over(
        tmp_path / "b.shift", None, verdict.judge(History.read(first.path)).baselines
    ) as second:
        second.moved("ca", None)
        work, (baseline, *_others) = verdict.judge(History.read(second.path))
    assert baseline.stacking == {"A": (), "B": (("found",),), "C": (("cb",),)}
    assert work.skilled_seconds > 1.5 * work.seconds


def test_where_the_baseline_chose_another_bundle_of_a_material_the_two_change_places():
    real = plant_of("ca / sa", "", width=1)
    theirs = restacked(real, {"A": (("sa",),), "B": (("cb",),)}, {"cb": "C45"})
    assert stacking_of(theirs) == {"A": (("sa",),), "B": (("ca",),)}


def test_open_problems(plant):
    shift = plant(*STACKS)
    assert open_problems(shift.state) == []
    add(shift, "T1,,sa,,", "T1,,kb,,", "T2,,sb,,")
    do(shift, trucks.start)
    shift.moved("sa", None)
    do(shift, changes.correct, "kb", None)
    do(shift, changes.set_hold, "ka", True)
    do(shift, changes.set_closed, "C", True)
    do(shift, changes.announce, "new")
    assert [*map(str, open_problems(shift.state))] == [
        "new has come in, and has no place yet.",
        "Truck T1: 1 of 2, kb is missing.",
        "Missing: kb.",
        "On hold: ka.",
        "Closed stacks: C.",
    ]
