import io
import json

import pytest
from PySide6.QtGui import QImage

from ssbgui import random_yard, read_yard, write_yard
from ssbgui.cli import main
from ssbgui.shift import Shift
from tests.helpers import yard_of


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_yard(yard_of("1 / 2", ""), "small.csv")
    write_yard(yard_of("1 / 2 / 3 / 4 / 5 / 6"), "stuck.csv")
    (tmp_path / "bad.csv").write_text("bundle,stack,tier,slot\nX,A,1,1\nX,A,1,2\n")
    return tmp_path


def test_generate_writes_the_seeds_yard(capsys):
    assert main(["generate", "--stacks", "3", "--occupancy", "50", "--seed", "4", "--out", "y.csv"]) == 0
    assert read_yard("y.csv") == random_yard(3, 50, seed=4)
    assert capsys.readouterr() == ("", "y.csv: 27 bundles, seed 4\n")


def test_generate_tells_the_seed_that_it_drew(capsys):
    assert main(["generate", "--tiers", "4", "--width", "1", "--out", "y.json"]) == 0
    seed = int(capsys.readouterr().err.split()[-1])
    assert read_yard("y.json") == random_yard(8, 67, seed=seed, tiers=4, width=1)


def test_plan_json_is_as_documented(capsys):
    assert main(["plan", "small.csv", "--json"]) == 0
    made = json.loads(capsys.readouterr().out)
    assert made["moves"][0] == {
        "kind": "reshuffle",
        "bundle": "B2",
        "from": {"stack": "A", "tier": 2, "slot": 1},
        "to": {"stack": "B", "tier": 1, "slot": 1},
        "reason": "Stack B has the most room (18 slots).",
    }
    assert made | {"moves": 3} == {
        "file": "small.csv", "strategy": "ls", "status": "complete", "reshuffles": 1, "lower_bound": 1,
        "optimal": True, "crane_seconds": 304.0, "travel_metres": 52.0, "moves": 3,
    }  # fmt: skip


def test_plan_goes_on_after_a_bad_file_and_reports_the_worst(capsys):
    assert main(["plan", "stuck.csv", "small.csv", "--json"]) == 3
    out, err = capsys.readouterr()
    assert [json.loads(line)["status"] for line in out.splitlines()] == ["dead-end", "complete"]
    assert "B1 is under 5 bundles; the other stacks have room for 0." in err
    assert main(["plan", "bad.csv", "stuck.csv", "small.csv"]) == 2
    out, err = capsys.readouterr()
    assert "bad.csv: Row 3: The tag X is already used in row 2." in err
    assert "small.csv: reshuffles 1 (proven optimal)" in out


def test_render_draws_each_storage_kind_and_move(qapp, folder):
    pictures = []
    for extra in ([], ["--storage", "floor"], ["--move", "1"]):
        assert main(["render", "small.csv", "--out", "y.png", *extra]) == 0
        assert QImage("y.png").width() == 1600
        pictures.append((folder / "y.png").read_bytes())
    assert len(set(pictures)) == 3


@pytest.mark.parametrize(
    ("line", "status", "cause"),
    [
        ("render small.csv --out y.png --move 9", 2, "--move must be 0 to 3, not 9."),
        ("render small.csv --out y.doc", 2, "must end in .png"),
        ("render stuck.csv --out y.png --move 1", 3, "Dead end after 0 moves"),
        ("generate --occupancy 120 --out y.csv", 2, "Occupancy is in percent"),
        ("generate --out nowhere/y.csv", 2, "y.csv"),
        ("plan small.csv --time-limit nan", 2, "time limit"),
        ("plan small.csv --out ./small.csv", 2, "would be overwritten"),
        ("plan small.csv --picks bad.csv --out bad.csv", 2, "would be overwritten"),
        ("plan small.csv --out plan.json", 2, "can't be saved as .json"),
        ("bad.csv", 2, "Row 3"),
        ("missing.csv", 2, "missing.csv"),
    ],
)
def test_bad_input_names_its_cause(capsys, line, status, cause):
    assert main(line.split()) == status
    out, err = capsys.readouterr()
    assert (out, cause in err) == ("", True)


@pytest.mark.parametrize("line", ["generate --out", "plan small.csv --out", "study --out", "grade small.csv"])
def test_a_shift_is_not_taken_for_another_kind_of_file(folder, capsys, line):
    with Shift.create(folder / "day.shift", yard_of("1")):
        before = (folder / "day.shift").read_bytes()
        assert main([*line.split(), "day.shift"]) == 2
        assert ("is a shift" in capsys.readouterr().err, (folder / "day.shift").read_bytes()) == (
            True,
            before,
        )


def test_a_share_is_not_taken_for_a_percentage(capsys):
    assert main(["generate", "--occupancy", "0.67", "--out", "y.csv"]) == 2
    assert "Occupancy is in percent, from 1 to 100, not 0.67." in capsys.readouterr().err


def test_a_misspelt_command_is_named(capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["paln", "small.csv"])
    assert "Did you mean plan?" in capsys.readouterr().err


def test_moves_stay_readable_in_a_code_page_that_the_user_chose(monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    monkeypatch.setattr("sys.stdout", io.TextIOWrapper(written := io.BytesIO(), "cp1252"))
    assert main(["plan", "small.csv"]) == 0
    assert b"B2: stack A -> B" in written.getvalue()
