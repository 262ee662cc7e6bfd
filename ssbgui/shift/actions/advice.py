"""The one instruction that follows from where a shift stands."""

from dataclasses import replace
from functools import cache, partial
from threading import Event, Lock

from ssbgui import forecast, strategies
from ssbgui.messages import Refusal, say
from ssbgui.shift.state.plan import ends
from ssbgui.shift.state.state import State
from ssbgui.strategies import Choice, Options, Strategy, as_move, make_strategy
from ssbgui.yard import DeadEnd, Move, Past, Yard, look

SEARCH_SECONDS = 0.75  # leaves time to store and show the answer within a second
LONG_PAST = 1000  # bookings, the stock among them. From fewer, a strategy learns in an instant
STAND_IN = "minmax"  # advises while a slow strategy compiles


def dead_end(state: State) -> DeadEnd | None:
    if state.tidy or _set_on(state):
        return None
    try:
        look(state.yard, 1, arriving=state.arriving)
    except DeadEnd as found:
        return found
    return None


def has_work(state: State) -> bool:
    return bool(state.arriving or state.tidy or state.yard.load_in_hand)


class Adviser:
    """It keeps its strategy, whose tables make the next answer quick. Threads may share it."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._kept = cache(partial(make_strategy, options=Options(time_limit=SEARCH_SECONDS, one_move=True)))
        self._seen = Past()  # what the strategy's tables were made from

    def is_slow(self, state: State) -> bool:
        """Whether `advise` has to search or to learn, and so belongs in the background."""
        if state.shown or state.successor or state.tidy or planned(state):
            return False
        strategy, past, seen = self._strategy(state), state.past, self._seen
        follows_on = 0 < len(seen) <= len(past) and past[len(seen) - 1] is seen[-1]
        must_learn = strategy.learns and len(past) > LONG_PAST and not follows_on
        return (strategy.searches or must_learn) and has_work(state) and not dead_end(state)

    def advise(self, state: State, stop: Event | None = None) -> Move | None:
        """A move that the yard has checked, or None when nothing is wanted or there is a dead end."""
        if state.successor:
            return None
        if state.shown or state.tidy:
            return state.shown or as_move(state.tidy[0], state.yard)
        if move := planned(state):
            return move
        if not has_work(state) or dead_end(state):
            return None
        tag = _set_on(state)
        yard = _wanting_only(state.yard, tag) if tag else state.yard
        yard = _sparing_the_steps(state) if state.arriving and state.plan.moves else yard
        with self._lock:
            move = strategies.advise(replace(state, yard=yard), self._strategy(state), stop)
            self._seen = state.past
        return move and _with_dig_explained(state, renewed(state, move) if tag else move)

    def learn(self, state: State, stop: Event) -> None:
        """For the background, between moves: all that the next advice would have to wait for."""
        strategy = self._kept(state.strategy)
        forecast.learn_ahead(state.past, state.yard.site)
        if state.yard.stacks and (view := replace(state, arriving=None).view(strategy.known, idle=True)):
            with self._lock:
                strategy.look_around(view)
                self._seen = state.past
        if len(state.past) > LONG_PAST:
            strategy.speed_up(stop, lambda _message: None)

    def _strategy(self, state: State) -> Strategy:
        strategy = self._kept(state.strategy)
        needs_stand_in = strategy.searches and not (strategy.ready() and _has_choice(state))
        return self._kept(STAND_IN) if needs_stand_in else strategy


def planned(state: State) -> Move | None:
    """The first of the moves that were shown, unless an arrival has come in front of them."""
    first = next(iter(state.plan.moves), None)
    if first is None or (state.arriving and state.arriving.tag != first.tag):
        return None
    return still_right(state, first)


def renewed(state: State, move: Move) -> Move:
    """The same trip in this state, or a Refusal if it can't be advised here."""
    arriving = None if move.source else state.arriving
    choice = Choice(
        move.tag,
        move.destination and move.destination.stack,
        move.reason or say("{tag} is wanted", tag=move.tag),
    )
    return as_move(choice, state.yard, arriving, state.delivery_of(move.tag).door)


def still_right(state: State, move: Move) -> Move | None:
    """The instruction that the crane may be carrying out just now, unless the state has made it wrong."""
    try:
        new = renewed(state, move)
        state.yard.check_turn(new)
    except Refusal:
        return None
    return new if new.source is None or not state.yard.dead_end(state.yard.wanted(new) or new.tag) else None


def wanted(state: State, move: Move | None) -> str | None:
    """The bundle that this instruction works towards."""
    if state.arriving or state.tidy:
        return None
    tag = _set_on(state)
    if move and move.destination is None:
        return move.tag
    if tag and (move is None or move.tag in state.yard.blockers(tag)):
        return tag
    return state.yard.wanted(move)


def _set_on(state: State) -> str | None:
    """The bundle that the operator chose, or the one whose dig was interrupted. A strategy knows neither."""
    yard, last = state.yard, state.last
    for tag in () if state.arriving else (state.chosen, state.digging):
        if tag is None or tag not in yard.bundles or not yard.is_wanted(tag) or yard.dead_end(tag):
            continue
        under_way = last and last.source and last.destination and last.source.stack == yard.place(tag).stack
        choices = yard.orders.current()[1]
        return None if choices == (tag,) or (under_way and tag != state.chosen and tag in choices) else tag
    return None


def _wanting_only(yard: Yard, tag: str) -> Yard:
    """A copy in which the rest of the load in hand waits, but for its bundles on top of this one."""
    load, twin = yard.load_in_hand, yard.copy()
    assert load
    above = yard.blockers(tag)
    for other in yard.orders.tags_of(load.order):
        if other not in above:
            twin.set_order(other, load.order + 1)
    twin.set_load(replace(load, lines=()))
    twin.set_order(tag, load.order)
    return twin


def _sparing_the_steps(state: State) -> Yard:
    """An arrival in the middle of a truck keeps off the stacks that its steps use, if it has a choice."""
    yard = state.yard.copy()
    for name in {name for move in state.plan.moves if move.source for name in ends(move) if name}:
        yard.set_closed(name, True)
    return state.yard if dead_end(replace(state, yard=yard)) else yard


def _with_dig_explained(state: State, move: Move) -> Move:
    yard, tag = state.yard, state.digging
    if not (tag and move.source and tag in yard.bundles and yard.is_wanted(tag)):
        return move
    if yard.place(tag).stack == move.source.stack or not (why := yard.dead_end(tag)):
        return move
    text = say("{reason} The dig for {tag} has to wait: {why}", reason=move.reason, tag=tag, why=why.message)
    return replace(move, reason=text)


def _has_choice(state: State) -> bool:
    """A wanted bundle that lies free needs no search, unless another's dig has to be finished first."""
    yard = state.yard
    targets = [yard.target(), state.digging, state.chosen]
    return bool(state.arriving or any(tag and yard.is_wanted(tag) and yard.blockers(tag) for tag in targets))
