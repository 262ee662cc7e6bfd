"""A trainee's way through an exercise."""
