import re

import pytest

from ssbgui.training.course.records import Records, Result
from ssbgui.ui.train import Train
from ssbgui.ui.widgets import dialogs
from tests.training.players import rule
from tests.ui.train.hands import play_out

NAME = "=<b>Trainee</b> & {0}"


@pytest.fixture
def instructor(qtbot, train):
    train.home.name.setText(NAME)
    train.home.add.click()
    train.home.course.rows[0].start.click()
    play_out(qtbot, train, rule("ls"))
    train.debrief.leave.click()
    train.home.instructor.click()
    return train.instructor


def test_a_result_is_stored_shown_and_exported(instructor, monkeypatch, tmp_path):
    assert [instructor.table.item(0, column).text() for column in range(4)] == [NAME, "1 of 15", "1", "100%"]
    assert instructor.chart.results == Records().results()[NAME]
    monkeypatch.setattr(dialogs, "save_path", lambda *_: tmp_path / "class.csv")
    instructor.export.click()
    assert (tmp_path / "class.csv").read_text().splitlines()[1].startswith(f"'{NAME},1,1,100,0.0")


@pytest.mark.parametrize("results", [0, 60])
def test_the_report_is_one_page(train, monkeypatch, tmp_path, results):
    name = train.records.add_trainee("W" * 60)
    for score in range(results):
        result = Result(
            "2026-12-21T09:30:00+01:00", "exercise", "W" * 60, 1, score, False, 9, 2.5, 3, 60.0, 0, 0
        )
        train.records.add_result(name, result)
    train.home.instructor.click()
    monkeypatch.setattr(dialogs, "save_path", lambda *_: tmp_path / "report.pdf")
    train.instructor.report.click()
    assert len(re.findall(rb"/Type\s*/Page\b", (tmp_path / "report.pdf").read_bytes())) == 1


def test_the_grid_has_each_lessons_best_result_and_opens_its_moves(qtbot, train, instructor):
    train.start(train.lessons[2])
    play_out(qtbot, train, rule("ns"))
    score, wrong = train.results[-1].score, train.debrief.faults[0]
    train.debrief.leave.click()
    train.home.instructor.click()
    cells = [instructor.grid.item(0, column).text() for column in range(4)]
    assert cells == [NAME, "✓ 100%", "–", f"✗ {score}%"]
    instructor.grid.cellActivated.emit(0, 3)
    review = train.review
    assert review.isVisible() and review.display.yard == wrong.before.yard
    assert (
        review.list.currentItem().text().split("\n")[1].startswith("Stack C was better: there B6975 covers")
    )
    assert (review.display.marks.refused_stack, review.display.marks.destination.stack) == ("B", "C")


def test_results_go_to_another_pc_and_come_back_once(train, instructor, monkeypatch, tmp_path):
    for dialog in ("save_path", "open_path"):
        monkeypatch.setattr(dialogs, dialog, lambda *_: tmp_path / "stick.sqlite")
    instructor.copy.click()
    instructor.delete.click()
    for counts in ("new results 1, new trainees 1, results already here 0", "new results 0, new trainees 0"):
        instructor.bring.click()
        assert counts in train.banner.text
    assert instructor.played.rowCount() == 1
    instructor.review.click()
    assert train.review.heading.text() == f"{NAME} · What blocks what · 100%, passed"


def test_deleting_a_trainee_asks_first(train, instructor, monkeypatch):
    for answer, left in ((None, [NAME]), (0, [])):
        monkeypatch.setattr(dialogs, "ask", lambda *_, answer=answer: answer)
        instructor.delete.click()
        assert Records().trainees() == left
    assert (train.trainee, train.results, instructor.report.isEnabled()) == (None, [], False)


def test_the_open_yard_becomes_an_exercise(qtbot, train, workspace):
    train.home.instructor.click()
    train.instructor.known.set_value(3)
    train.instructor.save.click()
    later = Train(workspace)
    qtbot.addWidget(later)
    later.home.start_exercise.click()
    assert (later.play.controller.display.yard, later.play.controller.display.known) == (workspace.yard, 3)
    train.instructor.remove.click()
    assert Records().exercise_names() == []


def test_damaged_records_leave_the_lessons_open(qtbot, train):
    train.home.name.setText("Trainee 1")
    train.home.add.click()
    train.records.path.write_bytes(b"damaged" * 999)
    train.home.course.rows[0].start.click()
    play_out(qtbot, train, rule("ls"))
    assert "can't be used" in train.banner.text and train.debrief.isVisible()
    assert train.records.path.read_bytes() == b"damaged" * 999
