"""What a replay starts from, and any strategy or baseline on it by name."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from ssbgui.files.history import History
from ssbgui.files.history.jobs import past_of
from ssbgui.forecast import what_was_learned
from ssbgui.messages import Message, Refusal, say
from ssbgui.strategies import Options, make_strategy
from ssbgui.study.replay.engine import check_can_replay, replay
from ssbgui.study.replay.outcome import RECORDED, SKILLED, Outcome, Terms
from ssbgui.study.replay.recorded import Recorded
from ssbgui.yard import Past, WorkingYard, Yard
from ssbgui.yard.build.layout import floor_is_guessed


@dataclass(frozen=True)
class Inputs:
    stock: Yard  # at the history's start
    history: History
    past: Past = field(default_factory=Past)
    placed: frozenset[str] | None = None  # if the start was worked out backwards: the tags without a place
    notes: tuple[Message, ...] = ()  # what was assumed or changed on the way from the files
    doors_are_guessed: bool = False

    @property
    def floor_is_guessed(self) -> bool:
        """Whoever has entered the doors has seen the floor plan."""
        return (self.doors_are_guessed or not self.stock.site.doors) and floor_is_guessed(self.stock)

    @cached_property
    def learned(self) -> list[Message]:
        """What the advice knows of this plant by the history's end."""
        work = WorkingYard(self.stock, self.history.start)
        work.learn_from(self.past)
        return what_was_learned(Past(work.past.bookings + past_of(self.history).bookings), self.stock.site)


def check_name(name: str) -> None:
    if name != RECORDED:
        check_can_replay(type(make_strategy(name)))


def replay_named(
    inputs: Inputs, name: str, terms: Terms, progress: Callable[[float], None] = lambda _share: None
) -> Outcome:
    stock, history, options = inputs.stock, inputs.history, Options(keep_together=terms.keep_together)
    if name != RECORDED:
        return replay(stock, history, make_strategy(name, options), terms, None, progress, inputs.past)
    if not history.has_places:
        raise Refusal(say("The history has no column for the stack, so the plant's own moves are not known."))
    return Recorded(stock, history, make_strategy(SKILLED, options), terms).run(progress)
