import random
from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from ssbgui.shift import History, Shift
from ssbgui.shift.actions import changes
from ssbgui.shift.report import crane_fit
from ssbgui.shift.report.summary import Report
from ssbgui.shift.store import journal
from ssbgui.yard import Crane, Point, Tally, random_yard
from tests.helpers import plan_of

TRUE = Crane(bridge=55, trolley=22, hoist=8, hook_seconds=28)
SETTINGS = ("hook_seconds", "hoist", "bridge", "trolley")


def times(yard, moves, chance, noise=0.06, pauses=0.15):
    """By the yard's own clock, which shares no code with the fit."""
    real = yard.rebuilt(site=replace(yard.site, crane=TRUE))
    for last, move in zip([None, *moves], moves, strict=False):
        seconds = Tally().after(move, last, real).seconds * chance.gauss(1, noise)
        yield seconds + (chance.uniform(60, 1800) if chance.random() < pauses else 0)


def fitted(yard, moves, seconds):
    trips = [crane_fit.trip(*each, yard) for each in zip(moves, [None, *moves], seconds, strict=False)]
    return crane_fit.fit(trips, Crane())


@pytest.fixture(scope="module")
def work():
    yard = random_yard(40, 67, seed=1)
    return yard, plan_of(yard).moves[:400]


@pytest.mark.parametrize(("seed", "pauses"), [(0, 0), (1, 0.15), (2, 0.15), (3, 0.4)])
def test_known_settings_are_recovered_from_noisy_times_with_pauses(work, seed, pauses):
    fit = fitted(*work, times(*work, random.Random(seed), pauses=pauses))
    for name, (_, _, shown) in zip(SETTINGS, fit.rows, strict=True):
        true, error = getattr(TRUE, name), shown.values["error"]
        assert getattr(fit.crane, name) == pytest.approx(true, abs=2.5 * error)
        assert error < 0.1 * true
    assert fit.moves == pytest.approx(400 * (1 - pauses), rel=0.08)
    assert 4 < fit.error_seconds < 12


def test_too_few_moves(work):
    fit = fitted(work[0], work[1][:29], times(*work, random.Random(0)))
    assert (fit.crane, str(fit.summary)) == (
        None,
        "29 moves were timed without a pause. Crane times need 30.",
    )


def test_moves_that_are_all_alike_or_times_that_mean_nothing(work):
    chance = random.Random(0)
    same = [(chance.gauss(120, 5), 6, 10, 5, 10, 5) for _ in range(200)]
    for fit in (crane_fit.fit(same, Crane()), fitted(*work, [chance.uniform(60, 90) for _ in work[1]])):
        assert fit.crane is None
        assert "too alike" in str(fit.summary)


def test_in_a_single_row_the_trolley_stays_as_it_is(work):
    yard, moves = work
    row = yard.rebuilt(
        stacks=[replace(s, position=Point(4 * i, 0)) for i, s in enumerate(yard.stacks.values())]
    )
    row.site = replace(row.site, bay=Point(-8, 0))
    fit = fitted(row, moves, times(row, moves, random.Random(0)))
    assert (fit.crane.trolley, str(fit.rows[3][2])) == (40, "stays: these moves don't show it")
    assert fit.crane.bridge == pytest.approx(TRUE.bridge, rel=0.1)


def test_the_report_fits_the_confirmed_moves_and_one_step_adopts_them(work, tmp_path, monkeypatch):
    yard, moves = work[0], work[1][:80]
    clock = [datetime.now().astimezone()]
    monkeypatch.setattr(
        "ssbgui.shift.shift.record", lambda *a: journal.record(*a)._replace(at=clock[0].isoformat())
    )
    with Shift.create(tmp_path / "a.shift", yard, "ls") as shift:
        for seconds in times(yard, moves, random.Random(0), noise=0, pauses=0.1):
            clock[0] += timedelta(seconds=seconds)
            shift.done()
        shift.change(changes.set_crane(shift.state, Report.of(History.read(shift.path)).crane.crane))
    assert History.read(shift.path).state.yard.site.crane == TRUE
