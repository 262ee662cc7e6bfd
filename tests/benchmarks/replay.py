"""Replay: its speed, how that grows with the history, and how long the window waits meanwhile.

With a folder that has check_replay.py and data/plants, it also checks every replay of those plants.
"""

import argparse
import csv
import importlib
import itertools
import os
import sys
import tempfile
import time
from pathlib import Path

from ssbgui.files.history.reader import read_history
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import AS_IT_STANDS
from ssbgui.strategies import STRATEGIES, make_strategy
from ssbgui.study.plants import history_csv, make_plant
from ssbgui.study.replay import Terms, can_replay, replay
from ssbgui.study.replay.inputs import Inputs
from ssbgui.study.replay.records import outcome_to_dict
from tests.benchmarks.common import report


def seconds(name, days, tidy=False):
    """Of processor time, to read and replay a mill of 60 stacks."""
    stock, rows = make_plant("mill", 60, 80, seed=5, days=days)
    table, started = history_csv(rows), time.process_time()
    replay(stock, read_history(table, stock).checked(), make_strategy(name), Terms(8, tidy))
    return time.process_time() - started


def speed(quick):
    for name, tidy in (("ns", False), ("least-time", False), ("least-time", True)):
        took = seconds(name, 30, tidy)
        report(f"30 days of 60 stacks, {name}{' --tidy' * tidy}", f"{took:.1f} s", "15 s", took <= 15)
    for name in ("ns",) if quick else ("ns", "least-time"):
        ratio = seconds(name, 300) / seconds(name, 30)
        report(f"300 days against 30, {name}", f"{ratio:.1f} times as long", "about 10", ratio <= 12)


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


def plants(shared, quick):
    sys.path.insert(0, str(shared))
    sys.dont_write_bytecode = True
    check = importlib.import_module("check_replay").check
    names = ["ns"] if quick else [name for name, strategy in STRATEGIES.items() if can_replay(strategy)]
    table = (shared / "data" / "plants-reference.csv").read_text(encoding="utf-8").splitlines()
    gaps, idle = [], []
    for row in (row for row in csv.DictReader(table) if row["rule"] == "ns"):
        files = [shared / "data" / "plants" / f"{row['plant']}.{kind}" for kind in ("json", "csv")]
        stock = read_layout(files[0], AS_IT_STANDS).checked()
        history = read_history(files[1], stock).checked()
        for name in names:
            outcome = replay(stock, history, make_strategy(name), Terms(float(row["notice_hours"])))
            found = check(
                *files, outcome_to_dict(outcome, Inputs(stock, history), "")
            )  # raises if it disagrees
            idle.append(found["idle_reshuffles"])
            if name == "ns":
                each = found["crane_seconds"] / found["dispatches"]
                gaps.append(abs(each / float(row["seconds_per_dispatch"]) - 1))
    report(f"Idle reshuffles in {len(idle)} checked replays", sum(idle), "0", not any(idle))
    report("Habit's crane time against the reference, at worst", f"{max(gaps):.1%}", "8%", max(gaps) <= 0.08)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shared", nargs="?", type=Path)
    parser.add_argument("--quick", action="store_true", help="about a minute")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        os.environ["SSBGUI_HOME"] = home
        window()
    speed(args.quick)
    if args.shared:
        plants(args.shared, args.quick)
