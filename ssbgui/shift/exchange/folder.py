"""The exchange folder's parts, and whether it is there. All of it may hang, so no window thread calls it."""

import errno
import os
from pathlib import Path

from ssbgui.files.base.disk import move_file, sync_folder
from ssbgui.messages import Refusal, say

PARTS = ("in", "out", "done", "refused")
NUMBERS = "ssbgui-numbers.json"


def prepare(folder: Path, *, reached: bool) -> None:
    """One that was there before is never made anew: a share that is not connected can look empty."""
    if not reached:
        folder.mkdir(parents=True, exist_ok=True)
    names = {entry.name for entry in folder.iterdir()}
    if reached and names.isdisjoint((*PARTS, NUMBERS)):
        text = say(
            "{folder} is empty, as if it were not connected. If it is new, choose it again.", folder=folder
        )
        raise Refusal(text)
    for part in PARTS:
        if part not in names:
            (folder / part).mkdir(exist_ok=True)


def put(draft: Path, target: Path, data: bytes) -> None:
    """Whole or not at all. The draft lies outside the folder that the ERP reads."""
    with draft.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    move_file(draft, target)
    sync_folder(target.parent)


def trouble(folder: Path, error: OSError) -> Refusal:
    if error.errno == errno.ENOENT:
        return Refusal(say("{folder} can't be reached.", folder=folder))
    cause = error.strerror or say("it is protected, or open in another program")
    return Refusal(say("{file} can't be used: {cause}.", file=error.filename or str(folder), cause=cause))
