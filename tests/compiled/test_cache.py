"""Compiling once, in real processes, with an engine of one line."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace

import pytest

import ssbgui
from ssbgui.compiled import cache, engines

ENGINE = """
from ssbgui.compiled.kernel import kernel

@kernel
def answer():
    return {answer}

def warm_up():
    answer()
"""

USE = """
import sys, threading
from ssbgui.compiled import cache
from ssbgui.messages import Cancelled

stop, told = threading.Event(), []
try:
    cache.load("tiny.engine", stop, (lambda _: stop.set()) if "cancel" in sys.argv else told.append)
except Cancelled:
    sys.exit(print("cancelled", cache.is_loaded("tiny.engine"), "numba" in sys.modules))
from tiny.engine import answer
print(answer(), "progress" if told else "quiet", "cached" if answer.stats.cache_hits else "compiled here")
"""

PREPARE = """
import sys
from ssbgui.compiled import engines

engines.ENGINES = ["tiny.engine"]
engines.compile_gently()
print("numba" in sys.modules)
"""


@pytest.fixture
def package(tmp_path):
    (tmp_path / "tiny").mkdir()
    (tmp_path / "tiny" / "__init__.py").touch()
    (tmp_path / "tiny" / "engine.py").write_text(ENGINE.format(answer=1))
    return tmp_path / "tiny"


def start(script, package, folder, *words):
    paths = os.pathsep.join([str(package.parent), str(Path(ssbgui.__file__).parents[1])])
    env = os.environ | {"PYTHONPATH": paths, "SSBGUI_CACHE": str(folder), "PYTHONDONTWRITEBYTECODE": "1"}
    return subprocess.Popen(
        [sys.executable, "-c", script, *words], env=env, stdout=subprocess.PIPE, text=True
    )


def output(process):
    text = process.communicate()[0]
    assert process.returncode == 0
    return text.strip()


def use(package, folder, *words):
    return output(start(USE, package, folder, *words))


def test_the_list_has_every_engine():
    root = Path(ssbgui.__file__).parent
    found = [path for path in root.rglob("*.py") if b"\ndef warm_up(" in path.read_bytes()]
    names = [".".join(path.relative_to(root.parent).with_suffix("").parts) for path in found]
    assert sorted(engines.ENGINES) == sorted(names)


def test_two_windows_prepare_an_engine_once_and_nobody_waits_for_it_afterwards(package, tmp_path):
    both = [start(PREPARE, package, tmp_path / "cache") for _ in range(2)]
    assert sorted(map(output, both)) == ["False", "True"]
    assert use(package, tmp_path / "cache") == "1 quiet cached"


def test_an_engine_is_compiled_apart_once_and_nothing_is_written_to_the_install(package, tmp_path):
    assert use(package, tmp_path / "cache", "cancel") == "cancelled False False"
    assert use(package, tmp_path / "cache") == "1 progress cached"
    assert use(package, tmp_path / "cache") == "1 quiet cached"
    assert sorted(path.name for path in package.iterdir()) == ["__init__.py", "engine.py"]
    (package / "engine.py").write_text(ENGINE.format(answer=2))
    assert use(package, tmp_path / "cache") == "2 progress cached"


def test_an_engine_works_without_a_cache_folder(package, tmp_path):
    (tmp_path / "file").touch()
    assert use(package, tmp_path / "file" / "cache") == "1 progress cached"


def test_a_cache_that_a_power_cut_has_damaged_is_rebuilt(package, tmp_path):
    def damage(pattern, change):
        (path,) = (tmp_path / "cache").rglob(pattern)
        path.write_bytes(change(path.read_bytes()))

    use(package, tmp_path / "cache")
    damage("*.nbc", lambda data: data[:1000] + bytes(500) + data[1500:])  # numba would not notice
    assert use(package, tmp_path / "cache") == "1 progress cached"
    damage("*.nbi", lambda data: data[:-20])
    assert use(package, tmp_path / "cache") == "1 progress cached"


def test_a_folder_that_refuses_files_is_asked_only_once(tmp_path, monkeypatch):
    """As on Windows, where the folder seems writable, and tempfile takes each refusal for a name in use."""
    refused, real_open = [], os.open

    def refusing(path, *args, **options):
        if tmp_path in (Path(path), Path(path).parent):
            refused.append(path)
            raise PermissionError(13, "Access is denied")
        return real_open(path, *args, **options)

    monkeypatch.setenv("SSBGUI_CACHE", str(tmp_path))
    monkeypatch.setattr(os, "open", refusing)
    monkeypatch.setattr(tempfile, "TMP_MAX", 50)
    monkeypatch.setattr(tempfile, "_os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    folder = cache._root.__wrapped__()
    assert len(refused) == 1
    assert folder != tmp_path and folder.is_dir()
