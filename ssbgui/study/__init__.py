"""Many runs on random yards, and their statistics. Importing this brings numpy in."""

from ssbgui.study.results import Results
from ssbgui.study.runner import run_study
from ssbgui.study.settings import Cell, Contender, Settings

__all__ = ["Cell", "Contender", "Results", "Settings", "run_study"]
