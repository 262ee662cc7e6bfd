"""A day of the example plant in the real window, with the ERP at the other end of the exchange folder."""

import csv

import pytest

from ssbgui.folders import RESOURCES
from tests.end_to_end.terminal import Terminal

EXAMPLES = RESOURCES / "examples"
SLOTS = {"left": 1, "middle": 2, "right": 3}


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


class Erp:
    """It knows the folder's formats, and none of the program's code."""

    def __init__(self, folder):
        self.folder = folder
        (folder / "in").mkdir(parents=True)

    def send(self, name, rows, *columns):
        lines = [columns, *([row.get(column, "") for column in columns] for row in rows)]
        (self.folder / "in" / name).write_text("".join(",".join(line) + "\n" for line in lines))

    def waiting(self):
        return list((self.folder / "in").iterdir())

    def events(self):
        return [row for path in sorted((self.folder / "out").glob("*.csv")) for row in rows_of(path)]

    def stock(self):
        events, stock = self.events(), {}
        undone = {int(row["undoes"]) for row in events if row["event"] == "undone"}
        for row in (row for row in events if row["event"] != "undone" and int(row["number"]) not in undone):
            if row["event"] in ("out", "missing"):
                del stock[row["bundle"]]
            else:
                stock[row["bundle"]] = [row["stack"], int(row["tier"]), int(row["slot"])]
        return stock


class Crane:
    """It does what the screen says, scanning each bundle, and knows where the steel really is."""

    def __init__(self, terminal):
        self.terminal, self.steel, self.trucks = terminal, terminal.screen.stock, {}

    def move(self):
        tag, onto, place = self.terminal.screen.move
        if tag in self.steel:
            stack, tier, _ = self.steel[tag]
            assert not [other for other, at in self.steel.items() if at[0] == stack and at[1] > tier]
        scan = (f"]C1{tag}", "Tab") if int(tag[-1]) % 2 else (tag.lower(), "Return")
        assert self.terminal.do("scan", *scan).notice.startswith("✓ The right bundle")
        if onto.startswith("Stack "):
            tier, slot = place.removeprefix("tier ").split(", ")
            self.steel[tag] = [onto.removeprefix("Stack "), int(tier), SLOTS[slot]]
        else:
            del self.steel[tag]
            self.trucks.setdefault(onto, set()).add(tag)
        assert self.terminal.do("press", "F9").stock == self.steel

    def start(self, truck):
        assert (self.terminal.screen.done, self.terminal.screen.move) == ("Start loading", None)
        screen = self.terminal.do("press", "F9")
        assert screen.truck.startswith(truck) and screen.stock == self.steel

    def work(self, until=lambda screen: screen.move is None):
        while not until(self.terminal.screen):
            self.move()


@pytest.fixture
def start():
    started = []

    def start(*arguments):
        started.append(Terminal("advise", *arguments))
        return started[-1]

    yield start
    started[-1].kill()


def test_a_day_on_the_shop_floor(start, tmp_path):
    history = rows_of(EXAMPLES / "plant-history.csv")
    going = [row for row in history if row["event"] == "out"]
    names = list(dict.fromkeys(row["load"] for row in going))[:3]
    loads = {name: {row["bundle"] for row in going if row["load"] == name} for name in names}
    picks = [row for row in going if row["load"] in names]
    coming = [row for row in history if row["event"] == "in" and row["time"] < picks[-1]["time"]]
    first, second, third = names
    erp, shift = Erp(tmp_path / "erp"), tmp_path / "day.shift"
    terminal = start(shift, "--from", EXAMPLES / "plant.json", "--exchange", erp.folder)
    crane = Crane(terminal)
    terminal.do("tap", "More", "Foreman", "ERP", "Send the whole stock", "Send the whole stock")

    # The morning's files. One of them is bad, and the work goes on.
    erp.send("arrivals.csv", coming, "bundle", "material", "due", "heat", "length", "mass")
    erp.send("picks-1.csv", [row for row in picks if row["load"] != third], "load", "time", "bundle")
    erp.send(
        "picks-bad.csv",
        [{"load": "X", "material": "C45", "quantity": "many"}],
        "load",
        "material",
        "quantity",
    )
    terminal.wait_until(lambda screen: "1 file refused" in screen.buttons and not erp.waiting())
    assert "many" in terminal.do("tap", "1 file refused").words
    assert terminal.do("tap", "Leave it").erp.startswith("ERP: last file")

    # The first truck, with a slip that is undone.
    crane.start(first)
    crane.move()
    before = terminal.screen
    assert terminal.do("press", "F9").stock != crane.steel
    assert (terminal.do("press", "F4").stock, terminal.screen.move) == (crane.steel, before.move)
    crane.work()

    # Production comes in: a scan at the bay finds each bundle.
    for row in coming:
        assert terminal.do("scan", row["bundle"]).move[0] == row["bundle"]
        crane.move()

    # The second truck is broken into by a rush order, and then by a kill, just as the third is sent.
    crane.start(second)
    crane.work(until=lambda screen: screen.truck.startswith(f"{second} 2 of"))
    ordered = {row["bundle"] for row in picks} | {terminal.screen.move[0]}
    rush = next(tag for tag, at in sorted(crane.steel.items()) if tag not in ordered and at[1] == 3)
    terminal.do("scan", rush)
    terminal.do("tap", "Rush order", "By itself", "Start loading")
    crane.work()
    crane.start(f"{second} 2 of")
    crane.move()
    before = terminal.screen
    erp.send("picks-2.csv", [row for row in picks if row["load"] == third], "load", "time", "bundle")
    terminal.kill()
    terminal = crane.terminal = start(shift)
    assert (terminal.screen.move, terminal.screen.truck) == (before.move, before.truck)
    terminal.wait_until(lambda _screen: not erp.waiting())
    crane.work()

    # One of the third truck's bundles is not there, so it leaves short.
    crane.start(third)
    crane.work(until=lambda screen: screen.move[1] == third)
    lost = terminal.screen.move[0]
    del crane.steel[lost]
    terminal.do("tap", "Not there", "Missing")
    crane.work()
    assert terminal.screen.notice == f"Truck {third} has 8 of 9: {lost} is missing."
    terminal.do("tap", f"Send off {third}", "More", "Foreman", "Shift report")
    terminal.wait_until(lambda screen: screen.told == "Shift report")
    terminal.do("tap", "Trucks")
    assert [name for row in terminal.screen.table for name in names if name in " ".join(row)] == names

    loads[third].remove(lost)
    assert crane.trucks == loads | {"Truck": {rush}}
    terminal.wait_until(lambda screen: erp.stock() == screen.stock)
    events = erp.events()
    assert terminal.screen.stock == crane.steel
    assert [int(row["number"]) for row in events] == list(range(1, len(events) + 1))
    assert {row["event"] for row in events} == {"found", "in", "out", "moved", "missing", "undone"}
    undone = {row["undoes"] for row in events if row["event"] == "undone"}
    left = [row for row in events if row["event"] == "out" and row["number"] not in undone]
    assert {name: {row["bundle"] for row in left if row["load"] == name} for name in names} == loads
