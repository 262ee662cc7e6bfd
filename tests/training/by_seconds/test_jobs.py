from dataclasses import replace

import pytest

from ssbgui.training.jobs import TruckJob
from ssbgui.training.play.work_attempt import WorkAttempt
from ssbgui.training.verdict import Option
from ssbgui.yard import IllegalMove
from ssbgui.yard.orders.loads import Line
from ssbgui.yard.rules.tiers import Tiers
from tests.training.by_seconds.yards import arrival, bundle, work_on


def after(exercise, *moves):
    attempt = WorkAttempt(exercise)
    for move in moves:
        attempt.move(Option(*move))
    return attempt


def test_jobs_come_in_turn_and_only_decisions_are_graded():
    jobs = arrival("n"), TruckJob("one", ("a",)), TruckJob("two", line=Line("steel"))
    exercise = work_on(["a / b", "c::steel", ""], *jobs, width=1)
    attempt = after(exercise, ("n", "C"), ("b", "C"), ("a", None), ("c", None))
    assert [turn.made for turn in attempt.turns] == [("n", "C"), ("b", "C"), ("c", None)]
    assert (attempt.run.complete, attempt.run.tally[:3], attempt.run.ordered) == (True, (1, 2, 1), 2)
    attempt.undo()
    assert (attempt.run.job.name, attempt.run.wanted) == ("two", ("c",))


@pytest.mark.parametrize(
    ("job", "move", "words"),
    [
        (arrival("n"), ("b", "B"), "n has to be put away first"),
        (arrival("n"), ("n", None), "n has to be put away first"),
        (TruckJob("one", ("a", "c"), spare_moves=1), ("c", None), "The truck has not come yet"),
        (TruckJob("one", ("a",)), ("c", "A"), "c is not in the way"),
        (TruckJob("one", ("a",)), ("c", None), "c is not in the way"),
    ],
)
def test_a_move_out_of_turn_is_refused(job, move, words):
    attempt = after(work_on(["a / b", "c"], job, width=1))
    with pytest.raises(IllegalMove, match=words):
        attempt.move(Option(*move))
    assert (attempt.run.moves, attempt.turns) == ([], [])


def test_the_truck_comes_when_its_way_is_clear_or_the_time_is_up():
    exercise = work_on(["a / b", "c", "d", ""], TruckJob("one", ("a",), spare_moves=2), width=1)
    assert after(exercise, ("c", "D")).run.spare_moves == 1
    assert after(exercise, ("b", "D")).to_load == "a"
    assert after(exercise, ("c", "D"), ("d", "D")).run.spare_moves == 0


def test_a_bundle_past_the_maximum_age_goes_first_and_a_younger_one_makes_way():
    exercise = work_on(["old::x / new::x", ""], TruckJob("one", line=Line("x")), width=1)
    yard = exercise.yard
    yard.set_details("old", {"material": "x", "received": "2025-01-01"})
    exercise = replace(exercise, yard=yard.rebuilt(site=replace(yard.site, max_age_days=30)))
    with pytest.raises(IllegalMove, match="Older bundles of this material have to go before new"):
        after(exercise, ("new", None))
    assert after(exercise, ("new", "B"), ("old", None)).run.complete


def test_a_forbidden_stack_is_refused_and_noted():
    attempt = after(work_on(["a", "b"], arrival("n"), rules={"A": (Tiers(1),)}, width=1))
    with pytest.raises(IllegalMove, match="Not A: its limit is 1 tier"):
        attempt.move(Option("n", "A"))
    assert attempt.faults == {"rules": 1}


def test_an_arrival_without_room_gets_a_floor_stack():
    attempt = after(work_on(["a"], arrival("n"), tiers=1, width=1))
    assert str(attempt.dead_end.message) == "No stack has room for n."
    attempt.add_floor_stack()
    attempt.move(Option("n", "T1"))
    assert attempt.run.complete


def test_a_batch_is_one_material_with_one_date():
    run = after(work_on(["a:3:steel", "b:4:steel", "c:3:brass", "d:3 e:3:STEEL"], arrival("n"))).run
    assert (run.batch_stacks(bundle("n:3:steel")), run.batch_stacks(bundle("n:3"))) == (["A", "D"], [])
