"""Decide, for a whole table, whether its parts or its whole address are read, and which columns check them."""

from typing import NamedTuple

from crosswalk.formats.table.evidence import GIVEN, LAYOUT, NUMBER, STREET, WHOLE, Evidence, Slot
from crosswalk.formats.table.fits import HALF, MOST
from crosswalk.formats.table.whole import Comparer, Verdict, said, spoken
from crosswalk.model.finding import Severity

_ENOUGH = 10  # rows, to speak of a column as a whole
_INCOMPLETE = 0.2  # of the rows. If the parts lack words in more, the whole is read instead


class Witness(NamedTuple):
    """A whole column that each row's parts are compared with."""

    at: int
    name: str
    role: str
    spoken: tuple[str, ...]  # the parts that it spells


def witnesses(table: Evidence) -> list[Witness]:
    """The whole address first. Of the other whole columns, the first of each role is read and the rest are left."""
    name = table.first("RD", "street")
    if (line := table.first("address")) and not (name and table.first("HNO", "HNC", "MP")):
        if not name or line.reason == GIVEN or line.hint.of_site or table.found_in(name, [line]) >= MOST:
            _read_whole(table, line, f"{line.label} is read in its place")
            name = None
    wholes = sorted((it for it in table.used(*WHOLE) if it is not name), key=lambda it: _rank(table, it))
    found: list[Witness] = []
    for whole in wholes if name else ():
        witness = Witness(whole.at, whole.label, whole.role or "", spoken(whole.role or "", _omitted(table, whole)))
        verdicts = _verdicts(table, witness, table.survey.spread)
        lacking = sum(bool(it.more and not it.less) for it in verdicts)
        is_chosen = any(it.reason in (GIVEN, LAYOUT) for it in table.used("RD")) and table.first("STS")
        if lacking > _INCOMPLETE * len(verdicts) and not is_chosen and not found and _lacks_street(table, verdicts):
            if name and name.reason != GIVEN:
                _read_whole(table, whole, f"{whole.label} has more of the street")
                return witnesses(table)
        differing = sum(it.differs for it in verdicts)
        if len(verdicts) >= _ENOUGH and (differing > HALF * len(verdicts) or _is_elsewhere(table, whole)):
            _disagrees(table, whole, is_outvoted=bool(found))
        elif all(it.role != whole.role for it in found) or len(wholes) == 2 == len(found) + 1:
            found.append(witness)
        elif whole.reason != GIVEN:
            whole.settle(None, "it repeats the address")
    for other in wholes[1:] if not name else ():
        if other.reason != GIVEN:
            other.settle(None, "it repeats the address")
    return found


def _rank(table: Evidence, whole: Slot) -> tuple[object, ...]:
    length = sum(len(value) * count for value, count in whole.profile.common) / whole.profile.counts.total()
    return whole.role != "address", whole.reason != GIVEN, not whole.is_rebuilt, -round(table.fill(whole), 1), length


def _verdicts(table: Evidence, witness: Witness, rows: list[list[str]]) -> list[Verdict]:
    comparer, name = Comparer(table.tables), table.used("RD", "street")[0]
    used = [it for it in table.slots if it.settled and it.role and (it.role not in WHOLE or it is name)]
    verdicts = []
    for cells in rows:
        if cells[witness.at] and cells[name.at]:
            values = {it.role or "": cells[it.at].removesuffix(".0") for it in used if cells[it.at]}
            verdicts.append(comparer.compare(said(values, witness.spoken), cells[witness.at], values))
    return verdicts


def _omitted(table: Evidence, whole: Slot) -> list[str]:
    """Many tables leave the suffix or the modifiers out of their whole address, which is then no evidence of them."""
    omitted = []
    for slot in table.used("HNP", "HNS", "MP", *(it for it in STREET if it != "RD")):
        if slot.role in spoken(whole.role or "") and slot.filled >= 3 and table.found_in(slot, [whole]) < 1 - MOST:
            if slot.role in NUMBER or slot.is_rebuilt or not slot.is_inferred or whole.role == "street":
                omitted.append(slot.role or "")
            else:
                slot.suspect(slot.role, f"its name is ambiguous, and {whole.label} lacks its values", "error")
    return omitted


def _lacks_street(table: Evidence, verdicts: list[Verdict]) -> bool:
    """Whether what the parts lack is mostly a type or a directional, and no unit."""
    words = [it.more.split()[0] for it in verdicts if it.more and not it.less]
    tables = table.tables
    return sum(bool(tables.street_types.find(it) or tables.directionals.find(it)) for it in words) > HALF * len(words)


def _read_whole(table: Evidence, whole: Slot, reason: str) -> None:
    for slot in table.used(*STREET, "street"):
        # A directional that the whole lacks is still a part of the address.
        if slot is not whole and (slot.role in ("RD", "street") or table.found_in(slot, [whole]) >= HALF):
            slot.settle(None, reason)


def _is_elsewhere(table: Evidence, whole: Slot) -> bool:
    """An owner's address is the site's in the rows where the owner lives there, and wholly another in the rest."""
    number = table.first("HNO")
    if whole.role != "address" or whole.hint.of_site or number is None:
        return False
    rows = [it for it in table.survey.spread if it[whole.at] and it[number.at].strip("0")]
    spaced = table.wording.spaced
    core = (number, table.used("RD", "street")[0])
    others = sum(all(spaced(cells[it.at]) not in spaced(cells[whole.at]) for it in core) for cells in rows)
    return others > (1 - MOST) * len(rows)


def _disagrees(table: Evidence, whole: Slot, is_outvoted: bool) -> None:
    """One finding for the column, in place of one for each row."""
    is_elsewhere = _is_elsewhere(table, whole)
    if is_outvoted or (is_elsewhere and any(it.hint.of_site for it in table.used(*NUMBER, *STREET, "street"))):
        whole.settle(None, "it is not the address that the other columns give")
    elif is_elsewhere:
        whole.suspect(whole.role, "many rows have another address in it", "warning")
    else:
        doubt: Severity = "warning" if whole.reason == GIVEN or table.fill(whole) < HALF else "error"
        whole.suspect(whole.role, "it differs from the other columns in most rows", doubt)
