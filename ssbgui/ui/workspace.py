"""What the modes share: the open yard, how it is drawn, and the settings."""

import json
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from PySide6.QtCore import QObject, QSettings, Signal

from ssbgui.folders import data_folder
from ssbgui.yard import Storage, Yard

if TYPE_CHECKING:
    from ssbgui.shift import Shift
    from ssbgui.ui.mode import Practice

Value = TypeVar("Value")

SETTINGS_VERSION = 1


class Settings:
    """Small preferences. One that is missing or damaged falls back on its default."""

    def __init__(self) -> None:
        self._file = QSettings(str(data_folder() / "settings.ini"), QSettings.Format.IniFormat)

    def get(self, key: str, default: Value) -> Value:
        try:
            value: Any = json.loads(str(self._file.value(key)))
        except ValueError:
            return default
        return value if type(value) is type(default) else default

    def set(self, key: str, value: object) -> None:
        self._file.setValue("version", SETTINGS_VERSION)
        self._file.setValue(key, json.dumps(value))

    def sync(self) -> None:
        self._file.sync()


class Workspace(QObject):
    yard_changed = Signal()
    style_changed = Signal()  # storage kind or shading
    saved = Signal()
    mode_wanted = Signal(str)
    practice_screen: Callable[["Shift"], "Practice"]  # set by the window, as no mode imports another

    def __init__(self, yard: Yard, name: str = "", path: Path | None = None) -> None:
        super().__init__()
        self.settings = Settings()
        self.yard = yard  # replaced, never changed in place: work on a copy
        self.name = name
        self.path = path
        self.unsaved = False  # it holds the user's own work, which is in no file
        self.strategy: str | None = None  # that of the shift whose yard this is
        self.edition = 0
        self.shading = self.settings.get("shading", False)

    def set_yard(self, yard: Yard, name: str, path: Path | None = None, *, unsaved: bool = False) -> None:
        self.yard, self.name, self.path, self.unsaved = yard.copy(), name, path, unsaved
        self.edition, self.strategy = self.edition + 1, None
        self.yard_changed.emit()
        self.style_changed.emit()

    def mark_saved(self, path: Path) -> None:
        self.name, self.path, self.unsaved = path.name, path, False
        self.saved.emit()

    def set_storage(self, storage: Storage) -> None:
        """The rules are the same for both kinds, so runs carry on."""
        self.yard = self.yard.copy()
        self.yard.site = replace(self.yard.site, storage=storage)
        self.style_changed.emit()

    def set_shading(self, shading: bool) -> None:
        self.shading = shading
        self.settings.set("shading", shading)
        self.style_changed.emit()

    def go(self, mode: str) -> None:
        """Show watch, compare, train, advise or editor."""
        self.mode_wanted.emit(mode)
