"""Find each civicAddress at any depth, and make a record of it with what surrounds it."""

from collections.abc import Callable, Iterator
from itertools import count, repeat
from typing import NamedTuple
from urllib.parse import quote, unquote

from crosswalk.check.as_given import Judge
from crosswalk.check.xsd import PIDF
from crosswalk.formats.base import Batch, Frame, Toolkit
from crosswalk.formats.markups import Markups, ValueMatters, Values, builder, record_texts
from crosswalk.formats.nodes import node_of
from crosswalk.formats.pidf.address import AddressReader, reworded_for_parts
from crosswalk.formats.pidf.contents import Contents, Sorter
from crosswalk.formats.pidf.lost import is_service_boundary, other_locations
from crosswalk.formats.pidf.shapes import shape_notes
from crosswalk.formats.pidf.sharing import Sharing
from crosswalk.formats.pidf.structure import SHAPES, holder_of
from crosswalk.formats.pidf.surroundings import Surroundings, describe_one_thing, loss
from crosswalk.formats.pidf.writer import ENTITY_DOMAIN, collection_frame
from crosswalk.formats.xml import (
    Element,
    XmlReader,
    all_text,
    detached,
    indented,
    is_in_degrees,
    local,
    parse_batch,
    refuse_deep,
)
from crosswalk.formats.xml_split import Piece
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement

UNITS = ("presence", "geopriv", "location-info", "civicAddress")
_OUR_DOMAIN = f"@{ENTITY_DOMAIN}"


class _Form(NamedTuple):
    """How to read the presences of one markup."""

    values: Callable[[Values], tuple[Statement, str, str]]  # with the entity, and the text of the point
    lines: int  # from the presence to its address


class PidfReader(XmlReader):
    remainder = Surroundings
    states_country = True

    def __init__(self, kit: Toolkit) -> None:
        super().__init__(kit)
        namespaces = kit.tables.namespaces
        self._collection, self._attributes = (f"{{{namespaces['cw']}}}{it}" for it in ("addresses", "attributes"))
        declared = [("ca", "civicAddress")]
        if PIDF not in kit.schemas.copies:  # a user's schema may have no more than that
            declared += [("cl", "civicAddress"), ("gp", "geopriv"), *((it, name) for name, it in SHAPES.items())]
        self._declared = {f"{{{namespaces[prefix]}}}{name}" for prefix, name in declared}
        self._sorter = Sorter(namespaces)
        self._addresses = AddressReader(kit.tables)
        self._markups = Markups(self._learn, identities=True)

    def read(self, batch: Batch, notes: list[Note]) -> list[Record]:
        root = parse_batch(batch)
        schemas = self.kit.schemas
        all_valid = root.tag == self._collection and PIDF not in schemas.copies and schemas.is_valid(PIDF, root)
        units = list(root.iterchildren("*") if all_valid else _units(root))
        texts = record_texts(batch.data, units) if all_valid and not self.may_be_long(batch) else None
        records, expected = [], self._markups.found + len(units)
        for number, unit, text in zip(count(batch.first), units, texts or repeat("")):
            if text and (record := self._read_by_markup(unit, text, number, batch)):
                records.append(record)
            elif all_valid or not is_service_boundary(unit):
                records += self._read_unit(unit, number, batch, all_valid)
            else:
                line = _line(unit, batch)
                notes.append(Note("service-boundary-skipped", "serviceBoundary", all_text(unit), line=line))
        if self._markups.found != expected or not units:
            refuse_deep(root, batch)
        return records

    def _read_by_markup(self, unit: Element, text: str, number: int, batch: Batch) -> Record | None:
        """One address, perhaps with its point, in a presence that crosswalk made."""
        form, values = self._markups.find(text, unit)
        if form is None:
            return None
        stated, entity, point = form.values(values)
        if point:
            latitude, _, longitude = point.partition(" ")
            stated.position = longitude, latitude
        if not entity.endswith(_OUR_DOMAIN) or point.count(" ") != bool(point):
            return None
        return Record(number, batch.line - 1 + (unit.sourceline or 1) + form.lines, [], unit, stated)

    def _learn(self, unit: Element) -> _Form:
        """From a presence with placeholders, which is given an entity and a position that can be read."""
        entity, numbers = unit.get("entity", _OUR_DOMAIN), unit.find(".//{*}pos")
        point = "" if numbers is None else numbers.text or ""
        if entity != _OUR_DOMAIN:
            unit.set("entity", _OUR_DOMAIN)
        if numbers is not None:
            numbers.text = "1 2"
        record, *more = self._read_unit(unit, 1, Batch("", "", b"", context=Piece(False, False, 0)), True)
        stated, around = record.statement, record.statement.remainder
        if more or record.notes or not isinstance(around, Surroundings) or around.unit is not None:
            raise ValueMatters
        if around.elsewhere or bool(point) != bool(stated.position):
            raise ValueMatters
        stated.remainder = None
        return _Form(builder((stated, entity, point)), (record.line or 1) - (unit.sourceline or 1))

    def _read_unit(self, unit: Element, number: int, batch: Batch, is_valid: bool) -> list[Record]:
        contents = self._sorter.contents(unit)
        faults = [] if is_valid else self._check(unit, contents, batch)
        groups = self._sorter.places(contents.addresses)
        shared = Sharing(unit, contents) if len(groups) > 1 else None
        misplaced = [note._replace(line=_line(it, batch)) for it, note in contents.misplaced]
        remarks = [*misplaced, *faults, *([] if is_valid else other_locations(unit))]
        records = []
        for at, group in enumerate(groups or [[]]):
            node = group[0] if group else unit
            notes = [note for note in remarks if not shared or _is_nearest(note, at, groups, batch)]
            label = f"{number}.{at + 1}" if at else number
            record = Record(label, _line(node, batch), notes, node if shared else unit, Statement({}))
            records.append(record)
            if not group:
                text = all_text(unit)
                record.refuse(
                    "excluded", Note("no-civic-address", None, text or None, f', only "{text}"' if text else "")
                )
            elif not (self.may_be_long(batch) and self.too_long(record, node)):
                self._addresses.read(node, record, bool(faults))
                record.statement.remainder = self._surroundings(unit, contents, group, shared, at == 0, record)
        return records

    def _check(self, unit: Element, contents: Contents, batch: Batch) -> list[Note]:
        """On a copy, since a tuple's ID need be unique only in its own presence."""
        if local(unit.tag) == "presence" or unit.tag in self._declared:
            documents = [unit]
        else:
            documents = [
                it for it in (*contents.addresses, *contents.points, *contents.other) if it.tag in self._declared
            ]
        faults = [note for document in documents for note in self.violations(PIDF, detached(document), batch)]
        return faults and reworded_for_parts(unit, faults, batch.line)

    def _surroundings(
        self,
        unit: Element,
        contents: Contents,
        group: list[Element],
        shared: Sharing | None,
        first: bool,
        record: Record,
    ) -> Surroundings:
        """Take the point that goes with an address, and list what another format would lose."""
        (address, *copies), notes = group, record.notes
        around = Surroundings(self.kit.tables, unit, address, elsewhere=list(copies))
        notes += [Note("translation-dropped", None, all_text(it)) for it in copies if all_text(it) != all_text(address)]
        own, points, other = holder_of(address, unit), contents.points, contents.other
        if shared:
            notes += [Note("several-addresses"), *(shared.unsure() if first else ())]
            points, other = shared.narrow(around)
        for point in points:
            self._read_point(point, describe_one_thing(own, holder_of(point, unit)), record.statement, around)
        for element in (*other, *address.iterfind(self._attributes)):
            if element.tag == self._attributes:
                around.attributes = node_of(self.kit.tables, element)
                around.elsewhere.append(element)
            else:
                around.lost += loss(element)
                if local(element.tag) in SHAPES:
                    notes += shape_notes(element)
        entity = unit.get("entity", "")
        made_here = entity.endswith(_OUR_DOMAIN) or entity.startswith(f"pres:{quote(record.label, safe='')}@")
        if entity and not made_here and first:
            around.lost.append(Note("not-carried", "presence/@entity", entity))
        if unit is address or (entity.endswith(_OUR_DOMAIN) and not around.lost and local(own.tag) == "tuple"):
            around.unit = None
        return around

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


def _units(element: Element) -> Iterator[Element]:
    if local(element.tag) in UNITS:
        yield element
    else:
        for child in element.iterchildren("*"):
            yield from _units(child)


def _line(element: Element, batch: Batch) -> int:
    return batch.line - 1 + (element.sourceline or 1)


def _is_nearest(note: Note, at: int, groups: list[list[Element]], batch: Batch) -> bool:
    """Whether a fault of a presence with several addresses is to be reported with this one."""
    line = (note.line or 0) - batch.line + 1
    starts = (groups[at][0].sourceline or 0, (groups[at + 1][0].sourceline or 0) if at + 1 < len(groups) else None)
    return (at == 0 or line >= starts[0]) and (starts[1] is None or line < starts[1])
