"""Work out each column's role: from the user, a layout, the whole address, the names, values and order."""

from attrs import define

from crosswalk.formats.source import ReadOptions
from crosswalk.formats.table.ambiguous import settle_ambiguous
from crosswalk.formats.table.evidence import (
    GIVEN,
    LAYOUT,
    NAMED,
    PLACES,
    WHOLE,
    Evidence,
    Slot,
)
from crosswalk.formats.table.fits import HALF, MOST
from crosswalk.formats.table.names import AMBIGUOUS, SURE, column_names, key
from crosswalk.formats.table.rebuild import rebuild
from crosswalk.formats.table.sheet import GEOMETRY
from crosswalk.formats.table.unnamed import settle_by_values
from crosswalk.model.errors import InputError, suggestion

_REPEATS = 0.02  # of an ID column's values. Fewer are faults of their rows
_AXES = (("longitude", "x"), ("latitude", "y"))


@define
class Column:
    """A column of a table, and what it seems to hold. `convert` uses only the sure ones.

    One that is not sure and has a reason is in doubt. One that has neither is no part of the address.
    """

    name: str
    samples: list[str]
    role: str | None = None
    sure: bool = False
    reason: str = ""


def assign(table: Evidence, source: str, options: ReadOptions) -> str | None:
    """Settle the columns that the evidence settles, the strongest first. Returns the layout, if it is a known one."""
    _by_user(table, source, options)
    layout = None
    if not options.only_columns:
        layout = _by_layout(table, options)
        _admit_legacy(table)
        _by_geometry(table)
        rebuild(table)
        _by_sure_names(table, options)
        for _ in range(2):  # a name is settled by its neighbors, and they by it
            settle_ambiguous(table, _given(options))
        settle_by_values(table, _given(options))
        _name_or_street(table)
        _number_or_line(table)
    _by_geometry(table)
    _positions(table, options)
    return layout


def _named(table: Evidence, source: str, name: str, purpose: str) -> list[Slot]:
    """ "column 3" names the third, whatever its header."""
    slots = table.slots
    found = [it for it in slots if it.name == name] or [it for it in slots if it.name.casefold() == name.casefold()]
    found = found or [it for it in slots if f"column {it.at + 1}" == name.casefold()]
    if not found:
        near = suggestion(name, [it.name for it in slots])
        raise InputError(source, f'there is no column "{name}" ({purpose}). {near}'.strip())
    return found


def _by_user(table: Evidence, source: str, options: ReadOptions) -> None:
    for role, name in options.columns:
        slot, *more = _named(table, source, name, f"for {role}")
        if more:
            places = " or ".join(f'"column {it.at + 1}"' for it in (slot, *more))
            raise InputError(source, f'two columns are named "{name}" (for {role}). Give {places}')
        if slot.settled and slot.role != role:
            raise InputError(source, f'the column "{name}" is given as both {slot.role} and {role}')
        slot.settle(role, GIVEN)
    for name in options.leave:
        for slot in _named(table, source, name, "to leave"):
            if not slot.role:  # naming its role overrides a wider order to leave it
                slot.settle(None, "you left it")


def _given(options: ReadOptions) -> set[str]:
    return {role for role, _ in options.columns}


def _by_layout(table: Evidence, options: ReadOptions) -> str | None:
    layout, roles = column_names(table.tables).layout([it.name for it in table.slots])
    seen = set()
    for slot in sorted(table.slots, key=lambda it: not it.filled):
        name = key(slot.name)
        if slot.settled or name not in roles or (slot.hint.nameless and len(name) > 3) or name in seen:
            continue
        seen.add(name)
        if roles[name] in _given(options):
            slot.settle(None, "you named another column for its role")
        elif roles[name] == "id" and slot.profile.repeated > HALF:
            slot.settle(None, "its values repeat, so it is no ID")
        elif slot.hint.about != "legacy":
            slot.settle(roles[name], LAYOUT)
    return layout


def _admit_legacy(table: Evidence) -> None:
    """The legacy street fields serve where a table has not filled the others, or has filled only their name."""
    names = [it for it in table.slots if it.filled and (it.role in ("RD", "street") or it.hint.of("RD") >= SURE)]
    name = next((it for it in names if not it.hint.about), None)
    old = next((it for it in names if it.hint.about == "legacy"), None)
    if name and old and table.found_in(name, [old]) < MOST:
        return
    filled = {role for it in table.slots if it.filled and not it.hint.about for role in it.hint.ranked(SURE)}
    for slot in table.slots:
        if slot.hint.about == "legacy" and filled.isdisjoint(slot.hint.ranked(SURE)):
            slot.hint = slot.hint._replace(about="")


def _by_geometry(table: Evidence) -> None:
    """Where a layer has no points, its own columns of latitude and longitude are free to give them."""
    for slot in (it for it in table.slots if it.name in GEOMETRY and not it.settled):
        role = _AXES[GEOMETRY.index(slot.name)][0]
        is_given = any(it.reason == GIVEN for it in table.used("longitude", "latitude", "x", "y"))
        if table.share("x", slot) and not is_given:
            slot.settle(role, "geometry")
        else:
            slot.settle(None, "no point is on the earth" if slot.filled and not is_given else "")


def _is_open(table: Evidence, role: str, options: ReadOptions) -> bool:
    return not table.first(role) and role not in _given(options)


def _by_sure_names(table: Evidence, options: ReadOptions) -> None:
    """A column with values goes before an empty one or a row counter, and then the surer name before the other."""

    def rank(slot: Slot) -> tuple[float, ...]:
        is_weak = slot.hint.of("HNO") >= SURE and table.is_serial(slot)
        is_weak |= slot.hint.of("RD") >= SURE and table.mostly("digits", slot)
        if max(map(slot.hint.of, ("x", "y"))) >= SURE:  # of two pairs, the one that can be read
            is_weak = table.mostly("longitude", slot) == bool(options.crs)
        return not slot.filled, is_weak, table.fill(slot) < HALF and _is_core(slot), -max(slot.hint.roles.values())

    named = [it for it in table.slots if not it.settled and not it.hint.about and it.hint.ranked(SURE)]
    for slot in sorted(named, key=rank):
        roles = [role for role in slot.hint.ranked(SURE) if not slot.filled or _fits(table, slot, role)]
        if "RD" in roles and "street" in roles:
            roles = ["street"] if table.first("RD") else ["RD"]
        if "UNIT" in roles and table.mostly("unit_type", slot) and sum(it.hint.of("UNIT") >= SURE for it in named) > 1:
            roles.insert(0, "unit_type")
        for role in roles:
            if role == "id" and slot.profile.repeated > _REPEATS:
                slot.settle(None, "its values repeat, so it is no ID")
            elif not slot.filled:
                if all(it.role != role for it in table.slots):
                    slot.settle(role, "its name; it is empty")
            elif _is_open(table, role, options) or (role == "UNIT" and _is_further_unit(table, slot, options)):
                slot.settle(role, NAMED)
            if slot.settled:
                break


def _is_core(slot: Slot) -> bool:
    return max(map(slot.hint.of, ("HNO", "RD", *WHOLE))) >= SURE


def _fits(table: Evidence, slot: Slot, role: str) -> bool:
    """For a name that is sure. A few odd values flag their rows, and do not unseat the column."""
    if role in PLACES and table.fits.is_code(slot.profile):
        return False
    if (role == "PRD" and table.leads_number(slot)) or (role == "UNIT" and _is_unit_of_plat(table, slot)):
        return False
    if role == "HNO" and table.is_key(slot):
        rivals = (it for it in table.slots if it.hint.of(role) >= AMBIGUOUS and not it.hint.about)
        if any(table.fill(it) > HALF and table.mostly(role, it) and not table.is_key(it) for it in rivals):
            return False
    if role == "HNS" and table.mostly("digits", slot):  # beside SUFFIX, HOUSE_EXTENSION ends a range
        rivals = (it for it in table.free() if it.hint.of(role) >= AMBIGUOUS and table.mostly("label", it))
        if any(table.share("digits", it) + table.share("PRD", it) < HALF for it in rivals):
            return False
    if role == "STS" and table.share("PRD", slot) < HALF:
        # PVT and PUB are as short as types, so in a long table some must be known ones.
        return table.share("STS" if slot.filled > 5 else "type code", slot) >= HALF or table.share("STS", slot) >= HALF
    if role in ("UNIT", "BLD", "FLR", "ROOM") and slot.filled >= 20 and table.fill(slot) > MOST:
        # A count of units or floors, or a building's use.
        is_varied = slot.profile.common[0][1] < HALF * slot.profile.counts.total()
        is_code = role == "UNIT" and len(slot.profile.counts) <= 5 and slot.filled >= 100 and table.fill(slot) == 1
        return is_varied and not is_code and table.share(role, slot) >= HALF
    return table.share(role, slot) >= (0.25 if role == "street" else HALF)


def _is_unit_of_plat(table: Evidence, slot: Slot) -> bool:
    return table.is_of_plat(slot) and table.mostly("digits", slot) and table.fill(slot) > 0.25


def _is_further_unit(table: Evidence, slot: Slot, options: ReadOptions) -> bool:
    """APT and SUITE, of which a row fills one."""
    rows = table.survey.rows_with(slot.at)
    others = table.used("UNIT", "UNIT_VALUE")
    alone = sum(not any(cells[it.at] for it in others) for cells in rows)
    return "UNIT" not in _given(options) and alone > MOST * len(rows) and table.mostly("label", slot)


def _name_or_street(table: Evidence) -> None:
    """A name column that holds the type or the directional too is a whole street, to be parsed."""
    name, kind = table.first("RD"), table.first("STS")
    if not name or name.reason in (GIVEN, LAYOUT):
        return
    if kind and table.fill(kind) > 0.2:
        # Beside a filled column of types, "Old Mill Lane" is a name.
        is_whole = any(table.found_in(it, [name]) >= MOST for it in table.used("STS", "PRD"))
    else:
        is_whole = table.share("street", name) >= 0.25
    if is_whole:
        for other in table.used("street"):
            if other.reason == GIVEN:
                return
        name.role = "street"


def _number_or_line(table: Evidence) -> None:
    """Beside whole addresses, a number column that is all zeros, or that they lack, is no address number."""
    line = table.first("address")
    for slot in (it for it in table.slots if it.role == "HNO" and it.settled and it.reason != GIVEN):
        if line and not slot.filled and not slot.profile.is_blank:
            slot.settle(None, "it holds only placeholders")
        elif line and slot.filled >= 10 and not table.first("RD", "street") and table.mostly("address", line):
            if table.found_in(slot, [line]) < 1 - MOST:
                slot.suspect("HNO", f"{line.label} has other numbers", "warning")


def _swapped(table: Evidence) -> None:
    """A Y or a latitude beyond 90 degrees, beside values that are within them, is the longitude."""
    for roles in (("longitude", "latitude"), ("x", "y")):
        left = [it for it in table.slots if it.reason not in (GIVEN, LAYOUT, "geometry") and not it.hint.about]
        x, y = (next((it for it in left if it.filled and it.hint.of(role) >= SURE), None) for role in roles)
        if x and y and table.mostly("latitude", x) and table.share("latitude", y) < 1 - MOST:
            if table.mostly("longitude", y) and table.mostly("degrees", y) and not table.first("latitude"):
                for slot, role in ((y, "longitude"), (x, "latitude")):
                    slot.settle(role, "its values are the other axis")


def _positions(table: Evidence, options: ReadOptions) -> None:
    """One pair of columns gives the position: the geometry, or longitude and latitude, or x and y."""
    if not options.only_columns and not options.crs:
        _swapped(table)
    pair = [table.first(axis) for _, axis in _AXES]
    if not table.first("longitude", "latitude") and not options.crs and None not in pair:
        axes = [(slot, role) for slot, (role, _) in zip(pair, _AXES, strict=True) if slot]
        if all(table.mostly(role, slot) and table.mostly("degrees", slot) for slot, role in axes):
            for slot, role in axes:
                slot.settle(role, "its values are degrees")
    if table.first("longitude", "latitude"):
        for slot in table.used("x", "y"):
            slot.settle(None, "other columns give the position")
    if any(it.reason == "geometry" for it in table.slots):
        for slot in table.used("longitude", "latitude"):
            if slot.reason not in ("geometry", LAYOUT, GIVEN):
                slot.settle(None, "the geometry gives the position")
