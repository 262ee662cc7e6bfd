"""Watch a strategy work through a yard."""

from ssbgui.ui.watch.watch import Watch

__all__ = ["Watch"]
