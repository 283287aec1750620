"""Write PIDF-LO: one presence for each address (RFC 5491, rule 3), or bare civicAddress elements."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import count
from operator import itemgetter
from typing import Any
from urllib.parse import quote

from lxml import etree

from crosswalk.check.xsd import PIDF
from crosswalk.formats.base import Frame, Target, Toolkit, Writer
from crosswalk.formats.nodes import geometry_prefixes, markup
from crosswalk.formats.pidf.editions import downgrade
from crosswalk.formats.pidf.ids import UniqueIds
from crosswalk.formats.pidf.mend import drop_broken_shapes, replace_broken_entity
from crosswalk.formats.pidf.structure import LANDMARK_PART
from crosswalk.formats.pidf.surroundings import Surroundings
from crosswalk.formats.repair import repair
from crosswalk.formats.xml import DECLARATION, Element, escape, escape_attribute, invalid_records, parse
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import CivicAddress, Elements
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node, Remainder

# A presence needs a pres: URI (RFC 3863). An address is nobody's, so the domain is one that cannot exist (RFC 2606).
ENTITY_DOMAIN = "address.invalid"
_IS_PLAIN = re.compile("[A-Za-z0-9-]+").fullmatch
_TUPLE = '<tuple id="{}"><status><gp:geopriv><gp:location-info>\n'
_TUPLE_END = "</gp:location-info><gp:usage-rules/>{}</gp:geopriv></status></tuple>\n"
_PLAIN_END = _TUPLE_END.format("")
_DECLARES = re.compile(r'<[^>]* xmlns(:[\w.-]+)?="').match


def collection_frame(tables: Tables, declarations: str = "") -> Frame:
    head = f'<cw:addresses xmlns:cw="{tables.namespaces["cw"]}"{declarations}>\n'
    return Frame(".xml", DECLARATION + head, "", "</cw:addresses>\n")


class PidfWriter(Writer):
    suffixes = (".xml",)
    remainder = Surroundings
    layouts = ("document", "collection", "civic")

    def __init__(self, kit: Toolkit, target: Target) -> None:
        super().__init__(kit, target)
        tables = self.tables = kit.tables
        self.bare = target.layout == "civic"
        self.keeps_attributes = target.keep_attributes
        self._domain = target.entity_domain or ENTITY_DOMAIN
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
        if _DECLARES(text):  # a presence that was given
            return DECLARATION + text
        start, _, rest = text.partition(" ")
        used = self._declarations([*(prefix for prefix in self._prefixes if f"<{prefix}:" in text), "cw"])
        return f"{DECLARATION}{start}{self._default}{used}\n    {rest}"

    def joiner(self) -> Callable[[bytes], bytes]:
        return UniqueIds().applied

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
        is_own = type(remainder) is Surroundings
        attributes = (
            self._attributes(remainder.fgdc_attributes()) if remainder and (is_own or self.keeps_attributes) else ""
        )
        civic = (
            f'<ca:civicAddress cw:id="{identifier}"{more}>\n{body}{attributes if self.bare else ""}</ca:civicAddress>\n'
        )
        entity = f"pres:{user}@{self._domain}"
        if isinstance(remainder, Surroundings) and remainder.unit is not None:
            if not self.bare and (
                text := self._in_surroundings(civic, attributes, remainder, address, entity, key, notes)
            ):
                return text
            notes += remainder.lost
        point = "" if address.longitude is None else self._point(address, key, notes)
        if self.bare:
            return civic
        end = _TUPLE_END.format(f"\n{attributes}") if attributes else _PLAIN_END
        return (
            f'<presence entity="{entity}">\n'
            f'<tuple id="civic-{key}"><status><gp:geopriv><gp:location-info>\n{civic}{end}{point}</presence>\n'
        )

    def _attributes(self, kept: Node | None) -> str:
        text = markup(kept, "cw:", "cw:", "") if kept else ""
        return text.replace(">", f"{geometry_prefixes(text, self.tables.namespaces['gml'])}>", 1)

    def _in_surroundings(
        self,
        civic: str,
        attributes: str,
        around: Surroundings,
        address: CivicAddress,
        entity: str,
        key: str,
        notes: list[Note],
    ) -> str | None:
        """None if they cannot be made valid."""
        declared = self._declarations([*(it for it in self._prefixes if f"<{it}:" in civic), "cw"])
        element = parse(civic.replace(" ", f"{declared} ", 1).encode())
        found: list[Note] = []
        presence = around.around(element, address.longitude is not None, entity, key, found)
        holders = list(element.iterancestors())
        if attributes:
            holders[1].append(parse(attributes.replace(">", f"{self._declarations(['cw'])}>", 1).encode()))

        def essential(it: Element) -> bool:
            return it is element or it in holders or element in it.iterancestors()

        if not self.kit.schemas.is_valid(PIDF, presence):
            found += replace_broken_entity(self.kit.schemas, presence, entity)
            found += drop_broken_shapes(self.kit.schemas, presence)
            if not repair(self.kit.schemas, PIDF, presence, essential, found):
                return None
        notes += found
        etree.indent(presence)
        text = etree.tostring(presence, encoding="unicode") + "\n"
        # In a collection, an element with no namespace would take that of the others.
        return text.replace(" ", ' xmlns="" ', 1) if None not in presence.nsmap else text

    def _body(self, address: CivicAddress, notes: list[Note]) -> str:
        if self._edition:
            pairs = downgrade(self.tables, self._edition, address.elements, notes)
        else:
            pairs = [(name, address.elements[name]) for name in self._tags if name in address.elements]
        languages = address._languages or {}
        lines, orders = [], count(1)
        for name, value in pairs:
            language = f' xml:lang="{languages[name]}"' if name in languages else ""
            tag = self._tags[name]
            if name == LANDMARK_PART:
                lines.append(f'  <{tag} name="{escape_attribute(value)}" order="{next(orders)}"{language}/>\n')
            else:
                lines.append(f"  <{tag}{language}>{escape(value)}</{tag}>\n")
        return "".join(lines)

    def _point(self, address: CivicAddress, key: str, notes: list[Note]) -> str:
        """Latitude first, in a tuple of its own (RFC 5491, rule 2)."""
        position = f"{address.latitude!r} {address.longitude!r}"
        if self.bare:
            notes.append(Note("not-carried", "Latitude, Longitude", position, ": a bare civicAddress has no point"))
        point = f'<gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>{position}</gml:pos></gml:Point>\n'
        return _TUPLE.format(f"point-{key}") + point + _PLAIN_END
