"""What every reader and writer needs: the disk, encodings, and rows of text."""
