"""The compiled rollouts. Nothing here is imported until a grade needs them."""
