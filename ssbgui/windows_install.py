"""The last step of both Windows installs, run by the new version's own Python.

Each version has its own folder in HOME/versions, and the commands in HOME/Scripts lead to one of them.
They change only when the new one has been tried, so whatever fails before leaves the old one working.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path

from ssbgui.compiled import cache, engines
from ssbgui.compiled.runtime import NoCompiler
from ssbgui.files.base.disk import save_bytes, stays_held
from ssbgui.folders import RESOURCES
from ssbgui.messages import Refusal, say

FAILED, STILL_OPEN = 2, 3  # exit statuses, which setup.nsi passes on
VERSION_FOLDER = b"@VERSION@"  # in the installer's commands, which are made before the folder has a name

SCRIPTS, _ENDING = ("Scripts", ".exe") if os.name == "nt" else ("bin", "")
COMMANDS = (f"ssbgui{_ENDING}", f"ssbgui-window{_ENDING}")


class StillOpen(Refusal):
    pass


def finish(version: Path) -> None:
    home = version.parents[1]
    _check_closed(home, version)
    _try_out()
    with suppress(NoCompiler):  # the program works without, and says what it lacks
        engines.prepare()
    _check_closed(home, version)  # again, since compiling takes a while
    _switch(home, version)
    with suppress(OSError):  # it is installed, whatever is left lying
        _remove_others(home, version)
        cache.remove_all_but(engines.ENGINES)


def _check_closed(home: Path, version: Path) -> None:
    """Windows lets nobody write to a program that runs."""
    programs = [*home.glob("Scripts/*.exe"), *home.glob("versions/*/python*.exe")]
    if stays_held(*(program for program in programs if version not in program.parents)):
        raise StillOpen(say("ssbgui is running. Close it, and try again."))


def _try_out() -> None:
    """Drawing a yard needs Python, Qt and the program's own files."""
    with tempfile.TemporaryDirectory() as folder:
        words = ["render", str(RESOURCES / "examples" / "tiny.json"), "--out", str(Path(folder, "yard.png"))]
        trial = subprocess.run([sys.executable, "-I", "-m", "ssbgui", *words], capture_output=True)
    if trial.returncode:
        last_line = trial.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise Refusal(say("The new version doesn't start: {cause}", cause=last_line or trial.returncode))


def _switch(home: Path, version: Path) -> None:
    (home / SCRIPTS).mkdir(exist_ok=True)
    with ExitStack() as undo:  # after a failure the new folder is removed, so no command may lead there
        for name in COMMANDS:
            new, command = version / SCRIPTS / name, home / SCRIPTS / name
            before = command.read_bytes() if command.exists() else None
            save_bytes(command, new.read_bytes().replace(VERSION_FOLDER, version.name.encode()))
            undo.callback(partial(save_bytes, command, before) if before else command.unlink)
            shutil.copymode(new, command)
        undo.pop_all()


def _remove_others(home: Path, version: Path) -> None:
    """Nothing that a user put there. What can't be removed is in nobody's way, and goes next time."""
    others = [folder for folder in version.parent.glob("ssbgui-*") if folder != version]
    if (home / "pyvenv.cfg").exists() and home.parent.name == "Programs":  # 1.0 was one virtual environment
        others += [home / name for name in ("Lib", "Include", "pyvenv.cfg")]
        others += [path for path in (home / SCRIPTS).iterdir() if path.name not in COMMANDS]
    for path in others:
        shutil.rmtree(path, ignore_errors=True)
        with suppress(OSError):
            path.unlink()


def main(version: Path) -> int:
    try:
        finish(version)
    except Refusal as refusal:
        print(refusal.message, file=sys.stderr)
        return STILL_OPEN if isinstance(refusal, StillOpen) else FAILED
    return 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.prefix)))
