"""Starting and ending the application."""

import gc
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QFontDatabase, QIcon
from PySide6.QtWidgets import QApplication, QMessageBox

from ssbgui import __version__
from ssbgui.folders import RESOURCES
from ssbgui.messages import Message, Refusal, say
from ssbgui.ui.shell.crash import catch_errors
from ssbgui.ui.shell.language import apply_language
from ssbgui.ui.shell.window import Window
from ssbgui.ui.tasks import stop_all
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.theme import apply_theme
from ssbgui.ui.words import worded
from ssbgui.ui.workspace import Settings, Workspace

_MOST_FAULTS = 15
_PREPARE_AFTER_MS = 2000  # the first picture comes first


def application(*, display: bool = True) -> QApplication:
    """Call `desktop.check_desktop` before importing this file."""
    app = QApplication.instance()
    if not isinstance(app, QApplication):
        # Windows' offscreen platform has no fonts, and Windows always has a desktop.
        hidden = [] if display or os.name == "nt" else ["-platform", "offscreen"]
        app = QApplication(["ssbgui", *hidden])
        app.setApplicationVersion(__version__)
    if not QFontDatabase.families():
        raise Refusal(
            say("No font is installed. On Debian or Ubuntu, run: sudo apt install fonts-dejavu-core")
        )
    settings = Settings()
    apply_theme(settings.get("theme", "system") if display else "light")
    if display:
        apply_language(settings.get("language", "system"))
    return app


def show_refusal(faults: Sequence[Message]) -> None:
    """For a start that was refused where there is no console to say so."""
    application()
    box = QMessageBox(QMessageBox.Icon.Critical, "ssbgui", "")
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText("\n".join(map(worded, faults[:_MOST_FAULTS])))
    dialogs.run(box)


def run_window(
    workspace: Workspace, mode: str = "watch", prepare: Callable[[Window], None] | None = None
) -> int:
    """Show the window until it is closed. `application()` comes first."""
    app = application()
    _own_taskbar_button()
    app.setWindowIcon(QIcon(str(RESOURCES / "icons" / "ssbgui.svg")))
    sys.setswitchinterval(0.001)  # a planner on its thread must not hold up a frame
    window = Window(workspace, mode)
    catch_errors(window.show_error)
    app.commitDataRequest.connect(window.log_off, Qt.ConnectionType.DirectConnection)
    if prepare:
        prepare(window)
    window.show()
    gc.freeze()  # so that a collection in mid-animation has little to look at
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Python would notice Ctrl+C only at the next click
    try:
        with _engines_prepared():
            return app.exec()
    finally:
        stop_all()
        window.deleteLater()
        app.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@contextmanager
def _engines_prepared() -> Iterator[None]:
    """They compile while the window is open, so that nobody waits for one later."""
    with ExitStack() as stack:

        def start() -> None:
            from ssbgui.compiled.engines import prepare_in_background

            with suppress(OSError):  # each is then compiled when it is first needed
                stack.callback(stack.enter_context(prepare_in_background()).kill)

        timer = QTimer(singleShot=True, interval=_PREPARE_AFTER_MS)
        timer.timeout.connect(start)
        timer.start()
        stack.callback(timer.stop)
        yield


def _own_taskbar_button() -> None:
    """Otherwise Windows shows Python's icon, and groups the window with other Python programs."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.shell32.SetCurrentProcessExplicitAppUserModelID("ssbgui")
