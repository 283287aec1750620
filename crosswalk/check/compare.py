"""Compare addresses, ignoring case and equivalent forms (section 3)."""

import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache
from hashlib import blake2b
from operator import itemgetter

from crosswalk.model.address import Elements
from crosswalk.text.number import with_glyphs

_ATTRIBUTES = ("PLC", "PCE", "HNC")


def caseless(text: str) -> str:
    """A letter and a combining accent, as macOS writes them, are the accented letter."""
    return text.casefold() if text.isascii() else unicodedata.normalize("NFC", text.casefold())


def comparable(elements: Elements) -> Elements:
    """Standardized elements, without case, and without an HNC that adds nothing to its parts."""
    plain = {name: caseless(value) for name, value in elements.items()}
    if "HNC" in plain:
        plain["HNC"] = with_glyphs(plain["HNC"])
        parts = [plain[name] for name in ("HNP", "HNO", "HNS") if name in plain]
        if plain["HNC"] in ("".join(parts), " ".join(parts)):
            del plain["HNC"]
    return plain


def differences(ours: Elements, theirs: Elements) -> Iterator[tuple[str, str | None, str | None]]:
    a, b = comparable(ours), comparable(theirs)
    for name in a | b:
        if a.get(name) != b.get(name):
            yield name, ours.get(name), theirs.get(name)


def address_fingerprint(elements: Elements) -> str:
    """The same for two records that name one place. A leading zero makes another address."""
    names, values = _compared(tuple(elements))
    text = names + caseless("\n".join(values(elements)))
    if "HNC" in elements and elements["HNC"].startswith("0"):
        text += "\n0"
    return blake2b(text.encode(errors="replace"), digest_size=10).hexdigest()


@lru_cache(maxsize=2048)
def _compared(present: tuple[str, ...]) -> tuple[str, Callable[[Elements], tuple[str, ...]]]:
    """The elements that count, in one order, worked out once for each shape of record."""
    names = sorted(name for name in present if name not in _ATTRIBUTES)
    return " ".join(names), itemgetter(*names) if len(names) > 1 else lambda it: tuple(map(it.__getitem__, names))
