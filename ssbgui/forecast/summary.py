"""What was learned, in a few plain lines, and how well it foretold weeks that it had not seen."""

import bisect
import math
import statistics
from collections.abc import Iterator
from datetime import date, datetime, time

import numpy as np

from ssbgui.forecast.columns import column_name
from ssbgui.forecast.forecaster import Forecaster, leaving_once
from ssbgui.forecast.model import Model
from ssbgui.forecast.queues import NewestFirst
from ssbgui.forecast.schedule import MOST_BOOKINGS
from ssbgui.forecast.stays import stays_of
from ssbgui.messages import Message, say
from ssbgui.yard import Booking, FactColumns, Past

ENOUGH_DEPARTURES = 40
TRIAL_DAYS = 14  # working days at the end, at most a third of the past
MOST_TRIED = 600  # bundles


def lines(past: Past, facts: FactColumns) -> list[Message]:
    bookings = past.bookings[-MOST_BOOKINGS:]
    model = Model(bookings, facts)
    by_tag, by_material = int(model.stays.left.sum()), model.stays.orders.lines.total()
    if by_tag + by_material < ENOUGH_DEPARTURES:
        text = say(
            "The past shows only {n} [bundle|bundles] both coming and going, which is too few to learn from. "
            "The advice goes by due dates and batches until there are more.",
            n=by_tag + by_material,
        )
        return [text]
    found = list(_by_material(model)) if by_material >= ENOUGH_DEPARTURES else []
    if by_tag >= ENOUGH_DEPARTURES:
        found += [*_columns(model, bookings), *_dates(model, bookings), *_trial(model, bookings, facts)]
    return found


def _heading(name: str, bookings: list[Booking]) -> str:
    """As the plant writes it."""
    headings = (heading for booking in reversed(bookings) for heading in booking.details)
    return next((heading for heading in headings if column_name(heading) == name), name)


def _by_material(model: Model) -> Iterator[Message]:
    lines = model.stays.orders.lines
    most = lines.most_common(math.ceil(len(lines) / 5))
    yield say(
        "Of {n} [material|materials] that trucks ask for, the top {top} make up {share}% of those bundles.",
        n=len(lines),
        top=len(most),
        share=round(100 * sum(count for _, count in most) / lines.total()),
    )


def _columns(model: Model, bookings: list[Booking]) -> Iterator[Message]:
    def heading(label: int) -> str:
        return _heading(model.columns.labels[label].name, bookings)

    chances = model.chances
    terms = sorted(zip(chances.gains, chances.terms, strict=True), key=lambda pair: -pair[0])
    if model.queues:
        for queue in {queue.label: queue for queue in model.queues.values()}.values():
            if isinstance(queue, NewestFirst):
                yield say("Bundles with the same “{column}” leave newest first.", column=heading(queue.label))
            else:
                yield say(
                    "Bundles with the same “{column}” tend to leave oldest first.",
                    column=heading(queue.label),
                )
    elif telling := [term.label for _, term in terms if term.label is not None]:
        yield say("“{column}” tells most about how soon a bundle leaves.", column=heading(telling[0]))
    elif model.together.label is None and not _days_late(model):
        yield say("No column tells when a bundle leaves.")
    if model.together.label is not None and not model.queues:
        yield say("Bundles with the same “{column}” leave together.", column=heading(model.together.label))
    if model.doors.label is not None:
        yield say("“{column}” tells by which door.", column=heading(model.doors.label))


def _days_late(model: Model) -> list[int]:
    """Of those that left, by the date that the forecast goes by, or else by the due date."""
    stays = model.stays
    dates = stays.bundles.dates[:, model.chances.clock.date or 0]
    return list((stays.until.astype(np.int64) - dates)[stays.left & (dates > 0)].tolist())


def _dates(model: Model, bookings: list[Booking]) -> Iterator[Message]:
    if len(late := _days_late(model)) < ENOUGH_DEPARTURES:
        return
    column = model.chances.clock.date
    heading = _heading(model.columns.dates[column or 0], bookings)
    held = round(10 * sum(abs(days) <= 1 for days in late) / len(late))
    text = say("“{column}” holds to a day for {n} [bundle|bundles] in 10.", column=heading, n=held)
    if column is None:
        text = say("{holds} The advice doesn't go by it.", holds=text)
    elif (usual := round(statistics.median(late))) > 0:
        text = say("{holds} Half leave {n} [day|days] late or more.", holds=text, n=usual)
    elif usual < 0:
        text = say("{holds} Half leave {n} [day|days] early or more.", holds=text, n=-usual)
    yield text


def _trial(model: Model, bookings: list[Booking], facts: FactColumns) -> Iterator[Message]:
    """Learns from the earlier part alone, and ranks the stock of that morning by when it will leave."""
    days = min(TRIAL_DAYS, model.known // 3)
    if not days:
        return
    morning = datetime.combine(date.fromordinal(model.stays.days[-days]), time())
    earlier = Past(bookings[: bisect.bisect_left(bookings, morning, key=lambda booking: booking.time)])
    forecaster = Forecaster(facts, {}, 0)
    forecaster.follow(earlier, morning)
    stock = [s for s in stays_of(bookings) if s.first.time < morning and (not s.until or s.until >= morning)]
    stock = [s for s in stock if not forecaster.any_will_do(forecaster.cells(s.first.details), False)]
    stock = [stay for stay in stock if stay.out or not stay.until]
    if len(stock) < ENOUGH_DEPARTURES:
        return
    details = {stay.first.tag: stay.first.details for stay in stock}
    some = slice(None, None, math.ceil(len(stock) / MOST_TRIED))
    guess = np.median(leaving_once(earlier, morning, facts, details).days, axis=1)[some]
    true = np.array([(stay.until or datetime.max).toordinal() for stay in stock])[some]
    if (sooner := true[:, None] < true).any():
        right = (np.sign(guess - guess[:, None])[sooner].mean() + 1) / 2
        yield say(
            "Tried on the last {n} working [day|days], which it had not seen, it said which of two bundles "
            "leaves first {right} times in 100. A guess gets 50.",
            n=days,
            right=round(100 * right),
        )
