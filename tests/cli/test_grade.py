import json

import pytest

from ssbgui.cli import main
from ssbgui.files import move_to_dict, plan_to_dict, write_yard
from ssbgui.shift import Shift
from ssbgui.shift.actions import changes
from ssbgui.strategies.search.strategy import solve
from ssbgui.yard import Place, Run, random_yard
from tests.helpers import plan_of, yard_of


@pytest.fixture
def grade(tmp_path, capsys):
    def run(yard, plan, *flags):
        write_yard(yard, tmp_path / "yard.json")
        (tmp_path / "plan.json").write_text(json.dumps(plan))
        status = main(["grade", str(tmp_path / "yard.json"), str(tmp_path / "plan.json"), *flags])
        out, err = capsys.readouterr()
        return status, json.loads(out) if out and "--json" in flags else out, err

    return run


def planned(yard, strategy, **options):
    return plan_to_dict(plan_of(yard, strategy, **options), "yard.json")


def test_json_has_an_entry_for_each_reshuffle(grade):
    yard = yard_of("2 / x / 1", "y", "", tiers=3, width=1)
    status, result, _ = grade(yard, planned(yard, "ns"), "--json")
    assert (status, result["loss"], len(result["moves"])) == (0, 0.5, 1)
    entry = {"index": 1, "bundle": "x", "grade": "mistake", "loss": 0.5, "better_stack": "C"}
    assert entry.items() <= result["moves"][0].items()
    lines = grade(yard, planned(yard, "ns"))[1].splitlines()
    assert lines[0].startswith("   2  x to stack B: mistake, loss 0.50. Stack C was better")
    assert lines[-1] == "Expected extra reshuffles: 0.50. Score: 0%."


@pytest.mark.parametrize("known", ["1", "3", "all"])
def test_it_is_repeatable(grade, known):
    yard = random_yard(7, 50, seed=4, uneven=True)
    plan = planned(yard, "ns")
    plan["moves"] = plan["moves"][:2]
    first, second = (grade(yard, plan, "--json", "--known", known)[1] for _ in range(2))
    assert first == second and first["loss"] > 0


def test_lowest_slot_loses_nothing_on_a_large_yard_whichever_tie_it_takes(grade):
    yard = random_yard(20, 33, seed=3)
    result = grade(yard, planned(yard, "ls", ties="random", seed=1), "--json")[1]
    assert {(move["grade"], move["standard_error"]) for move in result["moves"]} == {("best", 0)}


def test_with_the_whole_order_the_loss_is_the_excess_over_the_search(grade):
    yard = random_yard(4, 50, seed=4)
    good, run = {"moves": []}, Run(yard)
    for tag, stack, _ in solve(
        run.view(None), 200
    ).choices:  # by work, so that the machine's load can't matter
        run.push(move := run.yard.reshuffle(tag, stack) if stack else run.yard.dispatch(tag))
        good["moves"].append(move_to_dict(move))
    poor = planned(yard, "ls")
    results = [grade(yard, plan, "--json", "--known", "all")[1] for plan in (good, poor)]
    assert results[0]["loss"] == 0
    assert results[1]["loss"] == poor["reshuffles"] - run.tally.reshuffles > 10
    for move in results[1]["moves"]:
        assert (move["better_bundle"], move["better_stack"]) != (move["bundle"], move["stack"])


def test_an_illegal_plan_is_refused_by_its_move(grade):
    yard = yard_of("1 / a", "2 / b", "", width=1)
    plan = planned(yard, "ls")
    del plan["moves"][2]
    status, out, err = grade(yard, plan)
    assert (status, out) == (2, "")
    assert err.endswith("plan.json: Move 3 (B2): B2 is under 1 bundle.\n")


def test_a_plan_that_meets_a_dead_end_is_graded_as_far_as_it_goes(grade):
    yard = yard_of("x / y / 1 / a", "2 / b / c / d", "e / f / g", tiers=4, width=1)
    for known in ("1", "2", "all"):
        result = grade(yard, planned(yard, "ls"), "--json", "--known", known)[1]
        assert [move["grade"] for move in result["moves"]] == ["best"]


@pytest.mark.parametrize("known", ["1", "2", "all"])
def test_the_log_of_an_unfinished_shift_without_order_numbers(grade, tmp_path, capsys, known):
    yard = yard_of("a b c / d e", "f g h / i j k / l", "m", "n o p / q")
    with Shift.create(tmp_path / "day.shift", yard) as shift:
        shift.change(changes.want(shift.state, "a"))
        shift.done()
        shift.moved("e", "B")  # on the tallest stack, against the advice
        shift.done()
        shift.change(changes.announce(shift.state, "new"))
        shift.done()
        shift.change(changes.set_closed(shift.state, "A", True))
        shift.change(changes.correct(shift.state, "found", Place("D", 2, 2)))
        shift.change(changes.want(shift.state, "f"))
        shift.moved("q", "C")  # in nobody's way
        shift.done()
    main(["log", str(tmp_path / "day.shift"), "--json"])
    status, result, _ = grade(yard, json.loads(capsys.readouterr().out), "--json", "--known", known)
    graded = [(move["index"], move["grade"]) for move in result["moves"]]
    assert (status, graded) == (0, [(0, "best"), (1, "mistake"), (4, "mistake"), (5, "best")])
