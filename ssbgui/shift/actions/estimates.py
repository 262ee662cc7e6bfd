"""Which bundles the open loads will probably take, and how long the crane will need for them."""

from functools import partial

from ssbgui.yard import Line, Move, Outlook, Place, Yard
from ssbgui.yard.facts import material_key


class Estimate:
    """Ask it about the loads in turn: what one digs away is no longer in the way of the next."""

    def __init__(self, yard: Yard) -> None:
        self._yard = yard
        self._lifted: set[str] = set()
        self._taken: set[str] = set()
        self._nearest: dict[str, Place] = {}  # where each stack's blockers would go
        self._free: dict[str, list[str]] = {}
        for tag in sorted(yard.orders.may_be_chosen()):
            self._free.setdefault(material_key(yard.facts[tag].material or ""), []).append(tag)

    def bundles_for(self, outlook: Outlook) -> list[str]:
        """For its material lines. The outlook says how many there are; here the least buried stand in."""
        facts, chosen = self._yard.facts, []
        for tag in outlook.likely:
            key = material_key(facts[tag].material or "")
            lines = [line for line in outlook.lines if material_key(line.material) == key]
            like = Line(key, heat=facts[tag].heat if any(n.heat or n.one_heat for n in lines) else None)
            free = [t for t in self._free.get(key, ()) if t not in self._taken and like.accepts(facts[t])]
            chosen.append(min(free, key=lambda each: len(self._in_the_way(each)), default=tag))
            self._taken.add(chosen[-1])
        return chosen

    def minutes(self, tags: list[str], door: str) -> float:
        yard, seconds, own = self._yard, 0.0, set(tags)
        for tag in tags:
            blockers = [each for each in self._in_the_way(tag) if each not in own]
            seconds += sum(self._reshuffle_seconds(each) for each in blockers)
            seconds += self._there_and_back(Move(yard.bundles[tag], yard.place(tag), None, door=door))
            self._lifted.update(blockers, [tag])
        return seconds / 60

    def _in_the_way(self, tag: str) -> list[str]:
        return [each for each in self._yard.blockers(tag) if each not in self._lifted]

    def _reshuffle_seconds(self, tag: str) -> float:
        """To the nearest stack with room."""
        yard, place = self._yard, self._yard.place(tag)
        if place.stack not in self._nearest:
            here = yard.stacks[place.stack]
            others = (stack for stack in yard.stacks.values() if stack.room and stack is not here)
            travel = partial(yard.site.crane.travel_seconds, here.position)
            near = min(others, key=lambda stack: travel(stack.position), default=here)
            self._nearest[place.stack] = near.landing or Place(near.name, 1, 1)
        return self._there_and_back(Move(yard.bundles[tag], place, self._nearest[place.stack]))

    def _there_and_back(self, move: Move) -> float:
        geometry = self._yard.geometry
        return geometry.cost(move, geometry.crane_after(move))[0]
