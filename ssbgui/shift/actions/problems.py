"""What is still open in a shift, for whoever takes it over."""

from collections.abc import Collection

from ssbgui.messages import Message, say
from ssbgui.shift.actions import advice, trucks
from ssbgui.shift.state.state import State
from ssbgui.shift.state.wording import listing

_NAMED = 6


def open_problems(state: State) -> list[Message]:
    """The most pressing first."""
    yard, stacks = state.yard, state.yard.stacks.values()
    problems = [dead_end.message] if (dead_end := advice.dead_end(state)) else []
    if state.arriving:
        problems.append(say("{tag} has come in, and has no place yet.", tag=state.arriving.tag))
    for truck in trucks.board(state) if yard.loads else ():
        if truck.loaded or truck.shortages:
            how = listing([truck.progress, *truck.shortages[:_NAMED]])
            problems.append(Message("{truck}: {how}.", {"truck": truck.title, "how": how}))
    if state.missing:
        problems.append(say("Missing: {names}.", names=_few(state.missing)))
    if held := state.held_here.intersection(yard.bundles):
        problems.append(say("On hold: {names}.", names=_few(held)))
    if closed := [stack.name for stack in stacks if stack.closed and not stack.temporary]:
        problems.append(say("Closed stacks: {names}.", names=_few(closed)))
    if temporary := [stack.name for stack in stacks if stack.temporary and stack.tiers]:
        problems.append(say("Temporary stacks in use: {names}.", names=_few(temporary)))
    if unconfirmed := [*state.unconfirmed, *(stack.name for stack in stacks if stack.unconfirmed)]:
        problems.append(say("Unconfirmed: {names}.", names=_few(unconfirmed)))
    if state.stocktake is not None:
        problems.append(say("The stocktake is not finished."))
    if state.differences:
        problems.append(say("{n} [difference needs|differences need] a decision.", n=len(state.differences)))
    return problems


def _few(names: Collection[str]) -> Message | str:
    first = sorted(names)[:_NAMED]
    return listing([*first, say("… and {n} more", n=len(names) - _NAMED)] if len(names) > _NAMED else first)
