"""Settle one row's street between its parts and its whole columns. Where two of the three agree, they win."""

from typing import TypeAlias

from crosswalk.formats.table.evidence import NUMBER, STREET
from crosswalk.formats.table.whole import AGREES, Comparer, said
from crosswalk.formats.table.witnesses import Witness
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import Elements, Subaddress
from crosswalk.model.finding import Note
from crosswalk.model.statement import Statement

Whole: TypeAlias = tuple[Witness, str]


class Jury:
    def __init__(self, tables: Tables) -> None:
        self._compare = Comparer(tables).compare

    def judge(self, stated: Statement, wholes: list[Whole], notes: list[Note]) -> None:
        """The statement's elements are still the row's values by role."""
        if not wholes:
            return
        values, (witness, whole) = stated.elements, wholes[0]
        if "RD" not in values and "street" not in values:
            values[witness.role] = whole
            return
        if "HNS" in values and values["HNS"].isdigit() and "HNC" not in values:
            shown = whole.partition(" ")[0]
            if shown == f"{values.get('HNO')}-{values['HNS']}":  # joined, the 12 and 1 of 12-1 would be 121
                values["HNC"] = shown
        parts = said(values, witness.spoken)
        if (verdict := self._compare(parts, whole, values)) is AGREES:
            return
        if verdict.unit:
            stated.units += (Subaddress("", verdict.unit),)
            notes.append(Note("unit-from-whole", "UNIT", verdict.unit, witness.name))
        stated.last_line = verdict.last_line or None
        if verdict.zip_code:
            notes.append(Note("zip-differs-from-whole", "PC", values["PC"], f"{witness.name} has {verdict.zip_code}"))
        if not verdict.differs:
            return
        detail = f'{witness.name}, but the other columns give "{parts}"'
        if len(wholes) > 1 and (better := self._outvoting(values, wholes[0], wholes[1])):
            values.clear()
            values |= better
            detail += f". {wholes[1][0].name} agrees with {witness.name}, so their street is used"
            notes.append(Note("whole-address-differs", None, whole, detail))
        elif verdict.less:
            notes.append(Note("whole-address-differs", None, whole, f"{detail}, which is used"))
        else:
            detail = f' for the other columns, which lack "{verdict.more}"'
            notes.append(Note("address-part-dropped", witness.name, whole, detail))

    def _outvoting(self, values: Elements, first: Whole, second: Whole) -> Elements | None:
        """The values with a whole in place of the parts, if the two wholes agree with each other and not with them."""
        if not self._differs(values, second):
            return None
        rest = {role: it for role, it in values.items() if role not in (*STREET, "street")}
        if second[0].role == "street":
            better = rest | {"street": second[1]}
            return None if self._differs(better, first) else better
        if self._compare(first[1], second[1], values).differs:
            return None
        return {role: it for role, it in rest.items() if role not in (*NUMBER, "HNC")} | {"address": first[1]}

    def _differs(self, values: Elements, whole: Whole) -> bool:
        return self._compare(said(values, whole[0].spoken), whole[1], values).differs
