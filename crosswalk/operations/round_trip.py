"""The profile's two tests (section 10), on one record: convert, validate twice, convert back, and compare."""

from attrs import evolve

from crosswalk.check.xsd import PIDF
from crosswalk.formats.base import Batch, Reader, Target, Toolkit
from crosswalk.formats.fgdc.reader import FgdcReader
from crosswalk.formats.fgdc.writer import FgdcWriter
from crosswalk.formats.pidf.reader import PidfReader
from crosswalk.formats.pidf.writer import PidfWriter
from crosswalk.formats.xml import parse
from crosswalk.formats.xml_split import Piece
from crosswalk.mapping.catalogue import quoted
from crosswalk.model.address import CivicAddress, Elements
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.standardize.options import Assumptions
from crosswalk.standardize.standardizer import Standardizer


class RoundTrip:
    def __init__(self, kit: Toolkit) -> None:
        # A flag must not fill in what the trip has lost.
        self.kit = kit = evolve(kit, standardizer=Standardizer(kit.tables, Assumptions()))
        self._fgdc = FgdcWriter(kit, Target("fgdc")), FgdcReader(kit), "fgdc"
        self._cldxf = PidfWriter(kit, Target("cldxf")), PidfReader(kit), PIDF

    def test(self, record: Record, reader: Reader) -> None:
        """The trip ends in FGDC if it began there, and else in CLDXF-US."""
        assert record.address is not None
        from_fgdc, back = isinstance(reader, FgdcReader), record
        for leg in (self._cldxf, self._fgdc) if from_fgdc else (self._fgdc, self._cldxf):
            if (found := self._leg(back, record, *leg)) is None:
                return
            back = found
        assert back.address is not None
        changed = _changes("round-trip-changed", _facts(record.address), _facts(back.address))
        record.notes += [note for note in changed if note.value is not None or note.element != "id"]
        if from_fgdc or not changed:
            after = reader.facts(back) if from_fgdc else back.address.elements
            altered = _changes("round-trip-standardized", reader.facts(record), after)
            record.notes += [note for note in altered if note.value is not None]

    def _leg(
        self, current: Record, record: Record, writer: FgdcWriter | PidfWriter, reader: Reader, schema: str
    ) -> Record | None:
        """Write the record, validate it, and read it again."""
        assert current.address is not None
        notes: list[Note] = []
        text = writer.render(evolve(current.address, id=current.address.id or "conform"), None, "1", notes)
        record.notes += [note for note in notes if note.code in ("record-unwritable", "address-part-dropped")]
        if text is None:
            return None
        document = writer.alone(text).encode()
        if faults := self.kit.schemas.violations(schema, parse(document)):
            record.notes += [Note("output-invalid", fault.element, None, fault.detail) for fault in faults]
            return None
        second = self.kit.explainer.violations(schema, parse(document))
        record.notes += [Note("validators-disagree", fault.element, fault.value, fault.detail) for _, fault in second]
        back = reader.joined(reader.read(Batch("", "", document, context=Piece(True, False, 0)), []))[0]
        self.kit.standardizer.standardize(back)
        return back


def _facts(address: CivicAddress) -> Elements:
    identity = {
        "id": address.id,
        "authority": address.authority,
        "longitude": address.longitude,
        "latitude": address.latitude,
    }
    return address.elements | {name: str(value) for name, value in identity.items() if value is not None}


def _changes(code: str, before: Elements, after: Elements) -> list[Note]:
    differing = (name for name in before | after if before.get(name, "").casefold() != after.get(name, "").casefold())
    return [Note(code, name, before.get(name), quoted(after.get(name))) for name in differing]
