"""Thinking a dig through under site rules: is there a place for every blocker, in an order that works?"""

import functools
from collections.abc import Iterable, Iterator, Mapping

from ssbgui.messages import Message, say
from ssbgui.yard import rules
from ssbgui.yard.bundle import Place
from ssbgui.yard.facts import FactBook
from ssbgui.yard.move import DeadEnd
from ssbgui.yard.rules.sharing import OutOfTries, Sharing, Tiers, Way, flat, without
from ssbgui.yard.site import Site
from ssbgui.yard.stack import Stack

MOST_TRIES = 4_000  # for finding one way
TRIES_FOR_CHOICE = 400  # for finding all the other stacks that would do for a blocker


class Dig:
    """The dig for the bundle at `target`."""

    def __init__(self, site: Site, stacks: Mapping[str, Stack], facts: FactBook, target: Place) -> None:
        self._site, self._facts = site, facts
        self._source = source = stacks[target.stack]
        self._tag = source.tiers[target.tier - 1][target.slot - 1] or ""
        self._stacks = {name: s for name, s in stacks.items() if s.room and name != source.name}
        self._tiers = tuple(tuple(filter(None, tier)) for tier in reversed(source.tiers[target.tier :]))
        self.gave_up = False  # True once an answer may have left out a way that exists

    def dead_end(self) -> DeadEnd | None:
        """Names the bundle, the rule and what would help, if the dig can't be done."""
        return self.too_heavy() or (self._no_place() if self.needs() is None else None)

    def too_heavy(self) -> DeadEnd | None:
        tag = self._tag
        for other in (*flat(self._tiers), tag):
            if breach := rules.lift_breach(self._site, other, self._facts):
                text = say(
                    "{tag} can't be fetched: {why}. Use other gear for {other}, or overrule the limit.",
                    tag=tag,
                    why=breach.why,
                    other=other,
                )
                return DeadEnd(text, tag, blocker=other, floor_helps=False)
        return None

    def safe(self, tag: str, allowed: list[Stack]) -> list[Stack]:
        """Those of these stacks on which this top blocker leaves a way for all the others."""
        return list(self._safe(tag, allowed)) or [s for s in allowed if (tag, s.name) in self._first_step()]

    def can_begin_with(self, tag: str) -> bool:
        allowed = (s for s in self._stacks.values() if not rules.why_not(self._site, s, tag, self._facts))
        return next(self._safe(tag, allowed), None) is not None or tag in dict(self._first_step())

    def needs(self) -> set[str] | None:
        """The stacks that one way uses, or None if there is no way."""
        way = self._whole_way
        return None if way is None else {name for _, name in way}

    def _safe(self, tag: str, allowed: Iterable[Stack]) -> Iterator[Stack]:
        sharing, rest = Sharing(self._site, self._facts, TRIES_FOR_CHOICE), without(self._tiers, tag)
        way = self._way(sharing, self._stacks, rest)
        used = self._stacks if way is None else {name for _, name in way}

        def leaves_a_way(stack: Stack) -> bool:
            return self._way(sharing, self._stacks | {stack.name: stack.with_landed(tag)}, rest) is not None

        return (stack for stack in allowed if stack.name not in used or leaves_a_way(stack))

    def _first_step(self) -> Way:
        """Of one way. Where order makes no difference, any of its steps will do."""
        way = self._whole_way or []
        in_order = any(rule.order_matters for rule in self._site.rules)
        return way[:1] if in_order else way

    @functools.cached_property
    def _whole_way(self) -> Way | None:
        return self._way(Sharing(self._site, self._facts, MOST_TRIES), self._stacks, self._tiers)

    def _way(self, sharing: Sharing, stacks: Mapping[str, Stack], tiers: Tiers) -> Way | None:
        try:
            return sharing.way(stacks, tiers)
        except OutOfTries:
            self.gave_up = True
            return None

    def _no_place(self) -> DeadEnd:
        tag = self._tag
        blocker, why = self._first_stuck()
        if self.gave_up:
            start = say("No way was found to dig out {tag} within the site rules.", tag=tag)
        else:
            start = say("{tag} can't be dug out within the site rules.", tag=tag)
        text = say(
            "{start} No place is left for {blocker}. {why} A temporary floor stack would help.",
            start=start,
            blocker=blocker,
            why=why,
        )
        return DeadEnd(text, tag, blocker=blocker)

    def _first_stuck(self) -> tuple[str, Message]:
        """A blocker that no stack takes, or else the first left without one, and what the nearest says."""
        stacks, tags, takes = dict(self._stacks), flat(self._tiers), Sharing(self._site, self._facts, 0).takes
        for tag in [tag for tag in tags if not any(takes(s, tag) for s in stacks.values())] or tags:
            if not (stack := next((s for s in stacks.values() if takes(s, tag)), None)):
                break
            stacks[stack.name] = stack.with_landed(tag)
        crane, origin = self._site.crane, self._source.position
        for stack in sorted(stacks.values(), key=lambda stack: crane.remoteness(origin, stack.position)):
            if breach := rules.why_not(self._site, stack, tag, self._facts):
                return tag, breach.message
        return tag, say("The other stacks are full or closed.")
