"""Bring the catalogues up to date with the source, and compile them: python -m tests.tools.translations

Qt's own collector doesn't know `say` and `tr`, so this lists their texts for lupdate.
"""

import ast
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import PySide6

from ssbgui.messages import counts
from ssbgui.training.goals import GOALS
from ssbgui.ui.shell.language import LANGUAGES

ROOT = Path(__file__).parents[2]
FOLDER = ROOT / "resources" / "translations"
TRANSLATED = [code for code in LANGUAGES if code != "en"]
_LESSON_KEYS = ("title", "idea", "goal", "guide", "takeaway")


def calls():
    """Each call of `say` or `tr`, with its file."""
    for path in sorted((ROOT / "ssbgui").rglob("*.py")):
        found = [n for n in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(n, ast.Call)]
        for call in sorted(found, key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id in ("say", "tr"):
                yield path, call


def texts():
    """Each English text, and the file that first uses it."""
    found = {}
    for path, call in calls():
        found.setdefault(ast.literal_eval(call.args[0]), path)
    for path in sorted((ROOT / "resources" / "lessons").glob("*.json")):

        def collect(record, path=path):
            for key in _LESSON_KEYS:
                if isinstance(record.get(key), str) and record[key] not in GOALS:  # those are not shown
                    found.setdefault(record[key], path)

        json.loads(path.read_text(encoding="utf-8"), object_hook=lambda record: collect(record) or record)
    return found


def catalogue(language):
    """Each English text with its finished translation: one form, or one for each kind of number."""
    forms = {}
    for message in ElementTree.parse(FOLDER / f"ssbgui_{language}.ts").iter("message"):
        translation = message.find("translation")
        if translation.get("type") is None:
            forms[message.findtext("source")] = [form.text for form in list(translation) or [translation]]
    return forms


def placeholders(text):
    return set(re.findall(r"\{[^{}]*\}", text))


def qt_tool(name, *words):
    subprocess.run([Path(PySide6.__file__).parent / name, "-silent", *words], check=True)


def main():
    root = ElementTree.Element("TS", version="2.1")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "ssbgui"
    for text, path in texts().items():
        message = ElementTree.SubElement(context, "message", {"numerus": "yes"} if counts(text) else {})
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(message, "extracomment").text = path.relative_to(ROOT).as_posix()
    FOLDER.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        ElementTree.ElementTree(root).write(Path(folder, "source.ts"), encoding="utf-8")
        for language in TRANSLATED:
            target = FOLDER / f"ssbgui_{language}.ts"
            plainly = ["-no-obsolete", "-locations", "none", "-disable-heuristic", "similartext"]
            qt_tool("lupdate", *plainly, Path(folder, "source.ts"), "-ts", target)
            qt_tool("lrelease", "-nounfinished", target)
            print(
                f"{language}: {len(texts().keys() - catalogue(language).keys())} to translate",
                file=sys.stderr,
            )


if __name__ == "__main__":
    main()
