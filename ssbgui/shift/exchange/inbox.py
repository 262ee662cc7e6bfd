"""The files in in/: each is read once it is complete, and moved away only when the journal has it."""

import hashlib
import itertools
import stat
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from ssbgui.files.base.disk import MAX_FILE_MB, MEGABYTE, move_file
from ssbgui.files.base.sheet import Ambiguous
from ssbgui.files.base.windows import is_held
from ssbgui.files.table.choices import fault_messages
from ssbgui.messages import Message, Refusal, say
from ssbgui.shift.actions.erp_files import Contents
from ssbgui.shift.exchange import reading
from ssbgui.shift.exchange.folder import prepare, put, trouble
from ssbgui.shift.exchange.reading import Known
from ssbgui.shift.state.records import ErpFile

# How long a file must have stayed the same, in seconds.
QUIET = 2.5  # if it ends with a line end, and can be read
QUIET_IF_DOUBTFUL = 3.7
QUIET_IF_CUT_SHORT = 20.0
QUIET_IF_OPEN = 600.0  # some shares call every file open
WATCHED_AFTERWARDS = 120.0  # a writer can go on writing to a file that was moved

AT_ONCE = 10
_MOST_BYTES = MAX_FILE_MB * MEGABYTE
_DRAFTS = (".tmp", ".part", ".partial", ".filepart", ".crdownload")

_Mark = tuple[int, int]  # size, and time of the last change


class Received(NamedTuple):
    name: str  # in the folder
    file: ErpFile
    contents: Contents | Refusal
    data: bytes  # as the file had them
    whole: bytes  # with the earlier file that they continue, if they do


class Verdict(NamedTuple):
    received: Received
    refusal: Refusal | None


class Refused(NamedTuple):
    name: str
    path: Path
    reasons: list[Message]
    ambiguous: bool  # a person can settle it, by opening the file once


class Round(NamedTuple):
    received: list[Received]
    refused: list[Refused]
    strangers: list[str]  # files whose names say nothing
    unfinished: list[str]  # files that are held back for longer than usual
    faults: dict[str, Message]  # by the name of a file that can't be read or moved; the others go on


@dataclass
class _Waiting:
    """A file in in/, as it has been since `since`."""

    mark: _Mark
    since: float
    data: bytes | None = None
    received: Received | None = None

    @property
    def quiet(self) -> float:
        return time.monotonic() - self.since


class Inbox:
    """For one thread at a time.

    Windows caches the size and time of a file on a share for 10 s, so only its bytes show that it is at rest.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._waiting: dict[str, _Waiting] = {}
        self._verdicts: dict[str, Verdict] = {}
        self._moved: dict[Path, tuple[Verdict, float]] = {}
        self._faults: dict[str, Message] = {}

    def round(self, verdicts: Sequence[Verdict], retries: Sequence[Refused], known: Known) -> Round:
        """Moves the files that were judged, and gives the next that are complete."""
        self._verdicts |= {verdict.received.name: verdict for verdict in verdicts}
        self._faults = {}
        prepare(self.folder, reached=known.reached)
        for retry in retries:
            with self._trying(retry.name):
                self._bring_back(retry.path, retry.name)
        refused = self._file_away()
        self._watch_moved()
        self._look()
        received = self._complete(known)
        quiet = {name: each.quiet for name, each in self._waiting.items()}
        strangers = [name for name in quiet if not reading.kind_of(name) and quiet[name] >= QUIET]
        explained = {*strangers, *self._faults, *(each.name for each in received)}
        unfinished = [name for name in quiet if quiet[name] > QUIET_IF_DOUBTFUL and name not in explained]
        return Round(received, refused, strangers, unfinished, self._faults)

    @contextmanager
    def _trying(self, name: str) -> Iterator[None]:
        try:
            yield
        except FileNotFoundError:
            pass  # somebody has taken it away
        except OSError as error:
            self._faults[name] = trouble(self.folder, error).message

    def _look(self) -> None:
        before, self._waiting = self._waiting, {}
        for path in (self.folder / "in").iterdir():
            name = path.name
            if name.startswith((".", "~")) or name.casefold().endswith(_DRAFTS) or name in self._verdicts:
                continue
            with self._trying(name):
                if mark := _mark(path):
                    is_same = name in before and before[name].mark == mark
                    self._waiting[name] = before[name] if is_same else _Waiting(mark, time.monotonic())

    def _complete(self, known: Known) -> list[Received]:
        kinds = {name: kind for name in self._waiting if (kind := reading.kind_of(name))}
        found: list[Received] = []
        held_back: set[str] = set()  # kinds of which an older file is about to be taken, and must not lose
        for name in sorted(kinds, key=lambda n: (reading.KINDS.index(kinds[n]), self._waiting[n].mark[1], n)):
            with self._trying(name):
                if not (received := self._read(name, kinds[name], known)):
                    continue
                if isinstance(received.contents, Contents):
                    known = known._replace(tags=known.tags.union(b.tag for b in received.contents.arrivals))
                needed = _quiet_needed(received)
                if self._waiting[name].quiet < needed:
                    held_back |= {kinds[name], "picks"} if needed <= QUIET_IF_DOUBTFUL else set()
                elif kinds[name] not in held_back and self._is_unchanged(name):
                    found.append(received)
            if len(found) == AT_ONCE:
                break
        return found

    def _read(self, name: str, kind: str, known: Known) -> Received | None:
        """None while its writer may be at work."""
        path, waiting = self.folder / "in" / name, self._waiting[name]
        if waiting.quiet < QUIET_IF_OPEN and reading.is_being_written(path):
            return None
        if waiting.data is None:
            waiting.data = _bytes(path)
        if waiting.received is None and waiting.quiet >= QUIET:
            whole, contents = self._with_earlier_rows(name, kind, waiting.data, known)
            file = ErpFile(_printable(name), kind, hashlib.sha256(whole).hexdigest()[:32], waiting.mark[1])
            waiting.received = Received(name, file, contents, waiting.data, whole)
        return waiting.received

    def _is_unchanged(self, name: str) -> bool:
        waiting, data = self._waiting[name], _bytes(self.folder / "in" / name)
        if data != waiting.data:
            self._waiting[name] = _Waiting(waiting.mark, time.monotonic(), data)
        return data == waiting.data

    def _with_earlier_rows(
        self, name: str, kind: str, data: bytes, known: Known
    ) -> tuple[bytes, Contents | Refusal]:
        """A writer that paused may have had its first rows taken away, so that the rest is a new file."""
        alone = _contents(kind, data, known)
        moved = (verdict for verdict, _at in reversed(self._moved.values()) if verdict.received.name == name)
        earlier = next(moved, None)
        if earlier is None or (isinstance(alone, Contents) and alone.has_headings):
            return data, alone
        first = earlier.received.whole
        was_cut_short = not first.endswith(b"\n") or first.count(b"\n") == 1
        if not reading.continues(first, data) or (earlier.refusal and not was_cut_short):
            return data, alone
        joined = _contents(kind, first + data, known)
        return (data, alone) if earlier.refusal and isinstance(joined, Refusal) else (first + data, joined)

    def _file_away(self) -> list[Refused]:
        refused = []
        for name, verdict in [*self._verdicts.items()]:
            source = self.folder / "in" / name
            with self._trying(name):
                if source.exists() and _bytes(source) == verdict.received.data:  # or else it is a new file
                    if is_held(source):  # a program that reads it keeps it in place, which does no harm
                        continue
                    refused += self._move(source, verdict)
                del self._verdicts[name]
                self._waiting.pop(name, None)
        return refused

    def _move(self, source: Path, verdict: Verdict) -> list[Refused]:
        refusal, refused = verdict.refusal, []
        target = _free(self.folder / ("refused" if refusal else "done"), source.name)
        if refusal:
            reasons = fault_messages(refusal)
            refused.append(Refused(source.name, target, reasons, isinstance(refusal, Ambiguous)))
            text = "".join(f"{reason}\n" for reason in reasons).encode("utf-8", "replace")
            put(self.folder / "ssbgui-reasons.tmp", _reasons(target), text)
        move_file(source, target)
        self._moved[target] = verdict, time.monotonic()
        return refused

    def _watch_moved(self) -> None:
        for path, ((received, _refusal), at) in [*self._moved.items()]:
            if time.monotonic() - at > WATCHED_AFTERWARDS:
                del self._moved[path]
            with self._trying(received.name):
                if len(received.data) < min(path.stat().st_size, _MOST_BYTES):
                    self._bring_back(path, received.name)

    def _bring_back(self, path: Path, name: str) -> None:
        self._moved.pop(path, None)
        move_file(path, _free(self.folder / "in", name))
        _reasons(path).unlink(missing_ok=True)


def _contents(kind: str, data: bytes, known: Known) -> Contents | Refusal:
    if len(data) > _MOST_BYTES:
        return Refusal(say("The file is larger than {most} MB, which is the limit.", most=MAX_FILE_MB))
    try:
        return reading.contents_of(kind, data, known)
    except Refusal as refusal:
        return refusal
    except Exception:  # one file that trips up a reader must not stop all the others
        return Refusal(say("The file is damaged, and can't be read."))


def _quiet_needed(received: Received) -> float:
    if reading.ends_in_mid_row(received.whole):
        return QUIET_IF_CUT_SHORT
    is_sound = received.whole.endswith(b"\n") and isinstance(received.contents, Contents)
    return QUIET if is_sound else QUIET_IF_DOUBTFUL


def _bytes(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_MOST_BYTES + 1)


def _mark(path: Path) -> _Mark | None:
    """None for anything but a file."""
    status = path.stat()
    return (status.st_size, status.st_mtime_ns) if stat.S_ISREG(status.st_mode) else None


def _printable(name: str) -> str:
    """A name in another encoding than the system's has signs that no text can hold."""
    return name.encode("utf-8", "replace").decode()


def _reasons(path: Path) -> Path:
    return path.with_name(f"{path.name}.txt")


def _free(folder: Path, name: str) -> Path:
    """Its own name, unless an earlier file has that."""
    stem, suffix, stamp = Path(name).stem[:150], Path(name).suffix[:20], f"{datetime.now():%Y%m%d-%H%M%S}"
    others = (f"{stem}-{stamp}{f'-{i}' if i > 1 else ''}{suffix}" for i in itertools.count(1))
    own = [name] if len(name.encode("utf-8", "replace")) < 250 else []
    return next(folder / each for each in itertools.chain(own, others) if not (folder / each).exists())
