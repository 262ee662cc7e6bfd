import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from ssbgui.training.course import standing as course
from ssbgui.training.course.lessons import lessons
from ssbgui.training.course.progress import standing
from ssbgui.training.course.records import Records, Result
from tests.helpers import yard_of
from tests.training.players import exercise_on, furthest_of_the_lowest, played, rule

SAMPLES = Path(__file__).parents[1] / "samples"


def result(key="easy", score=90, kind="lesson", lost=None, **faults):
    at = "2026-12-22T09:30:00+01:00"
    return Result(at, kind, key, 1, score, score >= 85, 4, 0.0, 1, 600.0, 0, 0, lost, tuple(faults.items()))


def version(path):
    with closing(sqlite3.connect(path)) as db:
        return db.execute("PRAGMA user_version").fetchone()[0]


def test_the_next_lesson_is_the_first_that_is_not_passed():
    first, second, third = lessons()[:3]
    results = [result(first.key, 40), result(first.key), result(second.key, 80), result(third.key)]
    assert course.next_lesson(results, [first, second, third]) is second
    assert [course.best_result(results[:3], each) for each in (first, second, third)] == [*results[1:3], None]
    assert course.next_lesson(results, [first, third]) is None


def test_a_weakness_is_a_fault_that_came_twice_lately():
    results = [
        result(level=9),
        result(due=1, far=1),
        *[result()] * 3,
        result(batch=3, unknown=5),
        result(due=1),
    ]
    found = [(each.times, each.lesson) for each in course.weaknesses(results)]
    assert found == [(3, "batches"), (2, "due-dates")]


@pytest.mark.parametrize(
    ("stacks", "known", "choose", "fault"),
    [
        (("1 / x", "y", ""), 1, rule("ns"), "level"),
        (("1 / x", "2", ""), 2, rule("ns"), "buries"),
        (("1 / x", "", ""), 1, furthest_of_the_lowest, "detour"),
    ],
)
def test_faults_in_reshuffles_have_their_kind(stacks, known, choose, fault):
    assert played(exercise_on(yard_of(*stacks, tiers=3, width=1), known), choose).faults == {fault: 1}


def test_seconds_and_reshuffles_are_not_mixed():
    row = standing([result()._replace(loss=2.0), result(lost=100.0), result(lost=50.0)])
    assert (row.loss_per_reshuffle, row.seconds_lost) == (0.5, 75)


def test_old_records_keep_their_scores_when_the_first_new_result_is_added(tmp_path):
    path = Path(shutil.copy(SAMPLES / "training-1.sqlite", tmp_path))
    records, new = Records(path), result("due-dates", 60, lost=110.5, due=2)
    before, exercise = records.results(), records.exercise("Bay 2")
    assert path.read_bytes() == (SAMPLES / "training-1.sqlite").read_bytes()  # reading changes nothing
    records.add_result("Trainee 2", new)
    assert (records.results(), records.exercise("Bay 2")) == (before | {"Trainee 2": [new]}, exercise)
    assert version(path) == 3


def test_a_killed_migration_leaves_the_old_records_whole(tmp_path):
    path = Path(shutil.copy(SAMPLES / "training-1.sqlite", tmp_path))
    before = Records(path).results()
    script = """if True:
        import os, pathlib, sys
        from ssbgui.training.course import records
        records._new_name = lambda *_: os._exit(9)  # the tables have been altered by now
        records.Records(pathlib.Path(sys.argv[1])).add_trainee("Trainee 3")
    """
    env = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    assert subprocess.run([sys.executable, "-c", script, path], env=env).returncode == 9
    assert (Records(path).results(), version(path)) == (before, 1)


def test_the_second_format_opens_whole(tmp_path):
    results = Records(Path(shutil.copy(SAMPLES / "training-2.sqlite", tmp_path))).results()
    assert results == {
        "Trainee 1": [result("blocking", 75, level=1), result("due-dates", 60, lost=110.5, due=2)]
    }
