"""Write the shipped example plant again: python -m tests.tools.example_plant"""

from pathlib import Path

from ssbgui.files.stored.native import native_bytes
from ssbgui.study.plants import example_plant, history_csv

if __name__ == "__main__":
    folder, plant = Path(__file__).parents[2] / "resources" / "examples", example_plant()
    (folder / "plant.json").write_bytes(native_bytes(plant.stock))
    (folder / "plant-history.csv").write_bytes(history_csv(plant.history))
