"""The journal's entries, and what they add up to."""
