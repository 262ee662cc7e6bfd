"""The search under site rules, and with material lines."""

import math
import random
from dataclasses import replace
from threading import Event, Timer

import pytest

from ssbgui import plan, random_yard
from ssbgui.messages import Cancelled
from ssbgui.strategies import Options, Planner, advise, finish, make_strategy
from ssbgui.strategies.search.kernels import engine
from ssbgui.strategies.search.kernels.job import empty_log
from ssbgui.strategies.search.kernels.layout import RESHUFFLES, TALLY
from ssbgui.strategies.search.kernels.problem import encode
from ssbgui.strategies.search.readable.position import Position
from ssbgui.strategies.search.readable.proof import Proof
from ssbgui.strategies.search.readable.solver import Solver
from ssbgui.strategies.search.readable.wanted import Wanted
from ssbgui.strategies.search.solver import Solver as KernelSolver
from ssbgui.strategies.search.strategy import solve
from ssbgui.yard import (
    Bundle,
    DeadEnd,
    Door,
    Line,
    Load,
    Point,
    Run,
    Size,
    WorkingYard,
    build_yard,
    entries,
    look,
    with_arrivals,
)
from tests.helpers import yard_of
from tests.plants import Checker, random_ruled, with_details, with_rules
from tests.strategies.brute_force import fewest_reshuffles
from tests.strategies.search.test_search_hidden import moves_until, shuffled_after

AMPLE = 60  # seconds; these searches end by themselves, long before


def small_ruled(count):
    ruled = (random_ruled(seed, most_stacks=4, most_tiers=4, most_width=2) for seed in range(count))
    return [each for each in ruled if len(each.yard.bundles) <= 9 and each.yard.lower_bound()]


def in_two_grades(stacks, occupancy, seed):
    yard = random_yard(stacks, occupancy, seed=seed)
    grades = {tag: {"grade": "xy"[i % 2]} for i, stack in enumerate(yard.stacks.values()) for _, tag in stack}
    return with_rules(with_details(yard, **grades), yard_keep_apart="grade")


def with_lines(seed, stacks=4, occupancy=50, loads=3):
    chance, yard = random.Random(seed), random_yard(stacks, occupancy, seed=seed)
    facts = {
        tag: {
            "material": chance.choice("KLM"),
            "heat": chance.choice("12"),
            "mass": chance.choice([2000, 3000]),
        }
        | {"hold": "yes" if chance.random() < 0.1 else None}
        for tag in yard.bundles
    }
    yard = with_details(yard, **facts)
    for tag in facts:
        yard.set_order(tag, None)
    kinds = [{"bundles": 2}, {"tonnes": 4}, {"bundles": 2, "one_heat": True}, {"heat": "1"}]
    for number, tag in enumerate(chance.sample(sorted(facts), loads)):
        lines = [Line(chance.choice("KLM"), **chance.choice(kinds)) for _ in range(chance.randint(0, 2))]
        yard.add_load(f"T{number}", None, [tag][: chance.randint(0, 1)], lines)
    return yard


def test_small_optima_under_rules_are_those_of_a_brute_force():
    dearer = rescued = 0
    for ruled in small_ruled(400):
        made, fewest = plan(ruled.yard, "search", time_limit=AMPLE), fewest_reshuffles(ruled.yard)
        checker = Checker(ruled)
        for move in made.moves:
            checker.make(move)
        if fewest is None:
            assert made.dead_end and not made.optimal
            continue
        assert (made.dead_end, made.optimal, made.reshuffles, made.lower_bound) == (
            None,
            True,
            fewest,
            fewest,
        )
        dearer += fewest > plan(with_rules(ruled.yard), "search", time_limit=AMPLE).reshuffles
        rescued += bool(plan(ruled.yard, "minmax").dead_end)
    assert dearer > 5 and rescued  # so the rules did matter


def test_the_exact_search_alone_finds_each_optimum_and_nothing_below_it():
    def settled(view, to_beat):
        proof = Proof(Position(view, Wanted(view), view.orders))
        while proof.can_go_on:
            proof.advance(to_beat)
        return proof.plan and proof.plan.reshuffles, proof.bound

    optima = [(each.yard, fewest) for each in small_ruled(150) if (fewest := fewest_reshuffles(each.yard))]
    assert len(optima) > 10
    for yard, fewest in optima:
        assert settled(look(yard, None), fewest + 1) == (fewest, fewest)
        assert settled(look(yard, None), fewest) == (None, fewest)


def test_when_time_is_short_no_optimum_is_claimed_that_a_brute_force_beats():
    for ruled in small_ruled(150):
        made, fewest = plan(ruled.yard, "search", time_limit=1e-6), fewest_reshuffles(ruled.yard)
        assert fewest is None or made.lower_bound <= fewest
        assert not made.optimal or made.reshuffles == fewest


@pytest.mark.parametrize("ties", ["nearest", "random"])
def test_its_first_plan_is_that_of_minmax(ties):
    for seed in range(60):
        yard = with_lines(seed) if seed % 3 == 0 else in_two_grades(6, 40, seed)
        if seed % 3 == 1 and ties == "nearest":
            yard = random_ruled(seed).yard
        made, simple = (plan(yard, name, ties=ties, time_limit=1e-6) for name in ("search", "minmax"))
        assert [(m.tag, m.destination) for m in made.moves] == [(m.tag, m.destination) for m in simple.moves]


def test_it_needs_clearly_fewer_reshuffles_than_minmax_and_repeats_itself():
    yard = in_two_grades(12, 67, seed=4)
    choices, bound = solve(look(yard, None), effort=200)
    reshuffles = sum(choice.stack is not None for choice in choices)
    assert len(choices) - reshuffles == yard.waiting
    assert yard.lower_bound() < bound < reshuffles < 0.95 * plan(yard, "minmax").reshuffles
    assert solve(look(yard, None), effort=10) == solve(look(yard, None), effort=10)


def test_for_time_it_saves_time():
    yard = in_two_grades(4, 28, seed=1)
    made = plan(yard, "search", goal="time", time_limit=AMPLE)
    assert made.tally.seconds < plan(yard, "minmax").tally.seconds and not made.optimal


def test_its_quick_rule_is_that_of_the_kernels():
    view, options = look(random_yard(6, 50, seed=3), None), Options(goal="time")
    kernels = KernelSolver(encode(view, options), view, options)
    state = kernels.root.copy()
    engine.rollout(state, kernels.job, empty_log(0))
    readable = Solver(view, options, math.inf, lambda: False)
    readable.begin()
    assert readable.best.reshuffles == state[TALLY, RESHUFFLES] > 40


def in_a_hall(seed):
    """Stacks of three widths, and loads that leave at both ends of the hall in turn."""
    yard = random_yard(4, 40, seed=seed, tiers=4, width=2)
    stacks = [replace(s, size=Size(4, 2 + i % 3)) for i, s in enumerate(yard.stacks.values())]
    doors = Door("Near", yard.site.bay, "out"), Door("Far", Point(90, 0), "out")
    loads = [Load(n, f"T{n}", door=doors[n % 2].name) for n in range(1, 13)]
    return build_yard(replace(yard.site, doors=doors), stacks, entries(yard), loads)


def test_it_finds_the_fewest_reshuffles_among_stacks_of_different_widths():
    for seed in range(4):
        made = plan(in_a_hall(seed), "search", time_limit=AMPLE)
        assert made.optimal and made.reshuffles == fewest_reshuffles(in_a_hall(seed))


def test_it_costs_each_dispatch_to_the_door_of_its_load():
    yard = in_a_hall(2)
    solver = Solver(look(yard, None), Options(goal="time"), math.inf, lambda: False)
    solver.begin_with_minmax()
    simple = plan(yard, "minmax")
    assert [move.door for move in simple.moves if move.kind == "dispatch"] == ["Far", "Near"] * 6
    assert solver.best.seconds == pytest.approx(simple.tally.seconds)
    assert plan(yard, "search", goal="time", time_limit=0.2).tally.seconds < simple.tally.seconds


@pytest.mark.parametrize("goal", ["reshuffles", "time"])
def test_shuffling_the_hidden_order_changes_no_move(goal):
    yard, options = in_two_grades(8, 50, seed=2), {"known": 5, "goal": goal, "time_limit": 5}
    other = yard.copy()
    for tag, bundle in shuffled_after(yard, 9).bundles.items():
        other.set_order(tag, bundle.order)
    moves = moves_until(5, yard, "search", **options)
    assert len(moves) > 8 and moves_until(5, other, "search", **options) == moves


@pytest.mark.parametrize("goal", ["reshuffles", "time"])
@pytest.mark.parametrize("known", [1, 2, None])
def test_it_obeys_the_rules_however_much_it_knows(known, goal):
    for seed in range(25):
        ruled = random_ruled(seed)
        made, checker = plan(ruled.yard, "search", known=known, goal=goal, time_limit=0.02), Checker(ruled)
        for move in made.moves:
            checker.make(move)
        assert not made.dead_end or not made.moves or made.moves[-1].kind == "dispatch"


@pytest.mark.parametrize("known", [1, None])
def test_an_arrival_gets_an_allowed_place_whenever_there_is_one(known):
    search = make_strategy("search", Options(known=known, time_limit=0.02, one_move=True))
    for seed in range(40):
        ruled = random_ruled(seed)
        ruled.facts["new"] = facts = {"mass": 2000, "length": 8, "grade": "x"}
        checker, new = Checker(ruled), Bundle("new", seed % 9 or None, {k: str(v) for k, v in facts.items()})
        try:
            checker.make(advise(WorkingYard(ruled.yard, arriving=new), search))
        except DeadEnd:
            assert all(checker.broken("new", name) for name in checker.slots if checker.landing(name))


def test_a_run_with_arrivals_is_finished_under_rules():
    yard, arrivals = with_arrivals(random_yard(5, 40, seed=1), 30)
    made = finish(Run(with_rules(yard, A={"stack_tiers": 3}), arrivals), make_strategy("search"))
    assert made.tally[1:3] == (30, 30)


@pytest.mark.parametrize("known", [1, 2, None])
def test_material_lines_are_filled_only_as_the_yard_advises(known):
    for seed in range(30):
        yard = with_lines(seed)
        run = Run(yard)
        for move in plan(yard, "search", known=known, time_limit=0.02).moves:
            assert move.destination or move.tag in run.yard.orders.current()[1]
            assert move.destination or not yard.facts[move.tag].hold
            run.push(move)
        assert run.complete


def test_advice_move_by_move_finishes_the_loads():
    for seed in range(8):
        run, search = Run(with_lines(seed)), make_strategy("search", Options(time_limit=0.01, one_move=True))
        while move := advise(WorkingYard(run.yard, last=run.last, tally=run.tally), search):
            run.push(move)
            assert len(run.moves) < 100
        assert run.complete


def test_for_a_line_it_digs_where_the_next_load_has_to_dig_anyway():
    yard = with_details(
        yard_of("k / x", "2 / l / y / z", "", "", width=1), k={"material": "M"}, l={"material": "M"}
    )
    yard.add_load("T", None, [], [Line("M")], order=1)
    assert plan(yard, "minmax").reshuffles == 4
    made = plan(yard, "search", time_limit=AMPLE)
    assert (made.reshuffles, [m.tag for m in made.moves if not m.destination]) == (2, ["l", "B2"])


def test_the_reason_names_the_rule_against_the_nearest_stack():
    yard = with_details(yard_of("1 / x", "a b c", "d e f / g"), {"mass": "10,3 t"})
    assert str(plan(with_rules(yard, B={"stack_max_mass": 40000}), "search").moves[0].reason) == (
        "Not B: it would hold 41.2 t of 40. x covers only unordered stock on stack C."
    )


def test_stop_ends_a_long_search():
    stop, search = Event(), make_strategy("search", Options(time_limit=600))
    Timer(0.2, stop.set).start()
    with pytest.raises(Cancelled):
        list(Planner(Run(in_two_grades(20, 50, seed=0)), search, stop))
