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
