"""A move, and the ways in which one can be impossible."""

from dataclasses import dataclass, field
from typing import Literal

from ssbgui.messages import Message, Refusal, say
from ssbgui.yard.bundle import Bundle, Place

Kind = Literal["reshuffle", "dispatch", "arrival"]


@dataclass(frozen=True, slots=True)
class Move:
    """An arrival has no source, and a dispatch no destination."""

    bundle: Bundle
    source: Place | None
    destination: Place | None
    reason: Message | None = field(default=None, compare=False)
    load: int | None = field(default=None, compare=False)  # the order number whose material line it fills
    door: str = ""  # of an arrival or a dispatch; blank is the first of that use
    returned: bool = field(default=False, compare=False)  # an arrival that is taken back off a truck

    @property
    def tag(self) -> str:
        return self.bundle.tag

    @property
    def order(self) -> int | None:
        """The order number of the load that a dispatch goes onto."""
        return self.bundle.order if self.load is None else self.load

    @property
    def kind(self) -> Kind:
        if self.source is None:
            return "arrival"
        return "dispatch" if self.destination is None else "reshuffle"

    @property
    def summary(self) -> Message:
        start, end = (place and place.stack for place in (self.source, self.destination))
        if start and end:
            return say("{tag}: stack {start} → {end}", tag=self.tag, start=start, end=end)
        if start and self.door:
            return say("{tag}: stack {start} → {truck}", tag=self.tag, start=start, truck=self.door)
        if start:
            return say("{tag}: stack {start} → truck", tag=self.tag, start=start)
        if self.returned:
            return say("{tag}: truck → stack {end}", tag=self.tag, end=end)
        if self.door:
            return say("{tag}: {door} → stack {end}", tag=self.tag, door=self.door, end=end)
        return say("{tag}: production → stack {end}", tag=self.tag, end=end)


class IllegalMove(Refusal):
    """Names the bundles or the stack in the way, so that a view can point at them."""

    def __init__(self, message: Message, blockers: tuple[str, ...] = (), stack: str | None = None) -> None:
        super().__init__(message)
        self.blockers = blockers
        self.stack = stack


class Forbidden(IllegalMove):
    """Possible, but against a site rule. An operator may overrule it."""

    def __init__(self, message: Message, rule: str, stack: str | None) -> None:
        super().__init__(message, stack=stack)
        self.rule = rule  # its column


class DeadEnd(Refusal):
    """There is no way to dig out, or to put down, the bundle `tag`."""

    def __init__(
        self, message: Message, tag: str, blocker: str | None = None, floor_helps: bool = True
    ) -> None:
        super().__init__(message)
        self.tag = tag
        self.blocker = blocker  # the bundle that a site rule stops, if a rule is the cause
        self.floor_helps = floor_helps  # False: no temporary stack is a way out
