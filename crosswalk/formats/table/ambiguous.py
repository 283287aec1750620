"""Settle a name that has several meanings, such as SUFFIX, ST or DIR, by its values and its place."""

from collections import Counter
from collections.abc import Container

from crosswalk.formats.table.evidence import (
    NUMBER,
    PLACES,
    STREET,
    WHOLE,
    Evidence,
    Slot,
)
from crosswalk.formats.table.fits import HALF, MOST
from crosswalk.formats.table.names import AMBIGUOUS, FAINT
from crosswalk.formats.table.sheet import GEOMETRY

_WITNESSES = 3  # rows or streets


def settle_ambiguous(table: Evidence, given: Container[str]) -> None:
    named = [it for it in table.free() if it.hint.roles]
    for slot in sorted(named, key=lambda it: -max(it.hint.roles.values())):
        roles = [role for role in slot.hint.ranked(FAINT) if role not in given and not table.first(role)]
        roles = [role for role in roles if _settles(table, slot, role)]
        if role := _chosen(table, slot, roles):
            slot.settle(role, "its values settle its name")


def _settles(table: Evidence, slot: Slot, role: str) -> bool:
    """Whether the values, and the column's place, leave no doubt of a role that the name allows."""
    is_faint, has_street = slot.hint.of(role) < AMBIGUOUS, table.first("RD", "street")
    if (role in STREET and role != "RD" and not has_street) or (role in ("UNIT", "POD") and table.is_of_plat(slot)):
        return False
    match role:
        case "HNP":
            return table.leads_number(slot) and table.share("grid", slot) > 0
        case "PRD" | "POD":
            return (
                not table.leads_number(slot)
                and table.mostly(role, slot)
                and not (is_faint and slot.hint.of(role) == FAINT)
            )
        case "STS":
            is_pre_type = has_street and slot.at < has_street.at and table.fill(slot) < HALF
            return table.mostly(role, slot) and table.share("sure type", slot) >= 0.3 and not is_pre_type
        case "STP":
            return table.mostly("known type", slot) and table.fill(slot) < HALF
        case "PRM" | "POM":
            return table.share("pre modifier" if role == "PRM" else "post modifier", slot) >= HALF
        case "HNS" | "UNIT" | "BLD":
            if (
                slot.hint.of("address")
                and not slot.hint.of_site
                and any(it.hint.of_site for it in table.used(*WHOLE, "RD"))
            ):
                return False  # ADDRESS2 beside SITUS_ADDR is the owner's
            if "lot" in slot.hint.words and "unit" not in slot.hint.words and not table.mostly("typed unit", slot):
                return False
            if table.share("digits", slot) > 1 - MOST and (role == "HNS" or table.share("fraction", slot)):
                return False  # the end of a range, or suffixes and units in one column
            is_sparse = table.fill(slot) < MOST or table.survey.count < 10
            is_plain = table.mostly("typed unit", slot) or ("unit" in slot.hint.words and table.has_unit_labels(slot))
            return table.mostly("label", slot) and is_sparse and (not is_faint or is_plain)
        case "HNO":
            is_free = (slot.hint.of_site or not table.first("address")) and not table.is_key(slot)
            return (
                table.mostly(role, slot) and table.fill(slot) > HALF and is_free and _is_beside(table, slot, is_faint)
            )
        case "RD":
            is_name = table.mostly(role, slot) and table.share("digits", slot) < HALF and table.fill(slot) > HALF
            return is_name and not table.first(*WHOLE) and _is_street_name(table, slot)
        case "street":
            return table.share(role, slot) >= 0.7 and table.fill(slot) > HALF and not table.first("RD", "address")
        case "address":
            return table.mostly(role, slot) and table.is_address(slot) and not is_faint
        case "place":
            return not table.first(*PLACES) and _names_the_zip(table, slot)
        case "A2":
            return table.mostly("county", slot) and not is_faint
        case "PC":
            return table.mostly("known ZIP", slot)
        case "longitude" | "latitude" | "x" | "y":
            return table.mostly(role, slot) and table.mostly("degrees", slot) and table.mostly("longitude", slot)
    return role in ("A1", "unit_type") and table.mostly(role, slot)


def _is_beside(table: Evidence, slot: Slot, must_touch: bool) -> bool:
    """A number stands shortly before its street."""
    parts = [it.at for it in table.slots if it.settled and it.role in (*STREET, "street", "HNS")]
    return bool(parts) and (not must_touch or 0 < min(parts) - slot.at <= 1)


def _is_street_name(table: Evidence, slot: Slot) -> bool:
    """NAME is a street's beside a number or a column of types, and else as likely a person's or a building's."""
    near = [it for it in table.slots[max(0, slot.at - 2) : slot.at + 2] if it is not slot and not it.hint.about]
    types = [it for it in table.free() if table.mostly("sure type", it)] + table.used("STS")
    if any(it in near for it in types) or (table.is_street(slot) and any(it.role in NUMBER for it in near)):
        return True
    rivals = [it for it in table.free() if it.hint.of("RD") and it not in types and table.share("RD", it) >= HALF]
    is_alone = all(it is slot or it.hint.of("RD") < slot.hint.of("RD") or table.fill(it) < HALF for it in rivals)
    return bool(types) and is_alone and slot.hint.of("RD") >= AMBIGUOUS and slot.profile.repeated > HALF


def _names_the_zip(table: Evidence, slot: Slot) -> bool:
    code, gazetteer = table.first("PC"), table.tables.gazetteer
    rows = [(cells[code.at][:5], cells[slot.at]) for cells in table.survey.rows_with(slot.at)] if code else []
    return sum(bool(gazetteer.usps_name(*it)) for it in rows) > HALF * len(rows)


def _chosen(table: Evidence, slot: Slot, roles: list[str]) -> str | None:
    """Of the roles that fit, the one that the order of the columns leaves."""
    name, number = table.first("RD", "street"), table.first("HNO")
    is_before = name is not None and slot.at < name.at
    if name and number and {"HNS", "PRD"} <= {*roles} and not 0 < slot.at - number.at < name.at - number.at:
        roles.remove("HNS")
    if sides := [role for role in roles if role in ("PRD", "POD")]:
        return _side(table, slot, sides, is_before)
    if "STS" in roles and "A1" in roles:  # CT, LA, WY
        return "STS" if len(slot.profile.counts) > 1 or (name and slot.at == name.at + 1) else "A1"
    if "HNS" in roles and "STS" not in roles:
        follows_number = number is not None and (slot.at == number.at + 1 or (is_before and slot.at > number.at))
        if table.share("typed unit", slot) < HALF and (follows_number or table.share("fraction", slot)):
            return "HNS"
        roles = [role for role in roles if role != "HNS"]
    return "STS" if "STS" in roles else next(iter(roles), None)


def _side(table: Evidence, slot: Slot, sides: list[str], is_before: bool) -> str | None:
    """Many tables put DIR after the name although it is spoken first, so there only more evidence settles it."""
    if not (slot.hint.of("PRD") and slot.hint.of("POD")):
        return None if sides == ["POD"] and is_before and slot.hint.of("HNS") else sides[0]
    taken = {it.role for it in table.slots if it.settled}
    if len(left := [role for role in sides if role not in taken]) == 1:
        return left[0]
    if left and (side := _side_spoken(table, slot)):
        return side
    names = [it.name.casefold() for it in table.slots if it.name not in GEOMETRY]
    if not left or (len(names) > 5 and names == sorted(names)):
        return None
    return "PRD" if is_before else "POD" if table.mostly("quadrant", slot) else None


def _side_spoken(table: Evidence, slot: Slot) -> str | None:
    """Any column that prints the street shows the side: an owner's address does, where the owner lives there."""
    if (name := table.first("RD", "street")) is None:
        return None
    spaced, find = table.wording.spaced, table.tables.directionals.find
    texts = [it for it in table.slots if it is not name and (table.share("address", it) or table.is_street(it))]
    sides: Counter[str] = Counter()
    for cells in table.survey.rows_with(slot.at):
        word, street = spaced(cells[slot.at]), spaced(cells[name.at])
        for other in texts if street.strip() else ():
            before, found, after = spaced(cells[other.at]).partition(street)
            sides["PRD"] += bool(found) and f"{before} ".endswith(word)
            sides["POD"] += bool(found) and word.strip() in after.split()[:2]
    if not sides.total():
        # "MAIN ST NW" in the name's column leaves DIR the other side.
        for words in (it.split() for it, _ in name.profile.common if " " in it):
            for side, end, rest in (("PRD", words[-1], words[:-1]), ("POD", words[0], words[1:])):
                is_name = all(map(table.tables.street_types.find, rest))  # "E ST", "AVENUE N"
                sides[side] += len(end) <= 2 and bool(find(end)) and not is_name
    side, count = max(sides.items(), key=lambda it: it[1], default=("", 0))
    return side if count >= max(_WITNESSES, 0.95 * sides.total()) else None
