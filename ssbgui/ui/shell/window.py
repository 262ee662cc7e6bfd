"""One window: the top bar, and the mode on screen."""

import importlib
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication, QSessionManager
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QWidget

from ssbgui.ui.files.documents import Documents
from ssbgui.ui.mode import Mode, Practice
from ssbgui.ui.shell.language import apply_language
from ssbgui.ui.shell.top_bar import TopBar
from ssbgui.ui.tasks import Task, stop_all
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.widgets.controls import column
from ssbgui.ui.widgets.theme import apply_theme
from ssbgui.ui.words import tr
from ssbgui.ui.workspace import Workspace

if TYPE_CHECKING:
    from ssbgui.shift import Shift


class Window(QWidget):
    def __init__(self, workspace: Workspace, mode: str = "watch") -> None:
        super().__init__()
        self.workspace = workspace
        self.modes: dict[str, Mode] = {}
        self.mode_name = mode
        self.setAcceptDrops(True)
        self._frame = column()
        self.setLayout(self._frame)
        workspace.practice_screen = self._practice_screen
        self._build()
        self._restore_size()
        workspace.mode_wanted.connect(self.show_mode)
        workspace.yard_changed.connect(self._yard_changed)
        workspace.saved.connect(self._show_name)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_theme)

    @property
    def mode(self) -> Mode:
        return self.modes[self.mode_name]

    def show_mode(self, name: str) -> None:
        if name not in self.modes:
            # Package ssbgui.ui.watch has the class Watch, and so on. Importing late keeps the start quick.
            kind = getattr(importlib.import_module(f"ssbgui.ui.{name}"), name.title())
            self.modes[name] = kind(self.workspace)
            self.modes[name].full_screen_wanted.connect(self.set_full_screen)
            self.modes[name].title_changed.connect(self._show_name)
            self._pages.addWidget(self.modes[name])
        elif name == self.mode_name:
            return
        if name != self.mode_name and self.mode_name in self.modes:
            self.mode.leave()
        self.mode_name = name
        for each in self.modes.values():  # a hidden mode must not hold the window larger than the screen
            policy = QSizePolicy.Policy.Preferred if each is self.mode else QSizePolicy.Policy.Ignored
            each.setSizePolicy(policy, policy)
        self._pages.setCurrentWidget(self.mode)
        self.bar.tabs.set_value(name)
        self.mode.setFocus()
        self.mode.catch_up()
        self.mode.enter()
        self._show_bar()
        self._show_name()

    def show_error(self, text: str) -> None:
        self.banner.tell(text, "error")

    def set_full_screen(self, full: bool) -> None:
        state, flag = self.windowState(), Qt.WindowState.WindowFullScreen
        self.setWindowState(state | flag if full else state & ~flag)

    def set_theme(self, theme: str) -> None:
        self.workspace.settings.set("theme", theme)
        apply_theme(theme)

    def set_language(self, language: str) -> None:
        """Widgets are worded as they are built, so build them again."""
        if self._close_modes():
            self.workspace.settings.set("language", language)
            apply_language(language)
            self._content.hide()
            self._content.deleteLater()
            self.modes = {}
            self._build()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.WindowStateChange and self.modes:
            self._show_bar()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not (self._typing_settled() and self.documents.may_replace() and self._close_modes()):
            event.ignore()
            return
        if not self.isFullScreen():
            self.workspace.settings.set("geometry", bytes(self.saveGeometry().toHex().data()).decode())
        self.workspace.settings.sync()
        stop_all()

    def log_off(self, session: QSessionManager) -> None:
        """Logging off sends no close event, so the question about unsaved work is asked here."""
        self.workspace.settings.sync()
        if (self.mode.hand_over() and not self.workspace.unsaved) or not session.allowsInteraction():
            return
        if self._typing_settled() and self.documents.may_replace():
            session.release()
        else:
            session.cancel()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        path = next(Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile())
        self.mode.open_file(path, lambda: self.documents.open_soon(path))

    def _build(self) -> None:
        self._content, self._pages, self.banner = QWidget(), QStackedWidget(), Banner()
        self.documents = Documents(self._content, self.workspace, self.banner)
        self.bar = TopBar(self, self.workspace, self.documents, lambda: self.mode)
        self.bar.tabs.chosen.connect(self.show_mode)
        self.bar.theme_chosen.connect(self.set_theme)
        self.bar.language_chosen.connect(self.set_language)
        self.bar.full_screen_wanted.connect(self.set_full_screen)
        self.banner.setStyleSheet("Banner { margin: 8px 8px 0 8px; }")
        self._content.setLayout(column(self.bar, self.banner, self._pages, spacing=0, grow=self._pages))
        self._frame.addWidget(self._content)
        self.show_mode(self.mode_name)

    def _practice_screen(self, shift: "Shift") -> Practice:
        from ssbgui.ui.advise import Advise

        return Advise(self.workspace, shift)

    def _typing_settled(self) -> bool:
        question = tr("What you are typing can't be added to the yard.")
        return self.mode.hand_over() or dialogs.ask(self, question, tr("Discard the changes")) is not None

    def _close_modes(self) -> bool:
        if not all(mode.may_close() for mode in list(self.modes.values())):
            return False
        self.mode.leave()
        for task in self.findChildren(Task):
            task.cancel()
        for mode in self.modes.values():
            mode.shut_down()
        return True

    def _restore_size(self) -> None:
        saved = QByteArray.fromHex(self.workspace.settings.get("geometry", "").encode())
        if not self.restoreGeometry(saved):
            room = self.screen().availableSize()
            self.resize(min(1600, room.width()), min(920, room.height() - 32))

    def _show_bar(self) -> None:
        self.bar.setHidden(self.isFullScreen() and self.mode.fills_screen)

    def _show_name(self) -> None:
        name = self.workspace.name
        if self.workspace.unsaved:
            name = tr("{name} (not saved)", name=name)
        name = self.mode.title or name
        self.bar.name.setText(name)
        self.bar.offer_files(self.mode.uses_open_yard)
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')} – ssbgui")  # Qt reads [*] as a placeholder

    def _yard_changed(self) -> None:
        self._show_name()
        self.mode.catch_up()

    def _follow_theme(self) -> None:
        apply_theme(self.workspace.settings.get("theme", "system"))
