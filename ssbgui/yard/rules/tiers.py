import re
from typing import Self

from ssbgui.messages import Message, Refusal, say
from ssbgui.yard.facts import FactBook
from ssbgui.yard.measures import MAX_TIERS
from ssbgui.yard.rules.base import LimitRule
from ssbgui.yard.stack import Stack


class Tiers(LimitRule[int]):
    column = "stack_tiers"
    title = say("Most tiers")
    example = "4"

    @classmethod
    def read(cls, text: str, heading: str = "") -> Self:
        found = re.fullmatch(r"([0-9]{1,3})(?:[.,]0+)?", text.strip())
        if not found or not 1 <= int(found[1]) <= MAX_TIERS:
            raise Refusal(say("Tiers must be 1 to {most}, not {value}.", most=MAX_TIERS, value=text[:40]))
        return cls(int(found[1]))

    @property
    def top_tier(self) -> int:
        return self.limit

    def why_not(self, stack: Stack, tier: int, tag: str, facts: FactBook) -> Message | None:
        return say("its limit is {n} [tier|tiers]", n=self.limit) if tier > self.limit else None
