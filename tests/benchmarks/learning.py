"""Least-Time against the skilled operator on working plants, with a past and four hours' notice.

    python -m tests.benchmarks.learning [--data FOLDER] [PART...]

The parts are `fitted` and `unseen` (the trades of tests/tools/trades.py, on other seeds than the fitting's),
`columns` (the past with its columns shuffled, and with constant ones), and `data`: FOLDER holds plants as
NAME.json, NAME.csv and NAME-past.csv, and reference.csv names each with its `keep_together`.
"""

import argparse
import csv
import random
import statistics
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path

from ssbgui.compiled.processes import cores
from ssbgui.files import read_yard
from ssbgui.files.history import History
from ssbgui.files.history.jobs import past_of
from ssbgui.files.history.reader import read_history, read_past
from ssbgui.strategies import Options, make_strategy
from ssbgui.study.replay import replay
from ssbgui.yard import Bundle
from tests.benchmarks.common import report
from tests.tools.trades import FITTED, UNSEEN
from tests.tools.working_plants import NOTICE, one_door_hall, through_hall, working_plant

HALLS = {"one": one_door_hall(32), "through": through_hall(48)}


def hours(stock, history, strategy, past=None):
    outcome = replay(stock, history, strategy, NOTICE, past=past and past_of(past))
    assert outcome.dead_end is None, outcome.dead_end
    return outcome.crane_hours


def share(stock, past, history, skilled):
    return hours(stock, history, make_strategy("least-time"), past) / hours(stock, history, skilled)


def made_up(case):
    trade, hall = case
    plant = working_plant(trade, HALLS[hall], seed=7)
    return f"{trade}-{hall}", share(plant.stock, plant.past, plant.history, plant.skilled)


def from_files(case):
    path, keep_together = case
    stock = read_yard(f"{path}.json")
    past, history = (
        read_past(f"{path}-past.csv", stock).checked(),
        read_history(f"{path}.csv", stock).checked(),
    )
    skilled = make_strategy("skilled", Options(keep_together=tuple(keep_together.split(","))))
    return path.name, share(stock, past, history, skilled)


def with_idle_columns(trade):
    """Each column of the plant gets a twin with its values shuffled, and there is a constant one."""
    plant, draw = working_plant(trade, HALLS["through"], seed=7, useless=False), random.Random(1)
    arrivals = [row.bundle.details for job in plant.past.jobs for row in job.postings if job.event == "in"]
    others = {}

    def wider(bundle):
        twins = others.setdefault(bundle.tag, draw.choice(arrivals))
        idle = {f"X{number}": text for number, text in enumerate(twins.values())} | {"Werk": "1"}
        return (
            Bundle(bundle.tag, None, {**bundle.details, **idle}) if bundle.tag and bundle.details else bundle
        )

    def widened(history):
        rows = ([row._replace(bundle=wider(row.bundle)) for row in job.postings] for job in history.jobs)
        return History(
            tuple(replace(job, postings=tuple(own)) for job, own in zip(history.jobs, rows, strict=True))
        )

    stock = plant.stock.rebuilt(bundles=map(wider, plant.stock.bundles.values()))
    wide = hours(stock, widened(plant.history), make_strategy("least-time"), widened(plant.past))
    return trade, wide / hours(plant.stock, plant.history, make_strategy("least-time"), plant.past)


def measure(what, work, cases, most_mean, most):
    with ProcessPoolExecutor(cores()) as pool:
        shares = dict(pool.map(work, cases))
    mean, each = (
        statistics.geometric_mean(shares.values()),
        ", ".join(f"{n} {s:.3f}" for n, s in shares.items()),
    )
    met = mean <= most_mean and max(shares.values()) <= most
    report(what, f"{mean:.3f} ({each})", f"at most {most_mean}, and none above {most}", met)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("parts", nargs="*", default=["fitted", "unseen", "columns"])
    parser.add_argument("--data", type=Path)
    args = parser.parse_args()
    for part, trades in (("fitted", FITTED), ("unseen", UNSEEN)):
        if part in args.parts:
            cases = [(trade, hall) for trade in trades for hall in HALLS]
            measure(f"Crane time against skilled, {part} trades", made_up, cases, 0.92, 0.995)
    if "columns" in args.parts:
        trades = ["mill", "junk-dates", "consignment", "priorities", "sites", "tours"]
        measure("Crane time with idle columns against without", with_idle_columns, trades, 1.02, 1.05)
    if args.data:
        rows = csv.DictReader((args.data / "reference.csv").read_text(encoding="utf-8").splitlines())
        cases = [(args.data / row["plant"], row["keep_together"]) for row in rows]
        measure("Crane time against skilled, plants from files", from_files, cases, 0.88, 0.97)


if __name__ == "__main__":
    main()
