"""Kills the real program in a stream of confirmations. The tests do it a few times, the benchmark often.

Run as a module, this is the victim: it confirms moves and whole steps in the window as fast as it can, and
prints what it is about to confirm once the screen shows it.
"""

import json
import os
import subprocess
import sys
import time
import traceback
from pathlib import Path

from ssbgui.shift import History, Shift
from ssbgui.shift.store.faults import rollback_file

ROOT = Path(__file__).parents[2]


def kill_once(path, chance):
    """Checks the shift after one kill. Gives its moves so far, and whether the kill cut a write short."""
    before = [logged.move for logged in History.read(path).moves()]
    command = [sys.executable, "-m", "tests.end_to_end.killing", str(path)]
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen", "SSBGUI_HOME": str(path.parent)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=ROOT, env=environment, text=True) as victim:
        try:
            lines = [victim.stdout.readline()]
            time.sleep(chance.uniform(0, 0.25))
            assert victim.poll() is None, "it ended before it was killed"
        finally:
            victim.kill()
        lines += victim.stdout.readlines()
    cut_short = rollback_file(path).exists() and rollback_file(path).stat().st_size > 0
    screens = [json.loads(line) for line in lines if line.endswith("\n")]
    moves = [logged.move for logged in History.read(path).moves()]
    # The last confirmation may have reached the disk just before the screen could show it done.
    shown = [
        [summary for _, step in screens[:count] for summary in step] for count in range(len(screens) + 1)
    ]
    assert [count for count, _ in screens] == [len(before) + len(each) for each in shown[:-1]]
    assert moves[: len(before)] == before
    assert [str(move.summary) for move in moves[len(before) :]] in shown[-2:]
    with Shift(path) as shift:
        assert shift.state.moves == len(moves)
        assert len(moves) > screens[-1][0] or str(shift.instruction().summary) == screens[-1][1][0]
    return len(moves), cut_short


def be_the_victim(path):
    from PySide6.QtCore import QTimer

    from ssbgui.cli import main
    from ssbgui.ui.advise import Advise, controller, planner
    from ssbgui.ui.shell.app import application

    def press():
        mode = next(widget for widget in app.allWidgets() if isinstance(widget, Advise))
        mode.repaint()
        assert mode.instruction.lift.name.text() == mode.controller.instruction.tag
        if not mode.all_done.isEnabled():
            return  # the step is being worked out
        whole = mode.controller.state.moves % 3 > 0
        confirmed = [str(move.summary) for move in mode.controller.step[: None if whole else 1]]
        print(json.dumps([mode.controller.state.moves, confirmed]), flush=True)
        (mode.all_done if whole else mode.done).click()

    def press_or_die():
        try:
            press()
        except Exception:  # the window would carry on, also after the killer itself has gone
            traceback.print_exc()
            os._exit(1)

    controller.DOUBLE_PRESS_SECONDS = planner.DRAWING_MS = 0
    app, timer = application(), QTimer()
    timer.timeout.connect(press_or_die)
    timer.start()
    main(["advise", path])


if __name__ == "__main__":
    be_the_victim(sys.argv[1])
