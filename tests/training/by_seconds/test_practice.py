from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ssbgui.messages import Refusal
from ssbgui.training.by_seconds.grader import WorkGrader
from ssbgui.training.course.practice import own_yard, working_yard
from ssbgui.training.exercise import within_reach
from ssbgui.training.jobs import DeliveryJob, TruckJob
from ssbgui.training.verdict import total_loss
from ssbgui.yard.rules.crane_max_mass import CraneMaxMass
from tests.helpers import yard_of, yards
from tests.training.by_seconds.fairness import anywhere
from tests.training.by_seconds.yards import work_on
from tests.training.players import hinted, played

NAME = "Bay 2"


def named(exercise):
    return {tag for job in exercise.work.jobs if isinstance(job, TruckJob) for tag in job.tags}


def test_a_working_yard_has_every_kind_of_job():
    jobs = working_yard(3).work.jobs
    trucks = [job for job in jobs if isinstance(job, TruckJob)]
    assert (trucks[1].spare_moves, trucks[-1].line.bundles) == (3, 2)
    arrived = sum(len(job.bundles) for job in jobs if isinstance(job, DeliveryJob))
    assert arrived == len(named(working_yard(3))) >= 8
    assert working_yard(3) == working_yard(3) != working_yard(4)


def test_trucks_come_for_what_is_due_soon():
    yard = work_on(["a:0", "b:3", "c:30"], DeliveryJob(())).yard
    firsts = [own_yard(yard, NAME, seed).work.jobs[0].tags for seed in range(200)]
    assert firsts.count(("a",)) == pytest.approx(200 / (1 + 2.718**-2), abs=12)
    assert ("c",) not in firsts


def heavy_yard():
    yard = yard_of("1 / 2 / 3", "4 / 5", "", width=1)
    for tag in yard.next_orders(None):
        yard.set_details(
            tag, {"mass": "9000" if tag == "B2" else "1000", "hold": "yes" if tag == "B4" else "no"}
        )
    return yard.rebuilt(site=replace(yard.site, rules=(CraneMaxMass(5000),)))


def test_no_truck_asks_for_what_is_on_hold_or_out_of_the_cranes_reach():
    asked = set().union(*(named(own_yard(heavy_yard(), NAME, seed)) for seed in range(10)))
    assert asked & heavy_yard().bundles.keys() == {"B3", "B5"}
    assert list(within_reach(heavy_yard()).next_orders(None)) == ["B3", "B5"]


def test_an_empty_yard_is_refused():
    with pytest.raises(Refusal, match="no bundle that a truck could take"):
        own_yard(yard_of("", ""), NAME)


@settings(max_examples=5)
@given(yards().filter(lambda yard: yard.bundles), st.integers(0, 99))
def test_any_yard_can_be_played_and_the_hints_lose_nothing(yard, seed):
    exercise = own_yard(yard, NAME, seed)
    assert total_loss(played(exercise, hinted, WorkGrader(100)).verdicts) == 0
    assert not played(exercise, anywhere, WorkGrader(100)).ungraded
