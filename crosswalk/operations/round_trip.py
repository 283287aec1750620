"""The profile's two tests (section 10), on a batch: convert, validate twice, convert back, and compare."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from attrs import evolve

from crosswalk.check.xsd import PIDF
from crosswalk.formats.base import Batch, Reader, Target, Toolkit, Writer
from crosswalk.formats.fgdc.reader import FgdcReader
from crosswalk.formats.fgdc.writer import FgdcWriter
from crosswalk.formats.pidf.reader import PidfReader
from crosswalk.formats.pidf.writer import PidfWriter
from crosswalk.formats.xml import HINT, parse
from crosswalk.formats.xml_split import Piece
from crosswalk.mapping.catalogue import quoted
from crosswalk.model.address import CivicAddress, Elements
from crosswalk.model.finding import Note
from crosswalk.model.record import Record

_STRUCTURE = re.compile(r"<[^ >]++| [\w:]++(?==)").findall  # the names of elements and attributes
_STRUCTURES = 8192
_CACHE_SIZE = 4096  # the trip holds two readers, two writers and xmlschema at once
_HINTS = re.compile(rf"<\?{HINT} .*?\?>")


class _Leg(NamedTuple):
    writer: Writer
    reader: Reader
    schema: str

    def read(self, document: str) -> list[Record]:
        batch = Batch("", "", document.encode(), context=Piece(True, False, 0))
        return self.reader.joined(self.reader.read(batch, []))


class _Traveller(NamedTuple):
    start: Record
    now: Record


class RoundTrip:
    def __init__(self, kit: Toolkit, every_record: bool) -> None:
        """xmlschema is 80 times as slow as libxml2. Unless `every_record`, it checks each distinct structure once."""
        # A flag must not fill in what the trip has lost.
        self.kit = kit = evolve(kit, standardizer=kit.standardizer.unassuming())
        self._fgdc = _Leg(FgdcWriter(kit, Target("fgdc"), _CACHE_SIZE), FgdcReader(kit), "fgdc")
        self._cldxf = _Leg(PidfWriter(kit, Target("cldxf")), PidfReader(kit), PIDF)
        self._every_record = every_record
        self._passed: set[str] = set()

    def test(self, records: Sequence[Record], reader: Reader) -> None:
        """The trip ends in FGDC if it began there, and else in CLDXF-US."""
        from_fgdc = isinstance(reader, FgdcReader)
        travellers = [_Traveller(record, record) for record in records]
        for leg in (self._cldxf, self._fgdc) if from_fgdc else (self._fgdc, self._cldxf):
            travellers = self._travel(travellers, leg)
        for record, back in travellers:
            assert record.address is not None and back.address is not None
            changed = _changes("round-trip-changed", _facts(record.address), _facts(back.address))
            record.notes += [note for note in changed if note.value is not None or note.element != "id"]
            if from_fgdc or not changed:
                after = reader.facts(back) if from_fgdc else back.address.elements
                altered = _changes("round-trip-standardized", reader.facts(record), after)
                record.notes += [note for note in altered if note.value is not None]

    def without_hints(self, address: CivicAddress) -> Elements | None:
        """How its FGDC reads without our hints, which no other product writes. None if it needs none."""
        writer, notes = self._fgdc.writer, list[Note]()
        if not (text := writer.render(evolve(address, id="plain"), None, "1", notes)) or not notes:
            return None
        back = self._fgdc.read(writer.alone(_HINTS.sub("", text)))[0]
        self.kit.standardizer.standardize(back)
        return back.address.elements if back.address else None

    def _travel(self, travellers: list[_Traveller], leg: _Leg) -> list[_Traveller]:
        """Write the records and read them again, which also validates them."""
        written = [(it.start, text) for it in travellers if (text := self._render(it, leg.writer))]
        if not written:
            return []
        frame = leg.writer.frame
        document = "".join([frame.head, *(text for _, text in written), frame.tail])
        lines = list(accumulate((text.count("\n") for _, text in written), initial=frame.head.count("\n") + 1))
        found: dict[int, Record] = {}
        for back in leg.read(document):
            found.setdefault(bisect_right(lines, back.line or 0) - 1, back)
        arrived = []
        for at, (record, text) in enumerate(written):
            back = found[at]
            if faults := [note for note in back.notes if note.code == "schema-violation"]:
                record.notes += [Note("output-invalid", fault.element, None, fault.detail) for fault in faults]
                continue
            self._validate_again(record, text, leg)
            self.kit.standardizer.standardize(back)
            arrived.append(_Traveller(record, back))
        return arrived

    @staticmethod
    def _render(traveller: _Traveller, writer: Writer) -> str | None:
        address, notes = traveller.now.address, list[Note]()
        assert address is not None
        text = writer.render(
            address if address.id else evolve(address, id="conform"), None, str(traveller.start.number), notes
        )
        traveller.start.notes += [note for note in notes if note.code in ("record-unwritable", "address-part-dropped")]
        return text

    def _validate_again(self, record: Record, text: str, leg: _Leg) -> None:
        if (structure := "".join(_STRUCTURE(text))) in self._passed:
            return
        faults = self.kit.explainer.violations(leg.schema, parse(leg.writer.alone(text).encode()))
        record.notes += [Note("validators-disagree", fault.element, fault.value, fault.detail) for _, fault in faults]
        if not (faults or self._every_record) and len(self._passed) < _STRUCTURES:
            self._passed.add(structure)


def _facts(address: CivicAddress) -> Elements:
    identity = {
        "id": address.id,
        "authority": address.authority,
        "longitude": address.longitude,
        "latitude": address.latitude,
    }
    return address.elements | {name: str(value) for name, value in identity.items() if value is not None}


def _changes(code: str, before: Elements, after: Elements) -> list[Note]:
    if before == after:
        return []
    differing = (name for name in before | after if before.get(name, "").casefold() != after.get(name, "").casefold())
    return [Note(code, name, before.get(name), quoted(after.get(name))) for name in differing]
