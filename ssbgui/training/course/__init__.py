"""Lessons, exams, and the records of a class."""
