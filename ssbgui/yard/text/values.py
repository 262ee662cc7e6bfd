"""Numbers, masses, lengths, dates and yes or no, as plants write them. What isn't clear is refused."""

import functools
import re
import unicodedata
from collections.abc import Collection, Mapping
from datetime import datetime
from decimal import Decimal

from ssbgui.messages import Refusal, say
from ssbgui.yard.text.dates import is_no_date, readings
from ssbgui.yard.text.patterns import Pattern, plain

FOOT, INCH = 0.3048, 0.0254


def _units(*rows: tuple[float, str]) -> dict[str, float]:
    return {name: factor for factor, names in rows for name in names.split()}


# With SAP's codes and those of UN/ECE. A plain “ton” is metric, which is heavier than the American one.
MASS_UNITS = _units(
    (1.0, "kg kgs kgm kilo kilos kilogram kilograms kilogramm kilogrami kilogramov kilogrammes kilogramos"),
    (1000.0, "t to mt tn tne te ton tons tonne tonnes tonnen tona tone metricton metrictons"),
    (1000.0, "tonnellata tonnellate tonelada toneladas tony tuna tuny tun tonah"),
    (100.0, "q qli quintali"),
    (50.80234544, "cwt"),
    (0.45359237, "lb lbs lbr pound pounds libra libras libbre"),
    (907.18474, "stn shortton shorttons uston"),
    (1016.0469088, "ltn longton longtons"),
)
LENGTH_UNITS = _units(
    (1.0, "m mtr metre metres meter meters metri metrov metro metros metry lfm"),
    (0.01, "cm cmt centimetre centimetres centimeter zentimeter"),
    (0.001, "mm mmt millimetre millimetres millimeter millimeters milimeter"),
    (FOOT, "ft fot foot feet fuss pied pieds piedi pies voet"),
    (INCH, "in inh inch inches zoll"),
)
COUNT_UNIT = Pattern(
    r"|x|bundles?|bdl?[es]?|bunde?|bundel|bnd|bun?|be|pc[es]?|pieces?|ea|each|units?|nos?|c62|h87|st|stk|stc?k"
    r"|stuck|kos\w*|kom|snop\w*|vezi?|pak\w*|pa?c?k|u|un|uds?|unidad\w*|unit[ae]s?|pz|pezz[io]|szt|ks|stuks?|bottes?"
    r"|colis|fasci?o?|coll[io]|atados?|paquetes?|wiazk\w|svaz\w+|bundels?"
)
LONGEST_METRES = 100  # a bare number above this is in some other unit
HEAVIEST_TONNES = 40  # a bare mass under this may be in tonnes

_MINUSES = str.maketrans("−–", "--")
_AMOUNT = Pattern(r"([+-]?[0-9][0-9.,'’ ]{0,24}?(?:e[+-]0?[0-9])?-?) ?([^\W\d][^\d]{0,14})?")
_FEET = Pattern(
    r"""(?:([0-9.,]{1,7}) ?(?:['’′]|ft\.?|feet)[- ]*)?"""
    r"""(?:([0-9]{1,3}(?:[.,][0-9]+)?) ?(?:["”″]|''|in\.?|(?(1)|(?!))))?"""  # 20'6 is in inches too
)
_GROUPED = Pattern(r"[+-]?[1-9][0-9]{0,2}([.,'’ ])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]{1,20})?")
_PLAIN = Pattern(r"[+-]?[0-9]{1,20}(?:[.,][0-9]{0,20})?(?:[eE][+-]?[0-9]{1,2})?")
_SPOILED = Pattern(r"[0-9]{3,}[.,]00?|[1-9][0-9]{0,2}(?:[.,' ][0-9]{3})+")  # by a spreadsheet
_ZERO = Pattern(r"(?:0+(?:[.,]0*)?|[.,]0+)(?:[Ee][-+][0-9]+|-)?(?: ?[^\W\d]{1,7}\.?)?")
_NO = {"", "no", "n", "false", "nein", "ne", "falsch", "ok", "free", "frei", "released", "freigegeben"}
_NO |= {"prosto", "sproščeno", "non", "faux", "falso", "nie", "fałsz", "nepravda", "nee", "onwaar", "libre"}
_YES = {"yes", "y", "true", "1", "x", "ja", "j", "wahr", "da", "✓", "✔"}
_YES |= {"oui", "vrai", "si", "sì", "sí", "vero", "verdadero", "tak", "prawda", "ano", "pravda", "waar"}
_BLANK = {"", "-", "–", "—", "n/a", "na", "nan", "none", "null"}


class Unclear(Refusal):
    """It can be read in two ways. Saying the unit, or the order of day and month, settles it."""


class UnknownUnit(Unclear):
    def __init__(self, unit: str) -> None:
        super().__init__(say("The unit “{unit}” is not known.", unit=unit[:40]))
        self.unit = unit


def number(text: str, *, in_thousands: bool = False) -> Decimal | None:
    """With `in_thousands`, the lone mark of 4.480 sets off thousands. SAP puts a minus last."""
    text = unicodedata.normalize("NFKC", text[:60]).translate(_MINUSES).removeprefix("'")
    if text.endswith("-"):
        text = f"-{text[:-1].rstrip()}"
    if (grouped := _GROUPED.fullmatch(text)) and (in_thousands or not has_one_mark(text)):
        text = text.replace(grouped[1], "")
    return Decimal(text.replace(",", ".")) if _PLAIN.fullmatch(text) else None


def has_one_mark(digits: str) -> bool:
    """As in 4.480, where the mark may set off thousands or decimals."""
    return bool(_GROUPED.fullmatch(digits) and _PLAIN.fullmatch(digits))


def figure_and_unit(text: str) -> tuple[str, str]:
    """“4,48 To.” is 4,48 and “to”. Both are blank if it is no amount."""
    text = " ".join(unicodedata.normalize("NFKC", text[:60]).casefold().translate(_MINUSES).split())
    if text.startswith("(") and text.endswith(")"):  # as accountants write
        text = f"-{text[1:-1]}"
    found = _AMOUNT.fullmatch(text)
    return (found[1].strip(), plain(found[2] or "")) if found else ("", "")


def unit_in(heading: str, units: Collection[str]) -> str | None:
    """The t of “Mass (t)”, “mass_t”, “Gewicht in t” or “Mass (t) net”."""
    return next((word for word in _unit_words(heading) if word in units), None)


@functools.lru_cache(maxsize=1024)
def _unit_words(heading: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][A-Za-z]{1,2}$)", " ", heading[:80])
    words = re.findall(r"[^\W\d_]+", spaced.casefold())
    named = [*map(plain, re.findall(r"[(\[](.*?)[)\]]", spaced)), "".join(words[-2:]), *words[-1:]]
    return named + [word for word in words if word not in ("to", "in", "t", "m")]


@functools.lru_cache(maxsize=4096)
def read_mass(text: str, unit: str | None = None) -> float:
    """In kg. `unit` is for a value that names none."""
    digits, unit = _split(text, unit, MASS_UNITS)
    if unit is None and has_one_mark(digits):
        raise _tonnes_or_kilograms(text)
    factor = MASS_UNITS[unit or "kg"]
    return round(_positive(text, digits, in_thousands=factor <= 1) * factor, 6)


def read_bundle_mass(text: str, unit: str | None = None) -> float:
    """No single bundle weighs 939 t, so its 939,500 kg has decimals, as SAP writes them."""
    if is_plain_number(text):  # most are, and a yard has thousands
        named, mass = unit, round(int(text) * MASS_UNITS[unit or "kg"], 6)
    else:
        digits, named = _split(text, unit, MASS_UNITS)
        has_decimals = has_one_mark(digits) and len(digits) == len("939,500")
        mass = read_mass(f"{digits}0", named) if has_decimals else read_mass(text, unit)
    if named is None and 0 < mass < HEAVIEST_TONNES:
        raise _tonnes_or_kilograms(text)
    return mass


def heaviest_reading(text: str) -> float:
    """The kg of a bundle whose mass is written without a known unit, at worst."""
    digits, _ = figure_and_unit(text)
    figure = abs(float(number(digits) or 0))
    return round(1000 * figure, 6) if figure < 100 else figure


@functools.lru_cache(maxsize=4096)
def read_length(text: str, unit: str | None = None) -> float:
    """In metres. `unit` is for a value that names none."""
    if text and (imperial := _FEET.fullmatch(text.strip().casefold())):
        feet, inches = (_positive(text, part or "0", in_thousands=False) for part in imperial.groups())
        return round(feet * FOOT + inches * INCH, 6)
    digits, unit = _split(text, unit, LENGTH_UNITS)
    factor = LENGTH_UNITS[unit or "m"]
    metres = round(_positive(text, digits, in_thousands=factor <= 0.01) * factor, 6)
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
        raise Refusal(say("“{value}” is not a date.", value=text[:40]))
    return ways.get("month-first" if day_first is False else "day-first") or next(iter(ways.values()))


def unpadded(code: str) -> str:
    """SAP fills a material's number with zeros up to 18 digits."""
    return (code.lstrip("0") or "0") if len(code) > 11 and code.isdecimal() else code


def bare_code(code: str) -> str:
    """To compare by: 00417, 417.0 and 417 are one, and so are 4,100 and 4100."""
    if code.isdecimal():
        return code.lstrip("0") or "0"
    value = number(code, in_thousands=True) if _SPOILED.fullmatch(code) else None
    return code if value is None else str(int(value))


def is_plain_number(text: str) -> bool:
    return text.isascii() and text.isdecimal() and len(text) < 10


def is_blank(text: str) -> bool:
    return text.casefold() in _BLANK


def is_nothing(text: str) -> bool:
    """Blank, or an ERP's empty date."""
    return is_blank(text.strip()) or (len(text) > 5 and is_no_date(text))


def is_zero(text: str) -> bool:
    return bool(_ZERO.fullmatch(text))


def says_no(text: str) -> bool:
    return text.strip().casefold() in _NO or is_nothing(text) or is_zero(text.strip())


def says_yes(text: str) -> bool:
    return text.strip().casefold() in _YES


def _tonnes_or_kilograms(text: str) -> Unclear:
    return Unclear(say("“{value}” could be tonnes or kilograms.", value=text))


def _not_a_number(text: str) -> Refusal:
    return Refusal(say("“{value}” is not a number with a known unit.", value=text[:40]))


def _split(text: str, unit: str | None, units: Mapping[str, float]) -> tuple[str, str | None]:
    digits, named = figure_and_unit(text)
    if not digits:
        raise _not_a_number(text)
    if named and named not in units:
        raise UnknownUnit(named)
    return digits, named or unit


def _positive(text: str, digits: str, *, in_thousands: bool) -> float:
    """No bundle weighs 4.48 kg or is 6 mm long, so in a small unit a lone mark sets off thousands."""
    if (value := number(digits, in_thousands=in_thousands)) is None:
        raise _not_a_number(text)
    if value < 0:
        raise Refusal(say("“{value}” is below 0.", value=text))
    return float(value)
