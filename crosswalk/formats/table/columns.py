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
from crosswalk.formats.table.names import SURE, column_names, key
from crosswalk.formats.table.rebuild import rebuild
from crosswalk.formats.table.sheet import GEOMETRY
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
        _by_values(table)
        _name_or_street(table)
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
    if name and not (old and table.found_in(name, [old]) >= MOST):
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
        return not slot.filled, is_weak, table.fill(slot) < HALF and _is_core(slot), -max(slot.hint.roles.values())

    named = [it for it in table.slots if not it.settled and not it.hint.about and it.hint.ranked(SURE)]
    for slot in sorted(named, key=rank):
        roles = [role for role in slot.hint.ranked(SURE) if not slot.filled or _fits(table, slot, role)]
        if "RD" in roles and "street" in roles:
            roles = ["street"] if table.first("RD") else ["RD"]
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
    if role == "PRD" and table.leads_number(slot):
        return False
    if role == "STS" and table.share("PRD", slot) < HALF:
        # PVT and PUB are as short as types, so in a long table some must be known ones.
        return table.share("STS" if slot.filled > 5 else "type code", slot) >= HALF or table.share("STS", slot) >= HALF
    if role in ("UNIT", "BLD", "FLR", "ROOM") and slot.filled >= 20 and table.fill(slot) > MOST:
        # A count of units or floors, or a building's use.
        return slot.profile.common[0][1] < HALF * slot.profile.counts.total() and table.share(role, slot) >= HALF
    return table.share(role, slot) >= (0.25 if role == "street" else HALF)


def _is_further_unit(table: Evidence, slot: Slot, options: ReadOptions) -> bool:
    """APT and SUITE, of which a row fills one."""
    rows = table.survey.rows_with(slot.at)
    others = table.used("UNIT", "UNIT_VALUE")
    alone = sum(not any(cells[it.at] for it in others) for cells in rows)
    return "UNIT" not in _given(options) and alone > MOST * len(rows) and table.mostly("label", slot)


def _by_values(table: Evidence) -> None:
    """A column whose name says nothing needs unmistakable values, in their usual place."""
    name, number = table.first("RD"), table.first("HNO")
    for slot in table.free():
        if name and slot.at == name.at + 1 and not table.first("STS") and table.mostly("sure type", slot):
            slot.settle("STS", "its values, after the street name")
        elif (kind := table.first("STS")) and name and name.at < kind.at == slot.at - 1 and not table.first("POD"):
            if table.mostly("POD", slot) and table.mostly("quadrant", slot):
                slot.settle("POD", "its values, after the street type")
        elif name and number and number.at < slot.at == name.at - 1 and not table.first("PRD"):
            if table.mostly("PRD", slot) and len(slot.profile.counts) > 1:
                slot.settle("PRD", "its values, between the number and the street name")
    if not table.first("RD", *WHOLE):
        lines = [it for it in table.free(widely=True) if table.mostly("address", it) and table.is_address(it)]
        if lines and table.fill(line := max(lines, key=lambda it: it.filled)) > HALF:
            line.settle("address", "its values are whole addresses")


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


def _positions(table: Evidence, options: ReadOptions) -> None:
    """One pair of columns gives the position: the geometry, or longitude and latitude, or x and y."""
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
