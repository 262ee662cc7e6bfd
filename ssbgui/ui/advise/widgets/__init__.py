"""What the advice screen is drawn with."""
