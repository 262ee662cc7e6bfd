"""The entry for a crane move that was made, whether it was the advised one or not."""

from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from ssbgui.files.stored.changes import difference
from ssbgui.messages import Refusal, say
from ssbgui.shift.actions import advice, changes, trucks
from ssbgui.shift.entries.crane import Moved, Overruled
from ssbgui.shift.state.plan import is_exactly
from ssbgui.shift.state.state import State
from ssbgui.yard import Entry, Forbidden, Load, Move, Yard
from ssbgui.yard.build import corrections


class Trip(NamedTuple):
    """Where the operator says that a bundle went."""

    tag: str
    stack: str | None  # None for the truck in hand
    door: str = ""  # where that truck stood, if the operator said so
    shown: Move | None = None  # the move ahead that it settles

    @classmethod
    def as_shown(cls, move: Move) -> "Trip":
        return cls(move.tag, move.destination and move.destination.stack, "", move)


def advice_for(state: State, shown: Move) -> Move:
    """With the slots that it has now, since an exception before it may have taken its own."""
    try:
        return advice.renewed(state, shown)
    except Refusal:
        return shown


def made_instead(state: State, tag: str, advised: Move, overrule: bool) -> Moved:
    """This bundle made the trip that was advised for another."""
    yard, trip = state.yard, Trip.as_shown(advised)._replace(tag=tag)
    lies_free = tag in yard.bundles and not yard.blockers(tag) and yard.place(tag).stack != trip.stack
    if tag == advised.tag or lies_free or (advised.source is None and tag in yard.bundles):
        return made(state, trip, advised, overrule)
    if advised.source is None:
        changes.check_new(replace(state, arriving=None), tag)
        hooked = replace(state, arriving=state.newcomer(tag), arrives_at=advised.door)
        return made(hooked, trip, advised, overrule)
    # By the record it couldn't be lifted. So it lay in the place of the advised one, which nobody has seen.
    if tag in yard.bundles:
        real = corrections.move_bundle(yard, tag, advised.source)
        return replace(made(state, trip, advised, overrule, real), unconfirmed=(advised.tag,))
    changes.check_new(state, tag)
    held = yard.stack(advised.source.stack)
    stock = [Entry(state.newcomer(tag) if t == advised.tag else yard.bundles[t], at) for at, t in held]
    real = corrections.with_stacks(yard, [held], stock)
    changes.wait_for(real, advised.bundle)
    changes.take_off_truck(real, tag)
    return replace(made(state, trip, advised, overrule, real), found=(tag,), lost=(advised.tag,))


def made(state: State, trip: Trip, advised: Move | None, overrule: bool, real: Yard | None = None) -> Moved:
    """`real` is the yard as it was before the move, if the record had it wrong."""
    yard, tag, stack, load = real or state.yard, trip.tag, trip.stack, None
    if state.arriving and state.arriving.tag == tag and stack is not None:
        if state.truck_with(tag):
            changes.take_off_truck(yard := yard.copy(), tag)
        bundle = replace(state.arriving, order=state.newcomer(tag).order)
        move = yard.arrival(bundle, stack, overrule=True, door=state.delivery_of(tag).door)
        move = replace(move, returned=state.taken_off(tag) is not None)
    elif stack is not None:
        move = yard.reshuffle(tag, stack, overrule=True)
    else:
        yard, move = _onto_truck(state, yard, tag)
        load = yard.loads.get(move.order or 0)
        move = replace(move, door=trip.door or yard.door_of(move.order))
    if (broken := _broken_rule(yard, move)) and not overrule:
        raise broken
    followed = None if advised is None else is_exactly(advised, move)
    tidying = bool(state.tidy) and move.kind == "reshuffle"
    return Moved(
        replace(move, reason=advised.reason) if advised and followed else move,
        wanted=advice.wanted(state, advised) if move.source else None,
        followed=followed,
        advised=replace(advised, reason=None) if advised and not followed else None,
        load_name=load.name if load else "",
        overruled=Overruled(broken.rule, broken.message) if broken else None,
        tidying=tidying,
        job_waits=tidying and trucks.is_waiting(state, datetime.now()),
        found=(tag,) if move.source is None and tag in state.missing else (),
        edits={} if yard is state.yard else difference(state.yard, yard),
    )


def _onto_truck(state: State, yard: Yard, tag: str) -> tuple[Yard, Move]:
    """The move, and the yard as it has to be for the right truck to get the bundle."""
    move = yard.dispatch(tag, overrule=True)
    trucks.check_acknowledged(state)
    if state.truck in yard.loads and move.order != state.truck:
        # It is on the truck that stands in the bay, whoever ordered it.
        yard = yard.copy()
        changes.wait_for(yard, move.bundle)
        yard.set_order(tag, None)
        return yard, replace(move, bundle=yard.bundles[tag], load=state.truck)
    if move.order is not None and move.order not in yard.loads and len(yard.orders.tags_of(move.order)) > 1:
        yard = yard.copy()
        yard.set_load(Load(move.order))  # to count what is on board
    return yard, move


def _broken_rule(yard: Yard, move: Move) -> Forbidden | None:
    if move.destination is None and yard.facts[move.tag].hold:
        return Forbidden(say("{tag} is on hold, and must not leave.", tag=move.tag), "hold", None)
    try:
        yard.check_rules(move)
    except Forbidden as forbidden:
        return forbidden
    return None
