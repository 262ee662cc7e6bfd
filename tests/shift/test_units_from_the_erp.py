"""No file in the exchange folder gets a bundle past the crane's limit."""

import pytest

from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import Choices
from ssbgui.shift import Shift
from ssbgui.shift.actions import changes
from ssbgui.shift.exchange import Exchange
from tests.shift.plant import do, settle

pytestmark = pytest.mark.usefixtures("no_waiting_for_files")

LAYOUT = b"bundle,stack,tier,weight,unit,crane_max_mass\nB1,A,1,4400,lb,4 t\n,B,,,,"


@pytest.fixture
def shift(tmp_path):
    shift = Shift.create(tmp_path / "a.shift", read_layout(LAYOUT, Choices()).checked(), "ns")
    shift.set_exchange(tmp_path / "erp")
    yield shift
    shift.close()


@pytest.mark.parametrize(
    ("name", "tag", "event"), [("arrivals", "N1", changes.announce), ("stock", "B1", changes.want)]
)
@pytest.mark.parametrize(
    ("headings", "cells", "lifted"),
    [
        ("weight,unit", "4.48,t", False),
        ("Menge,ME", '"4,480",TO', False),
        ("weight", "4480", False),  # the yard's own file was in pounds
        ("weight,unit", "4400,lb", True),
    ],
)
def test_a_lift_is_advised_only_within_the_limit(shift, tmp_path, name, tag, event, headings, cells, lifted):
    settle(link := Exchange(shift))
    (tmp_path / "erp" / "in" / f"{name}.csv").write_text(f"bundle,{headings}\n{tag},{cells}\n")
    settle(link)
    do(shift, event, tag)
    assert (link.refused, shift.instruction() is not None) == ([], lifted)
