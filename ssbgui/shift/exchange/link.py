"""Joins a shift to its exchange folder. Threads do all that touches the folder, and `poll` all else."""

import threading
import time
from collections.abc import Callable
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

from ssbgui.files.clean.details import needed_by
from ssbgui.files.table.choices import fault_messages
from ssbgui.messages import Message, Refusal, say
from ssbgui.shift.actions import erp_files
from ssbgui.shift.exchange import outbox
from ssbgui.shift.exchange.folder import trouble
from ssbgui.shift.exchange.inbox import Inbox, Received, Refused, Round, Verdict
from ssbgui.shift.exchange.reading import Known
from ssbgui.shift.shift import Shift
from ssbgui.shift.store.faults import FileFault

LOOK_EVERY = 0.15  # seconds
RETRY_AFTER = 1.0
SILENT_AFTER = 15.0

_T = TypeVar("_T")


class News(NamedTuple):
    message: Message
    good: bool
    changed: bool  # the shift has a new state


class Status(NamedTuple):
    heard: datetime | None  # when the last file came
    unsent: int
    trouble: Message | None
    stuck: Message | None  # why a file in in/ is not taken

    @property
    def summary(self) -> Message:
        if self.trouble and self.unsent:
            return say("ERP: no connection, {n} [event waits|events wait]", n=self.unsent)
        if self.trouble:
            return say("ERP: no connection")
        if self.stuck:
            return self.stuck
        if self.heard is None:
            return say("ERP: no file yet")
        minutes = int((datetime.now() - self.heard).total_seconds() // 60)
        if minutes < 1:
            return say("ERP: last file just now")
        if minutes < 120:
            return say("ERP: last file {minutes} min ago", minutes=minutes)
        return say("ERP: last file {hours} h ago", hours=minutes // 60)


class _Worker(Generic[_T]):
    """One job at a time, each on a daemon thread: a pool would wait for a hung folder at exit."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._due, self._started = folder, 0.0, 0.0
        self._thread: threading.Thread | None = None
        self._outcome: list[_T | Exception] = []
        self._fault: Message | None = None

    @property
    def is_free(self) -> bool:
        return self._thread is None and time.monotonic() >= self._due

    @property
    def trouble(self) -> Message | None:
        if self._thread and time.monotonic() - self._started > SILENT_AFTER:
            return say("{folder} doesn't answer.", folder=self._folder)
        return self._fault

    def start(self, job: Callable[[], _T], pause: float = 0.0) -> None:
        def run() -> None:
            try:
                self._outcome.append(job())
            except Exception as error:  # `finish` passes it on
                self._outcome.append(error)

        self._started = time.monotonic()
        self._due = self._started + pause
        self._thread = threading.Thread(target=run, name="exchange", daemon=True)
        self._thread.start()

    def finish(self, take: Callable[[_T], object]) -> None:
        """Hands on the result, if there is one. After a fault, the job is due again a little later."""
        if not self._outcome:
            return
        outcome, self._thread, self._fault = self._outcome.pop(), None, None
        try:
            if isinstance(outcome, Exception):
                self._due = time.monotonic() + RETRY_AFTER
                raise outcome
            take(outcome)
        except (OSError, Refusal) as error:
            self.fail((trouble(self._folder, error) if isinstance(error, OSError) else error).message)

    def fail(self, why: Message) -> None:
        self._fault, self._due = why, time.monotonic() + RETRY_AFTER


class Exchange:
    def __init__(self, shift: Shift) -> None:
        self._shift, self._closed = shift, False
        self.refused: list[Refused] = []
        self._news: list[News] = []
        self._connect(shift.state.exchange)

    def _connect(self, folder: str | None) -> None:
        self._folder, path = folder, Path(folder or "")
        self._inbox = Inbox(path)
        self._receiver, self._sender = _Worker[Round](path), _Worker[dict[int, int]](path)
        self._verdicts: list[Verdict] = []
        self._retries: list[Refused] = []
        self._last = Round([], [], [], [], {})
        self._was_down = False

    @property
    def status(self) -> Status:
        files = self._shift.state.files
        heard = datetime.fromisoformat(files[-1].at) if files else None
        fault = self._receiver.trouble or self._sender.trouble
        return Status(heard, self._shift.journal.unsent, fault, self._stuck)

    @property
    def _stuck(self) -> Message | None:
        if self._last.faults:
            return say("ERP: {file} can't be used", file=min(self._last.faults))
        if self._last.unfinished:
            return say("ERP: {file} is still being written", file=min(self._last.unfinished))
        return None

    def poll(self) -> list[News]:
        """For the thread that writes the shift, a few times a second. It never waits for the folder."""
        if self._closed or self._shift.state.successor:
            return []
        if self._shift.state.exchange != self._folder:
            self._connect(self._shift.state.exchange)
        if self._folder:
            self._sender.finish(self._shift.journal.note_sent)
            self._receiver.finish(self._take)
            self._start_jobs(Path(self._folder))
            self._tell_of_trouble()
        news, self._news = self._news, []
        return news

    def retry(self, refused: Refused) -> None:
        """Put a refused file back, now that a person has said how to read it."""
        self._retries.append(refused)
        self.refused = [each for each in self.refused if each != refused]

    def close(self) -> None:
        """A job under way may end or not. The next link finds out how far it got."""
        self._closed = True

    def _start_jobs(self, folder: Path) -> None:
        state, yard, journal = self._shift.state, self._shift.yard, self._shift.journal
        if self._receiver.is_free:
            needed = needed_by(yard.site, yard.stacks.values())
            known = Known(state.used_tags, [*yard.stacks], yard.site, state.exchange_reached, needed)
            job = partial(self._inbox.round, self._verdicts, self._retries, known)
            self._verdicts, self._retries = [], []
            self._receiver.start(job, LOOK_EVERY)
        if self._sender.is_free and journal.unsent and state.exchange_reached:
            try:
                self._sender.start(partial(outbox.send, folder, journal.backlog(outbox.BATCH)))
            except FileFault as fault:
                self._sender.fail(fault.message)

    def _take(self, found: Round) -> None:
        if not self._shift.state.exchange_reached:
            self._shift.set_exchange(self._folder, reached=True)
        self.refused += found.refused
        for name in sorted(set(found.strangers) - set(self._last.strangers)):
            text = say("{file} is not read: its name must begin with picks, arrivals or stock.", file=name)
            self._news.append(News(text, False, False))
        for name in sorted(found.faults.keys() - self._last.faults.keys()):
            self._news.append(News(found.faults[name], False, False))
        self._last = found._replace(received=[])
        for received in found.received:
            self._verdicts.append(Verdict(received, self._record(received)))

    def _record(self, received: Received) -> Refusal | None:
        """Why the file is refused, if it is. A journal that can't be written leaves the file where it is."""
        shift, file, now = self._shift, received.file, datetime.now()
        if erp_files.is_recorded(shift.state, file):
            return None
        try:
            if isinstance(received.contents, Refusal):
                raise received.contents
            said = shift.change(erp_files.taken(shift.state, file, received.contents, now))
        except FileFault:
            raise
        except Refusal as refusal:
            said = shift.change(erp_files.refused(file, fault_messages(refusal), now))
            self._news.append(News(said, False, True))
            return refusal
        self._news.append(News(said, True, True))
        return None

    def _tell_of_trouble(self) -> None:
        fault = self.status.trouble
        if fault and not self._was_down:
            self._news.append(News(say("{why} Carry on: the ERP is told later.", why=fault), False, False))
        elif self._was_down and not fault:
            self._news.append(News(say("The exchange folder works again."), True, False))
        self._was_down = bool(fault)
