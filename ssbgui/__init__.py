"""Crane-move trainer and adviser for yards of stacked steel bar bundles."""

__version__ = "1.0.0"
