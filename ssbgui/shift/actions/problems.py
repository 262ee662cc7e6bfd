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
    groups: dict[Message, Collection[str]] = {
        say("Missing: {names}."): state.missing,
        say("On hold: {names}."): state.held_here.intersection(yard.bundles),
        say("Closed stacks: {names}."): [s.name for s in stacks if s.closed and not s.temporary],
        say("Temporary stacks in use: {names}."): [s.name for s in stacks if s.temporary and s.tiers],
        say("Unconfirmed: {names}."): [*state.unconfirmed, *(s.name for s in stacks if s.unconfirmed)],
    }
    problems += [Message(text.template, {"names": _few(names)}) for text, names in groups.items() if names]
    if state.stocktake is not None:
        problems.append(say("The stocktake is not finished."))
    if state.differences:
        problems.append(say("{n} [difference needs|differences need] a decision.", n=len(state.differences)))
    return problems


def _few(names: Collection[str]) -> Message | str:
    first = sorted(names)[:_NAMED]
    return listing([*first, say("… and {n} more", n=len(names) - _NAMED)] if len(names) > _NAMED else first)
