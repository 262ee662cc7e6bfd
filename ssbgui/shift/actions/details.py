"""Details that an operator types in, kept under the plant's own headings, so that exports have one column."""

import re
from collections.abc import Mapping, Sequence
from datetime import datetime

from ssbgui.messages import Refusal, say
from ssbgui.shift.entries.stock import DetailsGiven
from ssbgui.shift.state.state import State
from ssbgui.yard import Bundle, FactBook, Yard
from ssbgui.yard.build import audit
from ssbgui.yard.facts import Details, material_key, merged
from ssbgui.yard.text import dates, values
from ssbgui.yard.text.headings import fact_of, headings_of, meaning_of

_FACTS = ("material", "due", "heat", "mass", "length")
_OF_A_MATERIAL = ("material", "grade", "size", "length", "length_unit")
_UNDER_100 = re.compile(r"0*[0-9]{1,2}(?:[.,][0-9]*)?")
_LONGEST = 60  # letters


def asked(yard: Yard) -> list[str]:
    """The usual facts, and whatever else the site rules look at."""
    return [*_FACTS, *(name for name in audit.needed(yard) if fact_of(name) not in _FACTS)]


def text_of(yard: Yard, details: Details, name: str) -> str:
    return FactBook([Bundle("", None, details)], yard.site.facts).text("", name)


def usual(yard: Yard, name: str, among: Sequence[str] | None = None) -> set[str]:
    """The values that this detail has in the yard."""
    return {yard.facts.text(tag, name) for tag in (yard.bundles if among is None else among)} - {""}


def of_material(yard: Yard, material: str) -> list[str]:
    key = material_key(material)
    return [tag for tag in yard.bundles if key and material_key(yard.facts[tag].material or "") == key]


def answered(yard: Yard, details: Details, name: str, typed: str, now: datetime) -> dict[str, str]:
    """With one more. A material that is in stock brings along what all its bundles have in common."""
    if len(typed) > _LONGEST:
        raise Refusal(say("That is longer than {most} letters.", most=_LONGEST))
    if name == "material" and text_of(yard, details, name):
        details = {key: text for key, text in details.items() if not _goes_with_material(yard, details, key)}
    if name == "material" and (alike := of_material(yard, typed)):
        first, *others = (yard.bundles[tag].details for tag in alike)
        own = headings_of(tuple(first), yard.site.facts)["material"]
        common = {
            heading: text
            for heading, text in first.items()
            if heading in own
            or (_goes_with_material(yard, first, heading) and all(d.get(heading) == text for d in others))
        }
        return merged(details, common)
    return merged(details, {_heading(yard, name): _read(yard, name, typed, now)})


def received(yard: Yard, now: datetime) -> dict[str, str]:
    """Today, where the plant goes by the age of its bundles."""
    matters = yard.site.max_age_days is not None or any(yard.facts[tag].received for tag in yard.bundles)
    return {_heading(yard, "received"): now.date().isoformat()} if matters else {}


def give(state: State, tags: Sequence[str], details: Details) -> DetailsGiven:
    new = {tag: merged(state.yard.bundle(tag).details, details) for tag in tags}
    said = say("Details of {n} [bundle|bundles] updated.", n=len(new))
    return DetailsGiven(edits={"new_details": new}, said=said)


def read_time(yard: Yard, typed: str, now: datetime) -> datetime:
    """A day without a year is the nearest such day."""
    typed = re.sub(r"^([0-9]{1,2}\.[0-9]{1,2})(?= |$)", r"\1.", typed)
    if not dates.readings(typed):
        years = range(now.year - 1, now.year + 2)
        days = [day for year in years for day in dates.readings(typed, year).values()]
        if days:
            return min(days, key=lambda day: abs(day - now))
    return values.read_time(typed, yard.site.facts.day_first)


def _read(yard: Yard, name: str, typed: str, now: datetime) -> str:
    """With its unit, so that it means the same under any heading."""
    if name == "due":
        return read_time(yard, typed, now).date().isoformat()
    if name not in ("mass", "length"):
        return typed
    is_small = _UNDER_100.fullmatch(typed)  # tonnes or metres, where it names no unit
    if name == "mass":
        amount, unit = round(values.read_mass(typed, "t" if is_small else "kg")), "kg"
    else:
        amount, unit = round(values.read_length(typed, "m" if is_small else "mm") * 1000), "mm"
    if not amount:
        raise Refusal(say("“{value}” is not above 0.", value=typed))
    return f"{amount} {unit}"


def _goes_with_material(yard: Yard, details: Details, heading: str) -> bool:
    own = headings_of(tuple(details), yard.site.facts).get("material", ())
    ruled = (name.casefold() for name in asked(yard) if name not in _FACTS)
    return heading in own or meaning_of(heading) in _OF_A_MATERIAL or heading.casefold() in ruled


def _heading(yard: Yard, name: str) -> str:
    """The plant's own, unless that is one of the several columns that make a material."""
    for details in reversed(list(yard.facts.details.values())):
        found: Mapping[str, tuple[str, ...]] = headings_of(tuple(details), yard.site.facts)
        if len(own := found.get(name, ())) == 1 and (
            name == "material" or own[0] not in found.get("material", ())
        ):
            return own[0]
    return name
