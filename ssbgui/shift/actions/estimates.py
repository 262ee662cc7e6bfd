"""Which bundles the open loads will probably take, and how long the crane will need for them."""

from ssbgui.yard import Line, Outlook, Place, Yard
from ssbgui.yard.facts import material_key


class Estimate:
    """Ask it about the loads in turn: what one digs away is no longer in the way of the next."""

    def __init__(self, yard: Yard) -> None:
        self._yard = yard
        self._lifted: set[str] = set()
        self._taken: set[str] = set()
        self._hops: dict[str, float] = {}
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

    def minutes(self, tags: list[str]) -> float:
        yard, seconds, own = self._yard, 0.0, set(tags)
        site, crane = yard.site, yard.site.crane
        for tag in tags:
            place = yard.place(tag)
            blockers = [each for each in self._in_the_way(tag) if each not in own]
            seconds += sum(self._reshuffle_seconds(yard.place(each)) for each in blockers)
            seconds += 2 * crane.travel_seconds(site.bay, yard.stacks[place.stack].position)
            seconds += crane.handling_seconds(place.tier, site.size) + crane.handling_seconds(1, site.size)
            self._lifted.update(blockers, [tag])
        return seconds / 60

    def _in_the_way(self, tag: str) -> list[str]:
        return [each for each in self._yard.blockers(tag) if each not in self._lifted]

    def _reshuffle_seconds(self, place: Place) -> float:
        """To the nearest stack with room, and back."""
        site, stacks, crane = self._yard.site, self._yard.stacks, self._yard.site.crane
        if place.stack not in self._hops:
            here = stacks[place.stack]
            others = (stack for stack in stacks.values() if stack.room and stack is not here)
            near = min(others, key=lambda s: crane.travel_seconds(here.position, s.position), default=here)
            landing = crane.handling_seconds(near.landing.tier if near.landing else 1, site.size)
            self._hops[place.stack] = 2 * crane.travel_seconds(here.position, near.position) + landing
        return self._hops[place.stack] + crane.handling_seconds(place.tier, site.size)
