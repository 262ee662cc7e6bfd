from typing import Self

from ssbgui.messages import Message, say
from ssbgui.yard.facts import FactBook
from ssbgui.yard.rules.base import LimitRule
from ssbgui.yard.stack import Stack
from ssbgui.yard.text import values


class Closed(LimitRule[bool]):
    """A stack keeps this one as its flag `closed`."""

    column = "stack_closed"
    title = say("Closed")

    @classmethod
    def read(cls, text: str, heading: str = "") -> Self:
        return cls(not values.says_no(text))

    def why_not(self, stack: Stack, tier: int, tag: str, facts: FactBook) -> Message | None:
        return say("it is closed") if self.limit else None

    def refusal(self, stack: str, why: Message) -> Message:
        return say("Stack {stack} is closed.", stack=stack)
