"""Changes to stacks, the floor and the site. Each gives a new yard, or refuses with the reason."""

import itertools
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from ssbgui.files.base.sheet import too_many_stacks
from ssbgui.files.stored.native import floor_point
from ssbgui.messages import Refusal, say
from ssbgui.ui.editor.door_edits import change_door, clear_of_stacks
from ssbgui.ui.editor.typed import typed_name
from ssbgui.ui.yard_view.doors import keyed_doors
from ssbgui.yard import Point, Size, Stack, Yard, build_yard, entries
from ssbgui.yard.floor import floor_plan, free_spot, overlap, stack_name
from ssbgui.yard.site import MAX_STACKS


def next_name(yard: Yard) -> str:
    """Carries on the way in which the stacks are named: R08 follows R07, and D follows C."""
    taken = {name.casefold() for name in yard.stacks}
    names: Iterable[str] = map(stack_name, itertools.count())
    if numbered := re.fullmatch(r"(.*?)([0-9]{1,9})", next(reversed(yard.stacks), "")):
        names = (numbered[1] + str(n).zfill(len(numbered[2])) for n in itertools.count(int(numbered[2])))
    return next(name for name in names if name.casefold() not in taken)


def add_stack(yard: Yard, name: str) -> Yard:
    if len(yard.stacks) >= MAX_STACKS:
        raise too_many_stacks()
    site = yard.site
    spot = free_spot(site, yard.stacks.values())
    return yard.rebuilt(stacks=[*yard.stacks.values(), Stack(_unused(yard, name), spot, site.size)])


def change_stack(yard: Yard, old: str, **changes: Any) -> Yard:
    if "name" in changes:
        changes["name"] = _unused(yard, changes["name"], but=old)
    return yard.rebuilt(stacks=(yard.stacks | {old: replace(yard.stack(old), **changes)}).values())


def remove_stack(yard: Yard, name: str) -> Yard:
    """With the bundles in it."""
    if len(yard.stacks) == 1:
        raise Refusal(say("A yard needs at least one stack."))
    gone = {tag for _, tag in yard.stack(name)}
    stacks = [stack for stack in yard.stacks.values() if stack.name != name]
    return yard.rebuilt(stacks=stacks, bundles=(b for tag, b in yard.bundles.items() if tag not in gone))


def positions(yard: Yard) -> dict[str, Point]:
    """Of the doors, by their keys, and of the stacks."""
    return {name: place.position for name, place in (keyed_doors(yard.site) | yard.stacks).items()}


def size_at(yard: Yard, name: str) -> Size:
    """A door takes as much floor as a usual stack."""
    return yard.stacks.get(name, yard.site).size


def in_the_way(yard: Yard, name: str, point: Point) -> str | None:
    """Doors may stand together, as where one bay has a name for each way."""
    others = positions(yard) if name in yard.stacks else {n: s.position for n, s in yard.stacks.items()}
    size = size_at(yard, name)
    clashes = (other for other, spot in others.items() if overlap(point, size, spot, size_at(yard, other)))
    return next((other for other in clashes if other != name), None)


def move_on_floor(yard: Yard, name: str, point: Point) -> Yard:
    """A stack, or a door."""
    point, doors = floor_point(*point), keyed_doors(yard.site)
    if (other := in_the_way(yard, name, point)) is not None:
        if not (door := doors.get(name) or doors.get(other)):
            raise Refusal(say("Stacks {one} and {other} would overlap.", one=name, other=other))
        stack = other if name in doors else name
        if door.name:
            raise Refusal(say("Stack {stack} and {door} would overlap.", stack=stack, door=door.name))
        raise Refusal(say("Stack {stack} and the truck bay would overlap.", stack=stack))
    if name in doors:
        return change_door(yard, name, doors[name]._replace(position=point))
    return change_stack(yard, name, position=point)


def arrange_in_rows(yard: Yard) -> Yard:
    """Named doors stay where they are, if they can."""
    widest = max((stack.size for stack in yard.stacks.values()), key=lambda size: size.width)
    points, bay = floor_plan(list(yard.stacks), widest)
    stacks = [replace(s, position=point) for s, point in zip(yard.stacks.values(), points, strict=True)]
    yard = yard.rebuilt(stacks=stacks)
    return clear_of_stacks(yard) if yard.site.doors else with_site(yard, bay=bay)


def set_width(yard: Yard, name: str, width: int) -> Yard:
    yard = _with_sizes(yard, {name: replace(yard.stack(name).size, width=width)})
    return move_on_floor(yard, name, yard.stacks[name].position)  # which refuses an overlap


def resize(yard: Yard, size: Size) -> Yard:
    """A stack keeps a width of its own. The plan is spread out if wider stacks would come to overlap."""
    usual = yard.site.size
    own = {name: stack.size.width for name, stack in yard.stacks.items() if stack.size != usual}
    sizes = {name: replace(size, width=own.get(name, size.width)) for name in yard.stacks}
    yard = _with_sizes(with_site(yard, size=size), sizes)
    scale = size.footprint / usual.footprint
    if scale <= 1 or all(in_the_way(yard, name, s.position) is None for name, s in yard.stacks.items()):
        return yard

    def spread(point: Point) -> Point:
        return floor_point(round(point.x * scale, 7), round(point.y * scale, 7))

    doors = tuple(door._replace(position=spread(door.position)) for door in yard.site.doors)
    stacks = (replace(stack, position=spread(stack.position)) for stack in yard.stacks.values())
    return with_site(yard.rebuilt(stacks=stacks), bay=spread(yard.site.bay), doors=doors)


def _with_sizes(yard: Yard, sizes: Mapping[str, Size]) -> Yard:
    stacks = {name: replace(stack, size=sizes.get(name, stack.size)) for name, stack in yard.stacks.items()}
    stock = entries(yard)
    outside = [
        (bundle.tag, place)
        for bundle, place, _ in stock
        if place.tier > (size := stacks[place.stack].size).tiers or place.slot > size.width
    ]
    if outside:
        text = say(
            "{n} [bundle|bundles] would not fit, such as {tag} in stack {stack}, tier {tier}, slot {slot}.",
            n=len(outside),
            tag=outside[0][0],
            **outside[0][1]._asdict(),
        )
        raise Refusal(text)
    return build_yard(yard.site, stacks.values(), stock, yard.loads.values())


def in_place_of(yard: Yard, other: Yard) -> Yard:
    """The other's stacks, with this yard's storage kind, crane and site rules. A stack's go by its name."""
    site = replace(yard.site, size=other.site.size, bay=other.site.bay)
    stacks = (replace(s, rules=yard.stacks.get(name, s).rules) for name, s in other.stacks.items())
    return clear_of_stacks(other.rebuilt(site=site, stacks=stacks))


def with_stacks_of(yard: Yard, other: Yard) -> Yard:
    """This yard and the other's stacks, which are renamed where they must be. Tags must differ."""
    ours, theirs = yard.site.size, other.site.size
    yard = resize(yard, Size(max(ours.tiers, theirs.tiers), max(ours.width, theirs.width)))
    stock, names = entries(yard), {}
    floor = Yard(yard.site, [replace(stack, tiers=()) for stack in yard.stacks.values()], [])
    for name in other.stacks:
        free = name.casefold() not in map(str.casefold, floor.stacks) and not name.isdecimal()
        names[name] = name if free else next_name(floor)
        floor = add_stack(floor, names[name])
    stock += [e._replace(place=e.place._replace(stack=names[e.place.stack])) for e in entries(other)]
    return build_yard(floor.site, floor.stacks.values(), stock, yard.loads.values())


def _unused(yard: Yard, name: str, but: str | None = None) -> str:
    if not (name := typed_name(name)):
        raise Refusal(say("A stack needs a name."))
    if any(name.casefold() == other.casefold() for other in yard.stacks if other != but):
        raise Refusal(say("There is already a stack {stack}.", stack=name))
    return name


def with_site(yard: Yard, **changes: Any) -> Yard:
    twin = yard.copy()
    twin.site = replace(yard.site, **changes)
    return twin
