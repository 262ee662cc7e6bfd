"""The short codes that give a whole class the same exam."""

import secrets
import zlib
from dataclasses import replace

from ssbgui.messages import Message, Refusal, say
from ssbgui.training.course import practice
from ssbgui.training.course.levels import LEVELS, level_yard
from ssbgui.training.exercise import Exercise, verbatim
from ssbgui.yard import Yard, chance

EXAM_YARDS = 3
# A code names its level by position, so new ones go at the end.
EXAM_LEVELS = {level.key: level.title for level in LEVELS} | {
    practice.WORKING_YARD: practice.TITLE,
    practice.OWN_YARD: say("Own yard"),
}

_LETTERS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"  # Crockford's base 32: no I, L, O or U
_LOOKALIKES = str.maketrans("OIL", "011", "-–—")
_LEVEL_OF = dict(zip(_LETTERS[10:], EXAM_LEVELS, strict=False))
_SEEDS = 32**3


def new_code(level: str, seed: int | None = None, own: Yard | None = None) -> str:
    """A letter for the level, three for the yards, and two that catch a slip in typing or another stock."""
    number = secrets.randbelow(_SEEDS) if seed is None else seed % _SEEDS
    digits = [10 + list(EXAM_LEVELS).index(level), number >> 10, number >> 5 & 31, number & 31]
    stock = _checksum(own) if own and level == practice.OWN_YARD else 0
    weighted = sum(place * digit for place, digit in enumerate(digits, 1))
    digits += [(sum(digits) + stock) % 32, (weighted + stock) % 31]
    code = "".join(_LETTERS[digit] for digit in digits)
    return f"{code[:3]}-{code[3:]}"


def exam(typed: str, own: Yard | None = None, own_name: str = "") -> list[Exercise]:
    """The yards of an exam. Case, spaces and the dash in its code don't matter. `own` is the open yard."""
    letters = "".join(typed.upper().translate(_LOOKALIKES).split())
    if len(letters) != 6:
        raise Refusal(say("An exam code has six letters and digits. Ask the instructor, or make a new one."))
    wrong = Refusal(say("This is not an exam code. Check it for a slip in typing."))
    if not set(letters) <= set(_LETTERS) or (level := _LEVEL_OF.get(letters[0])) is None:
        raise wrong
    if level == practice.OWN_YARD:
        wrong = Refusal(
            say("This code has a slip, or is for another stock. Open the file that it was made for.")
        )
    high, middle, low = map(_LETTERS.index, letters[1:4])
    seed = high << 10 | middle << 5 | low
    if (code := new_code(level, seed, own)).replace("-", "") != letters:
        raise wrong
    name = own_name if level == practice.OWN_YARD else ""
    return [
        replace(
            _exercise(level, chance.derive(seed, part), own),
            kind="exam",
            key=code,
            title=part_title(code, name, part),
            part=part,
            yard_name=name,
        )
        for part in range(1, EXAM_YARDS + 1)
    ]


def level_title(code: str, yard_name: str) -> Message:
    title = EXAM_LEVELS.get(_LEVEL_OF.get(code[:1], ""), verbatim("?"))
    return say("{level}: {name}", level=title, name=yard_name) if yard_name else title


def exam_title(code: str, yard_name: str) -> Message:
    return say("Exam {code} ({level})", code=code, level=level_title(code, yard_name))


def part_title(code: str, yard_name: str, part: int) -> Message:
    return say(
        "{exam}, yard {part} of {parts}", exam=exam_title(code, yard_name), part=part, parts=EXAM_YARDS
    )


def _exercise(level: str, seed: int, own: Yard | None) -> Exercise:
    if level == practice.WORKING_YARD:
        return practice.working_yard(seed)
    if level == practice.OWN_YARD:
        assert own
        return practice.own_yard(own, "", seed)
    return level_yard(next(each for each in LEVELS if each.key == level), seed)


def _checksum(yard: Yard) -> int:
    return zlib.crc32(ascii([(stack.name, stack.tiers) for stack in yard.stacks.values()]).encode())
