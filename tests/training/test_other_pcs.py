"""The moves that are kept with a result, and results that come from another PC."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from ssbgui.messages import Message, Refusal
from ssbgui.training.by_seconds.grader import WorkGrader
from ssbgui.training.course.lessons import lessons
from ssbgui.training.course.practice import working_yard
from ssbgui.training.course.progress import exam_result
from ssbgui.training.course.records import Records, Result
from ssbgui.training.course.stored_moves import packed
from ssbgui.training.play.attempt import Attempt
from ssbgui.training.play.strategy_results import play_out
from ssbgui.training.play.work_attempt import WorkAttempt
from tests.training.players import GO, graded, rule

SAMPLES = Path(__file__).parents[1] / "samples"
TITLE = Message("Test")


def result(at="09:30:00+01:00", score=90):
    return Result(f"2026-12-21T{at}", "exam", "A1", 1, score, score >= 85, 10, 0.5, 1, 600.0, 0, 0)


def pc(path, **results):
    records = Records(path)
    for name, own in results.items():
        records.add_trainee(name)
        for each in own:
            records.add_result(name, each)
    return records


@pytest.mark.parametrize("exercise", [lessons()[5], working_yard(1)], ids=["dead end", "working yard"])
def test_the_moves_come_back_as_they_were_made(exercise):
    attempt = WorkAttempt(exercise, WorkGrader(100)) if exercise.work else Attempt(exercise)
    records = Records()
    while not attempt.turns:
        attempt.move(rule("ns")(attempt))
    attempt.undo()
    play_out(attempt, rule("ns"), GO)
    stored = Result.of(graded(attempt))
    records.add_result(records.add_trainee("Trainee 1"), stored, packed(attempt))
    again = records.attempt("Trainee 1", stored, TITLE)
    assert [(each.before.yard, each.move, each.verdict, each.undone) for each in again.turns] == [
        (each.before.yard, each.move, each.verdict, each.undone) for each in attempt.turns
    ]


@pytest.mark.parametrize(
    ("moves", "words"), [(None, "without its moves"), (b"x", "damaged"), ("text", "damaged")]
)
def test_missing_or_damaged_moves_cost_no_result(moves, words):
    records = Records()
    records.add_result(records.add_trainee("Trainee 1"), result(), moves)
    with pytest.raises(Refusal, match=words):
        records.attempt("Trainee 1", result(), TITLE)
    assert records.results() == {"Trainee 1": [result()]}


def test_nothing_is_doubled_however_often_and_by_whatever_way_it_comes(tmp_path):
    here = pc(tmp_path / "a", Ana=[result("10:00:00+01:00", 100)])
    there = pc(tmp_path / "b", ANA=[result("10:30:00+02:00", 40)], Bor=[result()])
    there.save_copy(copy := tmp_path / "stick.sqlite")
    assert [here.bring_in(path) for path in (copy, copy, there.path)] == [(2, 1, 0), (0, 0, 2), (0, 0, 2)]
    assert there.bring_in(here.path) == (1, 0, 2)
    assert [here.bring_in(path) for path in (there.path, here.path)] == [(0, 0, 3)] * 2
    assert {name: len(own) for name, own in here.results().items()} == {"Ana": 2, "Bor": 1}
    assert exam_result(here.results()["Ana"], "A1").score == 40  # it was the earlier sitting


@pytest.mark.parametrize("version", [1, 2, 3])
def test_every_version_is_brought_in_whole_and_left_as_it_is(tmp_path, version):
    sample = SAMPLES / f"training-{version}.sqlite"
    path, here = Path(shutil.copy(sample, tmp_path)), Records()
    here.bring_in(path)
    assert path.read_bytes() == sample.read_bytes()
    assert here.results() == Records(path).results()
    Records(path).add_trainee("Trainee 9")  # migrates it
    assert here.bring_in(path)[:2] == (0, 1)


def test_the_third_format_opens_whole(tmp_path):
    records = Records(Path(shutil.copy(SAMPLES / "training-3.sqlite", tmp_path)))
    lesson, exam = records.results()["Trainee 1"]
    assert (exam.kind, exam.pass_score, exam.yard_name) == ("exam", 75, "Hall 2")
    (wrong,) = records.attempt("Trainee 1", lesson, TITLE).mistakes
    assert (wrong.undone, wrong.verdict.against_goal, wrong.made.stack) == (True, True, "B")
    assert str(wrong.verdict.why).startswith("Stack C was better")
    assert records.attempt("Trainee 1", exam, TITLE).run.tally.seconds == pytest.approx(exam.crane_seconds)


@pytest.mark.parametrize(
    "damage",
    ["UPDATE results SET score = 'many'", "UPDATE results SET at = 'noon'", "DROP TABLE results",
     "UPDATE results SET trainee = 'Nobody'", "UPDATE trainees SET name = x'00'", "PRAGMA user_version = 4"],
)  # fmt: skip
def test_a_bad_file_brings_in_nothing(tmp_path, damage):
    there = pc(tmp_path / "b.sqlite", Ana=[result()])
    with closing(sqlite3.connect(there.path)) as db, db:
        db.execute(damage)
    (tmp_path / "empty.sqlite").touch()
    for path in (there.path, tmp_path / "empty.sqlite", SAMPLES / "lesson-1.json"):
        with pytest.raises(Refusal, match=r"no training results|newer|empty"):
            Records().bring_in(path)
    assert Records().results() == {}
