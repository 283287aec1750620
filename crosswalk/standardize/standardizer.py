"""Bring a CivicAddress from any source into standard form."""

from itertools import zip_longest

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model import limits
from crosswalk.model.address import Elements, Subaddress, Unsorted
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.standardize import named, number, places
from crosswalk.standardize.options import Assumptions
from crosswalk.standardize.street import Streets, ambiguity
from crosswalk.text.clean import cleaned
from crosswalk.text.line import Line, LineParser

_NOTHING = Unsorted()


class Standardizer:
    def __init__(self, tables: Tables, assume: Assumptions) -> None:
        self.tables = tables
        self.assume = assume
        self.parser = LineParser(tables)
        self.places = places.Places(tables, assume)
        self.streets = Streets(tables, assume, self.parser.streets)
        self.numbers = number.Numbers(tables, assume)
        self.named = named.NamedLocations(tables, self.parser.delivery)
        self._handled = {*places.NAMES, *number.NAMES, *named.NAMES, *self.streets.names, "PCE", "PLC"}
        self._named = frozenset(named.NAMES)

    def standardize(self, record: Record) -> None:
        """Replace the record's elements with their standard form, or refuse the record."""
        address, notes = record.address, record.notes
        assert address is not None
        given, unsorted = address.elements, record.unsorted or _NOTHING
        if not "".join(given.values()).isprintable():
            given = {name: text for name, value in given.items() if (text := cleaned(name, value, notes))}
        result: Elements = {}
        parsed = False
        if unsorted is not _NOTHING or not self._handled.issuperset(given):
            given, unsorted = dict(given), self._cleaned(unsorted, notes)
            parsed = bool(unsorted.line) and "RD" not in given and self._parse_line(record, given, unsorted)
            self._upgrade(given, unsorted, notes)
            self._settle_repeats(record, given, unsorted)
            result = {name: value for name, value in given.items() if name not in self._handled}
            if record.status != "accepted":
                return
        get = given.get
        more = (
            () if unsorted is _NOTHING else (tuple(unsorted.places), tuple(unsorted.communities), unsorted.county_code)
        )
        place, found = self.places.standardize(tuple(map(get, places.NAMES)), *more)
        result |= place
        notes += found
        if "PCE" in given:
            self.add_extension(result, given["PCE"], notes)
        if parsed:
            result |= {name: given[name] for name in self.streets.names if name in given}
        else:
            street, found = self.streets.standardize(tuple(map(get, self.streets.names)), unsorted.street)
            result |= street
            if found and get("RD") not in (get("A4", ""), get("SITE", "")):  # a community's name is no street
                notes += found
        subaddresses = tuple(unsorted.subaddresses)
        values = tuple(map(get, number.NAMES))
        digits = values[1]
        if values.count(None) == 4 and digits and digits.isdigit() and digits.isascii() and digits[0] != "0":
            result["HNO"] = digits
        else:
            numbered = self.numbers.standardize(values)
            result |= numbered.elements
            notes += numbered.notes
            subaddresses += numbered.subaddresses
        if subaddresses or unsorted.landmarks or not self._named.isdisjoint(given):
            inside, found = self.named.standardize(
                tuple(map(get, named.NAMES)),
                tuple(unsorted.repeats),
                tuple(unsorted.landmarks),
                subaddresses,
                is_numbered(result),
            )
            result |= inside
            notes += found
        if "PLC" in given:
            self.add_place_type(result, given["PLC"], notes)
        address.elements = result

    @staticmethod
    def add_extension(elements: Elements, extension: str | None, notes: list[Note]) -> None:
        if extension and elements.setdefault("PCE", extension) != extension:
            notes.append(Note("address-part-dropped", "PCE", extension, ", as the ZIP Code holds another"))

    def add_place_type(self, elements: Elements, text: str, notes: list[Note]) -> None:
        if not (kind := self.tables.place_types.find(text)):
            notes.append(Note("place-type-dropped", "PLC", text))
        elif elements.setdefault("PLC", kind) != kind:
            notes.append(Note("not-carried", "PLC", text, ": a record has one place type", "3.5.2.8"))

    @staticmethod
    def _cleaned(given: Unsorted, notes: list[Note]) -> Unsorted:
        def each(element: str, texts: list[str]) -> list[str]:
            return [text for value in texts if (text := cleaned(element, value, notes))]

        return Unsorted(
            [(name, text) for name, value in given.repeats if (text := cleaned(name, value, notes))],
            each("LMK", given.landmarks),
            [
                Subaddress(cleaned("UNIT", kind, notes), cleaned("UNIT", identifier, notes), order)
                for kind, identifier, order in given.subaddresses
            ],
            each("PlaceName", given.places),
            each("PlaceName", given.communities),
            given.county_code and cleaned("A2", given.county_code, notes),
            given.street and cleaned("RD", given.street, notes),
            given.line and cleaned("address", given.line, notes),
        )

    def parse(self, text: str, state: str | None = None, has_places: bool = True) -> Line:
        if len(text) > limits.LINE_LENGTH:
            return Line(notes=[Note("text-too-long", None, text[:100], f"{limits.LINE_LENGTH:,}")], civic=False)
        line = self.parser.parse(text, state, has_places)
        line.notes += ambiguity(text, line.readings)
        if line.readings and "STP" in line.readings[0]:
            line.notes += self.streets.unsure_in(text, line.readings[0])
        return line

    def _parse_line(self, record: Record, given: Elements, unsorted: Unsorted) -> bool:
        """Add the parts of a whole address to what the record has. True if that gave it a street."""
        state = self.tables.gazetteer.state(given.get("A1", "")) or self.assume.state
        text = unsorted.line or ""
        if "HNO" in given and not text.startswith(given["HNO"]) and not text[:1].isdigit():
            unsorted.street = unsorted.street or text
            return False
        line = self.parse(text, state, has_places=record.fgdc is None or "A1" not in given)
        record.notes += line.notes
        if not line.civic:
            record.status = "excluded" if line.notes[0].code == "not-civic" else "rejected"
        for name, value in (line.elements | next(iter(line.readings), {})).items():
            if fold(given.setdefault(name, value)) != fold(value) and (name, value) != ("A1", state):
                record.notes.append(Note("address-part-dropped", name, value, f', as the record has "{given[name]}"'))
        unsorted.landmarks += line.unsorted.landmarks
        unsorted.subaddresses += line.unsorted.subaddresses
        unsorted.places[:0] = line.unsorted.places
        unsorted.communities += line.unsorted.communities
        return bool(line.readings) and all(name in line.readings[0] for name in self.streets.names if name in given)

    def _upgrade(self, given: Elements, unsorted: Unsorted, notes: list[Note]) -> None:
        """Read the elements of the older editions, and report those that none uses."""
        parts = [value for name, value in (*given.items(), *unsorted.repeats) if name == "LMKP"]
        wholes = [value for name, value in (*given.items(), *unsorted.repeats) if name == "LMK"]
        unsorted.landmarks += parts
        for whole in wholes:
            words = fold(whole.replace(",", " ")).split()
            if not parts or not all(fold(part) in fold(whole) for part in parts):
                unsorted.landmarks.append(whole)
            elif sorted(words) != sorted(fold(" ".join(parts).replace(",", " ")).split()):
                notes.append(Note("address-part-dropped", "LMK", whole, ", as its parts are given"))
        if "A6" in given and "RD" not in given:
            given["RD"] = given.pop("A6")
            notes.append(Note("older-street-element", "A6", given["RD"]))
        unused = self.tables.group("unused")
        for name, value in (*given.items(), *unsorted.repeats):
            if name == "UNIT":
                unsorted.subaddresses.append(Subaddress("", value))
            elif name in unused and name not in ("LMK", "LMKP"):
                notes.append(Note("element-unused", name, value, ", and is not carried"))
        for name in unused:
            given.pop(name, None)
        unsorted.repeats = [(name, value) for name, value in unsorted.repeats if name not in unused]

    def _settle_repeats(self, record: Record, given: Elements, unsorted: Unsorted) -> None:
        """A second named location has a place to go. A second street or number makes the address unknowable."""
        for name, value in unsorted.repeats:
            if name in self._named or name == "PLC" or fold(value) == fold(given.get(name, "")):
                record.notes.append(Note("element-repeated", name, value))
            else:
                record.refuse("rejected", Note("values-conflict", name, value, f'"{given.get(name)}"'))
        repeats = [repeat for repeat in unsorted.repeats if repeat[0] in self._named]
        types = [value for name, value in repeats if name == "UNIT_PRETYPE"]
        units = [value for name, value in repeats if name == "UNIT_VALUE"]
        unsorted.subaddresses += [Subaddress(*unit) for unit in zip_longest(types, units, fillvalue="")]
        unsorted.repeats = [repeat for repeat in repeats if not repeat[0].startswith("UNIT_")]


def is_numbered(elements: Elements) -> bool:
    """Whether a street address identifies the structure (section 3.4.6.7)."""
    return "RD" in elements and ("HNO" in elements or "MP" in elements)
