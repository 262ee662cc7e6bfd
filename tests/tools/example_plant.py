"""Write the shipped example plant again: python -m tests.tools.example_plant

Half its stock is made to order, for customers of whom some collect late. The other half is called off by
its owners, oldest first. Least-Time's weights were not fitted on this trade.
"""

import csv
import io
from dataclasses import replace

from ssbgui.files.stored.native import native_bytes
from ssbgui.folders import RESOURCES
from ssbgui.study.plants import Trade
from ssbgui.yard import Bundle
from tests.tools.working_plants import through_hall, working_plant

DETAILS = ("material", "customer", "due", "heat", "length", "mass")
TRUCKS_IN_THE_PICK_LIST = 6


def example_files():
    trade = Trade(trucks=3, full_details=True)
    plant = working_plant("buyers-and-owners", through_hall(48), seed=1, useless=False, trade=trade)
    stacks = (
        replace(stack, tiers=tuple(tuple(tag and _tag(tag) for tag in tier) for tier in stack.tiers))
        for stack in plant.stock.stacks.values()
    )
    stock = plant.stock.rebuilt(stacks=stacks, bundles=map(_bundle, plant.stock.bundles.values()))
    trucks = [job for job in plant.history.jobs if job.event == "out"][:TRUCKS_IN_THE_PICK_LIST]
    picks = [
        [job.load, f"{job.time:%Y-%m-%d %H:%M}", job.door, _tag(tag)]
        for job in trucks
        for tag in job.tags
        if _tag(tag) in stock.bundles
    ]
    return {
        "plant.json": native_bytes(stock),
        "plant-history.csv": _history(plant.history),
        "plant-past.csv": _history(plant.past),
        "plant-picks.csv": _table(["load", "time", "door", "bundle"], picks),
    }


def _tag(tag):
    """The two halves of the trade mark their tags at the end."""
    return {"H": "B", "K": "C"}[tag[-1]] + tag[1:-1]


def _bundle(bundle):
    details = dict(bundle.details)
    if details:
        details["material"] = details["material"].rpartition("-")[0]
        details["customer"] = details.get("Buyer") or details["Owner"]
    kept = {name: details[name] for name in (*DETAILS, "received") if name in details}
    return Bundle(_tag(bundle.tag), None, kept)


def _history(history):
    rows = []
    for row in history.postings:
        bundle = _bundle(row.bundle)
        details = (bundle.details.get(name, "") for name in DETAILS)
        rows.append([f"{row.time:%Y-%m-%d %H:%M}", row.event, bundle.tag, row.load, row.door, *details])
    return _table(["time", "event", "bundle", "load", "door", *DETAILS], rows)


def _table(header, rows):
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header, *rows])
    return text.getvalue().encode()


if __name__ == "__main__":
    for name, content in example_files().items():
        (RESOURCES / "examples" / name).write_bytes(content)
