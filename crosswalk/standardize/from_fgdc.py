"""FgdcAddress to CivicAddress (profile 9.1)."""

from crosswalk.mapping.words import fold
from crosswalk.model.address import CivicAddress, Elements, Unsorted
from crosswalk.model.fgdc import COMMUNITY, GENERAL, FgdcAddress, Hints
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.standardize import named, number, places
from crosswalk.standardize.hints import ignored
from crosswalk.standardize.identity import milepost_id
from crosswalk.standardize.position import set_position
from crosswalk.standardize.standardizer import Standardizer, is_numbered

_LINES = ("GeneralAddress", "USPSGeneralDeliveryPoint")
_STATUSES = ("AddressLifecycleStatus", "OfficialStatus")
_NO_HINTS: tuple[Hints, Hints, Hints] = ((), (), ())


class FromFgdc:
    def __init__(self, hub: Standardizer) -> None:
        self.hub = hub
        tables = hub.tables
        self._excluded = {name: it.excluded for name, it in tables.fgdc.classes.items() if it.excluded}
        self.converted = tables.fgdc.classes.keys() - self._excluded.keys()
        self._place_values = (*map(tables.fgdc_name, ("country", "A1", "PC")), "PlaceStateZip", "ANSIStateCountyCode")
        self._extension = tables.fgdc_name("PCE")
        self._carried = {*self._place_values, self._extension, "AddressId", "AddressAuthority"}
        # The simple elements that conversion looks at. The reader reports all others.
        self.simple = {*self._carried, *_LINES, *_STATUSES, "AddressLongitude", "AddressLatitude"}

    def merge_mileposts(self, records: list[Record]) -> list[Record]:
        """Read a numbered record and its linked milepost record as one (profile 7.3.4)."""
        merged: list[Record] = []
        for record in records:
            if not (record.fgdc and record.fgdc.related and merged and self._merge(merged, record)):
                merged.append(record)
        return merged

    def _merge(self, merged: list[Record], second: Record) -> bool:
        first = merged[-1]
        a, b = first.fgdc, second.fgdc
        if not (a and b and first.id in dict(b.related) and second.id in dict(a.related)) or a.milepost:
            return False
        if first.status != "accepted" or second.status != "accepted" or _shared(a) != _shared(b):
            return False
        if not self._is_milepost(b):
            first, second, a, b = second, first, b, a
        if self._is_milepost(a) or not self._is_milepost(b) or not a.number:
            return False
        a.milepost = b.number
        a.hints += tuple(hint for hint in b.hints if hint not in a.hints)
        a.related = tuple(link for link in (*a.related, *b.related) if link[0] not in (first.id, second.id))
        first.notes += [note for note in second.notes if note not in first.notes]
        for name, value in b.values.items():
            if a.values.setdefault(name, value) != value and (name, value) != ("AddressId", milepost_id(first.id)):
                first.notes.append(Note("not-carried", name, value, ": it is that of the merged milepost record"))
        first.notes.append(Note("milepost-merged", "MP", second.id))
        first.origin = [*first.origin, *second.origin]
        merged[-1] = first
        return True

    def _is_milepost(self, fgdc: FgdcAddress) -> bool:
        return "MP" in self.hub.numbers.from_fgdc(fgdc.number, self._hints(fgdc.hints, [])[1]).elements

    def convert(self, record: Record) -> None:
        fgdc, hub, notes = record.fgdc, self.hub, record.notes
        assert fgdc is not None
        if (fgdc.deleted or fgdc.address_class in self._excluded) and self._exclude(record, fgdc):
            return
        values = fgdc.values
        place_hints, number_hints, named_hints = self._hints(fgdc.hints, notes) if fgdc.hints else _NO_HINTS
        before, landmarks, own_place, own_site = fgdc.community, fgdc.landmarks, None, None
        if fgdc.address_class == COMMUNITY and not fgdc.street:
            if landmarks:
                own_site, landmarks = landmarks[-1], landmarks[:-1]
            elif before:
                own_place, before = before[-1].text, before[:-1]

        simple = tuple(map(values.get, self._place_values))
        place, place_notes = hub.places.from_fgdc(fgdc.places, before, simple, own_place, place_hints)
        street, street_notes = hub.streets.from_fgdc(fgdc.street)
        elements = place | street
        if own_name := own_site or own_place:  # as in Publication 28, I21.3
            elements["RD"] = own_name
        subaddresses, parts = fgdc.subaddresses, fgdc.number
        digits = parts[0].text if len(parts) == 1 and parts[0].name == hub.numbers.digits and not number_hints else ""
        if digits.isdigit() and digits.isascii() and digits[0] != "0":
            elements["HNO"] = digits
        elif parts:
            own_hints = tuple(hint for hint in number_hints if hint.element != "MP" or not fgdc.milepost)
            found = hub.numbers.from_fgdc(parts, own_hints)
            elements |= found.elements
            notes += found.notes
            subaddresses += found.subaddresses
        if fgdc.milepost:
            found = hub.numbers.from_fgdc(fgdc.milepost, tuple(hint for hint in number_hints if hint.element == "MP"))
            elements |= found.elements
            notes += found.notes
        if subaddresses or landmarks or own_site or named_hints:
            inside, named_notes = hub.named.from_fgdc(
                landmarks, subaddresses, own_site, named_hints, is_numbered(elements)
            )
            elements |= inside
            notes += named_notes
        if self._extension in values:
            hub.add_extension(elements, values[self._extension], notes)
        if place_notes or street_notes:
            notes += place_notes + street_notes
        record.address = CivicAddress(elements, record.id, values.get("AddressAuthority"))
        if fgdc.feature_types or fgdc.related or not self._carried.issuperset(values):
            self._attributes(record, fgdc, record.address)

    def _exclude(self, record: Record, fgdc: FgdcAddress) -> bool:
        if fgdc.deleted:
            note = Note("deletion-excluded", "action", f"DELETE {fgdc.text}")
        elif fgdc.address_class == GENERAL and self.hub.assume.parse_general:
            return False
        else:
            code = "general-address-excluded" if fgdc.address_class == GENERAL else "class-excluded"
            note = Note(code, fgdc.address_class, fgdc.text, self._excluded[fgdc.address_class])
        # The one finding has all of the record's text.
        record.notes[:] = [note for note in record.notes if note.code == "schema-violation"]
        record.refuse("excluded", note)
        return True

    @staticmethod
    def _hints(hints: Hints, notes: list[Note]) -> tuple[Hints, Hints, Hints]:
        groups = (places.NAMES, number.NAMES, named.NAMES)
        notes += [ignored(hint) for hint in hints if not any(hint.element in group for group in groups)]
        place, numeric, inside = (tuple(hint for hint in hints if hint.element in group) for group in groups)
        return place, numeric, inside

    def _attributes(self, record: Record, fgdc: FgdcAddress, address: CivicAddress) -> None:
        values, notes = fgdc.values, record.notes
        for kind in fgdc.feature_types:
            self.hub.add_place_type(address.elements, kind, notes)
        for target, relation in fgdc.related:
            notes.append(
                Note(
                    "not-carried", "RelatedAddressID", target, f" (AddressRelationType {relation})" if relation else ""
                )
            )
        for name in filter(values.__contains__, _STATUSES):
            inactive = fold(values[name]) in self.hub.tables.inactive_statuses
            notes.append(Note("not-active" if inactive else "not-carried", name, values[name]))
        set_position(address, values.get("AddressLongitude"), values.get("AddressLatitude"), notes)
        lines = [name for name in _LINES if name in values]
        if fgdc.address_class == GENERAL and lines:
            self._parse_general(record, fgdc, address.elements, values[lines.pop(0)])
        notes += [Note("not-carried", name, values[name]) for name in lines]

    def _parse_general(self, record: Record, fgdc: FgdcAddress, elements: Elements, text: str) -> None:
        if not fgdc.places and fgdc.values.keys().isdisjoint(self._place_values):
            # They are only what the flags filled in, and the text may know better.
            for name in places.NAMES:
                elements.pop(name, None)
        record.unsorted = Unsorted(line=text)
        self.hub.standardize(record)
        record.notes[:] = dict.fromkeys(record.notes)


def _shared(fgdc: FgdcAddress) -> tuple[object, ...]:
    where = tuple(map(fgdc.values.get, ("StateName", "ZipCode", "CountryName", "PlaceStateZip")))
    groups = (fgdc.street, fgdc.places, fgdc.community, fgdc.landmarks, fgdc.subaddresses, fgdc.feature_types)
    return (fgdc.address_class, fgdc.deleted, *groups, where)
