from datetime import datetime, timedelta

from ssbgui.yard import Booking, Past


def booking(tag, day=0):
    return Booking(datetime(2026, 1, 1) + timedelta(days=day), "in", tag, {})


def tags(past):
    return "".join(each.tag for each in past.bookings)


def test_a_past_is_not_changed_by_those_that_follow_from_it():
    start = Past([booking("a")])
    one, other = start.after(booking("b")), start.after(booking("c"))
    later = [one.after(booking("d")), other.after(booking("e"))]
    assert [tags(past) for past in (start, one, other, *later)] == ["a", "ab", "ac", "abd", "ace"]
    assert (start[-1].tag, len(start), start) == ("a", 1, Past([booking("a")]))


def test_the_last_200_days_with_bookings_are_worth_storing():
    old = [booking("a", 0), *(booking("b", day) for day in range(1, 200))]
    assert tags(Past([*old, booking("c", 900)]).kept()) == "b" * 199 + "c"
