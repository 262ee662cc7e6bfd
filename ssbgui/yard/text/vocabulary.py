"""The table of facts, and of all other columns that we know. Layouts, pick lists and histories share it.

Headings are patterns for what `plain` leaves of them: English first, then German and Slovenian. `languages`
has six more. The first row that fits a heading counts. To teach the readers another heading, add it there
or here.
"""

from collections.abc import Callable
from dataclasses import dataclass

from ssbgui.messages import Message, say
from ssbgui.yard.text import fact_values
from ssbgui.yard.text.patterns import Pattern


@dataclass(frozen=True)
class Column:
    """One that the user can choose."""

    title: Message
    noun: Message  # within a sentence
    headings: str


@dataclass(frozen=True)
class Fact(Column):
    read: Callable[[fact_values.Written], object]


_MASS = "mass|weight|wt|wgt|gewicht|gew|masse|teza|masa"
_WHOSE = (
    "(?:net|netto|neto|gross|brutto|bruto|total|gesamt|skupna|actual|ist|dejanska|bundle|bund|tag|lot|batch"
    "|theo(?:r|retical|retisches)?|calc(?:ulated)?|scale)"
)
_UNIT = "units?|uom|um|unitofmeasure|me|einheit|einh|em|enota(?:mere)?"
_QTY = "(?:quantity|qty|qnty)"
_LOADING = "loading|load|truck|departure|pickup|collection|planned|scheduled|verlade|lade|abfahrts?|abhol"
_BOOKING = (
    "posting|pstng|booking|movement|transaction|trans|event|entry|document|doc|registering|physical|effective"
    "|creation|created|buchungs|buch|bewegungs|beleg|erfassungs|registrierungs"
)
_OF = "nakladanja|naklada|natovarjanja|odhoda|prevoza|knjizenja|premika|dogodka|vnosa|dokumenta|prometa"
_PLACE = "(?:storage)?(?:location|s?loc|bin|warehouse|whse|stack|lagerplatz|lagerort|lager|platz|ort|stapel)"
_SITE = "(?:lokacij[aeo]|skladisc[ae]|mest[ao])"
LOAD_WORDS = (
    "load|truck|lorry|shipment|delivery|group|ladung|lkw|lieferung|lieferschein|tour|fuhre|sendung"
    "|tovora?|tovornjaka?|kamiona?|po[sš]iljk[ae]|dobavnic[ae]"
)

FACTS = {
    "material": Fact(
        say("Material"),
        say("material"),
        "materiala?|matnr|article|item|sku|product|part|stockcode|artikel|produkt|erzeugnis"
        "|artikla|izdelek|izdelka|ident|sifra",
        fact_values.text,
    ),
    "due": Fact(
        say("Due"),
        say("due date"),
        "(?:planned|requested|promised|confirmed)?(?:delivery|deliv|ship|shipping|shipment|dispatch|despatch"
        "|due|required|promised)(?:date|day)|(?:due|ship|leaves?)(?:by|on)|due|promised"
        "|(?:wunsch)?(?:liefer|versand)(?:datum|termin|tag)|termin|fae?llig(?:keit|keitsdatum)?"
        "|rok|(?:datum|dan|rok)(?:odpreme|dobave|dostave)|odprema|dobavnirok|zapadlost",
        fact_values.day,
    ),
    "received": Fact(
        say("Received"),
        say("date received"),
        "received(?:date)?|datereceived|(?:goods)?receiptdate|goodsreceipt|grdate|arrived|datein|incomingdate"
        "|(?:waren)?eingang(?:sdatum)?|wedatum|zugang(?:sdatum)?|eingelagert|einlagerung(?:sdatum)?"
        "|prejeto|prejem|datumprejema|prevzem|prevzeto|datumprevzema",
        fact_values.moment,
    ),
    "heat": Fact(
        say("Heat"), say("heat"), "heat|melt|cast|chargen?|schmelzen?|sarz[ae]|talin[ae]", fact_values.text
    ),
    "mass": Fact(
        say("Mass"),
        say("mass"),
        f"{_WHOSE}?(?:{_MASS})(?:(?:per|pro|je)?{_WHOSE}|snopa|vezi)?|ntgew|brgew",
        fact_values.mass,
    ),
    "length": Fact(
        say("Length"),
        say("length"),
        "(?:bar|bundle)?(?:length|len|lgth)|(?:stab|bund)?lae?nge|dolzina(?:palic|snopa)?",
        fact_values.length,
    ),
    "hold": Fact(
        say("On hold"),
        say("hold"),
        f"(?:on|qa|qc|quality)?hold|held|(?:blocked|quarantined?|restricted(?:use)?)(?:stock|{_QTY})?"
        f"|{_QTY}(?:blocked|onhold)|(?:in)?qual(?:ity)?insp(?:ection)?(?:stock)?"
        "|gesperrt(?:erbestand|emenge)?|(?:qs)?sperre|sperr(?:kennzeichen|bestand|menge)|nichtfrei"
        "|(?:in)?q(?:ual|ualitae?ts)?prue?f(?:ung)?|prue?fbestand"
        "|zadrzano?|zadrzanje|blokiran[ao]?(?:zaloga|kolicina)?|blokada|zapora|v?kontrol[ai]kakovosti",
        fact_values.is_set,
    ),
}

ROLES = {
    "bundle": Column(
        say("Tag"),
        say("bundle tag"),
        "bundles?|tags?|bundletag|id|ssb|setofsteelbars|label|barcode|bunde?|bundel|buendel|kennung"
        "|bundkennung|etikett|etiketten|vezi?|snop[ai]?|svezenj|sveznja|oznaka|etiketa|paketa?",
    ),
    "stack": Column(
        say("Stack"),
        say("stack"),
        "stack|pile|rack|location|bin|(?:storage|stock)bin|binlocation|lgpla|stapel|lagerplatz|stellplatz"
        "|gestell|sklada?|skladovnic[ae]|kupa?|lokacija|skladiscnomesto|skladiscnalokacija",
    ),
    "tier": Column(
        say("Tier"), say("tier"), "tier|level|layer|lagen?|ebene|schicht|nivo|plasti?|sloja?|etaza|raven"
    ),
    "slot": Column(say("Slot"), say("slot"), "slot|position|pos|place|platz|fach|mest[oa]|pozicija|polozaj"),
    "order": Column(
        say("Order"),
        say("order number"),
        "order|priority|prio|sequence|seq|rank|(?:dispatch|pick|picking|loading|shipping)(?:order"
        "|sequence|seq|priority)|(?:verlade|versand|lade|auslager|entnahme)?(?:reihen)?folge|rang|prioritae?t"
        "|(?:vrstnired|zaporedje)(?:odpreme|nakladanja)?|zaporednastevilka|zaporednast|zapstevilka|zapst"
        "|prioriteta",
    ),
    "load": Column(
        say("Truck"),
        say("truck"),
        f"{LOAD_WORDS}|deliverynote|auslieferung|vehicle|(?:truck|licen[cs]e|number)plate|fahrzeug"
        "|(?:lkw|kfz)?kennzeichen|vozil[oa]|dostav[ae]|dobav[ae]|registrska(?:stevilka|oznaka)?",
    ),
    "door": Column(
        say("Door"),
        say("door"),
        "(?:dock|loading)?door|gate|dock|ramp|(?:loading|truck)(?:bay|dock|ramp|point)"
        "|(?:lade|verlade)?(?:tor|rampe)|(?:ver)?ladestelle|vrata|rampa|nakladalnomesto",
    ),
    "date": Column(
        say("Date"),
        say("date"),
        f"(?:{_LOADING}|{_BOOKING})?(?:date|day|datum|dat)|date(?:of)?(?:entry|done|transfer)|budat|cpudt"
        "|(?:posted|entered|booked)on|(?:gebucht|erfasst)am|(?:verlade|lade|wochen|abhol)tag|weekday"
        f"|(?:verlade|lade|abhol)termin|(?:datum|dan)(?:{_OF})?",
    ),
    "time": Column(
        say("Time"),
        say("time"),
        f"(?:{_LOADING}|{_BOOKING})?(?:time|zeit|uhrzeit|zeitpunkt)|date(?:and)?time|timestamp|timeslot"
        "|timeof(?:entry|day|posting)|(?:posted|entered|booked)at|cputm|when|departure|departs|eta|etd"
        "|(?:gebucht|erfasst)um|abfahrt|abholung|zeitstempel|zeitfenster|datum(?:und)?(?:uhr)?zeit"
        f"|(?:cas|ura)(?:{_OF})?|odhod|datum(?:in)?(?:cas|ura)",
    ),
    "event": Column(
        say("In or out"),
        say("direction, in or out"),
        "(?:goods|stock)?(?:movement|event|transaction|trans?|operation|mvm?t)(?:type)?(?:text)?"
        "|(?:entry|posting|move)?type|bewart"
        "|direction|action|inout|bwart|bwa|ereignis|vorgang|bewegung|richtung"
        "|(?:bewegungs|buchungs|vorgangs|posten)?art(?:entext)?|dogodek|premik|gibanje|smer"
        "|(?:vrsta|tip)(?:premika|gibanja|dogodka|prometa|postavke|knjizbe|dokumenta)?",
    ),
    "quantity": Column(
        say("Quantity"),
        say("number of bundles"),
        f"(?:order|ordered|pick|delivery|dlv|requested|required|actual|transaction|trans|movement)?{_QTY}"
        "|count|bundlecount|erfmg|lfimg|ordered|demand|bestellt|bedarf"
        f"|{_QTY}(?:ordered|change|moved|base|in(?:un|base|sales|order|stock)\\w*)|changein{_QTY}"
        "|(?:numberof|noof)bundles|(?:bestell|auftrags|liefer|soll|kommissionier|lade|buchungs|bewegungs)?menge"
        r"|mengein\w*me|(?:mengen|bestands)(?:ver)?ae?nderung|anzahl(?:bunde|bundel)?|bundanzahl"
        r"|(?:narocena)?kolicina|naroceno|kol|kolicinav\w*(?:enoti|em)\w*|sprememba(?:kolicine|zaloge)"
        "|stevilo(?:snopov|vezi|sveznjev|paketov)?|st(?:snopov|vezi)",
    ),
    "tonnes": Column(say("Tonnes"), say("tonnes"), "tonnes?|tons?|t|tonnage|tonnen|tonaza|tone"),
    "one_heat": Column(
        say("One heat"),
        say("single heat"),
        "(?:one|single|same)(?:heat|melt)|(?:eine|gleiche)(?:charge|schmelze)"
        "|(?:chargen|schmelzen)rein|(?:ena|ista)(?:sarza|talina)",
    ),
}

COLUMNS: dict[str, Column] = {**ROLES, **FACTS}

# These help to read the others.
OTHERS = {
    "grade": "(?:steel)?grade|quality|(?:stahl)?gue?te|stahlsorte|werkstoff|qualitat|kakovost|kvaliteta",
    "size": "size|diameter|dia|dimensions?|abmessung|durchmesser|mere|dimenzij[ae]|premer",
    "mass_unit": f"{_WHOSE}?(?:{_MASS})s?(?:{_UNIT})"
    f"|(?:{_UNIT})(?:of|za)?(?:{_MASS}|teze|mase|tezo)|wun|gewei",
    "length_unit": f"(?:length|len|lae?ngen?)(?:{_UNIT})|(?:{_UNIT})(?:of|za)?(?:length|lae?nge|dolzin[eo])",
    "unit": f"(?:base|stock|sales|{_QTY}|basis|mengen|basismengen|erfassungs|osnovna|merska)?(?:{_UNIT})"
    "|unitofentry|bun|eun|bme|vme|eme|meins|erfme|einheitencode",
    "kilograms": f"(?:{_WHOSE})?(?:kgs?|lbs?)(?:{_WHOSE})?",
    "leaving": "(?:delivery|ship|shipping|shipment|dispatch|due|required)time|versandzeit|lieferzeit"
    "|(?:cas|ura)(?:odpreme|dobave|dostave)",
    "put_away": "(?:(?:date|time)(?:of)?)?(?:putaway|stored|placed|stacked|instock(?=since)"
    "|last(?:moved?|movement|placement|(?:goods)?receipt|putaway))(?:date|time|datetime|since)?|indate"
    "|einlager(?:ungs)?(?:zeit|zeitpunkt)|einlagerdatum|letzter?(?:bewegung|einlagerung|zugang)"
    "|uskladisceno|(?:datum|cas)(?:uskladiscenja|odlaganja)|odlozeno|zadnjipremik",
    "hall": "hall|warehouse|building|shed|bay|aisle|halle|hallenschiff|lager|lagerort|gang|gasse|gebaude"
    "|storage(?:location|type)|sloc|lagertyp|lagerbereich|hal[ae]|skladisc[ea]|hodnik|ladja|whse?|wh|depot",
    "serial": "(?:lot|batch)?serial|(?:los|chargen)?serien|serijska(?:stevilka|st)|handlingunit|hu|package"
    "|packstuck|storageunit|lagereinheit|sscc",
    "batch": "batch(?:es)?|lots?|charg|los|partie|serij[ae]|lota",
    # A part of the yard, or else something about the bundle, such as where it was made.
    "area": "area|zone|row|section|site|plant|werk|bereich|reihe|obrat|con[ae]|obmocje",
    "sale": "(?:sales|customer|purchase)order|so|po|(?:kunden|verkaufs)?auftrags?|bestellung|bestell"
    "|(?:prodajn[oi])?(?:narocil[oa]|nalog)|narocilnic[ae]",
    "customer": "customer|client|shipto(?:party)?|soldto(?:party)?|kunden?|debitor|warenempfae?nger"
    "|kupec|kupca|stranka|prejemnik",
    "document": "(?:material|mat|source)?(?:document|doc)|reference|ref|voucher|mblnr|xblnr"
    "|(?:material)?beleg|referenz|dokumenta?|referenca|sklic",
    "stock_type": "stock(?:type|category)|insmk|bestq|bestands(?:art|typ|qualifikation)|(?:vrsta|tip)zaloge",
    "status": r"\w*(?:status|state|zustand)|(?:status|stanje)\w*",
    "stock": f"{_QTY}?onhand|onhand{_QTY}|(?:in)?stock{_QTY}?|(?:inventoried|counted){_QTY}"
    "|balance|(?:total|available)stock"
    "|unrestricted(?:use)?(?:stock)?|(?:lager|ist|gesamt)?bestand|(?:bestands|lager)menge|freiverwendbar"
    "|(?:prosta)?zaloga",
    "open": f"(?:open|remaining|outstanding)(?:{_QTY})?|{_QTY}(?:open|remaining|outstanding|left)"
    f"|{_QTY}?(?:still)?to(?:be)?(?:pick|ship|load|deliver)(?:p?ed)?|backorder(?:ed)?{_QTY}?"
    f"|balance{_QTY}"
    "|(?:rest|offene)(?:liefer)?(?:menge|mng)|mengeoffen|offen|rest|(?:noch)?zuliefern|restauftragsmenge"
    "|(?:odprta|preostala|nedobavljena)kolicina|odprto|preostanek|ostanek|zadobavo",
    "delivered": f"(?:already)?(?:delivered|shipped|issued|despatched|dispatched){_QTY}?"
    f"|{_QTY}(?:delivered|shipped|issued|despatched|dispatched|done)|done{_QTY}?"
    "|(?:bereits)?geliefert(?:emenge)?|mengegeliefert|erledigt(?:emenge)?"
    "|(?:ze)?(?:dobavljen|odpremljen|izdan)[ao](?:kolicina)?",
    "source": f"(?:from|source|src|origin|issuing|von|quell)(?:{_PLACE})?|{_PLACE}from|quelle|herkunft"
    "|abgangslager"
    f"|(?:iz|od|z|s|izvorn[ao]){_SITE}|iz|od|izvor",
    "destination": f"(?:to|destination|dest|target|receiving|nach|ziel)(?:{_PLACE})?|{_PLACE}to"
    "|zugangslager"
    f"|(?:v|na|do|ciljn[ao]){_SITE}|v|na|do|cilj",
    "sign": "debitcredit(?:ind|indicator)?|dc(?:ind|indicator)?|shkzg|sollhaben(?:kennz|kennzeichen)?|sh",
    "reversal": "(?:is)?(?:reversal|reversed|cancell?ed|correction)(?:flag|indicator|by)?"
    "|storno(?:kennzeichen|kz)?|storniert|korrektur|storniran[ao]?|popravek",
    "trip": "trip|run|wave|week|shift|fahrt|woche|kw|kalenderwoche|voznja|teden|izmena",
    "note": "(?:note|remark|comment)s?|info|text|bemerkung(?:en)?|kommentar|hinweis|notiz|opomb[ae]|komentar",
    "pieces": "pieces|pcs|bars|stuck|stuckzahl|stk|kos|kosov|kosi",
}

AMOUNTS = ("quantity", "delivered", "tonnes", "kilograms", "pieces")

# Part of a heading that plainly describes a bundle.
USUAL_DETAIL = Pattern(
    "detail|grade|size|diam|length|mass|weight|heat|pieces|bars|qty|quantity|count|note|comment|customer"
    "|gute|werkstoff|abmessung|durchmesser|lange|gewicht|charge|schmelze|stuck|anzahl|kunde|bemerkung|menge"
    "|kakovost|mere|dimenzij|premer|dolzina|teza|masa|sarza|kos|kupec|opomb|kolicina|material|status"
)

# Part of a heading over what is still to be delivered.
STILL_OPEN = Pattern(
    "open|remain|outstanding|pending|undelivered|unshipped|offen|rest|odprt|preosta|residu|pozost|zbyv"
)

# A status or a stock type that is a hold. The codes are SAP's, and count only as a stock type.
HELD_STATUS = Pattern(
    r"(?:stock|bestand|zaloga)?(?:q\w{0,8}?|on|in|under|awaiting|v|na)?"
    r"(?:hold|held|block(?:ed|ing)|rejected|restricted(?:use)?|quarant\w+|damaged"
    r"|(?:qual|quality)?insp(?:ection)?|quality(?:control|check)|qi|gesperrt(?:er)?|sperre?|nichtfrei"
    r"|(?:qualitae?ts|q)?prue?f(?:ung)?|zadrzan\w*|blok\w+|karanten[ai]|kontrol[ai](?:kakovosti)?)"
    r"(?:stock|bestand|zaloga)?(?:returns)?"
    r"|(?:stock|zapas|en|in|w|v)?(?:bloqu|bloccat|zablokow|geblokk|cuarent|kwarant|karanten|inspecc|ispez"
    r"|controle?(?:de)?(?:qualit|calidad)|controllo(?:di)?qualit|kontrol[aei](?:jakos|kvalit)|kwaliteitscontr)\w*"
)
HELD_STOCK_TYPE = Pattern("[qsx23]|q[34pc]|b[56]|quality|qualitae?t|(?:in|under)review")

# Part of the name of a place that is no stack.
NO_STACK = Pattern(
    "partner|vendor|supplier|customer|virtual|production|scrap|adjustment|transit|input|output|packing|shipping"
    "|receiving|dispatch|staging|g[ir]zone|lieferant|kunde|virtuell|produktion|fertigung|schrott|ausschuss"
    "|inventur|versand|warenein|warenaus|w[ae]zone|bereitstell|dobavitelj|kup(?:ec|ci)|strank|proizvodnj|odpad"
    "|odprem|prevzem|fournisseur|client|expedi|recep|rebut|fornitor|spedizion|ricevim|produzion|proveedor"
    "|produccion|dostawc|klient|wysy[lł]k|produkcj|przyjec|dodavatel|zakazni|vyrob|leverancier|klant|productie"
)
