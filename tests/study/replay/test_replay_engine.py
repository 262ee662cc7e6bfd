from dataclasses import replace
from datetime import timedelta
from threading import Event

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from ssbgui.files.history.reader import read_history
from ssbgui.files.table.choices import Choices
from ssbgui.messages import Cancelled, Refusal, say
from ssbgui.strategies import STRATEGIES, Choice, Options, Tidying, make_strategy
from ssbgui.strategies.nearest_stack import NearestStack
from ssbgui.study.plants import make_plant
from ssbgui.study.replay import Terms, can_replay, history_of, replay
from ssbgui.study.replay.days import yard_before
from ssbgui.study.replay.engine import without_orders
from ssbgui.yard import Crane
from ssbgui.yard.rules.accepts import Accepts
from ssbgui.yard.rules.crane_max_mass import CraneMaxMass
from ssbgui.yard.rules.keep_apart import KeepApart
from tests.helpers import yard_of, yards
from tests.study.replay.histories import START, jobs, stock_of, told

REPLAYING = [name for name, strategy in STRATEGIES.items() if can_replay(strategy)]
GOING_ON = Terms(past_dead_ends=True)


def by_habit(stock, history, terms=None):
    return replay(stock, history, make_strategy("ns"), terms or Terms())


def remarks(outcome):
    return [(incident.kind, str(incident.message)) for incident in outcome.incidents]


def minute_a_move(stock):
    """Hooking on and off takes a minute, and all else next to nothing."""
    return stock.rebuilt(site=replace(stock.site, crane=Crane(1000, 1000, 1000, 30, 0.01)))


class Spy(NearestStack):
    """Notes what it is shown, and tidies the top off the first announced bundle."""

    uses_order = True

    def __init__(self):
        super().__init__(Options())
        self.views = []

    def decide(self, view, stop):
        self.views.append(view)
        return super().decide(view, stop)

    def tidy(self, view, stop):
        self.views.append(view)
        stack, place = next((s, p) for s in view.stacks.values() for p, tag in s if tag in view.orders)
        return Tidying([Choice(tag, "B", say("Test")) for tag in stack.above(place.tier)], 0, None)


def test_a_job_waits_for_its_time_and_for_the_crane():
    stock = minute_a_move(stock_of("a / b / c", "", "d", width=1))
    outcome = by_habit(stock, jobs("0 out a", "1 in e", "10 out d"))
    assert told(outcome) == "c>B b>B a> e>A d>"
    assert [step.start / 60 for step in outcome.steps] == pytest.approx([0, 1, 2, 3, 10], abs=0.1)
    assert [step.activity for step in outcome.steps][1:4] == ["reshuffle", "dispatch", "arrival"]
    assert [truck.minutes for truck in outcome.trucks] == pytest.approx([3, 1], abs=0.1)
    assert outcome.truck_minutes == pytest.approx(2, abs=0.1)
    assert outcome.tally.seconds == pytest.approx(sum(step.seconds for step in outcome.steps))


def test_habit_takes_the_least_buried_bundle_of_a_load_and_of_a_material():
    stock = stock_of("a / x / y", "ab / b", "", width=1)
    assert told(by_habit(stock, jobs("0 out A b"))) == "b> ab>"


def test_the_stocks_own_orders_and_loads_play_no_part_and_it_is_not_changed():
    stock = yard_of("1 / a", "2", width=1)
    stock.add_load("old", None, ["B2"])
    before = stock.copy()
    assert told(by_habit(stock, jobs("0 out a", "5 in n"))) == "a> n>A"
    assert stock == before


@pytest.mark.parametrize(("notice", "known"), [(0, [[], [], ["T120"]]), (1, [[], ["T120"], ["T120"]])])
def test_a_load_is_known_from_its_notice_on(notice, known):
    spy = Spy()
    replay(stock_of("a", "b"), jobs("0 in m", "60 in n", "120 out a"), spy, Terms(notice))
    assert [[load.name for load in view.loads] for view in spy.views] == known
    assert [view.now for view in spy.views] == [START + timedelta(hours=n) for n in range(3)]


def test_habit_puts_an_arrival_on_the_nearest_stack_even_if_a_truck_is_waiting():
    outcome = by_habit(stock_of("a", "", width=1), jobs("0 in m n", "1 out a"), Terms(8))
    assert told(outcome).startswith("m>A n>A")


def test_a_known_load_may_name_a_bundle_that_has_yet_to_come():
    spy = Spy()
    outcome = replay(stock_of("a", "b"), jobs("0 in m n", "60 out n"), spy, Terms(8))
    assert [(view.arriving, view.coming, list(view.orders)) for view in spy.views[:2]] == [
        ("m", ("n",), []),
        ("n", (), ["n"]),
    ]
    assert told(outcome).endswith("n>")


def test_a_strategy_is_told_of_the_past():
    spy = Spy()
    replay(stock_of("a b c", ""), jobs("0 out a", "5 out B", "9 in n"), spy)
    past = spy.views[-1].past
    assert [(each.event, each.tag, each.by_material) for each in past.bookings if each.event != "stock"] == [
        ("out", "a", False),
        ("out", "b", True),
    ]


@pytest.mark.parametrize(
    ("terms", "history", "activities", "starts"),
    [
        (Terms(1), ["0 in n", "90 out a"], "arrival reshuffle reshuffle dispatch", [0, 90, 91, 92]),
        (Terms(1, True), ["0 in n", "90 out a"], "arrival tidying tidying dispatch", [0, 30, 31, 90]),
        (Terms(0, True), ["0 in n", "90 out a"], "arrival reshuffle reshuffle dispatch", [0, 90, 91, 92]),
        (Terms(1, True), ["0 in n", "2 out a"], "arrival tidying reshuffle dispatch", [0, 1, 2, 3]),
    ],
)
def test_tidying_happens_only_when_asked_and_gives_way_to_a_job(terms, history, activities, starts):
    stock = minute_a_move(stock_of("a / b / c", "", "", width=1, tiers=3))
    outcome = replay(stock, jobs(*history), Spy(), terms)
    assert [step.activity for step in outcome.steps] == activities.split()
    assert [step.start / 60 for step in outcome.steps] == pytest.approx(starts, abs=0.1)
    assert outcome.crane_hours * 60 == pytest.approx(4, abs=0.1)


def test_a_bundle_may_leave_come_back_and_leave_again():
    history = jobs("0 out a", "10 in a", "20 out a")
    for terms in (Terms(), Terms(8), Terms(8, any_of_material=True)):
        outcome = by_habit(stock_of("a", "ab / x", width=1), history, terms)
        assert (told(outcome), outcome.incidents) == ("a> a>A a>", ())


def test_any_of_the_material_frees_the_choice():
    stock, history = stock_of("a / x", "ab", "", width=1), jobs("0 out a")
    assert told(by_habit(stock, history)) == "x>B a>"
    assert told(by_habit(stock, history, Terms(any_of_material=True))) == "ab>"


def test_a_material_line_leaves_a_bundle_that_a_later_row_names():
    outcome = by_habit(stock_of("a / x", "", "ab", width=1), jobs("0 out A", "600 out ab"))
    assert (told(outcome), outcome.incidents) == ("x>B a> ab>", ())


def test_short_lines_and_held_bundles_are_reported_and_the_rest_goes_on():
    stock = stock_of("a ab b", "c", held=["ab", "c"])
    outcome = by_habit(stock, jobs("0 out A A b", "10 out c", "20 in ac"))
    assert told(outcome) == "a> b> ac>A"
    assert remarks(outcome) == [
        ("short", "Row 2: the stock is short of 1 × A."),
        ("held", "Row 5: c is on hold, so it stays in the yard."),
    ]
    assert len(outcome.trucks) == 1


def test_a_dead_end_stops_it_before_the_first_lift():
    outcome = by_habit(stock_of("a / b / c", "d / e", width=1, tiers=3), jobs("0 out a", "9 out e"))
    assert str(outcome.dead_end) == "Row 2: a is under 2 bundles; the other stacks have room for 1."
    assert outcome.steps == ()


def test_past_a_dead_end_a_floor_stack_serves_for_that_job_only():
    stock = stock_of("a / b / c", "d / e / f", width=1, tiers=3)
    outcome = by_habit(stock, jobs("0 out a", "60 out c", "90 in m n o"), GOING_ON)
    assert (told(outcome), outcome.dead_end) == ("c>T1 b>T1 a> b>A c> m>A n>A o>T1", None)
    assert [kind for kind, _ in remarks(outcome)] == ["floor", "floor"]
    assert yard_before(stock, outcome, 2).stacks["T1"].above(0) == ["b", "c"]


def test_a_bundle_too_heavy_for_the_crane_is_left_out():
    stock = stock_of("a / h", "b", width=1)
    masses = [replace(b, details={"mass": "9000" if b.tag == "h" else "900"}) for b in stock.bundles.values()]
    stock = stock.rebuilt(site=replace(stock.site, rules=(CraneMaxMass(5000),)), bundles=masses)
    assert "Row 2" in str(by_habit(stock, jobs("0 out a", "5 out b")).dead_end)
    outcome = by_habit(stock, jobs("0 out a", "5 out b"), GOING_ON)
    assert (told(outcome), [kind for kind, _ in remarks(outcome)]) == ("b>", ["left"])


@pytest.mark.parametrize("name", REPLAYING)
def test_site_rules_hold(name):
    stock = stock_of("", "a / b", "", width=1)
    only_z = replace(stock.stacks["A"], rules=(Accepts.read("material=Z", "stack_accepts"),))
    stock = stock.rebuilt(stacks=[only_z, stock.stacks["B"], stock.stacks["C"]])
    outcome = replay(stock, jobs("0 out a", "9 in m n"), make_strategy(name), Terms(1, True))
    assert (outcome.tally.arrived, outcome.tally.dispatched) == (2, 1)
    assert ">A" not in told(outcome)


def test_a_search_and_a_senseless_notice_are_refused():
    with pytest.raises(Refusal, match="Search can't replay"):
        replay(stock_of("a"), jobs("0 out a"), make_strategy("search"))
    for hours in (-1, float("nan"), float("inf")):
        with pytest.raises(Refusal, match="notice"):
            Terms(hours)


def test_it_can_be_cancelled():
    stop = Event()
    with pytest.raises(Cancelled):
        replay(stock_of("a b"), jobs("0 out a", "9 out b"), Spy(), Terms(), stop, lambda _share: stop.set())


@pytest.mark.parametrize("name", REPLAYING)
@pytest.mark.parametrize(("kind", "free"), [("mill", False), ("mill", True), ("depot", False)])
def test_nothing_peeks(name, kind, free):
    """Cutting off the end changes no move made before the notice reaches the cut."""
    stock, rows = make_plant(kind, 8, 60, seed=3, days=2, days_of_habit=1)
    terms, cut = Terms(4, True, free), rows[2 * len(rows) // 3].time
    whole, part = (
        replay(stock, history_of(each), make_strategy(name), terms)
        for each in (rows, [row for row in rows if row.time < cut])
    )
    horizon = (cut - rows[0].time).total_seconds() - 4 * 3600
    early = [[step for step in outcome.steps if step.start < horizon] for outcome in (whole, part)]
    assert early[0] == early[1]
    assert 60 < len(early[0]) < len(whole.steps)


def test_days_add_up_and_any_moment_can_be_rebuilt():
    stock, rows = make_plant("mill", 8, 60, seed=1, days=3, days_of_habit=1)
    history = history_of(rows)
    outcome = by_habit(stock, history, Terms(8))
    days = outcome.days
    assert [index for day in days for index in day.steps] == list(range(len(outcome.steps)))
    assert sum(day.crane_hours for day in days) == pytest.approx(outcome.crane_hours)
    assert [day.dispatches for day in days] == [
        sum(row.event == "out" and row.time.date() == day.date for row in rows) for day in days
    ]
    yard = without_orders(stock)
    for step in outcome.steps[: days[2].steps.start]:
        yard.record(step.move)
    assert yard_before(stock, outcome, days[2].steps.start).stacks == yard.stacks


@given(yards(), st.data(), st.sampled_from(REPLAYING), st.booleans(), st.booleans())
def test_any_history_on_any_yard_is_done_or_accounted_for(yard, data, name, tidy, free):
    """Tight yards, holds, a site rule, tags that return, and materials mixed with tags."""
    kinds = st.sampled_from([{"material": "X"}, {"material": "Y"}, {"material": "X", "hold": "yes"}, {}])
    bundles = [replace(bundle, details=data.draw(kinds)) for bundle in yard.bundles.values()]
    rules = data.draw(st.sampled_from([(), (KeepApart.read("material", "yard_keep_apart"),)]))
    stock = yard.rebuilt(site=replace(yard.site, rules=rules), bundles=bundles)
    tags = st.sampled_from([*stock.bundles, "N1", "N2", "", ""])
    row = st.tuples(st.integers(10, 14), st.sampled_from(["in", "out", "out"]), tags, st.sampled_from("XY"))
    lines = [
        f"2026-03-02 {h}:00,{e},{t},{m}" for h, e, t, m in data.draw(st.lists(row, min_size=4, max_size=16))
    ]
    table = "\n".join(["time,event,bundle,material", *lines]).encode()
    history = read_history(table, stock, Choices(answers={"skip": "skip"})).value
    assume(history)
    outcome = replay(stock, history, make_strategy(name), Terms(2, tidy, free, past_dead_ends=True))
    floor = yard_before(stock, outcome, 0)
    for step in outcome.steps:
        assert step.activity != "dispatch" or not floor.facts[step.move.tag].hold
        floor.apply(step.move)
    assert floor.stacks == yard_before(stock, outcome, len(outcome.steps)).stacks
    undone = sum(len(job.postings) for job in history.jobs) - outcome.tally.arrived - outcome.tally.dispatched
    assert undone >= 0 and bool(undone) <= any(each.kind != "floor" for each in outcome.incidents)
