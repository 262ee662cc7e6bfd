"""The numbers that were fitted on made-up plants. tests/tools/fit_least_time.py fits them again."""

import functools
import json
from collections.abc import Mapping
from typing import Any

import numpy as np

from ssbgui.folders import RESOURCES
from ssbgui.strategies.least_time.scoring import picking, placing
from ssbgui.strategies.least_time.scoring.arrays import Weights

FILE = RESOURCES / "least-time-weights.json"


@functools.cache
def shipped() -> Weights:
    return from_record(json.loads(FILE.read_text(encoding="utf-8")))


def from_record(record: Mapping[str, Any]) -> Weights:
    """A weight that isn't named is 0."""
    by_feature = (record["placing"].get(feature, {}) for feature in placing.Features._fields)
    table = [[row.get(situation, 0.0) for situation in placing.Situation._fields] for row in by_feature]
    choices = [record["picking"].get(feature, 0.0) for feature in picking.Features._fields]
    return Weights(np.array(table, float), np.array(choices, float))
