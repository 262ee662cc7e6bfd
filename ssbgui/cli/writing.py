"""Where results go: standard output, and the files that a command is told to write."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path

from ssbgui.files.base.disk import PathLike, check_folder, unsaved
from ssbgui.messages import Refusal, say


def show(text: str, end: str = "\n") -> None:
    """Flushed at once, so that a failure comes here and not as Python exits."""
    try:
        print(text, end=end, flush=True)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            raise
        raise unsaved(say("The output"), error) from None


def check_outputs(*paths: PathLike | None, inputs: Iterable[PathLike | None] = ()) -> None:
    """Before the work, not after it. No output takes the place of a shift, an input or another output."""
    taken = {os.path.normcase(os.path.realpath(path)) for path in inputs if path}
    for path in filter(None, paths):
        from ssbgui.shift.report.summary import (
            check_not_a_shift,  # slow to import, and most runs write no file
        )

        check_folder(path)
        check_not_a_shift(path)
        if (real := os.path.normcase(os.path.realpath(path))) in taken:
            raise Refusal(say("{file} is named twice, and would be overwritten.", file=Path(path)))
        taken.add(real)
