import json

import pytest

from ssbgui.cli import advise, main
from ssbgui.files import read_yard, write_yard
from ssbgui.messages import Refusal, say
from ssbgui.shift import History, Shift
from ssbgui.shift.actions import changes, trucks
from ssbgui.yard import Place
from tests.helpers import yard_of


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """A layout without order numbers, and an eventful shift on it."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("ssbgui.ui.shell.desktop.check_desktop", lambda **_: None)
    monkeypatch.setattr(advise, "_show", lambda *_: 0)
    write_yard(yard_of("a b c / x y", "z", ""), "yard.csv")
    with Shift.create("a.shift", read_yard("yard.csv"), "ls") as shift:
        for event, *values in [
            (changes.want, "a"),
            (changes.set_closed, "C", True),
            (changes.announce, "=1+1"),
            (changes.add_floor_stack,),
            (changes.correct, "z", Place("A", 2, 1)),
            (changes.want, "b"),
        ]:
            shift.change(event(shift.state, *values))
            shift.done() if values != ["b"] else shift.moved("x", None)
            if values == ["C", True]:
                shift.undo()
    return tmp_path


def test_log_json_is_a_plan_that_grade_accepts(folder, capsys):
    assert main(["log", "a.shift", "--json"]) == 0
    text = capsys.readouterr().out
    plan = json.loads(text)
    assert [(move["kind"], move["bundle"], move["followed"]) for move in plan["moves"]] == [
        ("reshuffle", "x", True),
        ("arrival", "=1+1", True),
        ("reshuffle", "y", True),
        ("reshuffle", "z", True),
        ("dispatch", "x", False),
    ]
    assert (plan["file"], plan["status"], plan["reshuffles"], plan["optimal"]) == (
        "a.shift",
        "in-progress",
        3,
        False,
    )
    (folder / "log.json").write_text(text)
    assert main(["grade", "yard.csv", "log.json", "--json"]) == 0
    assert [move["bundle"] for move in json.loads(capsys.readouterr().out)["moves"]] == ["x", "y", "z"]


def test_a_shift_that_kept_to_its_yards_order_can_be_proven_optimal(tmp_path):
    with Shift.create(tmp_path / "a.shift", yard_of("1 / 2", "")) as shift:
        for _ in range(3):
            shift.done()
    plan = History.read(shift.path).to_plan("a.shift")
    assert (plan["status"], plan["lower_bound"], plan["optimal"]) == ("complete", 1, True)


def test_log_prints_and_saves_but_never_over_a_shift(folder, capsys):
    assert main(["log", "a.shift"]) == 0
    assert "Reshuffles per dispatch: 3.00\nArrivals: 1\nAdvice followed: 80%" in capsys.readouterr().out
    assert main(["log", "a.shift", "--out", "log.csv", "--stock", "stock.json"]) == 0
    rows = (folder / "log.csv").read_text(encoding="utf-8-sig").splitlines()
    assert (len(rows), "arrival,'=1+1," in rows[2], rows[-1].endswith(",1,3,3.0,80.0")) == (6, True, True)
    for option in ("--out", "--stock"):
        assert main(["log", "a.shift", option, "a.shift"]) == 2
    assert read_yard("stock.json") == History.read("a.shift").state.yard


@pytest.mark.parametrize(
    ("words", "why"),
    [
        ("advise a.shift --from yard.csv", "never overwrites"),
        ("advise yard.csv --from yard.csv", "never overwrites"),
        ("advise b.shift", "add --from"),
        ("advise b.shift --from none.csv", "none.csv"),
        ("advise no/b.shift --from yard.csv", "folder doesn't exist"),
        ("advise yard.csv", "not a shift file"),
        ("log b.shift", "can't be found"),
        ("log .", "can't be used"),
    ],
)
def test_bad_input_is_refused_and_changes_no_file(folder, capsys, words, why):
    before = {path: path.read_bytes() for path in folder.iterdir()}
    assert main(words.split()) == 2
    assert why in capsys.readouterr().err
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_no_shift_file_is_made_without_a_display(folder, monkeypatch):
    def no_display():
        raise Refusal(say("No display."))

    monkeypatch.setattr("ssbgui.ui.shell.desktop.check_desktop", no_display)
    assert main(["advise", "b.shift", "--from", "yard.csv"]) == 2
    assert not (folder / "b.shift").exists()


def test_advise_carries_on_from_a_shift_and_keeps_its_strategy_until_told(folder):
    (folder / "picks.txt").write_text("c\ny\n")
    assert main(["advise", "b.shift", "--from", "a.shift", "--strategy", "ns"]) == 0
    assert History.read("b.shift").state.yard == History.read("a.shift").state.yard
    assert main(["advise", "b.shift", "--picks", "picks.txt"]) == 0
    state = History.read("b.shift").state
    assert (state.strategy, state.yard.next_orders(None)) == ("ns", {"c": 1, "y": 2})


def test_the_exchange_folder_is_remembered_and_runs_on_with_its_unsent_events(folder):
    assert main(["advise", "b.shift", "--from", "yard.csv", "--exchange", "erp"]) == 0
    with Shift("b.shift") as shift:
        shift.moved("z", None)
    assert main(["advise", "b.shift", "--exchange", "erp"]) == 0
    assert main(["advise", "c.shift", "--from", "b.shift"]) == 0
    first, second = History.read("b.shift"), History.read("c.shift")
    assert (first.journal.last, first.state.strategy) == (3, "least-time")
    assert (second.state.exchange, second.journal.unsent) == (str(folder / "erp"), 1)


def test_picks_replaces_the_trucks_but_the_same_command_again_loads_none_twice(folder, capsys):
    (folder / "stock.csv").write_text("stack,tier,slot,bundle,material\nA,1,1,a,C45\nA,1,2,b,C45\n")
    (folder / "one.csv").write_text("load,material,quantity\nT1,C45,2\n")
    (folder / "two.csv").write_text("load,bundle\nT2,b\n")
    assert main(["advise", "b.shift", "--from", "stock.csv", "--picks", "one.csv"]) == 0
    with Shift("b.shift") as shift:
        shift.change(trucks.start(shift.state))
        shift.moved("a", None)
    for name, expected in (("one.csv", ("T1", 1, 2)), ("two.csv", ("T2", 0, 1))):
        assert main(["advise", "b.shift", "--picks", name]) == 0
        (truck,) = trucks.board(History.read("b.shift").state)
        assert (truck.name, truck.loaded, truck.total) == expected
    assert main(["log", "b.shift"]) == 0
    assert "\nTrucks\nTruck " in capsys.readouterr().out


def test_picks_for_a_trucks_next_trip_leaves_its_open_load_alone(folder):
    (folder / "one.csv").write_text("load,time,bundle\nT1,2026-12-25 07:00,z\nT1,2026-12-25 07:00,x\nT2,,y\n")
    (folder / "two.csv").write_text("load,time,bundle\nT1,2026-12-28 07:00,a\n")
    assert main(["advise", "b.shift", "--from", "yard.csv", "--picks", "one.csv"]) == 0
    for _ in range(2):
        assert main(["advise", "b.shift", "--picks", "two.csv"]) == 0
    history = History.read("b.shift")
    assert [(each.time.day, each.to_fetch) for each in trucks.board(history.state)] == [
        (25, ("x", "z")),
        (28, ("a",)),
    ]
    assert history.journal.last == 2


def test_a_past_is_stored_once_and_a_bad_one_only_gets_a_message(folder, capsys):
    (folder / "past.csv").write_text(
        "time,event,bundle,grade\n2026-03-02 06:10,in,p,C45\n2026-03-03 07:30,out,q,\n"
    )
    for start in (["--from", "yard.csv"], []):
        assert main(["advise", "b.shift", *start, "--past", "past.csv"]) == 0
    assert main(["advise", "b.shift", "--past", "yard.csv"]) == 0
    assert capsys.readouterr().err.startswith("The past is not used.")
    history = History.read("b.shift")
    assert [each.event for each in history.state.past.bookings] == ["in", "out", *["stock"] * 6]
    assert history.journal.last == 2
