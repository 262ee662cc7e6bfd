"""Compare: two strategies on one yard, and many strategies on thousands."""

from ssbgui.ui.compare.compare import Compare

__all__ = ["Compare"]
