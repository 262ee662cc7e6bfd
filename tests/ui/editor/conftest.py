import pytest

from ssbgui.ui.editor import Editor
from ssbgui.ui.workspace import Workspace
from tests.helpers import yard_of


@pytest.fixture
def editor(qtbot):
    editor = Editor(Workspace(yard_of("1 2 3 / 4 / 5", "6", ""), "test yard"))
    qtbot.addWidget(editor)
    editor.resize(1366, 660)
    with qtbot.waitActive(editor):
        editor.show()
    editor.catch_up()
    editor.enter()
    return editor
