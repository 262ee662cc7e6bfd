import pytest
from PySide6.QtCore import Qt

from ssbgui import plan, random_yard
from ssbgui.ui.watch import Watch
from ssbgui.ui.watch.steps import FREE, MOVE, REACHABLE
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.yard_view.playback import INSTANT
from tests.helpers import yard_of
from tests.ui.driving import agrees, choose, click


@pytest.fixture
def watch(qtbot, workspace):
    mode = Watch(workspace)
    qtbot.addWidget(mode)
    mode.resize(1366, 660)
    mode.catch_up()
    mode.show()
    planned(qtbot, mode)
    return mode


def planned(qtbot, watch):
    qtbot.waitUntil(lambda: watch.player.result is not None)


def lift(watch):
    """Leaves the first reshuffle hanging in the air."""
    player = watch.player
    player.seek(next(i for i, move in enumerate(player.moves) if move.kind == "reshuffle"))
    click(watch.transport.play_button)
    flight = player.display.flight
    player.display.advance((flight.hooked_at + flight.landed_at) / 2)
    click(watch.transport.play_button)
    assert player.display.lifted == player.next_move.tag
    return player.position


def test_a_whole_run_is_animated_and_the_counter_ticks_as_each_bundle_lands(qtbot, watch, workspace):
    yard = random_yard(3, 22, seed=2)
    workspace.set_yard(yard, "small")
    watch.catch_up()
    ticks = []
    watch.player.changed.connect(lambda: ticks.append((watch.player.position, watch.score.counter.text())))
    choose(watch.transport.speeds, 64)
    click(watch.transport.play_button)
    qtbot.waitUntil(lambda: watch.player.at_end, timeout=30_000)
    expected = plan(yard)
    kinds = [move.kind for move in expected.moves]
    assert dict(ticks) == {n: str(kinds[:n].count("reshuffle")) for n in range(len(kinds) + 1)}
    assert watch.score.dispatched.text() == "Dispatched 12 of 12"
    assert (watch.next_move.what.text(), watch.transport.play_button.accessibleName()) == ("Finished", "Play")
    qtbot.waitUntil(lambda: watch.details.chart is not None, timeout=30_000)
    assert watch.details.chart.made.getData()[1][-1] == expected.reshuffles


@pytest.mark.parametrize(
    ("act", "position"),
    [
        (lambda watch: click(watch.transport.back_button), lambda start: start),
        (lambda watch: click(watch.transport.restart_button), lambda start: 0),
        (lambda watch: watch.transport.slider.setValue(40), lambda start: 40),
    ],
)
def test_jumping_in_mid_lift_puts_the_bundle_back(watch, act, position):
    start = lift(watch)
    act(watch)
    assert (watch.player.position, watch.player.display.lifted) == (position(start), None)
    agrees(watch)


def test_play_is_offered_again_as_soon_as_the_last_bundle_lands(watch):
    player = watch.player
    player.seek(len(player.moves) - 1)
    click(watch.transport.play_button)
    player.display.advance(player.display.flight.landed_at + 0.01)
    assert (player.at_end, watch.transport.play_button.accessibleName()) == (True, "Play")


def test_a_pause_stops_the_crane_and_its_timer(qtbot, watch):
    lift(watch)
    hook = watch.player.display.hook
    with qtbot.assertNotEmitted(watch.player.display.moved, wait=80):
        pass
    assert watch.player.display.hook == hook


def test_a_new_strategy_finishes_the_shown_move_and_carries_on_from_there(qtbot, watch, workspace):
    start = lift(watch)
    before = watch.player.moves[: start + 1]
    choose(watch.choice.name, "ns")
    planned(qtbot, watch)
    assert watch.player.moves[: start + 1] == before
    assert watch.player.moves not in (list(plan(workspace.yard, name).moves) for name in ("ls", "ns"))
    click(watch.transport.restart_button)
    planned(qtbot, watch)
    assert tuple(watch.player.moves) == plan(workspace.yard, "ns").moves


def test_switching_storage_in_mid_lift_keeps_the_move(watch):
    start = lift(watch)
    click(watch.pane.scene.storage.buttons["floor"])
    display = watch.player.display
    assert (display.shape.storage, watch.player.position) == ("floor", start)
    display.land_now()
    assert watch.player.position == start + 1
    agrees(watch)


def test_stepping_quickly_loses_no_move(watch):
    for _ in range(5):
        click(watch.transport.step_button)
    watch.player.display.land_now()
    assert watch.player.position == 5
    agrees(watch)


def test_a_dead_end_comes_before_the_first_lift_with_a_way_out(qtbot, watch, workspace):
    workspace.set_yard(yard_of("1 / 2 / 3", "4 / 5", tiers=3, width=1), "stuck")
    watch.catch_up()
    planned(qtbot, watch)
    assert watch.banner.text == "Dead end: B1 is under 2 bundles; the other stacks have room for 1."
    click(watch.banner.buttons[0])
    choose(watch.transport.speeds, INSTANT)
    click(watch.transport.play_button)
    qtbot.waitUntil(lambda: watch.player.run.complete)
    assert watch.banner.isHidden()
    assert list(workspace.yard.stacks) == ["A", "B"]


def test_hidden_order_numbers_are_shown_nowhere(qtbot, watch, workspace):
    workspace.set_shading(True)
    choose(watch.choice.known, 3)
    display = watch.player.display
    assert sorted(display.orders.values()) == [1, 2, 3]
    assert display.shades.keys() == display.orders.keys()
    last = list(workspace.yard.next_orders(None))[-1]
    assert "Order not known yet" in display.describe(workspace.yard.place(last).stack, last)


def test_the_six_steps_are_shown_on_the_yard(watch):
    start = lift(watch)
    steps, display = watch.details.steps, watch.player.display
    assert steps.currentRow() == MOVE
    watch.player.seek(start)
    source = watch.player.next_move.source.stack
    steps.setCurrentRow(REACHABLE)
    assert list(display.marks.reachable) == display.yard.stacks[source].top
    steps.setCurrentRow(FREE)
    assert {place.stack for place in display.marks.free} == set(display.yard.stacks) - {source}


def test_a_click_in_the_list_goes_to_that_move(qtbot, watch):
    watch.details.tabs.setCurrentIndex(1)
    moves = watch.details.moves
    qtbot.mouseClick(
        moves.viewport(), Qt.LeftButton, pos=moves.visualRect(moves.model().index(2, 0)).center()
    )
    assert watch.player.position == 2


def test_a_yard_that_keeps_receiving(qtbot, watch):
    watch.arrivals.setValue(20)
    planned(qtbot, watch)
    click(watch.transport.end_button)
    assert watch.player.run.tally[1:3] == (20, 20)
    assert len(watch.player.display.yard.bundles) == 36
    assert "per dispatch" in watch.score.bound.text()


def test_the_moves_are_exported(qtbot, watch, tmp_path, monkeypatch):
    monkeypatch.setattr(dialogs, "save_path", lambda *_: tmp_path / "moves.csv")
    click(watch.details.tabs.cornerWidget())
    qtbot.waitUntil(lambda: not watch.files.busy)
    assert len((tmp_path / "moves.csv").read_text("utf-8-sig").splitlines()) == len(watch.player.moves) + 1
