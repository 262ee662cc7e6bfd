"""How a strategy is marked, the same in the race and in the study."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from ssbgui.ui.widgets.strategy_box import colour_number
from ssbgui.ui.widgets.theme import colours

GLYPHS = {"+": "✚", "d": "◆", "s": "■", "o": "●", "t1": "▲", "star": "★", "t": "▼"}  # by pyqtgraph's symbol


class Look(NamedTuple):
    colour: str
    symbol: str


def looks_of(names: Sequence[str]) -> list[Look]:
    """A strategy always looks the same. One that appears again takes a look that none of these has."""
    own = [colour_number(name) for name in names]
    spare = (index for index in itertools.count() if index not in own)
    indexes = (next(spare) if index in own[:at] else index for at, index in enumerate(own))
    series, symbols = colours().series, list(GLYPHS)
    return [Look(series[index % len(series)], symbols[index % len(symbols)]) for index in indexes]
