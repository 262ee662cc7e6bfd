"""Where the program's own files and the user's files live."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).parent

# A wheel carries the resources inside the package; a checkout has them beside it.
RESOURCES = _PACKAGE / "resources" if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent / "resources"


def data_folder() -> Path:
    """Settings, shifts, training records and the error log. SSBGUI_HOME moves them."""
    from platformdirs import user_data_path

    return Path(os.environ.get("SSBGUI_HOME") or user_data_path("ssbgui", appauthor=False))


def cache_folder() -> Path:
    """Compiled code, which can be deleted at any time. SSBGUI_CACHE moves it."""
    from platformdirs import user_cache_path

    return Path(os.environ.get("SSBGUI_CACHE") or user_cache_path("ssbgui", appauthor=False))
