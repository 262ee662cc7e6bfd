"""What has come into a yard and left it so far. A strategy may learn from it."""

import bisect
from collections.abc import Iterable, Mapping
from datetime import datetime
from typing import Literal, NamedTuple

KEPT_DAYS = 200  # learning looks back less far than this


class Booking(NamedTuple):
    """A bundle came in, went out, or was in stock when the whole yard was counted."""

    time: datetime
    event: Literal["in", "out", "stock"]
    tag: str  # blank for a history's material line, whose details then name the material
    details: Mapping[str, str]
    load: str = ""
    door: str = ""
    by_material: bool = False  # any bundle of its material would have done


class Past:
    """Never changed. A past and those that follow from it share one list, so that `after` is cheap."""

    __slots__ = ("_count", "_shared")

    def __init__(self, bookings: Iterable[Booking] = ()) -> None:
        self._shared = list(bookings)
        self._count = len(self._shared)

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: int) -> Booking:
        return self._shared[range(self._count)[index]]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Past) and self.bookings == other.bookings

    def __repr__(self) -> str:
        return f"Past({self.bookings})"

    @property
    def bookings(self) -> list[Booking]:
        return self.since(0)

    def since(self, index: int) -> list[Booking]:
        return self._shared[index : self._count]

    def first_on(self, day: int, start: int) -> int:
        """The index of the first booking from `start` that is not before this day, which is an ordinal."""
        return bisect.bisect_left(self._shared, day, start, self._count, key=lambda b: b.time.toordinal())

    def after(self, booking: Booking) -> "Past":
        later = Past()
        later._shared, later._count = self._shared, self._count + 1
        self._shared.append(booking)
        if self._shared[self._count] is not booking:  # another past has followed this one already
            later._shared = [*self.bookings, booking]
        return later

    def kept(self) -> "Past":
        """The part that is worth storing. Days without a booking don't count, so a pause loses nothing."""
        days = set(sorted({booking.time.date() for booking in self.bookings})[-KEPT_DAYS:])
        return Past(booking for booking in self.bookings if booking.time.date() in days)
