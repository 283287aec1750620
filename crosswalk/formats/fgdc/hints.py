"""Hints are written only where the plain reading of an FGDC record would be wrong."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from crosswalk.model.address import Elements
from crosswalk.model.finding import Note

_UNIT = {"UNIT_PRETYPE", "UNIT_VALUE"}


class Hint(NamedTuple):
    """Says which CLDXF-US element a value is, where FGDC cannot."""

    element: str
    value: str


Hints: TypeAlias = tuple[Hint, ...]


def needed_hints(wanted: Elements, read: Callable[[Hints], Elements]) -> Hints:
    """Hint each element that `read` gets wrong, and again if that makes it get another one wrong."""
    hinted: set[str] = set()
    hints: Hints = ()
    while True:
        found = read(hints)
        wrong = {name for name, value in wanted.items() if found.get(name) != value} - hinted
        if not wrong:
            return hints if found == wanted else tuple(map(Hint._make, wanted.items()))
        hinted |= wrong | _UNIT if wrong & _UNIT else wrong
        hints = tuple(Hint(name, value) for name, value in wanted.items() if name in hinted)


def ignored(hint: Hint) -> Note:
    return Note("hint-ignored", hint.element, hint.value)
