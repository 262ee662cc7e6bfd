"""A site rule with a limit that is read from text, and the kinds of limit that several share."""

from abc import abstractmethod
from dataclasses import dataclass
from typing import ClassVar, Generic, NamedTuple, Self, TypeVar

from ssbgui.messages import Message, Refusal, say
from ssbgui.yard.stack import Rule
from ssbgui.yard.text import values

Limit = TypeVar("Limit", covariant=True)


@dataclass(frozen=True)
class LimitRule(Rule, Generic[Limit]):
    """A stack holds its own rules, whose columns begin with `stack_`. The site holds the others."""

    limit: Limit

    example: ClassVar[str] = ""  # a limit, as a user might type it

    @classmethod
    @abstractmethod
    def read(cls, text: str, heading: str = "") -> Self:
        """Raises Refusal. The heading may give a unit."""

    @classmethod
    def is_for_stacks(cls) -> bool:
        return cls.column.startswith("stack_")

    @property
    def text(self) -> str:
        """What `read` takes back, with its unit."""
        return str(self.limit)


class Breach(NamedTuple):
    rule: Rule
    tag: str
    stack: str | None  # None when the bundle may not be lifted at all
    why: Message

    @property
    def message(self) -> Message:
        return self.rule.refusal(self.stack, self.why) if self.stack else say("{why}.", why=self.why)


class MassRule(LimitRule[float]):
    """Its limit is in kg."""

    @classmethod
    def read(cls, text: str, heading: str = "") -> Self:
        return cls(above_zero(values.read_mass(text, values.unit_in(heading, values.MASS_UNITS)), text))

    @property
    def text(self) -> str:
        return f"{self.limit / 1000:.12g} t"

    @property
    def needs(self) -> tuple[str, ...]:
        return ("mass",)


class LengthRule(LimitRule[float]):
    """Its limit is in metres."""

    @classmethod
    def read(cls, text: str, heading: str = "") -> Self:
        return cls(values.read_length(text, values.unit_in(heading, values.LENGTH_UNITS)))

    @property
    def text(self) -> str:
        return f"{self.limit:.12g} m"

    @property
    def needs(self) -> tuple[str, ...]:
        return ("length",)


def above_zero(limit: float, text: str) -> float:
    if limit <= 0:
        raise Refusal(say("A limit must be above 0, not “{value}”. Leave it blank for none.", value=text))
    return limit


def over(amount: float, limit: float) -> bool:
    return amount > limit + 1e-6  # sums of decimals are not exact


def in_tonnes(kg: float, limit: float) -> dict[str, float]:
    """With as few decimals as still tell the two apart."""
    digits = next((n for n in (1, 2) if round(kg / 1000, n) > limit / 1000), 6)
    return {"tonnes": round(kg / 1000, digits), "most": limit / 1000}
