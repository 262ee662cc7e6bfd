"""Exercises on a working yard, where bundles come and go, and their grading in crane seconds."""
