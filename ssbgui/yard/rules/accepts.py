from typing import Self

from ssbgui.messages import Message, Refusal, say
from ssbgui.yard.facts import FactBook
from ssbgui.yard.rules.base import LimitRule
from ssbgui.yard.stack import Stack


class Accepts(LimitRule[tuple[tuple[str, tuple[str, ...]], ...]]):
    """Each detail with the values that it may have. With several details, all must match."""

    column = "stack_accepts"
    title = say("Takes only")
    example = "grade=1.4301|1.4404"

    @classmethod
    def read(cls, text: str, heading: str = "") -> Self:
        parts = [part.partition("=") for part in text.split(";") if part.strip()]
        limit = tuple(
            (name.strip(), tuple(filter(None, map(str.strip, allowed.split("|")))))
            for name, _, allowed in parts
        )
        if not limit or not all(name and allowed for name, allowed in limit):
            raise Refusal(say("Write “{value}” as in {example}.", value=text[:40], example=cls.example))
        return cls(limit)

    @property
    def text(self) -> str:
        return "; ".join(f"{name}={'|'.join(allowed)}" for name, allowed in self.limit)

    @property
    def needs(self) -> tuple[str, ...]:
        return tuple(name for name, _ in self.limit)

    def why_not(self, stack: Stack, tier: int, tag: str, facts: FactBook) -> Message | None:
        for name, allowed in self.limit:
            if facts.text(tag, name).casefold() not in map(str.casefold, allowed):
                return say("it takes only {detail} {values}", detail=name, values=", ".join(allowed))
        return None
