"""Take out the marks for "no value" that a database leaves where it joins fields: "APT <Null>"."""

import re
from collections.abc import Iterable

from crosswalk.mapping.tables import Tables
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note


class Nulls:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        marks, words = ("|".join(map(re.escape, it)) for it in (tables.columns.null_marks, tables.columns.null_words))
        self._found = re.compile(rf"({marks or '$^'})|(?<![^ #])(?:{words or '$^'})(?![^ ,])", re.IGNORECASE).finditer

    def without(self, element: str, text: str, notes: list[Note], is_name: bool = True) -> str:
        """In a name, a word such as "Null" counts only after a type word, since there are Null Roads."""
        kept = text
        for match in reversed(list(self._found(text))):
            before = kept[: match.start()].rstrip("# ")
            rest, _, word = before.rpartition(" ")
            known = self._tables.subaddress_type(word)
            typed = known is not None and not known.alone and (not is_name or " " in rest)
            if match[1] or typed or not is_name:
                kept = " ".join(f"{rest if typed else before} {kept[match.end() :]}".split())
                kept = re.sub("(?: ?,)+", ",", kept).strip(", ")
                notes.append(Note("null-mark", element, text, severity="warning" if typed else None))
        return kept

    def elements(
        self, names: Iterable[str], values: Iterable[str | None], notes: list[Note], is_name: bool = True
    ) -> Elements:
        given = ((name, value) for name, value in zip(names, values, strict=True) if value)
        return {name: kept for name, value in given if (kept := self.without(name, value, notes, is_name))}
