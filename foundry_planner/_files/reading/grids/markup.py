"""Streams XML. Entities are refused, so nothing is ever expanded or fetched."""

from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

Attributes = dict[str, str]

CHUNK = 1 << 15
"""Small, because the elements of one chunk are all held at once."""


class Found(NamedTuple):
    """A whole element, and those that it lies in, from the outermost."""

    element: Element
    ancestors: tuple[Element, ...]


def new_parser() -> expat.XMLParserType:
    """Tags and attributes keep their prefixes, since programs declare their namespaces carelessly."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.EntityDeclHandler = _refuse_entities
    return parser


def stream(chunks: Iterable[bytes | str], tags: Collection[str]) -> Iterator[Found]:
    """The elements with these tags, in document order. Each is forgotten once it has been given.

    The tree is built without a call into Python for each tag, which would take most of the time.
    """
    builder, parser = TreeBuilder(), new_parser()
    document = builder.start("document", {})
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    for chunk in chunks:
        parser.Parse(chunk)
        yield from _take_closed((document,), tags, is_open=True)
    parser.Parse(b"", True)
    yield from _take_closed((document,), tags, is_open=False)


@lru_cache(maxsize=1024)
def local(name: str) -> str:
    """Without its prefix."""
    return name.rpartition(":")[2]


def attributes_of(element: Element) -> Attributes:
    """By their names without prefixes."""
    return {local(name): value for name, value in element.items()}


def _take_closed(path: tuple[Element, ...], tags: Collection[str], *, is_open: bool) -> Iterator[Found]:
    """Empties the last element of the path. While it is open, its last child may be open too, and stays."""
    parent = path[-1]
    closed = len(parent) - 1 if is_open else len(parent)
    for index, child in enumerate(parent):
        if local(child.tag) not in tags:
            yield from _take_closed((*path, child), tags, is_open=index >= closed)
        elif index < closed:
            yield Found(child, path)
    del parent[:closed]


def _refuse_entities(*_: object) -> None:
    raise ValueError("no spreadsheet program declares XML entities")
