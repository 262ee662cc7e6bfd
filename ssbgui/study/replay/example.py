"""The made-up plant that is shipped, read as anybody's own two files would be."""

from ssbgui.files.history import History
from ssbgui.files.history.reader import read_history
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import AS_IT_STANDS
from ssbgui.folders import RESOURCES
from ssbgui.yard import Yard

EXAMPLE_STOCK = RESOURCES / "examples" / "plant.json"
EXAMPLE_HISTORY = RESOURCES / "examples" / "plant-history.csv"
EXAMPLE_NOTICE_HOURS = 8


def example_plant() -> tuple[Yard, History]:
    stock = read_layout(EXAMPLE_STOCK, AS_IT_STANDS).checked()
    return stock, read_history(EXAMPLE_HISTORY, stock).checked()
