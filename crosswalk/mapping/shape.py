"""Shapes that check a YAML value, and say how a local value is laid over a default one."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias

from attrs import frozen

from crosswalk.model.errors import UsageError, suggestion

Data: TypeAlias = Mapping[str, Any]  # YAML as it was loaded. Only this package sees the tables so
Shapes: TypeAlias = dict[str, "Text"]

REMOVE = "remove"


@frozen
class Place:
    """Where a value stands, and the tables that it may refer to."""

    file: str
    tables: Data
    keys: tuple[str, ...] = ()

    def at(self, key: str) -> "Place":
        return Place(self.file, self.tables, (*self.keys, key))

    def error(self, problem: str) -> UsageError:
        return UsageError(f"{self.file}: {' > '.join(self.keys)}{': ' if self.keys else ''}{problem}")


class Text:
    """A plain value, and the base of the other shapes."""

    def merge(self, old: Any, new: Any, place: Place) -> Any:
        """Check `new`, and return it laid over `old`, which is None if there is none."""
        if not isinstance(new, str) or not new:
            raise place.error("expected a word or a number here")
        return new


TEXT = Text()


class Anything(Text):
    """For a value that is checked later."""

    def merge(self, old: Any, new: Any, place: Place) -> Any:
        return new


@frozen
class Checked(Text):
    """Text that `check` accepts. It raises, or returns something false, for any other."""

    check: Callable[[str], object]
    expected: str

    def merge(self, old: Any, new: Any, place: Place) -> Any:
        try:
            if self.check(super().merge(old, new, place)):
                return new
        except (ValueError, LookupError, AttributeError, re.error):
            pass
        raise place.error(f'"{new}" is not {self.expected}')


@frozen
class OneOf(Text):
    """One of some words, or of the keys of some tables."""

    words: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()

    def merge(self, old: Any, new: Any, place: Place) -> Any:
        if super().merge(old, new, place) in self.words or any(new in place.tables[name] for name in self.tables):
            return new
        raise _unknown(new, [*self.words, *(key for name in self.tables for key in place.tables[name])], place)


@frozen
class ListOf(Text):
    item: Text = TEXT
    extends: bool = True  # else a local list replaces the default one

    def merge(self, old: Any, new: Any, place: Place) -> Any:
        items = new if isinstance(new, list) else [new] if new else []
        checked = [self.item.merge(None, item, place) for item in items]
        return [*old, *checked] if old and self.extends else checked


@frozen
class MapOf(Text):
    value: Text
    key: Text = TEXT
    ordered: bool = False  # else a local entry moves to the end, where it wins over the others

    def merge(self, old: Any, new: Any, place: Place) -> Any:
        if isinstance(new, list) and all(isinstance(key, str) for key in new):
            new = dict.fromkeys(new, "")
        merged = dict(old or {})
        for key, value in _mapping(new, place).items():
            self.key.merge(None, key, place)
            if value == REMOVE and old is not None and not self.ordered:
                if merged.pop(key, None) is None:
                    raise _unknown(key, merged, place)
            else:
                earlier = merged.get(key) if self.ordered else merged.pop(key, None)
                merged[key] = self.value.merge(earlier, value, place.at(key))
        return merged


@frozen
class Fields(Text):
    fields: Mapping[str, Text]
    required: tuple[str, ...] = ()

    def merge(self, old: Any, new: Any, place: Place) -> Any:
        merged = dict(old or {})
        for key, value in _mapping(new, place).items():
            if key not in self.fields:
                raise _unknown(key, self.fields, place)
            merged[key] = self.fields[key].merge(merged.get(key), value, place.at(key))
        for key in self.required:
            if key not in merged:
                raise place.error(f'"{key}" is missing')
        return merged


FLAG = OneOf(("yes", "no", "true", "false"))
NUMBER = Checked(str.isdecimal, "a whole number")
LIST = ListOf()
WORDS = MapOf(LIST)


def is_set(flag: str | None) -> bool:
    return flag in ("yes", "true")


def _mapping(value: Any, place: Place) -> dict[str, Any]:
    if value != "" and not isinstance(value, dict):
        raise place.error('expected "key: value" lines here')
    return value or {}


def _unknown(word: str, valid: Iterable[str], place: Place) -> UsageError:
    return place.error(f'"{word}" is not valid here. {suggestion(word, valid)}')
