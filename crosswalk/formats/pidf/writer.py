"""Write PIDF-LO: one presence for each address (RFC 5491, rule 3), or bare civicAddress elements."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any
from urllib.parse import quote

from crosswalk.check.xsd import PIDF
from crosswalk.formats.base import Frame, Target, Toolkit, Writer
from crosswalk.formats.pidf.editions import downgrade
from crosswalk.formats.xml import DECLARATION, escape, escape_attribute, invalid_records
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import CivicAddress, Elements
from crosswalk.model.finding import Note
from crosswalk.model.statement import Remainder

# A presence needs a pres: URI (RFC 3863). An address is nobody's, so the domain is one that cannot exist (RFC 2606).
ENTITY_DOMAIN = "@address.invalid"
_IS_PLAIN = re.compile("[A-Za-z0-9-]+").fullmatch
_TUPLE = '<tuple id="{}"><status><gp:geopriv><gp:location-info>\n'
_TUPLE_END = "</gp:location-info><gp:usage-rules/></gp:geopriv></status></tuple>\n"


def collection_frame(tables: Tables, declarations: str = "") -> Frame:
    head = f'<cw:addresses xmlns:cw="{tables.namespaces["cw"]}"{declarations}>\n'
    return Frame(".xml", DECLARATION + head, "", "</cw:addresses>\n")


class PidfWriter(Writer):
    suffixes = (".xml",)
    layouts = ("document", "collection", "civic")

    def __init__(self, kit: Toolkit, target: Target) -> None:
        super().__init__(kit, target)
        tables = self.tables = kit.tables
        self.bare = target.layout == "civic"
        edition = tables.editions[target.format]
        self._edition = edition if edition.rewrites else None
        self._tags = {name: f"{it.ns}:{name}" for name, it in tables.elements.items()}
        self._prefixes = [
            *([] if self.bare else ["gp", "gml"]),
            *dict.fromkeys(it.ns for it in tables.elements.values()),
        ]
        self._default = "" if self.bare else f' xmlns="{tables.namespaces["pidf"]}"'
        self.frame = collection_frame(tables, self._default + self._declarations(self._prefixes))
        self._template = lru_cache(maxsize=2048)(self._make_template)

    def _declarations(self, prefixes: Iterable[str]) -> str:
        return "".join(f'\n    xmlns:{prefix}="{self.tables.namespaces[prefix]}"' for prefix in prefixes)

    def document(self, text: str) -> str:
        return super().alone(text) if self.target.layout == "collection" else self.alone(text)

    def alone(self, text: str) -> str:
        start, _, rest = text.partition(" ")
        used = self._declarations([*(prefix for prefix in self._prefixes if f"<{prefix}:" in text), "cw"])
        return f"{DECLARATION}{start}{self._default}{used}\n    {rest}"

    def invalid(self, texts: Sequence[bytes]) -> dict[int, str]:
        return invalid_records(self.kit, PIDF, self.frame, texts, self.alone)

    def _make_template(self, names: tuple[str, ...]) -> tuple[str, Callable[[Elements], Any]]:
        """For records that have these elements, in this order."""
        ordered = [name for name in self._tags if name in names]
        return "".join(f"  <{self._tags[name]}>%s</{self._tags[name]}>\n" for name in ordered), itemgetter(*ordered)

    def render(self, address: CivicAddress, remainder: Remainder | None, key: str, notes: list[Note]) -> str:
        elements, identifier = address.elements, address.id or ""
        plain = "".join(elements.values())
        if self._edition or address._languages or "&" in plain or "<" in plain or ">" in plain:
            body = self._body(address, notes)
        else:
            template, values = self._template(tuple(elements))
            body = template % values(elements)
        if _IS_PLAIN(identifier):
            user = identifier
        else:
            user, identifier = quote(identifier, safe=""), escape_attribute(identifier)
        more = f' cw:authority="{escape_attribute(address.authority)}"' if address.authority else ""
        if address.language:
            more += f' xml:lang="{escape_attribute(address.language)}"'
        civic = f'<ca:civicAddress cw:id="{identifier}"{more}>\n{body}</ca:civicAddress>\n'
        point = "" if address.longitude is None else self._point(address, key, notes)
        if self.bare:
            return civic
        return (
            f'<presence entity="pres:{user}{ENTITY_DOMAIN}">\n'
            f'<tuple id="civic-{key}"><status><gp:geopriv><gp:location-info>\n{civic}{_TUPLE_END}{point}</presence>\n'
        )

    def _body(self, address: CivicAddress, notes: list[Note]) -> str:
        if self._edition:
            pairs = downgrade(self.tables, self._edition, address.elements, notes)
        else:
            pairs = [(name, address.elements[name]) for name in self._tags if name in address.elements]
        languages = address._languages or {}
        lines = []
        for name, value in pairs:
            language = f' xml:lang="{languages[name]}"' if name in languages else ""
            lines.append(f"  <{self._tags[name]}{language}>{escape(value)}</{self._tags[name]}>\n")
        return "".join(lines)

    def _point(self, address: CivicAddress, key: str, notes: list[Note]) -> str:
        """Latitude first, in a tuple of its own (RFC 5491, rule 2)."""
        position = f"{address.latitude!r} {address.longitude!r}"
        if self.bare:
            notes.append(Note("not-carried", "Latitude, Longitude", position, ": a bare civicAddress has no point"))
        point = f'<gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>{position}</gml:pos></gml:Point>\n'
        return _TUPLE.format(f"point-{key}") + point + _TUPLE_END
