"""What looks wrong in a reading only once the whole line is known."""

from collections.abc import Iterator

from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.text.street import StreetParser


def doubts(streets: StreetParser, readings: list[Elements], rest: Elements) -> Iterator[Note]:
    """`readings` are the number and the street, and `rest` the line's other elements."""
    tables, reading = streets.tables, readings[0]
    lists, number = tables.parsing, reading.get("HNO")
    if number is None:
        name = reading.get("RD", "").split()
        has_number = len(name) > 1 and (any(map(str.isdigit, name[1:])) or fold(name[0]) in tables.number_words)
        if has_number and "MP" not in rest and rest.keys() & {"A1", "PC"}:
            yield Note("reading-ambiguous", "RD", reading["RD"], "the street name, but may hold the address number")
        return
    if "(" in reading.get("RD", ""):
        yield Note("reading-ambiguous", "RD", reading["RD"], "the street name, but may hold a remark")
    elif len(readings) == 1 and reading.keys().isdisjoint(("STP", "STS")):
        name = reading.get("RD", "").split()
        if any(streets.word(word).ends_street for word in name[1:-1]) and streets.signature(name) not in streets.listed:
            yield Note("reading-ambiguous", "RD", reading["RD"], "the street name, but may go on past the street's end")
    if "POM" in reading and fold(reading["POM"].split()[0]) in lists.number_labels:
        yield Note("reading-ambiguous", "POM", reading["POM"], "part of the street, but may be a unit")
    elif (
        "POM" in reading
        and len(readings) == 1
        and not all(streets.word(it).at_edge or fold(it) in lists.post_modifiers for it in reading["POM"].split())
    ):
        yield Note("reading-ambiguous", "POM", reading["POM"], "part of the street, but may go on past its end")
    if reading.get("HNP", "").isdigit() and "PC" in rest and fold(rest.get("A1", "")) in lists.hyphen_states:
        if not rest["PC"].startswith(tuple(lists.hyphen_zips)):
            yield Note("reading-ambiguous", "HNC", reading.get("HNC"), "one hyphenated number, but may be a range")
