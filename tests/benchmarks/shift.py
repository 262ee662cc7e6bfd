"""A shift's speed and memory: python -m tests.benchmarks.shift [memory] [advice] [plant] [past] [opening]"""

import gc
import os
import random
import sqlite3
import statistics
import sys
import tempfile
import time
from contextlib import closing
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path
from threading import Event
from unittest import mock

import psutil

from ssbgui.files.history.jobs import past_of
from ssbgui.files.picks.reader import read_pick_list
from ssbgui.messages import say
from ssbgui.shift import History, Shift
from ssbgui.shift.actions import changes, trucks
from ssbgui.shift.entries.crane import Moved
from ssbgui.shift.report.summary import Report
from ssbgui.shift.shift import SNAPSHOT_EVERY
from ssbgui.shift.store import journal
from ssbgui.strategies import STRATEGIES
from ssbgui.study.plants import Trade, make_plant
from ssbgui.ui.advise import controller
from ssbgui.ui.shell.app import application
from ssbgui.ui.shell.window import Window
from ssbgui.ui.workspace import Workspace
from ssbgui.yard import Load, facts, random_yard
from tests.benchmarks.common import report
from tests.tools.working_plants import through_hall, working_plant

unsynced = mock.patch("ssbgui.shift.store.journal.SYNC", "OFF")  # the long runs time no disk


def timed(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def next_job(state, chance):
    """A plant that runs for ever: a bundle arrives for each that has left, and then another is wanted."""
    if state.tally.arrived < state.tally.dispatched:
        return changes.announce, changes.unused_tag(state)
    return changes.want, chance.choice(list(state.yard.bundles))


def unordered_shift(path, stacks):
    shift = Shift.create(path, random_yard(stacks, 67, seed=1), "ls")
    shift.change(changes.pick_list(shift.state, {}))
    return shift


def on_screen(app, shift):
    window = Window(Workspace(shift.yard.copy()), "advise")
    window.mode.controller.take(lambda: shift)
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
        while mode.controller.thinking.running:
            app.processEvents()
            time.sleep(0.002)
        app.processEvents()

    until_shown(mode.undo)
    gc.freeze()
    most = 1.0 if searches else 0.1
    for button, presses in [(mode.done, 8 if searches else 210), (mode.undo, 4 if searches else 45)]:
        times = sorted(timed(lambda button=button: until_shown(button)) for _ in range(presses))
        measured = f"median {1000 * statistics.median(times):.0f} ms, worst {1000 * times[-1]:.0f} ms"
        what = f"{button.title.title()} to the next instruction, saved and drawn: `{name}`, 200 stacks"
        report(what, measured, f"{1000 * most:.0f} ms", times[-1] < most)
    window.close()


def plant_shift(folder, stacks, loads):
    """A mill's shift, and the pick list for its next trucks: half of them by tag, half by material."""
    plant = make_plant("mill", stacks, 67, seed=1, days=1, days_of_habit=1, trade=Trade(full_details=True))
    yard, chance = plant.stock, random.Random(3)
    tags, rows = chance.sample(sorted(yard.bundles), 9 * loads), ["load,time,bundle,material"]
    for index, tag in enumerate(tags):
        truck, line = index // 9, f"{tag}," if index // 9 % 2 else f",{yard.facts[tag].material}"
        rows.append(f"T{truck},{datetime.now() + timedelta(minutes=30 * truck):%Y-%m-%d %H:%M},{line}")
    shift = Shift.create(folder / f"plant{stacks}-{loads}.shift", yard)
    shift.set_exchange(folder / f"erp{stacks}-{loads}")
    return shift, "\n".join(rows) + "\n"


def plant_time(app, folder):
    shift, picks = plant_shift(folder, 200, 16)
    window, erp = on_screen(app, shift), Path(shift.state.exchange)

    def until(condition):
        while not condition():
            app.processEvents()
            time.sleep(0.002)

    def press():
        start = time.thread_time()
        window.mode.done.click()
        app.processEvents()
        work.append(time.thread_time() - start)

    work = []
    until((erp / "in").exists)
    (erp / "in" / "picks.csv").write_text(picks)
    seconds = timed(lambda: until(lambda: shift.yard.loads))
    report("A pick list is taken from the exchange folder", f"{seconds:.1f} s", "5 s", seconds < 5)
    gc.freeze()
    times, delays = [], []
    while shift.state.moves < 210 and shift.instruction():
        times.append(timed(press))
        until(lambda: not window.mode.controller.is_planning)  # the crane takes longer than this
        if len(times) % 10 == 0:
            delays.append(timed(lambda: until((erp / "out" / f"{shift.state.moves:06}.csv").exists)))
    measured = f"median {1000 * statistics.median(times):.0f} ms, worst {1000 * max(times):.0f} ms"
    measured += f" (CPU {1000 * statistics.median(work):.0f} and {1000 * max(work):.0f} ms)"
    what = "Done to the next instruction: `least-time`, 200 stacks, 16 trucks, exchange folder on"
    report(what, measured, "100 ms", max(times) < 0.1)
    report("An event reaches `out/`", f"worst {max(delays):.2f} s", "2 s", max(delays) < 2)
    window.close()


def past_time(app, folder):
    """A day's jobs, with every tenth bundle put elsewhere, so that the steps have to be made anew."""
    plant = working_plant("buyers-and-owners", through_hall(200, rows=5), days=2, past_days=60)
    shift = Shift.create(folder / "past.shift", plant.stock)
    shift.change(changes.learn_from(shift.state, past_of(plant.past), "past.csv"))
    shift.close()
    shift = Shift(shift.path)
    at_work, times, work = on_screen(app, shift).mode.controller, [], []

    def until(condition):
        while not condition():
            app.processEvents()
            time.sleep(0.002)

    def press(act, *values):
        app.processEvents()  # what came before is drawn
        until(lambda: not at_work.offering.running)
        start, cpu = time.perf_counter(), time.process_time()
        act(*values)
        until(lambda: not at_work.thinking.running)
        app.processEvents()
        times.append(time.perf_counter() - start)
        work.append(time.process_time() - cpu)
        until(lambda: not at_work.is_planning)  # the crane takes longer than this
        if len(times) % 25 == 1:
            until(lambda: not at_work.learner.running)

    for job in plant.history.jobs:
        if job.event == "in":
            at_work.change(changes.expect, [row.bundle for row in job.postings])
            press(at_work.change, changes.take_in, job.tags, {})
        else:
            at_work.change(trucks.add, [Load(1, job.load, None, tuple(job.lines), tuple(job.tags))])
            press(at_work.change, trucks.start)
        while move := at_work.instruction:
            if move.destination and len(times) % 10 == 0:
                used = {end.stack for end in (move.source, move.destination) if end}
                other = next(n for n, stack in shift.yard.stacks.items() if stack.room and n not in used)
                press(at_work.moved, move.tag, other)
            else:
                press(at_work.done)
        if len(times) > 200:
            break
    first, times, work = times[0], times[1:], work[1:]
    report(f"The first advice after opening, with {len(shift.state.past)} bookings", f"{first:.1f} s")
    measured = f"median {1000 * statistics.median(times):.0f} ms, worst {1000 * max(times):.0f} ms"
    measured += f" (CPU {1000 * statistics.median(work):.0f} and {1000 * max(work):.0f} ms)"
    what = "A press to the next instruction: `least-time`, 200 stacks, a past of two months"
    report(what, measured, "100 ms", max(times) < 0.1)
    at_work.mode.window().close()


def growth(folder):
    """Ten times the stacks, trucks and moves."""
    seconds = []
    for scale in (1, 10):
        shift, picks = plant_shift(folder, 100 * scale, 5 * scale)
        with shift, unsynced:
            shift.set_strategy("ns")
            loads = read_pick_list(picks.encode(), shift.yard.bundles).checked().named_loads()
            shift.change(trucks.add(shift.state, loads))
            for _ in range(60 * scale):
                shift.change(trucks.start(shift.state)) if trucks.starting(shift.state) else shift.done()
            shift.set_strategy("least-time")
        seconds.append(min(timed(partial(reopen, shift.path)) for _ in range(3)))
    measured = f"{seconds[0]:.2f} s and {seconds[1]:.2f} s"
    what = "Open a shift of 100 stacks, and one with ten times the stacks, trucks and moves"
    report(what, measured, "15 times at most", seconds[1] < 15 * seconds[0])


def reopen(path):
    facts._read.cache_clear()  # as after a restart
    with Shift(path) as shift:
        shift.instruction()


def long_journal(path, moves):
    """Like a real shift, but to random stacks and in one transaction: advising each move takes minutes."""
    chance = random.Random(1)
    with unordered_shift(path, 200) as shift:
        state = shift.state.copy()
    yard, names, number = state.yard, list(state.yard.stacks), journal.Journal(path).last
    reason = say("Stack {stack} has the most room ({n} [slot|slots]).", stack="AB", n=9)

    def somewhere(but=None):
        while (name := chance.choice(names)) == but or not yard.stacks[name].room:
            pass
        return name

    def next_entry():
        if state.arriving:
            move = yard.arrival(state.arriving, somewhere(), reason)
        elif not (tag := yard.target()):
            event, tag = next_job(state, chance)
            return event(state, tag)
        elif above := yard.blockers(tag):
            move = yard.reshuffle(above[0], somewhere(but=yard.place(tag).stack), reason)
        else:
            move = yard.dispatch(tag, reason)
        return Moved(move, yard.target(), followed=True)

    with closing(sqlite3.connect(path)) as connection, connection:
        while state.moves < moves:
            number += 1
            change = next_entry()
            entry = journal.record(number, number - 1, change.kind, change.to_data())
            change.apply(state, entry.local_time)
            journal._insert(
                connection, entry, state.snapshot(number) if state.replay >= SNAPSHOT_EVERY else None
            )


def opening_time(path):
    long_journal(path, 100_000)
    seconds, size = max(timed(partial(reopen, path)) for _ in range(3)), path.stat().st_size / 1e6
    report(
        f"Open and check 100,000 moves on 200 stacks ({size:.0f} MB)", f"{seconds:.2f} s", "1 s", seconds < 1
    )
    report("Its report, in the background", f"{timed(lambda: Report.of(History.read(path))):.1f} s")


def memory(app, folder):
    chance, window = random.Random(2), on_screen(app, unordered_shift(folder / "memory.shift", 20))
    window.resize(1366, 768)
    mode, sizes = window.mode, []
    for moves in (1_000, 11_000):
        with unsynced:
            while mode.controller.shift.state.moves < moves:
                if mode.controller.instruction:
                    mode.done.click()
                else:
                    mode.controller.change(*next_job(mode.controller.shift.state, chance))
                if mode.controller.shift.state.moves % 50 == 0:  # drawing them all takes minutes
                    app.processEvents()
        sizes.append(psutil.Process().memory_info().rss / 1e6)
    measured = "{:.1f} MB to {:.1f} MB".format(*sizes)
    report("Memory of the window over 10,000 moves", measured, "flat", sizes[1] - sizes[0] < 3)
    window.close()


def main(parts):
    with tempfile.TemporaryDirectory() as name:
        os.environ["SSBGUI_HOME"], controller.DOUBLE_PRESS_SECONDS = name, 0
        app, folder = application(display=False), Path(name)
        if "memory" in parts:
            memory(app, folder)
        for strategy in STRATEGIES if "advice" in parts else ():
            advice_time(app, folder, strategy)
        if "plant" in parts:
            plant_time(app, folder)
            growth(folder)
        if "past" in parts:
            past_time(app, folder)
        if "opening" in parts:
            opening_time(folder / "long.shift")


if __name__ == "__main__":
    main(sys.argv[1:] or ["memory", "advice", "plant", "past", "opening"])
