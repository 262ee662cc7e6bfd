"""When the past is learned anew. It depends on the past alone, so a shift and its replay learn the same."""

import threading
from collections import deque

from ssbgui.forecast.model import Model
from ssbgui.yard import Booking, FactColumns, Past

LEAD = 30  # bookings between the end of what is learned and its first use: time to learn in the background
MOST_BOOKINGS = 40_000

_learning = threading.Lock()
_learned: deque[tuple[list[Booking], FactColumns, Model]] = deque(maxlen=3)


def learned_until(past: Past, counted: int, lead: int = LEAD) -> int:
    """How many bookings are learned from. The first `counted`, up to the last stocktake, always are."""
    if len(past) - lead <= counted:
        return counted
    days = 1 if len(past) < 1500 else 3 if len(past) < 4000 else 7
    first_day = past[-1 - lead].time.toordinal() // days * days
    return past.first_on(first_day, counted)


def model_of(past: Past, until: int, facts: FactColumns) -> Model:
    bookings = past.bookings[max(until - MOST_BOOKINGS, 0) : until]
    if model := _kept(bookings, facts):
        return model
    with _learning:
        if not (model := _kept(bookings, facts)):
            model = Model(bookings, facts)
            _learned.append((bookings, facts, model))
        return model


def learn_ahead(past: Past, facts: FactColumns) -> None:
    counts = (index for index, booking in enumerate(past.bookings, 1) if booking.event == "stock")
    counted = max(counts, default=0)
    for lead in (LEAD, 0):
        model_of(past, learned_until(past, counted, lead), facts)


def _kept(bookings: list[Booking], facts: FactColumns) -> Model | None:
    return next((model for *key, model in tuple(_learned) if key == [bookings, facts]), None)
