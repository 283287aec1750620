"""Words that a reading holds but does not account for."""

import re
from collections.abc import Iterator

from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.text.lexicon import Rank, Word
from crosswalk.text.street import StreetParser
from crosswalk.text.subaddress import ORDINAL

_CODE = re.compile("[a-z]{2}|[b-df-hj-np-tv-xz]{3,4}")


def street_doubts(streets: StreetParser, street: Elements) -> Iterator[Note]:
    """`street` is a split in the text's own words."""
    name = [streets.word(text) for text in street["RD"].split()]
    if len(name) == 1 and "POM" not in street:
        return
    if streets.listed and streets.find_listed(" ".join(it for key, it in street.items() if key != "DT").split()):
        return
    is_ramp = streets.is_ramp(streets.lexicon.words(street["RD"].split()))
    if len(name) > 1 and not is_ramp and (doubt := _name_doubt(streets, name, street)):
        yield Note("reading-ambiguous", "RD", street["RD"], f"the street name, but may {doubt}")
    if "POM" in street:
        words = [streets.word(text) for text in street["POM"].split()]
        if words[0].key in streets.lists.number_labels and words[0].key != "number":
            yield Note("reading-ambiguous", "POM", street["POM"], "part of the street, but may be a unit")
        elif "POD" in street and len(street["POD"] + street["POM"]) == 2 and words[0].direction:  # "N W"
            yield Note("reading-ambiguous", "POM", street["POM"], "a modifier, but may be half of the directional")
        elif not _is_modifier(streets, words):
            yield Note("reading-ambiguous", "POM", street["POM"], "part of the street, but may go on past its end")


def _is_modifier(streets: StreetParser, words: list[Word]) -> bool:
    if words[0].key == "number" or (len(words) == 1 and words[0].rank and not words[0].code):
        return True
    return all(word.direction or word.key in streets.lists.post_modifiers for word in words)


def _name_doubt(streets: StreetParser, name: list[Word], street: Elements) -> str | None:
    typed, last = "STS" in street, name[-1]
    if any(mark in street["RD"] for mark in '()[]"*?'):
        return "hold a remark"
    first, tables = name[0].key, streets.tables
    is_first = street.keys().isdisjoint(("PRD", "STP")) and name[1].key != "name"
    if is_first and first in tables.unsure and tables.directionals.find(first):
        return "begin with a directional"  # "SO MAIN ST"
    if first in ("block", "blk"):
        return "be a block of a street"
    for at, word in enumerate(name[1:-1], 1):
        titled = word.short and not streets.lexicon.is_cut_short(name, at)
        if word.ends_street and not titled and not word.code and (word.short or not typed or word.rank > Rank.COMMON):
            return "go on past the street's end"
    # "NC 55", "Old 41" and "Pier 39" are whole names.
    numbered = len(name[-2].key) <= 2 or name[-2].key in streets.lists.pre_modifiers | streets.lists.number_labels
    if not typed and _is_number(last) and not numbered and not (len(name) == 2 and name[0].opens):
        is_route = streets.tables.gazetteer.state(street["RD"].rpartition(" ")[0])  # "Vermont 122"
        return None if is_route else "end in a unit or an address number"
    if not typed and "STP" not in street and _CODE.fullmatch(last.key) and last.key not in streets.lists.initials:
        return "end in a code for a type, or a unit"
    return None


def _is_number(word: Word) -> bool:
    return word.label and any(map(str.isdigit, word.text)) and not ORDINAL.fullmatch(word.text)


def line_doubts(streets: StreetParser, number: str, street: Elements, rest: Elements, has_town: bool) -> Iterator[Note]:
    """What looks wrong only once the whole line is known. `rest` is its other elements."""
    name = street.get("RD", "")
    if " " not in name:
        return
    has_last_line = "A1" in rest or "PC" in rest
    if not number and "MP" not in rest:
        words = name.split()
        if " and " in name.casefold() and not (
            streets.listed and streets.find_listed(" ".join(street.values()).split())
        ):
            yield Note("reading-ambiguous", "RD", name, "one street, but may be an intersection")
        elif has_last_line and (any(map(str.isdigit, words[1:-1])) or fold(words[0]) in streets.tables.number_words):
            yield Note("reading-ambiguous", "RD", name, "the street name, but may hold the address number")
    if has_last_line and not has_town and street.keys().isdisjoint(("STS", "POD")):
        yield Note("reading-ambiguous", "RD", name, "the street name, but may hold the town")
