"""Dates, measures and headings, as plants write them."""
