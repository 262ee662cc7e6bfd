"""Confirmations for a truck on the example plant: python -m tests.benchmarks.steps"""

import itertools
import tempfile
import time
from pathlib import Path
from threading import Event

from ssbgui.shift import Shift
from ssbgui.shift.actions import steps, trucks
from ssbgui.shift.actions.moves import Trip
from ssbgui.shift.state.plan import in_steps
from ssbgui.strategies import make_strategy
from ssbgui.study.replay.engine import replay
from ssbgui.study.replay.example import EXAMPLE_NOTICE_HOURS, example_plant
from ssbgui.study.replay.outcome import Terms
from ssbgui.ui.files.examples import example
from tests.benchmarks.common import report


def tell(what, loaded):
    """`loaded` has each truck's moves. A truck is confirmed step by step, after one press that starts it."""
    moves, confirmations = sum(map(len, loaded)), sum(len(in_steps(each)) for each in loaded)
    within = sum(2 * len(in_steps(each)) <= len(each) for each in loaded)
    measured = f"{confirmations:,} for {moves:,} moves, {confirmations / moves:.2f} a move"
    measured += f"; at most half for {within} of {len(loaded)} trucks"
    report(f"Confirmations: {what}", measured, "0.5 a move", 2 * confirmations <= moves)


def in_a_shift():
    loaded, seconds = [], []
    with (
        tempfile.TemporaryDirectory() as folder,
        Shift.create(Path(folder) / "a", example("plant")[0]) as shift,
    ):
        while trucks.is_starting(shift.state):
            shift.change(trucks.start(shift.state))
            start = time.process_time()
            while steps.needs_more(shift.state, move := shift.instruction()):
                shift.change(steps.plan_more(shift.state, move))
            seconds.append(time.process_time() - start)
            loaded.append(shift.moved_all([*map(Trip.as_shown, steps.ahead(shift.state, move))]))
    tell("the example's pick list, in a shift", loaded)
    report("Working out a truck's steps, in the background", f"at most {max(seconds):.1f} s of CPU")


def in_its_history():
    plant, strategy = example_plant(), make_strategy("least-time")
    history = plant.history
    made = replay(plant.stock, history, strategy, Terms(EXAMPLE_NOTICE_HOURS), past=plant.past).steps
    jobs = itertools.groupby(made, lambda step: step.job)
    loaded = [[step.move for step in job] for index, job in jobs if history.jobs[index].event == "out"]
    tell("all trucks of the example's history", loaded)


if __name__ == "__main__":
    make_strategy("least-time").speed_up(Event(), lambda _progress: None)
    in_a_shift()
    in_its_history()
