import pytest

from ssbgui.strategies import Options
from ssbgui.training.jobs import TruckJob, move_of
from ssbgui.training.play.work_attempt import attempt_at
from ssbgui.training.pocket_card import RULES, PocketCard
from tests.training.by_seconds.yards import arrival, work_on


@pytest.mark.parametrize(
    ("rule", "stacks", "job", "chosen", "without"),
    [
        ("trucks", ["a / x:5", "b:9 / y:9", "c:9"], TruckJob("T", ("a", "b")), "C", "B"),
        ("batch", ["a:9", "b:5:steel"], arrival("n:5:steel"), "B", "A"),
        ("due", ["a:4", "b:7 / c:6"], arrival("n:5"), "B", "A"),
        ("room", ["a / b", "c / d", "e", ""], arrival("n"), "C", "A"),
    ],
)
def test_each_rule_decides_a_move(rule, stacks, job, chosen, without):
    view = attempt_at(work_on(stacks, job, width=1)).view()
    cards = PocketCard(Options()), PocketCard(Options(), [each for each in RULES if each.name != rule])
    assert [move_of(card, view).stack for card in cards] == [chosen, without]


def test_the_same_date_without_a_material_is_no_batch():
    view = attempt_at(work_on(["a:1 / b:5", "c:9"], arrival("n:5"), width=1)).view()
    assert move_of(PocketCard(Options()), view).stack == "B"
