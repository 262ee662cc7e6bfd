"""A history as a past that a strategy may learn from."""

from collections.abc import Iterator

from ssbgui.files.history.jobs import History, Job, Posting
from ssbgui.yard import Past
from ssbgui.yard.past import Booking


def past_of(history: History) -> Past:
    return Past(booking for job in history.jobs for row in job.postings for booking in _bookings(job, row))


def _bookings(job: Job, row: Posting) -> Iterator[Booking]:
    if row.line is None:
        yield Booking(job.time, job.event, row.bundle.tag, row.bundle.details, job.load, job.door)
        return
    for _ in range(row.line.bundles):
        yield Booking(job.time, "out", "", {"material": row.line.material}, job.load, job.door, True)
