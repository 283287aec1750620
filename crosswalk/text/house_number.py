"""Which words at the start of a line may be its address number (section 3.3). What they mean is decided elsewhere."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from crosswalk.text.lexicon import Lexicon, Rank
from crosswalk.text.number import FRACTION, is_digits, split_number
from crosswalk.text.subaddress import ORDINAL

_TWO_WORD_GRID = re.compile(r"[NSEW][0-9]+ [NSEW][0-9]+|[NSEW][0-9]+[NSEW] [0-9]+", re.IGNORECASE)
_ONE_NUMBER = re.compile(r"[0-9]+[A-Z]?", re.IGNORECASE)
_SEVERAL = re.compile(r"[0-9]+[A-Z]?(?:[-–—,&+/][0-9]+[A-Z]?)+", re.IGNORECASE)
_DASHES = ("-", "–", "—")
_JOINS = (*_DASHES, "&", "+", "/", "to", "thru", "through", "and", "or")
_USUAL_SUFFIXES = "ABCDR"  # R is the rear. Another letter is more often an initial: "J Edgar Hoover Road"
_NEAR = 20  # "916 918 Elm St" is two doors of a block, and "916 8 Mile Rd" one


class Number(NamedTuple):
    length: int  # in words
    text: str
    cost: float = 0


_NONE = Number(0, "")


def numbers(lexicon: Lexicon, words: Sequence[str]) -> list[Number]:
    """Each way that the number may be read."""
    weights = lexicon.lists.weights
    if not (length := _length(lexicon, words)):
        return [_NONE]
    text, after = " ".join(words[:length]), words[length:]
    if len(after) > 1 and after[0] in _DASHES:
        if len(after) > 2 and len(after[1]) == 1 and _may_be_suffix(lexicon, after[1:]):
            return [Number(length + 2, f"{text}-{after[1]}")]  # "12 - A Elm St"
        return [Number(length + 1, text)]
    if len(after) == 1 and text.isdigit() and lexicon.word(after[0]).rank > Rank.COMMON:
        return [
            _NONE,
            Number(1, text, weights.small_number_before_type if len(text) <= 2 else weights.number_before_type),
        ]
    if len(after) > 1 and len(after[0]) == 1 and _may_be_suffix(lexicon, after) and split_number(f"{text} {after[0]}"):
        cost = weights.early_letter_suffix if after[0].upper() in _USUAL_SUFFIXES else weights.late_letter_suffix
        cost = weights.letter_suffix_in_file if lexicon.word(after[1]).key in lexicon.habits.lettered else cost
        return [Number(length + 1, f"{text} {after[0]}", cost), Number(length, text)]
    return [Number(length, text)]


def _length(lexicon: Lexicon, words: Sequence[str]) -> int:
    first, two = words[0], " ".join(words[:2])
    if first.isalpha() and len(first) > 1:
        return 0
    if len(words) > 2 and (first[-1] in _DASHES or words[1][0] in _DASHES) and _SEVERAL.fullmatch(first + words[1]):
        length = 2  # "12 -14"
    elif is_digits(first):
        length = 1
    elif _TWO_WORD_GRID.fullmatch(two):
        length = 2
    elif len(words) > 2 and re.fullmatch(r"[A-Za-z] [0-9]+", two):  # Puerto Rico's "A 19 Calle 11"
        return 2 if lexicon.word(words[2]).type in lexicon.lists.leading_types else 0
    elif (ORDINAL.fullmatch(first) and len(first.lstrip("0123456789")) > 1) or lexicon.is_route(first):
        return 0
    elif split_number(first) or _SEVERAL.fullmatch(first):
        length = 1
    else:
        return 0
    while len(words) > length + 2 and words[length].casefold() in _JOINS and _ONE_NUMBER.fullmatch(words[length + 1]):
        if _names_street(lexicon, words[length + 1 :]):
            break
        length += 2
    if len(words) > length + 1 and not words[length].isalpha() and not _names_street(lexicon, words[length:]):
        second = words[length]
        if FRACTION.fullmatch(second):
            return length + bool(split_number(" ".join(words[: length + 1])))
        if is_digits(first) and is_digits(second) and len(first) > 2 and 0 < abs(int(second) - int(first)) <= _NEAR:
            return length + 1
    return length


def _names_street(lexicon: Lexicon, words: Sequence[str]) -> bool:
    """Whether a number is all of a street's name: "1/2 Street", "400 South"."""
    following = lexicon.word(words[1])
    rest = [word for word in map(lexicon.word, words[2:4]) if not word.direction]
    closes = not rest or rest[0].opens
    is_pre_type = bool(FRACTION.fullmatch(words[0]) and rest) and (rest[0].label or rest[0].key == "of")
    may_lead = following.key == "st" or is_pre_type  # "St Johns Pl", "1/2 Avenue B"
    return (following.rank > Rank.COMMON and (closes or not may_lead)) or bool(following.direction and not rest)


def _may_be_suffix(lexicon: Lexicon, words: Sequence[str]) -> bool:
    """The "A" of "123 A Main Street", but not of "123 A Street" or "123 M L King Drive"."""
    letter, following = lexicon.word(words[0]), lexicon.word(words[1])
    if not letter.text.isalpha() or letter.direction or (letter.key, following.key) == ("u", "s"):
        return False
    if following.key in ("&", "and") or (len(following.key) == 1 and not following.direction):
        return False
    if letter.key == "i" and following.label:  # "I 80"
        return False
    return not following.rank or any(word.rank > Rank.EVERYDAY or word.label for word in map(lexicon.word, words[2:4]))
