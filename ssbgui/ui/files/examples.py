"""The built-in yards."""

from ssbgui.files import read_yard
from ssbgui.files.picks.reader import read_pick_list
from ssbgui.folders import RESOURCES
from ssbgui.messages import say
from ssbgui.ui.words import worded
from ssbgui.yard import Yard

EXAMPLES = {
    "tiny": say("Tiny: why the nearest stack costs more"),
    "typical": say("A typical yard"),
    "large": say("Twenty stacks"),
    "mixed": say("Mixed lengths and stainless"),
    "plant": say("A working plant"),
}


def example(key: str = "typical") -> tuple[Yard, str]:
    yard = read_yard(RESOURCES / "examples" / f"{key}.json")
    if (picks := RESOURCES / "examples" / f"{key}-picks.csv").exists():  # a bare stock has nothing to watch
        yard = read_pick_list(picks, yard.bundles).checked().applied(yard)
    return yard, worded(EXAMPLES[key])
