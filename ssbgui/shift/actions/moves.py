"""The entry for a crane move that was made, whether it was the advised one or not."""

from dataclasses import replace
from datetime import datetime

from ssbgui.files.stored.changes import difference
from ssbgui.messages import say
from ssbgui.shift.actions import advice, changes, trucks
from ssbgui.shift.entries.crane import Moved, Overruled
from ssbgui.shift.state.state import State
from ssbgui.yard import Entry, Forbidden, Load, Move, Yard
from ssbgui.yard.build import corrections


def made(state: State, tag: str, stack: str | None, advised: Move | None, overrule: bool) -> Moved:
    """To this stack, or for None onto the truck in hand."""
    return _made(state, state.yard, tag, stack, advised, overrule)


def made_instead(state: State, tag: str, advised: Move, overrule: bool) -> Moved:
    """This bundle made the trip that was advised for another."""
    yard, stack = state.yard, advised.destination and advised.destination.stack
    if tag == advised.tag:
        return made(state, tag, stack, advised, overrule)
    if advised.source is None:
        if tag in yard.bundles:
            return made(state, tag, stack, advised, overrule)
        changes.check_new(replace(state, arriving=None), tag)
        hooked = replace(state, arriving=state.newcomer(tag), arrives_at=advised.door)
        return made(hooked, tag, stack, advised, overrule)
    if tag in yard.bundles and not yard.blockers(tag) and yard.place(tag).stack != stack:
        return made(state, tag, stack, advised, overrule)
    # By the record it couldn't be lifted. So it lay in the place of the advised one, which nobody has seen.
    if tag in yard.bundles:
        real = corrections.move_bundle(yard, tag, advised.source)
        return replace(_made(state, real, tag, stack, advised, overrule), unconfirmed=(advised.tag,))
    changes.check_new(state, tag)
    held = yard.stack(advised.source.stack)
    stock = [Entry(state.newcomer(tag) if t == advised.tag else yard.bundles[t], at) for at, t in held]
    real = corrections.with_stacks(yard, [held], stock)
    changes.wait_for(real, advised.bundle)
    changes.take_off_truck(real, tag)
    return replace(_made(state, real, tag, stack, advised, overrule), found=(tag,), lost=(advised.tag,))


def _made(
    state: State, yard: Yard, tag: str, stack: str | None, advised: Move | None, overrule: bool
) -> Moved:
    load = None
    if state.arriving and state.arriving.tag == tag and stack is not None:
        if state.truck_with(tag):
            changes.take_off_truck(yard := yard.copy(), tag)
        bundle = replace(state.arriving, order=state.newcomer(tag).order)
        move = yard.arrival(bundle, stack, overrule=True, door=state.delivery_of(tag).door)
    elif stack is not None:
        move = yard.reshuffle(tag, stack, overrule=True)
    else:
        yard, move = _onto_truck(state, yard, tag)
        load = yard.loads.get(move.order or 0)
    if (broken := _broken_rule(yard, move)) and not overrule:
        raise broken
    followed = None if advised is None else _trip(advised) == _trip(move)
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


def _trip(move: Move) -> tuple[object, ...]:
    return move.tag, move.source, move.destination
