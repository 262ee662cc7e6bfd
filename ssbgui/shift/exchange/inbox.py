"""The files in in/: each is read once it is complete, and moved away only when the journal has it."""

import hashlib
import itertools
import time
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from ssbgui.files.base.disk import MAX_FILE_MB, MEGABYTE, move_file
from ssbgui.files.base.sheet import Ambiguous
from ssbgui.files.table.choices import fault_messages
from ssbgui.messages import Message, Refusal, say
from ssbgui.shift.actions.erp_files import Contents
from ssbgui.shift.exchange import reading
from ssbgui.shift.exchange.folder import prepare, put
from ssbgui.shift.exchange.reading import Known
from ssbgui.shift.state.records import ErpFile

# How long a file must have stayed the same, in seconds.
QUIET = 2.5  # if it ends with a line end, and can be read
QUIET_IF_DOUBTFUL = 3.7
QUIET_IF_CUT_SHORT = 20.0
QUIET_IF_OPEN = 600.0  # some shares call every file open
WATCHED_AFTERWARDS = 120.0  # a writer can go on writing to a file that was moved

AT_ONCE = 10
_DRAFTS = (".tmp", ".part", ".partial", ".filepart", ".crdownload")

_Mark = tuple[int, int]  # size, and time of the last change


class Received(NamedTuple):
    file: ErpFile
    mark: _Mark
    contents: Contents | Refusal
    data: bytes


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
    trouble: OSError | None  # with one file; the others go on


class Inbox:
    """For one thread at a time."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._since: dict[str, tuple[_Mark, float]] = {}
        self._read: dict[str, tuple[Received, float]] = {}  # with the quiet that it needs
        self._verdicts: dict[str, Verdict] = {}
        self._moved: dict[Path, tuple[Received, float]] = {}
        self._trouble: OSError | None = None

    def round(self, verdicts: Sequence[Verdict], retries: Sequence[Refused], known: Known) -> Round:
        """Moves the files that were judged, and gives the next that are complete."""
        self._verdicts |= {verdict.received.file.name: verdict for verdict in verdicts}
        self._trouble = None
        prepare(self.folder, reached=known.reached)
        for retry in retries:
            self._bring_back(retry.path, retry.name)
        refused = [each for verdict in [*self._verdicts.values()] if (each := self._file_away(verdict))]
        self._watch_moved()
        quiet = self._quiet_times()
        strangers = [
            name for name, seconds in quiet.items() if not reading.kind_of(name) and seconds >= QUIET
        ]
        return Round(self._complete(quiet, known), refused, strangers, self._trouble)

    def _quiet_times(self) -> dict[str, float]:
        now, since = time.monotonic(), {}
        for path in (self.folder / "in").iterdir():
            name = path.name
            if not (name.startswith((".", "~")) or name.casefold().endswith(_DRAFTS)) and (
                mark := _mark(path)
            ):
                since[name] = self._since[name] if self._since.get(name, (None,))[0] == mark else (mark, now)
        self._since = since
        self._read = {n: read for n, read in self._read.items() if n in since and read[0].mark == since[n][0]}
        return {name: now - start for name, (_, start) in since.items() if name not in self._verdicts}

    def _complete(self, quiet: dict[str, float], known: Known) -> list[Received]:
        kinds = {
            name: kind
            for name, seconds in quiet.items()
            if seconds >= QUIET and (kind := reading.kind_of(name))
        }
        found: list[Received] = []
        waiting: set[str] = set()  # kinds of which an older file is about to be taken, and must not win
        for name in sorted(kinds, key=lambda n: (reading.KINDS.index(kinds[n]), self._since[n][0][1], n)):
            try:
                if quiet[name] < QUIET_IF_OPEN and reading.is_being_written(self.folder / "in" / name):
                    continue
                if name not in self._read:
                    self._read[name] = self._receive(name, kinds[name], known)
            except FileNotFoundError:
                continue
            except OSError as error:
                self._trouble = error
                continue
            received, needed = self._read[name]
            if isinstance(received.contents, Contents):
                known = known._replace(tags=known.tags.union(b.tag for b in received.contents.arrivals))
            if quiet[name] < needed <= QUIET_IF_DOUBTFUL:
                waiting |= {kinds[name], "picks"}
            elif (
                quiet[name] >= needed
                and kinds[name] not in waiting
                and _mark(self.folder / "in" / name) == received.mark
            ):
                found.append(received)
            if len(found) == AT_ONCE:
                break
        return found

    def _receive(self, name: str, kind: str, known: Known) -> tuple[Received, float]:
        mark, most = self._since[name][0], MAX_FILE_MB * MEGABYTE
        with (self.folder / "in" / name).open("rb") as opened:
            data = opened.read(most + 1)
        earlier = [received.data for received, _ in self._moved.values() if received.file.name == name]
        if earlier and reading.continues(earlier[-1], data):
            data = earlier[-1] + data
        contents: Contents | Refusal
        try:
            if len(data) > most:
                raise Refusal(say("The file is larger than {most} MB, which is the limit.", most=MAX_FILE_MB))
            contents = reading.contents_of(kind, data, known)
        except Refusal as refusal:
            contents = refusal
        except Exception:  # one file that trips up a reader must not stop all the others
            contents = Refusal(say("The file is damaged, and can't be read."))
        needed = QUIET if data.endswith(b"\n") and isinstance(contents, Contents) else QUIET_IF_DOUBTFUL
        file = ErpFile(name, kind, hashlib.sha256(data).hexdigest()[:32], mark[1])
        return Received(file, mark, contents, data), QUIET_IF_CUT_SHORT if reading.ends_in_mid_row(
            data
        ) else needed

    def _file_away(self, verdict: Verdict) -> Refused | None:
        (received, refusal), name, refused = verdict, verdict.received.file.name, None
        source = self.folder / "in" / name
        try:
            if _mark(source) == received.mark:  # otherwise it is a new file under the same name
                target = _free(self.folder / ("refused" if refusal else "done"), name)
                if refusal:
                    refused = Refused(name, target, fault_messages(refusal), isinstance(refusal, Ambiguous))
                    text = "".join(f"{reason}\n" for reason in refused.reasons).encode("utf-8", "replace")
                    put(self.folder / "ssbgui-reasons.tmp", _reasons(target), text)
                move_file(source, target)
                self._moved[target] = received, time.monotonic()
        except OSError as error:
            self._trouble = error
            return None
        del self._verdicts[name]
        self._read.pop(name, None)
        self._since.pop(name, None)
        return refused

    def _watch_moved(self) -> None:
        for path, (received, at) in [*self._moved.items()]:
            if (now := _mark(path)) and now[0] > received.mark[0]:
                self._bring_back(path, received.file.name)
            elif time.monotonic() - at > WATCHED_AFTERWARDS:
                del self._moved[path]

    def _bring_back(self, path: Path, name: str) -> None:
        self._moved.pop(path, None)
        if path.exists():
            move_file(path, _free(self.folder / "in", name))
            _reasons(path).unlink(missing_ok=True)


def _mark(path: Path) -> _Mark | None:
    """None for anything but a file."""
    try:
        status = path.stat()
    except FileNotFoundError:
        return None
    return (status.st_size, status.st_mtime_ns) if path.is_file() else None


def _reasons(path: Path) -> Path:
    return path.with_name(f"{path.name}.txt")


def _free(folder: Path, name: str) -> Path:
    """Its own name, unless an earlier file has that."""
    stem, suffix, stamp = Path(name).stem[:150], Path(name).suffix[:20], f"{datetime.now():%Y%m%d-%H%M%S}"
    others = (f"{stem}-{stamp}{f'-{i}' if i > 1 else ''}{suffix}" for i in itertools.count(1))
    own = [name] if len(name.encode("utf-8", "replace")) < 250 else []
    return next(folder / each for each in itertools.chain(own, others) if not (folder / each).exists())
