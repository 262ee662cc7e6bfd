"""The questions that the advice screen asks, and what their answers do."""
