"""The move rules, for a stack of `height` tiers with `on_top` bundles in the last. Kernels can call them."""

from ssbgui.yard import View


def supports(view: View) -> bool:
    """Whether all stacks have one size, and their room alone says where a bundle may go."""
    return view.is_plain and view.geometry.has_one_size


def free_on_top(width: int, height: int, on_top: int) -> int:
    return width - on_top if height else 0


def room(tiers: int, width: int, height: int, on_top: int) -> int:
    return (tiers - height) * width + free_on_top(width, height, on_top)


def landing_tier(width: int, height: int, on_top: int) -> int:
    """Counted from 1."""
    return height if free_on_top(width, height, on_top) else height + 1
