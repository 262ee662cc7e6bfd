"""The shop floor's durable journal, and the advice that follows from it."""

from ssbgui.shift.actions import changes
from ssbgui.shift.history import History
from ssbgui.shift.shift import Shift

__all__ = ["History", "Shift", "changes"]
