"""Which of an FGDC record's positions can travel as WGS 84."""

from crosswalk.formats.fgdc.remainder import FgdcRemainder
from crosswalk.formats.nodes import GML
from crosswalk.formats.xml import DEGREES, is_in_degrees
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node, Statement


def settle_position(stated: Statement, remainder: FgdcRemainder) -> None:
    given, name = stated.position, remainder.tables.fgdc.with_role
    for node in remainder.structured:
        if node.name == name["datum"] and given:
            _check_datum(stated, remainder, node)
        elif node.name == name["point"] and not given:
            _take_map_position(stated, remainder, node)


def _check_datum(stated: Statement, remainder: FgdcRemainder, system: Node) -> None:
    """A reference system describes X and Y. Without them, it can only describe the longitude and latitude."""
    authority, code = (
        it.text if (it := system.find(name)) else "" for name in remainder.tables.fgdc.groups[system.name].parts
    )
    projected = "AddressXCoordinate" in remainder.simple
    if stated.position and "EPSG" in authority.upper() and code and code not in DEGREES and not projected:
        position, stated.position = ", ".join(str(it or "") for it in stated.position), None
        remainder.part_losses += (
            Note("coordinates-dropped", "AddressLongitude", position, f"EPSG:{code} is not WGS 84"),
        )


def _take_map_position(stated: Statement, remainder: FgdcRemainder, position: Node) -> None:
    """If it is the first that is said to be in degrees."""
    point = position.find(f"{GML}Point") or position.find("Point")
    if stated.position is None and point and is_in_degrees(point.get("srsName")):
        numbers = next((child.text.split() for child in point.children if child.name.removeprefix(GML) == "pos"), [])
        if len(numbers) >= 2:
            stated.position = numbers[1], numbers[0]
            remainder.structured = tuple(node for node in remainder.structured if node is not position)
            remainder.map_position = position
