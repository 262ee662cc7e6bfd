"""Advise: one instruction at a time, for an operator in gloves."""

from ssbgui.ui.advise.mode import Advise

__all__ = ["Advise"]
