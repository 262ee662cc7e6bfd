"""Movement journals in the shapes of several ERPs. A model wrote them."""

from dataclasses import replace
from pathlib import Path

import pytest

from ssbgui.files.history.reader import read_history
from ssbgui.files.layouts.bundle_lists import read_arrivals
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.picks.reader import read_pick_list
from ssbgui.files.table.choices import Choices
from ssbgui.strategies import make_strategy
from ssbgui.study.replay import replay
from ssbgui.yard import Door, Point
from ssbgui.yard.facts import facts_of

STOCK = read_layout(
    b"bundle,stack,tier,material,mass\n4101,A-01,1,100234,2000\n4102,A-01,1,100234,2000\n"
    b"4103,A-02,1,100871,2000\n,A-03,,,",
    Choices(),
).checked()
PLAIN = ["02 06:10 in 4201", "02 07:30 out 4101 4102", "03 09:15 out 4201"]

FOLDER = Path(__file__).parents[1] / "samples" / "journals"
JOURNALS = {path.stem: path.read_text(encoding="utf-8") for path in sorted(FOLDER.glob("*.csv"))}


def read(text, stock=STOCK, **answers):
    return read_history(text.replace("@", "2026-03-02 ").encode(), stock, Choices(answers=answers))


def jobs(result):
    return [" ".join([f"{job.time:%d %H:%M}", job.event, *job.tags]) for job in result.checked().jobs]


@pytest.mark.parametrize("name", JOURNALS)
def test_a_journal_reads_as_the_plain_history(name):
    assert jobs(read(JOURNALS[name])) == PLAIN


def test_a_goods_receipt_keeps_what_describes_the_bundle():
    result = read(JOURNALS["sap-in-english"])
    facts = facts_of(result.checked().postings[0].bundle.details, STOCK.site.facts)
    assert (facts.material, facts.mass) == ("100234", 2000)
    assert "“MvT” is read as in SAP." in map(str, result.notes)


def test_from_and_to_give_the_stacks():
    places = [(row.event, row.stack) for row in read(JOURNALS["odoo"]).checked().postings]
    assert places == [("in", "A-03"), ("out", "A-01"), ("out", "A-01"), ("moved", "A-01"), ("out", "A-03")]


def test_gi_is_goods_in_only_beside_sages_other_codes():
    assert jobs(read("time,bundle,type\n@06:00,N1,GR\n@07:00,N1,GI")) == ["02 06:00 in N1", "02 07:00 out N1"]
    assert jobs(read("time,bundle,type\n@06:00,N1,GI\n@07:00,N1,GO")) == ["02 06:00 in N1", "02 07:00 out N1"]


def test_a_code_of_the_plants_own_goes_by_its_sign_or_is_asked_about():
    text = "time,bundle,Movement type,Quantity\n@06:00,N1,101,1\n@07:00,4101,601,{0}1\n@08:00,N1,Z61,{0}1"
    assert jobs(read(text.format("-")))[-1] == "02 08:00 out N1"
    assert read(text.format("")).refusal.question.key == "event-z61"
    assert len(jobs(read(text.format("-"), **{"event-601": "neither"}))) == 2


def test_a_return_is_crane_work_and_an_undone_shipment_is_none():
    text = "time,Entry Type,Document No.,Lot No.,Quantity\n@07:00,Sale,S1,4101,-1\n@07:00,Sale,S1,4102,-1\n"
    assert jobs(read(f"{text}@15:00,Sale,R1,4101,1")) == ["02 07:00 out 4101 4102", "02 15:00 in 4101"]
    assert jobs(read(f"{text}@15:00,Sale,S1,4101,1")) == ["02 07:00 out 4102"]


def test_a_reversal_of_a_booking_before_the_journal_undoes_no_other():
    text = "time,bundle,MvT\n@06:00,4101,601\n@07:00,4101,102\n@08:00,N1,602"
    assert jobs(read(text)) == ["02 06:00 out 4101"]


def test_a_status_that_describes_the_steel_is_no_draft():
    assert jobs(read("time,event,bundle,Status\n@06:00,in,N1,Available\n@07:00,in,N2,Draft")) == [
        "02 06:00 in N1"
    ]


def test_a_heat_beside_material_lines_is_no_tag():
    (job,) = read("time,event,material,Charge\n@06:00,out,100234,H7").checked().jobs
    assert (job.tags, job.lines[0].heat) == ([], "H7")


def test_offsets_decide_the_order_when_the_clocks_go_back():
    text = "time,event,bundle\n2026-10-25T02:10:00+01:00,out,N1\n2026-10-25T02:50:00+02:00,in,N1"
    assert jobs(read(text)) == ["25 02:50 in N1", "25 03:10 out N1"]


PARTS = "time,event,bundle,load,Quantity,Unit\n@07:00,out,4101,T1,-0.5,TO\n@12:00,out,4102,T2,-2,TO\n"


def test_a_part_that_is_issued_leaves_the_bundle_in_stock_and_lighter():
    result = read(f"{PARTS}@15:00,out,4101,T3,-1500,KG")
    assert jobs(result) == ["02 12:00 out 4102", "02 15:00 out 4101"]
    assert [part.bundle.details["mass"] for part in result.value.parts] == ["1500 kg"]
    assert len(jobs(read(PARTS, parts="leave"))) == 2


def test_the_replay_goes_on_with_the_lighter_bundle():
    text = b"bundle,stack,tier,mass,crane_max_mass\n4101,A,1,4400,4 t\n4102,B,1,2000,4 t"
    stock = read_layout(text, Choices()).checked()
    history = read(f"{PARTS}@15:00,out,4101,T3,-3.9,TO", stock).checked()
    outcome = replay(stock, history, make_strategy("ns"))
    assert (outcome.dead_end, outcome.tally.dispatched) == (None, 2)


def test_bad_rows_are_counted_by_their_cause():
    rows = [*(f"@07:00,out,X{n}" for n in range(40)), *["@08:00,in,4101"] * 3, "@09:00,out,4102", ",in,N1"]
    assert str(read("\n".join(["time,event,bundle", *rows])).refusal).splitlines() == [
        "44 of the 45 rows can't be replayed.",
        "40 rows like this. Row 2: X0 is not in the stock, and never comes in.",
        "3 rows like this. Row 42: 4101 comes in, but is in the stock already.",
        "Row 46: The time is missing.",
    ]


DOORS = (
    Door("Mill", Point(30, 0), "in"),
    Door("Bay 1", Point(-8, 0), "out"),
    Door("Bay 2", Point(-8, 9), "out"),
)
HALL = STOCK.rebuilt(site=replace(STOCK.site, doors=DOORS))


def test_doors_are_the_halls_own_in_every_kind_of_file():
    history = read("time,event,bundle,load,Tor\n@06:00,in,N1,,mill\n@07:00,out,N1,T1,BAY2", HALL).checked()
    assert [job.door for job in history.jobs] == ["Mill", "Bay 2"]
    picks = read_pick_list(b"load,bundle,door\nT1,4101,bay 2\nT2,4102,", HALL.bundles, site=HALL.site)
    assert [load.door for load in picks.checked().named_loads()] == ["Bay 2", ""]
    assert "not a door for goods out" in str(
        read_pick_list(b"tag,door\n4101,Mill", (), site=HALL.site).refusal
    )
    text = b"bundle,delivery,door,grade\nN1,D1,Mill,C45\nN2,D2,,C45\nN3,D1,Mill,C45"
    arrivals = read_arrivals(text, site=HALL.site).checked()
    assert arrivals.deliveries == [(("N1", "N3"), "Mill", "D1"), (("N2",), "", "D2")]
    assert arrivals.bundles[0].details == {"grade": "C45"}


@pytest.mark.parametrize(
    ("headings", "first", "second"),
    [
        ("Auftragsmenge;Offene Menge", "5;3", "4;0"),
        ("Menge;Noch offen", "5;3", "4;0"),
        ("Quantity;Quantity Shipped", "5;2", "4;4"),
        ("Naročena količina;Dobavljeno;Odprto", "5;2;3", "4;5;-1"),
        ("Quantity;Qty. to Ship;Delivered", "5;3;no", "4;0;no"),
    ],
)
def test_the_open_quantity_counts(headings, first, second):
    text = f"Delivery;Material;{headings}\nT1;0100234;{first}\nT2;100871;{second}"
    (load,) = read_pick_list(text.encode(), STOCK.bundles).checked().named_loads()
    assert load.lines[0].bundles == 3
    assert load.lines[0].accepts(STOCK.facts["4101"])


@pytest.mark.parametrize(
    "text",
    [
        "time;MvT;Batch|@06:10;0101;N1|@07:30;601E;4101",
        "time;Goods Movement Type;Batch|@06:10;Receipt (101);N1|@07:30;Delivery (601);4101",
        "time;Was;Coil|@06:10;Zugang;N1|@07:30;Abgang;4101",
        "Datum;Uhrz.;event;Lot|02.03.2026;06:10;in;N1|02.03.2026;07:30;out;4101",
        "time;Serial;Delta|@06:10;N1;+1|@07:30;4101;–1",
        "time;Lot;Src bin;To loc.|@06:10;N1;Mill;A-01|@07:30;4101;A-01;Truck",
        "Logged;Logged at;event;Lot|2026-03-02;06:10;in;N1|2026-03-02;07:30;out;4101",
        "Date;Time;event;Lot|2026-03-02;2000-01-01T06:10Z;in;N1|2026-03-02;2000-01-01T07:30Z;out;4101",
        "time;event;Lot;Reversed by|@06:10;in;N1;|@07:30;out;4101;|@07:30;out;4102;9|@08:00;in;4102;8",
    ],
)
def test_the_values_tell_where_a_heading_does_not(text):
    assert jobs(read(text.replace("|", "\n"))) == ["02 06:10 in N1", "02 07:30 out 4101"]


def test_the_mass_of_several_tags_together_makes_no_part():
    text = "time;event;Serial No;Weight\n@06:00;in;N1, N2;5000\n@07:00;out;N1;2500"
    assert jobs(read(text)) == ["02 06:00 in N1 N2", "02 07:00 out N1"]


@pytest.mark.parametrize("material", ["000000000000100234", "100234.0", "100,234"])
def test_a_quantity_under_an_unknown_heading_is_a_likely_reading(material):
    result = read_pick_list(f"Delivery;Material;Soll\nT1;{material};3".encode(), STOCK.bundles)
    (line,) = result.checked().named_loads()[0].lines
    assert (line.bundles, line.accepts(STOCK.facts["4101"])) == (3, True)
    assert list(map(str, result.doubts)) == ["“Soll” is taken as the number of bundles."]


@pytest.mark.parametrize("heading", ["Bundles", "Stück"])
def test_a_heading_that_may_count_bundles(heading):
    result = read_pick_list(f"Delivery;Material;{heading}\nT1;100234;2".encode(), STOCK.bundles)
    assert (result.checked().named_loads()[0].lines[0].bundles, len(result.doubts)) == (2, 1)


def test_an_unknown_status_beside_done_is_a_doubt():
    text = "time;event;Lot;Status\n@06:00;in;N1;Done\n@07:00;out;4101;S30"
    assert (len(jobs(result := read(text))), "“S30”" in str(result.doubts[0])) == (2, True)
    assert jobs(read(text, **{"unknown-status": "leave"})) == ["02 06:00 in N1"]
