"""What the journal's entries add up to."""
