"""Fits Least-Time's weights on made-up work, in the simulator. The same options give the same weights.

    python -m tests.tools.fit_least_time [--out FILE]

It is an evolution strategy: each trial plays one episode with a random change to the weights, and again with
its opposite. A round moves the weights towards the changes that saved time.
"""

import argparse
import collections
import functools
import json
import math
import statistics
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path
from threading import Event

import numpy as np

from ssbgui.compiled import cache
from ssbgui.compiled.processes import cores
from ssbgui.strategies.least_time import simulator, weights
from ssbgui.strategies.least_time.scoring import picking, placing
from ssbgui.strategies.least_time.scoring.arrays import Weights
from tests.tools.episodes import episode

START = Path(__file__).with_name("least-time-start.json")  # rough guesses
LONGER_STEPS = 0.2  # in reshuffles: the bonus, after the fit, for the stack that the last bundle went to
NOISE, PICKING_NOISE = 0.018, 0.12
RATE = 0.35  # the first rounds move the weights by about this share of the noise
PULL = 0.003  # back to the start in each round, or a weight that hardly matters would wander off
MOST_GAIN = 0.04  # of one trial, so that a dead end doesn't outweigh all the others


def cost(work, tried):
    return math.log(min(sum(each.play(tried).seconds for each in work.simulators), 1e12))


def steps(work, tried):
    return math.log(sum(each.play(tried).steps for each in work.simulators))


def share(measure, episodes, one, other):
    return math.exp(statistics.fmean(measure(each, one) - measure(each, other) for each in episodes))


def with_longer_steps(fitted):
    """But not where the forecast tells nothing: there they cost nearly 1%."""
    table = fitted.placing.copy()
    same_stack = table[placing.Features._fields.index("same_stack")]
    same_stack[placing.Situation._fields.index("always")] -= LONGER_STEPS
    same_stack[placing.Situation._fields.index("blind")] += LONGER_STEPS
    return fitted._replace(placing=table)


def moments(rows):
    return rows.T @ rows / len(rows)


def power(matrix, exponent, floor=0.0):
    sizes, directions = np.linalg.eigh(matrix)
    return directions * (np.maximum(sizes, 0) + floor) ** exponent @ directions.T


def fit(episodes, start, rounds, seed, tell=lambda _round, _weights: None):
    """Gives the mean of the last third of the rounds, which is steadier than the last.

    The noise is scaled so that each of its parts sways about as many choices. An episode's result counts only
    for the situations that it has.
    """
    features = NOISE * power(moments(np.concatenate([each.rivals for each in episodes])), -0.5, 0.01)
    own = [moments(each.situations) for each in episodes]
    to_try = [power(each, -0.5, 0.02) for each in own]
    to_learn = np.array([power(each, 0.5) @ power(np.mean(own, axis=0), -1, 0.03) for each in own])
    picks = np.array([each.simulators[0].jobs.jobs["by_material"].any() for each in episodes])

    def gain(work, table, choices):
        tried = (Weights(now.placing + sign * table, now.picking + sign * choices) for sign in (1, -1))
        one, other = (cost(work, each) for each in tried)
        return np.clip(other - one, -MOST_GAIN, MOST_GAIN)

    draw, now = np.random.default_rng(seed), start
    last = collections.deque(maxlen=max(rounds // 3, 1))
    with ThreadPoolExecutor(cores()) as pool:
        for number in range(rounds):
            tables = features @ draw.standard_normal((len(episodes), *start.placing.shape))
            choices = PICKING_NOISE * draw.standard_normal((len(episodes), len(start.picking)))
            gains = np.array(list(pool.map(gain, episodes, tables @ to_try, choices)))
            gains *= RATE * (1 - 0.8 * number / rounds) / max(np.linalg.norm(gains), 1e-9)
            steps = np.tensordot(gains, tables @ to_learn, 1), 2 * (gains * picks) @ choices
            parts = zip(now, steps, start, strict=True)
            last.append(now := Weights(*(old + step + PULL * (first - old) for old, step, first in parts)))
            mean = Weights(*(np.mean(each, axis=0) for each in zip(*last, strict=True)))
            tell(number + 1, mean)
    return mean


def as_text(fitted):
    def named(names, numbers):
        return json.dumps(dict(zip(names, np.round(numbers, 3).tolist(), strict=True)))

    rows = zip(placing.Features._fields, fitted.placing, strict=True)
    table = ",\n".join(f'  "{name}": {named(placing.Situation._fields, row)}' for name, row in rows)
    choices = named(picking.Features._fields, fitted.picking)
    return f'{{\n "placing": {{\n{table}\n }},\n "picking": {choices}\n}}\n'


def report(episodes, start, number, fitted):
    if number % 50 == 0:
        print(f"Round {number}: {share(cost, episodes, fitted, start):.4f} of the start's time", flush=True)


def main(arguments=None):
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--episodes", type=int, default=144)
    parser.add_argument("--days", type=int, default=20)
    parser.add_argument("--rounds", type=int, default=350)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--out", type=Path, default=weights.FILE)
    args = parser.parse_args(arguments)
    start = weights.from_record(json.loads(START.read_text(encoding="utf-8")))
    with ProcessPoolExecutor(cores()) as pool:
        episodes = list(
            pool.map(functools.partial(episode, weights=start, days=args.days), range(args.episodes))
        )
    cache.load(simulator.ENGINE, Event(), lambda _message: None)
    tell = functools.partial(report, episodes, start)
    fitted = fit(episodes, start, args.rounds, args.seed, tell)
    final = with_longer_steps(fitted)
    time, count = (share(measure, episodes, final, fitted) for measure in (cost, steps))
    print(f"Longer steps: {time:.4f} of the crane time, in {count:.3f} of the steps")
    args.out.write_text(as_text(final), encoding="utf-8")


if __name__ == "__main__":
    main()
