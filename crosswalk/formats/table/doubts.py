"""Find the columns that are left although they look like part of the address."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice, takewhile

from crosswalk.formats.table.evidence import (
    DOOR,
    GIVEN,
    INSIDE,
    LAST_LINE,
    LAYOUT,
    NUMBER,
    PLACES,
    STREET,
    WHOLE,
    Evidence,
    Slot,
)
from crosswalk.formats.table.fits import HALF, MOST
from crosswalk.formats.table.names import AMBIGUOUS, FAINT, SURE
from crosswalk.formats.table.sheet import Row

_SAME = 0.95  # of its rows. Then a column only repeats others
_BLOCK = 7  # columns: an address's lines, its city, state and ZIP Code
_BOXES = 0.03  # of the rows. No site's address is a post office box
_SPARSE = 0.4  # of the rows
_COMPASS = 9  # eight points, and none
_NEIGHBORS = 20_000  # rows searched for addresses that differ in one column only
_KINDS = {
    "PRD": "directionals",
    "POD": "directionals",
    "STS": "street types",
    "STP": "street types",
    "PRM": "modifiers of a street name",
    "POM": "modifiers of a street name",
    "HNP": "number prefixes",
    "HNS": "number suffixes",
    "UNIT": "units",
    "HNO": "address numbers",
    "RD": "street names",
    "street": "streets",
    "address": "whole addresses",
    "PC": "ZIP Codes",
    "A1": "states",
}


def doubt(table: Evidence, rows: Iterable[Row], has_layout: bool) -> None:
    """Leaving one that may tell doors apart is an error. Leaving a place is a warning."""
    used = table.used(*DOOR)
    if not has_layout:
        _mailing(table)
    for slot in table.free():
        if not slot.reason and not _repeats(table, slot, used):
            _by_name(table, slot)
            if not slot.reason:
                _by_values(table, slot)
    if table.first("RD") and not table.first("STS", *WHOLE):  # ROAD_CLASS may hold the types after all
        for slot in (it for it in table.free(widely=True) if not it.reason and table.mostly("sure type", it)):
            _suspect(slot, "STS")
    for slot in table.free(widely=True) if not table.first("HNP", "address") else ():
        if table.share("grid", slot) >= 0.1 or (table.leads_number(slot) and table.mostly("PRD", slot)):
            _suspect(slot, "HNP")
    _misnamed(table)
    _missing_core(table)
    if table.first("RD", *WHOLE):
        _telling_apart(table, rows)
        _bland_labels(table)
    for slot in table.slots if not has_layout else ():
        is_named = slot.hint.about == "range" and (slot.hint.of("HNO") or slot.hint.words & {"address", "street"})
        if is_named and table.mostly("HNO", slot) and not slot.settled and not slot.reason:
            if table.found_in(slot, used) < 1:
                slot.suspect(None, "it may end a range of numbers", "warning")


def _misnamed(table: Evidence) -> None:
    """Values that outweigh a name about something else, and parts of the street that are held as numbers."""
    name, line = table.first("RD"), table.first("address")
    for slot in (it for it in table.free(widely=True) if not it.reason):
        kinds = len(slot.profile.counts)
        if line and table.share("box", line) >= _BOXES and not table.first("RD", "street"):
            if table.is_address(slot) and table.fill(slot) > HALF and table.share("box", slot) < _BOXES:
                slot.suspect("address", f"it has addresses, while {line.label} has post office boxes", "error")
        elif name and not table.first(*WHOLE) and kinds > 1:
            is_coded = table.mostly("digits", slot) and not slot.hint.about
            if not table.first("PRD") and table.share("PRD", slot) >= _SAME and table.fill(slot) < MOST:
                if not table.is_of_plat(slot) and not slot.hint.of_plat and name in table.beside(slot, 2):
                    _suspect(slot, "PRD")
            elif is_coded and not table.first("PRD") and kinds <= _COMPASS and "direction" in slot.hint.words:
                slot.suspect(None, "its values look like codes for directionals", "error")
            elif is_coded and not table.first("STS") and slot.hint.of("STS") >= AMBIGUOUS:
                slot.suspect(None, "its values look like codes for street types", "error")


def _bland_labels(table: Evidence) -> None:
    """Where no column has the units or the suffixes, short labels in a few rows may be those, under any name."""
    has_units = table.first("UNIT", "UNIT_VALUE") or any(table.share("with unit", it) for it in table.used(*WHOLE))
    number = table.first("HNO")
    lacks_suffixes = number and not table.first("HNS", "HNC", "address") and table.share("digits", number) > 0.99
    for slot in table.free(widely=True):
        if slot.reason or slot.hint.about == "other" or set(slot.hint.ranked(SURE)) - {*DOOR} or table.is_of_plat(slot):
            continue
        if table.fill(slot) >= _SPARSE or len(slot.profile.counts) < 2 or not table.mostly("label", slot):
            continue
        if _repeats(table, slot, table.used(*DOOR)):
            continue
        is_number = "number" in slot.hint.words and table.share("digits", slot) == 1  # NUMBER2 may end a range
        is_beside = not is_number and any(it.role in DOOR and it.settled for it in table.beside(slot))
        if lacks_suffixes and table.mostly("first letter", slot) and table.fill(slot) < _SPARSE / 4:
            _suspect(slot, "HNS")
        elif not has_units and (is_beside or table.mostly("unit label", slot)):
            _suspect(slot, "UNIT", is_grave=is_beside or table.has_unit_labels(slot))


def _mailing(table: Evidence) -> None:
    """In a parcel table, a plain CITY or ZIP beside the owner's address is often the owner's too."""
    marked = [it for it in table.slots if it.hint.about == "mailing"]
    if any(it.hint.roles.keys() & {"PC", "place"} for it in marked):
        return  # the owner has columns of its own for them
    street, parts = table.first("RD", *WHOLE), table.used(*DOOR, *LAST_LINE)
    others = [
        it
        for it in table.slots
        if it not in parts and it.filled and it.hint.of("address") and it.hint.about in ("", "mailing")
        if it in marked or (table.share("address", it) >= 0.3 and street and table.found_in(street, [it]) < MOST)
    ]
    for other in others:
        after = [it for it in table.slots[other.at + 1 : other.at + _BLOCK] if not it.hint.of_site]
        block = list(takewhile(lambda it: it.role not in DOOR or not it.settled, after))
        for slot in table.slots if other in marked else block:
            is_proven = slot.is_rebuilt or slot.hint.of_site or slot.reason == GIVEN
            if slot.role in LAST_LINE and slot.settled and slot.filled and not is_proven:
                slot.suspect(slot.role, "it may be part of the mailing address", "warning")
            elif slot in block and not slot.settled and not slot.reason and slot.hint.of("address"):
                slot.settle(None, "it seems to be part of the mailing address")


def _repeats(table: Evidence, slot: Slot, used: list[Slot]) -> bool:
    """A unit 2 at number 2, or a suffix E on an East street, repeats nothing: such chances are rare."""
    parts = [it for it in used if it.role not in WHOLE] if table.first("RD", "street") else used
    if table.first("street"):
        parts += table.used("street")
    return table.found_in(slot, [*parts, *table.used(*LAST_LINE)]) >= _SAME


def _by_name(table: Evidence, slot: Slot) -> None:
    roles, sure = slot.hint.ranked(AMBIGUOUS), slot.hint.ranked(SURE)
    fitting = [role for role in sure if table.share(role, slot) >= HALF]
    is_parsed = not table.first("RD", "street") and table.first("address")
    if table.fits.is_flag(slot.profile) or (table.is_of_plat(slot) and not sure):
        return
    is_street_code = sure and sure[0] in ("RD", "street") and table.mostly("digits", slot)
    if (is_street_code and table.first("RD", "street")) or (
        "HNO" in sure and table.first("HNO") and table.is_key(slot)
    ):
        return
    if rival := next(filter(None, map(table.first, fitting)), None):
        _rival(table, slot, rival)
    elif sure and not fitting and not any(map(table.first, sure)):
        if sure[0] in PLACES and table.first(*PLACES):
            return
        if sure[0] in ("address", "street") and table.first("RD", *WHOLE):
            return
        is_checked = any(it.is_rebuilt for it in table.used(*WHOLE)) or (sure[0] == "STS" and table.first("street"))
        is_grave = sure[0] in (*NUMBER, *STREET, *WHOLE, "UNIT") and not is_parsed and not is_checked
        if sure[0] in (*DOOR, *LAST_LINE, "A2"):
            reason = (
                "its values look like codes" if table.fits.is_code(slot.profile) else "its values do not fit its name"
            )
            slot.suspect(None, reason, "error" if is_grave else "warning")
    elif fitting and fitting[0] in (*NUMBER, *STREET, *INSIDE) and not (is_parsed and fitting[0] not in INSIDE):
        is_grave = fitting[0] not in ("BLD", "FLR", "ROOM")
        slot.suspect(fitting[0], "its values do not quite fit its name", "error" if is_grave else "warning")
    elif "place" in roles and not table.first(*PLACES) and table.mostly("place", slot):
        slot.suspect("place", "its name is ambiguous", "warning")
    elif "LMK" in roles and not table.first("LMK") and table.mostly("LMK", slot):
        slot.suspect("LMK", "its name is ambiguous", None)
    elif (role := next((it for it in roles if it in ("HNS", "UNIT", "HNP")), None)) and not table.first(role):
        is_code = table.fill(slot) > MOST and table.survey.count >= 10 and table.mostly("digits", slot)  # SEC
        is_affix = table.share("PRD", slot) >= MOST or table.share("STS", slot) >= HALF
        if table.share("label", slot) >= HALF and not is_code and not is_affix and "lot" not in slot.hint.words:
            slot.suspect(role, "its name is ambiguous", "error")


def _rival(table: Evidence, slot: Slot, rival: Slot) -> None:
    """Two columns have names of one role, and different values."""
    role, reason = rival.role or "", f"it differs from {rival.label}, which has the same role"
    is_proven = (rival.is_rebuilt or rival.reason in (GIVEN, LAYOUT)) and slot.name != rival.name
    is_weaker = round(slot.hint.of(role), 1) < round(rival.hint.of(role), 1)
    if role in INSIDE and table.mostly("label", slot):
        slot.suspect(role, reason, "warning" if rival.reason in (GIVEN, LAYOUT) or is_weaker else "error")
    elif role in DOOR and slot.hint.of_site and not rival.hint.of_site and rival.reason != GIVEN:
        if (
            slot.filled > HALF * rival.filled
            and table.found_in(rival, [slot]) < MOST
            and not any(it.hint.of_site for it in table.used(*DOOR))
        ):
            slot.suspect(role, reason, "error")
    elif role in DOOR and not is_proven and not table.is_serial(slot) and not (rival.hint.of_site and is_weaker):
        is_even = not is_weaker and slot.filled > HALF * rival.filled
        slot.suspect(role, reason, "error" if is_even else "warning")


def _by_values(table: Evidence, slot: Slot) -> None:
    is_nameless, name = slot.hint.nameless, table.first("RD", "street")
    # A whole address that the parts rebuild is evidence that a column with an unrelated name is no part of it.
    is_unrelated = not is_nameless and not slot.hint.roles.keys() & set(DOOR)
    is_proven = is_unrelated and bool(table.first("address"))
    is_varied = len(slot.profile.counts) > 1
    if table.is_of_plat(slot):
        if table.mostly("PRD", slot):
            _suspect(slot, "POD", is_grave=False)
    elif table.mostly("PRD", slot):
        side = "POD" if table.mostly("quadrant", slot) and not (name and slot.at < name.at) else "PRD"
        free = [role for role in (side, "PRD", "POD") if not table.first(role)]
        is_flag = not (is_nameless or slot.hint.of("PRD") or slot.hint.of("POD")) and (
            not is_varied or table.share("PRD", slot) < 0.98 or _is_one_value(slot)
        )
        # Few counties give each address a second directional, unless it is a quadrant. FACING has one for each.
        is_flag |= is_unrelated and table.fill(slot) == 1 and side == "PRD" and side not in free
        if free and not is_proven and not is_flag and (is_varied or table.fill(slot) < 1 or not is_nameless):
            _suspect(slot, free[0])
    elif table.mostly("STS", slot) and table.share("sure type", slot) >= HALF and not table.mostly("A1", slot):
        is_fuller = all(slot.filled > 2 * it.filled for it in table.used("STS"))
        if is_fuller and not (is_unrelated and table.first(*WHOLE)):
            _suspect(slot, "STS")
        elif table.fill(slot) < HALF and not is_unrelated and not table.first("STP"):
            _suspect(slot, "STP")
    elif role := _partly_of_street(table, slot):
        _suspect(slot, role)
    elif table.share("fraction", slot) >= 0.05 and table.mostly("label", slot) and not table.first("HNS"):
        _suspect(slot, "HNS")
    elif table.share("typed unit", slot) >= HALF and not table.first("UNIT", "UNIT_VALUE"):
        _suspect(slot, "UNIT", is_grave=table.share("unit of door", slot) >= HALF)
    elif table.is_address(slot) and table.fill(slot) > HALF:
        line = table.first("address")
        is_same = line is not None and max(table.found_in(line, [slot]), table.found_in(slot, [line])) >= MOST
        if not is_same and not (is_unrelated and table.first("RD", *WHOLE)):
            _suspect(slot, "address", is_grave=is_nameless)
    elif is_nameless and table.mostly("known ZIP", slot) and not table.first("PC") and not table.is_serial(slot):
        _suspect(slot, "PC", is_grave=False)
    elif is_nameless and table.mostly("A1", slot) and not table.first("A1"):
        _suspect(slot, "A1", is_grave=False)
    elif table.share("label", slot) >= HALF and not table.fits.is_flag(slot.profile):
        is_sparse = table.fill(slot) < 0.9
        is_faint = max(map(slot.hint.of, ("UNIT", "HNS"))) > FAINT and "lot" not in slot.hint.words
        number = table.first("HNO")
        if is_sparse and number and slot.at == number.at + 1 and not table.first("HNS") and not is_proven:
            if table.share("digits", slot) < HALF:
                _suspect(slot, "HNS")
        if (
            not slot.reason
            and is_sparse
            and (is_nameless or is_faint)
            and not (table.first("UNIT") and table.first("HNS"))
        ):
            _suspect(slot, "HNS" if table.first("UNIT") else "UNIT")


def _is_one_value(slot: Slot) -> bool:
    return slot.profile.common[0][1] > 0.95 * slot.profile.counts.total()


def _partly_of_street(table: Evidence, slot: Slot) -> str | None:
    """A SUFFIX that has types in some rows and directionals in others, or a column of OLD and EXT."""
    if not (slot.hint.nameless or slot.hint.roles.keys() & {*STREET} - {"RD"}) or table.mostly("A1", slot):
        return None
    for role, kind in (("PRM", "pre modifier"), ("POM", "post modifier")):
        if table.share(kind, slot) >= HALF and not table.first(role):
            return role
    types, directions = table.share("sure type", slot), table.share("PRD", slot)
    is_label = table.share("label", slot) > types + directions + 0.2
    is_checked = any(it.is_rebuilt for it in table.used("address"))
    if types + directions < 0.3 or is_label or is_checked or len(slot.profile.counts) < 2:
        return None
    role = "STS" if types > directions else "POD" if slot.hint.of("POD") > slot.hint.of("PRD") else "PRD"
    return None if table.first(role) else role


def _suspect(slot: Slot, role: str, is_grave: bool = True) -> None:
    slot.suspect(role, f"its values look like {_KINDS[role]}", "error" if is_grave else "warning")


def _missing_core(table: Evidence) -> None:
    """With no street or no number, any column that could be one is in doubt."""
    left = [
        it for it in table.slots if not it.settled and it.hint.about in ("", "range", "other") and table.fill(it) > HALF
    ]
    left = [it for it in left if not it.role]
    if not table.first("RD", *WHOLE) and all(it.role not in ("RD", *WHOLE) or not it.filled for it in table.slots):
        streets = [it for it in left if table.is_street(it)]
        names = [
            it for it in left if it.hint.of("RD") or any(other.role == "STS" for other in table.slots[it.at + 1 :][:1])
        ]
        names = [it for it in names if table.share("digits", it) < HALF and table.mostly("RD", it)]
        is_grave = not table.first("SITE", "LMK", "BLD") or bool(streets)
        for slot in (streets or names)[:1]:
            _suspect(slot, "street" if streets else "RD", is_grave)
    if not table.first("HNO", "HNC", "MP", "address"):
        numbers = [it for it in left if not it.role and table.mostly("HNO", it) and not table.is_serial(it)]
        street = next((it.at for it in table.slots if it.role in ("RD", "street")), None)
        numbers = [it for it in numbers if it.hint.of("HNO") or not table.mostly("known ZIP", it)]
        numbers.sort(
            key=lambda it: (
                it.hint.about == "other",
                -it.hint.of("HNO"),
                len(it.profile.counts) < 2,
                it.at if it.hint.about == "range" else abs(it.at + 1 - (street or 0)),
            )
        )
        for slot in numbers[:1] if street is not None else ():
            _suspect(slot, "HNO")


def _telling_apart(table: Evidence, rows: Iterable[Row]) -> None:
    """A short label that rows of one address differ in, and that a lone address lacks, is a unit or a suffix."""
    labels = [it for it in table.free(widely=True) if not it.reason and len(it.profile.counts) > 1]
    labels = [it for it in labels if table.share("label", it) >= HALF and not table.is_serial(it)]
    labels = [it for it in labels if it.hint.nameless or table.fill(it) < 1]
    if not labels:
        return
    parts, clean = [it.at for it in table.used(*DOOR, *PLACES, "PC")], table.survey.clean
    groups: defaultdict[str, list[list[str]]] = defaultdict(list)
    for cells in islice(_filled(table, rows), _NEIGHBORS):
        groups["\0".join([cells[at] for at in parts])[:400]].append([cells[it.at][:20] for it in labels])
    for at, slot in enumerate(labels):
        count: Counter[str] = Counter()
        for group in groups.values():
            values = [value for cells in group if (value := clean(cells[at])) and value != "0"]
            if len(group) == 1:
                count.update(lone=1, lone_filled=len(values))
            else:
                count.update(shared=len(values), apart=len(set(values)) if len(set(values)) > 1 else 0)
        is_telling = count["apart"] >= max(2, MOST * count["shared"])
        is_mostly_shared = count["apart"] > count["lone_filled"]
        if is_telling and is_mostly_shared and (slot.hint.nameless or count["lone_filled"] <= 0.3 * count["lone"]):
            slot.suspect("UNIT", "it tells apart rows that have one address", "error")


def _filled(table: Evidence, rows: Iterable[Row]) -> Iterator[list[str]]:
    """The rows that have a street."""
    street = table.used("RD", *WHOLE)[0].at
    return (cells for _, cells in rows if len(cells) == len(table.slots) and cells[street].strip())
