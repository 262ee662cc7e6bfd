"""An upgrade leaves the old version working until the new one does."""

import errno
import subprocess

import pytest

from ssbgui import windows_install as install
from ssbgui.compiled import cache, engines
from ssbgui.files.base import disk, windows
from ssbgui.windows_install import COMMANDS, SCRIPTS


def version(home, name):
    (scripts := home / "versions" / name / SCRIPTS).mkdir(parents=True)
    (scripts.parent / "python.exe").touch()
    for command in COMMANDS:
        (scripts / command).write_bytes(b"run @VERSION@")
    return scripts.parent


def commands(home):
    return [(home / SCRIPTS / command).read_text() for command in COMMANDS]


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """The folder of an install whose version is ssbgui-1."""
    (tmp_path / "cache").mkdir()
    monkeypatch.setattr(cache, "_root", lambda: tmp_path / "cache")
    monkeypatch.setattr(engines, "ENGINES", ())
    monkeypatch.setattr(disk, "_PAUSES", ())
    monkeypatch.setattr(subprocess, "run", lambda words, **_: subprocess.CompletedProcess(words, 0))
    home = tmp_path / "Programs" / "ssbgui"
    assert install.main(version(home, "ssbgui-1")) == 0
    return home


def test_an_upgrade_takes_over_and_removes_only_what_is_ours(installed, tmp_path):
    ours = [
        installed / "pyvenv.cfg",
        installed / "Lib",
        installed / SCRIPTS / "pip.exe",
        tmp_path / "cache" / ("0" * 16),
    ]
    theirs = [installed / "yard.csv", installed / "versions" / "mine", tmp_path / "cache" / "notes"]
    for path in (*ours, *theirs):
        path.touch() if path.suffix else path.mkdir()
    assert install.main(version(installed, "ssbgui-2")) == 0
    assert commands(installed) == ["run ssbgui-2"] * 2
    assert not any(path.exists() for path in (*ours, installed / "versions" / "ssbgui-1"))
    assert all(path.exists() for path in theirs)


@pytest.mark.parametrize("trouble", ["running", "started meanwhile", "broken", "full disk"])
def test_an_upgrade_that_fails_leaves_the_old_version(installed, monkeypatch, capsys, trouble):
    old = installed / "versions" / "ssbgui-1" / "python.exe"

    def start_the_old_one():
        monkeypatch.setattr(windows, "is_held", lambda path: path == old)

    def full_at_the_second(source, target, rename=windows.rename):
        if target.name == COMMANDS[1]:
            raise OSError(errno.ENOSPC, "")
        rename(source, target)

    if trouble == "running":
        start_the_old_one()
    elif trouble == "started meanwhile":
        monkeypatch.setattr(engines, "prepare", start_the_old_one)
    elif trouble == "broken":
        failed = subprocess.CompletedProcess([], 1, stderr=b"Traceback\nImportError: DLL load failed\n")
        monkeypatch.setattr(subprocess, "run", lambda *_, **__: failed)
    else:
        monkeypatch.setattr(windows, "rename", full_at_the_second)
    status, cause = {"broken": (2, "start: ImportError"), "full disk": (2, "full")}.get(
        trouble, (3, "is running")
    )
    assert install.main(version(installed, "ssbgui-2")) == status
    assert cause in capsys.readouterr().err
    assert commands(installed) == ["run ssbgui-1"] * 2
    assert old.exists()
