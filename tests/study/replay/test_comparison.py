import subprocess
from dataclasses import replace
from datetime import date
from threading import Event

import pytest

from ssbgui.messages import Cancelled, say
from ssbgui.study.plants import make_plant
from ssbgui.study.replay import Incident, Outcome, Terms, Truck, history_of
from ssbgui.study.replay.apart import Replays
from ssbgui.study.replay.comparison import Comparison, compare, headline_replays
from ssbgui.study.replay.inputs import Inputs, replay_named
from ssbgui.study.replay.outcome import Day
from ssbgui.study.replay.savings import Rates, saving_a_year
from ssbgui.study.replay.scenarios import what_ifs
from ssbgui.study.replay.variations import Variation
from ssbgui.study.replay.wording import about, caveats, verdict
from ssbgui.yard import Tally
from tests.helpers import yard_of
from tests.study.replay.histories import START, jobs, stock_of
from tests.tools.working_plants import one_door_hall, working_plant


def outcome(name, hours, minutes, **more):
    trucks = () if minutes is None else (Truck(0, minutes),)
    return Outcome(name, Terms(), START, (), Tally(seconds=3600 * hours), trucks, **more)


@pytest.mark.parametrize(
    ("hours", "minutes", "crane", "trucks"),
    [
        (150, 45, "saved 50 crane hours against habit (25%), and", "45"),
        (240, 99, "cost 40 crane hours more than habit (20%), and", "99"),
        (202.5, 8.26, "cost 2.5 crane hours more than habit (1%), but", "8.3"),
        (199, 95, "saved 1.0 crane hours against habit (0.5%), but", "95"),
        (200.01, 80, "needed the same crane hours as habit, and", "80"),
    ],
)
def test_the_sentence_tells_a_loss_as_plainly_as_a_gain(hours, minutes, crane, trucks):
    assert str(verdict(outcome("ns", 200, 90), outcome("ls", hours, minutes), 30)) == (
        f"In 30 days, Lowest-Slot would have {crane} "
        f"a truck would have waited {trucks} minutes instead of 90."
    )


def test_equal_waits_are_not_told_as_a_change():
    sentence = verdict(outcome("ns", 200, 90), outcome("ls", 150, 90.2), 30)
    assert str(sentence).endswith("and a truck would still have waited 90 min.")


def test_the_sentence_without_trucks_and_after_a_dead_end():
    habit = outcome("ns", 2, None)
    assert str(verdict(habit, outcome("ls", 1.5, None), 1)) == (
        "In 1 day, Lowest-Slot would have saved 0.5 crane hours against habit (25%)."
    )
    stuck = outcome("ls", 1, None, dead_end=say("Test"))
    assert str(verdict(habit, stuck, 1)) == "Lowest-Slot met a dead end, so there is nothing to compare."


def test_caveats_name_the_strategy_only_where_they_differ():
    short, history = (Incident("short", say("Test")),), jobs("0 out a")
    both = [outcome(name, 1, 1, incidents=short) for name in ("ns", "ls")]
    assert list(map(str, caveats(history, *both))) == ["1 line could not be filled from stock."]
    told = caveats(history, both[0], outcome("ls", 1, 1))
    assert list(map(str, told)) == ["Habit: 1 line could not be filled from stock."]


def test_a_change_that_cannot_matter_says_why():
    def notes(stock, history, terms):
        return [each.note and str(each.note) for each in what_ifs(Inputs(stock, history), "ls", terms)]

    assert notes(stock_of("a", "", ""), jobs("0 out a"), Terms(8)) == [None] * 5
    assert notes(stock_of("a"), jobs("0 out A"), Terms(8))[2] == "Trucks are loaded so already."
    assert notes(yard_of("a", ""), jobs("0 out a"), Terms())[1:] == [
        "It needs trucks to be known ahead.",
        "The files give no material.",
        None,
        "The stock would not fit.",
    ]


def test_the_processes_give_what_the_engine_gives():
    stock, rows = make_plant("mill", 8, 60, seed=2, days=2, days_of_habit=1)
    inputs, terms, news = Inputs(stock, history_of(rows)), Terms(past_dead_ends=True), []
    with Replays(inputs, Event()) as replays:
        result = compare(replays, "minmax", terms, 0.5, news.append)
    terms = result.skilled.terms
    assert [each.strategy for each in result.baselines] == ["ns", "skilled"]
    assert result.baseline == replay_named(inputs, "skilled", terms)
    assert result.advice.steps == replay_named(inputs, "minmax", terms).steps
    for scenario, other in (
        (result.followed, replace(terms, followed=0.5)),
        (result.what_ifs[0], replace(terms, notice_hours=24)),
        (result.what_ifs[2], replace(terms, any_of_material=True)),
    ):
        tallies = [replay_named(inputs, name, other).tally for name in ("skilled", "minmax")]
        assert [each.tally for each in result.outcomes(scenario)] == tallies
        assert tallies[1] != result.advice.tally
    first, *_, last = (each for each in news if isinstance(each, Comparison))
    assert (first.range, first.is_whole) == (None, False) and last is result and result.is_whole
    assert [*map(str, result.estimates)] == [
        "As assumed", "A crane 25% quicker", "A crane 25% slower", "Another floor plan",
    ]  # fmt: skip
    assert len(set(result.range)) == 4


def test_the_operator_keeps_together_what_leaves_together():
    plant = working_plant("consignment", one_door_hall(10), days=4, past_days=4)
    with Replays(Inputs(plant.stock, plant.history), Event()) as replays:
        (_, skilled), _ = headline_replays(replays, ["ls"], Terms(4), print, picks=True, steps=False)
    assert "Owner" in skilled.terms.keep_together and "Owner" in str(about(skilled))
    assert skilled.crane_hours < replay_named(replays.inputs, "skilled", Terms(4)).crane_hours


def test_the_operator_makes_the_moves_that_are_not_followed():
    stock, rows = make_plant("mill", 8, 60, seed=2, days=3, days_of_habit=1)
    inputs = Inputs(stock, history_of(rows))
    never, mostly = (replay_named(inputs, "ls", Terms(followed=share)) for share in (0, 0.8))
    assert never.steps == replay_named(inputs, "skilled", Terms()).steps
    own = ["most room (" in str(step.move.reason) for step in mostly.steps if step.move.destination]
    assert 0.72 < sum(own) / len(own) < 0.88


def days(*dates, hours):
    return [Day(date(2026, 3, day), range(0), {"arrival": hours}, 0, 0, (30 * hours,)) for day in dates]


def test_a_year_counts_the_idle_weekend_and_only_the_rates_that_were_given():
    weekdays = 2, 3, 4, 5, 6, 9, 10, 11, 12, 13
    saving = saving_a_year(days(*weekdays, hours=8), days(*weekdays, hours=6.6))
    assert saving == pytest.approx((365, 182.5))
    assert (Rates(100, 40).money(saving), Rates(truck=40).money(saving)) == pytest.approx((43_800, 7300))
    assert not Rates().are_given


def test_half_of_the_days_stand_for_half_of_the_time():
    before, after = days(*range(2, 12), hours=8), days(*range(2, 7), hours=7) + days(*range(7, 12), hours=5)
    halves = [saving_a_year(before, after, part).crane_hours for part in (slice(5), slice(5, None))]
    assert halves == pytest.approx([365, 3 * 365])


@pytest.mark.parametrize("more", [-2, 3])
def test_other_stacks_hold_the_same_stock(more):
    stock, rows = make_plant("mill", 10, 50, days=1, days_of_habit=1)
    varied = Variation(stacks=more, other_floor=True).applied(Inputs(stock, history_of(rows))).stock
    assert (len(varied.stacks), varied.bundles) == (10 + more, stock.bundles)
    assert len({stack.position for stack in varied.stacks.values()}) == 10 + more


def test_cancelling_leaves_no_process(monkeypatch):
    started, stop, popen = [], Event(), subprocess.Popen

    def start(*words, **options):
        started.append(popen(*words, **options))
        stop.set()
        return started[-1]

    monkeypatch.setattr(subprocess, "Popen", start)
    with pytest.raises(Cancelled), Replays(Inputs(stock_of("a"), jobs("0 out a")), stop) as replays:
        compare(replays, "ls", Terms())
    assert started and all(process.returncode is not None for process in started)
