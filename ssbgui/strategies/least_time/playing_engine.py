"""The simulator's crane, compiled."""

import numpy as np

from ssbgui.compiled.kernel import kernel
from ssbgui.strategies import Options, finish
from ssbgui.strategies.least_time import playing, playing_ahead
from ssbgui.strategies.least_time.scoring import compiling
from ssbgui.strategies.least_time.simulator import Recorder, copy_of, new_crane
from ssbgui.strategies.least_time.weights import shipped
from ssbgui.yard import Run, random_yard

compiling.allow_calls(playing)
compiling.allow_calls(playing_ahead)

play = kernel(playing.play)
play_each = kernel(playing_ahead.play_each)
risk_in = kernel(playing_ahead.risk_in)


def warm_up() -> None:
    """Only a fit needs `play` by itself, and waits for it then."""
    recorder = Recorder(Options())
    finish(Run(random_yard(2, 50, tiers=2, width=1)), recorder)
    simulator = recorder.simulator()
    yard, no_jobs = simulator.yard, simulator.jobs._replace(jobs=simulator.jobs.jobs[:1])
    yard.bundles["kind"], rates = 0, np.ones(1)
    sums = playing_ahead.Sums(*np.zeros((len(playing_ahead.Sums._fields), 1)))
    play_each(yard, copy_of(yard), shipped(), no_jobs, new_crane(yard, 0), rates, sums)
    risk_in(yard, rates)
