"""Reshuffles that are offered while no job waits, because they save a later truck time."""

from dataclasses import replace
from datetime import datetime
from threading import Event

from ssbgui import strategies
from ssbgui.messages import Message, Refusal, say
from ssbgui.shift.actions import trucks
from ssbgui.shift.entries import Change
from ssbgui.shift.entries.crane import TidyingStarted, TidyingStopped
from ssbgui.shift.state.state import State
from ssbgui.strategies import Tidying, as_move, make_strategy
from ssbgui.yard import Tally

WORTH_ASKING_SECONDS = 45  # a smaller gain would read "about 0 minutes" or "1 minute"


def may_offer(state: State, now: datetime | None = None) -> bool:
    """Whether no job waits, no truck stands half loaded, and no offer was answered since the last job."""
    if state.arriving or state.tidy or state.tidy_declined or state.successor:
        return False
    if state.count or state.stocktake is not None:
        return False
    if any(load.loaded for load in state.yard.loads.values()):
        return False
    return not trucks.is_waiting(state, now or datetime.now())


def offer(state: State, stop: Event | None = None, now: datetime | None = None) -> Tidying | None:
    if not may_offer(state, now):
        return None
    work = replace(state.copy(), now=now or datetime.now(), tidies=True)
    found = strategies.tidy(work, make_strategy(state.strategy), stop)
    return found if found and found.choices and found.saves_seconds >= WORTH_ASKING_SECONDS else None


def _played(state: State, found: Tidying) -> Tally:
    yard, tally, last = state.yard.copy(), Tally(), state.last
    for choice in found.choices:
        yard.apply(move := as_move(choice, yard))
        tally, last = tally.after(move, last, yard), move
    return tally


def gain(state: State, found: Tidying) -> Message:
    """What it takes and what it saves."""
    takes, saves = (max(1, round(s / 60)) for s in (_played(state, found).seconds, found.saves_seconds))
    figures = {"n": len(found.choices), "takes": takes, "saves": saves}
    if name := found.load and found.load.name:
        return say(
            "{n} [move|moves] now, about {takes} min, to save truck {name} {saves} min.", name=name, **figures
        )
    return say("{n} [move|moves] now, about {takes} min, to save later trucks {saves} min.", **figures)


def accept(state: State, found: Tidying) -> Change:
    try:
        _played(state, found)
    except Refusal:
        raise Refusal(say("The yard has changed since that offer.")) from None
    state.check_hook_is_free()
    said = say("Tidying of {n} [move|moves] started", n=len(found.choices))
    return TidyingStarted(tuple(found.choices), said=said)


def stop(state: State) -> Change:
    return TidyingStopped(said=say("Tidying broken off") if state.tidy else say("Tidying declined"))
