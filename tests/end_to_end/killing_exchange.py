"""Kills a shift again and again while an ERP sends it trucks and takes its events.

Run as a module, this is the victim: it works as fast as it can, with the folder on, and prints each move.
"""

import csv
import os
import random
import subprocess
import sys
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path

from ssbgui.shift import History, Shift
from ssbgui.shift.actions import changes, trucks
from ssbgui.shift.exchange import Exchange, inbox, link
from ssbgui.yard import random_yard
from tests.shift.plant import rebuild

ROOT = Path(__file__).parents[2]
BUNDLES_A_TRUCK = 2
STOCK = 180


class Erp:
    """It takes each event file away at once, and checks that a number never comes with other content."""

    def __init__(self, home, chance):
        self.home, self.folder, self.chance = home, home / "erp", chance
        self.shift, self.taken = home / "killed.shift", home / "taken"
        self.trucks = self.files = self.repeats = 0
        yard = random_yard(STOCK // 9, 50, seed=1)
        yard = yard.rebuilt(
            bundles=[replace(b, order=None, details={"material": "C45"}) for b in yard.bundles.values()]
        )
        self.start = {tag: yard.place(tag) for tag in yard.bundles}
        with Shift.create(self.shift, yard) as shift:
            shift.set_exchange(self.folder)
        for folder in (self.taken, self.folder / "in", self.folder / "out"):
            folder.mkdir(parents=True)

    def kill_once(self):
        self._send_a_truck()
        with self._victim() as victim:
            try:
                first = start = victim.stdout.readline()
                among_moves = self.chance.random() < 0.5  # otherwise it is likely to be reading the files
                while among_moves and first and first == start:
                    first = victim.stdout.readline()
                time.sleep(self.chance.uniform(0, 0.12))  # short, so that it is seldom idle
                assert victim.poll() is None, "it ended before it was killed"
            finally:
                victim.kill()
            shown = int([first, *(line for line in victim.stdout if line.endswith("\n"))][-1])
        assert abs(History.read(self.shift).state.moves - shown) <= 1
        self._take_events()

    def finish(self):
        """Lets the victim end its work, checks it all, and gives the number of events."""
        with self._victim("finish") as victim:
            victim.communicate(timeout=300)
        assert victim.returncode == 0
        self._take_events()
        rows = [next(csv.DictReader(path.read_text().splitlines())) for path in sorted(self.taken.iterdir())]
        assert [int(row["number"]) for row in rows] == [*range(1, len(rows) + 1)]
        undone = {row.get("undoes") for row in rows}
        standing = [row for row in rows if row["number"] not in undone and row["event"] != "undone"]
        history = History.read(self.shift)
        assert [row["bundle"] for row in standing] == [logged.move.tag for logged in history.moves()]
        loaded = Counter(row["load"] for row in standing if row["event"] == "out")
        assert loaded == {f"T{n}": BUNDLES_A_TRUCK for n in range(1, self.trucks + 1)}
        assert sum(row["event"] == "in" for row in standing) == BUNDLES_A_TRUCK * self.trucks
        yard = history.state.yard
        assert rebuild(self.taken, self.start) == {tag: yard.place(tag) for tag in yard.bundles}
        assert [len([*(self.folder / part).iterdir()]) for part in ("in", "refused", "done")] == [
            0,
            0,
            self.files,
        ]
        return len(rows)

    def _send_a_truck(self):
        self.trucks += 1
        arrivals = "".join(f"N{self.trucks}-{i},C45\n" for i in range(BUNDLES_A_TRUCK))
        texts = {
            "arrivals": f"bundle,material\n{arrivals}",
            "picks": f"load,material,quantity\nT{self.trucks},C45,{BUNDLES_A_TRUCK}\n",
        }
        for kind in [*texts, self.chance.choice([*texts])]:  # one of them is sent twice
            self.files += 1
            (self.folder / "in" / f"{kind}{self.files}.csv").write_text(texts[kind])

    def _take_events(self):
        for path in (self.folder / "out").iterdir():
            if (earlier := self.taken / path.name).exists():
                assert earlier.read_bytes() == path.read_bytes()
                self.repeats += 1
            path.replace(earlier)

    def _victim(self, *arguments):
        command = [sys.executable, "-m", __name__, str(self.shift), *arguments]
        environment = os.environ | {"SSBGUI_HOME": str(self.home)}
        return subprocess.Popen(command, stdout=subprocess.PIPE, cwd=ROOT, env=environment, text=True)


def step(shift, chance):
    """False if there is nothing to do."""
    state = shift.state
    crowded = (
        len(state.yard.bundles) > STOCK and state.yard.loads
    )  # a backlog of arrivals would fill the yard
    if state.expected and not state.arriving and not crowded:
        shift.change(changes.announce(state, min(state.expected)))
    elif trucks.starting(state):
        shift.change(trucks.start(state))
    elif shift.instruction():
        shift.done()
        if chance.random() < 0.2:
            print(shift.state.moves, flush=True)
            shift.undo()
    else:
        return False
    return True


def be_the_victim(path, finish=False):
    inbox.QUIET = link.LOOK_EVERY = 0
    with Shift(path) as shift:
        exchange, chance, waiting = Exchange(shift), random.Random(), Path(shift.state.exchange, "in")
        while True:
            exchange.poll()
            print(shift.state.moves, flush=True)
            if not step(shift, chance):
                if finish and not exchange.status.unsent and not any(waiting.iterdir()):
                    return
                time.sleep(0.005)


if __name__ == "__main__":
    be_the_victim(*sys.argv[1:])
