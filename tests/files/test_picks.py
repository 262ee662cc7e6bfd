import pytest

from ssbgui.yard import BadLayout
from tests.files.helpers import faults, loads_of, parse_picks, read_picks, workbook
from tests.helpers import yard_of

TAGS = {"B1", "B2", "B3", "B4", "00417", "bar 5, long", "Čep", "1", "2", "3"}


@pytest.mark.parametrize(
    ("text", "loads"),
    [
        ("B3\r\n B1 \r\n00417\r\n", "B3|B1|00417"),
        ("Monday's picks\nTag\nB3\nB1", "B3|B1"),
        ("B3\n\nB1\nB2", "B3|B1|B2"),
        ("B3, B1, B2", "B3|B1|B2"),
        ("B3 B1 B2", "B3|B1|B2"),
        ("bar 5, long\nB1", "bar 5, long|B1"),
        ("tag,load\nB3,T7\nB1,T7\nB2,T2\nB4,t7", "B3+B1+B4|B2"),
        ("Truck;SSB;Grade\n1;B3;C45\n1,0;B1;C45\n2;B2;C45", "B3+B1|B2"),
        ("B3\t7\nB1\t7\nB2\t8", "B3+B1|B2"),
        ("1\tB3\n1\tB1\n2\tB2", "B3+B1|B2"),
        ("Load 1\nB3\nB1\n\nLoad 2:\nB2", "B3+B1|B2"),
        ("B3,B1\nB2", "B3+B1|B2"),
        ("bundle,order\nB1,20\nB2,\nB3,10\nB4,20", "B3|B1+B4"),
        ("load,bundle\nT1,\n,B3\n,B1\nT2,\n,B2", "B3+B1|B2"),
        ("load,bundle\nT1,B3\n,B1\nT2,B2", "B3+B1|B2"),
        ("load,bundle\nT1,B3\nT1,B4\n,B1\nT2,B2", "B3+B4|B1|B2"),
        ("Truck 1\ntag,grade\nB3,x\nB1,y\nTruck 2\ntag,grade\nB2,x", "B3+B1|B2"),
        ("Truck 1\nB3,x\nB1,y\nTruck 2\nB2,x", "B3+B1|B2"),
        ("seq,tag\nTruck 1\n1,B3\n2,B1\nTruck 2\n1,B2", "B3+B1|B2"),
        ("Truck list\ntag\nB3\nB1", "B3|B1"),
        ("seq,tag\n2,B3\n1,B1\nTruck driver:", "B1|B3"),
    ],
)
def test_the_ways_in_which_a_list_is_written(text, loads):
    picks = parse_picks(text, TAGS)
    assert picks.faults(TAGS) == []
    assert "|".join(map("+".join, loads_of(picks, TAGS))) == loads


def test_empty_lines_group_only_on_request():
    text = "B3\nB4\n\nB1\nB2"
    assert "don't group" in str(parse_picks(text, TAGS).doubts[0])
    assert loads_of(parse_picks(text, TAGS, gaps_part_loads=True), TAGS) == [["B3", "B4"], ["B1", "B2"]]


@pytest.mark.parametrize("text", ["tag,load\nB1,2\nB2,1", "tag,load,sequence\nB1,x,2\nB2,y,1"])
def test_numbers_that_disagree_with_the_rows_are_told(text):
    picks = parse_picks(text, TAGS)
    assert (loads_of(picks, TAGS), "not by their numbers" in str(picks.doubts[0])) == ([["B1"], ["B2"]], True)


def test_unknown_and_repeated_tags_are_all_listed():
    picks = parse_picks("B9\nB1\n417\nB1\nB2", TAGS)
    assert [*map(str, picks.faults(TAGS))] == [
        "Row 1: B9 is not in the yard.",
        "Row 3: 417 is not in the yard. Is 00417 meant?",
        "Row 4: B1 is already listed in row 2.",
    ]
    assert loads_of(picks, TAGS) == [["B1"], ["B2"]]


def test_a_list_replaces_the_order_and_leaves_the_stacks():
    yard = yard_of("1 2 3 / x", "4")
    picked = parse_picks("tag,load\nx,a\nB3,a\nB1,b", yard.bundles).applied(yard)
    assert picked.next_orders(None) == {"B3": 1, "x": 1, "B1": 2}
    assert (picked.stacks, yard.waiting) == (yard.stacks, 4)
    with pytest.raises(BadLayout) as refused:
        parse_picks("B1\nB7", yard.bundles).applied(yard)
    assert faults(refused.value) == ["Row 2: B7 is not in the yard."]


@pytest.mark.parametrize("code", ["utf-16", "cp1250", "cp852", "utf-8-sig"])
def test_a_file_in_any_encoding(saved, code):
    assert loads_of(read_picks(saved("Čep\r\nB1\r\n".encode(code)), TAGS), TAGS) == [["Čep"], ["B1"]]


def test_the_picks_sheet_is_found_beside_the_layout(saved):
    data = workbook(Stock=[["tag", "stack", "tier"], ["B1", "A", 1]], Picks=[["B2"], ["B1"]])
    assert loads_of(read_picks(saved(data), TAGS), TAGS) == [["B2"], ["B1"]]


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("tag\nB1,B2\nB3", "These stay in stock: B2."),
        ("Load 1: B1\nB2\nLoad 2: 00417\nB4", "These stay in stock: B1, 00417."),
        ("tag,Wagon,grade\nB3,1,x\nB1,1,y", "order of leaving: Wagon."),
        ("Pos,tag\n2,B3\n1,B1", "order of leaving: Pos."),
        ("tag,order no,sequence\nB1,45,20\nB2,46,10", "order of leaving: sequence."),
        ("Delivery schedule\nB1\nB2", "under “Delivery schedule” are taken as one load."),
        ('tag,note\nB1,"x\nB2,"\nB3,x', "Look for a stray quotation mark."),
    ],
)
def test_nothing_that_may_change_the_order_is_passed_over_in_silence(text, told):
    (doubt,) = parse_picks(text, TAGS).doubts
    assert str(doubt).endswith(told)


@pytest.mark.parametrize("text", ["No,tag,pieces\n1,B3,3\n2,B1,3", "Load 1\nB3\nB1", "tag,load,dock\nB3,a,2"])
def test_a_plain_list_raises_no_doubt(text):
    assert parse_picks(text, TAGS).doubts == []
