import csv
import re

import pytest

from ssbgui.cli import main
from ssbgui.files import read_yard
from ssbgui.study import Cell, Settings


def test_the_default_is_the_papers_experiment(capsys):
    assert main(["study"]) == 0
    out, err = capsys.readouterr()
    header, *rows = out.splitlines()
    assert header == "occupancy_percent,stacks,strategy,runs,dead_ends,mean,sd"
    assert len(rows) == 152
    assert rows[0].startswith("33,2,ns,30,0,")
    assert re.search(r"^83,2,ns,30,(30,|29,[0-9.]+),$", out, re.MULTILINE)  # too few finish for a deviation
    assert "fewer reshuffles than Nearest-Stack" in err
    assert "tune nothing" in err


def test_tables_go_to_files(tmp_path, capsys):
    one, two = tmp_path / "one.csv", tmp_path / "two.csv"
    options = "--stacks 4,6 --occupancy 50 --ties nearest --tiers 4 --width 2 --arrivals 20 --measure travel"
    assert main(["study", *options.split(), "--out", str(one), "--advantage", str(two)]) == 0
    assert capsys.readouterr().out == ""
    rows = list(csv.DictReader(one.read_text().splitlines()))
    assert [(row["stacks"], row["measure"]) for row in rows[::2]] == [
        ("4", "travel_metres"),
        ("6", "travel_metres"),
    ]
    assert float(rows[0]["mean_per_dispatch"]) == pytest.approx(float(rows[0]["mean"]) / 20, abs=1e-4)
    assert [row["stacks"] for row in csv.DictReader(two.read_text().splitlines())] == ["4", "6", "average"]


def test_a_table_that_cant_be_saved_is_printed(tmp_path, capsys):
    assert main(["study", "--stacks", "3", "--out", str(tmp_path / ("long" * 99))]) == 2
    out, err = capsys.readouterr()
    assert len(out.splitlines()) == 9
    assert "can't be saved" in err


def test_generate_makes_a_studys_yard_from_its_seed(tmp_path):
    settings, cell, path = Settings(), Cell(67, 8), tmp_path / "yard.json"
    seed = str(settings.yard_seed(cell, 3))
    assert main(["generate", "--stacks", "8", "--occupancy", "67", "--seed", seed, "--out", str(path)]) == 0
    assert read_yard(path) == settings.run(cell, 3).yard


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--runs 0", "Runs must be"),
        ("--runs 1000000000", "Runs must be"),
        ("--occupancy 100", "every stack is full"),
        ("--occupancy half", "Give the occupancies in percent"),
        ("--stacks 2-1000000000", "2 to 200 stacks"),
        ("--strategies ns,best", "There is no strategy best"),
        ("--strategies ls --advantage two.csv", "at least two"),
        ("--chart chart.gif", ".png or .svg"),
        ("--out nowhere/table.csv", "its folder doesn't exist"),
        ("--out .", "it is a folder"),
        ("--advantage two.pdf", "can't be saved as .pdf"),
        ("--out same.csv --advantage ./same.csv", "would be overwritten"),
    ],
)
def test_absurd_settings_get_a_clear_answer(capsys, options, words):
    assert main(["study", *options.split()]) == 2
    out, err = capsys.readouterr()
    assert out == ""
    assert words in err
