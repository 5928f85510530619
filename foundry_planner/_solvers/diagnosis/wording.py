"""Pieces of sentences that reasons and remedies share."""

from foundry_planner._text import Message


def in_pieces(count: float) -> Message:
    return Message("{n} [piece|pieces]", n=float(count))


def sentences(first: Message, *rest: Message) -> Message:
    return Message("{first} {second}", first=first, second=sentences(*rest)) if rest else first
