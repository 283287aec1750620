"""What a LoST message (RFC 5222) says of the addresses in it."""

from crosswalk.formats.xml import Element, all_text, local
from crosswalk.model.finding import Note

_REQUESTS = ("findService", "listServicesByLocation")


def is_service_boundary(unit: Element) -> bool:
    parent = unit.getparent()
    return parent is not None and local(parent.tag) == "serviceBoundary"


def other_locations(unit: Element) -> list[Note]:
    """For the first address of a request: each of its other locations."""
    location = unit.getparent()
    request = None if location is None else location.getparent()
    if request is None or local(request.tag) not in _REQUESTS or request.find("*/{*}civicAddress") is not unit:
        return []
    fates = {True: "is taken as a record of its own", False: "is not carried"}
    return [
        Note("several-locations", "location", all_text(it), fates[local(it.tag) == "civicAddress"])
        for it in request.iterfind("{*}location/*")
        if it is not unit
    ]
