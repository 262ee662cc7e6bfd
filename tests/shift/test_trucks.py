from datetime import datetime

import pytest

from ssbgui.messages import Refusal, say
from ssbgui.shift import History, Shift
from ssbgui.shift.actions import advice, changes, erp_files, tidying, trucks
from ssbgui.shift.state.records import ErpFile
from ssbgui.strategies import Choice, Tidying
from ssbgui.yard import Load, Place
from tests.shift.plant import add, board, do, load_truck, plant_of

EARLY, NOON, LATE = (f"2099-03-02 {clock}" for clock in ("07:30", "12:00", "15:00"))

RUSH = erp_files.Contents([Load(1, "Rush", awaited=("ka",))])


@pytest.fixture
def shift(plant):
    return plant("ca cb cc / sa", "sb sc", "ka kb", "")


def stored(shift):
    return History.read(shift.path).state


def test_new_shifts_get_least_time_and_the_next_keeps_the_strategy(tmp_path, shift):
    with (
        Shift.create(tmp_path / "new.shift", shift.yard) as new,
        shift.hand_over(tmp_path / "b") as following,
    ):
        assert (new.state.strategy, following.state.strategy) == ("least-time", "ns")


def test_nothing_goes_onto_a_truck_until_it_is_acknowledged(shift):
    add(shift, f"T1,{EARLY},sb,,", f"T2,{NOON},sc,,")
    for step in (shift.done, lambda: shift.moved("sb", None)):
        with pytest.raises(Refusal, match="Truck T1 is next"):
            step()
    assert do(shift, trucks.start) == "Truck T1 started"
    assert trucks.starting(stored(shift)) is None
    assert shift.done().tag == "sb"
    assert trucks.starting(stored(shift)).name == "T2"
    assert [(truck.name, truck.loaded) for truck in trucks.gone(shift.state)] == [("T1", 1)]


def test_a_rush_bundle_is_acknowledged_after_a_truck_and_the_truck_again_after_it(shift):
    add(shift, "T1,,sb,,", "T1,,sc,,")
    do(shift, trucks.start)
    do(shift, changes.want, "ka")
    assert trucks.starting(shift.state).to_fetch == ("ka",)
    assert load_truck(shift) == ["ka"]
    assert trucks.starting(shift.state).name == "T1"


def test_bare_order_numbers_need_no_acknowledging_and_count_their_progress(start):
    shift = start("1 1b 1c", "2")
    shift.done()
    assert (trucks.starting(shift.state), str(trucks.in_hand(shift.state).progress)) == (None, "1 of 3")


def test_a_pick_list_adds_loads_by_their_time_behind_the_truck_in_hand(shift):
    add(shift, f"T1,{NOON},sb,,", f"T2,{LATE},sc,,")
    do(shift, trucks.start)
    assert add(shift, f"T3,{EARLY},ka,,") == "1 load added."
    add(shift, "T4,,kb,,")
    assert [name for name, _ in board(shift)] == ["T1", "T3", "T2", "T4"]
    assert trucks.starting(shift.state) is None


def test_an_open_name_replaces_the_unfinished_lines_and_what_is_on_board_counts(shift):
    add(shift, "T 1,,,S355,2", "T 1,,ca,,")
    do(shift, trucks.start)
    shift.moved("sb", None)
    assert add(shift, "t1,,,S355,2", "t1,,kb,,") == "1 open load replaced."
    assert (board(shift), shift.yard.bundles["ca"].order) == ([("T 1", "1 of 3")], None)
    add(shift, "T 1,,,S355,1")
    assert (board(shift), trucks.gone(shift.state)[0].loaded) == ([], 1)


def test_a_truck_that_has_left_is_not_loaded_twice_but_may_come_again(shift):
    add(shift, f"T1,{EARLY},,C45,1")
    load_truck(shift)
    assert add(shift, f"T1,{EARLY},,C45,1") == "0 loads added. Truck T1 has left already."
    add(shift, f"T1,{EARLY},,C45,2")
    assert board(shift) == [("T1", "1 of 2")]
    load_truck(shift)
    add(shift, f"T1,{LATE},,C45,1")
    assert board(shift) == [("T1", "0 of 1")]


def test_two_trips_of_one_truck_stay_apart(shift):
    rows = "T1,2026-03-02 07:30,sb,,", "T1,2026-03-03 07:30,sc,,"
    add(shift, *rows)
    load_truck(shift)
    add(shift, *rows)
    assert [(truck.time.day, truck.to_fetch) for truck in trucks.board(shift.state)] == [(3, ("sc",))]


@pytest.mark.parametrize(
    ("row", "trips"),
    [
        ("t-1,2099-03-05 07:30,kb,,", [(2, "1 of 4"), (5, "0 of 1")]),
        ("T1,2099-03-05 07:30,,C45,1", [(2, "1 of 4"), (5, "0 of 1")]),
        ("T1,,kb,,", [(2, "1 of 2")]),
        ("T1,2099-03-02 16:00,kb,,", [(2, "1 of 2")]),
        ("T1,2099-03-05 07:30,sc,,", [(5, "1 of 2")]),
        ("T1,2099-03-05 07:30,,c45,2", [(5, "1 of 3")]),
    ],
)
def test_an_open_name_is_the_next_trip_unless_it_has_no_time_the_same_day_or_a_line_again(shift, row, trips):
    add(shift, f"T1,{EARLY},sb,,", f"T1,{EARLY},sc,,", f"T1,{EARLY},,C45,2")
    do(shift, trucks.start)
    shift.moved("sb", None)
    add(shift, row)
    assert [(truck.time.day, str(truck.progress)) for truck in trucks.board(stored(shift))] == trips


def test_a_list_finds_the_trip_that_it_means_and_each_trip_is_acknowledged(shift):
    add(shift, f"T1,{EARLY},sb,,")
    add(shift, "T1,2099-03-05 07:30,sc,,")
    assert add(shift, "T1,,sc,,", "T1,,kb,,") == "1 open load replaced."
    assert [sorted(load_truck(shift)) for _ in range(2)] == [["sb"], ["kb", "sc"]]


def test_a_later_list_takes_a_bundle_from_another_truck_and_says_so(shift):
    add(shift, "T1,,sb,,", "T1,,sc,,")
    assert add(shift, "T2,,sc,,") == "1 load added. sc is taken from truck T1."
    assert board(shift) == [("T1", "0 of 1"), ("T2", "0 of 1")]


def test_load_now_and_put_off_keep_what_is_on_board(shift):
    add(shift, "T1,,sb,,", "T1,,,S355,1", "T2,,ka,,", "T3,,kb,,")
    do(shift, trucks.start)
    shift.moved("sb", None)
    do(shift, trucks.put_off, 1)
    assert board(shift) == [("T2", "0 of 1"), ("T1", "1 of 2"), ("T3", "0 of 1")]
    do(shift, trucks.load_now, trucks.board(shift.state)[2].order)
    assert [load_truck(shift) for _ in range(3)] == [["kb"], ["ka"], ["sa"]]


def test_a_short_truck_waits_without_interrupting_the_next_until_it_is_sent_off(shift):
    add(shift, "T1,,sb,,", "T1,,late,,", "T1,,,X9,2", "T2,,ka,,", "T2,,kb,,")
    assert load_truck(shift) == ["sb"]
    (short,) = trucks.short(shift.state)
    assert [*map(str, short.shortages)] == ["short of 2 × X9", "late has not come in"]
    do(shift, trucks.start)
    do(shift, changes.announce, "late")
    shift.done()
    assert [shift.done().tag for _ in range(2)] == ["ka", "kb"]
    assert load_truck(shift) == ["late"]
    assert do(shift, trucks.send_off, trucks.short(shift.state)[0].order) == "Truck T1 left short"
    assert (board(shift), str(trucks.gone(stored(shift))[0].progress)) == ([], "2 of 4")


def test_the_board_has_tonnes_and_minutes_and_the_loading_list_heats(shift):
    add(shift, "T1,,ca,,", "T1,,,C45,1")
    (truck,) = trucks.board(shift.state)
    assert (truck.tonnes_loaded, truck.tonnes) == (0, 4)
    assert trucks.loading_list(shift.state, truck) == [
        ("ca", "C45", "H1", 2000, "named", Place("A", 1, 1)),
        ("ka", "C45", "H2", 2000, "likely", Place("C", 1, 1)),
    ]
    load_truck(shift)
    assert truck.minutes == pytest.approx(shift.state.tally.seconds / 60, rel=0.1)
    listed = trucks.loading_list(shift.state, trucks.gone(shift.state)[0])
    assert [item.status for item in listed] == ["loaded", "loaded"]


@pytest.mark.parametrize("strategy", ["ns", "minmax", "least-time"])
def test_the_operator_may_take_another_matching_bundle(shift, strategy):
    shift.set_strategy(strategy)
    add(shift, "T1,,,C45,1", "T2,,cc,,")
    for tag in ("sb", "cc"):
        with pytest.raises(Refusal, match="matches nothing"):
            do(shift, trucks.take, tag)
    do(shift, trucks.take, "cb")
    assert (advice.wanted(shift.state, shift.instruction()), shift.instruction().tag) == ("cb", "sa")
    assert load_truck(shift) == ["cb"]
    assert board(shift) == [("T2", "0 of 1")]


def test_a_held_bundle_is_never_advised_onto_a_truck(shift):
    add(shift, "T1,,sb,,", "T1,,,S355,2")
    do(shift, changes.set_hold, "sb", True)
    do(shift, changes.set_hold, "sc", True)
    assert load_truck(shift) == ["sa"]
    assert board(shift) == [("T1", "1 of 3", "short of 1 × S355", "sb is on hold")]
    with pytest.raises(Refusal, match="on hold"):
        shift.moved("sb", None)
    do(shift, changes.set_hold, "sb", False)
    assert shift.done().tag == "sb"


def test_replacing_all_orders_drops_the_trucks(shift):
    add(shift, "T1,,,S355,2")
    do(shift, trucks.start)
    do(shift, changes.pick_list, {}, [Load(1, "T9", lines=shift.yard.loads[1].lines)])
    assert trucks.starting(shift.state).name == "T9"
    do(shift, changes.pick_list, {})
    assert (board(shift), shift.instruction()) == ([], None)


def test_the_next_shift_carries_on_with_the_truck_in_hand(shift, tmp_path):
    add(shift, "T1,,,S355,2")
    do(shift, trucks.start)
    shift.done()
    with shift.hand_over(tmp_path / "next.shift") as following:
        assert (board(following), trucks.starting(following.state)) == ([("T1", "1 of 2")], None)


class TestTidying:
    BEFORE = datetime(2099, 3, 2, 6)
    OFFER = Tidying([Choice(tag, "D", say("Away.")) for tag in ("sa", "sb")], 1080, Load(1, "T1"))

    def test_it_is_offered_with_its_gain_only_while_no_job_waits(self, tmp_path):
        yard = plant_of("ca cb cc / sa sb sc / sd se sf", "", "")
        with Shift.create(tmp_path / "a.shift", yard) as shift:
            add(shift, f"T1,{NOON},ca,,")
            offer = tidying.offer(shift.state, now=self.BEFORE)
            assert str(tidying.gain(shift.state, offer)).startswith("6 moves now, about")
            assert tidying.offer(shift.state, now=datetime(2099, 3, 2, 12, 1)) is None
            do(shift, tidying.accept, offer)
            assert [shift.done().tag for _ in offer.choices] == [each.tag for each in offer.choices]
            assert (trucks.starting(shift.state).name, shift.yard.blockers("ca")) == ("T1", [])

    def test_it_survives_a_restart_and_can_be_broken_off_at_any_move(self, shift):
        add(shift, f"T1,{NOON},ca,,")
        assert (
            str(tidying.gain(shift.state, self.OFFER)) == "2 moves now, about 4 min, to save truck T1 18 min."
        )
        do(shift, tidying.accept, self.OFFER)
        assert (
            shift.done().tag,
            advice.wanted(shift.state, shift.instruction()),
            [each.tag for each in stored(shift).tidy],
        ) == (
            "sa",
            None,
            ["sb"],
        )
        assert do(shift, tidying.stop) == "Tidying broken off"
        assert trucks.starting(shift.state).name == "T1"

    def test_the_next_shift_does_not_take_it_over(self, shift, tmp_path):
        do(shift, tidying.accept, self.OFFER)
        with shift.hand_over(tmp_path / "next.shift") as following:
            assert (following.state.tidy, following.instruction()) == ((), None)

    def test_it_ends_after_the_move_under_way_when_a_truck_comes(self, shift):
        do(shift, tidying.accept, self.OFFER)
        shift.change(erp_files.taken(shift.state, ErpFile("picks", "picks", "", 0), RUSH, datetime.now()))
        assert shift.done().tag == "sa"
        assert (shift.state.tidy, trucks.starting(shift.state).name) == ((), "Rush")

    def test_it_is_not_offered_while_a_truck_stands_half_loaded(self, shift):
        add(shift, "T1,,sb,,", "T1,,,unobtainium,1")
        load_truck(shift)
        assert (shift.instruction(), tidying.may_offer(shift.state)) == (None, False)
        do(shift, trucks.send_off, trucks.short(shift.state)[0].order)
        assert tidying.may_offer(shift.state)

    def test_a_declined_offer_comes_again_only_after_other_work(self, shift):
        assert do(shift, tidying.stop) == "Tidying declined"
        assert not tidying.may_offer(shift.state)
        do(shift, changes.want, "sb")
        assert not tidying.may_offer(shift.state)
        shift.done()
        assert tidying.may_offer(shift.state)

    def test_an_offer_that_the_yard_has_outgrown_is_refused(self, shift):
        do(shift, changes.set_closed, "D", True)
        with pytest.raises(Refusal, match="has changed"):
            do(shift, tidying.accept, self.OFFER)


@pytest.mark.parametrize("strategy", ["ns", "least-time"])
def test_a_dig_is_finished_after_an_arrival(plant, strategy):
    shift = plant("ca / x / y / z", "cb", "", width=1, strategy=strategy)
    add(shift, "T1,,,C45,1")
    do(shift, changes.set_hold, "cb", True)
    do(shift, trucks.start)
    shift.moved("z", "C")
    do(shift, changes.set_hold, "cb", False)
    do(shift, changes.announce, "new")
    shift.moved("new", "C")
    assert (advice.wanted(shift.state, shift.instruction()), shift.instruction().tag) == ("ca", "y")


def test_a_dig_that_cannot_be_finished_says_why(plant):
    shift = plant("1 / x / y", "1b / u / v", "", tiers=3, width=1)
    shift.done()
    do(shift, changes.correct, "u", None)
    do(shift, changes.correct, "v", None)
    do(shift, changes.set_closed, "B", True)
    do(shift, changes.set_closed, "C", True)
    assert "The dig for B1 has to wait: B1 is under 1 bundle" in str(shift.instruction().reason)
