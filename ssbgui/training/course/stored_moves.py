"""An attempt as it is kept with its result: the exercise, each step, and the verdicts as they were given."""

import json
import zlib
from dataclasses import fields

from ssbgui.files import yard_from_dict, yard_to_dict
from ssbgui.files.base.records import Record
from ssbgui.files.stored.message_data import message_from_data, message_to_data
from ssbgui.messages import Message, Refusal, say
from ssbgui.training.course.lessons import work_from_dict, work_to_dict
from ssbgui.training.exercise import Exercise
from ssbgui.training.play.attempt import Attempt
from ssbgui.training.play.work_attempt import attempt_at
from ssbgui.training.verdict import Option, TimedVerdict, Verdict

MOST_BYTES = 50_000_000


def packed(attempt: Attempt) -> bytes:
    exercise = attempt.exercise
    record = {
        "yard": yard_to_dict(exercise.yard),
        "known": exercise.known,
        "work": exercise.work and work_to_dict(exercise.work),
        "steps": attempt.steps,
        "verdicts": [_verdict_to_dict(turn.verdict) for turn in attempt.turns if turn.verdict],
    }
    return zlib.compress(json.dumps(record).encode())


def unpacked(data: bytes, title: Message) -> Attempt:
    """The steps are made again, so the yard checks each one."""
    try:
        return _attempt(json.loads(zlib.decompressobj().decompress(data, MOST_BYTES)), title)
    except (Refusal, zlib.error, ValueError, TypeError, LookupError, AttributeError, RecursionError):
        raise Refusal(say("The moves of this result are damaged.")) from None


def _attempt(record: Record, title: Message) -> Attempt:
    yard = yard_from_dict(record["yard"])
    work = record["work"] and work_from_dict(record["work"], yard)
    attempt = attempt_at(Exercise("practice", "", title, yard, record["known"], work=work))
    for step in record["steps"]:
        if step == "undo":
            attempt.undo()
        elif step == "floor stack":
            attempt.add_floor_stack()
        else:
            attempt.move(Option(*step))
    for turn, stored in zip(attempt.turns, record["verdicts"], strict=True):
        parts = {
            "why": message_from_data(stored["why"]),
            "better": stored["better"] and Option(*stored["better"]),
        }
        turn.verdict = (TimedVerdict if work else Verdict)(**stored | parts)
        str(turn.verdict.why)  # a damaged text fails here, and not on screen
    return attempt


def _verdict_to_dict(verdict: Verdict) -> Record:
    parts = {field.name: getattr(verdict, field.name) for field in fields(verdict)}
    return parts | {"why": message_to_data(verdict.why)}
