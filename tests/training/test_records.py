import csv
import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from ssbgui.messages import Refusal
from ssbgui.training.course.lessons import lessons
from ssbgui.training.course.progress import exam_result, standing, write_class
from ssbgui.training.course.records import Records, Result
from tests.helpers import yard_of
from tests.holding import held, on_windows
from tests.training.players import exercise_on, played, rule

SAMPLE = Path(__file__).parents[1] / "samples" / "training-1.sqlite"


def result(score=90, kind="practice", key="easy", part=1):
    return Result("2026-12-21T09:30:00+01:00", kind, key, part, score, score >= 85, 10, 0.5, 1, 600.0, 0, 0)


def test_the_first_format_opens_whole(tmp_path):
    records = Records(Path(shutil.copy(SAMPLE, tmp_path)))
    results = records.results()
    assert {name: len(own) for name, own in results.items()} == {"Trainee 1": 2, "Trainee 2": 0}
    assert results["Trainee 1"][0] == (
        "2026-12-21T09:30:00+01:00", "lesson", "blocking", 1, 100, True, 2, 0.0, 0, 410.5, 1, 0, None, (),
        85, "",
    )  # fmt: skip
    exercise = records.exercise("Bay 2")
    assert (exercise.yard, exercise.known) == (yard_of("1 2 3 / 4", "5"), 3)


def test_a_result_holds_the_attempt():
    attempt = played(exercise_on(yard_of("1 / x", "y", "", tiers=3, width=1)), rule("ns"))
    assert Result.of(attempt)[1:] == (
        "practice",
        "test",
        1,
        0,
        False,
        1,
        0.5,
        1,
        attempt.run.tally.seconds,
        0,
        0,
        None,
        (("level", 1),),
        85,
        "",
    )


def test_deleting_a_trainee_leaves_no_trace():
    records = Records()
    for name in ("Trainee Žužek'; --", "Trainee 2"):
        records.add_result(records.add_trainee(name), result(key=f"key of {name}"))
    records.delete_trainee("Trainee Žužek'; --")
    assert list(Records().results()) == ["Trainee 2"]
    assert "Žužek".encode() not in b"".join(path.read_bytes() for path in records.path.parent.iterdir())
    with pytest.raises(Refusal, match="deleted"):
        records.add_result("Trainee Žužek'; --", result())


@pytest.mark.parametrize("name", ["", "  ", "x" * 61, " trainee  1 ", "a\0b", "\ud800"])
def test_a_bad_name_is_refused(name):
    Records().add_trainee("Trainee 1")
    with pytest.raises(Refusal, match="name"):
        Records().add_trainee(name)


def test_newer_or_damaged_records_are_left_alone(tmp_path):
    path = Path(shutil.copy(SAMPLE, tmp_path))
    with closing(sqlite3.connect(path)) as db:
        db.execute("PRAGMA user_version = 4")
    for data, words in ((path.read_bytes(), "newer"), (b"not a database" * 99, "can't be used")):
        path.write_bytes(data)
        with pytest.raises(Refusal, match=words):
            Records(path).add_trainee("Trainee 3")
        assert path.read_bytes() == data


def test_a_killed_writer_loses_nothing_that_was_saved():
    script = f"""if True:
        from ssbgui.training.course.records import Records, Result
        Records().add_trainee("Trainee 1")
        while True:
            Records().add_result("Trainee 1", {result()!r})
            print(flush=True)
    """
    env = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    with subprocess.Popen([sys.executable, "-c", script], env=env, stdout=subprocess.PIPE) as writer:
        saved = sum(bool(writer.stdout.readline()) for _ in range(20))
        writer.kill()
        saved += len(writer.stdout.readlines())
    assert saved >= 20
    assert Records().results()["Trainee 1"] in ([result()] * saved, [result()] * (saved + 1))


def test_only_the_first_sitting_of_an_exam_counts():
    results = [result(score, "exam", "B1", part) for score, part in ((60, 1), (100, 1), (90, 2))]
    assert str(exam_result(results, "B1").summary) == "Medium (B1): 2 of 3 yards"
    assert (
        str(standing([*results, result(99, "exam", "B1", 3)]).exam.summary) == "Medium (B1): 83%, not passed"
    )


def test_the_class_table(tmp_path):
    own = [result(100, "lesson", "ties"), result(95, "lesson", "ties"), result(30, "exam", "B1")]
    write_class(tmp_path / "class.csv", {"=1+1": own, "Trainee 2": []}, lessons()[4:6])
    rows = list(csv.reader((tmp_path / "class.csv").read_text().splitlines()))
    assert rows[1:] == [
        [
            "'=1+1",
            "1",
            "3",
            "75",
            "0.05",
            "B1",
            "1",
            "30",
            "no",
            "2026-12-21",
            "",
            "",
            "Medium",
            "100%, passed",
            "",
        ],
        ["Trainee 2", "0", "0", *[""] * 12],
    ]


@on_windows
def test_records_that_a_backup_holds_are_not_called_read_only(tmp_path):
    records = Records(Path(shutil.copy(SAMPLE, tmp_path)))
    with held(records.path), pytest.raises(Refusal, match="another program holds the file"):
        records.delete_exercise("any")
