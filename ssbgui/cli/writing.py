"""Where results go: standard output, and the files that a command is told to write."""

import codecs
import errno
import io
import os
import stat
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TextIO

from ssbgui.files.base.disk import PathLike, check_folder, unsaved
from ssbgui.files.base.windows import IS_WINDOWS
from ssbgui.messages import Refusal, say
from ssbgui.ui.shell.desktop import check_desktop


def set_encoding() -> None:
    """Windows would write to a file or a pipe in a code page, which lacks most letters."""
    codecs.register_error("spelt", _spelt)
    encoding = "utf-8" if IS_WINDOWS and not os.environ.get("PYTHONIOENCODING") else None
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=encoding, errors="spelt")


def _spelt(error: UnicodeError) -> tuple[str, int]:
    """For what an encoding that the user chose lacks, such as the arrow of every move."""
    assert isinstance(error, UnicodeEncodeError)
    lacking = error.object[error.start : error.end].replace("→", "->")
    return lacking.encode("ascii", "backslashreplace").decode(), error.end


def show(text: str, end: str = "\n") -> None:
    try:
        write(sys.stdout, text + end)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise unsaved(say("The output"), error) from None


def write(stream: TextIO, text: str) -> None:
    """Flushed at once, so that a failure comes here and not as Python exits."""
    try:
        print(text, end="", file=stream, flush=True)
    except OSError as error:
        is_pipe = stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode)
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if is_pipe and error.errno == errno.EINVAL:  # how Windows says that the reader has gone
            raise BrokenPipeError from None
        raise


def suffix_of(path: PathLike | None) -> str:
    return Path(path or "").suffix.lower()


def start_drawing() -> None:
    """Qt without a window. Call it before importing anything that draws."""
    check_desktop(display=False)
    from ssbgui.ui.shell.app import application

    application(display=False)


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
