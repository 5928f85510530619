"""Words for the planner, kept as data until they are shown so that they can be translated."""

from foundry_planner._text.language import Language, current_language, use_language
from foundry_planner._text.message import Day, Exact, Message, Names, tr

__all__ = ["Day", "Exact", "Language", "Message", "Names", "current_language", "tr", "use_language"]
