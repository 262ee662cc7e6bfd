"""Lessons, practice and exams, their fair grading, and the records of a class."""
