"""The layout editor."""

from ssbgui.ui.editor.editor import Editor

__all__ = ["Editor"]
