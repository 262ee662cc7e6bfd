"""Two players, kept in step by dispatch: whoever gets a bundle out first waits for the other."""

import bisect
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QObject, Signal

from ssbgui.strategies import make_strategy
from ssbgui.study.race import Heat
from ssbgui.ui.yard_view.playback import INSTANT
from ssbgui.ui.yard_view.player import Player
from ssbgui.yard import Bundle, Yard, with_arrivals


class PairedPlayers(QObject):
    changed = Signal()

    def __init__(self, yard: Yard, parent: QObject) -> None:
        super().__init__(parent)
        self.players = [Player(yard, make_strategy("ls"), self) for _ in range(2)]
        self.playing = False
        self._instant = False
        self._step_to: int | None = None  # pause when so many have left
        self._sought: int | None = None  # jump here as the plans get that far
        self._steering = False
        for player in self.players:
            player.changed.connect(self._settle)

    @property
    def total(self) -> int:
        return self.players[0].run.ordered

    @property
    def dispatched(self) -> int:
        """By both. One that has met a dead end holds nobody up."""
        going = [player.run.tally.dispatched for player in self.players if not player.at_end]
        return min(going, default=max(player.run.tally.dispatched for player in self.players))

    @property
    def over(self) -> bool:
        return all(player.at_end for player in self.players)

    @property
    def stuck(self) -> bool:
        return any(player.dead_end for player in self.players)

    @property
    def decided(self) -> bool:
        """Both have finished, so there is a winner or a draw."""
        return bool(self.total) and self.over and not self.stuck

    @property
    def by_time(self) -> bool:
        """A strategy that aims at crane time is judged by it."""
        return any(player.strategy.aims_at_time for player in self.players)

    def load(self, heat: Heat) -> None:
        """Raises a Refusal, and changes nothing, if the yard can't take arrivals."""
        arrivals: tuple[Bundle, ...]
        yard, arrivals = (
            with_arrivals(heat.yard, heat.arrivals, heat.options.seed) if heat.arrivals else (heat.yard, ())
        )
        self.playing, self._step_to, self._sought = False, None, None
        with self._steered():
            for player, name in zip(self.players, heat.names, strict=True):
                player.display.known = heat.options.known
                player.load(yard, arrivals, make_strategy(name, heat.options))

    def play(self) -> None:
        if self.over:
            self.restart()
        self._go(None)

    def step(self) -> None:
        """One dispatch. Pressed again while that is under way, it finishes it and starts the next."""
        if self._step_to is not None:
            self.seek(self._step_to)
        self._go(self.dispatched + 1)

    def pause(self) -> None:
        with self._steered():
            self._halt()

    def back(self) -> None:
        here = self.dispatched
        begun = any(p.display.in_flight or p.position > self._position(p, here) for p in self.players)
        self.pause()
        self.seek(here if begun else here - 1)

    def restart(self) -> None:
        self.pause()
        self.seek(0)

    def seek(self, dispatched: int) -> None:
        with self._steered():
            if self._step_to is not None:
                self._halt()
            self._sought = max(0, dispatched)

    def set_speed(self, speed: float) -> None:
        with self._steered():
            self._instant = speed == INSTANT
            if not self._instant:
                for player in self.players:
                    player.set_speed(speed)

    def cancel_planning(self) -> None:
        with self._steered():
            self._halt()
            for player in self.players:
                player.cancel_planning()

    def _go(self, step_to: int | None) -> None:
        with self._steered():
            self.playing, self._step_to = True, step_to
            for player in self.players:
                player.set_limit(self.dispatched + 1)
                if not player.at_end:
                    player.play()

    def _halt(self) -> None:
        self.playing, self._step_to, self._sought = False, None, None
        for player in self.players:
            if player.playing:
                player.pause()

    @contextmanager
    def _steered(self) -> Iterator[None]:
        """The players tell of every change, also of those made here. Listen once, at the end."""
        self._steering = True
        try:
            yield
            self._keep_in_step()
        finally:
            self._steering = False
        self.changed.emit()

    def _settle(self) -> None:
        if not self._steering:
            with self._steered():
                pass

    def _keep_in_step(self) -> None:
        if self.playing and self._instant:
            self._sought = self._step_to or self.total
        if self._sought is not None:
            self._jump(self._sought)
        stepped = self._step_to is not None and self._step_to <= self.dispatched < self.total
        if self.playing and (self.over or stepped):
            self._halt()
        elif self.playing and not self._instant:
            for player in self.players:
                player.set_limit(self.dispatched + 1)
                if not (player.playing or player.at_end):  # it had finished, and was wound back
                    player.play()

    def _jump(self, dispatched: int) -> None:
        unplanned = [player for player in self.players if player.result is None]
        reach = min([dispatched, *(player.tallies[-1].dispatched for player in unplanned)])
        if not any(player.planning for player in unplanned) or reach == dispatched < self.total:
            self._sought = None
        for player in self.players:
            player.set_limit(0)
            player.seek(self._position(player, reach))

    def _position(self, player: Player, dispatched: int) -> int:
        """Just after that dispatch. The last one counts with the arrival that may follow it."""
        if dispatched >= self.total:
            return len(player.moves)
        found = bisect.bisect_left(player.tallies, dispatched, key=lambda tally: tally.dispatched)
        return min(found, len(player.moves))
