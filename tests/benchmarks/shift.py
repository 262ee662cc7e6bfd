"""The advice screen's speed and memory: python -m tests.benchmarks.shift [memory] [advice] [opening]"""

import gc
import os
import random
import statistics
import sys
import tempfile
import time
from pathlib import Path
from threading import Event
from unittest import mock

import psutil

from ssbgui.shift import History, Shift, changes
from ssbgui.shift.report import Report
from ssbgui.strategies import STRATEGIES
from ssbgui.ui.advise import desk
from ssbgui.ui.app import application
from ssbgui.ui.window import Window
from ssbgui.ui.workspace import Workspace
from ssbgui.yard import random_yard
from tests.benchmarks.common import report

unsynced = mock.patch("ssbgui.shift.journal.SYNC", "OFF")  # for the long runs, which don't time the disk


def timed(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def next_job(shift, chance):
    """A plant that runs for ever: a bundle arrives for each that has left, and then another is wanted."""
    if shift.state.tally.arrived < shift.state.tally.dispatched:
        return changes.announce, changes.unused_tag(shift.state)
    return changes.want, chance.choice(list(shift.yard.bundles))


def unordered_shift(path, stacks):
    shift = Shift.create(path, random_yard(stacks, 67, seed=1))
    shift.change(changes.pick_list(shift.state, {}))
    return shift


def on_screen(app, shift):
    window = Window(Workspace(shift.yard.copy()), "advise")
    window.mode.desk.take(lambda: shift)
    window.resize(1920, 1080)
    window.show()
    app.processEvents()
    return window


def advice_time(app, folder, name):
    STRATEGIES[name].prepare(Event(), lambda _message: None)
    window = on_screen(app, Shift.create(folder / f"{name}.shift", random_yard(200, 67, seed=2), name))
    mode, searches = window.mode, STRATEGIES[name].searches

    def until_shown(button):
        button.click()
        while mode.desk.thinking.running:
            app.processEvents()
            time.sleep(0.002)
        app.processEvents()

    until_shown(mode.undo)
    gc.freeze()
    most = 1.0 if searches else 0.1
    for button, presses in [(mode.done, 20 if searches else 500), (mode.undo, 10 if searches else 120)]:
        times = sorted(timed(lambda button=button: until_shown(button)) for _ in range(presses))
        figures = statistics.median(times), times[len(times) * 99 // 100], times[-1]
        measured = "median {:.0f} ms, 99% {:.0f} ms, worst {:.0f} ms".format(
            *(1000 * each for each in figures)
        )
        what = f"{button.title.title()} to the next instruction, saved and drawn: `{name}`, 200 stacks"
        report(what, measured, f"{1000 * most:.0f} ms", times[-1] < most)
    window.close()


def opening_time(folder):
    chance = random.Random(1)
    with unsynced, unordered_shift(folder / "long.shift", 200) as shift:
        while shift.state.moves < 100_000:
            if shift.instruction():
                shift.done()
            else:
                event, tag = next_job(shift, chance)
                shift.change(event(shift.state, tag))

    def reopen():
        with Shift(shift.path) as again:
            again.instruction()

    seconds, size = max(timed(reopen) for _ in range(3)), shift.path.stat().st_size / 1e6
    report(
        f"Open and check 100,000 moves on 200 stacks ({size:.0f} MB)", f"{seconds:.2f} s", "1 s", seconds < 1
    )
    report("Its report, in the background", f"{timed(lambda: Report.of(History.read(shift.path))):.1f} s")


def memory(app, folder):
    chance, window = random.Random(2), on_screen(app, unordered_shift(folder / "memory.shift", 20))
    window.resize(1366, 768)
    mode, sizes = window.mode, []
    for moves in (1_000, 11_000):
        with unsynced:
            while mode.desk.shift.state.moves < moves:
                if mode.desk.instruction:
                    mode.done.click()
                else:
                    mode.desk.change(*next_job(mode.desk.shift, chance))
                if mode.desk.shift.state.moves % 8 == 0:  # drawing them all takes minutes
                    app.processEvents()
        sizes.append(psutil.Process().memory_info().rss / 1e6)
    measured = "{:.1f} MB to {:.1f} MB".format(*sizes)
    report("Memory of the window over 10,000 moves", measured, "flat", sizes[1] - sizes[0] < 3)
    window.close()


def main(parts):
    with tempfile.TemporaryDirectory() as name:
        os.environ["SSBGUI_HOME"], desk.DOUBLE_PRESS_SECONDS = name, 0
        app, folder = application(display=False), Path(name)
        if "memory" in parts:
            memory(app, folder)
        for strategy in STRATEGIES if "advice" in parts else ():
            advice_time(app, folder, strategy)
        if "opening" in parts:
            opening_time(folder)


if __name__ == "__main__":
    main(sys.argv[1:] or ["memory", "advice", "opening"])
