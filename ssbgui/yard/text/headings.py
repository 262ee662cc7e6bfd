"""Which of a bundle's details holds which fact."""

import functools
import re
import unicodedata
from dataclasses import dataclass

from ssbgui.messages import say
from ssbgui.yard.text.values import LENGTH_UNITS, MASS_UNITS

FACT_NAMES = {
    "material": say("material"),
    "due": say("due date"),
    "received": say("date received"),
    "heat": say("heat"),
    "mass": say("mass"),
    "length": say("length"),
    "hold": say("hold"),
}

# English, German and Slovenian, as `_plain` spells them. Grade and size stand in for a missing material.
_USUAL = {
    "material": "material matnr article item sku product part artikel erzeugnis artikla materiala "
    "izdelek ident",
    "due": "due duedate dueon deliverydate shipdate shippingdate promised promiseddate termin liefertermin "
    "lieferdatum versanddatum versandtermin fallig faellig falligam falligkeit falligkeitsdatum rok "
    "rokdobave dobavnirok datumdobave datumodpreme rokodpreme zapadlost",
    "received": "received receivedon receivedat receiveddate datereceived receiptdate goodsreceipt arrived "
    "datein eingang eingangsdatum wareneingang wedatum zugang zugangsdatum eingelagert einlagerung "
    "einlagerungsdatum prejeto prejem datumprejema prevzem prevzeto datumprevzema",
    "heat": "heat melt cast charge chargen schmelze schmelzen sarza sarze talina taline",
    "mass": "mass weight netweight netmass wt gewicht nettogewicht bundgewicht masse teza masa netoteza "
    "netomasa",
    "length": "length len barlength lange laenge stablange dolzina",
    "hold": "hold onhold held qahold qchold qualityhold blocked gesperrt sperre qssperre sperrkennzeichen "
    "zadrzan zadrzano zadrzanje blokiran blokirano blokada zapora",
    "status": "status qastatus qcstatus qsstatus qualitystatus stanje",
    "grade": "grade steelgrade quality gute guete stahlgute stahlsorte werkstoff qualitat kakovost kvaliteta",
    "size": "size diameter dia dimension dimensions abmessung durchmesser mere dimenzija dimenzije premer",
}
_FACT_OF = {word: fact for fact, words in _USUAL.items() for word in words.split()}
_AFFIX = re.compile(r"^(?:stevilka|sifra|st(?=[ms]|ta))|(?:number|nummer|no|nr|id|code)$")


@dataclass(frozen=True, slots=True)
class FactColumns:
    """What the user has said about the details. All else is found under the usual headings."""

    chosen: tuple[tuple[str, tuple[str, ...]], ...] = ()  # a fact and its headings; none switches it off
    mass_unit: str | None = None  # for values that have no unit in themselves or in their heading
    length_unit: str | None = None
    day_first: bool | None = None  # in dates such as 03/04/2026


@functools.lru_cache(maxsize=4096)
def fact_of(heading: str) -> str | None:
    words = re.findall(r"[^\W_]+", _plain(re.sub(r"[(\[].*", "", heading[:80])))
    if len(words) > 1 and words[-1] in MASS_UNITS | LENGTH_UNITS:
        words = words[: -2 if words[-2] in ("in", "v") else -1]
    word = "".join(words)
    return _FACT_OF.get(word) or _FACT_OF.get(_AFFIX.sub("", word))


@functools.lru_cache(maxsize=1024)
def headings_of(headings: tuple[str, ...], columns: FactColumns) -> dict[str, tuple[str, ...]]:
    """For each fact, those of these headings that hold it. Only a material has several."""
    found: dict[str, tuple[str, ...]] = {}
    for heading in sorted(headings, key=lambda heading: heading.casefold() not in _USUAL):
        if fact := fact_of(heading):
            found.setdefault(fact, (heading,))
    if "material" not in found and "grade" in found:
        found["material"] = found["grade"] + found.get("size", ()) + found.get("length", ())
    for fact, chosen in columns.chosen:
        own = tuple(heading for heading in chosen if heading in headings)
        # A bundle that came from another file may have the fact under its plain name instead.
        found[fact] = own or ((fact,) if chosen and fact in headings else ())
    return found


def _plain(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
