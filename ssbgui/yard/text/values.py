"""Masses, lengths, dates and yes or no, as plants write them. What isn't clear is refused, never guessed."""

import functools
import re
from collections.abc import Collection, Mapping
from datetime import datetime

from ssbgui.messages import Refusal, say
from ssbgui.yard.text.dates import is_no_date, readings
from ssbgui.yard.text.patterns import Pattern

MASS_UNITS = {"kg": 1.0, "kgs": 1.0, "lb": 0.45359237, "lbs": 0.45359237} | dict.fromkeys(
    ("t", "to", "mt", "ton", "tons", "tonne", "tonnes", "tonnen", "tone"), 1000.0
)
LENGTH_UNITS = {"mm": 0.001, "cm": 0.01, "ft": 0.3048} | dict.fromkeys(
    ("m", "metre", "metres", "meter", "meters", "metri"), 1.0
)
LONGEST_METRES = 100  # a bare number above this is in some other unit

_AMOUNT = Pattern(r"([+-]?[0-9][0-9.,'’ ]{0,24}?) ?([a-z]*)\.?")
_EXPONENT = Pattern(r"[0-9](?:[.,][0-9]+)?e[+-]0?[0-9]")
_GROUPED = Pattern(r"[+-]?[1-9][0-9]{0,2}([.,'’ ])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_PLAIN = Pattern(r"[+-]?[0-9]+(?:[.,][0-9]*)?")
_NO = {"", "no", "n", "false", "0", "nein", "ne", "falsch", "ok", "free", "frei", "released", "freigegeben"}
_NO |= {"prosto", "sproščeno", "0.0"}
_YES = {"yes", "y", "true", "1", "x", "ja", "j", "wahr", "da", "✓", "✔"}
_NOTHING = {"", "-", "–", "—", "n/a", "na", "nan", "none", "null"}


class Unclear(Refusal):
    """It can be read in two ways. Saying the unit, or the order of day and month, settles it."""


def unit_in(heading: str, units: Collection[str]) -> str | None:
    """The t of "Mass (t)", "mass_t" or "Gewicht in t"."""
    words = re.findall(r"[^\W\d_]+", heading.casefold())
    return words[-1] if words and words[-1] in units else None


@functools.lru_cache(maxsize=4096)
def read_mass(text: str, unit: str | None = None) -> float:
    """In kg. `unit` is for a value that names none."""
    digits, unit = _split(text, unit, MASS_UNITS)
    if unit is None and _has_one_mark(digits):
        raise Unclear(say("“{value}” could be tonnes or kilograms.", value=text))
    factor = MASS_UNITS[unit or "kg"]
    return round(_number(text, digits, in_thousands=factor <= 1) * factor, 6)


def read_bundle_mass(text: str, unit: str | None = None) -> float:
    """No single bundle weighs 939 t, so its 939,500 kg has decimals, as SAP writes them."""
    if is_plain_number(text):  # most are, and a yard has thousands
        return round(int(text) * MASS_UNITS[unit or "kg"], 6)
    digits, named = _split(text, unit, MASS_UNITS)
    if _has_one_mark(digits) and len(digits) == len("939,500") and MASS_UNITS[named or "kg"] <= 1:
        return read_mass(f"{digits}0", named)
    return read_mass(text, unit)


@functools.lru_cache(maxsize=4096)
def read_length(text: str, unit: str | None = None) -> float:
    """In metres. `unit` is for a value that names none."""
    digits, unit = _split(text, unit, LENGTH_UNITS)
    factor = LENGTH_UNITS[unit or "m"]
    metres = round(_number(text, digits, in_thousands=factor <= 0.01) * factor, 6)
    if unit is None and metres > LONGEST_METRES:
        raise Unclear(say("“{value}” is too long for metres. Is it in mm?", value=text))
    return metres


@functools.lru_cache(maxsize=4096)
def read_time(text: str, day_first: bool | None = None) -> datetime:
    """On the plant's own clock: a time zone is left off. A date alone is its midnight."""
    ways = readings(text.strip())
    ways.pop("year-first", None)
    if day_first is None and len(set(ways.values())) > 1:
        raise Unclear(say("In “{value}”, the day or the month could come first.", value=text))
    if not ways:
        raise _not_a_date(text)
    return ways.get("month-first" if day_first is False else "day-first") or next(iter(ways.values()))


def is_plain_number(text: str) -> bool:
    return text.isascii() and text.isdecimal() and len(text) < 10


def is_nothing(text: str) -> bool:
    return text.strip().casefold() in _NOTHING or (len(text) > 7 and is_no_date(text))


def says_no(text: str) -> bool:
    return text.strip().casefold() in _NO or is_nothing(text)


def says_yes(text: str) -> bool:
    return text.strip().casefold() in _YES


def _not_a_date(text: str) -> Refusal:
    return Refusal(say("“{value}” is not a date.", value=text[:40]))


def _not_a_number(text: str) -> Refusal:
    return Refusal(say("“{value}” is not a number with a known unit.", value=text[:40]))


def _split(text: str, unit: str | None, units: Mapping[str, float]) -> tuple[str, str | None]:
    plain = " ".join(text.casefold().replace("−", "-").split())
    if _EXPONENT.fullmatch(plain):  # four decimals, so that none can pass for thousands
        plain = f"{float(plain.replace(',', '.')):.4f}"
    found = _AMOUNT.fullmatch(plain)
    if not found or (found[2] and found[2] not in units):
        raise _not_a_number(text)
    return found[1].strip(), found[2] or unit


def _has_one_mark(digits: str) -> bool:
    """As in 4.480, where the mark may set off thousands or decimals."""
    return bool(_GROUPED.fullmatch(digits) and _PLAIN.fullmatch(digits))


def _number(text: str, digits: str, *, in_thousands: bool) -> float:
    """No bundle weighs 4.48 kg or is 6 mm long, so in a small unit a lone mark sets off thousands."""
    if (grouped := _GROUPED.fullmatch(digits)) and (in_thousands or not _has_one_mark(digits)):
        digits = digits.replace(grouped[1], "")
    if not _PLAIN.fullmatch(digits):
        raise _not_a_number(text)
    if (value := float(digits.replace(",", "."))) < 0:
        raise Refusal(say("“{value}” is below 0.", value=text))
    return value
