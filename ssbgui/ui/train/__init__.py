"""The Train mode: lessons, practice and exams, their debrief, and the instructor's page."""

from ssbgui.ui.train.mode import Train

__all__ = ["Train"]
