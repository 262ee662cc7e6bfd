"""What all entries share. An entry holds what changed, not the request for it, so an old shift replays
alike under new advice."""

import re
from collections.abc import Callable
from dataclasses import MISSING, Field, dataclass, field, fields, replace
from datetime import datetime
from typing import ClassVar, Literal, Self, TypeVar, dataclass_transform

from ssbgui.files.stored.changes import KEYS
from ssbgui.messages import Message
from ssbgui.shift.state.records import Departure
from ssbgui.shift.state.state import State
from ssbgui.shift.store.journal import Data
from ssbgui.shift.store.typed import OWN_CODECS, Codec, field_codecs

Tags = tuple[str, ...]
OnUndo = Literal["undone", "passed", "kept"]


@dataclass(frozen=True, kw_only=True)
class Change:
    """One entry. Each field is stored under its name, but not while it has its default."""

    kind: ClassVar[str]
    codecs: ClassVar[dict[str, Codec]]
    defaults: ClassVar[dict[str, object]]
    # Undo takes it back, or passes over it to the one before, or passes over it and then applies it again.
    on_undo: ClassVar[OnUndo] = "undone"
    starts_the_clock: ClassVar[bool] = False  # the next move's time counts from here
    ends_tidying: ClassVar[bool] = True
    wording: ClassVar[Message]  # its summary, where it has no `said`. The names in braces are its fields

    edits: Data = field(default_factory=dict)  # to the yard, as `files.stored.changes.difference` gives them
    left: tuple[Departure, ...] = ()  # the trucks that it completed
    said: Message | None = None
    # Where the record was wrong about bundles
    lost: Tags = ()
    found: Tags = ()
    unconfirmed: Tags = ()  # their places are now a guess

    @property
    def summary(self) -> Message:
        if self.said:
            return self.said
        names = re.findall(r"{(\w+)}", self.wording.template)
        return replace(self.wording, values={name: getattr(self, name) for name in names})

    def affect(self, state: State) -> None:
        """What it does beside its `edits`, which have been made."""

    def apply(self, state: State, at: datetime | None = None) -> None:
        state.replay += 1
        state.successor, state.shown = None, None
        state.now = at or state.now
        if self.ends_tidying:
            state.tidy = ()
        state.edit(self.edits)
        if self.unconfirmed:
            state.unconfirmed = state.unconfirmed.union(self.unconfirmed)
        self.affect(state)
        state.depart(self.left)
        state.check_tidy()
        self.keep_plan(state)

    def keep_plan(self, state: State) -> None:
        """What becomes of the steps that were shown."""
        state.check_plan()

    def to_data(self) -> Data:
        values = ((name, getattr(self, name), codec) for name, codec in self.codecs.items())
        data = {name: codec.write(value) for name, value, codec in values if value != self.defaults[name]}
        edits: Data = data.pop("edits", {})
        return data | edits

    @classmethod
    def from_data(cls, data: Data) -> Self:
        values = {name: codec.read(data[name]) for name, codec in cls.codecs.items() if name in data}
        return cls(**values, edits={key: data[key] for key in KEYS if key in data})


@dataclass(frozen=True)
class OfBundle(Change):
    tag: str


@dataclass(frozen=True)
class OfStack(Change):
    stack: str


@dataclass(frozen=True)
class Setting(Change):
    """It leaves the instruction, the tidying and the shift's clock as they are."""

    on_undo: ClassVar[OnUndo] = "passed"

    def apply(self, state: State, at: datetime | None = None) -> None:
        state.replay += 1
        self.affect(state)


_Type = TypeVar("_Type", bound=Change)
TYPES: dict[str, type[Change]] = {}


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def entry(kind: str) -> Callable[[type[_Type]], type[_Type]]:
    """Makes a frozen dataclass that is stored as this kind. The name must never change."""

    def register(cls: type[_Type]) -> type[_Type]:
        assert kind not in TYPES, kind
        TYPES[kind] = dataclass(frozen=True)(cls)
        cls.kind, cls.codecs = kind, field_codecs(cls)
        cls.defaults = {each.name: _default(each) for each in fields(cls)}
        return cls

    return register


def read(kind: str, data: Data) -> Change:
    return TYPES[kind].from_data(data)


def _default(of: Field[object]) -> object:
    return of.default if of.default_factory is MISSING else of.default_factory()


OWN_CODECS[Change] = Codec(
    lambda change: {"kind": change.kind, "data": change.to_data()},
    lambda stored: read(stored["kind"], stored["data"]),
)
