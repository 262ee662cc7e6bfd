"""What a replay starts from, and any strategy or baseline on it by name."""

from collections.abc import Callable
from dataclasses import dataclass, field
from threading import Event

from ssbgui.files.history import History
from ssbgui.messages import Message, Refusal, say
from ssbgui.strategies import Options, make_strategy
from ssbgui.study.replay.engine import check_can_replay, replay
from ssbgui.study.replay.outcome import RECORDED, SKILLED, Outcome, Terms
from ssbgui.study.replay.recorded import Recorded
from ssbgui.yard import Past, Yard
from ssbgui.yard.build.layout import floor_is_guessed


@dataclass(frozen=True)
class Inputs:
    stock: Yard  # at the history's start
    history: History
    past: Past = field(default_factory=Past)
    placed: frozenset[str] | None = None  # if the start was worked out backwards: the tags without a place
    notes: tuple[Message, ...] = ()  # what was assumed or changed on the way from the files

    @property
    def floor_is_guessed(self) -> bool:
        """Whoever has entered the doors has seen the floor plan."""
        return not self.stock.site.doors and floor_is_guessed(self.stock)


def check_name(name: str) -> None:
    if name != RECORDED:
        check_can_replay(type(make_strategy(name)))


def replay_named(
    inputs: Inputs,
    name: str,
    terms: Terms,
    stop: Event | None = None,
    progress: Callable[[float], None] = lambda _share: None,
) -> Outcome:
    stock, history = inputs.stock, inputs.history
    strategy = make_strategy(
        SKILLED if name == RECORDED else name, Options(keep_together=terms.keep_together)
    )
    if name != RECORDED:
        return replay(stock, history, strategy, terms, stop, progress, inputs.past)
    if not history.has_places:
        raise Refusal(say("The history has no column for the stack, so the plant's own moves are not known."))
    return Recorded(stock, history, strategy, terms, stop or Event(), Past()).run(progress)
