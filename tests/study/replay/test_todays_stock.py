"""The start worked out backwards, and exports that don't belong together."""

from dataclasses import replace

import pytest

from ssbgui.files.history.reader import read_past
from ssbgui.study.replay import Terms
from ssbgui.study.replay.inputs import replay_named
from ssbgui.study.replay.reading import read_inputs, with_past
from ssbgui.study.replay.wording import guesses
from tests.helpers import yard_of
from tests.study.replay.histories import stock_of

# Eight old bundles leave, eight new ones come in, and s stays all along.
EIGHT = "abcdefgh"
TRADE = [row for hour, n in enumerate(EIGHT, 10) for row in (f"{hour}:00,out,o{n}", f"{hour}:30,in,m{n}")]
TODAY = "s ma mb / mc md me", "mf mg mh", ""


def table(rows, more="", day="2026-03-02"):
    return "\n".join([f"time,event,bundle{more}", *(f"{day} {row}" for row in rows)]).encode()


def tags_by_stack(yard):
    return {name: [tag for _, tag in stack] for name, stack in yard.stacks.items()}


def test_what_left_is_put_back_and_what_came_is_taken_out():
    inputs = read_inputs(table(TRADE), stock_of(*TODAY)).checked()
    assert inputs.placed == {f"o{n}" for n in EIGHT} == inputs.stock.bundles.keys() - {"s"}
    assert inputs.stock.place("s") == ("A", 1, 1) and not inputs.history.skipped
    assert replay_named(inputs, "skilled", Terms()).tally.dispatched == 8
    assert [*map(str, guesses(inputs))][:2] == [
        "The start was worked out backwards from a later stock.",
        "8 bundles with no known place were stacked by the skilled rule.",
    ]


def test_a_stock_of_the_start_is_taken_as_it_is():
    stock = stock_of("s oa ob / oc od oe", "of og oh", "")
    inputs = read_inputs(table(TRADE), stock).checked()
    assert (inputs.stock, inputs.placed) == (stock, None)


def test_a_stock_of_a_day_in_between_will_do():
    inputs = read_inputs(table(TRADE), stock_of("s ma mb / mc md", "oe of og / oh", "")).checked()
    assert inputs.stock.bundles.keys() == {"s", *(f"o{n}" for n in EIGHT)} and not inputs.history.skipped


@pytest.mark.parametrize(("digs", "order"), [([], ["a", "b", "c"]), (["09:00,moved,b,B"], ["c", "a", "b"])])
def test_goods_out_give_the_stack_and_only_recorded_digs_give_the_tier(digs, order):
    rows = [*digs, "09:01,out,a,A", "09:02,out,c,A", "09:03,out,b," + ("B" if digs else "A")]
    inputs = read_inputs(table(rows, ",stack"), yard_of("", "s", width=1)).checked()
    assert (tags_by_stack(inputs.stock), inputs.placed) == ({"A": order, "B": ["s"]}, frozenset())


def test_material_lines_took_bundles_that_nobody_names():
    rows = [*(f"{row},X" for row in TRADE), "19:00,out,,S", "19:00,out,,S"]
    inputs = read_inputs(table(rows, ",material"), stock_of(*TODAY)).checked()
    assert {"S #1", "S #2"} < inputs.placed
    assert not replay_named(inputs, "skilled", Terms()).incidents


def test_the_start_has_no_detail_that_tells_which_bundles_leave_or_when():
    rows = [f"{row},K1,{100 + n},{'red' * (',in,' in row)}" for n, row in enumerate(TRADE)]
    rows += ["19:00,in,x,K2,200,red", "20:00,out,x,K2,201,"]
    stock = yard_of(*TODAY)
    details = {"OWNER": "K3", "Entry": "7", "Paint": "red", "Counted by": "me"}
    stock = stock.rebuilt(bundles=[replace(each, details=details) for each in stock.bundles.values()])
    inputs = read_inputs(table(rows, ",Owner,Entry,Paint"), stock).checked()
    assert [inputs.stock.bundles[tag].details for tag in ("oa", "s")] == [{"Owner": "K1"}, {"OWNER": "K3"}]
    past = read_past(
        table(["09:00,in,oa,blue,K1", "09:00,in,s,red,"], ",Paint,owner", "2026-02-20"), stock
    ).checked()
    bundles = with_past(inputs, past).stock.bundles
    assert [bundles[tag].details.get("Paint") for tag in ("oa", "ob", "s")] == ["blue", None, "red"]
    assert bundles["oa"].details == {"Paint": "blue", "owner": "K1"}


@pytest.mark.parametrize(("door_in", "doors"), [("Rolling mill", 2), ("Gate", 0), ("", 0)])
def test_goods_that_come_by_their_own_door_cross_a_guessed_hall(door_in, doors):
    rows = [f"{row},{door_in if ',in,' in row else 'Gate'}" for row in TRADE]
    inputs = read_inputs(table(rows, ",door"), stock_of(*TODAY)).checked()
    site, last = inputs.stock.site, max(stack.position.x for stack in inputs.stock.stacks.values())
    assert (len(site.doors), site.door("", "in").position.x > last) == (doors, bool(doors))
    assert ("at the far end" if doors else "with one door") in str(guesses(inputs)[2])


def test_the_start_is_stacked_by_what_leaves_together():
    owners = "KLKLKLKL"
    rows = [
        f"1{'KL'.index(owner)}:00,out,o{n},T{owner},{owner}" for n, owner in zip(EIGHT, owners, strict=True)
    ]
    rows.append("12:00,in,s,,K")
    stock = read_inputs(table(rows, ",load,Owner"), yard_of("s", "", "")).checked().stock
    assert sorted(filter(None, tags_by_stack(stock).values())) == [
        ["oa", "oc", "oe", "og"],
        ["ob", "od", "of", "oh"],
    ]


def changed(old, new):
    return [row.replace(old, new) for row in TRADE]


@pytest.mark.parametrize(
    ("rows", "stacks", "cause"),
    [
        (changed(",m", ",00m"), TODAY, "They hardly share a tag: the stock has “ma”, and the history “00ma”"),
        (TRADE, ("ma oa", "", ""), "The stock lacks 6 bundles that the history has in the yard"),
        (TRADE + [f"19:00,out,m{n}" for n in EIGHT] * 2, TODAY, "seem to be missing, or booked twice"),
        (TRADE + [f"19:00,out,z{n}" for n in range(60)], TODAY, "needs room for 69 bundles, and the stacks"),
    ],
)
def test_rows_that_do_not_fit_give_no_figure_but_the_likely_cause(rows, stacks, cause):
    result = read_inputs(table(rows), stock_of(*stacks))
    assert result.value is None and cause in str(result.refusal.message)
