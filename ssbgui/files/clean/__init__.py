"""From a table's rows to the values that they mean."""
