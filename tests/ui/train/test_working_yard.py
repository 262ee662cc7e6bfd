from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from ssbgui.messages import Message, Refusal
from ssbgui.study.plants import make_plant
from ssbgui.training.jobs import TruckJob
from ssbgui.yard.orders.loads import Line
from ssbgui.yard.rules.tiers import Tiers
from tests.training.by_seconds.yards import arrival, work_on
from tests.training.players import hinted, rule
from tests.ui.train.hands import click, land, play_out

STACKS = ["a:20 b:20 c:20", "d:0:C45 e:1 f:1", "g:0:C45 h:0 i:0 / j:9"]
COMPILING = 120_000


def test_an_arrival_is_put_away_with_one_click_and_graded_in_seconds(qtbot, train):
    train.start(work_on(STACKS, arrival("n:9:C60", "o:9:C60")))
    play = train.play
    assert play.coach.words.text() == (
        "n (C60, due in 9 days) has come in. Click the stack to put it on. 1 more waits behind it."
    )
    assert [play.controller.display.notes[tag] for tag in "adn"] == ["20d", "C45 0d", "C60 9d"]
    click(train, "e")
    land(train)
    qtbot.waitUntil(lambda: play.panel.why.text().startswith("Stack A was better"), timeout=COMPILING)
    lost = round(play.controller.attempt.last_turn.verdict.loss)
    assert play.panel.why.text().endswith(f"It costs {lost} s of crane time on average.")
    assert (play.panel.counter.text(), play.controller.display.arriving.tag) == (str(lost), "o")
    play.panel.undo.click()
    assert (play.panel.counter.text(), play.controller.display.arriving.tag) == (str(lost), "n")
    assert play.panel.why.text() == "A wrong move still counts after Undo."


def test_a_forbidden_stack_is_marked_refused_and_never_hinted_at(qtbot, train):
    train.start(work_on(STACKS, arrival("n:9"), rules={"A": (Tiers(1),)}))
    controller = train.play.controller
    assert list(controller.display.marks.forbidden) == ["A"]
    click(train, "A")
    assert train.play.coach.words.text().startswith("Not A: its limit is 1 tier.")
    controller.ask_hint()
    controller.ask_hint()
    qtbot.waitUntil(lambda: controller.answer is not None, timeout=COMPILING)
    assert controller.answer.stack != "A"


def test_the_keys_choose_a_bundle_for_a_material_line(train):
    train.start(work_on(["a::C45", "b::C45", "c"], TruckJob("MB 1", line=Line("C45"))))
    controller, board = train.play.controller, train.play.pane.board
    train.play.panel.automatic.click()
    assert train.play.coach.words.text().startswith("Truck MB 1 still needs 1 × C45.")
    assert controller.display.marks.wanted == ("a", "b")
    QTest.keyClicks(board, "  ")
    assert controller.attempt.run.moves == []
    QTest.keyClick(board, Qt.Key.Key_Return)
    assert controller.attempt.run.last.tag == "b"


def test_before_a_truck_comes_its_bundles_are_not_loaded(train):
    train.start(work_on(STACKS, TruckJob("MB 1", ("d", "g"), spare_moves=2)))
    train.play.panel.automatic.click()
    assert train.play.coach.words.text().endswith("there is time for 2 moves.")
    assert not train.play.coach.truck.isVisible()
    QTest.keyClicks(train.play, " a")
    assert str(train.play.controller.attempt.run.moves[0].summary) == "j: stack C → A"


def test_a_truck_is_loaded_from_the_plan_from_above(train):
    train.start(work_on(STACKS, TruckJob("MB 1", ("g",))))
    scene, run = train.play.pane.scene, train.play.controller.attempt.run
    scene.show_view("plan")
    for stack in "BCAC":
        QTest.mouseClick(scene.plan, Qt.MouseButton.LeftButton, pos=scene.plan.stack_rect(stack).center())
        land(train)
    assert [str(move.summary) for move in run.moves] == ["j: stack C → A", "g: stack C → truck"]


def test_a_grader_that_cannot_work_says_why(qtbot, train, monkeypatch):
    def refuse(*_):
        raise Refusal(Message("No compiler here."))

    monkeypatch.setattr("ssbgui.training.by_seconds.grader.load", refuse)
    train.start(work_on(STACKS, arrival("n:9")))
    click(train, "A")
    qtbot.waitUntil(lambda: train.play.panel.why.text() == "No compiler here.")


def test_a_failed_lesson_shows_on_the_home_page_with_its_fault(qtbot, train):
    course, debrief = train.home.course, train.debrief
    course.rows[9].start.click()
    play_out(qtbot, train, rule("ns"))
    qtbot.waitUntil(lambda: len(debrief.rows) == 2)
    own, habit = (int(cells[3].text().split()[0]) for cells in debrief.cells[1:4:2])
    assert own == habit > 0
    debrief.retry.click()
    assert train.play.coach.words.text().endswith("on stack A. Find a better move.")
    train.play.panel.leave.click()
    debrief.leave.click()
    assert course.rows[9].state.text() == f"{train.results[-1].score}%, not passed"
    (weakness,) = (each for each in course.weaknesses if each.isVisible())
    assert (weakness.text.text(), weakness.again.text()) == (
        "Burying a bundle that is due sooner",
        "Lesson 10",
    )
    weakness.again.click()
    play_out(qtbot, train, hinted)
    debrief.leave.click()
    assert (course.standing.text(), course.go_on.text()) == ("1 of 15 lessons passed", "Start lesson 1")


def test_the_plants_own_yard_opens_from_above_and_stays_as_it_is(train, workspace):
    stock = make_plant("mill", 30, 50, days=1, days_of_habit=1).stock
    workspace.set_yard(stock.copy(), "Bay 2")
    train.home.start_own.click()
    assert train.play.pane.scene.plan.isVisible()
    assert train.play.controller.display.yard.stacks == stock.stacks
    assert workspace.yard == stock
    train.play.panel.leave.click()
    train.home.working.click()
    assert not train.play.pane.scene.plan.isVisible()


def test_a_wide_yard_names_the_batchs_stacks_and_an_exam_counts_crane_minutes(train):
    train.start(replace(work_on([*STACKS, "", "k:9:C60", ""], arrival("n:9:C60", "o")), kind="exam"))
    play = train.play
    assert play.controller.display.notes["k"] == "9d"
    assert play.coach.words.text().endswith("Its batch lies in: E.")
    click(train, "A")
    land(train)
    assert (play.panel.caption.text(), play.panel.counter.text()) == ("Crane minutes", "2")
