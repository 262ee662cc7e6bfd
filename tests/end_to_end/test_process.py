"""Qt can crash after every test has passed, so these look at a real process."""

import os
import subprocess
import sys

import psutil
import pytest

from ssbgui import __version__
from ssbgui.messages import Refusal
from ssbgui.ui.shell import desktop

_DRIVE = """
import sys
from PySide6.QtCore import QTimer
from ssbgui.cli import main
from ssbgui.ui.shell.window import Window

def drive(window):
    {steps}

Window.showEvent = lambda window, _event: QTimer.singleShot(0, lambda: drive(window))
sys.exit(main([]))
"""

linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack a display")


def python(*words, **changes):
    env = {name: value for name, value in (os.environ | changes).items() if value is not None}
    return subprocess.run([sys.executable, *words], env=env, capture_output=True, text=True, timeout=100)


def test_closing_in_mid_lift_after_seeing_every_mode_exits_with_0():
    steps = (
        "[window.show_mode(mode) for mode in ('compare', 'train', 'advise', 'editor', 'watch')];"
        "window.mode.player.play(); QTimer.singleShot(600, window.close)"
    )
    done = python("-c", _DRIVE.format(steps=steps))
    assert (done.returncode, "Traceback" in done.stderr) == (0, False)


def test_an_unexpected_error_is_logged_and_shown_and_the_window_lives_on(home):
    steps = "QTimer.singleShot(50, lambda: (print(window.banner.text), window.close())); 1 / 0"
    done = python("-c", _DRIVE.format(steps=steps))
    assert done.returncode == 0
    assert "ZeroDivisionError" in done.stdout
    assert "ZeroDivisionError" in (home / "errors.log").read_text(encoding="utf-8")


def test_the_first_picture_needs_no_heavy_library():
    steps = "print([*sys.modules.keys() & {'numpy', 'numba', 'pyqtgraph', 'openpyxl'}]); window.close()"
    assert python("-c", _DRIVE.format(steps=steps)).stdout == "[]\n"


def test_the_window_prepares_the_engines_and_takes_the_compiler_with_it(tmp_path):
    steps = (
        "import psutil; timer = QTimer(window, interval=20); timer.start();"
        "timer.timeout.connect(lambda: (found := psutil.Process().children()) "
        "and (print(found[0].pid, found[0].cmdline()[-1]), timer.stop(), window.close()))"
    )
    script = f"import ssbgui.ui.shell.app as app; app._PREPARE_AFTER_MS = 0\n{_DRIVE.format(steps=steps)}"
    pid, command = python("-c", script, SSBGUI_CACHE=str(tmp_path)).stdout.split(maxsplit=1)
    assert "compile_gently()" in command
    assert not psutil.pid_exists(int(pid))


def test_version():
    assert python("-m", "ssbgui", "--version").stdout == f"ssbgui {__version__}\n"


@linux
def test_without_a_display_it_says_so_and_render_still_works(tmp_path):
    bare = {"DISPLAY": None, "WAYLAND_DISPLAY": None, "QT_QPA_PLATFORM": None}
    done = python("-m", "ssbgui", **bare)
    assert (done.returncode, "no display" in done.stderr) == (2, True)
    done = python(
        "-m", "ssbgui", "render", "resources/examples/tiny.json", "--out", tmp_path / "y.png", **bare
    )
    assert (done.returncode, done.stderr) == (0, "")


@linux
def test_missing_libraries_are_named_with_their_packages(monkeypatch):
    def unloadable(*_):
        raise OSError("libEGL.so.1: cannot open shared object file")

    listing = "".join(
        f"\t{name} => not found\n" for name in ("libEGL.so.1", "libxcb-icccm.so.4", "libxkbcommon-x11.so.0")
    )
    monkeypatch.setattr(desktop.ctypes, "CDLL", unloadable)
    monkeypatch.setattr(
        desktop.subprocess, "run", lambda *_, **__: subprocess.CompletedProcess([], 0, listing)
    )
    with pytest.raises(Refusal, match="apt install libegl1 libxcb-icccm4 libxkbcommon-x11-0"):
        desktop.check_desktop(display=False)
