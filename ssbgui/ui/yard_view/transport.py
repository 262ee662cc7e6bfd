"""Play, pause, step, scrub and speed."""

from typing import Protocol

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QSlider, QWidget

from ssbgui.ui.widgets.controls import Button, Chooser, label, row
from ssbgui.ui.words import number, tr
from ssbgui.ui.yard_view.playback import INSTANT


class Played(Protocol):
    """A playback, or the two of a race."""

    playing: bool

    def restart(self) -> None: ...
    def back(self) -> None: ...
    def play(self) -> None: ...
    def pause(self) -> None: ...
    def step(self) -> None: ...
    def seek(self, position: int, /) -> None: ...
    def set_speed(self, speed: float) -> None: ...


class Transport(QWidget):
    def __init__(self, player: Played, speed: float) -> None:
        super().__init__()
        self._player, self._playing = player, False
        self.restart_button = Button(tr("Restart"), player.restart, icon="start", key="Home", bare=True)
        self.back_button = Button(tr("Step back"), player.back, icon="back", key="Left", bare=True)
        self.play_button = Button(tr("Play"), self._toggle, icon="play", role="primary", key="Space")
        self.step_button = Button(tr("Step forward"), player.step, icon="forward", key="Right", bare=True)
        self.end_button = Button(tr("Jump to the end"), self._to_end, icon="end", key="End", bare=True)
        self.play_button.setMinimumWidth(112)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("Position in the run"))
        self.slider.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.slider.valueChanged.connect(player.seek)
        self.where = label("", "muted")
        speeds = {s: number(s, 2 if s < 0.5 else int(s < 1)) + "×" for s in (0.25, 0.5, 1, 2, 4, 8, 16, 64)}
        self.speeds = Chooser(tr("Speed"), {**speeds, INSTANT: tr("Instant")})
        self.speeds.setToolTip(tr("Speed"))
        self.speeds.set_value(1)
        self.speeds.set_value(speed)  # if it is on offer
        self.speeds.chosen.connect(player.set_speed)
        player.set_speed(self.speeds.value)
        buttons = (self.restart_button, self.back_button, self.play_button, self.step_button, self.end_button)
        self.setLayout(
            row(row(*buttons, spacing=4), self.slider, self.where, self.speeds, spacing=12, grow=self.slider)
        )

    def show_state(self, position: int, total: int, words: str) -> None:
        if (playing := self._player.playing) != self._playing:
            self._playing = playing
            self.play_button.relabel(*((tr("Pause"), "pause") if playing else (tr("Play"), "play")))
        with QSignalBlocker(self.slider):
            self.slider.setMaximum(total)
            self.slider.setPageStep(max(1, total // 10))
            self.slider.setValue(position)
        self.where.setText(words)
        self.where.setMinimumWidth(max(self.where.minimumWidth(), self.where.sizeHint().width()))

    def _toggle(self) -> None:
        (self._player.pause if self._playing else self._player.play)()

    def _to_end(self) -> None:
        self._player.seek(self.slider.maximum())
