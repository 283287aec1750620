"""Settle a column whose name says little or nothing. It needs unmistakable values, in their usual place."""

from collections.abc import Container

from crosswalk.formats.table.evidence import STREET, WHOLE, Evidence, Slot
from crosswalk.formats.table.fits import HALF, MOST, decimal


def settle_by_values(table: Evidence, given: Container[str]) -> None:
    if "HNO" not in given and not table.first("HNO", "HNC", "MP", "address") and (low := _low_end(table)):
        low.settle("HNO", "it is the only number, or the low end of a range")
    for slot in [*table.free()] * 2:  # a unit is settled by its type, on either side
        if slot.settled:
            continue
        role, reason = _street_part(table, slot) or _door_part(table, slot) or (None, "")
        if role and role not in given and not table.first(role):
            slot.settle(role, reason)
    if not table.first("RD", *WHOLE):
        lines = [it for it in table.free(widely=True) if table.mostly("address", it) and table.is_address(it)]
        if lines and table.fill(line := max(lines, key=lambda it: it.filled)) > HALF:
            line.settle("address", "its values are whole addresses")


def _low_end(table: Evidence) -> Slot | None:
    """Of ADDRESS_LOW and ADDRESS_HIGH, if most rows are one address. A road's ranges are wide, and have two sides."""
    ends = [it for it in table.free(widely=True) if it.hint.about == "range" and table.mostly("HNO", it)]
    if not 0 < len(ends) <= 2 or not table.first("RD", "street") or table.fill(ends[0]) <= HALF:
        return None
    low, high = ends[0], ends[-1]
    if not (low.hint.of("HNO") or (low is not high and low.hint.words & {"address", "street"})):
        return None
    rows = [(decimal(it[low.at]) or 0, decimal(it[high.at]) or 0) for it in table.survey.spread]
    is_rising = sum(0 < end < start for start, end in rows) <= 0.1 * len(rows)
    is_single = sum(end in (0, start) and start % 100 > 0 for start, end in rows) > HALF * len(rows)
    return low if is_rising and is_single else None


def _street_part(table: Evidence, slot: Slot) -> tuple[str, str] | None:
    name, number, kind = table.first("RD"), table.first("HNO"), table.first("STS")
    if not name:
        return None
    if slot.at == name.at + 1 and not kind and table.mostly("sure type", slot):
        return "STS", "its values, after the street name"
    is_sparse = table.fill(slot) < HALF
    if kind and name.at < kind.at == slot.at - 1 and table.mostly("POD", slot) and not table.is_of_plat(slot):
        is_second = table.first("PRD") and is_sparse and len(slot.profile.counts) > 1
        if is_second or table.mostly("quadrant", slot):
            return "POD", "its values, after the street type"
    if number and number.at < slot.at == name.at - 1:
        if table.mostly("PRD", slot) and len(slot.profile.counts) > 1:
            return "PRD", "its values, between the number and the street name"
        if kind and is_sparse and table.mostly("known type", slot) and table.found_in(slot, [kind]) < HALF:
            return "STP", "its values, between the number and the street name"
    return None


def _door_part(table: Evidence, slot: Slot) -> tuple[str, str] | None:
    if not table.first("RD", *WHOLE) or table.fill(slot) > MOST or not table.mostly("label", slot):
        return None
    number, kind, street = table.first("HNO"), table.first("unit_type"), table.used(*STREET, "street")
    if number and street and number.at + 1 == slot.at < min(it.at for it in street):
        if table.share("fraction", slot) >= 0.05 and table.share("digits", slot) < 0.1:
            return "HNS", "its values, after the number"
    # An owner's address has units too.
    has_other = any(it.hint.about == "mailing" or table.is_address(it) for it in table.slots if not it.settled)
    if has_other or table.first("UNIT", "UNIT_VALUE"):
        return None
    if not kind and table.mostly("unit_type", slot) and table.mostly("unit of door", slot):
        return "unit_type", "its values are types of unit"
    if kind and abs(slot.at - kind.at) == 1 and abs(slot.filled - kind.filled) <= (1 - MOST) * kind.filled:
        return "UNIT", f"its values, beside {kind.label}"
    if table.mostly("typed unit", slot) and table.mostly("unit of door", slot):
        return "UNIT", "its values are units"
    return None
