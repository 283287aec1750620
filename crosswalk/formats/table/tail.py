"""What follows the street in a whole address: more of the street or a unit, then names, a state and a ZIP Code."""

import re
from collections.abc import Container, Sequence
from typing import NamedTuple

from crosswalk.formats.table.wording import Word
from crosswalk.mapping.tables import Tables

_ZIP = re.compile(r"(?<![0-9#-])([0-9]{5})(?:[ -]?[0-9]{4}|-)?(?:,? ?(?:USA?|United States))?$", re.IGNORECASE)


class Tail(NamedTuple):
    door: Sequence[Word]  # types, directionals, labels and a unit's words
    names: Sequence[Word]
    zip_code: str
    is_last_line: bool  # a comma, a state or a ZIP Code shows that the names are of places
    start: int  # of what follows the door's words


def starts_unit(tables: Tables, word: Word) -> bool:
    return word.text == "#" or tables.subaddress_type(word.text) is not None


def split_tail(tables: Tables, whole: str, words: Sequence[Word], known: Container[str]) -> Tail:
    """`known` are the meanings of the words that the row's other columns hold."""
    end, zip_code = len(words), ""
    if (match := _ZIP.search(whole)) and match.start() >= words[0].start:
        before = sum(it.start < match.start() for it in words)
        if not (
            before and starts_unit(tables, words[before - 1]) and not tables.gazetteer.state(words[before - 1].text)
        ):
            end, zip_code = before, match[1]
    has_state = False
    if end and tables.gazetteer.state((last := words[end - 1]).text):
        # CT, NE and FL are a type, a directional and a floor too.
        is_plain = end > 1 and not _is_affix(tables, last) and not starts_unit(tables, last)
        has_state = is_plain or last.meaning in known or (end > 1 and (bool(zip_code) or "," in whole))
        end -= has_state
    count = 0
    while count < end and _is_of_door(tables, whole, words[:end], count, known):
        count += 1
    start = words[count].start if count < len(words) else len(whole)
    is_last_line = bool(zip_code) or has_state or (count < end and _follows_comma(whole, words[count]))
    return Tail(words[:count], words[count:end], zip_code, is_last_line, start)


def _is_affix(tables: Tables, word: Word) -> bool:
    return bool(tables.directionals.find(word.text) or tables.street_types.find(word.text))


def _follows_comma(whole: str, word: Word) -> bool:
    return whole[: word.start].rstrip().endswith(",")


def _is_of_door(tables: Tables, whole: str, words: Sequence[Word], at: int, known: Container[str]) -> bool:
    """Whether the word is of a street or a unit, and does not begin a town: WEST DES MOINES, ST PAUL, LOWER LAKE."""
    word, after = words[at], words[at + 1] if at + 1 < len(words) else None
    if word.text == "#" or word.text[0].isdigit():
        return True
    is_short = len(word.text) <= 2
    if at and is_short and not _follows_comma(whole, word):
        if starts_unit(tables, words[at - 1]) or (words[at - 1].text.isdigit() and len(word.text) == 1):
            return True
    if not starts_unit(tables, word) and (_follows_comma(whole, word) or not (is_short or _is_affix(tables, word))):
        return False
    if after is None or _follows_comma(whole, after) or after.meaning in known:
        return True
    return after.text[0].isdigit() or len(after.text) <= 2 or starts_unit(tables, after)
