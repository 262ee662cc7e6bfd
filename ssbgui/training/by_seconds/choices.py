"""The moves that are open in a position. None breaks a site rule, or leaves the dig without a way."""

from ssbgui.strategies.minmax import covered
from ssbgui.training.chances import Chances
from ssbgui.training.exercise import out_of_reach
from ssbgui.training.jobs import WorkView
from ssbgui.training.position import holder
from ssbgui.training.verdict import Option
from ssbgui.yard import Place, Point, Stack, View

MOST_DIGS = 3  # of a load's stacks, those with the least to dig


class Choices:
    def __init__(self, view: WorkView) -> None:
        self.view = view
        stock = [tag for stack in view.stacks.values() for tag in stack.above(0)]
        arrivals = [view.arriving, *view.coming] if view.arriving else []
        self.chances = Chances(
            [*stock, *arrivals],
            view.facts,
            view.today,
            out_of_reach(view.site, view.stacks.values(), view.facts),
        )
        self.moves = self._moves()

    def likeliest(self, price: float, most: int) -> list[Option]:
        """By what each costs the bundle itself, with a reshuffle at this price. Dispatches come first."""

        def cost(option: Option) -> tuple[bool, float]:
            if option.stack is None:
                return False, -self.in_the_way(option.tag)
            stack = self.view.stacks[option.stack]
            return True, self.way(option.tag, stack) + price * self.risk(option.tag, stack)

        ranked = sorted(self.moves, key=cost)
        dispatches = sum(option.stack is None for option in ranked)
        return [*ranked[: min(dispatches, (most + 1) // 2)], *ranked[dispatches:]][:most]

    def origin(self, tag: str) -> Point:
        return self.view.origin if tag == self.view.arriving else holder(self.view, tag).position

    def travel(self, tag: str, stack: Stack) -> float:
        """Seconds to this stack and back now, and from its door and back when the bundle leaves."""
        site, ends = self.view.site, (self.origin(tag), self.view.way_out(tag).position)
        return 2 * sum(site.crane.travel_seconds(end, stack.position) for end in ends)

    def hoisting(self, stack: Stack) -> float:
        """Seconds to set a bundle down on this stack, and to pick it up again."""
        assert stack.landing
        return 2 * self.view.site.crane.handling_seconds(stack.landing.tier, stack.size)

    def way(self, tag: str, stack: Stack) -> float:
        return self.travel(tag, stack) + self.hoisting(stack)

    def risk(self, tag: str, stack: Stack) -> float:
        """The chance that the bundle has to be moved again from there."""
        return 1.0 if self.buries_wanted(tag, stack) else self.chances.risk(tag, covered(stack))

    def buries_wanted(self, tag: str, stack: Stack) -> str | None:
        named = self.view.orders
        return None if tag in named else next((other for other in covered(stack) if other in named), None)

    def in_the_way(self, tag: str) -> float:
        """The chance that a bundle on top would have to be moved from where it lies."""
        stack = holder(self.view, tag)
        return self.chances.risk(tag, (other for tier in stack.tiers[:-1] for other in tier if other))

    def serves_the_truck(self, tag: str) -> bool:
        stack = holder(self.view, tag)
        under = (other for tier in stack.tiers[:-1] for other in tier)
        return tag not in self.view.wanted and any(other in self.view.wanted for other in under)

    def _moves(self) -> list[Option]:
        view = self.view
        if view.arriving:
            return [Option(view.arriving, stack.name) for stack in view.destinations(view.arriving)]
        free = [tag for tag, place in view.wanted.items() if not view.spare_moves and not self._depth(place)]
        moves = [Option(tag, None) for tag in free if tag not in view.orders]
        digs: dict[str, View] = {}
        for place in sorted(view.wanted.values(), key=self._depth):
            if len(digs) == MOST_DIGS or place.stack in digs or not self._depth(place):
                continue
            if not view.wanted.keys() >= set(view.stacks[place.stack].top) and (
                dig := view.for_target(place)
            ):
                digs[place.stack] = dig
        moves += [option for dig in digs.values() for option in self._digging(dig)]
        # A named bundle has to be loaded anyway, so it is no rival to a dig.
        return moves or [Option(tag, None) for tag in free]

    def _digging(self, dig: View) -> list[Option]:
        """Of neighbours from one batch, only the first is tried."""
        blockers = [tag for tag in dig.liftable() if tag not in self.view.wanted] or dig.liftable()
        tags = {self.chances.batch_of[tag]: tag for tag in reversed(blockers)}.values()
        return [Option(tag, stack.name) for tag in tags for stack in dig.destinations(tag)]

    def _depth(self, place: Place) -> int:
        return len(self.view.stacks[place.stack].above(place.tier))
