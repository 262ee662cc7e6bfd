"""What a move was worth, given what could be known."""
