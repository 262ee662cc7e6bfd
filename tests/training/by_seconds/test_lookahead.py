"""The compiled look-ahead, held to the readable yard and to the plain stopwatch."""

import random
from dataclasses import replace

import numpy as np
import pytest

from ssbgui.training.by_reshuffles.grader import quiet
from ssbgui.training.by_seconds.choices import Choices
from ssbgui.training.by_seconds.grader import prepare
from ssbgui.training.course.practice import working_yard
from ssbgui.training.jobs import WorkRun
from ssbgui.yard import Tally
from ssbgui.yard.rules import RULES
from tests.training.players import GO


def looking(yard, work):
    prepare(GO, quiet)
    from ssbgui.training.by_seconds.lookahead import LookAhead

    run = WorkRun(yard, work)
    choices = Choices(run.view(1))
    look = LookAhead(choices.view, choices.chances)
    look.price = 150.0
    return run, look, choices.likeliest(look.price, 1)[0]


def with_rules(yard, luck):
    """Each bundle gets a mass, a length and a family, and each kind of rule is set somewhere."""
    families = {name: luck.choice("xxy") for name in yard.stacks}
    bundles = [
        replace(each, details={**each.details, **facts, "family": families[yard.place(tag).stack]})
        for tag, each in yard.bundles.items()
        for facts in [{"mass": str(luck.randint(1000, 4000)), "length": luck.choice("567")}]
    ]
    limits = {
        "stack_tiers": "3",
        "stack_max_mass": "24 t",
        "stack_max_length": "6",
        "stack_accepts": "length=5|7",
    }
    own = [(RULES[column].read(text),) for column, text in limits.items()]
    stacks = [
        replace(stack, rules=rules)
        for stack, rules in zip(yard.stacks.values(), [*own, *[()] * 4], strict=True)
    ]
    site = replace(
        yard.site, rules=(RULES["yard_keep_apart"].read("family"), RULES["yard_overhang"].read("1"))
    )
    yard = yard.rebuilt(site=site, stacks=stacks, bundles=bundles)
    for _ in range(4):
        yard.add_temporary_stack()
    return yard


@pytest.mark.parametrize("ruled", [False, True])
@pytest.mark.parametrize("seed", range(6))
def test_its_moves_are_allowed_and_take_the_readable_yards_time(seed, ruled):
    exercise = working_yard(seed)
    yard = with_rules(exercise.yard, random.Random(seed)) if ruled else exercise.yard
    run, look, first = looking(yard, exercise.work)
    from ssbgui.training.by_seconds.engine import ahead, tables

    floor, state = look.after(first, noted=999)
    (sums,) = ahead.play(floor, state, *look.futures(1, seed, 20))
    noted = state.moves[: int(sums[tables.MOVES])]
    moves = [first, *((look.tags[tag], look.names[stack] if stack >= 0 else None) for tag, stack in noted)]
    now, tally, last = run.yard, Tally(), None
    for tag, stack in moves:
        if tag not in now.bundles:
            move = now.arrival(yard.bundles[tag], stack)
        else:
            move = now.reshuffle(tag, stack) if stack else now.dispatch(tag)
        now.apply(move)
        tally, last = tally.after(move, last, now), move
    assert tally.dispatched > 10
    assert sums[tables.SECONDS] == pytest.approx(tally.seconds)


def test_the_risks_that_were_run_equal_the_reshuffles_that_follow_on_average():
    """So swapping one for the other keeps the mean."""
    exercise = working_yard(1)
    _, look, first = looking(exercise.yard, exercise.work)
    from ssbgui.training.by_seconds.engine import ahead, tables

    short, long = (ahead.play(*look.after(first), *look.futures(400, 1, horizon)) for horizon in (150, 300))
    risks, reshuffles = ((long - short)[:, column] for column in (tables.RISK, tables.RESHUFFLES))
    assert reshuffles.mean() > 50
    assert np.mean(risks) == pytest.approx(np.mean(reshuffles), rel=0.02)
