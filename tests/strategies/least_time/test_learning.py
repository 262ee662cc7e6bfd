"""Least-Time on a plant with a past, and the simulator and fitting that go with it."""

import functools
import json
import random
from threading import Event

import pytest

from ssbgui.compiled import cache
from ssbgui.files.history import History
from ssbgui.files.history.jobs import past_of
from ssbgui.strategies import Options
from ssbgui.strategies.least_time import LeastTime, adviser, simulator, weights
from ssbgui.study.replay import replay
from ssbgui.yard import Past
from tests.tools import fit_least_time as fitting
from tests.tools.episodes import episode
from tests.tools.working_plants import NOTICE, through_hall, working_plant


@functools.cache
def plant(trade, days=2, stacks=18):
    return working_plant(trade, through_hall(stacks), seed=3, days=days, past_days=20)


def replayed(trade, *sizes, strategy=None, history=None, past=None):
    made = plant(trade, *sizes)
    past = past_of(made.past) if past is None else past
    return replay(made.stock, history or made.history, strategy or LeastTime(Options()), NOTICE, past=past)


class Forgetful(LeastTime):
    def decide(self, view, stop):
        return LeastTime(self.options).decide(view, stop)


@pytest.fixture(autouse=True, scope="module")
def compiled():
    LeastTime.speed_up(Event(), lambda _message: None)


def test_with_a_past_it_beats_the_skilled_operator_and_itself_without():
    trade = "consignment", 10, 24
    skilled = replayed(*trade, strategy=plant(*trade).skilled)
    assert replayed(*trade).crane_hours < min(
        0.95 * skilled.crane_hours, replayed(*trade, past=Past()).crane_hours
    )


@pytest.mark.parametrize("trade", ["late-buyers", "consignment", "mill-and-depot"])
def test_what_it_keeps_between_moves_changes_no_move(trade):
    assert replayed(trade, strategy=Forgetful(Options())).steps == replayed(trade).steps


@pytest.mark.parametrize("trade", ["consignment", "mill-and-depot"])
def test_the_compiled_scoring_gives_the_moves_of_the_readable_one(trade, monkeypatch):
    compiled = replayed(trade, strategy=(strategy := LeastTime(Options())))
    assert strategy.adviser.scoring.__name__ == adviser.ENGINE
    monkeypatch.setattr(cache, "is_loaded", lambda _engine: False)
    assert replayed(trade).steps == compiled.steps


def test_cutting_off_the_end_of_a_history_changes_no_move_before_its_notice():
    jobs, whole = plant("consignment", 10, 24).history.jobs, replayed("consignment", 10, 24)
    kept = len(jobs) * 3 // 4
    cut = replayed("consignment", 10, 24, history=History(jobs[:kept]))
    announced = (jobs[kept].time - whole.start).total_seconds() - 3600 * NOTICE.notice_hours
    before = [step for step in whole.steps if step.start < announced]
    assert len(before) > 500 and list(cut.steps[: len(before)]) == before


def test_a_shuffled_column_and_a_constant_one_teach_nothing():
    draw, past = random.Random(1), past_of(plant("late-buyers").past)
    more = (
        each._replace(details={**each.details, "Los": draw.choice("XYZ"), "Werk": "1"})
        for each in past.bookings
    )
    assert replayed("late-buyers", past=Past(more)).steps == replayed("late-buyers").steps


@pytest.mark.parametrize("trade", ["late-buyers", "consignment", "depot"])
def test_the_simulator_plays_what_the_replay_does(trade):
    cache.load(simulator.ENGINE, Event(), lambda _message: None)
    recorder = simulator.Recorder(Options(), arrivals=200)
    outcome = replayed(trade, strategy=recorder)
    result = recorder.simulator().play()
    assert result.seconds == pytest.approx(outcome.tally.seconds, rel=0.03)
    assert result.reshuffles == pytest.approx(outcome.tally.reshuffles, rel=0.1)


def test_fitting_lowers_the_cost_and_repeats_itself():
    start = weights.from_record(json.loads(fitting.START.read_text(encoding="utf-8")))
    poor = start._replace(placing=start.placing / 20)
    episodes = [episode(13, poor, days=3)] * 6
    cache.load(simulator.ENGINE, Event(), lambda _message: None)
    fitted, again = (fitting.as_text(fitting.fit(episodes, poor, rounds=25, seed=1)) for _ in range(2))
    assert fitted == again
    assert (
        fitting.cost(episodes[0], weights.from_record(json.loads(fitted)))
        < fitting.cost(episodes[0], poor) - 0.02
    )
