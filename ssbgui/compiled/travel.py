"""A yard's geometry as arrays."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ssbgui.yard import Crane, Geometry, Point


def travel_table(geometry: Geometry) -> NDArray[np.float64]:
    """The seconds from each of `geometry.points` to each other. It is shared, so don't change it."""
    return _table(geometry.crane, geometry.points)


def axis_seconds(geometry: Geometry, origin: Point) -> NDArray[np.float64]:
    """The bridge's and the trolley's signed run to each place. The longer of the two is the travel time."""
    crane, metres = geometry.crane, np.array(geometry.points, float) - origin
    seconds: NDArray[np.float64] = (60 * metres / (crane.bridge, crane.trolley)).T
    return seconds


def handling_table(geometry: Geometry) -> NDArray[np.float64]:
    """The seconds to hook on or off at each tier, the lowest first."""
    return np.array([geometry.handling_seconds(tier + 1) for tier in range(geometry.site.size.tiers)], float)


@lru_cache(maxsize=4)
def _table(crane: Crane, points: tuple[Point, ...]) -> NDArray[np.float64]:
    """`Crane.travel_seconds` for all pairs at once."""
    x, y = np.array(points, float).T
    along, across = np.abs(x[:, None] - x), np.abs(y[:, None] - y)
    table: NDArray[np.float64] = 60 * np.maximum(along / crane.bridge, across / crane.trolley)
    return table
