"""Makes the Windows installer on Debian or Ubuntu: python3 ssbgui/start.py --installer [--out FILE] [--quick]

It holds conda-forge's Windows Python, and the Windows wheels of what pyproject.toml asks for.
"""

import argparse
import compileall
import io
import py_compile
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from pathlib import Path

from ssbgui import __version__
from ssbgui.windows_folder import fetch_wheels
from ssbgui.windows_install import VERSION_FOLDER
from tests.tools.windows import artwork, licences

ROOT = Path(__file__).parents[3]
INSTALLER = ROOT / "dist" / "ssbgui-setup.exe"
MOST_MB = 130
PYTHON = "{}.{}".format(*sys.version_info)  # ours, because only it can write that version's bytecode
QT = "PySide6-Essentials<6.13"  # setup.nsi promises Windows 10: check that a later Qt supports it

# Windows 10 has its own C library, and uses no other.
_UNUSED_PYTHON = """
bin lib conda-meta etc include libs share Scripts Tools Library ucrtbase.dll api-ms-win-* **/*.pdb
Lib/site-packages Lib/test Lib/idlelib Lib/tkinter Lib/turtledemo Lib/lib2to3 Lib/ensurepip
DLLs/_tkinter.pyd DLLs/_test* DLLs/_msi.pyd vcamp140.dll tcl*.dll tk*.dll
"""
_UNUSED_PACKAGES = "distlib */**/tests **/*.pyi **/*.lib */vcamp140.dll pyqtgraph/examples numba/**/tbbpool.*"
_UNUSED_QT = """
qml resources metatypes include typesystems glue doc lib scripts *.exe opengl32sw.dll
*Qml* *qml* *Quick* *Designer* *Labs* *Lottie* *Help* *Sql* *DBus*
plugins/qml* plugins/designer plugins/sqldrivers plugins/tls plugins/networkinformation plugins/generic
plugins/platforminputcontexts plugins/vectorimageformats plugins/imageformats/qpdf.dll
"""
_PART_OF_WINDOWS = re.compile(
    r"(api-ms-win-.*|advapi32|authz|bcrypt|bcryptprimitives|comdlg32|crypt32|d2d1|d3d\d+|dbghelp|dnsapi|dwmapi"
    r"|dwrite|dxgi|gdi32|icuuc|imm32|iphlpapi|kernel32|mpr|mscms|msvcrt|ncrypt|netapi32|ntdll|ole32|oleaut32"
    r"|rpcrt4|secur32|setupapi|shell32|shlwapi|uiautomationcore|user32|userenv|uxtheme|version|winhttp|winmm"
    r"|ws2_32|wtsapi32)\.dll|winspool\.drv"
)


def require(**packages):
    """Programs, each with where to get it."""
    if lacking := [f"{name} ({source})" for name, source in packages.items() if not shutil.which(name)]:
        sys.exit(f"Install these first: {', '.join(lacking)}.")


def windows_packages(folder, *words):
    create = ["micromamba", "create", "--quiet", "--yes", "--platform", "win-64", "--prefix", folder]
    subprocess.run([*create, "--override-channels", "--channel", "conda-forge", *words], check=True)


def imports(program):
    """The libraries that a Windows program needs, each with the names that it takes from it."""
    listing = subprocess.check_output(["objdump", "-p", program], text=True, errors="replace")
    tables = re.findall(r"DLL Name: (\S+)\n.*\n((?:\t.*\n)*)", listing)
    return {name.lower(): [row.split()[-1] for row in rows.splitlines()] for name, rows in tables}


def unpack(wheels, folder):
    for wheel in wheels:
        with zipfile.ZipFile(wheel) as archive:
            archive.extractall(folder)


def lay_out(stage):
    """Everything that setup.nsi packs."""
    program, packages = stage / "program", stage / "program" / "Lib" / "site-packages"
    windows_packages(program, f"python={PYTHON}")
    notices = licences.of_python(program)
    for library in (program / "Library" / "bin").glob("*.dll"):  # Windows looks beside python.exe
        library.replace(program / library.name)
    _remove(program, _UNUSED_PYTHON)

    fetch_wheels(stage / "wheels", PYTHON, QT, "distlib")
    unpack((stage / "wheels").glob("*.whl"), packages)
    licences.write(stage / "Licences.txt", notices + licences.of_wheels(packages))
    _write_commands(program / "Scripts", stubs=packages / "distlib")
    _remove(packages, _UNUSED_PACKAGES)
    _remove(packages / "PySide6", _UNUSED_QT)
    _keep_our_languages(packages / "PySide6" / "translations")
    _check_libraries(program)

    # Unchecked, so that no start has to compile or write anything.
    mode = py_compile.PycInvalidationMode.UNCHECKED_HASH
    compileall.compile_dir(program / "Lib", force=True, quiet=2, invalidation_mode=mode, stripdir=program)
    artwork.write(stage / "ssbgui.ico", stage / "side.bmp")


def pack(stage, out, *, quick):
    size = sum(path.stat().st_size for path in (stage / "program").rglob("*"))
    defines = {"VERSION": __version__, "SIZE_KB": size // 1024, "OUT": stage / INSTALLER.name}
    words = [f"-D{name}={value}" for name, value in defines.items()]
    words.append("-XSetCompress off" if quick else "-XSetCompressor /SOLID lzma")
    script = Path(__file__).with_name("setup.nsi")
    subprocess.run(
        ["makensis", "-V2", "-WX", "-NOCD", "-INPUTCHARSET", "UTF8", *words, script], cwd=stage, check=True
    )
    megabytes = (stage / INSTALLER.name).stat().st_size / 1e6
    if megabytes > MOST_MB and not quick:
        sys.exit(f"The installer has {megabytes:.0f} MB, and may have {MOST_MB}.")
    out.parent.mkdir(parents=True, exist_ok=True)
    shutil.move(stage / INSTALLER.name, out)
    print(f"{out}: {megabytes:.0f} MB, and {size / 1e6:.0f} MB installed.")


def build(out, *, quick=False):
    require(makensis="apt install nsis", objdump="apt install binutils", micromamba="from conda-forge")
    with tempfile.TemporaryDirectory() as stage:
        lay_out(Path(stage))
        pack(Path(stage), out, quick=quick)


def _remove(folder, patterns):
    for path in [path for pattern in patterns.split() for path in folder.glob(pattern)]:
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)


def _keep_our_languages(translations):
    ours = [path.stem.rpartition("_")[2] for path in (ROOT / "resources" / "translations").glob("*.qm")]
    kept = {f"{part}_{language}.qm" for part in ("qt", "qtbase") for language in ours}
    for path in [path for path in translations.rglob("*.*") if path.name not in kept]:
        path.unlink()


def _write_commands(folder, stubs):
    """As pip makes them: a small program, the line that names its Python, and a zipped script."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    folder.mkdir()
    for kind, stub, python in (("scripts", "t64", b"python"), ("gui-scripts", "w64", b"pythonw")):
        line = rb"#!<launcher_dir>\..\versions\%s\%s.exe -I" % (VERSION_FOLDER, python) + b"\n"
        for name, entry in project[kind].items():
            module, function = entry.split(":")
            with zipfile.ZipFile(script := io.BytesIO(), "w") as archive:
                archive.writestr("__main__.py", f"import sys, {module}\nsys.exit({module}.{function}())\n")
            (folder / f"{name}.exe").write_bytes(
                (stubs / f"{stub}.exe").read_bytes() + line + script.getvalue()
            )


def _check_libraries(program):
    """Wine brings libraries that a new Windows lacks, so no test under it would miss them."""
    binaries = [path for path in program.rglob("*") if path.suffix in (".dll", ".pyd", ".exe")]
    bundled = {path.name.lower() for path in binaries}
    lacking = [
        f"{path.name} needs {name}"
        for path in binaries
        for name in imports(path)
        if name not in bundled and not _PART_OF_WINDOWS.fullmatch(name)
    ]
    if lacking:
        sys.exit("Neither bundled nor known to be part of Windows:\n" + "\n".join(lacking))


def main():
    parser = argparse.ArgumentParser("start.py --installer", description="Make the Windows installer.")
    parser.add_argument("--out", type=Path, default=INSTALLER, metavar="FILE", help="(dist/ssbgui-setup.exe)")
    parser.add_argument("--quick", action="store_true", help="don't compress, which takes most of the time")
    args = parser.parse_args()
    try:
        build(args.out, quick=args.quick)
    except subprocess.CalledProcessError as error:
        sys.exit(f"{error.cmd[0]} failed; see above.")


if __name__ == "__main__":
    main()
