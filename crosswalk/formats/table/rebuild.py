"""Find the columns that, side by side, spell a table's own whole address or whole street."""

from collections.abc import Iterator
from typing import NamedTuple

from crosswalk.formats.table.evidence import DOOR, INSIDE, LAST_LINE, WHOLE, Evidence, Slot
from crosswalk.formats.table.fits import HALF
from crosswalk.formats.table.names import SURE

_FOUND = 0.6  # of a part's filled rows. Whole addresses go stale, and abbreviate in their own way
_WHOLES = 5
_TRIED = 3  # columns, for the number and for the name
# The roles that stand before the number, between it and the name, and after the name, as their values are tried.
_SIDES = (
    ("HNP",),
    ("PRD", "STP", "HNS", "STPS", "PRM"),
    ("POD", "STS", "A1", "PC", "unit_type", "PCE", "UNIT", "POM", "place"),
)


class Rebuilt(NamedTuple):
    whole: Slot
    roles: dict[Slot, str]
    words: int  # of the whole, that they account for


def rebuild(table: Evidence) -> None:
    """Settle each whole column that other columns rebuild, and those columns."""
    wholes = [it for it in table.slots if _is_whole(table, it)]
    wholes.sort(key=lambda it: (not table.is_address(it), not it.settled, -_strength(it, *WHOLE), -it.filled))
    addresses = [it for it in wholes if table.is_address(it)]
    tried = [*addresses[:_WHOLES], *[it for it in wholes if it not in addresses][:_WHOLES]]
    found = [best for whole in tried if (best := max(_tilings(table, whole), key=_merit, default=None))]
    # The address that a table is about fills it, and has the surest names.
    found.sort(key=lambda it: (table.fill(it.whole) < HALF, -round(_named(it) * 2), it.whole not in addresses))
    for whole, roles, _ in found:
        name = next(it for it, role in roles.items() if role == "RD")
        core = {role: table.first(role) for role in ("HNO", "RD")}
        if whole.role == "RD" and whole.settled:  # it has parts of its own, so it is a whole street after all
            core["RD"], whole.settled = None, False
        if any(core.get(role) not in (None, it) and it.role != "street" for it, role in roles.items()):
            continue
        if table.fill(name) < HALF and not core["RD"] and _strength(name, "RD", "street") < SURE:
            continue
        for slot, role in roles.items():
            if not slot.settled and (role in ("UNIT", "place") or not table.first(role)):
                slot.settle(role, f"it is part of {whole.label}")
                slot.is_rebuilt = True
        if not whole.settled:
            whole.settle("address" if whole in addresses else "street", "other columns rebuild it")
        whole.is_rebuilt = True


def _is_whole(table: Evidence, slot: Slot) -> bool:
    if (
        not slot.filled
        or (slot.settled and slot.role not in WHOLE)
        or (slot.hint.about not in ("", "other") and not slot.settled)
    ):
        return False
    return table.is_address(slot) or table.is_street(slot)


def _strength(slot: Slot, *roles: str) -> float:
    return 2 * SURE if slot.settled and slot.role in roles else max(map(slot.hint.of, roles)) - bool(slot.hint.about)


def _named(found: Rebuilt) -> float:
    return max(_strength(it, "RD", "street") for it, role in found.roles.items() if role == "RD")


def _merit(found: Rebuilt) -> tuple[float, ...]:
    """A few rows that are spelled otherwise do not put a whole street before its parts."""
    strengths = sum(_strength(it, role) for it, role in found.roles.items())
    return found.words * (1 + 0.05 * len(found.roles)), strengths


def _tilings(table: Evidence, whole: Slot) -> Iterator[Rebuilt]:
    spaced, is_address = table.wording.spaced, table.is_address(whole)
    inside: dict[Slot, float] = {}
    free = set(table.free(widely=True))
    for slot in table.slots:
        is_open = slot.role in (*DOOR, *LAST_LINE) if slot.settled else slot in free
        if (
            is_open
            and slot is not whole
            and (rows := [it for it in table.survey.rows_with(slot.at, 30) if it[whole.at]])
        ):
            pairs = [(spaced(cells[slot.at]), spaced(cells[whole.at])) for cells in rows]
            share = sum(part in text and part != text for part, text in pairs) / len(pairs)
            if share >= HALF and not table.is_address(slot):
                inside[slot] = share
    order = sorted(
        inside,
        key=lambda it: (
            -round(inside[it], 1),
            bool(it.hint.about),
            -max(it.hint.roles.values(), default=0),
            -it.filled,
        ),
    )
    common = [it for it in order if it.filled >= HALF * whole.filled]
    numbers = [it for it in common if is_address and _may_be(it, "HNO") and table.share("HNO", it) >= HALF]
    names = [it for it in common if _may_be(it, "RD", "street") and _is_name(table, it)]
    names.sort(key=lambda it: (-_strength(it, "RD", "street"), -len(it.profile.counts)))
    for name in names[:_TRIED]:
        for number in [*numbers[:_TRIED], None]:
            others = [it for it in order if it not in (name, number)]
            if name is not number and (found := _tiling(table, whole, number, name, others)):
                yield found


def _may_be(slot: Slot, *roles: str) -> bool:
    return slot.role in roles or not slot.settled


def _is_name(table: Evidence, slot: Slot) -> bool:
    if _strength(slot, "RD", "street") >= SURE:
        return table.share("RD", slot) >= HALF
    if _strength(slot, *LAST_LINE, "HNO", "STS", "PRD", "POD") >= SURE and table.share("digits", slot) >= HALF:
        return False
    others = max(table.share(kind, slot) for kind in ("sure type", "PRD", "digits", "A1"))
    return others < 0.9 and _strength(slot, *LAST_LINE) < SURE


def _tiling(table: Evidence, whole: Slot, number: Slot | None, name: Slot, others: list[Slot]) -> Rebuilt | None:
    """Cut each whole at the number and the name, and let the other columns take what is left."""
    spaced = table.wording.spaced
    cut: list[tuple[list[str], list[str]]] = []
    tried = words = 0
    for cells in table.survey.sample:
        if not (cells[whole.at] and cells[name.at]):
            continue
        tried += 1
        start, rest = " ", spaced(cells[whole.at])
        if number and (digits := spaced(cells[number.at])).strip() not in ("", "0"):
            start, found, rest = rest.partition(digits)
            if not found or len(start.split()) > 3:
                continue
            start, rest = f"{start} ", f" {rest}"
            words += len(digits.split())
        before, found, after = rest.partition(spaced(cells[name.at]))
        if found and len(before.split()) <= 5:
            cut.append((cells, [start, f"{before} ", f" {after}"]))
            words += len(found.split())
    if len(cut) < max(1, _FOUND * tried):
        return None
    roles = {name: "RD"} | ({number: "HNO"} if number else {})
    for slot in others:
        filled = [(spaced(cells[slot.at]), sides) for cells, sides in cut if cells[slot.at]]
        hits = [sum(part in sides[side] for part, sides in filled) for side in range(3)]
        side = max((1, 2, 0), key=hits.__getitem__)
        if hits[side] >= max(1, _FOUND * len(filled)) and (role := _role(table, slot, side, roles)):
            roles[slot] = role
            for part, sides in filled:
                words += len(part.split()) * (part in sides[side])
                sides[side] = sides[side].replace(part, " ", 1)
    # The words before a real name are few, and other columns have them. Those before a town are a street.
    unknown = sum(
        any(len(it) > 2 and it.isalpha() and not _is_affix(table, it) for it in sides[1].split()) for _, sides in cut
    )
    return Rebuilt(whole, roles, words) if len(roles) > 1 and unknown <= HALF * len(cut) else None


def _is_affix(table: Evidence, word: str) -> bool:
    return bool(table.tables.directionals.find(word) or table.tables.street_types.find(word))


def _role(table: Evidence, slot: Slot, side: int, taken: dict[Slot, str]) -> str | None:
    if slot.settled:
        return slot.role if slot.role not in ("RD", "HNO", *WHOLE) else None
    if slot.hint.of("HNO") >= SURE and table.fill(slot) > HALF and table.mostly("HNO", slot):
        return None
    # Where a unit or a suffix is printed says little. Where a directional is, says all.
    anywhere = ("HNS", *INSIDE, *LAST_LINE)
    named = [
        role for role in slot.hint.roles if role in _SIDES[side] or (role in anywhere and slot.hint.of(role) >= SURE)
    ]
    named.sort(key=lambda role: -slot.hint.of(role))
    free = [role for role in (*named, *_SIDES[side]) if role == "UNIT" or role not in taken.values()]
    free = [role for role in free if role not in ("HNP", "HNS") or "HNO" in taken.values()]
    for role in free:
        if slot.hint.of(role) >= SURE and table.share(role, slot) >= HALF:
            return role
    return next((role for role in free if _looks_like(table, slot, role)), None)


def _looks_like(table: Evidence, slot: Slot, role: str) -> bool:
    if role in ("HNS", "UNIT"):
        return table.share("label", slot) >= HALF and not table.mostly("known ZIP", slot)
    if role == "STP":
        return table.share("known type", slot) + table.share("street", slot) >= HALF and table.fill(slot) < 0.9
    if role == "STPS":
        return slot.profile.share(lambda it: it.casefold() in table.tables.separators) >= HALF
    if role in ("PRM", "POM"):
        return table.fill(slot) < 0.3 and table.mostly(role, slot)
    if role == "A1":
        return table.mostly(role, slot) and table.fill(slot) >= HALF
    if role == "STS" and len(slot.profile.counts) == 1 and table.mostly("A1", slot):
        return False
    if role in ("PC", "PCE"):
        return table.mostly(role, slot) and slot.profile.share(lambda it: len(it) >= (5 if role == "PC" else 4)) > 0.95
    return table.mostly(role, slot)
