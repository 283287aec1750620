"""Reduce an unusual statement to the elements of 2024, each given once, and to parts that still need an element."""

from itertools import zip_longest

from attrs import evolve

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Subaddress
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.standardize import named
from crosswalk.text.clean import cleaned


def cleaned_copy(stated: Statement, notes: list[Note]) -> Statement:
    return evolve(
        stated,
        elements={name: text for name, value in stated.elements.items() if (text := cleaned(name, value, notes))},
        repeats=tuple((name, text) for name, value in stated.repeats if (text := cleaned(name, value, notes))),
        line=stated.line and cleaned("address", stated.line, notes),
    )


def upgrade(tables: Tables, stated: Statement, notes: list[Note]) -> None:
    """Read the elements of the older editions, and report those that none uses."""
    given, unused = stated.elements, tables.group("unused")
    older = [(name, value) for name, value in (*given.items(), *stated.repeats) if name in unused]
    parts = tuple(value for name, value in older if name == "LMKP")
    stated.landmarks += parts
    for name, value in older:
        if name == "LMK":
            _add_whole_landmark(stated, value, parts, notes)
        elif name == "UNIT":
            stated.units += (Subaddress("", value),)
        elif name == "A6" and "RD" not in given:
            given["RD"] = value
            notes.append(Note("older-street-element", "A6", value))
        elif name != "LMKP":
            notes.append(Note("element-unused", name, value, ", and is not carried"))
        given.pop(name, None)
    stated.repeats = tuple((name, value) for name, value in stated.repeats if name not in unused)


def _add_whole_landmark(stated: Statement, whole: str, parts: tuple[str, ...], notes: list[Note]) -> None:
    if not parts or not all(fold(part) in fold(whole) for part in parts):
        stated.landmarks += (whole,)
    elif sorted(fold(whole.replace(",", " ")).split()) != sorted(fold(" ".join(parts).replace(",", " ")).split()):
        notes.append(Note("address-part-dropped", "LMK", whole, ", as its parts are given"))


def settle_repeats(record: Record, stated: Statement) -> None:
    """A second named location has a place to go. A second street or number makes the address unknowable."""
    given = stated.elements
    for name, value in stated.repeats:
        if name in named.NAMES or name == "PLC" or fold(value) == fold(given.get(name, "")):
            record.notes.append(Note("element-repeated", name, value))
        else:
            record.refuse("rejected", Note("values-conflict", name, value, f'"{given.get(name)}"'))
    repeats = [repeat for repeat in stated.repeats if repeat[0] in named.NAMES]
    types = [value for name, value in repeats if name == "UNIT_PRETYPE"]
    units = [value for name, value in repeats if name == "UNIT_VALUE"]
    stated.units += tuple(Subaddress(*unit) for unit in zip_longest(types, units, fillvalue=""))
    stated.repeats = tuple(repeat for repeat in repeats if not repeat[0].startswith("UNIT_"))
