"""What can be done in a shift. Each function checks one thing, and gives its entry."""
