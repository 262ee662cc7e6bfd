"""Build the wheel, and use it from outside the checkout: python -m tests.tools.check_wheel"""

import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[2]


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name).resolve()
        subprocess.run(
            [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", name], cwd=ROOT, check=True
        )
        with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
            wheel.extractall(folder / "site")
        shipped = folder / "site" / "ssbgui" / "resources"
        for path in (ROOT / "resources").rglob("*"):
            assert (shipped / path.relative_to(ROOT / "resources")).exists(), f"the wheel lacks {path}"
        outside = {"cwd": folder, "env": os.environ | {"PYTHONPATH": str(folder / "site")}, "text": True}
        where = "from ssbgui.folders import RESOURCES; print(RESOURCES)"
        assert Path(subprocess.check_output([sys.executable, "-c", where], **outside).strip()) == shipped
        example = shipped / "examples" / "tiny.json"
        subprocess.check_call(
            [sys.executable, "-m", "ssbgui", "render", example, "--out", "y.png"], **outside
        )
        assert (folder / "y.png").stat().st_size > 10_000
    print("The wheel works outside the checkout.")


if __name__ == "__main__":
    main()
