import json

import pytest

from ssbgui.files import move_to_dict, plan_to_dict, read_plan, replay
from ssbgui.files.layouts.export import write_moves
from ssbgui.messages import Refusal
from ssbgui.yard import Bundle, IllegalMove
from tests.helpers import plan_of, yard_of

YARD = yard_of("1 / =x", "")


def test_the_shape_of_plan_json():
    record = plan_to_dict(plan_of(YARD), "yard.csv")
    assert record.pop("crane_seconds") > 0
    assert [move.pop("reason") for move in record["moves"]][1] == "B1 is wanted, and nothing is on top of it."
    assert record == {
        "file": "yard.csv", "strategy": "ls", "status": "complete", "reshuffles": 1, "lower_bound": 1,
        "optimal": True, "travel_metres": 26.0,
        "moves": [
            {"kind": "reshuffle", "bundle": "=x", "from": {"stack": "A", "tier": 2, "slot": 1},
             "to": {"stack": "B", "tier": 1, "slot": 1}},
            {"kind": "dispatch", "bundle": "B1", "from": {"stack": "A", "tier": 1, "slot": 1}, "to": None},
        ],
    }  # fmt: skip


def test_a_dead_end_is_the_status():
    assert plan_to_dict(plan_of(yard_of("1 / 2")), "")["status"] == "dead-end"


@pytest.mark.parametrize("suffix", [".json", ".csv", ".xlsx"])
def test_exported_moves_replay_unchanged(tmp_path, suffix):
    arrival = YARD.arrival(Bundle("007", 9), "A")
    arrived = YARD.copy()
    arrived.apply(arrival)
    moves, path = [arrival, *plan_of(arrived).moves], tmp_path / f"moves{suffix}"
    if suffix == ".json":
        path.write_text(json.dumps({"moves": [*map(move_to_dict, moves)]}), encoding="utf-16")
    else:
        write_moves(moves, path)
    assert [move for _, move in replay(YARD, read_plan(path))] == moves


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"bundle": "B9"}, "Move 1 (B9): B9 is not in the yard."),
        ({"bundle": "B1"}, "Move 1 (B1): B1 is under 1 bundle."),
        ({"kind": "dispatch"}, "Move 1 (=x): =x is not the next to leave."),
        (
            {"to": {"stack": "B", "tier": 2, "slot": 1}},
            "Move 1 (=x): =x would land in stack B, tier 1, slot 1.",
        ),
        ({"to": None}, "Move 1 (=x): “to” is missing."),
    ],
)
def test_an_illegal_move_is_named(change, fault):
    with pytest.raises(IllegalMove) as refused:
        list(replay(YARD, [move_to_dict(plan_of(YARD).moves[0]) | change]))
    assert str(refused.value) == fault


def test_a_logged_deviation_may_be_out_of_turn():
    move = YARD.dispatch("=x")
    assert [made for _, made in replay(YARD, [move_to_dict(move) | {"followed": False}])] == [move]


@pytest.mark.parametrize(
    ("text", "cause"), [("[]", "not a plan"), ('{"moves": [', "broken at line 1"), ("", "empty")]
)
def test_what_is_no_plan_is_refused(saved, text, cause):
    with pytest.raises(Refusal, match=cause):
        read_plan(saved(text, "plan.json"))
