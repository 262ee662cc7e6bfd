"""The lessons, which are data in resources/lessons. Their file names give their order."""

from datetime import date
from pathlib import Path

from ssbgui.files import yard_from_dict
from ssbgui.files.base.disk import read_bytes
from ssbgui.files.base.records import (
    Record,
    get_number,
    get_record,
    get_records,
    get_text,
    get_whole,
    parse_json,
    shown,
)
from ssbgui.files.stored.native import bundle_facts, bundle_from_dict
from ssbgui.folders import RESOURCES
from ssbgui.messages import Message, Refusal, say
from ssbgui.training.exercise import DrillTask, Exercise, Guide
from ssbgui.training.goals import GOALS, Goal
from ssbgui.training.jobs import DeliveryJob, Job, TruckJob, Work
from ssbgui.training.play.work_attempt import attempt_at
from ssbgui.training.verdict import Option
from ssbgui.yard import Yard
from ssbgui.yard.orders.loads import Line

FORMAT, VERSION = "ssbgui-lesson", 3


def lessons() -> list[Exercise]:
    return [read_lesson(path) for path in sorted((RESOURCES / "lessons").glob("*.json"))]


def read_lesson(path: Path) -> Exercise:
    """A guide may name its move and the wanted bundle with {tag}, {stack} and {target}."""
    record = parse_json(read_bytes(path))
    if not isinstance(record, dict) or record.get("format") != FORMAT:
        raise Refusal(say("{file} is not a lesson.", file=path.name))
    if (version := get_whole(record, "version")) > VERSION:
        raise Refusal(
            say("A newer ssbgui saved this file (format {version}). Update to open it.", version=version)
        )
    yard = yard_from_dict(get_record(record, "yard"))
    mark, tasks = get_record(record, "pass"), tuple(map(_task, get_records(record, "tasks", [])))
    lesson = Exercise(
        "lesson",
        get_text(record, "id"),
        Message(get_text(record, "title")),
        yard,
        None if record.get("known") == "all" else max(1, get_whole(record, "known")),
        pass_score=get_whole(mark, "score"),
        most_detour=get_number(mark, "detour_seconds") if "detour_seconds" in mark else None,
        idea=Message(get_text(record, "idea")),
        goal=Message(get_text(record, "goal")),
        guide=None if tasks else _guide(get_record(record, "first_move"), yard),
        takeaway=Message(get_text(record, "takeaway")),
        work=work_from_dict(get_record(record, "work"), yard) if "work" in record else None,
        enforced=_goal(get_text(mark, "goal")) if "goal" in mark else None,
        tasks=tasks,
    )
    if lesson.guide:
        attempt_at(lesson).move(lesson.guide.move)
    return lesson


def _move(record: Record) -> Option:
    return Option(get_text(record, "bundle"), get_text(record, "stack", "") or None)


def _guide(record: Record, yard: Yard) -> Guide:
    move = _move(record)
    return Guide(move, Message(get_text(record, "guide"), move._asdict() | {"target": yard.target()}))


def _task(record: Record) -> DrillTask:
    tag, moves = get_text(record, "bundle"), tuple(map(_move, get_records(record, "moves", [])))
    guide = Message(get_text(record, "guide"), {"tag": tag, "stack": moves[0].stack if moves else ""})
    return DrillTask(guide, tag, moves, get_text(record, "event"))


def _goal(name: str) -> Goal:
    if name not in GOALS:
        kinds = " | ".join(GOALS)
        raise Refusal(
            say("“{key}” must be {kind}, not “{value}”.", key="goal", kind=kinds, value=shown(name))
        )
    return GOALS[name]


def work_from_dict(record: Record, yard: Yard) -> Work:
    try:
        today = date.fromisoformat(text := get_text(record, "today"))
    except ValueError:
        raise Refusal(
            say("Write “{value}” as in {example}.", value=shown(text), example="2026-03-02")
        ) from None
    jobs, stock = tuple(map(_job, get_records(record, "jobs"))), set(yard.bundles)
    for job in jobs:
        for tag in job.tags if isinstance(job, TruckJob) else ():
            if tag not in stock:
                raise Refusal(say("{tag} is not in the yard.", tag=shown(tag)))
            stock.remove(tag)
        for bundle in job.bundles if isinstance(job, DeliveryJob) else ():
            if bundle.tag in stock:
                raise Refusal(say("The tag {tag} comes in twice.", tag=shown(bundle.tag)))
            stock.add(bundle.tag)
    return Work(today, jobs)


def _job(record: Record) -> Job:
    bundles = [bundle_from_dict(get_text(each, "tag"), each) for each in get_records(record, "bundles", [])]
    door = get_text(record, "door", "")
    if "truck" not in record:
        return DeliveryJob(tuple(bundles), door)
    material = get_text(record, "material", "")
    line = Line(material, max(1, get_whole(record, "quantity", 1))) if material else None
    tags = tuple(bundle.tag for bundle in bundles)
    return TruckJob(get_text(record, "truck"), tags, line, max(0, get_whole(record, "spare_moves", 0)), door)


def work_to_dict(work: Work) -> Record:
    return {"today": work.today.isoformat(), "jobs": [_job_to_dict(job) for job in work.jobs]}


def _job_to_dict(job: Job) -> Record:
    if isinstance(job, DeliveryJob):
        return {
            "door": job.door,
            "bundles": [{"tag": each.tag, **bundle_facts(each)} for each in job.bundles],
        }
    line = {"material": job.line.material, "quantity": job.line.bundles} if job.line else {}
    bundles = [{"tag": tag} for tag in job.tags]
    return {"truck": job.name, "door": job.door, "bundles": bundles, "spare_moves": job.spare_moves, **line}
