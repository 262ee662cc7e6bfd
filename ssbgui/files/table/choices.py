"""What the user can say about a file, and what came of reading it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Generic, TypeVar

from ssbgui.files.base.sheet import Ambiguous, Row
from ssbgui.files.table.columns import Chosen, Table
from ssbgui.files.table.kinds import LAYOUT, Kind
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import BadLayout, Size, Yard

T = TypeVar("T")

LEAVE_OR_READ = {"leave": say("Leave them out"), "read": say("Read them like the others")}


@dataclass(frozen=True)
class Question:
    """The key and the answers' words are typed on the command line, as in `--answer dates=day-first`."""

    key: str
    text: Message  # names the cause
    answers: Mapping[str, Message]
    about: Sequence[Row | int] = ()  # the rows to look at, or their numbers
    lasting: bool = True  # the answer holds for later files with the same headings
    notes: Mapping[str, Message] = field(default_factory=dict)  # what the user is told after an answer

    @property
    def rows(self) -> list[int]:
        return [row if isinstance(row, int) else row.number for row in self.about]


class Unsettled(Ambiguous):
    def __init__(self, question: Question) -> None:
        super().__init__(question.text)
        self.question = question


@dataclass(frozen=True)
class Choices:
    """None leaves it to the file."""

    tiers: int | None = None
    width: int | None = None
    sheet: str | None = None
    encoding: str | None = None
    header_row: int | None = None  # 0 is no header
    columns: Chosen = field(default_factory=dict)
    top_first: bool = False  # the file counts tiers from the top
    highest_first: bool = False  # the highest number leaves first
    max_age: float | None = None  # days, for a layout; 0 is no limit
    site: Yard | None = None  # a layout takes the hall, crane and rules from this one
    answers: Mapping[str, str] = field(default_factory=dict)  # by the key of the question
    join: Path | None = None  # a second list, whose columns are added
    needs_order: bool = True  # or else a pick list or a history says what leaves
    now: datetime | None = None  # when a pick list was sent, for its times without a day
    recall: bool = False  # start from what was chosen before for the same headings
    attended: bool = False  # someone is there to answer, so no fact is left unknown unasked


AS_IT_STANDS = Choices()


class TooSmall(BadLayout):
    """Some faults would go if the stacks were of size `needed`."""

    def __init__(self, faults: Sequence[Message], needed: Size) -> None:
        super().__init__(faults)
        self.needed = needed


@dataclass
class Reading:
    """As much of a file as was understood, for a preview, and all that the user should hear of it."""

    choices: Choices = AS_IT_STANDS
    kind: Kind = LAYOUT
    refusal: Refusal | None = None
    notes: list[Message] = field(default_factory=list)  # what was left out or repaired, for a plain reason
    doubts: list[Message] = field(default_factory=list)  # what was assumed, and should be checked
    questions: dict[str, Question] = field(default_factory=dict)
    answers: dict[str, str] = field(default_factory=dict)  # the user's, or else the plain ones
    sheets: list[str] = field(default_factory=list)
    sheet: str | None = None
    encoding: str | None = None
    table: Table | None = None
    size: Size | None = None
    site: Yard | None = None  # the one that was given, or offered and taken
    date_order: str | None = None  # where some column has shown it
    accepted: set[str] = field(default_factory=set)  # the doubts that the user has seen for these headings

    @property
    def told(self) -> list[Message]:
        return [*self.notes, *self.doubts]

    @property
    def doubtful(self) -> bool:
        """Whether the user should look at the file before it is used."""
        return any(doubt.template not in self.accepted for doubt in self.doubts)

    def ask(self, question: Question, plain: str | None = None) -> str:
        """The user's answer. Without one, the `plain` answer if there is one, or else Unsettled."""
        self.questions[question.key] = question
        given = self.choices.answers.get(question.key, plain)
        if given is None or given not in question.answers:
            raise Unsettled(question)
        self.answers[question.key] = given
        if given in question.notes:
            self.notes.append(question.notes[given])
        return given

    def assume(self, question: Question, likely: str) -> str:
        """The user's answer. Without one, the `likely` answer, as a doubt."""
        if question.key in self.choices.answers:
            return self.ask(question)
        self.questions[question.key], self.answers[question.key] = question, likely
        self.doubts.append(question.notes.get(likely, question.text))
        return likely

    def question_of(self, message: Message) -> Question | None:
        """The one that a note or a doubt comes from."""
        return next((q for q in self.questions.values() if message in (q.text, *q.notes.values())), None)


@dataclass
class Result(Reading, Generic[T]):
    """A value or a refusal."""

    value: T | None = None

    def checked(self) -> T:
        if self.refusal:
            raise self.refusal
        assert self.value is not None
        return self.value


def attempt(choices: Choices, work: Callable[[Reading], T]) -> Result[T]:
    """A refusal is returned in the result, not raised."""
    result = Result[T](choices)
    try:
        result.value = work(result)
    except Refusal as refusal:
        refusal.__context__ = None  # the frames would keep the whole file in memory
        result.refusal = refusal.with_traceback(None)
    return result


def fault_messages(refusal: Refusal) -> list[Message]:
    return list(refusal.faults) if isinstance(refusal, BadLayout) else [refusal.message]


def row_of(fault: Message) -> int:
    return int(str(fault.values.get("row", 0)))


def refuse_any(faults: Iterable[Message]) -> None:
    """All at once, in the order of their rows."""
    if ordered := sorted(faults, key=row_of):
        raise BadLayout(ordered)


def by_cause(faults: Sequence[Message], most: int = 5) -> list[Message]:
    """A line for each cause, the most frequent first, with its count and its first fault."""
    causes: dict[str, list[Message]] = {}
    for fault in faults:
        cause = fault
        while isinstance(inner := cause.values.get("fault"), Message):
            cause = inner
        causes.setdefault(cause.template, []).append(fault)
    groups = sorted(causes.values(), key=len, reverse=True)
    lines = [
        say("{n} [row|rows] like this. {fault}", n=len(group), fault=group[0]) if len(group) > 1 else group[0]
        for group in groups[: most if len(groups) <= most else most - 1]
    ]
    rest = sum(map(len, groups[len(lines) :]))
    return [*lines, say("{n} more [row has|rows have] other faults.", n=rest)] if rest else lines


def summary(faults: Sequence[Message]) -> list[Message]:
    """Nothing for a few, which are read at a glance."""
    return by_cause(faults) if len(faults) > 10 else []


def at_a_glance(faults: Sequence[Message]) -> list[Message]:
    return summary(faults) or list(faults)
