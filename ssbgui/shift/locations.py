"""Where shifts that were started from the window live, and which shift to carry on with."""

import itertools
import json
import os
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path, PureWindowsPath

from ssbgui import folders
from ssbgui.files import save_bytes
from ssbgui.files.base.disk import PathLike, read_bytes
from ssbgui.files.base.records import get_text, get_whole, parse_json
from ssbgui.messages import Refusal, say
from ssbgui.shift.history import start_of
from ssbgui.shift.shift import Shift
from ssbgui.shift.store.faults import HandedOver, explained
from ssbgui.shift.store.journal import Journal

VERSION = 1
SUFFIX = ".shift"


def folder() -> Path:
    return folders.data_folder() / "shifts"


def new_path() -> Path:
    """A free name that sorts by time."""
    _make_folder()
    stamp = f"{datetime.now():%Y-%m-%d_%H%M}"
    paths = (folder() / f"{stamp}{f'_{i}' if i > 1 else ''}{SUFFIX}" for i in itertools.count(1))
    return next(path for path in paths if not path.exists())


def others(shift: Shift | None) -> list[Path]:
    """The latest first, with the one that this shift took over from, wherever that lies."""
    paths = sorted(folder().glob(f"*{SUFFIX}"), reverse=True)
    if shift is None:
        return paths
    with suppress(Refusal):
        if before := start_of(shift.journal).follows:
            paths.insert(0, Path(before))
    return [path for path in dict.fromkeys(map(Path.resolve, paths)) if path != shift.path]


def current() -> Path | None:
    """The shift that was last worked on."""
    if not _note().is_file():
        return None
    with suppress(Refusal):
        note = parse_json(read_bytes(_note()))
        if isinstance(note, dict) and get_whole(note, "version") <= VERSION:
            return Path(get_text(note, "shift"))
    raise Refusal(say("The note of the last shift can't be read. Open the shift from its file."))


def remember(path: Path) -> None:
    with suppress(Refusal):  # a damaged note is replaced, but a newer one is not
        note = parse_json(read_bytes(_note()))
        if isinstance(note, dict) and (
            get_whole(note, "version") > VERSION or note.get("shift") == str(path)
        ):
            return
    _make_folder()
    save_bytes(_note(), json.dumps({"version": VERSION, "shift": str(path)}).encode())


def resume(path: PathLike, held: Shift | None = None) -> Shift:
    """Open this shift, or the one that it was handed over to, whose yard is the real one.

    If that is `held`, which is open already, it is given back as it is.
    """
    seen = set()
    while not (held and held.path == Path(os.path.realpath(path))):
        shift = Shift(path)
        seen.add(shift.path)
        if (named := shift.state.successor or _unrecorded_successor(shift)) is None:
            return shift
        shift.close()
        # Both files may have been moved to another folder or PC.
        places = (Path(named), shift.path.parent / PureWindowsPath(named).name)
        if not (found := [each for each in places if each not in seen and each.is_file()]):
            raise HandedOver(shift.path, named, gone=True)
        path = found[0]
    return held


def take_back(path: PathLike) -> Shift:
    """Work on a shift that was handed over, because a person says that its yard is the real one."""
    shift = Shift(path)
    try:
        shift.take_back()
    except Refusal:
        shift.close()
        raise
    return shift


def _unrecorded_successor(shift: Shift) -> str | None:
    """A shift that couldn't be written has no record of its handover, but the next one has."""
    with suppress(Refusal):
        latest = current()
        if latest and latest != shift.path and replace(start_of(Journal(latest)), baselines=()) == shift.end:
            return str(latest)
    return None


def _note() -> Path:
    return folder() / "current.json"


def _make_folder() -> None:
    with explained(folder()):
        folder().mkdir(parents=True, exist_ok=True)
