"""Make a value a token of printable text (section 3)."""

import unicodedata
from collections.abc import Iterable

from crosswalk.model.finding import Note

_XML_SPACE = str.maketrans("\t\r\n", "   ")


def token(text: str) -> str:
    """Collapse white space as XML Schema does. A non-breaking space is not white space there."""
    if text.isprintable():
        return " ".join(text.split())
    return " ".join(filter(None, text.translate(_XML_SPACE).split(" ")))


def printable(text: str) -> str:
    """Turn every kind of space into a plain one, and remove what else does not print."""
    text = " ".join(text.split())
    return text if text.isprintable() else " ".join("".join(filter(str.isprintable, text)).split())


def unprintable(element: str, value: str) -> Note:
    odd = next(c for c in value if not c.isprintable())
    shown = value.encode(errors="backslashreplace").decode()  # JSON can hold half a surrogate pair
    name = unicodedata.name(odd, "a control character").lower()
    return Note("text-not-printable", element, shown, f"U+{ord(odd):04X} ({name})")


def cleaned(element: str, text: str, notes: list[Note]) -> str:
    """The printable token of a value, with a note if more than white space was wrong with it."""
    text = token(text)
    if text.isprintable():
        return text
    notes.append(unprintable(element, text))
    return printable(text)


def cleaned_each(element: str, texts: Iterable[str], notes: list[Note]) -> tuple[str, ...]:
    """Without those that are then empty."""
    return tuple(filter(None, (cleaned(element, text, notes) for text in texts)))
