"""Read a numbered record and its linked milepost record as one (profile 7.3.4)."""

from lxml import etree

from crosswalk.formats.fgdc.numbers import NumberTransform
from crosswalk.formats.fgdc.remainder import FgdcRemainder
from crosswalk.formats.xml import all_text, parse
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.standardize.identity import milepost_id
from crosswalk.standardize.number import NAMES

_OWN = (*NAMES, "PCE")  # the elements in which the two may differ


def are_linked(head: bytes, first: bytes, second: bytes, tail: bytes) -> bool:
    """Whether two records name each other, and so must stay in one batch."""
    if b"RelatedAddressI" not in first or b"RelatedAddressI" not in second:
        return False
    try:
        roots = [parse(head + record + tail) for record in (first, second)]
    except etree.XMLSyntaxError:
        return True  # the reader will say what is wrong
    a, b = ({all_text(it) for it in root.iter("{*}AddressId", "{*}AddressID")} for root in roots)
    to_b, to_a = ({all_text(it) for it in root.iter("{*}RelatedAddressId", "{*}RelatedAddressID")} for root in roots)
    return bool(a & to_a and b & to_b)


def joined(records: list[Record], numbers: NumberTransform) -> list[Record]:
    if not any(getattr(record.statement.remainder, "structured", None) for record in records):
        return records
    result: list[Record] = []
    related = numbers.tables.fgdc.with_role["related"]
    for record in records:
        if result and _names(record, result[-1], related) and _names(result[-1], record, related):
            if pair := _in_order(result[-1], record, numbers):
                result[-1] = _merged(*pair, related)
                continue
        result.append(record)
    return result


def _names(record: Record, other: Record, related: str) -> bool:
    remainder = record.statement.remainder
    if isinstance(remainder, FgdcRemainder):
        for node in remainder.structured:
            if node.name == related and node.text == other.statement.id:
                return record.status == "accepted"
    return False


def _in_order(a: Record, b: Record, numbers: NumberTransform) -> tuple[Record, Record, str] | None:
    """The numbered record, the other, and its milepost, if that is all in which they differ."""
    for first, second in ((a, b), (b, a)) if _shared(a.statement) == _shared(b.statement) else ():
        own, other = (numbers.standard(it.statement.elements, it.statement.gaps) for it in (first, second))
        if own and "MP" not in own and other.keys() == {"MP"}:
            return first, second, other["MP"]
    return None


def _shared(stated: Statement) -> tuple[object, ...]:
    assert isinstance(stated.remainder, FgdcRemainder)
    elements = {name: value for name, value in stated.elements.items() if name not in _OWN}
    parts = (stated.places, stated.communities, stated.last_line, stated.landmarks, stated.subaddresses)
    return stated.remainder.address_class, stated.remainder.excluded, elements, *parts, stated.feature_types


def _merged(first: Record, second: Record, marker: str, related: str) -> Record:
    a, b = first.statement, second.statement
    assert isinstance(a.remainder, FgdcRemainder) and isinstance(b.remainder, FgdcRemainder)
    a.elements["MP"] = marker
    if "PCE" in b.elements:
        a.elements.setdefault("PCE", b.elements["PCE"])
    a.authority, a.position, a.county_code = (
        a.authority or b.authority,
        a.position or b.position,
        a.county_code or b.county_code,
    )
    differing = {
        "AddressId": (milepost_id(a.id), b.id),
        "AddressAuthority": (a.authority, b.authority),
        "ZipPlus4": (a.elements.get("PCE"), b.elements.get("PCE")),
        "ANSIStateCountyCode": (a.county_code, b.county_code),
        "AddressLongitude, AddressLatitude": tuple(it and ", ".join(map(str, it)) for it in (a.position, b.position)),
    }
    for name, (kept, value) in differing.items():
        if value and value != kept:
            first.notes.append(Note("not-carried", name, str(value), ": it is that of the merged milepost record"))
    a.remainder.milepost_id = b.id
    a.remainder.structured = tuple(it for it in a.remainder.structured if (it.name, it.text) != (related, b.id))
    b.remainder.structured = tuple(it for it in b.remainder.structured if (it.name, it.text) != (related, a.id))
    first.notes += [note for note in b.remainder.losses(False) if note not in a.remainder.losses(False)]
    first.notes += [*second.notes, Note("milepost-merged", "MP", b.id)]
    first.origin = [*first.origin, *second.origin]
    return first
