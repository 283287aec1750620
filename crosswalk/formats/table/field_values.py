"""Hold one value to its field's type, range, domain, form and width. Writing and `validate` share this."""

import math
import re
from typing import NamedTuple

from crosswalk.formats.table import identifiers
from crosswalk.mapping.receivers import GisField
from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.finding import Note, Notes
from crosswalk.text.dates import iso_text, read_date

LARGEST = 2**31 - 1  # of an integer field
_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?").fullmatch
_GROUPED = re.compile(r"-?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?").fullmatch
_FORMS = {
    "nguid": (identifiers.is_nguid, f"of the form {identifiers.NGUID_FORM}"),
    "agency": (identifiers.is_domain, "a domain name"),
    "guid": (identifiers.is_guid, "a GUID"),
}


class Held(NamedTuple):
    text: str  # in the field's own spelling; empty if its type cannot hold the value
    notes: Notes = ()


def hold(tables: Tables, field: GisField, value: str, state: str = "") -> Held:
    """`state` is needed only for a county."""
    if field.type in ("integer", "real"):
        return _number(field, value)
    if field.type != "text":
        if moment := read_date(value):
            return Held(iso_text(moment) if field.type == "datetime" else moment.date().isoformat())
        return _left_out(field, value, "is not a date such as 2026-01-05 or 1/5/2026")
    text, notes = _word(tables, field, value, state)
    if (form := _FORMS.get(field.derive or "")) and not form[0](text):
        notes += (invalid(field, value, f"is not {form[1]}"),)
    if 0 < field.width < len(text):
        notes += (Note("field-overflow", field.name, text, str(field.width)),)
    return Held(text, notes)


def invalid(field: GisField, value: str, why: str) -> Note:
    return Note("field-invalid", field.name, value, why)


def _left_out(field: GisField, value: str, why: str) -> Held:
    return Held("", (Note("field-left-out", field.name, value, why),))


def _number(field: GisField, value: str) -> Held:
    text = value.replace(",", "") if "," in value and _GROUPED(value) else value
    number = float(text) if _NUMBER(text) else math.inf
    if not math.isfinite(number):
        return _left_out(field, value, "is not a number")
    notes: Notes = ()
    if field.type == "integer":
        # A measure may be rounded. What names a door or a floor may not.
        if abs(number) > LARGEST or not (number.is_integer() or (field.max is not None and not field.role)):
            return _left_out(field, value, "is not an integer that the field can hold")
        text = str(round(number))
        notes = () if number.is_integer() else (Note("field-respelled", field.name, value, text),)
    if field.min is not None and number < field.min:
        notes += (invalid(field, value, f"is below {field.min:.15g}"),)
    if field.max is not None and number > field.max:
        notes += (invalid(field, value, f"is above {field.max:.15g}"),)
    return Held(text, notes)


def _word(tables: Tables, field: GisField, value: str, state: str) -> Held:
    if (domain := field.domain) is None:
        return Held(value)
    word = tables.gazetteer.county(state, value) if domain.is_counties else domain.words.find(value)
    if word is None:
        return Held(value, () if domain.is_open else (invalid(field, value, "is not a value of the field's domain"),))
    return Held(word, () if fold(word) == fold(value) else (Note("field-respelled", field.name, value, word),))
