"""What a move was worth."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal, NamedTuple

from ssbgui.messages import Message, say
from ssbgui.yard import Move

Grade = Literal["best", "good", "inaccuracy", "mistake"]
Method = Literal["exact", "rollouts", "search", "minmax"]
# Records store these names, so none is ever changed.
Fault = Literal["level", "buries", "spends", "detour", "far", "due", "batch", "material", "prepare", "rules"]

LEAST_SAVING = 0.1  # of habit's loss: against a smaller saving, one slip would lose all
SURE = 3  # standard errors; a smaller loss is noise, and marks nobody down
POINTS: dict[Grade, int] = {"best": 100, "good": 80, "inaccuracy": 40, "mistake": 0}
GRADE_NAMES: dict[Grade, Message] = {
    "best": say("Best"),
    "good": say("Good"),
    "inaccuracy": say("Inaccuracy"),
    "mistake": say("Mistake"),
}


class Option(NamedTuple):
    """A move that could be made. No stack means the truck."""

    tag: str
    stack: str | None

    @classmethod
    def of(cls, move: Move) -> "Option":
        return cls(move.tag, move.destination.stack if move.destination else None)

    @property
    def advice(self) -> Message:
        if self.stack is None:
            return say("Send {tag} to the truck.", tag=self.tag)
        return say("Put {tag} on stack {stack}.", tag=self.tag, stack=self.stack)

    def was_better(self, why: Message | None = None) -> Message:
        """With a reason, its stack was; without one, its bundle."""
        if self.stack is None:
            return say("{other} could go onto the truck as it lay, with no digging.", other=self.tag)
        if why is None:
            return say(
                "It was better to lift {other} first, to stack {stack}.", other=self.tag, stack=self.stack
            )
        return say("Stack {stack} was better: {why}", stack=self.stack, why=why)


class Limits(NamedTuple):
    """The losses from which a move earns these grades."""

    inaccuracy: float
    mistake: float


class Comparison(NamedTuple):
    """How many more reshuffles a move leads to than `best`, or 0 within the noise, and the standard error."""

    best: Option
    loss: float
    noise: float


@dataclass(frozen=True)
class Verdict:
    index: int  # among all moves, from 0
    tag: str
    stack: str
    loss: float  # expected extra reshuffles; 0 when the difference is within the noise
    better: Option | None
    why: Message
    method: Method
    noise: float = 0.0  # the standard error of an estimated loss
    detour: float = 0.0  # seconds of crane travel that an equally good stack would have saved
    fault: Fault | None = None
    against_goal: bool = False  # of a lesson

    limits: ClassVar[Limits] = Limits(0.1, 0.3)

    @property
    def grade(self) -> Grade:
        if self.against_goal or self.loss >= self.limits.mistake:
            return "mistake"
        if self.loss >= self.limits.inaccuracy:
            return "inaccuracy"
        return "good" if self.loss else "best"


@dataclass(frozen=True)
class TimedVerdict(Verdict):
    """Its losses and noise are in crane seconds. A dispatch has no stack."""

    habit_loss: float = 0.0  # of the move that Nearest-Stack would have made here
    card_loss: float = 0.0  # of the pocket card's

    limits: ClassVar[Limits] = Limits(25, 75)


class Losses(NamedTuple):
    """Crane seconds lost by the trainee, and by the pocket card and habit in their place."""

    own: float
    card: float
    habit: float

    @classmethod
    def of(cls, verdicts: Sequence[Verdict]) -> "Losses":
        timed = [verdict for verdict in verdicts if isinstance(verdict, TimedVerdict)]
        return cls(
            total_loss(timed), sum(each.card_loss for each in timed), sum(each.habit_loss for each in timed)
        )


def share_of_the_cards_saving(verdicts: Sequence[Verdict]) -> int:
    """The pocket card gets 100, and habit 0 unless the card saves next to nothing on this yard.

    Where the card itself does worse than habit, following it costs nothing.
    """
    saved = by_the_card = lost_by_habit = 0.0
    for each in verdicts:
        if isinstance(each, TimedVerdict):
            saved += max(each.habit_loss - each.loss, 0)
            saved -= max(each.loss - max(each.habit_loss, each.card_loss), 0)
            by_the_card += max(each.habit_loss - each.card_loss, 0)
            lost_by_habit += each.habit_loss
    missed = (by_the_card - saved) / max(by_the_card, LEAST_SAVING * lost_by_habit, 1)
    return min(max(round(100 * (1 - missed)), 0), 100)


def total_loss(verdicts: Sequence[Verdict]) -> float:
    return sum((verdict.loss for verdict in verdicts), 0.0)


def score(verdicts: Sequence[Verdict]) -> int:
    """The mean points of the reshuffles, rounded down so that only faultless play shows 100."""
    return sum(POINTS[verdict.grade] for verdict in verdicts) // len(verdicts) if verdicts else 100
