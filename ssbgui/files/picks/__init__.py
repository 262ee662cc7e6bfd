"""Pick lists: what is to leave, and on which truck."""
