"""The look-ahead, held to the readable yard and to the plain stopwatch."""

import numpy as np
import pytest

from ssbgui.strategies.least_time.scoring import picking, placing
from ssbgui.training.by_reshuffles.grader import quiet
from ssbgui.training.by_seconds.choices import Choices
from ssbgui.training.by_seconds.grader import prepare
from ssbgui.training.course.practice import working_yard
from ssbgui.training.jobs import TruckJob
from ssbgui.training.play.work_attempt import attempt_at
from ssbgui.training.verdict import Option
from ssbgui.yard.rules.accepts import Accepts
from tests.training.by_seconds.yards import arrival, work_on
from tests.training.players import GO


@pytest.fixture
def lookahead():
    prepare(GO, quiet)
    from ssbgui.training.by_seconds import lookahead

    return lookahead


def looking(lookahead, exercise, **horizon):
    choices = Choices(attempt_at(exercise).view())
    return lookahead.LookAhead(choices.view, choices.chances, choices.moves[0], 12, **horizon), choices.moves[
        0
    ]


def test_the_plain_rule_names_only_features_that_the_simulator_has(lookahead):
    assert {"low", *lookahead.LEANINGS} <= set(placing.Features._fields)
    assert set(lookahead.PICKING) <= set(picking.Features._fields)


@pytest.mark.parametrize("spare_moves", [0, 1, 2])
def test_the_job_takes_the_readable_yards_time_but_for_its_spare_moves(lookahead, spare_moves):
    exercise = work_on(["a / x:1:s / y:1:s", ""], TruckJob("T", ("a",), None, spare_moves), width=1)
    attempt = attempt_at(exercise)
    for move in (("y", "B"), ("x", "B"), ("a", None)):
        attempt.move(Option(*move))
    look, first = looking(lookahead, exercise)
    spared, whole = attempt.run.tallies[spare_moves], attempt.run.tally
    assert look.after(first).seconds == pytest.approx(whole.seconds - spared.seconds)


@pytest.mark.parametrize(("spare_moves", "left"), [(0, 1), (2, 0)])
def test_no_place_is_freed_by_loading_before_the_truck_has_come(lookahead, spare_moves, left):
    job = TruckJob("T", ("a", "b"), None, spare_moves)
    look, _ = looking(lookahead, work_on(["a / x:9:s / y:1:t", "b", "", ""], job, width=1))
    assert look.after(Option("y", "C")).yard.stacks["count"][1] == left


def test_taking_the_only_place_of_a_later_arrival_is_priced_as_a_dead_end(lookahead):
    rules = {"B": (Accepts.read("material=x"),)}
    exercise = work_on(["", ""], arrival("n:1:x", "m:1:y"), rules=rules, tiers=1, width=1)
    look, _ = looking(lookahead, exercise)
    spoilt, sound = (look.after(Option("n", stack)).seconds for stack in "AB")
    assert spoilt - sound == pytest.approx(lookahead.DEAD_END * look.price, abs=30)


def test_the_risks_that_were_run_equal_the_reshuffles_that_follow_on_average(lookahead):
    """So swapping one for the other keeps the mean."""
    look, first = looking(lookahead, working_yard(1), horizon=20)
    start = look.after(first).yard
    gaps, moved = [], []
    for seed in range(300):
        end, rates = lookahead._copy(start), look._futures.rates
        sums = look._play(start, end, look.futures(1, seed), lookahead._fresh(look._crane))
        gaps.append(lookahead.risk_in(start, rates) + sums.risk - sums.moved - lookahead.risk_in(end, rates))
        moved.append(sums.moved)
    assert np.mean(moved) > 10
    assert np.mean(gaps) == pytest.approx(0, abs=0.04 * np.mean(moved))
