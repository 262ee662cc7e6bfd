"""The real program in a process of its own, worked through a pipe, so that a test can kill it.

Run as a module, it takes an Operator's action on each line, and answers with what the screen then shows.
"""

import json
import os
import queue
import subprocess
import sys
import threading
import time
import traceback
from pathlib import Path
from types import SimpleNamespace

ROOT = Path(__file__).parents[2]


class Terminal:
    def __init__(self, *arguments):
        command = [sys.executable, "-m", "tests.end_to_end.terminal", *map(str, arguments)]
        environment = os.environ | {"QT_QPA_PLATFORM": "offscreen"}
        self._process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=ROOT, env=environment, text=True
        )
        self.do("press")

    def do(self, action, *values):
        print(json.dumps([action, *values]), file=self._process.stdin, flush=True)
        answer = self._process.stdout.readline()
        assert answer, f"the program ended at {action} {values}"
        self.screen = SimpleNamespace(**json.loads(answer))
        return self.screen

    def wait_until(self, ready, seconds=30):
        end = time.monotonic() + seconds
        while not ready(self.do("press")):
            assert time.monotonic() < end, self.screen.notice
            time.sleep(0.1)
        return self.screen

    def kill(self):
        if self._process.returncode is None:
            self._process.kill()
            self._process.communicate()


def _screen(operator):
    lift, put = operator.mode.instruction.lift, operator.mode.instruction.put
    yard = operator.mode.controller.open_shift and operator.yard
    shown = operator.mode.instruction.isVisible()
    return {
        **{name: getattr(operator, name) for name in ("told", "truck", "notice", "words")},
        "heading": operator.mode.heading.text(),
        "move": [each.text() for each in (lift.name, put.name, put.place)] if shown else None,
        "done": operator.mode.done.title,
        "erp": operator.mode.said.status.text(),
        "buttons": [button.title for button in operator.buttons()],
        "table": operator.table,
        "stock": yard and {tag: yard.place(tag) for tag in yard.bundles},
    }


def _serve(arguments):
    from PySide6.QtCore import QTimer

    from ssbgui.cli import main
    from ssbgui.ui.advise import controller
    from ssbgui.ui.shell.app import application
    from ssbgui.ui.workspace import Settings
    from tests.ui.advise.operator import Operator

    def listen():
        for line in sys.stdin:
            asked.put(json.loads(line))
        os._exit(1)  # the test has gone

    def act():
        if asked.empty() or not app.activeWindow():
            return
        try:
            operator, (action, *values) = Operator(app.activeWindow()), asked.get()
            getattr(operator, action)(*values)
            print(json.dumps(_screen(operator)), flush=True)
        except Exception:  # the window would carry on
            traceback.print_exc()
            os._exit(1)

    Settings().set("language", "en")
    controller.DOUBLE_PRESS_SECONDS = 0
    app, timer, asked = application(), QTimer(interval=5), queue.Queue()
    threading.Thread(target=listen, daemon=True).start()
    timer.timeout.connect(act)
    timer.start()
    main(arguments)


if __name__ == "__main__":
    _serve(sys.argv[1:])
