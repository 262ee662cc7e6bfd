"""Making a yard, correcting it, and checking it against its rules."""
