import re
from typing import Self

from ssbgui.messages import Message, Refusal, say
from ssbgui.yard.facts import FactBook
from ssbgui.yard.rules.base import LimitRule
from ssbgui.yard.stack import Stack


class KeepApart(LimitRule[tuple[str, ...]]):
    """Bundles that lack the detail are kept apart from all that have it."""

    column = "yard_keep_apart"
    title = say("Keep apart by")
    example = "family"

    @classmethod
    def read(cls, text: str, heading: str = "") -> Self:
        if not (names := tuple(filter(None, map(str.strip, re.split("[;|]", text))))):
            raise Refusal(say("Write “{value}” as in {example}.", value=text[:40], example=cls.example))
        return cls(names)

    @property
    def text(self) -> str:
        return "; ".join(self.limit)

    @property
    def needs(self) -> tuple[str, ...]:
        return self.limit

    def why_not(self, stack: Stack, tier: int, tag: str, facts: FactBook) -> Message | None:
        for name in self.limit:
            own = facts.text(tag, name)
            for other in stack.above(0):
                if (theirs := facts.text(other, name)) == own or theirs.casefold() == own.casefold():
                    continue
                if not (own and theirs):
                    return say("the {detail} of {tag} is not known", detail=name, tag=other if own else tag)
                return say("{detail} {theirs} is kept apart from {own}", detail=name, theirs=theirs, own=own)
        return None
