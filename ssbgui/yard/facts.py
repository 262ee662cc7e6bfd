"""What is known about a bundle, typed once from its details, which keep their text."""

import functools
import itertools
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from contextlib import suppress
from datetime import date, datetime
from typing import Any, NamedTuple

from ssbgui.messages import Refusal
from ssbgui.yard.bundle import Bundle
from ssbgui.yard.text import values
from ssbgui.yard.text.headings import FactColumns, fact_of, headings_of

Details = Mapping[str, str]

_TYPED = ("due", "received", "mass", "length")
_HOLD_STATUS = re.compile(
    r"(?:q\w*\W*|on\W*)?(?:hold|held|blocked|quarant\w+|gesperrt|sperre|zadr[zž]an\w*|blok\w+)"
)


class Facts(NamedTuple):
    """None where the details don't say, or can't be read."""

    material: str | None = None
    due: date | None = None
    received: datetime | None = None
    heat: str | None = None
    mass: float | None = None  # kg
    length: float | None = None  # m
    hold: bool = False


NO_FACTS = Facts()


def facts_of(details: Details, columns: FactColumns) -> Facts:
    return _read(tuple(details.items()), columns) if details else NO_FACTS


def is_held(details: Details, columns: FactColumns) -> bool:
    """Anything but a plain no under "hold" stops a bundle: a wrong one on a truck is the worse mistake."""
    if not details:
        return False
    found = headings_of(tuple(details), columns)
    if "hold" in found:
        return any(not values.says_no(details[heading]) for heading in found["hold"])
    return any(_HOLD_STATUS.fullmatch(details[heading].casefold()) for heading in found.get("status", ()))


def unreadable(details: Details, columns: FactColumns) -> Iterator[tuple[str, str, Refusal]]:
    """Each fact that is given but can't be read, with its heading and the reason."""
    found = headings_of(tuple(details), columns)
    for fact in _TYPED:
        for heading in found.get(fact, ())[:1]:
            try:
                _typed(fact, heading, details[heading], columns)
            except Refusal as refusal:
                yield fact, heading, refusal


@functools.lru_cache(maxsize=4096)
def material_key(material: str) -> str:
    """C45-30, c45 30 and C45/30 are one material."""
    return "-".join(re.findall(r"[^\s_/|;-]+", material.casefold()))


class FactBook(dict[str, Facts]):
    """`book[tag]` for any tag, read when first asked for. It holds no order numbers, and is never changed."""

    def __init__(self, bundles: Iterable[Bundle] = (), columns: FactColumns | None = None) -> None:
        self.details = {bundle.tag: bundle.details for bundle in bundles if bundle.details}
        self.columns = columns or FactColumns()
        self._texts: dict[tuple[str, str], str] = {}

    def __missing__(self, tag: str) -> Facts:
        if tag not in self.details:
            return NO_FACTS
        return self.setdefault(tag, facts_of(self.details[tag], self.columns))

    def including(self, new: Sequence[Bundle], only: Set[str] | None = None) -> "FactBook":
        """This book if it knows the new bundles. Otherwise one with them, that may forget all but `only`."""
        if all(self.details.get(bundle.tag, {}) == bundle.details for bundle in new):
            return self
        book = FactBook((), self.columns)
        book.details.update(self.details)
        book.update(self)
        for tag in itertools.chain((b.tag for b in new), () if only is None else self.details.keys() - only):
            book.details.pop(tag, None)
            book.pop(tag, None)
        book.details.update((bundle.tag, bundle.details) for bundle in new if bundle.details)
        return book

    def text(self, tag: str, name: str) -> str:
        """A detail, by its own heading or by a usual name for it. Blank if the bundle lacks it."""
        if (text := self._texts.get((tag, name))) is None:
            details = self.details.get(tag, {})
            found = headings_of(tuple(details), self.columns)
            own = found.get(name) or [heading for heading in details if heading.casefold() == name.casefold()]
            headings = own or found.get(fact_of(name) or "", ())
            text = self._texts[tag, name] = "-".join(details[heading].strip() for heading in headings)
        return text

    def value(self, tag: str, name: str) -> object:
        """All that a site rule can tell about this fact or detail."""
        return self.text(tag, name).casefold(), name in ("mass", "length") and getattr(self[tag], name)

    # For site rules, a fact that is missing takes the worst value in the yard.

    def mass(self, tag: str) -> float:
        return self[tag].mass or self._masses[1]

    def length(self, tag: str) -> float:
        return self[tag].length or self._lengths[1]

    def support(self, tag: str) -> float:
        """Its length when another lies on it, where short is the worst."""
        return self[tag].length or self._lengths[0]

    @functools.cached_property
    def _masses(self) -> tuple[float, float]:
        return _span([mass for tag in self.details if (mass := self[tag].mass)])

    @functools.cached_property
    def _lengths(self) -> tuple[float, float]:
        return _span([length for tag in self.details if (length := self[tag].length)])


def _span(numbers: list[float]) -> tuple[float, float]:
    return min(numbers, default=0.0), max(numbers, default=0.0)


@functools.lru_cache(maxsize=65536)  # above the most bundles in a yard
def _read(items: tuple[tuple[str, str], ...], columns: FactColumns) -> Facts:
    details = dict(items)
    found = headings_of(tuple(details), columns)
    facts: dict[str, Any] = {"hold": is_held(details, columns)}
    for fact in ("material", "heat"):
        texts = [details[heading].strip() for heading in found.get(fact, ())]
        facts[fact] = "-".join(text for text in texts if not values.is_nothing(text)) or None
    for fact in _TYPED:
        for heading in found.get(fact, ())[:1]:
            with suppress(Refusal):
                facts[fact] = _typed(fact, heading, details[heading], columns)
    return Facts(**facts)


@functools.lru_cache(maxsize=8192)  # dates, lengths and masses repeat
def _typed(fact: str, heading: str, text: str, columns: FactColumns) -> date | float | None:
    """An ERP writes 0 for a mass or length that it doesn't know."""
    if values.is_nothing(text):
        return None
    if fact == "mass":
        return (
            values.read_bundle_mass(text, values.unit_in(heading, values.MASS_UNITS) or columns.mass_unit)
            or None
        )
    if fact == "length":
        unit = values.unit_in(heading, values.LENGTH_UNITS) or columns.length_unit
        return values.read_length(text, unit) or None
    time = values.read_time(text, columns.day_first)
    return time.date() if fact == "due" else time
