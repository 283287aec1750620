"""Which of an FGDC record's positions can travel as WGS 84."""

from crosswalk.formats.xml import DEGREES, Element, is_in_degrees
from crosswalk.model.fgdc import FgdcAddress
from crosswalk.model.finding import Note
from crosswalk.model.record import Record


def check_datum(node: Element, record: Record, fgdc: FgdcAddress) -> None:
    """A reference system describes X and Y. Without them, it can only describe the longitude and latitude."""
    code = (node.findtext("*/{*}AddressCoordinateReferenceSystemID") or DEGREES[0]).strip()
    authority = (node.findtext("*/{*}AddressCoordinateReferenceSystemAuthority") or "").upper()
    if "EPSG" in authority and code not in DEGREES and node.find("{*}AddressXCoordinate") is None:
        position = ", ".join(fgdc.values.pop(name, "") for name in ("AddressLongitude", "AddressLatitude"))
        record.notes.append(Note("coordinates-dropped", "AddressLongitude", position, f"EPSG:{code} is not WGS 84"))


def take_map_position(node: Element, record: Record, fgdc: FgdcAddress) -> None:
    """The first that is said to be in degrees. Its description is still reported."""
    for point in node.iterfind("{*}MapPosition/{*}Point"):
        numbers = (point.findtext("{*}pos") or "").split()
        if is_in_degrees(point) and len(numbers) >= 2:
            fgdc.values["AddressLatitude"], fgdc.values["AddressLongitude"] = numbers[:2]
            record.notes[:] = [
                note._replace(detail=", but for its point") if " ".join(numbers) in (note.value or "") else note
                for note in record.notes
            ]
            return
