"""Yards and lists of bundles, in and out."""
