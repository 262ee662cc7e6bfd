"""Random yards for practice, and the short codes that give a whole class the same exam."""

import itertools
import secrets
from typing import NamedTuple

from ssbgui.messages import Message, Refusal, say
from ssbgui.training.exercise import Exercise
from ssbgui.yard import Yard, chance, random_yard

EXAM_YARDS = 3

_LETTERS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"  # Crockford's base 32: no I, L, O or U
_LOOKALIKES = str.maketrans("OIL", "011", "-–—")
_SEEDS = 32**3


class Level(NamedTuple):
    key: str
    title: Message
    stacks: int
    tiers: int
    bundles: int  # in each stack, on average
    fetched: int
    known: int | None


# Exam codes name these by position, so a level is never changed: new ones go at the end.
LEVELS = (
    Level("easy", say("Easy"), 3, 4, 6, 8, 1),
    Level("medium", say("Medium"), 5, 4, 7, 12, 1),
    Level("hard", say("Hard"), 6, 5, 8, 14, 4),
    Level("expert", say("Expert"), 5, 4, 7, 35, None),
)


def practice(level: Level, seed: int | None = None) -> Exercise:
    yard = _yard(level, secrets.randbits(48) if seed is None else seed)
    return Exercise("practice", level.key, say("Practice: {name}", name=level.title), yard, level.known)


def new_code(level: Level, seed: int | None = None) -> str:
    """A letter for the level, three for the yards, and two that catch a slip in typing."""
    number = secrets.randbelow(_SEEDS) if seed is None else seed % _SEEDS
    digits = [10 + LEVELS.index(level), number >> 10, number >> 5 & 31, number & 31]
    digits += [sum(digits) % 32, sum(place * digit for place, digit in enumerate(digits, 1)) % 31]
    code = "".join(_LETTERS[digit] for digit in digits)
    return f"{code[:3]}-{code[3:]}"


def exam(typed: str) -> list[Exercise]:
    """The yards of an exam. Case, spaces and the dash in its code don't matter."""
    letters = "".join(typed.upper().translate(_LOOKALIKES).split())
    digits = [_LETTERS.find(letter) for letter in letters]
    if len(digits) != 6:
        raise Refusal(say("An exam code has six letters and digits. Ask the instructor, or make a new one."))
    wrong = Refusal(say("This is not an exam code. Check it for a slip in typing."))
    if min(digits) < 0 or not 0 <= digits[0] - 10 < len(LEVELS):
        raise wrong
    level, seed = LEVELS[digits[0] - 10], digits[1] << 10 | digits[2] << 5 | digits[3]
    if (code := new_code(level, seed)).replace("-", "") != letters:
        raise wrong
    return [
        Exercise(
            "exam",
            code,
            exam_title(code, part),
            _yard(level, chance.derive(seed, part)),
            level.known,
            part,
        )
        for part in range(1, EXAM_YARDS + 1)
    ]


def exam_title(code: str, part: int) -> Message:
    return say("Exam {code}, yard {part} of {parts}", code=code, part=part, parts=EXAM_YARDS)


def _yard(level: Level, seed: int) -> Yard:
    """Uneven stacks, with enough to dig for that there is something to grade."""
    occupancy = 100 * level.bundles / (3 * level.tiers)
    for attempt in itertools.count():
        yard = random_yard(
            level.stacks, occupancy, seed=chance.derive(seed, attempt), tiers=level.tiers, uneven=True
        )
        for tag in list(yard.next_orders(None))[level.fetched :]:
            yard.set_order(tag, None)
        if yard.lower_bound() >= 6:
            break
    return yard
