"""Licences.txt: everything that the installer bundles, with its licence's text."""

import json
import re
import sys
from importlib.metadata import Distribution
from pathlib import Path
from typing import NamedTuple

_DEBIAN = Path("/usr/share")
_LEFT_OUT = {"ca-certificates", "packaging", "pip", "setuptools", "tk", "tzdata", "ucrt", "vc", "wheel"}
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_QT = {"pyside6_essentials", "shiboken6"}
_HEAD = """ssbgui bundles the software below. Each part's licence follows the list.

Qt, PySide6 and Shiboken6 are used unchanged, under the GNU LGPL version 3. They are separate files in
versions\\*\\Lib\\site-packages, and you may replace them. The Qt Project publishes their source.
The parts inside Qt, with their licences, are listed there in pyside6_essentials-*.dist-info\\sboms.
"""


class Notice(NamedTuple):
    name: str
    licence: str
    texts: list[str]


def of_python(program):
    records = [json.loads(path.read_bytes()) for path in sorted((program / "conda-meta").glob("*.json"))]
    return [
        Notice(
            f"{record['name']} {record['version']}",
            record["license"],
            _read(Path(record["extracted_package_dir"], "info", "licenses").rglob("*")),
        )
        for record in records
        if record["name"] not in _LEFT_OUT
    ]


def of_wheels(packages):
    notices = []
    for folder in sorted(packages.glob("*.dist-info")):
        about = Distribution.at(folder).metadata
        name = f"{about['Name']} {about['Version']}"
        if folder.name.partition("-")[0].lower() in _QT:  # its wheels hold only the commercial licence
            texts = _read(_DEBIAN / "common-licenses" / each for each in ("LGPL-3", "GPL-3"))
            notices.append(Notice(name, "LGPL-3.0-only", texts))
        elif about["Name"] != "ssbgui":
            files = [
                path for path in folder.rglob("*") if _LICENCE_FILE.search(str(path.relative_to(folder)))
            ]
            stated = about.get("License-Expression") or about.get("License") or "see its text"
            notices.append(Notice(name, stated.splitlines()[0], _read(files)))
    return notices


def write(path, notices):
    notices = [*notices, Notice("NSIS", "Zlib and others", _read([_DEBIAN / "doc" / "nsis" / "copyright"]))]
    if lacking := [each.name for each in notices if not each.texts and each.licence != "blessing"]:  # SQLite
        sys.exit(f"No licence text was found for {', '.join(lacking)}.")
    parts = [_HEAD, *(f"  {each.name}: {each.licence}" for each in notices)]
    for each in notices:
        parts += [f"\n{'=' * 80}\n{each.name}\n{'=' * 80}", *(each.texts or ["It is in the public domain."])]
    path.write_text("\n".join(parts), encoding="utf-8-sig", newline="\r\n")


def _read(paths):
    plain = [
        path for path in sorted(paths) if path.is_file() and path.suffix.lower() not in (".rtf", ".docx")
    ]
    return [path.read_text(encoding="utf-8", errors="replace") for path in plain]
