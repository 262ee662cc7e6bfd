"""What a heading means, and which of a bundle's details holds which fact."""

import functools
import itertools
import re

from ssbgui.yard.text import languages
from ssbgui.yard.text.fact_values import FactColumns
from ssbgui.yard.text.patterns import Pattern, plain
from ssbgui.yard.text.values import LENGTH_UNITS, MASS_UNITS, unit_in
from ssbgui.yard.text.vocabulary import COLUMNS, FACTS, OTHERS

__all__ = ["FactColumns", "fact_of", "headings_of", "meaning_of", "meant"]

_USUAL = {name: column.headings for name, column in COLUMNS.items()} | OTHERS
_HEADINGS = [  # the name of the group that matches is the meaning
    Pattern("|".join(f"(?P<{name}>{headings})" for name, headings in table.items()))
    for table in (_USUAL, languages.HEADINGS)
]
_MATERIAL_PARTS = ("grade", "size", "length")  # they stand in for a missing material
_WHOLE_PLACE = Pattern(
    "(?:{})(?:{})(?:{})?".format(*(COLUMNS[n].headings for n in ("stack", "tier", "slot")))
)
_DIRECTION = Pattern(
    r"(?<=\w)\W+(?:(?:high|low|höchst|niedrigst|najvišj|najnižj)\w* (?:first|zuerst|najprej)"
    r"|desc|descending|asc|ascending|absteigend|aufsteigend|padajoče|naraščajoče)\W*$",
    re.IGNORECASE,
)
_AFFIX = Pattern(
    r"^(?:stevilka|oznaka|sifra|koda|ime|st(?=[^ae]))"
    r"|(?:number|nummer|num|no|nr|id|name|code|tag|st|am|um|on|at|dne)s?$"
)
_MEASURES = ("mass", "length", "size", "quantity", "stock", "open", "delivered", "hold")
_UNIT_AT_END = Pattern(f"(?:in|v)?(?:{'|'.join(MASS_UNITS | LENGTH_UNITS)})")
_PER_LENGTH = Pattern(r"(?i)(?:kg|lbs?) ?(?:/|per|pro|na) ?(?:m|ft)\b")


@functools.lru_cache(maxsize=4096)
def meaning_of(heading: str) -> str | None:
    """What a heading says, whatever the table. A unit, text in brackets and “No.” don't matter."""
    if heading in COLUMNS:
        return heading
    if _PER_LENGTH.search(heading[:80]):
        return None
    text = _DIRECTION.sub("", re.sub(r"[(\[].*", "", heading[:80]))
    word, words = plain(text), map(plain, re.split(r"[\s_.'’°]+", text))
    telling = "".join(each for each in words if not languages.SMALL_WORD.fullmatch(each))
    forms = word, _AFFIX.sub("", word), telling
    for known, form in itertools.product(_HEADINGS, forms):
        if found := known.fullmatch(form.replace("ł", "l")):  # it has no accent that `plain` could take off
            return found.lastgroup
    for stem in (word[:end] for end in range(2, len(word)) if _UNIT_AT_END.fullmatch(word[end:])):
        if unit_in(heading, MASS_UNITS | LENGTH_UNITS) and meaning_of(stem) in _MEASURES:
            return meaning_of(stem)
    return "stack" if _WHOLE_PLACE.fullmatch(word) else None


def fact_of(heading: str) -> str | None:
    """The fact that it names, or the part of a material."""
    meaning = meaning_of(heading)
    return meaning if meaning in FACTS or meaning in _MATERIAL_PARTS else None


@functools.lru_cache(maxsize=4096)
def meant(headings: tuple[str, ...], *meanings: str) -> tuple[str, ...]:
    return tuple(heading for meaning in meanings for heading in headings if meaning_of(heading) == meaning)


@functools.lru_cache(maxsize=1024)
def headings_of(headings: tuple[str, ...], columns: FactColumns) -> dict[str, tuple[str, ...]]:
    """For each fact, those of these headings that hold it. Only a material and a hold have several."""
    found: dict[str, tuple[str, ...]] = {}
    for heading in sorted(headings, key=_rank):
        if fact := fact_of(heading):
            found.setdefault(fact, (heading,))
    if "hold" in found:
        found["hold"] = meant(headings, "hold")
    if "material" not in found and "grade" in found:
        found["material"] = tuple(heading for part in _MATERIAL_PARTS for heading in found.get(part, ()))
    amounts = meant(headings, "tonnes", "kilograms", "stock", "quantity")
    if "mass" not in found and (weighed := [name for name in amounts if unit_in(name, MASS_UNITS)]):
        found["mass"] = (weighed[0],)
    for fact, chosen in columns.chosen:
        own = tuple(heading for heading in chosen if heading in headings)
        # A bundle that came from another file may have the fact under its plain name instead.
        found[fact] = own or ((fact,) if chosen and fact in headings else ())
    return found


def _rank(heading: str) -> tuple[bool, bool, bool]:
    """Our own heading is best. An item's number is better than its name, and a crane lifts the gross mass."""
    is_gross = re.search("gross|brut|lordo|brgew", word := plain(heading))
    return heading.casefold() != fact_of(heading), word.endswith("name"), not is_gross
