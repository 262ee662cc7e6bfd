"""The same journal, stock and pick list as ERPs in nine languages might give them. A model wrote them."""

from datetime import date

import pytest

from ssbgui.files.history.reader import read_history
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.picks.reader import read_pick_list
from ssbgui.files.table.choices import Choices
from ssbgui.yard.text.values import read_time

STOCK = read_layout(
    b"bundle,stack,tier,material\nB1,A-1,1,100234\nB2,A-1,1,100234\n,A-2,,", Choices()
).checked()
PLAIN = [("06:10", "in", "N1", ""), ("07:30", "out", "B1", "T1")]


def table(headings, *rows):
    return "\n".join([headings, *(";".join(row) for row in rows)]).encode()


def jobs(data):
    postings = read_history(data, STOCK).checked().postings
    return [(f"{row.time:%H:%M}", row.event, row.bundle.tag, row.load) for row in postings]


@pytest.mark.parametrize(
    ("headings", "words"),
    [
        (
            "Buchungsdatum;Uhrzeit;Bewegungsart;Los-Nr.;Lieferung;Status",
            "Zugang;Abgang;Storno;Gebucht;Entwurf",
        ),
        ("Datum;Ura;Vrsta premika;Serija;Dobavnica;Stanje", "Prejem;Izdaja;Storno izdaje;Končano;Osnutek"),
        (
            "Date comptable;Heure de saisie;Type de mouvement;N° de lot;Bon de livraison;Statut",
            "Entrée de marchandises;Sortie pour livraison;Annulation sortie;Fait;Brouillon",
        ),
        (
            "Data di registrazione;Ora;Tipo movimento;Nr. lotto;N. DDT;Stato",
            "Carico da produzione;Scarico per vendita;Storno scarico;Completato;Bozza",
        ),
        (
            "Fecha registro;Hora;Tipo de movimiento;Nº lote;Albarán;Estado",
            "Entrada;Salida de mercancías;Anulación;Hecho;Borrador",
        ),
        ("Data księgowania;Godzina;Typ dokumentu;Nr partii;Nr dostawy;Status", "PW;WZ;Storno;Wykonano;Szkic"),
        ("Data;Czas;Rodzaj ruchu;Wiązka;Samochód;Stan", "Przyjęcie;Wydanie;Anulowanie;Zakończone;Planowane"),
        (
            "Zúčtovací datum;Čas;Druh pohybu;Číslo šarže;Dodávka;Stav",
            "Příjem;Výdej;Storno výdeje;Hotovo;Koncept",
        ),
        (
            "Boekingsdatum;Tijd;Mutatiesoort;Partijnummer;Zending;Status",
            "Ontvangst;Uitgifte;Tegenboeking;Gereed;Concept",
        ),
        ("Date;Time;Type;Lot;Shipment;State", "451;601;602;Posted;Planned"),
    ],
)
def test_a_journal_with_a_reversal_and_a_draft(headings, words):
    into, out, back, done, draft = words.split(";")
    rows = [
        ("06:10", into, "N1", "", done),
        ("07:30", out, "B1", "T1", done),
        ("08:00", out, "B2", "T2", done),
        ("08:20", back, "B2", "T2", done),
        ("09:00", out, "N1", "T3", draft),
    ]
    assert jobs(table(headings, *(("02.03.2026", *row) for row in rows))) == PLAIN


@pytest.mark.parametrize("pair", ["E A", "E S", "E U", "I O", "P V", "C S", "Receipt Delivery"])
def test_a_pair_of_letters_is_a_likely_reading(pair):
    into, out = pair.split()
    rows = ("2026-03-02 07:30", out, "B1", "T1"), ("2026-03-02 06:10", into, "N1", "")
    data = table("time;type;bundle;load", *rows)
    assert jobs(data) == PLAIN
    assert f"“{out}” is read as: Goods out." in map(str, read_history(data, STOCK).doubts)


@pytest.mark.parametrize(
    ("headings", "mill", "customer"),
    [
        ("Date et heure;Botte;Camion;De;À", "Fournisseurs", "Clients"),
        ("Data e ora;Fascio;Targa;Ubicazione di origine;Ubicazione di destinazione", "Produzione", "Clienti"),
        ("Fecha y hora;Atado;Camión;Desde;Hasta", "Proveedores", "Clientes"),
        ("Data i godzina;Partia;Pojazd;Z lokalizacji;Do lokalizacji", "Dostawcy", "Klienci"),
        ("Datum a čas;Svazek;SPZ;Odkud;Kam", "Výroba", "Zákazníci"),
        ("Tijdstip;Bundelnummer;Kenteken;Van;Naar", "Leveranciers", "Klanten"),
    ],
)
def test_from_and_to(headings, mill, customer):
    rows = ("2026-03-02 06:10", "N1", "", mill, "A‑2"), ("2026-03-02 07:30", "B1", "T1", "A–1", customer)
    assert jobs(table(headings, *rows)) == PLAIN


@pytest.mark.parametrize(
    ("headings", "tonnes", "free", "held"),
    [
        ("Colis;Emplacement;Code article;Poids net;Unité de poids;Type de stock;Date de livraison",
         "tonnes", "Utilisation libre", "Contrôle qualité"),
        ("Collo;Ubicazione;Articolo;Peso netto;U.M.;Tipo stock;Data consegna",
         "tonnellate", "Libero", "Controllo qualità"),
        ("Lote;Ubicación;Artículo;Peso;Unidad de medida;Bloqueado;Fecha de entrega", "Toneladas", "No", "Sí"),
        ("Nr wiązki;Lokalizacja;Materiał;Waga netto;J.m.;Zablokowane;Termin dostawy", "t", "Nie", "Tak"),
        ("Šarže;Umístění;Číslo zboží;Čistá hmotnost;MJ;Druh zásoby;Datum dodání",
         "tuna", "Volná", "Kontrola jakosti"),
        ("Bundel;Locatie;Artikelnummer;Nettogewicht;Eenheid;Geblokkeerd;Leverdatum", "ton", "Nee", "Ja"),
    ],
)  # fmt: skip
def test_todays_stock(headings, tonnes, free, held):
    rows = [
        (tag, "A-1", "100234", "4,48", tonnes, hold, "9.3.2026") for tag, hold in (("B1", free), ("B2", held))
    ]
    facts = read_layout(table(headings, *rows), Choices()).checked().facts
    assert [(facts[tag].mass, facts[tag].hold) for tag in ("B1", "B2")] == [(4480, False), (4480, True)]
    assert (facts["B1"].material, facts["B1"].due) == ("100234", date(2026, 3, 9))


@pytest.mark.parametrize(
    ("headings", "unit"),
    [
        ("Livraison;Article;Qté commandée;Qté livrée;Unité", "botte"),
        ("Consegna;Materiale;Quantità ordinata;Q.tà evasa;UM", "PZ"),
        ("Entrega;Producto;Cantidad;Cantidad entregada;Unidad", "UN"),
        ("Dostawa;Indeks;Ilość zamówiona;Ilość wydana;JM", "szt."),
        ("Dodávka;Materiál;Množství;Dodané množství;Měrná jednotka", "ks"),
        ("Levering;Artikel;Aantal besteld;Aantal geleverd;Eenheid", "stuks"),
    ],
)
def test_the_open_quantity(headings, unit):
    data = table(headings, ("T1", "000000000000100234", "5", "3", unit))
    (load,) = read_pick_list(data, STOCK.bundles).checked().named_loads()
    assert (load.name, load.lines[0].material, load.lines[0].bundles) == ("T1", "100234", 2)


@pytest.mark.parametrize(
    ("text", "month"),
    [
        ("2 mars 2026", 3),
        ("02-GIU-26", 6),
        ("2 de enero de 2026", 1),
        ("2 lipca 2026", 7),
        ("2 mrt. 2026", 3),
    ],
)
def test_a_months_name(text, month):
    assert read_time(text).date() == date(2026, month, 2)
