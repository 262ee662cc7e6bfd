"""What a reshuffle was worth."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ssbgui.messages import Message, say

Grade = Literal["best", "good", "inaccuracy", "mistake"]
Method = Literal["exact", "rollouts", "search", "minmax"]

INACCURACY, MISTAKE = 0.1, 0.3  # expected extra reshuffles from which a move earns these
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

    @property
    def grade(self) -> Grade:
        if self.loss >= MISTAKE:
            return "mistake"
        if self.loss >= INACCURACY:
            return "inaccuracy"
        return "good" if self.loss else "best"


def total_loss(verdicts: Sequence[Verdict]) -> float:
    return sum((verdict.loss for verdict in verdicts), 0.0)


def score(verdicts: Sequence[Verdict]) -> int:
    """The mean points of the reshuffles, rounded down so that only faultless play shows 100."""
    return sum(POINTS[verdict.grade] for verdict in verdicts) // len(verdicts) if verdicts else 100
