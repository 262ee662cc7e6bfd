import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from ssbgui.training.course.exams import exam, new_code
from ssbgui.yard import random_yard
from tests.helpers import plan_of, yard_of
from tests.training.players import exercise_on, rule
from tests.ui.train.hands import click, drag, land, play_out


@pytest.fixture
def controller(train):
    train.start(
        exercise_on(yard_of("1 4 5 / 6 7", "2 8 9 / 10", "3", "11 12 13 / 14 15 16 / 17 18 19", tiers=3))
    )
    return train.play.controller


def test_the_first_lesson_by_its_own_words(qtbot, train):
    train.home.course.go_on.click()
    said = []
    for thing in ("B2931", "C", "B5179"):
        said.append(train.play.coach.words.text())
        click(train, thing)
        land(train)
    assert said[0].startswith("The truck is waiting for the blue bundle, B5179. The orange one, B2931,")
    assert said[1] == "Now click stack C to put B2931 there."
    assert said[2] == "B5179 is wanted, and no higher tier covers it. Click it to load the truck."
    assert train.play.coach.words.text().endswith("away, one bundle at a time.")
    play_out(qtbot, train, rule("ls"))
    qtbot.waitUntil(train.debrief.isVisible)
    assert (train.debrief.outcome.text(), train.debrief.score.text()) == ("Passed: What blocks what", "100%")
    train.debrief.onward.click()
    assert train.play.controller.display.shape.storage == "floor" != train.workspace.yard.site.storage
    train.play.panel.leave.click()
    assert [row.state.text() for row in train.home.course.rows[:2]] == ["✓ 100%", ""]


def by_keys(train):
    QTest.keyClicks(train.play.pane.board, "  c")


def by_arrows(train):
    for key in (
        Qt.Key.Key_Right,
        Qt.Key.Key_Down,
        Qt.Key.Key_Return,
        Qt.Key.Key_Right,
        Qt.Key.Key_Right,
        Qt.Key.Key_Return,
    ):
        QTest.keyClick(train.play.pane.board, key)


@pytest.mark.parametrize(
    "act", [lambda train: click(train, "B7", "C"), lambda train: drag(train, "B7", "C"), by_keys, by_arrows]
)
def test_the_grade_comes_at_once_and_the_counter_as_the_bundle_lands(qtbot, train, controller, act):
    panel = train.play.panel
    controller.display.speed = 0
    act(train)
    qtbot.waitUntil(lambda: panel.grade.text() == "★ Best" and controller.par is not None)
    assert (panel.counter.text(), controller.display.yard.place("B7").stack) == ("0", "A")
    land(train)
    assert (panel.counter.text(), controller.display.yard.place("B7").stack) == ("1", "C")
    assert controller.par > 1


def test_an_illegal_move_is_shown_on_the_yard(train, controller):
    click(train, "B1")
    assert train.play.coach.words.text().startswith("B1 is under 2 bundles.")
    assert controller.display.marks.refused == ("B6", "B7")
    click(train, "B6", "D")
    assert train.play.coach.words.text().startswith("Stack D is at its height limit.")
    assert (controller.display.marks.refused_stack, controller.held, controller.attempt.run.moves) == (
        "D",
        "B6",
        [],
    )


def test_a_hint_gives_the_idea_and_then_the_stack(qtbot, train, controller):
    train.play.panel.hint.click()
    assert train.play.coach.words.text().endswith("look for the most room.")
    assert controller.display.marks.destination is None
    train.play.panel.hint.click()
    qtbot.waitUntil(lambda: train.play.coach.words.text() == "Put B6 on stack C.")
    assert controller.display.marks.destination == ("C", 1, 2)


def test_undo_in_mid_air(qtbot, train, controller):
    click(train, "B6", "B")
    qtbot.waitUntil(lambda: train.play.panel.why.text().startswith("Stack C was better"))
    train.play.panel.undo.click()
    land(train)
    assert controller.display.yard == controller.attempt.run.yard == controller.attempt.exercise.yard
    assert (train.play.panel.counter.text(), train.play.panel.grade.text()) == ("0", "Grade")


def test_hidden_numbers_reach_no_view(controller):
    assert controller.display.orders == {"B1": 1}


def test_the_truck_can_load_itself(train, controller):
    train.play.panel.automatic.click()
    click(train, "B6", "C", "B7", "C")
    land(train)
    land(train)
    assert (controller.shown.tally.reshuffles, controller.shown.tally.dispatched) == (2, 1)


def test_a_long_stack_name_can_be_typed(train):
    yard = random_yard(28, 33, seed=4)
    train.start(exercise_on(yard))
    while not train.play.controller.attempt.run.yard.blockers(
        train.play.controller.attempt.run.yard.target()
    ):
        QTest.keyClicks(train.play, " ")
    QTest.keyClicks(train.play, "ab")
    assert train.play.controller.attempt.run.last.destination.stack == "AB"


def test_the_debrief_and_a_retry(qtbot, train):
    lesson, debrief = train.lessons[2], train.debrief
    train.start(lesson)
    play_out(qtbot, train, rule("ns"))
    qtbot.waitUntil(lambda: debrief.isVisible() and len(debrief.rows) == 3)
    table = [[cell.text() for cell in cells] for cells in debrief.cells[1:]]
    assert [line[1] for line in table[:3]] == [
        str(plan_of(lesson.yard, name).reshuffles) for name in ("ns", "ns", "ls")
    ]
    assert ["knew more" in line[3] for line in table] == [False, False, False, True]
    assert debrief.outcome.text().startswith("Not passed yet")
    assert debrief.list.item(0).text() == (
        "✗ Mistake at move 1: B6975: stack A → B\n"
        "Stack C was better: there B6975 covers 0 bundles instead of 9. Your move was against the goal."
    )
    debrief.retry.click()
    assert train.play.controller.display.yard == lesson.yard
    for stack, words in (("B", "There is still a better move."), ("C", "That is a best move.")):
        train.play.coach.again.click()
        click(train, lesson.guide.move.tag, stack)
        qtbot.waitUntil(lambda words=words: train.play.coach.words.text() == words)
    train.play.coach.onward.click()
    assert train.play.controller.retried is debrief.faults[1]
    train.play.panel.leave.click()
    assert debrief.isVisible() and len(train.results) == 1


def test_one_space_too_many_does_not_skip_the_debrief(qtbot, train):
    train.start(exercise_on(yard_of("1", "a")))
    QTest.keyClicks(train.play, "  ")
    land(train)
    assert train.debrief.isVisible() and not train.debrief.retries.isVisible()
    QTest.keyClicks(train.focusWidget(), " ")
    assert train.debrief.isVisible()
    QTest.keyClick(train.focusWidget(), Qt.Key.Key_Return)
    assert train.home.isVisible()


def test_a_dead_end_offers_a_floor_stack(qtbot, train):
    train.start(train.lessons[5])
    play_out(qtbot, train, rule("ls"))
    assert "T1" in train.play.controller.display.yard.stacks
    assert train.results[-1].passed


def test_an_exam_gives_no_help_and_goes_on_after_a_break(qtbot, train):
    home, panel, code = train.home, train.play.panel, new_code("easy", 7)
    home.code.setText("ABC-DEF")
    home.start_exam.click()
    assert home.exam_fault.isVisible()
    home.code.setText(code.lower())
    for part in exam(code):
        home.start_exam.click()
        controller = train.play.controller
        assert controller.display.yard == part.yard
        controller.ask_hint()
        assert (controller.hint, panel.hint.isVisible(), panel.undo.isVisible()) == (None, False, False)
        play_out(qtbot, train, rule("ls"))
        assert (panel.why.text(), panel.score.text()) == ("In an exam, the grades come at the end.", "")
        if part.part < 3:
            panel.leave.click()
    assert train.debrief.outcome.text() == f"Passed: Exam {code} (Easy)"


def test_choosing_a_level_starts_that_exam_and_not_the_last_codes(train):
    home = train.home
    home.code.setText(new_code("medium", 7))
    home.exam_level.set_value("easy")
    home.exam_level.activated.emit(home.exam_level.currentIndex())
    home.start_exam.click()
    assert "(Easy)" in train.play.panel.title.text()


def test_enter_goes_on_to_an_exams_next_yard(qtbot, train):
    yards = exam(new_code("easy", 7))
    train.start(*yards)
    play_out(qtbot, train, rule("ls"))
    qtbot.keyClick(train.focusWidget(), Qt.Key.Key_Return)
    assert train.play.controller.attempt.exercise == yards[1]
    assert train.focusWidget() is train.play.pane.board


def test_an_open_yard_without_an_order_is_refused(train):
    train.workspace.set_yard(yard_of("a", "b"), "stock")
    train.home.start_open.click()
    assert "nothing to fetch" in train.banner.text and train.home.isVisible()


def test_it_fits_a_small_screen(train):
    train.start(train.lessons[5])
    assert train.minimumSizeHint().width() <= 1100 and train.minimumSizeHint().height() <= 620
