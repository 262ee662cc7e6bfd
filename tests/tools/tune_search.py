"""Fit the weights of the search's quick rule on seeded random yards, by an evolution strategy.

    python -m tests.tools.tune_search [--rounds N] [--step SIZE] [WORD...]

It starts from the weights in resources/search-weights.json, and rewrites each table whose name has all the
words in it. Each round draws new yards, so there is no fixed set to overfit.
"""

import argparse
import json
import random

import numpy as np

from ssbgui.strategies import Options
from ssbgui.strategies.search.kernels import engine, terms, weights
from ssbgui.strategies.search.kernels.job import NONE, STAY, empty_log, empty_states
from ssbgui.strategies.search.kernels.layout import LEFT, TALLY
from ssbgui.strategies.search.kernels.problem import encode
from ssbgui.yard import look, random_yard

# Stacks, occupancy, tiers and width
WIDER = [(4, 50, 6, 3), (8, 67, 6, 3), (20, 67, 6, 3), (20, 83, 6, 3), (12, 83, 6, 3), (6, 67, 6, 3)] * 2 + [
    (3, 50, 6, 3), (10, 33, 6, 3), (50, 75, 6, 3), (10, 75, 8, 2), (8, 70, 4, 5), (14, 70, 3, 3),
]  # fmt: skip
NARROW = [(10, 75, 8, 1), (6, 83, 12, 1), (10, 83, 12, 1)] * 3 + [
    (6, 75, 8, 1), (5, 71, 7, 1), (8, 60, 5, 1), (40, 80, 10, 1), (12, 50, 10, 1),
]  # fmt: skip
TRIALS = 32  # a round, in opposite pairs
NO_LOG = empty_log(0)


class Kind:
    """Yards of one shape."""

    def __init__(self, shape, timed):
        stacks, occupancy, tiers, width = shape
        view = look(random_yard(stacks, occupancy, tiers=tiers, width=width), None)
        self.job, self.cells, *_ = encode(view, Options(goal="time" if timed else "reshuffles"))

    def draw(self, chance):
        """A job and its start. One order in ten leaves some stock unordered."""
        count = self.job.loads
        ordered = chance.randint(count // 10, count) if chance.random() < 0.1 else count
        keys = [*range(ordered)] + [STAY] * (count - ordered)
        chance.shuffle(keys)
        job = self.job._replace(loads=ordered)
        root = empty_states(job, 1)[0]
        cells = self.cells.copy()
        cells[cells != NONE] = keys
        engine.build(root, job, cells)
        return job, root, weights.circumstances(job, count - ordered)


def costs(tables, yards):
    """Of each table, in all. Large yards count for less than their size, and so do dead ends."""
    totals = np.zeros(len(tables))
    for job, root, shares in yards:
        bundles = root[TALLY, LEFT]
        mixed = (shares.reshape(-1, 5) @ tables).astype(np.float32).reshape(len(tables), *job.weights.shape)
        found = np.array([engine.rollout(root.copy(), job._replace(weights=w), NO_LOG) for w in mixed])
        totals += np.minimum(found, min(1.3 * found.min() + 5, 20 * bundles)) / np.sqrt(bundles)
    return totals / len(yards)


def fit(name, table, rounds, size=1.0):
    timed = name.startswith("time")
    kinds = [Kind(shape, timed) for shape in (NARROW if "width 1" in name else WIDER)]
    chance, normal = random.Random(name + str(table.sum())), np.random.default_rng(0)
    steps = np.full(table.shape, 0.25)
    steps[:, terms.FIT_ROOM : terms.EXCESS] = steps[:, terms.BLOCK_ROOM :] = 0.06
    steps[:, terms.TRAVEL :] *= timed
    start, ranks = table, np.linspace(2, -2, TRIALS) / TRIALS
    for done in range(rounds):
        yards = [kind.draw(chance) for kind in kinds * 3]
        changes = normal.standard_normal((TRIALS // 2, *table.shape)) * steps * size * 0.5 ** (done / rounds)
        changes = np.concatenate([changes, -changes])
        best_first = changes[costs(table + changes, yards).argsort()]
        table = table + np.tensordot(ranks, best_first, 1) * min(1.5, 3 * (1 - done / rounds))
    unseen = [kind.draw(chance) for kind in kinds * 40]
    before, after = costs(np.array([start, table]), unseen)
    print(f"{name}: {after / before - 1:+.1%}", flush=True)
    return table if after < before else start


def save(tables):
    def rows(table):
        return ",\n".join(f"    {json.dumps(row)}" for row in (table.round(2) + 0.0).tolist())

    entries = ",\n".join(f'  "{name}": [\n{rows(table)}\n  ]' for name, table in tables.items())
    weights.FILE.write_text(f"{{\n{entries}\n}}\n", encoding="utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("words", nargs="*")
    parser.add_argument("--rounds", type=int, default=200)
    parser.add_argument("--step", type=float, default=1.0, help="less than 1 to refine good weights")
    arguments = parser.parse_args()
    tables = weights.tables()
    for name, table in tables.items():
        if all(word in name for word in arguments.words):
            tables[name] = fit(name, table, arguments.rounds, arguments.step)
            save(tables)


if __name__ == "__main__":
    main()
