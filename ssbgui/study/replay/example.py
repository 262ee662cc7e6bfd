"""The made-up plant that is shipped, read as anybody's own two files would be."""

import functools

from ssbgui.files.history.reader import read_past
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import AS_IT_STANDS
from ssbgui.folders import RESOURCES
from ssbgui.study.replay.inputs import Inputs
from ssbgui.study.replay.reading import read_inputs, with_past

EXAMPLE_STOCK = RESOURCES / "examples" / "plant.json"
EXAMPLE_HISTORY = RESOURCES / "examples" / "plant-history.csv"
EXAMPLE_PAST = RESOURCES / "examples" / "plant-past.csv"
EXAMPLE_NOTICE_HOURS = 4


@functools.cache
def example_plant() -> Inputs:
    stock = read_layout(EXAMPLE_STOCK, AS_IT_STANDS).checked()
    return with_past(read_inputs(EXAMPLE_HISTORY, stock).checked(), read_past(EXAMPLE_PAST, stock).checked())
