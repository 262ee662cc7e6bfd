import random
from dataclasses import replace
from datetime import datetime

import pytest

from ssbgui.files import write_table
from ssbgui.files.history import history_of
from ssbgui.files.history.reader import read_history, read_past
from ssbgui.files.table.choices import Choices, Unsettled
from ssbgui.study.plants import history_csv, make_plant
from ssbgui.yard import Line
from tests.study.replay.histories import stock_of

HEADER = "time,event,bundle,load,material"
SKIPPING = Choices(answers={"skip": "skip"})


def read(*rows, header=HEADER, stock=None, choices=None):
    text = "\n".join([header, *rows]).replace("@", "2026-03-02 ")
    return read_history(text.encode(), stock or stock_of("a b", "c"), choices or Choices())


def brief(result):
    return [(f"{job.time:%d %H:%M}", job.event, *job.tags, *job.lines) for job in result.checked().jobs]


def test_rows_with_one_time_event_and_load_are_one_job():
    result = read(
        "@07:30,out,a,T1,", "@07:30,out,b,T2,", "@06:10,in,n,,C", "@07:30,out,,T1,C", "@07:30,out,,T1,C"
    )
    assert brief(result) == [
        ("02 06:10", "in", "n"),
        ("02 07:30", "out", "a", Line("C", 2)),
        ("02 07:30", "out", "b"),
    ]
    assert result.value.jobs[0].postings[0].bundle.details == {"material": "C"}
    assert (result.told, result.value.skipped) == ([], ())


@pytest.mark.parametrize("kind", ["mill", "depot", "blind"])
def test_a_plants_history_reads_back_in_any_row_order(kind):
    stock, rows = make_plant(kind, 8, 60, days=2, days_of_habit=1)

    def content(history):
        return [(job.time, job.event, job.load, sorted(job.tags), job.lines) for job in history.jobs]

    shuffled = random.Random(1).sample(rows, len(rows))
    for order in (rows, rows[::-1], shuffled):
        assert content(read_history(history_csv(order), stock).checked()) == content(history_of(rows))


@pytest.mark.parametrize(
    ("header", "coming", "leaving"),
    [
        ("Date;Time;Movement type;Tag;Truck", "Goods receipt", "Shipped"),
        ("Buchungsdatum;Uhrzeit;Bewegungsart;Bund;LKW", "101 Wareneingang", "Auslagerung"),
        ("Datum;Ura;Vrsta premika;Snop;Tovornjak", "Prevzem", "Odprema"),
        ("Datum;Zeit;Richtung;Bund;LKW", "ZUGANG", "Abgang"),
        ("Date;Time;Direction;Bundle;Load", "+", "-"),
    ],
)
def test_the_usual_words_in_three_languages(header, coming, leaving):
    result = read(f"2.3.2026;6:10;{coming};n;", f"3.3.2026;7:30;{leaving};n;T1", header=header)
    assert brief(result) == [("02 06:10", "in", "n"), ("03 07:30", "out", "n")]
    assert result.value.jobs[1].load == "T1"


def test_an_unknown_word_is_asked_about_and_a_move_within_the_yard_is_no_job():
    rows = "@06:00,Z7,n,,", "@07:00,Umlagerung,a,,", "@08:00,out,n,T1,"
    assert str(read(*rows).refusal) == "Row 2: does “Z7” mean goods in or goods out?"
    result = read(*rows, choices=Choices(answers={"event-z7": "in"}))
    assert brief(result) == [("02 06:00", "in", "n"), ("02 08:00", "out", "n")]
    assert [posting.row for posting in result.value.moved] == [3]


def test_rows_of_one_load_that_were_stamped_one_by_one_are_one_job():
    rows = "@07:30,out,a,T1,", "@08:00,in,m,,", "@08:01,in,n,,", "@09:30,out,b,T1,", "@11:31,out,c,T1,"
    assert brief(read(*rows)) == [
        ("02 07:30", "out", "a", "b"),
        ("02 08:00", "in", "m"),
        ("02 08:01", "in", "n"),
        ("02 11:31", "out", "c"),
    ]


def test_a_bundle_that_came_in_while_its_truck_was_loading_leaves_after_that():
    assert brief(read("@07:30,out,a,T1,", "@07:40,in,n,,", "@07:50,out,n,T1,", "@07:55,out,b,T1,")) == [
        ("02 07:30", "out", "a"),
        ("02 07:40", "in", "n"),
        ("02 07:50", "out", "n", "b"),
    ]


def test_the_plants_own_moves_keep_their_order_and_their_stacks():
    rows = "@07:40,out,b,T1,A", "@07:35,moved,c,,A", "@07:30,out,a,T1,A", "@08:00,in,n,,B"
    history = read(*rows, header="time,event,bundle,load,stack").checked()
    assert [(p.event, p.bundle.tag, p.stack) for p in history.postings] == [
        ("out", "a", "A"),
        ("moved", "c", "A"),
        ("out", "b", "A"),
        ("in", "n", "B"),
    ]
    assert history.has_places and history.jobs[1].postings[0].bundle.details == {}


def test_a_past_needs_no_stock():
    past = read_past(f"{HEADER}\n2026-03-02 07:30,out,zz,T1,".encode(), stock_of("a"))
    assert brief(past) == [("02 07:30", "out", "zz")]


def test_quantities_tonnes_and_heats():
    header = "time,event,bundle,load,material,quantity,tonnes,heat"
    result = read("@07:30,out,,T1,A,3,,", "@07:30,out,,T1,B,,7.5,H9", "@08:00,in,n,,A,1,,H2", header=header)
    assert result.checked().jobs[0].lines == [Line("A", 3), Line("B", 1, 7.5, "H9")]
    assert result.value.jobs[1].postings[0].bundle.details == {"material": "A", "heat": "H2"}


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("@09:00,out,zz,T2,", "zz is not in the stock, and never comes in."),
        ("@09:00,out,a,T2,", "a has left already, in row 2."),
        ("@07:30,out,a,T1,", "a has left already, in row 2."),
        ("@07:45,out,n,T2,", "n leaves before it has come in (row 3)."),
        ("@09:00,in,n,,", "n came in already, in row 3."),
        ("@09:00,in,b,,", "b comes in, but is in the stock already."),
        ("@09:00,in,,,A", "Goods in need a tag."),
        ("@09:00,out,,T2,", "Goods out need a tag or a material."),
        ("@09:00,,b,T2,", "It doesn't say in or out."),
        (",out,b,T2,", "The time is missing."),
        ("@25:00,out,b,T2,", "“2026-03-02 25:00” is not a date and time. Write it like 2026-03-02 07:30."),
    ],
)
def test_a_row_that_cannot_have_happened_is_named_and_can_be_skipped(row, fault):
    rows = "@07:30,out,a,T1,", "@08:00,in,n,,A", row, "@10:00,out,c,T3,"
    refusal = read(*rows).refusal
    assert isinstance(refusal, Unsettled) and list(refusal.question.rows) == [4]
    assert str(refusal) == f"1 of the 4 rows can't be replayed.\nRow 4: {fault}"
    result = read(*rows, choices=SKIPPING)
    assert list(map(str, result.checked().skipped)) == [f"Row 4: {fault}"]
    assert [job.tags for job in result.value.jobs] == [["a"], ["n"], ["c"]]


def test_a_full_yard_counts_what_material_lines_take():
    stock = stock_of("a / ab", "b", width=1, tiers=2)
    rows = "@06:00,out,,T1,A", "@06:30,out,,T2,Z", "@07:00,in,m,,", "@07:00,in,n,,", "@07:00,in,o,,"
    skipped = read(*rows, stock=stock, choices=SKIPPING).checked().skipped
    assert list(map(str, skipped)) == ["Row 6: The yard is full, so o can't come in."]


def test_at_one_time_a_job_waits_for_the_one_that_makes_it_possible():
    assert [job[1] for job in brief(read("@07:00,out,n,T1,", "@07:00,in,n,,"))] == ["in", "out"]
    assert [job[1] for job in brief(read("@07:00,in,a,,", "@07:00,out,a,T1,"))] == ["out", "in"]
    assert [job[1] for job in brief(read("@07:00,out,a,T1,", "@07:00,in,n,,"))] == ["out", "in"]


def test_a_date_that_could_be_read_two_ways_is_asked_about():
    rows = "03/02/2026 07:30,out,a,T1,", "04/02/2026 07:30,out,b,T2,"
    assert "row 2" in str(read(*rows).refusal)
    history = read(*rows, choices=Choices(answers={"dates": "month-first"})).checked()
    assert (history.start, history.days) == (datetime(2026, 3, 2, 7, 30), 32)


def test_days_without_times_are_warned_of():
    assert "no time of day" in str(read("@,out,a,T1,", "@,out,b,T2,").notes[0])


def test_with_a_maximum_age_a_bundle_is_received_when_it_comes_in():
    stock = stock_of("a")
    result = read("@06:10,in,n,,A", stock=stock.rebuilt(site=replace(stock.site, max_age_days=9)))
    assert result.checked().jobs[0].postings[0].bundle.details["received"] == "2026-03-02 06:10"


def test_a_workbook(tmp_path):
    write_table(path := tmp_path / "h.xlsx", ["time", "event", "bundle"], [["2026-03-02 07:30", "out", "a"]])
    assert brief(read_history(path, stock_of("a"))) == [("02 07:30", "out", "a")]


@pytest.mark.parametrize(
    ("header", "rows", "words"),
    [
        (HEADER, [], "no goods in and no goods out"),
        (HEADER, ["@07:30,out,zz,,"], "Row 2: zz is not in the stock"),
        ("time,bundle,load", ["@07:30,a,T1"], "direction"),
        ("event,bundle,load", ["out,a,T1"], "for the time"),
        ("time,event,load", ["@07:30,out,T1"], "bundle tag"),
    ],
)
def test_a_table_with_nothing_to_replay_says_what_it_lacks(header, rows, words):
    assert words in str(read(*rows, header=header, choices=SKIPPING).refusal)
