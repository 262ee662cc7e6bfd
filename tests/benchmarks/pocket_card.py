"""What does following just the pocket card save? python -m tests.benchmarks.pocket_card [--rules] [FOLDER]

Without a folder, on the made-up plants on which its rules were chosen. A folder has NAME.json and NAME.csv
for each plant in its reference.csv. With --rules, each rule is also left out in turn.
"""

import argparse
import csv
from pathlib import Path
from statistics import geometric_mean

from ssbgui import read_yard
from ssbgui.files.history.reader import read_history
from ssbgui.strategies import Options, make_strategy
from ssbgui.study.replay import replay
from ssbgui.training.pocket_card import RULES, PocketCard
from tests.tools.working_plants import KEPT_TOGETHER, NOTICE, one_door_hall, through_hall, working_plant

ONE_DOOR = "mill", "late-buyers", "consignment", "oldest-first"
THROUGH = "mill", "junk-dates", "consignment", "mill-and-depot"


def made_up():
    halls = [(trade, one_door_hall(32)) for trade in ONE_DOOR] + [
        (trade, through_hall(48)) for trade in THROUGH
    ]
    for seed, (trade, hall) in enumerate(halls):
        plant = working_plant(trade, hall, seed=seed, past_days=20, useless=False)
        yield (
            f"{trade}, {len(hall.stacks)}",
            plant.stock,
            plant.history,
            KEPT_TOGETHER.get(trade, ("material", "due")),
        )


def given(folder):
    for row in csv.DictReader((folder / "reference.csv").read_text().splitlines()):
        stock = read_yard(folder / f"{row['plant']}.json")
        history = read_history(folder / f"{row['plant']}.csv", stock).checked()
        yield row["plant"], stock, history, tuple(row["keep_together"].split(","))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--rules", action="store_true")
    arguments = parser.parse_args()
    shares = {}
    for name, stock, history, columns in given(arguments.folder) if arguments.folder else made_up():
        options = Options(keep_together=columns)
        rivals = {each: make_strategy(each, options) for each in ("ns", "skilled")}
        for rule in RULES if arguments.rules else ():
            rivals[f"no {rule.name}"] = PocketCard(options, [each for each in RULES if each is not rule])
        card = replay(stock, history, PocketCard(options), NOTICE).tally.seconds
        row = {key: card / replay(stock, history, each, NOTICE).tally.seconds for key, each in rivals.items()}
        print(f"{name:20}", *(f"{key} {share:.3f}" for key, share in row.items()), sep="  ", flush=True)
        shares[name] = row
    means = (f"{key} {geometric_mean(each[key] for each in shares.values()):.3f}" for key in row)
    print("The card's crane time as a share of", *means, sep="  ")


if __name__ == "__main__":
    main()
