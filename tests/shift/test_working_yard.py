"""A shift as a working yard: doors, deliveries, bundles that come back, and its past."""

from dataclasses import replace
from datetime import datetime, timedelta
from unittest.mock import Mock

import pytest

from ssbgui.files.history.jobs import past_of
from ssbgui.shift import History, Shift, changes
from ssbgui.shift.actions import steps, trucks
from ssbgui.shift.exchange import Exchange
from ssbgui.shift.store import journal
from ssbgui.strategies import STRATEGIES, make_strategy
from ssbgui.study.replay.engine import replay
from ssbgui.study.replay.outcome import Terms
from ssbgui.yard import Bundle, Door, Load, Past, Point, Size
from ssbgui.yard.past import Booking
from ssbgui.yard.working import Delivery
from tests.shift.plant import do, load_truck, plant_of, settle
from tests.tools.working_plants import through_hall, working_plant

DOORS = (Door("Bay", Point(-6, 0), "out"), Door("Mill", Point(60, 0), "in"), Door("Saw", Point(9, 9), "both"))
MARCH = Past(
    [
        Booking(datetime(2026, 3, 2, 6), "in", "old", {"grade": "1.4301"}),
        Booking(datetime(2026, 3, 3, 6), "out", "old", {}),
    ]
)


@pytest.fixture
def shift(tmp_path):
    yard = plant_of("ca cb", "sa", "")
    with Shift.create(
        tmp_path / "a.shift", yard.rebuilt(site=replace(yard.site, doors=DOORS)), "ns"
    ) as shift:
        yield shift


def booked(shift):
    assert History.read(shift.path).state.past == shift.state.past
    return [f"{each.event} {each.tag}" for each in shift.state.past.bookings if each.event != "stock"]


@pytest.mark.parametrize("strategy", ["skilled", "least-time"])
def test_five_days_through_a_shift_and_through_replay_give_the_same_moves(tmp_path, monkeypatch, strategy):
    plant = working_plant("buyers-and-owners", through_hall(6, Size(4, 2)), days=5, past_days=3)
    jobs, notice = plant.history.jobs, timedelta(hours=4)
    past = past_of(plant.past)
    monkeypatch.setattr(STRATEGIES[strategy], "speed_up", lambda *_: None)  # compiling takes longer

    replayed = replay(plant.stock, plant.history, make_strategy(strategy), Terms(4), past=past).steps
    clock, moves = [plant.history.start], []
    unannounced = [job for job in jobs if job.event == "out"]
    monkeypatch.setattr(
        "ssbgui.shift.shift.record", lambda *row: journal.record(*row)._replace(at=clock[0].isoformat())
    )
    monkeypatch.setattr("ssbgui.shift.shift.datetime", Mock(now=lambda: clock[0]))

    def announce():
        while unannounced and unannounced[0].time - notice <= clock[0]:
            job = unannounced.pop(0)
            load = Load(1, job.load, job.time, tuple(job.lines), tuple(job.tags), door=job.door)
            do(shift, trucks.add, [load])

    def follow():
        # Steps hold when a load is announced meanwhile, and Replay allows for that with Least-Time.
        while strategy == "least-time" and steps.needs_more(shift.state, shift.instruction()):
            shift.change(steps.plan_more(shift.state, shift.instruction()))
        step = replayed[len(moves)]
        clock[0] = plant.history.start + timedelta(seconds=step.start + step.seconds)
        moves.append(shift.done())
        assert replace(moves[-1], bundle=moves[-1].tag) == replace(step.move, bundle=step.move.tag)
        if strategy == "skilled":  # the advice keeps to the steps that it planned as the job began
            announce()

    with Shift.create(tmp_path / "a.shift", plant.stock, strategy) as shift:
        do(shift, changes.learn_from, past, "past.csv")
        for job in jobs:
            clock[0] = max(clock[0], job.time)
            announce()
            if job.event == "in":
                delivery = Delivery(tuple(job.tags), job.door)
                do(shift, changes.expect, [row.bundle for row in job.postings], [delivery])
                do(shift, changes.take_in, job.tags, {})
                while shift.state.arriving:
                    follow()
            else:
                do(shift, trucks.start)
                while shift.state.truck:
                    follow()
    assert len(moves) == len(replayed) > 100


def test_a_delivery_is_seen_as_a_whole_and_put_away_with_no_further_scan(shift):
    do(shift, changes.take_in, ["x", "y", "z"], {"heat": "H7"}, "Saw")
    assert History.read(shift.path).state.view(1).coming == ("y", "z")
    assert [(move.tag, move.door) for move in (shift.done() for _ in "xyz")] == [
        (tag, "Saw") for tag in "xyz"
    ]
    assert (shift.instruction(), shift.state.deliveries, shift.yard.facts["z"].heat) == (None, (), "H7")


@pytest.mark.usefixtures("no_waiting_for_files")
def test_a_scanned_bundle_is_seen_with_the_rest_of_the_delivery_that_the_erp_announced(shift, tmp_path):
    shift.set_exchange(tmp_path / "erp")
    settle(link := Exchange(shift))
    (tmp_path / "erp" / "in" / "arrivals.csv").write_text("bundle,load,door\nx,W1,Saw\ny,W1,Saw\nz,W2,\n")
    settle(link)
    do(shift, changes.announce, "y")
    assert (History.read(shift.path).state.view(1).coming, shift.done().door) == (("x",), "Saw")


@pytest.mark.usefixtures("no_waiting_for_files")
def test_the_crane_travels_to_each_door_and_the_erp_hears_which_it_was(shift, tmp_path):
    shift.set_exchange(tmp_path / "erp")
    do(shift, trucks.add, [Load(1, "T1", awaited=("ca",), door="Saw"), Load(2, "T2", awaited=("cb",))])
    load_truck(shift)
    assert shift.state.view(1).crane == DOORS[2].position
    load_truck(shift)
    do(shift, changes.announce, "new")
    shift.moved("new", "C")
    shift.undo()
    shift.moved("sa", "C")
    settle(Exchange(shift))
    files = [path.read_text().splitlines() for path in sorted((tmp_path / "erp" / "out").iterdir())]
    assert [row.rpartition(",")[2] for _header, row in files] == ["Saw", "Bay", "Mill", "Mill", ""]
    assert {header.partition("tier,")[2] for header, _row in files} == {"slot,door", "slot,undoes,door"}
    assert History.read(shift.path).state == shift.state


def test_a_bundle_that_comes_back_keeps_its_details_over_a_handover_unless_new_ones_are_given(
    shift, tmp_path
):
    shift.moved("ca", None)
    shift.moved("cb", None)
    with shift.hand_over(tmp_path / "b.shift") as second, second.hand_over(tmp_path / "c.shift") as third:
        do(third, changes.expect, [Bundle("cb", None, {"Gewicht (t)": "1,5"})])
        for tag in ("ca", "cb"):
            do(third, changes.announce, tag)
            third.done()
        facts = History.read(third.path).state.yard.facts
    assert [(facts[tag].material, facts[tag].mass) for tag in ("ca", "cb")] == [("C45", 2000), ("C45", 1500)]


@pytest.mark.parametrize("snapshot_every", [1, 200])
def test_the_past_grows_follows_undo_and_is_handed_over(shift, tmp_path, monkeypatch, snapshot_every):
    monkeypatch.setattr("ssbgui.shift.shift.SNAPSHOT_EVERY", snapshot_every)
    shift.moved("ca", None)
    shift.moved("cb", None)
    do(shift, changes.learn_from, MARCH, "march.csv")
    assert booked(shift) == ["in old", "out old", "out ca", "out cb"]
    shift.undo()
    do(shift, changes.announce, "old")
    assert shift.done().bundle.details == {"grade": "1.4301"}
    assert booked(shift) == ["in old", "out old", "out ca", "in old"]
    with shift.hand_over(tmp_path / "b.shift") as following:
        following.moved("sa", None)
        assert booked(following)[-3:] == ["out ca", "in old", "out sa"]
        assert booked(following)[0] == "in old"
