"""Read each markup of XML record once.

A file has many records and few markups: the tags are the same, and only the values differ. The reader runs once on a
record whose values are placeholders, and where those land says how to read every other record of that markup.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

from attrs import fields, has

from crosswalk.formats.xml import Element, detached, local, too_deep

Values: TypeAlias = list[str]
_Form = TypeVar("_Form")
_Built = TypeVar("_Built")

_TEXTS = re.compile(r">([^<\s][^<]*+)</[^>]*+")
# With the attributes whose names end so: an ID, an entity, an authority.
_IDENTITIES = ("id", "ity")
_TEXTS_AND_IDENTITIES = re.compile(r'>([^<\s"][^<"]*+)(?:</[^>]*+)?')
_MARK = "⟦"
_PLACEHOLDER = re.compile(f"{_MARK}([0-9]+)").fullmatch
_MARKUPS = 2048
_DEEPEST = 20  # far below the limit of nesting, so a record with a form needs no check of that
_LONGEST = 16_384  # characters of a record


class ValueMatters(Exception):
    """What the reader made of a record depends on its values, and not only on its markup."""


def record_texts(data: bytes, records: Sequence[Element]) -> list[str] | None:
    """The source of each child of a document's root, if it can be cut for sure."""
    if not records or b"<!" in data:
        return None
    text, prefix = data.decode(), records[0].prefix
    for tag in {record.tag for record in records}:
        end = f"</{prefix}:{local(tag)}>" if prefix else f"</{local(tag)}>"
        text = text.replace(end, f"{end}\0")
    texts = text.split("\0")[:-1]
    return texts if len(texts) == len(records) else None


def _split_at_identities(text: str) -> list[str]:
    """They are made to start as texts do, since a pattern with one first character is the quickest."""
    for ending in _IDENTITIES:
        text = text.replace(f'{ending}="', f'{ending}=">')
    return _TEXTS_AND_IDENTITIES.split(text)


class Markups(Generic[_Form]):
    def __init__(self, learn: Callable[[Element], _Form], identities: bool = False) -> None:
        """`learn` gets a record with placeholders. It may raise ValueMatters.

        With `identities`, the XML attributes that differ in each record are values too, and not part of the markup.
        """
        self._split: Callable[[str], list[str]] = _split_at_identities if identities else _TEXTS.split
        self._endings = _IDENTITIES if identities else ()
        self._learn = learn
        self._forms: dict[str, _Form | None] = {}
        self._seen: set[int] = set()
        self.found = 0  # records that had a form

    def find(self, text: str, record: Element) -> tuple[_Form | None, Values]:
        """The form is None for a record that has to be read itself, as when a value is not yet a plain token."""
        pieces = self._split(text)
        markup, values = "\0".join(pieces[::2]), pieces[1::2]
        plain = " ".join(values) + " "
        if "&" in plain or "  " in plain or not plain.isprintable():
            return None, values
        try:
            form = self._forms[markup]
        except KeyError:
            form = self._new(markup, values, record) if len(text) < _LONGEST else None
        self.found += form is not None
        return form, values

    def _new(self, markup: str, values: Values, record: Element) -> _Form | None:
        """A markup is learned when it comes a second time. Some never do, as with an ID in an XML attribute."""
        if len(self._seen) > _MARKUPS:
            self._seen.clear()
            self._forms.clear()
        if hash(markup) not in self._seen:
            self._seen.add(hash(markup))
            return None
        form, twin = None, detached(record)
        slots = list(self._slots(twin))
        aligned = [it.get(key) if key else it.text for it, key in slots] == values
        if aligned and _MARK not in markup and not too_deep(twin, _DEEPEST):
            for at, (element, key) in enumerate(slots):
                if key:
                    element.set(key, f"{_MARK}{at}")
                else:
                    element.text = f"{_MARK}{at}"
            try:
                form = self._learn(twin)
            except ValueMatters:
                form = None
        self._forms[markup] = form
        return form

    def _slots(self, record: Element) -> Iterator[tuple[Element, str]]:
        """Where the values stand: each element with the name of an attribute, or with none for its text."""
        for element in record.iter("*"):
            yield from ((element, key) for key in element.attrib if key.endswith(self._endings))
            if element.text:
                yield element, ""


def has_placeholder(model: object) -> bool:
    return _MARK in repr(model)


class Deferred(NamedTuple):
    """In a model, it stands for a function that builds `model` when it is called."""

    model: object


def builder(model: _Built) -> Callable[[Values], _Built]:
    """A function that makes `model` anew, with a record's values in place of the placeholders.

    It is compiled, as attrs compiles its methods. Its source has only numbers and punctuation: all else is passed in.
    """
    constants: dict[str, Any] = {"new": tuple.__new__}

    def constant(value: object) -> str:
        constants[name := f"c{len(constants)}"] = value
        return name

    def listed(items: Iterable[object]) -> str:
        return "".join(f"{source(item)}, " for item in items)

    def source(item: Any) -> str:
        if isinstance(item, Deferred):
            return f"lambda: {source(item.model)}"
        if isinstance(item, dict):
            return "{" + ", ".join(f"{constant(key)}: {source(value)}" for key, value in item.items()) + "}"
        if isinstance(item, list):
            return f"[{listed(item)}]"
        if has(type(item)):
            return f"{constant(type(item))}({listed(getattr(item, it.name) for it in fields(type(item)))})"
        if not has_placeholder(item):
            return constant(item)
        if isinstance(item, tuple):
            return f"({listed(item)})" if type(item) is tuple else f"new({constant(type(item))}, ({listed(item)}))"
        if not (match := _PLACEHOLDER(item)):
            raise ValueMatters
        return f"values[{int(match[1])}]"

    build: Callable[[Values], _Built] = eval(f"lambda values: {source(model)}", constants)
    return build
