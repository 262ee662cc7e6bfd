"""The few rules that an operator can follow without a PC. A benchmark shows that each pays."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ssbgui.messages import Message, say
from ssbgui.strategies import Options, Strategy
from ssbgui.strategies.minmax import covered
from ssbgui.strategies.skilled import kind_of
from ssbgui.yard import Stack, View

NEAR_FOR_ROOM = 3  # stacks; the text names it


class Lift(NamedTuple):
    view: View
    tag: str
    kept_together: Sequence[str]


class CardRule(NamedTuple):
    name: str
    text: Message
    keep: Callable[[Lift, list[Stack]], list[Stack]]  # of the stacks, which come nearest first


def _spare_the_trucks(lift: Lift, stacks: list[Stack]) -> list[Stack]:
    orders = lift.view.orders
    sooner = {tag for tag, order in orders.items() if lift.tag not in orders or order < orders[lift.tag]}
    return [stack for stack in stacks if sooner.isdisjoint(covered(stack))] if sooner else stacks


def _join_the_batch(lift: Lift, stacks: list[Stack]) -> list[Stack]:
    facts, columns = lift.view.facts, lift.kept_together
    own = kind_of(facts, lift.tag, columns)
    if not (own and own[0]):  # a date alone makes no batch
        return []
    return _first(stacks, lambda stack: any(kind_of(facts, tag, columns) == own for tag in stack.top))


def _sooner_on_later(lift: Lift, stacks: list[Stack]) -> list[Stack]:
    facts = lift.view.facts
    if (own := facts[lift.tag].due) is None:
        return []
    return _first(stacks, lambda stack: all((facts[tag].due or own) >= own for tag in stack.above(0)))


def _room_nearby(_lift: Lift, stacks: list[Stack]) -> list[Stack]:
    return [max(stacks[:NEAR_FOR_ROOM], key=lambda stack: stack.room)]


def _first(stacks: list[Stack], fits: Callable[[Stack], bool]) -> list[Stack]:
    return next(([stack] for stack in stacks if fits(stack)), [])


HOW = say("Where does this bundle go? Go down the list, and take the nearest stack that fits.")
RULES = (
    CardRule("trucks", say("Never on top of a bundle that an announced truck takes."), _spare_the_trucks),
    CardRule(
        "batch",
        say("Put it on its own batch: what leaves with it, such as the same material and due date."),
        _join_the_batch,
    ),
    CardRule("due", say("Or else on a stack in which nothing is due sooner."), _sooner_on_later),
    CardRule("room", say("Or else on the one with the most room among the three nearest."), _room_nearby),
)
SAVING = say(
    "On ten made-up plants, this took {percent}% less crane time than always using the nearest stack. "
    "The site's safety rules come first.",
    percent=14,
)


class PocketCard(Strategy):
    """An operator who knows only the card. A rule that leaves no stack is passed over."""

    name = "card"
    title = say("Pocket card")
    summary = HOW
    uses_order = True

    def __init__(self, options: Options, rules: Sequence[CardRule] = RULES) -> None:
        super().__init__(options)
        self._rules = rules

    def put(self, view: View, tag: str) -> tuple[Stack, Message]:
        crane, origin, lift = view.site.crane, view.origin, Lift(view, tag, self.options.keep_together)
        stacks = sorted(view.destinations(tag), key=lambda stack: crane.remoteness(origin, stack.position))
        for rule in self._rules:
            stacks = rule.keep(lift, stacks) or stacks
        return stacks[0], self.title
