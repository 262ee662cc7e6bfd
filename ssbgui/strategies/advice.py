"""The next move in a working yard. Advise and Replay both ask here, so their advice is the same."""

from dataclasses import replace
from threading import Event

from ssbgui.messages import say
from ssbgui.strategies.base import Strategy, Tidying
from ssbgui.strategies.planning import as_move
from ssbgui.yard import Move, View, WorkingYard, Yard


def advise(work: WorkingYard, strategy: Strategy, stop: Event | None = None) -> Move | None:
    """A move that the yard has checked, or None when nothing is wanted. Raises DeadEnd."""
    yard = work.yard
    if (view := work.view(strategy.known)) is None:
        return None
    view, spared = _sparing_the_dig(_finishing_the_dig(view) if strategy.searches else view, yard)
    choice = strategy.decide(view, stop or Event()).choices[0]
    if spared:
        text = say("{reason} Stack {stack} is kept clear for the dig.", reason=choice.reason, stack=spared)
        choice = choice._replace(reason=text)
    move = as_move(choice, yard, work.arriving, view.door)
    yard.check_turn(move)
    return move


def tidy(work: WorkingYard, strategy: Strategy, stop: Event | None = None) -> Tidying | None:
    """What is worth reshuffling while no job waits. `as_move` checks each of its choices in turn."""
    view = work.view(strategy.known, idle=True)
    return strategy.tidy(view, stop or Event()) if view and not work.arriving else None


def _finishing_the_dig(view: View) -> View:
    """A search plans afresh at each move, so the bundle that is half dug out is put before its load."""
    begun = [(place, tag) for tag, place in view.wanted.items() if place.stack == view.digging]
    if not begun or len(view.wanted) == 1 or not (held := view.for_target(max(begun)[0])):
        return view
    place, first = max(begun)
    orders = {tag: 2 * order - (tag == first) for tag, order in view.orders.items()}
    loads = tuple(replace(load, order=2 * load.order) for load in view.loads)
    return replace(held, orders=orders, loads=loads, wanted={first: place})


def _sparing_the_dig(view: View, yard: Yard) -> tuple[View, str | None]:
    """An arrival doesn't go on top of a bundle that is wanted now, while it may go anywhere else."""
    if view.arriving is None or (load := yard.load_in_hand) is None:
        return view, None
    if load.time and view.now and load.time > view.now:
        return view, None
    stack = yard.stacks[yard.place(yard.target() or "").stack]
    names = {each.name for each in view.destinations(view.arriving)}
    if stack.name not in names or len(names) == 1:
        return view, None
    return replace(view, stacks={**view.stacks, stack.name: replace(stack, closed=True)}), stack.name
