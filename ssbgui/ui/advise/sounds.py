"""Three sounds that can be told apart across a hall. Where none can be played, the screen says the same."""

import io
import math
import shutil
import struct
import sys
import wave
from contextlib import suppress
from pathlib import Path
from typing import Literal

from PySide6.QtCore import QProcess

from ssbgui.files import save_bytes
from ssbgui.folders import data_folder
from ssbgui.messages import Refusal

Sound = Literal["right", "wrong", "look"]

# Hertz and seconds. They differ in pitch, length and rhythm, and none is a scanner's own single beep.
NOTES: dict[Sound, list[tuple[int, float]]] = {
    "right": [(1050, 0.09), (1570, 0.16)],
    "wrong": [(220, 0.8)],
    "look": [(880, 0.14), (660, 0.14)] * 3,
}
_RATE = 22_050
_FADE_SECONDS = 0.005  # or each note would click
_PLAYERS = ("paplay", "pw-play", "aplay", "afplay")


def play(sound: Sound) -> bool:
    """It returns at once. False if this computer can't play it."""
    with suppress(OSError, RuntimeError, Refusal):
        if sys.platform == "win32":
            import winsound

            flags = winsound.SND_FILENAME | winsound.SND_ASYNC | winsound.SND_NODEFAULT
            winsound.PlaySound(str(_file(sound)), flags)
            return True
        if player := next(filter(None, map(shutil.which, _PLAYERS)), None):
            process = QProcess()
            process.setProgram(player)
            process.setArguments([str(_file(sound))])
            process.setStandardErrorFile(QProcess.nullDevice())
            return bool(process.startDetached())
    return False


def _file(sound: Sound) -> Path:
    """One that is there is kept, so a plant can put its own in its place."""
    path = data_folder() / "sounds" / f"{sound}.wav"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        save_bytes(path, _recording(sound))
    return path


def _recording(sound: Sound) -> bytes:
    samples = [sample for note in NOTES[sound] for sample in _note(*note)]
    recording = io.BytesIO()
    with wave.open(recording, "wb") as file:
        file.setparams((1, 2, _RATE, 0, "NONE", ""))
        file.writeframes(struct.pack(f"<{len(samples)}h", *samples))
    return recording.getvalue()


def _note(hertz: int, seconds: float) -> list[int]:
    """A clipped sine: its overtones carry through noise, also from a small speaker."""
    samples = []
    for time in (index / _RATE for index in range(round(seconds * _RATE))):
        loudness = min(1, time / _FADE_SECONDS, (seconds - time) / _FADE_SECONDS)
        samples.append(round(28_000 * loudness * math.tanh(4 * math.sin(math.tau * hertz * time))))
    return samples
