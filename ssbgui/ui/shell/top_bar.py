"""The modes, and the commands that are the same in all of them."""

import functools
from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QMenu, QWidget

from ssbgui.ui.files.documents import Documents
from ssbgui.ui.files.examples import EXAMPLES
from ssbgui.ui.mode import Mode, add_key
from ssbgui.ui.shell.help import ABOUT, HELP, KEYS, HelpDialog
from ssbgui.ui.shell.language import LANGUAGES
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.controls import STRETCH, Button, ShortLabel, Switch, list_choices, row
from ssbgui.ui.words import literal, tr, worded
from ssbgui.ui.workspace import Workspace


class TopBar(QFrame):
    theme_chosen = Signal(str)
    language_chosen = Signal(str)
    full_screen_wanted = Signal(bool)

    def __init__(
        self, window: QWidget, workspace: Workspace, documents: Documents, mode: Callable[[], Mode]
    ) -> None:
        super().__init__()
        self._workspace, self._documents, self._mode = workspace, documents, mode
        self.setProperty("role", "bar")
        titles = {
            "watch": tr("Watch"),
            "compare": tr("Compare"),
            "train": tr("Train"),
            "advise": tr("Advise"),
            "editor": tr("Edit"),
        }
        self.tabs = Switch(tr("Mode"), titles, role="tab")
        self.tabs.set_keys(f"Ctrl+{number}" for number in range(1, len(titles) + 1))
        self.name = ShortLabel("", "muted")
        self.open = Button(tr("Open"), self._open, icon="open", role="flat", key="Ctrl+O")
        self.random = Button(tr("Random"), documents.randomise, icon="random", role="flat", key="Ctrl+R")
        self.save = Button(tr("Save"), self._save, icon="save", role="flat", key="Ctrl+S")
        self.help = Button(tr("Help"), self.show_help, icon="help", role="flat", bare=True)
        self.more = Button(tr("Menu"), icon="menu", role="flat", key="Ctrl+M", bare=True)
        self.more.setMenu(self._menu(window))
        buttons = row(self.open, self.random, self.save, self.help, self.more, spacing=2)
        layout = row(self.tabs, STRETCH, self.name, STRETCH, buttons)
        layout.setContentsMargins(8, 0, 8, 0)
        self.setLayout(layout)
        self._roomy_width = 0

    def minimumSizeHint(self) -> QSize:
        """On a narrow screen the buttons drop their words, so they must not hold the window wide."""
        return QSize(self.tabs.minimumSizeHint().width() + 186, super().minimumSizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._roomy_width = max(self._roomy_width, super().minimumSizeHint().width())
        narrow = self.width() < self._roomy_width
        for icon, button in (("open", self.open), ("random", self.random), ("save", self.save)):
            if button.property("bare") != narrow:
                button.setProperty("bare", narrow)
                button.relabel(button.accessibleName(), icon)

    def offer_files(self, offered: bool) -> None:
        for button in (self.open, self.random, self.save):
            button.setVisible(offered)

    def show_help(self, page: int = HELP) -> None:
        title = self.tabs.buttons[self.tabs.value].accessibleName()
        dialogs.run(HelpDialog(self._mode(), title, self, page))

    def _open(self) -> None:
        if path := self._documents.files.choose_layout():
            self._mode().open_file(path, lambda: self._documents.open(path))

    def _save(self) -> None:
        if self._mode().hand_over():
            self._documents.save()

    def _save_as(self) -> None:
        if self._mode().hand_over():
            self._documents.save_as()

    def _add_picks(self) -> None:
        if not self._mode().add_picks():
            self._documents.apply_picks()

    def _export(self) -> None:
        if self._mode().hand_over():
            self._documents.files.export_layout(self._workspace.yard, self._workspace.name)

    def _menu(self, window: QWidget) -> QMenu:
        documents, menu = self._documents, QMenu(self)

        def add(name: str, key: str, act: Callable[[], object]) -> None:
            menu.addAction(add_key(self, name, key, act))

        def add_lasting(name: str, key: str, act: Callable[[], object]) -> None:
            """Its key also works in full screen, where this bar may be hidden."""
            add(name, key, act)
            window.addAction(menu.actions()[-1])

        examples = menu.addMenu(tr("Examples"))
        for key, title in EXAMPLES.items():
            examples.addAction(worded(title), functools.partial(documents.open_example, key))
        self._recent = menu.addMenu(tr("Recent files"))
        menu.aboutToShow.connect(self._list_recent)
        add(tr("Open with a preview…"), "Ctrl+Shift+O", lambda: documents.choose(preview=True))
        add(tr("Save as…"), "Ctrl+Shift+S", self._save_as)
        add(tr("Apply a pick list…"), "Ctrl+L", self._add_picks)
        add(tr("Export the layout…"), "", self._export)
        add(tr("Save a blank template…"), "", documents.files.export_template)
        menu.addSeparator()
        themes = {"system": tr("As the system"), "light": tr("Light"), "dark": tr("Dark")}
        self._add_choice(menu.addMenu(tr("Appearance")), "theme", themes, self.theme_chosen.emit)
        languages = {"system": tr("As the system")} | {
            code: name if code == "en" else tr("{language} (model-translated)", language=name)
            for code, name in LANGUAGES.items()
        }
        self._add_choice(menu.addMenu(tr("Language")), "language", languages, self.language_chosen.emit)
        add_lasting(tr("Full screen"), "F11", lambda: self.full_screen_wanted.emit(not window.isFullScreen()))
        menu.addSeparator()
        add_lasting(tr("Help"), "F1", self.show_help)
        add_lasting(tr("Keys"), "Ctrl+F1", lambda: self.show_help(KEYS))
        add(tr("About"), "", lambda: self.show_help(ABOUT))
        add_lasting(tr("Quit"), "Ctrl+Q", window.close)
        return menu

    def _add_choice(
        self, menu: QMenu, setting: str, choices: Mapping[str, str], choose: Callable[[str], None]
    ) -> None:
        def fill() -> None:
            list_choices(menu, choices, self._workspace.settings.get(setting, "system"), choose)

        fill()
        menu.aboutToShow.connect(fill)

    def _list_recent(self) -> None:
        self._recent.clear()
        for name in self._documents.recent():
            self._recent.addAction(literal(name), functools.partial(self._documents.open, Path(name)))
        self._recent.setEnabled(not self._recent.isEmpty())
