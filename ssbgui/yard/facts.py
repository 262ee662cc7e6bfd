"""What is known about a bundle, typed once from its details, which keep their text."""

import functools
import itertools
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence, Set
from contextlib import suppress
from datetime import date, datetime
from typing import Any, NamedTuple

from ssbgui.messages import Refusal
from ssbgui.yard.bundle import Bundle
from ssbgui.yard.text import values
from ssbgui.yard.text.fact_values import Written
from ssbgui.yard.text.headings import FactColumns, fact_of, headings_of, meaning_of, meant
from ssbgui.yard.text.patterns import plain
from ssbgui.yard.text.vocabulary import FACTS, HELD_STATUS, HELD_STOCK_TYPE

Details = Mapping[str, str]

MEASURED = ("mass", "length")
_JOINED = ("material", "heat")  # texts, which may come from several columns
_SINGLE = tuple(fact for fact in FACTS if fact not in (*_JOINED, "hold"))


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
    """By a column of holds, a status or a stock type. The “no” of a release outweighs the other two."""
    if not details:
        return False
    headings = tuple(details)
    holds = headings_of(headings, columns).get("hold")
    if any(typed("hold", Written(details[heading], heading, columns)) for heading in holds or ()):
        return True
    if holds == () or any(details[heading] == "no" for heading in holds or ()):
        return False
    words = (plain(details[heading]) for heading in meant(headings, "status", "stock_type"))
    codes = (plain(details[heading]) for heading in meant(headings, "stock_type"))
    return any(map(HELD_STATUS.fullmatch, words)) or any(map(HELD_STOCK_TYPE.fullmatch, codes))


def written(fact: str, details: Details, columns: FactColumns) -> Written | None:
    """A single fact as these details have it. Without a mass, a quantity in kg or t is the mass."""
    headings = tuple(details)
    own, shared = (_texts(details, meant(headings, meaning)) for meaning in (f"{fact}_unit", "unit"))
    amounts = meant(headings, "stock", "quantity")
    found = headings_of(headings, columns).get(fact)
    if found is None and fact == "mass" and any(plain(unit) in values.MASS_UNITS for unit in shared):
        holds = meant(headings, "hold")  # SAP lists what is blocked in a column of its own
        found = tuple(heading for heading in amounts + holds if values.number(details[heading]))
    if not found:
        return None
    units = (own or shared) if fact in MEASURED else ()
    return Written(details[found[0]], found[0], columns, units, bool(amounts and not own))


def unreadable(details: Details, columns: FactColumns) -> Iterator[tuple[str, str, Refusal]]:
    """Each fact that is given but can't be read, with its heading and the reason."""
    for fact in _SINGLE:
        try:
            typed(fact, cell := written(fact, details, columns))
        except Refusal as refusal:
            yield fact, cell.heading if cell else "", refusal


def superseded(details: Details, given: Collection[str]) -> set[str]:
    """The details that new ones under the `given` headings replace, so that no old unit meets a new mass."""
    facts = {fact_of(heading) for heading in given} - {None}
    named = set(given) - set(meant(tuple(given), "unit", *(f"{fact}_unit" for fact in MEASURED)))
    stale = {heading for heading in details if heading in named or fact_of(heading) in facts}
    units = [f"{fact}_unit" for fact in MEASURED if fact in facts]
    others = any(fact_of(heading) in MEASURED for heading in details.keys() - stale)
    return stale.union(meant(tuple(details), *units, *["unit"] * (bool(units) and not others)))


def merged(old: Details, new: Details) -> dict[str, str]:
    """A new detail replaces an old one of the same fact, under whichever heading."""
    stale = superseded(old, new) - new.keys()
    return {heading: text for heading, text in old.items() if heading not in stale} | dict(new)


@functools.lru_cache(maxsize=4096)
def material_key(material: str) -> str:
    """C45-30, c45 30 and C45/30 are one material, and so are 00417 and 417."""
    return "-".join(re.findall(r"[^\s_/|;-]+", values.bare_code(material).casefold()))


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
            headings = (
                own or found.get(fact_of(name) or "", ()) or meant(tuple(details), meaning_of(name) or "")[:1]
            )
            text = self._texts[tag, name] = "-".join(details[heading].strip() for heading in headings)
        return text

    def value(self, tag: str, name: str) -> object:
        """All that a site rule can tell about this fact or detail."""
        return self.text(tag, name).casefold(), name in MEASURED and getattr(self[tag], name)

    # For site rules, a fact that is missing takes the worst value in the yard.

    def mass(self, tag: str) -> float:
        if mass := self[tag].mass:
            return mass
        cell = written("mass", self.details.get(tag, {}), self.columns)
        return max(self._masses[1], values.heaviest_reading(cell.text) if cell else 0)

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
    for fact in _JOINED:
        parts = (typed(fact, Written(details[name], name, columns)) for name in found.get(fact, ()))
        facts[fact] = "-".join(str(part) for part in parts if part) or None
    for fact in _SINGLE:
        with suppress(Refusal):
            facts[fact] = typed(fact, written(fact, details, columns))
    return Facts(**facts)


def _texts(details: Details, headings: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(details[heading] for heading in headings if not values.is_blank(details[heading]))


@functools.lru_cache(maxsize=8192)  # dates, lengths and masses repeat
def typed(fact: str, cell: Written | None) -> object:
    return None if cell is None or values.is_nothing(cell.text) else FACTS[fact].read(cell)
