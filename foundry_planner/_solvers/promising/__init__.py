"""Answers "When can we deliver so many more?" for any kind of plan, through its engine."""

from foundry_planner._solvers.promising.answering import DEFAULT_TIME_LIMIT, answer_question, require_sound

__all__ = ["DEFAULT_TIME_LIMIT", "answer_question", "require_sound"]
