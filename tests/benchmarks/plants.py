"""Least-Time against habit, with no past, through the real replay.

    python -m tests.benchmarks.plants [--data FOLDER] [--quick] [PART...]

FOLDER holds plants as NAME.json and NAME.csv, where each NAME starts with its kind: blind, mill or depot.
Without it, plants are generated. `--quick` replays only their first five days. Times are CPU seconds.
"""

import argparse
import csv
import functools
import statistics
import time
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from ssbgui.files import read_yard
from ssbgui.strategies import make_strategy, plan
from ssbgui.study.plants import KINDS, NOTICE_HOURS, Trade, make_plant
from ssbgui.study.replay import Terms, history_of, replay
from ssbgui.yard import Bundle, Yard, random_yard
from tests.benchmarks.common import report
from tests.plants import with_rules
from tests.tools.exact_dates import half_full

REQUIRED = {"blind": 0.92, "mill": 0.67, "depot": 0.85}
OTHER_SIZES = [(12, 60), (30, 75), (80, 55), (100, 70)]

HARDER = Trade(split_share=0.25)  # than the example plant


class Sample(NamedTuple):
    name: str
    stock: Yard
    rows: list

    @property
    def kind(self):
        return self.name.partition("-")[0]


def from_folder(folder):
    for path in sorted(Path(folder).glob("*.json")):
        rows = csv.DictReader(path.with_suffix(".csv").read_text(encoding="utf-8").splitlines())
        yield Sample(path.stem, read_yard(path), [goods(row) for row in rows])


def goods(row):
    details = {name: row[name] for name in ("material", "due") if row[name]}
    return (
        datetime.fromisoformat(row["time"]),
        row["event"],
        Bundle(row["bundle"], None, details),
        row["load"],
    )


def generated(sizes):
    """Their seeds are not among those of the fitting."""
    for kind in KINDS:
        for stacks, occupancy in sizes:
            plant = make_plant(kind, stacks, occupancy, seed=stacks, trade=HARDER)
            yield Sample(f"{kind}-s{stacks}-o{occupancy}", *plant)


def shortened(sample):
    end = sample.rows[0][0] + timedelta(days=5)
    return sample._replace(rows=[row for row in sample.rows if row[0] < end])


def run(sample, strategy, **terms):
    terms = Terms(NOTICE_HOURS[sample.kind], **terms)
    outcome = replay(sample.stock, history_of(sample.rows), make_strategy(strategy), terms)
    assert outcome.dead_end is None, outcome.dead_end
    return outcome


def shares(what, values, most=None):
    mean, each = statistics.geometric_mean(values), " ".join(f"{value:.3f}" for value in values)
    met = None if most is None else mean <= most and max(values) <= 1
    report(what, f"{mean:.3f} ({each})", f"at most {most:.2f}" if most else "", met)


def table(samples):
    slowest = 0
    for kind in KINDS:
        crane, tidy_crane, tidy_minutes = [], [], []
        for sample in (plants := [sample for sample in samples if sample.kind == kind]):
            habit, start = run(sample, "ns"), time.process_time()
            crane.append(run(sample, "least-time").crane_hours / habit.crane_hours)
            if len(sample.stock.stacks) <= 60:
                slowest = max(slowest, time.process_time() - start)
            if kind == "mill":
                tidied = run(sample, "least-time", tidy=True)
                tidy_crane.append(tidied.crane_hours / habit.crane_hours)
                tidy_minutes.append(tidied.truck_minutes / habit.truck_minutes)
        shares(
            f"Crane time against habit: {', '.join(sample.name for sample in plants)}", crane, REQUIRED[kind]
        )
        if tidy_crane:
            shares("The mills with tidying: truck minutes", tidy_minutes, 0.34)
            shares("The mills with tidying: crane time", tidy_crane, 0.80)
    report("The slowest replay of up to 60 stacks", f"{slowest:.1f} s", "at most 15 s", slowest <= 15)


def small_and_full(cut):
    """Where there is least to gain: nothing is known, and few stacks have room."""
    for stacks in (6, 10, 14):
        plants = cut(Sample("blind", *make_plant("blind", stacks, 80, seed=seed)) for seed in range(8))
        values = [run(each, "least-time").crane_hours / run(each, "ns").crane_hours for each in plants]
        shares(f"Crane time against habit, blind, {stacks} stacks at 80%", values)


def slow_hook(samples):
    for kind in KINDS:
        values = []
        for sample in (sample for sample in samples if sample.kind == kind):
            site = sample.stock.site
            stock = sample.stock.rebuilt(site=replace(site, crane=replace(site.crane, hook_seconds=60)))
            slow = sample._replace(stock=stock)
            values.append(run(slow, "least-time").crane_hours / run(slow, "ls").crane_hours)
        shares(f"Crane time against Lowest-Slot with 60 s to hook, {kind}", values, 1)


def ruled(kind, stacks, days):
    """All seven rules. Stainless has a sixth of the stacks, and the first few take only short bars."""
    plant = make_plant(kind, stacks, 55, seed=7, days=days, days_of_habit=10, trade=Trade(full_details=True))

    def with_family(bundle):
        family = "stainless" if bundle.details.get("grade") == "51CrV4" else "carbon"
        return replace(bundle, details={**bundle.details, "family": family}) if bundle.tag else bundle

    names = list(plant.stock.stacks)
    limits = {name: {"stack_max_mass": "44 t"} for name in names}
    for name in names[: stacks // 8]:
        limits[name] |= {"stack_max_length": 9, "stack_tiers": 5}
    for name in names[-stacks // 6 :]:
        limits[name] |= {"stack_accepts": "family=stainless"}
    stock = plant.stock.rebuilt(bundles=map(with_family, plant.stock.bundles.values()))
    stock = with_rules(stock, yard_keep_apart="family", yard_overhang=3, crane_max_mass="5 t", **limits)
    return Sample(kind, stock, [row._replace(bundle=with_family(row.bundle)) for row in plant.history])


def under_rules(days):
    for kind in KINDS:
        sample = ruled(kind, 40, days)
        habit, ours = (run(sample, name, past_dead_ends=True) for name in ("ns", "least-time"))
        share = ours.crane_hours / habit.crane_hours
        stuck = f"{len(ours.incidents)} dead ends, habit {len(habit.incidents)}"
        report(
            f"Crane time against habit with all site rules, {kind}",
            f"{share:.3f}; {stuck}",
            "under 1",
            share < 1,
        )


def container_yards(seeds):
    for a_day in (1, 2, 3):
        plants = [half_full(seed, a_day) for seed in range(seeds)]
        ours, theirs = (
            statistics.fmean(replay(*plant, make_strategy(name)).tally.reshuffles for plant in plants)
            for name in ("least-time", "ls")
        )
        text = f"{ours:.1f} against {theirs:.1f}: {ours / theirs:.3f}"
        what = f"Reshuffles against Lowest-Slot with exact dates, {a_day} a day"
        report(what, text, "at most 0.95", ours <= 0.95 * theirs)


def papers_yards(seeds):
    yards = [
        random_yard(n, full, seed=seed) for n in (5, 10, 20) for full in (50, 67) for seed in range(seeds)
    ]
    for known in (1, 10, None):
        seconds = {
            name: sum(plan(yard, name, known=known).tally.seconds for yard in yards)
            for name in ("least-time", "ns", "ls", "minmax")
        }
        ours = seconds.pop("least-time")
        text = ", ".join(f"{ours / theirs:.3f} of {name}" for name, theirs in seconds.items())
        report(f"Emptying the paper's yards, knowing {known or 'all'}", text)


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("parts", nargs="*", help="table, hook, sizes, small, rules, exact, paper (all)")
    parser.add_argument("--data", type=Path)
    parser.add_argument("--quick", action="store_true")
    args = parser.parse_args()

    def cut(samples):
        return [shortened(sample) if args.quick else sample for sample in samples]

    @functools.cache
    def usual():
        return cut(from_folder(args.data) if args.data else generated([(20, 50), (40, 67), (60, 80)]))

    parts = {
        "table": lambda: table(usual()),
        "hook": lambda: slow_hook(usual()),
        "sizes": lambda: table(cut(generated(OTHER_SIZES))),
        "small": lambda: small_and_full(cut),
        "rules": lambda: under_rules(5 if args.quick else 30),
        "exact": lambda: container_yards(20 if args.quick else 200),
        "paper": lambda: papers_yards(1 if args.quick else 5),
    }
    for name in args.parts or parts:
        parts[name]()


if __name__ == "__main__":
    main()
