"""Play, pause, step, scrub and speed."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QSlider, QWidget

from ssbgui.ui.widgets.controls import Button, Chooser, label, row
from ssbgui.ui.words import number, tr
from ssbgui.ui.yard_view.playback import INSTANT
from ssbgui.ui.yard_view.player import Player


class Transport(QWidget):
    """Only asks, and shows what it is told. `drive` ties it to one player."""

    restart = Signal()
    back = Signal()
    play = Signal()
    pause = Signal()
    step = Signal()
    seek = Signal(int)
    speed = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._playing = False
        self.restart_button = Button(tr("Restart"), self.restart.emit, icon="start", key="Home", bare=True)
        self.back_button = Button(tr("Step back"), self.back.emit, icon="back", key="Left", bare=True)
        self.play_button = Button(tr("Play"), self._toggle, icon="play", role="primary", key="Space")
        self.step_button = Button(tr("Step forward"), self.step.emit, icon="forward", key="Right", bare=True)
        self.end_button = Button(tr("Jump to the end"), self._to_end, icon="end", key="End", bare=True)
        self.play_button.setMinimumWidth(112)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("Position in the run"))
        self.slider.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.slider.valueChanged.connect(self.seek)
        self.where = label("", "muted")
        speeds = {s: number(s, 2 if s < 0.5 else int(s < 1)) + "×" for s in (0.25, 0.5, 1, 2, 4, 8, 16, 64)}
        self.speeds = Chooser(tr("Speed"), {**speeds, INSTANT: tr("Instant")})
        self.speeds.setToolTip(tr("Speed"))
        self.speeds.set_value(1)
        self.speeds.chosen.connect(self.speed)
        buttons = (self.restart_button, self.back_button, self.play_button, self.step_button, self.end_button)
        self.setLayout(
            row(row(*buttons, spacing=4), self.slider, self.where, self.speeds, spacing=12, grow=self.slider)
        )

    def show_state(self, playing: bool, position: int, total: int, words: str) -> None:
        if playing != self._playing:
            self._playing = playing
            self.play_button.relabel(*((tr("Pause"), "pause") if playing else (tr("Play"), "play")))
        with QSignalBlocker(self.slider):
            self.slider.setMaximum(total)
            self.slider.setPageStep(max(1, total // 10))
            self.slider.setValue(position)
        self.where.setText(words)
        self.where.setMinimumWidth(max(self.where.minimumWidth(), self.where.sizeHint().width()))

    def drive(self, player: Player) -> None:
        def play() -> None:
            if player.at_end and not player.dead_end:
                player.restart()
            player.play()

        def show() -> None:
            position, total = player.position, len(player.moves)
            self.show_state(
                player.playing, position, total, tr("Move {done} of {all}", done=position, all=total)
            )

        self.restart.connect(player.restart)
        self.back.connect(player.back)
        self.play.connect(play)
        self.pause.connect(player.pause)
        self.step.connect(player.step)
        self.seek.connect(player.seek)
        self.speed.connect(player.set_speed)
        player.changed.connect(show)
        show()

    def _toggle(self) -> None:
        (self.pause if self._playing else self.play).emit()

    def _to_end(self) -> None:
        self.seek.emit(self.slider.maximum())
