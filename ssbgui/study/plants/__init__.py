"""Made-up working plants: a stock as habit left it, and the goods in and out that follow."""

from ssbgui.study.plants.goods import KINDS, Goods, Kind, Trade
from ssbgui.study.plants.plant import NOTICE_HOURS, Plant, history_csv, make_plant

__all__ = [
    "KINDS", "NOTICE_HOURS", "Goods", "Kind", "Plant", "Trade", "history_csv", "make_plant",
]  # fmt: skip
