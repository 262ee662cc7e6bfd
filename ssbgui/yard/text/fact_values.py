"""The parser of each fact, from the way in which a bundle's details have it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from typing import NamedTuple

from ssbgui.yard.text import values
from ssbgui.yard.text.patterns import plain

_HEAVIEST_KG = 100_000


@dataclass(frozen=True, slots=True)
class FactColumns:
    """What the user has said about the details. All else is found under the usual headings."""

    chosen: tuple[tuple[str, tuple[str, ...]], ...] = ()  # a fact and its headings; none switches it off
    mass_unit: str | None = None  # for values that have no unit in themselves, their heading or a column
    length_unit: str | None = None
    day_first: bool | None = None  # in dates such as 03/04/2026


class Written(NamedTuple):
    """A fact's text, and all that tells how it is meant."""

    text: str
    heading: str
    columns: FactColumns
    units: tuple[str, ...] = ()  # what the columns of units say
    units_shared: bool = False  # they may belong to a quantity instead


def text(written: Written) -> str:
    return values.unpadded(written.text.strip())


def moment(written: Written) -> datetime:
    return values.read_time(written.text, written.columns.day_first)


def day(written: Written) -> date:
    return moment(written).date()


def is_set(written: Written) -> bool:
    """Anything but a plain no stops a bundle: a wrong one on a truck is the worse mistake."""
    return not values.says_no(written.text)


def mass(written: Written) -> float | None:
    settled = written.columns.mass_unit
    return _measure(written, values.read_bundle_mass, values.MASS_UNITS, settled, _HEAVIEST_KG)


def length(written: Written) -> float | None:
    settled = written.columns.length_unit
    return _measure(written, values.read_length, values.LENGTH_UNITS, settled, values.LONGEST_METRES)


def _measure(
    written: Written,
    read: Callable[[str, str | None], float],
    units: Mapping[str, float],
    settled: str | None,
    most: float,
) -> float | None:
    """Where units disagree, the largest that a bundle could be. An ERP writes 0 for what it doesn't know."""
    headed = values.unit_in(written.heading, units)
    named = [unit for unit in (headed, *map(plain, written.units)) if unit in units]
    amounts = [read(written.text, unit) for unit in named]
    if possible := [amount for amount in amounts if amount <= most]:
        return max(possible) or None
    if amounts and (headed or not written.units_shared):
        return amounts[0]
    unknown = [unit for unit in written.units if not _is_known(plain(unit))]
    if (
        unknown
        and not written.units_shared
        and written.text[-1].isdigit()
        and not values.is_zero(written.text)
    ):
        raise values.UnknownUnit(unknown[0])
    return read(written.text, settled) or None


def _is_known(unit: str) -> bool:
    return unit in values.MASS_UNITS or unit in values.LENGTH_UNITS or bool(values.COUNT_UNIT.fullmatch(unit))
