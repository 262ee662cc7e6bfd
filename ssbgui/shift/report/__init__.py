"""What a shift came to."""
