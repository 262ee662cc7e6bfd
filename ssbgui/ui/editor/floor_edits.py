"""Changes to stacks, the floor and the site. Each gives a new yard, or refuses with the reason."""

import itertools
import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ssbgui.files.base.sheet import too_many_stacks
from ssbgui.files.stored.native import floor_point
from ssbgui.messages import Refusal, say
from ssbgui.ui.editor.typed import typed_name
from ssbgui.yard import Crane, Point, Size, Stack, Storage, Yard, build_yard, entries
from ssbgui.yard.floor import floor_plan, free_spot, overlap, stack_name
from ssbgui.yard.site import MAX_STACKS

BAY = ""  # where a stack's name is expected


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
    return _with_stacks(yard, [*yard.stacks.values(), Stack(_unused(yard, name), spot, site.size)])


def rename_stack(yard: Yard, old: str, new: str) -> Yard:
    return _changed(yard, replace(yard.stack(old), name=_unused(yard, new, but=old)), old)


def close_stack(yard: Yard, name: str, closed: bool) -> Yard:
    return _changed(yard, replace(yard.stack(name), closed=closed), name)


def doubt_stack(yard: Yard, name: str, unconfirmed: bool) -> Yard:
    return _changed(yard, replace(yard.stack(name), unconfirmed=unconfirmed), name)


def remove_stack(yard: Yard, name: str) -> Yard:
    """With the bundles in it."""
    if len(yard.stacks) == 1:
        raise Refusal(say("A yard needs at least one stack."))
    gone = {tag for _, tag in yard.stack(name)}
    stacks = [stack for stack in yard.stacks.values() if stack.name != name]
    return yard.rebuilt(stacks=stacks, bundles=(b for tag, b in yard.bundles.items() if tag not in gone))


def positions(yard: Yard) -> dict[str, Point]:
    return {BAY: yard.site.bay} | {name: stack.position for name, stack in yard.stacks.items()}


def in_the_way(yard: Yard, name: str, point: Point) -> str | None:
    others = ((other, spot) for other, spot in positions(yard).items() if other != name)
    return next(
        (other for other, spot in others if overlap(point, yard.site.size, spot, yard.site.size)), None
    )


def move_on_floor(yard: Yard, name: str, point: Point) -> Yard:
    """A stack, or the truck bay."""
    point, other = floor_point(*point), in_the_way(yard, name, point)
    if other is not None and BAY in (name, other):
        raise Refusal(say("Stack {stack} and the truck bay would overlap.", stack=name or other))
    if other is not None:
        raise Refusal(say("Stacks {one} and {other} would overlap.", one=name, other=other))
    if name == BAY:
        return _with_site(yard, bay=point)
    return _changed(yard, replace(yard.stack(name), position=point), name)


def arrange_in_rows(yard: Yard) -> Yard:
    points, bay = floor_plan(list(yard.stacks), yard.site.size)
    stacks = [
        replace(stack, position=point) for stack, point in zip(yard.stacks.values(), points, strict=True)
    ]
    return _with_site(_with_stacks(yard, stacks), bay=bay)


def resize(yard: Yard, size: Size) -> Yard:
    """Wider stacks need more floor, so the plan is spread out if they would come to overlap."""
    stock = entries(yard)
    if outside := [
        entry for entry in stock if entry.place.tier > size.tiers or entry.place.slot > size.width
    ]:
        text = say(
            "{n} [bundle|bundles] would not fit, such as {tag} in stack {stack}, tier {tier}, slot {slot}.",
            n=len(outside),
            tag=outside[0].bundle.tag,
            **outside[0].place._asdict(),
        )
        raise Refusal(text)
    spots, scale = positions(yard), size.footprint / yard.site.size.footprint
    if scale > 1 and any(overlap(a, size, b, size) for a, b in itertools.combinations(spots.values(), 2)):
        spots = {
            name: floor_point(round(x * scale, 7), round(y * scale, 7)) for name, (x, y) in spots.items()
        }
    stacks = [replace(stack, position=spots[name], size=size) for name, stack in yard.stacks.items()]
    return build_yard(replace(yard.site, size=size, bay=spots[BAY]), stacks, stock, yard.loads.values())


def set_storage(yard: Yard, storage: Storage) -> Yard:
    return _with_site(yard, storage=storage)


def set_crane(yard: Yard, crane: Crane) -> Yard:
    return _with_site(yard, crane=crane)


def in_place_of(yard: Yard, other: Yard) -> Yard:
    """The other's stacks, with this yard's storage kind, crane and site rules. A stack's go by its name."""
    site = replace(yard.site, size=other.site.size, bay=other.site.bay)
    stacks = (replace(s, rules=yard.stacks.get(name, s).rules) for name, s in other.stacks.items())
    return other.rebuilt(site=site, stacks=stacks)


def with_stacks_of(yard: Yard, other: Yard) -> Yard:
    """This yard and the other's stacks, which are renamed where they must be. Tags must differ."""
    size = Size(
        max(yard.site.size.tiers, other.site.size.tiers), max(yard.site.size.width, other.site.size.width)
    )
    yard, names = resize(yard, size), {}
    stock, floor = (
        entries(yard),
        Yard(yard.site, [replace(stack, tiers=()) for stack in yard.stacks.values()], []),
    )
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


def _changed(yard: Yard, stack: Stack, name: str) -> Yard:
    return _with_stacks(yard, [stack if each.name == name else each for each in yard.stacks.values()])


def _with_stacks(yard: Yard, stacks: Iterable[Stack]) -> Yard:
    return yard.rebuilt(stacks=stacks)


def _with_site(yard: Yard, **changes: Any) -> Yard:
    twin = yard.copy()
    twin.site = replace(yard.site, **changes)
    return twin
