"""Each export in `samples/exports` gives the moves of its plain twin, with no option. A model wrote them."""

import csv
import json
from pathlib import Path

import pytest

from ssbgui.cli import main
from ssbgui.files import read_yard
from ssbgui.strategies import make_strategy
from ssbgui.study.replay import replay
from ssbgui.study.replay.reading import read_inputs

FOLDER = Path(__file__).parents[1] / "samples" / "exports"
CASES = [tuple(row) for row in csv.reader((FOLDER / "cases.csv").read_text().splitlines()[1:])]


def outcome(role, file, capsys):
    yard, picks = FOLDER / "yard.csv", FOLDER / "picks.csv"
    if role == "history":  # the command would also replay the baselines
        stock = read_yard(yard)
        return replay(stock, read_inputs(file, stock).checked().history, make_strategy("ns")).steps
    layout, picks = (file, picks) if role == "stock" else (yard, file)
    status = main(["plan", str(layout), "--picks", str(picks), "--json"])
    printed = capsys.readouterr()
    assert printed.out, printed.err
    assert "due to leave" not in printed.err
    return status, json.loads(printed.out)["moves"]


@pytest.mark.parametrize(("case", "role"), CASES)
def test_an_export_gives_the_moves_of_its_twin(case, role, capsys):
    expected = outcome(role, FOLDER / f"{case}.expected.csv", capsys)
    assert outcome(role, FOLDER / f"{case}.csv", capsys) == expected
