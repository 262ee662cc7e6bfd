import ast
import string

import pytest
from PySide6.QtCore import QTranslator

from ssbgui.messages import counts
from ssbgui.shift.entries.base import TYPES
from tests.tools.translations import FOLDER, TRANSLATED, calls, catalogue, placeholders, texts

# A number for each of a language's forms, in Qt's order.
NUMBERS = {"de": [1, 2], "sl": [101, 2, 3, 5]}


def test_every_text_is_a_literal_and_gets_its_values():
    worded = (kind for kind in TYPES.values() if hasattr(kind, "wording"))  # by the entry's own fields
    filled_in = {kind.wording.template: {*dir(kind), *kind.defaults} for kind in worded}
    for path, call in calls():
        where = f"{path.name}:{call.lineno}"
        assert isinstance(call.args[0], ast.Constant), where
        given = {keyword.arg for keyword in call.keywords}
        needed = {name for _, name, _, _ in string.Formatter().parse(call.args[0].value) if name}
        given |= filled_in.get(call.args[0].value, set())
        assert None in given or needed | ({"n"} if counts(call.args[0].value) else set()) <= given, where


@pytest.mark.parametrize("language", TRANSLATED)
def test_every_text_is_translated_with_its_placeholders(language):
    english, translated = texts(), catalogue(language)
    assert sorted(english.keys() ^ translated.keys()) == [], "run: python -m tests.tools.translations"
    for text, forms in translated.items():
        assert len(forms) == (len(NUMBERS[language]) if counts(text) else 1), text
        assert all(form and placeholders(form) == placeholders(text) for form in forms), text


@pytest.mark.parametrize("language", TRANSLATED)
def test_the_compiled_catalogue_is_up_to_date(qapp, language):
    compiled = QTranslator()
    assert compiled.load(str(FOLDER / f"ssbgui_{language}.qm"))
    for text, forms in catalogue(language).items():
        numbers = NUMBERS[language] if counts(text) else [-1]
        assert [compiled.translate("ssbgui", text, None, n) for n in numbers] == forms
