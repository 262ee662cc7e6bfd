"""Fills a folder that installs ssbgui on a Windows PC without internet. From a checkout, on any system:

python3 ssbgui/start.py --for-windows FOLDER [--python 3.13]
"""

import argparse
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from importlib.metadata import distributions
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from ssbgui.folders import RESOURCES

# install.py would work as a double-click only where .py files open with the right Python.
_START = """@echo off
py -{python} -c "" 2>nul
if errorlevel 1 (
    echo Install Python {python} for 64-bit Windows first. Then run this again.
) else (
    py -{python} "%~dp0install.py"
)
pause
"""


def fetch_wheels(wheels: Path, python: str, *also: str) -> None:
    """The checkout as a wheel, and the Windows wheels of all that it needs. `also` are more requirements."""
    wheels.mkdir(parents=True, exist_ok=True)
    _pip("wheel", "--no-deps", "--wheel-dir", wheels, RESOURCES.parent)
    asked: set[str] = set()
    while lacking := set(missing(wheels, python)):
        if lacking & asked:
            sys.exit(f"No Windows wheel meets {', '.join(sorted(lacking & asked))}.")
        download(wheels, python, *sorted(lacking), *also)
        asked |= lacking


def download(wheels: Path, python: str, *requirements: str) -> None:
    target = ["--platform", "win_amd64", "--python-version", python, "--only-binary", ":all:"]
    _pip("download", *target, "--dest", wheels, *requirements)


def missing(wheels: Path, python: str) -> Iterator[str]:
    """What these wheels need on Windows and don't have. pip alone would go by the system that it runs on."""
    windows = {"os_name": "nt", "sys_platform": "win32", "platform_system": "Windows", "extra": ""}
    windows |= {"platform_machine": "AMD64", "python_version": python, "python_full_version": f"{python}.0"}
    held = list(distributions(path=[*map(str, wheels.glob("*.whl"))]))
    versions = {canonicalize_name(each.name): each.version for each in held}
    for need in (Requirement(text) for each in held for text in each.requires or ()):
        version = versions.get(canonicalize_name(need.name))
        if (not need.marker or need.marker.evaluate(windows)) and not (version and version in need.specifier):
            yield f"{need.name}{need.specifier}"


def _pip(*words: object) -> None:
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, *map(str, words)]):
        sys.exit("The folder is not complete; see above.")


def main() -> None:
    parser = argparse.ArgumentParser("start.py --for-windows", description="Make an offline install folder.")
    parser.add_argument("folder", type=Path, help="a new or empty folder")
    parser.add_argument("--python", default="3.13", help="the version on the Windows PC (3.13)")
    args = parser.parse_args()
    if not re.fullmatch(r"3\.(1[1-9]|[2-9][0-9])", args.python):
        parser.error("--python takes a version from 3.11 up, such as 3.13")
    try:
        if args.folder.exists() and any(args.folder.iterdir()):
            parser.error(f"{args.folder} is not empty, and old wheels in it could be installed")
        fetch_wheels(args.folder / "wheels", args.python)
        shutil.copyfile(RESOURCES / "windows" / "install.py", args.folder / "install.py")
        (args.folder / "Install ssbgui.cmd").write_text(_START.format(python=args.python), newline="\r\n")
    except OSError as error:
        sys.exit(f"{args.folder} can't be filled: {error.strerror}.")
    print(f"Carry {args.folder} and the installer of Python {args.python} to the PC.")
    print('There, install Python, and double-click "Install ssbgui.cmd".')


if __name__ == "__main__":
    main()
