"""Who chooses the move: one file a strategy."""

from ssbgui.strategies.advice import advise, tidy
from ssbgui.strategies.base import Choice, Decision, Goal, Options, Strategy, Tidying, Ties
from ssbgui.strategies.planning import Plan, Planner, as_move, finish
from ssbgui.strategies.registry import STRATEGIES, make_strategy, plan
