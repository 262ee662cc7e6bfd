import pytest

from ssbgui.files.stored.changes import changed, stack_to_dict
from ssbgui.messages import Refusal
from tests.helpers import yard_of


def test_stacks_are_replaced_and_then_the_orders_set():
    stack = stack_to_dict(yard_of("", "new / 2").stacks["B"])
    after = changed(yard_of("1", "2 gone"), {"stacks": [stack], "orders": {"B1": None, "new": 1, "gone": 5}})
    assert after.stacks == yard_of("1", "new / 2").stacks
    assert after.next_orders(None) == {"new": 1, "B2": 2}


@pytest.mark.parametrize(
    ("tiers", "why"),
    [([["B1"]], "B1 is already on stack A"), ([[None], ["x"]], "floats"), ([[7]], "text"), ("x", "damaged")],
)
def test_an_impossible_stack_is_refused(tiers, why):
    yard = yard_of("1", "")
    with pytest.raises(Refusal, match=why):
        changed(yard, {"stacks": [stack_to_dict(yard.stacks["B"]) | {"tiers": tiers}]})
