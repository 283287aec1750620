"""Coded values: a field that stores 1042 and shows "Larkspur"."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from crosswalk.model.finding import Note

# Fields whose code is the value itself, whatever its label says: a ZIP Code labelled with its town, a state, or the
# legacy street fields of NENA's GIS data model, which must match the MSAG.
_HOLDS_DIGITS = re.compile(r"zip|post(al)?_?c(o?de?)|fips|^esn|^pce?$", re.IGNORECASE)
_HOLDS_LETTERS = re.compile(r"^(lst_|(state|country|a1)(_[lr])?$)", re.IGNORECASE)
_LABEL_LENGTH = 60  # a longer one is a definition


class Domain(NamedTuple):
    field: str
    names: dict[str, str]  # by code
    subtype: tuple[str, str] | None = None  # the field and the code of the only rows that it is for

    @property
    def is_coded(self) -> bool:
        """Not if it only lists the values that are allowed, or explains them, as NENA's domains do."""
        if all(code == name for code, name in self.names.items()):
            return False
        if all(code.lstrip("-").isdigit() for code in self.names):
            return not _HOLDS_DIGITS.search(self.field) or all(map(str.isdigit, self.names.values()))
        spelled_out = sum(
            len(code) <= len(name) <= _LABEL_LENGTH and "/" not in name for code, name in self.names.items()
        )
        return 2 * spelled_out > len(self.names) and not _HOLDS_LETTERS.search(self.field)


class Decoding:
    def __init__(self, fields: Sequence[str], domains: Iterable[Domain], notes: list[Note]) -> None:
        self._fields, self._notes = fields, notes
        self._names: dict[int, dict[str | None, dict[str, str]]] = {}  # by column, and then by subtype
        self._subtype: int | None = None
        self._warned: set[int] = set()
        places = {name.casefold(): at for at, name in enumerate(fields)}
        for domain in domains:
            if domain.is_coded and (at := places.get(domain.field.casefold())) is not None:
                field, code = domain.subtype or (None, None)
                self._subtype = places.get(field.casefold()) if field else self._subtype
                self._names.setdefault(at, {})[code] = domain.names
        if self._names:
            notes.append(Note("values-decoded", None, ", ".join(fields[at] for at in sorted(self._names))))

    def apply(self, numbers: Sequence[int], rows: list[list[str]]) -> None:
        for number, row in zip(numbers, rows, strict=True) if self._names else ():
            subtype = None if self._subtype is None else row[self._subtype]
            for at, by_subtype in self._names.items():
                if (code := row[at]) and (names := by_subtype.get(subtype) or by_subtype.get(None)):
                    row[at] = names.get(code, code)
                    if code not in names and at not in self._warned and code.lstrip("-").isdigit():
                        self._warned.add(at)
                        self._notes.append(Note("code-unknown", self._fields[at], code, line=number))
