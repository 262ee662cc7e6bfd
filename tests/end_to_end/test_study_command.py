"""`ssbgui study` as a real process, with no display."""

import os
import signal
import subprocess
import sys

import psutil
import pytest

COMMAND = [sys.executable, "-m", "ssbgui", "study"]
ENV = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "QT_QPA_PLATFORM")}


def test_a_table_and_a_chart_need_no_display(tmp_path):
    words = [
        *COMMAND,
        "--stacks",
        "3-5",
        "--occupancy",
        "50",
        "--measure",
        "time",
        "--chart",
        tmp_path / "a.svg",
    ]
    done = subprocess.run(words, env=ENV, capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == 0, done.stderr
    assert len(done.stdout.splitlines()) == 7
    assert "Crane time, hours" in (tmp_path / "a.svg").read_text(encoding="utf-8")
    assert "%|" not in done.stderr and "% |" not in done.stderr  # no bar without a terminal


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_a_terminal_shows_progress_and_ctrl_c_ends_every_process():
    import termios

    screen, terminal = os.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    words = [*COMMAND, "--strategies", "minmax", "--runs", "300"]
    with psutil.Popen(words, env=ENV, stdout=subprocess.DEVNULL, stderr=terminal) as study:
        os.close(terminal)
        seen = b""
        while b" runs " not in seen or not seen.endswith(b"left"):
            seen += os.read(screen, 4096).rstrip()
        players = study.children()
        study.send_signal(signal.SIGINT)
        assert study.wait(20) == 130
    os.close(screen)
    assert b"This will take about" in seen and b"% |" in seen
    assert players and not any(player.is_running() for player in players)
