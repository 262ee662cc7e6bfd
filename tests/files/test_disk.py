import errno
import os
from pathlib import Path

import pytest

from ssbgui.files import save_bytes
from ssbgui.files.base.disk import MEGABYTE, read_bytes
from ssbgui.messages import Refusal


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
    path, tries, really = tmp_path / "stock.csv", [], Path.replace
    path.write_bytes(b"old")

    def held(source, target):
        tries.append(source)
        if len(tries) <= refusals:
            raise PermissionError(13, "Access is denied")
        return really(source, target)

    monkeypatch.setattr(Path, "replace", held)
    monkeypatch.setattr("time.sleep", lambda _seconds: None)
    if refusals == 3:
        save_bytes(path, b"new")
    else:
        with pytest.raises(Refusal, match=r"stock\.csv can't be saved: another program holds it"):
            save_bytes(path, b"new")
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"new" if refusals == 3 else b"old"]
