"""A new Windows PC under Wine, with its own screen. What Wine 8 lacks goes here, not into the installer."""

import os
import re
import shutil
import subprocess
import time
from contextlib import ExitStack, contextmanager

from tests.tools.windows.build import require, windows_packages

USER = "Kran Süd"  # so that every path has a space, and a letter outside ASCII
ICU = 78
_COLOUR_QUESTIONS = [
    "OpenColorProfileW",
    "CloseColorProfile",
    "GetColorProfileFromHandle",
    "WcsCreateIccProfile",
]


def wait_for(condition, what, seconds=180):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"waited {seconds} s for {what}"
        time.sleep(0.2)
    return result


class Pc:
    def __init__(self, folder, display):
        self.folder = folder
        self.drive = folder / "prefix" / "drive_c"
        self.user = self.drive / "users" / USER
        self.documents = self.user / "Documents"
        ours = ("PYTHON", "SSBGUI_", "QT_", "WAYLAND_")
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
        self.environment |= {
            "DISPLAY": display,
            "LANG": "C.UTF-8",
            "USER": USER,
            "WINEPREFIX": str(folder / "prefix"),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winedbg.exe,winemenubuilder.exe=;ucrtbase,mscms=n,b",
        }

    def start(self, *words, cwd=None, output=None, **variables):
        """Wine hides variables that begin with QT_, and hands on WINEQT_X as QT_X."""
        return subprocess.Popen(
            ["wine", *words],
            env=self.environment | variables,
            cwd=cwd or (self.documents if self.documents.exists() else self.folder),
            stdin=subprocess.PIPE,
            stdout=output or subprocess.DEVNULL,
            stderr=subprocess.STDOUT,
        )

    def run(self, *words, **options):
        """The exit status and the output."""
        with self.start(*words, output=subprocess.PIPE, **options) as program:
            try:
                output = program.communicate(timeout=3600)[0]
            finally:
                program.kill()
        return program.returncode, output.decode(errors="replace")

    def linux(self, *words):
        return subprocess.run(words, env=self.environment, capture_output=True, text=True, check=False).stdout

    def window(self, title):
        return self.linux("xdotool", "search", "--onlyvisible", "--name", title).split()

    def press(self, key):
        self.linux("xdotool", "key", key)

    def set_version(self, version):
        self.start("winecfg", "-v", version).communicate()

    def boot(self):
        is_new = not self.drive.exists()
        (self.folder / "prefix").mkdir(parents=True, exist_ok=True)
        subprocess.run(["wineserver", "--persistent"], env=self.environment, check=True)
        self.start("wineboot", "--init").communicate()  # which, unlike a login, opens no program
        if is_new:
            self.set_version("win10")
            for link in [path for path in self.user.rglob("*") if path.is_symlink()]:  # into the real home
                link.unlink()
                link.mkdir()
            self._add_libraries()

    def _add_libraries(self):
        parts, system = self.folder / "parts", self.drive / "windows" / "system32"
        windows_packages(parts, "--no-deps", "ucrt", f"icu={ICU}")
        for name in ("ucrtbase.dll", f"icuuc{ICU}.dll", f"icudt{ICU}.dll"):  # numpy needs the real C library
            (system / name).unlink(missing_ok=True)
            shutil.copy(parts / "Library" / "bin" / name, system)

        # Qt asks Windows' ICU for names without a version.
        listing = self.linux("objdump", "-p", system / f"icuuc{ICU}.dll")
        converters = re.findall(rf"\] ((?:ucnv|UCNV)_\w+)_{ICU}$", listing, re.MULTILINE)
        self._link("icuuc", [f"{name} = icuuc{ICU}.{name}_{ICU}" for name in converters])
        self._link("bcryptprimitives", ["ProcessPrng = advapi32.SystemFunction036"])  # for calamine

        # Qt asks for the screen's colour profile, which crashes Wine. Each question is answered with "none".
        labels = "".join(f".globl {name}\n{name}:\n" for name in _COLOUR_QUESTIONS)
        code = parts / "none.o"
        subprocess.run(["as", "-o", code], input=f"{labels}xor %eax, %eax\nret\n", text=True, check=True)
        subprocess.run(["objcopy", "-O", "pe-x86-64", code], check=True)
        self._link("mscms", _COLOUR_QUESTIONS, code)

    def _link(self, name, exports, *code):
        definition = self.folder / "parts" / f"{name}.def"
        definition.write_text("\n".join([f"LIBRARY {name}.dll", "EXPORTS", *exports, ""]))
        library = self.drive / "windows" / "system32" / f"{name}.dll"
        library.unlink(missing_ok=True)
        subprocess.run(
            ["ld", "-m", "i386pep", "--shared", "-e", "0", definition, *code, "-o", library], check=True
        )


@contextmanager
def switched_on(folder):
    """The PC in this folder, which is made if it isn't there. All that ran on it ends with it."""
    require(wine="apt install wine wine64", Xvfb="apt install xvfb", xdotool="apt install xdotool")
    require(openbox="apt install openbox", ld="apt install binutils", micromamba="from conda-forge")
    with ExitStack() as stack:

        def start(*words, **options):
            program = stack.enter_context(subprocess.Popen(words, stderr=subprocess.DEVNULL, **options))
            stack.callback(program.terminate)
            return program

        screen = start("Xvfb", "-displayfd", "1", "-screen", "0", "1920x1080x24", stdout=subprocess.PIPE)
        pc = Pc(folder, f":{int(screen.stdout.readline())}")
        start("openbox", env=pc.environment, stdout=subprocess.DEVNULL)
        stack.callback(pc.linux, "wineserver", "--kill")
        pc.boot()
        yield pc
