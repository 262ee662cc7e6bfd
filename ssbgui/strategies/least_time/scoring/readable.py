"""The same four questions as in `engine`, uncompiled."""

from ssbgui.strategies.least_time.scoring.picking import fetch_costs, lift_costs
from ssbgui.strategies.least_time.scoring.placing import place_costs
from ssbgui.strategies.least_time.scoring.stacks import settle

__all__ = ["fetch_costs", "lift_costs", "place_costs", "settle"]
