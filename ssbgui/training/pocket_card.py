"""The few rules that an operator can follow without a PC."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ssbgui.messages import Message, say
from ssbgui.strategies import Options, Strategy
from ssbgui.strategies.minmax import covered
from ssbgui.yard import Stack, View, batch_key

NEAR = 4


class CardRule(NamedTuple):
    text: Message
    keep: Callable[[View, str, list[Stack]], list[Stack]]  # of the stacks, which come nearest first


def _spare_the_trucks(view: View, tag: str, stacks: list[Stack]) -> list[Stack]:
    return [stack for stack in stacks if view.orders.keys().isdisjoint(covered(stack))]


def _join_the_batch(view: View, tag: str, stacks: list[Stack]) -> list[Stack]:
    own = batch_key(view.facts[tag])
    return [s for s in stacks if own and any(batch_key(view.facts[other]) == own for other in s.top)][:1]


def _sooner_on_later(view: View, tag: str, stacks: list[Stack]) -> list[Stack]:
    own = view.facts[tag].due
    return [s for s in stacks if own and all((view.facts[t].due or own) >= own for t in covered(s))][:1]


def _low_and_near(view: View, tag: str, stacks: list[Stack]) -> list[Stack]:
    return [min(stacks[:NEAR], key=lambda stack: len(covered(stack)))]


RULES = tuple(
    CardRule(say("it covers less there."), keep)
    for keep in (_spare_the_trucks, _join_the_batch, _sooner_on_later, _low_and_near)
)


class PocketCard(Strategy):
    name = "card"
    title = say("Pocket card")
    summary = title
    uses_order = True

    def __init__(self, options: Options, rules: Sequence[CardRule] = RULES) -> None:
        super().__init__(options)
        self._rules = rules

    def put(self, view: View, tag: str) -> tuple[Stack, Message]:
        crane = view.site.crane
        stacks = sorted(view.destinations(tag), key=lambda s: crane.travel_seconds(view.origin, s.position))
        for rule in self._rules:
            stacks = rule.keep(view, tag, stacks) or stacks
        return stacks[0], self.title
