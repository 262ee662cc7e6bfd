"""A history's rows, and the crane's jobs that they make."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Literal, NamedTuple

from ssbgui.messages import Message
from ssbgui.yard import Bundle, Line, Past
from ssbgui.yard.past import Booking

Event = Literal["in", "out"]
Movement = Literal["in", "out", "moved"]

LONGEST_PAUSE = timedelta(hours=2)  # between the rows of one load that were stamped one by one


class Posting(NamedTuple):
    """One row. If its bundle has no tag, it asks for a `line` of material."""

    time: datetime
    event: Movement
    bundle: Bundle
    load: str = ""
    line: Line | None = None
    row: int = 0  # in the file
    door: str = ""  # blank for the first of its use
    stack: str = ""  # where the bundle landed, or for goods out where it lay


@dataclass(frozen=True, slots=True)
class Job:
    """One delivery or one truck."""

    time: datetime
    event: Event
    load: str
    postings: tuple[Posting, ...]

    @property
    def door(self) -> str:
        return next((posting.door for posting in self.postings if posting.door), "")

    @property
    def tags(self) -> list[str]:
        return [posting.bundle.tag for posting in self.postings if posting.line is None]

    @property
    def lines(self) -> list[Line]:
        """Rows that ask for the same are one line, so that their order doesn't matter."""
        counts: dict[Line, int] = {}
        apart = []
        for line in (posting.line for posting in self.postings if posting.line):
            if line.tonnes is None and not line.one_heat:
                kind = replace(line, bundles=1)
                counts[kind] = counts.get(kind, 0) + line.bundles
            else:
                apart.append(line)
        joined = [replace(kind, bundles=count) for kind, count in counts.items()]
        return sorted(joined + apart, key=lambda line: (line.material, line.heat or ""))

    def row_of(self, tag: str | None) -> int:
        """The row that names this bundle, or else the first."""
        return next((p.row for p in self.postings if p.bundle.tag == tag), self.postings[0].row)


@dataclass(frozen=True, slots=True)
class History:
    jobs: tuple[Job, ...]  # in the order in which they are done; at least one
    skipped: tuple[Message, ...] = ()  # why, for each row that was left out
    moved: tuple[Posting, ...] = ()  # in time order: the plant's own reshuffles, which are no jobs
    parts: tuple[Posting, ...] = ()  # in time order: each bundle of which a part left, with its new details

    @property
    def postings(self) -> list[Posting]:
        """All rows in the order in which they happened, the plant's reshuffles too."""
        rows = [*(posting for job in self.jobs for posting in job.postings), *self.moved]
        return sorted(rows, key=lambda posting: (posting.time, posting.row))

    @property
    def has_places(self) -> bool:
        return any(posting.stack for posting in self.postings)

    @property
    def start(self) -> datetime:
        return min([self.jobs[0].time, *(row.time for row in self.moved[:1])])

    @property
    def days(self) -> int:
        """Calendar days, the first and the last included."""
        return (self.jobs[-1].time.date() - self.start.date()).days + 1


def jobs_of(postings: Iterable[Posting]) -> list[Job]:
    """In time order. Jobs with the same time keep the order of their first rows."""
    jobs: list[tuple[Event, list[Posting]]] = []
    latest: dict[tuple[Event, str, str], list[Posting]] = {}  # the rows of each load's last job
    booked: dict[str, Posting] = {}  # for each tag, the first row of the last job that it is in
    for posting in sorted(postings, key=lambda posting: posting.time):
        if posting.event == "moved":
            continue
        load = posting.event, posting.load, "" if posting.load else posting.door
        if load not in latest or not _joins(posting, latest[load], booked.get(posting.bundle.tag)):
            latest[load] = []
            jobs.append((posting.event, latest[load]))
        latest[load].append(posting)
        if posting.bundle.tag:
            booked[posting.bundle.tag] = latest[load][0]
    return [Job(rows[0].time, event, rows[0].load, tuple(rows)) for event, rows in jobs]


def _joins(posting: Posting, rows: list[Posting], booked: Posting | None) -> bool:
    """A bundle that came in while its truck was being loaded can't leave at that truck's first time."""
    pause = posting.time - rows[-1].time
    too_early = booked is not None and booked.event != posting.event and booked.time > rows[0].time
    return not pause or (bool(posting.load) and pause <= LONGEST_PAUSE and not too_early)


def history_of(rows: Sequence[tuple[datetime, Event, Bundle, str]]) -> History:
    """From rows that are known to be sound. One without a tag asks for one bundle of its material."""
    postings = (
        Posting(time, event, bundle, load, None if bundle.tag else Line(bundle.details["material"]), row)
        for row, (time, event, bundle, load) in enumerate(rows, 2)
    )
    return History(tuple(jobs_of(postings)))


def past_of(history: History) -> Past:
    return Past(booking for job in history.jobs for row in job.postings for booking in _bookings(job, row))


def _bookings(job: Job, row: Posting) -> Iterator[Booking]:
    if row.line is None:
        yield Booking(job.time, job.event, row.bundle.tag, row.bundle.details, job.load, job.door)
        return
    for _ in range(row.line.bundles):
        yield Booking(job.time, "out", "", {"material": row.line.material}, job.load, job.door, True)
