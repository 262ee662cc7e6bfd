"""One stack of tiers, and what it asks of a site rule."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import ClassVar, Protocol

from ssbgui.messages import Message, say
from ssbgui.yard.bundle import Place
from ssbgui.yard.facts import FactBook
from ssbgui.yard.measures import Point, Size

Tier = tuple[str | None, ...]


@dataclass(frozen=True, slots=True)
class Stack:
    """Holds tags only, so it can be handed to a strategy without giving away the order."""

    name: str
    position: Point
    size: Size
    tiers: tuple[Tier, ...] = ()  # occupied tiers, bottom first
    closed: bool = False
    temporary: bool = False
    rules: tuple["Rule", ...] = ()  # its own site rules
    unconfirmed: bool = False  # the places in it are a guess
    room: int = field(init=False, compare=False, repr=False)  # how many more bundles may be advised

    def __post_init__(self) -> None:
        free_on_top = self.tiers[-1].count(None) if self.tiers else 0
        top = self.size.tiers
        for rule in self.rules:
            top = min(top, rule.top_tier or top)
        room = (top - len(self.tiers)) * self.size.width + free_on_top
        object.__setattr__(self, "room", 0 if self.closed or len(self.tiers) > top else room)

    def __iter__(self) -> Iterator[tuple[Place, str]]:
        for tier, tags in enumerate(self.tiers, 1):
            for slot, tag in enumerate(tags, 1):
                if tag is not None:
                    yield Place(self.name, tier, slot), tag

    @property
    def count(self) -> int:
        return self.count_above(0)

    @property
    def top(self) -> list[str]:
        """The bundles that can be lifted, from left to right."""
        return [tag for tag in self.tiers[-1] if tag is not None] if self.tiers else []

    @property
    def landing(self) -> Place | None:
        """Where the next bundle would land, or None when the stack is full."""
        if self.tiers and None in self.tiers[-1]:
            return Place(self.name, len(self.tiers), self.tiers[-1].index(None) + 1)
        return Place(self.name, len(self.tiers) + 1, 1) if len(self.tiers) < self.size.tiers else None

    def above(self, tier: int) -> list[str]:
        """What blocks a tier: from the top down, and from left to right."""
        return [tag for tags in reversed(self.tiers[tier:]) for tag in tags if tag is not None]

    def count_above(self, tier: int) -> int:
        count = 0
        for tags in self.tiers[tier:]:
            count += len(tags) - tags.count(None)
        return count

    def with_slot(self, place: Place, tag: str | None) -> "Stack":
        """This stack with one slot filled or emptied. It checks no rule."""
        tiers = list(self.tiers)
        if place.tier > len(tiers):
            tiers.append((None,) * self.size.width)
        row = tiers[place.tier - 1]
        tiers[place.tier - 1] = (*row[: place.slot - 1], tag, *row[place.slot :])
        if tiers[-1].count(None) == self.size.width:
            tiers.pop()
        rest = self.closed, self.temporary, self.rules, self.unconfirmed
        return Stack(self.name, self.position, self.size, tuple(tiers), *rest)  # `replace` is slower

    def with_landed(self, tag: str) -> "Stack":
        landing = self.landing
        assert landing is not None
        return self.with_slot(landing, tag)


class Rule(Protocol):
    """An answer to "why not here?". The rules themselves are in `rules`."""

    column: ClassVar[str]
    title: ClassVar[Message]
    order_matters: ClassVar[bool] = False  # True: one landing can make way for the next

    @property
    def text(self) -> str:
        """Its limit, as it is stored."""

    @property
    def needs(self) -> tuple[str, ...]:
        """The facts or details that it looks at."""
        return ()

    @property
    def top_tier(self) -> int | None:
        """Set by a rule that takes room away from every bundle alike."""
        return None

    def why_not(self, stack: Stack, tier: int, tag: str, facts: FactBook) -> Message | None:
        """Why this bundle may not land in this tier, worded to follow "Not D:"."""
        return None

    def why_not_lift(self, tag: str, facts: FactBook) -> Message | None:
        return None

    def refusal(self, stack: str, why: Message) -> Message:
        return say("Not {stack}: {why}.", stack=stack, why=why)

    def admits(self, stack: Stack, tier: int, tags: list[str], facts: FactBook) -> list[str]:
        """Those of these that could land here, now or after some of the others. It may err towards more."""
        return [tag for tag in tags if not self.why_not(stack, tier, tag, facts)]

    def most(self, stack: Stack, tags: list[str], facts: FactBook) -> tuple[int, float] | None:
        """How many of these, and how many kg, could land here together. It may err towards more."""
        return None
