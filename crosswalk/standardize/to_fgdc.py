"""CivicAddress to FgdcAddress (profile 9.2)."""

import re

from attrs import evolve

from crosswalk.model.address import CivicAddress, Elements
from crosswalk.model.fgdc import COMMUNITY, LANDMARK, NUMBERED, UNNUMBERED, FgdcAddress, Hints, Part, Parts
from crosswalk.model.finding import Note
from crosswalk.standardize import named, places
from crosswalk.standardize.identity import milepost_id
from crosswalk.standardize.standardizer import Standardizer, is_numbered

_ZIP = re.compile("[0-9]{5}")
_PLUS_4 = re.compile("[0-9]{4}")
_LANDMARKS = ("SITE", "SUBSITE", "BLD", "PN")


class ToFgdc:
    def __init__(self, hub: Standardizer) -> None:
        self.hub = hub
        self._name = {name: hub.tables.fgdc_name(name) for name in ("country", "A1", "PC", "PCE")}
        self._named = frozenset(named.NAMES)
        self._number_parts = frozenset(("HNP", "HNS", "HNC"))
        self._known = {*places.NAMES, *named.NAMES, *hub.streets.names, *self._number_parts, "HNO", "MP", "PCE", "PLC"}

    def convert(self, address: CivicAddress, notes: list[Note]) -> list[FgdcAddress]:
        """One record, or two for a number with a milepost, or none if no class fits."""
        hub, elements = self.hub, address.elements
        get = elements.get
        number, number_hints = self._number(elements, notes)
        marker, marker_hints = hub.numbers.marker_to_fgdc(elements["MP"]) if "MP" in elements else ((), ())
        if "MP" in elements and not marker:
            notes.append(Note("address-part-dropped", "MP", elements["MP"], ", as FGDC needs a number in it"))
        street = tuple(map(get, hub.streets.names))
        kind, own = self._class_of(elements, bool(number or marker), street.count(None) == len(street) - 1)
        if kind is None:
            notes.append(
                Note("record-unwritable", None, " ".join(elements.values()), "FGDC needs a street or a landmark")
            )
            return []

        place_names, hints = hub.places.to_fgdc(tuple(map(get, places.NAMES)), own == "A4")
        fgdc = FgdcAddress(kind, self._values(address, bool(place_names), notes), places=place_names)
        if kind == LANDMARK:
            lost = (name for name in (*hub.streets.names, "HNP", "HNO", "HNS", "HNC", "MP") if name in elements)
            notes += [
                Note("address-part-dropped", name, elements[name], ", as there is no street name") for name in lost
            ]
            number = marker = number_hints = marker_hints = ()
        elif kind != COMMUNITY:
            fgdc.street, found = hub.streets.to_fgdc(street)
            notes += found
        if not self._named.isdisjoint(elements):
            role = "required" if kind == LANDMARK else {"A4": "barred", "SITE": "name"}.get(own or "", "optional")
            numbered = is_numbered(elements) and bool(number or marker)
            fgdc.landmarks, fgdc.subaddresses, more = hub.named.to_fgdc(tuple(map(get, named.NAMES)), role, numbered)
            hints += more
        if own == "SITE":
            fgdc.landmarks += (elements["SITE"],)
        elif own:
            fgdc.community = (Part("PlaceName", elements["A4"]),)
        if "PLC" in elements:
            fgdc.feature_types = (elements["PLC"],)
        if not self._known.issuperset(elements):  # an element that local mappings added
            notes += [Note("address-part-dropped", *item) for item in elements.items() if item[0] not in self._known]

        fgdc.number, fgdc.hints = (number, hints + number_hints) if number else (marker, hints + marker_hints)
        if not (number and marker):
            return [fgdc]
        notes.append(Note("milepost-split", "MP", elements["MP"]))
        other_id = milepost_id(address.id)
        fgdc.related = ((other_id, "Milepost"),)
        values, related = fgdc.values | {"AddressId": other_id}, ((address.id or "", "Address Number"),)
        return [fgdc, evolve(fgdc, values=values, number=marker, hints=hints + marker_hints, related=related)]

    def _number(self, elements: Elements, notes: list[Note]) -> tuple[Parts, Hints]:
        if "HNO" not in elements:
            if "RD" in elements:
                lost = (name for name in ("HNP", "HNS", "HNC") if name in elements)
                notes += [
                    Note("address-part-dropped", name, elements[name], ", as there is no number") for name in lost
                ]
            return (), ()
        if self._number_parts.isdisjoint(elements):
            return (Part(self.hub.numbers.digits, elements["HNO"]),), ()
        parts, hints, found = self.hub.numbers.to_fgdc(elements)
        notes += found
        return parts, hints

    @staticmethod
    def _class_of(elements: Elements, numbered: bool, name_only: bool) -> tuple[str | None, str | None]:
        """The class, and for a Community Address the element that has its name."""
        if "RD" not in elements:
            return LANDMARK if any(name in elements for name in _LANDMARKS) else None, None
        if numbered and name_only:
            for name in ("SITE", "A4"):
                if elements.get(name) == elements["RD"]:
                    return COMMUNITY, name
        return NUMBERED if numbered else UNNUMBERED, None

    def _values(self, address: CivicAddress, has_places: bool, notes: list[Note]) -> dict[str, str]:
        elements, name = address.elements, self._name
        values = {name["A1"]: elements.get("A1", "")}
        if code := elements.get("PC"):
            if _ZIP.fullmatch(code):
                values[name["PC"]] = code
            else:
                notes.append(Note("address-part-dropped", "PC", code, ", as FGDC takes only five digits"))
        if extension := elements.get("PCE"):
            if _PLUS_4.fullmatch(extension) and name["PC"] in values:
                values[name["PCE"]] = extension
            else:
                notes.append(
                    Note("address-part-dropped", "PCE", extension, ", as FGDC takes only four digits after five")
                )
        country = elements.get("country", "US")
        if has_places:
            values[name["country"]] = self.hub.tables.gazetteer.country_name(country)
        else:  # StateName cannot stand without a place name
            code = "-".join(values[it] for it in (name["PC"], name["PCE"]) if it in values)
            values = {"PlaceStateZip": f"{values[name['A1']]} {code}".strip()}
            if country != "US":
                notes.append(Note("address-part-dropped", "country", country, ", as the record has no place name"))
        values["AddressId"] = address.id or ""
        if address.authority:
            values["AddressAuthority"] = address.authority
        if address.longitude is not None:
            values["AddressLongitude"], values["AddressLatitude"] = repr(address.longitude), repr(address.latitude)
        return values
