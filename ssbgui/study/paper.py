"""Table 1 of Marolt & Lerher (2018), as published."""

import csv
import functools
from typing import NamedTuple

from ssbgui.folders import RESOURCES
from ssbgui.study.settings import Cell, Contender, Settings
from ssbgui.yard import Size


class Published(NamedTuple):
    mean: float
    sd: float


def published(settings: Settings, cell: Cell, contender: Contender) -> Published | None:
    """The paper's reshuffles for a cell, if it ran one with the same yards and rules."""
    if settings.size != Size() or settings.ties != "random" or settings.arrivals or settings.sweeps:
        return None
    return _table().get((cell, contender.name))


@functools.cache
def _table() -> dict[tuple[Cell, str], Published]:
    lines = (RESOURCES / "paper-table1.csv").read_text(encoding="utf-8").splitlines()
    return {
        (Cell(int(row["occupancy_percent"]), int(row["stacks"])), name): Published(
            float(row[f"{name}_mean"]), float(row[f"{name}_sd"])
        )
        for row in csv.DictReader(line for line in lines if not line.startswith("#"))
        for name in ("ns", "ls")
    }
