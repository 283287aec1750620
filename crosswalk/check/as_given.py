"""Judge a record as it stands, for `validate`."""

from crosswalk.check.rules import Rules
from crosswalk.model.address import Elements
from crosswalk.model.fgdc import GENERAL, FgdcAddress
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.standardize.from_fgdc import FromFgdc
from crosswalk.standardize.standardizer import Standardizer
from crosswalk.text.clean import printable, unprintable


class Judge:
    def __init__(self, hub: Standardizer, from_fgdc: FromFgdc, edition: str) -> None:
        self.hub = hub
        self.from_fgdc = from_fgdc
        self.tables = tables = hub.tables
        self._edition_rules = Rules(tables, edition, validating=True)
        self._rules = Rules(tables, validating=True)  # for records that conversion has brought up to date
        self._allowed = tables.editions[edition].elements
        self._repeatable = tables.editions[edition].repeats
        self._spelled = {it.fgdc: name for name, it in tables.elements.items() if it.words and it.fgdc}

    def pidf(self, record: Record) -> None:
        """Every rule, on the elements as they are."""
        assert record.address is not None
        elements, notes = record.address.elements, record.notes
        repeats = record.unsorted.repeats if record.unsorted else []
        for name, value in (*elements.items(), *repeats):
            if name not in self._allowed:
                notes.append(Note("element-unused", name, value))
            if not value.isprintable():
                notes.append(unprintable(name, value))
        notes += [Note("element-repeated", name, value) for name, value in repeats if name not in self._repeatable]
        if record.unsorted:
            notes += [Note("element-unused", "INT", item.text) for item in record.unsorted.subaddresses]
        used = {name: printable(value) or value for name, value in elements.items() if name in self._allowed}
        self._edition_rules.check(used, notes)

    def other(self, record: Record) -> None:
        """For a table, NERIS or text: the values as they are, and the record that they add up to."""
        assert record.address is not None
        given = self._rules.check_values({name: printable(it) or it for name, it in record.address.elements.items()})
        self.hub.standardize(record)
        self._converted(record, given)

    def fgdc(self, record: Record) -> None:
        """FGDC's own content rules, and what would keep the record from being conformant CLDXF-US."""
        fgdc = record.fgdc
        assert fgdc is not None
        self.from_fgdc.convert(record)
        words = self._rules.check_values(self._street_words(fgdc))
        if not record.id:
            record.notes.append(Note("id-missing", "AddressId"))
        if "PlaceStateZip" not in fgdc.values and fgdc.address_class != GENERAL:
            given = (("PlaceName", fgdc.places), ("StateName", fgdc.values.get("StateName")))
            record.notes += [Note("fgdc-place-missing", name) for name, value in given if not value]
        self._converted(record, [note for note in words if note.code == "word-abbreviated"])

    def _street_words(self, fgdc: FgdcAddress) -> Elements:
        return {self._spelled[part.name]: part.text for part in fgdc.street if part.name in self._spelled and part.text}

    def _converted(self, record: Record, given: list[Note]) -> None:
        notes = record.notes
        notes += given
        if record.status == "accepted" and record.address is not None:
            found: list[Note] = []
            self._rules.check(record.address.elements, found)
            notes += [note for note in found if not any(note[:2] == other[:2] for other in given)]
