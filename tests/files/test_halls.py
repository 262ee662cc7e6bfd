"""Doors, stacks of different widths, a floor plan from names, and the site that outlives a list of stock."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from ssbgui import plan, read_yard, write_yard
from ssbgui.cli import main
from ssbgui.files import plan_to_dict, yard_from_dict, yard_to_dict
from ssbgui.files.layouts.export import write_moves
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.layouts.sites import keep_site
from ssbgui.files.plans import read_plan, replay
from ssbgui.files.table.choices import Choices
from ssbgui.messages import Refusal
from ssbgui.yard import Crane, Door, Point, floor_is_guessed
from tests.files.helpers import stock
from tests.halls import through_hall
from tests.plants import with_rules

SAMPLES = Path(__file__).parents[1] / "samples"
HEAD = "bundle,stack,tier,slot,order"
WINDOW = Choices(recall=True, attended=True)


def table(*rows, head=HEAD):
    return "\n".join([head, *rows]).encode()


def grid(rows, columns, head=HEAD, more=""):
    names = (f"{row}{n:02}" for row in rows for n in range(1, columns + 1))
    return table(*(f"T{name},{name},1,1,{i}{more}" for i, name in enumerate(names, 1)), head=head)


@pytest.mark.parametrize("suffix", [".json", ".csv", ".xlsx"])
def test_a_hall_comes_back_whole_and_so_does_the_sample_of_version_3(suffix, tmp_path):
    write_yard(through_hall(), path := tmp_path / f"hall{suffix}")
    assert read_yard(path) == read_yard(SAMPLES / f"yard-3{suffix}") == through_hall()


def test_only_a_yard_that_needs_version_3_is_written_in_it():
    versions = [yard_to_dict(read_yard(SAMPLES / f"yard-{n}.json"))["version"] for n in (1, 2, 3)]
    assert versions == [1, 2, 3]


def test_a_dispatch_is_costed_to_its_door_and_an_arrival_from_its_own():
    yard = through_hall()
    first = plan(yard).moves[0]
    assert (first.tag, first.door) == ("B1", "Bay 2")
    # From the bay to A1 is 6.5 m and 4 m across (6 s), and on to Bay 2 it is 16 m across (24 s).
    assert yard.geometry.cost(first, yard.site.bay)[0] == 6 + (25 + 15) + 24 + (30 + 15)
    arrival = yard.arrival(replace(yard.bundles["B1"], tag="new"), "B3", door="Mill")
    assert yard.geometry.stops(replace(arrival, door=""))[0].position == Point(26, 4)
    assert yard.geometry.stops(replace(arrival, door="Saw"))[0].position == Point(19.5, 16)
    assert yard.geometry.crane_after(first) == Point(6.5, 16)


def test_plans_and_move_lists_keep_their_doors(tmp_path):
    made = plan(through_hall())
    write_moves(made.moves, tmp_path / "moves.csv")
    for records in (plan_to_dict(made, "")["moves"], read_plan(tmp_path / "moves.csv")):
        assert tuple(move for _, move in replay(through_hall(), records)) == made.moves
    assert {move.door for move in made.moves} == {"", "Bay 2", "Rail"}


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"use": "sideways"}, "Door Bay 1: “use” must be in | out | both, not “sideways”."),
        ({"x": "left"}, "Door Bay 1: “x” must be a number, not “left”."),
        ({"name": " "}, "A door needs a name."),
        ({"name": "a\nb"}, "“a\\nb” has a line break or a control character in it."),
        ({"name": "bay2"}, "Two doors are named bay2."),
    ],
)
def test_a_faulty_door_is_named(change, fault):
    record = yard_to_dict(through_hall())
    record["doors"][0] |= change
    with pytest.raises(Refusal) as refusal:
        yard_from_dict(record)
    assert str(refusal.value) == fault


def test_a_truck_at_a_door_for_goods_in_is_refused():
    record = yard_to_dict(through_hall())
    record["loads"][0]["door"] = "Mill"
    with pytest.raises(
        Refusal, match=r"“Mill” is not a door for goods out. The hall has: Bay 1, Bay 2, Rail, Saw"
    ):
        yard_from_dict(record)


def test_the_bay_serves_the_way_that_no_door_does():
    site = replace(through_hall().site, doors=(Door("Mill", Point(50, 0), "in"),))
    assert (site.door("", "in").position, site.door("", "out").position) == (Point(50, 0), site.bay)
    only_out = replace(site, doors=through_hall().site.doors[:2])
    assert (only_out.door("", "in"), len(only_out.all_doors)) == (Door("Bay 1", site.bay, "both"), 2)


def test_doors_and_widths_can_be_typed_into_a_table():
    head = f"{HEAD},stack_width,door_name,door_x,door_y,door_use"
    rows = "B1,A,1,right,1,5,Mill,30,0,IN", "B2,B,1,right,2,,,,,", ",,,,,,Bay 1,-8,0,"
    yard = read_layout(table(*rows, head=head), Choices()).checked()
    assert yard.site.doors == (Door("Mill", Point(30, 0), "in"), Door("Bay 1", Point(-8, 0), "both"))
    assert [yard.place(tag).slot for tag in ("B1", "B2")] == [5, 3]
    refusal = read_layout(table("B1,A,1,1,1,,Mill,30,,in", head=head), Choices()).refusal
    assert str(refusal) == "Row 2: “door_y” is missing."


def shape_of(data):
    points = [stack.position for stack in read_layout(data, Choices()).checked().stacks.values()]
    return len({y for _, y in points}), len({x for x, _ in points})


def test_the_names_give_the_rows_unless_an_earlier_release_set_the_bay_by_its_own():
    assert shape_of(grid("ABC", 16)) == (3, 16)
    assert shape_of(grid("ABC", 16, f"{HEAD},bay_x", ",-20")) == (4, 12)
    assert shape_of(grid("ABC", 16, f"{HEAD},yard_format", ",2")) == (4, 12)


def test_a_floor_plan_from_names_survives_an_export_with_other_settings(tmp_path):
    yard = read_layout(grid("ABC", 16), Choices()).checked()
    for each in (
        yard,
        with_rules(yard, crane_max_mass=5000),
        yard.rebuilt(site=replace(yard.site, bay=Point(-20, 0))),
    ):
        write_yard(each, tmp_path / "yard.csv")
        assert read_yard(tmp_path / "yard.csv") == each and floor_is_guessed(each)
    assert not floor_is_guessed(through_hall())


def test_a_list_takes_the_hall_crane_and_rules_of_the_site_and_its_empty_stacks():
    site = with_rules(through_hall(), crane_max_mass=5000)
    yard = read_layout(table("X,a-01,1,1,1", "Y,B3,1,right,"), Choices(site=site)).checked()
    assert stock(yard) == {"X": ("A1", 1, 1, 1), "Y": ("B3", 1, 5, None)}
    assert yard.site == site.site and not yard.loads
    assert [(s.name, s.position, s.size) for s in yard.stacks.values()] == [
        (s.name, s.position, s.size) for s in site.stacks.values()
    ]


def test_a_rule_of_the_site_has_an_unclear_mass_asked():
    data, site = (
        table("X,A1,1,1,1,4.480", head=f"{HEAD},mass"),
        with_rules(through_hall(), crane_max_mass=4000),
    )
    assert read_layout(data, Choices()).refusal is None
    assert read_layout(data, Choices(site=site)).refusal.question.key == "mass"


def test_stock_that_the_site_has_no_room_for_is_refused_by_its_row():
    refusal = read_layout(table("X,A2,1,3,1"), Choices(site=through_hall())).refusal
    assert str(refusal) == "Row 2: X is in slot 3 of stack A2, but the slots go from 1 to 2."


def test_a_stack_that_the_site_lacks_is_asked_about(tmp_path, capsys):
    write_yard(through_hall(), site := tmp_path / "site.json")
    (path := tmp_path / "stock.csv").write_bytes(table("X,A1,1,1,1", "Y,Z9,1,1,2"))
    command = ["plan", str(path), "--site", str(site), "--json"]
    assert main(command) == 2
    assert (
        "doesn't have 1 stack of this list: Z9. Choose with --answer new-stacks=add"
        in capsys.readouterr().err
    )
    for answer, tags, told in (
        ("add", ["X", "Y"], "guessed position: Z9"),
        ("leave", ["X"], "1 bundle is left out"),
    ):
        assert main([*command, "--answer", f"new-stacks={answer}"]) == 0
        out, err = capsys.readouterr()
        assert [move["bundle"] for move in json.loads(out)["moves"]] == tags and told in err


def test_the_window_offers_the_latest_saved_site_that_has_most_of_the_stacks():
    slow = through_hall().rebuilt(site=replace(through_hall().site, crane=Crane(bridge=20)))
    keep_site(slow, "North: hall.json")
    keep_site(read_layout(grid("XY", 2, f"{HEAD},crane_hoist", ",5"), Choices()).checked(), "other.csv")
    data = table("X,A1,1,1,1", "Y,A2,1,1,2")
    assert (
        str(read_layout(data, WINDOW).refusal) == "The saved site North_ hall has 2 of this list's 2 stacks."
    )
    taken, left = (read_layout(data, replace(WINDOW, answers={"site": word})) for word in ("saved", "none"))
    assert (taken.value.site, left.value.site.crane) == (slow.site, Crane())
    assert read_layout(data, Choices()).value == left.value
    assert read_layout(table("X,A1,1,1,1", "Y,Q,1,1,2"), WINDOW).refusal is None
