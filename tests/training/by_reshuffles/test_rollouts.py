"""The grader's engine against the readable yard."""

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from ssbgui.compiled.kernel import kernel
from ssbgui.training.by_reshuffles.engine.pairs import _reshuffle
from ssbgui.training.by_reshuffles.rollouts import Rollouts
from ssbgui.training.position import seen
from ssbgui.training.verdict import Option
from tests.helpers import yards
from tests.strategies.brute_force import legal_moves


@kernel
def reshuffle(table, known, source, width):
    _reshuffle(table, known, source, width)


@settings(deadline=None)
@given(yards(), st.sampled_from([1, 3, None]), st.data())
def test_a_reshuffle_of_the_engine_is_one_of_the_readable_yard(yard, known, data):
    for stack in yard.stacks.values():  # most drawn yards have no blocker otherwise
        if len(stack.tiers) > 1:
            yard.set_order(stack.above(0)[-1], 0)
    moves = [move for move in legal_moves(yard) if move.destination]
    assume(moves)
    source, rollouts = data.draw(st.sampled_from(moves)).source.stack, Rollouts(seen(yard, known))
    legal = [rollouts._after(Option(m.tag, m.destination.stack)) for m in moves if m.source.stack == source]
    made = rollouts._after(Option("", None))
    reshuffle(*made, list(yard.stacks).index(source), yard.site.size.width)
    assert [table.tolist() for table in made] in [[table.tolist() for table in both] for both in legal]
