"""Random yards of the paper's kind, from easy to expert."""

import itertools
import secrets
from typing import NamedTuple

from ssbgui.messages import Message, say
from ssbgui.training.exercise import PASS_SCORE, Exercise
from ssbgui.yard import chance, random_yard


class Level(NamedTuple):
    key: str
    title: Message
    stacks: int
    tiers: int
    bundles: int  # in each stack, on average
    fetched: int
    known: int | None
    pass_score: int = PASS_SCORE


# An exam's code gives the same yards for ever, so a level's yards are never changed.
LEVELS = (
    Level("easy", say("Easy"), 3, 4, 6, 8, 1, 90),  # with two stacks to choose from, a guess is often right
    Level("medium", say("Medium"), 5, 4, 7, 12, 1),
    Level("hard", say("Hard"), 6, 5, 8, 14, 4),
    Level("expert", say("Expert"), 5, 4, 7, 35, None),
)


def level_yard(level: Level, seed: int | None = None) -> Exercise:
    """Uneven stacks, with enough to dig for that there is something to grade."""
    seed = secrets.randbits(48) if seed is None else seed
    occupancy = 100 * level.bundles / (3 * level.tiers)
    for attempt in itertools.count():
        yard = random_yard(
            level.stacks, occupancy, seed=chance.derive(seed, attempt), tiers=level.tiers, uneven=True
        )
        for tag in list(yard.next_orders(None))[level.fetched :]:
            yard.set_order(tag, None)
        if yard.lower_bound() >= 6:
            break
    title = say("Practice: {name}", name=level.title)
    return Exercise("practice", level.key, title, yard, level.known, pass_score=level.pass_score)
