"""What all strategies share. A simple one only has to say where a bundle goes."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from threading import Event
from typing import ClassVar, Literal, NamedTuple, get_args

from ssbgui.messages import Message, Progress, Refusal, say
from ssbgui.yard import Load, Stack, View, chance

Ties = Literal["nearest", "random"]
Goal = Literal["reshuffles", "time"]


@dataclass(frozen=True)
class Options:
    ties: Ties = "nearest"
    seed: int = 0
    known: int | None = None  # order numbers ahead, counting the target's; None is all
    goal: Goal = "reshuffles"
    time_limit: float = 1.0  # seconds for a whole plan
    one_move: bool = False  # only the next move is wanted, so it may take the whole time limit
    keep_together: tuple[str, ...] = ("material", "due")  # the details that a skilled operator reads

    def __post_init__(self) -> None:
        for name, value, kind in (("ties", self.ties, Ties), ("goal", self.goal, Goal)):
            if value not in get_args(kind):
                kinds = " | ".join(get_args(kind))
                raise Refusal(
                    say("“{key}” must be {kind}, not “{value}”.", key=name, kind=kinds, value=value)
                )
        if self.known is not None and self.known < 1:
            raise Refusal(say("At least the next order number must be known."))
        if not 0 < self.time_limit < math.inf:
            raise Refusal(say("The time limit must be a number of seconds above 0."))


class Choice(NamedTuple):
    tag: str
    stack: str | None  # None sends the bundle to the truck
    reason: Message


class Decision(NamedTuple):
    """The next move, or several when they were planned together."""

    choices: Sequence[Choice]
    lower_bound: int = 0  # proven: no plan from this view needs fewer reshuffles


class Tidying(NamedTuple):
    """Reshuffles to make while no job waits. It does no harm to stop after any of them."""

    choices: Sequence[Choice]
    saves_seconds: float  # of the truck's time
    load: Load | None


class Strategy(ABC):
    name: ClassVar[str]  # on the command line and in files
    title: ClassVar[Message]
    summary: ClassVar[Message]
    uses_order: ClassVar[bool] = False  # False: sees only the target, whatever the options say
    searches: ClassVar[bool] = False  # True: takes a goal and a time limit, and may be slow
    learns: ClassVar[bool] = False  # True: it goes by the past
    saves_time: ClassVar[bool] = False  # True: made for a working plant, so it is judged by crane time

    def __init__(self, options: Options) -> None:
        self.options = options

    @property
    def known(self) -> int | None:
        return self.options.known if self.uses_order else 1

    @property
    def aims_at_time(self) -> bool:
        return self.saves_time or (self.searches and self.options.goal == "time")

    @classmethod
    def ready(cls) -> bool:
        """False while `prepare` would have to compile."""
        return True

    @classmethod  # noqa: B027 - most strategies have nothing to prepare
    def prepare(cls, stop: Event, progress: Progress) -> None:
        """Slow work that is done once. Raises Cancelled when `stop` is set."""

    @classmethod  # noqa: B027 - most strategies are quick as they are
    def speed_up(cls, stop: Event, progress: Progress) -> None:
        """Slow work that is done once, and pays over many moves. The moves are the same without it."""

    def look_around(self, view: View) -> None:  # noqa: B027 - most strategies keep nothing between moves
        """Bring what it keeps up to date now, so that the next move is found sooner."""

    def decide(self, view: View, stop: Event) -> Decision:
        """A slow strategy returns the best that it has as soon as `stop` is set."""
        if view.target is None:
            assert view.arriving is not None
            tag = view.arriving
        elif view.target.tier == len((source := view.stacks[view.target.stack]).tiers):
            wanted = source.tiers[-1][view.target.slot - 1]
            assert wanted is not None
            return Decision([dispatch(wanted)])
        else:
            tag = self.lift(view, source)
        stack, reason = self.put(view, tag)
        if view.has_rules:
            obvious = self.put(replace(view, heeds_rules=False), tag)[0]
            reason = with_rule_named(view, tag, stack, reason, obvious)
        return Decision([Choice(tag, stack.name, reason)])

    def tidy(self, view: View, stop: Event) -> Tidying | None:
        """For a view with neither a target nor an arrival. The simple rules never tidy."""
        return None

    def lift(self, view: View, source: Stack) -> str:
        """Which blocker goes first. The paper takes the top tier from left to right."""
        return view.liftable()[0]

    @abstractmethod
    def put(self, view: View, tag: str) -> tuple[Stack, Message]:
        """One of `view.destinations(tag)` for this bundle, and why."""

    def break_tie(self, view: View, stacks: Sequence[Stack]) -> Stack:
        if len(stacks) == 1:
            return stacks[0]
        if self.options.ties == "random":
            return stacks[chance.draw(self.options.seed, chance.TIES, view.move_number, len(stacks))]
        return nearest(view, stacks)


def nearest(view: View, stacks: Sequence[Stack]) -> Stack:
    return stacks[view.site.crane.nearest(view.origin, [stack.position for stack in stacks])]


def with_rule_named(
    view: View, tag: str, chosen: Stack, reason: Message, obvious: Stack | None = None
) -> Message:
    """Adds why the obvious stack, by default the nearest, is passed over, if a site rule is the cause."""
    if not view.has_rules:
        return reason
    obvious = obvious or nearest(view, replace(view, heeds_rules=False).destinations(tag))
    if obvious.name != chosen.name and (why := view.why_not(tag, obvious.name)):
        return say("{why} {reason}", why=why, reason=reason)
    return reason


def dispatch(tag: str) -> Choice:
    return Choice(tag, None, say("{tag} is wanted, and nothing is on top of it.", tag=tag))
