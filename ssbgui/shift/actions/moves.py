"""The entry for a crane move that was made, whether it was the advised one or not."""

from dataclasses import replace
from datetime import datetime

from ssbgui.files.stored.changes import difference
from ssbgui.messages import say
from ssbgui.shift.actions import advice, changes, trucks
from ssbgui.shift.state.state import State
from ssbgui.shift.store.encoding import message_to_data, move_to_data
from ssbgui.shift.store.journal import Data
from ssbgui.yard import Entry, Forbidden, Load, Move, Yard
from ssbgui.yard.build import corrections


def made(
    state: State, tag: str, stack: str | None, advised: Move | None, overrule: bool
) -> tuple[Move, Data]:
    """To this stack, or for None onto the truck in hand."""
    return _made(state, state.yard, tag, stack, advised, overrule)


def made_instead(state: State, tag: str, advised: Move, overrule: bool) -> tuple[Move, Data]:
    """This bundle made the trip that was advised for another."""
    yard, stack = state.yard, advised.destination and advised.destination.stack
    if tag == advised.tag:
        return made(state, tag, stack, advised, overrule)
    if advised.source is None:
        if tag in yard.bundles:
            return made(state, tag, stack, advised, overrule)
        changes.check_new(replace(state, arriving=None), tag)
        return made(replace(state, arriving=state.newcomer(tag)), tag, stack, advised, overrule)
    if tag in yard.bundles and not yard.blockers(tag) and yard.place(tag).stack != stack:
        return made(state, tag, stack, advised, overrule)
    # By the record it couldn't be lifted. So it lay in the place of the advised one, which nobody has seen.
    if tag in yard.bundles:
        real, doubt = corrections.move_bundle(yard, tag, advised.source), {"unconfirmed": [advised.tag]}
    else:
        changes.check_new(state, tag)
        held = yard.stack(advised.source.stack)
        stock = [Entry(state.newcomer(tag) if t == advised.tag else yard.bundles[t], at) for at, t in held]
        real, doubt = corrections.with_stacks(yard, [held], stock), {"found": [tag], "lost": [advised.tag]}
        changes.wait_for(real, advised.bundle)
        changes.take_off_truck(real, tag)
    move, data = _made(state, real, tag, stack, advised, overrule)
    return move, data | doubt


def _made(
    state: State, yard: Yard, tag: str, stack: str | None, advised: Move | None, overrule: bool
) -> tuple[Move, Data]:
    data: Data = {}
    if state.arriving and state.arriving.tag == tag and stack is not None:
        if state.truck_with(tag):
            changes.take_off_truck(yard := yard.copy(), tag)
        move = yard.arrival(replace(state.arriving, order=state.newcomer(tag).order), stack, overrule=True)
        data |= {"found": [tag]} if tag in state.missing else {}
    elif stack is not None:
        move = yard.reshuffle(tag, stack, overrule=True)
    else:
        yard, move = _onto_truck(state, yard, tag)
        if (load := yard.loads.get(move.order or 0)) and load.name:
            data["load_name"] = load.name
    if broken := _broken_rule(yard, move):
        if not overrule:
            raise broken
        data["overruled"] = {"rule": broken.rule, "why": message_to_data(broken.message)}
    followed = advised and _trip(advised) == _trip(move)
    if advised and followed:
        move = replace(move, reason=advised.reason)
    elif advised:
        data["advised"] = move_to_data(replace(advised, reason=None))
    if state.tidy and move.kind == "reshuffle":
        data |= {"tidying": True} | ({"job_waits": True} if trucks.is_waiting(state, datetime.now()) else {})
    data |= {"wanted": advice.wanted(state, advised) if move.source else None, "followed": followed}
    return move, move_to_data(move) | data | (difference(state.yard, yard) if yard is not state.yard else {})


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
