import errno
import os

import pytest

from ssbgui.files import save_bytes
from ssbgui.files.base import windows
from ssbgui.files.base.disk import MEGABYTE, check_folder, read_bytes
from ssbgui.messages import Refusal
from tests.holding import held, on_windows


def test_a_failed_save_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    path = tmp_path / "yard.csv"
    path.write_bytes(b"old")

    def full(_descriptor):
        raise OSError(errno.ENOSPC, "")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(Refusal, match="the disk is full"):
        save_bytes(path, b"new")
    assert path.read_bytes() == b"old"
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.skipif(os.name == "nt", reason="links and modes")
def test_saving_follows_a_link_and_keeps_the_mode(tmp_path):
    real, link = tmp_path / "real.csv", tmp_path / "link.csv"
    real.write_bytes(b"old")
    real.chmod(0o640)
    link.symlink_to(real)
    save_bytes(link, b"new")
    assert (link.is_symlink(), real.read_bytes(), real.stat().st_mode & 0o777) == (True, b"new", 0o640)


@pytest.mark.parametrize(("name", "cause"), [("nowhere/yard.csv", "folder doesn't exist"), (".", "a folder")])
def test_a_place_that_cannot_be_saved_to_is_named(tmp_path, name, cause):
    with pytest.raises(Refusal, match=cause):
        save_bytes(tmp_path / name, b"")


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    with pytest.raises(Refusal, match="There is no file"):
        read_bytes(tmp_path / "none.csv")
    with pytest.raises(Refusal, match="is a folder"):
        read_bytes(tmp_path)


def test_the_size_limit_is_20_mb_exactly(tmp_path):
    path = tmp_path / "large.csv"
    with path.open("wb") as file:
        file.truncate(20 * MEGABYTE)
    assert len(read_bytes(path)) == 20 * MEGABYTE
    with path.open("ab") as file:
        file.write(b"x")
    with pytest.raises(Refusal, match="larger than 20 MB"):
        read_bytes(path)


@pytest.mark.parametrize("refusals", [3, 99])
def test_a_file_that_another_program_holds_is_waited_for_and_then_named(tmp_path, monkeypatch, refusals):
    path, tries, really = tmp_path / "stock.csv", [], windows.rename
    path.write_bytes(b"old")

    def refusing(source, target):
        tries.append(source)
        if len(tries) <= refusals:
            raise PermissionError(13, "Access is denied")
        return really(source, target)

    monkeypatch.setattr(windows, "rename", refusing)
    monkeypatch.setattr("time.sleep", lambda _seconds: None)
    if refusals == 3:
        save_bytes(path, b"new")
    else:
        with pytest.raises(Refusal, match=r"stock\.csv can't be saved: another program holds it"):
            save_bytes(path, b"new")
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"new" if refusals == 3 else b"old"]


@pytest.mark.parametrize("name", ["aux.csv", "CON", "nul.json", "Com1 .tar.gz", "at 06:30.csv", "what?.csv"])
def test_a_name_that_windows_takes_for_something_else_is_refused(tmp_path, monkeypatch, name):
    monkeypatch.setattr(windows, "IS_WINDOWS", True)
    for attempt in (check_folder, lambda path: save_bytes(path, b"lost")):
        with pytest.raises(Refusal, match="Windows allows no file with the name"):
            attempt(tmp_path / name)
    with pytest.raises(Refusal, match="There is no file"):
        read_bytes(tmp_path / name)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["auxiliary.csv", "my.aux", "com10.csv", "žerjav č.csv"])
def test_a_name_that_only_looks_like_a_device_is_saved(tmp_path, monkeypatch, name):
    monkeypatch.setattr(windows, "IS_WINDOWS", True)
    save_bytes(tmp_path / name, b"kept")
    assert [(each.name, read_bytes(each)) for each in tmp_path.iterdir()] == [(name, b"kept")]


@on_windows
def test_a_reader_is_told_from_a_writer(tmp_path):
    path = tmp_path / "naročila.csv"
    with path.open("w"):
        assert windows.has_writer(path)
    assert (windows.has_writer(path), windows.is_held(path)) == (False, False)
    with held(path):
        assert (windows.has_writer(path), windows.is_held(path)) == (False, True)
        with pytest.raises(Refusal, match="another program holds it"):
            save_bytes(path, b"new")


@on_windows
def test_a_save_asks_windows_to_write_its_rename_through(tmp_path, monkeypatch):
    flags, move = [], windows._kernel.MoveFileExW
    monkeypatch.setattr(windows._kernel, "MoveFileExW", lambda *a: flags.append(a[2]) or move(*a))
    save_bytes(tmp_path / "yard.csv", b"new")
    assert [flag & 8 for flag in flags] == [8]  # MOVEFILE_WRITE_THROUGH
