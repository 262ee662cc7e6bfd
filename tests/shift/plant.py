"""A small plant, and the ERP at the other end of its folder."""

import csv
import threading
from dataclasses import replace

from ssbgui.files.base.tables import unguarded
from ssbgui.files.picks.reader import read_pick_list
from ssbgui.shift.actions import trucks
from ssbgui.yard import Place
from tests.helpers import yard_of

DETAILS = {"c": ("C45", "H1"), "k": ("C45", "H2"), "s": ("S355", "H3")}


def plant_of(*stacks, **size):
    """As `yard_of`. A tag's first letter gives its material and heat, and each bundle weighs 2 t."""
    yard = yard_of(*stacks, **size)
    details = {key: {"material": m, "heat": h, "mass": "2000"} for key, (m, h) in DETAILS.items()}
    return yard.rebuilt(
        bundles=[replace(b, details=details.get(b.tag[0], {})) for b in yard.bundles.values()]
    )


def picks(*rows):
    return "".join(f"{row}\n" for row in ("load,time,bundle,material,quantity", *rows))


def do(shift, event, *values):
    return str(shift.change(event(shift.state, *values)))


def add(shift, *rows):
    loads = read_pick_list(picks(*rows).encode(), shift.state.known_tags).checked().named_loads()
    return do(shift, trucks.add, loads)


def board(shift):
    return [(t.name, str(t.progress), *map(str, t.shortages)) for t in trucks.board(shift.state)]


def load_truck(shift):
    """Acknowledges the next truck and loads all that there is for it. Gives the tags."""
    do(shift, trucks.start)
    moves = []
    while shift.instruction() and not trucks.starting(shift.state):
        moves.append(shift.done())
    return [move.tag for move in moves if move.kind == "dispatch"]


def places(yard):
    return {tag: yard.place(tag) for tag in yard.bundles}


def settle(link, rounds=5):
    """Lets each job of the link end, a few times over. Gives the news."""
    news = []
    for _ in range(rounds):
        news += link.poll()
        for thread in threading.enumerate():
            if thread.name == "exchange":
                thread.join(10)
    return [str(each.message) for each in news]


def events(folder):
    """The rows in out/, without their times."""
    rows = []
    for path in sorted((folder / "out").iterdir()):
        (row,) = csv.DictReader(path.read_text(encoding="utf-8").splitlines())
        assert path.name == f"{int(row['number']):06}.csv"
        rows.append(" ".join(text for name, text in row.items() if text and name != "time"))
    return rows


def rebuild(out, start=()):
    """Where each bundle lies after the events in this folder: what an ERP has to do with them."""
    found = dict(start)
    for path in sorted(out.glob("*.csv")):
        with path.open(encoding="utf-8", newline="") as file:
            row = {name: unguarded(text) for name, text in next(csv.DictReader(file)).items()}
        if row["event"] in ("out", "missing") or not row["stack"]:
            found.pop(row["bundle"], None)
        else:
            found[row["bundle"]] = Place(row["stack"], int(row["tier"]), int(row["slot"]))
    return found
