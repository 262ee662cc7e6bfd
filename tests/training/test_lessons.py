import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from ssbgui.folders import RESOURCES
from ssbgui.messages import Refusal
from ssbgui.training.by_reshuffles.grader import quiet
from ssbgui.training.course.lessons import lessons, read_lesson
from ssbgui.training.play import strategy_results
from ssbgui.training.play.attempt import Attempt
from ssbgui.training.verdict import Option, score
from tests.training.players import GO, furthest_of_the_lowest, hinted, played, rule

LESSONS = {lesson.key: lesson for lesson in lessons() if not lesson.work}
SAMPLES = Path(__file__).parents[1] / "samples"
CARELESS = [
    ("blocking", rule("ns")),
    ("frame-and-floor", rule("ns")),
    ("nearest-costs-more", rule("ns")),
    ("lowest-slot", rule("ns")),
    ("ties", rule("ns")),
    ("ties", furthest_of_the_lowest),
    ("dead-ends", rule("ns")),
    ("next-few", rule("ns")),
    ("next-few", rule("ls")),
    ("truck-list", rule("ns")),
    ("truck-list", rule("ls")),
]


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_each_lesson_can_be_passed_from_its_guided_move(lesson):
    attempt = played(lesson, lambda attempt: hinted(attempt) if attempt.run.moves else lesson.guide.move)
    assert attempt.passed
    assert score(attempt.verdicts) == 100
    assert attempt.run.tally.reshuffles == strategy_results.par(lesson, GO, quiet) <= 11
    assert f"stack {lesson.guide.move.stack}".lower() in str(lesson.guide.text).lower()


@pytest.mark.parametrize(("key", "choose"), CARELESS)
def test_careless_play_fails(key, choose):
    assert not played(LESSONS[key], choose).passed


def test_every_lesson_can_be_failed():
    assert len(LESSONS) == 8
    assert LESSONS.keys() == dict(CARELESS).keys()


@pytest.mark.parametrize("key", ["blocking", "frame-and-floor"])
def test_the_first_lessons_can_be_failed_after_their_guided_move(key):
    def highest(attempt):
        tag, stack = hinted(attempt)
        return tag, stack and min(attempt.run.yard.destinations(tag), key=lambda stack: stack.room).name

    guide = LESSONS[key].guide.move
    assert not played(LESSONS[key], lambda now: Option(*highest(now)) if now.run.moves else guide).passed


def test_the_first_format_opens_whole():
    lesson = read_lesson(SAMPLES / "lesson-1.json")
    assert (lesson.key, lesson.known, lesson.pass_score, lesson.work) == ("blocking", 1, 85, None)
    assert (lesson.guide.move, len(lesson.yard.bundles)) == (("B2931", "B"), 7)
    assert played(lesson, hinted).passed


def test_the_nearly_full_yard_has_a_dead_end():
    attempt = Attempt(LESSONS["dead-ends"])
    while not attempt.dead_end:
        attempt.move(hinted(attempt))
    assert str(attempt.dead_end.message).endswith("is under 9 bundles; the other stacks have room for 6.")


def test_the_first_six_lessons_compile_nothing():
    script = """if True:
        import sys
        from tests.training.players import GO, played, rule
        from ssbgui.training.course import lessons
        from ssbgui.training.play import strategy_results
        for lesson in lessons.lessons()[:6]:
            played(lesson, rule("ns"))
            strategy_results.par(lesson, GO, print)
        sys.exit("numba" in sys.modules)
    """
    path = os.pathsep.join(sys.path)
    assert (
        subprocess.run([sys.executable, "-c", script], env=os.environ | {"PYTHONPATH": path}).returncode == 0
    )


def test_a_newer_lesson_is_refused(tmp_path):
    record = json.loads((RESOURCES / "lessons" / "01-blocking.json").read_bytes())
    (tmp_path / "new.json").write_text(json.dumps(record | {"version": 4}))
    with pytest.raises(Refusal, match="newer"):
        read_lesson(tmp_path / "new.json")
