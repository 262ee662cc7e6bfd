import json
from pathlib import Path

import pytest

from ssbgui.messages import Refusal
from ssbgui.training.course.lessons import lessons, read_lesson
from ssbgui.training.course.standing import WEAKNESSES
from ssbgui.training.jobs import DeliveryJob, TruckJob
from ssbgui.training.verdict import Option, score
from ssbgui.yard.orders.loads import Line
from tests.training.players import hinted, played, rule

LESSONS = {lesson.key: lesson for lesson in lessons() if lesson.work and not lesson.tasks}
SAMPLE = Path(__file__).parents[2] / "samples" / "lesson-2.json"


def onto(*stacks):
    """The stacks that a trainee would name, having read the lesson."""
    left = list(stacks)

    def choose(attempt):
        if attempt.to_load:
            return Option(attempt.to_load, None)
        free = [tag for tag in attempt.to_choose_from() if attempt.is_free_to_leave(tag)]
        stack = left.pop(0)
        if free:
            return Option(next(tag for tag in free if attempt.run.yard.place(tag).stack == stack), None)
        tags = [attempt.to_place, *attempt.to_choose_from()]
        return Option(next(tag for tag in tags if tag not in attempt.run.yard.stacks[stack].top), stack)

    return choose


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_each_can_be_passed_from_its_guided_move(lesson):
    attempt = played(lesson, lambda attempt: hinted(attempt) if attempt.run.moves else lesson.guide.move)
    assert (attempt.passed, score(attempt.verdicts)) == (True, 100)
    assert 3 <= len(attempt.turns) <= 9


@pytest.mark.parametrize(
    ("key", "heeding", "careless", "fault"),
    [
        ("near-or-empty", "DDEE", "DHHH", "far"),
        ("due-dates", "DBCDB", "DAAAB", "due"),
        ("batches", "CCDDAA", "CAAEBB", "batch"),
        ("material-line", "DCDEG", "DBBBF", "material"),
        ("next-truck", "BBDDFF", "BCCCBDDFF", "prepare"),
        ("site-rules", "ADEEDECCC", ["A", "C", "C", "C", "D", "E", *["T1"] * 3], "rules"),
    ],
)
def test_heeding_the_lesson_passes_and_ignoring_it_fails(key, heeding, careless, fault):
    assert played(LESSONS[key], onto(*heeding)).passed
    failed = played(LESSONS[key], onto(*careless))
    assert not failed.passed
    assert (failed.faults.most_common(1)[0][0], WEAKNESSES[fault].lesson) == (fault, key)


def test_the_emptiest_stack_fails_once_time_counts():
    assert not played(LESSONS["near-or-empty"], rule("ls")).passed


def test_every_fault_has_its_lesson():
    assert {remedy.lesson for remedy in WEAKNESSES.values()} <= {lesson.key for lesson in lessons()}


def test_the_second_format_opens_whole():
    lesson = read_lesson(SAMPLE)
    arriving, announced, by_material = lesson.work.jobs
    assert (str(lesson.work.today), lesson.guide.move) == ("2026-03-02", ("N1", "B"))
    assert isinstance(arriving, DeliveryJob)
    assert arriving.bundles[0].details == {"material": "C45", "due": "2026-03-05"}
    assert announced == TruckJob("MB-KT 401", ("B1",), None, 1)
    assert by_material == TruckJob("MB-KT 402", (), Line("C45", 2))


def test_the_third_format_opens_whole():
    lesson = read_lesson(SAMPLE.with_name("lesson-3.json"))
    assert (lesson.enforced.name, [job.door for job in lesson.work.jobs]) == (
        "join-the-batch",
        ["Mill", "Bay", ""],
    )
    assert [(str(task.guide), *task[1:]) for task in lesson.tasks] == [
        ("Put N1 on stack B.", "N1", (("N1", "B"),), "done")
    ]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"today": "soon"}, "as in 2026-03-02"),
        ({"jobs": [{"truck": "x", "bundles": [{"tag": "B9"}]}]}, "B9 is not in the yard"),
        ({"jobs": [{"bundles": [{"tag": "B1"}]}]}, "B1 comes in twice"),
        ({"jobs": []}, "nothing to fetch"),
    ],
)
def test_a_faulty_lesson_is_refused(tmp_path, change, words):
    record = json.loads(SAMPLE.read_bytes())
    (tmp_path / "bad.json").write_text(json.dumps(record | {"work": record["work"] | change}))
    with pytest.raises(Refusal, match=words):
        read_lesson(tmp_path / "bad.json")
