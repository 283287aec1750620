"""Judge a record as it stands, for `validate`."""

from collections.abc import Container

from crosswalk.check.rules import Rules
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.standardize.standardizer import Standardizer
from crosswalk.text.clean import printable, unprintable


class Judge:
    def __init__(self, standardizer: Standardizer, edition: str) -> None:
        self.standardizer = standardizer
        tables = standardizer.tables
        self._edition = tables.editions[edition]
        self._edition_rules = Rules(tables, edition, validating=True)
        self._rules = Rules(tables, validating=True)  # for records that conversion has brought up to date

    def as_cldxf(self, record: Record) -> None:
        """Every rule, on the elements as they are."""
        stated, notes, edition = record.statement, record.notes, self._edition
        record.address = self.standardizer.address_of(stated, stated.elements, notes)
        for name, value in (*stated.elements.items(), *stated.repeats):
            if name not in edition.elements:
                notes.append(Note("element-unused", name, value))
            if not value.isprintable():
                notes.append(unprintable(name, value))
        notes += [Note("element-repeated", name, it) for name, it in stated.repeats if name not in edition.repeats]
        notes += [Note("element-unused", "INT", item.text) for item in stated.subaddresses]
        used = {name: printable(it) or it for name, it in stated.elements.items() if name in edition.elements}
        self._edition_rules.check(used, notes)

    def as_parts(self, record: Record, only: Container[str] | None = None) -> None:
        """The values as they are, and the record that they add up to. `only` are the rules that bind the values."""
        given = self._rules.check_values({name: printable(it) or it for name, it in record.statement.elements.items()})
        given = [note for note in given if only is None or note.code in only]
        if "HNO" not in record.statement.elements:  # a whole number alone has no parts to disagree with
            given = [note for note in given if note.code != "complete-number-disagrees"]
        if record.status == "accepted":
            self.standardizer.standardize(record)
        record.notes += given
        if record.address is not None:
            found: list[Note] = []
            self._rules.check(record.address.elements, found)
            record.notes += [note for note in found if not any(note[:2] == other[:2] for other in given)]
