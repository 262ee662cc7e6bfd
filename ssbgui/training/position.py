"""What the person at the crane could know, and the moves that were open to them."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ssbgui.strategies.minmax import covered
from ssbgui.training.verdict import Option
from ssbgui.yard import Point, Stack, View, Yard, look


def seen(yard: Yard, known: int | None, digging: str | None = None) -> View:
    """Like `look`, but also at a dead end. Within a load, the target is the one in the stack being dug.

    A target that fills a material line is given the order number of its load, as if that named it.
    """
    view = look(yard, known, idle=True)
    assert view is not None
    tiers = yard.stacks[digging].tiers if digging else ()
    buried = (tag for tier in reversed(tiers[:-1]) for tag in reversed(tier) if tag and yard.is_wanted(tag))
    order, load = yard.orders.current()
    if order is None or not (tag := next(buried, None) or yard.target()):
        return replace(view, whole_order=view.whole_order and known is None)
    wanted = {each: yard.place(each) for each in (*load, tag)}
    return replace(view, orders={**view.orders, tag: order}, target=wanted[tag], wanted=wanted)


def holder(view: View, tag: str) -> Stack:
    """The stack that has this bundle on top."""
    return next(stack for stack in view.stacks.values() if tag in stack.top)


def origin(view: View, tag: str) -> Point:
    return view.origin if tag == view.arriving else holder(view, tag).position


def lies_on(view: View, tag: str) -> list[str]:
    """All that is under a top bundle."""
    return [other for tier in holder(view, tag).tiers[:-1] for other in tier if other]


def digs(view: View) -> Iterator[View]:
    """One for each stack where other bundles cover a wanted one, the least buried first."""
    depths = {place: view.stacks[place.stack].count_above(place.tier) for place in view.wanted.values()}
    done = {name for name, stack in view.stacks.items() if view.wanted.keys() >= set(stack.top)}
    for place in sorted(depths, key=depths.__getitem__):
        if depths[place] and place.stack not in done and (dig := view.for_target(place)):
            done.add(place.stack)
            yield dig


def in_the_way(view: View) -> list[str]:
    return view.stacks[view.target.stack].above(view.target.tier) if view.target else []


def next_places(view: View) -> list[Stack]:
    """Where the first blocker that can be moved may go."""
    return places_for(view, tags[0]) if in_the_way(view) and (tags := view.liftable()) else []


def places_for(view: View, tag: str) -> list[Stack]:
    """Where the site rules allow a top bundle. For a blocker, the rest of the dig must keep a way."""
    if tag == view.arriving or tag in in_the_way(view):
        return view.destinations(tag)
    return view.allowed(tag, holder(view, tag).name)


def open_moves(view: View) -> list[Option]:
    """Those that serve the job in hand. A free bundle that the truck names leaves without a thought."""
    if view.arriving:
        return [Option(view.arriving, stack.name) for stack in view.destinations(view.arriving)]
    lifts = ((dig, tag) for dig in digs(view) for tag in dig.liftable())
    moves = [Option(tag, stack.name) for dig, tag in lifts for stack in dig.destinations(tag)]
    return [Option(tag, None) for tag in lying_free(view) if tag not in view.orders] + moves


def lying_free(view: View) -> list[str]:
    return [tag for tag, place in view.wanted.items() if place.tier == len(view.stacks[place.stack].tiers)]


def is_a_choice(view: View, made: Option) -> bool:
    """Another move was open that is not plainly just as good."""
    others = [option for option in open_moves(view) if made.stack is None or option.stack != made.stack]
    if view.now:  # on a working yard, the way to a stack counts too
        return any(option != made for option in others)
    return not all(tied(view, made, option._replace(tag=made.tag)) for option in others)


def is_advisable(view: View, option: Option) -> bool:
    return option.stack is None or any(stack.name == option.stack for stack in places_for(view, option.tag))


def spoils_the_dig(view: View, made: Option) -> bool:
    """The site rules allow the move, but then leave no place for a later blocker."""
    if not view.has_rules or made.tag not in in_the_way(view) or is_advisable(view, made):
        return False
    return any(stack.name == made.stack for stack in view.allowed(made.tag, holder(view, made.tag).name))


def is_dead_end(view: View) -> bool:
    return view.target is not None and view.for_target(view.target) is None


def after(view: View, option: Option) -> View:
    """The view once this reshuffle has been made."""
    assert option.stack is not None
    source, taker = holder(view, option.tag), view.stacks[option.stack]
    assert taker.landing is not None
    lifted = next(place for place, tag in source if tag == option.tag)
    changed = {
        source.name: source.with_slot(lifted, None),
        taker.name: taker.with_slot(taker.landing, option.tag),
    }
    return replace(
        view,
        stacks={**view.stacks, **changed},
        target=taker.landing if view.target == lifted else view.target,
    )


def follows(view: View, earlier: View) -> bool:
    """Whether nothing has happened in between but dispatches, each in its turn."""
    left = {tag: order for tag, order in earlier.orders.items() if tag not in view.orders}
    if left | dict(view.orders) != earlier.orders or view.stacks.keys() != earlier.stacks.keys():
        return False
    return max(left.values(), default=-math.inf) <= min(view.orders.values(), default=math.inf) and all(
        stack.closed == was.closed and list(stack) == [each for each in was if each[1] not in left]
        for stack in view.stacks.values()
        if (was := earlier.stacks[stack.name]) is not stack
    )


def unmarked(view: View, stack: Stack) -> bool:
    """No bundle in it has a known turn."""
    return not any(tag in view.orders for _, tag in stack)


def tied(view: View, one: Option, other: Option) -> bool:
    """The same bundle, to stacks with the same room and nothing known in them."""
    if one.tag != other.tag or one.stack is None or other.stack is None:
        return False
    first, second = view.stacks[one.stack], view.stacks[other.stack]
    alike = first.room == second.room and len(first.tiers) == len(second.tiers)
    return alike and unmarked(view, first) and unmarked(view, second)


def as_made(view: View, best: Option, made: Option) -> Option:
    """The best move, with the bundle that was lifted if nothing known tells the two neighbours apart."""
    beside = best.stack is not None and best.tag in holder(view, made.tag).top
    alike = beside and view.orders.get(made.tag) == view.orders.get(best.tag)
    return option if alike and is_advisable(view, option := Option(made.tag, best.stack)) else best


def buried_by(view: View, tag: str, stack: Stack) -> str | None:
    """The earliest known bundle that this one would be in the way of."""
    turn = view.orders.get(tag, math.inf)
    sooner = [other for other in covered(stack) if view.orders.get(other, math.inf) < turn]
    return min(sooner, key=view.orders.__getitem__, default=None)
