"""Changes to the doors. Each gives a new yard, or refuses with the reason."""

import itertools
from collections.abc import Sequence
from dataclasses import replace

from ssbgui.messages import Refusal, say
from ssbgui.ui.yard_view.doors import keyed_doors
from ssbgui.yard import Door, Point, Yard
from ssbgui.yard.floor import overlap, pitch
from ssbgui.yard.site import Use, plain_name


def unused_name(yard: Yard, name: str, *, numbered: bool = False) -> str:
    taken = {plain_name(door.name) for door in yard.site.doors}
    names = (f"{name} {n}" if numbered or n > 1 else name for n in itertools.count(1))
    return next(each for each in names if plain_name(each) not in taken)


def add_door(yard: Yard, name: str, use: Use) -> Yard:
    """The first door that is only for goods in becomes the usual way in."""
    doors, new = yard.site.doors, Door(name, _spot_for(yard, use), use)
    first_in = use == "in" and all(door.use != "in" for door in doors)
    return with_doors(yard, [new, *doors] if first_in else [*doors, new])


def change_door(yard: Yard, key: str, new: Door) -> Yard:
    """The crane's start follows the door that it is over, and the trucks follow their door's name."""
    site, old = yard.site, keyed_doors(yard.site)[key]
    yard = yard.rebuilt(site=replace(site, bay=new.position if old.position == site.bay else site.bay))
    if not old.name:
        return with_doors(yard, [new, *site.doors]) if new._replace(position=old.position) != old else yard
    for load in list(yard.loads.values()):
        if load.door == old.name:
            yard.set_load(replace(load, door=new.name))
    return with_doors(yard, [new if door.name == old.name else door for door in site.doors])


def remove_door(yard: Yard, key: str) -> Yard:
    """The bay stands in for a way that is left without a door."""
    if not (gone := keyed_doors(yard.site)[key]).name:
        raise Refusal(say("Steel needs a way in and a way out."))
    return with_doors(yard, [door for door in yard.site.doors if door.name != gone.name])


def with_doors(yard: Yard, doors: Sequence[Door]) -> Yard:
    """A truck whose door is gone goes to the first."""
    yard = yard.rebuilt(site=replace(yard.site, doors=tuple(doors)))
    ways_out = {door.name for door in yard.site.doors_for("out")}
    for load in list(yard.loads.values()):
        if load.door not in ways_out:
            yard.set_load(replace(load, door=""))
    return yard


def clear_of_stacks(yard: Yard) -> Yard:
    """After the stacks were laid out anew: a door that one stands on moves aside."""
    for key, door in keyed_doors(yard.site).items():
        if any(overlap(door.position, yard.site.size, s.position, s.size) for s in yard.stacks.values()):
            yard = change_door(yard, key, door._replace(position=_spot_for(yard, door.use)))
    return yard


def _spot_for(yard: Yard, use: Use) -> Point:
    """At the far end for goods in, and otherwise along the near side."""
    site, stacks = yard.site, yard.stacks.values()
    xs, ys = zip(*(stack.position for stack in stacks), strict=True)
    step = pitch(max((stack.size for stack in stacks), key=lambda size: size.width))
    if use == "in":
        spots = (Point(max(xs) + n * step.x, (min(ys) + max(ys)) / 2) for n in itertools.count(1))
    else:
        spots = (Point(min(xs) + n * step.x, max(ys) + step.y) for n in itertools.count(0))
    taken = [site.bay, *(door.position for door in site.doors)]
    return next(
        spot for spot in spots if not any(overlap(spot, site.size, other, site.size) for other in taken)
    )
