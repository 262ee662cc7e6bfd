"""The few questions that have to interrupt. Tests replace these functions."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox, QWidget

from ssbgui.ui.words import literal, tr
from ssbgui.ui.workspace import Settings


def ask(parent: QWidget, question: str, *answers: str) -> int | None:
    """The number of the chosen answer, or None for Cancel."""
    box = QMessageBox(parent)
    box.setWindowTitle("ssbgui")
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(question)
    buttons = [box.addButton(literal(answer), QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setDefaultButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    run(box)
    return next((index for index, button in enumerate(buttons) if button is box.clickedButton()), None)


def run(dialog: QDialog) -> bool:
    """Show a dialog until it is answered. It can be read afterwards, until control returns to Qt."""
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return accepted


def open_path(parent: QWidget, title: str, kinds: Mapping[str, str]) -> Path | None:
    """`kinds` gives the patterns of each kind of file, as in {"Layouts": "*.csv *.json"}."""
    filters = [f"{kind} ({patterns})" for kind, patterns in {**kinds, tr("All files"): "*"}.items()]
    name, _ = QFileDialog.getOpenFileName(parent, title, str(_folder()), ";;".join(filters))
    return _remembered(name)


def folder_path(parent: QWidget, title: str) -> Path | None:
    name = QFileDialog.getExistingDirectory(parent, title)
    return Path(name) if name else None


def save_path(parent: QWidget, title: str, stem: str, kinds: Mapping[str, str]) -> Path | None:
    """`kinds` gives one suffix for each kind of file, as in {"Picture": ".png"}. The path has one of them."""
    suffixes = {f"{kind} (*{suffix})": suffix for kind, suffix in kinds.items()}
    stem = "".join("-" if letter in '<>:"/\\|?*' else letter for letter in stem)
    name, chosen = QFileDialog.getSaveFileName(parent, title, str(_folder() / stem), ";;".join(suffixes))
    if name and Path(name).suffix.lower() not in suffixes.values():
        name += suffixes.get(chosen) or next(iter(suffixes.values()))
        # The dialog asked only about the name as it was typed.
        question = tr("{name} already exists. Replace it?", name=Path(name).name)
        if Path(name).exists() and ask(parent, question, tr("Replace")) is None:
            return None
    return _remembered(name)


def _folder() -> Path:
    return Path(Settings().get("folder", str(Path.home())))


def _remembered(name: str) -> Path | None:
    if not name:
        return None
    Settings().set("folder", str(Path(name).parent))
    return Path(name)
