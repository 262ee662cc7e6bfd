"""Importing and exporting in the window."""

from ssbgui.ui.files.desk import FileDesk

__all__ = ["FileDesk"]
