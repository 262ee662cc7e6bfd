"""A yard and the moment, as numbers. Stacks, bundles and materials are indices, and places the geometry's."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ssbgui.forecast.futures import Floats, Ints

Waits = NDArray[np.int16]  # by row and future: how long until a bundle leaves, from 0 to NEVER
Records = NDArray[Any]
Record = Any

NONE = -1
NEVER = 32_000
UNORDERED = 2**40  # the turn of a bundle that no known load takes
RANKS = 16  # of a material's bundles that get their own forecast; the rest share the last
MOST_LINES = 48  # bundles of one material that known loads take

STACK = np.dtype(
    [
        ("width", np.int64),
        ("most_tiers", np.int64),  # 0 when it is closed
        ("height", np.int64),  # tiers in use
        ("count", np.int64),
        ("nearest", np.int64),  # the stack that has this one's index in the order of nearness to the doors
        ("to_door", float),  # seconds, by the doors' usual shares
        ("far", float),  # the way in and the way out together, in reshuffles from the hall's middle
        ("along", float),  # how much longer the way out is than the way in
        ("by_door", float),  # 1 for the nearest, and falling with each stack further
        # These follow from its bundles, and are worked out again when it is stale.
        ("stale", np.int64),
        ("room", np.int64),
        ("landing", np.int64),  # the tier where a bundle would land
        ("free", np.int64),  # slots in that tier
        ("turn_under", np.int64),  # of the first to leave from under that tier, and from the whole stack
        ("turn_in", np.int64),
        ("wait_under", float),
        ("wait_in", float),
    ]
)
BUNDLE = np.dtype(
    [
        ("stack", np.int64),
        ("tier", np.int64),
        ("turn", np.int64),  # the bundles on known loads before its own
        ("kind", np.int64),  # a key for what leaves with it, or 0
        ("material", np.int64),
        ("any_will_do", bool),  # it is asked for by its material
        ("line_turn", np.int64),  # then its place gives it this turn and this row
        ("line_row", np.int64),
    ],
    align=True,
)
MATERIAL = np.dtype([("lines", np.int64), ("counted", np.int64), ("on_top", np.int64)])


class Arrays(NamedTuple):
    stacks: Records
    bundles: Records
    materials: Records
    cells: Ints  # by stack, tier and slot: a bundle, or NONE
    waits: Waits  # a row for each bundle, RANKS rows for each material, and two rows for each stack
    line_turns: Ints  # by material: the turn of each bundle that known lines ask for
    door_shares: Floats  # by bundle and door for goods out
    to_doors: Floats  # seconds by stack and such door
    travel: Floats  # seconds between places
    handling: Floats  # seconds by tier
    neighbours: Ints  # by stack
    weights: Floats  # of each feature of a place, in the situation at hand
    usual_handling: float
    hop: float  # seconds to a neighbouring stack
    reshuffle: float  # seconds of a usual one, with the run back
    nearness: Floats  # of each of the `neighbours`, as shares


class Moment(NamedTuple):
    crane: int  # places
    door: int  # of the job in hand
    digging: int  # the stack that the last move was a reshuffle from, or NONE
    done: int  # dispatches since the turns were counted
    ordered: int  # bundles that known loads take
    bundles: int
    tells: float  # how much the forecast tells bundles apart, from 0 to about 1
    empties: bool  # nothing more comes in
    last_loads: bool  # and nothing is asked for after the known loads


class Weights(NamedTuple):
    placing: Floats  # by feature and situation
    picking: Floats
