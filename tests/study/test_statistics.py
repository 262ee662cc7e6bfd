import math
import statistics

import numpy as np
import pytest

from ssbgui.study import Cell, Contender, Results, Settings, findings
from ssbgui.study.statistics import Interval, Summary, Sums, average, student
from ssbgui.study.tables import advantage_table, means_table

DEAD = math.nan
NS, LS = Contender("ns"), Contender("ls")


def sums(*contenders):
    return Sums.of(np.array(contenders, float)[:, :, None] * [1, 60, 10])


def results(cells, **settings):
    stacks = tuple(cell.stacks for cell in cells)
    return Results(Settings(stacks=stacks, occupancies=(50,), **settings), cells)


def test_dead_ends_are_counted_and_never_averaged_in():
    found = sums([10, DEAD, 14, 18], [DEAD, DEAD, 7, DEAD], [DEAD] * 4)
    assert found.summary(0, 0) == Summary(4, 1, 14, 4)
    assert found.summary(1, 0) == Summary(4, 3, 7, None)
    assert found.summary(2, 0) == Summary(4, 4, None, None)
    assert found.advantage(0, 1, 0) is None


def test_batches_add_up_to_the_whole():
    parts = sums([3, 9], [2, DEAD]) + sums([4, 8, 5], [4, 6, 7])
    assert parts.summary(0, 0) == pytest.approx((5, 0, 5.8, statistics.stdev([3, 9, 4, 8, 5])))
    assert parts.score(0, 1, 0) == (2, 1, 1)


def test_both_ratios_come_from_the_yards_that_both_finished():
    more, saved = sums([12, 18, 15, 1000], [8, 12, 10, DEAD]).advantage(0, 1, 0)
    assert more == pytest.approx((0.5, 0.5, 0.5))  # pairing cancels what the yards have in common
    assert saved == pytest.approx((1 / 3, 1 / 3, 1 / 3))


def test_the_interval_covers_the_true_ratio_19_times_in_20():
    random, covered = np.random.default_rng(1), 0
    for _ in range(1500):
        shared = random.normal(0, 12, 10)
        a, b = (mean + shared + random.normal(0, 8, 10) for mean in (150, 100))
        more = sums(a, b).advantage(0, 1, 0).more
        covered += more.low < 0.5 < more.high
    assert covered / 1500 == pytest.approx(0.95, abs=0.017)


@pytest.mark.parametrize(("freedom", "t"), [(1, 12.706), (7, 2.365), (10, 2.228), (29, 2.045), (999, 1.962)])
def test_students_t(freedom, t):
    assert student(freedom) == pytest.approx(t, abs=0.002)


def test_margins_of_an_average_add_in_squares():
    assert average([Interval(10, 7, 16), Interval(20, 16, 28)]) == (15, 12.5, 20)


def test_trend_and_average_leave_out_cells_that_are_mostly_dead_ends():
    found = results(
        {
            Cell(50, 2): sums([90, 99, DEAD, DEAD, DEAD], [9, 8, DEAD, DEAD, DEAD]),
            Cell(50, 3): sums([29, 31], [20, 20]),
            Cell(50, 5): sums([49, 51], [25, 25]),
        }
    )
    assert found.trend(50, NS) == pytest.approx((10, 0))
    assert found.average_advantage(LS).more.value == pytest.approx(0.75)
    assert str(findings.dead_ends(found)) == "6 runs met a dead end, and are in no average."


@pytest.mark.parametrize(
    ("ls", "measure", "sentence"),
    [
        ([15, 30, 45], "reshuffles", "Lowest-Slot needs 25% fewer reshuffles than Nearest-Stack."),
        ([30, 60, 90], "travel", "Lowest-Slot travels 50% further than Nearest-Stack."),
        ([25, 30, 62], "time", "Lowest-Slot and Nearest-Stack show no clear difference in crane time."),
    ],
)
def test_a_finding_claims_no_more_than_the_interval_allows(ls, measure, sentence):
    assert str(findings.finding(results({Cell(50, 3): sums([20, 40, 60], ls)}), LS, measure)) == sentence


def test_table_1_has_the_promised_columns_and_blanks():
    found = results({Cell(50, 3): sums([10, 14, DEAD], [DEAD, 7, DEAD])})
    assert means_table(found) == (
        ["occupancy_percent", "stacks", "strategy", "runs", "dead_ends", "mean", "sd"],
        [[50, 3, "ns", 3, 1, 12, 2.8284], [50, 3, "ls", 3, 2, 7, None]],
    )
    assert means_table(found, paper=True).rows[0][-2:] == [44.4, 12.4]
    assert means_table(found, "time", paper=True).rows[1][5:] == [420, None, "crane_seconds", None, None]


def test_table_1_gives_reshuffles_per_dispatch_when_bundles_arrive():
    header, rows = means_table(results({Cell(50, 3): sums([10, 14], [7, 7])}, arrivals=4), paper=True)
    assert header[7:10] == ["dispatches", "mean_per_dispatch", "sd_per_dispatch"]
    assert rows[0][7:] == [4, 3, 0.7071, None, None]  # the paper had no arrivals


def test_table_2_labels_both_ratios():
    header, (row, mean) = advantage_table(results({Cell(50, 3): sums([15, 30, 9], [10, 20, DEAD])}))
    named = dict(zip(header, row, strict=True))
    assert (named["baseline"], named["strategy"], named["paired_runs"]) == ("ns", "ls", 2)
    assert (named["baseline_needs_more_percent"], named["strategy_saves_percent"]) == (50, 33.33)
    assert (mean[1], mean[5]) == ("average", 50)


@pytest.mark.parametrize(
    ("whole", "words"),
    [
        ([59, 60, 61], "Knowing the whole order saves 40%. Knowing the next 5 already saves 30%."),
        ([10, 60, 110], "None"),  # the same mean, but it may be luck
    ],
)
def test_the_worth_of_knowing_is_told_only_when_it_is_clear(whole, words):
    settings = Settings(("ls", "minmax"), (8,), (67,), runs=3, known=(5, None))
    outcomes = np.array([[100, 100, 100], [69, 70, 71], whole], float)[:, :, None]
    results = Results(settings, {Cell(67, 8): Sums.of(outcomes)})
    assert str(findings.worth(results, "minmax")) == words
