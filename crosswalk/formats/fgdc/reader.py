"""Read FGDC records by their local names, in any of the three schemas, at any depth of a host document."""

import html
import re
from collections.abc import Iterator

from lxml import etree

from crosswalk.formats.base import Batch, Frame, Toolkit
from crosswalk.formats.fgdc.groups import Groups
from crosswalk.formats.fgdc.mend import mended
from crosswalk.formats.fgdc.position import check_datum, take_map_position
from crosswalk.formats.fgdc.writer import collection_frame
from crosswalk.formats.xml import (
    ByTag,
    Element,
    XmlReader,
    all_text,
    attributes,
    detached,
    indented,
    local,
    loose_text,
    parse,
    parse_batch,
)
from crosswalk.model.fgdc import COMMUNITY, LANDMARK, FgdcAddress, Hint
from crosswalk.model.finding import Note, Notes
from crosswalk.model.record import Record
from crosswalk.text.clean import cleaned, printable

COLLECTION = "AddressCollection"
REFERENCE_SYSTEM = "AddressReferenceSystem"
_HINT = re.compile(r'([\w-]+)="([^"]*)"')
_PLACE_VALUES = ("StateName", "ZipCode", "ZipPlus4", "CountryName", "PlaceStateZip")


def are_linked(head: bytes, first: bytes, second: bytes, tail: bytes) -> bool:
    """Whether two records name each other, and so must stay in one batch."""
    if b"RelatedAddressI" not in first or b"RelatedAddressI" not in second:
        return False
    try:
        roots = [parse(head + record + tail) for record in (first, second)]
    except etree.XMLSyntaxError:
        return True  # the reader will say what is wrong
    a, b = ({all_text(it) for it in root.iter("{*}AddressId", "{*}AddressID")} for root in roots)
    to_b, to_a = ({all_text(it) for it in root.iter("{*}RelatedAddressId", "{*}RelatedAddressID")} for root in roots)
    return bool(a & to_a and b & to_b)


class FgdcReader(XmlReader):
    def __init__(self, kit: Toolkit) -> None:
        super().__init__(kit)
        tables = kit.tables
        self._versions = tables.fgdc.versions
        self._by_namespace = {
            uri: name for name, it in self._versions.items() for uri in (it.namespace, it.inner) if uri
        }
        self._classes = tables.fgdc.classes
        self._simple = kit.from_fgdc.simple
        self._plain = self._simple - {"PlaceStateZip"}
        number = [tables.fgdc_name(name) for name in ("HNP", "HNO", "HNS")]
        street = [it.fgdc for it in tables.elements.values() if it.group == "street" and it.fgdc]
        self._groups = Groups(number, street)
        self._group_of = {
            **dict.fromkeys(number, "CompleteAddressNumber"),
            **dict.fromkeys(street, "CompleteStreetName"),
            **dict.fromkeys(("SubaddressType", "SubaddressIdentifier"), "SubaddressElement"),
            "PlaceName": "CompletePlaceName",
            "LandmarkName": "CompleteLandmarkName",
            "SubaddressElement": "CompleteSubaddress",
        }
        self._names = ByTag(lambda tag: {"AddressID": "AddressId"}.get(local(tag), local(tag).removesuffix("_type")))

    def read(self, batch: Batch, notes: list[Note]) -> list[Record]:
        root = parse_batch(batch)
        kind = self._by_namespace.get(etree.QName(root).namespace or "") if local(root.tag) == COLLECTION else None
        all_valid = kind is not None and self.kit.schemas.is_valid(kind, root)
        if not all_valid and local(root.tag) == COLLECTION:
            notes += self._check_collection(root, kind or "fgdc", batch)
            all_valid = kind is not None and self.kit.schemas.is_valid(kind, root)
        offset, may_be_long = batch.line - 1, self.may_be_long(batch)
        records = []
        for number, node in enumerate(root.iterchildren("*") if all_valid else self._nodes(root), batch.first):
            record = Record(number, offset + (node.sourceline or 1), [], [node])
            name = self._names[node.tag]
            if not all_valid:
                record.notes += self.violations(*self._wrapped(node), batch)
            if name == REFERENCE_SYSTEM:  # no address, and not counted as one
                notes += [
                    *record.notes,
                    Note("not-carried", name, all_text(node), ": it is no address", line=record.line),
                ]
                continue
            if name not in self._classes:
                detail = f"{local(node.tag)} is not a class of FGDC address."
                record.refuse("rejected", Note("record-unreadable", name, all_text(node), detail))
            elif not (may_be_long and self.too_long(record, node)):
                self._read(mended(node, record, self._group_of, self._simple) if record.notes else node, name, record)
            records.append(record)
        return records

    def _check_collection(self, root: Element, kind: str, batch: Batch) -> list[Note]:
        """Check the root alone, once. Then set it right, so that its records can still be checked together."""
        shell = etree.Element(root.tag, dict(root.attrib))
        shell.sourceline = root.sourceline  # type: ignore[misc]
        notes = self.violations(kind, shell, batch) if batch.context.is_first else []
        root.attrib.clear()
        root.set("version", self._versions[kind].version)
        loose = [f"{COLLECTION} holds text between its records: {note.value}" for note in loose_text(root)]
        return notes + [Note("schema-violation", COLLECTION, None, detail) for detail in loose]

    def _nodes(self, element: Element) -> Iterator[Element]:
        name = self._names[element.tag]
        if name in self._classes or name == REFERENCE_SYSTEM:
            yield element
        elif name == COLLECTION:
            yield from element.iterchildren("*")
        else:
            for child in element.iterchildren("*"):
                yield from self._nodes(child)

    def _wrapped(self, node: Element) -> tuple[str, Element]:
        """The record's schema, and the record in a collection, since a class is not a global element."""
        parent = node.getparent()
        in_collection = parent is not None and local(parent.tag) == COLLECTION
        candidates = [*([parent] if in_collection and parent is not None else []), *node.iterchildren("*"), node]
        namespaces = [etree.QName(element).namespace for element in candidates]
        unqualified = next(name for name, it in self._versions.items() if not it.inner)
        kind = next((self._by_namespace[it] for it in namespaces if it in self._by_namespace), None)
        kind = kind or (unqualified if None in namespaces else "fgdc")
        version, twin = self._versions[kind], detached(node)
        if not in_collection:
            twin.tag = etree.QName(version.namespace if version.inner else None, self._names[node.tag]).text
        prefixes = {"addr": version.namespace}
        collection = etree.Element(f"{{{version.namespace}}}{COLLECTION}", version=version.version, nsmap=prefixes)
        collection.append(twin)
        return kind, collection

    def original(self, batch: Batch, record: Record) -> tuple[Frame, str]:
        wrapped = [self._wrapped(node) for node in record.origin]
        text = "".join(indented(detached(collection[0])) for _, collection in wrapped)
        return collection_frame(self._versions[wrapped[0][0]]), text

    def _read(self, node: Element, address_class: str, record: Record) -> None:
        values: dict[str, str] = {}
        fgdc = record.fgdc = FgdcAddress(address_class, values)
        names, simple, groups, notes = self._names, self._plain, self._groups, record.notes
        found: Notes
        # The usual elements come first, and are read in line: this loop is a quarter of a conversion's time.
        for child in node[:]:
            name = names[child.tag]
            if name in simple and name not in values:
                text = child.text
                if text and (" " in text or not text.isprintable()):
                    text = cleaned(name, text, notes)
                if text:
                    values[name] = text
                continue
            if name == "CompleteStreetName" and not fgdc.street:
                fgdc.street, found = groups.street(child)
            elif name == "CompleteAddressNumber" and not fgdc.number:
                fgdc.number, found = groups.number(child)
            elif name == "CompletePlaceName" and fgdc.street and not fgdc.places and not values:
                fgdc.places, found = groups.places(child)
            elif name == "CompleteSubaddress":
                items, found = groups.subaddresses(child)
                fgdc.subaddresses += items
            else:
                self._read_rare(child, name, record, fgdc)
                continue
            if found:
                notes += found
        record.id = values.get("AddressId")
        if notes or node.keys() or address_class not in self.kit.from_fgdc.converted:
            self._finish(node, record, fgdc)

    def _read_rare(self, child: Element, name: str, record: Record, fgdc: FgdcAddress) -> None:
        notes, values = record.notes, fgdc.values
        if name == "?":
            fgdc.hints += tuple(Hint(it[1], printable(html.unescape(it[2]))) for it in _HINT.finditer(child.text or ""))
            return
        text = printable(all_text(child))
        if name == "CompletePlaceName":
            self._read_places(child, record, fgdc)
            return
        if name == "CompleteLandmarkName":
            parts, found = self._groups.landmarks(child)
            fgdc.landmarks += tuple(part.text for part in parts)
            notes += found
            return
        if name in ("CompleteStreetName", "CompleteAddressNumber"):
            if not self._classes[fgdc.address_class].excluded:
                first = " ".join(part.text for part in (fgdc.street if "Street" in name else fgdc.number))
                notes.append(Note("values-conflict", name, text, f'"{first}"'))
        elif name == "PlaceStateZip" and not fgdc.places and name not in values:
            values[name] = cleaned(name, child.text or "", notes)
        elif name in _PLACE_VALUES:
            if text != values.get(name, ""):
                notes.append(Note("address-part-dropped", name, text, ", as the record has its place already"))
        elif name == "AddressFeatureType":
            fgdc.feature_types += (text,) if text else ()
        elif name in ("RelatedAddressId", "RelatedAddressID"):
            fgdc.related += ((text, child.get("AddressRelationType")),)
            return
        elif name == "MapPosition":
            notes.append(Note("not-carried", name, text))
            return
        elif name != "AddressId" or text != values.get(name):
            for leaf in child.iter("*"):
                if value := printable(leaf.text or ""):
                    notes.append(Note("not-carried", local(leaf.tag), value))
        notes += [Note("not-carried", *attribute) for attribute in attributes(child)]

    def _read_places(self, child: Element, record: Record, fgdc: FgdcAddress) -> None:
        if fgdc.places or "PlaceStateZip" in fgdc.values:
            record.notes.append(
                Note("address-part-dropped", "CompletePlaceName", all_text(child), ", as it is a second one")
            )
            self._close_place(child, fgdc)
            return
        parts, found = self._groups.places(child)
        record.notes += found
        following = local(getattr(next(child.itersiblings("*"), None), "tag", ""))
        if fgdc.street or fgdc.community or fgdc.address_class == LANDMARK:
            fgdc.places = parts
        elif following.startswith("Complete") or (
            fgdc.address_class == COMMUNITY and not fgdc.landmarks and following != "StateName"
        ):
            fgdc.community = parts
        else:
            fgdc.places = parts

    @staticmethod
    def _close_place(after: Element, fgdc: FgdcAddress) -> None:
        """The schema lets the place, state and ZIP Code repeat. The ZIP Code of one must not go with another."""
        for sibling in after.itersiblings(*(f"{{*}}{name}" for name in _PLACE_VALUES[:4])):
            fgdc.values.setdefault(local(sibling.tag), "")

    def _finish(self, node: Element, record: Record, fgdc: FgdcAddress) -> None:
        action = (node.get("action") or "ADD").strip().upper()
        fgdc.deleted = action == "DELETE"
        if action not in ("ADD", "DELETE"):
            record.refuse(
                "rejected",
                Note("record-unreadable", "action", action, f"The action {action} is neither ADD nor DELETE."),
            )
        record.notes += [Note("not-carried", *it) for it in attributes(node) if not it[0].endswith("@action")]
        if fgdc.deleted or fgdc.address_class not in self.kit.from_fgdc.converted:
            fgdc.text = printable(all_text(node))
        if any(note.code == "values-conflict" for note in record.notes):
            record.status = "rejected"
        if "AddressLongitude" in fgdc.values or "AddressLatitude" in fgdc.values:
            check_datum(node, record, fgdc)
        else:
            take_map_position(node, record, fgdc)
