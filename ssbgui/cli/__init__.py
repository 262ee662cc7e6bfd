"""The command line: a thin command over each part of the program."""

import argparse
import glob
import importlib
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NoReturn

from ssbgui import __version__
from ssbgui.cli.common import BAD_INPUT, complain
from ssbgui.cli.writing import set_encoding
from ssbgui.files.base.windows import IS_WINDOWS
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import BadLayout

# Each is a module here, with `add_arguments(parser)` and `run(args)`. Only the one in use is imported.
COMMANDS = {
    "generate": "write a random yard",
    "plan": "list the moves that empty a yard",
    "render": "draw a yard as a picture",
    "study": "compare strategies on many random yards",
    "replay": "what would the advice have saved on a plant's own history?",
    "advise": "open the shop floor's advice screen",
    "log": "list the confirmed moves of a shift",
    "grade": "judge someone's moves",
}


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if IS_WINDOWS:
        words = _with_wildcards_expanded(words)
    set_encoding()
    name = words.pop(0) if words and words[0] in COMMANDS else "window"
    command = importlib.import_module(f"ssbgui.cli.{name}")
    unheard = name in ("window", "advise") and _has_no_console()
    parser = _parser(name, _WindowParser if unheard else argparse.ArgumentParser)
    command.add_arguments(parser)
    if name == "window" and words and (meant := _misspelt(words[0])):
        parser.error(f"there is no command or file {words[0]}. Did you mean {meant}?")
    args = parser.parse_args(words)
    if name != "window":  # which speaks up itself when there is no console
        sys.stdout, sys.stderr = sys.stdout or io.StringIO(), sys.stderr or io.StringIO()
    try:
        return int(command.run(args))
    except Refusal as refusal:
        complain(refusal)
        if unheard:
            _show(refusal.faults if isinstance(refusal, BadLayout) else [refusal.message])
        return BAD_INPUT
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as in `ssbgui plan yard.csv | head`
        return 0


def _with_wildcards_expanded(words: list[str]) -> list[str]:
    """Windows' shells leave that to the program. A word that matches nothing stays, as on other systems."""
    expanded: list[str] = []
    for word in words:
        is_output = expanded[-1:] == ["--out"]
        is_pattern = ("*" in word or "?" in word) and not is_output
        pattern = word.replace("[", "[[]")  # brackets are plain signs there
        matches = glob.glob(pattern) if is_pattern else []  # noqa: PTH207 - it may begin with a drive
        expanded += sorted(matches) or [word]
    return expanded


def _has_no_console() -> bool:
    """Under ssbgui-window, Windows gives no streams, and other systems give ones that nobody reads."""
    return sys.stderr is None or (Path(sys.argv[0]).stem == "ssbgui-window" and not sys.stderr.isatty())


def _show(faults: Sequence[Message]) -> None:
    from ssbgui.ui.shell.desktop import check_desktop

    with suppress(Refusal):  # no window can open either
        check_desktop()
        from ssbgui.ui.shell.app import show_refusal

        show_refusal(faults)


class _WindowParser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        _show([say("{where}: {fault}", where=self.prog, fault=message)])
        self.exit(BAD_INPUT, f"{self.prog}: error: {message}\n" if sys.stderr else None)


def _misspelt(word: str) -> str | None:
    if not word.isalpha() or os.path.lexists(word):
        return None
    import difflib  # not on every start

    return next(iter(difflib.get_close_matches(word.lower(), COMMANDS, 1)), None)


def _parser(name: str, kind: type[argparse.ArgumentParser]) -> argparse.ArgumentParser:
    if name in COMMANDS:
        return kind(f"ssbgui {name}", description=COMMANDS[name], allow_abbrev=False)
    commands = "\n".join(f"  {command:10}{purpose}" for command, purpose in COMMANDS.items())
    parser = kind(
        "ssbgui",
        description="Crane-move trainer and adviser. Without a command, it opens the window.",
        epilog=f"commands (see ssbgui COMMAND --help):\n{commands}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"ssbgui {__version__}")
    return parser
