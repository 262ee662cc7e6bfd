"""Our own JSON: the native layout, and what a shift's journal shares with it."""
