"""A mass or a length means the same on every path by which it comes in, and is never read too light."""

from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from ssbgui.files.clean.details import needed_by
from ssbgui.files.history.reader import read_history
from ssbgui.files.layouts.bundle_lists import read_arrivals, read_stock
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.picks.reader import read_pick_list
from ssbgui.files.table.choices import Choices
from ssbgui.yard import Bundle, FactBook, FactColumns
from ssbgui.yard.facts import facts_of, merged
from ssbgui.yard.text.dates import clock, offset
from ssbgui.yard.text.headings import fact_of
from ssbgui.yard.text.values import is_nothing

LIMITED = read_layout(b"bundle,stack,tier,mass,crane_max_mass\nB1,A,1,2000,4 t\n,B,,,", Choices()).checked()


def on_each_path(headings, cells, **answers):
    """For each kind of file: its result, and the facts of its bundle N1."""
    choices, site = Choices(answers=answers), LIMITED.site

    def text(more_headings, more_cells):
        return f"bundle,{headings}{more_headings}\nN1,{cells}{more_cells}\n".encode()

    layout = read_layout(text(",stack,tier,crane_max_mass", ",A,1,4 t"), choices)
    yield layout, layout.value and layout.value.facts["N1"]
    for result, bundle in (
        (read_arrivals(text("", ""), choices, site=site), lambda value: value.bundles[0]),
        (read_stock(text("", ""), choices, site=site), lambda value: value[0].bundle),
        (
            read_history(text(",time,event", ",2026-03-02 06:00,in"), LIMITED, choices),
            lambda value: value.postings[0].bundle,
        ),
    ):
        yield result, result.value and facts_of(bundle(result.value).details, site.facts)


@pytest.mark.parametrize(
    ("headings", "cells", "kg"),
    [
        ("weight,unit", "4.48,t", 4480),
        ("weight,unit", "4400,lb", 1995.8),
        ("Gewicht,ME", '"4,480",TO', 4480),
        ("Nettogewicht,Gewichtseinheit,Menge,ME", "4.48,TNE,1,ST", 4480),
        ("Teža,EM", "4.480,KG", 4480),
        ("Weight,Weight UOM", '"4,400",LBR', 1995.8),
        ("Quantity,Base Unit of Measure", "4.480,TO", 4480),
        ("Quantity,Unit,Weight", "4.48,TO,4480", 4480),
        ("Quantity,Unit,Weight", "1,PC,4480", 4480),
        ("Weight (kg),unit", "4.48,t", 4480),
        ("Weight (t),unit", "4.48,kg", 4480),
        ("Tonnes", "4.48", 4480),
        ("Peso (q)", "144.8", 14480),
        ("Net weight,Gross weight", "3990,4010", 4010),
        ("Theoretical weight", "４４８０", 4480),
        ("WeightLbs", "4400", 1995.8),
        ("Net weight", "2 short tons", 1814.4),
    ],
)
def test_a_mass_with_its_unit(headings, cells, kg):
    for result, facts in on_each_path(headings, cells):
        assert facts, result.refusal
        assert facts.mass == pytest.approx(kg, abs=0.1)


@pytest.mark.parametrize(
    ("headings", "cells", "metres"),
    [
        ("Length", "20'", 6.096),
        ("Length", "20 ft", 6.096),
        ("Length", "20'6", 6.2484),
        ("Length", "20′ 6″", 6.2484),
        ("Length (in)", "240", 6.096),
        ("Length,Length UoM", "40,FT", 12.192),
        ("Länge,Einheit,Gewicht,Einheit", "6000,MM,2.1,TO", 6),
    ],
)
def test_a_length_with_its_unit(headings, cells, metres):
    assert [facts.length for _, facts in on_each_path(headings, cells)] == [metres] * 4


@pytest.mark.parametrize(
    ("headings", "cells", "key"),
    [("weight", "4.48", "mass"), ("weight,unit", "4.48,Mg", "mass-mg"), ("weight", "4.48 tm", "mass-tm")],
)
def test_a_unit_that_a_rule_needs_is_asked_for(headings, cells, key):
    assert {result.refusal.question.key for result, _ in on_each_path(headings, cells)} == {key}
    assert [facts.mass for _, facts in on_each_path(headings, cells, **{key: "t"})] == [4480] * 4


def test_tonnes_among_kilograms_are_asked_about_and_only_they_change():
    text = b"bundle,mass\nN1,2100\nN2,4.48"
    assert read_arrivals(text, site=LIMITED.site).refusal.question.key == "mass"
    arrivals = read_arrivals(text, Choices(answers={"mass": "t"}), site=LIMITED.site).checked()
    assert [facts_of(each.details, FactColumns()).mass for each in arrivals.bundles] == [2100, 4480]


def test_that_the_stock_was_in_kilograms_does_not_settle_a_later_file():
    site = replace(LIMITED.site, facts=FactColumns(mass_unit="kg"))
    assert read_arrivals(b"bundle,mass\nN1,4.48", site=site).refusal.question.key == "mass"


def test_a_stacks_rule_needs_its_fact_too():
    yard = read_layout(b"bundle,stack,tier,stack_max_length\nB1,A,1,7", Choices()).checked()
    needed = needed_by(yard.site, yard.stacks.values())
    assert read_arrivals(b"bundle,length\nN1,600", needed=needed).refusal.question.key == "length"


@pytest.mark.parametrize("typed", [{"mass": "4.48"}, {"mass": "4.480"}, {"mass": "4.48", "unit": "?t"}])
def test_a_rule_takes_the_heavier_reading_of_a_typed_mass(typed):
    assert FactBook([Bundle("N1", None, typed), Bundle("B1", None, {"mass": "2000"})]).mass("N1") == 4480


def test_an_old_unit_never_meets_a_new_mass():
    details = merged({"Weight": "4400", "Unit": "lb", "grade": "C45"}, {"mass": "4480"})
    assert details == {"grade": "C45", "mass": "4480"}


@pytest.mark.parametrize(
    ("headings", "cells", "tonnes"),
    [
        ("Quantity,Unit", "12,TO", 12),
        ("Quantity,UoM", '"22,046",LB', 10),
        ("Weight,Weight unit,Unit", "12000,KGM,ST", 12),
        ("Menge,Geliefert,ME", "12.500,4.000,KG", 8.5),
    ],
)
def test_the_mass_of_a_material_line(headings, cells, tonnes):
    (load,) = read_pick_list(f"material,{headings}\nC45,{cells}".encode(), ()).checked().named_loads()
    assert load.lines[0].tonnes == pytest.approx(tonnes, abs=0.001)


@pytest.mark.parametrize(
    ("heading", "fact"),
    [("Dispatch date", "due"), ("Produkt", "material"), ("Št. šarže", "heat"), ("Weight (kg/m)", None)],
)
def test_a_layout_knows_the_headings_that_a_pick_list_knows(heading, fact):
    assert fact_of(heading) == fact


@pytest.mark.parametrize(
    ("details", "held"),
    [
        ({"Blocked": "0.000"}, False),
        ({"Gesperrt": "0,000", "In QualPrüfung": "2,140"}, True),
        ({"Blocked": "0", "Stock type": "Quality inspection"}, True),
        ({"Bestandsart": "Frei verwendbar"}, False),
        ({"Bestandsart": "Qualitätsprüfung"}, True),
        ({"Stock type": "Unrestricted-use"}, False),
        ({"Stock type": "Stock in quality inspection"}, True),
        ({"Blocked": ".000"}, False),
        ({"Stock Category": "Q"}, True),
        ({"Vrsta zaloge": "Kontrola kakovosti"}, True),
        ({"Status": "Inspection passed"}, False),
        ({"Stock type": "Blocked stock", "hold": "no"}, False),
    ],
)
def test_a_hold_by_quantity_or_stock_type(details, held):
    assert facts_of(details, FactColumns()).hold is held


@pytest.mark.parametrize(
    ("text", "hours"), [("12:30 am", 0.5), ("12:30 PM", 12.5), ("1 pm", 13), ("11:30 a.m.", 11.5)]
)
def test_noon_is_12_pm(text, hours):
    assert clock(text) == timedelta(hours=hours)


@pytest.mark.parametrize(
    ("text", "hours"),
    [
        ("2026-03-29T03:10:00+02:00", 2),
        ("2026-03-29 03:10 +0100", 1),
        ("2026-03-29T03:10-05:00", -5),
        ("2026-03-29 03:10:00.000-05", -5),
        ("29.03.2026 03:10 MESZ", 2),
        ("2026-03-29T01:10:00Z", 0),
        ("2026-03-29 07:30-08:00", None),
        ("2026-03-29", None),
    ],
)
def test_an_offset_from_utc(text, hours):
    assert offset(text) == (None if hours is None else timedelta(hours=hours))


@pytest.mark.parametrize(
    "empty",
    [
        "0001-01-01 00:00:00", "0001-01-01T00:00:00Z", "01.01.0001", "1/1/1753", "1899-12-30", "1970-01-01",
        "9999-12-31 23:59:59", "00.00.0000", "00000000", "0000-00-00 00:00:00", "01-JAN-0001",
    ],
)  # fmt: skip
def test_an_empty_date_is_no_time(empty):
    assert is_nothing(empty)
    for text in (f"load,time,bundle\nT1,{empty},B1", f"load,date,time,bundle\nT1,{empty},00:00:00,B1"):
        picks = read_pick_list(f"{text}\n".encode(), {"B1"})
        assert [load.time for load in picks.checked().named_loads()] == [None]


def times_of(*times, now):
    text = "load,time,bundle\n" + "\n".join(f"T{n}x,{time},B{n}" for n, time in enumerate(times))
    result = read_pick_list(text.encode(), (), Choices(now=datetime.fromisoformat(f"2026-03-02 {now}")))
    return [f"{load.time:%d %H:%M}" for load in result.checked().named_loads()], result


@pytest.mark.parametrize(
    ("times", "now", "meant"),
    [
        (["00:30"], "21:00", ["03 00:30"]),
        (["23:30"], "01:00", ["01 23:30"]),
        (["00:30", "22:00"], "21:00", ["02 22:00", "03 00:30"]),
        (["20:00", "02:00", "07:00"], "19:00", ["02 20:00", "03 02:00", "03 07:00"]),
        (["06:00", "12:00", "18:00"], "05:00", ["02 06:00", "02 12:00", "02 18:00"]),
        (["1899-12-30 07:30:00"], "06:00", ["02 07:30"]),
    ],
)
def test_a_time_alone_is_the_nearest_such_time(times, now, meant):
    assert times_of(*times, now=now)[0] == meant


def test_a_date_far_from_the_others_is_warned_of():
    _, result = times_of("2026-03-02 07:00", "2026-03-03 07:00", "2062-03-03 08:00", now="06:00")
    assert list(map(str, result.doubts)) == ["The date 2062-03-03 is far from all the others: B2 in row 4."]
