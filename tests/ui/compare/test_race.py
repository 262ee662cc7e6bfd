import random
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from ssbgui.strategies import STRATEGIES
from ssbgui.ui.compare.series import looks_of
from ssbgui.ui.compare.study import Study
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.strategy_box import strategy_colour
from ssbgui.ui.words import duration
from ssbgui.ui.yard_view.board import Board
from ssbgui.ui.yard_view.playback import INSTANT
from ssbgui.yard import Crane, random_yard
from tests.helpers import plan_of, yard_of


@pytest.fixture
def race(compare, planned):
    planned()
    return compare.race


@pytest.fixture
def open_yard(compare, workspace, planned):
    def open_yard(yard):
        workspace.set_yard(yard, "another")
        compare.catch_up()
        planned()

    return open_yard


def choose(chooser, value):
    chooser.set_value(value)
    chooser.activated.emit(chooser.currentIndex())


def tick(race, seconds=2):
    for player in race.pair.players:
        player.display.advance(seconds)


def dispatched(race):
    return [player.run.tally.dispatched for player in race.pair.players]


def play_out(race):
    for _ in range(3000):
        if not race.pair.playing:
            return
        tick(race, 20)
    raise AssertionError("the race is stuck")


def test_both_cranes_keep_in_step_to_a_verdict(race, open_yard):
    yard = random_yard(4, 33, seed=3)
    open_yard(yard)
    race.transport.play_button.click()
    gaps = set()
    for _ in range(300):
        tick(race, 20)
        left, right = dispatched(race)
        gaps.add(abs(left - right))
    assert gaps == {0, 1}
    assert race.pair.over and not race.pair.playing
    ns, ls = (plan_of(yard, name).reshuffles for name in ("ns", "ls"))
    assert [lane.counter.text() for lane in race.lanes] == [str(ns), str(ls)]
    assert [curve.yData[-1] for curve in race.chart.curves] == [ns, ls]
    assert race.scoreboard.headline.text().startswith(f"Lowest-Slot wins this yard, with {ns - ls} fewer")
    assert race.scoreboard.table.figures.rows[1][:2] == ["Lowest-Slot", str(ls)]


def test_the_verdict_takes_the_place_of_the_empty_halls_until_the_race_is_wound_back(race):
    def shown():
        return [race.scoreboard.bars.isVisible(), *(lane.views.isVisible() for lane in race.lanes)]

    assert shown() == [False, True, True]
    race.transport.end_button.click()
    assert shown() == [True, False, False]
    picture = race.scoreboard.bars.grab().toImage()
    column = {picture.pixelColor(picture.width() // 2, y).name() for y in range(picture.height())}
    assert {strategy_colour("ns"), strategy_colour("ls")} <= column
    race.pair.back()
    assert shown() == [False, True, True]


def test_a_skilled_operator_is_judged_by_crane_time(race, open_yard, planned):
    open_yard(yard := random_yard(4, 33, seed=3))
    choose(race.lanes[1].strategy, "skilled")
    planned()
    assert race.scoreboard.headline.text() == "Which needs less crane time? Press Play."
    race.transport.end_button.click()
    minutes = [plan_of(yard, name).tally.seconds / 60 for name in ("ns", "skilled")]
    assert [int(lane.counter.text()) for lane in race.lanes] == [round(each) for each in minutes]
    assert [curve.yData[-1] for curve in race.chart.curves] == pytest.approx(minutes)
    assert race.scoreboard.headline.text().endswith("less crane time.")


def test_each_strategy_has_a_colour_of_its_own():
    names = [*STRATEGIES, "recorded"]
    assert len(set(map(strategy_colour, names))) == len(names)
    assert [look.colour for look in looks_of(names)] == [*map(strategy_colour, names)]


def test_a_yard_that_lowest_slot_loses_is_shown_as_lost(race, open_yard):
    yards = (random_yard(3, 33, seed=seed) for seed in range(100))
    open_yard(next(yard for yard in yards if plan_of(yard, "ns").reshuffles < plan_of(yard, "ls").reshuffles))
    race.transport.end_button.click()
    assert race.scoreboard.headline.text().startswith("Nearest-Stack wins this yard")


def test_a_lead_in_reshuffles_is_told_with_the_crane_time(race, open_yard):
    open_yard(random_yard(4, 50, seed=1))
    race.pair.seek(20)
    habit, ours = (player.run.tally for player in race.pair.players)
    saved = habit.reshuffles - ours.reshuffles, duration(habit.seconds - ours.seconds)
    expected = "Lowest-Slot leads by {} reshuffles, and by {} of crane time.".format(*saved)
    assert race.scoreboard.headline.text() == expected


def test_least_time_races_and_is_judged_by_crane_time(race, planned):
    choose(race.lanes[1].strategy, "least-time")
    planned()
    assert race.scoreboard.headline.text().startswith("Which needs less crane time?")
    race.transport.end_button.click()
    habit, ours = (player.run.tally.seconds for player in race.pair.players)
    expected = f"Least-Time wins this yard, with {1 - ours / habit:.0%} less crane time."
    assert race.scoreboard.headline.text() == expected


def test_one_switch_shows_both_lanes_from_above(race):
    race.view.buttons["plan"].click()
    assert [lane.scene.plan.isVisible() for lane in race.lanes] == [True, True]


def test_steps_go_by_dispatch(race):
    race.transport.step_button.click()
    play_out(race)
    assert dispatched(race) == [1, 1]
    race.transport.step_button.click()
    race.transport.step_button.click()  # finishes the second at once
    assert dispatched(race) == [2, 2]
    race.transport.back_button.click()  # gives up the third
    assert dispatched(race) == [2, 2]
    race.transport.back_button.click()
    assert dispatched(race) == [1, 1]
    assert race.transport.where.text() == "Dispatched 1 of 36"


def test_instant_play_waits_for_plans_that_are_still_growing(qtbot, compare, workspace):
    workspace.set_yard(random_yard(6, 67), "larger")
    compare.catch_up()
    choose(compare.race.transport.speeds, INSTANT)
    compare.race.transport.play_button.click()
    qtbot.waitUntil(lambda: compare.race.pair.over, timeout=20_000)
    assert dispatched(compare.race) == [72, 72]
    assert not compare.race.pair.playing


def test_hidden_order_is_hidden_from_strategy_and_screen(race, workspace, planned):
    choose(race.lanes[1].strategy, "minmax")
    choose(race.known, 5)
    planned()
    plan = plan_of(workspace.yard, "minmax", known=5)
    assert race.pair.players[1].moves == list(plan.moves)
    assert [sorted(player.display.orders.values()) for player in race.pair.players] == [[1, 2, 3, 4, 5]] * 2
    assert f"Any plan needs at least {workspace.yard.lower_bound()}" in race.lanes[1].about.text()


def test_arrivals_are_played_to_the_last_one(race, planned):
    race.arrivals.setValue(4)
    planned()
    race.transport.play_button.click()
    play_out(race)
    for lane in race.lanes:
        tally = lane.player.run.tally
        assert (tally.dispatched, tally.arrived) == (4, 4)
        assert f"{tally.reshuffles / 4:.2f} per dispatch" in lane.caption.text()


def test_a_dead_end_has_no_winner_and_offers_a_stack_to_both(race, open_yard, planned, workspace):
    open_yard(yard_of("1 / 2 / 3", "4 / 5", tiers=3, width=1))
    assert race.scoreboard.headline.text() == "Both met a dead end."
    assert "B1 is under 2 bundles; the other stacks have room for 1." in race.lanes[0].move_words.text()
    race.scoreboard.room.click()
    planned()
    race.transport.end_button.click()
    assert dispatched(race) == [5, 5]
    assert len(workspace.yard.stacks) == 2


def test_a_yard_without_orders_or_bundles_says_so(race, open_yard):
    open_yard(yard_of("", ""))
    assert race.scoreboard.headline.text() == "Nothing in this yard is ordered."
    race.arrivals.setValue(5)
    assert (race.banner.text, race.arrivals.value()) == ("The yard is empty, so nothing can leave.", 0)


def test_the_race_is_saved_with_its_verdict(race, workspace, monkeypatch, tmp_path):
    monkeypatch.setattr(dialogs, "save_path", lambda *_: tmp_path / "race.svg")
    workspace.name = "<b>x</b>"
    assert not race.save.isEnabled()
    race.transport.end_button.click()
    race.save.click()
    words = {word.strip() for word in ElementTree.parse(tmp_path / "race.svg").getroot().itertext()}
    board = race.scoreboard
    assert {
        "<b>x</b>",
        "Bundles dispatched",
        board.headline.text(),
        board.table.figures.rows[0][1],
    } <= words
    assert race.banner.text == "Saved race.svg."


def test_the_study_and_the_boards_are_built_when_wanted(compare, race):
    assert not compare.findChildren(Study) and not compare.findChildren(Board)
    race.view.buttons["board"].click()
    assert [board.isVisible() for board in compare.findChildren(Board)] == [True, True]


def test_running_on_1000_yards_keeps_the_races_conditions(compare, race, open_yard, finished):
    yard = random_yard(4, 50)
    yard.site = replace(yard.site, crane=Crane(hoist=3))
    open_yard(yard)
    race.scoreboard.many.click()
    finished()
    results = compare.study.results
    assert compare.switch.value == "study"
    assert (results.settings.cells, results.settings.ties, results.runs) == (((50, 4),), "nearest", 2000)
    assert results.settings.crane == Crane(hoist=3)
    assert "and lost" in compare.study.report.detail.text()
    assert compare.study.report.footnote.text().endswith("The crane has the plant's own speeds.")


def test_random_presses_keep_the_lanes_in_step(qtbot, race):
    chance, bar = random.Random(2), race.transport
    presses = [button.click for button in (bar.play_button, bar.step_button, bar.back_button, bar.end_button)]
    presses += [
        bar.restart_button.click,
        race.pair.cancel_planning,
        lambda: bar.slider.setValue(chance.randint(0, 36)),
        lambda: choose(bar.speeds, chance.choice([1, 64, INSTANT])),
        lambda: choose(race.lanes[0].strategy, chance.choice(["ns", "minmax"])),
        lambda: race.arrivals.setValue(chance.choice([0, 6])),
        lambda: qtbot.wait(1),
        *[lambda: tick(race, chance.uniform(0, 9))] * 8,
    ]
    for _ in range(150):
        chance.choice(presses)()
        left, right = dispatched(race)
        assert abs(left - right) <= 1
        for lane in race.lanes:
            assert lane.counter.text() == str(sum(move.kind == "reshuffle" for move in lane.player.run.moves))


def test_search_proves_its_plan_on_a_small_yard(race, open_yard, planned):
    open_yard(random_yard(3, 33, seed=2))
    choose(race.lanes[1].strategy, "search")
    planned()
    assert race.goal.isVisible()
    assert race.lanes[1].about.text().endswith("No plan needs fewer.")
