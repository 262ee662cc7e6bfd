"""Replay: its speed, how that grows with the history, and how long the window waits meanwhile.

With a folder that has check_replay.py and its data, it also checks the replays of those plants.
"""

import argparse
import csv
import importlib
import itertools
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from ssbgui.files import write_yard
from ssbgui.files.history.reader import read_past
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import Choices
from ssbgui.strategies import STRATEGIES
from ssbgui.study.plants import Trade, history_csv, make_plant
from ssbgui.study.replay import Terms, can_replay
from ssbgui.study.replay.inputs import replay_named
from ssbgui.study.replay.reading import read_inputs, with_past
from ssbgui.study.replay.records import outcome_json
from tests.benchmarks.common import report


def seconds(name, days, tidy=False):
    """Of processor time, to read and replay a mill of 60 stacks."""
    stock, rows = make_plant("mill", 60, 80, seed=5, days=days)
    table, started = history_csv(rows), time.process_time()
    replay_named(read_inputs(table, stock).checked(), name, Terms(8, tidy))
    return time.process_time() - started


def speed(quick):
    for name, tidy in (("ns", False), ("least-time", False), ("least-time", True)):
        took = seconds(name, 30, tidy)
        report(f"30 days of 60 stacks, {name}{' --tidy' * tidy}", f"{took:.1f} s", "15 s", took <= 15)
    for name in ("ns",) if quick else ("ns", "least-time"):
        ratio = seconds(name, 300) / seconds(name, 30)
        report(f"300 days against 30, {name}", f"{ratio:.1f} times as long", "about 10", ratio <= 12)


def year(folder):
    """The whole command. The memory is that of its largest process."""
    import resource

    stock, rows = make_plant("mill", 60, 75, seed=5, days=370, trade=Trade(trucks=9))
    write_yard(stock, folder / "stock.json")
    (folder / "year.csv").write_bytes(history_csv(rows))
    command = [sys.executable, "-m", "ssbgui", "replay", folder / "stock.json", folder / "year.csv"]
    for name, options in (("as JSON", ["--json"]), ("in words, with the skilled operator too", [])):
        started = time.perf_counter()
        subprocess.run([*command, "--notice", "4", *options], check=True, stdout=subprocess.DEVNULL)
        took = time.perf_counter() - started
        report(f"A year of {len(rows):,} rows, {name}", f"{took:.0f} s", "60 s", took <= 60)
    megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    report("Its memory", f"{megabytes:.0f} MB", "500 MB", megabytes <= 500)


def window():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from PySide6.QtCore import Qt, QTimer

    from ssbgui.ui.compare import Compare
    from ssbgui.ui.shell.app import application
    from ssbgui.ui.workspace import Workspace
    from ssbgui.yard import random_yard

    app, ticks, first = application(), [], []
    sys.setswitchinterval(0.001)  # as the window does
    compare = Compare(Workspace(random_yard(4, 50)))
    compare.resize(1366, 660)
    compare.show()
    compare.show_page("replay")
    page, started = compare.replay, time.perf_counter()
    timer = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    page.task.progress.connect(lambda _news: page.comparison and first.append(time.perf_counter()))
    page.task.ended.connect(app.quit)
    timer.start()
    app.exec()
    report("The example in the window: the sentence", f"{first[0] - started:.1f} s")
    report("The example in the window: the whole business case", f"{ticks[-1] - started:.1f} s")
    pause = max(later - earlier for earlier, later in itertools.pairwise(ticks))
    report("The window's longest pause meanwhile", f"{1000 * pause:.0f} ms", "100 ms", pause <= 0.1)


def read(stock, history, past=None, site=None):
    yard = read_layout(stock, Choices(site=site, needs_order=False)).checked()
    inputs = read_inputs(history, yard).checked()
    return with_past(inputs, read_past(past, yard).checked()) if past else inputs


def checked(files, name, terms):
    """What check_replay.py finds. It raises if it disagrees."""
    inputs = read(*files)
    record = json.loads(outcome_json(replay_named(inputs, name, terms), inputs, ""))
    found = importlib.import_module("check_replay").check(*files[:2], record)
    assert not found["idle_reshuffles"]
    return found


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def plants(data, quick):
    names = ["ns"] if quick else [name for name, strategy in STRATEGIES.items() if can_replay(strategy)]
    gaps = []
    for row in (row for row in rows_of(data / "plants-reference.csv") if row["rule"] == "ns"):
        files = [data / "plants" / f"{row['plant']}.{kind}" for kind in ("json", "csv")]
        habit = {name: checked(files, name, Terms(float(row["notice_hours"]))) for name in names}["ns"]
        gaps.append(
            abs(habit["crane_seconds"] / habit["dispatches"] / float(row["seconds_per_dispatch"]) - 1)
        )
    report("Habit's crane time against the reference, at worst", f"{max(gaps):.1%}", "8%", max(gaps) <= 0.08)


def working_plants(folder):
    gaps = {"ns": [], "skilled": []}
    for row in rows_of(folder / "reference.csv"):
        stem, terms = folder / row["plant"], Terms(4, keep_together=tuple(row["keep_together"].split(",")))
        files = [f"{stem}{end}" for end in (".json", ".csv", "-past.csv")]
        hours = {name: checked(files, name, terms)["crane_seconds"] / 3600 for name in (*gaps, "least-time")}
        for name, each in gaps.items():
            each.append(abs(hours[name] / float(row[f"{name}_hours"]) - 1))
        share = hours["least-time"] / hours["skilled"]
        report(f"{stem.name}: Least-Time's share of skilled", f"{share:.3f}", "0.97", share <= 0.97)
        if Path(f"{stem}-recorded.csv").exists():
            own = replay_named(read(files[0], f"{stem}-recorded.csv"), "recorded", terms).crane_hours
            gap = abs(own / float(row["skilled_hours"]) - 1)
            report("  The recorded moves against the reference", f"{gap:.2%}", "0.5%", gap <= 0.005)
            todays_stock(stem, terms)
    for name, each in gaps.items():
        gap = statistics.fmean(each)
        report(f"{name} against the reference, on average", f"{gap:.1%}", "4%", gap <= 0.04)


def todays_stock(stem, terms):
    """With the goods in and out alone. Without the site, the floor plan and its one door are a guess."""

    def share(inputs):
        ours, theirs = (replay_named(inputs, name, terms).crane_hours for name in ("least-time", "skilled"))
        return ours / theirs

    rows = Path(f"{stem}-recorded.csv").read_bytes().splitlines()
    goods = b"\n".join(row for row in rows if b",moved," not in row)
    true = share(start := read(f"{stem}.json", goods))
    for name, site in (("with the site", start.stock), ("without it", None)):
        found = share(read(f"{stem}-today.csv", goods, site=site))
        report(f"  From today's stock, {name}", f"{found:.3f}", f"{true:.3f}", abs(found - true) <= 0.05)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shared", nargs="?", type=Path)
    parser.add_argument("--quick", action="store_true", help="about a minute")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        os.environ["SSBGUI_HOME"] = home
        if not args.quick:
            year(Path(home))
        window()
    speed(args.quick)
    if args.shared:
        sys.path.insert(0, str(args.shared))
        sys.dont_write_bytecode = True
        plants(args.shared / "data", args.quick)
        if not args.quick:
            working_plants(args.shared / "data" / "working")
