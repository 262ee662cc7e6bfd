"""Compiling once. An engine is a module with a `warm_up()` that calls each of its kernels.

An engine's kernels live in its own package, whose `__init__.py` imports none of them.
Every start imports this module, so it imports the slower libraries only where it uses them.
"""

import atexit
import functools
import importlib
import importlib.util
import os
import sys
import threading
import time
from collections.abc import Iterable
from contextlib import closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from ssbgui.compiled.runtime import NoCompiler, import_numba
from ssbgui.folders import cache_folder
from ssbgui.messages import Cancelled, Progress, say

if TYPE_CHECKING:
    import subprocess

_LONGEST_COMPILE = 600  # seconds
_NAME_LENGTH = 16
_HERE = Path(__file__).parent
_no_compiler = threading.Event()
_loaded: set[str] = set()
_locks: dict[str, threading.Lock] = {}


@functools.cache
def folder(package: Path) -> Path:
    """Where the kernels of the package in this directory are kept.

    It is named after the sources, because numba doesn't notice a change in a kernel's callee in another file.
    """
    import hashlib
    import platform
    from importlib.metadata import version

    digest = hashlib.sha256(f"{package}{sys.version}{platform.node()}".encode())
    digest.update(version("numba").encode())
    for source in sorted({*_HERE.glob("*.py"), *package.rglob("*.py")}):
        digest.update(source.read_bytes() + str(source.stat().st_mtime).encode())
    path = _root() / digest.hexdigest()[:_NAME_LENGTH]
    path.mkdir(exist_ok=True)
    return path


@functools.cache
def _root() -> Path:
    """Outside the install, which may be read-only (numba#5566)."""
    import shutil
    import tempfile

    path = cache_folder().absolute()
    try:
        path.mkdir(parents=True, exist_ok=True)
        # Not with tempfile: on Windows, it takes a refusal for a name in use, and tries ever more names.
        probe = path / f"probe-{os.urandom(8).hex()}"
        probe.touch()
        probe.unlink()
    except OSError:
        path = Path(tempfile.mkdtemp(prefix="ssbgui-"))
        atexit.register(shutil.rmtree, path, ignore_errors=True)
    return path


def _marker(engine: str) -> Path:
    """A file that is written once the engine has been compiled. It holds the checksums of the code."""
    spec = importlib.util.find_spec(engine)
    assert spec is not None and spec.origin is not None
    return folder(Path(spec.origin).parent) / engine


def remove_all_but(engines: Iterable[str]) -> None:
    """What earlier versions compiled is of no more use."""
    import shutil

    kept = {_marker(engine).parent for engine in engines}
    for path in set(_root().glob("[0-9a-f]" * _NAME_LENGTH)) - kept:
        shutil.rmtree(path, ignore_errors=True)


def is_loaded(engine: str) -> bool:
    return engine in _loaded


def has_failed() -> bool:
    """Whether it has turned out that nothing can be compiled here."""
    return _no_compiler.is_set()


def try_load(engine: str, stop: threading.Event, progress: Progress) -> bool:
    """For callers that can do without. The first to find that they must is told why, through `progress`."""
    if not has_failed():
        try:
            load(engine, stop, progress)
        except NoCompiler as refusal:
            progress(refusal.message)
    return engine in _loaded


def load(engine: str, stop: threading.Event, progress: Progress) -> None:
    """Make an engine's kernels ready to call. Raises NoCompiler, or Cancelled when `stop` is set."""
    if engine in _loaded:
        return
    lock, started = _locks.setdefault(engine, threading.Lock()), time.monotonic()
    while not lock.acquire(blocking=False):
        _wait(stop, progress, started)
    try:
        _load(engine, stop, progress, started)
        _loaded.add(engine)
    except NoCompiler:
        _no_compiler.set()
        raise
    finally:
        lock.release()


def _load(engine: str, stop: threading.Event, progress: Progress, started: float) -> None:
    """numba trusts its cache, even one that a power cut has cut short (numba#10434)."""
    if has_failed() or not importlib.util.find_spec("numba"):
        import_numba()
    marker = _marker(engine)
    if _is_whole(marker):
        import_numba()
        with suppress(Exception):  # a damaged index raises almost anything; a real fault comes again below
            importlib.import_module(engine).warm_up()
            return
        with suppress(OSError):
            marker.unlink()
    _compile_apart(engine, stop, progress, started)
    import_numba()
    importlib.import_module(engine).warm_up()  # if the compiler failed, this meets the same error


def compile_here(engine: str) -> None:
    """Does nothing if it is compiled already. Waits for any other process that is compiling it."""
    import sqlite3

    marker = _marker(engine)
    with closing(sqlite3.connect(marker.with_name("lock"), timeout=_LONGEST_COMPILE)) as lock:
        with suppress(sqlite3.Error):  # at worst, the work is done twice
            lock.execute("BEGIN EXCLUSIVE")
        if _is_whole(marker):
            return
        for path in (marker, *marker.parent.rglob("*.nb[ic]")):
            with suppress(OSError):
                path.unlink()
        import_numba()
        importlib.import_module(engine).warm_up()
        marker.write_text("".join(f"{line}\n" for line in _checksums(marker.parent)), encoding="ascii")


def start_compiler(script: str) -> "subprocess.Popen[bytes]":
    """In a process of its own, compiling can be cancelled and leaves the window its interpreter."""
    from ssbgui.compiled.processes import start_python

    return start_python(script, SSBGUI_CACHE=str(_root()))


def _checksums(cache: Path) -> set[str]:
    import zlib

    return {f"{zlib.crc32(path.read_bytes()):08x}" for path in cache.rglob("*.nbc")}


def _is_whole(marker: Path) -> bool:
    try:
        noted = set(marker.read_text(encoding="ascii").split())
        return bool(noted) and noted <= _checksums(marker.parent)
    except (OSError, UnicodeError):
        return False


def _compile_apart(engine: str, stop: threading.Event, progress: Progress, started: float) -> None:
    with start_compiler(f"from {__name__} import compile_here; compile_here({engine!r})") as compiler:
        try:
            while compiler.poll() is None:
                _wait(stop, progress, started)
        finally:
            compiler.kill()


def _wait(stop: threading.Event, progress: Progress, started: float) -> None:
    seconds = int(time.monotonic() - started)
    progress(say("Preparing the fast engine, this once ({seconds} s)…", seconds=seconds))
    if stop.wait(0.1):
        raise Cancelled
