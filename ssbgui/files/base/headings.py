"""The headings that we know, in English, German and Slovene, and the kinds of table that have them."""

import functools
import re
from dataclasses import dataclass

from ssbgui.files.base.sheet import MAX_ROWS, plain
from ssbgui.messages import say
from ssbgui.yard.text.patterns import Pattern

NAMES = {
    "bundle": say("bundle tag"),
    "stack": say("stack"),
    "tier": say("tier"),
    "slot": say("slot"),
    "order": say("order number"),
    "load": say("truck"),
    "door": say("door"),
    "date": say("date"),
    "time": say("time"),
    "event": say("direction, in or out"),
    "quantity": say("number of bundles"),
    "tonnes": say("tonnes"),
    "one_heat": say("single heat"),
    "material": say("material"),
    "due": say("due date"),
    "received": say("date received"),
    "heat": say("heat"),
    "hold": say("hold"),
    "mass": say("mass"),
    "length": say("length"),
}


@dataclass(frozen=True)
class Kind:
    """What a reader looks for in a table."""

    name: str
    roles: tuple[str, ...]
    needed: tuple[str, ...] = ("bundle",)  # asked for when no heading is known
    keys: tuple[str, ...] = ("bundle",)  # a row of data has one of these
    facts: bool = True  # its other columns are the details of bundles
    past: bool = False  # it lists what has happened, so “shipped” is no reason to leave a row out
    most_rows: int = MAX_ROWS


LINE_ROLES = ("material", "quantity", "tonnes", "heat", "one_heat")
LAYOUT = Kind("layout", ("bundle", "stack", "tier", "slot", "order"), ("bundle", "stack", "tier"))
STOCK = Kind("stock", ("bundle", "stack", "tier", "slot"))
ARRIVALS = Kind("arrivals", ("bundle",))
PICKS = Kind(
    "picks",
    ("bundle", "load", "date", "time", "order", *LINE_ROLES),
    needed=(),
    keys=("bundle", "material"),
    facts=False,
)

LOAD_WORDS = (
    "load|truck|lorry|shipment|delivery|group|ladung|lkw|lieferung|lieferschein|tour|fuhre|sendung"
    "|tovora?|tovornjaka?|kamiona?|po[sš]iljk[ae]|dobavnic[ae]"
)
_LOADING = "loading|load|truck|departure|pickup|collection|planned|scheduled|verlade|lade|abfahrts?|abhol"
_BOOKING = "posting|booking|movement|transaction|event|entry|buchungs|bewegungs|beleg|erfassungs"
_OF = "nakladanja|naklada|natovarjanja|odhoda|prevoza|knjizenja|premika|dogodka|vnosa"

# Patterns for headings as `plain` spells them.
_PATTERNS = {
    "bundle": "bundles?|tags?|bundletag|id|ssb|setofsteelbars|label|barcode|bunde?|bundel|buendel|kennung"
    "|bundkennung|etikett|etiketten|vezi?|snop[ai]?|svezenj|sveznja|oznaka|etiketa|paketa?",
    "stack": "stack|pile|rack|location|bin|(?:storage|stock)bin|binlocation|stapel|lagerplatz|stellplatz"
    "|gestell|sklada?|skladovnic[ae]|kupa?|lokacija|skladiscnomesto|skladiscnalokacija",
    "tier": "tier|level|layer|lagen?|ebene|schicht|nivo|plasti?|sloja?|etaza|raven",
    "slot": "slot|position|pos|place|platz|fach|mest[oa]|pozicija|polozaj",
    "order": "order|priority|prio|sequence|seq|rank|(?:dispatch|pick|picking|loading|shipping)(?:order"
    "|sequence|seq|priority)|(?:verlade|versand|lade|auslager|entnahme)?(?:reihen)?folge|rang|prioritae?t"
    "|(?:vrstnired|zaporedje)(?:odpreme|nakladanja)?|zaporednastevilka|zaporednast|zapstevilka|zapst"
    "|prioriteta",
    "load": f"{LOAD_WORDS}|deliverynote|vehicle|(?:truck|licen[cs]e|number)plate|fahrzeug"
    "|(?:lkw|kfz)?kennzeichen|vozil[oa]|dostav[ae]|dobav[ae]|registrska(?:stevilka|oznaka)?",
    "door": "(?:dock|loading)?door|gate|dock|ramp|(?:loading|truck)(?:bay|dock|ramp|point)"
    "|(?:lade|verlade)?(?:tor|rampe)|(?:ver)?ladestelle|vrata|rampa|nakladalnomesto",
    "date": f"(?:{_LOADING}|{_BOOKING})?(?:date|day|datum)|(?:verlade|lade|wochen|abhol)tag|weekday"
    f"|(?:verlade|lade|abhol)termin|(?:datum|dan)(?:{_OF})?",
    "time": f"(?:{_LOADING}|{_BOOKING})?(?:time|zeit|uhrzeit|zeitpunkt)|date(?:and)?time|timestamp|timeslot"
    "|when|departure|departs|eta|etd|abfahrt|abholung|zeitstempel|zeitfenster|datum(?:und)?(?:uhr)?zeit"
    f"|(?:cas|ura)(?:{_OF})?|odhod|datum(?:in)?(?:cas|ura)",
    "event": "event|(?:movement|event|transaction)(?:type)?|type|direction|action|inout|ereignis|vorgang"
    "|bewegung|(?:bewegungs|buchungs|vorgangs)?art|richtung|dogodek|premik|gibanje|smer"
    "|(?:vrsta|tip)(?:premika|gibanja|dogodka)?",
    "quantity": "(?:order|ordered|pick|delivery|open|remaining)?(?:quantity|qty)|count|bundlecount"
    "|(?:quantity|qty)(?:ordered|open|to(?:pick|ship|load|deliver))|(?:numberof|noof)bundles"
    "|(?:bestell|liefer|soll|rest|offene|kommissionier|lade)?menge|anzahl(?:bunde|bundel)?|bundanzahl|kolicina|kol"
    "|stevilo(?:snopov|vezi|sveznjev|paketov)?|st(?:snopov|vezi)",
    "tonnes": "tonnes?|tons?|t|tonnage|tonnen|tonaza|tone",
    "one_heat": "(?:one|single|same)(?:heat|melt)|(?:eine|gleiche)(?:charge|schmelze)"
    "|(?:chargen|schmelzen)rein|(?:ena|ista)(?:sarza|talina)",
    "material": "materiala?|article|item|product|sku|artikel|produkt|artikla|izdelek|izdelka|sifra",
    "heat": "heat|melt|cast|chargen?|schmelzen?|sarz[ae]|talin[ae]",
    # The rest have no column of their own. They help to read the others.
    "hall": "hall|warehouse|building|shed|bay|aisle|halle|hallenschiff|lager|lagerort|gang|gasse|gebaude"
    "|storage(?:location|type)|sloc|lagertyp|lagerbereich|hal[ae]|skladisc[ea]|hodnik|ladja|whse?|wh|depot",
    "serial": "(?:lot)?serial|(?:los)?serien|serijska(?:stevilka|st)|handlingunit|hu|package|packstuck",
    # A part of the yard, or else something about the bundle, such as where it was made.
    "area": "area|zone|row|section|site|plant|werk|bereich|reihe|obrat|con[ae]|obmocje",
    "sale": "(?:sales|customer|purchase)order|so|po|(?:kunden|verkaufs)?auftrags?|bestellung|bestell"
    "|(?:prodajn[oi])?(?:narocil[oa]|nalog)|narocilnic[ae]",
    "status": r"\w*(?:status|state|zustand)|(?:status|stanje)\w*",
    "stock": "(?:quantity|qty)?onhand|onhand(?:quantity|qty)|(?:in)?stock(?:quantity|qty)?|balance"
    "|(?:lager|ist|gesamt)?bestand|(?:bestands|lager)menge|zaloga",
    "trip": "trip|run|wave|week|shift|fahrt|woche|kw|kalenderwoche|voznja|teden|izmena",
    "note": "(?:note|remark|comment)s?|info|text|bemerkung(?:en)?|kommentar|hinweis|notiz|opomb[ae]|komentar",
    "pieces": "pieces|pcs|bars|stuck|stuckzahl|stk|kos|kosov|kosi",
}
# When a bundle is to leave. In a pick list that is the truck's day; in a history it is only a forecast.
_LEAVING = Pattern(
    "(?:delivery|ship|shipping|shipment|dispatch|due|required)(?:date|day|time)|(?:due|ship|leaves?)(?:by|on)"
    "|due|termin|rok|versandzeit|lieferzeit|(?:cas|ura)(?:odpreme|dobave|dostave)"
    "|(?:liefer|versand)(?:datum|termin|tag)|(?:datum|dan|rok)(?:odpreme|dobave|dostave)|odprema"
)
_COMPILED = {role: Pattern(pattern) for role, pattern in _PATTERNS.items()}
_WHOLE_PLACE = Pattern("(?:{stack})(?:{tier})(?:{slot})?".format_map(_PATTERNS))
_DIRECTION = Pattern(
    r"(?<=\w)\W+(?:(?:high|low|höchst|niedrigst|najvišj|najnižj)\w* (?:first|zuerst|najprej)"
    r"|desc|descending|asc|ascending|absteigend|aufsteigend|padajoče|naraščajoče)\W*$",
    re.IGNORECASE,
)
_AFFIX = Pattern(
    r"^(?:stevilka|oznaka|sifra|ime|st(?=[^ae]))|(?:number|nummer|num|no|nr|id|name|code|tag|st|am|um|on|at|dne)$"
)
_USUAL_DETAIL = Pattern(
    "detail|grade|size|diam|length|mass|weight|heat|pieces|bars|qty|quantity|count|note|comment|customer"
    "|gute|werkstoff|abmessung|durchmesser|lange|gewicht|charge|schmelze|stuck|anzahl|kunde|bemerkung|menge"
    "|kakovost|mere|dimenzij|premer|dolzina|teza|masa|sarza|kos|kupec|opomb|kolicina|material|status"
)


@functools.lru_cache(maxsize=4096)
def meaning_of(heading: str) -> str | None:
    """What a heading says, whatever the table. Text in brackets and “No.” don't matter."""
    bare = _DIRECTION.sub("", re.sub(r"[(\[].*", "", heading[:80]))
    word = plain(bare)
    for form in (word, _AFFIX.sub("", word)):
        if _LEAVING.fullmatch(form):
            return "leaving"
        if role := next((role for role, pattern in _COMPILED.items() if pattern.fullmatch(form)), None):
            return role
    return "stack" if _WHOLE_PLACE.fullmatch(word) else None


def role_of(heading: str, kind: Kind = LAYOUT) -> str | None:
    meaning = meaning_of(heading)
    if meaning == "leaving" and not kind.past:
        meaning = "date"
    return meaning if meaning in kind.roles else None


def is_detail(heading: str) -> bool:
    return bool(_USUAL_DETAIL.search(plain(heading)))
