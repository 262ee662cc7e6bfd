"""Tests the Windows installer under Wine: python3 ssbgui/start.py --test-installer [FILE] [--keep FOLDER]

Each step is what a user or the plant's IT would do, and builds on the steps before it.
"""

import argparse
import csv
import json
import re
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from ssbgui import __version__
from ssbgui.cli import COMMANDS
from ssbgui.compiled.engines import ENGINES
from ssbgui.windows_folder import download
from tests.tools.windows.build import INSTALLER, PYTHON, ROOT, build, unpack
from tests.tools.windows.wine import switched_on, wait_for

EXAMPLES = ROOT / "resources" / "examples"
KEY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\ssbgui"
FAILED, STILL_OPEN, TOO_OLD = 2, 3, 4
TEST_PACKAGES = ("pytest", "pytest-qt", "hypothesis", "psutil", "colorama")
TESTS = """
cli/test_streams cli/test_shift_commands cli/test_yard_commands compiled/test_cache files/test_disk
end_to_end/test_process end_to_end/test_shift_survives_kills shift/test_durability shift/test_exchange
shift/test_held_files shift/test_journal shift/test_versions study/replay/test_comparison
test_windows_install training/test_records ui/advise/test_scans
ui/advise/test_advise::test_a_scan_that_starts_with_an_altgr_sign_arrives_whole
ui/advise/test_trucks::test_the_loading_list_shows_and_prints_tags_heats_and_masses
"""


class Steps:
    ORDER = (
        "refusals",
        "install",
        "commands",
        "replay",
        "shift",
        "failed_upgrades",
        "upgrade",
        "tests",
        "uninstall",
    )

    def __init__(self, pc, installer):
        self.pc, self.installer = pc, installer
        self.home = pc.user / "AppData/Local/Programs/ssbgui"
        self.data = pc.user / "AppData/Local/ssbgui"
        self.start_menu = pc.user / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs"
        self.at_login = self.start_menu / "StartUp" / "ssbgui Advise.lnk"
        self.erp = pc.documents / "erp"

    def refusals(self):
        """An old Windows, and a download that was cut short."""
        self.pc.set_version("win81")
        assert self._setup() == TOO_OLD
        self.pc.set_version("win10")
        with self.installer.open("rb") as whole:
            (short := self.pc.folder / "short.exe").write_bytes(whole.read(20_000_000))
        assert self.pc.run(short, "/S")[0] == FAILED
        assert not self.home.exists()

    def install(self):
        assert self._setup("/LOGIN=yes") == 0
        assert self._ssbgui("--version").strip() == f"ssbgui {__version__}"
        assert __version__ in self.pc.run("reg", "query", KEY, "/v", "DisplayVersion")[1]
        assert all(link.exists() for link in self._shortcuts())
        assert "GNU LESSER GENERAL PUBLIC LICENSE" in (self.home / "Licences.txt").read_text(encoding="utf-8")
        assert self._prepared_engines() == sorted(ENGINES)

    def commands(self):
        assert self._ssbgui("--help", PYTHONHOME="C:\\another", PYTHONPATH="C:\\another").count("\n") > len(
            COMMANDS
        )
        for name in ("žerjav-č.csv", "yard.csv", "yard.xlsx"):
            self._ssbgui("generate", "--seed", "1", "--stacks", "4", "--out", name)
        assert "žerjav-č.csv: reshuffles" in self._ssbgui("plan", "*.csv")
        assert "Windows allows no file" in self._ssbgui("plan", "yard.csv", "--out", "aux.csv", status=2)
        self._ssbgui("plan", "yard.xlsx", "--out", "moves.pdf")
        assert (self.pc.documents / "moves.pdf").read_bytes().startswith(b"%PDF")
        for words in ("plan yard.csv --strategy search", "study --stacks 3 --occupancy 50 --runs 20"):
            assert "fast engine" not in self._ssbgui(*words.split())  # nobody waits for a compiler

    def replay(self):
        """The example plant, which must cost what it costs here."""
        words = ["replay", "--strategy", "ns,least-time", "--json"]
        here = subprocess.check_output([sys.executable, "-m", "ssbgui", *words], text=True)
        there = self._ssbgui(*words, PYTHONHOME="C:\\another")
        assert "fast engine" not in there
        results = [
            [json.loads(line) for line in text.splitlines() if line[:1] == "{"] for text in (here, there)
        ]
        assert [len(each) for each in results] == [2, 2]
        for ours, theirs in zip(*results, strict=True):
            print(f"  {ours['strategy']}: {ours['reshuffles']} reshuffles here, {theirs['reshuffles']} there")
            assert theirs["dispatches"] == ours["dispatches"]
            assert abs(theirs["reshuffles"] - ours["reshuffles"]) <= 0.1 * ours["reshuffles"]

    def shift(self):
        """The ERP sends a pick list, the operator works, and the PC is switched off in the middle."""
        shutil.copy(EXAMPLES / "plant.json", self.pc.documents)
        with self._window("advise", "early.shift", "--from", "plant.json", "--exchange", "erp") as window:
            wait_for((self.erp / "in").exists, "the exchange folder")
            shutil.copy(EXAMPLES / "plant-picks.csv", self.erp / "in" / "picks.csv")
            wait_for((self.erp / "done" / "picks.csv").exists, "the pick list to be read")
            assert "open in another window" in self._ssbgui("advise", "early.shift", status=2)
            self._work_until(3)
            self.pc.press("F9")
            window.kill()
        self._carry_on("advise")

    def failed_upgrades(self):
        """One meets a running ssbgui, one can't start, and one is killed."""
        before = self._versions()
        with self._window("advise"):
            assert self._setup() == STILL_OPEN
            assert self._uninstall() == STILL_OPEN
            self._work_until(len(self._events()) + 1)
        assert self._setup(WINEQT_QPA_PLATFORM="missing") == FAILED
        assert "doesn't start" in (self.home / "failed.txt").read_text(errors="replace")
        assert self._versions() == before
        with self.pc.start(self.installer, "/S") as setup:
            wait_for(lambda: len([*self.home.glob("versions/*/Lib/os.py")]) > len(before), "the first files")
            setup.kill()
        assert "fast engine" not in self._ssbgui("plan", "yard.csv", "--strategy", "search")

    def upgrade(self):
        before = self._versions()
        assert self._setup() == 0
        assert len(self._versions()) == 1
        assert self._versions().isdisjoint(before)
        assert self._prepared_engines() == sorted(ENGINES)
        self._carry_on("start", "/wait", "/unix", self.at_login)

    def tests(self):
        """The tests that touch files, locks and processes, against the installed program."""
        checkout, libraries = self.pc.drive / "checkout", self.pc.drive / "checkout" / "libraries"
        shutil.rmtree(checkout, ignore_errors=True)
        for part in ("tests", "resources"):
            shutil.copytree(ROOT / part, checkout / part, ignore=shutil.ignore_patterns("__pycache__"))
        shutil.copy(ROOT / "pyproject.toml", checkout)
        download(checkout / "wheels", PYTHON, *TEST_PACKAGES)
        unpack((checkout / "wheels").glob("*.whl"), libraries)
        files = [re.sub(r"^[^:]+", r"tests/\g<0>.py", name) for name in TESTS.split()]
        (python,) = self.home.glob("versions/*/python.exe")
        variables = {
            "PYTHONPATH": r"C:\checkout\libraries",
            "WINEQT_QPA_FONTDIR": "Z:/usr/share/fonts/truetype/dejavu",
        }
        status, output = self.pc.run(python, "-m", "pytest", "-q", *files, cwd=checkout, **variables)
        assert status == 0, output
        print(f"  {output.splitlines()[-1]}")

    def uninstall(self):
        (self.home / "my yard.csv").write_text("saved in the wrong place")
        kept = {path: path.read_bytes() for path in self.data.rglob("*.*") if "Cache" not in path.parts}
        assert self.data / "settings.ini" in kept
        assert self.pc.run(self.home / "uninstall.exe", "/S")[0] == 0
        wait_for(lambda: self.pc.run("reg", "query", KEY)[0], "the uninstaller, which goes on by itself")
        assert [path.name for path in self.home.iterdir()] == ["my yard.csv"]
        assert not any(path.exists() for path in (*self._shortcuts(), self.data / "Cache"))
        assert {path: path.read_bytes() for path in kept} == kept

    def _setup(self, *words, **variables):
        return self.pc.run(self.installer, "/S", *words, **variables)[0]

    def _uninstall(self):
        """With _?= it runs in place, and so has an exit status."""
        home = "C:\\" + str(self.home.relative_to(self.pc.drive)).replace("/", "\\")
        (script := self.pc.drive / "uninstall.cmd").write_text('@"%HERE%\\uninstall.exe" /S _?=%HERE%\n')
        return self.pc.run("cmd", "/c", f"C:\\{script.name}", HERE=home)[0]

    def _ssbgui(self, *words, status=0, **variables):
        found, output = self.pc.run(self.home / "Scripts" / "ssbgui.exe", *words, **variables)
        assert found == status, f"ssbgui {' '.join(words)} ended with {found}:\n{output}"
        return output

    def _shortcuts(self):
        return [self.start_menu / "ssbgui.lnk", self.pc.user / "Desktop" / "ssbgui.lnk", self.at_login]

    def _versions(self):
        return set((self.home / "versions").iterdir())

    def _prepared_engines(self):
        return sorted(path.name for path in self.data.glob("Cache/*/ssbgui.*"))

    @contextmanager
    def _window(self, *words):
        program = [self.home / "Scripts" / "ssbgui-window.exe"] if words[0] in COMMANDS else []
        with self.pc.start(*program, *words) as process:
            try:
                wait_for(lambda: self.pc.window("early.*ssbgui"), "the window")
                yield process
                self.pc.press("ctrl+q")
                wait_for(lambda: not self.pc.window("ssbgui"), "the window to go")
                process.wait(60)
            finally:
                process.kill()
        assert not (self.data / "errors.log").exists(), (self.data / "errors.log").read_text()

    def _events(self):
        files = sorted((self.erp / "out").glob("*.csv"))
        return [next(csv.DictReader(path.read_text(encoding="utf-8").splitlines())) for path in files]

    def _work_until(self, events):
        def press_done():
            self.pc.press("F9")
            time.sleep(1.5)  # a quicker press counts as a slip
            return len(self._events()) >= events

        wait_for(press_done, f"{events} events")

    def _carry_on(self, *words):
        """The last shift opens by itself, and the ERP gets each of its moves once, in order."""
        with self._window(*words):
            self._work_until(len(self._events()) + 2)
            moves = json.loads(self._ssbgui("log", "early.shift", "--json"))["moves"]
            wait_for(lambda: len(self._events()) >= len(moves), "the last events")
        expected = [(str(number), move["bundle"]) for number, move in enumerate(moves, 1)]
        assert [(event["number"], event["bundle"]) for event in self._events()] == expected


def main():
    parser = argparse.ArgumentParser(
        "start.py --test-installer", description="Test the installer under Wine."
    )
    parser.add_argument(
        "installer", nargs="?", type=Path, metavar="FILE", help="(a new dist/ssbgui-setup.exe)"
    )
    parser.add_argument(
        "--keep", type=Path, metavar="FOLDER", help="keep Wine's PC here, to look at it or go on"
    )
    parser.add_argument("--steps", nargs="+", choices=Steps.ORDER, default=Steps.ORDER, help="(all)")
    args = parser.parse_args()
    if not args.installer:
        build(INSTALLER)
    with tempfile.TemporaryDirectory() as scratch, switched_on((args.keep or Path(scratch)).resolve()) as pc:
        steps = Steps(pc, (args.installer or INSTALLER).resolve())
        for name in args.steps:
            started = time.monotonic()
            getattr(steps, name)()
            print(f"{name}: passed in {time.monotonic() - started:.0f} s", flush=True)


if __name__ == "__main__":
    main()
