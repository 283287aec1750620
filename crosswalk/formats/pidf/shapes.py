"""What RFC 5491, section 5, asks of a shape beyond its schema."""

from crosswalk.formats.xml import Element, all_text, local
from crosswalk.model.finding import Note

_DIMENSIONS = {"urn:ogc:def:crs:EPSG::4326": 2, "urn:ogc:def:crs:EPSG::4979": 3}
_METRES = ("urn:ogc:def:uom:EPSG::9001",)
_DEGREES_OR_RADIANS = ("urn:ogc:def:uom:EPSG::9102", "urn:ogc:def:uom:EPSG::9101")
_ANGLES = ("orientation", "startAngle", "openingAngle")


def shape_notes(shape: Element) -> list[Note]:
    try:
        fault = _fault_of_positions(shape) or _fault_of_measures(shape)
    except ValueError:  # no number, which the schema has said
        return []
    return [Note("shape-not-sound", local(shape.tag), all_text(shape), fault)] if fault else []


def _fault_of_positions(shape: Element) -> str | None:
    size = _DIMENSIONS.get(shape.get("srsName", "").strip())
    if size is None:
        return f"needs the srsName {' or '.join(_DIMENSIONS)}"
    positions = []
    for element in shape.iter("{*}pos", "{*}posList"):
        numbers = [float(it) for it in (element.text or "").split()]
        if len(numbers) % size or (local(element.tag) == "pos" and len(numbers) != size):
            return f"needs {size} numbers for each position"
        positions += [numbers[at : at + size] for at in range(0, len(numbers), size)]
    if not all(abs(it[0]) <= 90 and abs(it[1]) <= 180 for it in positions):
        return "has a position that is not a latitude and then a longitude"
    if shape.find(".//{*}LinearRing") is not None and (len(positions) < 4 or positions[0] != positions[-1]):
        return "needs a ring of at least three corners that ends where it starts"
    return None if positions else "has no position"


def _fault_of_measures(shape: Element) -> str | None:
    for element in shape.iterfind("*[@uom]"):
        name = local(element.tag)
        units = _DEGREES_OR_RADIANS if name in _ANGLES else _METRES
        if element.get("uom", "").strip() not in units:
            return f"needs the uom {' or '.join(units)} for its {name}"
        if name not in (*_ANGLES, "height") and not 0 <= float(element.text or "") < float("inf"):
            return f"has a {name} that is no length"
    return None
