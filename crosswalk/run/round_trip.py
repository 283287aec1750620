"""The profile's two tests (section 10), on one record: convert, validate twice, convert back, and compare."""

from attrs import evolve

from crosswalk.check.xsd import PIDF
from crosswalk.formats.base import Batch, Target, Toolkit
from crosswalk.formats.registry import READERS, WRITERS
from crosswalk.formats.xml import parse
from crosswalk.formats.xml_split import Piece
from crosswalk.mapping.catalogue import quoted
from crosswalk.model.address import CivicAddress, Elements
from crosswalk.model.fgdc import FgdcAddress
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.standardize.from_fgdc import FromFgdc
from crosswalk.standardize.options import Assumptions
from crosswalk.standardize.standardizer import Standardizer

_FGDC = ("fgdc", "fgdc", "fgdc")  # the format, its reader and its schema
_CLDXF = ("cldxf", "pidf", PIDF)
_SIMPLE = ("StateName", "ZipCode", "ZipPlus4", "CountryName")


class RoundTrip:
    def __init__(self, kit: Toolkit) -> None:
        hub = Standardizer(kit.tables, Assumptions())  # a flag must not fill in what the trip has lost
        self.kit = kit = evolve(kit, hub=hub, from_fgdc=FromFgdc(hub))
        self._writers = {name: WRITERS[name](kit, Target(name)) for name, _, _ in (_FGDC, _CLDXF)}
        self._readers = {family: READERS[family](kit) for _, family, _ in (_FGDC, _CLDXF)}

    def test(self, record: Record, given: Elements | None) -> None:
        """`given` are the elements of a source other than FGDC, before they were standardized."""
        assert record.address is not None
        start, back = record.address, record
        for leg in (_CLDXF, _FGDC) if record.fgdc else (_FGDC, _CLDXF):
            if (found := self._leg(back, record, *leg)) is None:
                return
            back = found
        assert back.address is not None
        changed = _changes("round-trip-changed", _facts(start), _facts(back.address))
        record.notes += [note for note in changed if note.value is not None or note.element != "id"]
        if record.fgdc and back.fgdc:
            before, after = _fgdc_facts(record.fgdc), _fgdc_facts(back.fgdc)
        else:
            before, after = given or {}, back.address.elements
        if record.fgdc or not changed:
            altered = _changes("round-trip-standardized", before, after)
            record.notes += [note for note in altered if note.value is not None]

    def _leg(self, current: Record, record: Record, name: str, family: str, schema: str) -> Record | None:
        """Write the record, validate it, and read it again."""
        assert current.address is not None
        writer, notes = self._writers[name], list[Note]()
        text = writer.render(evolve(current.address, id=current.address.id or "conform"), "1", notes)
        record.notes += [note for note in notes if note.code in ("record-unwritable", "address-part-dropped")]
        if text is None:
            return None
        document = writer.alone(text).encode()
        if faults := self.kit.schemas.violations(schema, parse(document)):
            record.notes += [Note("output-invalid", fault.element, None, fault.detail) for fault in faults]
            return None
        second = self.kit.explainer.violations(schema, parse(document))
        record.notes += [Note("validators-disagree", fault.element, fault.value, fault.detail) for _, fault in second]
        records = self._readers[family].read(Batch(family, "", document, context=Piece(True, False, 0)), [])
        back = self.kit.from_fgdc.merge_mileposts(records)[0]
        (self.kit.from_fgdc.convert if back.fgdc else self.kit.hub.standardize)(back)
        return back


def _facts(address: CivicAddress) -> Elements:
    identity = {
        "id": address.id,
        "authority": address.authority,
        "longitude": address.longitude,
        "latitude": address.latitude,
    }
    return address.elements | {name: str(value) for name, value in identity.items() if value is not None}


def _fgdc_facts(fgdc: FgdcAddress) -> Elements:
    """What the profile carries (9.1). What it drops has its own findings."""
    facts = {part.name: part.text for part in (*fgdc.number, *fgdc.street)}
    facts |= {name: fgdc.values[name] for name in _SIMPLE if fgdc.values.get(name)}
    lists = {
        "PlaceName": [part.text for part in (*fgdc.community, *fgdc.places)],
        "LandmarkName": list(fgdc.landmarks),
        "SubaddressElement": [item.text for item in fgdc.subaddresses],
    }
    return (
        facts
        | {name: "; ".join(sorted(texts)) for name, texts in lists.items() if texts}
        | {"class": fgdc.address_class}
    )


def _changes(code: str, before: Elements, after: Elements) -> list[Note]:
    differing = (name for name in before | after if before.get(name, "").casefold() != after.get(name, "").casefold())
    return [Note(code, name, before.get(name), quoted(after.get(name))) for name in differing]
