"""Standard output and error may be closed, full or missing."""

import io
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from ssbgui.cli import main

TINY = "resources/examples/tiny.json"
LINES = [f"plan {TINY}", "log tests/samples/shift-v1.shift"]


def buffered(line, out):
    env = os.environ | {"PYTHONUNBUFFERED": ""}
    words = [sys.executable, "-m", "ssbgui", *line.split()]
    done = subprocess.run(words, env=env, stdout=out, stderr=subprocess.PIPE, text=True, timeout=100)
    return done.returncode, done.stderr


@pytest.mark.parametrize("line", LINES)
def test_a_closed_pipe_ends_quietly(line):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "w") as out:
        assert buffered(line, out) == (0, "")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="no device that is always full")
@pytest.mark.parametrize("line", LINES)
def test_a_full_disk_is_named(line):
    with Path("/dev/full").open("w") as out:
        assert buffered(line, out) == (2, "ssbgui: The output can't be saved: the disk is full.\n")


def test_without_standard_error_messages_stay_out_of_the_results(capsys, monkeypatch):
    monkeypatch.setattr(sys, "stderr", None)
    assert main(["plan", "missing.csv", TINY, "--json"]) == 2
    assert json.loads(capsys.readouterr().out)["status"] == "complete"


def test_a_closed_pipe_for_messages_leaves_the_status_as_it_is():
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "w") as out:
        assert subprocess.call([sys.executable, "-m", "ssbgui", "plan", "missing.csv"], stderr=out) == 2


@pytest.fixture
def as_on_windows(monkeypatch):
    monkeypatch.setattr("ssbgui.cli.IS_WINDOWS", True)
    monkeypatch.setattr("ssbgui.cli.writing.IS_WINDOWS", True)
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)


def test_redirected_output_is_utf_8_on_windows(as_on_windows, tmp_path, monkeypatch):
    monkeypatch.setattr("sys.stdout", io.TextIOWrapper(written := io.BytesIO(), "cp1252"))
    assert main(["plan", str(shutil.copy(TINY, tmp_path / "skladišče.json"))]) == 0
    assert "skladišče.json: reshuffles" in written.getvalue().decode("utf-8")


def test_wildcards_are_expanded_on_windows(as_on_windows, tmp_path, capsys):
    folder = tmp_path / "halls [old]"
    folder.mkdir()
    paths = [str(shutil.copy(TINY, folder / name)) for name in ("a.json", "b.json")]
    assert main(["plan", "--json", str(folder / "*.json"), str(folder / "?.csv")]) == 2
    out, err = capsys.readouterr()
    assert [json.loads(line)["file"] for line in out.splitlines()] == paths
    assert f"There is no file {folder / '?.csv'}" in err
