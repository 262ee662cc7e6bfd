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
STEP_SECONDS = 2.0  # what one more step to confirm is worth in crane time
NOISE, PICKING_NOISE = 0.012, 0.12
RATE = 0.5  # the first rounds move the weights by about this share of the noise
MOST_GAIN = 0.04  # of one trial, so that a dead end doesn't outweigh all the others
SHAPE = len(placing.Features._fields), len(placing.Situation._fields)


def cost(work, tried, step_seconds=STEP_SECONDS):
    results = [each.play(tried) for each in work.simulators]
    return math.log(min(sum(each.seconds + step_seconds * each.steps for each in results), 1e12))


def evening_out(rows, floor):
    """Turns noise into changes that each sway about as many choices."""
    sizes, directions = np.linalg.eigh(rows.T @ rows / len(rows))
    return directions / np.sqrt(sizes + floor) @ directions.T


def fit(episodes, start, rounds, seed, step_seconds=STEP_SECONDS, tell=lambda _round, _weights: None):
    """Gives the mean of the last quarter of the rounds, which is steadier than the last."""
    left = evening_out(np.concatenate([each.rivals for each in episodes]), 0.004)
    right = evening_out(np.concatenate([each.situations for each in episodes]), 0.01)

    def as_weights(change):
        table, choices = change[: math.prod(SHAPE)].reshape(SHAPE), change[math.prod(SHAPE) :]
        return Weights(start.placing + NOISE * left @ table @ right, start.picking + PICKING_NOISE * choices)

    def gain(work, noise):
        one, other = (cost(work, as_weights(change + sign * noise), step_seconds) for sign in (1, -1))
        return np.clip(other - one, -MOST_GAIN, MOST_GAIN)

    draw, change = np.random.default_rng(seed), np.zeros(math.prod(SHAPE) + len(start.picking))
    last = collections.deque(maxlen=max(rounds // 4, 1))
    with ThreadPoolExecutor(cores()) as pool:
        for number in range(rounds):
            noises = draw.standard_normal((len(episodes), len(change)))
            gains = np.array(list(pool.map(gain, episodes, noises)))
            rate = RATE * (1 - 0.8 * number / rounds)
            change = change + rate * gains @ noises / max(np.linalg.norm(gains), 1e-9)
            last.append(change)
            tell(number + 1, as_weights(np.mean(last, axis=0)))
    return as_weights(np.mean(last, axis=0))


def as_text(fitted):
    def named(names, numbers):
        return json.dumps(dict(zip(names, np.round(numbers, 3).tolist(), strict=True)))

    rows = zip(placing.Features._fields, fitted.placing, strict=True)
    table = ",\n".join(f'  "{name}": {named(placing.Situation._fields, row)}' for name, row in rows)
    return f'{{\n "placing": {{\n{table}\n }},\n "picking": {named(picking.Features._fields, fitted.picking)}\n}}\n'


def report(episodes, start, number, fitted):
    if number % 50 == 0:
        share = statistics.fmean(cost(each, fitted) - cost(each, start) for each in episodes)
        print(f"Round {number}: {math.exp(share):.4f} of the start's cost", flush=True)


def main(arguments=None):
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--episodes", type=int, default=102)
    parser.add_argument("--days", type=int, default=20)
    parser.add_argument("--rounds", type=int, default=400)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--step-seconds", type=float, default=STEP_SECONDS)
    parser.add_argument("--out", type=Path, default=weights.FILE)
    args = parser.parse_args(arguments)
    start = weights.from_record(json.loads(START.read_text(encoding="utf-8")))
    with ProcessPoolExecutor(cores()) as pool:
        episodes = list(
            pool.map(functools.partial(episode, weights=start, days=args.days), range(args.episodes))
        )
    cache.load(simulator.ENGINE, Event(), lambda _message: None)
    tell = functools.partial(report, episodes, start)
    fitted = fit(episodes, start, args.rounds, args.seed, args.step_seconds, tell)
    args.out.write_text(as_text(fitted), encoding="utf-8")


if __name__ == "__main__":
    main()
