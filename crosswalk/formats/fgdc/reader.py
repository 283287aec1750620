"""Read FGDC records by their local names, in any of the three schemas, at any depth of a host document."""

from collections.abc import Iterator
from functools import partial
from itertools import count

from lxml import etree

from crosswalk.check.as_given import Judge
from crosswalk.check.rules import eased_for_fgdc
from crosswalk.formats.base import Batch, Frame, Toolkit
from crosswalk.formats.fgdc import mileposts
from crosswalk.formats.fgdc.mend import mended
from crosswalk.formats.fgdc.named import subaddress_of
from crosswalk.formats.fgdc.remainder import FgdcRemainder
from crosswalk.formats.fgdc.statements import Statements
from crosswalk.formats.fgdc.writer import collection_frame
from crosswalk.formats.markups import record_texts
from crosswalk.formats.nodes import node_of
from crosswalk.formats.xml import (
    Element,
    XmlReader,
    all_text,
    detached,
    indented,
    local,
    loose_text,
    parse_batch,
    refuse_deep,
)
from crosswalk.mapping.fgdc import GENERAL, PLACE_VALUES, REFERENCE_SYSTEM, SUBADDRESS
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.text.clean import printable

COLLECTION = "AddressCollection"


class FgdcReader(XmlReader):
    remainder = FgdcRemainder

    def __init__(self, kit: Toolkit) -> None:
        super().__init__(kit)
        self._versions = kit.tables.fgdc.versions
        self._by_namespace = {
            uri: name for name, it in self._versions.items() for uri in (it.namespace, it.inner) if uri
        }
        self._classes = kit.tables.fgdc.classes
        self._statements = Statements(kit.standardizer)
        self._name_of = self._statements.walker.name_of

    def read(self, batch: Batch, notes: list[Note]) -> list[Record]:
        root = parse_batch(batch)
        kind = self._by_namespace.get(etree.QName(root).namespace or "") if local(root.tag) == COLLECTION else None
        all_valid = kind is not None and self.kit.schemas.is_valid(kind, root)
        if not all_valid and local(root.tag) == COLLECTION:
            notes += self._check_collection(root, kind or "fgdc", batch)
            all_valid = kind is not None and self.kit.schemas.is_valid(kind, root)
        nodes = list(root.iterchildren("*") if all_valid else self._nodes(root))
        offset, read = batch.line - 1, self._statements.read
        usual = all_valid and not self.may_be_long(batch) and root.find(f"{{*}}{REFERENCE_SYSTEM}") is None
        if usual and (texts := record_texts(batch.data, nodes)):
            markups, numbered = self._statements.markups, zip(count(batch.first), nodes, texts)
            expected = markups.found + len(nodes)
            records = [read(node, number, offset + (node.sourceline or 1), [], text) for number, node, text in numbered]
            if markups.found != expected:
                refuse_deep(root, batch)
            return records
        refuse_deep(root, batch)
        return [self._read_with_care(node, number, batch, all_valid) for number, node in enumerate(nodes, batch.first)]

    def _read_with_care(self, node: Element, number: int, batch: Batch, is_valid: bool) -> Record:
        name, line = self._name_of(node), batch.line - 1 + (node.sourceline or 1)
        record = Record(
            number, line, [] if is_valid else self.violations(*self._wrapped(node), batch), [node], Statement({})
        )
        if name == REFERENCE_SYSTEM:
            record.is_address = False
            excluded = Note("not-carried", name, all_text(node), ": it is no address", line=line)
            source = partial(node_of, self.kit.tables, node)
            record.statement.remainder = FgdcRemainder(self.kit.tables, source, name, {}, excluded=excluded)
        elif name not in self._classes:
            detail = f"{local(node.tag)} is not a class of FGDC address."
            record.refuse("rejected", Note("record-unreadable", name, all_text(node), detail))
        elif not (self.may_be_long(batch) and self.too_long(record, node)):
            shaped = (
                mended(node, record, self.kit.tables.fgdc, self._statements.walker.simple) if record.notes else node
            )
            read = self._statements.read(shaped, number, line, record.notes)
            record.statement = read.statement
            record.status = "rejected" if read.status == "rejected" else record.status
        return record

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
        name = self._name_of(element)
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
            twin.tag = etree.QName(version.namespace if version.inner else None, self._name_of(node)).text
        prefixes = {"addr": version.namespace}
        collection = etree.Element(f"{{{version.namespace}}}{COLLECTION}", version=version.version, nsmap=prefixes)
        collection.append(twin)
        return kind, collection

    def original(self, batch: Batch, record: Record) -> tuple[Frame, str]:
        wrapped = [self._wrapped(node) for node in record.origin]
        text = "".join(indented(detached(collection[0])) for _, collection in wrapped)
        return collection_frame(self._versions[wrapped[0][0]]), text

    def joined(self, records: list[Record]) -> list[Record]:
        return mileposts.joined(records, self._statements.numbers)

    def judge(self, judge: Judge, record: Record) -> None:
        """FGDC's own content rules, and what would keep the record from being conformant CLDXF-US."""
        stated = record.statement
        assert isinstance(stated.remainder, FgdcRemainder)
        if not stated.id:
            record.notes.append(Note("id-missing", "AddressId"))
        if not stated.last_line and stated.remainder.address_class != GENERAL:
            named = stated.places or not stated.elements.keys().isdisjoint(self._statements.places.names)
            given = (("PlaceName", named), ("StateName", "A1" in stated.elements))
            record.notes += [Note("fgdc-place-missing", name) for name, value in given if not value]
        judge.as_parts(record, only=("word-abbreviated",))
        record.notes[:] = eased_for_fgdc(self.kit.tables, record.notes)

    def facts(self, record: Record) -> Elements:
        """What the profile carries (9.1). What it drops has its own findings."""
        remainder = record.statement.remainder
        assert isinstance(remainder, FgdcRemainder)
        found: dict[str, list[str]] = {}
        for part in remainder.source().children:
            for node in part.children if part.name.startswith("Complete") else [part] * (part.name in PLACE_VALUES):
                text = subaddress_of(node).text if node.name == SUBADDRESS else node.text
                found.setdefault(node.name, []).append(printable(text))
        facts = {name: "; ".join(sorted(texts)) for name, texts in found.items() if any(texts)}
        return facts | {"class": remainder.address_class}
