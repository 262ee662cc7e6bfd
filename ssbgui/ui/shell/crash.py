"""An unexpected error is logged and shown, and the window stays open."""

import logging
import sys
from collections.abc import Callable
from logging.handlers import RotatingFileHandler
from types import TracebackType

from ssbgui import __version__
from ssbgui.folders import data_folder
from ssbgui.messages import Refusal
from ssbgui.ui.words import tr, worded


def catch_errors(show: Callable[[str], None]) -> None:
    def hook(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if isinstance(error, Refusal):
            show(worded(error.message))
            return
        if sys.stderr:
            sys.__excepthook__(kind, error, trace)
        cause = f"{kind.__name__}: {error}"
        try:
            log = _log(error)
        except OSError:
            show(tr("Something went wrong ({cause}). You can carry on.", cause=cause))
        else:
            show(
                tr(
                    "Something went wrong ({cause}). You can carry on. Details are in {log}.",
                    cause=cause,
                    log=log,
                )
            )

    sys.excepthook = hook


def _log(error: BaseException) -> str:
    path = data_folder() / "errors.log"
    path.parent.mkdir(parents=True, exist_ok=True)
    handler = RotatingFileHandler(path, maxBytes=1_000_000, backupCount=1, encoding="utf-8")
    handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
    details = (type(error), error, error.__traceback__)
    handler.emit(logging.makeLogRecord({"msg": f"ssbgui {__version__}", "exc_info": details}))
    handler.close()
    return str(path)
