"""A caller's CivicAddress as a record of the pipeline."""

from crosswalk.formats.base import too_long
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import CivicAddress
from crosswalk.model.errors import UsageError, suggestion
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.text.clean import cleaned, token


def record_of(given: CivicAddress, tables: Tables) -> Record:
    """It works on a copy, and holds it to what a reader would have made sure of."""
    for name, value in given.elements.items():
        if name not in tables.elements:
            raise UsageError(f'"{name}" is not a PIDF-LO element. {suggestion(str(name), tables.elements)}')
        if not isinstance(value, str):
            raise UsageError(f"the value of {name} must be a string, not {value!r}")
    notes: list[Note] = []
    stated = Statement({name: text for name, value in given.elements.items() if (text := token(value))})
    stated.id, stated.authority, stated.language = (
        cleaned(name, str(getattr(given, name) or ""), notes) or None for name in ("id", "authority", "language")
    )
    stated.position, stated.languages, stated.remainder = (
        (given.longitude, given.latitude),
        given._languages,
        given._remainder,
    )
    record = Record(1, None, notes, given, stated)
    too_long(record, stated.elements.items())
    return record
