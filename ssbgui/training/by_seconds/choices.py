"""The moves that are open in a position. None breaks a site rule, or leaves the dig without a way."""

from itertools import islice

from ssbgui.strategies.minmax import covered
from ssbgui.training.chances import Chances
from ssbgui.training.exercise import out_of_reach
from ssbgui.training.jobs import WorkView
from ssbgui.training.position import buried_by, digs, lies_on, lying_free, origin
from ssbgui.training.verdict import Option
from ssbgui.yard import Stack, View

MOST_DIGS = 3  # of a load's stacks, those with the least to dig


class Choices:
    def __init__(self, view: WorkView) -> None:
        self.view = view
        stock = [tag for stack in view.stacks.values() for tag in stack.above(0)]
        arrivals = [view.arriving, *view.coming] if view.arriving else []
        stay = out_of_reach(view.site, view.stacks.values(), view.facts)
        self.chances = Chances([*stock, *arrivals], view.facts, view.today, stay)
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

    def travel(self, tag: str, stack: Stack) -> float:
        """Seconds to this stack and back now, and from its door and back when the bundle leaves."""
        site, ends = self.view.site, (origin(self.view, tag), self.view.way_out(tag).position)
        return 2 * sum(site.crane.travel_seconds(end, stack.position) for end in ends)

    def way(self, tag: str, stack: Stack) -> float:
        """With the seconds to set the bundle down there, and to pick it up again."""
        assert stack.landing
        return self.travel(tag, stack) + 2 * self.view.geometry.handling_seconds(stack.landing.tier)

    def risk(self, tag: str, stack: Stack) -> float:
        """The chance that the bundle has to be moved again from there."""
        return 1.0 if buried_by(self.view, tag, stack) else self.chances.risk(tag, covered(stack))

    def in_the_way(self, tag: str) -> float:
        """The chance that a bundle on top would have to be moved from where it lies."""
        return self.chances.risk(tag, lies_on(self.view, tag))

    def serves_the_truck(self, tag: str) -> bool:
        return tag not in self.view.wanted and not self.view.wanted.keys().isdisjoint(lies_on(self.view, tag))

    def _moves(self) -> list[Option]:
        view = self.view
        if view.arriving:
            return [Option(view.arriving, stack.name) for stack in view.destinations(view.arriving)]
        free = [] if view.spare_moves else lying_free(view)
        moves = [Option(tag, None) for tag in free if tag not in view.orders]
        moves += [option for dig in islice(digs(view), MOST_DIGS) for option in self._digging(dig)]
        # A named bundle has to be loaded anyway, so it is no rival to a dig.
        return moves or [Option(tag, None) for tag in free]

    def _digging(self, dig: View) -> list[Option]:
        """Of neighbours from one batch, only the first is tried."""
        blockers = [tag for tag in dig.liftable() if tag not in self.view.wanted] or dig.liftable()
        tags = {self.chances.batch_of[tag]: tag for tag in reversed(blockers)}.values()
        return [Option(tag, stack.name) for tag in tags for stack in dig.destinations(tag)]
