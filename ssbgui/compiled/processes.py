"""The cores that there are, and further Python processes to run on them."""

import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar, cast

from ssbgui.messages import Cancelled, Refusal, say

T = TypeVar("T")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def lower_priority() -> None:
    """This process gets the time that the window leaves over."""
    if sys.platform == "win32":
        import ctypes

        this_process = ctypes.c_void_p(-1)
        ctypes.windll.kernel32.SetPriorityClass(this_process, subprocess.BELOW_NORMAL_PRIORITY_CLASS)
    else:
        os.nice(10)


def start_python(script: str, **variables: str) -> subprocess.Popen[bytes]:
    """With pipes to and from it, and without a console. Ctrl+C is for the parent, which must then end it."""
    search_path = os.pathsep.join([str(Path(__file__).parents[2]), *filter(None, sys.path)])
    # The installed program ignores what another Python on the PC has set, and so must its processes.
    ignored = "PYTHON" if sys.flags.ignore_environment else ()
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(ignored)}
    return subprocess.Popen(
        [sys.executable, "-P", "-c", script],
        env=inherited | {"PYTHONPATH": search_path, **variables},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        start_new_session=True,
    )


class Workers:
    """Processes that work for our threads, which would otherwise share one core with the window.

    multiprocessing would run the caller's main script again, and couldn't be stopped in mid-run.
    """

    def __init__(self) -> None:
        self.halted = threading.Event()
        self._lock = threading.Lock()
        self._started: list[subprocess.Popen[bytes]] = []
        self._idle: queue.SimpleQueue[subprocess.Popen[bytes]] = queue.SimpleQueue()

    def call(self, work: Callable[[], T], hear: Callable[[float], None] = lambda _share: None) -> T:
        """Waits for `work`, which must pickle, in a process of its own. `hear` gets what it reports."""
        worker = self._take()
        assert worker.stdin and worker.stdout
        try:
            pickle.dump(work, worker.stdin)
            worker.stdin.flush()
            while isinstance(news := pickle.load(worker.stdout), float):
                hear(news)
        except (OSError, EOFError, pickle.UnpicklingError):
            raise Refusal(say("A process that did the work was ended. Start again.")) from None
        self._idle.put(worker)
        if isinstance(news, Exception):
            raise news
        return cast(T, news[0])

    def halt(self) -> None:
        """Make every `call` end soon."""
        with self._lock:
            self.halted.set()
            for worker in self._started:
                worker.kill()

    def close(self) -> None:
        """Once they are halted, and no call is left."""
        for worker in self._started:
            with suppress(OSError), worker:  # closes the pipes, and waits
                pass
            worker.wait()

    def _take(self) -> subprocess.Popen[bytes]:
        with self._lock:
            if self.halted.is_set():
                raise Cancelled
            if not self._idle.empty():
                return self._idle.get()
            self._started.append(start_python(f"from {__name__} import serve; serve()"))
            return self._started[-1]


def serve() -> None:
    """A worker's life. When its parent has gone, the next thing that it reads or reports ends it."""
    sys.stdout = sys.stderr
    while True:
        work = pickle.load(sys.stdin.buffer)
        try:
            _answer((work(),))
        except Exception as error:
            _answer(error)


def reporter() -> Callable[[float], None]:
    """For work in a worker: passes on the share that is done, at most ten times a second."""
    due = 0.0

    def report(share: float) -> None:
        nonlocal due
        if time.monotonic() >= due:
            _answer(float(share))
            due = time.monotonic() + 0.1

    return report


def _answer(news: object) -> None:
    assert sys.__stdout__
    pickle.dump(news, sys.__stdout__.buffer)
    sys.__stdout__.buffer.flush()
