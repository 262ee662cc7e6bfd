"""SSBGUI_PRESS_SEEDS=1,2,3 runs other seeds. Threads and timers make two runs of one seed differ."""

import os
import threading

import pytest

from ssbgui import random_yard, write_yard
from ssbgui.strategies import STRATEGIES
from ssbgui.training.verdict import total_loss
from ssbgui.ui.advise import controller
from ssbgui.ui.advise.pages import file_work
from ssbgui.ui.compare.lane import Lane
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.words import number
from tests.helpers import yard_of
from tests.ui.driving import agrees, player_agrees
from tests.ui.monkey import Monkey

SEEDS = [int(seed) for seed in os.environ.get("SSBGUI_PRESS_SEEDS", "1,2").split(",")]
MODES = ("watch", "compare", "train", "advise", "editor")


def counts(counter, tally, verdicts=()):
    by_caption = {
        "Reshuffles": tally.reshuffles,
        "Crane minutes": tally.seconds / 60,
        "Crane seconds lost": total_loss(verdicts),
    }
    assert counter.text() == number(by_caption[counter.accessibleName()])


def counters_agree(window):
    if watch := window.modes.get("watch"):
        agrees(watch)
    for lane in window.modes["compare"].findChildren(Lane) if "compare" in window.modes else ():
        player_agrees(lane.player)
        counts(lane.counter, lane.player.run.tally)
    if (train := window.modes.get("train")) and (controller := train.play.controller).active:
        assert controller.display.yard is controller.shown.yard
        assert controller.shown.moves == controller.attempt.run.moves[: len(controller.shown.moves)]
        counts(train.play.panel.counter, controller.shown.tally, controller.attempt.verdicts)
    if (advise := window.modes.get("advise")) and (advice := advise.controller.instruction) and advice.source:
        assert advise.controller.shift.yard.blockers(advice.tag) == []


@pytest.mark.parametrize("seed", SEEDS)
def test_random_presses_break_nothing(qtbot, window, tmp_path, tmp_path_factory, monkeypatch, seed):
    STRATEGIES["search"].prepare(
        threading.Event(), lambda _message: None
    )  # so that presses land in mid-search
    write_yard(random_yard(3, 67, seed=seed, uneven=True), tmp_path / "tight.json")
    write_yard(yard_of("1a x . / 2 1b", "", "y / 3", tiers=3), tmp_path / "loads.csv")
    write_yard(yard_of("1 / 2 / 3", tiers=3, width=1), tmp_path / "stuck.json")
    write_yard(yard_of("", ""), tmp_path / "empty.json")
    (tmp_path / "broken.csv").write_text("bundle,stack,tier,slot\nX,A,2,1\n")
    (tmp_path / "unclear.csv").write_text("what,where,up,across\nX,A,1,1\n")
    monkeypatch.setattr(controller, "DOUBLE_PRESS_SECONDS", 0)
    monkeypatch.setattr(dialogs, "folder_path", lambda *_: tmp_path_factory.mktemp("erp"))
    monkeypatch.setattr(file_work.QDesktopServices, "openUrl", lambda _url: True)
    monkey = Monkey(window, seed, tmp_path)
    for name in ("run", "ask", "open_path", "save_path"):
        monkeypatch.setattr(dialogs, name, getattr(monkey, name))
    with qtbot.captureExceptions() as errors:
        for press in range(1250):
            if press % 125 == 0:
                window.show_mode(MODES[press // 125 % len(MODES)])
            mode = window.mode_name
            window.setUpdatesEnabled(press % 8 == 0)  # painting takes most of the time
            monkey.press(window.bar if press % 40 == 39 else window.mode)
            monkey.pass_time()
            window.show_mode(mode)
            if errors:
                raise AssertionError(f"press {press} in {mode}, after {list(monkey.trail)}") from errors[0][1]
            counters_agree(window)
    monkeypatch.setattr(dialogs, "ask", lambda _parent, _question, *answers: len(answers) - 1)
    assert window.close()
    assert [thread.name for thread in threading.enumerate() if "ssbgui" in thread.name] == []
