"""Turn an FGDC address in NIST's JSON (usnistgov/VoterRecordsInterchange, addr.json) into the FGDC 0.4 that it mirrors.

The JSON has no order, numbers the elements that repeat (CompletePlaceName1), and has attributes as keys beside "Value".
"""

import json
import re
from collections.abc import Iterator, Sequence
from typing import Any

from crosswalk.formats.xml import escape, escape_attribute
from crosswalk.mapping.fgdc import LAST_LINE, PLACE_GROUP, PLACE_VALUES, FgdcTables

_ATTRIBUTES = (
    "Action AddressNumberParity AttachedElement ElementSequenceNumber GNISFeatureID PlaceNameType Separator "
    "SubaddressComponentOrder"
).split()
_IS_NAME = re.compile(r"[A-Za-z_][\w.-]*", re.ASCII).fullmatch
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_Part = tuple[str, Any]


class _Object(tuple[_Part, ...]):
    """With every key, even one that is given twice."""


_DECODER = json.JSONDecoder(object_pairs_hook=_Object, parse_int=str, parse_float=str, parse_constant=str)


def as_xml(fgdc: FgdcTables, name: str, text: str, at: int) -> str:
    """The address whose object starts at `at`, on one line."""
    address, version = _DECODER.raw_decode(text, at)[0], fgdc.versions["fgdc"]
    rest = list(_children(address))
    first = list(_class_parts(fgdc, name, rest))
    order = [PLACE_GROUP, *PLACE_VALUES, LAST_LINE, *(version.spells.get(it, it) for it in fgdc.attributes)]
    content = [_element(fgdc, "addr:", *it) for it in first] + [_element(fgdc, "", *it) for it in _sorted(rest, order)]
    namespaces = f'xmlns:addr="{version.namespace}" xmlns="{version.inner}"'
    return f"<addr:{name} {namespaces}{_attributes(address)}>{''.join(content)}</addr:{name}>".replace("\n", "&#10;")


def _children(value: _Object) -> Iterator[_Part]:
    for key, given in sorted(value, key=lambda it: it[0]):
        if key not in ("@type", "Value", *_ATTRIBUTES):
            name = key if key in PLACE_VALUES else key.rstrip("0123456789")
            yield from ((name, it) for it in (given if isinstance(given, list) else [given]) if it is not None)


def _class_parts(fgdc: FgdcTables, name: str, rest: list[_Part]) -> Iterator[_Part]:
    """Take from `rest` what comes before the place."""
    # NIST's own example has the place as CompletePlaceName1. So a lone one is the place, and of two, the typed one.
    places = [it for it in rest if it[0] == PLACE_GROUP]
    has_last_line = any(it[0] == LAST_LINE for it in rest)
    place = None if has_last_line else max(reversed(places), key=lambda it: "PlaceNameType" in str(it), default=None)
    slots, again = fgdc.classes[name].slots, fgdc.classes[name].again
    for slot in (*slots, *(slots[-again:] * min(len(rest), 20) if again else ())):
        found = (at for it in slot.names for at, part in enumerate(rest) if part[0] == it and part is not place)
        if (at := next(found, None)) is not None:
            yield rest.pop(at)


def _sorted(parts: list[_Part], order: Sequence[str]) -> list[_Part]:
    return sorted(parts, key=lambda it: order.index(it[0]) if it[0] in order else len(order))


def _text(value: Any) -> str:
    text = value if isinstance(value, str) else json.dumps(value)
    if _NOT_IN_XML.search(text):
        raise ValueError(f"an FGDC address cannot have the control character in {json.dumps(text[:100])}")
    return text


def _attributes(value: _Object) -> str:
    given = [(key.replace("Action", "action"), it) for key, it in value if key in _ATTRIBUTES and it is not None]
    return "".join(f' {key}="{escape_attribute(_text(it))}"' for key, it in given)


def _element(fgdc: FgdcTables, prefix: str, name: str, value: Any) -> str:
    if not _IS_NAME(name):
        raise ValueError(f"an FGDC address cannot have the key {json.dumps(name)}")
    if not isinstance(value, _Object):
        return f"<{prefix}{name}>{escape(_text(value))}</{prefix}{name}>"
    texts = [escape(_text(it)) for key, it in value if key == "Value" and it is not None]
    if len(set(texts)) > 1:
        raise ValueError(f"{name} has two values")
    children = _sorted(list(_children(value)), fgdc.groups[name].parts if name in fgdc.groups else ())
    content = "".join([*texts[:1], *(_element(fgdc, "", *it) for it in children)])
    return f"<{prefix}{name}{_attributes(value)}>{content}</{prefix}{name}>"
