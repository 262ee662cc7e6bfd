"""A value keeps its kind: in JSON that we read, and in tables that others read."""

import csv

import pytest

from ssbgui.files.base.records import get_number, get_whole
from ssbgui.files.base.tables import table_text
from ssbgui.messages import Refusal


@pytest.mark.parametrize("get", [get_whole, get_number])
def test_true_is_not_the_number_one(get):
    assert get({"tier": 1}, "tier") == 1
    with pytest.raises(Refusal, match=r"“tier” must be a (whole )?number, not “true”"):
        get({"tier": True}, "tier")


def test_a_spreadsheet_that_expects_semicolons_finds_no_formula_behind_one():
    line = table_text(["bundle"], [["B1;=1+1"]]).splitlines()[1:]
    assert list(csv.reader(line, delimiter=";")) == [["B1;=1+1"]]
