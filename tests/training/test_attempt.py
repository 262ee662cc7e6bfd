import pytest

from ssbgui.messages import Refusal
from ssbgui.training.by_reshuffles.grader import quiet
from ssbgui.training.play import strategy_results
from ssbgui.training.play.attempt import Attempt
from ssbgui.training.verdict import Option
from ssbgui.yard import IllegalMove, Run
from tests.helpers import plan_of, yard_of
from tests.training.players import GO, exercise_on, hinted, played, rule


@pytest.mark.parametrize(
    ("tag", "stack", "words", "blockers", "full"),
    [
        ("B1", None, "B1 is under 1 bundle.", ("c",), None),
        ("c", "B", "Stack B is at its height limit.", (), "B"),
        ("c", "A", "c is already on stack A.", (), "A"),
        ("c", None, "c is not the next to leave.", (), None),
        ("B2", "A", "B2 is not in the way of the wanted bundle.", (), None),
    ],
)
def test_an_illegal_move_changes_nothing(tag, stack, words, blockers, full):
    attempt = Attempt(exercise_on(yard_of("1 a b / c", "d e f / g h i", "2", tiers=2)))
    with pytest.raises(IllegalMove) as refused:
        attempt.move(Option(tag, stack))
    assert (str(refused.value.message), refused.value.blockers, refused.value.stack) == (
        words,
        blockers,
        full,
    )
    assert (attempt.run.yard, attempt.turns) == (attempt.exercise.yard, [])


def tight():
    return yard_of("x / y / 1 / a", "2 / b / c / d", "e / f / g", tiers=4, width=1)


def test_a_dead_end_stops_the_dig_until_there_is_a_floor_stack():
    attempt = Attempt(exercise_on(tight()))
    with pytest.raises(Refusal, match="only for a dead end"):
        attempt.add_floor_stack()
    attempt.move(Option("a", "C"))
    attempt.move(Option("B1", None))
    with pytest.raises(IllegalMove, match="B2 is under 3 bundles; the other stacks have room for 2"):
        attempt.move(Option("d", "A"))
    attempt.add_floor_stack()
    attempt.move(Option("d", "T1"))
    attempt.undo()
    assert (len(attempt.run.moves), list(attempt.run.yard.stacks)) == (2, ["A", "B", "C", "T1"])
    attempt.undo()
    assert (attempt.run.yard, attempt.run.tally) == (tight(), Run(tight()).tally)
    assert (attempt.last_turn, attempt.steps.count("undo")) == (None, 2)


def test_each_position_can_be_retried_without_touching_the_attempt():
    attempt = played(exercise_on(tight()), rule("ns"))
    moves = list(attempt.run.moves)
    for turn in attempt.turns:
        retry = attempt.before(turn)
        assert retry.view() == turn.view
        retry.move(hinted(retry))
    assert attempt.run.moves == moves


def test_an_exam_has_no_undo():
    attempt = Attempt(exercise_on(tight(), kind="exam"))
    attempt.move(Option("a", "C"))
    with pytest.raises(Refusal):
        attempt.undo()


def test_a_yard_without_an_order_is_no_exercise():
    with pytest.raises(Refusal, match="nothing to fetch"):
        exercise_on(yard_of("a", "b"))


def test_the_yardsticks_are_the_strategies_on_the_same_yard():
    yard = yard_of("1 5 6 / 9 4", "2 7 8", "10 11 12 / 13")
    [(nearest, lowest, best)] = strategy_results.debrief_rows(exercise_on(yard), GO, quiet)
    assert (nearest.tally, lowest.tally) == (plan_of(yard, "ns").tally, plan_of(yard, "ls").tally)
    assert (best.tally.reshuffles, best.optimal) == (3, True)
    assert [strategy_results.knew_more(row.known, 1) for row in (nearest, lowest, best)] == [
        False,
        False,
        True,
    ]
    assert not strategy_results.knew_more(best.known, None)


def test_the_yardsticks_get_a_floor_stack_too():
    assert [
        row.tally.dispatched
        for row in list(strategy_results.debrief_rows(exercise_on(tight()), GO, quiet))[-1]
    ] == [
        2,
        2,
        2,
    ]
