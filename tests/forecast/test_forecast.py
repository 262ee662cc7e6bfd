import random
from datetime import datetime, timedelta

import numpy as np
import pytest

from ssbgui.forecast import what_was_learned
from ssbgui.forecast.forecaster import Leaving, leaving_once
from ssbgui.yard import Booking, FactColumns, Past, Site

NOW, DAY = datetime(2026, 3, 2), timedelta(days=1)


def date_in(days, since=NOW):
    return (since + DAY * days).date().isoformat()


def past_of(bundle, days=50, a_day=10):
    """`bundle(draw, now)` gives the details of one that comes in, its days in stock, and maybe a door."""
    draw, bookings = random.Random(1), []
    for number in range(days * a_day):
        came = NOW - DAY * (days - number / a_day)
        details, stay, *door = bundle(draw, came)
        tag, details = f"B{number}", {"Crew": draw.choice("ABCD")} | details
        bookings.append(Booking(came, "in", tag, details))
        bookings.append(Booking(came + DAY * stay, "out", tag, {}, f"T{number}", *door))
    return counted(sorted((each for each in bookings if each.time < NOW), key=lambda each: each.time))


def counted(bookings):
    gone = {each.tag for each in bookings if each.event == "out"}
    stock = [Booking(NOW, "stock", each.tag, each.details) for each in bookings if each.tag not in gone]
    return Past(bookings + stock)


def forecast(past, *details):
    """For bundles that are coming in now."""
    tags = [f"N{number}" for number in range(len(details))]
    stock = {each.tag: each.details for each in past.bookings if each.event == "stock"}
    leaving = leaving_once(past, NOW, FactColumns(), dict(zip(tags, details, strict=True)) | stock, tags)
    return Leaving(*(array[: len(tags)] for array in leaving))


def days(past, *details):
    return np.median(forecast(past, *details).days, axis=1).tolist()


def said(past):
    return [str(line) for line in what_was_learned(past, Site())]


def quick_and_slow(draw, _now):
    name, stay = draw.choice([("K1", 2), ("K2", 15)])
    return {"Abnehmer": name}, stay * draw.uniform(0.6, 1.4)


def test_without_a_past_a_bundle_leaves_near_its_due_date():
    assert days(Past(), {"due": date_in(5)}, {"due": date_in(20)}) == pytest.approx([6, 21], abs=1.5)


def test_any_column_can_tell_whatever_it_is_called_and_however_it_is_spelled():
    past = past_of(quick_and_slow)
    assert days(past, {"ABNEHMER ": "K1"}, {"Abnehmer": "K2"}) == pytest.approx([2, 15], rel=0.35)


def test_a_useless_column_changes_nothing():
    past = past_of(quick_and_slow)
    one, other = (forecast(past, {"Abnehmer": "K2", "Crew": crew}).days for crew in "AB")
    assert one.tolist() == other.tolist()


def test_a_value_that_was_never_seen_gets_a_middling_forecast():
    quick, new, slow = days(past_of(quick_and_slow), *({"Abnehmer": name} for name in ("K1", "K9", "K2")))
    assert quick < new < slow


def test_it_finds_for_whom_due_dates_run_late():
    def bundle(draw, now):
        name, late = draw.choice([("K1", 0), ("K2", 7)])
        lead = draw.randint(3, 15)
        return {"Buyer": name, "due": date_in(lead, now)}, lead + late

    asked = ({"Buyer": name, "due": date_in(6)} for name in ("K1", "K2"))
    assert days(past_of(bundle), *asked) == pytest.approx([6.5, 13.5], abs=1.2)


def test_it_goes_by_the_date_that_holds():
    def bundle(draw, now):
        stay = draw.randint(2, 20)
        return {"due": date_in(draw.randint(2, 20), now), "ZZ_AVIS": date_in(stay, now)}, stay

    past, soon, late = past_of(bundle), date_in(3), date_in(18)
    asked = {"due": late, "ZZ_AVIS": soon}, {"due": soon, "ZZ_AVIS": late}
    assert days(past, *asked) == pytest.approx([3.5, 18.5], abs=1)
    assert said(past)[0] == "“ZZ_AVIS” holds to a day for 10 bundles in 10."


@pytest.mark.parametrize("junk", ["2099-12-31", date_in(0), ""])
def test_a_junk_date_means_a_usual_stay(junk):
    def bundle(draw, now):
        stay = draw.randint(6, 14)
        return {"due": draw.choice([date_in(stay, now), "2099-12-31", date_in(0, now), ""])}, stay

    assert days(past_of(bundle), {"due": junk}) == pytest.approx([10], abs=2)


def test_bundles_that_never_left_are_evidence():
    def bundle(draw, _now):
        return ({"Kind": "dead"}, 999) if draw.random() < 0.2 else ({"Kind": "live"}, draw.uniform(5, 15))

    live, dead = days(past_of(bundle), {"Kind": "live"}, {"Kind": "dead"})
    assert live < 14 and dead > 50


def test_it_follows_a_plant_that_changes():
    def bundle(draw, now):
        name = draw.choice("NS")
        quick = (name == "N") == (now < NOW - DAY * 18)
        return {"Markt": name}, draw.expovariate(1 / (2 if quick else 12))

    north, south = days(past_of(bundle, days=70), {"Markt": "N"}, {"Markt": "S"})
    assert south < north / 1.25


def test_it_finds_what_leaves_together():
    def bundle(draw, now):
        project = now.toordinal() + draw.randrange(5)
        ready = datetime.fromordinal(project) + DAY * random.Random(project).uniform(2, 25)
        return {"Baustelle": f"BV-{project}"}, (ready - now) / DAY

    past = past_of(bundle)
    one, same, other = forecast(past, *({"Baustelle": name} for name in ("X", "X", "Y"))).days
    assert np.mean(one == same) > 0.7 > 0.2 > np.mean(one == other)
    assert "Bundles with the same “Baustelle” leave together." in said(past)


def test_it_finds_what_leaves_oldest_first():
    draw, bookings, held = random.Random(2), [], {name: [] for name in "PQRSTUVW"}
    for number in range(900):
        now, name, called = NOW - DAY * (50 - number / 18), draw.choice(list(held)), draw.choice(list(held))
        held[name].append(f"B{number}")
        bookings.append(Booking(now, "in", f"B{number}", {"Owner": name}))
        if number > 150 and held[called]:
            bookings.append(Booking(now, "out", held[called].pop(0), {}, f"T{number}"))
    past, queue = counted(bookings), max(held.values(), key=len)
    details = {each.tag: each.details for each in bookings if each.tag in queue and each.event == "in"}
    waits = np.median(leaving_once(past, NOW, FactColumns(), details).days, axis=1).tolist()
    assert waits[0] < waits[len(waits) // 2] < waits[-1] and waits[-1] > 5 * waits[0]
    assert said(past)[0] == "Bundles with the same “Owner” tend to leave oldest first."


def test_it_finds_by_which_door():
    def bundle(draw, _now):
        way, door = draw.choice([("rail", "Siding"), ("road", "Bay 1")])
        return {"Versandart": way}, draw.uniform(1, 9), door

    doors = forecast(past_of(bundle), {"Versandart": "road"}, {"Versandart": "rail"}).doors
    assert doors.round(1).tolist() == [[1, 0], [0, 1]]


def test_it_says_what_tells_most_and_how_that_held_on_days_it_had_not_seen():
    told, trial = said(past_of(quick_and_slow))
    assert told == "“Abnehmer” tells most about how soon a bundle leaves."
    assert trial.startswith("Tried on the last 14 working days, which it had not seen, it said which of two")
    assert int(trial.split(" times in 100")[0][-3:]) > 75


def test_it_owns_up_when_nothing_tells():
    told, trial = said(past_of(lambda draw, _now: ({}, draw.expovariate(0.1)), a_day=20))
    assert told == "No column tells when a bundle leaves."
    assert 42 < int(trial.split(" times in 100")[0][-3:]) < 58


def test_the_trial_does_not_see_its_own_days():
    def bundle(draw, now):
        """Until the trial, nothing tells. A learner that saw its days would score well."""
        name = draw.choice("NS")
        until = (NOW - now) / DAY - 14
        return {"Markt": name}, stay if (stay := draw.expovariate(0.1)) < until else max(until, 0) + (
            2 if name == "N" else 9
        )

    assert int(said(past_of(bundle))[-1].split(" times in 100")[0][-3:]) < 65


def test_it_says_how_late_due_dates_run():
    def bundle(draw, now):
        lead = draw.randint(3, 9)
        return {"Due date": date_in(lead, now)}, lead + draw.choice([0, 0, 3, 3, 3])

    expected = "“Due date” holds to a day for 4 bundles in 10. Half leave 3 days late or more."
    assert said(past_of(bundle))[0] == expected


@pytest.mark.parametrize("bookings", [[], [Booking(NOW, "out", "stranger", {})] * 100])
def test_a_past_that_teaches_nothing_says_so_and_due_dates_go_on_counting(bookings):
    assert said(Past(bookings))[0].startswith("The past shows only 0 bundles both coming and going")
    soon, late = days(Past(bookings), {"due": date_in(5)}, {"due": date_in(20)})
    assert soon < late
