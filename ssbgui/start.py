"""From a checkout: install into .venv and open the window, or with --test run the tests.

--installer makes dist/ssbgui-setup.exe for Windows, and --test-installer tests that under Wine.
--for-windows FOLDER makes a folder that installs on a Windows PC which has Python but no internet.

It is run as a script, before anything is installed, so it uses only the standard library.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HOME = ROOT / ".venv"
PYTHON = HOME / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

_TOOLS = {  # what each needs installed, and its module
    "--installer": ("[offline]", "tests.tools.windows.build"),
    "--test-installer": ("[test]", "tests.tools.windows.check"),
    "--for-windows": ("[offline]", "ssbgui.windows_folder"),
}

_CHECK_QT = """
import sys
from ssbgui import Refusal
from ssbgui.ui.shell.desktop import check_desktop
try:
    check_desktop(display=False)
except Refusal as refusal:
    sys.exit(str(refusal.message))
"""
_CHECK_PYTHON = "import sys; sys.exit(sys.version != sys.argv[1] or sys.prefix == sys.base_prefix)"
_CHECK_PACKAGES = """
import importlib.util, sys
sys.exit(not all(map(importlib.util.find_spec, ["ssbgui", "PySide6", "numpy", "pyqtgraph", "platformdirs"])))
"""


def install(extra: str) -> None:
    """Does nothing when the same was installed before, so that a start needs no internet."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = HOME / f"installed{extra}.txt"
    sound = _works([str(PYTHON), "-I", "-c", _CHECK_PYTHON, sys.version])
    if sound and stamp.exists() and stamp.read_text() == wanted:
        if _works([str(PYTHON), "-I", "-c", _CHECK_PACKAGES]):
            return
        sound = False
    print(f"Installing into {HOME}. This takes a few minutes, once.", file=sys.stderr, flush=True)
    if not sound and Path(sys.prefix).resolve() != HOME.resolve():  # missing, broken or another Python's
        try:
            venv.create(HOME, symlinks=os.name != "nt", clear=True)
        except OSError as error:
            sys.exit(f"{HOME} can't be made anew: {error.strerror}. Close ssbgui, or delete that folder.")
    command = [*_pip(), "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extra}"]
    if subprocess.call(command, cwd=ROOT):
        sys.exit("The install failed; see above. Without internet, follow docs/install.md.")
    subprocess.call([PYTHON, "-m", "compileall", "-q", ROOT / "ssbgui"])  # the first start is quick too
    stamp.write_text(wanted)


def _pip() -> "list[str]":
    own = [str(PYTHON), "-m", "pip"]
    if _works([*own, "--version"]) or _works([str(PYTHON), "-m", "ensurepip", "--default-pip"]):
        return own
    # Debian leaves ensurepip out. The system's pip may still fill an environment that is not its own.
    for other in ([sys.executable, "-m", "pip"], [shutil.which("pip3") or "pip3"]):
        if _works([*other, "--python", str(PYTHON), "--version"]):
            return [*other, "--python", str(PYTHON)]
    sys.exit("This Python has no pip. On Debian or Ubuntu, run: sudo apt install python3-venv")


def _works(command: "list[str]") -> bool:
    try:
        return subprocess.call(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) == 0
    except OSError:
        return False


def main(words: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is also started by older Pythons
        sys.exit(f"ssbgui needs Python 3.11 or newer. This is {sys.version.split()[0]}.")
    if words and words[0] in _TOOLS:
        extra, module = _TOOLS[words[0]]
        install(extra)
        return subprocess.call([PYTHON, "-m", module, *words[1:]], env=os.environ | {"PYTHONPATH": str(ROOT)})
    if words[:1] != ["--test"]:
        install("")
        return subprocess.call([PYTHON, "-m", "ssbgui", *words])
    install("[test]")
    tests = [str(PYTHON), "-m", "pytest", "-q", "-n", "auto", "--maxprocesses", "4", *words[1:]]
    return subprocess.call([PYTHON, "-c", _CHECK_QT], cwd=ROOT) or subprocess.call(tests, cwd=ROOT)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
