"""From cells to named columns."""
