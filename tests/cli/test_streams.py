"""Standard output and error may be closed, full or missing."""

import json
import os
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


@pytest.mark.skipif(os.name == "nt", reason="Windows reports a closed pipe as another error")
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
