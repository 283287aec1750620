"""Compare addresses, ignoring case and equivalent forms (section 3)."""

from collections.abc import Iterator
from hashlib import blake2b

from crosswalk.model.address import Elements
from crosswalk.text.number import with_glyphs

_ATTRIBUTES = ("PLC", "PCE", "HNC")


def comparable(elements: Elements) -> Elements:
    """Standardized elements, without case, and without an HNC that adds nothing to its parts."""
    plain = {name: value.casefold() for name, value in elements.items()}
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
    parts = [f"{name}={value}" for name, value in elements.items() if name not in _ATTRIBUTES]
    parts.sort()
    text = f"{elements.get('HNC', '').startswith('0')} {' '.join(parts).casefold()}"
    return blake2b(text.encode(), digest_size=12).hexdigest()
