"""The simulator's crane, compiled."""

from ssbgui.compiled.kernel import kernel
from ssbgui.strategies import Options, finish
from ssbgui.strategies.least_time import playing
from ssbgui.strategies.least_time.scoring import compiling
from ssbgui.strategies.least_time.simulator import Recorder
from ssbgui.yard import Run, random_yard

compiling.allow_calls(playing)

play = kernel(playing.play)


def warm_up() -> None:
    recorder = Recorder(Options())
    finish(Run(random_yard(2, 50, tiers=2, width=1)), recorder)
    recorder.simulator().play(with_crane=play)
