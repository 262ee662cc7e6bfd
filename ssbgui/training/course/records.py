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
from typing import NamedTuple, get_type_hints

from ssbgui.files import yard_from_dict, yard_to_dict
from ssbgui.files.base.disk import read_bytes, save_bytes, stays_held
from ssbgui.files.base.records import parse_json
from ssbgui.folders import data_folder
from ssbgui.messages import Message, Refusal, say
from ssbgui.training.course.stored_moves import unpacked
from ssbgui.training.exercise import Exercise, verbatim, within_reach
from ssbgui.training.play.attempt import Attempt
from ssbgui.training.play.drill import Drill
from ssbgui.training.verdict import total_loss
from ssbgui.yard import Yard

VERSION = 3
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
    3: (
        "ALTER TABLE results ADD COLUMN pass_score INTEGER NOT NULL DEFAULT 85",
        "ALTER TABLE results ADD COLUMN yard_name TEXT NOT NULL DEFAULT ''",
        "ALTER TABLE results ADD COLUMN moves BLOB",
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
    pass_score: int = 85  # as it was then
    yard_name: str = ""  # of a plant's own yard

    @classmethod
    def of(cls, attempt: Attempt) -> "Result":
        exercise, verdicts, tally = attempt.exercise, attempt.verdicts, attempt.run.tally
        return cls(
            _now(),
            exercise.kind,
            exercise.key,
            exercise.part,
            attempt.score,
            attempt.passed,
            tally.reshuffles,
            0.0 if exercise.work else total_loss(verdicts),
            sum(verdict.grade == "mistake" for verdict in verdicts),
            tally.seconds,
            attempt.hints,
            attempt.steps.count("undo"),
            total_loss(verdicts) if exercise.work else None,
            tuple(sorted(attempt.faults.items())),
            exercise.pass_score,
            exercise.yard_name,
        )

    @classmethod
    def of_drill(cls, drill: Drill) -> "Result":
        lesson = drill.exercise
        return cls(
            _now(),
            lesson.kind,
            lesson.key,
            lesson.part,
            drill.score,
            drill.passed,
            reshuffles=0,
            loss=0.0,
            mistakes=len(drill.missed),
            crane_seconds=0.0,
            hints=0,
            undos=drill.undos,
            pass_score=lesson.pass_score,
        )

    @property
    def outcome(self) -> Message:
        if self.passed:
            return say("{score}%, passed", score=self.score)
        return say("{score}%, not passed", score=self.score)


class BroughtIn(NamedTuple):
    results: int
    trainees: int
    known: int  # results that were here already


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

    def add_result(self, trainee: str, result: Result, moves: bytes | None = None) -> None:
        with self._open(write=True) as db:
            if not db.execute("SELECT 1 FROM trainees WHERE name = ?", (trainee,)).fetchone():
                raise Refusal(say("{name} has been deleted, so this result was not saved.", name=trainee))
            _insert(db, trainee, result, moves)

    def results(self) -> dict[str, list[Result]]:
        """For every trainee, oldest first."""
        found: dict[str, list[Result]] = {name: [] for name in self.trainees()}
        with self._open() as db:
            for _, name, result in _results(db):
                found.setdefault(name, []).append(result)
        return found

    def attempt(self, trainee: str, result: Result, title: Message) -> Attempt:
        """The moves that led to this result."""
        with self._open() as db:
            found = (_moves(db, number) for number, *row in _results(db) if row == [trainee, result])
            if (moves := next(found, None)) is None:
                raise Refusal(say("This result was saved without its moves."))
        return unpacked(moves, title)

    def save_copy(self, path: Path) -> None:
        """For `bring_in` on another PC."""
        with self._open() as db:
            data = db.serialize()
        save_bytes(path, data)

    def bring_in(self, path: Path) -> BroughtIn:
        """All of another PC's trainees and results, or none. The case of a name doesn't matter."""
        trainees, rows = _read_other(path)
        with self._open(write=True) as db:
            names = {name.casefold(): name for (name,) in db.execute("SELECT name FROM trainees")}
            new_names = {name.casefold(): name for name in trainees if name.casefold() not in names}
            db.executemany("INSERT INTO trainees VALUES (?)", zip(new_names.values()))
            names |= new_names
            here = {(name, result) for _, name, result in _results(db)}
            new = {(names[name.casefold()], result): moves for name, result, moves in rows}
            new = {row: moves for row, moves in new.items() if row not in here}
            for (name, result), moves in new.items():
                _insert(db, name, result, moves)
        return BroughtIn(len(new), len(new_names), len(rows) - len(new))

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


def _now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")


def _insert(db: sqlite3.Connection, trainee: str, result: Result, moves: bytes | None) -> None:
    row = result._asdict() | {"trainee": trainee, "faults": json.dumps(dict(result.faults)), "moves": moves}
    db.execute(f"INSERT INTO results ({', '.join(row)}) VALUES (:{', :'.join(row)})", row)


def _results(db: sqlite3.Connection) -> Iterator[tuple[int, str, Result]]:
    """Each with its row's number and its trainee, by time, since some were brought in later."""
    stored = {column for _, column, *_ in db.execute("PRAGMA table_info(results)")}
    fields = [field for field in Result._fields if field in stored or field not in Result._field_defaults]
    query = f"SELECT id, trainee, {', '.join(fields)} FROM results ORDER BY julianday(at), id"
    for number, trainee, *values in db.execute(query):
        result = Result(**dict(zip(fields, values, strict=True)))
        yield number, trainee, result._replace(passed=bool(result.passed), faults=_faults(result.faults))


def _moves(db: sqlite3.Connection, number: int) -> bytes | None:
    row = (
        db.execute("SELECT moves FROM results WHERE id = ?", (number,)).fetchone()
        if _version(db) > 2
        else None
    )
    return row[0] if row else None


def _read_other(path: Path) -> tuple[list[str], list[tuple[str, Result, bytes | None]]]:
    """From a copy in memory, so that the file stays as it is."""
    kinds = {field: kind for field, kind in get_type_hints(Result).items() if field != "faults"}
    data = read_bytes(path)
    try:
        with closing(sqlite3.connect(":memory:")) as db:
            db.deserialize(data or b" ")
            trainees = [_checked_name(name) for (name,) in db.execute("SELECT name FROM trainees")]
            _check_version(db)
            rows = [
                (_checked_name(name), result, _moves(db, number)) for number, name, result in _results(db)
            ]
        for name, result, _ in rows:
            datetime.fromisoformat(result.at)
            if name not in trainees or not all(
                isinstance(getattr(result, f), kind) for f, kind in kinds.items()
            ):
                raise ValueError(name)
    except (sqlite3.Error, ValueError, TypeError):
        raise Refusal(say("{file} holds no training results, or is damaged.", file=path.name)) from None
    return trainees, rows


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


def _checked_name(typed: str) -> str:
    name = " ".join(unicodedata.normalize("NFC", typed).split())
    if not name or len(name) > LONGEST_NAME or any(unicodedata.category(c) in ("Cc", "Cs") for c in name):
        raise Refusal(say("Type a name of 1 to {most} characters.", most=LONGEST_NAME))
    return name


def _new_name(typed: str, taken: sqlite3.Cursor) -> str:
    name = _checked_name(typed)
    if name.casefold() in {other.casefold() for (other,) in taken}:
        raise Refusal(say("The name {name} is taken. Choose another.", name=name))
    return name
