"""The IDs of a receiver's table. Each depends only on its record, and not on the record's place in a file."""

import re
from urllib.parse import quote

from crosswalk.model.address import CivicAddress
from crosswalk.standardize.identity import generated_id

_PREFIX = "urn:emergency:uid:gis:"  # NENA-STA-006.3, 3.6
NGUID_FORM = f"{_PREFIX}SSAP:<local id>:<agency domain>"
_DOMAIN = r"(?:(?!-)[A-Za-z0-9-]{1,63}(?<!-)\.)+[A-Za-z][A-Za-z0-9-]{1,62}(?<!-)"
_NGUID = re.compile(rf"(?i:{_PREFIX}SSAP):(\S+):({_DOMAIN})")
_MODEL_1 = re.compile(rf"(.+)@({_DOMAIN})")
_GUID = re.compile(r"\{?([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})\}?", re.IGNORECASE)
_SEPARATING = re.compile(r"[\s:%]")

is_domain = re.compile(_DOMAIN).fullmatch
is_nguid = _NGUID.fullmatch
is_guid = _GUID.fullmatch


def content_id(address: CivicAddress) -> str:
    """The position, to about 10 cm, keeps two points of one address apart."""
    position = "" if address.longitude is None else f"{address.longitude:.6f} {address.latitude:.6f}"
    return generated_id({name: value.casefold() for name, value in address.elements.items()}, position)


def nguid(identifier: str, agency: str) -> str:
    """With no agency there is none to make, and the ID stays as it is."""
    if identifier[: len(_PREFIX)].lower() == _PREFIX:
        return identifier
    if older := _MODEL_1.fullmatch(identifier):
        identifier, agency = older.groups()
    return f"{_PREFIX}SSAP:{_SEPARATING.sub(lambda it: quote(it[0]), identifier)}:{agency}" if agency else identifier


def guid(identifier: str, *scope: str) -> str:
    """The GUID that the ID is or holds, or else one made of it and of whatever makes it unique."""
    found = _GUID.fullmatch(whole[1] if (whole := is_nguid(identifier)) else identifier)
    text = found[1] if found else generated_id({"id": identifier}, "" if whole else "\n".join(scope).casefold())
    return f"{{{text.upper()}}}"


def another(identifier: str, repeat: int) -> str:
    """An ID of the same form, for a later record that has this one too."""
    if whole := is_nguid(identifier):
        return f"{identifier[: whole.start(1)]}{another(whole[1], repeat)}:{whole[2]}"
    made = generated_id({"id": identifier}, str(repeat))
    if is_guid(identifier):
        return guid(made) if identifier.startswith("{") else made
    return f"{identifier}-{made[-12:]}"
