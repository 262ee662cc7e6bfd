"""The codes and words with which ERPs say what a booking is, as `plain` spells them.

To teach the reader another ERP, add a row to ERPS.
"""

from typing import Literal, NamedTuple

from ssbgui.yard.text.patterns import Pattern

# A transfer may stay in the hall or not. “none” is no crane work, such as a release by quality.
Meaning = Literal["in", "out", "moved", "transfer", "none", "reversal"]


class Erp(NamedTuple):
    name: str
    telling: str  # codes that no other ERP has. Without one of them in a column, the row doesn't apply
    codes: dict[Meaning, str]
    books_both_sides: bool = False  # a row with the opposite sign is the receiver's, and no reversal


ERPS = (
    Erp(  # movement types. A reversal is mostly its booking's type plus one
        "SAP",
        "[1-35-7][0-9][0-9]",
        {
            "in": "101|105|109|131|305|315|451|50[135]|511|52[135]|531|56[135]|632|65[1357]|70[137]|71[2468]",
            "out": "122|161|2[02-689]1|303|313|33[135]|351|541|55[135]|6[0236]1|64[1357]|70[248]|71[1357]",
            "transfer": "30[19]|311|32[35]",
            "none": "10[3478]|12[145]|14[12]|31[07-9]|32[012]|34[0-49]|350|41[1-6]|44[12]|45[3-9]"
            "|54[34]|63[34]",
            "reversal": "10[26]|110|123|132|162|2[02-689]2|30[246]|31[246]|32[46]|33[246]|352|452|50[246]|512"
            "|52[246]|532|542|55[246]|56[246]|6[026]2|64[2468]|65[2468]",
        },
        books_both_sides=True,
    ),
    Erp(  # stock transaction types. Elsewhere GI is a goods issue
        "Sage 50",
        "go|a[io]|m[io]",
        {"in": "gi|gr|ai|mi|di", "out": "go|ao|mo|do|wo"},
    ),
    Erp(  # item ledger entry types
        "Business Central",
        "(?:positive|negative)adjmt|(?:assembly)?(?:output|consumption)|istmeldung|montage\\w+",
        {
            "in": "positiveadjmt|(?:assembly)?output|istmeldung|montageausstoss",
            "out": "negativeadjmt|(?:assembly)?consumption|montageverbrauch",
        },
    ),
    Erp("Subiekt", "[pw]z|[pr]w", {"in": "pz|pw", "out": "wz|rw", "transfer": "mm"}),  # usual in Poland
)

# For any ERP. A word such as “delivery” goes both ways, so it is asked about.
WORDS: dict[Meaning, str] = {
    "in": "(?:goods|stock|check|booked|qty|quantity|adjustment)?in|in(?:bound|coming|wards?)|gr|purchased?"
    "|(?:goods)?(?:receipts?|received?)|arriv(?:al|ed?)|putaway|produc(?:ed|tion)|positiveadjustment"
    "|(?:sales|customer)returns?(?:receipt)?|ein|rein|(?:waren|lager)?(?:eingang|zugang)(?:smenge)?|we|einkauf"
    "|ein(?:lagerung|lagern|gelagert)|ankunft|produktion|kundenretoure|vhod|noter|(?:prejem|prevzem)(?:blaga)?"
    "|pre[jv]z?eto|prevzemnica|prejemnica|prihod|vstop|uskladisc(?:enje|eno)|proizvodnja|nabava|nakup|visek"
    "|entrees?|receptions?|achats?|positif|entrata|carico|ingresso|ricevimento|acquisto|produzione|positiv[ao]"
    "|entradas?|recepcion|compra|produccion|przyjeci[ae]|przychod|zakup|produkcja|prijem|prijemka|vyroba"
    "|naskladneni|ontvangst|inslag|inkomend|inkoop|productie|positieve|pozitivna|goederenontvangst",
    "out": "(?:goods|stock|check|booked|qty|quantity|adjustment)?out|out(?:bound|going|wards?)|g[id]|sales?"
    "|(?:goods)?issue[ds]?|d[ie]spatch(?:ed)?|ship(?:ped|ment|ping)?|pick(?:ed)?|sold|scrap(?:ped|ping)?"
    "|negativeadjustment|deliveryorders?|(?:purchase|vendor|supplier)returns?(?:shipment)?|aus|raus|w[al]"
    "|(?:waren|lager)?(?:ausgang|abgang)(?:smenge)?|aus(?:lagerung|lagern|gelagert|lieferung|geliefert)"
    "|versand|versendet|verladung|verladen|entnahme|verkauf|verbrauch|verschrottung|izhod|ven|izdajnica"
    "|(?:izdaja|odprema)(?:blaga)?|izdano|odpremljeno|odhod|izstop|izskladisc(?:enje|eno)|prodaja|poraba"
    "|dobavnica|odpis|manko|sorties?|expeditions?|ventes?|consommation|negatif|uscita|scarico|spedizione"
    "|vendita|consumo|negativ[ao]|salidas?|expedicion|envio|venta|wydani[ae]|rozchod|sprzedaz|wysy[lł]ka|zuzycie"
    "|vydej|vydejka|prodej|spotreba|expedice|vyskladneni|uit|uitgifte|uitslag|uitgaand|verkoop|verbruik"
    "|verzending|negatieve|negativna|goederenafgifte",
    "moved": "moved|reshuffle|relocat(?:ed|ion)|umgelagert|umstapeln|umstapelung|prelaganje",
    "transfer": "move|(?:stock|bin|internal)?transfers?|tf|umlagerung|umbuchung|u[lb]|premik|prenos"
    "|preskladiscenje|medskladiscni(?:ca|prenos)|transfert|trasferimento|transferencia|traslado|traspaso"
    "|przesuniecie|prevod|prevodka|presun|verplaatsing|overboeking",
    "reversal": "reversal|reversed?|rev|undo|undone|cancel(?:l?ed|l?ation)?|storn\\w+|\\w+storno"
    "|preklic|razveljavitev|annul\\w+|anul\\w+|extourne|contrepassation|tegenboeking|terugboeking",
}
# What follows one of these only tells from where or what for: an “issue to production” is goods out.
PREPOSITION = Pattern(
    "to|for|from|into|an|aus|von|fur|fuer|zu[mr]?|iz|od|v|na|za|d[aeo]|desde|pour|per|para|z|van|naar"
)
GOES_BACK = Pattern(r"return|retour|rue?ck|vracil|\Areso|devol|zwrot|vrat")

# Goods in and goods out, where a column has just these two. Each alone could be either.
PAIRS = Pattern(
    "e [asu]|i [ou]|z a|p [irvw]|c s|r [is]|s h"
    "|in (?:deliver(?:y|ies|ed)|lieferung|dobava|livraisons?|consegna|entrega|dodavka|levering)"
)

# Statuses. The second kind is unfinished only beside the first, since it may also describe the steel.
DONE = Pattern(
    "done|executed|submitted|posted|booked|completed?|closed|finished|erledigt|gebucht|abgeschlossen|fertig"
    "|(?:koncan|zakljucen|knjizen|opravljen|izveden)[aoi]?"
    "|fait|termine|comptabilise|valide|completato|registrato|eseguito|hecho|realizado|contabilizado|registrado"
    "|(?:wykonan|zakonczon|zaksiegowan|zatwierdzon)[aeoy]|hotovo|dokonceno|zauctovano|gereed|voltooid|geboekt"
)
UNFINISHED = Pattern(
    r"(?:partially|teilweise|delno)?(?:available|verfue?gbar|navoljo|razpolozljivo)|ready|assigned|reserved"
    r"|confirmed|new|open|released|in(?:progress|process)|bereit|reserviert|neu|offen|freigegeben|inarbeit"
    r"|inbearbeitung|(?:pripravljen|rezerviran|odprt|nov)[aoi]?|v(?:teku|obdelavi)"
    r"|pret|pronto|listo|preparado|gotow[ey]|pripraveno|klaar|disponi?ble|disponibile"
)
PLANNED = Pattern(
    r"draft|planned|scheduled|forecast|pending|waiting\w*|onorder|inplanung|simulated|notstarted|(?:un|not)(?:posted|done)|todo|entwurf|geplant"
    r"|wart(?:en|et|end)\w*|vorerfasst|(?:un|nicht)gebucht|osnutek|(?:nacrtovan|planiran|neknjizen)[aoi]?"
    r"|vpripravi|caka\w*|brouillon|planifie|prevu|enattente|bozza|pianificato|previst[oa]|inattesa|borrador"
    r"|planificad[oa]|enespera|pendiente|szkic|projekt|robocz[aey]|bufor|(?:za)?planowan[aey]|oczekuj\w+"
    r"|koncept|navrh|(?:na)?planovan[oy]|ceka\w*|concept|gepland|wachten\w*"
)

# The sign, where it has a column of its own. In SAP a debit (Soll) adds to the stock.
SIGNS = {"s": 1, "soll": 1, "debit": 1, "d": 1, "h": -1, "haben": -1, "credit": -1, "c": -1}

# Part of the name of a place in the store.
IN_STORE = Pattern(
    "stock|store|warehouse|yard|lager|bestand|halle|skladisc|zalog|maga[sz]|almacen|sklad|voorraad"
)
