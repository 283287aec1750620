"""All that is known of a table's columns, and what has been decided of each so far."""

from collections.abc import Collection, Iterator, Sequence

from attrs import define

from crosswalk.formats.table.fits import HALF, MOST, Fits
from crosswalk.formats.table.names import AMBIGUOUS, SURE, Hint, column_names
from crosswalk.formats.table.survey import Profile, Survey
from crosswalk.formats.table.wording import wording_of
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Severity

NUMBER = ("HNP", "HNO", "HNS")
STREET = ("PRM", "PRD", "STP", "STPS", "RD", "STS", "POD", "POM", "DT")
INSIDE = ("BLD", "WING", "FLR", "unit_type", "UNIT_PRETYPE", "UNIT", "UNIT_VALUE", "ROOM")
WHOLE = ("address", "street")
PLACES = ("place", "PCN", "A3")
LAST_LINE = (*PLACES, "A1", "PC", "PCE")
DOOR = (*NUMBER, "HNC", "MP", *STREET, *INSIDE, *WHOLE)  # without one of these, the address is another

_ENOUGH = 10  # rows or streets, to rule out chance

# The reasons that later steps ask about.
GIVEN, LAYOUT, NAMED = "you named it", "layout", "name and values"


@define(eq=False)
class Slot:
    """A column while its role is worked out."""

    at: int
    name: str
    hint: Hint
    profile: Profile
    role: str | None = None
    settled: bool = False  # its role is used, or it surely has none
    reason: str = ""
    doubt: Severity | None = None  # how grave it is to leave it
    is_rebuilt: bool = False  # it is a whole that parts spell, or one of those parts

    @property
    def filled(self) -> int:
        return self.profile.filled

    @property
    def label(self) -> str:
        return self.name or f"column {self.at + 1}"

    @property
    def is_inferred(self) -> bool:
        """Its name alone would not have given its role."""
        named = ("RD", "street") if self.role in ("RD", "street") else (self.role or "",)
        return self.reason not in (GIVEN, LAYOUT, "geometry") and max(map(self.hint.of, named)) < SURE

    def settle(self, role: str | None, reason: str) -> None:
        self.role, self.settled, self.reason, self.doubt = role, True, reason, None

    def suspect(self, role: str | None, reason: str, doubt: Severity | None) -> None:
        self.role, self.settled, self.reason, self.doubt = role, False, reason, doubt


class Evidence:
    def __init__(self, tables: Tables, header: Sequence[str], survey: Survey) -> None:
        self.tables = tables
        self.survey = survey
        self.fits = Fits(tables)
        self.wording = wording_of(tables)
        hints = column_names(tables).hints(header)
        self.slots = [Slot(at, name, hints[at], survey.profiles[at]) for at, name in enumerate(header)]

    def share(self, kind: str, slot: Slot) -> float:
        return self.fits.share(kind, slot.profile)

    def mostly(self, kind: str, slot: Slot) -> bool:
        return self.fits.mostly(kind, slot.profile)

    def fill(self, slot: Slot) -> float:
        return slot.filled / (self.survey.count or 1)

    def used(self, *roles: str) -> list[Slot]:
        """The filled columns that have these roles, in the order of the roles."""
        return [it for role in roles for it in self.slots if it.settled and it.role == role and it.filled]

    def first(self, *roles: str) -> Slot | None:
        return next(iter(self.used(*roles)), None)

    def free(self, widely: bool = False) -> Iterator[Slot]:
        """The filled columns that may yet be part of the site's address.

        `widely` is for strong evidence, which outweighs a name that only seems to be about something else.
        """
        about = ("", "other", "range") if widely else ("",)
        return (it for it in self.slots if not it.settled and it.filled and it.hint.about in about)

    def found_in(self, part: Slot, others: Collection[Slot]) -> float:
        """The share of its filled rows in which the other columns have all its words."""
        rows, spaced = self.survey.rows_with(part.at), self.wording.spaced
        hits = 0
        for cells in rows:
            known = set("".join(spaced(cells[it.at]) for it in others if it is not part).split())
            hits += all(it in known or it in ("#", "0") for it in spaced(cells[part.at]).split())
        return hits / (len(rows) or 1)

    def is_serial(self, slot: Slot) -> bool:
        """A row counter or a key: no value twice, in a table too long for that to be chance."""
        values = [cells[slot.at] for cells in self.survey.spread]
        if not all(map(str.isdecimal, values)) or slot.profile.repeated or len(values) < 3:
            return False
        numbers = list(map(int, values))
        is_counter = numbers == list(range(numbers[0], numbers[0] + len(numbers))) and numbers[0] < 2
        return is_counter or (len(numbers) > 50 and numbers == sorted(numbers))

    def is_key(self, slot: Slot) -> bool:
        """Its numbers seem to count rows or roads, and no doors: all are different and long, or each street has one."""
        rows = [cells for cells in self.survey.spread if cells[slot.at]]
        values = {cells[slot.at] for cells in rows}
        if self.is_serial(slot) or (len(values) == len(rows) >= _ENOUGH and min(map(len, values)) > 5):
            return True
        for name in (it for it in self.slots if it.hint.of("RD") + it.hint.of("street") >= SURE and it is not slot):
            streets = len({cells[name.at] for cells in rows})
            pairs = len({(cells[name.at], cells[slot.at]) for cells in rows})
            if _ENOUGH <= streets <= len(rows) / 3 and streets >= MOST * pairs:
                return True
        return False

    def leads_number(self, slot: Slot) -> bool:
        """PREFIX just before the number may be the number's, as in N1234, and not the street's."""
        after = self.slots[slot.at + 1 : slot.at + 2]
        return bool(slot.hint.of("HNP")) and any(
            it.hint.of("HNO") >= AMBIGUOUS and self.mostly("HNO", it) for it in after
        )

    def beside(self, slot: Slot, reach: int = 1) -> list[Slot]:
        """Its neighbors on both sides. Empty columns do not part them."""
        filled = [it for it in self.slots if it.filled or it is slot]
        at = filled.index(slot)
        return filled[max(0, at - reach) : at] + filled[at + 1 : at + 1 + reach]

    def is_of_plat(self, slot: Slot) -> bool:
        """A LOT beside BLOCK, a UNIT between SUBDIVISION and LOT, or a QUAD in every row beside SECTION."""
        near = self.beside(slot)
        is_apart = not any(it.role in (*DOOR, *LAST_LINE) or it.hint.of("unit_type") for it in near)
        if "lot" in slot.hint.words and "unit" not in slot.hint.words:
            return any(it.hint.of_plat for it in self.beside(slot, 3))
        is_plain = slot.hint.words <= {"unit"} and not slot.hint.of_site
        return is_plain and any(it.hint.of_plat for it in near) and (is_apart or self.fill(slot) == 1)

    def has_unit_labels(self, slot: Slot) -> bool:
        """In a minority of the rows, "B", "2" and "101": few codes mix letters and numbers so."""
        return self.fill(slot) < HALF and self.share("unit label", slot) >= MOST and 0 < self.share("digits", slot) < 1

    def is_street(self, slot: Slot) -> bool:
        return self.share("street", slot) >= 0.5 and self.share("address", slot) < 0.3

    def is_address(self, slot: Slot) -> bool:
        """Most values start with a number. "12 ACRES" does too, so it takes a street's type or a fitting name."""
        if self.share("address", slot) < 0.5:
            return False
        find = self.tables.street_types.find
        named = slot.hint.of("address") or slot.role == "address"
        return bool(named) or slot.profile.share(lambda it: any(map(find, it.replace(",", " ").split()))) >= 1 - MOST
