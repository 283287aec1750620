"""A caller's CivicAddress as a record of the pipeline."""

import copy

from crosswalk.formats.base import too_long
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import CivicAddress
from crosswalk.model.errors import UsageError, suggestion
from crosswalk.model.record import Record
from crosswalk.standardize.position import set_position
from crosswalk.text.clean import cleaned, token


def record_of(given: CivicAddress, tables: Tables) -> Record:
    """It works on a copy, and holds it to what a reader would have made sure of."""
    for name, value in given.elements.items():
        if name not in tables.elements:
            raise UsageError(f'"{name}" is not a PIDF-LO element. {suggestion(str(name), tables.elements)}')
        if not isinstance(value, str):
            raise UsageError(f"the value of {name} must be a string, not {value!r}")
    address = copy.deepcopy(given)
    record = Record(1, None, [], address=address)
    address.elements = {name: text for name, value in given.elements.items() if (text := token(value))}
    address.id, address.authority, address.language = (
        cleaned(name, str(getattr(given, name) or ""), record.notes) or None for name in ("id", "authority", "language")
    )
    record.id, address.longitude, address.latitude = address.id, None, None
    set_position(address, given.longitude, given.latitude, record.notes)
    too_long(record, address.elements.items())
    return record
