"""The work on which Least-Time's weights are fitted. An episode follows from its number alone."""

import functools
import random
from threading import Event
from typing import NamedTuple

import numpy as np

from ssbgui.files.history.jobs import history_of, past_of
from ssbgui.strategies import Options, finish
from ssbgui.strategies.least_time.scoring import placing
from ssbgui.strategies.least_time.simulator import Recorder
from ssbgui.study.plants import KINDS, NOTICE_HOURS, Trade, make_plant
from ssbgui.study.replay import Terms, replay
from ssbgui.yard import Crane, Past, Run, Size, random_yard
from tests.tools.exact_dates import exact_dates
from tests.tools.trades import FITTED
from tests.tools.working_plants import one_door_hall, through_hall, working_plant

TRADES = [name for name in FITTED if name != "blind"]  # which has nothing to learn, and comes after habit
AFTER_HABIT = ["blind", *KINDS]  # twice, as its gains are small beside its luck
CYCLE = len(TRADES) + len(AFTER_HABIT) + 2
FIRST_SEED = 1000  # the benchmarks keep below it
CRANES = [Crane()] * 7 + [Crane(hook_seconds=50), Crane(bridge=45, trolley=25), Crane(bridge=120, hoist=20)]
SIZES = [Size()] * 10 + [Size(5, 2), Size(4, 4), Size(5, 1)]


class Episode(NamedTuple):
    name: str
    simulators: list
    rivals: np.ndarray  # for some moves: how the features of the next best stacks differ from the best's
    situations: np.ndarray


class Sampler(Recorder):
    """Also notes the features at some of the moves, by which the fitting scales its steps."""

    def __init__(self, options, weights, arrivals=0):
        super().__init__(options, weights, arrivals)
        self.rivals, self.situations = [], []

    def decide(self, view, stop):
        decision = super().decide(view, stop)
        choice = decision.choices[0]
        if choice.stack and view.move_number % 16 == 0 and view.target:
            self._sample(view, [choice.tag, *view.stacks[view.target.stack].above(view.target.tier)])
        elif choice.stack and view.move_number % 16 == 0:
            self._sample(view, [choice.tag, *view.coming])
        return decision

    def _sample(self, view, tags):
        outlook = self.adviser.look(view)
        yard, moment, line = outlook.yard, outlook.moment(view), outlook.stock.numbers(dict.fromkeys(tags))
        costs = np.array(list(self.adviser.seconds(view, outlook, tags[0]).values()))
        best = [index for index in np.argsort(costs)[:6] if np.isfinite(costs[index])]
        hooked = placing.on_hook(yard, moment, line)
        features = np.array([placing.features_of(yard, moment, hooked, index) for index in best], float)
        self.rivals += list(features[1:] - features[0])
        self.situations.append(placing.situation_of(yard, moment, hooked, len(line)))


def episode(number, weights, days):
    draw = random.Random(number)
    makers = [_working_plant] * len(TRADES) + [_habits_plant] * len(AFTER_HABIT)
    name, works = [*makers, _papers_yards, _exact_dates][number % CYCLE](number, draw, days)
    Sampler.speed_up(Event(), lambda _message: None)
    samplers = [work(weights) for work in works]
    rivals = np.array([each for sampler in samplers for each in sampler.rivals])
    situations = np.array([each for sampler in samplers for each in sampler.situations], float)
    return Episode(name, [sampler.simulator() for sampler in samplers], rivals, situations)


def _replayed(stock, history, notice, past, weights):
    arrivals = sum(len(job.postings) for job in history.jobs if job.event == "in")
    sampler = Sampler(Options(), weights, arrivals)
    replay(stock, history, sampler, Terms(notice), past=past)
    return sampler


def _emptied(yard, known, weights):
    sampler = Sampler(Options(known=known), weights)
    finish(Run(yard), sampler)
    return sampler


def _working_plant(number, draw, days):
    name, size = TRADES[number % CYCLE], draw.choice(SIZES)
    stacks = draw.choice([20, 28, 32, 40, 48, 48, 60]) * (2 if size.width == 1 else 1)
    through = draw.random() < 0.6
    hall = through_hall(stacks, size, draw.choice([2, 3, 3, 4]), draw.uniform(0.2, 0.8))
    plant = working_plant(
        name,
        hall if through else one_door_hall(stacks, size),
        occupancy=draw.choice([55, 62, 67, 67, 72, 78]),
        seed=FIRST_SEED + number,
        days=days,
        past_days=2 * days,
        trade=Trade(trucks=draw.choice([4, 5, 5, 6]), split_share=draw.choice([0, 0, 0.2])),
        crane=draw.choice(CRANES),
    )
    past = past_of(plant.past) if draw.random() < 0.85 else Past()
    work = functools.partial(_replayed, plant.stock, plant.history, draw.choice([0, 2, 4, 4, 4, 8]), past)
    return f"{name}, {'through' if through else 'one door'}", [work]


def _habits_plant(number, draw, days):
    """As Nearest-Stack left it, and with no past."""
    kind, stacks = AFTER_HABIT[number % CYCLE - len(TRADES)], draw.choice([10, 20, 20, 30, 40, 60])
    occupancy = draw.choice([50, 60, 67, 75, 80])
    plant = make_plant(kind, stacks, occupancy, seed=FIRST_SEED + number, days=days, days_of_habit=days)
    work = functools.partial(_replayed, plant.stock, history_of(plant.history), NOTICE_HOURS[kind], Past())
    return f"{kind}, after habit", [work]


def _papers_yards(number, draw, _days):
    known = (1, 10, None)[number // CYCLE % 3]
    yards = (
        random_yard(draw.choice([5, 10, 20]), draw.choice([50, 67]), seed=FIRST_SEED * number + each)
        for each in range(16)
    )
    return f"the paper's yards, knowing {known or 'all'}", [
        functools.partial(_emptied, yard, known) for yard in yards
    ]


def _exact_dates(number, draw, _days):
    plants = (
        exact_dates(
            FIRST_SEED * number + each, *draw.choice([(10, 5), (7, 4), (8, 6)]), 60, draw.randint(1, 3)
        )
        for each in range(60)
    )
    return "exact dates", [functools.partial(_replayed, *plant, 0, Past()) for plant in plants]
