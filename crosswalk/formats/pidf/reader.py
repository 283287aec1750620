"""Read civicAddress elements at any depth, with any prefix, in any order."""

import re
from collections.abc import Iterator
from typing import Any
from urllib.parse import quote, unquote

from attrs import define
from lxml import etree

from crosswalk.check.as_given import Judge
from crosswalk.check.xsd import PIDF
from crosswalk.formats.base import Batch, Frame, Toolkit
from crosswalk.formats.nodes import node_of
from crosswalk.formats.pidf.surroundings import Surroundings, describe_one_thing, holder_of, loss
from crosswalk.formats.pidf.writer import ENTITY_DOMAIN, collection_frame
from crosswalk.formats.xml import (
    ByTag,
    Element,
    XmlReader,
    all_text,
    attributes,
    detached,
    indented,
    is_in_degrees,
    local,
    loose_text,
    parse_batch,
)
from crosswalk.model.address import Subaddress
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.text.clean import cleaned, token

UNITS = ("presence", "geopriv", "location-info", "civicAddress")
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_LANGUAGE_TAG = re.compile(r"[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*")
_WRAPPERS = {"presence", "tuple", "status", "geopriv", "location-info", "usage-rules", "device", "person"}


@define
class _Contents:
    """What a presence holds."""

    addresses: list[Element]
    points: list[Element]
    other: list[Element]


class PidfReader(XmlReader):
    remainder = Surroundings
    states_country = True

    def __init__(self, kit: Toolkit) -> None:
        super().__init__(kit)
        self._namespaces = namespaces = kit.tables.namespaces
        self._collection, self._id, self._authority, self._attributes = (
            f"{{{namespaces['cw']}}}{it}" for it in ("addresses", "id", "authority", "attributes")
        )
        self._civic = f"{{{namespaces['ca']}}}civicAddress"
        self._elements: dict[object, str] = {
            f"{{{namespaces[it.ns]}}}{name}": name for name, it in kit.tables.elements.items()
        }
        self._local = ByTag(local)

    def read(self, batch: Batch, notes: list[Note]) -> list[Record]:
        root = parse_batch(batch)
        schemas = self.kit.schemas
        all_valid = root.tag == self._collection and PIDF not in schemas.copies and schemas.is_valid(PIDF, root)
        may_be_long = self.may_be_long(batch)
        records = []
        for number, unit in enumerate(root.iterchildren("*") if all_valid else self._units(root), batch.first):
            contents = _Contents([], [], [])
            self._gather((unit,), contents)
            faults = [] if all_valid else self._check(unit, contents, batch)
            groups = self._places(contents.addresses)
            shared = len(groups) > 1
            for at, group in enumerate(groups or [[]]):
                node = group[0] if group else unit
                record = Record(
                    f"{number}.{at + 1}" if at else number,
                    batch.line - 1 + (node.sourceline or 1),
                    [],
                    node if shared else unit,
                    Statement({}),
                )
                records.append(record)
                if faults:
                    record.notes += [note for note in faults if not shared or _is_nearest(note, at, groups, batch)]
                if not group:
                    text = all_text(unit)
                    record.refuse(
                        "excluded", Note("no-civic-address", None, text or None, f', only "{text}"' if text else "")
                    )
                elif not (may_be_long and self.too_long(record, node)):
                    self._read(node, record, bool(faults))
                    record.statement.remainder = self._surroundings(unit, contents, groups, at, record)
        return records

    def _units(self, element: Element) -> Iterator[Element]:
        if self._local[element.tag] in UNITS:
            yield element
        else:
            for child in element.iterchildren("*"):
                yield from self._units(child)

    def _gather(self, elements: Any, contents: _Contents) -> None:
        for element in elements:
            name = self._local[element.tag]
            if name in _WRAPPERS:
                if children := element[:]:
                    self._gather(children, contents)
            elif name == "civicAddress":
                contents.addresses.append(element)
            elif name == "Point":
                contents.points.append(element)
            elif element.find(".//{*}civicAddress") is not None:
                self._gather(element, contents)
            elif name != "?":
                contents.other.append(element)

    def _check(self, unit: Element, contents: _Contents, batch: Batch) -> list[Note]:
        """On a copy, since a tuple's ID need be unique only in its own presence."""
        documents = (
            [unit] if local(unit.tag) == "presence" else [it for it in contents.addresses if it.tag == self._civic]
        )
        return [note for document in documents for note in self.violations(PIDF, detached(document), batch)]

    def _places(self, addresses: list[Element]) -> list[list[Element]]:
        """Group the translations and the copies of each address, with the one to read first."""
        if len(addresses) < 2:
            return [addresses] if addresses else []
        groups: dict[object, list[Element]] = {}
        for address in addresses:
            parent = address.getparent()
            siblings = [] if parent is None else parent.findall(str(address.tag))
            languages = {it.get(_LANGUAGE, "").lower() for it in siblings[:16]}
            translated = len(siblings) > 1 and len(languages) == len(siblings) and _one_number(siblings)
            content = tuple((child.tag, child.text) for child in address), address.get(self._id)
            groups.setdefault(parent if translated else content, []).append(address)
        return [sorted(group, key=_preference) for group in groups.values()]

    def _read(self, node: Element, record: Record, faulty: bool) -> None:
        known, notes = self._elements, record.notes
        children = node[:]
        elements: dict[Any, Any] = {known.get(child.tag): child.text for child in children}
        stated = record.statement
        stated.elements = elements
        usual = len(elements) == len(children) and None not in elements and all(elements.values())
        if faulty or not usual or any(map(Element.keys, children)):
            elements.clear()
            for child in children:
                self._read_child(child, record, stated)
        joined = " ".join(elements.values())
        if "  " in f" {joined} " or not joined.isprintable():
            for name, text in list(elements.items()):
                elements[name] = token(text)
                if not elements[name]:
                    del elements[name]
                    notes.append(Note("element-empty", name))
        for key, value in node.items():
            if key == self._id:
                stated.id = cleaned("id", value, notes) or None
            elif key == self._authority:
                stated.authority = cleaned("authority", value, notes) or None
            elif key == _LANGUAGE and _LANGUAGE_TAG.fullmatch(value):
                stated.language = value
            else:
                notes += [Note("not-carried", *it) for it in attributes(node) if it[0].endswith(f"@{local(key)}")]
        if node.tag != self._civic:
            notes.append(
                Note("namespace-wrong", "civicAddress", etree.QName(node).namespace or "", self._namespaces["ca"])
            )
        if faulty or node.tag != self._civic:
            notes += loose_text(node)

    def _read_child(self, child: Element, record: Record, stated: Statement) -> None:
        name, notes = local(child.tag), record.notes
        if name == "?" or child.tag == self._attributes:
            return
        text = token(child.text or "")
        if name == "INT":  # profile 7.5.0
            stated.subaddresses += (Subaddress(token(child.get("N", "")), text, child.get("R") == "A"),)
        elif not self._is_ours(child, name, notes):
            value = " ".join(filter(None, [all_text(child), *child.attrib.values()]))
            notes.append(Note("extension-unknown", name, value))
        elif len(child):
            detail = f"{name} holds other elements in place of plain text."
            record.refuse("rejected", Note("record-unreadable", name, all_text(child), detail))
        elif not text:
            notes.append(Note("element-empty", name))
        elif name in stated.elements:
            stated.repeats += ((name, text),)
        else:
            stated.elements[name] = text
            for key, value in attributes(child):
                # The schema gives these two no language.
                if key.endswith("@lang") and _LANGUAGE_TAG.fullmatch(value) and name not in ("country", "PLC"):
                    stated.languages = (stated.languages or {}) | {name: value}
                else:
                    notes.append(Note("not-carried", key, value))

    def _is_ours(self, child: Element, name: str, notes: list[Note]) -> bool:
        """Also in a namespace that can only be a slip for the right one, as in the standard's own examples."""
        entry = self.kit.tables.elements.get(name)
        if entry is None or child.tag in self._elements:
            return entry is not None
        namespace, parent = etree.QName(child).namespace or "", child.getparent()
        if parent is not None and parent.tag != self._civic and namespace == (etree.QName(parent).namespace or ""):
            return True  # reported once, for the civicAddress
        if namespace and "civic" not in namespace.lower():
            return False
        notes.append(Note("namespace-wrong", name, all_text(child), self._namespaces[entry.ns]))
        return True

    def _surroundings(
        self, unit: Element, contents: _Contents, groups: list[list[Element]], at: int, record: Record
    ) -> Surroundings:
        """Take the point that goes with an address, and list what another format would lose."""
        (address, *copies), notes = groups[at], record.notes
        around = Surroundings(self.kit.tables, unit, address, elsewhere=list(copies))
        notes += [Note("translation-dropped", None, all_text(it)) for it in copies if all_text(it) != all_text(address)]
        own, points, other = holder_of(address, unit), contents.points, contents.other
        if len(groups) > 1:
            notes.append(Note("several-addresses"))
            points, other = self._share(around, contents, groups, at, notes)
        for point in points:
            self._read_point(point, describe_one_thing(own, holder_of(point, unit)), record.statement, around)
        for element in (*other, *address.iterfind(self._attributes)):
            if element.tag == self._attributes:
                around.attributes = node_of(self.kit.tables, element)
                around.elsewhere.append(element)
            else:
                around.lost += loss(element)
        entity = unit.get("entity", "")
        made_here = entity.endswith(f"@{ENTITY_DOMAIN}") or entity.startswith(f"pres:{quote(record.label, safe='')}@")
        if entity and not made_here and at == 0:
            around.lost.append(Note("not-carried", "presence/@entity", entity))
        if unit is address or (entity.endswith(f"@{ENTITY_DOMAIN}") and not around.lost and local(own.tag) == "tuple"):
            around.unit = None
        return around

    def _share(
        self, around: Surroundings, contents: _Contents, groups: list[list[Element]], at: int, notes: list[Note]
    ) -> tuple[list[Element], list[Element]]:
        """The points and other contents that go with one address of several. What goes with no one of them for sure
        is reported with the first."""
        unit = around.unit
        assert unit is not None
        others = [it for group in (*groups[:at], *groups[at + 1 :]) for it in group]
        own, theirs = holder_of(around.address, unit), {holder_of(it, unit) for it in others}
        loose = {holder_of(it, unit) for it in unit.iter("{*}location-info")} - theirs - {own}
        unsure = {it for it in loose if any(describe_one_thing(it, holder) for holder in (own, *theirs))}
        beside = [parent for it in others if (parent := it.getparent()) not in (None, around.address.getparent())]
        around.elsewhere += [*others, *beside, *(theirs - {own}), *unsure]
        gone = set(around.elsewhere)
        for element in (*contents.points, *contents.other) if at == 0 else ():
            if holder_of(element, unit) in unsure and element in contents.points:
                notes.append(
                    Note("coordinates-dropped", "Point", all_text(element), "its presence has several addresses")
                )
            elif holder_of(element, unit) in unsure:
                notes += loss(element)
        points, other = (
            [it for it in found if gone.isdisjoint(it.iterancestors())] for found in (contents.points, contents.other)
        )
        return points, other

    @staticmethod
    def _read_point(point: Element, belongs: bool, stated: Statement, around: Surroundings) -> None:
        numbers = all_text(point).split()
        if not belongs:
            reason = "it describes another device or person than the address does"
        elif stated.position:
            reason = "the record has one already"
        elif not (is_in_degrees(point.get("srsName")) and len(numbers) in (2, 3)):
            reason = "it is not in WGS 84"
        else:
            stated.position, around.point = (numbers[1], numbers[0]), point
            around.lost += [Note("not-carried", "altitude", altitude) for altitude in numbers[2:]]
            return
        around.lost.append(Note("coordinates-dropped", "Point", " ".join(numbers), reason))

    def judge(self, judge: Judge, record: Record) -> None:
        judge.as_cldxf(record)

    def aliases(self, record: Record) -> list[str]:
        names: list[str] = []
        for element in (record.origin, *record.origin.iterancestors(), *record.origin.iterfind("{*}tuple")):
            entity = unquote(element.get("entity", ""))
            names += [entity.partition(":")[2].rpartition("@")[0], entity.rpartition(":")[2], element.get("id", "")]
        return [name for name in names if name]

    def original(self, batch: Batch, record: Record) -> tuple[Frame, str]:
        return collection_frame(self.kit.tables), indented(detached(record.origin))


def _preference(address: Element) -> int:
    language = address.get(_LANGUAGE, "").lower().partition("-")[0]
    return {"en": 0, "": 1}.get(language, 2)


def _one_number(addresses: list[Element]) -> bool:
    """Different house numbers are different addresses, whatever their languages."""
    return len({number.strip() for it in addresses if (number := it.findtext("{*}HNO"))}) < 2


def _is_nearest(note: Note, at: int, groups: list[list[Element]], batch: Batch) -> bool:
    """Whether a fault of a presence with several addresses is to be reported with this one."""
    line = (note.line or 0) - batch.line + 1
    starts = (groups[at][0].sourceline or 0, (groups[at + 1][0].sourceline or 0) if at + 1 < len(groups) else None)
    return (at == 0 or line >= starts[0]) and (starts[1] is None or line < starts[1])
