"""Trainees, their results and the instructor's exercises, in one SQLite file.

Each change is one transaction, so a crash keeps all of it or none, and two windows can share the file.
"""

import json
import sqlite3
import unicodedata
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from ssbgui.files import yard_from_dict, yard_to_dict
from ssbgui.files.base.disk import stays_held
from ssbgui.files.base.records import parse_json
from ssbgui.folders import data_folder
from ssbgui.messages import Message, Refusal, say
from ssbgui.training.exercise import Exercise, verbatim, within_reach
from ssbgui.training.play.attempt import Attempt
from ssbgui.training.verdict import score, total_loss
from ssbgui.yard import Yard

VERSION = 2
LONGEST_NAME = 60

_TABLES = (
    "CREATE TABLE trainees (name TEXT PRIMARY KEY NOT NULL)",
    """CREATE TABLE results (
        id INTEGER PRIMARY KEY, trainee TEXT NOT NULL REFERENCES trainees ON DELETE CASCADE,
        at TEXT NOT NULL, kind TEXT NOT NULL, key TEXT NOT NULL, part INTEGER NOT NULL,
        score INTEGER NOT NULL, passed INTEGER NOT NULL, reshuffles INTEGER NOT NULL, loss REAL NOT NULL,
        mistakes INTEGER NOT NULL, crane_seconds REAL NOT NULL, hints INTEGER NOT NULL, undos INTEGER NOT NULL
    )""",
    "CREATE TABLE exercises (name TEXT PRIMARY KEY NOT NULL, known INTEGER, yard TEXT NOT NULL)",
)
_STEPS = {  # to each version from the one before
    1: _TABLES,
    2: (
        "ALTER TABLE results ADD COLUMN seconds_lost REAL",
        "ALTER TABLE results ADD COLUMN faults TEXT NOT NULL DEFAULT '{}'",
    ),
}


class Result(NamedTuple):
    at: str  # ISO 8601, in local time with its offset
    kind: str
    key: str
    part: int
    score: int
    passed: bool
    reshuffles: int
    loss: float  # expected extra reshuffles; 0 on a working yard
    mistakes: int
    crane_seconds: float
    hints: int
    undos: int
    seconds_lost: float | None = None  # expected crane seconds; only on a working yard
    faults: tuple[tuple[str, int], ...] = ()  # how many of each kind

    @classmethod
    def of(cls, attempt: Attempt) -> "Result":
        exercise, verdicts, tally = attempt.exercise, attempt.verdicts, attempt.run.tally
        return cls(
            datetime.now().astimezone().isoformat(timespec="seconds"),
            exercise.kind,
            exercise.key,
            exercise.part,
            score(verdicts),
            attempt.passed,
            tally.reshuffles,
            0.0 if exercise.work else total_loss(verdicts),
            sum(verdict.grade == "mistake" for verdict in verdicts),
            tally.seconds,
            attempt.hints,
            attempt.undos,
            total_loss(verdicts) if exercise.work else None,
            tuple(sorted(attempt.faults.items())),
        )


_FIELDS = ", ".join(Result._fields)


class Records:
    """Every method raises a Refusal when the file can't be used, and then leaves it as it is."""

    def __init__(self, path: Path | None = None) -> None:
        self.path = path or data_folder() / "training.sqlite"

    def trainees(self) -> list[str]:
        with self._open() as db:
            return sorted((name for (name,) in db.execute("SELECT name FROM trainees")), key=str.casefold)

    def add_trainee(self, typed: str) -> str:
        with self._open(write=True) as db:
            name = _new_name(typed, db.execute("SELECT name FROM trainees"))
            db.execute("INSERT INTO trainees VALUES (?)", (name,))
        return name

    def delete_trainee(self, name: str) -> None:
        """With all their results, which are overwritten in the file."""
        with self._open(write=True) as db:
            db.execute("DELETE FROM trainees WHERE name = ?", (name,))

    def add_result(self, trainee: str, result: Result) -> None:
        with self._open(write=True) as db:
            if not db.execute("SELECT 1 FROM trainees WHERE name = ?", (trainee,)).fetchone():
                raise Refusal(say("{name} has been deleted, so this result was not saved.", name=trainee))
            marks = ", ?" * len(result)
            row = (trainee, *result[:-1], json.dumps(dict(result.faults)))
            db.execute(f"INSERT INTO results (trainee, {_FIELDS}) VALUES (?{marks})", row)

    def results(self) -> dict[str, list[Result]]:
        """For every trainee, oldest first."""
        found: dict[str, list[Result]] = {name: [] for name in self.trainees()}
        with self._open() as db:
            fields = _FIELDS if _version(db) > 1 else _FIELDS.replace("seconds_lost, faults", "NULL, '{}'")
            for name, *row, faults in db.execute(f"SELECT trainee, {fields} FROM results ORDER BY id"):
                result = Result(*row)
                result = result._replace(passed=bool(result.passed), faults=_faults(faults))
                found.setdefault(name, []).append(result)
        return found

    def exercise_names(self) -> list[str]:
        with self._open() as db:
            return sorted((name for (name,) in db.execute("SELECT name FROM exercises")), key=str.casefold)

    def exercise(self, name: str) -> Exercise:
        with self._open() as db:
            row = db.execute("SELECT known, yard FROM exercises WHERE name = ?", (name,)).fetchone()
        if row is None:
            raise Refusal(say("The exercise {name} has been deleted.", name=name))
        return Exercise("exercise", name, verbatim(name), yard_from_dict(parse_json(row[1].encode())), row[0])

    def add_exercise(self, typed: str, yard: Yard, known: int | None) -> Exercise:
        with self._open(write=True) as db:
            name = _new_name(typed, db.execute("SELECT name FROM exercises"))
            yard = within_reach(yard)
            exercise = Exercise("exercise", name, verbatim(name), yard, known)
            db.execute(
                "INSERT INTO exercises VALUES (?, ?, ?)", (name, known, json.dumps(yard_to_dict(yard)))
            )
        return exercise

    def delete_exercise(self, name: str) -> None:
        with self._open(write=True) as db:
            db.execute("DELETE FROM exercises WHERE name = ?", (name,))

    @contextmanager
    def _open(self, *, write: bool = False) -> Iterator[sqlite3.Connection]:
        if write and stays_held(self.path):  # SQLite would call it read-only
            raise self._unusable(say("another program holds the file"))
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with closing(sqlite3.connect(self.path, timeout=1, isolation_level=None)) as db:
                for setting in ("foreign_keys = ON", "secure_delete = ON", "synchronous = FULL"):
                    db.execute(f"PRAGMA {setting}")
                write = write or _version(db) == 0
                db.execute("BEGIN IMMEDIATE" if write else "BEGIN")
                _check_version(db)
                if write:  # an old file is read as it is, so it may be read-only
                    _upgrade(db)
                yield db
                db.execute("COMMIT")
        except (sqlite3.Error, OSError, UnicodeError) as error:
            raise self._unusable(getattr(error, "strerror", None) or str(error)) from None

    def _unusable(self, cause: Message | str) -> Refusal:
        text = say(
            "The training records in {file} can't be used: {cause}. You can still train.",
            file=str(self.path),
            cause=cause,
        )
        return Refusal(text)


def _check_version(db: sqlite3.Connection) -> None:
    if (version := _version(db)) > VERSION:
        raise Refusal(
            say(
                "A newer ssbgui saved the training records (format {version}). Update to use them.",
                version=version,
            )
        )


def _upgrade(db: sqlite3.Connection) -> None:
    for version in range(max(0, _version(db)) + 1, VERSION + 1):
        for statement in _STEPS[version]:
            db.execute(statement)
        db.execute(f"PRAGMA user_version = {version}")


def _faults(stored: object) -> tuple[tuple[str, int], ...]:
    """They only colour the advice, so damaged ones must not cost a result its score."""
    with suppress(ValueError, AttributeError, RecursionError):
        return tuple((name, times) for name, times in json.loads(str(stored)).items() if type(times) is int)
    return ()


def _version(db: sqlite3.Connection) -> int:
    return int(db.execute("PRAGMA user_version").fetchone()[0])


def _new_name(typed: str, taken: sqlite3.Cursor) -> str:
    name = " ".join(unicodedata.normalize("NFC", typed).split())
    if not name or len(name) > LONGEST_NAME or any(unicodedata.category(c) in ("Cc", "Cs") for c in name):
        raise Refusal(say("Type a name of 1 to {most} characters.", most=LONGEST_NAME))
    if name.casefold() in {other.casefold() for (other,) in taken}:
        raise Refusal(say("The name {name} is taken. Choose another.", name=name))
    return name
