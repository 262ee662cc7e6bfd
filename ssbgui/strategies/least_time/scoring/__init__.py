"""The one scoring code of advice, replay, grading and fitting.

It is plain Python over arrays. `engine` compiles the same functions, which changes no result.
"""
