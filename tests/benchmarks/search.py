"""The quality and speed of `minmax` and `search`. All parts take about 15 minutes.

    python -m tests.benchmarks.search DATA [PART...] [--every N]

DATA holds yards/, small/, cvs/, small-optima.csv and cvs-best.csv.
"""

import argparse
import csv
import statistics
import subprocess
import sys
import tempfile
import threading
import time
import timeit
from pathlib import Path

import psutil

from ssbgui import plan, random_yard, write_yard
from ssbgui.files import read_yard
from ssbgui.strategies import Options, make_strategy
from ssbgui.strategies.search.strategy import Search
from ssbgui.yard import Run
from tests.benchmarks.common import report
from tests.strategies.search.test_readable import in_two_grades, with_lines


class Data:
    def __init__(self, folder, every):
        self.folder, self.every = folder, every

    def yards(self, pattern):
        paths = sorted(self.folder.glob(pattern))[:: self.every]
        if not paths:
            raise SystemExit(f"{self.folder} has no {pattern}")
        return [read_yard(path) for path in paths]

    def rows(self, name):
        return list(csv.DictReader((self.folder / name).read_text(encoding="utf-8").splitlines()))

    def verdict(self, met):
        """A sample can't be held to a target for the whole set."""
        return met if self.every == 1 else None


def timed(yard, strategy, **options):
    started = time.perf_counter()
    made = plan(yard, strategy, **options)
    return made, time.perf_counter() - started


def total(yards, strategy, **options):
    plans = [plan(yard, strategy, **options) for yard in yards]
    assert not any(made.dead_end for made in plans)
    return sum(made.reshuffles for made in plans), sum(made.tally.seconds for made in plans)


def yards(data):
    some = data.yards("yards/*.csv")
    for strategy, known, most, target in [
        ("minmax", None, 4101, "at most 4,101"),
        ("search", None, 3620, "at most 3,620; aim 3,500"),
        ("minmax", 10, 6330, "at most 6,330"),
    ]:
        reshuffles, _ = total(some, strategy, known=known)
        what = f"{len(some)} yards, `{strategy}`, {f'next {known}' if known else 'whole order'} known"
        report(what, f"{reshuffles:,} reshuffles", target, data.verdict(reshuffles <= most))


def crane(data):
    some = data.yards("yards/*.csv")
    fewest, quickest = (total(some, "search", goal=goal)[1] for goal in ("reshuffles", "time"))
    saved = f"{quickest / 3600:.1f} h: {1 - quickest / fewest:.1%} less than with `--goal reshuffles`"
    report("Crane time, whole order, `--goal time`", saved)


def small(data):
    rows = data.rows("small-optima.csv")
    results = [timed(read_yard(data.folder / "small" / row["yard"]), "search") for row in rows]
    proven = sum(
        made.optimal and made.reshuffles == int(row["optimum"])
        for row, (made, _) in zip(rows, results, strict=True)
    )
    slowest = max(seconds for _, seconds in results)
    measured = f"{proven} of {len(rows)}, the slowest in {slowest * 1000:.0f} ms"
    report("Small optima found and proven", measured, "all, within 1 s", proven == len(rows) and slowest < 1)


def cvs(data):
    rows = [row for row in data.rows("cvs-best.csv") if row["proven_optimal"] == "true"][:: data.every]
    found = proven = false = 0
    for row in rows:
        made, best = (
            plan(read_yard(data.folder / "cvs" / row["instance"]), "search"),
            int(row["best_relocations"]),
        )
        found += made.reshuffles == best
        proven += made.optimal
        false += made.lower_bound > best or made.reshuffles < best
    measured = f"{found} of {len(rows)}; {proven} proven"
    report("CVS optima found, 1 s each", measured, "at least 692 of 699", data.verdict(found >= 692))
    report("CVS false bounds or claims", false, "none", not false)


def cvs_large(data):
    for size, most in ("6-10", 45.9), ("10-6", 77.7), ("10-10", 112.5):
        plans = [plan(yard, "search", time_limit=5) for yard in data.yards(f"cvs/data{size}-*.dat")]
        mean = statistics.mean(made.reshuffles for made in plans)
        measured = f"{mean:.3f}; {sum(made.optimal for made in plans)} of {len(plans)} proven"
        report(
            f"CVS {size}, mean reshuffles, 5 s each", measured, f"at most {most}", data.verdict(mean <= most)
        )


def one_move(_data):
    for name in "ls", "ns", "minmax":
        run, strategy, times = Run(random_yard(200, 83)), make_strategy(name), []
        for _ in range(200):

            def decide(run=run, strategy=strategy):
                return strategy.decide(run.view(strategy.known), threading.Event())

            times.append(1000 * min(timeit.repeat(decide, number=1, repeat=3)))
            (choice,) = decide().choices
            yard = run.yard
            run.push(yard.reshuffle(choice.tag, choice.stack) if choice.stack else yard.dispatch(choice.tag))
        measured = f"median {statistics.median(times):.2f} ms, slowest {max(times):.2f} ms"
        report(f"One `{name}` move on 200 stacks", measured, "under 5 ms", max(times) < 5)


def limits(_data):
    for stacks, known, limit in [
        (20, None, 0.2), (20, None, 1), (20, 10, 1), (200, None, 1), (200, 10, 5), (1000, None, 2),
    ]:  # fmt: skip
        _, seconds = timed(random_yard(stacks, 83), "search", known=known, time_limit=limit)
        what = f"`search` on {stacks} stacks, {known or 'all'} known, limit {limit} s"
        report(what, f"{seconds:.2f} s", "at most 10% over", seconds <= 1.1 * limit)
    stop, search = threading.Event(), make_strategy("search", Options(time_limit=60))
    view, stopped = Run(random_yard(20, 83)).view(None), []
    threading.Timer(1, lambda: (stopped.append(time.perf_counter()), stop.set())).start()
    search.decide(view, stop)
    report("`search` ends after Cancel", f"{1000 * (time.perf_counter() - stopped[0]):.0f} ms")


def memory(_data):
    """The threads' memory is capped whatever the limit, and this yard reaches the caps soonest."""
    process, peak = psutil.Process(), 0
    yard = random_yard(6, 83, tiers=12, width=1, seed=1)
    search = threading.Thread(target=plan, args=(yard, "search"), kwargs={"time_limit": 45})
    search.start()
    while search.is_alive():
        peak = max(peak, process.memory_info().rss)
        time.sleep(0.05)
    report("Peak memory of a 45 s `search`", f"{peak / 1e6:.0f} MB", "under 1 GB", peak < 1e9)


def rules(_data):
    """Yards whose stacks alternate between two grades that are kept apart, and yards with material lines."""
    kinds = {
        "under site rules": [in_two_grades(stacks, 67, seed=stacks) for stacks in (12, 16, 20, 40)],
        "with material lines": [with_lines(seed, stacks=12, occupancy=67, loads=16) for seed in range(4)],
    }
    for kind, some in kinds.items():
        for goal, measure in (("reshuffles", "reshuffles"), ("time", "seconds")):
            plans, seconds = zip(*(timed(yard, "search", goal=goal) for yard in some), strict=True)
            simple = [plan(yard, "minmax") for yard in some]
            ours, theirs = (sum(getattr(each.tally, measure) for each in made) for made in (plans, simple))
            what = f"`search` {kind}, {measure} against `minmax`"
            report(what, f"{ours / theirs:.3f}", "under 1", ours < theirs)
            report(
                "Its longest run, limit 1 s", f"{max(seconds):.2f} s", "at most 10% over", max(seconds) <= 1.1
            )


def growth(_data):
    """12 bundles a stack, of which a twelfth are ordered. The search does what no time limit can cut."""
    some = [random_yard(stacks, 67) for stacks in (100, 1000)]
    for yard in some:
        for tag in list(yard.next_orders(None))[len(yard.stacks) :]:
            yard.set_order(tag, None)
    for name in ("ns", "ls", "minmax", "search", "least-time"):
        few, many = (min(as_command(yard, name) for _ in range(3)) for yard in some)
        alone = [min(timed(yard, name, time_limit=1e-6)[1] for _ in range(3)) for yard in some]
        text = f"{many:.1f} s, {many / few:.1f} times; the planning alone {alone[1] / alone[0]:.0f} times"
        report(f"`plan --strategy {name}` on 1,000 stacks against 100", text, "15 times", many <= 15 * few)


def as_command(yard, strategy):
    with tempfile.TemporaryDirectory() as folder:
        write_yard(yard, path := Path(folder, "yard.csv"))
        words = ["plan", path, "--strategy", strategy, "--time-limit", "0.000001", "--json"]
        started = time.perf_counter()
        subprocess.run([sys.executable, "-m", "ssbgui", *words], check=True, capture_output=True)
        return time.perf_counter() - started


_PARTS = yards, crane, small, cvs, cvs_large, one_move, limits, memory, rules, growth
PARTS = {part.__name__: part for part in _PARTS}


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--every", type=int, default=1, metavar="N", help="a sample: every Nth yard")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"there is no part {unknown.pop()}")
    Search.prepare(threading.Event(), lambda _message: None)
    for name in arguments.parts or PARTS:
        PARTS[name](Data(arguments.data, arguments.every))


if __name__ == "__main__":
    main()
