"""The steps ahead: the advice run forward on a copy, so that several moves can be shown and confirmed."""

import time
from collections.abc import Iterator
from datetime import datetime, timedelta
from threading import Event

from ssbgui.messages import Cancelled, Refusal
from ssbgui.shift.actions import advice, moves, stocktake, trucks
from ssbgui.shift.entries.crane import Planned
from ssbgui.shift.state.plan import Plan, Sheet, in_steps, is_same, numbered
from ssbgui.shift.state.state import State
from ssbgui.strategies import as_move
from ssbgui.yard import Move

FEWEST_STEPS = 4  # are always known, if there are so many
MOST_MOVES = 300
SECONDS_AT_ONCE = 1.5  # a search takes long for a whole truck, so its steps come a few at a time


def ahead(state: State, instruction: Move | None) -> tuple[Move, ...]:
    """The instruction, and the moves that are known to follow it."""
    if instruction is None:
        return ()
    known = tuple(_tidying(state)) if state.tidy else state.plan.moves
    return (instruction, *known[1:]) if known and is_same(known[0], instruction) else (instruction,)


def is_known(state: State, instruction: Move | None) -> bool:
    """Whether the step of this instruction has been worked out."""
    return bool(
        state.tidy or (instruction and state.plan.moves and is_same(state.plan.moves[0], instruction))
    )


def is_whole(state: State, instruction: Move | None) -> bool:
    """Whether the moves ahead reach to the end of the work in hand."""
    return bool(state.tidy) or (state.plan.whole and is_known(state, instruction))


def needs_more(state: State, instruction: Move | None) -> bool:
    """A truck or a delivery is planned to its end. Bare orders go on for ever, so they get a few steps."""
    if instruction is None or is_whole(state, instruction):
        return False
    known = ahead(state, instruction)
    if state.truck or state.arriving:
        return len(known) < MOST_MOVES // 2
    return len(in_steps(known)) < FEWEST_STEPS and len(known) < MOST_MOVES // 2


def plan_more(state: State, instruction: Move, stop: Event | None = None) -> Planned:
    """The moves that were shown, and some more. It ends between two steps, so that none grows later."""
    known = ahead(state, instruction)
    few = len(in_steps(known)) < FEWEST_STEPS
    planned: list[Move] = []
    deadline, steps = time.monotonic() + SECONDS_AT_ONCE, 0
    for move in _run_forward(state.copy(), instruction, stop or Event()):
        if planned and (stack := stocktake.to_check(state.yard, move)):
            return Planned(Plan(tuple(planned), True, state.chosen, stack))
        if not planned or len(in_steps([planned[-1], move])) > 1:
            enough = time.monotonic() > deadline or len(planned) >= MOST_MOVES
            if len(planned) > len(known) and (enough or (few and steps >= 2 * FEWEST_STEPS)):
                return Planned(Plan(tuple(planned), False, state.chosen))
            steps += 1
        planned.append(move)
    return Planned(Plan(tuple(planned), True, state.chosen))


def sheet(state: State, instruction: Move | None) -> Sheet:
    """As it would be printed now."""
    load = state.yard.load_in_hand
    return Sheet(load.name if load and state.truck else "", numbered(ahead(state, instruction)))


def _run_forward(state: State, first: Move, stop: Event) -> Iterator[Move]:
    """The clock runs on by the crane's time, as in a replay."""
    move: Move | None = first
    adviser = advice.Adviser()  # the shift's own has to stay with what really happens
    while move:
        yield move
        geometry = state.yard.geometry
        seconds, _metres = geometry.cost(move, geometry.crane_after(state.last))
        now = (state.now or datetime.now()) + timedelta(seconds=seconds)
        moves.made(state, moves.Trip.as_shown(move), move, overrule=False).apply(state, now)
        state.depart(trucks.finished(state, now))
        move = None if trucks.is_starting(state) else adviser.advise(state, stop)
        if stop.is_set():
            raise Cancelled


def _tidying(state: State) -> Iterator[Move]:
    yard = state.yard.copy()
    for choice in state.tidy:
        try:
            yard.apply(move := as_move(choice, yard))
        except Refusal:  # an export has changed a bundle's details, so the tidying will end here
            return
        if stocktake.to_check(state.yard, move):
            return
        yield move
