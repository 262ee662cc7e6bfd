"""Loads, and what is wanted next."""
