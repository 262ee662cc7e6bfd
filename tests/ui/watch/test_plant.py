import itertools
from dataclasses import replace
from datetime import datetime

import pytest

from ssbgui.ui.files.examples import example
from ssbgui.ui.watch import Watch
from ssbgui.yard import Line
from ssbgui.yard.rules.crane_max_mass import CraneMaxMass
from tests.helpers import yard_of
from tests.ui.driving import choose, click
from tests.ui.yard_view.looking import shown, with_details


@pytest.fixture
def watching(qtbot, workspace):
    def watching(yard):
        workspace.set_yard(yard, "plant")
        watch = shown(qtbot, Watch(workspace), (1366, 660))
        watch.catch_up()
        qtbot.waitUntil(lambda: watch.player.result is not None, timeout=60_000)
        return watch

    return watching


def test_watch_names_each_truck_and_says_what_is_short_before_anything_moves(qtbot, watching):
    yard = with_details(yard_of("a", "b / x", "c"), b={"material": "C45-30"})
    yard.add_load("<b>MB</b> 412", datetime(2026, 3, 2, 7, 30), ["a"], [Line("C45-30", 3)])
    yard.add_load("LJ 77", None, ["c"])
    watch = watching(yard)
    trucks = watch.details.trucks
    assert watch.banner.text == "Truck <b>MB</b> 412: short of 2 × C45-30."
    assert watch.next_move.what.text() == "a: stack A → <b>MB</b> 412"
    assert [trucks.item(i).text() for i in range(2)] == [
        "<b>MB</b> 412 · 07:30 · 0 of 2\nshort of 2 × C45-30",
        "LJ 77 · 0 of 1",
    ]
    trucks.itemClicked.emit(trucks.item(1))
    assert (watch.player.position, trucks.currentRow()) == (3, 1)
    choose(watch.choice.name, "least-time")
    qtbot.waitUntil(lambda: watch.player.result is not None, timeout=60_000)
    click(watch.transport.end_button)
    assert (watch.player.result.strategy, watch.next_move.what.text()) == (
        "least-time",
        "Finished, but short",
    )
    assert "of crane time, 1 reshuffle." in watch.score.bound.text()


def test_a_dead_end_under_a_site_rule_is_told_at_the_start_and_shown_on_the_yard(watching):
    yard = yard_of("1", "2 / x", "")
    with_details(yard, B1={"mass": "1000"}, B2={"mass": "1000"}, x={"mass": "9000"})
    watch = watching(yard.rebuilt(site=replace(yard.site, rules=(CraneMaxMass(5000),))))
    assert watch.player.position == 0
    assert watch.banner.text == f"This plan stops after 1 move: {watch.player.result.dead_end.message}"
    click(watch.banner.buttons[0])
    assert (watch.player.position, watch.player.display.looks["x"]) == (1, "refused")
    assert (watch.banner.text[:9], watch.banner.buttons) == ("Dead end:", [])  # no floor stack would help


def test_a_hall_with_doors_opens_whole_and_follows_the_crane_once_it_moves(watching):
    watch = watching(example("plant")[0])
    scene, display = watch.pane.scene.hall, watch.player.display
    doors = {door.name: scene.point_of(*door.position, 1) for door in display.doors.values()}
    assert [name for name, point in doors.items() if scene.rect().contains(point)] == [
        "Bay 1",
        "Bay 2",
        "Mill",
    ]
    assert not (scene.following or display.involved())
    click(watch.transport.step_button)
    assert scene.following
    assert display.move.source.stack in display.involved()


@pytest.mark.parametrize("size", [(1366, 660), (980, 560)])
def test_no_flag_covers_another_or_a_stacks_sign_at_twenty_stacks(watching, size):
    watch = watching(example("large")[0])
    watch.resize(*size)
    for position in range(0, 60, 3):
        watch.player.seek(position)
        watch.grab()
        plates = watch.pane.scene.hall.picture().plates
        assert len(plates) > 10
        assert not any(one.intersects(other) for one, other in itertools.combinations(plates, 2))


def test_a_shifts_yard_plays_with_its_strategy_until_the_user_chooses_another(watching, workspace):
    watch = watching(yard_of("1 / x", "y", ""))
    workspace.strategy = "skilled"
    watch.enter()
    assert (watch.choice.name.value, watch.player.strategy.name) == ("skilled", "skilled")
    choose(watch.choice.name, "ns")
    watch.enter()
    assert watch.player.strategy.name == "ns"
