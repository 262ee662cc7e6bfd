"""Where Windows' files differ: who else has one open, a rename that lasts, and names that are no file's.

On other systems nobody can hold a file against us, and every name will do.
"""

import os
import re
import sys
from pathlib import Path, PureWindowsPath

IS_WINDOWS = os.name == "nt"

_READ, _WRITE = 0x8000_0000, 0x4000_0000
_SHARE_READ, _SHARE_WRITE, _SHARE_DELETE = 1, 2, 4
_SHARE_ALL = _SHARE_READ | _SHARE_WRITE | _SHARE_DELETE
_OPEN_EXISTING, _FOLDERS_TOO = 3, 0x0200_0000
_REPLACE_EXISTING, _WRITE_THROUGH = 1, 8
_SHARING_VIOLATION = 32

_DEVICE = re.compile(r"(con|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³]|conin\$|conout\$) *(\..*)?", re.IGNORECASE)
_FORBIDDEN_SIGN = re.compile(r'[<>:"|?*\x00-\x1f]')


def is_impossible_name(path: str | os.PathLike[str]) -> bool:
    """Windows takes aux.csv for a device and 06:30.csv for a hidden part of the file 06, without an error."""
    name = PureWindowsPath(path).name
    on_purpose = name.lower() == "nul"
    return IS_WINDOWS and not on_purpose and bool(_DEVICE.fullmatch(name) or _FORBIDDEN_SIGN.search(name))


def is_held(path: Path) -> bool:
    """Whether another program keeps us from writing to it, as a backup or a viewer does."""
    return _is_refused(path, _READ | _WRITE, _SHARE_ALL)


def has_writer(path: Path) -> bool:
    """Whether a program has it open for writing, or lets nobody else read it."""
    return _is_refused(path, _READ, _SHARE_READ | _SHARE_DELETE)


def _is_refused(path: Path, access: int, share: int) -> bool:
    if sys.platform == "win32":
        try:
            os.close(open_shared(path, access, share))
        except OSError as error:
            return error.winerror == _SHARING_VIOLATION
    return False


if sys.platform == "win32":
    import ctypes
    import msvcrt
    from ctypes.wintypes import DWORD, HANDLE, LPCWSTR, LPVOID

    _kernel = ctypes.WinDLL("kernel32", use_last_error=True)
    _kernel.CreateFileW.argtypes = LPCWSTR, DWORD, DWORD, LPVOID, DWORD, DWORD, HANDLE
    _kernel.CreateFileW.restype = HANDLE
    _kernel.MoveFileExW.argtypes = LPCWSTR, LPCWSTR, DWORD

    def open_shared(path: Path, access: int, share: int, flags: int = 0) -> int:
        """A file descriptor. Python's own `open` can't say what others may do meanwhile."""
        handle = _kernel.CreateFileW(str(path), access, share, None, _OPEN_EXISTING, flags, None)
        if handle == HANDLE(-1).value:
            raise _last_error(path)
        return msvcrt.open_osfhandle(handle, os.O_NOINHERIT)

    def open_folder(folder: Path) -> int:
        """Only a folder that is open for writing can be flushed."""
        return open_shared(folder, _WRITE, _SHARE_ALL, _FOLDERS_TOO)

    def rename(source: Path, target: Path) -> None:
        """os.replace would return before the disk has the new name."""
        if not _kernel.MoveFileExW(str(source), str(target), _REPLACE_EXISTING | _WRITE_THROUGH):
            raise _last_error(source)

    def _last_error(path: Path) -> OSError:
        error = ctypes.WinError(ctypes.get_last_error())
        error.filename = str(path)
        return error

else:

    def open_folder(folder: Path) -> int:
        return os.open(folder, os.O_RDONLY)

    def rename(source: Path, target: Path) -> None:
        source.replace(target)
