"""Headings in French, Italian, Spanish, Polish, Czech and Dutch, in that order, for `vocabulary`'s columns.

They are matched without the small words, so “N° de lot” is “lot”, and “Date de livraison” “datelivraison”.
"""

from ssbgui.yard.text.patterns import Pattern

SMALL_WORD = Pattern(
    "d[eiu]?|des|del|dell[ao]?|l[ae]?|les|en|van|n|n[or]|num|numero|nummer|numer|cislo|cis|c"
    "|cod|code|codice|codigo|kod"
)

_DATE = "(?:date|data|fecha|datum)"
_TIME = "(?:heure|ora|orario|hora|godzina|czas|cas|tijd|tijdstip)"
_QTY = "(?:quantite|qte|quantita|qta|cantidad|cant|ilosc|mnozstvi|pocet|aantal|hoeveelheid)"
_MASS = "(?:poids|pes[oi]|wag[ai]|mas[ay]|ciezar|hmotnosti?|vah[ay]|gewichts?)"
_LENGTH = "(?:longueur|lunghezza|longitud|largo|dlugosci?|delk[ay]|lengte)"
_WHOSE = "(?:net|netto|neto|brut|lordo|brutto|bruto|cista|hruba|total|totale)?"
_UNIT = "(?:unite|unita|unidad|jednostka|jednotka|eenheid)"
_PLACE = "(?:emplacement|ubicazione|ubicacion|lokalizacj[ai]|umisteni|lokace|locatie)"
_STORE = "(?:magasin|entrepot|depot|magazzino|almacen|magazynu?|skladu?|magazijn)"
_BOOKING = (
    "(?:mouvement|mvt|comptable|comptabilisation|saisie|ecriture|operation|moviment[oi]"
    "|registrazione|operazione"
    "|mov|movimiento|registro|contabilizacion|contable|document[ou]?|ruchu|operacji|ksiegowania"
    "|zapisu|dokumentu"
    "|pohybu|zauctovani|polozky|dokladu|mutatie|boekings?|bewegings?|transactie|post)"
)
_LOADING = "(?:chargement|depart|carico|partenza|carga|salida|zaladunku|nakladky|odjezdu|laad|vertrek)"
_SENDING = "(?:livraison|expedition|consegna|spedizione|entrega|envio|dostawy|wysylki|dodani|expedice)"
_WHEN = f"(?:{_BOOKING}|{_LOADING})?"
_FROM, _TO = "(?:origine|source|provenienza|origen|zrodlow[ay]|bron)", "(?:destin\\w+|docelow[ay]|cil|doel)"

HEADINGS = {
    "bundle": "bottes?|fardeau|colis|etiquette|fascio|fasci|collo|pacco|etichetta|cartellino|atado|paquete"
    "|bulto|wiazk[ai]|paczk[ai]|etykiet[ay]|svaz(?:ek|ku)|baliku?|stit(?:ek|ku)|colli|pakket",
    "stack": f"{_PLACE}(?:stockage)?|casier|pila|catasta|postazione|estiba|stos|regal|miejsceskladowania"
    "|skladove?(?:misto|a?pozice)|stoh|(?:opslag|magazijn)locatie|vak|opslaglocatie",
    "tier": "niveau|couche|etage|livello|strato|nivel|capa|poziom|warstwa|vrstva|uroven|patro|laag",
    "slot": "posizione|posto|posicion|hueco|pozycja|miejsce|pozice|positie|plaats",
    "order": "priorite|priorita|sequenza|prioridad|secuencia|kolejnosc|priorytet|poradi|volgorde|prioriteit",
    "load": "camion|chargement|livraison|bonlivraison|expedition|bl|spedizione|consegna|ddt|targa"
    "|entrega|envio"
    "|albaran|matricula|samochod|pojazd|ciezarowka|dostaw[ay]|wysylk[ai]|vozidlo|spz|dodavk[ay]|dodacilist"
    "|zasilk[ay]|vrachtwagen|zending|levering|kenteken|pakbon|rit",
    "door": "porte|quai|porta|baia|puerta|muelle|brama|brana|deur|poort",
    "date": f"{_DATE}{_WHEN}|{_WHEN}datum|zuctovacidatum",
    "time": f"{_TIME}{_WHEN}|{_WHEN}tijd|{_DATE}(?:et|e|y|i|a)?{_TIME}|horodatage",
    "event": f"(?:type|tipo|typ|rodzaj|druh|soort|sens|causale|clase){_BOOKING}?|{_BOOKING}(?:type|soort)"
    "|mouvement|movimento|movimiento|operazione|operacion|ruch|operacja|kierunek|pohyb|mutatie"
    "|richting|sentido",
    "quantity": f"{_QTY}(?:commandee|ordinata|pedida|zamowiona|besteld)?|(?:objednane|bestelde?){_QTY}",
    "tonnes": "tonnellate|toneladas|tony|tuny",
    "material": "materiau|matiere|produit|articolo|materiale|prodotto|articulo|producto|materialu|towaru?"
    "|indeks|artykulu?|zapasu|zbozi|polozka|vyrobek|materiaal",
    "due": f"(?:{_DATE}|termin|delai){_SENDING}(?:prevue|prevista)?|echeance|scadenza|vencimiento"
    "|(?:lever|verzend|aflever)datum",
    "received": f"{_DATE}(?:reception|entree|ricevimento|entrata|arrivo|recepcion|entrada|przyjecia|prijmu)"
    "|ontvangstdatum|ontvangen",
    "heat": "coulee|colata|colada|wytopu?|tavb[ay]|smelt",
    "mass": f"{_WHOSE}{_MASS}{_WHOSE}",
    "length": _LENGTH,
    "hold": f"(?:{_QTY}|stock)?(?:bloquee?|bloccat[oa]|bloquead[oa]|zablokowan[aey]|blokovan[aeoy]"
    "|geblokkeerd)"
    f"{_QTY}?|blocage|blocco|bloqueo|blokace|blokkade",
    "grade": "nuance|qualite|qualita|calidad|gatunek|jakost|kwaliteit",
    "size": "diametre|diametro|dimensione|medida|srednica|wymiar|prumer|rozmer|afmeting",
    "mass_unit": f"(?:{_UNIT}|um|jm|mj){_MASS}|{_MASS}{_UNIT}",
    "length_unit": f"(?:{_UNIT}|um|jm|mj){_LENGTH}|{_LENGTH}{_UNIT}",
    "unit": f"(?:merna|maat|basis)?{_UNIT}(?:mesure|misura|medida|miary|base)?|udm|jm|mj",
    "put_away": f"{_DATE}(?:rangement|stockage|stoccaggio|ubicacion|skladowania|zaskladneni|naskladneni)"
    "|(?:inslag|opslag)datum",
    "hall": _STORE,
    "serial": "serie|seriale|seryjny|(?:seriove|vyrobni)",
    "batch": "lotto|lote|partita|partida|parti[ai]|partii|partij|lot[eo]?serie",
    "sale": "commande(?:client)?|ordine(?:cliente|vendita)?|pedido(?:venta)?|zamowieni[ae]|objednavk[ay]"
    "|zakazk[ay]|verkooporder",
    "customer": "cliente|klient|odbiorca|kontrahent|zakaznik|odberatel|klant",
    "document": "documento|piece|riferimento|referencia|dokumentu|dokladu?|referentie",
    "stock_type": "(?:type|tipo|rodzaj|typ|druh)(?:stock|giacenza|zapasu|zasoby?)|voorraad(?:type|soort)",
    "status": "(?:statut|etat|stato|estado|stav)\\w{0,12}|stan",
    "stock": "giacenza|existencias|zapas|zasoba|voorraad",
    "open": f"{_QTY}?(?:restante|reste(?:a?livrer)?|reliquat|alivrer|residu[ao]|daevadere|aperta|pendiente"
    f"|pozostal[ao]|dowydania|dorealizacji|zbyva(?:jici|dodat)?|openstaande?|open|resterende?"
    f"|televeren){_QTY}?",
    "delivered": f"{_QTY}?(?:livree?|expediee?|consegnat[ao]|evas[ao]|spedit[ao]|entregad[ao]|servid[ao]"
    f"|enviad[ao]|wydan[ao]|dostarczon[ao]|zrealizowan[ao]|dodan[eo]|geleverde?){_QTY}?",
    "source": f"(?:{_PLACE}|{_STORE})?{_FROM}|(?:de|depuis|da|desde|ze?|van)(?:{_PLACE}|{_STORE})?"
    "|skad|odkud",
    "destination": f"(?:{_PLACE}|{_STORE})?{_TO}|(?:vers|hacia|hasta|do|naar)(?:{_PLACE}|{_STORE})?|dokad|kam"
    f"|a(?:{_PLACE}|{_STORE})",
    "reversal": "annule|extourne|annullato|stornato|anulado|anulowan[ey]|stornovano|geannuleerd",
    "note": "remarques?|commentaire|observaciones|uwagi|poznamka|opmerking",
    "pieces": "pezzi|piezas|sztuki?|kusy|stuks",
}
