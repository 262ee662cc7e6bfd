"""Changes a lesson's yard until luck can't pass it.

python -m tests.tools.lesson_yards FILE WANTED KEPT STACKS MOST

It keeps the first KEPT of the WANTED order numbers and draws the others, and adds stacks up to STACKS.
The taught rule may need MOST reshuffles.
"""

import itertools
import json
import random
import re
import sys
from dataclasses import replace
from pathlib import Path

from ssbgui.files import yard_to_dict
from ssbgui.training.course.lessons import read_lesson
from ssbgui.yard import Bundle, Stack
from ssbgui.yard.floor import stack_name
from tests.training.luck import BLIND, TAUGHT, follower, habit, lesson_pass_rate, most_room, sat


def varied(yard, wanted, kept, stacks, luck):
    last = list(yard.stacks.values())[-1]
    new = [
        Stack(stack_name(number), last.position._replace(x=6.5 * number), last.size)
        for number in range(len(yard.stacks), stacks)
    ]
    yard = yard.rebuilt(stacks=[*yard.stacks.values(), *new])
    tags = (
        tag for number in luck.sample(range(1000, 10000), 99) if (tag := f"B{number}") not in yard.bundles
    )
    for stack in new:
        for tag in itertools.islice(tags, luck.randint(3, stack.room - 2)):
            yard.apply(yard.arrival(Bundle(tag), stack.name))
    for tag in list(yard.next_orders(None))[kept:]:
        yard.set_order(tag, None)
    free = [tag for tag, bundle in yard.bundles.items() if bundle.order is None]
    for order, tag in enumerate(luck.sample(free, wanted - kept), kept + 1):
        yard.set_order(tag, order)
    return yard


def is_sound(lesson, most):
    taught = TAUGHT[lesson.key]
    careless = [*BLIND.values(), habit, *([follower(most_room)] if lesson.known != 1 else [])]
    return (
        all(5 <= sat(lesson, taught, seed).run.tally.reshuffles <= most for seed in range(5))
        and lesson_pass_rate(lesson, taught, 30) == 1
        and all(lesson_pass_rate(lesson, player, 20) == 0 for player in careless)
        and all(lesson_pass_rate(lesson, player, 150) <= 0.02 for player in careless)
    )


def write(path, record):
    """A line for each key, stack, job and bundle in a stack."""
    lines = []
    for key, value in record.items():
        text = json.dumps(value, ensure_ascii=False)
        if key == "yard":
            text = re.sub(r' ?(?=\{"tag")', "\n  ", re.sub(r' ?(?=\{"name")', "\n ", text))
        elif key in ("work", "tasks"):
            text = re.sub(r' ?(?=\{"(truck|bundles|guide)")', "\n ", text)
        lines.append(f'"{key}": {text}')
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    file, (*numbers, most) = Path(sys.argv[1]), map(int, sys.argv[2:])
    given = read_lesson(file)
    yards = (varied(given.yard, *numbers, random.Random(seed)) for seed in itertools.count())
    found = next(yard for yard in yards if is_sound(replace(given, yard=yard), most))
    write(file, json.loads(file.read_bytes()) | {"yard": yard_to_dict(found)})
