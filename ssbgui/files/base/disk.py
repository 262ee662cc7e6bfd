"""Reading a file within the size limit, and saving one so that a failure leaves the old file whole."""

import contextlib
import errno
import os
import stat
import time
from collections.abc import Iterator
from pathlib import Path

from ssbgui.files.base import windows
from ssbgui.messages import Message, Refusal, say

PathLike = str | os.PathLike[str]

MEGABYTE = 1024 * 1024
MAX_FILE_MB = 20

_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.4, 0.4)  # seconds


class FileHeld(PermissionError):
    """It stayed in another program's hands for as long as we waited."""


def brief_tries() -> Iterator[None]:
    """Loop over this to try again for a second or two, which is all that a virus scanner needs."""
    yield
    for pause in _PAUSES:
        time.sleep(pause)
        yield


def stays_held(*paths: Path) -> bool:
    """Waits briefly for other programs to let go of these files."""
    return all(any(map(windows.is_held, paths)) for _ in brief_tries())


def read_bytes(path: PathLike, most_mb: int = MAX_FILE_MB) -> bytes:
    path = Path(path)
    too_large = Refusal(say("The file is larger than {most} MB, which is the limit.", most=most_mb))
    try:
        if windows.is_impossible_name(path):  # con.csv would wait for the keyboard
            raise FileNotFoundError
        if path.is_dir():
            raise Refusal(say("{name} is a folder. Choose a file in it.", name=path))
        if path.stat().st_size > most_mb * MEGABYTE:
            raise too_large
        with path.open("rb") as file:
            data = file.read(most_mb * MEGABYTE + 1)  # a pipe has no size to ask for
    except (FileNotFoundError, NotADirectoryError):
        raise Refusal(say("There is no file {name}.", name=path)) from None
    except (OSError, ValueError) as error:
        raise Refusal(say("{name} can't be read: {cause}", name=path, cause=_cause(error))) from None
    if len(data) > most_mb * MEGABYTE:
        raise too_large
    return data


def save_bytes(path: PathLike, data: bytes) -> None:
    """Write beside the file, flush to the disk, and only then take its place."""
    check_name(path)
    try:
        if Path(path).exists() and not Path(path).is_file():
            if Path(path).is_dir():
                raise IsADirectoryError(errno.EISDIR, "")
            Path(path).write_bytes(data)  # a pipe or a device, such as /dev/stdout, must stay one
        else:
            _replace(Path(os.path.realpath(path)), data)
    except (OSError, ValueError) as error:
        raise unsaved(path, error) from None


def check_folder(path: PathLike) -> None:
    """Refuses early what `save_bytes` would. Unlike Path.is_dir, isdir takes a name that is too long."""
    check_name(path)
    if os.path.isdir(path):  # noqa: PTH112
        raise unsaved(path, OSError(errno.EISDIR, ""))
    if not os.path.isdir(Path(path).parent):  # noqa: PTH112
        raise unsaved(path, OSError(errno.ENOENT, ""))


def check_name(path: PathLike) -> None:
    if windows.is_impossible_name(path):
        raise Refusal(
            say("Windows allows no file with the name {name}. Choose another.", name=Path(path).name)
        )


def unsaved(name: PathLike | Message, error: Exception) -> Refusal:
    return Refusal(say("{name} can't be saved: {cause}", name=name, cause=_cause(error)))


def _replace(path: Path, data: bytes) -> None:
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, "")
    draft = path.with_name(f".{path.name[:40]}.{os.urandom(4).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):  # no old file, or a disk without permissions
            draft.chmod(stat.S_IMODE(path.stat().st_mode))
        move_file(draft, path)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
    sync_folder(path.parent)


def sync_folder(folder: Path) -> None:
    """Makes a file's new name survive a power cut."""
    with contextlib.suppress(OSError):  # not every share can
        handle = windows.open_folder(folder)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


def move_file(source: Path, target: Path) -> None:
    """Windows refuses while a virus scanner or Excel holds either file. A scanner soon lets go."""
    for _ in brief_tries():
        with contextlib.suppress(PermissionError):
            windows.rename(source, target)
            return
    raise FileHeld(errno.EACCES, "")


def _cause(error: Exception) -> Message | str:
    number = getattr(error, "errno", None)
    if isinstance(error, FileHeld):
        return say("another program holds it. Close it there, such as in Excel, and try again.")
    if number in (errno.EACCES, errno.EPERM, errno.EROFS):
        return say("it is protected, or open in another program.")
    if number in (errno.ENOENT, errno.ENOTDIR):
        return say("its folder doesn't exist.")
    if number == errno.EISDIR:
        return say("it is a folder.")
    if number == errno.ENOSPC:
        return say("the disk is full.")
    return f"{getattr(error, 'strerror', None) or error}."
