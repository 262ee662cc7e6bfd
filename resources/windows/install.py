"""Installs ssbgui for this user from the wheels beside this file, and puts a shortcut on the desktop."""

import itertools
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

SCRIPTS, ENDING = ("Scripts", ".exe") if os.name == "nt" else ("bin", "")

# Qt knows where the desktop is, also when OneDrive has moved it, and on Windows its link is a shortcut.
SHORTCUT = """
import sys
from PySide6.QtCore import QFile, QStandardPaths
link = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DesktopLocation) + "/ssbgui.lnk"
QFile.remove(link)
sys.exit(not QFile.link(sys.argv[1], link))
"""


def main():
    home = Path(os.environ.get("LOCALAPPDATA") or Path.home(), "Programs", "ssbgui")
    folders = (home / "versions" / f"ssbgui-{number}" for number in itertools.count(1))
    version = next(folder for folder in folders if not folder.exists())  # beside the one that is there
    python, program = version / SCRIPTS / f"python{ENDING}", home / SCRIPTS / f"ssbgui-window{ENDING}"
    wheels = Path(__file__).resolve().parent / "wheels"
    print(f"Installing into {home}. This takes a few minutes.", flush=True)
    try:
        venv.create(version, with_pip=True)
        pip = [python, "-I", "-m", "pip", "--quiet", "--disable-pip-version-check"]
        subprocess.check_call([*pip, "install", "--no-index", "--find-links", wheels, "ssbgui"])
        subprocess.check_call([python, "-I", "-m", "ssbgui.windows_install"])
    except (OSError, subprocess.CalledProcessError) as error:
        shutil.rmtree(version, ignore_errors=True)
        cause = f" ({error})" if isinstance(error, OSError) else "; see above"
        sys.exit(f"The install failed{cause}. An earlier ssbgui is as it was.")
    if subprocess.call([python, "-I", "-c", SHORTCUT, program]):
        sys.exit(f"ssbgui is installed, but no shortcut could be made. Start {program}.")
    print("Done. Start ssbgui from the shortcut on the desktop.")


if __name__ == "__main__":
    main()
